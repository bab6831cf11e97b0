export const id = 176;
export const ids = [176];
export const modules = {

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

/***/ 9176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkNarrowing: () => (/* binding */ checkNarrowing)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5505);
/* harmony import */ var _spec_discover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1463);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9181);
/* harmony import */ var _yaml_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5152);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8961);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2394);
/* harmony import */ var _specs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2059);
// What narrows the check is itself checked, since a slip in it would hide changes and errors in silence.







async function checkNarrowing(request, loaded) {
    const { head, settings, proposed, changed, paths, pins } = request;
    const all = [settings, ...(proposed ? [proposed] : [])];
    const problems = [];
    let census;
    if (!paths && (changed || all.some(({ specs }) => specs.length > 0))) {
        const found = (0,_spec_discover_js__WEBPACK_IMPORTED_MODULE_0__/* .specPaths */ .IM)(head);
        census = { found: found.length, selected: found.filter(await (0,_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .globMatcher */ .f)(settings.specs)).length };
        const known = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...found, ...loaded.map(({ file }) => file)]);
        for (const one of all)
            problems.push(...(await idlePatterns(one, known)));
    }
    const pinned = [...(pins ?? [])].map(([dimension, value]) => ({ dimension, value, at: (0,_yaml_places_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)('--scope') }));
    problems.push(...pinned.flatMap((choice) => (0,_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .doubtAbout */ .c)(choice, loaded, true) ?? []));
    const choices = (loaded.length > 0 ? all : all.slice(1)).flatMap(({ matrix }) => matrix?.choices ?? []);
    const doubtful = choices.filter((choice) => (0,_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .doubtAbout */ .c)(choice, loaded));
    // A spec that is not looked at now may have what the others lack.
    const others = doubtful.length > 0 && (changed || paths) ? await (0,_specs_js__WEBPACK_IMPORTED_MODULE_4__/* .allSpecs */ .y)(head) : [];
    problems.push(...doubtful.flatMap((choice) => (0,_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .doubtAbout */ .c)(choice, [...loaded, ...others]) ?? []));
    return { problems, census };
}
async function idlePatterns({ specs: patterns, specsAt: at = (0,_yaml_places_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)('specs') }, specs) {
    const selects = async (globs) => specs.some(await (0,_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .globMatcher */ .f)(globs));
    const messages = [];
    for (const pattern of patterns.map((one) => one.trim()).filter((one) => one && !one.startsWith('!'))) {
        if (await selects([pattern]))
            continue;
        messages.push(`The \`specs\` pattern ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(pattern)} matches no spec, so it has nothing checked.${await mendOf(pattern, specs, selects)}`);
    }
    if (messages.length === 0 && specs.length > 0 && !(await selects(patterns)))
        messages.push('The `specs` patterns that start with `!` exclude every spec, so nothing is checked. Narrow them.');
    return messages.map((message) => ({ rule: 'unmatched-setting', message, at }));
}
async function mendOf(pattern, specs, selects) {
    const parts = pattern
        .replace(/^\[(.*)\]$/, '$1')
        .split(/,(?![^{]*\})|\s+/)
        .filter((part) => part && part !== '-');
    const bare = parts.map((part) => part
        .replace(/^["']|["']$/g, '')
        .replaceAll('\\', '/')
        .replace(/^\/+/, ''));
    if (bare.length > 1 && (await selects(bare)))
        return ` Write ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .codeList */ .E5)(bare)} each on a line of its own.`;
    const [only = ''] = bare;
    const otherEnding = only.replace(/\.ya?ml$/, (ending) => (ending === '.yml' ? '.yaml' : '.yml'));
    for (const guess of [only, otherEnding, `**/${only}`, `**/${otherEnding}`])
        if (only && (await selects([guess])))
            return (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(guess);
    if (specs.length === 0)
        return ' The repository has no spec at all.';
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)((0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(only, specs)) || ` The repository has ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .codeList */ .E5)(specs, 'and', 4)}.`;
}


/***/ })

};
