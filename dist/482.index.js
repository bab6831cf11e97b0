export const id = 482;
export const ids = [482];
export const modules = {

/***/ 29482:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  load: () => (/* binding */ load)
});

// EXTERNAL MODULE: ./build/rules/limit-exceeded.js
var limit_exceeded = __webpack_require__(86625);
// EXTERNAL MODULE: ./build/modules/helm/chart/chart.js
var chart_chart = __webpack_require__(64404);
// EXTERNAL MODULE: ./build/spec/scopes/diagram.js
var diagram = __webpack_require__(98391);
// EXTERNAL MODULE: ./build/spec/scopes/layer-trees.js
var layer_trees = __webpack_require__(23595);
// EXTERNAL MODULE: ./build/spec/scopes/matrix.js
var matrix = __webpack_require__(36361);
// EXTERNAL MODULE: ./build/spec/scopes/scopes.js
var scopes = __webpack_require__(48625);
// EXTERNAL MODULE: ./build/spec/scopes/space.js
var space = __webpack_require__(12100);
// EXTERNAL MODULE: ./build/spec/scopes/winners.js
var winners = __webpack_require__(72190);
// EXTERNAL MODULE: ./build/util/limits.js
var limits = __webpack_require__(38977);
;// CONCATENATED MODULE: ./build/modules/helm/chart/context.js







function createChartContext(side, loaded, filter, secrets) {
    const { spec, resource } = side;
    return {
        ...loaded,
        resource,
        trees: (0,layer_trees/* getLayerTrees */.rV)(spec, resource),
        space: new space/* ScopeSpace */.D((0,scopes/* buildFilteredMatrix */.F8)([side], filter)),
        secrets,
    };
}
/** Returns every scope or, if there are too many, a sample that exercises each layer. */
function selectScopesToCheck({ space, trees }) {
    if ((0,matrix/* countScopes */.h2)(space.matrix) <= limits/* LIMITS */.b1.listedScopes)
        return { scopes: (0,scopes/* listScopes */.cV)(space.matrix), all: true };
    const layerSets = [diagram/* ALL_SCOPES */.qk, ...trees.map(({ layer }) => space.getLayerScopes(layer))];
    const winningSets = (0,winners/* resolveKnownLeaves */.Kv)(space, trees).map(({ set }) => set);
    return {
        scopes: [...new Set([...layerSets, ...winningSets])]
            .filter((set) => set !== diagram/* NO_SCOPES */.qD)
            .slice(0, limits/* LIMITS */.b1.listedScopes)
            .map((set) => space.pickScope(set)),
        all: false,
    };
}

// EXTERNAL MODULE: ./build/spec/scopes/render.js + 1 modules
var render = __webpack_require__(19980);
// EXTERNAL MODULE: ./build/spec/scopes/template.js
var scopes_template = __webpack_require__(29522);
// EXTERNAL MODULE: ./build/spec/scopes/values.js
var scopes_values = __webpack_require__(96042);
// EXTERNAL MODULE: ./build/spec/scopes/when.js
var when = __webpack_require__(82364);
// EXTERNAL MODULE: ./build/spec/secrets/literal.js
var literal = __webpack_require__(4803);
// EXTERNAL MODULE: ./build/spec/secrets/mask.js
var secrets_mask = __webpack_require__(75978);
// EXTERNAL MODULE: ./build/spec/secrets/secrets.js
var secrets_secrets = __webpack_require__(1265);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(15536);
// EXTERNAL MODULE: ./build/modules/helm/chart/coalesce.js
var coalesce = __webpack_require__(9393);
;// CONCATENATED MODULE: ./build/modules/helm/chart/diff-defaults.js















/** Adds changes inside the chart to a diff: its defaults, and its `appVersion`, which is most charts' image tag. */
function addChartChanges(diff, { head, charts }, options) {
    const [baseChart, headChart] = [(0,chart_chart/* getLoadedChart */.QI)(charts?.base), (0,chart_chart/* getLoadedChart */.QI)(charts?.head)];
    if (!head || !baseChart || !headChart || baseChart.chart === headChart.chart)
        return diff;
    const [before, after] = [baseChart, headChart].map((loaded) => loaded.confidential ? undefined : loaded.chart.appVersion);
    // The chart checks hit the same limit and report it, so it is not reported here.
    const defaults = (0,limits/* tryWithinLimits */.dQ)(() => findChangedDefaults(createChartContext(head, headChart, options, options.secrets), baseChart, options.ignore));
    const appVersion = before && after && before !== after ? [{ field: 'appVersion', before, after }] : [];
    if (appVersion.length === 0 && !defaults?.length)
        return diff;
    return {
        ...diff,
        status: 'changed',
        chart: [...diff.chart, ...appVersion],
        chartDefaults: defaults?.length ? defaults : undefined,
        view: { ...diff.view, wholeSpec: false },
    };
}
/** Finds the defaults that differ between two versions of a chart, each with the scopes where no layer overrides it. */
function findChangedDefaults(context, base, ignore) {
    const { chart, trees, space, secrets } = context;
    const installed = new Set(selectScopesToCheck(context)
        .scopes.map((scope) => {
        // Parameter defaults are not filled in, since a customer can enable a subchart whatever the default is.
        const fill = (0,scopes_template/* createScopeFiller */.j5)((dimension) => scope.get(dimension), false);
        return (0,render/* mapLeaves */.Lh)((0,render/* mergeScope */.TZ)(trees, scope), ({ template }) => (0,scopes_template/* fillTemplate */.ou)(template, fill));
    })
        .flatMap((values) => [chart, base.chart].flatMap((candidate) => (0,coalesce/* resolveEnabledCharts */.hw)(candidate, values, true)))
        .map(({ path }) => (0,scopes_values/* formatPath */.jV)(path)));
    const subcharts = new Set([...listSubchartPaths(chart), ...listSubchartPaths(base.chart)].map(scopes_values/* formatPath */.jV));
    const whenBySet = new Map();
    const changed = [];
    const [baseDefaults, headDefaults] = [base.chart, chart].map((candidate) => (0,coalesce/* getAllDefaults */.O_)(candidate));
    // A default password may be repeated under another key.
    const getLiterals = (0,collections/* once */.Oo)(() => (0,secrets_mask/* listSecretTexts */.LG)([baseDefaults ?? {}, headDefaults ?? {}], secrets).filter(literal/* isDistinctive */.jh));
    const visit = (before, after, path, effects) => {
        const isDisabled = subcharts.has((0,scopes_values/* formatPath */.jV)(path)) && !installed.has((0,scopes_values/* formatPath */.jV)(path));
        // Each subchart gets a copy of the top `global`, whose changes are reported only once, at the top.
        const isGlobalCopy = path.length > 1 && path.at(-1) === 'global' && subcharts.has((0,scopes_values/* formatPath */.jV)(path.slice(0, -1)));
        if (isDisabled || ignore.some((pattern) => (0,scopes_values/* coversPath */.O9)(pattern, path)))
            return;
        if ([before, after].every((side) => side === undefined || (0,scopes_values/* isValueMap */.wj)(side))) {
            const { byKey, onOthers } = (0,winners/* getChildEffects */.jq)(effects);
            for (const key of new Set([...Object.keys(after ?? {}), ...Object.keys(before ?? {})])) {
                if (isGlobalCopy && (0,scopes_values/* getChildValue */.UH)((0,scopes_values/* getChildValue */.UH)(chart.defaults, 'global'), key) !== undefined)
                    continue;
                visit((0,scopes_values/* getChildValue */.UH)(before, key), (0,scopes_values/* getChildValue */.UH)(after, key), [...path, key], byKey.get(key) ?? onOthers);
            }
            return;
        }
        if ((0,scopes_values/* canonicalize */.dw)(before) === (0,scopes_values/* canonicalize */.dw)(after))
            return;
        space.resetBudget();
        const set = space.where((0,winners/* computeWinners */.Iy)(space, effects.filter(({ action, write }) => action !== 'writes' || !(0,layer_trees/* isEmptyMap */.qm)(write))), (position) => position === 0);
        if (set === diagram/* NO_SCOPES */.qD)
            return;
        const labels = [baseDefaults, headDefaults].flatMap((side) => secrets_secrets/* PAIR_NAME_KEYS */.oM.flatMap((name) => (0,coalesce/* getValueAtPath */.A6)(side, [...path.slice(0, -1), name]) ?? []));
        const mask = (value) => value === undefined
            ? value
            : (0,secrets_mask/* maskValue */.QS)(value, path, secrets, {
                labels,
                literals: getLiterals(),
                everything: context.confidential || base.confidential,
            });
        changed.push({
            path,
            before: mask(before),
            after: mask(after),
            when: (0,collections/* cached */.PO)(whenBySet, set, () => (0,when/* toWhen */.k)(space, set)),
        });
    };
    visit(baseDefaults, headDefaults, [], (0,winners/* getRootEffects */.t7)(trees, () => false));
    const isAddedOrRemoved = ({ before, after }) => Number(before === undefined || after === undefined);
    return changed.sort((a, b) => isAddedOrRemoved(a) - isAddedOrRemoved(b));
}
function listSubchartPaths({ dependencies }) {
    return dependencies.flatMap(({ key, chart }) => chart ? [[key], ...listSubchartPaths(chart).map((path) => [key, ...path])] : []);
}

// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(65152);
;// CONCATENATED MODULE: ./build/modules/helm/duplicates.js

/**
 * Keeps one fact where the template analysis and Helm both blame a place. Helm's error is kept, unless it is
 * inconclusive and the analysis is certain. Resources can share a place, so all targets are compared together.
 */
function dropDuplicateFailures(targets) {
    const toPlaceKeys = (facts) => new Set(facts.map(({ at }) => (0,places/* toPlaceKey */.Uo)(at)));
    const certain = toPlaceKeys(targets.flatMap(({ values }) => values?.templateFailures.filter(({ isCertain }) => isCertain) ?? []));
    const renderErrors = targets.map(({ manifests }) => manifests?.renderErrors.filter(({ inconclusive, at }) => !inconclusive || !certain.has((0,places/* toPlaceKey */.Uo)(at))) ?? []);
    const blamedByHelm = toPlaceKeys(renderErrors.flat());
    return targets.map(({ values, manifests, ...target }, index) => ({
        ...target,
        values: values && {
            ...values,
            templateFailures: values.templateFailures.filter(({ at }) => !blamedByHelm.has((0,places/* toPlaceKey */.Uo)(at))),
        },
        manifests: manifests && { ...manifests, renderErrors: renderErrors[index] ?? [] },
    }));
}

// EXTERNAL MODULE: ./build/modules/helm/fetch/loader.js + 12 modules
var loader = __webpack_require__(18957);
// EXTERNAL MODULE: ./build/modules/helm/limits.js
var helm_limits = __webpack_require__(39459);
// EXTERNAL MODULE: ./build/modules/helm/rules/shared/load-failure.js
var load_failure = __webpack_require__(87362);
// EXTERNAL MODULE: ./build/util/words.js
var words = __webpack_require__(85892);
// EXTERNAL MODULE: ./build/modules/helm/places.js
var helm_places = __webpack_require__(90339);
// EXTERNAL MODULE: ./build/util/typos.js
var typos = __webpack_require__(5750);
;// CONCATENATED MODULE: ./build/modules/helm/values/keys.js
// A tree that records how a chart uses each key of its values.

function createKeyUsage(parent) {
    return { kind: 'keys', depth: parent ? parent.depth + 1 : 0, children: new Map(), computed: parent?.computed };
}
/** Returns the node at `path`, and creates any that are missing on the way. */
function ensureKeyUsage(keys, path) {
    return path.reduce((node, key) => (0,collections/* cached */.PO)(node.children, key, () => createKeyUsage(node)), keys);
}
/** Returns the usages of `key` in any of `maps`, both by its name and through `each`. */
function findChildUsages(maps, key) {
    return maps.flatMap(({ children, each }) => [children.get(key) ?? [], each ?? []].flat());
}
function listChildUsages({ children, each }) {
    return [...children.values(), ...(each ? [each] : [])];
}
function findKeyUsages(root, path) {
    return path.reduce(findChildUsages, [root]);
}
function isKnownKey(keys) {
    return Boolean(keys && (keys.hasDefault || keys.declared || keys.read));
}
function listKnownNames(maps) {
    return maps.flatMap(({ children }) => [...children].filter(([, child]) => isKnownKey(child)).map(([name]) => name));
}

;// CONCATENATED MODULE: ./build/modules/helm/values/kubernetes-maps.js
// The fields of Kubernetes types that charts commonly pass through under a conventional key, such as `resources`.
/** Each pattern matches the end of a map's dotted path. */
const FIELDS = [
    [/\bresources$/, 'limits requests claims'],
    [/\b(resources\.(limits|requests)|(min|max)Allowed)$/, 'cpu gpu memory storage ephemeral-storage'],
    [/\baffinity$/, 'nodeAffinity podAffinity podAntiAffinity'],
    [
        /securityContext$/i,
        `allowPrivilegeEscalation appArmorProfile capabilities fsGroup fsGroupChangePolicy privileged procMount
    readOnlyRootFilesystem runAsGroup runAsNonRoot runAsUser seLinuxChangePolicy seLinuxOptions seccompProfile
    supplementalGroups supplementalGroupsPolicy sysctls windowsOptions`,
    ],
    [/securityContext\.capabilities$/i, 'add drop'],
    [/\bseLinuxOptions$/, 'level role type user'],
    [/\b(seccomp|appArmor)Profile$/, 'type localhostProfile'],
    [
        /(liveness|readiness|startup)\.?Probe$/i,
        `exec grpc httpGet tcpSocket failureThreshold initialDelaySeconds periodSeconds successThreshold
    terminationGracePeriodSeconds timeoutSeconds`,
    ],
    [/\bhttpGet$/, 'port host httpHeaders path scheme'],
    [/\blifecycle(Hooks)?$/, 'postStart preStop stopSignal'],
    [/\b(updateS|deploymentS|s)trategy$/, 'type rollingUpdate'],
    [/trategy\.rollingUpdate$/, 'maxSurge maxUnavailable partition'],
    [/\bpodDisruptionBudget$/, 'maxUnavailable minAvailable selector unhealthyPodEvictionPolicy'],
    [/\b(s|(pod|namespace|object)S)elector$/, 'matchLabels matchExpressions matchNames any'],
    [/\b(configMap|secret)KeyRef$/, 'key name optional'],
    [/\bdnsConfig$/, 'nameservers options searches'],
    [/\bsessionAffinityConfig$/, 'clientIP'],
    [
        /monitor\.(\w+\.)?tlsConfig$/i,
        'ca caFile cert certFile insecureSkipVerify keyFile keySecret maxVersion minVersion serverName',
    ],
];
/** Returns undefined if the path does not name a Kubernetes type. */
function getKubernetesFields(path) {
    const end = path.slice(-3).join('.');
    return FIELDS.find(([pattern]) => pattern.test(end))?.[1].split(/\s+/);
}
/** Whether a map takes any key, but only string values. Charts accept a selector in that form too. */
function isStringMap(map) {
    return /(annotations|labels|selector)$/i.test(map);
}

;// CONCATENATED MODULE: ./build/modules/helm/values/key-typos.js
// Suggests the intended key. In a free-form map a suggestion is the only evidence of a typo, so it must be strong.





const MAX_SUGGESTION_DEPTH = 6;
/** These keys mean something different in each map, so their name alone does not show where they belong. */
const COMMON_KEY = /^(enabled|create|type|name|port|key|value|path|host|user|size|labels|annotations)$/;
/** Returns the fields of a key's parent, if that is named like a Kubernetes type and its defaults agree. */
function getFixedFields({ path, maps }) {
    const fields = getKubernetesFields(path.slice(0, -1));
    const hasOtherDefaults = maps.some(({ children }) => [...children].some(([name, { hasDefault, read }]) => hasDefault && !read && !fields?.includes(name)));
    return hasOtherDefaults ? undefined : fields;
}
/** Returns the path of the sibling that a key is clearly a typo of. */
function findMisspeltSibling(site) {
    const { path, maps } = site;
    const [key, above] = [path.at(-1), path.slice(0, -1)];
    if (getKubernetesFields(above)?.includes(key))
        return undefined;
    // Environment variables come in both cases.
    const isOtherCase = (name) => name === key.toUpperCase() || (name === key.toLowerCase() && key === key.toUpperCase());
    const fields = isStringMap(above.at(-1) ?? '') && mayBeString(site.write) ? undefined : getFixedFields(site);
    const correction = [...listKnownNames(maps), ...(fields ?? [])].find((name) => (0,words/* obviousCorrection */.OH)(key, name) && (fields || ((0,typos/* safeCorrection */.G)(key, name) && !isOtherCase(name))));
    return correction === undefined ? undefined : [...above, correction];
}
/** Returns the paths one level deeper at which a key of the same name and type has a default. */
function findNestedPaths({ path, write, maps }) {
    const key = path.at(-1);
    return maps
        .flatMap(({ children }) => [...children])
        .filter(([name, child]) => name !== 'global' && !child.top && child.children.get(key)?.hasDefault === getValueKind(write))
        .map(([name]) => [...path.slice(0, -1), name, key]);
}
/** Returns the path one level up or down where a key belongs. `isParentFree` says that the map above is free-form too. */
function findIntendedLevel(site, isParentFree) {
    const { path, write, maps, outer } = site;
    const [key = '', map = ''] = path.toReversed();
    const hasField = (holder) => Boolean(getKubernetesFields(holder)?.includes(key));
    if (hasField(path.slice(0, -1)))
        return undefined;
    const [inner] = findNestedPaths(site);
    const fitsAbove = outer.some(({ children }) => children.get(key)?.hasDefault === getValueKind(write));
    const above = fitsAbove && map !== 'global' && !maps.some(({ top }) => top) ? [...path.slice(0, -2), key] : undefined;
    // A single word, such as `image` or `service`, may as well be a key of the program that receives the map.
    const isDistinct = /[a-z][A-Z]/.test(key);
    if (isStringMap(map) && !isParentFree)
        return !mayBeString(write) || (isDistinct && !/labels$/i.test(map)) ? above : undefined;
    const holders = getFixedFields(site)?.map((field) => [...path.slice(0, -1), field]);
    if (holders && !isStringMap(map))
        return inner ?? above ?? [...holders, path.slice(0, -2)].find(hasField)?.concat(key);
    // In a map of uniform entries, any name is valid.
    if (COMMON_KEY.test(key) || maps.some(({ each }) => each?.children.size))
        return undefined;
    if (inner && (isDistinct || getValueKind(write) !== 'map'))
        return inner;
    // A chart and the program that it configures often share names, so only a move within the program's map counts.
    return isParentFree && isDistinct && listKnownNames(maps).length > 0 ? above : undefined;
}
function mayBeString(write) {
    if (write.kind === 'branch')
        return false;
    const { template } = write;
    return template.kind === 'text' || (template.kind === 'literal' && typeof template.value === 'string');
}
function getValueKind(write) {
    const kind = write.kind === 'branch' ? 'map' : write.template.kind;
    return kind === 'map' || kind === 'list' ? kind : 'scalar';
}
const indexPathsByKey = (0,collections/* memoize */.Bj)((root) => {
    const paths = new Map();
    const visit = (keys, path) => {
        for (const [key, child] of path.length < MAX_SUGGESTION_DEPTH ? keys.children : []) {
            if ((key === 'global' && path.length > 0) || !isKnownKey(child))
                continue;
            paths.set(key, [...(paths.get(key) ?? []).slice(0, 1), [...path, key]]);
            visit(child, [...path, key]);
        }
    };
    visit(root, []);
    return paths;
});
/** Returns the path of the chart's key of that name, if it has exactly one. */
function findOnlyPathWithKey(root, key) {
    const [only, another] = indexPathsByKey(root).get(key) ?? [];
    return another || COMMON_KEY.test(key) ? undefined : only;
}

;// CONCATENATED MODULE: ./build/modules/helm/values/templates/parser.js
// A lenient parser for Go templates. Rejecting a malformed template is left to Helm.
/** Thrown when parsing or interpreting a template exceeds a limit on size, depth or steps. */
class TemplateLimitError extends Error {
}
const MAX_NESTING = 100;
const MAX_TOKENS = 1_000_000;
const TOKEN = /\s+|-?\}\}|:=|\$[\p{L}\p{N}_]*|[+-]?\d[\w.]*|\.?[\p{L}_][\p{L}\p{N}_]*|./suy;
const CONSTANTS = new Map([
    ['true', true],
    ['false', false],
    ['nil', null],
]);
const ESCAPES = { n: '\n', t: '\t', r: '\r' };
function parseTemplate(source) {
    const parsed = { body: [], defines: [] };
    const open = [];
    for (const item of lex(source)) {
        const top = open.at(-1);
        const body = top?.body ?? parsed.body;
        if (typeof item === 'string') {
            body.push({ kind: 'text', text: item });
            continue;
        }
        const [word, second] = item.map(({ text }) => text);
        const parseArm = (start) => ({
            pipeline: parsePipeline(item.slice(start + 1).reverse(), 0),
            setsDot: item[start]?.text !== 'if',
            body: [],
        });
        if (word === 'if' || word === 'with' || word === 'range') {
            const arm = parseArm(0);
            const control = { kind: word, arms: [arm], elseBody: [] };
            body.push(control);
            open.push({ body: arm.body, control });
        }
        else if (word === 'else') {
            const arm = second ? parseArm(1) : undefined;
            if (arm)
                top?.control?.arms.push(arm);
            if (top?.control)
                top.body = arm?.body ?? top.control.elseBody;
        }
        else if (word === 'end')
            open.pop();
        else if (word === 'break' || word === 'continue') {
            const loop = open.findLast(({ control }) => control?.kind === 'range')?.control;
            if (loop)
                loop.hasLoopExit = true;
        }
        else if (word === 'define' || word === 'template' || word === 'block') {
            const name = unquote(second ?? '');
            const args = [{ kind: 'literal', value: name }, parsePipeline(item.slice(2).reverse(), 0)];
            if (word !== 'define')
                body.push({ kind: 'print', value: { kind: 'call', name: 'include', args } });
            if (word === 'template')
                continue;
            const defined = [];
            parsed.defines.push([name, defined]);
            open.push({ body: defined });
        }
        else
            body.push({ kind: 'print', value: parsePipeline(item.reverse(), 0) });
        if (open.length > MAX_NESTING)
            throw new TemplateLimitError();
    }
    return parsed;
}
/** Yields the text between actions, and the tokens of each action. Comments are dropped. */
function* lex(source) {
    let [offset, trims, count] = [0, false, 0];
    const find = (text, from) => {
        const found = source.indexOf(text, from);
        return found < 0 ? source.length : found;
    };
    while (offset < source.length) {
        const start = find('{{', offset);
        const trimsBefore = /^-\s/.test(source.slice(start + 2, start + 4));
        const raw = trims ? source.slice(offset, start).trimStart() : source.slice(offset, start);
        const text = trimsBefore ? raw.trimEnd() : raw;
        if (text)
            yield text;
        offset = start + (trimsBefore ? 4 : 2);
        if (source.startsWith('/*', offset))
            offset = find('*/', offset + 2) + 2;
        const tokens = [];
        for (let attached = false; offset < source.length;) {
            if (++count > MAX_TOKENS)
                throw new TemplateLimitError();
            const token = scanToken(source, offset);
            offset += token.length;
            trims = token === '-}}';
            if (trims || token === '}}')
                break;
            const isSpace = token.trim() === '';
            if (!isSpace)
                tokens.push({ text: token, attached });
            attached = !isSpace;
        }
        if (tokens.length > 0)
            yield tokens;
    }
}
function scanToken(source, start) {
    const quote = source[start];
    if (quote !== '"' && quote !== '`' && quote !== "'") {
        TOKEN.lastIndex = start;
        return TOKEN.exec(source)[0];
    }
    let end = start + 1;
    while (end < source.length && source[end] !== quote && (quote === '`' || source[end] !== '\n'))
        end += quote !== '`' && source[end] === '\\' ? 2 : 1;
    return source.slice(start, end + 1);
}
function unquote(token) {
    const inner = token.slice(1, -1);
    if (token.startsWith('`'))
        return inner;
    return inner.replace(/\\(?:(?:x|u00)([\da-f]{2})|(.))/gis, (_, hex, char) => hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[char] ?? char));
}
/** `rest` holds the remaining tokens in reverse order. */
function parsePipeline(rest, outerDepth) {
    const peek = (count) => rest.at(-1 - count)?.text ?? '';
    const names = peek(1) === ',' ? [peek(0), peek(2)] : [peek(0)];
    const operator = peek(names.length * 2 - 1);
    const binds = peek(0).startsWith('$') && (operator === ':=' || operator === '=');
    if (binds)
        rest.length -= names.length * 2;
    let [piped, depth] = [[], outerDepth];
    do {
        if (++depth > MAX_NESTING)
            throw new TemplateLimitError();
        const operands = [];
        while (rest.length > 0 && peek(0) !== '|' && peek(0) !== ')')
            operands.push(parseOperand(rest, depth));
        piped = [toCommand([...operands, ...piped])];
    } while (rest.pop()?.text === '|');
    const value = piped[0];
    return binds ? { kind: 'bind', names, declares: operator === ':=', value } : value;
}
function toCommand([head = { kind: 'literal', value: null }, ...args]) {
    if (args.length === 0)
        return head;
    if (head.kind === 'call' && head.args.length === 0)
        return { ...head, args };
    if (head.kind !== 'fields')
        return { kind: 'call', name: '', args: [head, ...args] };
    return {
        kind: 'method',
        receiver: { ...head, names: head.names.slice(0, -1) },
        name: head.names.at(-1),
        args,
    };
}
function parseOperand(rest, depth) {
    const { text } = rest.pop();
    const isField = (token) => token.length > 1 && token.startsWith('.');
    const names = isField(text) ? [text.slice(1)] : [];
    const receiver = text === '(' ? parsePipeline(rest, depth) : parseTerm(isField(text) ? '.' : text);
    for (let next = rest.at(-1); next?.attached && isField(next.text); next = rest.at(-1))
        names.push(rest.pop().text.slice(1));
    if (names.length === 0)
        return receiver;
    // `(.).a` tolerates a nil where `.a` may not, so the parentheses are kept as a node.
    return { kind: 'fields', receiver: text === '(' ? { kind: 'fields', receiver, names: [] } : receiver, names };
}
function parseTerm(text) {
    if (text === '.' || text.startsWith('$'))
        return { kind: 'variable', name: text };
    if (/^["`]/.test(text))
        return { kind: 'literal', value: unquote(text) };
    if (/^[+-]?\d/.test(text))
        return { kind: 'literal', value: Number(text) };
    const value = CONSTANTS.get(text);
    // `mustMerge` and its like differ from `merge` only in how they fail.
    const name = text.replace(/^must([A-Z])/, (_, first) => first.toLowerCase());
    return value === undefined ? { kind: 'call', name, args: [] } : { kind: 'literal', value };
}

;// CONCATENATED MODULE: ./build/modules/helm/values/templates/chart-templates.js
// Parses a chart's templates: the files that Helm renders, and the named templates that they can include.



function listTemplateFiles({ files }) {
    return [...files].flatMap(([path, content]) => (path.startsWith('templates/') ? [[path, content.toString()]] : []));
}
const parseTemplateFiles = (0,collections/* memoize */.Bj)((chart) => listTemplateFiles(chart).map(([path, text]) => [path, parseTemplate(text)]));
/** Returns the files that Helm renders. Files that start with `_`, and library charts, only define templates. */
function getEntryTemplates(chart) {
    return chart.library
        ? []
        : parseTemplateFiles(chart).flatMap(([path, { body }]) => (/\/_[^/]*$/.test(path) ? [] : [body]));
}
function getTemplateBasePath(chart) {
    return `${chart.name}/templates`;
}
/** Returns what `include` can name: each `define` and file of the chart and its subcharts. A name may repeat. */
const getNamedTemplates = (0,collections/* memoize */.Bj)((top) => {
    const named = new Map();
    for (const chart of new Set((0,chart_chart/* flattenCharts */.cN)(top)))
        for (const [path, { body, defines }] of parseTemplateFiles(chart))
            [[`${chart.name}/${path}`, body], ...defines].forEach(([name, statements], index) => {
                // Many subcharts bundle the same library, whose definitions should count once.
                const origin = [chart.name, chart.version, path, index, chart.files.get(path)?.length].join();
                (0,collections/* cached */.PO)(named, name, () => new Map()).set(origin, statements);
            });
    return new Map([...named].map(([name, bodies]) => [name, [...bodies.values()]]));
});

// EXTERNAL MODULE: ./build/util/wildcards.js
var wildcards = __webpack_require__(65106);
;// CONCATENATED MODULE: ./build/modules/helm/values/templates/interpreter.js
// What the interpreters in `trace.ts` and `failures.ts` share: the step budget and the rules for variables.

const MAX_DEPTH = 400;
function spendSteps(budget, steps) {
    budget.steps -= steps;
    if (budget.steps < 0)
        throw new TemplateLimitError();
}
function runNested(budget, run) {
    spendSteps(budget, 1);
    if (++budget.depth > MAX_DEPTH)
        throw new TemplateLimitError();
    const result = run();
    budget.depth--;
    return result;
}
/** Returns false if `run` was stopped by a limit. */
function runWithinBudget(run) {
    try {
        run();
        return true;
    }
    catch (error) {
        if (error instanceof TemplateLimitError)
            return false;
        throw error;
    }
}
function findVariable(budget, stack, name) {
    spendSteps(budget, stack.length >> 4);
    return stack.findLast((variable) => variable.name === name);
}
/** Drops the variables that `run` declares when it returns. */
function runInBlockScope({ variables }, run) {
    const declared = variables.length;
    const result = run();
    variables.length = declared;
    return result;
}
/** Splits `range $key, $item := value` into its parts. The last of `names` gets the item. */
function splitRange({ arms }) {
    const { pipeline, body } = arms[0];
    return pipeline.kind === 'bind' ? { ...pipeline, body } : { names: [], declares: true, value: pipeline, body };
}

;// CONCATENATED MODULE: ./build/modules/helm/values/templates/abstract-values.js
// The abstract domain of `trace.ts`: what a template expression may evaluate to, for any values.




const WILDCARD = '\0';
const UNKNOWN = [WILDCARD];
const MAX_STRINGS = 48;
const MAX_STRING_LENGTH = 160;
const MAX_KEY_DEPTH = 40;
const isString = (value) => typeof value === 'string';
const isExactString = (value) => isString(value) && !value.includes(WILDCARD);
function filterByKind(kind, values) {
    return values.filter((value) => !isString(value) && value.kind === kind);
}
/** Returns the union of the sets. Too many strings widen to `WILDCARD`. */
function joinValues(trace, sets) {
    if (sets.length === 1)
        return sets[0];
    const all = new Set();
    for (const set of sets) {
        spendSteps(trace, set.length);
        for (const value of set)
            all.add(value);
    }
    const values = [...all];
    return values.filter(isString).length > MAX_STRINGS
        ? [WILDCARD, ...values.filter((value) => !isString(value))]
        : values;
}
const createDict = (entries, bases = []) => ({
    kind: 'dict',
    entries: new Map(entries),
    bases,
});
const createList = (items, exact) => [
    { kind: 'list', items, exact },
];
const getKeyTaint = (0,collections/* memoize */.Bj)((from) => ({ kind: 'taint', from }));
function getTextTaints(trace, text) {
    return text.includes('{{') ? [(0,collections/* cached */.PO)(trace.textTaints, text, () => ({ kind: 'taint', from: text }))] : [];
}
/** Returns the strings that the values may print as. */
function toStrings(values) {
    const strings = values.filter(isString);
    const hasOthers = values.some((value) => !isString(value) && value.kind !== 'taint');
    return strings.length === 0 || (hasOthers && !strings.includes(WILDCARD)) ? [...strings, WILDCARD] : strings;
}
/** Concatenates all combinations. A long or multi-line result names no key, template or file, so it is widened. */
function concatStrings(trace, parts) {
    let strings = [''];
    for (const part of parts) {
        const ends = toStrings(part);
        spendSteps(trace, ends.length * strings.length);
        if (ends.length * strings.length > MAX_STRINGS)
            return [WILDCARD];
        strings = (0,collections/* unique */.Am)(strings.flatMap((start) => ends.map((end) => start + end)));
        if (strings.some((text) => text.length > MAX_STRING_LENGTH || text.includes('\n')))
            return [WILDCARD];
    }
    return strings;
}
/** Returns the values, and every map that was merged into them. */
function expandBases(trace, values) {
    if (filterByKind('dict', values).every(({ bases }) => bases.length === 0))
        return values;
    return computeClosure(trace, values, (value) => (value.kind === 'dict' ? value.bases : []));
}
/** Returns the values, and everything nested in them. */
function collectContents(trace, values, entersContexts = true) {
    return computeClosure(trace, values, (value) => {
        if (value.kind === 'list')
            return value.items.flat();
        if (value.kind !== 'dict' || (value.isContext && !entersContexts))
            return [];
        return [...value.bases, ...[...value.entries.values()].flat()];
    });
}
function computeClosure(trace, values, next) {
    const found = new Set(values);
    for (const value of found) {
        const more = isString(value) ? [] : next(value);
        spendSteps(trace, more.length);
        for (const member of more)
            found.add(member);
    }
    return [...found];
}
/** Marks every key within the values as used, and returns the taints of a result that is computed from them. */
function markUsed(trace, values, usage = 'whole', entersContexts = true) {
    const contents = collectContents(trace, values, entersContexts);
    const used = filterByKind('keys', contents);
    if (!trace.inGuard)
        for (const keys of used)
            keys[usage] = true;
    const files = filterByKind('files', values).flatMap((fileSet) => getFileTaints(trace, fileSet, [fileSet.pattern]));
    return [...used.map(getKeyTaint), ...filterByKind('taint', contents), ...files];
}
function markKeys(trace, values, flag) {
    for (const keys of filterByKind('keys', expandBases(trace, values)))
        keys[flag] = true;
}
/** Returns the values under a key. A key with a wildcard may be any key. */
function accessField(trace, values, key) {
    const isAny = key.includes(WILDCARD);
    const found = expandBases(trace, values).map((value) => {
        if (isString(value))
            return value.includes(WILDCARD) ? UNKNOWN : [];
        switch (value.kind) {
            case 'keys':
                return accessKey(trace, value, key);
            case 'dict':
                return isAny
                    ? joinValues(trace, [...value.entries.values()])
                    : [...(value.entries.get(key) ?? []), ...(value.entries.get(WILDCARD) ?? [])];
            case 'list':
                // `split` names its parts `_0`, `_1` and so on.
                return value.exact && !isAny
                    ? (value.items[Number(key.replace(/^_/, ''))] ?? [])
                    : joinValues(trace, value.items);
            case 'files':
                return [WILDCARD, ...getFileTaints(trace, value, [isAny || /^As[A-Z]/.test(key) ? value.pattern : key])];
            default:
                trace.untrackedFields.add(key);
                return [WILDCARD, value];
        }
    });
    spendSteps(trace, found.length);
    return joinValues(trace, found);
}
function accessKey(trace, keys, key) {
    if (key === 'AsMap')
        return [keys];
    if (keys.depth >= MAX_KEY_DEPTH || (keys.top && key === 'YAML'))
        return [WILDCARD, ...markUsed(trace, [keys])];
    // A numeric key is usually a list index.
    const isAny = key.includes(WILDCARD) || /^\d+$/.test(key);
    if (isAny)
        keys.each ??= { ...createKeyUsage(keys), computed: keys.computed || keys.top };
    const child = isAny ? keys.each : ensureKeyUsage(keys, [key]);
    child[trace.inGuard ? 'guarded' : 'read'] = true;
    return [child];
}
function matchFiles(trace, { chart }, patterns) {
    spendSteps(trace, chart.files.size * patterns.length);
    return [...chart.files.keys()].filter((path) => !/^(templates\/|charts\/|values\.yaml$|values\.schema\.json$)/.test(path) &&
        patterns.some((pattern) => (0,wildcards/* matchesWildcards */.H)(pattern, path, WILDCARD)));
}
const readIfTemplate = (0,collections/* memoize */.Bj)((content) => (content.includes('{{') ? content.toString() : ''));
function getFileTaints(trace, files, patterns) {
    return matchFiles(trace, files, patterns).flatMap((path) => getTextTaints(trace, readIfTemplate(files.chart.files.get(path))));
}

;// CONCATENATED MODULE: ./build/modules/helm/values/templates/functions.js
// Transfer functions: the effect of each of Helm's template functions on abstract values. A function that is not listed
// counts as using all of every argument.


const opaque = (trace, args) => [WILDCARD, ...markUsed(trace, joinValues(trace, args))];
const lookUp = (trace, [map = [], ...keys]) => keys.reduce((values, key) => joinValues(trace, toStrings(key).map((text) => accessField(trace, values, text))), map);
const choose = (trace, args) => {
    const choices = joinValues(trace, args);
    markKeys(trace, choices, 'tested');
    return choices;
};
const markAs = (flag) => (trace, args) => {
    markKeys(trace, joinValues(trace, args), flag);
    return UNKNOWN;
};
const getListItems = (trace, values = []) => accessField(trace, values, WILDCARD);
const reorderItems = (trace, [list]) => createList([getListItems(trace, list)], false);
const copy = (trace, [values = []]) => {
    const maps = [...filterByKind('keys', values), ...filterByKind('dict', values)];
    return maps.length > 0
        ? joinValues(trace, [[createDict([], maps)], values.filter((value) => !maps.includes(value))])
        : values;
};
const makeDict = (trace, args) => {
    const dicts = [createDict([])];
    for (let index = 0; index < args.length; index += 2)
        store(trace, dicts, args[index] ?? [], args[index + 1] ?? []);
    return dicts;
};
function store(trace, maps, key, value) {
    for (const { entries } of filterByKind('dict', maps))
        for (const name of toStrings(key).map((text) => (isExactString(text) ? text : WILDCARD)))
            entries.set(name, joinValues(trace, [entries.get(name) ?? [], value]));
}
/** A value that is written into `.Values` or `$` escapes: any other file may read it, before or after this one. */
function markEscaped(trace, maps, value) {
    trace.mutationCount++;
    if (filterByKind('keys', maps).length === 0 && !filterByKind('dict', maps).some(({ isContext }) => isContext))
        return;
    for (const usage of ['whole', 'lost'])
        markUsed(trace, value, usage, false);
}
const set = (trace, [maps = [], key = [], value = []]) => {
    store(trace, maps, key, value);
    markEscaped(trace, maps, value);
    const shared = [...filterByKind('keys', maps), ...filterByKind('dict', maps).filter(({ isContext }) => isContext)];
    markKeys(trace, lookUp(trace, [shared, key]), 'altered');
    return maps;
};
const merge = (trace, [target = [], ...others]) => {
    const added = joinValues(trace, others);
    const dicts = filterByKind('dict', target);
    for (const dict of dicts)
        dict.bases = joinValues(trace, [dict.bases, added]);
    markEscaped(trace, target, added);
    // Nested maps are merged in place too.
    const inner = dicts.flatMap(({ entries }) => [...entries.values()].flat());
    markKeys(trace, filterByKind('keys', [...target, ...inner]), 'altered');
    return dicts.length === target.length && dicts.length > 0 ? target : joinValues(trace, [target, added]);
};
const print = (trace, parts, args) => [
    ...concatStrings(trace, parts),
    ...markUsed(trace, joinValues(trace, args)),
];
const printf = (trace, args) => {
    const [formats = [], ...values] = args;
    const fill = (format) => format.split(/(%.)/).map((part, index) => {
        if (index % 2 === 0)
            return [part];
        return /%[svd]/.test(part) ? (values[(index - 1) / 2] ?? UNKNOWN) : UNKNOWN;
    });
    const texts = toStrings(formats).map((format) => isExactString(format) && !/%[^a-z]/.test(format) ? concatStrings(trace, fill(format)) : UNKNOWN);
    return joinValues(trace, [...texts, markUsed(trace, joinValues(trace, args))]);
};
/** Lifts a string function to abstract values. The last argument is its input, and the others must be constants. */
const liftStringFunction = (compute) => (trace, args) => {
    const options = args.slice(0, -1).map(toStrings);
    if (!options.every((texts) => texts.length === 1 && texts.every(isExactString)))
        return opaque(trace, args);
    const results = toStrings(args.at(-1) ?? []).map((text) => {
        spendSteps(trace, text.length * (1 + options.flat().join('').length));
        return isExactString(text) ? compute(text, ...options.flat().slice(0, 2)) : UNKNOWN;
    });
    return joinValues(trace, [...results, markUsed(trace, joinValues(trace, args))]);
};
const TRANSFER_FUNCTIONS = [
    ['index get', lookUp],
    [
        'dig',
        (trace, args) => joinValues(trace, [lookUp(trace, [args.at(-1) ?? [], ...args.slice(0, -2)]), args.at(-2) ?? []]),
    ],
    ['hasKey', (trace, args) => markAs('tested')(trace, [lookUp(trace, args)])],
    ['pluck', (trace, [key = [], ...maps]) => createList([lookUp(trace, [joinValues(trace, maps), key])], false)],
    [
        'pick',
        (trace, [map = [], ...keys]) => makeDict(trace, keys.flatMap((key) => [key, lookUp(trace, [map, key])])),
    ],
    [
        'omit',
        (trace, [map = [], ...keys]) => {
            for (const key of keys.flat().filter(isExactString))
                accessField(trace, map, key);
            return copy(trace, [map]);
        },
    ],
    ['default coalesce and or', choose],
    ['required', (trace, args) => choose(trace, args.slice(1))],
    [
        'ternary',
        (trace, args) => {
            choose(trace, args.slice(2));
            return joinValues(trace, args.slice(0, 2));
        },
    ],
    ['not empty eq ne all any', markAs('tested')],
    ['kindIs kindOf typeIs typeIsLike typeOf', markAs('typeTested')],
    ['dict', makeDict],
    ['set unset', set],
    ['merge mergeOverwrite', merge],
    ['deepCopy', copy],
    ['list tuple', (_, args) => createList(args, true)],
    [
        'append push prepend',
        (trace, [list, item = []]) => createList([joinValues(trace, [getListItems(trace, list), item])], false),
    ],
    ['concat', (trace, args) => reorderItems(trace, [joinValues(trace, args)])],
    ['values rest initial reverse uniq compact without slice', reorderItems],
    ['first', (trace, [list = []]) => accessField(trace, list, '0')],
    ['last', (trace, [list]) => getListItems(trace, list)],
    [
        'keys len',
        (trace, args) => {
            getListItems(trace, filterByKind('keys', expandBases(trace, joinValues(trace, args))));
            return UNKNOWN;
        },
    ],
    ['print toString', (trace, args) => print(trace, args, args)],
    ['printf', printf],
    ['lower', liftStringFunction((text) => [text.toLowerCase()])],
    [
        'replace',
        liftStringFunction((text, old = '', replacement = '') => old ? [text.replaceAll(old, () => replacement)] : UNKNOWN),
    ],
    ['untitle', liftStringFunction((text) => [text.replace(/(?<!\S)\S/g, (first) => first.toLowerCase())])],
    [
        'camelcase',
        liftStringFunction((text) => /^[a-z]+(_[a-z]+)*$/.test(text)
            ? [text.replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase())]
            : UNKNOWN),
    ],
    ['trim', liftStringFunction((text) => [text.trim()])],
    [
        'split splitList',
        liftStringFunction((text, separator = '') => createList(text.split(separator).map((part) => [part]), true)),
    ],
];
const TRANSFER_BY_NAME = new Map(TRANSFER_FUNCTIONS.flatMap(([names, transfer]) => names.split(' ').map((name) => [name, transfer])));
function applyFunction(trace, name, args) {
    return (TRANSFER_BY_NAME.get(name) ?? opaque)(trace, args);
}
function applyMethod(trace, receiver, name, args) {
    const patterns = toStrings(args[0] ?? []);
    const fromFiles = filterByKind('files', receiver).flatMap((files) => {
        if (name !== 'Glob')
            return getFileTaints(trace, files, patterns);
        // Everything from the glob's first special character to its last becomes one wildcard, which over-approximates.
        return patterns.map((glob) => ({ ...files, pattern: glob.replace(/[*?[{\\](.*[*?\]}])?/s, WILDCARD) }));
    });
    return joinValues(trace, [opaque(trace, args), fromFiles, markUsed(trace, filterByKind('keys', receiver), 'lost')]);
}

;// CONCATENATED MODULE: ./build/modules/helm/values/templates/guards.js
// Recognizes guards: conditions whose only effect is `fail`. Charts use them to reject keys that they have removed.
const LOOKUPS = new Set(['hasKey', 'index', 'get', 'dig']);
function leadsToFail(body) {
    const significant = body.filter((statement) => statement.kind !== 'text' || statement.text.trim() !== '');
    const isGuard = (statement) => (statement.kind === 'if' || statement.kind === 'with') &&
        statement.elseBody.length === 0 &&
        statement.arms.every((arm) => leadsToFail(arm.body));
    return significant.some(isFail) || (significant.length > 0 && significant.every(isGuard));
}
function isFail(statement) {
    if (statement.kind !== 'print')
        return false;
    const value = statement.value.kind === 'bind' ? statement.value.value : statement.value;
    return value.kind === 'call' && value.name === 'fail';
}
/**
 * Splits a condition into its operands, and tells which of them test that a key is set. In `if not .Values.accepted`
 * the key prevents the failure, so that counts as a real use.
 */
function splitCondition(condition, isPositive = true) {
    if (condition.kind === 'call' && ['and', 'or', 'not', 'empty'].includes(condition.name))
        return condition.args.flatMap((arg) => splitCondition(arg, condition.name === 'and' || condition.name === 'or' ? isPositive : !isPositive));
    return [
        {
            part: condition,
            isPresenceTest: isPositive && (condition.kind === 'fields' || (condition.kind === 'call' && LOOKUPS.has(condition.name))),
        },
    ];
}

;// CONCATENATED MODULE: ./build/modules/helm/values/templates/trace.js
// An abstract interpreter. It runs every branch of a chart's templates without values, and records how each key of
// `.Values` is used.











/** A large chart takes about half a million steps. */
const MAX_STEPS = 4_000_000;
const MAX_TPL_ROUNDS = 4;
/**
 * Marks the keys under `root` with their uses. Strings in `defaults` are run where they reach `tpl`, and all strings in
 * `userValues` are assumed to reach it. Returns the untracked fields, or undefined if a limit was hit.
 */
function traceChart(chart, root, defaults, userValues) {
    const untrackedFields = new Set();
    const finished = runWithinBudget(() => {
        const state = {
            steps: MAX_STEPS,
            depth: 0,
            untrackedFields,
            inGuard: false,
            mutationCount: 0,
            textTaints: new Map(),
            templates: new Map(getNamedTemplates(chart)),
            hasMissingSubcharts: (0,chart_chart/* flattenCharts */.cN)(chart).some(({ dependencies }) => dependencies.some((dependency) => !dependency.chart)),
            callStack: [],
            outputCache: new Map(),
            parseCache: new Map(),
            tplDots: new Map(),
        };
        const contexts = new Map();
        runChart(state, chart, root, contexts);
        const runTexts = (value, nodes, outer, isUserValue) => {
            // A value that the analysis lost track of may reach `tpl` unnoticed.
            const mayReachTpl = isUserValue || nodes.some(({ lost }) => lost);
            const dots = nodes.map((keys) => state.tplDots.get(keys) ?? []);
            const dot = joinValues(state, [
                outer,
                ...dots,
                isUserValue ? nodes.flatMap((keys) => contexts.get(keys) ?? []) : [],
            ]);
            const inner = mayReachTpl && dot.length === 0 ? [...contexts.values()] : dot;
            if (typeof value === 'string' && value.includes('{{'))
                for (const context of inner)
                    runText(state, value, [context]);
            for (const [key, child] of Array.isArray(value) || (0,scopes_values/* isValueMap */.wj)(value) ? Object.entries(value) : []) {
                runTexts(child, findChildUsages(nodes, key), inner, isUserValue);
                if (key.includes('{{'))
                    runTexts(key, [], inner, isUserValue);
            }
        };
        // One value's template can pass another value to `tpl`, so this repeats until no new one is found.
        for (let [round, seen] = [0, -1]; round < MAX_TPL_ROUNDS && seen !== state.tplDots.size; round++) {
            seen = state.tplDots.size;
            for (const value of defaults)
                runTexts(value, [root], [], false);
            for (const value of userValues)
                runTexts(value, [root], [], true);
        }
    });
    return finished ? untrackedFields : undefined;
}
function runChart(state, chart, values, contexts) {
    const subcharts = chart.dependencies.flatMap(({ key, chart: subchart }) => subchart ? [[key, [runChart(state, subchart, ensureKeyUsage(values, [key]), contexts)]]] : []);
    const fields = Object.entries({
        Values: [values],
        Files: [{ kind: 'files', chart, pattern: WILDCARD }],
        Subcharts: [createDict(subcharts)],
        Template: [createDict(Object.entries({ BasePath: [getTemplateBasePath(chart)], Name: UNKNOWN }))],
        Chart: UNKNOWN,
        Release: UNKNOWN,
        Capabilities: UNKNOWN,
    });
    const context = { ...createDict(fields), isContext: true };
    contexts.set(values, context);
    for (const body of getEntryTemplates(chart))
        callTemplate(state, body, [context]);
    return context;
}
function callTemplate(state, body, dot) {
    // A recursive template may read its argument to any depth.
    if (state.callStack.filter((active) => active === body).length > 1)
        return [WILDCARD, ...markUsed(state, dot, 'whole', false)];
    const compute = () => {
        state.callStack.push(body);
        const output = runBlock(state, body, { dot, variables: [{ name: '$', value: dot }], inLoop: false });
        state.callStack.pop();
        return output;
    };
    const [context] = filterByKind('dict', dot);
    if (dot.length > 1 || !context?.isContext || state.inGuard)
        return compute();
    // A call with `$` always has the same result, so it is cached. The entry starts as unknown, which ends recursion.
    const results = (0,collections/* cached */.PO)(state.outputCache, body, () => new Map());
    if (!results.has(context))
        results.set(context, UNKNOWN).set(context, compute());
    return results.get(context);
}
function runText(state, text, dot) {
    const body = (0,collections/* cached */.PO)(state.parseCache, text, () => {
        const parsed = parseTemplate(text);
        for (const [name, defined] of parsed.defines)
            state.templates.set(name, [...(state.templates.get(name) ?? []), defined]);
        return parsed.body;
    });
    return callTemplate(state, body, dot);
}
/** Returns what the block may print. */
function runBlock(state, body, frame) {
    const parts = runInBlockScope(frame, () => body.map((statement) => runNested(state, () => runStatement(state, statement, frame))));
    return joinValues(state, [concatStrings(state, parts), ...parts.map((part) => filterByKind('taint', part))]);
}
function runStatement(state, statement, frame) {
    if (statement.kind === 'text')
        return [statement.text];
    if (statement.kind === 'print') {
        const value = evaluate(state, statement.value, frame);
        return statement.value.kind === 'bind' ? [''] : [...toStrings(value), ...markUsed(state, value)];
    }
    return runInBlockScope(frame, () => (statement.kind === 'range' ? runRange : runConditional)(state, statement, frame));
}
function runConditional(state, { arms, elseBody }, frame) {
    const branches = arms.map(({ pipeline, setsDot, body }) => {
        const isGuard = leadsToFail(body);
        const parts = isGuard && !setsDot
            ? splitCondition(pipeline)
            : [{ part: pipeline, isPresenceTest: isGuard && pipeline.kind === 'fields' }];
        const tested = joinValues(state, parts.map(({ part, isPresenceTest }) => runInGuard(state, isPresenceTest, () => evaluate(state, part, frame))));
        markKeys(state, tested, 'tested');
        return () => runBlock(state, body, setsDot ? { ...frame, dot: tested } : frame);
    });
    return joinBranches(state, frame, [...branches, () => runBlock(state, elseBody, frame)]);
}
function runInGuard(state, isGuard, compute) {
    const before = state.inGuard;
    state.inGuard ||= isGuard;
    const result = compute();
    state.inGuard = before;
    return result;
}
/** Runs each branch from the same state, then joins their outputs and the values that they left in each variable. */
function joinBranches(state, { variables }, branches) {
    spendSteps(state, (variables.length * branches.length) >> 2);
    const start = variables.map((variable) => ({ variable, value: variable.value, ends: new Set() }));
    const outputs = branches.map((branch) => {
        const output = branch();
        for (const { variable, value, ends } of start) {
            ends.add(variable.value);
            variable.value = value;
        }
        return output;
    });
    for (const { variable, ends } of start)
        variable.value = joinValues(state, [...ends]);
    return joinValues(state, outputs);
}
function runRange(state, range, frame) {
    const { names, declares, value, body } = splitRange(range);
    const collection = evaluate(state, value, frame);
    const iterate = (key, item, inLoop) => {
        const inner = { ...frame, dot: item, inLoop };
        const output = runInBlockScope(frame, () => {
            for (const [index, name] of names.entries())
                bind(state, inner, name, index === names.length - 1 ? item : key, declares);
            return runBlock(state, body, inner);
        });
        return [output.every((part) => part === '' || !isString(part)) ? '' : WILDCARD, ...filterByKind('taint', output)];
    };
    const lists = range.hasLoopExit ? [] : filterByKind('list', collection).filter(({ exact }) => exact);
    const others = collection.filter((other) => !lists.includes(other));
    const branches = lists.map(({ items }) => () => joinValues(state, [[''], ...items.map((item) => iterate(UNKNOWN, item, frame.inLoop))]));
    if (others.length > 0 || lists.length === 0)
        branches.push(() => runLoop(state, frame, () => iterate(getRangeKeys(state, others), accessField(state, others, WILDCARD), true)));
    if (range.elseBody.length > 0)
        branches.push(() => runBlock(state, range.elseBody, frame));
    return joinBranches(state, frame, branches);
}
function getRangeKeys(state, maps) {
    const names = expandBases(state, maps).map((map) => {
        const [[dict], [files]] = [filterByKind('dict', [map]), filterByKind('files', [map])];
        return dict ? [...dict.entries.keys()] : files ? matchFiles(state, files, [files.pattern]) : UNKNOWN;
    });
    return joinValues(state, [[], ...names]);
}
/**
 * Approximates a fixed point with two iterations, so that the second sees what the first stored. Keys that a variable
 * first reaches in the second are marked as lost.
 */
function runLoop(state, { variables }, iterate) {
    const snapshot = () => variables.map(({ value }) => value);
    const [before, changes] = [snapshot(), state.mutationCount];
    const first = iterate();
    const between = snapshot();
    if (changes === state.mutationCount && between.every((value, index) => value === before[index]))
        return first;
    const second = iterate();
    variables.forEach(({ value }, index) => {
        const seen = new Set(between[index]);
        markUsed(state, filterByKind('keys', value).filter((keys) => !seen.has(keys)), 'lost');
    });
    return joinValues(state, [first, second]);
}
function bind(state, frame, name, value, declares) {
    const variable = declares ? undefined : findVariable(state, frame.variables, name);
    if (variable)
        variable.value = frame.inLoop ? joinValues(state, [variable.value, value]) : value;
    else
        frame.variables.push({ name, value });
}
function evaluate(state, expression, frame) {
    const evaluateNested = (operand) => runNested(state, () => evaluate(state, operand, frame));
    switch (expression.kind) {
        case 'literal': {
            const text = String(expression.value);
            return expression.value === null ? [] : [text, ...getTextTaints(state, text)];
        }
        case 'variable':
            return expression.name === '.'
                ? frame.dot
                : (findVariable(state, frame.variables, expression.name)?.value ?? UNKNOWN);
        case 'fields':
            return expression.names.reduce((values, name) => accessField(state, values, name), evaluateNested(expression.receiver));
        case 'method':
            return applyMethod(state, evaluateNested(expression.receiver), expression.name, expression.args.map(evaluateNested));
        case 'bind': {
            const value = evaluateNested(expression.value);
            bind(state, frame, expression.names[0], value, expression.declares);
            return value;
        }
        case 'call': {
            const { name, args } = expression;
            if (name === 'fail')
                return runInGuard(state, true, () => applyFunction(state, name, args.map(evaluateNested)));
            const argValues = args.map(evaluateNested);
            const [first = [], second = []] = argValues;
            if (name === 'include' && args.length === 2)
                return runInclude(state, first, second);
            return name === 'tpl' ? runTpl(state, first, second) : applyFunction(state, name, argValues);
        }
    }
}
function runInclude(state, names, dot) {
    markUsed(state, names);
    const outputs = toStrings(names).flatMap((name) => {
        if (!isExactString(name))
            spendSteps(state, state.templates.size);
        const matching = isExactString(name)
            ? [name]
            : [...state.templates.keys()].filter((candidate) => (0,wildcards/* matchesWildcards */.H)(name, candidate, WILDCARD));
        const bodies = matching.flatMap((candidate) => state.templates.get(candidate) ?? []);
        // Helm fails on an undefined template, unless it is defined in a library chart that is not available here.
        const mayExist = !isExactString(name) || (state.hasMissingSubcharts && !name.includes('/templates/'));
        return bodies.length > 0
            ? bodies.map((body) => callTemplate(state, body, dot))
            : [[WILDCARD, ...markUsed(state, mayExist ? dot : [], 'lost')]];
    });
    return joinValues(state, outputs);
}
function runTpl(state, text, dot) {
    const taints = filterByKind('taint', markUsed(state, text));
    const outputs = (0,collections/* unique */.Am)(taints).map(({ from }) => {
        if (typeof from === 'string')
            return filterByKind('taint', runText(state, from, dot));
        state.tplDots.set(from, joinValues(state, [state.tplDots.get(from) ?? [], dot]));
        return [];
    });
    return joinValues(state, [text.every(isExactString) ? text : UNKNOWN, taints, ...outputs]);
}

;// CONCATENATED MODULE: ./build/modules/helm/values/known-keys.js
// Finds the keys that a chart may read. An uncertain key counts as known, since a false positive costs more than a miss.







const MAX_SCHEMA_DEPTH = 24;
const MAX_SCHEMA_VISITS = 200_000;
const getKnownKeys = (0,collections/* memoize */.Bj)((chart) => buildKnownKeys(chart, []));
/** `specValues` are traced too, since a value that the chart passes to `tpl` can read other values. */
function buildKnownKeys(chart, specValues) {
    const root = createKeyUsage();
    const global = declareKey(root, ['global']);
    const charts = addChart(root, chart, root, []);
    const traced = traceChart(chart, root, charts.map(({ defaults }) => defaults), specValues);
    if (!traced)
        Object.assign(root, { lost: true, altered: true });
    global.lost ||= charts.some(({ keys }) => keys.whole || keys.lost);
    const listWords = () => (0,chart_chart/* flattenCharts */.cN)(chart)
        .flatMap(listTemplateFiles)
        .flatMap(([, text]) => text.match(/[\w-]+/g) ?? []);
    return { root, looseFields: traced ?? new Set(listWords()) };
}
/** Adds the keys that are known without the templates. Returns each chart's root, and its defaults nested at its path. */
function addChart(keys, chart, root, path) {
    keys.top = true;
    // `global` is one map that every chart sees, so a key in it is known if any of them knows it.
    const global = ensureKeyUsage(root, ['global']);
    keys.children.set('global', global);
    const chartDefaults = (0,coalesce/* getDefaultsWithImports */.nF)(chart);
    const subcharts = chart.dependencies.flatMap(({ key, chart: subchart, conditions, tags, imports }) => {
        const inner = declareKey(keys, [key]);
        for (const condition of conditions)
            declareKey(keys, condition);
        for (const tag of tags)
            for (const holder of [keys, root])
                declareKey(holder, ['tags', tag]);
        for (const { child, parent } of imports) {
            declareKey(inner, child).whole = true;
            if (parent.length > 0)
                declareKey(keys, parent).whole = true;
        }
        if (subchart)
            return addChart(inner, subchart, root, [...path, key]);
        // A subchart that is not packed may read any global, and its defaults are unknown.
        Object.assign(inner, { whole: true, altered: true, absent: true });
        Object.assign(global, { whole: true, absent: true });
        if (imports.some(({ parent }) => parent.length === 0))
            keys.lost = true;
        return [];
    });
    addDefaults(keys, chartDefaults);
    addSchema(keys, chart.schema);
    const defaults = path.reduceRight((value, step) => Object.fromEntries([[step, value]]), chartDefaults);
    return [{ keys, defaults }, ...subcharts];
}
function declareKey(keys, path) {
    return path.reduce((node, key) => Object.assign(ensureKeyUsage(node, [key]), { declared: true }), keys);
}
function addDefaults(keys, defaults) {
    for (const [key, value] of Object.entries((0,scopes_values/* isValueMap */.wj)(defaults) ? defaults : {}))
        addDefaults(Object.assign(ensureKeyUsage(keys, [key]), {
            hasDefault: (0,scopes_values/* isValueMap */.wj)(value) ? 'map' : Array.isArray(value) ? 'list' : 'scalar',
        }), value);
}
function addSchema(root, text) {
    let top;
    try {
        top = JSON.parse(text ?? '');
    }
    catch {
        return;
    }
    let visits = 0;
    const visit = (keys, schema, depth) => {
        if (!(0,scopes_values/* isValueMap */.wj)(schema))
            return;
        if (depth > MAX_SCHEMA_DEPTH || ++visits > MAX_SCHEMA_VISITS) {
            keys.whole = true;
            return;
        }
        const { $ref, properties, patternProperties, additionalProperties } = schema;
        if (typeof $ref === 'string' && $ref.startsWith('#/'))
            visit(keys, (0,coalesce/* getValueAtPath */.A6)(top, $ref.split('/').slice(1)), depth + 1);
        const branches = ['allOf', 'anyOf', 'oneOf', 'then', 'else'].flatMap((name) => (0,scopes_values/* getChildValue */.UH)(schema, name) ?? []);
        for (const branch of branches)
            visit(keys, branch, depth + 1);
        for (const [key, child] of Object.entries((0,scopes_values/* isValueMap */.wj)(properties) ? properties : {}))
            visit(declareKey(keys, [key]), child, depth + 1);
        const remote = typeof $ref === 'string' && !$ref.startsWith('#/');
        const allowsOtherKeys = patternProperties !== undefined || (0,scopes_values/* isValueMap */.wj)(additionalProperties);
        keys.whole ||= remote || allowsOtherKeys;
    };
    visit(root, top, 0);
}

;// CONCATENATED MODULE: ./build/modules/helm/values/unknown-keys.js
// Walks the keys that a spec sets in parallel with the keys that the chart knows.


/** Returns the topmost unknown key of each path. `baseKeys` are those of the base's version of the chart. */
function findUnknownKeys(layers, { root, looseFields }, baseKeys) {
    const unknownKeys = [];
    const isSet = (path) => layers.some((layer) => findLayerNode(layer, path));
    const classifyInOpenMap = (site, openness, isParentFree) => {
        const baseUsages = baseKeys ? findKeyUsages(baseKeys.root, site.path) : [];
        const wasRead = baseUsages.some(({ read, hasDefault }) => read && hasDefault);
        const isLoose = looseFields.has(site.path.at(-1));
        if (wasRead && !isLoose && openness === 'unverified')
            return { status: 'unread' };
        // A key that the base's chart had is not a typo, but it may have moved.
        const suggestion = baseUsages.some(({ hasDefault }) => hasDefault)
            ? findNestedPaths(site).find((path) => wasRead && !findKeyUsages(baseKeys.root, path).some(isKnownKey))
            : (findMisspeltSibling(site) ?? findIntendedLevel(site, isParentFree));
        // If the spec sets the suggested key too, both are intended.
        if (suggestion && !isLoose && !isSet(suggestion))
            return { status: 'typo', suggestion };
        return openness === 'unverified' ? { status: 'unverified' } : undefined;
    };
    const visit = (parent, maps, outer, parentPath, inherited) => {
        const absent = maps.some((keys) => keys.absent);
        const passedDown = absent ? 'free' : getInheritedOpenness(maps, inherited);
        const openness = passedDown === 'closed' ? getMapOpenness(maps, parent) : passedDown;
        for (const [key, write] of parent.children) {
            const site = { path: [...parentPath, key], write, maps, outer };
            if (!maps.some(({ children }) => isKnownKey(children.get(key)))) {
                if (isAnchorHolder(key, write, parentPath))
                    continue;
                // For a subchart that is not packed, the parent's defaults list too few keys to find typos with.
                const found = openness === 'closed'
                    ? { status: 'unread' }
                    : absent
                        ? undefined
                        : classifyInOpenMap(site, openness, inherited === 'free');
                if (found)
                    unknownKeys.push({ ...site, ...found, parent });
                if (found || openness === 'unverified')
                    continue;
            }
            if (write.kind === 'branch' && !absent)
                visit(write, findChildUsages(maps, key), maps, site.path, passedDown);
        }
    };
    for (const layer of layers)
        visit(layer, [root], [], [], 'closed');
    return unknownKeys;
}
function getInheritedOpenness(maps, inherited) {
    if (inherited === 'free' || maps.some(({ whole, top, computed }) => whole && !top && !computed))
        return 'free';
    return maps.some(({ whole, lost }) => whole || lost) ? 'unverified' : inherited;
}
function getMapOpenness(maps, { children }) {
    const isTop = maps.some(({ top }) => top);
    if (maps.some(({ each, top, computed }) => each && !top && !computed))
        return 'free';
    if (maps.some(({ each }) => each))
        return 'unverified';
    const names = listKnownNames(maps);
    // If the chart tests a map that is otherwise empty, any key has the effect of making the test true.
    const isSwitch = maps.some(({ tested }) => tested) &&
        !names.some((name) => children.has(name) || findChildUsages(maps, name).some(({ hasDefault }) => hasDefault));
    return !isTop && (names.length === 0 || isSwitch) ? 'free' : 'closed';
}
function findLayerNode(layer, path) {
    return path.reduce((write, key) => (write?.kind === 'branch' ? write.children.get(key) : undefined), layer);
}
/** Whether a key is at the top level only to define a YAML anchor, and is not meant for the chart. */
function isAnchorHolder(key, { entry }, path) {
    const anchored = entry && /^["']?: *&/.test(entry.key.source.text.slice(entry.key.end, entry.key.end + 20));
    return path.length === 0 && (Boolean(anchored) || /^(x-|[_.])/.test(key));
}

;// CONCATENATED MODULE: ./build/modules/helm/values/key-check.js










/** Finds the keys that the spec sets and the chart never reads, except those at or above one of `failingPaths`. */
function inspectKeys({ chart, trees, space }, baseChart, failingPaths) {
    const layers = trees.filter(({ layer }) => space.getLayerScopes(layer) !== diagram/* NO_SCOPES */.qD);
    const baseKeys = baseChart && getKnownKeys(baseChart);
    const firstPass = findUnknownKeys(layers, getKnownKeys(chart), baseKeys);
    // The spec's values may hold templates that read a key. Tracing those takes a second pass.
    const templated = firstPass.length > 0 ? layers.map(toLiteralValue).filter((value) => (0,scopes_values/* canonicalize */.dw)(value).includes('{{')) : [];
    const keys = (templated.length > 0 ? findUnknownKeys(layers, buildKnownKeys(chart, templated), baseKeys) : firstPass).filter(({ path }) => !failingPaths.some((failing) => path.every((key, index) => failing[index] === key)));
    const unknownInBase = new Set(baseKeys && findUnknownKeys(layers, baseKeys, undefined).map(({ write }) => write));
    const wasKnown = ({ path }) => baseKeys !== undefined &&
        !layers.some((layer) => path.some((_, index) => unknownInBase.has(findLayerNode(layer, path.slice(0, index + 1)))));
    const unverified = keys.filter(({ status }) => status === 'unverified');
    return {
        unknownKeys: keys
            .filter(({ status }) => status !== 'unverified')
            .map((key) => toKeyFact(chart, key, wasKnown(key))),
        unverifiedKeys: unverified[0] && {
            paths: (0,collections/* unique */.Am)(unverified.map(({ path }) => (0,scopes_values/* formatPath */.jV)(path))),
            at: (0,helm_places/* locateLayerNode */.WU)(unverified[0].write),
        },
    };
}
/** Returns a layer's values with each expression replaced by an empty string. */
function toLiteralValue(write) {
    return write.kind === 'leaf'
        ? (0,scopes_template/* fillTemplate */.ou)(write.template, () => '')
        : Object.fromEntries([...write.children].map(([key, child]) => [key, toLiteralValue(child)]));
}
function toKeyFact(chart, unknown, wasKnown) {
    const { path, maps, status, write, parent } = unknown;
    const key = path.at(-1);
    const mayPassThrough = status === 'typo';
    // Renaming a key that may pass through could change what is deployed.
    const sibling = mayPassThrough
        ? undefined
        : ((0,words/* findClosestName */.YI)(key, listKnownNames(maps)) ?? findSubchartAlias(chart, path));
    const [nested, otherNested] = findNestedPaths(unknown);
    const suggestion = unknown.suggestion ??
        (sibling === undefined
            ? ((otherNested ? undefined : nested) ?? findOnlyPathWithKey(getKnownKeys(chart).root, key))
            : [...path.slice(0, -1), sibling]);
    const canRename = sibling && !write.layer.remote && !write.layer.parameter && !parent.children.has(sibling);
    const rename = canRename && write.entry ? { key: write.entry.key, to: sibling } : undefined;
    return { path, wasKnown, mayPassThrough, suggestion, rename, at: (0,helm_places/* locateLayerNode */.WU)(write) };
}
/** If a top-level key is the name of a subchart, returns the key under which that subchart gets its values. */
function findSubchartAlias({ dependencies }, [key, ...rest]) {
    return rest.length === 0 ? dependencies.find(({ chart }) => chart?.name === key)?.key : undefined;
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./node_modules/ajv/dist/ajv.js
var ajv = __webpack_require__(42463);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2019.js
var _2019 = __webpack_require__(60878);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2020.js
var _2020 = __webpack_require__(52210);
// EXTERNAL MODULE: ./node_modules/ajv-draft-04/dist/index.js
var dist = __webpack_require__(70905);
// EXTERNAL MODULE: ./node_modules/re2js/build/index.js
var build = __webpack_require__(2856);
// EXTERNAL MODULE: ./build/util/time-limit.js
var time_limit = __webpack_require__(36050);
;// CONCATENATED MODULE: ./build/modules/helm/values/validator.js
// Compiles a chart's `values.schema.json` with ajv, configured to agree with Helm's validator.









/** Each format accepts at least what Helm accepts. Other formats are not checked. */
const FORMATS = {
    ipv4: external_node_net_.isIPv4,
    ipv6: external_node_net_.isIPv6,
    email: (text) => text.includes('@'),
    uri: /^[a-z][a-z\d+.-]*:/i,
    hostname: /^[a-z\d][a-z\d.-]*$/i,
    uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
    date: /^\d{4}-\d\d-\d\d$/,
    'date-time': /^\d{4}-\d\d-\d\dt\d\d:\d\d:\d\d(\.\d+)?(z|[+-]\d\d:\d\d)$/i,
};
const SCHEMA_MAP_KEYWORDS = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;
const DATA_KEYWORDS = /^(enum|const|default|examples)$/;
/** A regex engine for ajv that has Go's syntax and runs in linear time. */
const regExp = Object.assign((pattern) => {
    const compiled = build.RE2JS.compile(pattern);
    return { test: (text) => compiled.matcher(text).find(), toString: () => pattern };
}, { code: 'RE2JS' });
function compileSchema(text) {
    const remoteRefs = [];
    const compiled = runUntrustedSchema(() => {
        const schema = JSON.parse(text);
        const draft = /draft[-/](\d+)/.exec(String(schema?.$schema))?.[1] ?? '2020';
        const ids = new Set([...text.matchAll(/"\$?id"\s{0,9}:\s{0,9}"([^"#]+)/g)].map(([, id]) => id));
        const ajv = createAjv(Number(draft));
        if (Number(draft) !== 4)
            ajv.removeKeyword('id');
        return ajv.compile(sanitizeSchema(schema, { ids, remoteRefs, refHidesType: Number(draft) <= 7 }));
    });
    return {
        remoteRefs,
        validate: (values) => runUntrustedSchema(() => (compiled(values) ? [] : [...(compiled.errors ?? [])])),
    };
}
function createAjv(draft) {
    const options = {
        allErrors: true,
        verbose: true,
        strict: false,
        validateSchema: false,
        meta: false,
        logger: false,
        ownProperties: true,
        inlineRefs: false,
        multipleOfPrecision: 9,
        code: { regExp, optimize: false },
    };
    // Formats are asserted up to draft 7, and there a `$ref` hides the keywords beside it.
    const legacy = { ...options, formats: FORMATS, ignoreKeywordsWithRef: true };
    if (draft <= 4)
        return new dist["default"](legacy);
    if (draft <= 7)
        return new ajv.Ajv(legacy);
    return new (draft === 2019 ? _2019.Ajv2019 : _2020.Ajv2020)({ ...options, validateFormats: false });
}
/** Drops remote references, and the keywords that mean something to ajv and nothing to Helm. */
function sanitizeSchema(schema, context, isNameMap = false) {
    const { ids, remoteRefs, refHidesType } = context;
    if (Array.isArray(schema))
        return schema.map((item) => sanitizeSchema(item, context));
    if (typeof schema !== 'object' || schema === null)
        return schema;
    const entries = Object.entries(schema).flatMap(([key, value]) => {
        if (isNameMap)
            return [[key, sanitizeSchema(value, context)]];
        if (key === 'type' && refHidesType && '$ref' in schema)
            return [];
        if (/^(nullable|\$async|discriminator|\$schema)$/.test(key) || (key === '$id' && String(value).startsWith('#/')))
            return [];
        if (key === '$ref' && typeof value === 'string' && !value.startsWith('#') && !ids.has(value.split('#')[0])) {
            remoteRefs.push(value);
            return [];
        }
        return [[key, DATA_KEYWORDS.test(key) ? value : sanitizeSchema(value, context, SCHEMA_MAP_KEYWORDS.test(key))]];
    });
    return Object.fromEntries(entries);
}
/** Schemas are untrusted. References can make one take exponential time or recurse forever, so it gets a timeout. */
function runUntrustedSchema(work) {
    try {
        return (0,time_limit/* runWithTimeout */.F)(limits/* LIMITS */.b1.schemaSeconds, work);
    }
    catch (error) {
        if (!(error instanceof limits/* LimitError */.oC))
            throw new chart_chart/* ChartError */.DA('its `values.schema.json` is not a schema that can be applied');
        throw new chart_chart/* ChartError */.DA(`its \`values.schema.json\` is past the limit of ${limits/* LIMITS */.b1.schemaSeconds} seconds`, 'limit');
    }
}

// EXTERNAL MODULE: ./build/spec/model/expressions.js
var expressions = __webpack_require__(24191);
// EXTERNAL MODULE: ./build/spec/schema/validate.js
var validate = __webpack_require__(25308);
;// CONCATENATED MODULE: ./build/modules/helm/values/violations.js
// Turns ajv's errors into one error for each mistake, and drops those that depend on a value known only at deployment.





const SUBSCHEMA_KEYWORDS = new Set(['anyOf', 'oneOf', 'contains', 'propertyNames']);
/** Keywords that a map or list breaks by its keys or length alone, whatever its values turn out to be. */
const STRUCTURAL_KEYWORDS = /^(type|required|additionalProperties|(min|max)(Items|Properties)|dependen(cies|tRequired)|propertyNames|false schema)$/;
const TYPE_WORDS = {
    string: 'a string',
    integer: 'an integer',
    number: 'a number',
    boolean: 'a boolean',
    array: 'a list',
    object: 'a map',
};
/** Returns the errors that a chart's values have whatever a deployment fills in. */
function validateChartValues({ path: prefix, values }, validator) {
    const kept = [];
    for (const error of validator.validate(convertBigints(values))) {
        const { keyword, instancePath } = error;
        const value = (0,coalesce/* getValueAtPath */.A6)(values, (0,validate/* parseJsonPointer */.H2)(instancePath));
        const isSelfContained = SUBSCHEMA_KEYWORDS.has(keyword) && !JSON.stringify(error.schema).includes('"$ref"');
        // ajv lists the errors inside a subschema just before the error of the keyword that holds it.
        const isInside = ({ error: inner }) => `${inner.instancePath}/`.startsWith(`${instancePath}/`) &&
            (!isSelfContained || inner.schemaPath.startsWith(`${error.schemaPath}/`));
        const start = keyword === 'if' || SUBSCHEMA_KEYWORDS.has(keyword)
            ? kept.findLastIndex((other) => !isInside(other)) + 1
            : kept.length;
        const branch = kept.splice(start);
        if (keyword === 'if') {
            if (!readsDeferred(error.schema, value))
                kept.push(...branch.map((inner) => ({ ...inner, conditional: true })));
            continue;
        }
        const branchErrors = selectMatchingBranch(error, branch, value);
        if (branchErrors) {
            kept.push(...branchErrors);
            continue;
        }
        const isUndecided = STRUCTURAL_KEYWORDS.test(keyword) && typeof value !== 'string' ? false : containsDeferred(value);
        // A dropped remote reference accepts anything, which can make `not`, `oneOf` and `unevaluated*` fail wrongly.
        const isUnreliable = validator.remoteRefs.length > 0 &&
            (keyword === 'not' || keyword.startsWith('unevaluated') || error.params.passingSchemas);
        if (!isUndecided && !isUnreliable)
            kept.push({
                error: mergeTypeErrors(branch.map((inner) => inner.error), error),
                conditional: false,
            });
    }
    const mistyped = new Set(kept.filter(({ error }) => error.keyword === 'type').map(({ error }) => error.instancePath));
    return kept
        .filter(({ error }) => error.keyword === 'type' || !mistyped.has(error.instancePath))
        .map(({ error, conditional }) => {
        const { missingProperty, additionalProperty, unevaluatedProperty, propertyName } = error.params;
        const key = missingProperty ?? additionalProperty ?? unevaluatedProperty ?? propertyName;
        const steps = (0,validate/* parseJsonPointer */.H2)(error.instancePath);
        const actual = key === undefined ? (0,coalesce/* getValueAtPath */.A6)(values, steps) : undefined;
        return {
            path: [...prefix, ...steps, ...(key === undefined ? [] : [key])],
            keyword: error.keyword,
            requirement: describeRequirement(error),
            actual,
            conditional,
        };
    });
}
/** If only one alternative has the type of a map or list, returns the errors of that alternative. */
function selectMatchingBranch(error, branch, value) {
    if (!/^(any|one)Of$/.test(error.keyword) || error.params.passingSchemas || typeof value !== 'object')
        return undefined;
    const isAboutValue = ({ error: inner }, keywords) => inner.instancePath === error.instancePath && keywords.test(inner.keyword);
    const otherTypes = branch.filter((failure) => isAboutValue(failure, /^type$/)).length;
    const rest = branch.filter((failure) => !isAboutValue(failure, /^(type|enum|const)$/));
    return otherTypes === error.schema.length - 1 && rest.length > 0 ? rest : undefined;
}
/** If every alternative fails on `type`, returns one `type` error that lists all their types. */
function mergeTypeErrors(branch, error) {
    const onlyTypes = branch.length > 0 &&
        branch.every(({ keyword, instancePath }) => keyword === 'type' && instancePath === error.instancePath);
    return onlyTypes
        ? { ...error, keyword: 'type', params: { type: branch.flatMap(({ params }) => params.type) } }
        : error;
}
function describeRequirement({ keyword, params, parentSchema }) {
    const format = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
    const bound = `${/^min/.test(keyword) ? 'at least' : 'at most'} ${Number(params.limit)}`;
    switch (keyword) {
        case 'type':
            return `must be ${(0,words/* formatList */.ki)([params.type]
                .flat()
                .flatMap((types) => String(types).split(','))
                .map((type) => TYPE_WORDS[type] ?? 'null'), 'or')}`;
        case 'required':
        case 'dependencies':
        case 'dependentRequired':
            return 'is required, but is not set';
        case 'additionalProperties':
        case 'unevaluatedProperties':
        case 'propertyNames':
        case 'false schema':
            return `is not allowed.${(0,words/* didYouMean */.au)((0,words/* findClosestName */.YI)(params.additionalProperty ?? '', Object.keys(parentSchema?.properties ?? {})))}`.replace(/\.$/, '');
        case 'enum':
            return `must be ${(0,words/* formatCodeList */.bE)(params.allowedValues.map(format), 'or')}`;
        case 'const':
            return `must be ${(0,words/* code */.aY)(format(params.allowedValue))}`;
        case 'minimum':
        case 'maximum':
        case 'exclusiveMinimum':
        case 'exclusiveMaximum':
            return `must be ${{ '>=': 'at least', '<=': 'at most', '>': 'above', '<': 'below' }[params.comparison]} ${Number(params.limit)}`;
        case 'minLength':
        case 'maxLength':
            return `must have a length of ${bound}`;
        case 'minItems':
        case 'maxItems':
        case 'minProperties':
        case 'maxProperties':
            return `must have ${bound} ${params.limit === 1 ? 'entry' : 'entries'}`;
        case 'pattern':
            return `must match ${(0,words/* code */.aY)(params.pattern)}`;
        case 'format':
            return `must have the format ${(0,words/* code */.aY)(params.format)}`;
        case 'multipleOf':
            return `must be a multiple of ${Number(params.multipleOf)}`;
        case 'uniqueItems':
            return 'must not repeat an item';
        case 'anyOf':
        case 'oneOf':
            return params.passingSchemas
                ? 'must fit only one of the forms that it allows'
                : 'must fit one of the forms that it allows';
        default:
            return `must meet its ${(0,words/* code */.aY)(keyword)}`;
    }
}
function containsDeferred(value) {
    if (typeof value === 'string')
        return (0,expressions/* isDeferred */.uF)(value);
    return typeof value === 'object' && value !== null && Object.values(value).some(containsDeferred);
}
/** Whether the condition of an `if` may read a value that is known only at deployment. */
function readsDeferred(condition, value) {
    if (!(0,scopes_values/* isValueMap */.wj)(condition) ||
        !(0,scopes_values/* isValueMap */.wj)(value) ||
        Object.keys(condition).some((key) => !/^(properties|required|type)$/.test(key))) {
        return containsDeferred(value);
    }
    return Object.entries((0,scopes_values/* isValueMap */.wj)(condition.properties) ? condition.properties : {}).some(([key, inner]) => readsDeferred(inner, (0,coalesce/* getValueAtPath */.A6)(value, [key])));
}
function convertBigints(value) {
    if (Array.isArray(value))
        return value.map(convertBigints);
    if ((0,scopes_values/* isValueMap */.wj)(value))
        return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, convertBigints(child)]));
    return typeof value === 'bigint' ? Number(value) : value;
}

;// CONCATENATED MODULE: ./build/modules/helm/values/schema-check.js
// Validates the values of each scope against the `values.schema.json` of the chart and of its subcharts.












const getChartValidator = (0,collections/* memoize */.Bj)((chart) => (chart.schema?.trim() ? compileSchema(chart.schema) : undefined));
/** `isSampled` says that `scopes` are only some of the resource's scopes. */
function inspectSchemas(context, scopes, isSampled) {
    const charts = (0,chart_chart/* flattenCharts */.cN)(context.chart);
    const facts = { violations: [], remoteRefs: [], isSampled: false };
    if (!charts.some(({ schema }) => schema))
        return facts;
    try {
        facts.violations = findViolations(context, scopes, isSampled);
        const refs = charts.flatMap((chart) => getChartValidator(chart)?.remoteRefs ?? []);
        return { ...facts, remoteRefs: (0,collections/* unique */.Am)(refs.map((ref) => ref.split('#')[0])), isSampled };
    }
    catch (error) {
        if (error instanceof chart_chart/* ChartError */.DA)
            return { ...facts, failure: error.message };
        throw error;
    }
}
/** Returns each violation once, with the scopes in which it holds and the place that set the value. */
function findViolations(context, scopes, isSampled) {
    const { resource, trees, space, chart, secrets } = context;
    const errorsByValues = new Map();
    const occurrences = scopes.flatMap((scope) => {
        const applying = trees.filter(({ layer }) => (0,render/* layerApplies */.Sz)(layer, scope));
        if (applying.some(({ layer }) => layer.unread !== undefined))
            return [];
        const values = (0,render/* renderScope */.Ts)(trees, scope);
        const errors = (0,collections/* cached */.PO)(errorsByValues, (0,scopes_values/* canonicalize */.dw)(values), () => (0,coalesce/* resolveEnabledCharts */.hw)(chart, values).flatMap((installed) => {
            const validator = getChartValidator(installed.chart);
            return validator
                ? validateChartValues(installed, validator).map((error) => moveToTopGlobal(error, installed.path, values))
                : [];
        }));
        // A required key may be in the values that a customer must supply.
        const needsCustomerValues = applying.some(({ layer }) => layer.parameter && !layer.values);
        const merged = errors.length > 0 ? (0,render/* mergeScope */.TZ)(trees, scope) : new Map();
        return errors
            .filter(({ keyword }) => keyword !== 'required' || !needsCustomerValues)
            .map((error) => ({ scope, error, ...locateError(error, applying, merged, resource) }));
    });
    const winningScopes = isSampled && occurrences.length > 0
        ? new Map((0,winners/* resolveKnownLeaves */.Kv)(space, trees).map(({ leaf, set }) => [leaf, set]))
        : undefined;
    const groups = (0,collections/* groupBy */.$z)(occurrences, ({ error, at }) => JSON.stringify([error.path, error.requirement, at]));
    return [...groups.values()].map((group) => {
        const [{ error, at, write }] = group;
        const { path, keyword, requirement, actual } = error;
        // A literal that is invalid whatever the other values are is invalid wherever it wins, also outside the sample.
        const isLiteral = write?.kind === 'leaf' && write.slots.length === 0 && !error.conditional;
        const set = (isLiteral && winningScopes?.get(write)) || space.union(group.map(({ scope }) => space.singleton(scope)));
        const varies = group.some((other) => (0,scopes_values/* canonicalize */.dw)(other.error.actual) !== (0,scopes_values/* canonicalize */.dw)(actual));
        return {
            path,
            keyword,
            requirement,
            actual: actual === undefined || varies
                ? undefined
                : { value: actual, isSecret: isSecretScalar(actual, path, write, secrets), isFromSpec: write !== undefined },
            isTypeAssumed: keyword === 'type' && isBracedExpression(write),
            when: (0,when/* toWhen */.k)(space, set),
            at,
        };
    });
}
/** A subchart's `global` is a copy of the top-level one, so the value was set, or belongs, at the top level. */
function moveToTopGlobal(error, subchartPath, values) {
    const path = error.path.slice(subchartPath.length);
    const isCopy = path[0] === 'global' &&
        path.length > 1 &&
        ((0,coalesce/* getValueAtPath */.A6)(values, path) !== undefined || (0,coalesce/* getValueAtPath */.A6)(values, error.path) === undefined);
    return isCopy ? { ...error, path } : error;
}
/** Finds the last layer that sets the error's path, or else the nearest map above it. */
function locateError({ path, actual }, applying, merged, resource) {
    let [writes, depth, current] = [applying, 0, merged];
    for (const key of path) {
        current = current instanceof Map ? current.get(key) : undefined;
        if (current === undefined)
            break;
        writes = writes.flatMap((write) => (write.kind === 'branch' ? (write.children.get(key) ?? []) : []));
        depth++;
    }
    const write = writes.at(-1);
    if (!write?.entry)
        return { at: (0,helm_places/* locateChartField */.$U)(resource, 'chartName') };
    if (write.kind === 'branch')
        return { at: (0,helm_places/* locateLayerNode */.WU)(write), write: depth === path.length ? write : undefined };
    let [node, key] = [write.entry.value, write.entry.key];
    for (const step of path.slice(depth)) {
        const entry = node.kind === 'map' ? node.entries.get(step) : undefined;
        const inner = node.kind === 'list' ? node.items[Number(step)] : entry?.value;
        if (!inner)
            break;
        [node, key] = [inner, entry?.key];
    }
    const pointsAtValue = node.kind === 'scalar' && actual !== undefined && node.end > node.start;
    return { at: (0,helm_places/* locateLayerNode */.WU)(write, pointsAtValue ? node : (key ?? node)), write };
}
function isBracedExpression(write) {
    if (write?.kind !== 'leaf' || write.template.kind !== 'text')
        return false;
    return Boolean(write.template.whole) && (0,places/* getSpanText */.ac)(write.entry.value).includes('{{');
}
function isSecretScalar(value, path, write, secrets) {
    if (typeof value === 'object')
        return false;
    const leaf = write?.kind === 'leaf' ? write : undefined;
    const isIndex = (step = '') => /^\d+$/.test(step);
    // Inside a list, whether a value is secret can depend on its neighbours.
    if (leaf && path.some(isIndex) && (path.at(-1) === 'value' || isIndex(path.at(-1))))
        return true;
    return (0,secrets_mask/* maskValue */.QS)(value, path, secrets, (0,secrets_mask/* getMaskOptions */.l$)(leaf)) !== value;
}

;// CONCATENATED MODULE: ./build/modules/helm/values/templates/failures.js
// A partial evaluator. It runs a chart's templates on concrete values to predict where Helm fails, and treats whatever
// it does not model as unknown.





const MUTATORS = new Set(['set', 'unset', 'merge', 'mergeOverwrite']);
/** `root` tells which values the templates mutate. Failures found before the budget runs out are still valid. */
function findTemplateFailures(top, enabledCharts, root, budget) {
    // Before any template runs, Helm requires a map under each subchart's key, even if the subchart is disabled.
    const failures = top.dependencies.flatMap(({ key, chart }) => chart && !(0,scopes_values/* isValueMap */.wj)((0,scopes_values/* getChildValue */.UH)(enabledCharts[0]?.values, key) ?? {})
        ? [{ kind: 'field', path: [key], isCertain: true }]
        : []);
    runWithinBudget(() => {
        const state = { budget, root, templates: getNamedTemplates(top), callStack: new Set(), failures };
        for (const { chart, path, values } of enabledCharts) {
            const Template = { value: { BasePath: getTemplateBasePath(chart) } };
            const dot = { entries: new Map(Object.entries({ Values: fromValues(state, values, path), Template })) };
            for (const body of getEntryTemplates(chart))
                failures_callTemplate(state, body, dot, { unknownDepth: 0, causes: [] });
        }
    });
    return failures;
}
function fromValues(state, value, path) {
    spendSteps(state.budget, path.length);
    const keys = findKeyUsages(state.root, path);
    // An empty map does not stay empty if a template sets a key in it.
    const inner = (0,scopes_values/* isValueMap */.wj)(value) && !isTruthy({ value }) ? keys.flatMap(listChildUsages) : [];
    const isUnknown = (typeof value === 'string' && (0,expressions/* isDeferred */.uF)(value)) || [...keys, ...inner].some(({ altered }) => altered);
    return isUnknown ? undefined : { value, path };
}
function failures_callTemplate(state, body, dot, { unknownDepth, causes }) {
    if (state.callStack.has(body))
        return;
    state.callStack.add(body);
    failures_runBlock(state, body, { dot, variables: [{ name: '$', value: dot, unknownDepth }], unknownDepth, causes });
    state.callStack.delete(body);
}
function failures_runBlock(state, body, frame) {
    runInBlockScope(frame, () => {
        for (const statement of body)
            runNested(state.budget, () => failures_runStatement(state, statement, frame));
    });
}
function failures_runStatement(state, statement, frame) {
    if (statement.kind === 'print')
        failures_evaluate(state, statement.value, frame);
    else if (statement.kind !== 'text')
        runInBlockScope(frame, () => (statement.kind === 'range' ? failures_runRange : failures_runConditional)(state, statement, frame));
}
const enterUnknownBranch = (frame) => ({ ...frame, unknownDepth: frame.unknownDepth + 1 });
function failures_runConditional(state, { arms, elseBody }, start) {
    let frame = start;
    for (const { pipeline, setsDot, body } of arms) {
        const tested = failures_evaluate(state, pipeline, frame);
        const holds = isTruthy(tested);
        if (holds === undefined)
            frame = enterUnknownBranch(frame);
        const causes = [...frame.causes, ...getCauses(tested)];
        if (holds !== false)
            failures_runBlock(state, body, { ...frame, causes, ...(setsDot && { dot: tested, dotIsItem: false }) });
        if (holds)
            return;
    }
    failures_runBlock(state, elseBody, frame);
}
function failures_runRange(state, range, start) {
    const { names, declares, value, body } = splitRange(range);
    const collection = failures_evaluate(state, value, start);
    const items = getRangeItems(state, collection);
    const frame = items && !range.hasLoopExit ? start : enterUnknownBranch(start);
    for (const item of items ?? [undefined]) {
        spendSteps(state.budget, 1);
        // Whether a null stays in a map depends on the version of Helm.
        const mayBeGone = getConcrete(item) === null && (0,scopes_values/* isValueMap */.wj)(getConcrete(collection));
        runInBlockScope(frame, () => {
            for (const [index, name] of names.entries())
                failures_bind(state, frame, name, index === names.length - 1 ? item : undefined, declares);
            failures_runBlock(state, body, { ...(mayBeGone ? enterUnknownBranch(frame) : frame), dot: item, dotIsItem: true });
        });
    }
    if (!items?.length)
        failures_runBlock(state, range.elseBody, frame);
}
function getRangeItems(state, collection) {
    if (collection && 'items' in collection)
        return collection.items;
    const value = getConcrete(collection);
    if (Array.isArray(value))
        return value.map(fromData);
    if (typeof value !== 'object')
        return undefined;
    return Object.keys(value ?? {})
        .sort()
        .map((key) => failures_accessKey(state, collection, key));
}
const fromData = (value) => typeof value === 'string' && (0,expressions/* isDeferred */.uF)(value) ? undefined : { value };
const getConcrete = (result) => result && 'value' in result ? result.value : undefined;
function isTruthy(result) {
    const value = getConcrete(result);
    if (value === undefined)
        return result && 'entries' in result && result.entries.size > 0 ? true : undefined;
    return typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : Boolean(value);
}
function getCauses(result) {
    if (!result || !('value' in result))
        return [];
    return result.causes ?? (result.path && isTruthy(result) ? [result.path] : []);
}
function failures_bind(state, frame, name, value, declares) {
    const variable = declares ? undefined : findVariable(state.budget, frame.variables, name);
    if (variable)
        variable.value = variable.unknownDepth === frame.unknownDepth ? value : undefined;
    else
        frame.variables.push({ name, value, unknownDepth: frame.unknownDepth });
}
function failures_accessKey(state, from, key) {
    if (from && 'entries' in from)
        return from.entries.get(key);
    if (!from || !('value' in from) || !(0,scopes_values/* isValueMap */.wj)(from.value))
        return undefined;
    const value = (0,scopes_values/* getChildValue */.UH)(from.value, key);
    // A capitalized key may be a method of `.Values`, or a field of `.Template` that is not modelled.
    if (value === undefined && /^[A-Z]/.test(key))
        return undefined;
    return from.path ? fromValues(state, value ?? null, [...from.path, key]) : fromData(value ?? null);
}
/** Go lets a field chain start from nil, as in `(.a).b`, unless `range` produced it. A nil inside a chain fails. */
function readFields(state, { receiver, names }, start, frame) {
    const isItem = receiver.kind === 'variable' && frame.dotIsItem && receiver.name === '.';
    if (getConcrete(start) === null && !isItem)
        return { value: null };
    return names.reduce((from, name) => {
        if (from && 'value' in from && from.path && !(0,scopes_values/* isValueMap */.wj)(from.value))
            state.failures.push({ kind: 'field', path: from.path, isCertain: frame.unknownDepth === 0 });
        return failures_accessKey(state, from, name);
    }, start);
}
function failures_evaluate(state, expression, frame) {
    const evaluateNested = (operand, operandFrame = frame) => runNested(state.budget, () => failures_evaluate(state, operand, operandFrame));
    switch (expression.kind) {
        case 'literal':
            return { value: expression.value };
        case 'variable':
            return expression.name === '.' ? frame.dot : findVariable(state.budget, frame.variables, expression.name)?.value;
        case 'fields':
            return readFields(state, expression, evaluateNested(expression.receiver), frame);
        case 'method':
            for (const arg of expression.args)
                evaluateNested(arg);
            return undefined;
        case 'bind': {
            const value = evaluateNested(expression.value);
            failures_bind(state, frame, expression.names[0], value, expression.declares);
            return value;
        }
        case 'call':
            if (expression.name === 'fail')
                return recordFail(state, expression.args.at(-1), frame);
            return expression.name === 'and' || expression.name === 'or'
                ? shortCircuit(expression.args, expression.name === 'or', frame, evaluateNested)
                : applyBuiltin(state, expression.name, expression.args.map((arg) => evaluateNested(arg)), frame);
    }
}
function recordFail(state, message, { causes, unknownDepth }) {
    const reason = message?.kind === 'literal' ? String(message.value).trim() : undefined;
    spendSteps(state.budget, causes.length);
    for (const path of causes)
        state.failures.push({ kind: 'guard', path, isCertain: unknownDepth === 0, reason });
}
function shortCircuit(args, stopsAt, start, evaluateOperand) {
    let [frame, last] = [start, undefined];
    const causes = [];
    for (const arg of args) {
        last = evaluateOperand(arg, frame);
        causes.push(...getCauses(last));
        if (isTruthy(last) === stopsAt)
            break;
        if (isTruthy(last) === undefined)
            frame = enterUnknownBranch(frame);
    }
    if (frame !== start)
        return undefined;
    return last && 'value' in last ? { ...last, causes } : last;
}
function applyBuiltin(state, name, args, frame) {
    const [first, second] = args;
    const values = args.map(getConcrete);
    const [left, right] = values;
    const toBoolean = (value, causes = args.flatMap(getCauses)) => value === undefined ? undefined : { value, causes };
    const lookUp = (map, keys) => keys.reduce((from, key) => (typeof key === 'string' ? failures_accessKey(state, from, key) : undefined), map);
    if (MUTATORS.has(name) && first && 'entries' in first)
        if (name.endsWith('set') && typeof right === 'string')
            first.entries.delete(right);
        else
            first.entries.clear();
    switch (name) {
        case 'list':
            return { items: args };
        case 'include': {
            const bodies = (typeof left === 'string' && state.templates.get(left)) || [];
            for (const body of bodies)
                failures_callTemplate(state, body, second, bodies.length > 1 ? enterUnknownBranch(frame) : frame);
            return undefined;
        }
        case 'dict': {
            const keys = values.filter((_, index) => index % 2 === 0);
            return keys.every((key) => typeof key === 'string')
                ? { entries: new Map(keys.map((key, index) => [key, args[index * 2 + 1]])) }
                : undefined;
        }
        case 'not':
        case 'empty':
            return toBoolean(isTruthy(first) === undefined ? undefined : !isTruthy(first));
        case 'default':
            return isTruthy(second) === undefined ? undefined : isTruthy(second) ? second : first;
        case 'eq':
        case 'ne': {
            const comparable = args.length === 2 && typeof left === typeof right && /string|boolean/.test(typeof left);
            return toBoolean(comparable ? (left === right) === (name === 'eq') : undefined);
        }
        case 'index':
            return lookUp(first, values.slice(1));
        case 'get':
            return isTruthy(lookUp(first, [right])) ? lookUp(first, [right]) : undefined;
        case 'hasKey': {
            const child = lookUp(first, [right]);
            if (!child || !('value' in child) || !(0,scopes_values/* isValueMap */.wj)(left))
                return undefined;
            const has = Object.hasOwn(left, right);
            // Whether a null stays in a map depends on the version of Helm.
            return has && child.value === null ? undefined : toBoolean(has, has && child.path ? [child.path] : []);
        }
        case 'kindIs':
            return toBoolean(right === undefined || typeof right === 'number' ? undefined : left === getGoKind(right));
        default:
            return undefined;
    }
}
function getGoKind(value) {
    if (typeof value !== 'object')
        return typeof value === 'boolean' ? 'bool' : 'string';
    return value === null ? 'invalid' : Array.isArray(value) ? 'slice' : 'map';
}

;// CONCATENATED MODULE: ./build/modules/helm/values/template-check.js
// Finds values that make a template fail: a scalar or list whose fields are read, or a key that only leads to `fail`.












/** The evaluation budget for all scopes of a resource together. */
const template_check_MAX_STEPS = 10_000_000;
function inspectTemplateFailures(context, scopes) {
    const { chart, trees } = context;
    const { root } = getKnownKeys(chart);
    const suspects = trees.flatMap((layer) => findSuspects(layer, [root], []));
    const occurrences = new Map();
    const failuresByValues = new Map();
    const budget = { steps: template_check_MAX_STEPS, depth: 0 };
    for (const scope of suspects.length > 0 ? scopes : []) {
        const applying = trees.filter(({ layer }) => (0,render/* layerApplies */.Sz)(layer, scope));
        // A file that was not read, or a customer's values, may set anything.
        const isComplete = !applying.some(({ layer }) => layer.unread !== undefined || layer.parameter);
        const values = (0,render/* renderScope */.Ts)(trees, scope);
        for (const suspect of suspects) {
            const { kind, path, write } = suspect;
            const value = (0,coalesce/* getValueAtPath */.A6)(values, path);
            if (value === undefined || applying.map((layer) => findLayerNode(layer, path)).findLast(Boolean) !== write)
                continue;
            if (kind === 'field' && typeof value === 'string' && (0,expressions/* isDeferred */.uF)(value))
                continue;
            const failures = (0,collections/* cached */.PO)(failuresByValues, (0,scopes_values/* canonicalize */.dw)(values), () => budget.steps > 0
                ? findTemplateFailures(chart, (0,coalesce/* resolveEnabledCharts */.hw)(chart, values), root, Object.assign(budget, { depth: 0 }))
                : []).filter((failure) => failure.kind === kind && (0,scopes_values/* formatPath */.jV)(failure.path) === (0,scopes_values/* formatPath */.jV)(path));
            const certain = isComplete && reachesTemplatesAsIs(root, suspect, value)
                ? failures.find((failure) => failure.isCertain)
                : undefined;
            if (certain || (kind === 'field' && isMisshapen(chart, path, value, failures.length > 0)))
                (0,collections/* cached */.PO)(occurrences, suspect, () => []).push({ scope, value, isCertain: !!certain, reason: certain?.reason });
        }
    }
    return [...occurrences].map(([suspect, found]) => mergeOccurrences(context, suspect, found));
}
function reachesTemplatesAsIs(root, { path, write }, value) {
    // It is only an assumption that a `json` parameter yields a string.
    if (write.kind === 'leaf' && write.slots.length > 0 && typeof value === 'string')
        return false;
    // A library chart that is not packed may replace the value.
    return !path.some((_, depth) => findKeyUsages(root, path.slice(0, depth)).some(({ lost }) => lost));
}
function findSuspects({ children }, maps, parentPath) {
    return [...children].flatMap(([key, write]) => {
        const [usages, path] = [findChildUsages(maps, key), [...parentPath, key]];
        const suspects = [];
        if (usages.some(({ guarded }) => guarded) && !usages.some(({ read }) => read))
            suspects.push({ kind: 'guard', path, write });
        if (write.kind === 'leaf' && !(0,layer_trees/* isEmptyMap */.qm)(write) && hasFieldsRead(usages))
            suspects.push({ kind: 'field', path, write });
        return write.kind === 'branch' && usages.length > 0
            ? [...suspects, ...findSuspects(write, usages, path)]
            : suspects;
    });
}
function hasFieldsRead(maps) {
    return maps.some(({ top, children }) => top || [...children.values()].some(({ read, guarded }) => read || guarded));
}
function isMisshapen(chart, path, value, mayFail) {
    const usages = findKeyUsages(getKnownKeys(chart).root, path);
    // A null, `false` or `""` is the usual way to switch a map off.
    if (!value)
        return mayFail && !usages.some(({ tested }) => tested);
    if (mayFail)
        return true;
    const acceptsOtherTypes = usages.some(({ typeTested, whole, lost, each }) => typeTested || whole || lost || each);
    const fallback = (0,coalesce/* getValueAtPath */.A6)((0,coalesce/* getAllDefaults */.O_)(chart), path);
    return !Array.isArray(value) && !acceptsOtherTypes && (0,scopes_values/* isValueMap */.wj)(fallback) && Object.keys(fallback).length > 0;
}
/** If the failure is certain in some scopes, the fact covers only those. */
function mergeOccurrences({ chart, space }, { kind, path, write }, occurrences) {
    const certain = occurrences.filter(({ isCertain }) => isCertain);
    const reported = certain.length > 0 ? certain : occurrences;
    const { value, isCertain, reason } = reported[0];
    return {
        kind,
        path,
        isCertain,
        isNull: value === null,
        hasEnabledKey: typeof value === 'boolean' && (0,coalesce/* getValueAtPath */.A6)((0,coalesce/* getAllDefaults */.O_)(chart), [...path, 'enabled']) !== undefined,
        reason,
        when: (0,when/* toWhen */.k)(space, space.union(reported.map(({ scope }) => space.singleton(scope)))),
        at: (0,helm_places/* locateLayerNode */.WU)(write),
        valueAt: (0,helm_places/* locateLayerNode */.WU)(write, write.entry?.value),
    };
}

;// CONCATENATED MODULE: ./build/modules/helm/values/inspect.js







/** Collects the facts about a resource's values and its chart. It throws a `LimitError` if that reaches a limit. */
function inspectValues(context, baseChart) {
    const { chart, confidential, space } = context;
    const { scopes, all } = selectScopesToCheck(context);
    const schema = inspectSchemas(context, scopes, !all);
    const failures = inspectTemplateFailures(context, scopes);
    const { unknownKeys, unverifiedKeys } = inspectKeys(context, baseChart === chart ? undefined : baseChart, failures.map(({ path }) => path));
    // A schema violation takes precedence over other facts about the same key. It may point at the key or at its value.
    const violated = new Set(schema.violations.map(({ at }) => (0,places/* toPlaceKey */.Uo)(at)));
    const isViolated = (place) => violated.has((0,places/* toPlaceKey */.Uo)(place));
    return {
        chart: { name: chart.name, version: chart.version },
        confidential,
        matrix: (0,matrix/* toMatrixNames */.Xo)(space.matrix),
        missingSubcharts: (0,chart_chart/* flattenCharts */.cN)(chart).flatMap(({ dependencies }) => dependencies.filter((dependency) => !dependency.chart).map(({ key }) => key)),
        schema,
        templateFailures: failures.filter(({ at, valueAt }) => !isViolated(at) && !isViolated(valueAt)),
        unknownKeys: unknownKeys.filter(({ at }) => !isViolated(at)),
        unverifiedKeys: unverifiedKeys && !isViolated(unverifiedKeys.at) ? unverifiedKeys : undefined,
    };
}

;// CONCATENATED MODULE: ./build/modules/helm/load.js









/** Loads the chart of each resource, and renders it if manifests are asked for. */
async function load(request, { pairs }) {
    const { settings, pins = new Map(), helm, onProgress } = request;
    const options = { matrix: settings.matrix, pins, ignore: settings.ignore };
    const resources = await (0,loader/* loadCharts */.e)(pairs, request);
    const renderOptions = {
        ...options,
        cluster: settings,
        mask: settings.mask,
        compares: request.base !== undefined,
        helm,
        onProgress,
    };
    const manifests = settings.manifests
        ? await (await Promise.all(/* import() */[__webpack_require__.e(374), __webpack_require__.e(507)]).then(__webpack_require__.bind(__webpack_require__, 66507))).loadManifests(resources, renderOptions)
        : undefined;
    const byHead = new Map(resources.map((pair) => [pair.head, pair]));
    return {
        diff({ head, diff, isUnreadable }, secrets) {
            const pair = head && byHead.get(head);
            if (!pair)
                return diff;
            const withChart = addChartChanges(diff, pair, { ...options, secrets });
            return manifests && !isUnreadable ? manifests.diff(withChart, pair, secrets) : withChart;
        },
        inspect(side, { secrets }) {
            const problems = [];
            const targets = resources.flatMap((pair) => {
                const [resourceSide, loaded] = [pair[side], pair.charts?.[side]];
                if (!resourceSide || !loaded)
                    return [];
                const { resource } = resourceSide;
                if (loaded instanceof chart_chart/* ChartError */.DA) {
                    if (loaded.kind === 'limit')
                        problems.push({
                            ...(0,limit_exceeded/* createLimitProblem */.b)(resource, loaded.message),
                            ...(0,load_failure/* describeLoadFailure */.I)(resource, loaded),
                        });
                    return { resource, loadFailure: loaded };
                }
                const base = side === 'head' ? pair.charts?.base : undefined;
                return {
                    resource,
                    baseLoadFailure: base instanceof chart_chart/* ChartError */.DA ? base : undefined,
                    values: (0,helm_limits/* inspectWithinLimits */.S)(resource, problems, () => inspectValues(createChartContext(resourceSide, loaded, options, secrets), (0,chart_chart/* getLoadedChart */.QI)(base)?.chart)),
                    manifests: (0,helm_limits/* inspectWithinLimits */.S)(resource, problems, () => manifests?.inspect(pair, side, secrets)),
                };
            });
            return { targets: dropDuplicateFailures(targets), problems };
        },
    };
}


/***/ }),

/***/ 36050:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ runWithTimeout)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15536);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38977);



const CALL = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()');
const context = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)());
/** Interrupts synchronous work at the timeout, so any state that it was changing may be left inconsistent. */
function runWithTimeout(seconds, work) {
    try {
        return CALL.runInContext(Object.assign(context(), { work }), { timeout: seconds * 1000 });
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`it is past the limit of ${seconds} seconds`);
    }
}


/***/ })

};
