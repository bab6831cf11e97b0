"use strict";
exports.id = 707;
exports.ids = [707,341];
exports.modules = {

/***/ 1707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  inspect: () => (/* binding */ answer_inspect)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/judge/findings.js + 1 modules
var findings = __webpack_require__(3865);
// EXTERNAL MODULE: ./build/fields/field.js
var field = __webpack_require__(8336);
// EXTERNAL MODULE: ./build/fields/masking.js
var masking = __webpack_require__(3232);
// EXTERNAL MODULE: ./build/fields/origin.js
var origin = __webpack_require__(2392);
// EXTERNAL MODULE: ./build/fields/roots.js
var roots = __webpack_require__(1201);
// EXTERNAL MODULE: ./build/fields/scope.js
var scope = __webpack_require__(6988);
// EXTERNAL MODULE: ./build/fields/uses.js
var uses = __webpack_require__(5666);
// EXTERNAL MODULE: ./build/secrets/find.js
var find = __webpack_require__(799);
// EXTERNAL MODULE: ./build/spec/build.js
var build = __webpack_require__(2602);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/render/diagram.js
var diagram = __webpack_require__(1220);
// EXTERNAL MODULE: ./build/render/matrix.js
var render_matrix = __webpack_require__(8664);
// EXTERNAL MODULE: ./build/render/render.js
var render = __webpack_require__(9341);
// EXTERNAL MODULE: ./build/render/scopes.js
var scopes = __webpack_require__(1320);
// EXTERNAL MODULE: ./build/render/space.js
var render_space = __webpack_require__(767);
// EXTERNAL MODULE: ./build/render/stack.js
var render_stack = __webpack_require__(1969);
// EXTERNAL MODULE: ./build/render/template.js
var template = __webpack_require__(663);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/render/when.js
var when = __webpack_require__(8185);
// EXTERNAL MODULE: ./build/render/winners.js
var winners = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/secrets/mask.js
var mask = __webpack_require__(8292);
// EXTERNAL MODULE: ./build/spec/dimensions.js
var spec_dimensions = __webpack_require__(9197);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
;// CONCATENATED MODULE: ./build/query/explain.js














/** Each layer that sets a path, and which of them wins in which scopes. */
function explainPath(spec, resource, matrix, written, secrets) {
    const stack = (0,render_stack/* stackOf */.US)(spec, resource);
    const { path, effects } = descend((0,winners/* rootEffects */.BE)(stack), written);
    const space = new render_space/* Space */.$(matrix);
    const subject = { resource: resource.name, path, ...(0,render_matrix/* namesOf */.eZ)(matrix) };
    const show = (leaf, at, fill) => (0,mask/* maskValue */.QS)((0,template/* fillTemplate */.ou)(leaf.template, fill), at, secrets, (0,mask/* maskOptions */.hc)(leaf));
    const unfilled = (0,template/* scopeFiller */.JE)(() => undefined, false);
    const asWritten = (write, at) => write.kind === 'leaf'
        ? show(write, at, unfilled)
        : Object.fromEntries([...write.children].map(([key, child]) => [key, asWritten(child, [...at, key])]));
    const layers = effects.map(({ layer, action, write }) => ({
        origin: (0,render_stack/* originOf */.yv)(write),
        scope: Object.fromEntries(layer.conditions.map(({ dimension, entry, value }) => [dimension ?? entry.name, value])),
        action: { writes: 'sets', clears: 'clears', unknown: 'unread' }[action],
        value: action === 'writes' ? asWritten(write, path) : undefined,
    }));
    if (!effects.some(({ action }) => action !== 'clears')) {
        const paths = stack.flatMap((root) => [...(0,render_stack/* leavesOf */.wf)(root)].flatMap(([keys]) => [(0,values/* formatPath */.jV)(keys), (0,values/* formatPath */.jV)(keys.slice(0, path.length))]));
        return { ...subject, layers: [], outcomes: [], similar: (0,words/* nearest */.pA)((0,values/* formatPath */.jV)(path), new Set(paths)) };
    }
    const fixed = (name) => {
        const values = space.dimensions.get(name);
        return values && (values.length === 1 ? values[0] : spec_dimensions/* OTHER */.Zs);
    };
    const decided = (0,winners/* winners */.Z3)(space, effects);
    const isMap = effects.some(({ action, write }) => action === 'writes' && write.kind === 'branch');
    const outcomes = isMap
        ? mergedOutcomes()
        : space
            .valuesOf(decided)
            .sort((a, b) => b - a)
            .map((position) => {
            const { write, action } = effects[position - 1] ?? {};
            return {
                set: space.where(decided, (value) => value === position),
                winner: write && (0,render_stack/* originOf */.yv)(write),
                value: action === 'writes' && write?.kind === 'leaf' ? show(write, path, (0,template/* scopeFiller */.JE)(fixed)) : undefined,
            };
        });
    return { ...subject, layers, outcomes: outcomes.map(({ set, ...rest }) => ({ when: (0,when/* whenOf */.A)(space, set), ...rest })) };
    /** A map has no one winner, so it is merged scope by scope. */
    function mergedOutcomes() {
        const results = (0,scopes/* listScopes */.cV)(matrix).map((scope) => {
            const found = path.reduce((node, key) => (node instanceof Map ? node.get(key) : undefined), (0,render/* mergeScope */.TZ)(stack, scope));
            const fill = (0,template/* scopeFiller */.JE)(fixed);
            const value = found instanceof Map
                ? (0,render/* mapLeaves */.Lh)(found, (leaf, at) => show(leaf, at, fill), path)
                : found && show(found, path, fill);
            return { value, set: space.only(scope) };
        });
        return [...(0,collections/* groupBy */.$z)(results, ({ value }) => (0,values/* fingerprint */.Rj)(value)).values()].map((same) => ({
            set: same.reduce((all, { set }) => space.or(all, set), diagram/* NOWHERE */.JW),
            value: same[0].value,
        }));
    }
}
/** Follows a path as typed. Where no key fits, the following steps are tried as one key with dots in it. */
function descend(root, written) {
    const path = [];
    let effects = root;
    for (let start = 0; start < written.length;) {
        const { byKey, onOthers } = (0,winners/* childEffects */.jT)(effects);
        const ends = written.map((_, index) => index + 1).slice(start);
        const end = ends.find((candidate) => byKey.has(written.slice(start, candidate).join('.'))) ?? start + 1;
        const key = written.slice(start, end).join('.');
        path.push(key);
        [effects, start] = [byKey.get(key) ?? onOthers, end];
    }
    return { path, effects };
}

// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/rules/rule.js
var rule = __webpack_require__(6616);
// EXTERNAL MODULE: ./build/query/pins.js
var pins = __webpack_require__(1823);
;// CONCATENATED MODULE: ./build/query/resources.js
// What `render`, `explain` and `scopes` show of one spec.










/** Runs `inspect` on each chosen resource, and turns a limit that it meets into a problem. */
function eachResource(specs, inspection, inspect) {
    const chosen = chooseResources(specs, inspection.resource);
    (0,pins/* checkPins */.$)(inspection.pins, chosen, inspection.matrix);
    const problems = [];
    const results = chosen.flatMap(([spec, resource]) => {
        const inferred = (0,render_matrix/* inferMatrix */._t)([{ spec, resource }], inspection.matrix);
        const pins = (0,scopes/* normalisePins */.h6)(inspection.pins, resource);
        try {
            return inspect(spec, resource, (0,scopes/* pinMatrix */.BI)(inferred, inspection.all ? pins : (0,scopes/* withDefaults */.rO)(pins, inferred, resource, inspection.matrix)));
        }
        catch (error) {
            if (!(error instanceof limits/* LimitError */.oC))
                throw error;
            problems.push((0,rule/* limitProblem */.JX)(resource, error.message));
            return [];
        }
    });
    return { results, problems };
}
/** With `secrets`, the values are masked. */
function renderResource(spec, resource, matrix, secrets) {
    const present = secrets &&
        ((value, leaf, path) => (0,mask/* maskValue */.QS)(value, path, secrets, (0,mask/* maskOptions */.hc)(leaf)));
    return (0,scopes/* listScopes */.cV)(matrix).map((scope) => {
        const unread = resource.layers.filter((layer) => layer.unread !== undefined && (0,render/* applies */.Br)(layer, scope));
        return {
            resource: resource.name,
            scope: Object.fromEntries(scope),
            values: (0,render/* renderScope */.Ts)((0,render_stack/* stackOf */.US)(spec, resource), scope, present),
            unreadLayers: unread.length > 0 ? unread.map(({ number }) => number) : undefined,
        };
    });
}
function listMatrix(_spec, { name }, matrix) {
    const count = (0,render_matrix/* countScopes */.h2)(matrix);
    return [
        {
            resource: name,
            ...(0,render_matrix/* namesOf */.eZ)(matrix),
            count,
            scopes: count > limits/* LIMITS */.b1.listedScopes ? undefined : (0,scopes/* listScopes */.cV)(matrix).map((scope) => Object.fromEntries(scope)),
        },
    ];
}
function chooseResources(specs, name) {
    const all = specs.flatMap((spec) => spec.resources.map((resource) => [spec, resource]));
    if (name === undefined || specs.some(({ root }) => !root))
        return all;
    const exact = all.filter(([, resource]) => resource.name === name);
    const chosen = exact.length > 0 ? exact : all.filter(([, resource]) => (0,words/* looseName */._V)(resource.name) === (0,words/* looseName */._V)(name));
    if (chosen.length > 0)
        return chosen;
    const names = all.map(([, resource]) => resource.name);
    const hint = (0,words/* didYouMean */.au)((0,words/* nearest */.pA)(name, names)) || (names.length > 0 ? ` There are ${(0,words/* codeList */.E5)(names)}.` : '');
    throw new errors/* UsageError */.e(`No resource with Helm values is named ${(0,words/* code */.aY)(name)}.${hint}`);
}
function renderAll(specs, inspection, secrets) {
    const { results, problems } = eachResource(specs, inspection, (spec, resource, matrix) => renderResource(spec, resource, matrix, secrets));
    return { renders: results, problems };
}
function listMatrices(specs, inspection) {
    const { results, problems } = eachResource(specs, { ...inspection, all: true }, listMatrix);
    return { matrices: results, problems };
}

;// CONCATENATED MODULE: ./build/query/explain-field.js










/** The field at a path in each chosen service, and in the Plan. The path may start with `services.<name>`. */
function explainField(specs, inspection, written, secrets) {
    const [name, path] = written[0] === 'services' && written.length > 2 ? [written[1], written.slice(2)] : [inspection.resource, written];
    const shown = (one) => (0,field/* readField */.dR)(one, (0,masking/* maskedReading */.a)(secrets, () => find/* MASKED */.uA)) ?? null;
    return specs
        .filter(({ root }) => root)
        .flatMap((spec) => (name === undefined ? [undefined, ...spec.services] : [(0,build/* findService */.Ln)(spec.services, name) ?? []].flat()).flatMap((service) => {
        const found = (0,field/* findField */.UI)(service ? (0,roots/* serviceFieldsOf */.G)(spec, service) : (0,roots/* planFieldsOf */.y)(spec), path);
        const where = found && (0,scope/* reachOf */.x)([found], inspection);
        if (!found?.parent || !where || (0,field/* readField */.dR)(found, field/* AS_READ */.w2) === undefined)
            return [];
        const parameter = [found, found.path.at(-1) === 'defaultValue' ? found.parent : found].find(field/* isParameter */.If);
        const hidden = (found.entry?.hides ?? []).map((entry) => (0,field/* childField */.Zx)(found.parent, found.path.at(-1), entry));
        return {
            file: spec.file,
            name: service?.name,
            path: found.path.map(find/* maskKey */.s9),
            when: [where],
            value: shown(found),
            origin: (0,origin/* originAt */.iX)(found.node, spec),
            overrides: hidden.map((one) => ({ value: shown(one), origin: (0,origin/* originAt */.iX)(one.node, spec) })),
            usedBy: service && parameter ? (0,uses/* fieldsUsing */.Y)(spec, service, parameter.path.at(-1)) : undefined,
        };
    }));
}
/** `explain`, for Helm values and fields alike. */
function explainAll(specs, inspection, path, secrets) {
    const fields = explainField(specs, inspection, path, secrets);
    const named = specs.flatMap(({ services }) => (0,build/* findService */.Ln)(services, inspection.resource ?? '') ?? []);
    const hasValues = named.length === 0 || specs.some(({ resources }) => resources.some(({ service }) => named.includes(service)));
    const { results, problems } = eachResource(hasValues ? specs : [], hasValues ? inspection : { ...inspection, resource: undefined }, (spec, resource, matrix) => [explainPath(spec, resource, matrix, path, secrets)]);
    return { explanations: results, ...(fields.length > 0 && { fields }), problems };
}

// EXTERNAL MODULE: ./build/report/mask.js
var report_mask = __webpack_require__(2339);
// EXTERNAL MODULE: ./build/review.js + 22 modules
var review = __webpack_require__(8320);
// EXTERNAL MODULE: ./build/source/directory.js + 1 modules
var directory = __webpack_require__(1530);
// EXTERNAL MODULE: ./build/local/commands.js + 1 modules
var commands = __webpack_require__(6588);
// EXTERNAL MODULE: ./build/local/options.js
var local_options = __webpack_require__(6094);
// EXTERNAL MODULE: ./build/local/workspace.js + 2 modules
var local_workspace = __webpack_require__(6750);
;// CONCATENATED MODULE: ./build/local/queries.js
// `render`, `explain` and `scopes` as functions, for the command line and the library.












function runRender(file, options) {
    return inspect(file, options, async ({ specs, pairs, secrets }, inspection, { settings, helm, onProgress }) => {
        const reply = renderAll(specs, inspection);
        // The setting is for reviews, and must not change what a script gets from `render`.
        if (!options.manifests)
            return reply;
        const { renderObjects } = await Promise.all(/* import() */[__webpack_require__.e(856), __webpack_require__.e(997), __webpack_require__.e(715), __webpack_require__.e(850), __webpack_require__.e(969), __webpack_require__.e(649)]).then(__webpack_require__.bind(__webpack_require__, 8649));
        const { renders, problems } = await renderObjects(reply.renders ?? [], pairs, {
            matrix: settings.matrix,
            cluster: settings,
            secrets,
            helm,
            onProgress,
        });
        return { renders, problems: [...reply.problems, ...problems] };
    });
}
function runScopes(file, options) {
    return inspect(file, options, ({ specs }, inspection) => listMatrices(specs, inspection));
}
async function runExplain(file, valuePath, options) {
    const path = (0,values/* parsePath */.Rr)(valuePath);
    if (!path)
        throw new errors/* UsageError */.e(`${valuePath} is not a value path. Write it as image.tag or podAnnotations["a.b/c"].`);
    return inspect(file, options, ({ specs, secrets }, inspection) => explainAll(specs, inspection, path, secrets), true);
}
async function inspect(file, options, ask, withAttachments = false) {
    if ((0,directory/* isDirectory */.wd)((0,external_node_path_.resolve)((0,local_options/* workingDirectory */.p7)(options), file)))
        throw new errors/* UsageError */.e(`${file} is a folder. Name one spec file.`);
    const workspace = (0,local_workspace/* openPaths */.j)([file], options)[0];
    const { settings, pins = new Map() } = workspace.request;
    // These commands are how a violation is looked into, so it must not make them fail.
    const unjudged = { ...settings, manifests: false, policies: [] };
    const reviewed = await (0,review/* review */.N)({ ...workspace.request, settings: unjudged, withAttachments });
    const { report, specs, secrets } = reviewed;
    if (specs.length === 0)
        throw new errors/* UsageError */.e(`${file} is not an Omnistrate spec.`);
    const inspection = { resource: options.resource, all: options.all, pins, matrix: settings.matrix };
    const { problems, ...answer } = await ask(reviewed, inspection, workspace.request);
    const full = { ...report, findings: [...report.findings, ...(0,findings/* toFindings */.Sz)(problems, settings.rules)], ...answer };
    return { report: (0,commands/* asShown */._r)((0,report_mask/* maskReport */.f)(full, secrets), workspace), gate: settings };
}

// EXTERNAL MODULE: ./build/present/json.js
var json = __webpack_require__(4476);
// EXTERNAL MODULE: ./build/json.js
var build_json = __webpack_require__(9368);
// EXTERNAL MODULE: ./build/render/scope-words.js
var scope_words = __webpack_require__(3549);
// EXTERNAL MODULE: ./build/safe-text.js
var safe_text = __webpack_require__(9519);
// EXTERNAL MODULE: ./build/present/change-lines.js
var change_lines = __webpack_require__(3652);
// EXTERNAL MODULE: ./build/present/field-cards.js + 1 modules
var field_cards = __webpack_require__(5394);
// EXTERNAL MODULE: ./build/present/yaml.js
var yaml = __webpack_require__(9005);
// EXTERNAL MODULE: ./build/present/text/report.js
var text_report = __webpack_require__(7010);
;// CONCATENATED MODULE: ./build/present/text/answers.js
// The plain forms of `render`, `explain` and `scopes`.











function scopeLabel(scope) {
    return Object.entries(scope)
        .map(([name, value]) => `${name}=${value}`)
        .join(' ');
}
function comment(text) {
    return `# ${(0,safe_text/* defuse */.VP)((0,safe_text/* visible */.RK)(text))}\n`;
}
/** One YAML document for each object. */
function manifestsToYaml(renders) {
    return renders
        .map(({ resource, scope, manifests }) => manifests
        ? comment(`${resource}: ${scopeLabel(scope)}`) + manifests.map((body) => `---\n${(0,yaml/* toYaml */.fE)(body)}`).join('')
        : '')
        .join('');
}
/** One YAML document for each scope, under a comment that says which. */
function rendersToYaml(renders) {
    return renders
        .map(({ resource, scope, values, unreadLayers }) => {
        const warning = unreadLayers
            ? comment(`Incomplete: layer ${(0,words/* listOf */.c3)(unreadLayers.map(String))} could not be read.`)
            : '';
        return comment(`${resource}: ${scopeLabel(scope)}`) + warning + (0,yaml/* toYaml */.fE)(values);
    })
        .join('---\n');
}
function matricesToText(matrices, paint) {
    const paragraphs = matrices.map(({ resource, dimensions, regions, count }) => {
        const rows = [
            ...Object.entries(regions),
            ...Object.entries(dimensions).filter(([name]) => name !== 'cloud' && name !== 'region'),
        ];
        const width = Math.min(40, Math.max(...rows.map(([name]) => name.length)));
        return [
            paint('bold', `${resource}: ${(0,words/* plural */.LS)(count, 'scope')}`),
            ...rows.map(([name, values]) => paint(' ', `  ${name.padEnd(width)}  ${values.join(', ')}`)),
        ];
    });
    const hasOther = matrices.some(({ dimensions }) => Object.values(dimensions).some((values) => values.includes(spec_dimensions/* OTHER */.Zs)));
    return (0,text_report/* joinParagraphs */.ml)([
        ...paragraphs,
        hasOther ? [paint('dim', '* stands for every value that is not listed.')] : [],
    ]);
}
function explanationsToText({ explanations = [], fields = [] }, paint) {
    const relevant = explanations.filter(({ layers }) => layers.length > 0);
    const shown = relevant.length + fields.length > 0 ? relevant : explanations;
    // Services in which a field comes from the same line are told once.
    const alike = (0,collections/* groupBy */.$z)(fields, ({ name: _name, usedBy: _usedBy, ...rest }) => (0,build_json/* stringify */.As)(rest));
    return (0,text_report/* joinParagraphs */.ml)([
        ...shown.flatMap((one) => explanationParagraphs(one, paint)),
        ...[...alike.values()].map((same) => fieldParagraph(same, paint)),
    ]);
}
function fieldParagraph(same, paint) {
    const [{ path, when, value, origin, overrides }] = same;
    const source = (from) => `${from.anchor ? `&${from.anchor}, ` : ''}${from.file}:${from.line}`;
    const uses = same.flatMap(({ usedBy = [] }) => usedBy.map((use) => `${use.service ?? 'the Plan'}: ${(0,values/* formatPath */.jV)(use.path)}`));
    return [
        paint('bold', `${(0,words/* listOf */.c3)(same.map(({ name }) => name ?? 'the Plan'))}: ${(0,values/* formatPath */.jV)(path)} is`),
        ...withValue(paint, (0,field_cards/* whereTitle */.QG)(when)
            .replaceAll('`', '')
            .replace(/^[EF]/, (first) => first.toLowerCase()), (0,yaml/* valueLines */.Hd)(value), source(origin)),
        ...overrides.flatMap((one) => withValue(paint, 'in place of', (0,yaml/* valueLines */.Hd)(one.value), source(one.origin))),
        ...(0,collections/* unique */.Am)(uses).map((use) => paint(' ', `  used by ${use}`)),
    ];
}
function withValue(paint, label, lines, note) {
    const comment = paint('dim', note && `  # ${note}`);
    return lines.length === 1 && !/^- |^[^"]*: /.test(lines[0])
        ? [paint(' ', `  ${label}: ${lines[0]}`) + comment]
        : [paint(' ', `  ${label}:`) + comment, ...lines.map((line) => paint(' ', `      ${line}`))];
}
function explanationParagraphs(explanation, paint) {
    const { resource, path, layers, outcomes, similar } = explanation;
    if (layers.length === 0)
        return [[paint(' ', `No layer of ${resource} sets ${(0,values/* formatPath */.jV)(path)}.${(0,words/* didYouMean */.au)(similar)}`)]];
    const setters = layers.flatMap(({ origin, scope, action, value }) => {
        const shown = value === undefined
            ? [action === 'unread' ? '(could not be read)' : '(replaces a map above it)']
            : (0,yaml/* valueLines */.Hd)(value);
        return withValue(paint, `${(0,change_lines/* layerName */.Hn)(origin)}, ${scopeLabel(scope) || 'always'}`, shown, (0,change_lines/* originPlace */.mT)(origin, ''));
    });
    const results = outcomes.flatMap(({ when, winner, value }) => {
        const unread = layers.some(({ origin, action }) => action === 'unread' && origin.layer === winner?.layer);
        const shown = value === undefined ? [unread ? '(unknown)' : '(not set)'] : (0,yaml/* valueLines */.Hd)(value);
        return withValue(paint, (0,scope_words/* describeWhen */.Q5)(when, explanation).replaceAll('`', ''), shown, winner && !unread ? `${(0,change_lines/* layerName */.Hn)(winner)} wins` : '');
    });
    return [
        [paint('bold', `${resource}: ${(0,values/* formatPath */.jV)(path)} is set by`), ...setters],
        [paint('bold', 'and comes out as'), ...results],
    ];
}

// EXTERNAL MODULE: ./build/report/report.js
var report_report = __webpack_require__(7177);
// EXTERNAL MODULE: ./build/cli/terminal.js
var terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/answer.js






/** Runs one of the commands that look at a single spec, and returns the exit status. */
async function answer_inspect(command, [file = '', valuePath = ''], options, format) {
    const { report, gate } = await (command === 'explain'
        ? runExplain(file, valuePath, options)
        : { render: runRender, scopes: runScopes }[command](file, options));
    if (format === 'json')
        (0,terminal/* write */.M9)(terminal/* STDOUT */.UU, (0,json/* toJson */.a)(report));
    else
        printInspection(report, options.manifests);
    // An empty output must not pass for a chart without objects.
    if (!(0,report_report/* fails */.c6)(report, gate) && options.manifests && report.renders?.some(({ manifests }) => !manifests))
        return terminal/* COULD_NOT_RUN */.oY;
    return (0,report_report/* fails */.c6)(report, gate) ? terminal/* FAILED */.Wk : terminal/* PASSED */.f5;
}
/** Findings go to standard error here, so that the result can be piped into a file. */
function printInspection(report, asObjects = false) {
    const { findings, renders, matrices, explanations, fields } = report;
    const serious = findings.filter(({ severity }) => severity !== 'notice');
    (0,terminal/* write */.M9)(terminal/* STDERR */.xS, (0,text_report/* joinParagraphs */.ml)([(0,text_report/* findingLines */.hq)(serious, (0,text_report/* painter */.C2)((0,terminal/* wantsColour */.Ml)(terminal/* STDERR */.xS)))]));
    const paint = (0,text_report/* painter */.C2)((0,terminal/* wantsColour */.Ml)(terminal/* STDOUT */.UU));
    if (renders)
        (0,terminal/* write */.M9)(terminal/* STDOUT */.UU, (asObjects ? manifestsToYaml : rendersToYaml)(renders));
    if (matrices)
        (0,terminal/* write */.M9)(terminal/* STDOUT */.UU, matricesToText(matrices, paint));
    if (explanations)
        (0,terminal/* write */.M9)(terminal/* STDOUT */.UU, explanationsToText(report, paint));
    if (renders && renders.length > 1 && !asObjects) {
        (0,terminal/* tell */.qz)(`That is ${renders.length} documents. For a file that helm -f takes, pick one with --resource, --cloud, --region and --scope.`);
    }
    if ((renders ?? matrices ?? fields ?? explanations)?.length === 0 &&
        !serious.some(({ severity }) => severity === 'error')) {
        (0,terminal/* tell */.qz)(explanations
            ? 'This spec has no field or Helm value at that path.'
            : 'This spec has no resource with Helm values.');
    }
}


/***/ }),

/***/ 9341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ applies),
/* harmony export */   Lh: () => (/* binding */ mapLeaves),
/* harmony export */   TZ: () => (/* binding */ mergeScope),
/* harmony export */   Ts: () => (/* binding */ renderScope)
/* harmony export */ });
/* harmony import */ var deepmerge_ts__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3435);
/* harmony import */ var _matrix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8664);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1969);
/* harmony import */ var _template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(663);




/**
 * Helm's rule for several values files: two maps merge key by key, and in every other case the later value wins,
 * null included. deepmerge-ts loses data when given three arguments at once, so layers are folded in pairs.
 */
const mergePair = (0,deepmerge_ts__WEBPACK_IMPORTED_MODULE_3__/* .deepmergeCustom */ .s8)({
    mergeRecords: false,
    mergeMaps: ([earlier, later]) => {
        const merged = new Map(earlier);
        for (const [key, value] of later ?? []) {
            const current = merged.get(key);
            if (current instanceof Map && !(value instanceof Map) && (0,_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .isEmptyMap */ .qm)(value))
                continue;
            merged.set(key, current === undefined ? value : mergePair(current, value));
        }
        return merged;
    },
});
function applies(layer, scope) {
    return layer.conditions.every((condition) => (0,_matrix_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(condition, (dimension) => scope.get(dimension)));
}
function mergeScope(stack, scope) {
    const matching = stack.filter(({ layer }) => applies(layer, scope));
    return matching.map(toMerged).reduce((earlier, later) => mergePair(earlier, later), new Map());
}
/** The values that Helm is given in one scope. */
function renderScope(stack, scope, present = (value, _leaf, _path) => value) {
    const fill = (0,_template_js__WEBPACK_IMPORTED_MODULE_2__/* .scopeFiller */ .JE)((dimension) => scope.get(dimension));
    return mapLeaves(mergeScope(stack, scope), (leaf, path) => present((0,_template_js__WEBPACK_IMPORTED_MODULE_2__/* .fillTemplate */ .ou)(leaf.template, fill), leaf, path));
}
function mapLeaves(merged, toValue, path = []) {
    return Object.fromEntries([...merged].map(([key, child]) => [
        key,
        child instanceof Map ? mapLeaves(child, toValue, [...path, key]) : toValue(child, [...path, key]),
    ]));
}
function toMerged(write) {
    return write.kind === 'leaf' ? write : new Map([...write.children].map(([key, child]) => [key, toMerged(child)]));
}


/***/ })

};
;