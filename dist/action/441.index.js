"use strict";
exports.id = 441;
exports.ids = [441];
exports.modules = {

/***/ 8961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ doubtAbout)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5505);
/* harmony import */ var _render_matrix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8664);
/* harmony import */ var _spec_clouds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9138);
/* harmony import */ var _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9197);
/* harmony import */ var _spec_parameters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3368);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9181);






/** What is wrong with a region or a value that the user chose. A pin may name a dimension that only a deployment knows. */
function doubtAbout({ dimension, value, cloud, at }, specs, isPin = false) {
    const problem = (rule, message) => ({ rule, severity: 'warning', message, at });
    if (value === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_2__/* .OTHER */ .Zs || dimension === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_2__/* .CLOUD */ .OZ)
        return undefined;
    const conditions = specs.flatMap(({ resources }) => resources.flatMap(({ layers }) => layers.flatMap((layer) => layer.conditions)));
    const tested = conditions
        .filter((condition) => condition.dimension === dimension)
        .map((condition) => condition.value);
    if (value.includes(',') && !tested.includes(value) && !isPin)
        return problem('invalid-settings', `${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(value)} is one text, so it matches nothing. Write ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(`[${value}]`)}.`);
    if (dimension === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_2__/* .REGION */ .Zg) {
        const owners = (0,_spec_clouds_js__WEBPACK_IMPORTED_MODULE_1__/* .knownRegions */ .fr)().get(value);
        if (owners && cloud && !(0,_spec_clouds_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHaveRegion */ .my)(cloud, value))
            return problem('invalid-settings', `${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(value)} is a region of ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(owners)}, not of ${cloud}. Move it there.`);
        if (owners || tested.includes(value))
            return undefined;
        const candidates = [...(0,_spec_clouds_js__WEBPACK_IMPORTED_MODULE_1__/* .knownRegions */ .fr)().keys()].filter((region) => !cloud || (0,_spec_clouds_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHaveRegion */ .my)(cloud, region));
        const mend = (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)((0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .pA)(value, tested) ?? (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .pA)(value, candidates)) || ' Check its spelling.';
        return problem('invalid-settings', `${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(value)} is no known region, and no layer names it.${mend}`);
    }
    const services = specs.flatMap((spec) => spec.services);
    const parameters = services.flatMap((service) => service.parameters.get((0,_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_2__/* .parameterKeyOf */ .qH)(dimension) ?? '') ?? []);
    const isPlatform = dimension === _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_2__/* .PLATFORM */ .i9 && specs.some(({ kind }) => kind === 'onprem');
    if (parameters.length + tested.length === 0 && !isPlatform) {
        if (isPin || specs.some(({ root }) => !root))
            return undefined;
        const names = [
            ...conditions.flatMap((one) => one.dimension ?? []),
            ...services.flatMap((one) => [...one.parameters.keys()].map((key) => `var.${key}`)),
        ];
        return problem('unmatched-setting', `No spec has the dimension ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(dimension)}.${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)((0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .pA)(dimension, names)) || ' Remove it.'}`);
    }
    const closed = isPlatform ? [_spec_clouds_js__WEBPACK_IMPORTED_MODULE_1__/* .ONPREM_PLATFORMS */ .Tu] : parameters.map(_render_matrix_js__WEBPACK_IMPORTED_MODULE_0__/* .closedValues */ .jC);
    const isOpen = closed.length === 0 || closed.includes(undefined);
    const options = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(isOpen ? tested : closed.flatMap((values) => values ?? []));
    if ([value, ...parameters.map((parameter) => (0,_spec_parameters_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeText */ .Cm)(value, parameter))].some((text) => options.includes(text)))
        return undefined;
    const intended = (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .pA)(value, options);
    // Any value may be meant where the list is open, unless it is one slip from one that a layer tests.
    if (isOpen && !(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .ifObvious */ .pH)(value, intended))
        return undefined;
    const name = (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(dimension.replace(/^var\./, ''));
    const what = isOpen ? `No layer tests ${name} for ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(value)}.` : `${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(value)} is not an option of ${name}.`;
    return problem('unmatched-setting', `${what}${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(intended) || ` It has ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .codeList */ .E5)(options)}.`}`);
}


/***/ }),

/***/ 822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadPolicies: () => (/* binding */ loadPolicies)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./node_modules/@marcbachmann/cel-js/lib/index.js + 13 modules
var lib = __webpack_require__(7337);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/spec/regex.js
var regex = __webpack_require__(4301);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./build/policy/equality.js
// Maps, lists and optionals are equal part by part. Unlike the library's, this finds a difference beside an unknown part.



function isContainer(value) {
    return value instanceof Map || value instanceof lib/* Optional */.Xx || Array.isArray(value) || value?.constructor === Object;
}
/** `each` runs the comparison of one part. */
function equal(left, right, each) {
    if (!isContainer(left) || !isContainer(right)) {
        const areNumbers = [left, right].every((side) => typeof side === 'number' || typeof side === 'bigint');
        return areNumbers
            ? left <= right && left >= right
            : (0,external_node_util_.isDeepStrictEqual)(left, right);
    }
    const [a, b] = [partsOf(left), partsOf(right)];
    if (a.kind !== b.kind)
        return false;
    let undecided;
    for (const key of (0,collections/* unique */.Am)([...a.keys, ...b.keys])) {
        try {
            if (!each(() => a.has(key) === b.has(key) && equal(a.get(key), b.get(key), each)))
                return false;
        }
        catch (error) {
            undecided = error;
        }
    }
    if (undecided)
        throw undecided;
    return true;
}
function partsOf(container) {
    if (container instanceof lib/* Optional */.Xx)
        return { ...partsOf(container.hasValue() ? [container.value()] : []), kind: 'optional' };
    if (Array.isArray(container)) {
        const has = (index) => index < container.length;
        return { kind: 'list', keys: [...container.keys()], has, get: (index) => container[index] };
    }
    const map = container instanceof Map ? container : new Map(Object.entries(container));
    return { kind: 'map', keys: [...map.keys()], has: (key) => map.has(key), get: (key) => map.get(key) };
}

// EXTERNAL MODULE: ./build/policy/errors.js
var errors = __webpack_require__(1660);
// EXTERNAL MODULE: ./build/policy/functions.js
var functions = __webpack_require__(2562);
// EXTERNAL MODULE: ./build/policy/syntax.js
var syntax = __webpack_require__(2976);
;// CONCATENATED MODULE: ./build/policy/cel.js
// All that leans on the inside of the CEL library, whose version is pinned for that reason.









const VARIABLES = ['values', 'oldValues', 'service', 'oldService', 'scope'];
const splits = new WeakMap();
/** The library has one evaluator for all expressions, so it finds the present evaluation here. */
let running;
const environment = (0,collections/* once */.Oo)(() => {
    const made = new lib/* Environment */.OH({ enableOptionalTypes: true, homogeneousAggregateLiterals: false });
    for (const name of VARIABLES)
        made.registerVariable(name, 'dyn');
    (0,functions/* addFunctions */.TF)(made);
    // Only so that it compiles: `run` compares all containers.
    made.registerOperator('optional<A> == optional<A>', () => false);
    made.registerFunction(`string.${errors/* MATCHES */.W$}(string): bool`, functions/* matches */.cK);
    made.registerFunction('map.find(string): list', (map, path) => running.world.find(map, (0,functions/* patternOf */.Id)(path)));
    // Only a function gets to see the evaluator.
    made.registerFunction('_adapt(): bool', function () {
        // It would read the first item of each list and map, to guess the type of all.
        Object.assign(this, { debugTypeDeep: this.debugType, run });
        return true;
    });
    made.evaluate('_adapt()');
    return made;
});
const functionNames = (0,collections/* once */.Oo)(() => environment()
    .getDefinitions()
    .functions.map(({ name }) => name));
/** Throws a `Mistake`. */
async function compile(source) {
    if (source.includes('matches'))
        await (0,regex/* loadRegexEngine */.c)();
    const { ast, type } = checked(source);
    if (type !== 'bool' && type !== 'dyn')
        throw new syntax/* Mistake */.Fp(`It gives ${(0,words/* code */.aY)(type)}, and must give true or false.`, 0);
    const nodes = [...(0,syntax/* nodesOf */.Nh)(ast)].map(([node]) => node);
    nodes.forEach(checkLiteral);
    // The outermost node would pass by `run`.
    const { parsed, ast: wrapped } = checked(`dyn(${source}\n)`);
    const { conjunctions, ranges } = (0,syntax/* splitsOf */.pw)(wrapped.args[1][0]);
    for (const node of conjunctions)
        splits.set(node, 'conjunction');
    for (const node of ranges)
        splits.set(node, 'range');
    return {
        variables: new Set(nodes.flatMap((node) => (node.op === 'id' ? node.args : []))),
        dimensions: (0,syntax/* dimensionsReadBy */.lm)(ast),
        run(world) {
            running = { world, cost: 0 };
            try {
                return parsed(Object.assign(new Map(), { get: world.variable }));
            }
            finally {
                // An operator may have absorbed the error.
                spend(0);
            }
        },
    };
}
function checked(source) {
    try {
        const parsed = environment().parse(source);
        for (const [node] of (0,syntax/* nodesOf */.Nh)(parsed.ast)) {
            (0,errors/* checkCall */.Pk)(node, functionNames(), source);
            adapt(node);
        }
        const { error, type = 'dyn' } = parsed.check();
        if (error)
            throw error;
        return { parsed, ast: parsed.ast, type };
    }
    catch (error) {
        throw error instanceof syntax/* Mistake */.Fp ? error : (0,errors/* mistakeOf */.Wl)(error, source, VARIABLES);
    }
}
function adapt(node) {
    if (node.op === 'rcall' && node.args[0] === 'matches')
        node.args[0] = errors/* MATCHES */.W$;
    const field = node.op === 'call' && node.args[0] === 'has' ? node.args[1][0] : undefined;
    if (field?.op !== '.' && field?.op !== '.?')
        return;
    // The library's `has` reads the value, and refuses `has(a["b"].c)`.
    const [of, key] = field.args;
    node.setMeta('macro', {
        typeCheck: (checker, _, context) => checker.check(of, context) && checker.getType('bool'),
        evaluate: (evaluator, _, context) => hasKey(evaluator.run(of, context), key),
    });
}
function hasKey(map, key) {
    if (map instanceof lib/* Optional */.Xx)
        return map.hasValue() && hasKey(map.value(), key);
    return map instanceof Map ? map.has(key) : map?.constructor === Object && Object.hasOwn(map, key);
}
function checkLiteral(node) {
    if (node.op !== 'call' && node.op !== 'rcall')
        return;
    const last = node.args.at(-1).at(-1);
    const text = (0,syntax/* literalText */.bK)(last);
    try {
        if (text !== undefined)
            functions/* TEXT_READERS */.Tp.get(node.args[0].replace(errors/* MATCHES */.W$, 'matches'))?.(text);
    }
    catch (error) {
        throw new syntax/* Mistake */.Fp(`${error.message}.`, last?.start ?? 0);
    }
}
/** Takes the place of the evaluator's own, so every node but the outermost comes through here. */
function run(node, context) {
    spend(1);
    const split = splits.get(node);
    if (split === 'conjunction')
        return this.run(node.args[running.world.chooseSide()], context);
    if (node.op === '==' || node.op === '!=') {
        const [left, right] = node.args.map((side) => this.run(side, context));
        return isContainer(left) && isContainer(right)
            ? equal(left, right, running.world.quietly) === (node.op === '==')
            : node.handle(left, right, node, this);
    }
    if (node.op === 'in') {
        const [item, within] = node.args.map((side) => this.run(side, context));
        return within instanceof Map ? within.has(item) : node.handle(item, within, node, this);
    }
    const result = node.evaluate(this, node, context);
    if (node.op === '+' || (node.op === 'rcall' && typeof result === 'string'))
        spend(result.length ?? 0);
    return split === 'range' ? running.world.chooseItem(result) : result;
}
function spend(cost) {
    running.cost += cost;
    if (running.cost > limits/* LIMITS */.b1.policyCost)
        throw new limits/* LimitError */.oC(`one evaluation is past the limit of ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.policyCost)} steps`);
}

// EXTERNAL MODULE: ./build/policy/policy.js
var policy_policy = __webpack_require__(8301);
// EXTERNAL MODULE: ./build/policy/subjects.js
var subjects = __webpack_require__(306);
// EXTERNAL MODULE: ./build/spec/build.js
var build = __webpack_require__(2602);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(5152);
// EXTERNAL MODULE: ./build/load/globs.js
var globs = __webpack_require__(2394);
// EXTERNAL MODULE: ./build/policy/scopes.js
var scopes = __webpack_require__(8534);
// EXTERNAL MODULE: ./build/render/matrix.js
var render_matrix = __webpack_require__(8664);
// EXTERNAL MODULE: ./build/spec/dimensions.js
var dimensions = __webpack_require__(9197);
// EXTERNAL MODULE: ./build/load/choices.js
var choices = __webpack_require__(8961);
;// CONCATENATED MODULE: ./build/load/idle-policies.js
// A slip in what a policy names would leave something unguarded, in silence.











/** That a policy applies to nothing, or else each name in it that looks like a slip. */
async function doubtsAbout(policy, specs, matrix) {
    // What a spec that does not parse would offer is not known.
    if (!specs.every(build/* listsAllServices */.hC))
        return [];
    const all = specs.flatMap((spec) => (0,subjects/* readsValues */.y4)(policy)
        ? spec.resources.map((resource) => ({ spec, resource }))
        : spec.services.map((service) => (0,subjects/* wholeService */.DK)(spec, service)));
    const what = (0,subjects/* readsValues */.y4)(policy) ? 'resource with Helm values' : 'service';
    const warning = (message) => ({ rule: 'unmatched-setting', message, at: policy.at });
    const names = (0,collections/* unique */.Am)(all.map(({ resource }) => resource.name));
    const slips = [];
    for (const glob of policy.resources.filter((one) => !one.startsWith('!'))) {
        const advice = () => (0,words/* didYouMean */.au)((0,words/* nearest */.pA)(glob, names)) || ` The specs have ${(0,words/* codeList */.E5)(names, 'and', 4) || 'none'}.`;
        if (!names.some(await (0,globs/* globMatcher */.f)([glob])))
            slips.push(warning(`No ${what} fits ${(0,words/* code */.aY)(glob)}.${advice()}`));
    }
    const compared = [...policy.program.dimensions].flatMap(([dimension, { literals }]) => literals.map((value) => ({
        dimension,
        value,
        at: (0,places/* placeInScalar */.TO)(policy.written, policy.assert, policy.assert.indexOf(value)),
    })));
    for (const choice of [...policy.scope, ...compared]) {
        const cloud = choice.dimension === dimensions/* CLOUD */.OZ && (0,render_matrix/* misspeltCloud */.$G)(choice.value);
        const doubt = cloud
            ? { ...warning(`${(0,words/* code */.aY)(choice.value)} is not a cloud.${(0,words/* didYouMean */.au)(cloud)}`), at: choice.at }
            : (0,choices/* doubtAbout */.c)(choice, specs, (0,dimensions/* parameterKeyOf */.qH)(choice.dimension) === undefined);
        if (doubt)
            slips.push(doubt);
    }
    const selects = await (0,globs/* globMatcher */.f)(policy.resources);
    const selected = all.filter(({ resource }) => selects(resource.name));
    if (selected.some((version) => (0,limits/* unlessPastLimit */.cI)(() => (0,scopes/* appliesIn */.uo)(policy, version, matrix)) ?? true))
        return slips;
    const why = slips[0]?.message ??
        (selected.length > 0 ? `No ${what} is deployed in its \`scope\`.` : `It is left with no ${what}.`);
    return [warning(`The policy ${(0,words/* code */.aY)(policy.id)} applies to nothing, so it guards nothing. ${why}`)];
}

// EXTERNAL MODULE: ./build/load/specs.js + 5 modules
var specs = __webpack_require__(2059);
;// CONCATENATED MODULE: ./build/load/policies.js
// Compiles the policies and finds what each applies to. Loaded only when there is one.











/** `everyPair` gives the specs that the change does not affect too. */
async function loadPolicies(request, pairs, everyPair) {
    const { settings, proposed, inherited } = request;
    const loaded = { inForce: [], proposed: [], problems: { base: [], head: [] } };
    const known = new Set(settings.policies.map(policy_policy/* essenceOfPolicy */.oi));
    const others = (0,collections/* once */.Oo)(async () => (request.changed || request.paths ? (0,specs/* allSpecs */.y)(request.head) : []));
    const specsOf = (side) => pairs.flatMap((pair) => pair[side] ?? []);
    // It fails no change that did not cause it, but a spec that it should have guarded gets no tick.
    const asInherited = (mistake) => pairs.length > 0 ? [{ ...mistake, severity: 'warning', fix: undefined }] : [];
    if (inherited?.unapplied && !proposed) {
        const message = `Not every policy is applied, since the settings have a mistake. ${inherited.unapplied.message}`;
        loaded.problems.head.push(...asInherited({ ...inherited.unapplied, message }));
    }
    /** Where the change edits the settings, it is their new form whose problems are told. */
    const add = async (policy, into, isTold) => {
        const isOlder = Boolean(inherited) && known.has((0,policy_policy/* essenceOfPolicy */.oi)(policy));
        const compiled = await compiledOrMistake(policy);
        if ('rule' in compiled) {
            if (isTold)
                loaded.problems.head.push(...(isOlder ? asInherited(compiled) : [compiled]));
            return;
        }
        const selects = await (0,globs/* globMatcher */.f)(policy.resources);
        const aimedAt = into === loaded.proposed ? await everyPair() : pairs;
        into?.push({
            ...compiled,
            targets: aimedAt.flatMap((pair) => targetsIn(pair, compiled)).filter(({ head }) => selects(head.resource.name)),
        });
        if (!isTold || (pairs.length === 0 && inherited && !proposed))
            return;
        const doubts = (specs) => doubtsAbout(compiled, specs, settings.matrix);
        if ((await doubts(specsOf('head'))).length === 0)
            return;
        const rest = (await others()).filter(({ file }) => !pairs.some(({ head }) => head?.file === file));
        loaded.problems.head.push(...(await doubts([...specsOf('head'), ...rest])));
        if (isOlder)
            loaded.problems.base.push(...(await doubts([...specsOf('base'), ...rest])));
    };
    const isOn = ({ severity }) => severity !== 'off';
    for (const policy of settings.policies.filter(isOn))
        await add(policy, loaded.inForce, !proposed);
    for (const policy of proposed?.policies.filter(isOn) ?? [])
        await add(policy, known.has((0,policy_policy/* essenceOfPolicy */.oi)(policy)) ? undefined : loaded.proposed, true);
    return loaded;
}
async function compiledOrMistake(policy) {
    try {
        return { ...policy, program: await compile(policy.assert) };
    }
    catch (error) {
        if (!(error instanceof syntax/* Mistake */.Fp))
            throw error;
        return {
            rule: 'invalid-settings',
            message: `The policy ${(0,words/* code */.aY)(policy.id)} does not compile, so it is not applied. ${error.message}`,
            at: (0,places/* placeInScalar */.TO)(policy.written, policy.assert, error.offset),
        };
    }
}
function targetsIn({ base, head, services, resources }, policy) {
    const wholes = () => services.map((service) => ({
        base: base && service.base && (0,subjects/* wholeService */.DK)(base, service.base),
        head: head && service.head && (0,subjects/* wholeService */.DK)(head, service.head),
    }));
    return ((0,subjects/* readsValues */.y4)(policy) ? resources : wholes()).flatMap((pair) => pair.head
        ? { base: pair.base, head: pair.head, isBaseUnread: !pair.base && !!base && !(0,build/* listsAllServices */.hC)(base) }
        : []);
}


/***/ })

};
;