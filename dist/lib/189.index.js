export const id = 189;
export const ids = [189,578];
export const modules = {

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
var limits = __webpack_require__(7598);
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
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);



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
