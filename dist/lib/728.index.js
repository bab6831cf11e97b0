export const id = 728;
export const ids = [728,578];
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

/***/ 728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withManifests: () => (/* binding */ withManifests)
/* harmony export */ });
/* harmony import */ var _chart_chart_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5451);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5505);
/* harmony import */ var _helm_masking_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3433);
/* harmony import */ var _helm_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7027);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7598);
/* harmony import */ var _load_pairs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3432);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5859);
/* harmony import */ var _render_when_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8185);
/* harmony import */ var _secrets_find_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(799);
/* harmony import */ var _secrets_mask_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8292);
/* harmony import */ var _secrets_sides_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6522);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6852);
// A rendering as a part of its resource's diff: each change of an object once, masked, under the scopes where it holds.












function withManifests(diff, pair, rendering) {
    const [earlier, current] = [pair.charts?.base, pair.charts?.head].map((side) => (0,_chart_chart_js__WEBPACK_IMPORTED_MODULE_0__/* .ifLoaded */ .Fb)(side)?.chart);
    // Where neither values nor chart change, nothing is missed by not rendering.
    const isTouched = diff.status !== 'unchanged' || (earlier && current && (0,_helm_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(earlier) !== (0,_helm_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(current));
    const notRendered = (reason) => isTouched ? { ...diff, unrendered: { when: [{}], reason } } : diff;
    if (typeof rendering === 'string')
        return notRendered(rendering);
    try {
        const { space, cases, spread, renders, sampled } = rendering;
        const failed = cases.filter(({ objects }) => !objects);
        if (failed.length === cases.length)
            return notRendered(failed[0] ? reasonOf(failed[0]) : 'a layer could not be read');
        const [groups, shown] = groupsOf(rendering);
        const unrendered = failed[0] &&
            isTouched && { when: (0,_render_when_js__WEBPACK_IMPORTED_MODULE_4__/* .whenOf */ .A)(space, spread(failed.map(({ set }) => set))), reason: reasonOf(failed[0]) };
        return {
            ...diff,
            status: groups.length > 0 && (diff.status === 'unchanged' || diff.status === 'unknown') ? 'changed' : diff.status,
            manifests: { renders, sampled, groups },
            unrendered: unrendered || undefined,
            view: { ...diff.view, objects: shown, wholeSpec: diff.view.wholeSpec && groups.length === 0 },
        };
    }
    catch (error) {
        if (error instanceof _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LimitError */ .oC)
            return notRendered(error.message);
        throw error;
    }
}
function reasonOf({ base, head }) {
    if (head.result.kind === 'broken')
        return head.result.reason.split('. ')[0];
    if (head.result.kind === 'refused')
        return 'Helm cannot render the head';
    return base ? 'Helm cannot render the base' : 'the chart of the base was not loaded';
}
function groupsOf({ space, cases, spread }) {
    const numbers = new Map();
    const placeholder = (hidden) => `(masked#${(0,_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .cached */ .PO)(numbers, hidden, () => numbers.size + 1)})`;
    const known = new Map();
    const described = cases.flatMap(({ set, objects, veil }) => objects
        ? (0,_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .cached */ .PO)(known, objects, () => objects.map((pair) => itemsOf(pair, veil(), placeholder))).map((items) => ({
            set,
            items,
        }))
        : []);
    const groups = (form, finish) => {
        const all = described.flatMap(({ set, items }) => items[form].map((item) => ({ item, set })));
        const merged = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(all, ({ item }) => identityOf(item)).values()].map((same) => ({
            item: same[0].item,
            set: spread(same.map(({ set }) => set)),
        }));
        return [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(merged, ({ set }) => set)]
            .sort(([a], [b]) => space.count(b) - space.count(a))
            .map(([set, same]) => ({
            when: (0,_render_when_js__WEBPACK_IMPORTED_MODULE_4__/* .whenOf */ .A)(space, set),
            objects: [
                ...(0,_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(same.map(({ item }) => item), ({ object }) => JSON.stringify(object)).values(),
            ].map((own) => ({
                ...own[0].object,
                restarts: own.some(({ restarts }) => restarts),
                changes: own.flatMap(({ change }) => (change ? finish(change) : [])),
            })),
        }));
    };
    return [groups('exact', unnumbered), groups('shown', (change) => change)];
}
function itemsOf(pair, veil, placeholder) {
    const { base, head } = pair;
    const current = (0,_load_pairs_js__WEBPACK_IMPORTED_MODULE_10__/* .latest */ .IW)(pair);
    const { kind, name, namespace } = current;
    const status = base && head ? 'changed' : head ? 'added' : 'removed';
    const object = {
        kind,
        name: (0,_secrets_mask_js__WEBPACK_IMPORTED_MODULE_6__/* .maskText */ .gC)(name, veil.secrets),
        namespace: namespace && (0,_secrets_mask_js__WEBPACK_IMPORTED_MODULE_6__/* .maskText */ .gC)(namespace, veil.secrets),
        status,
    };
    if (!head)
        return { exact: [{ object, restarts: false }], shown: [{ object, restarts: false }] };
    const masked = (own, other) => (0,_helm_masking_js__WEBPACK_IMPORTED_MODULE_1__/* .maskObject */ .c)(own.body, other?.body, veil, placeholder);
    const [before, after] = [base ? masked(base, head) : {}, masked(head, base)];
    const items = (intoLists) => {
        const all = (0,_changes_js__WEBPACK_IMPORTED_MODULE_8__/* .changesBetween */ .iv)(before, after, intoLists).map((change) => ({
            object,
            change,
            restarts: Boolean(base) && (0,_changes_js__WEBPACK_IMPORTED_MODULE_8__/* .restartsPods */ .Js)(head, change),
        }));
        const own = all.filter(({ change }) => !(0,_changes_js__WEBPACK_IMPORTED_MODULE_8__/* .isBookkeeping */ .rU)(change));
        const restartsUnseen = all.some(({ restarts }) => restarts) && !own.some(({ restarts }) => restarts);
        return restartsUnseen ? [...own, { object, restarts: true }] : own;
    };
    return { exact: items(false), shown: items(true) };
}
function identityOf({ object, change }) {
    return JSON.stringify(object) + (0,_render_values_js__WEBPACK_IMPORTED_MODULE_11__/* .fingerprint */ .Rj)(change);
}
function unnumbered(change) {
    let masked = false;
    const visit = (value) => {
        if (Array.isArray(value))
            return value.map(visit);
        if ((0,_render_values_js__WEBPACK_IMPORTED_MODULE_11__/* .isValueMap */ .wj)(value))
            return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, visit(child)]));
        const plain = typeof value === 'string' ? value.replace(_secrets_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .NUMBERED_MASK */ .ar, _secrets_find_js__WEBPACK_IMPORTED_MODULE_5__/* .MASKED */ .uA) : value;
        masked ||= plain !== value;
        return plain;
    };
    const { before, after } = change;
    const sides = {
        ...(before !== undefined && { before: visit(before) }),
        ...(after !== undefined && { after: visit(after) }),
    };
    return { ...change, ...sides, ...(masked && { masked: true }) };
}


/***/ }),

/***/ 3433:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   c: () => (/* binding */ maskObject),
/* harmony export */   j8: () => (/* binding */ withTexts)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5505);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5859);
/* harmony import */ var _secrets_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(799);
/* harmony import */ var _secrets_known_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5709);
/* harmony import */ var _secrets_literal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2629);
/* harmony import */ var _secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8292);
/* harmony import */ var _secrets_stretches_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7707);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7027);
// A chart puts a secret under any name and in any form, so what the values say is secret is followed into the objects.









const SHORTEST_LINE = 8;
/** The texts that some values keep secret. `fed` are the defaults of secret parameters that fill them. */
function secretsIn(values, chart, secrets, fed) {
    const found = [];
    (0,_secrets_find_js__WEBPACK_IMPORTED_MODULE_1__/* .hideSecrets */ .s0)(values, [], [], { secrets, literals: fed, depth: 0 }, (item, parts, trail) => {
        const texts = parts?.map((part) => String(item).slice(...part)) ?? scalarsIn(item).map(String);
        const isDemanded = secrets.paths.some((pattern) => (0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .coversPath */ .O9)(pattern, trail.filter((step) => typeof step === 'string')));
        // To hide `postgres` in the name of an image would only tell what the password is.
        const isChartsWord = (text) => !(0,_secrets_literal_js__WEBPACK_IMPORTED_MODULE_3__/* .isDistinctive */ .jh)(text) && (0,_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(chart).some((own) => wordsAt(own, text).length > 0);
        found.push(...texts.filter((text) => (0,_secrets_literal_js__WEBPACK_IMPORTED_MODULE_3__/* .isLiteral */ .c$)(text) && (isDemanded || !isChartsWord(text))));
        return item;
    });
    return found;
}
/** The run's secrets, and also some texts in each form that templates commonly give them. */
function withTexts(secrets, texts) {
    const forms = (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)((0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(texts).flatMap((text) => [
        ...(0,_secrets_known_js__WEBPACK_IMPORTED_MODULE_2__/* .withEncoding */ .Si)(text),
        ...text
            .split('\n')
            .map((line) => line.trim())
            .filter(({ length }) => length >= SHORTEST_LINE),
        text.toUpperCase(),
        text.toLowerCase(),
        JSON.stringify(text).slice(1, -1),
        new URLSearchParams({ text }).toString().slice('text='.length),
        ...['sha1', 'sha256'].map((hash) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hash).update(text).digest('hex')),
    ]));
    const within = (text) => [
        ...secrets.within(text),
        ...forms.flatMap((form) => ((0,_secrets_literal_js__WEBPACK_IMPORTED_MODULE_3__/* .isDistinctive */ .jh)(form) ? (0,_secrets_stretches_js__WEBPACK_IMPORTED_MODULE_8__/* .occurrences */ .T5)(text, form) : wordsAt(text, form))),
    ];
    return { ...secrets, within };
}
/** An object with its secrets replaced. `other` is its form on the other side. */
function maskObject(body, other, veil, placeholder) {
    const unchanged = new Set(scalarsIn(other ?? {}).map(_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .fingerprint */ .Rj));
    const veiled = (value, isHidden) => {
        if (Array.isArray(value))
            return value.map((item) => veiled(item, isHidden));
        if ((0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isValueMap */ .wj)(value))
            return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, veiled(item, isHidden)]));
        return value !== null && isHidden(value) ? placeholder((0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .fingerprint */ .Rj)(value)) : value;
    };
    const entries = Object.entries(body).map(([key, value]) => {
        if (key === 'apiVersion' || key === 'kind')
            return [key, value];
        if (veil.isTotal || (body.kind === 'Secret' && /^(data|stringData)$/.test(key)))
            return [key, veiled(value, () => true)];
        const rest = veil.coversChanges && other ? veiled(value, (scalar) => !unchanged.has((0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .fingerprint */ .Rj)(scalar))) : value;
        return [
            key,
            (0,_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskValue */ .QS)(rest, [key], veil.secrets, {
                placeholder: (hidden) => (/^\(masked#\d+\)$/.test(hidden) ? hidden : placeholder(hidden)),
            }),
        ];
    });
    return Object.fromEntries(entries);
}
function scalarsIn(value) {
    if (typeof value !== 'object')
        return [value];
    return Object.values(value ?? {}).flatMap(scalarsIn);
}
function wordsAt(text, word) {
    return (0,_secrets_stretches_js__WEBPACK_IMPORTED_MODULE_8__/* .occurrences */ .T5)(text, word).filter(([start, end]) => !/[A-Za-z\d]/.test(text.charAt(start - 1) + text.charAt(end)));
}


/***/ }),

/***/ 7027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   FI: () => (/* binding */ apisAskedBy),
/* harmony export */   M_: () => (/* binding */ mayVary),
/* harmony export */   QT: () => (/* binding */ chartMayVary),
/* harmony export */   oA: () => (/* binding */ templateAt),
/* harmony export */   ol: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
/* harmony import */ var _chart_chart_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5451);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
// What can be told of a chart from its text, without rendering it.



/** Functions whose result can differ between two runs. */
const VARYING = /(?<![\w.$])(rand[A-Z]\w+|gen[A-Z]\w+|uuidv4|now|ago|date\w*|htmlDate\w*|shuffle|htpasswd|bcrypt|encryptAES|keys|values)(?!\w)/;
const API_LITERAL = /"((?:[a-z\d.-]+\/)v\d\w*(?:\/\w+)?)"/g;
/** Equal for two charts with the same files. */
const digestOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ files }) => {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const [path, content] of [...files].sort(([a], [b]) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .byText */ .z4)(a, b)))
        hash.update(`${path}\0${content.length}\0`).update(content);
    return hash.digest('hex');
});
/** Every text of a chart and its subcharts that may reach an object, CRDs aside. */
const textsOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => (0,_chart_chart_js__WEBPACK_IMPORTED_MODULE_1__/* .withSubcharts */ .y_)(chart).flatMap(({ files }) => [...files].flatMap(([path, content]) => /^(charts|crds)\/|^values\.schema\.json$|^[^/]*\.md$/.test(path) ? [] : content.toString())));
function mayVary(text) {
    return text
        .split('{{')
        .some((part, index) => index > 0 && VARYING.test(part.split(/\}\}(?![^\n{]*\}\})/, 1)[0]));
}
const chartMayVary = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => textsOf(chart).some(mayVary));
/** The APIs that a chart asks the cluster about. */
const apisAskedBy = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => {
    const lines = textsOf(chart).flatMap((text) => text.split('\n').filter((line) => /apiVersions/i.test(line)));
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lines.flatMap((line) => [...line.matchAll(API_LITERAL)].map(([, api]) => api)));
});
/** The text of a template that Helm names, as in `app/charts/db/templates/x.yaml`, and where its chart's values are. */
function templateAt(chart, name) {
    const [, subcharts = '', path = ''] = /^[^/]+\/((?:charts\/[^/]+\/)*)(.*)$/.exec(name) ?? [];
    const prefix = subcharts.split('/').filter((_, index) => index % 2 === 1);
    const owner = prefix.reduce((parent, step) => parent?.dependencies.find(({ key }) => key === step)?.chart, chart);
    return { text: owner?.files.get(path)?.toString(), prefix };
}


/***/ })

};
