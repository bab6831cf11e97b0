export const id = 654;
export const ids = [654];
export const modules = {

/***/ 8491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ scopesToTry),
/* harmony export */   e: () => (/* binding */ subjectOf)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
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
    const wins = (0,_render_winners_js__WEBPACK_IMPORTED_MODULE_6__/* .liveLeaves */ .N3)(space, (0,_render_winners_js__WEBPACK_IMPORTED_MODULE_6__/* .rootEffects */ .BE)(stack, () => false)).map(({ set }) => set);
    return {
        scopes: [...new Set([...sets, ...wins])]
            .filter((set) => set !== _render_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW)
            .slice(0, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.listedScopes)
            .map((set) => space.example(set)),
        all: false,
    };
}


/***/ }),

/***/ 7654:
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
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/rules/layers.js
var rules_layers = __webpack_require__(1908);
// EXTERNAL MODULE: ./build/words.js
var build_words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(2327);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(5152);
// EXTERNAL MODULE: ./build/chart/coalesce.js
var coalesce = __webpack_require__(8244);
// EXTERNAL MODULE: ./build/render/diagram.js
var diagram = __webpack_require__(1220);
// EXTERNAL MODULE: ./build/render/stack.js
var render_stack = __webpack_require__(1969);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/yaml/edits.js
var edits = __webpack_require__(8459);
;// CONCATENATED MODULE: ./build/judge/charts/known-keys.js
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
    addDefaults(root, (0,coalesce/* withImports */.zB)(chart));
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
        addTemplateUses(at(root, [key]), [(0,values/* fingerprint */.Rj)((0,values/* childOf */.GG)(chart.defaults, key))]);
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
    for (const text of (0,chart_chart/* withSubcharts */.y_)(chart).flatMap(({ templates }) => templates))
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
    for (const [key, value] of Object.entries((0,values/* isValueMap */.wj)(defaults) ? defaults : {})) {
        const child = at(keys, [key]);
        child.open ||= !(0,values/* isValueMap */.wj)(value) || Object.keys(value).length === 0;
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
        if (!(0,values/* isValueMap */.wj)(schema))
            return;
        if (depth > DEEPEST_SCHEMA || ++visits > MOST_SCHEMA_VISITS) {
            keys.open = true;
            return;
        }
        const { $ref, properties, patternProperties, additionalProperties } = schema;
        if (typeof $ref === 'string' && $ref.startsWith('#/'))
            visit(keys, (0,coalesce/* valueAt */.fK)(top, $ref.split('/').slice(1)), depth + 1);
        const branches = ['allOf', 'anyOf', 'oneOf', 'then', 'else'].flatMap((name) => (0,values/* childOf */.GG)(schema, name) ?? []);
        for (const branch of branches)
            visit(keys, branch, depth + 1);
        for (const [key, child] of Object.entries((0,values/* isValueMap */.wj)(properties) ? properties : {}))
            visit(at(keys, [key]), child, depth + 1);
        const remote = typeof $ref === 'string' && !$ref.startsWith('#/');
        const saysNothing = !properties && !$ref && branches.length === 0 && additionalProperties !== false && !schema.required;
        const invitesMore = patternProperties !== undefined || (0,values/* isValueMap */.wj)(additionalProperties);
        keys.open ||= remote || invitesMore || (keys !== root && saysNothing && keys.children.size === 0);
    };
    visit(root, top, 0);
}

// EXTERNAL MODULE: ./build/judge/charts/schema-check.js + 2 modules
var schema_check = __webpack_require__(189);
;// CONCATENATED MODULE: ./build/judge/charts/key-check.js











const DEEPEST_HINT = 6;
/** These mean something else in each place. */
const COMMON_KEY = /^(enabled|create|type|name|port|key|value|path|host|size|labels|annotations)$/;
/** The keys that we set and the chart never reads, each at its topmost unknown step. `earlier` is the chart's last version. */
function checkKeys({ chart, stack, space, confidential }, earlier) {
    // Values that the chart passes through `tpl` can read other values.
    const ownUses = { children: new Map(), open: false };
    addTemplateUses(ownUses, stack.flatMap((root) => [...(0,render_stack/* leavesOf */.wf)(root)].map(([, leaf]) => (0,places/* textOf */.b6)(leaf.entry.value))));
    const problems = [];
    const hadDefault = (path) => earlier !== undefined && (0,coalesce/* valueAt */.fK)((0,coalesce/* allDefaults */.YK)(earlier), path) !== undefined;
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
                : (0,build_words/* didYouMean */.au)(sibling ? (0,values/* formatPath */.jV)([...path, sibling]) : elsewhere(knownKeys(chart), key));
            const name = `${(0,build_words/* code */.aY)(chart.name)} ${(0,build_words/* code */.aY)(chart.version)}`;
            const message = dropped
                ? `The chart ${name} no longer knows ${(0,build_words/* code */.aY)((0,values/* formatPath */.jV)(full))}, so it stops having an effect.${hint}`
                : `The chart ${(0,build_words/* code */.aY)(chart.name)} does not know ${(0,build_words/* code */.aY)((0,values/* formatPath */.jV)(full))}, so it has no effect.${hint}`;
            const mend = !confidential &&
                !write.layer.remote &&
                !write.layer.parameter &&
                !branch.children.has(sibling ?? '') &&
                sibling;
            const fix = mend && write.entry ? (0,edits/* mendSlip */.HC)(write.entry.key, mend) : undefined;
            problems.push({
                rule: dropped ? 'dropped-chart-value' : 'unknown-chart-value',
                message,
                at: (0,schema_check/* placeOfWrite */.wH)(write),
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
    const templates = (0,chart_chart/* withSubcharts */.y_)(chart).flatMap((one) => one.templates);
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
    return only && !another && !COMMON_KEY.test(key) ? (0,values/* formatPath */.jV)(only) : undefined;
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
                return [(0,rules_layers/* limitProblem */.JX)(version.resource, error.message)];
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
    // A key that the schema forbids is not also unknown.
    const refused = new Set(violations.map(({ at }) => JSON.stringify(at)));
    const unknown = checkKeys(subject, earlier === subject.chart ? undefined : earlier);
    return [...violations, ...unknown.filter(({ at }) => !refused.has(JSON.stringify(at)))];
}
function uncomparedDefaults({ head, charts }) {
    if (!head || !(charts?.base instanceof chart_chart/* ChartFailure */.LQ) || !(0,chart_chart/* ifLoaded */.Fb)(charts.head))
        return [];
    const message = `The chart that ${(0,build_words/* code */.aY)(head.resource.name)} had before could not be loaded, so its defaults were not compared.`;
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
        note(`The subcharts ${(0,build_words/* codeList */.E5)(absent)} are not packed with the chart, so their values were not checked.`, 'notice');
    if (!charts.some(({ schema }) => schema))
        return problems;
    try {
        problems.push(...(0,schema_check/* checkSchemas */.zV)(subject, scopes, all));
        const remote = (0,collections/* unique */.Am)(charts.flatMap((one) => (0,schema_check/* validatorOf */.qA)(one)?.remoteRefs ?? []).map((ref) => ref.split('#')[0]));
        if (remote.length > 0)
            note(`The chart's schema refers to ${(0,build_words/* codeList */.E5)(remote, 'and', 3)}. Remote references are not followed, so those parts were not checked.`);
        if (!all)
            note(`${(0,build_words/* code */.aY)(resource.name)} has over ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.listedScopes)} scopes, so the chart's schema was tried on each layer but not on every combination.`);
    }
    catch (error) {
        if (!(error instanceof chart_chart/* ChartFailure */.LQ))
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
