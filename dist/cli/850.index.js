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
// EXTERNAL MODULE: ./build/helm/refusal.js
var helm_refusal = __webpack_require__(417);
// EXTERNAL MODULE: ./build/secrets/mask.js
var mask = __webpack_require__(8292);
;// CONCATENATED MODULE: ./build/judge/manifests/failures.js





/** Why one side of a case was not rendered, if it was not. */
function failureOf(side, one, resource, { standIns, cluster, cases }) {
    const { result, given } = side;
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
    const reason = String((0,mask/* maskValue */.QS)(standIns.restoreText(refusal.reason), [], secrets));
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
            lead: `Helm cannot render ${name}`,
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
// EXTERNAL MODULE: ./build/helm/sources.js
var sources = __webpack_require__(7027);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
;// CONCATENATED MODULE: ./build/judge/manifests/deletions.js


const LOST_WITH = new Map([
    ['PersistentVolumeClaim', 'the data on its disk'],
    ['Namespace', 'all that is in it'],
    [helm_documents/* CRD */.mm, 'every object of that kind'],
]);
const KEEP = 'To keep it, first release it with the annotation `helm.sh/resource-policy: keep`.';
/** What an upgrade does to data, given the objects that differ. */
function deletionsIn(pairs) {
    const added = pairs.flatMap(({ base, head }) => (base || !head ? [] : head));
    return pairs.flatMap(({ base: object, head }) => {
        if (!object?.isUpgraded)
            return [];
        // Helm reads this from the live object, so only the base's counts.
        const isKept = (0,coalesce/* valueAt */.fK)(object.body, ['metadata', 'annotations', 'helm.sh/resource-policy']) === 'keep';
        const lost = LOST_WITH.get(object.kind);
        if (!head && lost && !isKept)
            return { object, fate: `is deleted, and with it ${lost}`, advice: KEEP };
        const claims = claimsOf(object);
        if (claims.length === 0)
            return [];
        const deletes = ({ body }, when) => (0,coalesce/* valueAt */.fK)(body, ['spec', 'persistentVolumeClaimRetentionPolicy', when]) === 'Delete';
        const policy = 'Its `persistentVolumeClaimRetentionPolicy` says `Delete`.';
        if (head) {
            const [before, after] = [object, head].map(({ body }) => Number((0,coalesce/* valueAt */.fK)(body, ['spec', 'replicas']) ?? 1));
            return after < before && deletes(head, 'whenScaled')
                ? { object, fate: 'is scaled down, and the disks of the pods that go are deleted', advice: policy }
                : [];
        }
        if (!isKept && deletes(object, 'whenDeleted'))
            return { object, fate: 'is deleted, and with it its disks', advice: policy };
        const heirs = added.filter((one) => claimsOf(one).length > 0);
        const heir = heirs.find(({ source }) => source === object.source) ??
            heirs.find((one) => claimsOf(one).some((name) => claims.includes(name)));
        const advice = 'Claims are named after their StatefulSet, so keep the old name or move the data.';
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
const at = ({ body }, path) => (0,coalesce/* valueAt */.fK)(body, path.split('.'));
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
    Secret: { ...fixed('data stringData immutable', ifFrozen), type: always },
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
    const entries = Object.entries(value)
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











function removedApis({ result, job }, one, resource, { standIns, cluster }) {
    const documents = result.kind === 'rendered' ? result.documents.filter(({ text }) => (0,helm_cluster/* mayBeRemoved */.NU)(text)) : [];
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
function upgradeClaims(one, resource, cluster) {
    const { objects = [], edited } = one;
    const refused = objects.flatMap(({ base, head }) => {
        const fields = base && head ? refusedFields({ base, head, minor: (0,helm_cluster/* minorOf */.Hs)(cluster) }) : [];
        if (!base || !head || fields.length === 0 || one.base?.job.release !== one.head.job.release)
            return [];
        const changes = fields.flatMap((field) => {
            const [before, after] = [base, head].map(({ body }) => (0,coalesce/* valueAt */.fK)(body, field.split('.')));
            return (0,manifests_changes/* changesBetween */.iv)(before, after, true, field.split('.'));
        });
        const advice = head.kind === 'StatefulSet'
            ? 'Delete it with `--cascade=orphan` first, or keep what it had.'
            : 'Delete it first, or keep what it had.';
        return [
            {
                rule: 'immutable-field',
                lead: `${labelOf(head, one, resource)} changes ${(0,words/* codeList */.E5)(fields)}`,
                tail: `, which Kubernetes refuses, so the upgrade fails. ${advice}`,
                at: placeFor(likeliest(edited(), (0,values/* fingerprint */.Rj)(changes.map(({ path, after }) => [path, after ?? null]))), resource),
            },
        ];
    });
    const deleted = deletionsIn(objects).map(({ object, heir, fate, advice }) => ({
        rule: 'data-deleted',
        lead: `${labelOf(object, one, resource)} ${heir ? `becomes ${(0,words/* code */.aY)((0,mask/* maskText */.gC)(heir.name, one.veil().secrets))} and ` : ''}${fate}`,
        tail: `. ${advice}`,
        at: placeFor(likeliest(edited(), (0,values/* fingerprint */.Rj)([heir?.name ?? '', object.source, 'persistence', 'replicas'])), resource),
    }));
    return [...refused, ...deleted];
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
            ...(side === 'head' ? upgradeClaims(one, resource, rendering.cluster) : []),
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


/***/ })

};
;