"use strict";
exports.id = 788;
exports.ids = [788];
exports.modules = {

/***/ 5451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fb: () => (/* binding */ ifLoaded),
/* harmony export */   LQ: () => (/* binding */ ChartFailure),
/* harmony export */   y_: () => (/* binding */ withSubcharts)
/* harmony export */ });
/** Why there is no chart. `missing` takes firm evidence: the repository answered, and does not have it. */
class ChartFailure extends Error {
    kind;
    constructor(message, kind = 'unchecked') {
        super(message);
        this.kind = kind;
    }
}
function ifLoaded(result) {
    return result instanceof ChartFailure ? undefined : result;
}
function withSubcharts(chart) {
    return [
        chart,
        ...chart.dependencies.flatMap((dependency) => (dependency.chart ? withSubcharts(dependency.chart) : [])),
    ];
}


/***/ }),

/***/ 8244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ underlay),
/* harmony export */   YK: () => (/* binding */ allDefaults),
/* harmony export */   ai: () => (/* binding */ install),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   zB: () => (/* binding */ withImports)
/* harmony export */ });
/* unused harmony export coalesce */
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5859);
/* harmony import */ var _spec_expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8613);
// How Helm puts a chart's defaults under the values that it is given.



function valueAt(value, path) {
    return path.reduce((current, key) => (Array.isArray(current) ? current[Number(key)] : (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(current, key)), value);
}
/**
 * The top chart and each subchart that is switched on, with the values that Helm checks it against. `inDoubt` says
 * whether to take those that only a deployment switches.
 */
function install(chart, given, inDoubt = false) {
    const everything = coalesce(chart, given, () => true);
    const stateOf = (dependency, path) => isEnabled(dependency, valueAt(everything, path), everything);
    const values = coalesce(chart, given, (dependency, path) => stateOf(dependency, path) !== false);
    const visit = (current, path) => {
        const own = valueAt(values, path);
        const below = current.dependencies.flatMap((dependency) => dependency.chart && (stateOf(dependency, path) ?? inDoubt)
            ? visit(dependency.chart, [...path, dependency.key])
            : []);
        return (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(own) ? [{ chart: current, path, values: own }, ...below] : [];
    };
    return visit(chart, []);
}
function coalesce(chart, given, isOn, path = []) {
    const subcharts = chart.dependencies.filter((dependency) => dependency.chart && isOn(dependency, path));
    const keys = new Set(subcharts.map(({ key }) => key));
    const values = new Map(Object.entries(underlay(given, withImports(chart, subcharts), (key) => keys.has(key))));
    // Helm copies a subchart's defaults into its parent's first, so a null among them deletes itself.
    for (const key of path.length > 0 ? Object.keys(chart.defaults) : [])
        if (values.get(key) === null)
            values.delete(key);
    for (const { key, chart: subchart } of subcharts) {
        const [own = {}, shared] = [values.get(key) ?? undefined, values.get('global')];
        if (!(0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(own) || !subchart)
            continue;
        const ownGlobal = (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(own, 'global');
        const global = typeof shared === 'string' && (0,_spec_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDeferred */ .uF)(shared)
            ? shared
            : underlay((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(shared) ? shared : {}, (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(ownGlobal) ? ownGlobal : {}, () => true, true);
        values.set(key, coalesce(subchart, { ...own, global }, isOn, [...path, key]));
    }
    return Object.fromEntries(values);
}
/**
 * `given` over `defaults`. A null deletes the default under it, and stays where there is none. For a subchart's key
 * nulls are kept, since they are meant for that chart's own defaults.
 */
function underlay(given, defaults, keepsNulls, keepAll = false) {
    const merged = new Map(Object.entries(given));
    for (const [key, fallback] of Object.entries(defaults)) {
        const own = merged.get(key);
        if (own === undefined)
            merged.set(key, fallback);
        else if (own === null && !keepAll)
            merged.delete(key);
        else if ((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(own) && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(fallback))
            merged.set(key, underlay(own, fallback, () => false, keepAll || keepsNulls(key)));
    }
    return Object.fromEntries(merged);
}
/** A chart's defaults, with what it imports from its subcharts under them. */
function withImports(chart, dependencies = chart.dependencies) {
    let { defaults } = chart;
    for (const { key, chart: subchart, imports } of dependencies) {
        const own = (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(chart.defaults, key);
        for (const { child, parent } of subchart ? imports : []) {
            const imported = valueAt(underlay((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(own) ? own : {}, withImports(subchart), () => true), child);
            if (!(0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(imported))
                continue;
            const placed = parent.reduceRight((value, step) => Object.fromEntries([[step, value]]), imported);
            defaults = underlay(defaults, placed, () => true, true);
        }
    }
    return defaults;
}
/** Undefined when a value known only at deployment decides. */
function isEnabled({ conditions, tags }, parent, top) {
    const isOpen = (value) => typeof value === 'string' && (0,_spec_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDeferred */ .uF)(value);
    const decisive = conditions
        .map((path) => valueAt(parent, path))
        .find((value) => typeof value === 'boolean' || isOpen(value));
    if (decisive !== undefined)
        return typeof decisive === 'boolean' ? decisive : undefined;
    const states = tags.map((tag) => valueAt(top, ['tags', tag]) ?? valueAt(parent, ['tags', tag]));
    if (states.includes(true))
        return true;
    return states.some(isOpen) ? undefined : !states.includes(false);
}
/** A chart's defaults with those of all its subcharts, switched on or not. */
const allDefaults = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => coalesce(chart, {}, () => true));


/***/ }),

/***/ 8491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ scopesToTry),
/* harmony export */   e: () => (/* binding */ subjectOf)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
/* harmony import */ var _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1220);
/* harmony import */ var _render_matrix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8664);
/* harmony import */ var _render_scopes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1320);
/* harmony import */ var _render_space_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(767);
/* harmony import */ var _render_stack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1969);
/* harmony import */ var _render_winners_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5845);







function subjectOf(version, loaded, narrowing, secrets) {
    const { spec, resource } = version;
    return {
        ...loaded,
        resource,
        stack: (0,_render_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .stackOf */ .US)(spec, resource),
        space: new _render_space_js__WEBPACK_IMPORTED_MODULE_4__/* .Space */ .$((0,_render_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .matrixOf */ .lQ)([version], narrowing)),
        secrets,
    };
}
/** Every scope, or when there are too many, a few in which each layer is seen. */
function scopesToTry({ space, stack }) {
    if ((0,_render_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .countScopes */ .h2)(space.matrix) <= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.listedScopes)
        return { scopes: (0,_render_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .listScopes */ .cV)(space.matrix), all: true };
    const sets = [_render_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .EVERYWHERE */ .Zh, ...stack.map(({ layer }) => space.of(layer))];
    const wins = (0,_render_winners_js__WEBPACK_IMPORTED_MODULE_6__/* .knownLeaves */ .kP)(space, stack).map(({ set }) => set);
    return {
        scopes: [...new Set([...sets, ...wins])]
            .filter((set) => set !== _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW)
            .slice(0, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.listedScopes)
            .map((set) => space.example(set)),
        all: false,
    };
}


/***/ }),

/***/ 5788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgeCharts: () => (/* binding */ judgeCharts)
});

// EXTERNAL MODULE: ./build/chart/chart.js
var chart_chart = __webpack_require__(5451);
// EXTERNAL MODULE: ./build/chart/subject.js
var chart_subject = __webpack_require__(8491);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/rules/rule.js
var rule = __webpack_require__(6616);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(2327);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(5152);
// EXTERNAL MODULE: ./build/render/diagram.js
var diagram = __webpack_require__(1220);
// EXTERNAL MODULE: ./build/render/template.js
var template = __webpack_require__(663);
// EXTERNAL MODULE: ./build/render/values.js
var render_values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/yaml/edits.js
var edits = __webpack_require__(8459);
// EXTERNAL MODULE: ./build/slips.js
var slips = __webpack_require__(5367);
;// CONCATENATED MODULE: ./build/judge/charts/keys.js
// The tree of what a chart does with each key of its values.

function newKeys(parent) {
    return { kind: 'keys', depth: parent ? parent.depth + 1 : 0, children: new Map(), computed: parent?.computed };
}
/** Makes the steps that are not there yet. */
function at(keys, path) {
    return path.reduce((node, key) => (0,collections/* cached */.PO)(node.children, key, () => newKeys(node)), keys);
}
/** All that speaks of a key in one of some maps: under its name, or under any. */
function below(maps, key) {
    return maps.flatMap(({ children, each }) => [children.get(key) ?? [], each ?? []].flat());
}
function childrenOf({ children, each }) {
    return [...children.values(), ...(each ? [each] : [])];
}
function find(root, path) {
    return path.reduce(below, [root]);
}
function isKnown(keys) {
    return Boolean(keys && (keys.hasDefault || keys.declared || keys.read));
}
function knownNames(maps) {
    return maps.flatMap(({ children }) => [...children].filter(([, child]) => isKnown(child)).map(([name]) => name));
}

;// CONCATENATED MODULE: ./build/judge/charts/kubernetes-maps.js
// Maps that charts hand to Kubernetes under their usual names. Their fields are fixed, whatever the defaults show.
/** By the end of a map's dotted path. */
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
/** Undefined for a map that is not one of these. */
function kubernetesFields(path) {
    const end = path.slice(-3).join('.');
    return FIELDS.find(([pattern]) => pattern.test(end))?.[1].split(/\s+/);
}
/** Any key is fine in such a map, but only with a string. Charts take a selector in that form too. */
function holdsStrings(map) {
    return /(annotations|labels|selector)$/i.test(map);
}

;// CONCATENATED MODULE: ./build/judge/charts/key-slips.js
// What a key was meant to be. In a map that takes any key only this can tell a slip, so there it takes firmer evidence.





const DEEPEST_HINT = 6;
/** These mean something else in each place. */
const COMMON_KEY = /^(enabled|create|type|name|port|key|value|path|host|user|size|labels|annotations)$/;
/** The fields of the map that holds a key, if it is one of Kubernetes. Its name says so, unless its defaults differ. */
function fixedFields({ path, maps }) {
    const fields = kubernetesFields(path.slice(0, -1));
    const passesOthers = maps.some(({ children }) => [...children].some(([name, { hasDefault, read }]) => hasDefault && !read && !fields?.includes(name)));
    return passesOthers ? undefined : fields;
}
/** The sibling of which a key can only be a misspelling. */
function misspelt(spot) {
    const { path, maps } = spot;
    const [key, above] = [path.at(-1), path.slice(0, -1)];
    if (kubernetesFields(above)?.includes(key))
        return undefined;
    // Environment variables come in both cases.
    const isOtherCase = (name) => name === key.toUpperCase() || (name === key.toLowerCase() && key === key.toUpperCase());
    const fields = holdsStrings(above.at(-1) ?? '') && mayBeString(spot.write) ? undefined : fixedFields(spot);
    const meant = [...knownNames(maps), ...(fields ?? [])].find((name) => (0,words/* ifObvious */.pH)(key, name) && (fields || ((0,slips/* surelyMeant */.A)(key, name) && !isOtherCase(name))));
    return meant === undefined ? undefined : [...above, meant];
}
/** The places one level further in where a key of that name has a default. */
function homesBelow({ path, write, maps }) {
    const key = path.at(-1);
    return maps
        .flatMap(({ children }) => [...children])
        .filter(([name, child]) => name !== 'global' && !child.top && child.children.get(key)?.hasDefault === kindOf(write))
        .map(([name]) => [...path.slice(0, -1), name, key]);
}
/** The place one level in or out where a key belongs. `passedOn` says that the map above is taken whole too. */
function misplaced(spot, passedOn) {
    const { path, write, maps, outer } = spot;
    const [key = '', map = ''] = path.toReversed();
    const hasField = (holder) => Boolean(kubernetesFields(holder)?.includes(key));
    if (hasField(path.slice(0, -1)))
        return undefined;
    const [inner] = homesBelow(spot);
    const fitsAbove = outer.some(({ children }) => children.get(key)?.hasDefault === kindOf(write));
    const above = fitsAbove && map !== 'global' && !maps.some(({ top }) => top) ? [...path.slice(0, -2), key] : undefined;
    // A single word, as `image` or `service`, is as likely a key of whatever the map is passed to.
    const isDistinct = /[a-z][A-Z]/.test(key);
    if (holdsStrings(map) && !passedOn)
        return !mayBeString(write) || (isDistinct && !/labels$/i.test(map)) ? above : undefined;
    const holders = fixedFields(spot)?.map((field) => [...path.slice(0, -1), field]);
    if (holders && !holdsStrings(map))
        return inner ?? above ?? [...holders, path.slice(0, -2)].find(hasField)?.concat(key);
    // In a map of like entries any name will do.
    if (COMMON_KEY.test(key) || maps.some(({ each }) => each?.children.size))
        return undefined;
    if (inner && (isDistinct || kindOf(write) !== 'map'))
        return inner;
    // A chart and the program that it configures often share names, so only a move within the program's map counts.
    return passedOn && isDistinct && knownNames(maps).length > 0 ? above : undefined;
}
function mayBeString(write) {
    if (write.kind === 'branch')
        return false;
    const { template } = write;
    return template.kind === 'text' || (template.kind === 'literal' && typeof template.value === 'string');
}
function kindOf(write) {
    const kind = write.kind === 'branch' ? 'map' : write.template.kind;
    return kind === 'map' || kind === 'list' ? kind : 'scalar';
}
const pathsByLastKey = (0,collections/* memoize */.Bj)((root) => {
    const paths = new Map();
    const visit = (keys, path) => {
        for (const [key, child] of path.length < DEEPEST_HINT ? keys.children : []) {
            if ((key === 'global' && path.length > 0) || !isKnown(child))
                continue;
            paths.set(key, [...(paths.get(key) ?? []).slice(0, 1), [...path, key]]);
            visit(child, [...path, key]);
        }
    };
    visit(root, []);
    return paths;
});
/** The one other place where the chart has a key of that name. */
function elsewhere(root, key) {
    const [only, another] = pathsByLastKey(root).get(key) ?? [];
    return another || COMMON_KEY.test(key) ? undefined : only;
}

// EXTERNAL MODULE: ./build/chart/coalesce.js
var coalesce = __webpack_require__(8244);
;// CONCATENATED MODULE: ./build/judge/charts/templates/syntax.js
// Go's template syntax, read leniently: to refuse a broken template is Helm's job.
/** Thrown where templates nest or run past what is worth following. */
class TooIntricate extends Error {
}
const DEEPEST_NESTING = 100;
const MOST_TOKENS = 1_000_000;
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
    for (const piece of piecesOf(source)) {
        const top = open.at(-1);
        const body = top?.body ?? parsed.body;
        if (typeof piece === 'string') {
            body.push({ kind: 'text', text: piece });
            continue;
        }
        const [word, second] = piece.map(({ text }) => text);
        const armFrom = (start) => ({
            test: readPipeline(piece.slice(start + 1).reverse(), 0),
            movesDot: piece[start]?.text !== 'if',
            body: [],
        });
        if (word === 'if' || word === 'with' || word === 'range') {
            const arm = armFrom(0);
            const control = { kind: word, arms: [arm], otherwise: [] };
            body.push(control);
            open.push({ body: arm.body, control });
        }
        else if (word === 'else') {
            const arm = second ? armFrom(1) : undefined;
            if (arm)
                top?.control?.arms.push(arm);
            if (top?.control)
                top.body = arm?.body ?? top.control.otherwise;
        }
        else if (word === 'end')
            open.pop();
        else if (word === 'break' || word === 'continue') {
            const loop = open.findLast(({ control }) => control?.kind === 'range')?.control;
            if (loop)
                loop.exits = true;
        }
        else if (word === 'define' || word === 'template' || word === 'block') {
            const name = unquote(second ?? '');
            const args = [{ kind: 'literal', value: name }, readPipeline(piece.slice(2).reverse(), 0)];
            if (word !== 'define')
                body.push({ kind: 'print', value: { kind: 'call', name: 'include', args } });
            if (word === 'template')
                continue;
            const defined = [];
            parsed.defines.push([name, defined]);
            open.push({ body: defined });
        }
        else
            body.push({ kind: 'print', value: readPipeline(piece.reverse(), 0) });
        if (open.length > DEEPEST_NESTING)
            throw new TooIntricate();
    }
    return parsed;
}
/** The text between actions, and the tokens of each action. Comments are dropped. */
function* piecesOf(source) {
    let [at, trims, count] = [0, false, 0];
    const find = (text, from) => {
        const found = source.indexOf(text, from);
        return found < 0 ? source.length : found;
    };
    while (at < source.length) {
        const start = find('{{', at);
        const trimsBefore = /^-\s/.test(source.slice(start + 2, start + 4));
        const raw = trims ? source.slice(at, start).trimStart() : source.slice(at, start);
        const text = trimsBefore ? raw.trimEnd() : raw;
        if (text)
            yield text;
        at = start + (trimsBefore ? 4 : 2);
        if (source.startsWith('/*', at))
            at = find('*/', at + 2) + 2;
        const tokens = [];
        for (let attached = false; at < source.length;) {
            if (++count > MOST_TOKENS)
                throw new TooIntricate();
            const token = tokenAt(source, at);
            at += token.length;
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
function tokenAt(source, start) {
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
    return inner.replace(/\\(?:(?:x|u00)([\da-f]{2})|(.))/gis, (_, hex, one) => hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[one] ?? one));
}
/** `rest` has the next token last. */
function readPipeline(rest, outerDepth) {
    const ahead = (count) => rest.at(-1 - count)?.text ?? '';
    const names = ahead(1) === ',' ? [ahead(0), ahead(2)] : [ahead(0)];
    const operator = ahead(names.length * 2 - 1);
    const binds = ahead(0).startsWith('$') && (operator === ':=' || operator === '=');
    if (binds)
        rest.length -= names.length * 2;
    let [piped, depth] = [[], outerDepth];
    do {
        if (++depth > DEEPEST_NESTING)
            throw new TooIntricate();
        const operands = [];
        while (rest.length > 0 && ahead(0) !== '|' && ahead(0) !== ')')
            operands.push(readOperand(rest, depth));
        piped = [commandOf([...operands, ...piped])];
    } while (rest.pop()?.text === '|');
    const value = piped[0];
    return binds ? { kind: 'bind', names, declares: operator === ':=', value } : value;
}
function commandOf([head = { kind: 'literal', value: null }, ...args]) {
    if (args.length === 0)
        return head;
    if (head.kind === 'call' && head.args.length === 0)
        return { ...head, args };
    if (head.kind !== 'fields')
        return { kind: 'call', name: '', args: [head, ...args] };
    return { kind: 'method', of: { ...head, names: head.names.slice(0, -1) }, name: head.names.at(-1), args };
}
function readOperand(rest, depth) {
    const { text } = rest.pop();
    const isField = (token) => token.length > 1 && token.startsWith('.');
    const names = isField(text) ? [text.slice(1)] : [];
    const of = text === '(' ? readPipeline(rest, depth) : termOf(isField(text) ? '.' : text);
    for (let next = rest.at(-1); next?.attached && isField(next.text); next = rest.at(-1))
        names.push(rest.pop().text.slice(1));
    if (names.length === 0)
        return of;
    // `(.).a` lets a nil pass where `.a` may not, so the brackets stay as a step of their own.
    return { kind: 'fields', of: text === '(' ? { kind: 'fields', of, names: [] } : of, names };
}
function termOf(text) {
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

;// CONCATENATED MODULE: ./build/judge/charts/templates/program.js
// The templates that Helm runs for a chart, and those that they can call.



const DEEPEST_RUN = 400;
function templateTexts({ files }) {
    return [...files].flatMap(([path, content]) => (path.startsWith('templates/') ? [[path, content.toString()]] : []));
}
const parsedFiles = (0,collections/* memoize */.Bj)((chart) => templateTexts(chart).map(([path, text]) => [path, parseTemplate(text)]));
/** A file whose name starts with `_` only defines templates, and so does all of a library. */
function entriesOf(chart) {
    return chart.library ? [] : parsedFiles(chart).flatMap(([path, { body }]) => (/\/_[^/]*$/.test(path) ? [] : [body]));
}
function basePathOf(chart) {
    return `${chart.name}/templates`;
}
/** What `include` can name: each `define` of any chart in the tree, and each file. A name may be defined many times. */
const namedTemplates = (0,collections/* memoize */.Bj)((top) => {
    const named = new Map();
    for (const chart of new Set((0,chart_chart/* withSubcharts */.y_)(top)))
        for (const [path, { body, defines }] of parsedFiles(chart))
            [[`${chart.name}/${path}`, body], ...defines].forEach(([name, statements], index) => {
                // Many subcharts bring the same library.
                const origin = [chart.name, chart.version, path, index, chart.files.get(path)?.length].join();
                (0,collections/* cached */.PO)(named, name, () => new Map()).set(origin, statements);
            });
    return new Map([...named].map(([name, bodies]) => [name, [...bodies.values()]]));
});
function spend(budget, steps) {
    budget.steps -= steps;
    if (budget.steps < 0)
        throw new TooIntricate();
}
function deeper(budget, run) {
    spend(budget, 1);
    if (++budget.depth > DEEPEST_RUN)
        throw new TooIntricate();
    const result = run();
    budget.depth--;
    return result;
}
/** False if the run was cut short. */
function finishes(run) {
    try {
        run();
        return true;
    }
    catch (error) {
        if (error instanceof TooIntricate)
            return false;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/judge/charts/templates/things.js
// What an expression of a template may stand for, whatever the values are.



const GAP = '\0';
const UNKNOWN = [GAP];
const MOST_TEXTS = 48;
const LONGEST_TEXT = 160;
const DEEPEST_KEY = 40;
const isText = (thing) => typeof thing === 'string';
const isExact = (thing) => isText(thing) && !thing.includes(GAP);
function only(kind, things) {
    return things.filter((thing) => !isText(thing) && thing.kind === kind);
}
function anyOf(trace, choices) {
    if (choices.length === 1)
        return choices[0];
    const all = new Set();
    for (const choice of choices) {
        spend(trace, choice.length);
        for (const thing of choice)
            all.add(thing);
    }
    const things = [...all];
    return things.filter(isText).length > MOST_TEXTS ? [GAP, ...things.filter((thing) => !isText(thing))] : things;
}
const dictOf = (entries, bases = []) => ({
    kind: 'dict',
    entries: new Map(entries),
    bases,
});
const listOf = (items, exact) => [{ kind: 'list', items, exact }];
const originOf = (0,collections/* memoize */.Bj)((from) => ({ kind: 'origin', from }));
function sourceIn(trace, text) {
    return text.includes('{{') ? [(0,collections/* cached */.PO)(trace.sources, text, () => ({ kind: 'origin', from: text }))] : [];
}
/** The texts that some things may print as. */
function textsOf(things) {
    const texts = things.filter(isText);
    const hasOthers = things.some((thing) => !isText(thing) && thing.kind !== 'origin');
    return texts.length === 0 || (hasOthers && !texts.includes(GAP)) ? [...texts, GAP] : texts;
}
/** Only short texts of one line are kept, since only those name keys, templates and files. */
function joinTexts(trace, parts) {
    let texts = [''];
    for (const part of parts) {
        const ends = textsOf(part);
        spend(trace, ends.length * texts.length);
        if (ends.length * texts.length > MOST_TEXTS)
            return [GAP];
        texts = (0,collections/* unique */.Am)(texts.flatMap((start) => ends.map((end) => start + end)));
        if (texts.some((text) => text.length > LONGEST_TEXT || text.includes('\n')))
            return [GAP];
    }
    return texts;
}
function fits(pattern, text) {
    const [first = '', ...others] = pattern.split(GAP);
    const last = others.pop();
    if (last === undefined)
        return pattern === text;
    let reached = first.length;
    for (const part of others) {
        const found = text.indexOf(part, reached);
        if (found < 0)
            return false;
        reached = found + part.length;
    }
    return text.startsWith(first) && text.slice(reached).endsWith(last);
}
/** The things with all that was merged into them. */
function withBases(trace, things) {
    if (only('dict', things).every(({ bases }) => bases.length === 0))
        return things;
    return closure(trace, things, (thing) => (thing.kind === 'dict' ? thing.bases : []));
}
/** The things with all that they hold. */
function contentsOf(trace, things, entersContexts = true) {
    return closure(trace, things, (thing) => {
        if (thing.kind === 'list')
            return thing.items.flat();
        if (thing.kind !== 'dict' || (thing.isContext && !entersContexts))
            return [];
        return [...thing.bases, ...[...thing.entries.values()].flat()];
    });
}
function closure(trace, things, next) {
    const found = new Set(things);
    for (const thing of found) {
        const more = isText(thing) ? [] : next(thing);
        spend(trace, more.length);
        for (const one of more)
            found.add(one);
    }
    return [...found];
}
/** Notes that all of some things is used, and gives what the result is made from. */
function consume(trace, things, how = 'whole', entersContexts = true) {
    const contents = contentsOf(trace, things, entersContexts);
    const used = only('keys', contents);
    if (!trace.guarding)
        for (const keys of used)
            keys[how] = true;
    const files = only('files', things).flatMap((one) => sourcesOf(trace, one, [one.pattern]));
    return [...used.map(originOf), ...only('origin', contents), ...files];
}
function note(trace, things, fact) {
    for (const keys of only('keys', withBases(trace, things)))
        keys[fact] = true;
}
/** What is under a key. A key with a gap may be any. */
function fieldOf(trace, things, key) {
    const isAny = key.includes(GAP);
    const found = withBases(trace, things).map((thing) => {
        if (isText(thing))
            return thing.includes(GAP) ? UNKNOWN : [];
        switch (thing.kind) {
            case 'keys':
                return stepInto(trace, thing, key);
            case 'dict':
                return isAny
                    ? anyOf(trace, [...thing.entries.values()])
                    : [...(thing.entries.get(key) ?? []), ...(thing.entries.get(GAP) ?? [])];
            case 'list':
                // `split` names its parts `_0`, `_1` and so on.
                return thing.exact && !isAny ? (thing.items[Number(key.replace(/^_/, ''))] ?? []) : anyOf(trace, thing.items);
            case 'files':
                return [GAP, ...sourcesOf(trace, thing, [isAny || /^As[A-Z]/.test(key) ? thing.pattern : key])];
            default:
                trace.looseFields.add(key);
                return [GAP, thing];
        }
    });
    spend(trace, found.length);
    return anyOf(trace, found);
}
function stepInto(trace, keys, key) {
    if (key === 'AsMap')
        return [keys];
    if (keys.depth >= DEEPEST_KEY || (keys.top && key === 'YAML'))
        return [GAP, ...consume(trace, [keys])];
    // A number is mostly a position in a list.
    const isAny = key.includes(GAP) || /^\d+$/.test(key);
    if (isAny)
        keys.each ??= { ...newKeys(keys), computed: keys.computed || keys.top };
    const child = isAny ? keys.each : at(keys, [key]);
    child[trace.guarding ? 'guarded' : 'read'] = true;
    return [child];
}
function pathsOf(trace, { chart }, patterns) {
    spend(trace, chart.files.size * patterns.length);
    return [...chart.files.keys()].filter((path) => !/^(templates\/|charts\/|values\.yaml$|values\.schema\.json$)/.test(path) &&
        patterns.some((pattern) => fits(pattern, path)));
}
const textOfFile = (0,collections/* memoize */.Bj)((content) => (content.includes('{{') ? content.toString() : ''));
function sourcesOf(trace, files, patterns) {
    return pathsOf(trace, files, patterns).flatMap((path) => sourceIn(trace, textOfFile(files.chart.files.get(path))));
}

;// CONCATENATED MODULE: ./build/judge/charts/templates/functions.js
// What Helm's functions do with the things that they are given. One that is not listed uses all of each.


const opaque = (trace, args) => [GAP, ...consume(trace, anyOf(trace, args))];
const lookUp = (trace, [map = [], ...keys]) => keys.reduce((things, key) => anyOf(trace, textsOf(key).map((text) => fieldOf(trace, things, text))), map);
const choose = (trace, args) => {
    const choices = anyOf(trace, args);
    note(trace, choices, 'tested');
    return choices;
};
const asks = (fact) => (trace, args) => {
    note(trace, anyOf(trace, args), fact);
    return UNKNOWN;
};
const itemsOf = (trace, things = []) => fieldOf(trace, things, GAP);
const sameItems = (trace, [list]) => listOf([itemsOf(trace, list)], false);
const copy = (trace, [things = []]) => {
    const maps = [...only('keys', things), ...only('dict', things)];
    return maps.length > 0
        ? anyOf(trace, [[dictOf([], maps)], things.filter((one) => !maps.includes(one))])
        : things;
};
const makeDict = (trace, args) => {
    const made = [dictOf([])];
    for (let index = 0; index < args.length; index += 2)
        store(trace, made, args[index] ?? [], args[index + 1] ?? []);
    return made;
};
function store(trace, maps, key, value) {
    for (const { entries } of only('dict', maps))
        for (const name of textsOf(key).map((text) => (isExact(text) ? text : GAP)))
            entries.set(name, anyOf(trace, [entries.get(name) ?? [], value]));
}
/** What is written into the values or into `$` can be read in any other file, before or after this one. */
function share(trace, maps, value) {
    trace.changes++;
    if (only('keys', maps).length === 0 && !only('dict', maps).some(({ isContext }) => isContext))
        return;
    for (const how of ['whole', 'lost'])
        consume(trace, value, how, false);
}
const set = (trace, [maps = [], key = [], value = []]) => {
    store(trace, maps, key, value);
    share(trace, maps, value);
    const shared = [...only('keys', maps), ...only('dict', maps).filter(({ isContext }) => isContext)];
    note(trace, lookUp(trace, [shared, key]), 'altered');
    return maps;
};
const merge = (trace, [target = [], ...others]) => {
    const added = anyOf(trace, others);
    const dicts = only('dict', target);
    for (const dict of dicts)
        dict.bases = anyOf(trace, [dict.bases, added]);
    share(trace, target, added);
    // Maps inside are merged in place too.
    const inner = dicts.flatMap(({ entries }) => [...entries.values()].flat());
    note(trace, only('keys', [...target, ...inner]), 'altered');
    return dicts.length === target.length && dicts.length > 0 ? target : anyOf(trace, [target, added]);
};
const printed = (trace, parts, args) => [
    ...joinTexts(trace, parts),
    ...consume(trace, anyOf(trace, args)),
];
const printf = (trace, args) => {
    const [formats = [], ...values] = args;
    const fill = (format) => format.split(/(%.)/).map((part, index) => {
        if (index % 2 === 0)
            return [part];
        return /%[svd]/.test(part) ? (values[(index - 1) / 2] ?? UNKNOWN) : UNKNOWN;
    });
    const texts = textsOf(formats).map((format) => isExact(format) && !/%[^a-z]/.test(format) ? joinTexts(trace, fill(format)) : UNKNOWN);
    return anyOf(trace, [...texts, consume(trace, anyOf(trace, args))]);
};
/** A function of its last argument, whose others are plain texts. */
const onText = (compute) => (trace, args) => {
    const options = args.slice(0, -1).map(textsOf);
    if (!options.every((texts) => texts.length === 1 && texts.every(isExact)))
        return opaque(trace, args);
    const results = textsOf(args.at(-1) ?? []).map((text) => {
        spend(trace, text.length * (1 + options.flat().join('').length));
        return isExact(text) ? compute(text, ...options.flat().slice(0, 2)) : UNKNOWN;
    });
    return anyOf(trace, [...results, consume(trace, anyOf(trace, args))]);
};
const EFFECTS = [
    ['index get', lookUp],
    ['dig', (trace, args) => anyOf(trace, [lookUp(trace, [args.at(-1) ?? [], ...args.slice(0, -2)]), args.at(-2) ?? []])],
    ['hasKey', (trace, args) => asks('tested')(trace, [lookUp(trace, args)])],
    ['pluck', (trace, [key = [], ...maps]) => listOf([lookUp(trace, [anyOf(trace, maps), key])], false)],
    [
        'pick',
        (trace, [map = [], ...keys]) => makeDict(trace, keys.flatMap((key) => [key, lookUp(trace, [map, key])])),
    ],
    [
        'omit',
        (trace, [map = [], ...keys]) => {
            for (const key of keys.flat().filter(isExact))
                fieldOf(trace, map, key);
            return copy(trace, [map]);
        },
    ],
    ['default coalesce and or', choose],
    ['required', (trace, args) => choose(trace, args.slice(1))],
    [
        'ternary',
        (trace, args) => {
            choose(trace, args.slice(2));
            return anyOf(trace, args.slice(0, 2));
        },
    ],
    ['not empty eq ne all any', asks('tested')],
    ['kindIs kindOf typeIs typeIsLike typeOf', asks('typeTested')],
    ['dict', makeDict],
    ['set unset', set],
    ['merge mergeOverwrite', merge],
    ['deepCopy', copy],
    ['list tuple', (_, args) => listOf(args, true)],
    ['append push prepend', (trace, [list, item = []]) => listOf([anyOf(trace, [itemsOf(trace, list), item])], false)],
    ['concat', (trace, args) => sameItems(trace, [anyOf(trace, args)])],
    ['values rest initial reverse uniq compact without slice', sameItems],
    ['first', (trace, [list = []]) => fieldOf(trace, list, '0')],
    ['last', (trace, [list]) => itemsOf(trace, list)],
    [
        'keys len',
        (trace, args) => {
            itemsOf(trace, only('keys', withBases(trace, anyOf(trace, args))));
            return UNKNOWN;
        },
    ],
    ['print toString', (trace, args) => printed(trace, args, args)],
    ['printf', printf],
    ['lower', onText((text) => [text.toLowerCase()])],
    ['replace', onText((text, old = '', put = '') => (old ? [text.replaceAll(old, () => put)] : UNKNOWN))],
    ['untitle', onText((text) => [text.replace(/(?<!\S)\S/g, (first) => first.toLowerCase())])],
    [
        'camelcase',
        onText((text) => /^[a-z]+(_[a-z]+)*$/.test(text)
            ? [text.replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase())]
            : UNKNOWN),
    ],
    ['trim', onText((text) => [text.trim()])],
    [
        'split splitList',
        onText((text, separator = '') => listOf(text.split(separator).map((part) => [part]), true)),
    ],
];
const EFFECT_BY_NAME = new Map(EFFECTS.flatMap(([names, effect]) => names.split(' ').map((name) => [name, effect])));
function applyFunction(trace, name, args) {
    return (EFFECT_BY_NAME.get(name) ?? opaque)(trace, args);
}
function applyMethod(trace, receiver, name, args) {
    const patterns = textsOf(args[0] ?? []);
    const ofFiles = only('files', receiver).flatMap((files) => {
        if (name !== 'Glob')
            return sourcesOf(trace, files, patterns);
        // Everything from the first wildcard to the last is taken as one gap, which can only match more.
        return patterns.map((glob) => ({ ...files, pattern: glob.replace(/[*?[{\\](.*[*?\]}])?/s, GAP) }));
    });
    return anyOf(trace, [opaque(trace, args), ofFiles, consume(trace, only('keys', receiver), 'lost')]);
}

;// CONCATENATED MODULE: ./build/judge/charts/templates/guards.js
// A guard is a test whose only outcome is `fail`, as charts keep for a key that they have given up.
const LOOKUPS = new Set(['hasKey', 'index', 'get', 'dig']);
function leadsToFail(body) {
    const acting = body.filter((statement) => statement.kind !== 'text' || statement.text.trim() !== '');
    const isGuard = (statement) => (statement.kind === 'if' || statement.kind === 'with') &&
        statement.otherwise.length === 0 &&
        statement.arms.every((arm) => leadsToFail(arm.body));
    return acting.some(isFail) || (acting.length > 0 && acting.every(isGuard));
}
function isFail(statement) {
    if (statement.kind !== 'print')
        return false;
    const value = statement.value.kind === 'bind' ? statement.value.value : statement.value;
    return value.kind === 'call' && value.name === 'fail';
}
/**
 * The parts of a test, each with whether it asks for a key to be set. In `if not .Values.accepted` the key averts the
 * failure, so it has an effect.
 */
function partsOfTest(test, wanted = true) {
    if (test.kind === 'call' && ['and', 'or', 'not', 'empty'].includes(test.name))
        return test.args.flatMap((arg) => partsOfTest(arg, test.name === 'and' || test.name === 'or' ? wanted : !wanted));
    return [
        { part: test, asksIfSet: wanted && (test.kind === 'fields' || (test.kind === 'call' && LOOKUPS.has(test.name))) },
    ];
}

;// CONCATENATED MODULE: ./build/judge/charts/templates/trace.js
// Runs a chart's templates down every branch, with no values, and notes what they do with each key.









/** A large chart takes about half a million. */
const MOST_STEPS = 4_000_000;
const TPL_ROUNDS = 4;
/**
 * Marks the keys under `root`. `defaults` count where they reach `tpl`, and all of `given` is taken to. Gives the fields
 * that are read from something unknown, or nothing if the templates could not be followed to their end.
 */
function traceChart(chart, root, defaults, given) {
    const looseFields = new Set();
    const finished = finishes(() => {
        const run = {
            steps: MOST_STEPS,
            depth: 0,
            looseFields,
            guarding: false,
            changes: 0,
            sources: new Map(),
            named: new Map(namedTemplates(chart)),
            lacksCharts: (0,chart_chart/* withSubcharts */.y_)(chart).some(({ dependencies }) => dependencies.some((one) => !one.chart)),
            active: [],
            results: new Map(),
            parsed: new Map(),
            rendered: new Map(),
        };
        const contexts = new Map();
        runChart(run, chart, root, contexts);
        const runTexts = (value, places, outer, always) => {
            // A value that is lost may reach `tpl` unseen.
            const assumed = always || places.some(({ lost }) => lost);
            const own = places.map((keys) => run.rendered.get(keys) ?? []);
            const dot = anyOf(run, [outer, ...own, always ? places.flatMap((keys) => contexts.get(keys) ?? []) : []]);
            const inner = assumed && dot.length === 0 ? [...contexts.values()] : dot;
            if (typeof value === 'string' && value.includes('{{'))
                for (const one of inner)
                    runText(run, value, [one]);
            for (const [key, child] of Array.isArray(value) || (0,render_values/* isValueMap */.wj)(value) ? Object.entries(value) : []) {
                runTexts(child, below(places, key), inner, always);
                if (key.includes('{{'))
                    runTexts(key, [], inner, always);
            }
        };
        // One value's text can pass another to `tpl`.
        for (let [round, seen] = [0, -1]; round < TPL_ROUNDS && seen !== run.rendered.size; round++) {
            seen = run.rendered.size;
            for (const value of defaults)
                runTexts(value, [root], [], false);
            for (const value of given)
                runTexts(value, [root], [], true);
        }
    });
    return finished ? looseFields : undefined;
}
function runChart(run, chart, values, contexts) {
    const subcharts = chart.dependencies.flatMap(({ key, chart: subchart }) => subchart ? [[key, [runChart(run, subchart, at(values, [key]), contexts)]]] : []);
    const fields = Object.entries({
        Values: [values],
        Files: [{ kind: 'files', chart, pattern: GAP }],
        Subcharts: [dictOf(subcharts)],
        Template: [dictOf(Object.entries({ BasePath: [basePathOf(chart)], Name: UNKNOWN }))],
        Chart: UNKNOWN,
        Release: UNKNOWN,
        Capabilities: UNKNOWN,
    });
    const context = { ...dictOf(fields), isContext: true };
    contexts.set(values, context);
    for (const body of entriesOf(chart))
        call(run, body, [context]);
    return context;
}
function call(run, body, dot) {
    // A recursion may go to any depth of what it is given.
    if (run.active.filter((one) => one === body).length > 1)
        return [GAP, ...consume(run, dot, 'whole', false)];
    const compute = () => {
        run.active.push(body);
        const output = runBlock(run, body, { dot, variables: [{ name: '$', value: dot }], looping: false });
        run.active.pop();
        return output;
    };
    const [context] = only('dict', dot);
    if (dot.length > 1 || !context?.isContext || run.guarding)
        return compute();
    // With `$` a template does the same each time, also when it calls itself.
    const results = (0,collections/* cached */.PO)(run.results, body, () => new Map());
    if (!results.has(context))
        results.set(context, UNKNOWN).set(context, compute());
    return results.get(context);
}
function runText(run, text, dot) {
    const body = (0,collections/* cached */.PO)(run.parsed, text, () => {
        const parsed = parseTemplate(text);
        for (const [name, defined] of parsed.defines)
            run.named.set(name, [...(run.named.get(name) ?? []), defined]);
        return parsed.body;
    });
    return call(run, body, dot);
}
/** Gives what the block may print. */
function runBlock(run, body, frame) {
    const declared = frame.variables.length;
    const parts = body.map((statement) => deeper(run, () => runStatement(run, statement, frame)));
    frame.variables.length = declared;
    return anyOf(run, [joinTexts(run, parts), ...parts.map((part) => only('origin', part))]);
}
function runStatement(run, statement, frame) {
    if (statement.kind === 'text')
        return [statement.text];
    if (statement.kind === 'print') {
        const value = evaluate(run, statement.value, frame);
        return statement.value.kind === 'bind' ? [''] : [...textsOf(value), ...consume(run, value)];
    }
    const declared = frame.variables.length;
    const output = statement.kind === 'range' ? runRange(run, statement, frame) : runChoice(run, statement, frame);
    frame.variables.length = declared;
    return output;
}
function runChoice(run, { arms, otherwise }, frame) {
    const ways = arms.map(({ test, movesDot, body }) => {
        const isGuard = leadsToFail(body);
        const parts = isGuard && !movesDot ? partsOfTest(test) : [{ part: test, asksIfSet: isGuard && test.kind === 'fields' }];
        const tested = anyOf(run, parts.map(({ part, asksIfSet }) => guarding(run, asksIfSet, () => evaluate(run, part, frame))));
        note(run, tested, 'tested');
        return () => runBlock(run, body, movesDot ? { ...frame, dot: tested } : frame);
    });
    return eitherWay(run, frame, [...ways, () => runBlock(run, otherwise, frame)]);
}
function guarding(run, isOn, compute) {
    const before = run.guarding;
    run.guarding ||= isOn;
    const result = compute();
    run.guarding = before;
    return result;
}
/** Takes each way from the same start, and leaves in each variable what any of them may have put there. */
function eitherWay(run, { variables }, ways) {
    spend(run, (variables.length * ways.length) >> 2);
    const start = variables.map((variable) => ({ variable, value: variable.value, ends: new Set() }));
    const outputs = ways.map((way) => {
        const output = way();
        for (const { variable, value, ends } of start) {
            ends.add(variable.value);
            variable.value = value;
        }
        return output;
    });
    for (const { variable, ends } of start)
        variable.value = anyOf(run, [...ends]);
    return anyOf(run, outputs);
}
function runRange(run, { arms, otherwise, exits }, frame) {
    const { test, body } = arms[0];
    const over = evaluate(run, test.kind === 'bind' ? test.value : test, frame);
    const pass = (key, item, looping) => {
        const inner = { ...frame, dot: item, looping };
        const declared = frame.variables.length;
        if (test.kind === 'bind')
            for (const [index, name] of test.names.entries())
                bind(run, inner, name, index === test.names.length - 1 ? item : key, test.declares);
        const output = runBlock(run, body, inner);
        frame.variables.length = declared;
        return [output.every((thing) => thing === '' || !isText(thing)) ? '' : GAP, ...only('origin', output)];
    };
    const lists = exits ? [] : only('list', over).filter(({ exact }) => exact);
    const others = over.filter((thing) => !lists.includes(thing));
    const ways = lists.map(({ items }) => () => anyOf(run, [[''], ...items.map((item) => pass(UNKNOWN, item, frame.looping))]));
    if (others.length > 0 || lists.length === 0)
        ways.push(() => untilSettled(run, frame, () => pass(keysIn(run, others), fieldOf(run, others, GAP), true)));
    if (otherwise.length > 0)
        ways.push(() => runBlock(run, otherwise, frame));
    return eitherWay(run, frame, ways);
}
function keysIn(run, maps) {
    const names = withBases(run, maps).map((map) => {
        const [[dict], [files]] = [only('dict', [map]), only('files', [map])];
        return dict ? [...dict.entries.keys()] : files ? pathsOf(run, files, [files.pattern]) : UNKNOWN;
    });
    return anyOf(run, [[], ...names]);
}
/** A second pass sees what the first one stored. A variable that even then moves on through the values is lost. */
function untilSettled(run, { variables }, pass) {
    const snapshot = () => variables.map(({ value }) => value);
    const [before, changes] = [snapshot(), run.changes];
    const first = pass();
    const between = snapshot();
    if (changes === run.changes && between.every((value, index) => value === before[index]))
        return first;
    const second = pass();
    variables.forEach(({ value }, index) => {
        const earlier = new Set(between[index]);
        consume(run, only('keys', value).filter((keys) => !earlier.has(keys)), 'lost');
    });
    return anyOf(run, [first, second]);
}
function variableOf(run, { variables }, name) {
    spend(run, variables.length >> 4);
    return variables.findLast((one) => one.name === name);
}
function bind(run, frame, name, value, declares) {
    const variable = declares ? undefined : variableOf(run, frame, name);
    if (variable)
        variable.value = frame.looping ? anyOf(run, [variable.value, value]) : value;
    else
        frame.variables.push({ name, value });
}
function evaluate(run, expression, frame) {
    const inner = (one) => deeper(run, () => evaluate(run, one, frame));
    switch (expression.kind) {
        case 'literal': {
            const text = String(expression.value);
            return expression.value === null ? [] : [text, ...sourceIn(run, text)];
        }
        case 'variable':
            return expression.name === '.' ? frame.dot : (variableOf(run, frame, expression.name)?.value ?? UNKNOWN);
        case 'fields':
            return expression.names.reduce((things, name) => fieldOf(run, things, name), inner(expression.of));
        case 'method':
            return applyMethod(run, inner(expression.of), expression.name, expression.args.map(inner));
        case 'bind': {
            const value = inner(expression.value);
            bind(run, frame, expression.names[0], value, expression.declares);
            return value;
        }
        case 'call': {
            const { name, args } = expression;
            if (name === 'fail')
                return guarding(run, true, () => applyFunction(run, name, args.map(inner)));
            const given = args.map(inner);
            const [first = [], second = []] = given;
            if (name === 'include' && args.length === 2)
                return include(run, first, second);
            return name === 'tpl' ? tpl(run, first, second) : applyFunction(run, name, given);
        }
    }
}
function include(run, names, dot) {
    consume(run, names);
    const outputs = textsOf(names).flatMap((name) => {
        if (!isExact(name))
            spend(run, run.named.size);
        const fitting = isExact(name) ? [name] : [...run.named.keys()].filter((one) => fits(name, one));
        const bodies = fitting.flatMap((one) => run.named.get(one) ?? []);
        // One that nothing defines stops Helm, unless it is in a library that is not at hand.
        const mayExist = !isExact(name) || (run.lacksCharts && !name.includes('/templates/'));
        return bodies.length > 0
            ? bodies.map((body) => call(run, body, dot))
            : [[GAP, ...consume(run, mayExist ? dot : [], 'lost')]];
    });
    return anyOf(run, outputs);
}
function tpl(run, text, dot) {
    const origins = only('origin', consume(run, text));
    const outputs = (0,collections/* unique */.Am)(origins).map(({ from }) => {
        if (typeof from === 'string')
            return only('origin', runText(run, from, dot));
        run.rendered.set(from, anyOf(run, [run.rendered.get(from) ?? [], dot]));
        return [];
    });
    return anyOf(run, [text.every(isExact) ? text : UNKNOWN, origins, ...outputs]);
}

;// CONCATENATED MODULE: ./build/judge/charts/known-keys.js
// Which keys a chart may read. Whatever is in doubt counts as known: a false alarm costs more than a miss.







const DEEPEST_SCHEMA = 24;
const MOST_SCHEMA_VISITS = 200_000;
const knownKeys = (0,collections/* memoize */.Bj)((chart) => knownKeysWith(chart, []));
/** Values that the chart passes through `tpl` can read other values. */
function knownKeysWith(chart, given) {
    const root = newKeys();
    const global = declare(root, ['global']);
    const tops = addChart(root, chart, root, []);
    const traced = traceChart(chart, root, tops.map(({ defaults }) => defaults), given);
    if (!traced)
        Object.assign(root, { lost: true, altered: true });
    global.lost ||= tops.some(({ keys }) => keys.whole || keys.lost);
    const words = () => (0,chart_chart/* withSubcharts */.y_)(chart)
        .flatMap(templateTexts)
        .flatMap(([, text]) => text.match(/[\w-]+/g) ?? []);
    return { root, looseFields: traced ?? new Set(words()) };
}
/** Adds all that is known without the templates. Gives each chart's keys, and its defaults as the top chart holds them. */
function addChart(keys, chart, root, path) {
    keys.top = true;
    // `global` is one map that every chart sees, so a key in it is known if any of them knows it.
    const global = at(root, ['global']);
    keys.children.set('global', global);
    const own = (0,coalesce/* withImports */.zB)(chart);
    const subcharts = chart.dependencies.flatMap(({ key, chart: subchart, conditions, tags, imports }) => {
        const inner = declare(keys, [key]);
        for (const condition of conditions)
            declare(keys, condition);
        for (const tag of tags)
            for (const holder of [keys, root])
                declare(holder, ['tags', tag]);
        for (const { child, parent } of imports) {
            declare(inner, child).whole = true;
            if (parent.length > 0)
                declare(keys, parent).whole = true;
        }
        if (subchart)
            return addChart(inner, subchart, root, [...path, key]);
        // A chart that is not at hand may read any global, and has defaults that we do not see.
        Object.assign(inner, { whole: true, altered: true, absent: true });
        Object.assign(global, { whole: true, absent: true });
        if (imports.some(({ parent }) => parent.length === 0))
            keys.lost = true;
        return [];
    });
    addDefaults(keys, own);
    addSchema(keys, chart.schema);
    const defaults = path.reduceRight((value, step) => Object.fromEntries([[step, value]]), own);
    return [{ keys, defaults }, ...subcharts];
}
function declare(keys, path) {
    return path.reduce((node, key) => Object.assign(at(node, [key]), { declared: true }), keys);
}
function addDefaults(keys, defaults) {
    for (const [key, value] of Object.entries((0,render_values/* isValueMap */.wj)(defaults) ? defaults : {}))
        addDefaults(Object.assign(at(keys, [key]), {
            hasDefault: (0,render_values/* isValueMap */.wj)(value) ? 'map' : Array.isArray(value) ? 'list' : 'scalar',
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
        if (!(0,render_values/* isValueMap */.wj)(schema))
            return;
        if (depth > DEEPEST_SCHEMA || ++visits > MOST_SCHEMA_VISITS) {
            keys.whole = true;
            return;
        }
        const { $ref, properties, patternProperties, additionalProperties } = schema;
        if (typeof $ref === 'string' && $ref.startsWith('#/'))
            visit(keys, (0,coalesce/* valueAt */.fK)(top, $ref.split('/').slice(1)), depth + 1);
        const branches = ['allOf', 'anyOf', 'oneOf', 'then', 'else'].flatMap((name) => (0,render_values/* childOf */.GG)(schema, name) ?? []);
        for (const branch of branches)
            visit(keys, branch, depth + 1);
        for (const [key, child] of Object.entries((0,render_values/* isValueMap */.wj)(properties) ? properties : {}))
            visit(declare(keys, [key]), child, depth + 1);
        const remote = typeof $ref === 'string' && !$ref.startsWith('#/');
        const invitesMore = patternProperties !== undefined || (0,render_values/* isValueMap */.wj)(additionalProperties);
        keys.whole ||= remote || invitesMore;
    };
    visit(root, top, 0);
}

// EXTERNAL MODULE: ./build/judge/charts/schema-check.js + 2 modules
var schema_check = __webpack_require__(189);
;// CONCATENATED MODULE: ./build/judge/charts/stray-keys.js
// Walks the keys that we set beside those that the chart knows.


/** Each at its topmost unknown step. `earlier` is the chart's last version. */
function strayKeys(layers, { root, looseFields }, earlier) {
    const strays = [];
    const isSet = (path) => layers.some((layer) => writeAt(layer, path));
    const judgeInOpenMap = (spot, openness, passedOn) => {
        const before = earlier ? find(earlier.root, spot.path) : [];
        const lostItsReader = before.some(({ read, hasDefault }) => read && hasDefault);
        const isLoose = looseFields.has(spot.path.at(-1));
        if (lostItsReader && !isLoose && openness === 'unsure')
            return { verdict: 'unread' };
        // A key that the last version had was not misspelt, but it may have moved.
        const meant = before.some(({ hasDefault }) => hasDefault)
            ? homesBelow(spot).find((home) => lostItsReader && !find(earlier.root, home).some(isKnown))
            : (misspelt(spot) ?? misplaced(spot, passedOn));
        // Whoever sets both means both.
        if (meant && !isLoose && !isSet(meant))
            return { verdict: 'slip', meant };
        return openness === 'unsure' ? { verdict: 'unsure' } : undefined;
    };
    const visit = (parent, maps, outer, above, inherited) => {
        const absent = maps.some((keys) => keys.absent);
        const passedDown = absent ? 'free' : opennessBelow(maps, inherited);
        const openness = passedDown === 'closed' ? ownOpenness(maps, parent) : passedDown;
        for (const [key, write] of parent.children) {
            const spot = { path: [...above, key], write, maps, outer };
            if (!maps.some(({ children }) => isKnown(children.get(key)))) {
                if (isAnchorHolder(key, write, above))
                    continue;
                // The defaults that a parent gives its subchart say little of the keys that the subchart has.
                const found = openness === 'closed'
                    ? { verdict: 'unread' }
                    : absent
                        ? undefined
                        : judgeInOpenMap(spot, openness, inherited === 'free');
                if (found)
                    strays.push({ ...spot, ...found, parent });
                if (found || openness === 'unsure')
                    continue;
            }
            if (write.kind === 'branch' && !absent)
                visit(write, below(maps, key), maps, spot.path, passedDown);
        }
    };
    for (const layer of layers)
        visit(layer, [root], [], [], 'closed');
    return strays;
}
function opennessBelow(maps, inherited) {
    if (inherited === 'free' || maps.some(({ whole, top, computed }) => whole && !top && !computed))
        return 'free';
    return maps.some(({ whole, lost }) => whole || lost) ? 'unsure' : inherited;
}
function ownOpenness(maps, { children }) {
    const isTop = maps.some(({ top }) => top);
    if (maps.some(({ each, top, computed }) => each && !top && !computed))
        return 'free';
    if (maps.some(({ each }) => each))
        return 'unsure';
    const names = knownNames(maps);
    // Any key switches on a map that is empty without it.
    const isSwitch = maps.some(({ tested }) => tested) &&
        !names.some((name) => children.has(name) || below(maps, name).some(({ hasDefault }) => hasDefault));
    return !isTop && (names.length === 0 || isSwitch) ? 'free' : 'closed';
}
function writeAt(layer, path) {
    return path.reduce((write, key) => (write?.kind === 'branch' ? write.children.get(key) : undefined), layer);
}
/** A top-level key that is there to define an anchor, and is not meant for the chart. */
function isAnchorHolder(key, { entry }, path) {
    const anchored = entry && /^["']?: *&/.test(entry.key.source.text.slice(entry.key.end, entry.key.end + 20));
    return path.length === 0 && (Boolean(anchored) || /^(x-|[_.])/.test(key));
}

;// CONCATENATED MODULE: ./build/judge/charts/key-check.js











/**
 * The keys that we set and the chart never reads. `earlier` is the chart's last version, and `refused` has the paths
 * that are reported as errors already.
 */
function checkKeys(subject, earlier, refused) {
    const { chart, stack, space } = subject;
    const layers = stack.filter(({ layer }) => space.of(layer) !== diagram/* NOWHERE */.JW);
    const before = earlier && knownKeys(earlier);
    const first = strayKeys(layers, knownKeys(chart), before);
    // Our own values may hold templates that read the key. To follow those costs a second run.
    const templated = first.length > 0 ? layers.map(writtenValue).filter((value) => (0,render_values/* fingerprint */.Rj)(value).includes('{{')) : [];
    const strays = (templated.length > 0 ? strayKeys(layers, knownKeysWith(chart, templated), before) : first).filter(({ path }) => !refused.some((other) => path.every((key, index) => other[index] === key)));
    const unreadBefore = new Set(before && strayKeys(layers, before, undefined).map(({ write }) => write));
    const wasRead = ({ path }) => before !== undefined &&
        !layers.some((layer) => path.some((_, index) => unreadBefore.has(writeAt(layer, path.slice(0, index + 1)))));
    return [
        ...strays
            .filter(({ verdict }) => verdict !== 'unsure')
            .map((stray) => strayProblem(subject, stray, wasRead(stray))),
        ...weakenedCheck(subject, strays.filter(({ verdict }) => verdict === 'unsure')),
    ];
}
function writtenValue(write) {
    return write.kind === 'leaf'
        ? (0,template/* fillTemplate */.ou)(write.template, () => '')
        : Object.fromEntries([...write.children].map(([key, child]) => [key, writtenValue(child)]));
}
function strayProblem({ chart, confidential }, stray, dropped) {
    const { path, maps, verdict, write, parent } = stray;
    const [key, above] = [path.at(-1), path.slice(0, -1)];
    const near = verdict === 'slip' ? undefined : ((0,words/* nearest */.pA)(key, knownNames(maps)) ?? aliasOf(chart, path));
    const [home, another] = homesBelow(stray);
    const meant = stray.meant ??
        (near === undefined ? ((another ? undefined : home) ?? elsewhere(knownKeys(chart).root, key)) : [...above, near]);
    const hint = confidential ? '' : (0,words/* didYouMean */.au)(meant && (0,render_values/* formatPath */.jV)(meant));
    const name = dropped
        ? `${(0,words/* code */.aY)(chart.name)} ${(0,words/* code */.aY)(chart.version)} no longer knows`
        : `${(0,words/* code */.aY)(chart.name)} does not know`;
    const effect = dropped ? 'so it stops having an effect' : 'so it has no effect';
    const outcome = verdict === 'slip' ? 'and at most passes it on as it is' : effect;
    // Where the key may be passed on, to rename it could change what is deployed.
    const mends = near && !confidential && !write.layer.remote && !write.layer.parameter && !parent.children.has(near);
    return {
        rule: dropped ? 'dropped-chart-value' : 'unknown-chart-value',
        message: `The chart ${name} ${(0,words/* code */.aY)((0,render_values/* formatPath */.jV)(path))}, ${outcome}.${hint}`,
        at: (0,schema_check/* placeOfWrite */.wH)(write),
        fix: mends && write.entry ? (0,edits/* mendSlip */.HC)(write.entry.key, near) : undefined,
    };
}
/** Said only when some key got by for that reason. */
function weakenedCheck({ chart, confidential }, unsure) {
    const [first] = unsure;
    if (!first)
        return [];
    const paths = (0,collections/* unique */.Am)(unsure.map(({ path }) => (0,render_values/* formatPath */.jV)(path)));
    const keys = confidential ? (0,words/* plural */.LS)(paths.length, 'key') : (0,words/* codeList */.E5)(paths, 'and', 4);
    const message = `The chart ${(0,words/* code */.aY)(chart.name)} reads its values in ways that cannot all be followed, so for ${keys}, which it does not name, only slips were looked for.`;
    return [{ rule: 'chart-unchecked', severity: 'notice', message, at: (0,schema_check/* placeOfWrite */.wH)(first.write) }];
}
function aliasOf({ dependencies }, [key, ...rest]) {
    return rest.length === 0 ? dependencies.find(({ chart }) => chart?.name === key)?.key : undefined;
}

// EXTERNAL MODULE: ./build/render/matrix.js
var matrix = __webpack_require__(8664);
// EXTERNAL MODULE: ./build/render/render.js + 1 modules
var render = __webpack_require__(4979);
// EXTERNAL MODULE: ./build/render/scope-words.js
var scope_words = __webpack_require__(3549);
// EXTERNAL MODULE: ./build/render/stack.js
var stack = __webpack_require__(1969);
// EXTERNAL MODULE: ./build/render/when.js
var render_when = __webpack_require__(8185);
// EXTERNAL MODULE: ./build/spec/expressions.js
var expressions = __webpack_require__(8613);
;// CONCATENATED MODULE: ./build/judge/charts/templates/failures.js
// Runs a chart's templates on real values as far as they are plain to follow, to see where Helm stops.




const MUTATORS = new Set(['set', 'unset', 'merge', 'mergeOverwrite']);
/** `root` tells which values the templates alter. Whatever is found before the budget ends still holds. */
function failuresOf(top, installed, root, budget) {
    // Before any template runs, Helm takes what is under a subchart's key as a map, even if that chart is switched off.
    const failures = top.dependencies.flatMap(({ key, chart }) => chart && !(0,render_values/* isValueMap */.wj)((0,render_values/* childOf */.GG)(installed[0]?.values, key) ?? {}) ? [{ kind: 'field', path: [key], sure: true }] : []);
    finishes(() => {
        const run = { budget, root, named: namedTemplates(top), active: new Set(), failures };
        for (const { chart, path, values } of installed) {
            const Template = { value: { BasePath: basePathOf(chart) } };
            const dot = { entries: new Map(Object.entries({ Values: given(run, values, path), Template })) };
            for (const body of entriesOf(chart))
                failures_call(run, body, dot, { doubts: 0, because: [] });
        }
    });
    return failures;
}
function given(run, value, path) {
    spend(run.budget, path.length);
    const keys = find(run.root, path);
    // An empty map does not stay so if a template sets a key in it.
    const inner = (0,render_values/* isValueMap */.wj)(value) && !truthOf({ value }) ? keys.flatMap(childrenOf) : [];
    const isOpen = (typeof value === 'string' && (0,expressions/* isDeferred */.uF)(value)) || [...keys, ...inner].some(({ altered }) => altered);
    return isOpen ? undefined : { value, path };
}
function failures_call(run, body, dot, { doubts, because }) {
    if (run.active.has(body))
        return;
    run.active.add(body);
    failures_runBlock(run, body, { dot, variables: [{ name: '$', value: dot, doubts }], doubts, because });
    run.active.delete(body);
}
function failures_runBlock(run, body, frame) {
    const declared = frame.variables.length;
    for (const statement of body)
        deeper(run.budget, () => {
            if (statement.kind === 'print')
                failures_evaluate(run, statement.value, frame);
            else if (statement.kind !== 'text') {
                const outside = frame.variables.length;
                (statement.kind === 'range' ? failures_runRange : failures_runChoice)(run, statement, frame);
                frame.variables.length = outside;
            }
        });
    frame.variables.length = declared;
}
const inDoubt = (frame) => ({ ...frame, doubts: frame.doubts + 1 });
function failures_runChoice(run, { arms, otherwise }, start) {
    let frame = start;
    for (const { test, movesDot, body } of arms) {
        const tested = failures_evaluate(run, test, frame);
        const holds = truthOf(tested);
        if (holds === undefined)
            frame = inDoubt(frame);
        const because = [...frame.because, ...reasonsOf(tested)];
        if (holds !== false)
            failures_runBlock(run, body, { ...frame, because, ...(movesDot && { dot: tested, dotIsItem: false }) });
        if (holds)
            return;
    }
    failures_runBlock(run, otherwise, frame);
}
function failures_runRange(run, { arms, otherwise, exits }, start) {
    const { test, body } = arms[0];
    const over = failures_evaluate(run, test.kind === 'bind' ? test.value : test, start);
    const items = failures_itemsOf(run, over);
    const frame = items && !exits ? start : inDoubt(start);
    for (const item of items ?? [undefined]) {
        spend(run.budget, 1);
        const declared = frame.variables.length;
        if (test.kind === 'bind')
            for (const [index, name] of test.names.entries())
                failures_bind(run, frame, name, index === test.names.length - 1 ? item : undefined, test.declares);
        // Whether a null stays in a map depends on the version of Helm.
        const mayBeGone = plain(item) === null && (0,render_values/* isValueMap */.wj)(plain(over));
        failures_runBlock(run, body, { ...(mayBeGone ? inDoubt(frame) : frame), dot: item, dotIsItem: true });
        frame.variables.length = declared;
    }
    if (!items?.length)
        failures_runBlock(run, otherwise, frame);
}
function failures_itemsOf(run, over) {
    if (over && 'items' in over)
        return over.items;
    const value = plain(over);
    if (Array.isArray(value))
        return value.map(itemOf);
    if (typeof value !== 'object')
        return undefined;
    return Object.keys(value ?? {})
        .sort()
        .map((key) => step(run, over, key));
}
const itemOf = (value) => (typeof value === 'string' && (0,expressions/* isDeferred */.uF)(value) ? undefined : { value });
const plain = (result) => (result && 'value' in result ? result.value : undefined);
function truthOf(result) {
    const value = plain(result);
    if (value === undefined)
        return result && 'entries' in result && result.entries.size > 0 ? true : undefined;
    return typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : Boolean(value);
}
function reasonsOf(result) {
    if (!result || !('value' in result))
        return [];
    return result.because ?? (result.path && truthOf(result) ? [result.path] : []);
}
function failures_variableOf(run, { variables }, name) {
    spend(run.budget, variables.length >> 4);
    return variables.findLast((one) => one.name === name);
}
function failures_bind(run, frame, name, value, declares) {
    const variable = declares ? undefined : failures_variableOf(run, frame, name);
    if (variable)
        variable.value = variable.doubts === frame.doubts ? value : undefined;
    else
        frame.variables.push({ name, value, doubts: frame.doubts });
}
function step(run, from, key) {
    if (from && 'entries' in from)
        return from.entries.get(key);
    if (!from || !('value' in from) || !(0,render_values/* isValueMap */.wj)(from.value))
        return undefined;
    const value = (0,render_values/* childOf */.GG)(from.value, key);
    // `.Values` has methods, and we know only a part of `.Template`.
    if (value === undefined && /^[A-Z]/.test(key))
        return undefined;
    return from.path ? given(run, value ?? null, [...from.path, key]) : itemOf(value ?? null);
}
/** Go lets a chain start from nil, as in `(.a).b`, unless `range` gave it. None may pass through one. */
function readFields(run, { of, names }, start, frame) {
    const isItem = of.kind === 'variable' && frame.dotIsItem && of.name === '.';
    if (plain(start) === null && !isItem)
        return { value: null };
    return names.reduce((from, name) => {
        if (from && 'value' in from && from.path && !(0,render_values/* isValueMap */.wj)(from.value))
            run.failures.push({ kind: 'field', path: from.path, sure: frame.doubts === 0 });
        return step(run, from, name);
    }, start);
}
function failures_evaluate(run, expression, frame) {
    const inner = (one, where = frame) => deeper(run.budget, () => failures_evaluate(run, one, where));
    switch (expression.kind) {
        case 'literal':
            return { value: expression.value };
        case 'variable':
            return expression.name === '.' ? frame.dot : failures_variableOf(run, frame, expression.name)?.value;
        case 'fields':
            return readFields(run, expression, inner(expression.of), frame);
        case 'method':
            for (const arg of expression.args)
                inner(arg);
            return undefined;
        case 'bind': {
            const value = inner(expression.value);
            failures_bind(run, frame, expression.names[0], value, expression.declares);
            return value;
        }
        case 'call':
            if (expression.name === 'fail')
                return fail(run, expression.args.at(-1), frame);
            return expression.name === 'and' || expression.name === 'or'
                ? shortCircuit(expression.args, expression.name === 'or', frame, inner)
                : apply(run, expression.name, expression.args.map((arg) => inner(arg)), frame);
    }
}
function fail(run, words, { because, doubts }) {
    const reason = words?.kind === 'literal' ? String(words.value).trim() : undefined;
    spend(run.budget, because.length);
    for (const path of because)
        run.failures.push({ kind: 'guard', path, sure: doubts === 0, reason });
}
function shortCircuit(args, stopsAt, start, inner) {
    let [frame, last] = [start, undefined];
    const because = [];
    for (const arg of args) {
        last = inner(arg, frame);
        because.push(...reasonsOf(last));
        if (truthOf(last) === stopsAt)
            break;
        if (truthOf(last) === undefined)
            frame = inDoubt(frame);
    }
    if (frame !== start)
        return undefined;
    return last && 'value' in last ? { ...last, because } : last;
}
function apply(run, name, args, frame) {
    const [first, second] = args;
    const values = args.map(plain);
    const [one, other] = values;
    const verdict = (value, because = args.flatMap(reasonsOf)) => value === undefined ? undefined : { value, because };
    const lookUp = (map, keys) => keys.reduce((from, key) => (typeof key === 'string' ? step(run, from, key) : undefined), map);
    if (MUTATORS.has(name) && first && 'entries' in first)
        if (name.endsWith('set') && typeof other === 'string')
            first.entries.delete(other);
        else
            first.entries.clear();
    switch (name) {
        case 'list':
            return { items: args };
        case 'include': {
            const bodies = (typeof one === 'string' && run.named.get(one)) || [];
            for (const body of bodies)
                failures_call(run, body, second, bodies.length > 1 ? inDoubt(frame) : frame);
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
            return verdict(truthOf(first) === undefined ? undefined : !truthOf(first));
        case 'default':
            return truthOf(second) === undefined ? undefined : truthOf(second) ? second : first;
        case 'eq':
        case 'ne': {
            const comparable = args.length === 2 && typeof one === typeof other && /string|boolean/.test(typeof one);
            return verdict(comparable ? (one === other) === (name === 'eq') : undefined);
        }
        case 'index':
            return lookUp(first, values.slice(1));
        case 'get':
            return truthOf(lookUp(first, [other])) ? lookUp(first, [other]) : undefined;
        case 'hasKey': {
            const child = lookUp(first, [other]);
            if (!child || !('value' in child) || !(0,render_values/* isValueMap */.wj)(one))
                return undefined;
            const has = Object.hasOwn(one, other);
            // Whether a null stays depends on the version of Helm.
            return has && child.value === null ? undefined : verdict(has, has && child.path ? [child.path] : []);
        }
        case 'kindIs':
            return verdict(other === undefined || typeof other === 'number' ? undefined : one === failures_kindOf(other));
        default:
            return undefined;
    }
}
function failures_kindOf(value) {
    if (typeof value !== 'object')
        return typeof value === 'boolean' ? 'bool' : 'string';
    return value === null ? 'invalid' : Array.isArray(value) ? 'slice' : 'map';
}

;// CONCATENATED MODULE: ./build/judge/charts/refusal-check.js
// Values that the templates stumble over: no map where they read fields, or a key that they only refuse.















/** For all scopes of a resource together. */
const refusal_check_MOST_STEPS = 10_000_000;
function checkRefusals(subject, scopes) {
    const { chart, stack } = subject;
    const { root } = knownKeys(chart);
    const suspects = stack.flatMap((layer) => suspectsIn(layer, [root], []));
    const outcomes = new Map();
    const failuresByValues = new Map();
    const budget = { steps: refusal_check_MOST_STEPS, depth: 0 };
    for (const scope of suspects.length > 0 ? scopes : []) {
        const applying = stack.filter(({ layer }) => (0,render/* applies */.Br)(layer, scope));
        // A file that was not read, or a customer's document, may set anything.
        const complete = !applying.some(({ layer }) => layer.unread !== undefined || layer.parameter);
        const values = (0,render/* renderScope */.Ts)(stack, scope);
        for (const suspect of suspects) {
            const { kind, path, write } = suspect;
            const value = (0,coalesce/* valueAt */.fK)(values, path);
            if (value === undefined || applying.map((layer) => writeAt(layer, path)).findLast(Boolean) !== write)
                continue;
            if (kind === 'field' && typeof value === 'string' && (0,expressions/* isDeferred */.uF)(value))
                continue;
            const failures = (0,collections/* cached */.PO)(failuresByValues, (0,render_values/* fingerprint */.Rj)(values), () => budget.steps > 0 ? failuresOf(chart, (0,coalesce/* install */.ai)(chart, values), root, Object.assign(budget, { depth: 0 })) : []).filter((one) => one.kind === kind && (0,render_values/* formatPath */.jV)(one.path) === (0,render_values/* formatPath */.jV)(path));
            const firm = complete && isBeyondDoubt(root, suspect, value) ? failures.find((one) => one.sure) : undefined;
            const sure = firm !== undefined;
            if (sure || (kind === 'field' && isMisshapen(subject, path, value, failures.length > 0)))
                (0,collections/* cached */.PO)(outcomes, suspect, () => []).push({ scope, value, sure, reason: firm?.reason });
        }
    }
    return [...outcomes].map(([suspect, found]) => ({
        path: suspect.path,
        problem: problemOf(subject, suspect, found),
        placeOfValue: (0,schema_check/* placeOfWrite */.wH)(suspect.write, suspect.write.entry?.value),
    }));
}
function isBeyondDoubt(root, { path, write }, value) {
    // That a `json` parameter gives text is only assumed.
    if (write.kind === 'leaf' && write.slots.length > 0 && typeof value === 'string')
        return false;
    // A library that is not at hand may put other values in the place of ours.
    return !path.some((_, depth) => find(root, path.slice(0, depth)).some(({ lost }) => lost));
}
function suspectsIn({ children }, maps, above) {
    return [...children].flatMap(([key, write]) => {
        const [keys, path] = [below(maps, key), [...above, key]];
        const own = [];
        if (keys.some(({ guarded }) => guarded) && !keys.some(({ read }) => read))
            own.push({ kind: 'guard', path, write });
        if (write.kind === 'leaf' && !(0,stack/* isEmptyMap */.qm)(write) && hasFieldsRead(keys))
            own.push({ kind: 'field', path, write });
        return write.kind === 'branch' && keys.length > 0 ? [...own, ...suspectsIn(write, keys, path)] : own;
    });
}
function hasFieldsRead(maps) {
    return maps.some(({ top, children }) => top || [...children.values()].some(({ read, guarded }) => read || guarded));
}
function isMisshapen({ chart }, path, value, mayStumble) {
    const keys = find(knownKeys(chart).root, path);
    // A null, `false` or `""` is the usual way to switch a map off.
    if (!value)
        return mayStumble && !keys.some(({ tested }) => tested);
    if (mayStumble)
        return true;
    const takesOthers = keys.some(({ typeTested, whole, lost, each }) => typeTested || whole || lost || each);
    const fallback = (0,coalesce/* valueAt */.fK)((0,coalesce/* allDefaults */.YK)(chart), path);
    return !Array.isArray(value) && !takesOthers && (0,render_values/* isValueMap */.wj)(fallback) && Object.keys(fallback).length > 0;
}
function problemOf({ chart, space, confidential }, { kind, path, write }, outcomes) {
    const sure = outcomes.filter((outcome) => outcome.sure);
    const shown = sure.length > 0 ? sure : outcomes;
    const when = (0,render_when/* whenOf */.A)(space, space.union(shown.map(({ scope }) => space.only(scope))));
    const where = (0,scope_words/* inScopes */.Jn)(when, (0,matrix/* namesOf */.eZ)(space.matrix));
    const [key, { value, reason }] = [(0,words/* code */.aY)((0,render_values/* formatPath */.jV)(path)), shown[0]];
    const switchPath = [...path, 'enabled'];
    const isSwitch = typeof value === 'boolean' && !confidential && (0,coalesce/* valueAt */.fK)((0,coalesce/* allDefaults */.YK)(chart), switchPath) !== undefined;
    const claim = kind === 'guard'
        ? `The chart ${(0,words/* code */.aY)(chart.name)} stops with ${(0,words/* code */.aY)('fail')} when ${key} is set${reason && !confidential ? `: ${(0,words/* code */.aY)(reason)}` : ''}.`
        : `The chart ${(0,words/* code */.aY)(chart.name)} reads fields of ${key}, which is ${value === null ? 'null' : 'not a map'}.${(0,words/* didYouMean */.au)(isSwitch ? (0,render_values/* formatPath */.jV)(switchPath) : undefined)}`;
    return {
        rule: sure.length > 0 ? 'refused-chart-value' : 'misshapen-chart-value',
        message: `${sure.length > 0 ? 'Helm refuses the values' : 'A value does not fit the chart'} ${where}: ${claim.replace(/^The/, 'the')}`,
        at: (0,schema_check/* placeOfWrite */.wH)(write),
        scoped: { when, claim },
    };
}

;// CONCATENATED MODULE: ./build/judge/charts/check.js
// The entry to this folder. It is loaded only when charts are asked for.











/** Holds each side's values against its chart. The base's problems tell which of the head's are not new. */
function judgeCharts(resources, narrowing, secrets) {
    const examine = (version, loaded, earlier) => {
        if (!version || !loaded)
            return [];
        if (loaded instanceof chart_chart/* ChartFailure */.LQ)
            return [failureProblem(version.resource, loaded)];
        try {
            return valueProblems((0,chart_subject/* subjectOf */.e)(version, loaded, narrowing, secrets), earlier?.chart);
        }
        catch (error) {
            if (error instanceof limits/* LimitError */.oC)
                return [(0,rule/* limitProblem */.JX)(version.resource, error.message)];
            throw error;
        }
    };
    return {
        head: resources.flatMap((pair) => [
            ...examine(pair.head, pair.charts?.head, (0,chart_chart/* ifLoaded */.Fb)(pair.charts?.base)),
            ...uncomparedDefaults(pair),
        ]),
        base: resources.flatMap(({ base, charts }) => examine(base, charts?.base)),
    };
}
function valueProblems(subject, earlier) {
    const { scopes, all } = (0,chart_subject/* scopesToTry */.S)(subject);
    const violations = schemaProblems(subject, scopes, all);
    const refusals = checkRefusals(subject, scopes);
    const unknown = checkKeys(subject, earlier === subject.chart ? undefined : earlier, refusals.map(({ path }) => path));
    // What the schema forbids is not also unknown or misshapen. It may point at the value, where those point at the key.
    const places = new Set(violations.map(({ at }) => JSON.stringify(at)));
    const isFresh = (...where) => !where.some((at) => places.has(JSON.stringify(at)));
    return [
        ...violations,
        ...refusals.filter(({ problem, placeOfValue }) => isFresh(problem.at, placeOfValue)).map(({ problem }) => problem),
        ...unknown.filter(({ at }) => isFresh(at)),
    ];
}
function uncomparedDefaults({ head, charts }) {
    if (!head || !(charts?.base instanceof chart_chart/* ChartFailure */.LQ) || !(0,chart_chart/* ifLoaded */.Fb)(charts.head))
        return [];
    const message = `The chart that ${(0,words/* code */.aY)(head.resource.name)} had before could not be loaded, so its defaults were not compared.`;
    return [unchecked(head.resource, message, charts.base.kind === 'unchecked' ? undefined : 'notice')];
}
/** The violations, and a word on each part of the schemas that went unchecked. */
function schemaProblems(subject, scopes, all) {
    const { resource, chart } = subject;
    const charts = (0,chart_chart/* withSubcharts */.y_)(chart);
    const problems = [];
    const note = (message, severity) => problems.push(unchecked(resource, message, severity));
    const absent = charts.flatMap(({ dependencies }) => dependencies.filter((dependency) => !dependency.chart).map(({ key }) => key));
    if (absent.length > 0)
        note(`The subcharts ${(0,words/* codeList */.E5)(absent)} are not packed with the chart, so their values were not checked.`, 'notice');
    if (!charts.some(({ schema }) => schema))
        return problems;
    try {
        problems.push(...(0,schema_check/* checkSchemas */.zV)(subject, scopes, all));
        const remote = (0,collections/* unique */.Am)(charts.flatMap((one) => (0,schema_check/* validatorOf */.qA)(one)?.remoteRefs ?? []).map((ref) => ref.split('#')[0]));
        if (remote.length > 0)
            note(`The chart's schema refers to ${(0,words/* codeList */.E5)(remote, 'and', 3)}. Remote references are not followed, so those parts were not checked.`);
        if (!all)
            note(`${(0,words/* code */.aY)(resource.name)} has over ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.listedScopes)} scopes, so the chart's schema was tried on each layer but not on every combination.`);
    }
    catch (error) {
        if (!(error instanceof chart_chart/* ChartFailure */.LQ))
            throw error;
        note(`The values of ${(0,words/* code */.aY)(resource.name)} were not held against the chart's schema: ${error.message}.`);
    }
    return problems;
}
function failureProblem(resource, { kind, message }) {
    const { chart, name } = resource;
    const at = (...fields) => (0,places/* placeOf */.$t)((0,nodes/* firstFieldOr */.gK)(chart, fields));
    if (kind === 'missing-version')
        return { rule: 'chart-not-found', message, at: at('chartVersion') };
    if (kind === 'missing-chart')
        return { rule: 'chart-not-found', message, at: at('artifactRelativePath', 'artifactsLocalPath', 'chartName') };
    const sentence = `The chart of ${(0,words/* code */.aY)(name)} was not loaded, so its version, schema and keys went unchecked: ${message}.`;
    if (kind === 'limit')
        return { ...unchecked(resource, sentence), rule: 'limit-exceeded' };
    // A placeholder is no fault, and nobody can do anything about it.
    return unchecked(resource, sentence, kind === 'deferred' ? 'notice' : undefined);
}
function unchecked({ chart }, message, severity) {
    const node = (0,nodes/* firstFieldOr */.gK)(chart, ['artifactRelativePath', 'artifactsLocalPath', 'chartRepoURL']);
    return { rule: 'chart-unchecked', severity, message, at: (0,places/* placeOf */.$t)(node) };
}


/***/ }),

/***/ 189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zV: () => (/* binding */ checkSchemas),
  wH: () => (/* binding */ placeOfWrite),
  qA: () => (/* binding */ validatorOf)
});

// EXTERNAL MODULE: ./build/chart/coalesce.js
var coalesce = __webpack_require__(8244);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/json.js
var json = __webpack_require__(9368);
// EXTERNAL MODULE: ./build/render/matrix.js
var matrix = __webpack_require__(8664);
// EXTERNAL MODULE: ./build/render/render.js + 1 modules
var render = __webpack_require__(4979);
// EXTERNAL MODULE: ./build/render/scope-words.js
var scope_words = __webpack_require__(3549);
// EXTERNAL MODULE: ./build/render/values.js
var render_values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/render/when.js
var render_when = __webpack_require__(8185);
// EXTERNAL MODULE: ./build/render/winners.js
var winners = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/secrets/mask.js
var mask = __webpack_require__(8292);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(2327);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(5152);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./node_modules/ajv/dist/ajv.js
var ajv = __webpack_require__(2463);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2019.js
var _2019 = __webpack_require__(878);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2020.js
var _2020 = __webpack_require__(2210);
// EXTERNAL MODULE: ./node_modules/ajv-draft-04/dist/index.js
var dist = __webpack_require__(905);
// EXTERNAL MODULE: ./node_modules/re2js/build/index.js
var build = __webpack_require__(2856);
// EXTERNAL MODULE: ./build/chart/chart.js
var chart = __webpack_require__(5451);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/time-limit.js
var time_limit = __webpack_require__(2553);
;// CONCATENATED MODULE: ./build/judge/charts/validator.js
// Compiles a chart's `values.schema.json` so that it judges as Helm's validator does.









/** Each accepts at least all that Helm accepts. Other formats are not checked. */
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
const NAMED_SCHEMAS = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;
const DATA = /^(enum|const|default|examples)$/;
/** Go's regex dialect, in linear time. */
const regExp = Object.assign((pattern) => {
    const compiled = build.RE2JS.compile(pattern);
    return { test: (text) => compiled.matcher(text).find(), toString: () => pattern };
}, { code: 'RE2JS' });
function compileSchema(text) {
    const remoteRefs = [];
    const validate = bounded(() => {
        const written = JSON.parse(text);
        const draft = /draft[-/](\d+)/.exec(String(written?.$schema))?.[1] ?? '2020';
        const ids = new Set([...text.matchAll(/"\$?id"\s{0,9}:\s{0,9}"([^"#]+)/g)].map(([, id]) => id));
        const ajv = engineFor(Number(draft));
        if (Number(draft) !== 4)
            ajv.removeKeyword('id');
        return ajv.compile(clean(written, { ids, remoteRefs, refHidesType: Number(draft) <= 7 }));
    });
    return { remoteRefs, errorsIn: (values) => bounded(() => (validate(values) ? [] : [...(validate.errors ?? [])])) };
}
function engineFor(draft) {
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
    const early = { ...options, formats: FORMATS, ignoreKeywordsWithRef: true };
    if (draft <= 4)
        return new dist["default"](early);
    if (draft <= 7)
        return new ajv.Ajv(early);
    return new (draft === 2019 ? _2019.Ajv2019 : _2020.Ajv2020)({ ...options, validateFormats: false });
}
/** Drops remote references, and the keywords that mean something to ajv and nothing to Helm. */
function clean(schema, context, isNames = false) {
    const { ids, remoteRefs, refHidesType } = context;
    if (Array.isArray(schema))
        return schema.map((item) => clean(item, context));
    if (typeof schema !== 'object' || schema === null)
        return schema;
    const entries = Object.entries(schema).flatMap(([key, value]) => {
        if (isNames)
            return [[key, clean(value, context)]];
        if (key === 'type' && refHidesType && '$ref' in schema)
            return [];
        if (/^(nullable|\$async|discriminator|\$schema)$/.test(key) || (key === '$id' && String(value).startsWith('#/')))
            return [];
        if (key === '$ref' && typeof value === 'string' && !value.startsWith('#') && !ids.has(value.split('#')[0])) {
            remoteRefs.push(value);
            return [];
        }
        return [[key, DATA.test(key) ? value : clean(value, context, NAMED_SCHEMAS.test(key))]];
    });
    return Object.fromEntries(entries);
}
/** A schema is a stranger's program: references can make it take exponential time, or never end. */
function bounded(work) {
    try {
        return (0,time_limit/* withinSeconds */.N)(limits/* LIMITS */.b1.schemaSeconds, work);
    }
    catch (error) {
        if (!(error instanceof limits/* LimitError */.oC))
            throw new chart/* ChartFailure */.LQ('its `values.schema.json` is not a schema that can be applied');
        throw new chart/* ChartFailure */.LQ(`its \`values.schema.json\` is past the limit of ${limits/* LIMITS */.b1.schemaSeconds} seconds`, 'limit');
    }
}

// EXTERNAL MODULE: ./build/schema/check.js
var check = __webpack_require__(7278);
// EXTERNAL MODULE: ./build/spec/expressions.js
var expressions = __webpack_require__(8613);
;// CONCATENATED MODULE: ./build/judge/charts/violations.js





const ALTERNATIVES = new Set(['anyOf', 'oneOf', 'contains', 'propertyNames']);
/** Keywords that a map or list breaks by its keys or length alone, whatever its values turn out to be. */
const STRUCTURAL = /^(type|required|additionalProperties|(min|max)(Items|Properties)|dependen(cies|tRequired)|propertyNames|false schema)$/;
const TYPE_WORDS = {
    string: 'a string',
    integer: 'an integer',
    number: 'a number',
    boolean: 'a boolean',
    array: 'a list',
    object: 'a map',
};
/** What a chart's schema certainly refuses in its values. One mistake is one violation. */
function violationsOf({ path: prefix, values }, validator) {
    const kept = [];
    for (const error of validator.errorsIn(withoutBigints(values))) {
        const { keyword, instancePath } = error;
        const value = (0,coalesce/* valueAt */.fK)(values, (0,check/* stepsOf */.B_)(instancePath));
        const isSelfContained = ALTERNATIVES.has(keyword) && !JSON.stringify(error.schema).includes('"$ref"');
        // ajv lists what failed inside a branch just before the branch itself.
        const isInside = ({ error: inner }) => `${inner.instancePath}/`.startsWith(`${instancePath}/`) &&
            (!isSelfContained || inner.schemaPath.startsWith(`${error.schemaPath}/`));
        const start = keyword === 'if' || ALTERNATIVES.has(keyword) ? kept.findLastIndex((other) => !isInside(other)) + 1 : kept.length;
        const branch = kept.splice(start);
        if (keyword === 'if') {
            if (!testsDeferred(error.schema, value))
                kept.push(...branch.map((one) => ({ ...one, conditional: true })));
            continue;
        }
        const meant = onlyFittingBranch(error, branch, value);
        if (meant) {
            kept.push(...meant);
            continue;
        }
        const undecided = STRUCTURAL.test(keyword) && typeof value !== 'string' ? false : holdsDeferred(value);
        // A part that a remote reference describes accepts anything here, which these two would hold against the value.
        const skewed = validator.remoteRefs.length > 0 &&
            (keyword === 'not' || keyword.startsWith('unevaluated') || error.params.passingSchemas);
        if (!undecided && !skewed)
            kept.push({
                error: withTypesOf(branch.map((one) => one.error), error),
                conditional: false,
            });
    }
    const mistyped = new Set(kept.filter(({ error }) => error.keyword === 'type').map(({ error }) => error.instancePath));
    return kept
        .filter(({ error }) => error.keyword === 'type' || !mistyped.has(error.instancePath))
        .map(({ error, conditional }) => {
        const { missingProperty, additionalProperty, unevaluatedProperty, propertyName } = error.params;
        const key = missingProperty ?? additionalProperty ?? unevaluatedProperty ?? propertyName;
        const own = (0,check/* stepsOf */.B_)(error.instancePath);
        const found = key === undefined ? (0,coalesce/* valueAt */.fK)(values, own) : undefined;
        return {
            path: [...prefix, ...own, ...(key === undefined ? [] : [key])],
            keyword: error.keyword,
            demand: demandOf(error),
            found,
            conditional,
        };
    });
}
/** Where all alternatives but one are for other types, what that one says of a map or list is the mistake. */
function onlyFittingBranch(error, branch, value) {
    if (!/^(any|one)Of$/.test(error.keyword) || error.params.passingSchemas || typeof value !== 'object')
        return undefined;
    const isOwn = ({ error: inner }, keywords) => inner.instancePath === error.instancePath && keywords.test(inner.keyword);
    const otherTypes = branch.filter((failure) => isOwn(failure, /^type$/)).length;
    const rest = branch.filter((failure) => !isOwn(failure, /^(type|enum|const)$/));
    return otherTypes === error.schema.length - 1 && rest.length > 0 ? rest : undefined;
}
/** Alternatives that all fail on the type are one demand for any of those types. */
function withTypesOf(branch, error) {
    const onlyTypes = branch.length > 0 &&
        branch.every(({ keyword, instancePath }) => keyword === 'type' && instancePath === error.instancePath);
    return onlyTypes
        ? { ...error, keyword: 'type', params: { type: branch.flatMap(({ params }) => params.type) } }
        : error;
}
function demandOf({ keyword, params, parentSchema }) {
    const shown = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
    const bound = `${/^min/.test(keyword) ? 'at least' : 'at most'} ${Number(params.limit)}`;
    switch (keyword) {
        case 'type':
            return `must be ${(0,words/* listOf */.c3)([params.type]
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
            return `is not allowed.${(0,words/* didYouMean */.au)((0,words/* nearest */.pA)(params.additionalProperty ?? '', Object.keys(parentSchema?.properties ?? {})))}`.replace(/\.$/, '');
        case 'enum':
            return `must be ${(0,words/* codeList */.E5)(params.allowedValues.map(shown), 'or')}`;
        case 'const':
            return `must be ${(0,words/* code */.aY)(shown(params.allowedValue))}`;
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
function holdsDeferred(value) {
    if (typeof value === 'string')
        return (0,expressions/* isDeferred */.uF)(value);
    return typeof value === 'object' && value !== null && Object.values(value).some(holdsDeferred);
}
/** Whether the condition of an `if` may look at a value that only a deployment knows. */
function testsDeferred(condition, value) {
    if (!(0,render_values/* isValueMap */.wj)(condition) ||
        !(0,render_values/* isValueMap */.wj)(value) ||
        Object.keys(condition).some((key) => !/^(properties|required|type)$/.test(key))) {
        return holdsDeferred(value);
    }
    return Object.entries((0,render_values/* isValueMap */.wj)(condition.properties) ? condition.properties : {}).some(([key, inner]) => testsDeferred(inner, (0,coalesce/* valueAt */.fK)(value, [key])));
}
function withoutBigints(value) {
    if (Array.isArray(value))
        return value.map(withoutBigints);
    if ((0,render_values/* isValueMap */.wj)(value))
        return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, withoutBigints(child)]));
    return typeof value === 'bigint' ? Number(value) : value;
}

;// CONCATENATED MODULE: ./build/judge/charts/schema-check.js















const validatorOf = (0,collections/* memoize */.Bj)((chart) => (chart.schema?.trim() ? compileSchema(chart.schema) : undefined));
/** The violations of the chart's schemas, each once, with the scopes where it holds and the line that set the value. */
function checkSchemas(subject, scopes, all) {
    const { stack, space, chart } = subject;
    const verdicts = new Map();
    const found = scopes.flatMap((scope) => {
        const applying = stack.filter(({ layer }) => (0,render/* applies */.Br)(layer, scope));
        if (applying.some(({ layer }) => layer.unread !== undefined))
            return [];
        const values = (0,render/* renderScope */.Ts)(stack, scope);
        const violations = (0,collections/* cached */.PO)(verdicts, (0,render_values/* fingerprint */.Rj)(values), () => (0,coalesce/* install */.ai)(chart, values).flatMap((installed) => {
            const validator = validatorOf(installed.chart);
            return validator
                ? violationsOf(installed, validator).map((one) => atTopGlobal(one, installed.path, values))
                : [];
        }));
        // What is missing may be in the document that a customer must supply.
        const customerCompletes = applying.some(({ layer }) => layer.parameter && !layer.values);
        const merged = violations.length > 0 ? (0,render/* mergeScope */.TZ)(stack, scope) : new Map();
        return violations
            .filter(({ keyword }) => keyword !== 'required' || !customerCompletes)
            .map((violation) => ({ scope, violation, ...blame(violation, applying, merged, subject) }));
    });
    const live = all || found.length === 0 ? undefined : new Map((0,winners/* knownLeaves */.kP)(space, stack).map(({ leaf, set }) => [leaf, set]));
    return [
        ...(0,collections/* groupBy */.$z)(found, ({ violation, at }) => JSON.stringify([violation.path, violation.demand, at])).values(),
    ].map((same) => {
        const [{ violation, at, write }] = same;
        // A plain value that is wrong by itself is wrong wherever it wins.
        const isPlain = write?.kind === 'leaf' && write.slots.length === 0 && !violation.conditional;
        const set = (isPlain && live?.get(write)) || space.union(same.map(({ scope }) => space.only(scope)));
        const when = (0,render_when/* whenOf */.A)(space, set);
        const varies = same.some((other) => (0,render_values/* fingerprint */.Rj)(other.violation.found) !== (0,render_values/* fingerprint */.Rj)(violation.found));
        const demand = subject.confidential ? `breaks its ${(0,words/* code */.aY)(violation.keyword)}` : violation.demand;
        const actual = violation.found === undefined || varies || (subject.confidential && !write)
            ? ''
            : `, but is ${describe(violation.found, violation.path, write, subject.secrets)}`;
        // The vendor documents that a bare expression keeps its type. For a braced one that is only assumed.
        const assumed = violation.keyword === 'type' &&
            write?.kind === 'leaf' &&
            write.template.kind === 'text' &&
            write.template.whole &&
            (0,places/* textOf */.b6)(write.entry.value).includes('{{');
        const sentence = `${pathText(violation.path)} ${demand}${actual}`.replace(/(?<!\?)$/, '.');
        return {
            rule: 'chart-schema',
            severity: assumed ? 'warning' : undefined,
            message: `The chart's schema refuses the values ${(0,scope_words/* inScopes */.Jn)(when, (0,matrix/* namesOf */.eZ)(space.matrix))}: ${sentence}`,
            at,
            scoped: { when, claim: sentence },
        };
    });
}
/** A subchart's `global` is a copy of the top one, where the value was set or is wanted. */
function atTopGlobal(violation, subchart, given) {
    const own = violation.path.slice(subchart.length);
    const isCopy = own[0] === 'global' &&
        own.length > 1 &&
        ((0,coalesce/* valueAt */.fK)(given, own) !== undefined || (0,coalesce/* valueAt */.fK)(given, violation.path) === undefined);
    return isCopy ? { ...violation, path: own } : violation;
}
/** Where a write is reported. One in another repository is reported where the spec names that file. */
function placeOfWrite({ layer, entry }, node) {
    return (0,places/* placeOf */.$t)(layer.remote ? ((0,nodes/* field */.ZZ)(layer.node, 'valuesFile', 'path') ?? layer.node) : (node ?? entry?.key ?? layer.node));
}
/** The last layer to write at the path, or else at the nearest map above it. */
function blame({ path, found }, applying, merged, { resource }) {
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
        return { at: (0,places/* placeOf */.$t)((0,nodes/* firstFieldOr */.gK)(resource.chart, ['chartName'])) };
    if (write.kind === 'branch')
        return { at: placeOfWrite(write), write: depth === path.length ? write : undefined };
    let [node, key] = [write.entry.value, write.entry.key];
    for (const step of path.slice(depth)) {
        const entry = node.kind === 'map' ? node.entries.get(step) : undefined;
        const inner = node.kind === 'list' ? node.items[Number(step)] : entry?.value;
        if (!inner)
            break;
        [node, key] = [inner, entry?.key];
    }
    return {
        at: placeOfWrite(write, node.kind === 'scalar' && found !== undefined && node.end > node.start ? node : (key ?? node)),
        write,
    };
}
function describe(value, path, write, secrets) {
    if (typeof value === 'object' && value !== null)
        return Array.isArray(value) ? 'a list' : 'a map';
    const options = (0,mask/* maskOptions */.hc)(write?.kind === 'leaf' ? write : undefined);
    // Inside a list, whether a value is secret can depend on its neighbours.
    const hidden = path.some((step) => /^\d+$/.test(step)) &&
        write?.kind === 'leaf' &&
        (path.at(-1) === 'value' || /^\d+$/.test(path.at(-1) ?? ''));
    const kind = value === null
        ? 'null'
        : typeof value === 'string'
            ? 'a string'
            : typeof value === 'boolean'
                ? 'a boolean'
                : 'a number';
    return hidden || value === null || (0,mask/* maskValue */.QS)(value, path, secrets, options) !== value
        ? kind
        : (0,words/* code */.aY)((0,words/* shorten */.ml)((0,json/* stringify */.As)(value), 80));
}
function pathText(path) {
    return path.length > 0 ? (0,words/* code */.aY)((0,render_values/* formatPath */.jV)(path).replace(/\.(\d+)(?=\.|\[|$)/g, '[$1]')) : 'the top level';
}


/***/ }),

/***/ 2553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withinSeconds)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5217);



const CALL = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()');
const context = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)());
/** Stops synchronous work wherever it is, so what the work was changing may be left half done. */
function withinSeconds(seconds, work) {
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
;