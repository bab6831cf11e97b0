"use strict";
exports.id = 850;
exports.ids = [850];
exports.modules = {

/***/ 6852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ restartsPods),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   rU: () => (/* binding */ isBookkeeping)
/* harmony export */ });
/* harmony import */ var _chart_coalesce_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8244);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5859);
// How one object differs from its earlier self.



const VERSION_LABELS = ['helm.sh/chart', 'chart', 'app.kubernetes.io/version'];
const WORKLOADS = ['Deployment', 'StatefulSet', 'DaemonSet'];
/** As for values, a list is one value. With `intoLists`, an item with a name is a step of the path, as in `[web]`. */
function changesBetween(before, after, intoLists, path = []) {
    // To Kubernetes a null is a key that is not there.
    if ((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(before ?? null) === (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(after ?? null))
        return [];
    const [old, current] = (intoLists && byName(before, after)) || [before, after];
    if ((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(old) && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(current))
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...Object.keys(old), ...Object.keys(current)]).flatMap((key) => changesBetween((0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(old, key), (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(current, key), intoLists, [...path, key]));
    const kind = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
    return [{ kind, path, ...(before !== undefined && { before }), ...(after !== undefined && { after }) }];
}
/** Version labels and checksums move with everything else, and say nothing of their own. */
function isBookkeeping({ path, before, after }) {
    const [key = '', above] = path.toReversed();
    const sides = [before, after].filter((side) => side !== undefined && side !== null);
    if (sides.every(_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj) && /^(labels|annotations)$/.test(key))
        return sides.every((map) => Object.entries(map).every(([name, value]) => isBookkeeping({ kind: 'added', path: [...path, name], after: value })));
    if (path.includes('volumeClaimTemplates'))
        return false;
    if (above === 'labels')
        return VERSION_LABELS.includes(key);
    const isDigest = sides.every((side) => /^([\da-f]{32,}|\(generated\))$/.test(String(side)));
    return above === 'annotations' && (/checksum/i.test(key) || (isDigest && /hash|sha\d/i.test(key)));
}
/** Whether a change of an object replaces its pods. */
function restartsPods({ kind, body }, { path }) {
    const waits = (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(body, ['spec', 'updateStrategy', 'type']) === 'OnDelete';
    return WORKLOADS.includes(kind) && !waits && path[0] === 'spec' && path[1] === 'template';
}
/** Two lists as maps by the names of their items, if each has its own and those that stay keep their order. */
function byName(before, after) {
    if (!Array.isArray(before) || !Array.isArray(after))
        return undefined;
    const nameOf = (item) => (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(item, 'name') ?? (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(item, ['metadata', 'name']);
    const [old, current] = [before.map(nameOf), after.map(nameOf)];
    const isNamed = (names) => names.every((name) => typeof name === 'string') && new Set(names).size === names.length;
    const kept = (names, others) => names.filter((name) => others.includes(name)).join('\0');
    if (!isNamed(old) || !isNamed(current) || kept(old, current) !== kept(current, old))
        return undefined;
    const mapOf = (items) => Object.fromEntries(items.map((item) => [`[${nameOf(item)}]`, item]));
    return [mapOf(before), mapOf(after)];
}


/***/ }),

/***/ 417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ suspectsOf),
/* harmony export */   n: () => (/* binding */ readRefusal)
/* harmony export */ });
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5859);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7027);
// Reads what Helm says when it will not render, for the reason and for the values that it is about.


const LOCATION = /([\w.-]+\/(?:[\w.-]+\/)*templates\/[^\s:)"]+)(?::(\d+))?/g;
const LEAD = /^.*\bat <(.*?)>: |^\w+ error at \(.*?\): |^YAML parse error on \S+ (error converting YAML to JSON: yaml: )?/;
const GUARD = /^\s*\{\{-?\s*(if|else|with|range|\$\w+ :?=)/;
const SHORTEST_QUOTE = 12;
const FARTHEST_GUARD = 6;
function readRefusal(message, chart) {
    const flat = message
        .replace(/\s*Use --debug flag.*/s, '')
        .replace(/\s+/g, ' ')
        .trim();
    const [lead = '', action = '', isYaml] = LEAD.exec(flat) ?? [];
    // A list that comes from a map's keys has another order each time, and must not pass for another failure.
    const sorted = (list) => list
        .split(/, ?/)
        .sort()
        .join(list.includes(', ') ? ', ' : ',');
    const said = flat
        .slice(lead.length)
        .replace(/[\w-]{1,80}(, ?[\w-]{1,80}){2,}/g, (list) => ((0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .chartMayVary */ .QT)(chart) ? sorted(list) : list));
    const [template, file = '', line] = [...lead.replace(/executing ".*?"/g, '').matchAll(LOCATION)].at(-1) ?? [];
    const { text = '', prefix } = (0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .templateAt */ .oA)(chart, file);
    // Helm places a `fail` at the outermost `include`, so its own line is found by its words.
    const context = (lead.startsWith('execution') && raiserOf(said, [text, ...(0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(chart)])) ||
        (line ? guarded(text, Number(line) - 1) : '');
    return {
        reason: isYaml ? `invalid YAML: ${said}` : action.includes('.') ? `${action}: ${said}` : said,
        isDeliberate: lead === '' || lead.startsWith('execution'),
        template,
        context: `${action}\n${context}`,
        prefix,
    };
}
/** The values that a refusal most clearly speaks of. `isFirm` says that it names them by their whole path. */
function suspectsOf({ reason, context, prefix }, given) {
    const dotted = (text) => text.match(/[\w-]+(\.[\w-]+)*/g) ?? [];
    const [inReason, inContext] = [reason, context].map((text) => dotted(text).map((name) => name.replace(/^Values\./, '')));
    const read = [...context.matchAll(/\.Values\.([\w.]+)/g)].map(([, path]) => path);
    const rank = ({ path, value }) => {
        const own = (prefix.every((key, index) => path[index] === key) ? path.slice(prefix.length) : path).join('.');
        if (inReason.some((name) => name === own || name === path.join('.') || name.startsWith(`${own}.`)))
            return 4;
        if (read.some((name) => name === own || name.startsWith(`${own}.`)))
            return 3;
        if (read.some((name) => own.startsWith(`${name}.`)))
            return 2;
        const isQuoted = typeof value === 'string' && value.length > 3 && reason.includes(value);
        const isNamed = [...inReason, ...inContext].some((name) => name.split('.').includes(path.at(-1)));
        return Number(isQuoted) + Number(isNamed && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(value) !== 'true') / 2;
    };
    const ranks = given.map(rank);
    const best = ranks.reduce((most, one) => Math.max(most, one), 0);
    return { suspects: given.filter((_, index) => best > 0 && ranks[index] === best), isFirm: best >= 2 };
}
function raiserOf(said, texts) {
    const quote = said.slice(0, Math.max(SHORTEST_QUOTE, Math.floor(said.length / 3)));
    const text = texts.find((one) => one.includes(quote));
    return text && guarded(text, text.slice(0, text.indexOf(quote)).split('\n').length - 1);
}
/** A line, with the conditions and assignments just above it. */
function guarded(text, index) {
    const lines = text.split('\n').slice(Math.max(0, index - FARTHEST_GUARD), index + 1);
    const start = lines.findLastIndex((line, at) => at < lines.length - 1 && (!GUARD.test(line) || /\bend\b/.test(line)));
    return lines.slice(start + 1).join('\n');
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
// EXTERNAL MODULE: ./build/render/render.js
var render = __webpack_require__(9341);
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

/***/ 7850:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgeManifests: () => (/* binding */ judgeManifests)
});

// EXTERNAL MODULE: ./build/chart/chart.js
var chart = __webpack_require__(5451);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/render/diagram.js
var diagram = __webpack_require__(1220);
// EXTERNAL MODULE: ./build/render/matrix.js
var matrix = __webpack_require__(8664);
// EXTERNAL MODULE: ./build/render/scope-words.js
var scope_words = __webpack_require__(3549);
// EXTERNAL MODULE: ./build/render/when.js
var render_when = __webpack_require__(8185);
// EXTERNAL MODULE: ./build/rules/rule.js
var rule = __webpack_require__(6616);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(2327);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(5152);
// EXTERNAL MODULE: ./build/judge/charts/schema-check.js + 2 modules
var schema_check = __webpack_require__(189);
;// CONCATENATED MODULE: ./build/judge/manifests/claim.js



/** The line of a value, or else of the chart. */
function placeFor(given, { chart }) {
    return given
        ? (0,schema_check/* placeOfWrite */.wH)(given.leaf)
        : (0,places/* placeOf */.$t)((0,nodes/* firstFieldOr */.gK)(chart, ['chartVersion', 'artifactRelativePath', 'artifactsLocalPath', 'chartName']));
}

// EXTERNAL MODULE: ./build/helm/cluster.js
var helm_cluster = __webpack_require__(1659);
// EXTERNAL MODULE: ./build/helm/masking.js
var masking = __webpack_require__(3433);
// EXTERNAL MODULE: ./build/helm/refusal.js
var helm_refusal = __webpack_require__(417);
;// CONCATENATED MODULE: ./build/judge/manifests/failures.js





/** Why one side of a case was not rendered, if it was not. */
function failureOf(side, one, resource, { standIns, cluster, cases }) {
    const upgrade = side === one.head ? one.upgrade : undefined;
    const { result, given } = { ...side, ...(upgrade && { result: upgrade }) };
    const name = (0,words/* code */.aY)(resource.name);
    if (result.kind === 'rendered')
        return [];
    if (result.kind === 'broken')
        return [
            {
                rule: 'chart-unchecked',
                lead: `The manifests of ${name} were not rendered`,
                tail: `: ${result.reason}.`,
                at: placeFor(undefined, resource),
            },
        ];
    const { refusal, doubt } = result;
    const { suspects } = (0,helm_refusal/* suspectsOf */.k)(refusal, given);
    // Where the base renders, an edit is to blame.
    const edited = side === one.head && one.base?.result.kind === 'rendered' ? one.edited() : [];
    const culprit = suspects.find((suspect) => edited.includes(suspect)) ?? suspects[0] ?? edited[0] ?? untried(side, cases);
    const { secrets, isTotal } = one.veil();
    const reason = (0,masking/* maskReason */.nl)(standIns.restoreText(refusal.reason), side, secrets);
    const said = isTotal
        ? '. Its reason may quote what is confidential, so run `scopediff validate --manifests` to see it.'
        : `: ${(0,words/* code */.aY)(reason)}${refusal.template ? ` (${(0,words/* code */.aY)(refusal.template)})` : ''}.`;
    const awaitsCustomer = resource.layers.some(({ parameter, values }) => parameter && !values);
    const why = doubt
        ? doubtText(doubt, cluster)
        : awaitsCustomer && "The customer's own values may supply what is missing.";
    return [
        {
            rule: 'chart-render',
            severity: why ? 'warning' : undefined,
            lead: `Helm cannot render ${upgrade ? 'the upgrade of ' : ''}${name}`,
            tail: why ? `${said} ${why}` : said,
            at: placeFor(culprit, resource),
        },
    ];
}
/** A value that no scope which renders has. */
function untried({ given }, cases) {
    const sound = cases.filter(({ head }) => head.result.kind === 'rendered');
    const proven = new Set(sound.flatMap(({ head }) => head.given.map(({ leaf }) => leaf)));
    return sound.length > 0 ? given.find(({ leaf }) => !proven.has(leaf)) : undefined;
}
function doubtText(doubt, cluster) {
    switch (doubt.cause) {
        case 'stand-in':
            return 'A stand-in for a value known only at deployment may be the cause.';
        case 'kube-version':
            return `It was rendered for Kubernetes ${(0,helm_cluster/* versionOf */.E4)(cluster)}. If your clusters have another, set \`kube-version\`.`;
        case 'lookup':
            return 'The chart looks into the cluster, and there is none here.';
        case 'apis':
            return `If your clusters have ${(0,words/* codeList */.E5)(doubt.apis, 'or', 4)}, list that under \`api-versions\`.`;
    }
}

// EXTERNAL MODULE: ./build/chart/coalesce.js
var coalesce = __webpack_require__(8244);
// EXTERNAL MODULE: ./build/compare/manifests/changes.js
var manifests_changes = __webpack_require__(6852);
// EXTERNAL MODULE: ./build/helm/documents.js
var helm_documents = __webpack_require__(2691);
// EXTERNAL MODULE: ./build/helm/noise.js
var noise = __webpack_require__(8219);
// EXTERNAL MODULE: ./build/helm/sources.js
var sources = __webpack_require__(7027);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/secrets/mask.js
var mask = __webpack_require__(8292);
// EXTERNAL MODULE: ./build/spec/expressions.js
var expressions = __webpack_require__(8613);
;// CONCATENATED MODULE: ./build/judge/manifests/deletions.js


const LOST_WITH = new Map([
    ['PersistentVolumeClaim', 'the data on its disk'],
    ['Namespace', 'all that is in it'],
    [helm_documents/* CRD */.mm, 'every object of that kind'],
]);
const KEEP = 'To keep it, first ship a version in which it has the annotation `helm.sh/resource-policy: keep`.';
/** What an upgrade does to data, given the objects that differ. */
function deletionsIn(pairs) {
    const added = pairs.flatMap(({ base, head }) => (base || !head ? [] : head));
    return pairs.flatMap(({ base: object, head: next }) => {
        if (!object?.isUpgraded)
            return [];
        // What becomes a hook, or moves into `crds/`, leaves the release.
        const head = next?.isUpgraded ? next : undefined;
        const isKept = (0,helm_documents/* hasKeepPolicy */.yw)(object);
        const lost = LOST_WITH.get(object.kind);
        if (!head && lost && !isKept)
            return { object, fate: `is deleted, and with it ${lost}`, advice: KEEP };
        const claims = claimsOf(object);
        if (claims.length === 0)
            return [];
        const deletes = ({ body }, when) => (0,coalesce/* valueAt */.fK)(body, ['spec', 'persistentVolumeClaimRetentionPolicy', when]) === 'Delete';
        const policy = 'Its `persistentVolumeClaimRetentionPolicy` says `Delete`.';
        if (head) {
            const [before, after] = [object, head].map(({ body }) => (0,coalesce/* valueAt */.fK)(body, ['spec', 'replicas']) ?? 1);
            if (claims.some((name) => !claimsOf(head).includes(name)))
                return {
                    object,
                    fate: 'no longer mounts the disks that it has',
                    advice: 'Keep the claim and its name, or move the data.',
                };
            // A number that only a deployment knows may be any.
            const mayShrink = before !== after && !(Number(after) >= Number(before));
            const how = Number(after) < Number(before) ? 'is' : 'may be';
            return mayShrink && deletes(head, 'whenScaled')
                ? { object, fate: `${how} scaled down, and the disks of the pods that go are deleted`, advice: policy }
                : [];
        }
        if (!isKept && deletes(object, 'whenDeleted'))
            return { object, fate: 'is deleted, and with it its disks', advice: policy };
        const heirs = added.filter((one) => claimsOf(one).length > 0);
        const heir = heirs.find(({ source }) => source === object.source) ??
            heirs.find((one) => claimsOf(one).some((name) => claims.includes(name)));
        const advice = 'Claims go by the name and the namespace of their StatefulSet, so keep those or move the data.';
        return heir ? { object, heir, fate: 'starts on empty disks', advice } : [];
    });
}
function claimsOf({ kind, body }) {
    const templates = kind === 'StatefulSet' && (0,coalesce/* valueAt */.fK)(body, ['spec', 'volumeClaimTemplates']);
    return Array.isArray(templates) ? templates.map((template) => (0,coalesce/* valueAt */.fK)(template, ['metadata', 'name'])) : [];
}

// EXTERNAL MODULE: ./build/quantity.js
var quantity = __webpack_require__(6135);
;// CONCATENATED MODULE: ./build/judge/manifests/immutable.js
// Updates that Kubernetes refuses. It compares after filling in defaults, and quantities by their value.



const always = () => true;
const onceSet = (before) => before !== undefined;
const whereBothSet = (before, after) => before !== undefined && after !== undefined;
const at = ({ kind, body }, path) => kind === 'Secret' && path === 'data'
    ? { ...body.data, ...body.stringData }
    : (0,coalesce/* valueAt */.fK)(body, path.split('.'));
const isEither = ({ base, head }, path, value) => [base, head].some((side) => at(side, path) === value);
const ifFrozen = (_before, _after, { base }) => at(base, 'immutable') === true;
const fixed = (paths, refuses = always) => Object.fromEntries(paths.split(' ').map((path) => [path, refuses]));
const FIXED = {
    'apps/StatefulSet': {
        ...fixed('spec.selector spec.serviceName spec.podManagementPolicy spec.volumeClaimTemplates'),
        'spec.revisionHistoryLimit': (_before, _after, { minor }) => minor <= 31,
    },
    'apps/Deployment': fixed('spec.selector'),
    'apps/DaemonSet': fixed('spec.selector'),
    'apps/ReplicaSet': fixed('spec.selector'),
    'batch/Job': {
        ...fixed('spec.selector spec.completionMode spec.podFailurePolicy spec.backoffLimitPerIndex spec.successPolicy spec.managedBy'),
        'spec.template': (_before, _after, { base }) => at(base, 'spec.suspend') !== true,
        'spec.completions': (_before, _after, update) => !isEither(update, 'spec.completionMode', 'Indexed'),
    },
    Pod: {
        spec: (before, after) => (0,values/* fingerprint */.Rj)(fixedInPod(before)) !== (0,values/* fingerprint */.Rj)(fixedInPod(after)),
        'spec.tolerations': (before = [], after = []) => Array.isArray(before) && before.some((one) => !(0,values/* fingerprint */.Rj)(after).includes((0,values/* fingerprint */.Rj)(one))),
    },
    Service: {
        // An address that is left out is kept, so only `None` and another address are refused.
        'spec.clusterIP': (before, after, update) => (after !== undefined || before === 'None') && !isEither(update, 'spec.type', 'ExternalName'),
        ...fixed('spec.clusterIPs.0 spec.ipFamilies.0 spec.healthCheckNodePort', whereBothSet),
        'spec.loadBalancerClass': (_before, _after, { base, head }) => [base, head].every((side) => at(side, 'spec.type') === 'LoadBalancer'),
    },
    PersistentVolumeClaim: {
        ...fixed('spec.accessModes spec.selector spec.volumeMode spec.dataSource spec.dataSourceRef spec.resources.limits'),
        ...fixed('spec.storageClassName spec.volumeName', onceSet),
        'spec.resources.requests.storage': (before, after) => Number(after) < Number(before),
    },
    'storage.k8s.io/StorageClass': fixed('provisioner parameters reclaimPolicy volumeBindingMode'),
    'rbac.authorization.k8s.io/RoleBinding': fixed('roleRef.kind roleRef.name'),
    'rbac.authorization.k8s.io/ClusterRoleBinding': fixed('roleRef.kind roleRef.name'),
    ConfigMap: fixed('data binaryData immutable', ifFrozen),
    Secret: { ...fixed('data immutable', ifFrozen), type: always },
    'scheduling.k8s.io/PriorityClass': fixed('value preemptionPolicy'),
    'networking.k8s.io/IngressClass': fixed('spec.controller'),
    'node.k8s.io/RuntimeClass': fixed('handler'),
    'storage.k8s.io/CSIDriver': {
        ...fixed('spec.attachRequired spec.volumeLifecycleModes'),
        ...fixed('spec.podInfoOnMount spec.fsGroupPolicy', (_before, _after, { minor }) => minor < 29),
    },
    'apiextensions.k8s.io/CustomResourceDefinition': fixed('spec.group spec.scope spec.names.plural spec.names.kind'),
};
/** Keys with the value that the server gives them when they are left out. */
const DEFAULTS = new Map(Object.entries({
    apiVersion: 'v1',
    kind: 'PersistentVolumeClaim',
    volumeMode: 'Filesystem',
    podManagementPolicy: 'OrderedReady',
    revisionHistoryLimit: 10,
    completionMode: 'NonIndexed',
    completions: 1,
    type: 'Opaque',
    reclaimPolicy: 'Delete',
    volumeBindingMode: 'Immediate',
    preemptionPolicy: 'PreemptLowerPriority',
    attachRequired: true,
    volumeLifecycleModes: ['Persistent'],
    podInfoOnMount: false,
    fsGroupPolicy: 'ReadWriteOnceWithFSType',
    immutable: false,
    protocol: 'TCP',
    dnsPolicy: 'ClusterFirst',
    terminationGracePeriodSeconds: 30,
    hostNetwork: false,
    readOnly: false,
}));
/** The fields of an object that cannot take their new value. */
function refusedFields(update) {
    const { base, head } = update;
    const name = [...head.apiVersion.split('/').slice(0, -1), head.kind].join('/');
    const fields = base.isUpgraded && head.isUpgraded && Object.hasOwn(FIXED, name) ? FIXED[name] : undefined;
    return Object.entries(fields ?? {}).flatMap(([path, refuses]) => {
        const [before, after] = [base, head].map((side) => plain(at(side, path), path.split('.')));
        return (0,values/* fingerprint */.Rj)(before) !== (0,values/* fingerprint */.Rj)(after) && refuses(before, after, update) ? path.replace(/\.0$/, '') : [];
    });
}
/** A field without what is empty or a default, and with its quantities as numbers. */
function plain(value, path) {
    const [key = '', above = ''] = path.toReversed();
    if (/^(data|binaryData|stringData|parameters|labels|matchLabels|annotations)$/.test(above))
        return value;
    // An empty class is "no class", and an absent one is the cluster's default.
    if (value === null || (value === '' && key !== 'storageClassName') || key === 'status')
        return undefined;
    if ((0,values/* fingerprint */.Rj)(value) === (0,values/* fingerprint */.Rj)(DEFAULTS.get(key)))
        return undefined;
    if (Array.isArray(value))
        return value.length > 0 ? value.map((item) => plain(item, [...path, '']) ?? null) : undefined;
    if (!(0,values/* isValueMap */.wj)(value))
        return /^(requests|limits)$/.test(above) ? ((0,quantity/* parseQuantity */.L)(String(value)) ?? value) : value;
    const pullPolicy = /(:latest|^[^:@]*)$/.test(String(value.image).replace(/.*\//, '')) ? 'Always' : 'IfNotPresent';
    const entries = Object.entries(value)
        .filter(([name, child]) => name !== 'imagePullPolicy' || child !== pullPolicy)
        .map(([name, child]) => [name, plain(child, [...path, name])])
        .filter(([, child]) => child !== undefined);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
function fixedInPod(spec) {
    const withoutImages = (key) => {
        const containers = (0,values/* childOf */.GG)(spec, key);
        return Array.isArray(containers) ? containers.filter(values/* isValueMap */.wj).map((one) => ({ ...one, image: null })) : [];
    };
    const free = { tolerations: null, activeDeadlineSeconds: null, schedulingGates: null };
    return {
        ...((0,values/* isValueMap */.wj)(spec) && spec),
        ...free,
        containers: withoutImages('containers'),
        initContainers: withoutImages('initContainers'),
    };
}

;// CONCATENATED MODULE: ./build/judge/manifests/objects.js
// What the objects of one case say about installing and upgrading.















const suspectsIn = (0,collections/* memoize */.Bj)((documents) => documents.filter(({ text }) => (0,helm_cluster/* mayBeRemoved */.NU)(text)));
function removedApis({ result, job }, one, resource, { standIns, cluster }) {
    const documents = result.kind === 'rendered' ? suspectsIn(result.documents) : [];
    const objects = documents.flatMap((document) => (0,helm_documents/* bodiesOf */.AV)(document).map((body) => (0,helm_documents/* objectOf */.Xy)(standIns.restore(body), '', '')));
    return objects.flatMap((object) => {
        const { apiVersion, kind } = object;
        const minor = (0,helm_cluster/* removedIn */.Md)(apiVersion, kind);
        // Helm claims to have old APIs that a real cluster would deny, so a chart that asks is not at fault.
        if (minor === undefined || minor > (0,helm_cluster/* minorOf */.Hs)(cluster) || (0,sources/* apisAskedBy */.FI)(job.chart).includes(apiVersion))
            return [];
        return {
            rule: 'removed-api',
            lead: `${labelOf(object, one, resource)} uses ${(0,words/* code */.aY)(apiVersion)}`,
            tail: `. Kubernetes removed that in 1.${minor}, and \`kube-version\` is ${(0,helm_cluster/* versionOf */.E4)(cluster)}.`,
            at: placeFor(undefined, resource),
        };
    });
}
function upgradeClaims(one, resource, earlier, cluster) {
    const { objects = [], edited } = one;
    // With `reuseValues` a key that is removed lives on, and under another name the resource is installed afresh.
    const isIdle = (0,nodes/* fieldIsTrue */.D0)(resource.chart, 'runtimeConfiguration', 'reuseValues') &&
        one.base?.job.chart === one.head.job.chart &&
        edited().length === 0;
    if (isIdle || (0,words/* looseName */._V)(earlier?.name ?? '') !== (0,words/* looseName */._V)(resource.name))
        return [];
    const deletions = deletionsIn(objects);
    const refused = objects.flatMap(({ base, head }) => {
        if (!base || !head || one.base?.job.release !== one.head.job.release || isNamedAnew(head, one.head.job.chart))
            return [];
        const fields = refusedFields({ base, head, minor: (0,helm_cluster/* minorOf */.Hs)(cluster) });
        if (fields.length === 0)
            return [];
        const changes = fields.flatMap((field) => {
            const [before, after] = [base, head].map(({ body }) => (0,coalesce/* valueAt */.fK)(body, field.split('.')));
            return (0,manifests_changes/* changesBetween */.iv)(before, after, true, field.split('.'));
        });
        const isOpen = changes.every(({ before, after }) => [before, after].some((side) => typeof side === 'string' && (0,expressions/* isDeferred */.uF)(side)));
        const holdsData = head.kind === 'PersistentVolumeClaim' || deletions.some(({ object }) => object === base);
        const advice = holdsData
            ? 'Keep what it had: one that is made anew starts without its data.'
            : `Delete it ${head.kind === 'StatefulSet' ? 'with `--cascade=orphan` ' : ''}first, or keep what it had.`;
        return [
            {
                rule: 'immutable-field',
                lead: `${labelOf(head, one, resource)} changes ${(0,words/* codeList */.E5)(fields)}`,
                tail: `, which Kubernetes refuses, so the upgrade fails${isOpen ? ' unless it comes out the same' : ''}. ${advice}`,
                at: placeFor(likeliest(edited(), (0,values/* fingerprint */.Rj)(changes.map(({ path, after }) => [path, after ?? null]))), resource),
            },
        ];
    });
    const deleted = deletions.map(({ object, heir, fate, advice }) => ({
        rule: 'data-deleted',
        lead: `${labelOf(object, one, resource)} ${heir ? `${heir.name === object.name ? 'moves to another namespace' : `becomes ${(0,words/* code */.aY)((0,mask/* maskText */.gC)(heir.name, one.veil().secrets))}`} and ` : ''}${fate}`,
        tail: `. ${advice}`,
        at: placeFor(likeliest(edited(), (0,values/* fingerprint */.Rj)([heir?.name ?? '', object.source, 'persistence', 'replicas'])), resource),
    }));
    return [...refused, ...deleted];
}
/** A Job is often given a new name on each upgrade, just so that it need not be updated. */
function isNamedAnew({ kind, name, source }, chart) {
    const { text = '' } = (0,sources/* templateAt */.oA)(chart, source);
    return (0,noise/* isNoisy */.Js)(name) || (/^(Job|Pod)$/.test(kind) && /\bname:.*\{\{.*(\.Revision|\bnow)\b/.test(text));
}
function labelOf({ kind, name }, { veil }, resource) {
    return `The ${/^[A-Z][A-Za-z]*$/.test(kind) ? kind : (0,words/* code */.aY)(kind)} ${(0,words/* code */.aY)((0,mask/* maskText */.gC)(name, veil().secrets))} of ${(0,words/* code */.aY)(resource.name)}`;
}
/** The edit whose value, or else one of whose keys, turns up in a description of what happened. */
function likeliest(edited, happening) {
    const text = happening.toLowerCase();
    const score = ({ path, value }) => 2 * Number(typeof value === 'string' && value !== '' && text.includes(value.toLowerCase())) +
        Number(path.some((key) => key !== 'enabled' && text.includes(key.toLowerCase().slice(0, 7))));
    return edited.toSorted((a, b) => score(b) - score(a))[0];
}

;// CONCATENATED MODULE: ./build/judge/manifests/check.js
// The entry to this folder. It is loaded only when manifests are asked for.












/** The base's problems tell which of the head's are not new. */
function judgeManifests(renderings) {
    const of = (side) => [...renderings].flatMap(([pair, rendering]) => problemsOf(pair, side, rendering));
    return { base: of('base'), head: of('head') };
}
function problemsOf(pair, side, rendering) {
    const resource = pair[side]?.resource;
    // A chart that was not loaded has its finding already.
    if (!resource || !(0,chart/* ifLoaded */.Fb)(pair.charts?.[side]))
        return [];
    if (typeof rendering === 'string')
        return (0,chart/* ifLoaded */.Fb)(pair.charts?.head) ? [(0,rule/* limitProblem */.JX)(resource, rendering)] : [];
    const claimsOf = (one) => {
        const own = one[side];
        if (!own)
            return [];
        return [
            ...failureOf(own, one, resource, rendering),
            ...removedApis(own, one, resource, rendering),
            ...(side === 'head' ? upgradeClaims(one, resource, pair.base?.resource, rendering.cluster) : []),
        ];
    };
    try {
        return [...withScopes(rendering, side, claimsOf), ...(rendering.sampled ? [samplingNotice(resource)] : [])];
    }
    catch (error) {
        if (error instanceof limits/* LimitError */.oC)
            return [(0,rule/* limitProblem */.JX)(resource, error.message)];
        throw error;
    }
}
/** Each claim once, with the scopes in which it holds. */
function withScopes({ space, cases, spread, deployed }, side, claimsOf) {
    const all = cases.flatMap((one) => claimsOf(one).map((claim) => ({ claim, set: one.set })));
    return [...(0,collections/* groupBy */.$z)(all, ({ claim }) => JSON.stringify(claim)).values()].flatMap((same) => {
        const { rule, severity, lead, tail, at } = same[0].claim;
        const everywhere = deployed[side] ?? diagram/* EVERYWHERE */.Zh;
        const set = space.and(spread(same.map((one) => one.set)), everywhere);
        if (set === diagram/* NOWHERE */.JW)
            return [];
        const when = (0,render_when/* whenOf */.A)(space, set);
        // Only a failure to render says that it holds in all scopes, since that is news.
        const where = set === everywhere && rule !== 'chart-render' ? '' : ` ${(0,scope_words/* inScopes */.Jn)(when, (0,matrix/* namesOf */.eZ)(space.matrix))}`;
        return {
            rule,
            severity,
            message: lead + where + tail,
            at,
            scoped: where ? { when, claim: lead + tail } : undefined,
        };
    });
}
function samplingNotice(resource) {
    const message = `${(0,words/* code */.aY)(resource.name)} has over ${limits/* LIMITS */.b1.valueSets} distinct sets of values, so they were sampled: Helm rendered each layer but not every combination. Fix some dimensions with the \`matrix\` setting.`;
    return { rule: 'chart-unchecked', severity: 'notice', message, at: placeFor(undefined, resource) };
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
;