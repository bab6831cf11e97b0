"use strict";
exports.id = 612;
exports.ids = [612];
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

/***/ 7612:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadPolicies: () => (/* binding */ loadPolicies)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/policy/cel.js
var cel = __webpack_require__(8943);
// EXTERNAL MODULE: ./build/policy/policy.js
var policy_policy = __webpack_require__(8301);
// EXTERNAL MODULE: ./build/policy/scopes.js
var scopes = __webpack_require__(8534);
// EXTERNAL MODULE: ./build/fields/parts.js
var parts = __webpack_require__(5106);
;// CONCATENATED MODULE: ./build/policy/subjects.js
// What a policy is applied to: a resource if it reads values, and else a service.


function readsValues({ program }) {
    return program.variables.has('values') || program.variables.has('oldValues');
}
const wholesOf = (0,collections/* memoize */.Bj)((spec) => (0,collections/* memoize */.Bj)((service) => {
    const layers = spec.resources.flatMap((resource) => (resource.service === service ? resource.layers : []));
    return { spec, resource: { name: service.name, service, chart: (0,parts/* mapAt */.SC)(service.node, []), layers } };
}));
/** A service in the form of a resource, so that it has scopes: those of all its charts together. */
function wholeService(spec, service) {
    return wholesOf(spec)(service);
}

// EXTERNAL MODULE: ./build/policy/syntax.js
var syntax = __webpack_require__(2976);
// EXTERNAL MODULE: ./build/spec/build.js
var build = __webpack_require__(2602);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(5152);
// EXTERNAL MODULE: ./build/load/choices.js
var choices = __webpack_require__(8961);
// EXTERNAL MODULE: ./build/load/globs.js
var globs = __webpack_require__(2394);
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
    /** Where the change edits the settings, it is their new form whose problems are told. */
    const add = async (policy, into, isTold) => {
        const isOlder = Boolean(inherited) && known.has((0,policy_policy/* essenceOfPolicy */.oi)(policy));
        const compiled = await compiledOrMistake(policy);
        if ('rule' in compiled) {
            const problem = isOlder ? { ...compiled, severity: 'warning' } : compiled;
            if (isTold)
                loaded.problems.head.push(problem);
            if (isTold && isOlder)
                loaded.problems.base.push(problem);
            return;
        }
        const selects = await selectorOf(compiled);
        const aimedAt = into === loaded.proposed ? await everyPair() : pairs;
        into?.push({
            ...compiled,
            targets: aimedAt.flatMap((pair) => targetsIn(pair, compiled)).filter(({ head }) => selects(head)),
        });
        if (!isTold || (pairs.length === 0 && inherited && !proposed))
            return;
        const doubts = (specs) => doubtsAbout(compiled, selects, specs, settings.matrix);
        if (doubts(specsOf('head')).length === 0)
            return;
        const rest = (await others()).filter(({ file }) => !pairs.some(({ head }) => head?.file === file));
        loaded.problems.head.push(...doubts([...specsOf('head'), ...rest]));
        if (isOlder)
            loaded.problems.base.push(...doubts([...specsOf('base'), ...rest]));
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
        return { ...policy, program: await (0,cel/* compile */.w)(policy.assert) };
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
async function selectorOf({ resources }) {
    const matches = await (0,globs/* globMatcher */.f)(resources);
    return ({ resource }) => matches(resource.name);
}
function targetsIn({ base, head, services, resources }, policy) {
    const wholes = () => services.map((service) => ({
        base: base && service.base && wholeService(base, service.base),
        head: head && service.head && wholeService(head, service.head),
    }));
    return (readsValues(policy) ? resources : wholes()).flatMap((pair) => pair.head
        ? { base: pair.base, head: pair.head, isBaseUnread: !pair.base && !!base && !(0,build/* listsAllServices */.hC)(base) }
        : []);
}
/** That a policy guards nothing, or else that a value in its `scope` looks like a slip. */
function doubtsAbout(policy, selects, specs, matrix) {
    // What a spec that does not parse would offer is not known.
    if (!specs.every(build/* listsAllServices */.hC))
        return [];
    const all = specs.flatMap((spec) => readsValues(policy)
        ? spec.resources.map((resource) => ({ spec, resource }))
        : spec.services.map((service) => wholeService(spec, service)));
    const selected = all.filter(selects);
    const slips = policy.scope.flatMap((choice) => (0,choices/* doubtAbout */.c)(choice, specs, !choice.dimension.startsWith('var.')) ?? []);
    if (selected.some((version) => (0,limits/* unlessPastLimit */.cI)(() => (0,scopes/* appliesIn */.uo)(policy, version, matrix)) ?? true))
        return slips;
    const names = (0,collections/* unique */.Am)(all.map(({ resource }) => resource.name));
    const [glob = ''] = policy.resources;
    const what = readsValues(policy) ? 'resource with Helm values' : 'service';
    const why = selected.length > 0
        ? (slips[0]?.message ?? `No ${what} that it names is deployed in its \`scope\`.`)
        : names.length > 0
            ? `No ${what} fits its \`resources\`.${(0,words/* didYouMean */.au)((0,words/* nearest */.pA)(glob, names)) || ` The specs have ${(0,words/* codeList */.E5)(names, 'and', 4)}.`}`
            : `The specs have no ${what}.`;
    const message = `The policy ${(0,words/* code */.aY)(policy.id)} applies to nothing, so it guards nothing. ${why}`;
    return [{ rule: 'unmatched-setting', message, at: policy.at }];
}


/***/ })

};
;