"use strict";
exports.id = 822;
exports.ids = [822];
exports.modules = {

/***/ 1660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   Pk: () => (/* binding */ checkCall),
/* harmony export */   W$: () => (/* binding */ MATCHES),
/* harmony export */   Wl: () => (/* binding */ mistakeOf)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9181);
/* harmony import */ var _functions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2562);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2976);
// The CEL library's errors, in words for the author of a policy.



/** The library's own `matches` backtracks, and cannot be registered again. */
const MATCHES = 'matchesOnRe2';
/** Why an evaluation failed, in words that quote no value. Nothing for a key that is not set, which its reads tell. */
function reasonOf(error) {
    if (error instanceof _functions_js__WEBPACK_IMPORTED_MODULE_1__/* .BadArgument */ .dB)
        return error.message;
    const { code: kind = '', summary = '' } = error;
    if (/^(no_such_key|index_out_of_bounds|optional_value_missing)$/.test(kind))
        return undefined;
    const [, operation] = /^no_(?:such|matching)_overload (?:.*overload: |.* for ')(.*?)'?$/.exec(`${kind} ${summary}`) ?? [];
    if (operation)
        return `CEL has no ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(operation.replace(/dyn<(.*?>?)>/g, '$1').replaceAll(MATCHES, 'matches'))}`;
    return `CEL stops with ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(kind.replaceAll('_', ' ') || 'an error')}`;
}
const OPERATORS = new Map(Object.entries({ and: '&&', or: '||', not: '!', '=': '==' }));
/** The library would first complain of a macro's variable. */
function checkCall(node, functions, source) {
    if (node.op !== 'call' && node.op !== 'rcall')
        return;
    const [name] = node.args;
    const offset = Math.max(node.start, source.indexOf(name, node.op === 'rcall' ? node.args[1].end : node.start));
    if (!functions.includes(name))
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .Mistake */ .Fp(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is not a function.${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(OPERATORS.get(name) ?? (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(name, functions))}`, offset);
    if (/^(all|exists|exists_one)$/.test(name) && node.args.at(-1).length === 3)
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .Mistake */ .Fp(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} takes one variable: an item of a list, or a key of a map.`, offset);
}
function mistakeOf(error, source, variables) {
    const { code: kind, summary = 'It is nested too deeply', range } = error;
    const end = range?.start ?? 0;
    const offset = /\w/.test(source.charAt(end)) ? source.slice(0, end).search(/\w*$/) : end;
    const [token = ''] = /\w+|\S/.exec(source.slice(offset)) ?? [];
    if (kind === 'unknown_variable') {
        const advice = /\w-$/.test(source.slice(0, offset))
            ? ' A key with a hyphen goes in brackets, as in `values["a-b"]`.'
            : (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)((0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(token, variables)) || ` There are ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .codeList */ .E5)(variables)}.`;
        return new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .Mistake */ .Fp(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(token)} is not a variable.${advice}`, offset);
    }
    if (/token|^Expected |^Unexpected /.test(summary)) {
        const [, word = token] = /^\s*(and|or|not)\b/.exec(source.slice(offset)) ?? /\b(not)\s+$/.exec(source.slice(0, offset)) ?? [];
        return new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .Mistake */ .Fp(word ? `${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(word)} cannot come here.${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(OPERATORS.get(word))}` : 'It ends too early.', offset);
    }
    return new _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .Mistake */ .Fp(`CEL says ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(summary.replaceAll(MATCHES, 'matches'))}.`, offset);
}


/***/ }),

/***/ 652:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ NO_FACTS),
/* harmony export */   ND: () => (/* binding */ valueBelow),
/* harmony export */   _n: () => (/* binding */ awaitsCi),
/* harmony export */   he: () => (/* binding */ maskedBelow),
/* harmony export */   sj: () => (/* binding */ ABSENT),
/* harmony export */   yn: () => (/* binding */ UNREAD)
/* harmony export */ });
/* harmony import */ var _spec_expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8613);
// A variable of a policy as something to ask about, one path at a time.

const ABSENT = { kind: 'absent' };
const UNREAD = { kind: 'unread' };
/** Of a side that could not be read. */
const NO_FACTS = { look: () => UNREAD, stepsBelow: () => [], mayHaveMore: () => true };
function valueBelow(value, path) {
    return path.reduce((above, step) => {
        const fits = typeof above === 'object' && above !== null && Array.isArray(above) === (typeof step === 'number');
        return fits && Object.hasOwn(above, step) ? above[step] : undefined;
    }, value);
}
/** A part of a masked value. Where all of that is hidden, so is the part. */
function maskedBelow(masked, path) {
    return path.reduce((above, step) => (typeof above === 'string' ? above : valueBelow(above, [step])), masked);
}
/** A word such as `app:${TAG}`. In a script the same signs are the shell's. */
function awaitsCi(value) {
    if (typeof value !== 'string' || !/\$[{A-Z_]|\$file:|\{\{|__[A-Z]/.test(value))
        return false;
    return (0,_spec_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .hasPlaceholder */ .Kc)(value) && !/\s/.test(value.replace(/\{\{ | \}\}/g, ''));
}


/***/ }),

/***/ 2562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ patternOf),
/* harmony export */   TF: () => (/* binding */ addFunctions),
/* harmony export */   Tp: () => (/* binding */ TEXT_READERS),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   dB: () => (/* binding */ BadArgument)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8469);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6353);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5217);
/* harmony import */ var _quantity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6135);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5859);
/* harmony import */ var _spec_regex_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4301);
// What Kubernetes adds to CEL. No message here quotes an argument, which may be a secret.






/** A function cannot use what it was given. */
class BadArgument extends Error {
}
class Quantity {
    amount;
    constructor(amount) {
        this.amount = amount;
    }
}
class Semver {
    version;
    constructor(version) {
        this.version = version;
    }
}
/** For each function whose last argument has a form of its own, what reads that argument. */
const TEXT_READERS = new Map([
    ['quantity', quantityOf],
    ['matches', regexOf],
    ['find', patternOf],
]);
function refuse(name, expected) {
    throw new BadArgument(`\`${name}\` takes ${expected}`);
}
function quantityOf(text) {
    return new Quantity((0,_quantity_js__WEBPACK_IMPORTED_MODULE_3__/* .parseQuantity */ .L)(String(text)) ?? refuse('quantity', 'a quantity such as `500m` or `10Gi`'));
}
function regexOf(pattern) {
    return (0,_spec_regex_js__WEBPACK_IMPORTED_MODULE_4__/* .compileRegex */ .D)(pattern) ?? refuse('matches', "a regular expression in RE2's syntax");
}
function patternOf(text) {
    return (0,_render_values_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text) ?? refuse('find', 'a path such as `**.image.tag`');
}
/** `lenient` takes `v1.2` and `01.2.3` too. */
function versionOf(text, lenient) {
    const [, major, minor = 0, patch = 0, rest] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?([-+].*|)$/s.exec(text) ?? [];
    const full = lenient && major ? [major, minor, patch].map(Number).join('.') + rest : text;
    const version = /^\d\S*$/.test(full) && semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__(full);
    return version ? new Semver(version) : undefined;
}
function matches(text, pattern) {
    const found = regexOf(pattern)(text);
    if (found === undefined)
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LimitError */ .oC('a text or a pattern is too long for `matches`');
    return found;
}
function addFunctions(environment) {
    // biome-ignore lint/suspicious/noExplicitAny: the signature gives the types
    const add = (signature, handler) => {
        environment.registerFunction(signature, handler, { async: false });
    };
    const addOrdered = (name, type, compare) => {
        environment.registerType(name, type);
        add(`${name}.compareTo(${name}): int`, (a, b) => BigInt(compare(a, b)));
        add(`${name}.isLessThan(${name}): bool`, (a, b) => compare(a, b) < 0);
        add(`${name}.isGreaterThan(${name}): bool`, (a, b) => compare(a, b) > 0);
        const signs = { '==': [0], '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };
        for (const [operator, allowed] of Object.entries(signs))
            environment.registerOperator(`${name} ${operator} ${name}`, (a, b) => allowed.includes(compare(a, b)));
    };
    addOrdered('Quantity', Quantity, (a, b) => Math.sign(a.amount - b.amount));
    // YAML reads `cpu: 2` as a number, where Kubernetes would have a text.
    for (const type of ['string', 'int', 'double']) {
        add(`quantity(${type}): Quantity`, quantityOf);
        add(`isQuantity(${type}): bool`, (text) => (0,_quantity_js__WEBPACK_IMPORTED_MODULE_3__/* .parseQuantity */ .L)(String(text)) !== undefined);
    }
    for (const [name, sign] of Object.entries({ add: 1, sub: -1 })) {
        // In billionths, so that `100m` and `200m` make exactly `300m`.
        const total = (a, b) => new Quantity(Number((a + sign * b).toFixed(9)));
        add(`Quantity.${name}(Quantity): Quantity`, (a, b) => total(a.amount, b.amount));
        add(`Quantity.${name}(int): Quantity`, (a, b) => total(a.amount, Number(b)));
    }
    add('Quantity.sign(): int', ({ amount }) => BigInt(Math.sign(amount)));
    add('Quantity.isInteger(): bool', ({ amount }) => Number.isInteger(amount));
    add('Quantity.asApproximateFloat(): double', ({ amount }) => amount);
    add('Quantity.asInteger(): int', ({ amount }) => Number.isInteger(amount) ? BigInt(amount) : refuse('asInteger', 'a whole quantity'));
    addOrdered('Semver', Semver, (a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__(a.version, b.version));
    for (const types of ['string', 'string, bool', 'int, bool']) {
        add(`isSemver(${types}): bool`, (text, lenient) => versionOf(String(text), lenient) !== undefined);
        add(`semver(${types}): Semver`, (text, lenient) => versionOf(String(text), lenient) ?? refuse('semver', 'a version such as `1.2.3`'));
    }
    for (const part of ['major', 'minor', 'patch'])
        add(`Semver.${part}(): int`, ({ version }) => BigInt(version[part]));
    // A number in the values is an int or a double by how it happens to be written.
    const arithmetic = {
        '+': (a, b) => a + b,
        '-': (a, b) => a - b,
        '*': (a, b) => a * b,
        '/': (a, b) => a / b,
    };
    for (const [operator, apply] of Object.entries(arithmetic))
        for (const operands of [`int ${operator} double`, `double ${operator} int`])
            environment.registerOperator(`${operands}: double`, (a, b) => apply(Number(a), Number(b)));
    add('string.replace(string, string): string', (text, old, put) => text.split(old).join(put));
    add('matches(string, string): bool', matches);
    add('list.sum(): dyn', (list) => numbersIn(list, 'sum').reduce((a, b) => (typeof a === 'bigint' && typeof b === 'bigint' ? a + b : Number(a) + Number(b)), 0n));
    for (const name of ['min', 'max'])
        add(`list.${name}(): dyn`, (list) => {
            const sorted = numbersIn(list, name).sort((a, b) => Number(a > b) - Number(a < b));
            return sorted.at(name === 'min' ? 0 : -1) ?? refuse(name, 'a list that is not empty');
        });
}
function numbersIn(list, name) {
    return [...list].map((item) => typeof item === 'bigint' || typeof item === 'number' ? item : refuse(name, 'a list of numbers'));
}


/***/ }),

/***/ 8534:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Of: () => (/* binding */ scopeFacts),
/* harmony export */   bm: () => (/* binding */ matrixFor),
/* harmony export */   hT: () => (/* binding */ reachIn),
/* harmony export */   uo: () => (/* binding */ appliesIn)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5505);
/* harmony import */ var _render_classes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3473);
/* harmony import */ var _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1220);
/* harmony import */ var _render_matrix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8664);
/* harmony import */ var _render_scopes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1320);
/* harmony import */ var _render_space_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(767);
/* harmony import */ var _spec_clouds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9138);
/* harmony import */ var _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9197);
/* harmony import */ var _spec_parameters_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3368);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(652);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2976);
// The scopes that a policy is about, and its variable `scope`.











/** The matrix of some versions, with each dimension and value that the policy tells from the others. It adds no cloud. */
function matrixFor({ scope, program }, versions, narrowing) {
    const inferred = (0,_render_scopes_js__WEBPACK_IMPORTED_MODULE_3__/* .matrixOf */ .lQ)(versions, narrowing);
    const [regions, others] = [new Map(inferred.regions), new Map(inferred.others)];
    const widened = (values, more) => values.includes(_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .OTHER */ .Zs) ? [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...values, ...more]).filter((value) => value !== _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .OTHER */ .Zs), _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .OTHER */ .Zs] : values;
    const named = [
        ...scope.map(({ dimension, value }) => [dimension, [value]]),
        ...[...program.dimensions].map(([dimension, { literals }]) => [dimension, literals]),
    ];
    for (const [dimension, written] of named) {
        const parameter = (0,_render_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .parameterOf */ .lS)(versions.at(-1).resource, dimension);
        const values = written.map((value) => (0,_spec_parameters_js__WEBPACK_IMPORTED_MODULE_7__/* .scopeText */ .Cm)(value, parameter));
        if (dimension === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .REGION */ .Zg)
            for (const [cloud, own] of regions)
                regions.set(cloud, widened(own, values.filter((region) => (0,_spec_clouds_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHaveRegion */ .my)(cloud, region))));
        else if (others.has(dimension) || parameter || (dimension !== _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .CLOUD */ .OZ && (0,_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .parameterKeyOf */ .qH)(dimension) === undefined)) {
            const known = others.get(dimension) ?? narrowing.matrix?.others.get(dimension);
            others.set(dimension, widened(known ?? optionsOf(dimension, versions), values));
        }
    }
    return { regions, others };
}
/** Of a parameter without options, any value is `*`. Its default is not named, since it may fill a secret. */
function optionsOf(dimension, versions) {
    const values = (0,_render_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .inferValues */ .JY)(dimension, [], versions);
    return values.includes(_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .OTHER */ .Zs) ? [_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .OTHER */ .Zs] : values;
}
/** The scopes that fit a policy's own `scope`. None, where the space lacks one of its dimensions. */
function scopesOf({ scope }, space, { resource }) {
    space.refuel();
    return [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(scope, ({ dimension }) => dimension)].reduce((set, [dimension, choices]) => {
        const values = choices.flatMap(({ value }) => value === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .OTHER */ .Zs ? (space.dimensions.get(dimension) ?? []) : (0,_spec_parameters_js__WEBPACK_IMPORTED_MODULE_7__/* .scopeText */ .Cm)(value, (0,_render_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .parameterOf */ .lS)(resource, dimension)));
        return space.and(set, space.union(values.map((value) => space.having(dimension, value))));
    }, _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .EVERYWHERE */ .Zh);
}
/** The scopes of a space in which a version is deployed and the policy applies to it. */
function reachIn(space, policy, version, narrowing) {
    const matrix = matrixFor(policy, [version], narrowing);
    if (policy.scope.some(({ dimension }) => !(0,_render_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .dimensionsOf */ .VM)(matrix).has(dimension)))
        return _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW;
    return space.and(scopesOf(policy, space, version), (0,_render_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .scopesIn */ .JB)(space, matrix));
}
function appliesIn(policy, version, matrix) {
    if (policy.scope.length === 0)
        return true;
    return scopesOf(policy, new _render_space_js__WEBPACK_IMPORTED_MODULE_4__/* .Space */ .$(matrixFor(policy, [version], { matrix, pins: new Map() })), version) !== _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW;
}
function scopeFacts(space, { dimensions }) {
    return {
        look([key], probe) {
            if (key === undefined)
                return { kind: 'map' };
            const dimension = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_9__/* .dimensionNamed */ .s$)(String(key));
            const value = probe.valueOf(dimension);
            if (value === undefined)
                return _facts_js__WEBPACK_IMPORTED_MODULE_8__/* .ABSENT */ .sj;
            // "Any other region" is not `us-east-1`, but it may well start with `us-`.
            return { kind: value === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_6__/* .OTHER */ .Zs && !dimensions.get(dimension)?.isExact ? 'deferred' : 'scalar', value };
        },
        stepsBelow: (path) => (path.length === 0 ? [...space.dimensions.keys()] : []),
        mayHaveMore: () => false,
    };
}


/***/ }),

/***/ 306:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DK: () => (/* binding */ wholeService),
/* harmony export */   J8: () => (/* binding */ mayGrow),
/* harmony export */   y4: () => (/* binding */ readsValues)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _fields_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5106);
/* harmony import */ var _yaml_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5152);
// What a policy is applied to: a resource if it reads values, and else a service.



function readsValues({ program }) {
    return program.variables.has('values') || program.variables.has('oldValues');
}
/** Whether an include that exists only at build time may add to a service. */
function mayGrow({ pending = [], services }, service) {
    return pending.some(({ at, leavesNoTrace }) => {
        const owner = services.findLast(({ nameNode }) => (0,_yaml_places_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(nameNode).file === at.file && (0,_yaml_places_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(nameNode).line <= at.line);
        return leavesNoTrace && (owner ?? service) === service;
    });
}
const wholesOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((spec) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((service) => {
    const layers = spec.resources.flatMap((resource) => (resource.service === service ? resource.layers : []));
    return { spec, resource: { name: service.name, service, chart: (0,_fields_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .mapAt */ .SC)(service.node, []), layers } };
}));
/** A service in the form of a resource, so that it has scopes: those of all its charts together. */
function wholeService(spec, service) {
    return wholesOf(spec)(service);
}


/***/ }),

/***/ 2976:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fp: () => (/* binding */ Mistake),
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   bK: () => (/* binding */ literalText),
/* harmony export */   lm: () => (/* binding */ dimensionsReadBy),
/* harmony export */   pw: () => (/* binding */ splitsOf),
/* harmony export */   s$: () => (/* binding */ dimensionNamed)
/* harmony export */ });
/* harmony import */ var _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9197);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9181);
// What can be told of an expression from its tree.


/** A mistake in an expression, at an offset into it. */
class Mistake extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
const FIELD_ACCESS = ['.', '.?', '[]', '[?]'];
function* nodesOf(node, parent) {
    yield [node, parent];
    for (const part of node.op === 'value' ? [] : [node.args].flat(3))
        if (typeof part === 'object')
            yield* nodesOf(part, node);
}
function literalText(node) {
    return node?.op === 'value' && typeof node.args === 'string' ? node.args : undefined;
}
/**
 * Where an expression can be proved in parts: each `&&` and each range of an `all` that must hold for the whole to hold.
 * Thirty conditions then cost thirty proofs and not their product, and each failure has its own line.
 */
function splitsOf(node, wanted = true) {
    const within = (parts, conjunctions = [], ranges = []) => {
        const inner = parts.map((part) => splitsOf(part, wanted));
        return {
            conjunctions: [...conjunctions, ...inner.flatMap((one) => one.conjunctions)],
            ranges: [...ranges, ...inner.flatMap((one) => one.ranges)],
        };
    };
    if (node.op === '!_')
        return splitsOf(node.args, !wanted);
    // The left of an alternative is a guard. To split it too would multiply the parts.
    if (node.op === '&&' || node.op === '||')
        return (node.op === '&&') === wanted ? within(node.args, [node]) : within([node.args[1]]);
    if (node.op === '?:')
        return within(node.args.slice(1));
    if (node.op !== 'rcall')
        return within([]);
    const [name, receiver, args] = node.args;
    if (name === (wanted ? 'all' : 'exists'))
        return within(args.slice(1), [], [receiver]);
    return within(name === 'bind' ? args.slice(2) : []);
}
/** A parameter may go without its `var.`. */
function dimensionNamed(key) {
    const name = (0,_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalDimension */ .R9)(key);
    return name === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOUD */ .OZ || name === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .REGION */ .Zg || name.includes('.') ? name : `var.${name}`;
}
function dimensionsReadBy(root) {
    const uses = new Map();
    for (const [node, parent] of nodesOf(root)) {
        const key = keyOfScope(node);
        if (key === undefined)
            continue;
        const next = parent?.op === '.' ? parent.args[1] : 'NAME';
        if (key === 'var' || key === 'sys')
            throw new Mistake(`Write ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`scope["${key}.${next}"]`)}.`, node.start);
        const others = comparedWith(node, parent);
        const odd = others?.find((other) => other.op === 'value' && literalText(other) === undefined);
        if (odd)
            throw new Mistake(`The values of \`scope\` are text. Write ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`"${odd.args}"`)}.`, odd.start);
        const literals = others?.flatMap((other) => literalText(other) ?? []) ?? [];
        const earlier = uses.get(dimensionNamed(key)) ?? { literals: [], isExact: true };
        uses.set(dimensionNamed(key), {
            literals: [...earlier.literals, ...literals],
            isExact: earlier.isExact && literals.length === others?.length,
        });
    }
    return uses;
}
function keyOfScope(node) {
    if (!FIELD_ACCESS.includes(node.op))
        return undefined;
    const [of, key] = node.args;
    if (of.op !== 'id' || of.args !== 'scope')
        return undefined;
    return typeof key === 'string' ? key : literalText(key);
}
function comparedWith(node, parent) {
    if (parent?.op === '==' || parent?.op === '!=')
        return parent.args.filter((side) => side !== node);
    return parent?.op === 'in' && parent.args[1].op === 'list' ? parent.args[1].args : undefined;
}


/***/ }),

/***/ 3473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decidersOf),
/* harmony export */   Fk: () => (/* binding */ typicalScope),
/* harmony export */   JB: () => (/* binding */ scopesIn),
/* harmony export */   OX: () => (/* binding */ classesOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5505);
/* harmony import */ var _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9197);
/* harmony import */ var _diagram_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1220);
/* harmony import */ var _matrix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8664);
// Scopes that need not be told apart, so that work is done once for each class of them.




/** The largest sets on which each of some diagrams is constant, unless there are more than `most`. */
function classesOf(space, diagrams, most) {
    let joint = (0,_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .constant */ .dY)(0);
    for (const diagram of new Set(diagrams)) {
        const ids = new Map();
        space.refuel();
        joint = space.zip(joint, diagram, (a, b) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(ids, `${a},${b}`, () => ids.size));
        if (ids.size > most)
            return undefined;
    }
    return space.valuesOf(joint).map((id) => {
        space.refuel();
        return space.where(joint, (value) => value === id);
    });
}
/** The sets that decide what a leaf gives: where it wins, and there each value of the dimensions that fill it. */
function decidersOf(space, { leaf, set }) {
    space.refuel();
    const filled = leaf.slots.flatMap(({ dimension }) => (space.dimensions.get(dimension) ?? []).map((value) => space.and(set, space.having(dimension, value))));
    return [set, ...filled];
}
/** The scope of a set that is most like a deployment that sets nothing. */
function typicalScope(space, set, resource) {
    space.refuel();
    const narrowed = space.variables.reduce((rest, dimension) => {
        const usual = space.and(rest, space.having(dimension, (0,_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultOf */ .HA)((0,_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .parameterOf */ .lS)(resource, dimension)) ?? _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs));
        return usual === _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW ? rest : usual;
    }, set);
    return space.example(narrowed);
}
/** The scopes that one side's own matrix has. */
function scopesIn(space, { regions, others }) {
    const anyOf = (dimension, values) => values.includes(_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs) ? _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .EVERYWHERE */ .Zh : space.union(values.map((value) => space.having(dimension, value)));
    const places = space.union([...regions].map(([cloud, names]) => space.and(space.having(_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOUD */ .OZ, cloud), anyOf(_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .REGION */ .Zg, names))));
    return [...others].reduce((set, [name, values]) => space.and(anyOf(name, values), set), places === _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW ? _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .EVERYWHERE */ .Zh : places);
}


/***/ })

};
;