export const id = 117;
export const ids = [117];
export const modules = {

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

/***/ 6117:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withManifests: () => (/* binding */ withManifests)
});

// EXTERNAL MODULE: ./build/chart/chart.js
var chart = __webpack_require__(5451);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/helm/documents.js
var documents = __webpack_require__(2691);
// EXTERNAL MODULE: ./build/helm/masking.js
var masking = __webpack_require__(3433);
// EXTERNAL MODULE: ./build/helm/sources.js
var sources = __webpack_require__(7027);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/load/pairs.js
var pairs = __webpack_require__(3432);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/render/when.js
var when = __webpack_require__(8185);
// EXTERNAL MODULE: ./build/secrets/find.js
var find = __webpack_require__(799);
// EXTERNAL MODULE: ./build/secrets/mask.js
var mask = __webpack_require__(8292);
// EXTERNAL MODULE: ./build/secrets/sides.js
var secrets_sides = __webpack_require__(6522);
// EXTERNAL MODULE: ./build/chart/coalesce.js
var coalesce = __webpack_require__(8244);
// EXTERNAL MODULE: ./build/helm/job.js
var job = __webpack_require__(734);
// EXTERNAL MODULE: ./build/helm/noise.js
var noise = __webpack_require__(8219);
// EXTERNAL MODULE: ./build/compare/manifests/changes.js
var changes = __webpack_require__(6852);
;// CONCATENATED MODULE: ./build/compare/manifests/caveats.js





/** No cluster of the platform has these. */
const UNLIKELY_API = /k8s\.io\/v\d+beta|openshift/;
function caveatsOf({ cases, standIns }) {
    const noisy = cases.flatMap((one) => one.unseen?.noisy ?? []);
    const isInPods = (object) => (0,changes/* restartsPods */.Js)(object, { kind: 'changed', path: ['spec', 'template'] }) &&
        (0,noise/* isNoisy */.Js)((0,coalesce/* valueAt */.fK)(object.body, ['spec', 'template']));
    const comesOrGoes = cases.some(({ objects }) => objects?.some((pair) => (0,pairs/* sidesOf */.Mm)(pair).length === 1 && /-\d+(-|$)/.test((0,pairs/* latest */.IW)(pair).name)));
    return {
        apis: cases[0]
            ? (0,job/* unlistedApis */.yj)(cases[0].head.job).filter((api) => /\..*\//.test(api) && !UNLIKELY_API.test(api))
            : [],
        noise: noisy.some(isInPods) ? 'pods' : noisy.length > 0 ? 'values' : undefined,
        isInstallOnly: cases.some(({ unseen }) => unseen?.isInstallOnly),
        hasAssumedNumber: comesOrGoes && standIns.hasNumbers(),
    };
}

;// CONCATENATED MODULE: ./build/compare/manifests/describe.js
// A rendering as a part of its resource's diff: each change of an object once, masked, under the scopes where it holds.














const identityOf = (0,collections/* memoize */.Bj)(({ object, change }) => JSON.stringify(object) + (0,values/* fingerprint */.Rj)(change));
function withManifests(diff, pair, rendering) {
    const [earlier, current] = [pair.charts?.base, pair.charts?.head].map((side) => (0,chart/* ifLoaded */.Fb)(side)?.chart);
    // Where neither values nor chart change, nothing is missed by not rendering.
    const isTouched = diff.status !== 'unchanged' || (earlier && current && (0,sources/* digestOf */.ol)(earlier) !== (0,sources/* digestOf */.ol)(current));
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
            isTouched && { when: (0,when/* whenOf */.A)(space, spread(failed.map(({ set }) => set))), reason: reasonOf(failed[0]) };
        return {
            ...diff,
            status: groups.length > 0 && (diff.status === 'unchanged' || diff.status === 'unknown') ? 'changed' : diff.status,
            manifests: { renders, sampled, groups },
            unrendered: unrendered || undefined,
            view: {
                ...diff.view,
                objects: shown,
                caveats: caveatsOf(rendering),
                wholeSpec: diff.view.wholeSpec && groups.length === 0,
            },
        };
    }
    catch (error) {
        if (error instanceof limits/* LimitError */.oC)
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
function isSpared({ base, head }) {
    if (head)
        return (0,documents/* isInCrds */.U2)(head.source) && !base?.isUpgraded;
    return base !== undefined && (!base.isUpgraded || (0,documents/* hasKeepPolicy */.yw)(base));
}
function groupsOf({ space, cases, spread }) {
    const numbers = new Map();
    const placeholder = (hidden) => `(masked#${(0,collections/* cached */.PO)(numbers, hidden, () => numbers.size + 1)})`;
    const known = new Map();
    const described = cases.flatMap(({ set, objects, veil }) => objects
        ? (0,collections/* cached */.PO)(known, objects, () => objects.map((pair) => itemsOf(pair, veil(), placeholder))).map((items) => ({
            set,
            items,
        }))
        : []);
    const groups = (form, finish) => {
        const all = described.flatMap(({ set, items }) => items[form].map((item) => ({ item, set })));
        const merged = [...(0,collections/* groupBy */.$z)(all, ({ item }) => identityOf(item)).values()].map((same) => ({
            item: same[0].item,
            set: spread(same.map(({ set }) => set)),
        }));
        return [...(0,collections/* groupBy */.$z)(merged, ({ set }) => set)]
            .sort(([a], [b]) => space.count(b) - space.count(a))
            .map(([set, same]) => ({
            when: (0,when/* whenOf */.A)(space, set),
            objects: [
                ...(0,collections/* groupBy */.$z)(same.map(({ item }) => item), ({ object }) => JSON.stringify(object)).values(),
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
    const current = (0,pairs/* latest */.IW)(pair);
    const { kind, name, namespace } = current;
    const status = base && head ? 'changed' : head ? 'added' : 'removed';
    const object = {
        kind,
        name: (0,mask/* maskText */.gC)(name, veil.secrets),
        namespace: namespace && (0,mask/* maskText */.gC)(namespace, veil.secrets),
        status,
        ...(isSpared(pair) && { spared: true }),
    };
    if (!head)
        return { exact: [{ object, restarts: false }], shown: [{ object, restarts: false }] };
    const masked = (own, other) => (0,masking/* maskObject */.c)(own.body, other?.body, veil, placeholder);
    const [before, after] = [base ? masked(base, head) : {}, masked(head, base)];
    const items = (intoLists) => {
        const all = (0,changes/* changesBetween */.iv)(before, after, intoLists).map((change) => ({
            object,
            change,
            restarts: Boolean(base) && (0,changes/* restartsPods */.Js)(head, change),
        }));
        const own = all.filter(({ change }) => !(0,changes/* isBookkeeping */.rU)(change));
        const restartsUnseen = all.some(({ restarts }) => restarts) && !own.some(({ restarts }) => restarts);
        return restartsUnseen ? [...own, { object, restarts: true }] : own;
    };
    return { exact: items(false), shown: items(true) };
}
function unnumbered(change) {
    let masked = false;
    const visit = (value) => {
        if (Array.isArray(value))
            return value.map(visit);
        if ((0,values/* isValueMap */.wj)(value))
            return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, visit(child)]));
        const plain = typeof value === 'string' ? value.replace(secrets_sides/* NUMBERED_MASK */.ar, find/* MASKED */.uA) : value;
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

/***/ 734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   l7: () => (/* binding */ releaseOf),
/* harmony export */   yj: () => (/* binding */ unlistedApis),
/* harmony export */   zU: () => (/* binding */ asUpgrade)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
/* harmony import */ var _chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8244);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5505);
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4979);
/* harmony import */ var _render_stack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1969);
/* harmony import */ var _render_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(663);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5859);
/* harmony import */ var _spec_expressions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8613);
/* harmony import */ var _yaml_nodes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2327);
/* harmony import */ var _cluster_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1659);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7027);











/** Equal for two jobs that give the same output. */
const keyOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .Bj)(({ chart, release, namespace, flags, values }) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
    .update((0,_render_values_js__WEBPACK_IMPORTED_MODULE_10__/* .fingerprint */ .Rj)([(0,_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .digestOf */ .ol)(chart), release, namespace, flags, values]))
    .digest('hex'));
function releaseOf(version, chart, scope, standIns, cluster) {
    const { spec, resource } = version;
    const fill = (0,_render_template_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeFiller */ .JE)((dimension) => scope.get(dimension));
    const given = [];
    const values = (0,_render_render_js__WEBPACK_IMPORTED_MODULE_2__/* .mapLeaves */ .Lh)((0,_render_render_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeScope */ .TZ)((0,_render_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .stackOf */ .US)(spec, resource), scope), (leaf, path) => {
        const chartDefault = leaf.slots.length > 0 ? (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)((0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__/* .allDefaults */ .YK)(chart), path) : undefined;
        const { value, isOpen } = standIns.fill(leaf.template, fill, chartDefault);
        given.push({
            path,
            leaf,
            value,
            isOpen: isOpen || (0,_spec_expressions_js__WEBPACK_IMPORTED_MODULE_5__/* .hasPlaceholder */ .Kc)(typeof value === 'string' ? value : (0,_render_values_js__WEBPACK_IMPORTED_MODULE_10__/* .fingerprint */ .Rj)(value)),
        });
        return value;
    });
    const named = (name) => {
        const node = (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .ZZ)(resource.chart, name);
        if (node?.kind !== 'scalar')
            return undefined;
        const written = (0,_render_template_js__WEBPACK_IMPORTED_MODULE_4__/* .compileTemplate */ .Gq)(node, (0,_render_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .slotMaker */ .TM)(spec, resource), []);
        const text = String(standIns.fill(written, fill).value);
        return (0,_spec_expressions_js__WEBPACK_IMPORTED_MODULE_5__/* .hasPlaceholder */ .Kc)(text) ? String(standIns.fill(unknown(text), fill).value) : text || undefined;
    };
    const isSet = (name) => (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .fieldIsTrue */ .D0)(resource.chart, 'runtimeConfiguration', name);
    const flags = [
        ...(0,_cluster_js__WEBPACK_IMPORTED_MODULE_7__/* .clusterFlags */ .o9)(cluster, chart),
        ...(isSet('disableHooks') ? ['--no-hooks'] : []),
        ...(isSet('skipCRDs') ? [] : ['--include-crds']),
    ];
    const release = named('releaseName') ?? asReleaseName(named('chartName') ?? chart.name);
    return { job: { chart, release, namespace: named('namespace') ?? 'default', flags, values }, given };
}
/** The APIs that a job's chart asks for, and that Helm is not told of. */
function unlistedApis({ chart, flags }) {
    return (0,_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .apisAskedBy */ .FI)(chart).filter((api) => !flags.includes((0,_cluster_js__WEBPACK_IMPORTED_MODULE_7__/* .apiFlags */ ._X)([api])[0]));
}
/** The same job as an upgrade, if its chart can tell one from an install. */
const asUpgrade = (0,_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .Bj)((job) => (0,_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .tellsUpgrades */ .ej)(job.chart) ? { ...job, flags: [...job.flags, '--is-upgrade'] } : undefined);
function unknown(expression) {
    const slot = { kind: 'slot', expression, dimension: '' };
    return { kind: 'text', parts: [slot], whole: true };
}
/** What the platform makes of a chart's name that is no release's is not known, so that must not fail. */
function asReleaseName(chartName) {
    const words = chartName.split('/').at(-1)
        .toLowerCase()
        .slice(0, 53)
        .match(/[a-z\d]+([-.][a-z\d]+)*/g);
    return words?.join('-') ?? 'release';
}


/***/ })

};
