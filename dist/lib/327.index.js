export const id = 327;
export const ids = [327];
export const modules = {

/***/ 7327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCharts: () => (/* binding */ checkCharts)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/compare/pairing.js
var pairing = __webpack_require__(3744);
// EXTERNAL MODULE: ./build/compare/resource.js + 5 modules
var compare_resource = __webpack_require__(3385);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/render/space.js
var space = __webpack_require__(767);
// EXTERNAL MODULE: ./build/render/stack.js
var render_stack = __webpack_require__(1969);
// EXTERNAL MODULE: ./build/rules/layers.js
var rules_layers = __webpack_require__(1908);
// EXTERNAL MODULE: ./build/spec/nodes.js
var nodes = __webpack_require__(1439);
// EXTERNAL MODULE: ./build/spec/places.js
var places = __webpack_require__(7000);
// EXTERNAL MODULE: ./build/words.js
var build_words = __webpack_require__(9181);
;// CONCATENATED MODULE: ./build/charts/chart.js
/** Why there is no chart. `missing` takes firm evidence: the repository answered, and does not have it. */
class ChartFailure extends Error {
    kind;
    constructor(message, kind = 'unchecked') {
        super(message);
        this.kind = kind;
    }
}
function withSubcharts(chart) {
    return [
        chart,
        ...chart.dependencies.flatMap((dependency) => (dependency.chart ? withSubcharts(dependency.chart) : [])),
    ];
}

// EXTERNAL MODULE: ./build/render/diagram.js
var diagram = __webpack_require__(1220);
// EXTERNAL MODULE: ./build/render/values.js
var render_values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/spec/edits.js
var edits = __webpack_require__(6643);
// EXTERNAL MODULE: ./build/spec/expressions.js
var expressions = __webpack_require__(8613);
;// CONCATENATED MODULE: ./build/charts/coalesce.js
// How Helm puts a chart's defaults under the values that it is given.



function valueAt(value, path) {
    return path.reduce((current, key) => (Array.isArray(current) ? current[Number(key)] : (0,render_values/* childOf */.GG)(current, key)), value);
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
        return (0,render_values/* isValueMap */.wj)(own) ? [{ chart: current, path, values: own }, ...below] : [];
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
        if (!(0,render_values/* isValueMap */.wj)(own) || !subchart)
            continue;
        const ownGlobal = (0,render_values/* childOf */.GG)(own, 'global');
        const global = typeof shared === 'string' && (0,expressions/* isDeferred */.uF)(shared)
            ? shared
            : underlay((0,render_values/* isValueMap */.wj)(shared) ? shared : {}, (0,render_values/* isValueMap */.wj)(ownGlobal) ? ownGlobal : {}, () => true, true);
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
        else if ((0,render_values/* isValueMap */.wj)(own) && (0,render_values/* isValueMap */.wj)(fallback))
            merged.set(key, underlay(own, fallback, () => false, keepAll || keepsNulls(key)));
    }
    return Object.fromEntries(merged);
}
/** A chart's defaults, with what it imports from its subcharts under them. */
function withImports(chart, dependencies = chart.dependencies) {
    let { defaults } = chart;
    for (const { key, chart: subchart, imports } of dependencies) {
        const own = (0,render_values/* childOf */.GG)(chart.defaults, key);
        for (const { child, parent } of subchart ? imports : []) {
            const imported = valueAt(underlay((0,render_values/* isValueMap */.wj)(own) ? own : {}, withImports(subchart), () => true), child);
            if (!(0,render_values/* isValueMap */.wj)(imported))
                continue;
            const placed = parent.reduceRight((value, step) => Object.fromEntries([[step, value]]), imported);
            defaults = underlay(defaults, placed, () => true, true);
        }
    }
    return defaults;
}
/** Undefined when a value known only at deployment decides. */
function isEnabled({ conditions, tags }, parent, top) {
    const isOpen = (value) => typeof value === 'string' && (0,expressions/* isDeferred */.uF)(value);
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
const allDefaults = (0,collections/* memoize */.Bj)((chart) => coalesce(chart, {}, () => true));

;// CONCATENATED MODULE: ./build/charts/known-keys.js
// Which keys a chart may read. Whatever is in doubt counts as known: a false alarm costs more than a miss.




const VALUES_USE = /(\b(?:if|if not|index|get|hasKey|toYaml|toJson|toPrettyJson|toRawJson|toToml|range)\s{1,8})?\(?(?:\$\w{0,80})?(?:\.\w{1,80}){0,3}?\.Values\b((?:\.\w+)*)/g;
const DEEPEST_SCHEMA = 24;
const MOST_SCHEMA_VISITS = 200_000;
const knownKeys = (0,collections/* memoize */.Bj)((chart) => {
    const root = keysOf(chart, definersIn(chart));
    shareGlobals(root, chart, at(root, ['global']));
    return root;
});
function at(keys, path) {
    return path.reduce((node, key) => (0,collections/* cached */.PO)(node.children, key, () => ({ children: new Map(), open: false })), keys);
}
/** The keys that some texts read through `.Values`. */
function addTemplateUses(root, templates) {
    let untraceable = false;
    const tested = [];
    for (const template of templates.filter((one) => one.includes('.Values'))) {
        const text = template.replaceAll('\\"', '"').replace(/\.Subcharts\.(\w{1,80})\.Values/g, '.Values.$1');
        for (const match of text.matchAll(VALUES_USE)) {
            const [written, before = '', steps = ''] = match;
            const verb = before.trim();
            const after = text.slice(match.index + written.length, match.index + written.length + 400);
            const literals = /^(index|get|hasKey)$/.test(verb)
                ? [...(/^(?: +"[^"]*")+/.exec(after)?.[0] ?? '').matchAll(/"([^"]*)"/g)].map(([, key]) => key)
                : [];
            const path = [
                ...steps
                    .split('.')
                    .slice(1)
                    .filter((step) => step !== 'AsMap'),
                ...literals,
            ];
            // Only a bare test of a map leaves its keys unread.
            const onlyTested = verb.startsWith('if') && /^ *-?\}\}/.test(after);
            if (path.length > 0 && onlyTested)
                tested.push(at(root, path));
            else if (path.length > 0)
                at(root, path).open = true;
            else if (/^(to|range)/.test(verb) ||
                /^ *\| *to(Yaml|Json)/.test(after) ||
                /range [^}]*$/.test(text.slice(Math.max(0, match.index - 60), match.index)))
                root.open = true;
            else
                untraceable ||= !onlyTested;
        }
    }
    // Any key switches on a map that has none of its own.
    for (const keys of tested)
        keys.open ||= keys.children.size === 0;
    // `index . "Values"` reaches the values without naming them so.
    untraceable ||= templates.some((text) => /\b(index|get) +[.$] +"Values"/.test(text));
    if (untraceable)
        root.words = new Set([...(root.words ?? []), ...templates.flatMap((text) => text.match(/[\w-]+/g) ?? [])]);
}
function keysOf(chart, definers) {
    const root = { children: new Map(), open: false };
    addDefaults(root, withImports(chart));
    addSchema(root, chart.schema);
    // Named templates are shared, so those of a library run on the values of the chart that calls them.
    const reached = new Set([...chart.templates, ...libraryTemplates(chart)]);
    for (const text of reached)
        for (const [, name = ''] of text.matchAll(/\b(?:include|template)\s{1,9}"([^"]{1,200})"/g))
            for (const definer of definers.get(name) ?? [])
                reached.add(definer);
    addTemplateUses(root, [...reached]);
    for (const { key, chart: subchart, conditions, tags, imports } of chart.dependencies) {
        if (subchart)
            merge(at(root, [key]), keysOf(subchart, definers));
        else
            at(root, [key]).open = true;
        // What the parent gives it may go through its `tpl`.
        addTemplateUses(at(root, [key]), [(0,render_values/* fingerprint */.Rj)((0,render_values/* childOf */.GG)(chart.defaults, key))]);
        for (const path of [...conditions, ...tags.map((tag) => ['tags', tag]), ...imports.map(({ parent }) => parent)]) {
            if (path.length > 0)
                at(root, path).open = true;
        }
        // A chart that is not at hand may be a library, and may read any global.
        if (!subchart) {
            at(root, ['global']).open = true;
            root.words ??= new Set(chart.templates.flatMap((text) => text.match(/[\w-]+/g) ?? []));
        }
        const nestedTags = root.children.get(key)?.children.get('tags');
        if (nestedTags)
            merge(at(root, ['tags']), nestedTags);
    }
    return root;
}
/** All of them, since a library's templates are often called by computed names. */
function libraryTemplates({ dependencies }) {
    return dependencies.flatMap(({ chart }) => (chart?.library ? [...chart.templates, ...libraryTemplates(chart)] : []));
}
/** For the name of each template, the files that define it. */
function definersIn(chart) {
    const definers = new Map();
    for (const text of withSubcharts(chart).flatMap(({ templates }) => templates))
        for (const [, name = ''] of text.matchAll(/\bdefine\s{1,9}"([^"]{1,200})"/g))
            (0,collections/* cached */.PO)(definers, name, () => []).push(text);
    return definers;
}
/** `global` is one map that every chart sees, so a key in it is known if any of them knows it. */
function shareGlobals(keys, chart, shared) {
    const own = keys.children.get('global');
    if (own && own !== shared)
        merge(shared, own);
    shared.open ||= keys.open || keys.words !== undefined;
    keys.children.set('global', shared);
    for (const { key, chart: subchart } of chart.dependencies)
        if (subchart)
            shareGlobals(at(keys, [key]), subchart, shared);
}
function merge(target, source) {
    target.open ||= source.open;
    if (source.words)
        target.words = new Set([...(target.words ?? []), ...source.words]);
    for (const [key, child] of source.children)
        merge(at(target, [key]), child);
}
function addDefaults(keys, defaults) {
    for (const [key, value] of Object.entries((0,render_values/* isValueMap */.wj)(defaults) ? defaults : {})) {
        const child = at(keys, [key]);
        child.open ||= !(0,render_values/* isValueMap */.wj)(value) || Object.keys(value).length === 0;
        addDefaults(child, value);
    }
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
            keys.open = true;
            return;
        }
        const { $ref, properties, patternProperties, additionalProperties } = schema;
        if (typeof $ref === 'string' && $ref.startsWith('#/'))
            visit(keys, valueAt(top, $ref.split('/').slice(1)), depth + 1);
        const branches = ['allOf', 'anyOf', 'oneOf', 'then', 'else'].flatMap((name) => (0,render_values/* childOf */.GG)(schema, name) ?? []);
        for (const branch of branches)
            visit(keys, branch, depth + 1);
        for (const [key, child] of Object.entries((0,render_values/* isValueMap */.wj)(properties) ? properties : {}))
            visit(at(keys, [key]), child, depth + 1);
        const remote = typeof $ref === 'string' && !$ref.startsWith('#/');
        const saysNothing = !properties && !$ref && branches.length === 0 && additionalProperties !== false && !schema.required;
        const invitesMore = patternProperties !== undefined || (0,render_values/* isValueMap */.wj)(additionalProperties);
        keys.open ||= remote || invitesMore || (keys !== root && saysNothing && keys.children.size === 0);
    };
    visit(root, top, 0);
}

// EXTERNAL MODULE: ./build/compare/changes.js
var changes = __webpack_require__(9201);
// EXTERNAL MODULE: ./build/render/matrix.js
var matrix = __webpack_require__(8664);
// EXTERNAL MODULE: ./build/render/render.js + 1 modules
var render = __webpack_require__(4979);
// EXTERNAL MODULE: ./build/render/scopes.js
var scopes = __webpack_require__(1320);
// EXTERNAL MODULE: ./build/render/when.js
var render_when = __webpack_require__(8185);
// EXTERNAL MODULE: ./build/render/winners.js
var winners = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/report/json.js
var json = __webpack_require__(9665);
// EXTERNAL MODULE: ./build/report/scope-words.js
var scope_words = __webpack_require__(7519);
// EXTERNAL MODULE: ./build/secrets/mask.js
var secrets_mask = __webpack_require__(8292);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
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
;// CONCATENATED MODULE: ./build/charts/validator.js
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
        return (0,external_node_vm_.runInNewContext)('work()', { work }, { timeout: limits/* LIMITS */.b1.schemaSeconds * 1000 });
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw new ChartFailure('its `values.schema.json` is not a schema that can be applied');
        throw new ChartFailure(`its \`values.schema.json\` is past the limit of ${limits/* LIMITS */.b1.schemaSeconds} seconds`, 'limit');
    }
}

// EXTERNAL MODULE: ./build/schema/check.js
var check = __webpack_require__(7278);
;// CONCATENATED MODULE: ./build/charts/violations.js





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
        const value = valueAt(values, (0,check/* stepsOf */.B_)(instancePath));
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
        const found = key === undefined ? valueAt(values, own) : undefined;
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
            return `must be ${(0,build_words/* listOf */.c3)([params.type]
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
            return `is not allowed.${(0,build_words/* didYouMean */.au)((0,build_words/* nearest */.pA)(params.additionalProperty ?? '', Object.keys(parentSchema?.properties ?? {})))}`.replace(/\.$/, '');
        case 'enum':
            return `must be ${(0,build_words/* codeList */.E5)(params.allowedValues.map(shown), 'or')}`;
        case 'const':
            return `must be ${(0,build_words/* code */.aY)(shown(params.allowedValue))}`;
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
            return `must match ${(0,build_words/* code */.aY)(params.pattern)}`;
        case 'format':
            return `must have the format ${(0,build_words/* code */.aY)(params.format)}`;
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
            return `must meet its ${(0,build_words/* code */.aY)(keyword)}`;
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
    return Object.entries((0,render_values/* isValueMap */.wj)(condition.properties) ? condition.properties : {}).some(([key, inner]) => testsDeferred(inner, valueAt(value, [key])));
}
function withoutBigints(value) {
    if (Array.isArray(value))
        return value.map(withoutBigints);
    if ((0,render_values/* isValueMap */.wj)(value))
        return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, withoutBigints(child)]));
    return typeof value === 'bigint' ? Number(value) : value;
}

;// CONCATENATED MODULE: ./build/charts/schema-check.js



















const validatorOf = (0,collections/* memoize */.Bj)((chart) => (chart.schema?.trim() ? compileSchema(chart.schema) : undefined));
/** Every scope, or when there are too many, a few in which each layer is seen. */
function scopesToTry({ space, stack }) {
    if ((0,matrix/* countScopes */.h2)(space.matrix) <= limits/* LIMITS */.b1.listedScopes)
        return { scopes: (0,scopes/* listScopes */.cV)(space.matrix), all: true };
    const sets = [diagram/* EVERYWHERE */.Zh, ...stack.map(({ layer }) => space.of(layer))];
    const wins = (0,winners/* liveLeaves */.N3)(space, (0,winners/* rootEffects */.BE)(stack, () => false)).map(({ set }) => set);
    return {
        scopes: [...new Set([...sets, ...wins])]
            .filter((set) => set !== diagram/* NOWHERE */.JW)
            .slice(0, limits/* LIMITS */.b1.listedScopes)
            .map((set) => space.example(set)),
        all: false,
    };
}
/** The violations of the chart's schemas, each once, with the scopes where it holds and the line that set the value. */
function checkSchemas(subject, scopes, all) {
    const { stack, space, chart } = subject;
    const verdicts = new Map();
    const found = scopes.flatMap((scope) => {
        const applying = stack.filter(({ layer }) => (0,render/* applies */.Br)(layer, scope));
        if (applying.some(({ layer }) => layer.unread !== undefined))
            return [];
        const values = (0,render/* renderScope */.Ts)(stack, scope);
        const violations = (0,collections/* cached */.PO)(verdicts, (0,render_values/* fingerprint */.Rj)(values), () => install(chart, values).flatMap((installed) => {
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
    const live = all || found.length === 0
        ? undefined
        : new Map((0,winners/* liveLeaves */.N3)(space, (0,winners/* rootEffects */.BE)(stack, () => false)).map(({ leaf, set }) => [leaf, set]));
    return [
        ...(0,collections/* groupBy */.$z)(found, ({ violation, at }) => JSON.stringify([violation.path, violation.demand, at])).values(),
    ].map((same) => {
        const [{ violation, at, write }] = same;
        // A plain value that is wrong by itself is wrong wherever it wins.
        const isPlain = write?.kind === 'leaf' && write.slots.length === 0 && !violation.conditional;
        const set = (isPlain && live?.get(write)) || space.union(same.map(({ scope }) => space.only(scope)));
        const when = (0,render_when/* whenOf */.A)(space, set);
        const varies = same.some((other) => (0,render_values/* fingerprint */.Rj)(other.violation.found) !== (0,render_values/* fingerprint */.Rj)(violation.found));
        const demand = subject.confidential ? `breaks its ${(0,build_words/* code */.aY)(violation.keyword)}` : violation.demand;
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
            when,
        };
    });
}
/** A subchart's `global` is a copy of the top one, where the value was set or is wanted. */
function atTopGlobal(violation, subchart, given) {
    const own = violation.path.slice(subchart.length);
    const isCopy = own[0] === 'global' &&
        own.length > 1 &&
        (valueAt(given, own) !== undefined || valueAt(given, violation.path) === undefined);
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
    const options = (0,changes/* maskOptions */.hc)(write?.kind === 'leaf' ? write : undefined);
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
    return hidden || value === null || (0,secrets_mask/* maskValue */.QS)(value, path, secrets, options) !== value
        ? kind
        : (0,build_words/* code */.aY)((0,build_words/* shorten */.ml)((0,json/* stringify */.As)(value), 80));
}
function pathText(path) {
    return path.length > 0 ? (0,build_words/* code */.aY)((0,render_values/* formatPath */.jV)(path).replace(/\.(\d+)(?=\.|\[|$)/g, '[$1]')) : 'the top level';
}

;// CONCATENATED MODULE: ./build/charts/key-check.js











const DEEPEST_HINT = 6;
/** These mean something else in each place. */
const COMMON_KEY = /^(enabled|create|type|name|port|key|value|path|host|size|labels|annotations)$/;
/** The keys that we set and the chart never reads, each at its topmost unknown step. `earlier` is the chart's last version. */
function checkKeys({ chart, stack, space, confidential }, earlier) {
    // Values that the chart passes through `tpl` can read other values.
    const ownUses = { children: new Map(), open: false };
    addTemplateUses(ownUses, stack.flatMap((root) => [...(0,render_stack/* leavesOf */.wf)(root)].map(([, leaf]) => (0,places/* textOf */.b6)(leaf.entry.value))));
    const problems = [];
    const hadDefault = (path) => earlier !== undefined && valueAt(allDefaults(earlier), path) !== undefined;
    // Below a map that is taken whole, as by `with`, only the templates' own words can tell.
    const wasRenamed = (path) => {
        const key = path.at(-1);
        return hadDefault(path) && fieldsIn(earlier).has(key) && !fieldsIn(chart).has(key);
    };
    const visit = (branch, keys, path, inherited, belowOpen = false) => {
        const words = keys.words ?? inherited;
        const open = belowOpen || keys.open;
        for (const [key, write] of branch.children) {
            const [known, full] = [keys.children.get(key), [...path, key]];
            if (known && write.kind === 'branch')
                visit(write, known, full, words, open);
            // A subchart's `tpl` reads from that chart's own values, so the path may start at any step.
            const isRead = () => full.some((_, start) => knows(ownUses, full.slice(start)));
            if (known || (open && !wasRenamed(full)) || isRead() || isAnchorHolder(key, write, path))
                continue;
            const sibling = (0,build_words/* nearest */.pA)(key, keys.children.keys()) ?? aliasOf(chart, full);
            const dropped = earlier !== undefined && knows(knownKeys(earlier), full);
            // Where templates cannot be followed, it takes a lost default, or a slip or a dropped key that they never spell.
            if (words && !hadDefault(full) && (words.has(key) || !((0,build_words/* ifObvious */.pH)(key, sibling) || dropped)))
                continue;
            const hint = confidential
                ? ''
                : (0,build_words/* didYouMean */.au)(sibling ? (0,render_values/* formatPath */.jV)([...path, sibling]) : elsewhere(knownKeys(chart), key));
            const name = `${(0,build_words/* code */.aY)(chart.name)} ${(0,build_words/* code */.aY)(chart.version)}`;
            const message = dropped
                ? `The chart ${name} no longer knows ${(0,build_words/* code */.aY)((0,render_values/* formatPath */.jV)(full))}, so it stops having an effect.${hint}`
                : `The chart ${(0,build_words/* code */.aY)(chart.name)} does not know ${(0,build_words/* code */.aY)((0,render_values/* formatPath */.jV)(full))}, so it has no effect.${hint}`;
            const mend = !confidential &&
                !write.layer.remote &&
                !write.layer.parameter &&
                !branch.children.has(sibling ?? '') &&
                (0,build_words/* ifObvious */.pH)(key, sibling);
            const fix = mend && write.entry ? (0,edits/* respell */.a)(write.entry.key, mend) : undefined;
            problems.push({
                rule: dropped ? 'dropped-chart-value' : 'unknown-chart-value',
                message,
                at: placeOfWrite(write),
                fix,
            });
        }
    };
    for (const root of stack)
        if (space.of(root.layer) !== diagram/* NOWHERE */.JW)
            visit(root, knownKeys(chart), []);
    return problems;
}
/** Each name that a template writes after a dot. */
const fieldsIn = (0,collections/* memoize */.Bj)((chart) => {
    const templates = withSubcharts(chart).flatMap((one) => one.templates);
    return new Set(templates.flatMap((text) => text.match(/(?<=\.)\w+/g) ?? []));
});
function knows(keys, path) {
    const [first, ...rest] = path;
    return keys !== undefined && (first === undefined || keys.open || knows(keys.children.get(first), rest));
}
/** A top-level key that is there to define an anchor, and is not meant for the chart. */
function isAnchorHolder(key, { entry }, path) {
    const anchored = entry && /^["']?: *&/.test(entry.key.source.text.slice(entry.key.end, entry.key.end + 20));
    return path.length === 0 && (Boolean(anchored) || /^(x-|[_.])/.test(key));
}
function aliasOf({ dependencies }, [key, ...rest]) {
    return rest.length === 0 ? dependencies.find(({ chart }) => chart?.name === key)?.key : undefined;
}
const pathsByLastKey = (0,collections/* memoize */.Bj)((root) => {
    const paths = new Map();
    const visit = (keys, path) => {
        for (const [key, child] of path.length < DEEPEST_HINT ? keys.children : []) {
            if (key === 'global' && path.length > 0)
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
    return only && !another && !COMMON_KEY.test(key) ? (0,render_values/* formatPath */.jV)(only) : undefined;
}

// EXTERNAL MODULE: ./build/compare/chart-fields.js
var chart_fields = __webpack_require__(8160);
// EXTERNAL MODULE: ./build/review/documents.js + 1 modules
var documents = __webpack_require__(3178);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings = __webpack_require__(4663);
// EXTERNAL MODULE: ./build/source/access.js
var source_access = __webpack_require__(5744);
// EXTERNAL MODULE: ./build/spec/artifacts.js
var artifacts = __webpack_require__(7973);
// EXTERNAL MODULE: ./build/spec/build.js
var spec_build = __webpack_require__(2602);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/charts/cache.js




function sha256(content) {
    return (0,external_node_crypto_.createHash)('sha256').update(content).digest('hex');
}
/** An archive is checked against its name each time, so a damaged or planted one is a miss. */
function cachedArchive(digest) {
    const archive = digest && /^[\da-f]{64}$/.test(digest) ? read(`${digest}.tgz`) : undefined;
    return archive && sha256(archive) === digest ? archive : undefined;
}
/** What an address led to the last time that it was fetched. */
function lastArchive(address) {
    return cachedArchive(read(pointerOf(address))?.toString());
}
function remember(address, archive) {
    const digest = sha256(archive);
    if (!cachedArchive(digest))
        write(`${digest}.tgz`, archive);
    write(pointerOf(address), digest);
}
function pointerOf({ url, name, version }) {
    return `${sha256(JSON.stringify([url.replace(/\/+$/, ''), name, version]))}.address`;
}
function pathOf(name) {
    return (0,external_node_path_.join)(process.env.XDG_CACHE_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache'), 'scopediff', 'charts', name);
}
function read(name) {
    try {
        return (0,external_node_fs_.readFileSync)(pathOf(name));
    }
    catch {
        return undefined;
    }
}
/** Written beside its place and then renamed, so that a parallel run sees all of it or none. */
function write(name, content) {
    const path = pathOf(name);
    const partial = `${path}.${(0,external_node_crypto_.randomUUID)()}`;
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true, mode: 0o700 });
        (0,external_node_fs_.writeFileSync)(partial, content);
        (0,external_node_fs_.renameSync)(partial, path);
    }
    catch {
        // A cache that cannot be written only costs a download next time.
    }
}

// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
// EXTERNAL MODULE: ./build/version.js
var version = __webpack_require__(8508);
;// CONCATENATED MODULE: ./build/charts/http.js






let dispatcher;
function isLoopback({ hostname }) {
    return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}
/** A GET within the limits of size and time. Each redirect is admitted like a first request, and gets no credentials. */
async function get(first, permit, { authorization, accept = '*/*', mostBytes }) {
    const signal = AbortSignal.timeout(limits/* LIMITS */.b1.fetchSeconds * 1000);
    let url = first;
    try {
        for (let hops = 0; hops <= limits/* LIMITS */.b1.redirects; hops++) {
            [url.username, url.password] = ['', ''];
            await permit.admit(url);
            const headers = {
                accept,
                'user-agent': `scopediff/${version/* VERSION */.x}`,
                ...(authorization && hops === 0 && { authorization }),
            };
            const response = await (0,undici/* fetch */.hd)(url, { headers, signal, redirect: 'manual', dispatcher: proxyFor(url) });
            const location = response.headers.get('location');
            if (location && response.status >= 300 && response.status < 400) {
                await response.body?.cancel();
                url = new URL(location, url);
                continue;
            }
            const chunks = [];
            let size = 0;
            for await (const chunk of response.body ?? []) {
                size += chunk.length;
                if (size > mostBytes)
                    throw new ChartFailure(`a download from ${(0,build_words/* code */.aY)(url.origin)} is past the limit of ${(0,limits/* formatMegabytes */.VP)(mostBytes)}`, 'limit');
                chunks.push(chunk);
            }
            return {
                status: response.status,
                header: (name) => response.headers.get(name) ?? undefined,
                body: Buffer.concat(chunks),
                url,
            };
        }
    }
    catch (error) {
        if (error instanceof ChartFailure)
            throw error;
        throw new Unreachable(`${(0,build_words/* code */.aY)(url.origin)} ${signal.aborted ? `did not answer within the limit of ${limits/* LIMITS */.b1.fetchSeconds} seconds` : 'could not be reached'}`);
    }
    throw new ChartFailure(`${(0,build_words/* code */.aY)(first.origin)} redirects more than ${limits/* LIMITS */.b1.redirects} times`);
}
class Unreachable extends ChartFailure {
}
/** A user and password go as they are, and a lone token as a bearer's. */
function authorizationOf(credential) {
    return (credential && (credential.secret.includes(':') ? (0,source_access/* basicAuthorization */.aR)(credential) : `Bearer ${credential.secret}`));
}
function refusal({ status, url }) {
    const advice = status === 401 || status === 403
        ? '. If it is private, give `URL-PREFIX=USER:PASSWORD` in the input `chart-credentials`, or in `SCOPEDIFF_CREDENTIALS`'
        : '';
    return new ChartFailure(`${(0,build_words/* code */.aY)(url.origin + url.pathname)} answered ${status}${advice}`);
}
function proxyFor(url) {
    const { http_proxy, https_proxy, HTTP_PROXY, HTTPS_PROXY } = process.env;
    if (isLoopback(url) || !(http_proxy || https_proxy || HTTP_PROXY || HTTPS_PROXY))
        return undefined;
    dispatcher ??= new undici/* EnvHttpProxyAgent */.J2();
    return dispatcher;
}

// EXTERNAL MODULE: ./build/source/tree.js
var source_tree = __webpack_require__(3366);
// EXTERNAL MODULE: ./build/render/template.js
var render_template = __webpack_require__(663);
// EXTERNAL MODULE: ./build/spec/yaml.js + 73 modules
var yaml = __webpack_require__(6414);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/parse.js + 10 modules
var parse = __webpack_require__(3979);
;// CONCATENATED MODULE: ./build/charts/archive.js





/** The files of a packaged chart, by their path inside its top folder. Nothing touches the disk. */
function unpack(archive, allowance) {
    const tar = inflate(archive, allowance);
    // The parser would inflate a second layer by itself, past our limit.
    if (tar.toString('latin1', 257, 262) !== 'ustar' || tar[0] === 0x1f || tar[0] === 0x28)
        throw new ChartFailure('its archive is not a packaged chart');
    const files = new Map();
    let broken = false;
    const parser = new parse/* Parser */.i({
        strict: true,
        onReadEntry: (entry) => {
            const path = (0,source_tree/* confine */.Do)(entry.path.replaceAll('\\', '/'))?.replace(/^[^/]*\//, '');
            const chunks = [];
            entry.on('data', (chunk) => chunks.push(chunk));
            entry.on('end', () => path && entry.type === 'File' && files.set(path, Buffer.concat(chunks)));
        },
    });
    parser.on('error', () => {
        broken = true;
    });
    parser.end(tar);
    if (broken)
        throw new ChartFailure('its archive is damaged');
    return files;
}
function inflate(archive, allowance) {
    try {
        const tar = (0,external_node_zlib_.gunzipSync)(archive, { maxOutputLength: Math.max(1, allowance.bytes) });
        allowance.bytes -= tar.length;
        return tar;
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw new ChartFailure('its archive is not a packaged chart');
        throw new ChartFailure(`it unpacks past the limit of ${(0,limits/* formatMegabytes */.VP)(limits/* LIMITS */.b1.chartUnpackedBytes)}`, 'limit');
    }
}

;// CONCATENATED MODULE: ./build/charts/read.js












const DEEPEST_SUBCHART = 16;
function readArchive(archive, allowance = { bytes: limits/* LIMITS */.b1.chartUnpackedBytes }, depth = 0) {
    return readChart(unpack(archive, allowance), allowance, depth);
}
function readChart(files, allowance = { bytes: limits/* LIMITS */.b1.chartUnpackedBytes }, depth = 0) {
    if (depth > DEEPEST_SUBCHART)
        throw new ChartFailure(`it is past the limit of ${DEEPEST_SUBCHART} levels of subcharts`, 'limit');
    const metadata = parseFile(files, 'Chart.yaml');
    if (!metadata)
        throw new ChartFailure('it has no `Chart.yaml`');
    const own = [...files].filter(([path]) => !path.startsWith('charts/'));
    const inside = (0,collections/* groupBy */.$z)([...files].filter(([path]) => /^charts\/[^_.]/.test(path)), ([path]) => path.split('/')[1]);
    const subcharts = [...inside].flatMap(([name, entries]) => {
        if (name.endsWith('.tgz'))
            return readArchive(entries[0][1], allowance, depth + 1);
        const below = new Map(entries.map(([path, content]) => [path.slice(`charts/${name}/`.length), content]));
        return below.has('Chart.yaml') ? readChart(below, allowance, depth + 1) : [];
    });
    const declared = (0,nodes/* itemsOf */.S3)((0,nodes/* field */.ZZ)(metadata, 'dependencies') ?? (0,nodes/* field */.ZZ)(parseFile(files, 'requirements.yaml'), 'dependencies'));
    const undeclared = subcharts.filter(({ name }) => !declared.some((node) => (0,nodes/* fieldText */.gF)(node, 'name') === name));
    const written = (name) => {
        const node = (0,nodes/* field */.ZZ)(metadata, name);
        return node?.kind === 'scalar' && node.plain ? (0,places/* textOf */.b6)(node) : ((0,nodes/* scalarText */.ws)(node) ?? '');
    };
    return {
        name: (0,nodes/* fieldText */.gF)(metadata, 'name') ?? '',
        version: written('version'),
        appVersion: written('appVersion') || undefined,
        library: (0,nodes/* fieldText */.gF)(metadata, 'type') === 'library',
        defaults: readDefaults(files),
        schema: files
            .get('values.schema.json')
            ?.toString()
            .replace(/^\ufeff/, ''),
        templates: own
            .filter(([path, content]) => !/\.md$|^values\.schema\.json$/i.test(path) && (path.startsWith('templates/') || content.includes('.Values')))
            .map(([, content]) => content.toString()),
        dependencies: [
            ...declared.map((node) => readDependency(node, subcharts)),
            ...undeclared.map((chart) => ({ key: chart.name, chart, conditions: [], tags: [], imports: [] })),
        ],
    };
}
function plainValue(node) {
    return node && (0,render_template/* fillTemplate */.ou)((0,render_template/* compileTemplate */.Gq)(node, undefined, []), () => undefined);
}
/** Helm merges the documents of a values file. */
function readDefaults(files) {
    const first = parseFile(files, 'values.yaml');
    const others = (first?.source.text.slice(first.end) ?? '').split(/^---(?=\s)/m).slice(1);
    const roots = others.map((text) => parseFile(new Map([['values.yaml', Buffer.from(text)]]), 'values.yaml'));
    return [first, ...roots]
        .map(plainValue)
        .filter(render_values/* isValueMap */.wj)
        .reduce((earlier, later) => underlay(later, earlier, () => true, true), {});
}
function readDependency(node, subcharts) {
    const name = (0,nodes/* fieldText */.gF)(node, 'name') ?? '';
    const steps = (path = '') => path.trim().split('.').filter(Boolean);
    const named = subcharts.filter((chart) => chart.name === name);
    return {
        key: (0,nodes/* fieldText */.gF)(node, 'alias') ?? name,
        chart: named.find(({ version }) => version === (0,nodes/* fieldText */.gF)(node, 'version')) ?? named[0],
        conditions: ((0,nodes/* fieldText */.gF)(node, 'condition') ?? '')
            .split(',')
            .map(steps)
            .filter((path) => path.length > 0),
        tags: (0,nodes/* select */.Lt)(node, 'tags.*').flatMap((tag) => (0,nodes/* scalarText */.ws)(tag) ?? []),
        imports: (0,nodes/* select */.Lt)(node, 'import-values.*').map((item) => item.kind === 'map'
            ? { child: steps((0,nodes/* fieldText */.gF)(item, 'child')), parent: steps((0,nodes/* fieldText */.gF)(item, 'parent')) }
            : { child: ['exports', ...steps((0,nodes/* scalarText */.ws)(item))], parent: [] }),
    };
}
function parseFile(files, path) {
    const content = files.get(path);
    if (!content)
        return undefined;
    const file = (0,source_tree/* toText */.fE)(path, content);
    const root = (0,source_tree/* isUnreadable */.GZ)(file) || content.length > limits/* LIMITS */.b1.fileBytes ? undefined : (0,yaml/* parseYaml */.h)((0,places/* sourceOf */.vz)(file)).root;
    if (!root)
        throw new ChartFailure(`its ${(0,build_words/* code */.aY)(path)} cannot be read`);
    return root;
}

;// CONCATENATED MODULE: ./build/charts/local.js






/** Reads the chart at the first of some paths that has one: a folder, an archive, or a folder with one archive. */
function readLocalChart(tree, locations) {
    const bytesOf = (path) => {
        const content = tree.bytes(path);
        if ((0,source_tree/* isUnreadable */.GZ)(content))
            throw new ChartFailure(`${(0,build_words/* code */.aY)(path)} ${content.cause}`);
        return content;
    };
    for (const location of locations) {
        const own = tree.bytes(location);
        if (!(0,source_tree/* isUnreadable */.GZ)(own) || own.why !== 'missing')
            return readArchive(bytesOf(location));
        const paths = tree.list().filter((path) => (0,source_tree/* isUnder */.Jo)(path, location));
        if (paths.includes(external_node_path_.posix.join(location, 'Chart.yaml')))
            return readChart(filesOf(tree, location, paths));
        const [only, ...others] = paths.filter((path) => path.endsWith('.tgz'));
        if (only && others.length === 0)
            return readArchive(bytesOf(only));
        if (paths.length > 0)
            throw new ChartFailure(`${(0,build_words/* code */.aY)(location)} holds neither a \`Chart.yaml\` nor one packaged chart`);
    }
    const [path = ''] = locations;
    // A package, or anything in a build folder, is usually made by a step before the build.
    if (/\.tgz$|\.tar\.gz$|(^|\/)(dist|build|out|target|artifacts?)(\/|$)/.test(path))
        throw new ChartFailure(`${(0,build_words/* code */.aY)(path)} is not in the repository`);
    throw new ChartFailure(`There is no chart at ${(0,build_words/* code */.aY)(path)}.`, 'missing-chart');
}
function filesOf(tree, folder, paths) {
    tree.preload?.(paths);
    const files = new Map();
    let size = 0;
    for (const path of paths) {
        const content = tree.bytes(path);
        if ((0,source_tree/* isUnreadable */.GZ)(content) && content.why === 'missing')
            continue;
        if ((0,source_tree/* isUnreadable */.GZ)(content))
            throw new ChartFailure(`${(0,build_words/* code */.aY)(path)} ${content.cause}`);
        size += content.length;
        if (size > limits/* LIMITS */.b1.chartUnpackedBytes)
            throw new ChartFailure(`it is past the limit of ${(0,limits/* formatMegabytes */.VP)(limits/* LIMITS */.b1.chartUnpackedBytes)}`, 'limit');
        files.set(external_node_path_.posix.relative(folder, path), content);
    }
    if (isIgnored('values.schema.json', files.get('.helmignore')?.toString() ?? ''))
        files.delete('values.schema.json');
    return files;
}
function isIgnored(name, helmignore) {
    const patterns = helmignore.split('\n').map((line) => line.trim().replace(/^\//, ''));
    return patterns.some((pattern) => {
        const [start = '', end, more] = pattern.split('*');
        return end === undefined ? pattern === name : more === undefined && name.startsWith(start) && name.endsWith(end);
    });
}

// EXTERNAL MODULE: ./node_modules/semver/functions/coerce.js
var coerce = __webpack_require__(5385);
// EXTERNAL MODULE: ./node_modules/semver/functions/compare.js
var compare = __webpack_require__(8469);
// EXTERNAL MODULE: ./node_modules/semver/functions/parse.js
var functions_parse = __webpack_require__(6353);
// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(8011);
;// CONCATENATED MODULE: ./build/charts/versions.js






const NEAREST = 3;
/** As Helm picks: the very text if there is one, or else the highest version that it allows as a constraint. */
function pickVersion(wanted, available) {
    if (available.includes(wanted))
        return wanted;
    return sorted(available).findLast((version) => wanted.split('||').some((range) => allows(range, comparable(version))));
}
/** Helm's ranges are npm's, with commas, `!=`, `=>` and `=<`. */
function allows(range, version) {
    const excluded = /!= {0,9}([^\s,]+)/g;
    const fits = (part) => satisfies(version, part, { loose: true });
    const rest = range
        .replace(excluded, '')
        .replaceAll(',', ' ')
        .replace(/=([<>])/g, '$1=');
    return fits(rest) && ![...range.matchAll(excluded)].some(([, other]) => fits(other));
}
function isExactVersion(version) {
    return functions_parse(version) !== null;
}
function missingVersion({ name, version }, available) {
    const all = sorted(available);
    const wanted = comparable(version);
    const above = wanted ? all.findIndex((other) => compare(comparable(other), wanted) > 0) : -1;
    const start = Math.max(0, Math.min((above < 0 ? all.length : above) - 2, all.length - NEAREST));
    const near = all.slice(start, start + NEAREST);
    const hint = near.length > 0 ? ` The nearest ${near.length > 1 ? 'are' : 'is'} ${(0,build_words/* codeList */.E5)(near)}.` : '';
    return new ChartFailure(`The chart ${(0,build_words/* code */.aY)(name)} has no version ${(0,build_words/* code */.aY)(version)}.${hint}`, 'missing-version');
}
function sorted(versions) {
    return versions.filter(comparable).sort((a, b) => compare(comparable(a), comparable(b)));
}
function comparable(version) {
    return (functions_parse(version, { loose: true }) ?? (/^v?\d/.test(version) ? coerce(version) : null))?.version;
}

;// CONCATENATED MODULE: ./build/charts/registry.js







const MANIFEST = 'application/vnd.oci.image.manifest.v1+json';
const CHART_LAYERS = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip'];
const MOST_TAG_PAGES = 50;
/** Downloads a chart from an OCI registry. */
async function pullFromRegistry(address, permit) {
    const location = registryLocation(address);
    await permit.admit(location);
    permit.onProgress?.(`Pulling oci://${location.host}${location.pathname}:${address.version}`);
    try {
        return await pull(address, session(location, permit));
    }
    catch (error) {
        // As for Docker, a registry on this machine may speak plain HTTP.
        if (!(error instanceof Unreachable) || !isLoopback(location))
            throw error;
        return pull(address, session(location, permit, 'http:'));
    }
}
function registryLocation({ url, name }) {
    const base = url.replace(/^oci:/, 'https:').replace(/\/+$/, '');
    return new URL(`${base.replace('://docker.io/', '://registry-1.docker.io/')}/${name}`);
}
async function pull(address, ask) {
    const manifestOf = (version) => ask(`manifests/${encodeURIComponent(version.replaceAll('+', '_'))}`);
    let manifest = isExactVersion(address.version) ? await manifestOf(address.version) : undefined;
    if (!manifest || isUnknown(manifest)) {
        const versions = await listVersions(address, ask);
        const version = pickVersion(address.version, versions);
        if (version === undefined)
            throw missingVersion(address, versions);
        manifest = await manifestOf(version);
    }
    if (manifest.status !== 200)
        throw refusal(manifest);
    const { layers } = parseJson(manifest);
    const layer = Array.isArray(layers) ? layers.find((one) => CHART_LAYERS.includes(one?.mediaType)) : undefined;
    const digest = /^sha256:([\da-f]{64})$/.exec(String(layer?.digest))?.[1];
    if (!digest)
        throw new ChartFailure('what the registry has under that name is not a Helm chart');
    const known = cachedArchive(digest);
    if (known)
        return known;
    const blob = await ask(`blobs/sha256:${digest}`, limits/* LIMITS */.b1.chartArchiveBytes);
    if (blob.status !== 200)
        throw refusal(blob);
    if (sha256(blob.body) !== digest)
        throw new ChartFailure('its archive does not have the digest that its manifest gives');
    return blob.body;
}
async function listVersions({ url, name }, ask) {
    const versions = [];
    let query = '';
    for (let page = 0; query !== undefined && page < MOST_TAG_PAGES; page++) {
        const answer = await ask(`tags/list${query}`);
        if (isUnknown(answer))
            throw new ChartFailure(`${(0,build_words/* code */.aY)(url)} has no chart ${(0,build_words/* code */.aY)(name)}.`, 'missing-chart');
        if (answer.status !== 200)
            throw refusal(answer);
        const { tags } = parseJson(answer);
        for (const tag of Array.isArray(tags) ? tags : [])
            versions.push(String(tag).replaceAll('_', '+'));
        query = /^<[^?>]*(\?[^>]*)>; *rel="?next/.exec(answer.header('link') ?? '')?.[1];
    }
    return versions;
}
/** A registry's own "no such thing", as against the 404 of a server that is no registry. */
function isUnknown({ status, body }) {
    return status === 404 && /_UNKNOWN|NOT_FOUND/.test(body.toString('latin1', 0, 2000));
}
/** Asks anonymously, and answers the registry's challenge once. */
function session(location, permit, protocol = location.protocol) {
    const repository = location.pathname.slice(1);
    const plain = new URL(`${protocol}//${location.host}${location.pathname}`);
    const credential = permit.credentialFor(location) ?? permit.credentialFor(plain);
    let authorization;
    const meet = async (challenge) => {
        if (/^basic/i.test(challenge))
            return credential && (0,source_access/* basicAuthorization */.aR)(credential);
        const { realm = '', service } = Object.fromEntries([...challenge.slice(0, 4000).matchAll(/(realm|service)="([^"]*)"/g)].map(([, key, value]) => [key, value]));
        if (!URL.canParse(realm))
            return undefined;
        const url = new URL(realm);
        // A token service elsewhere gets only a credential that was bound to it.
        const login = url.origin === plain.origin ? credential : permit.credentialFor(url);
        if (service)
            url.searchParams.set('service', service);
        url.searchParams.set('scope', `repository:${repository}:pull`);
        const answer = await get(url, permit, {
            authorization: login && (0,source_access/* basicAuthorization */.aR)(login),
            mostBytes: limits/* LIMITS */.b1.fileBytes,
        });
        if (answer.status !== 200)
            throw refusal(answer);
        const { token, access_token } = parseJson(answer);
        return `Bearer ${token ?? access_token}`;
    };
    return async (path, mostBytes = limits/* LIMITS */.b1.fileBytes) => {
        const url = new URL(`/v2/${repository}/${path}`, plain);
        const answer = await get(url, permit, { authorization, accept: MANIFEST, mostBytes });
        if (answer.status !== 401 || authorization || answer.url.origin !== url.origin)
            return answer;
        authorization = await meet(answer.header('www-authenticate') ?? '');
        return authorization ? get(url, permit, { authorization, accept: MANIFEST, mostBytes }) : answer;
    };
}
function parseJson({ body, url }) {
    try {
        return JSON.parse(body.toString()) ?? {};
    }
    catch {
        throw new ChartFailure(`${(0,build_words/* code */.aY)(url.origin)} does not answer as a registry does`);
    }
}

;// CONCATENATED MODULE: ./build/charts/repository-index.js
// Finds one chart in an `index.yaml`. A real one has tens of megabytes, far too many to parse for one entry.






function readIndex(written) {
    const text = written.replace(/^\ufeff/, '');
    return (!text.trimStart().startsWith('{') && sliced(text)) || whole(text);
}
/** Cuts the block layout that Helm writes at its indentation. Gives nothing for any other layout. */
function sliced(text) {
    const heading = /^entries:[ \t]*\r?\n(?=( +)[^\s#])/m.exec(text);
    if (!heading)
        return undefined;
    const rest = text.slice(heading.index + heading[0].length);
    const body = rest.slice(0, /^[^\s#]/m.exec(rest)?.index);
    // An anchor ties one entry to another.
    if (/^ +(- |[\w-]+: )[&*]\w+\r?$/m.test(body) && text.length <= limits/* LIMITS */.b1.fileBytes)
        return undefined;
    const index = new Map();
    for (const section of body.split(new RegExp(`^(?=${heading[1]}[^\\s#-])`, 'm'))) {
        const [header, name] = /^ +["']?([^\s"':]+)["']?:[ \t]*(?:\[\]|null)?\r?(?:\n|$)/.exec(section) ?? [];
        if (!header || !name)
            return undefined;
        index.set(name, () => versionsIn(section.slice(header.length)));
    }
    return index;
}
function versionsIn(list) {
    const indent = /^( *)- /m.exec(list)?.[1];
    if (indent === undefined)
        return [];
    const versionLine = new RegExp(`^${indent}[- ] version: +["']?([^\\s"']+)`, 'm');
    return list.split(new RegExp(`^(?=${indent}- )`, 'm')).flatMap((item) => {
        const details = () => repository_index_parse(item)?.[0];
        const version = versionLine.exec(item)?.[1] ?? (0,render_values/* childOf */.GG)(details(), 'version');
        return version === undefined ? [] : { version: String(version), details };
    });
}
function whole(text) {
    let data;
    try {
        data = JSON.parse(text);
    }
    catch {
        data = text.length <= limits/* LIMITS */.b1.fileBytes ? repository_index_parse(text) : undefined;
    }
    const entries = (0,render_values/* childOf */.GG)(data, 'entries');
    if (!(0,render_values/* isValueMap */.wj)(entries))
        throw new ChartFailure("the repository's `index.yaml` is not a chart index");
    const toEntry = (item) => ({ version: String((0,render_values/* childOf */.GG)(item, 'version')), details: () => item });
    return new Map(Object.entries(entries).map(([name, items]) => [name, () => (Array.isArray(items) ? items.map(toEntry) : [])]));
}
function repository_index_parse(text) {
    // Nothing that is read from an index is a number, not even a digest that happens to look like one.
    const quoted = text.replace(/^([ -]+(?:digest|version): )([\w.+-]+)(\r?)$/gm, '$1"$2"$3');
    return plainValue((0,yaml/* parseYaml */.h)((0,places/* sourceOfText */.A_)('index.yaml', quoted)).root);
}

;// CONCATENATED MODULE: ./build/charts/repository.js










/** Downloads a chart from an HTTP repository. `indexes` keeps each index for the rest of the run. */
async function pullFromRepository(address, permit, indexes) {
    const folder = new URL(address.url.replace(/\/*$/, '/'));
    const download = async (url, mostBytes) => {
        await permit.admit(url);
        permit.onProgress?.(`Downloading ${url.origin}${url.pathname}`);
        const answer = await get(url, permit, { authorization: authorizationOf(permit.credentialFor(url)), mostBytes });
        if (answer.status !== 200)
            throw refusal(answer);
        return answer.body;
    };
    const indexUrl = new URL('index.yaml', folder);
    const key = `${indexUrl} ${permit.credentialFor(indexUrl) !== undefined}`;
    const index = await (0,collections/* cached */.PO)(indexes, key, async () => readIndex((await download(indexUrl, limits/* LIMITS */.b1.fetchBytes)).toString()));
    const entries = index.get(address.name)?.() ?? [];
    if (entries.length === 0) {
        const message = `${(0,build_words/* code */.aY)(folder.origin + folder.pathname)} has no chart ${(0,build_words/* code */.aY)(address.name)}.${(0,build_words/* didYouMean */.au)((0,build_words/* nearest */.pA)(address.name, index.keys()))}`;
        throw new ChartFailure(message, 'missing-chart');
    }
    const versions = entries.map(({ version }) => version);
    const version = pickVersion(address.version, versions);
    if (version === undefined)
        throw missingVersion(address, versions);
    const details = entries[versions.indexOf(version)]?.details();
    const digest = String((0,render_values/* childOf */.GG)(details, 'digest') ?? '')
        .replace(/^sha256:/, '')
        .toLowerCase();
    const urls = (0,render_values/* childOf */.GG)(details, 'urls');
    const location = Array.isArray(urls) ? urls[0] : undefined;
    if (typeof location !== 'string' || !URL.canParse(location, folder.href))
        throw new ChartFailure('the index gives no address for it');
    const inRegistry = /^(oci:\/\/.+)\/([^/:]+)(?::([^/]+))?$/.exec(location);
    if (inRegistry)
        return pullFromRegistry({ url: inRegistry[1], name: inRegistry[2], version: inRegistry[3] ?? version }, permit);
    const archive = cachedArchive(digest) ?? (await download(new URL(location, folder), limits/* LIMITS */.b1.chartArchiveBytes));
    if (digest && sha256(archive) !== digest)
        throw new ChartFailure('its archive does not have the digest that the index gives');
    return archive;
}

;// CONCATENATED MODULE: ./build/charts/load.js
















/** Loads each chart once a run. What `base` names is trusted: it was reviewed and merged. */
function chartLoader(access, base, onProgress) {
    const charts = new Map();
    const indexes = new Map();
    let trusted;
    const inBase = () => {
        trusted ??= base ? addressesIn(base) : Promise.resolve([]);
        return trusted;
    };
    const admit = async (url) => {
        if (!/^https?:$/.test(url.protocol))
            throw new ChartFailure(`${(0,build_words/* code */.aY)(url.protocol)} is not a protocol of chart repositories`);
        const twins = isLoopback(url) ? ['http:', 'https:'].map((protocol) => new URL(`${protocol}//${url.host}`)) : [url];
        if (twins.some((twin) => (0,source_access/* isAllowed */.Jr)(twin, access)))
            return;
        const named = (await inBase()).map((address) => address.url.startsWith('oci:') ? registryLocation(address).origin : (0,settings/* originOf */.y)(address.url));
        if (!twins.some(({ origin }) => named.includes(origin)))
            throw new ChartFailure((0,source_access/* originAdvice */.ZL)(url, access));
    };
    const download = async (address) => {
        if (access.offline) {
            const archive = lastArchive(address);
            if (!archive)
                throw new ChartFailure('this run is offline, and the chart is not in the cache');
            return { chart: readArchive(archive), confidential: false };
        }
        const mayAuthenticate = !access.fork || (await inBase()).some((other) => JSON.stringify(other) === JSON.stringify(address));
        let authenticated = false;
        const permit = {
            admit,
            onProgress,
            credentialFor: (url) => {
                const credential = mayAuthenticate ? (0,source_access/* credentialFor */.FX)(url, access.credentials) : undefined;
                authenticated ||= credential !== undefined;
                return credential;
            },
        };
        const archive = await (address.url.startsWith('oci:')
            ? pullFromRegistry(address, permit)
            : pullFromRepository(address, permit, indexes));
        const chart = readArchive(archive);
        remember(address, archive);
        return { chart, confidential: authenticated && access.publicReport };
    };
    const load = async (version, tree) => {
        const path = (0,artifacts/* artifactPath */.W)(version.resource.chart);
        const address = addressOf(version);
        if ([path ?? '', ...(path ? [] : Object.values(address ?? {}))].some(expressions/* isDeferred */.uF)) {
            throw new ChartFailure('its name, version or address is filled in later', 'deferred');
        }
        if (path)
            return { chart: readLocalChart(tree, (0,artifacts/* chartLocations */.F)(version.spec, path)), confidential: false };
        if (address && !isUsable(address))
            throw new ChartFailure(`${(0,build_words/* code */.aY)(address.url)} is not an HTTP or OCI address`);
        return address && (0,collections/* cached */.PO)(charts, JSON.stringify(address), () => download(address));
    };
    return (version, tree) => load(version, tree).catch((error) => (error instanceof ChartFailure ? error : Promise.reject(error)));
}
function addressOf(version) {
    const [url, name, chartVersion] = ['chartRepoURL', 'chartName', 'chartVersion'].map((field) => (0,chart_fields/* chartField */.z)(version, field)?.trim());
    return url && name && chartVersion ? { url, name, version: chartVersion } : undefined;
}
function isUsable({ url }) {
    return /^(https?|oci):\/\//.test(url) && (0,settings/* originOf */.y)(url) !== undefined;
}
async function addressesIn(tree) {
    const specs = (await (0,documents/* findDocuments */.IZ)(tree, undefined, { globs: [] })).head.map(spec_build/* buildSpec */.m);
    return specs
        .flatMap((spec) => spec.resources.flatMap((resource) => addressOf({ spec, resource }) ?? []))
        .filter(isUsable);
}

// EXTERNAL MODULE: ./build/secrets/known.js
var known = __webpack_require__(5709);
;// CONCATENATED MODULE: ./build/charts/moved-defaults.js











/** The defaults that differ between two versions of a chart, each with the scopes in which no layer overrides it. */
function movedDefaults(subject, earlier, scopes, ignore) {
    const { chart, stack, space, secrets } = subject;
    const installed = new Set(scopes
        .map((scope) => {
        // A customer can switch a subchart on, whatever the parameter's default is.
        const fill = (0,render_template/* scopeFiller */.JE)((dimension) => scope.get(dimension), false);
        return (0,render/* mapLeaves */.Lh)((0,render/* mergeScope */.TZ)(stack, scope), ({ template }) => (0,render_template/* fillTemplate */.ou)(template, fill));
    })
        .flatMap((values) => [chart, earlier.chart].flatMap((one) => install(one, values, true)))
        .map(({ path }) => (0,render_values/* formatPath */.jV)(path)));
    const subcharts = new Set([...subchartPaths(chart), ...subchartPaths(earlier.chart)].map(render_values/* formatPath */.jV));
    const described = new Map();
    const moved = [];
    const [old, current] = [earlier.chart, chart].map((one) => allDefaults(one));
    const visit = (before, after, path, effects) => {
        const idle = subcharts.has((0,render_values/* formatPath */.jV)(path)) && !installed.has((0,render_values/* formatPath */.jV)(path));
        // Each subchart gets a copy of the top `global`, and one mention is enough.
        const copy = path.length > 1 && path.at(-1) === 'global' && subcharts.has((0,render_values/* formatPath */.jV)(path.slice(0, -1)));
        if (idle || ignore.some((pattern) => (0,render_values/* coversPath */.O9)(pattern, path)))
            return;
        if ([before, after].every((side) => side === undefined || (0,render_values/* isValueMap */.wj)(side))) {
            const { byKey, onOthers } = (0,winners/* childEffects */.jT)(effects);
            for (const key of new Set([...Object.keys(after ?? {}), ...Object.keys(before ?? {})])) {
                if (copy && (0,render_values/* childOf */.GG)((0,render_values/* childOf */.GG)(chart.defaults, 'global'), key) !== undefined)
                    continue;
                visit((0,render_values/* childOf */.GG)(before, key), (0,render_values/* childOf */.GG)(after, key), [...path, key], byKey.get(key) ?? onOthers);
            }
            return;
        }
        if ((0,render_values/* fingerprint */.Rj)(before) === (0,render_values/* fingerprint */.Rj)(after))
            return;
        space.refuel();
        const set = space.where((0,winners/* winners */.Z3)(space, effects.filter(({ action, write }) => action !== 'writes' || !(0,render_stack/* isEmptyMap */.qm)(write))), (position) => position === 0);
        if (set === diagram/* NOWHERE */.JW)
            return;
        const labels = [old, current].flatMap((side) => known/* PAIR_NAMES */.uv.flatMap((name) => valueAt(side, [...path.slice(0, -1), name]) ?? []));
        const mask = (value) => value === undefined
            ? value
            : (0,secrets_mask/* maskValue */.QS)(value, path, secrets, { labels, everything: subject.confidential || earlier.confidential });
        moved.push({
            path,
            before: mask(before),
            after: mask(after),
            when: (0,collections/* cached */.PO)(described, set, () => (0,render_when/* whenOf */.A)(space, set)),
        });
    };
    visit(old, current, [], (0,winners/* rootEffects */.BE)(stack, () => false));
    return moved;
}
function subchartPaths({ dependencies }) {
    return dependencies.flatMap(({ key, chart }) => chart ? [[key], ...subchartPaths(chart).map((path) => [key, ...path])] : []);
}

;// CONCATENATED MODULE: ./build/charts/check.js
// The entry to this folder. It is loaded only when charts are asked for.















/** Loads the chart of each resource of the head, and of its earlier self, and holds the values against them. */
async function checkCharts(pairs, request, options) {
    const load = chartLoader(request.access, request.base, request.onProgress);
    const results = { head: [], base: [], defaults: new Map(), appVersions: new Map() };
    for (const specs of pairs) {
        for (const resources of (0,pairing/* pairResources */.Iq)(specs.base, specs.head)) {
            if (!specs.head || !resources.head)
                continue;
            const head = { spec: specs.head, resource: resources.head };
            const base = specs.base && resources.base && { spec: specs.base, resource: resources.base };
            const current = await load(head, request.head);
            const earlier = base && request.base && (await load(base, request.base));
            const now = examine(head, current, options, earlier instanceof ChartFailure ? undefined : earlier);
            results.head.push(...now.problems);
            if (base)
                results.base.push(...examine(base, earlier, options).problems);
            if (now.defaults.length > 0)
                results.defaults.set(head.resource, now.defaults);
            const [before, after] = [earlier, current].map((one) => one instanceof ChartFailure || one?.confidential ? undefined : one?.chart.appVersion);
            if (before && after && before !== after)
                results.appVersions.set(head.resource, { field: 'appVersion', before, after });
            if (earlier instanceof ChartFailure && current && !(current instanceof ChartFailure)) {
                const message = `The chart that ${(0,build_words/* code */.aY)(head.resource.name)} had before could not be loaded, so its defaults were not compared.`;
                results.head.push(unchecked(head.resource, message, earlier.kind === 'unchecked' ? undefined : 'notice'));
            }
        }
    }
    return results;
}
function examine(version, loaded, options, earlier) {
    const { spec, resource } = version;
    if (!loaded || loaded instanceof ChartFailure)
        return { problems: loaded ? [failureProblem(resource, loaded)] : [], defaults: [] };
    try {
        const subject = {
            ...loaded,
            resource,
            stack: (0,render_stack/* stackOf */.US)(spec, resource),
            space: new space/* Space */.$((0,compare_resource/* matrixOf */.l)({ head: version }, options)),
            secrets: options.secrets,
        };
        const { scopes, all } = scopesToTry(subject);
        const violations = schemaProblems(subject, scopes, all);
        const other = earlier?.chart === loaded.chart ? undefined : earlier;
        // A key that the schema forbids is not also unknown.
        const refused = new Set(violations.map(({ at }) => JSON.stringify(at)));
        const unknown = checkKeys(subject, other?.chart).filter(({ at }) => !refused.has(JSON.stringify(at)));
        return {
            problems: [...violations, ...unknown],
            defaults: other ? movedDefaults(subject, other, scopes, options.ignore) : [],
        };
    }
    catch (error) {
        if (error instanceof limits/* LimitError */.oC)
            return { problems: [(0,rules_layers/* limitProblem */.JX)(resource, error.message)], defaults: [] };
        throw error;
    }
}
/** The violations, and a word on each part of the schemas that went unchecked. */
function schemaProblems(subject, scopes, all) {
    const { resource, chart } = subject;
    const charts = withSubcharts(chart);
    const problems = [];
    const note = (message, severity) => problems.push(unchecked(resource, message, severity));
    const absent = charts.flatMap(({ dependencies }) => dependencies.filter((dependency) => !dependency.chart).map(({ key }) => key));
    if (absent.length > 0)
        note(`The subcharts ${(0,build_words/* codeList */.E5)(absent)} are not packed with the chart, so their values were not checked.`, 'notice');
    if (!charts.some(({ schema }) => schema))
        return problems;
    try {
        problems.push(...checkSchemas(subject, scopes, all));
        const remote = (0,collections/* unique */.Am)(charts.flatMap((one) => validatorOf(one)?.remoteRefs ?? []).map((ref) => ref.split('#')[0]));
        if (remote.length > 0)
            note(`The chart's schema refers to ${(0,build_words/* codeList */.E5)(remote, 'and', 3)}. Remote references are not followed, so those parts were not checked.`);
        if (!all)
            note(`${(0,build_words/* code */.aY)(resource.name)} has over ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.listedScopes)} scopes, so the chart's schema was tried on each layer but not on every combination.`);
    }
    catch (error) {
        if (!(error instanceof ChartFailure))
            throw error;
        note(`The values of ${(0,build_words/* code */.aY)(resource.name)} were not held against the chart's schema: ${error.message}.`);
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
    const sentence = `The chart of ${(0,build_words/* code */.aY)(name)} was not loaded, so its version, schema and keys went unchecked: ${message}.`;
    if (kind === 'limit')
        return { ...unchecked(resource, sentence), rule: 'limit-exceeded' };
    // A placeholder is no fault, and nobody can do anything about it.
    return unchecked(resource, sentence, kind === 'deferred' ? 'notice' : undefined);
}
function unchecked({ chart }, message, severity) {
    const node = (0,nodes/* firstFieldOr */.gK)(chart, ['artifactRelativePath', 'artifactsLocalPath', 'chartRepoURL']);
    return { rule: 'chart-unchecked', severity, message, at: (0,places/* placeOf */.$t)(node) };
}


/***/ })

};
