export const id = 121;
export const ids = [121];
export const modules = {

/***/ 43701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ig: () => (/* binding */ isDerivedChange),
/* harmony export */   Js: () => (/* binding */ restartsPods),
/* harmony export */   yW: () => (/* binding */ diffObjectFields)
/* harmony export */ });
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96042);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15536);
/* harmony import */ var _chart_coalesce_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9393);
// Compares the base and the head of one Kubernetes object.



const VERSION_LABELS = ['helm.sh/chart', 'chart', 'app.kubernetes.io/version'];
const WORKLOADS = ['Deployment', 'StatefulSet', 'DaemonSet'];
/** A list is compared as one value. With `intoLists`, named items are compared one by one, at paths such as `[web]`. */
function diffObjectFields(before, after, intoLists, path = []) {
    // Kubernetes treats a null as an absent key.
    if ((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalize */ .dw)(before ?? null) === (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalize */ .dw)(after ?? null))
        return [];
    const [old, current] = (intoLists && indexListsByName(before, after)) || [before, after];
    if ((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(old) && (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(current))
        return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...Object.keys(old), ...Object.keys(current)]).flatMap((key) => diffObjectFields((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .getChildValue */ .UH)(old, key), (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .getChildValue */ .UH)(current, key), intoLists, [...path, key]));
    const kind = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
    return [{ kind, path, ...(before !== undefined && { before }), ...(after !== undefined && { after }) }];
}
/** Whether a change is to a version label or a checksum, which only follow from other changes. */
function isDerivedChange({ path, before, after }) {
    const [key = '', above] = path.toReversed();
    const sides = [before, after].filter((side) => side !== undefined && side !== null);
    if (sides.every(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj) && /^(labels|annotations)$/.test(key))
        return sides.every((map) => Object.entries(map).every(([name, value]) => isDerivedChange({ kind: 'added', path: [...path, name], after: value })));
    if (path.includes('volumeClaimTemplates'))
        return false;
    if (above === 'labels')
        return VERSION_LABELS.includes(key);
    const isDigest = sides.every((side) => /^([\da-f]{32,}|\(generated\)|\(masked#\d+\))$/.test(String(side)));
    return above === 'annotations' && (/checksum/i.test(key) || (isDigest && /hash|sha\d/i.test(key)));
}
/** Whether a change of an object replaces its pods. */
function restartsPods({ kind, body }, { path }) {
    const isManual = (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_0__/* .getValueAtPath */ .A6)(body, ['spec', 'updateStrategy', 'type']) === 'OnDelete';
    return WORKLOADS.includes(kind) && !isManual && path[0] === 'spec' && path[1] === 'template';
}
/** Converts two lists to maps by item name, if the names are unique and the common items keep their order. */
function indexListsByName(before, after) {
    if (!Array.isArray(before) || !Array.isArray(after))
        return undefined;
    const getName = (item) => (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .getChildValue */ .UH)(item, 'name') ?? (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_0__/* .getValueAtPath */ .A6)(item, ['metadata', 'name']);
    const [old, current] = [before.map(getName), after.map(getName)];
    const isNamed = (names) => names.every((name) => typeof name === 'string') && new Set(names).size === names.length;
    const joinCommon = (names, others) => names.filter((name) => others.includes(name)).join('\0');
    if (!isNamed(old) || !isNamed(current) || joinCommon(old, current) !== joinCommon(current, old))
        return undefined;
    const toMap = (items) => Object.fromEntries(items.map((item) => [`[${getName(item)}]`, item]));
    return [toMap(before), toMap(after)];
}


/***/ }),

/***/ 84384:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ inspectManifests)
});

// EXTERNAL MODULE: ./build/spec/scopes/diagram.js
var diagram = __webpack_require__(98391);
// EXTERNAL MODULE: ./build/spec/scopes/matrix.js
var matrix = __webpack_require__(36361);
// EXTERNAL MODULE: ./build/spec/scopes/when.js
var when = __webpack_require__(82364);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(15536);
// EXTERNAL MODULE: ./build/util/limits.js
var limits = __webpack_require__(38977);
// EXTERNAL MODULE: ./build/util/words.js
var words = __webpack_require__(85892);
// EXTERNAL MODULE: ./build/modules/helm/chart/chart.js
var chart = __webpack_require__(64404);
// EXTERNAL MODULE: ./build/modules/helm/render/cluster.js
var render_cluster = __webpack_require__(14378);
// EXTERNAL MODULE: ./build/spec/model/expressions.js
var expressions = __webpack_require__(24191);
// EXTERNAL MODULE: ./build/spec/scopes/values.js
var values = __webpack_require__(96042);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(12327);
// EXTERNAL MODULE: ./build/modules/helm/chart/chart-text.js
var chart_text = __webpack_require__(70678);
// EXTERNAL MODULE: ./build/modules/helm/chart/coalesce.js
var coalesce = __webpack_require__(9393);
// EXTERNAL MODULE: ./build/modules/helm/render/documents.js
var render_documents = __webpack_require__(40258);
// EXTERNAL MODULE: ./build/modules/helm/render/masking.js
var masking = __webpack_require__(92432);
// EXTERNAL MODULE: ./build/modules/helm/render/noise.js
var noise = __webpack_require__(73062);
// EXTERNAL MODULE: ./build/modules/helm/values/known-keys.js + 4 modules
var known_keys = __webpack_require__(29262);
// EXTERNAL MODULE: ./build/modules/helm/values/unknown-keys.js
var unknown_keys = __webpack_require__(16125);
// EXTERNAL MODULE: ./build/modules/helm/places.js
var places = __webpack_require__(90339);
;// CONCATENATED MODULE: ./build/modules/helm/kubernetes/context.js

/** Returns the place of the value that is to blame, or else of the chart's version. */
function locateCause(input, resource) {
    return input ? (0,places/* locateLayerNode */.WU)(input.leaf) : (0,places/* locateChartVersion */.Vp)(resource);
}

;// CONCATENATED MODULE: ./build/modules/helm/kubernetes/blame.js
// Picks the edit at which a change of a rendered object is reported.





/**
 * Returns the place of the edit whose value, or else one of whose keys, appears in `description`. If none does, a changed
 * chart is a likelier cause than an edit.
 */
function locateLikeliestEdit(description, { renderedCase, resource }) {
    const text = description.toLowerCase();
    const score = ({ path, value }) => 2 * Number(typeof value === 'string' && value !== '' && text.includes(value.toLowerCase())) +
        Number(path.some((key) => key !== 'enabled' && text.includes(key.toLowerCase().slice(0, 7))));
    const [edit] = listReadEdits(renderedCase).toSorted((a, b) => score(b) - score(a));
    const isSameChart = renderedCase.base?.job.chart === renderedCase.head.job.chart;
    return locateCause(edit && (isSameChart || score(edit) > 0) ? edit : undefined, resource);
}
/** Returns the edits, except those under a key that the chart never reads. */
const listReadEdits = (0,collections/* memoize */.Bj)(({ head: { job, inputs }, base, getEditedInputs }) => {
    const edits = getEditedInputs();
    if (edits.length === 0)
        return edits;
    const tree = buildInputTree(inputs);
    const filterRead = (keys) => {
        const unknown = (0,unknown_keys/* findUnknownKeys */.W)([tree], keys, base && (0,known_keys/* getKnownKeys */.m)(base.job.chart));
        const unread = new Set(unknown.filter(({ status }) => status === 'unread').map(({ path }) => (0,values/* canonicalize */.dw)(path)));
        return edits.filter(({ path }) => !path.some((_, index) => unread.has((0,values/* canonicalize */.dw)(path.slice(0, index + 1)))));
    };
    const read = filterRead((0,known_keys/* getKnownKeys */.m)(job.chart));
    // A template in one value may read another.
    return read.length < edits.length && (0,values/* canonicalize */.dw)(job.values).includes('{{')
        ? filterRead((0,known_keys/* buildKnownKeys */.o)(job.chart, [job.values]))
        : read;
});
/** Arranges the values of one case as if a single layer had set them all. */
function buildInputTree(inputs) {
    const { layer } = inputs[0].leaf;
    const createBranch = () => ({ kind: 'branch', layer, children: new Map() });
    const root = createBranch();
    for (const { path, leaf } of inputs) {
        const parent = path
            .slice(0, -1)
            .reduce((node, key) => (0,collections/* cached */.PO)(node.children, key, createBranch), root);
        parent.children.set(path.at(-1), leaf);
    }
    return root;
}

// EXTERNAL MODULE: ./build/modules/helm/kubernetes/changes.js
var kubernetes_changes = __webpack_require__(43701);
;// CONCATENATED MODULE: ./build/modules/helm/kubernetes/deletions.js


const LOST_DATA_BY_KIND = new Map([
    ['PersistentVolumeClaim', 'the data on its disk'],
    ['Namespace', 'all that is in it'],
    [render_documents/* CRD */.mm, 'every object of that kind'],
]);
const KEEP_ADVICE = 'To keep it, first ship a version in which it has the annotation `helm.sh/resource-policy: keep`.';
/** Finds the data that an upgrade deletes or leaves unmounted, given the objects that differ. */
function findDeletions(pairs) {
    const added = pairs.flatMap(({ base, head }) => (base || !head ? [] : head));
    return pairs.flatMap(({ base: object, head: next }) => {
        if (!object?.isUpgraded)
            return [];
        // An object that becomes a hook, or moves into `crds/`, leaves the release.
        const head = next?.isUpgraded ? next : undefined;
        const isKept = (0,render_documents/* hasKeepPolicy */.yw)(object);
        const lost = LOST_DATA_BY_KIND.get(object.kind);
        if (!head && lost && !isKept)
            return { object, effect: `is deleted, and with it ${lost}`, advice: KEEP_ADVICE };
        const claims = listClaimNames(object);
        if (claims.length === 0)
            return [];
        const deletesClaims = ({ body }, when) => (0,coalesce/* getValueAtPath */.A6)(body, ['spec', 'persistentVolumeClaimRetentionPolicy', when]) === 'Delete';
        const policy = 'Its `persistentVolumeClaimRetentionPolicy` says `Delete`.';
        if (head) {
            const [before, after] = [object, head].map(({ body }) => (0,coalesce/* getValueAtPath */.A6)(body, ['spec', 'replicas']) ?? 1);
            if (claims.some((name) => !listClaimNames(head).includes(name)))
                return {
                    object,
                    effect: 'no longer mounts the disks that it has',
                    advice: 'Keep the claim and its name, or move the data.',
                };
            // A replica count that is known only at deployment may be lower.
            const mayShrink = before !== after && !(Number(after) >= Number(before));
            const how = Number(after) < Number(before) ? 'is' : 'may be';
            return mayShrink && deletesClaims(head, 'whenScaled')
                ? { object, effect: `${how} scaled down, and the disks of the pods that go are deleted`, advice: policy }
                : [];
        }
        if (!isKept && deletesClaims(object, 'whenDeleted'))
            return { object, effect: 'is deleted, and with it its disks', advice: policy };
        const candidates = added.filter((candidate) => listClaimNames(candidate).length > 0);
        const successor = candidates.find(({ source }) => source === object.source) ??
            candidates.find((candidate) => listClaimNames(candidate).some((name) => claims.includes(name)));
        const advice = 'Claims go by the name and the namespace of their StatefulSet, so keep those or move the data.';
        return successor ? { object, successor, effect: 'starts on empty disks', advice } : [];
    });
}
function listClaimNames({ kind, body }) {
    const templates = kind === 'StatefulSet' && (0,coalesce/* getValueAtPath */.A6)(body, ['spec', 'volumeClaimTemplates']);
    return Array.isArray(templates) ? templates.map((template) => (0,coalesce/* getValueAtPath */.A6)(template, ['metadata', 'name'])) : [];
}

// EXTERNAL MODULE: ./build/util/quantity.js
var quantity = __webpack_require__(73240);
;// CONCATENATED MODULE: ./build/modules/helm/kubernetes/immutable.js
// Finds updates that Kubernetes rejects. Fields are compared without their defaults, and quantities by numeric value.



const always = () => true;
const onceSet = (before) => before !== undefined;
const whereBothSet = (before, after) => before !== undefined && after !== undefined;
const readField = ({ kind, body }, path) => kind === 'Secret' && path === 'data'
    ? { ...body.data, ...body.stringData }
    : (0,coalesce/* getValueAtPath */.A6)(body, path.split('.'));
const isEither = ({ base, head }, path, value) => [base, head].some((side) => readField(side, path) === value);
const ifMarkedImmutable = (_before, _after, { base }) => readField(base, 'immutable') === true;
const immutable = (paths, rejects = always) => Object.fromEntries(paths.split(' ').map((path) => [path, rejects]));
const IMMUTABLE_FIELDS = {
    'apps/StatefulSet': {
        ...immutable('spec.selector spec.serviceName spec.podManagementPolicy spec.volumeClaimTemplates'),
        'spec.revisionHistoryLimit': (_before, _after, { minor }) => minor <= 31,
    },
    'apps/Deployment': immutable('spec.selector'),
    'apps/DaemonSet': immutable('spec.selector'),
    'apps/ReplicaSet': immutable('spec.selector'),
    'batch/Job': {
        ...immutable('spec.selector spec.completionMode spec.podFailurePolicy spec.backoffLimitPerIndex spec.successPolicy spec.managedBy'),
        'spec.template': (_before, _after, { base }) => readField(base, 'spec.suspend') !== true,
        'spec.completions': (_before, _after, update) => !isEither(update, 'spec.completionMode', 'Indexed'),
    },
    Pod: {
        spec: (before, after) => (0,values/* canonicalize */.dw)(omitMutablePodFields(before)) !== (0,values/* canonicalize */.dw)(omitMutablePodFields(after)),
        'spec.tolerations': (before = [], after = []) => Array.isArray(before) && before.some((toleration) => !(0,values/* canonicalize */.dw)(after).includes((0,values/* canonicalize */.dw)(toleration))),
    },
    Service: {
        // An address that is left out is kept, so only a change from `None` or to another address is rejected.
        'spec.clusterIP': (before, after, update) => (after !== undefined || before === 'None') && !isEither(update, 'spec.type', 'ExternalName'),
        ...immutable('spec.clusterIPs.0 spec.ipFamilies.0 spec.healthCheckNodePort', whereBothSet),
        'spec.loadBalancerClass': (_before, _after, { base, head }) => [base, head].every((side) => readField(side, 'spec.type') === 'LoadBalancer'),
    },
    PersistentVolumeClaim: {
        ...immutable('spec.accessModes spec.selector spec.volumeMode spec.dataSource spec.dataSourceRef spec.resources.limits'),
        ...immutable('spec.storageClassName spec.volumeName', onceSet),
        'spec.resources.requests.storage': (before, after) => Number(after) < Number(before),
    },
    'storage.k8s.io/StorageClass': immutable('provisioner parameters reclaimPolicy volumeBindingMode'),
    'rbac.authorization.k8s.io/RoleBinding': immutable('roleRef.kind roleRef.name'),
    'rbac.authorization.k8s.io/ClusterRoleBinding': immutable('roleRef.kind roleRef.name'),
    ConfigMap: immutable('data binaryData immutable', ifMarkedImmutable),
    Secret: { ...immutable('data immutable', ifMarkedImmutable), type: always },
    'scheduling.k8s.io/PriorityClass': immutable('value preemptionPolicy'),
    'networking.k8s.io/IngressClass': immutable('spec.controller'),
    'node.k8s.io/RuntimeClass': immutable('handler'),
    'storage.k8s.io/CSIDriver': {
        ...immutable('spec.attachRequired spec.volumeLifecycleModes'),
        ...immutable('spec.podInfoOnMount spec.fsGroupPolicy', (_before, _after, { minor }) => minor < 29),
    },
    'apiextensions.k8s.io/CustomResourceDefinition': immutable('spec.group spec.scope spec.names.plural spec.names.kind'),
};
/** Keys with the value that the server gives them when they are left out. */
const SERVER_DEFAULTS = new Map(Object.entries({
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
/** Returns the fields whose change Kubernetes rejects. */
function findRejectedFields(update) {
    const { base, head } = update;
    const name = [...head.apiVersion.split('/').slice(0, -1), head.kind].join('/');
    const fields = base.isUpgraded && head.isUpgraded && Object.hasOwn(IMMUTABLE_FIELDS, name) ? IMMUTABLE_FIELDS[name] : undefined;
    return Object.entries(fields ?? {}).flatMap(([path, rejects]) => {
        const [before, after] = [base, head].map((side) => normalizeField(readField(side, path), path.split('.')));
        return (0,values/* canonicalize */.dw)(before) !== (0,values/* canonicalize */.dw)(after) && rejects(before, after, update)
            ? path.replace(/\.0$/, '')
            : [];
    });
}
/** Drops empty and default values from a field, and converts its quantities to numbers. */
function normalizeField(value, path) {
    const [key = '', above = ''] = path.toReversed();
    if (/^(data|binaryData|stringData|parameters|labels|matchLabels|annotations)$/.test(above))
        return value;
    // An empty class is "no class", and an absent one is the cluster's default.
    if (value === null || (value === '' && key !== 'storageClassName') || key === 'status')
        return undefined;
    if ((0,values/* canonicalize */.dw)(value) === (0,values/* canonicalize */.dw)(SERVER_DEFAULTS.get(key)))
        return undefined;
    if (Array.isArray(value))
        return value.length > 0 ? value.map((item) => normalizeField(item, [...path, '']) ?? null) : undefined;
    if (!(0,values/* isValueMap */.wj)(value))
        return /^(requests|limits)$/.test(above) ? ((0,quantity/* parseQuantity */.L)(String(value)) ?? value) : value;
    const pullPolicy = /(:latest|^[^:@]*)$/.test(String(value.image).replace(/.*\//, '')) ? 'Always' : 'IfNotPresent';
    const entries = Object.entries(value)
        .filter(([name, child]) => name !== 'imagePullPolicy' || child !== pullPolicy)
        .map(([name, child]) => [name, normalizeField(child, [...path, name])])
        .filter(([, child]) => child !== undefined);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
function omitMutablePodFields(spec) {
    const withoutImages = (key) => {
        const containers = (0,values/* getChildValue */.UH)(spec, key);
        return Array.isArray(containers)
            ? containers.filter(values/* isValueMap */.wj).map((container) => ({ ...container, image: null }))
            : [];
    };
    const mutable = { tolerations: null, activeDeadlineSeconds: null, schedulingGates: null };
    return {
        ...((0,values/* isValueMap */.wj)(spec) && spec),
        ...mutable,
        containers: withoutImages('containers'),
        initContainers: withoutImages('initContainers'),
    };
}

;// CONCATENATED MODULE: ./build/modules/helm/kubernetes/objects.js
// Finds the rendered objects that make an install or an upgrade fail, or lose data.















const filterBetaDocuments = (0,collections/* memoize */.Bj)((documents) => documents.filter(({ text }) => (0,render_cluster/* mayUseRemovedApi */.jH)(text)));
function findRemovedApis(context) {
    const { result, job } = context.release;
    const { placeholders, cluster } = context.rendering;
    const documents = result.kind === 'rendered' ? filterBetaDocuments(result.documents) : [];
    const objects = documents.flatMap((document) => (0,render_documents/* parseObjectBodies */.Nt)(document).map((body) => (0,render_documents/* toKubeObject */.uP)(placeholders.restore(body), '', '')));
    return objects.flatMap((object) => {
        const { apiVersion, kind } = object;
        const minor = (0,render_cluster/* findRemovalMinor */.$k)(apiVersion, kind);
        // Offline, Helm's `Capabilities` list old APIs that a real cluster lacks, so a chart that tests for one is fine.
        if (minor === undefined || minor > (0,render_cluster/* getKubeMinor */.Fl)(cluster) || (0,chart_text/* findQueriedApis */.ml)(job.chart).includes(apiVersion))
            return [];
        return { object: toMaskedName(object, context), apiVersion, removedInMinor: minor };
    });
}
function findImmutableChanges(context) {
    const { renderedCase, rendering } = context;
    const { job } = renderedCase.head;
    if (renderedCase.base?.job.release !== job.release)
        return [];
    const objects = getUpgradedObjects(context);
    const deletions = findDeletions(objects);
    return objects.flatMap(({ base, head }) => {
        if (!base || !head || isRenamedOnUpgrade(head, job.chart))
            return [];
        const fields = findRejectedFields({ base, head, minor: (0,render_cluster/* getKubeMinor */.Fl)(rendering.cluster) });
        if (fields.length === 0)
            return [];
        const changes = fields.flatMap((field) => {
            const [before, after] = [base, head].map(({ body }) => (0,coalesce/* getValueAtPath */.A6)(body, field.split('.')));
            return (0,kubernetes_changes/* diffObjectFields */.yW)(before, after, true, field.split('.'));
        });
        return {
            object: toMaskedName(head, context),
            fields,
            mayBeEqual: changes.every(({ before, after }) => [before, after].some((side) => typeof side === 'string' && (0,expressions/* isDeferred */.uF)(side))),
            holdsData: head.kind === 'PersistentVolumeClaim' || deletions.some(({ object }) => object === base),
            at: locateLikeliestEdit((0,values/* canonicalize */.dw)(changes.map(({ path, after }) => [path, after ?? null])), context),
        };
    });
}
function findDeletedData(context) {
    return findDeletions(getUpgradedObjects(context)).map(({ object, successor, effect, advice }) => ({
        object: toMaskedName(object, context),
        successor: successor && (successor.name === object.name ? {} : { name: toMaskedName(successor, context).name }),
        effect,
        advice,
        at: locateLikeliestEdit((0,values/* canonicalize */.dw)([successor?.name ?? '', object.source, 'persistence', 'replicas']), context),
    }));
}
/** Returns the objects that differ, or none if the change does not upgrade running instances. */
function getUpgradedObjects({ resource, baseResource, renderedCase }) {
    const { base, head, objects = [], getEditedInputs: edited } = renderedCase;
    // With `reuseValues`, a removed key keeps its value.
    const hasNoEffect = (0,nodes/* isFieldTrue */.vY)(resource.chart, 'runtimeConfiguration', 'reuseValues') &&
        base?.job.chart === head.job.chart &&
        edited().length === 0;
    // A renamed resource is installed, not upgraded.
    return hasNoEffect || (0,words/* normalizeName */.Pc)(baseResource?.name ?? '') !== (0,words/* normalizeName */.Pc)(resource.name) ? [] : objects;
}
/** Charts often give a Job a new name on each upgrade, so that it is never updated. */
function isRenamedOnUpgrade({ kind, name, source }, chart) {
    const { text = '' } = (0,chart_text/* findTemplate */._4)(chart, source);
    return (0,noise/* isNoisy */.Js)(name) || (/^(Job|Pod)$/.test(kind) && /\bname:.*\{\{.*(\.Revision|\bnow)\b/.test(text));
}
function toMaskedName(object, { renderedCase, secrets }) {
    const pair = renderedCase.objects?.find(({ base, head }) => base === object || head === object);
    return {
        kind: object.kind,
        name: (0,masking/* maskName */.cE)(object, 'name', renderedCase.getMaskingPolicy(secrets).secrets, pair?.traces),
    };
}

// EXTERNAL MODULE: ./build/spec/secrets/find.js
var find = __webpack_require__(57381);
// EXTERNAL MODULE: ./build/spec/secrets/ranges.js
var ranges = __webpack_require__(39600);
// EXTERNAL MODULE: ./build/modules/helm/render/helm-error.js
var helm_error = __webpack_require__(47017);
;// CONCATENATED MODULE: ./build/modules/helm/kubernetes/render-errors.js





function findUnrendered(context) {
    const result = getUpgradeFailure(context) ?? context.release.result;
    return result.kind === 'unavailable' ? [{ reason: result.reason }] : [];
}
/** Returns Helm's error for a case, if there is one, at the value that most likely caused it. */
function findRenderErrors(context) {
    const { resource, rendering, renderedCase, release } = context;
    const upgradeFailure = getUpgradeFailure(context);
    const result = upgradeFailure ?? release.result;
    if (result.kind !== 'failed')
        return [];
    const { error, inconclusive, secretRanges = [] } = result;
    const { suspects } = (0,helm_error/* findSuspectValues */.z)(error, release.inputs);
    // If the base renders, an edit is to blame.
    const edited = release === renderedCase.head && renderedCase.base?.result.kind === 'rendered'
        ? renderedCase.getEditedInputs()
        : [];
    const culprit = suspects.find((suspect) => edited.includes(suspect)) ??
        suspects[0] ??
        edited[0] ??
        findUnprovenValue(release.inputs, rendering.cases);
    const { secrets, masksAll } = renderedCase.getMaskingPolicy(context.secrets);
    const reason = (0,ranges/* replaceRanges */.v9)(error.reason, secretRanges, () => find/* MASKED */.uA);
    const text = (0,masking/* maskReason */.nl)(rendering.placeholders.restoreText(reason), release, secrets);
    const needsCustomerValues = resource.layers.some(({ parameter, values }) => parameter && !values);
    return [
        {
            isUpgrade: upgradeFailure !== undefined,
            error: masksAll ? undefined : { text, template: error.template },
            inconclusive: inconclusive ?? (needsCustomerValues ? { cause: 'customer-values' } : undefined),
            at: locateCause(culprit, resource),
        },
    ];
}
function getUpgradeFailure({ release, renderedCase }) {
    return release === renderedCase.head ? renderedCase.upgradeFailure : undefined;
}
/** Finds a value that is not part of any case that renders. */
function findUnprovenValue(inputs, cases) {
    const rendered = cases.filter(({ head }) => head.result.kind === 'rendered');
    const proven = new Set(rendered.flatMap(({ head }) => head.inputs.map(({ leaf }) => leaf)));
    return rendered.length > 0 ? inputs.find(({ leaf }) => !proven.has(leaf)) : undefined;
}

;// CONCATENATED MODULE: ./build/modules/helm/kubernetes/inspect.js










/** Collects the facts about one side's manifests. It throws a `LimitError` if rendering or this step reached a limit. */
function inspectManifests(pair, side, rendering, secrets) {
    const resource = pair[side]?.resource;
    // A chart that did not load is reported as that, and nothing is rendered without the head's chart.
    if (!resource || !rendering || !(0,chart/* getLoadedChart */.QI)(pair.charts?.[side]) || !(0,chart/* getLoadedChart */.QI)(pair.charts?.head))
        return undefined;
    if (typeof rendering === 'string')
        throw new limits/* LimitError */.oC(rendering);
    const { space, cases, expandScopes, deployed, cluster, sampled } = rendering;
    const everywhere = deployed[side] ?? diagram/* ALL_SCOPES */.qk;
    const contexts = cases.flatMap((renderedCase) => {
        const release = renderedCase[side];
        return release ? { resource, baseResource: pair.base?.resource, rendering, renderedCase, release, secrets } : [];
    });
    /** Runs `find` on each case, and merges equal facts into one that has the scopes of all their cases. */
    const collect = (find) => {
        const found = contexts.flatMap((context) => find(context).map((fact) => ({ fact, set: context.renderedCase.set })));
        return [...(0,collections/* groupBy */.$z)(found, ({ fact }) => toFactKey(fact)).values()].flatMap((group) => {
            const set = space.and(expandScopes(group.map((entry) => entry.set)), everywhere);
            return set === diagram/* NO_SCOPES */.qD
                ? []
                : [{ ...group[0].fact, when: (0,when/* toWhen */.k)(space, set), isEverywhere: set === everywhere }];
        });
    };
    return {
        matrix: (0,matrix/* toMatrixNames */.Xo)(space.matrix),
        kubeVersion: (0,render_cluster/* getKubeVersion */.Od)(cluster),
        isSampled: sampled,
        unrendered: collect(findUnrendered),
        renderErrors: collect(findRenderErrors),
        removedApis: collect(findRemovedApis),
        immutableChanges: side === 'head' ? collect(findImmutableChanges) : [],
        deletions: side === 'head' ? collect(findDeletedData) : [],
    };
}
/** Messages truncate error texts and names, so facts that differ only past that point count as equal. */
function toFactKey(fact) {
    return JSON.stringify(fact, (key, value) => (value && (key === 'text' || key === 'name') ? (0,words/* code */.aY)(value) : value));
}


/***/ }),

/***/ 14378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $k: () => (/* binding */ findRemovalMinor),
/* harmony export */   Fl: () => (/* binding */ getKubeMinor),
/* harmony export */   Od: () => (/* binding */ getKubeVersion),
/* harmony export */   QT: () => (/* binding */ buildApiFlags),
/* harmony export */   cM: () => (/* binding */ buildClusterFlags),
/* harmony export */   jH: () => (/* binding */ mayUseRemovedApi)
/* harmony export */ });
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15536);
/* harmony import */ var _chart_chart_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70678);
// The Kubernetes version and APIs that are passed to Helm in place of a real cluster's capabilities.


/** The default is pinned, since Helm's own depends on the version of the binary. */
const DEFAULT_KUBE_VERSION = '1.34';
/** Helm knows no kinds without a cluster, so a chart that asks for one of these would fall back on a removed API. */
const COMMON_KINDS = [
    'apps/v1/Deployment',
    'autoscaling/v2/HorizontalPodAutoscaler',
    'batch/v1/CronJob',
    'networking.k8s.io/v1/Ingress',
    'policy/v1/PodDisruptionBudget',
];
/** The first minor version of Kubernetes that has all of `COMMON_KINDS`. */
const COMMON_KINDS_MIN_MINOR = 23;
const BUILT_IN_API = /^(apps|autoscaling|batch|policy|(admissionregistration|apiextensions|apiregistration|coordination|discovery|networking|node|rbac\.authorization|scheduling|storage)\.k8s\.io)\/v\d(\/\w+)?$/;
/** The API versions that each minor version removed, for the listed kinds or else for all. */
const REMOVED_APIS = [
    [22, 'extensions/v1beta1', 'Ingress'],
    [16, 'apps/v1beta1 apps/v1beta2 extensions/v1beta1'],
    [22, 'networking.k8s.io/v1beta1', 'Ingress IngressClass'],
    [22, 'storage.k8s.io/v1beta1', 'StorageClass CSIDriver CSINode VolumeAttachment'],
    [22, 'coordination.k8s.io/v1beta1', 'Lease'],
    [22, 'certificates.k8s.io/v1beta1', 'CertificateSigningRequest'],
    [22, 'admissionregistration.k8s.io/v1beta1', 'MutatingWebhookConfiguration ValidatingWebhookConfiguration'],
    [22, 'apiextensions.k8s.io/v1beta1 apiregistration.k8s.io/v1beta1 rbac.authorization.k8s.io/v1beta1'],
    [22, 'scheduling.k8s.io/v1beta1', 'PriorityClass'],
    [
        25,
        'batch/v1beta1 policy/v1beta1 discovery.k8s.io/v1beta1 events.k8s.io/v1beta1 node.k8s.io/v1beta1 autoscaling/v2beta1',
    ],
    [26, 'autoscaling/v2beta2 flowcontrol.apiserver.k8s.io/v1beta1'],
    [27, 'storage.k8s.io/v1beta1', 'CSIStorageCapacity'],
    [29, 'flowcontrol.apiserver.k8s.io/v1beta2'],
    [32, 'flowcontrol.apiserver.k8s.io/v1beta3'],
];
function getKubeVersion({ kubeVersion = DEFAULT_KUBE_VERSION }) {
    return kubeVersion.replace(/^v/, '');
}
function getKubeMinor(cluster) {
    return Number(getKubeVersion(cluster).split('.')[1]);
}
function buildClusterFlags(cluster, chart) {
    const builtIn = [...COMMON_KINDS, ...(0,_chart_chart_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findQueriedApis */ .ml)(chart).filter((api) => BUILT_IN_API.test(api))];
    const apis = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...cluster.apiVersions, ...(getKubeMinor(cluster) >= COMMON_KINDS_MIN_MINOR ? builtIn : [])]);
    return [`--kube-version=${getKubeVersion(cluster).replace(/^\d+\.\d+$/, '$&.0')}`, ...buildApiFlags(apis)];
}
function buildApiFlags(apis) {
    return apis.map((api) => `--api-versions=${api}`);
}
/** Returns the minor version of Kubernetes that removed an API, if any did. */
function findRemovalMinor(apiVersion, kind) {
    const lists = (names, name) => names?.split(' ').includes(name) ?? true;
    return REMOVED_APIS.find(([, apiVersions, kinds]) => lists(apiVersions, apiVersion) && lists(kinds, kind))?.[0];
}
function mayUseRemovedApi(text) {
    return /^[ -]*["']?apiVersion["']?: *["']?[\w.]+\/v\dbeta/m.test(text);
}


/***/ }),

/***/ 40258:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: () => (/* binding */ toComparableBody),
/* harmony export */   Nt: () => (/* binding */ parseObjectBodies),
/* harmony export */   U2: () => (/* binding */ isInCrds),
/* harmony export */   ZF: () => (/* binding */ splitDocuments),
/* harmony export */   mm: () => (/* binding */ CRD),
/* harmony export */   uP: () => (/* binding */ toKubeObject),
/* harmony export */   yw: () => (/* binding */ hasKeepPolicy)
/* harmony export */ });
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96042);
/* harmony import */ var _spec_secrets_embedded_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64228);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15536);
/* harmony import */ var _util_hash_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20681);
/* harmony import */ var _yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62471);
/* harmony import */ var _yaml_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65152);
/* harmony import */ var _chart_coalesce_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9393);
// Splits Helm's output into YAML documents, and parses them into Kubernetes objects on demand.







const CRD = 'CustomResourceDefinition';
function splitDocuments(output, interned) {
    let source = '';
    return output.split(/^---[ \t\r]*$/m).flatMap((part) => {
        // A file of CRDs has only one `# Source:` line, above its first document.
        source = /^\s*# Source: (.*)/.exec(part)?.[1] ?? source;
        const text = `${part.trim()}\n`;
        return /^[ \t]*[^#\s]/m.test(text)
            ? (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(interned, source + text, () => ({ text: part.replace(/^\n/, ''), source }))
            : [];
    });
}
/** Parses the objects of a document, expanding a `List` into its items. */
const parseObjectBodies = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(({ text, source }) => {
    const { root } = (0,_yaml_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)((0,_yaml_places_js__WEBPACK_IMPORTED_MODULE_2__/* .createSourceFromText */ .dl)(source, text));
    // Helm does not parse files in `crds/`, so one may be invalid. Its digest still shows when it changes.
    const body = root
        ? (0,_spec_secrets_embedded_js__WEBPACK_IMPORTED_MODULE_0__/* .nodeToValue */ .ZI)(root)
        : { kind: 'unreadable file', metadata: { name: source }, content: formatDigest(text) };
    const items = /List$/.test(String((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__/* .getChildValue */ .UH)(body, 'kind'))) ? (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__/* .getChildValue */ .UH)(body, 'items') : undefined;
    return (Array.isArray(items) ? items : [body]).filter(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isValueMap */ .wj);
});
function toKubeObject(body, source, releaseNamespace) {
    const getText = (...path) => String((0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_3__/* .getValueAtPath */ .A6)(body, path) ?? '');
    const [apiVersion, kind] = [getText('apiVersion'), getText('kind')];
    const name = getText('metadata', 'name') || getText('metadata', 'generateName');
    const namespace = getText('metadata', 'namespace') || releaseNamespace;
    return {
        id: [apiVersion.split('/').slice(0, -1), kind, namespace, name].join('\n'),
        apiVersion,
        kind,
        name,
        namespace: namespace === releaseNamespace ? undefined : namespace,
        source,
        isUpgraded: !getText('metadata', 'annotations', 'helm.sh/hook') && !isInCrds(source),
        body,
    };
}
function isInCrds(source) {
    return /^[^/]+\/(charts\/[^/]+\/)*crds\//.test(source);
}
/** Helm reads this annotation from the deployed object, so only the base's counts. */
function hasKeepPolicy({ body }) {
    return (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_3__/* .getValueAtPath */ .A6)(body, ['metadata', 'annotations', 'helm.sh/resource-policy']) === 'keep';
}
/** Prepares an object for comparison: decodes a Secret's data, and replaces binary data and CRD schemas by digests. */
const toComparableBody = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((body) => {
    const { data, binaryData, spec } = body;
    if (body.kind === 'Secret' && (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isValueMap */ .wj)(data)) {
        const decode = (value) => typeof value === 'string' && /^[A-Za-z\d+/\s]*=*\s*$/.test(value) && value.replace(/\s/g, '').length % 4 === 0
            ? Buffer.from(value, 'base64').toString('latin1')
            : value;
        return { ...body, data: Object.fromEntries(Object.entries(data).map(([key, value]) => [key, decode(value)])) };
    }
    if (body.kind === 'ConfigMap' && (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isValueMap */ .wj)(binaryData)) {
        const entries = Object.entries(binaryData).map(([key, value]) => [key, formatDigest(String(value))]);
        return { ...body, binaryData: Object.fromEntries(entries) };
    }
    if (body.kind !== CRD || !(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isValueMap */ .wj)(spec))
        return body;
    const digestSchemas = (part) => {
        if (Array.isArray(part))
            return part.map(digestSchemas);
        if (!(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isValueMap */ .wj)(part))
            return part;
        const isBulky = (key) => /^(schema|validation|additionalPrinterColumns)$/.test(key);
        return Object.fromEntries(Object.entries(part).map(([key, child]) => [
            key,
            isBulky(key) ? formatDigest((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_5__/* .canonicalize */ .dw)(child)) : digestSchemas(child),
        ]));
    };
    return { ...body, spec: digestSchemas(spec) };
});
function formatDigest(text) {
    return `(digest ${(0,_util_hash_js__WEBPACK_IMPORTED_MODULE_6__/* .sha256 */ .s)(text).slice(0, 8)})`;
}


/***/ }),

/***/ 47017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ parseHelmError),
/* harmony export */   z: () => (/* binding */ findSuspectValues)
/* harmony export */ });
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96042);
/* harmony import */ var _chart_chart_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70678);
// Parses the error output of `helm template`, and finds the values that the error is about.


const LOCATION = /([\w.-]+\/(?:[\w.-]+\/)*templates\/[^\s:)"]+)(?::(\d+))?/g;
const ERROR_PREFIX = /^.*\bat <(.*?)>: |^\w+ error at \(.*?\): |^YAML parse error on \S+ (error converting YAML to JSON: yaml: )?/;
const GUARD = /^\s*\{\{-?\s*(if|else|with|range|\$\w+ :?=)/;
const MIN_QUOTE_LENGTH = 12;
const MAX_GUARD_LINES = 6;
function parseHelmError(message, chart) {
    const flat = message
        .replace(/\s*Use --debug flag.*/s, '')
        .replace(/\s+/g, ' ')
        .trim();
    const [prefix = '', action = '', isYaml] = ERROR_PREFIX.exec(flat) ?? [];
    // A list of a map's keys has a different order on each run. Sorting it keeps equal errors equal.
    const sortList = (list) => list
        .split(/, ?/)
        .sort()
        .join(list.includes(', ') ? ', ' : ',');
    const detail = flat
        .slice(prefix.length)
        .replace(/[\w-]{1,80}(, ?[\w-]{1,80}){2,}/g, (list) => ((0,_chart_chart_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isChartNondeterministic */ .aq)(chart) ? sortList(list) : list));
    const [template, file = '', line] = [...prefix.replace(/executing ".*?"/g, '').matchAll(LOCATION)].at(-1) ?? [];
    const { text = '', valuesPath } = (0,_chart_chart_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findTemplate */ ._4)(chart, file);
    // Helm reports a `fail` at the outermost `include`, so the call itself is found by searching for its message.
    const context = (prefix.startsWith('execution') && findFailCall(detail, [text, ...(0,_chart_chart_text_js__WEBPACK_IMPORTED_MODULE_0__/* .getChartTexts */ .$w)(chart)])) ||
        (line ? getLineWithGuards(text, Number(line) - 1) : '');
    return {
        reason: isYaml ? `invalid YAML: ${detail}` : action.includes('.') ? `${action}: ${detail}` : detail,
        isDeliberate: prefix === '' || prefix.startsWith('execution'),
        template,
        context: `${action}\n${context}`,
        valuesPath,
    };
}
/** Returns the inputs that best match an error. `isFirm` means that the error or its source names their full path. */
function findSuspectValues({ reason, context, valuesPath }, inputs) {
    const findDottedNames = (text) => text.match(/[\w-]+(\.[\w-]+)*/g) ?? [];
    const [inReason, inContext] = [reason, context].map((text) => findDottedNames(text).map((name) => name.replace(/^Values\./, '')));
    const readPaths = [...context.matchAll(/\.Values\.([\w.]+)/g)].map(([, path]) => path);
    const rank = ({ path, value }) => {
        const localPath = (valuesPath.every((key, index) => path[index] === key) ? path.slice(valuesPath.length) : path).join('.');
        if (inReason.some((name) => name === localPath || name === path.join('.') || name.startsWith(`${localPath}.`)))
            return 4;
        if (readPaths.some((name) => name === localPath || name.startsWith(`${localPath}.`)))
            return 3;
        if (readPaths.some((name) => localPath.startsWith(`${name}.`)))
            return 2;
        const isQuoted = typeof value === 'string' && value.length > 3 && reason.includes(value);
        const isNamed = [...inReason, ...inContext].some((name) => name.split('.').includes(path.at(-1)));
        return Number(isQuoted) + Number(isNamed && (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalize */ .dw)(value) !== 'true') / 2;
    };
    const ranks = inputs.map(rank);
    const best = ranks.reduce((max, score) => Math.max(max, score), 0);
    return { suspects: inputs.filter((_, index) => best > 0 && ranks[index] === best), isFirm: best >= 2 };
}
function findFailCall(message, texts) {
    const quote = message.slice(0, Math.max(MIN_QUOTE_LENGTH, Math.floor(message.length / 3)));
    const text = texts.find((candidate) => candidate.includes(quote));
    return text && getLineWithGuards(text, text.slice(0, text.indexOf(quote)).split('\n').length - 1);
}
/** Returns a line, with the conditions and assignments directly above it. */
function getLineWithGuards(text, index) {
    const lines = text.split('\n').slice(Math.max(0, index - MAX_GUARD_LINES), index + 1);
    const start = lines.findLastIndex((line, at) => at < lines.length - 1 && (!GUARD.test(line) || /\bend\b/.test(line)));
    return lines.slice(start + 1).join('\n');
}


/***/ }),

/***/ 78495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ getEffectiveValues),
/* harmony export */   Az: () => (/* binding */ buildRelease),
/* harmony export */   JI: () => (/* binding */ findUnlistedApis),
/* harmony export */   V7: () => (/* binding */ toUpgradeJob),
/* harmony export */   bn: () => (/* binding */ getJobKey)
/* harmony export */ });
/* harmony import */ var _spec_model_expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24191);
/* harmony import */ var _spec_scopes_layer_trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23595);
/* harmony import */ var _spec_scopes_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19980);
/* harmony import */ var _spec_scopes_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29522);
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96042);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15536);
/* harmony import */ var _util_hash_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20681);
/* harmony import */ var _yaml_nodes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12327);
/* harmony import */ var _chart_chart_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70678);
/* harmony import */ var _chart_coalesce_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9393);
/* harmony import */ var _cluster_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14378);
// Builds the input of `helm template` for a resource in one scope.











/** Returns a cache key, which is equal for two jobs with the same input. */
const getJobKey = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)(({ chart, release, namespace, flags, values }) => (0,_util_hash_js__WEBPACK_IMPORTED_MODULE_9__/* .sha256 */ .s)((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .canonicalize */ .dw)([(0,_chart_chart_text_js__WEBPACK_IMPORTED_MODULE_5__/* .getChartDigest */ .n1)(chart), release, namespace, flags, values])));
/** Returns a job's values merged over the defaults of its chart and subcharts. */
const getEffectiveValues = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)(({ chart, values }) => (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_6__/* .coalesceTables */ .N1)(values, (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_6__/* .getAllDefaults */ .O_)(chart), () => true, true));
function buildRelease(side, chart, scope, placeholders, cluster) {
    const { spec, resource } = side;
    const fill = (0,_spec_scopes_template_js__WEBPACK_IMPORTED_MODULE_3__/* .createScopeFiller */ .j5)((dimension) => scope.get(dimension));
    const inputs = [];
    const values = (0,_spec_scopes_render_js__WEBPACK_IMPORTED_MODULE_2__/* .mapLeaves */ .Lh)((0,_spec_scopes_render_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeScope */ .TZ)((0,_spec_scopes_layer_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .getLayerTrees */ .rV)(spec, resource), scope), (leaf, path) => {
        const chartDefault = leaf.slots.length > 0 ? (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_6__/* .getValueAtPath */ .A6)((0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_6__/* .getAllDefaults */ .O_)(chart), path) : undefined;
        const { value, hasPlaceholder: isPlaceholder } = placeholders.fill(leaf.template, fill, chartDefault);
        inputs.push({
            path,
            leaf,
            value,
            hasPlaceholder: isPlaceholder || (0,_spec_model_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .hasPlaceholder */ .Kc)(typeof value === 'string' ? value : (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .canonicalize */ .dw)(value)),
        });
        return value;
    });
    const resolveField = (name) => {
        const node = (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .getField */ .VI)(resource.chart, name);
        if (node?.kind !== 'scalar')
            return undefined;
        const template = (0,_spec_scopes_template_js__WEBPACK_IMPORTED_MODULE_3__/* .compileTemplate */ .Gq)(node, (0,_spec_scopes_layer_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .createSlotResolver */ .Nz)(spec, resource), []);
        const text = String(placeholders.fill(template, fill).value);
        return (0,_spec_model_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .hasPlaceholder */ .Kc)(text) ? String(placeholders.fill(createSlotTemplate(text), fill).value) : text || undefined;
    };
    const isSet = (name) => (0,_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .isFieldTrue */ .vY)(resource.chart, 'runtimeConfiguration', name);
    const flags = [
        ...(0,_cluster_js__WEBPACK_IMPORTED_MODULE_7__/* .buildClusterFlags */ .cM)(cluster, chart),
        ...(isSet('disableHooks') ? ['--no-hooks'] : []),
        ...(isSet('skipCRDs') ? [] : ['--include-crds']),
    ];
    const release = resolveField('releaseName') ?? toReleaseName(resolveField('chartName') ?? chart.name);
    return { job: { chart, release, namespace: resolveField('namespace') ?? 'default', flags, values }, inputs };
}
/** Finds the APIs that a job's chart queries and that its `--api-versions` flags do not list. */
function findUnlistedApis({ chart, flags }) {
    return (0,_chart_chart_text_js__WEBPACK_IMPORTED_MODULE_5__/* .findQueriedApis */ .ml)(chart).filter((api) => !flags.includes((0,_cluster_js__WEBPACK_IMPORTED_MODULE_7__/* .buildApiFlags */ .QT)([api])[0]));
}
/** Returns the same job as an upgrade, or undefined if its chart does not distinguish upgrades from installs. */
const toUpgradeJob = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .Bj)((job) => (0,_chart_chart_text_js__WEBPACK_IMPORTED_MODULE_5__/* .distinguishesUpgrades */ .zI)(job.chart) ? { ...job, flags: [...job.flags, '--is-upgrade'] } : undefined);
function createSlotTemplate(expression) {
    const slot = { kind: 'slot', expression, dimension: '' };
    return { kind: 'text', parts: [slot], whole: true };
}
/** Derives a valid release name. How the platform handles an invalid one is unknown, so it must not fail the render. */
function toReleaseName(chartName) {
    const words = chartName.split('/').at(-1)
        .toLowerCase()
        .slice(0, 53)
        .match(/[a-z\d]+([-.][a-z\d]+)*/g);
    return words?.join('-') ?? 'release';
}


/***/ }),

/***/ 92432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U4: () => (/* binding */ extendSecrets),
/* harmony export */   c: () => (/* binding */ maskObject),
/* harmony export */   cE: () => (/* binding */ maskName),
/* harmony export */   nl: () => (/* binding */ maskReason)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96042);
/* harmony import */ var _spec_secrets_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57381);
/* harmony import */ var _spec_secrets_known_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26139);
/* harmony import */ var _spec_secrets_literal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4803);
/* harmony import */ var _spec_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75978);
/* harmony import */ var _spec_secrets_ranges_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(39600);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15536);
/* harmony import */ var _chart_chart_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70678);
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82453);
// Masks secrets in rendered objects: what was traced to one, and also their common encodings, since a trace can fail.










const MIN_LINE_LENGTH = 8;
const LONG_RUN = /[A-Za-z\d]{8,}/g;
/** A shorter secret is masked only where it is a whole word. */
const MIN_SUBSTRING_LENGTH = 6;
/**
 * Extends the run's secrets with some texts, in each encoding that templates commonly apply. A word that `isOrdinary`
 * is left out, because masking `postgres` in the name of an image would reveal the password.
 */
function extendSecrets(secrets, texts, isOrdinary) {
    const forms = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)((0,_util_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(texts).flatMap((text) => {
        const spellings = [
            ...(0,_spec_secrets_known_js__WEBPACK_IMPORTED_MODULE_2__/* .withBase64 */ .y3)(text),
            ...text
                .split('\n')
                .map((line) => line.trim())
                .filter(({ length }) => length >= MIN_LINE_LENGTH),
            // Escaping changes only what is between these runs.
            ...(text.match(LONG_RUN) ?? []),
            text.toUpperCase(),
            text.toLowerCase(),
            JSON.stringify(text).slice(1, -1),
            new URLSearchParams({ text }).toString().slice('text='.length),
            ...['sha1', 'sha256'].map((hash) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hash).update(text).digest('hex')),
        ];
        return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(spellings).filter((form) => (form === text && (0,_spec_secrets_literal_js__WEBPACK_IMPORTED_MODULE_3__/* .isDistinctive */ .jh)(text)) || !isOrdinary(form));
    }));
    const findLiterals = (text) => [
        ...secrets.findLiterals(text),
        ...forms.flatMap((form) => form.length >= MIN_SUBSTRING_LENGTH ? (0,_spec_secrets_ranges_js__WEBPACK_IMPORTED_MODULE_8__/* .findOccurrences */ .G4)(text, form) : findWholeWords(text, form)),
    ];
    return { ...secrets, findLiterals };
}
/** Returns an object with its secrets replaced. `other` is the same object on the other side. */
function maskObject(body, other, policy, placeholder, traces = new Map()) {
    // A text that already has a mask is not numbered again, so that it stays equal to the same secret elsewhere.
    const mask = (hidden) => (/^\(masked#\d+\)$/.test(hidden) ? hidden : placeholder(hidden));
    const unchanged = new Set((0,_spec_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .listScalars */ .km)(other ?? {}).map(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_9__/* .canonicalize */ .dw));
    const maskScalars = (value, isHidden) => {
        if (Array.isArray(value))
            return value.map((item) => maskScalars(item, isHidden));
        if ((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_9__/* .isValueMap */ .wj)(value))
            return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, maskScalars(item, isHidden)]));
        return value !== null && isHidden(value) ? placeholder((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_9__/* .canonicalize */ .dw)(value)) : value;
    };
    const entries = Object.entries(body).map(([key, value]) => {
        if (key === 'apiVersion' || key === 'kind')
            return [key, value];
        if (policy.masksAll || (body.kind === 'Secret' && /^(data|stringData)$/.test(key)))
            return [key, maskScalars(value, () => true)];
        const rest = policy.masksChanges && other ? maskScalars(value, (scalar) => !unchanged.has((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_9__/* .canonicalize */ .dw)(scalar))) : value;
        const traced = (0,_trace_js__WEBPACK_IMPORTED_MODULE_6__/* .replaceTraces */ .VU)(rest, `/${key}`, traces, placeholder);
        return [key, (0,_spec_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskValue */ .QS)(traced, [key], policy.secrets, { placeholder: mask })];
    });
    return Object.fromEntries(entries);
}
/** Masks the name or the namespace of an object. */
function maskName(object, field, secrets, traces = new Map()) {
    return (0,_spec_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskText */ .gC)(String((0,_trace_js__WEBPACK_IMPORTED_MODULE_6__/* .replaceTraces */ .VU)(object[field] ?? '', `/metadata/${field}`, traces, () => _spec_secrets_find_js__WEBPACK_IMPORTED_MODULE_1__/* .MASKED */ .uA)), secrets);
}
/**
 * Masks a Helm error. Helm may quote part of a value, so each word of a secret is masked unless the chart has it too.
 */
function maskReason(reason, { job, inputs }, secrets) {
    const hidden = [];
    for (const { path, value } of inputs)
        (0,_spec_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskValue */ .QS)(value, path, secrets, { placeholder: (text) => String(hidden.push(text)) });
    const isSecret = (word) => hidden.some((text) => text.includes(word)) && !(0,_chart_chart_text_js__WEBPACK_IMPORTED_MODULE_5__/* .getChartTexts */ .$w)(job.chart).some((text) => text.includes(word));
    return String((0,_spec_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskValue */ .QS)(reason, [], secrets)).replace(/\(masked\)|[\p{L}\d]{3,}/gu, (word) => isSecret(word) ? _spec_secrets_find_js__WEBPACK_IMPORTED_MODULE_1__/* .MASKED */ .uA : word);
}
function findWholeWords(text, word) {
    return (0,_spec_secrets_ranges_js__WEBPACK_IMPORTED_MODULE_8__/* .findOccurrences */ .G4)(text, word).filter(([start, end]) => !/[A-Za-z\d]/.test(text.charAt(start - 1) + text.charAt(end)));
}


/***/ }),

/***/ 73062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JV: () => (/* binding */ stablePart),
/* harmony export */   Js: () => (/* binding */ isNoisy),
/* harmony export */   od: () => (/* binding */ normalizePair)
/* harmony export */ });
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96042);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15536);
/* harmony import */ var _util_wildcards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65106);
// Removes noise, which is whatever differs between renders of the same job: generated passwords and certificates,
// timestamps, and the order of a map's keys.



const GENERATED = '(generated)';
/** A PEM block counts as one line, since its number of lines varies. */
const LINE = /-----BEGIN [^-]*-----[^-]*-----END [^\n]*\n?|[^\n]+\n?|\n/g;
const TOKEN = /[A-Za-z\d+/_]+(?:=+(?![A-Za-z\d]))?|./gs;
/** Reduces several renders of each side to one value per side, such that noise does not show as a difference. */
function normalizePair(bases, heads) {
    const baseForms = new Set(bases.map(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalize */ .dw));
    if (heads.some((variant) => baseForms.has((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalize */ .dw)(variant)))) {
        const same = stablePart([...heads, ...bases]);
        return { base: same, head: same, mayBeNoise: false };
    }
    const all = [...bases, ...heads];
    if (all.every(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isValueMap */ .wj)) {
        const keys = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(all.toReversed().flatMap(Object.keys));
        const children = keys.map((key) => normalizePair(...[bases, heads].map((side) => side.map((variant) => (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .getChildValue */ .UH)(variant, key)))));
        const buildMap = (side) => Object.fromEntries(children.flatMap((child, index) => (child[side] === undefined ? [] : [[keys[index], child[side]]])));
        return {
            base: buildMap('base'),
            head: buildMap('head'),
            mayBeNoise: children.some(({ mayBeNoise }) => mayBeNoise),
        };
    }
    const [base, head] = [stablePart(bases), stablePart(heads)];
    if (isSameLength(all) && !isReordered(all) && !isReordered(bases) && !isReordered(heads)) {
        const children = all[0].map((_, index) => normalizePair(...[bases, heads].map((side) => side.map((variant) => variant[index]))));
        const buildList = (side) => children.map((child) => child[side]);
        return {
            base: buildList('base'),
            head: buildList('head'),
            mayBeNoise: children.some(({ mayBeNoise }) => mayBeNoise),
        };
    }
    if (typeof base !== 'string' || typeof head !== 'string')
        return { base, head, mayBeNoise: isReordered([base, head]) };
    const [baseLines, headLines] = [base, head].map(splitLines);
    const noisy = headLines.filter((line) => line.includes(GENERATED));
    // A timestamp may vary only in its seconds on one side, and in its minutes too on the other.
    const alignLine = (line) => (line.includes(GENERATED) && !noisy.includes(line) && noisy.find((other) => mayBeEqual(line, other))) || line;
    const alignedBase = baseLines.map(alignLine).join('');
    const mayBeNoise = alignedBase !== head && (isReordered([base, head]) || mayBeEqual(base, head));
    return { base: alignedBase, head, mayBeNoise };
}
function isNoisy(normalized) {
    return (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalize */ .dw)(normalized).includes(GENERATED);
}
/** Returns what several renders of a value have in common, with `(generated)` where they differ. */
function stablePart(variants) {
    const [first] = variants;
    if ((0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(variants.map(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalize */ .dw)).length <= 1)
        return first;
    if (variants.includes(undefined))
        return undefined;
    if (variants.every(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isValueMap */ .wj)) {
        const entries = Object.keys(first).map((key) => [
            key,
            stablePart(variants.map((variant) => (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .getChildValue */ .UH)(variant, key))),
        ]);
        return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
    if (isSameLength(variants)) {
        if (isReordered(variants))
            return first.toSorted((a, b) => (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareStrings */ .Kt)((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalize */ .dw)(a), (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalize */ .dw)(b)));
        return first.map((_, index) => stablePart(variants.map((variant) => variant[index])));
    }
    return variants.every((variant) => typeof variant === 'string') ? stableText(variants) : GENERATED;
}
function stableText(texts) {
    return mergeParts(texts.map(splitLines), (lines) => lines.some((line) => line.includes('-----BEGIN'))
        ? `${GENERATED}\n`
        : mergeParts(lines.map((line) => line.match(TOKEN) ?? []), () => GENERATED));
}
/** Joins the parts that all lists share, and passes those that differ through `merge`. */
function mergeParts(lists, merge) {
    const [first = []] = lists;
    const agree = (index) => lists.every((list) => list.at(index) === first.at(index));
    if (isReordered(lists)) {
        const isWord = (part) => /\w/.test(part);
        const words = first.filter(isWord).sort();
        return first.map((part) => (isWord(part) ? words.shift() : part)).join('');
    }
    if (isSameLength(lists))
        return first
            .map((part, index) => (agree(index) ? part : merge(lists.map((list) => list[index]))))
            .join('');
    const shortest = Math.min(...lists.map(({ length }) => length));
    let [start, end] = [0, 0];
    while (start < shortest && agree(start))
        start++;
    while (start + end < shortest && agree(-1 - end))
        end++;
    return [...first.slice(0, start), GENERATED, ...first.slice(first.length - end)].join('');
}
function splitLines(text) {
    return text.match(LINE) ?? [];
}
function isSameLength(variants) {
    return variants.every((variant) => Array.isArray(variant) && variant.length === variants[0].length);
}
/** Whether lists or strings differ, but only in the order of their parts. */
function isReordered(variants) {
    const toParts = (variant) => typeof variant === 'string'
        ? (variant.match(TOKEN) ?? [])
        : Array.isArray(variant)
            ? variant.map(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalize */ .dw)
            : [(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalize */ .dw)(variant)];
    const orders = variants.map(toParts);
    const countDistinct = (lists) => (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(lists.map((parts) => parts.join('\0'))).length;
    return countDistinct(orders) > 1 && countDistinct(orders.map((parts) => parts.toSorted())) === 1;
}
/** Whether one text could be the other, with some string in place of each `(generated)`. */
function mayBeEqual(a, b) {
    return (0,_util_wildcards_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesWildcards */ .H)(a, b, GENERATED, true) || (0,_util_wildcards_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesWildcards */ .H)(b, a, GENERATED, true);
}


/***/ }),

/***/ 30986:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ renderManifests)
});

// EXTERNAL MODULE: ./build/spec/load/pairs.js
var pairs = __webpack_require__(962);
// EXTERNAL MODULE: ./build/spec/scopes/equivalence-classes.js
var equivalence_classes = __webpack_require__(68371);
// EXTERNAL MODULE: ./build/spec/scopes/scopes.js
var scopes = __webpack_require__(48625);
// EXTERNAL MODULE: ./build/spec/scopes/space.js
var scopes_space = __webpack_require__(12100);
// EXTERNAL MODULE: ./build/spec/scopes/values.js
var scopes_values = __webpack_require__(96042);
// EXTERNAL MODULE: ./build/spec/secrets/known.js
var known = __webpack_require__(26139);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(15536);
// EXTERNAL MODULE: ./build/util/limits.js
var util_limits = __webpack_require__(38977);
// EXTERNAL MODULE: ./build/util/words.js
var words = __webpack_require__(85892);
// EXTERNAL MODULE: ./build/modules/helm/chart/chart.js
var chart_chart = __webpack_require__(64404);
// EXTERNAL MODULE: ./build/modules/helm/chart/chart-text.js
var chart_text = __webpack_require__(70678);
// EXTERNAL MODULE: ./build/modules/helm/render/job.js
var render_job = __webpack_require__(78495);
// EXTERNAL MODULE: ./build/modules/helm/render/documents.js
var render_documents = __webpack_require__(40258);
// EXTERNAL MODULE: ./build/modules/helm/render/noise.js
var noise = __webpack_require__(73062);
;// CONCATENATED MODULE: ./build/modules/helm/render/pairing.js
// Matches the rendered objects of the base with those of the head.




/** Finds the objects that differ between two sides, with noise removed and placeholders restored to expressions. */
function findDifferingObjects(base, head, placeholders) {
    const namespaceChanged = base.namespace !== head.namespace;
    const [baseObjects, headObjects] = [
        collectVariants(base, namespaceChanged ? undefined : head),
        collectVariants(head, namespaceChanged ? undefined : base),
    ];
    const unmatched = (0,collections/* groupBy */.$z)(baseObjects, ({ object }) => object.id);
    const restoreObject = ({ object }, body, { namespace }) => (0,render_documents/* toKubeObject */.uP)(placeholders.restore(body), object.source, placeholders.restoreText(namespace));
    let mayBeNoise = false;
    const noisy = [];
    const pairs = headObjects.flatMap((headObject) => {
        const baseObject = unmatched.get(headObject.object.id)?.shift();
        if (!baseObject)
            return [{ head: restoreObject(headObject, headObject.object.body, head) }];
        const normalized = (0,noise/* normalizePair */.od)(baseObject.variants, headObject.variants);
        mayBeNoise ||= normalized.mayBeNoise;
        if ((0,noise/* isNoisy */.Js)(normalized.head))
            noisy.push(restoreObject(headObject, normalized.head, head));
        // An object that moves into `crds/` leaves the release, even if its body is unchanged.
        if ((0,scopes_values/* canonicalize */.dw)(normalized.base) === (0,scopes_values/* canonicalize */.dw)(normalized.head) &&
            baseObject.object.isUpgraded === headObject.object.isUpgraded)
            return [];
        return [
            {
                base: restoreObject(baseObject, normalized.base, base),
                head: restoreObject(headObject, normalized.head, head),
            },
        ];
    });
    const removed = [...unmatched.values()]
        .flat()
        .map((leftover) => ({ base: restoreObject(leftover, leftover.object.body, base) }));
    return { pairs: [...pairs, ...removed], noisy, mayBeNoise };
}
/** Collects the objects of each document that the other side does not have verbatim. */
function collectVariants({ namespace, rounds: [first = [], ...others] }, other) {
    const shared = new Set(other?.rounds[0]);
    const getId = (body) => (0,render_documents/* toKubeObject */.uP)(body, '', namespace).id;
    const firstRound = new Set(first);
    const repeats = others.map((documents) => ({
        documents,
        has: new Set(documents),
        byId: (0,collections/* groupBy */.$z)(documents.filter((document) => !firstRound.has(document)).flatMap(render_documents/* parseObjectBodies */.Nt), getId),
    }));
    return first.flatMap((document, position) => (shared.has(document) ? [] : (0,render_documents/* parseObjectBodies */.Nt)(document)).map((body, index) => {
        // If the name itself is generated, the object is matched by its position.
        const laterBodies = repeats.map(({ documents, has, byId }) => has.has(document)
            ? body
            : (byId.get(getId(body))?.shift() ?? (0,render_documents/* parseObjectBodies */.Nt)(documents[position] ?? document)[index] ?? body));
        const variants = [body, ...laterBodies].map(render_documents/* toComparableBody */.A1);
        return { object: (0,render_documents/* toKubeObject */.uP)((0,noise/* stablePart */.JV)(variants), document.source, namespace), variants };
    }));
}

// EXTERNAL MODULE: ./build/modules/helm/render/trace.js
var trace = __webpack_require__(82453);
;// CONCATENATED MODULE: ./build/modules/helm/render/compare-jobs.js






/** Several rounds are needed, since a small Go map often iterates in the same order twice in a row. */
const MAX_ROUNDS = 6;
/**
 * Compares two jobs as an install, and as an upgrade if that renders too. Returns undefined if either install fails.
 */
async function compareInstallAndUpgrade(base, head, tracer, ignore) {
    const installed = await compareJobs(base, head, tracer, ignore);
    if (!installed || !base || (0,render_job/* getJobKey */.bn)(base) === (0,render_job/* getJobKey */.bn)(head) || !((0,render_job/* toUpgradeJob */.V7)(base) ?? (0,render_job/* toUpgradeJob */.V7)(head)))
        return installed;
    const upgraded = await compareJobs((0,render_job/* toUpgradeJob */.V7)(base) ?? base, (0,render_job/* toUpgradeJob */.V7)(head) ?? head, tracer, ignore);
    const seen = new Set(installed.pairs.map((pair) => (0,pairs/* getLatest */.S)(pair).id));
    const upgradeOnly = upgraded?.pairs.filter((pair) => !seen.has((0,pairs/* getLatest */.S)(pair).id)) ?? [];
    return {
        pairs: [...installed.pairs, ...upgradeOnly],
        noisy: [...installed.noisy, ...(upgraded?.noisy ?? [])],
        isInstallOnly: !upgraded,
    };
}
/** Compares the output of two jobs. They are rendered again only while a difference may be noise. */
async function compareJobs(base, head, tracer, ignore) {
    const { helm, placeholders } = tracer;
    const adjustedBase = base && ignore.length > 0
        ? { ...base, values: copyIgnoredValues(base.values, head.values, ignore) }
        : base;
    const jobs = [adjustedBase && (await helm.render(adjustedBase)).kind === 'rendered' ? adjustedBase : base, head];
    const sides = jobs.map((job) => ({ namespace: (job ?? head).namespace, rounds: [] }));
    const varies = jobs.some((job) => job && ((0,chart_text/* isChartNondeterministic */.aq)(job.chart) || (0,chart_text/* isNondeterministic */.oc)((0,scopes_values/* canonicalize */.dw)(job.values))));
    for (let round = 0;; round++) {
        const results = await Promise.all(jobs.map((job) => job && helm.render(job, round)));
        for (const [index, result] of results.entries()) {
            if (result && result.kind !== 'rendered')
                return undefined;
            sides[index]?.rounds.push(result?.documents ?? []);
        }
        if (jobs[0] && (0,render_job/* getJobKey */.bn)(jobs[0]) === (0,render_job/* getJobKey */.bn)(head))
            return { pairs: [], noisy: [] };
        const { pairs, noisy, mayBeNoise } = findDifferingObjects(...sides, placeholders);
        if (!varies || pairs.length === 0 || (round > 0 && !mayBeNoise) || round + 1 === MAX_ROUNDS)
            return { pairs: await (0,trace/* traceObjects */.Gn)(pairs, { base: jobs[0], head }, tracer), noisy };
    }
}
/** Returns the base's values, with the head's value at each path that the `ignore` setting covers. */
function copyIgnoredValues(base, head, ignore, path = []) {
    if (path.length > 0 && ignore.some((pattern) => (0,scopes_values/* coversPath */.O9)(pattern, path)))
        return head;
    if (![base, head].every((side) => side === undefined || (0,scopes_values/* isValueMap */.wj)(side)))
        return base;
    const entries = Object.keys({ ...base, ...head })
        .map((key) => [key, copyIgnoredValues((0,scopes_values/* getChildValue */.UH)(base, key), (0,scopes_values/* getChildValue */.UH)(head, key), ignore, [...path, key])])
        .filter(([, value]) => value !== undefined);
    const wasEmptied = entries.length === 0 && (base === undefined || (head === undefined && Object.keys(base ?? {}).length > 0));
    return wasEmptied && path.length > 0 ? undefined : Object.fromEntries(entries);
}

// EXTERNAL MODULE: ./build/spec/model/dimensions.js
var dimensions = __webpack_require__(35439);
// EXTERNAL MODULE: ./build/spec/model/expressions.js
var expressions = __webpack_require__(24191);
// EXTERNAL MODULE: ./build/spec/scopes/diagram.js
var diagram = __webpack_require__(98391);
// EXTERNAL MODULE: ./build/spec/scopes/layer-trees.js
var layer_trees = __webpack_require__(23595);
// EXTERNAL MODULE: ./build/spec/scopes/matrix.js
var matrix = __webpack_require__(36361);
// EXTERNAL MODULE: ./build/spec/scopes/winners.js
var winners = __webpack_require__(72190);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(12327);
;// CONCATENATED MODULE: ./build/modules/helm/render/coverage.js
// Chooses the scopes of a resource to render: one per equivalence class, or a sample if there are too many classes.










function computeCoverage(space, sides) {
    const layers = sides.flatMap(({ resource }) => resource.layers);
    const unread = space.union(layers.filter((layer) => layer.unread !== undefined).map((layer) => space.getLayerScopes(layer)));
    const determiningSets = (0,collections/* unique */.Am)(sides.flatMap((side) => [
        ...(0,winners/* resolveKnownLeaves */.Kv)(space, (0,layer_trees/* getLayerTrees */.rV)(side.spec, side.resource)).flatMap((leaf) => (0,equivalence_classes/* getDeterminingSets */.Ee)(space, leaf)),
        ...findReleaseDimensions(side).flatMap((name) => (space.dimensions.get(name) ?? []).map((value) => space.getScopesWith(name, value))),
    ]));
    const excludeUnread = (sets) => (0,collections/* unique */.Am)(sets.map((set) => subtract(space, set, unread))).filter((set) => set !== diagram/* NO_SCOPES */.qD);
    const layerSets = (0,collections/* unique */.Am)(layers.map((layer) => space.getLayerScopes(layer)));
    const classes = (0,util_limits/* tryWithinLimits */.dQ)(() => (0,equivalence_classes/* partitionScopes */.Mf)(space, [unread, ...determiningSets], util_limits/* LIMITS */.b1.sampledValueSets));
    return {
        classes: classes && excludeUnread(classes),
        criteria: excludeUnread([
            diagram/* ALL_SCOPES */.qk,
            ...layerSets,
            ...determiningSets,
            ...layerSets.map((set) => subtract(space, diagram/* ALL_SCOPES */.qk, set)),
        ]),
        unread,
    };
}
/** Adds a dimension for each parameter with options and no default, since a placeholder would not be a valid option. */
function addOptionDimensions({ regions, others }, sides) {
    const slots = sides.flatMap(({ spec, resource }) => (0,layer_trees/* getLayerTrees */.rV)(spec, resource).flatMap((root) => [...(0,layer_trees/* walkLayerLeaves */.jd)(root)].flatMap(([, leaf]) => leaf.slots)));
    const added = slots.flatMap(({ dimension, parameter, partial }) => {
        const options = parameter?.options && parameter.default === undefined && !partial && (0,matrix/* getEnumValues */.w5)(parameter);
        return options && options.length > 0 && !others.has(dimension) ? [[dimension, options]] : [];
    });
    return { regions, others: new Map([...others, ...added]) };
}
/** Extends a result from the samples where it holds (`hits`) to the largest criteria that contain no other sample. */
function generalizeSamples(space, criteria, hits, samples) {
    const misses = space.union(samples.filter((set) => !hits.includes(set)));
    const consistent = criteria
        .filter((criterion) => subtract(space, criterion, misses) === criterion)
        .sort((a, b) => space.count(b) - space.count(a));
    return hits.reduce((found, hit) => {
        const containsHit = (set) => subtract(space, hit, set) === diagram/* NO_SCOPES */.qD;
        return containsHit(found) ? found : space.or(found, consistent.find(containsHit) ?? hit);
    }, diagram/* NO_SCOPES */.qD);
}
function subtract(space, set, other) {
    space.resetBudget();
    return space.subtract(set, other);
}
function findReleaseDimensions({ resource }) {
    const segments = ['releaseName', 'namespace'].flatMap((name) => (0,expressions/* parseInterpolation */.yX)((0,nodes/* getFieldText */.wK)(resource.chart, name) ?? '')?.segments ?? []);
    return (0,expressions/* collectExpressions */.qo)(segments).flatMap((expression) => expression.kind === 'reference' ? (0,dimensions/* toDimension */.Gu)(expression) : []);
}

// EXTERNAL MODULE: ./build/spec/secrets/find.js
var find = __webpack_require__(57381);
// EXTERNAL MODULE: ./build/spec/secrets/mask.js
var mask = __webpack_require__(75978);
// EXTERNAL MODULE: ./build/spec/secrets/ranges.js
var secrets_ranges = __webpack_require__(39600);
;// CONCATENATED MODULE: ./build/modules/helm/render/decoys.js
// Replaces the secrets in a job's values with decoys. What Helm then prints differently was made from a secret.






/** Placeholders and template actions are no part of a secret, so they stay. */
const KEPT = /(standin\d+x|\{\{[^{}]*\}\})/;
/** Each character is replaced by the next one of its cycle, so that a number or a hexadecimal key remains one. */
const CYCLES = ['01234567891', 'abcdefa', 'ghijklmnopqrstuvwxyzg', 'ABCDEFA', 'GHIJKLMNOPQRSTUVWXYZG'].join('');
/**
 * Returns the jobs to try in turn, and none if the values hold no secret. The second keeps each secret's punctuation,
 * for a chart that parses or validates it.
 */
function buildDecoyJobs(job, inputs, secrets, placeholders) {
    const values = (0,render_job/* getEffectiveValues */.A0)(job);
    const { literals = [] } = (0,mask/* getMaskOptions */.l$)(...inputs.map(({ leaf }) => leaf));
    const disguise = (replaced) => {
        const disguiseValue = (value) => {
            if (typeof value === 'string')
                return disguiseText(value, replaced);
            if (typeof value === 'number')
                return placeholders.restore(value) === value ? Number(disguiseText(String(value), /\d/g)) : value;
            if (Array.isArray(value))
                return value.map(disguiseValue);
            return (0,scopes_values/* isValueMap */.wj)(value)
                ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, disguiseValue(child)]))
                : value;
        };
        return (0,find/* replaceSecrets */.Et)(values, [], [], { secrets, literals, depth: 0 }, (item, ranges) => ranges && typeof item === 'string'
            ? (0,secrets_ranges/* replaceRanges */.v9)(item, ranges, (part) => disguiseText(part, replaced))
            : disguiseValue(item));
    };
    const first = disguise(/./g);
    if ((0,scopes_values/* canonicalize */.dw)(first) === (0,scopes_values/* canonicalize */.dw)(values))
        return [];
    return (0,collections/* uniqueBy */.pD)([first, disguise(/[\p{L}\d]/gu)], scopes_values/* canonicalize */.dw).map((decoys) => ({
        ...job,
        values: applyChanges(job.values, values, decoys),
    }));
}
function disguiseText(text, replaced) {
    const decoded = /^[A-Za-z\d+/]{6,}={0,2}$/.test(text) && text.length % 4 === 0
        ? Buffer.from(text, 'base64').toString('latin1')
        : '';
    // The chart may decode the secret, and Helm refuses output that is not text.
    if (/^[\n -~]+$/.test(decoded))
        return Buffer.from(disguiseText(decoded, replaced)).toString('base64');
    const parts = text.split(KEPT);
    if (parts.length > 1 && !parts.some((part, index) => index % 2 === 0 && /[\p{L}\d]/u.test(part)))
        return text;
    const shift = (character) => CYCLES.includes(character) ? CYCLES.charAt(CYCLES.indexOf(character) + 1) : 'q';
    return parts.map((part, index) => (index % 2 === 0 ? part.replace(replaced, shift) : part)).join('');
}
/** Sets in `target` only what differs between `before` and `after`, and leaves the merging of the rest to Helm. */
function applyChanges(target, before, after) {
    if (!(0,scopes_values/* isValueMap */.wj)(before) || !(0,scopes_values/* isValueMap */.wj)(after))
        return after;
    const changed = Object.entries(after)
        .filter(([key, value]) => (0,scopes_values/* canonicalize */.dw)(value) !== (0,scopes_values/* canonicalize */.dw)((0,scopes_values/* getChildValue */.UH)(before, key)))
        .map(([key, value]) => [key, applyChanges((0,scopes_values/* getChildValue */.UH)(target, key), (0,scopes_values/* getChildValue */.UH)(before, key), value)]);
    return { ...((0,scopes_values/* isValueMap */.wj)(target) && target), ...Object.fromEntries(changed) };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/source/tree.js
var tree = __webpack_require__(43366);
// EXTERNAL MODULE: ./build/util/json.js
var json = __webpack_require__(94891);
;// CONCATENATED MODULE: ./build/modules/helm/render/helm-runner.js
// Runs the Helm binary. A chart is untrusted code, so Helm gets a temporary copy of its regular files, an almost empty
// environment, and limits on time and output.












const HELM_PATH_ADVICE = 'name it in `SCOPEDIFF_HELM` or the input `helm-path`';
/** Makes Go collect garbage less often, which is much of a short Helm run, until it nears the soft memory limit. */
const GO_GC_SETTINGS = { GOGC: '400', GOMEMLIMIT: '512MiB' };
const createUnavailableResult = (reason) => ({ kind: 'unavailable', reason });
/** Calls `use` with a runner. `helmPath` comes from the environment or the workflow, never from the repository. */
async function withHelm(helmPath, use) {
    const program = findExecutable(helmPath || 'helm');
    if (!program) {
        const reason = helmPath
            ? `${(0,words/* code */.aY)(helmPath)} is not a program. Install Helm 3.16 or later, and ${HELM_PATH_ADVICE}`
            : `Helm is not on the \`PATH\`. Install 3.16 or later (in a workflow, with \`azure/setup-helm\`), or ${HELM_PATH_ADVICE}`;
        return use({ render: async () => createUnavailableResult(reason) });
    }
    const tempDir = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'scopediff-helm-'));
    try {
        return await use(createRunner(program, tempDir));
    }
    finally {
        (0,external_node_fs_.rmSync)(tempDir, { recursive: true, force: true });
    }
}
function createRunner(program, tempDir) {
    const results = new Map();
    const folders = new Map();
    const documents = new Map();
    // A chart that timed out once would most likely do so for every scope.
    const timedOut = new Map();
    const limit = createLimiter((0,external_node_os_.availableParallelism)());
    const isHelm = (0,collections/* once */.Oo)(async () => /Version:"v\d/.test((await runProcess(program, ['version'], '', tempDir)).stdout));
    const render = async ({ chart, release, namespace, flags, values }) => {
        const digest = (0,chart_text/* getChartDigest */.n1)(chart);
        const timeout = timedOut.get(digest);
        if (timeout)
            return timeout;
        const folder = (0,collections/* cached */.PO)(folders, digest, () => writeChart(chart, (0,external_node_path_.join)(tempDir, digest.slice(0, 12))));
        if (!folder)
            return createUnavailableResult('the files of the chart could not be written to a temporary folder');
        // The schema is validated separately, since Helm's validation would follow a `$ref` to any URL or file.
        const options = ['--values=-', '--skip-schema-validation', '--skip-tests', `--namespace=${namespace}`, ...flags];
        const exit = await runProcess(program, ['template', ...options, '--', release, folder], (0,json/* stringify */.As)(values), tempDir);
        if (exit.error) {
            const failure = classifyFailure(exit);
            if (exit.error.killed)
                timedOut.set(digest, failure);
            return failure.kind === 'failed'
                ? { ...failure, message: failure.message.replaceAll(folder, chart.name) }
                : failure;
        }
        // Output without manifests may come from an empty chart, or from a program that is not Helm.
        if (!exit.stdout.includes('# Source: ') && !(await isHelm()))
            return createUnavailableResult(`the program is not Helm. Install it, and ${HELM_PATH_ADVICE}`);
        return { kind: 'rendered', documents: (0,render_documents/* splitDocuments */.ZF)(exit.stdout, documents) };
    };
    return { render: (job, round = 0) => (0,collections/* cached */.PO)(results, `${round} ${(0,render_job/* getJobKey */.bn)(job)}`, () => limit(() => render(job))) };
}
function classifyFailure({ error, stderr }) {
    if (error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
        return createUnavailableResult(`Helm's output is past the limit of ${(0,util_limits/* formatMegabytes */.VP)(util_limits/* LIMITS */.b1.renderBytes)}`);
    if (error?.killed)
        return createUnavailableResult(`Helm did not finish within the limit of ${util_limits/* LIMITS */.b1.renderSeconds} seconds`);
    if (typeof error?.code === 'string')
        return createUnavailableResult(`Helm could not be started (${error.code})`);
    const [, message] = /^Error: (.*)/ms.exec(stderr) ?? [];
    if (message?.startsWith('unknown flag'))
        return createUnavailableResult('this Helm is too old. Install 3.16 or later');
    if (error?.code === 1 && message)
        return { kind: 'failed', message };
    return createUnavailableResult(`Helm crashed, with ${error?.signal ? `the signal ${error.signal}` : `the status ${error?.code}`}`);
}
function runProcess(program, args, input, tempDir) {
    const missingPath = (0,external_node_path_.join)(tempDir, 'nothing');
    const homes = ['PLUGINS', 'CACHE_HOME', 'CONFIG_HOME', 'DATA_HOME'].map((name) => [`HELM_${name}`, missingPath]);
    const env = { ...Object.fromEntries(homes), HELM_NO_PLUGINS: '1', KUBECONFIG: missingPath, ...GO_GC_SETTINGS };
    const limits = {
        timeout: util_limits/* LIMITS */.b1.renderSeconds * 1000,
        maxBuffer: util_limits/* LIMITS */.b1.renderBytes,
        killSignal: 'SIGKILL',
    };
    return new Promise((done) => {
        try {
            const child = (0,external_node_child_process_.execFile)(program, args, { cwd: tempDir, env, ...limits }, (error, stdout, stderr) => done({ error, stdout, stderr }));
            // If Helm exits before reading its input, the exit status gives the reason.
            child.stdin?.on('error', () => { }).end(input);
        }
        catch (error) {
            done({ error: error, stdout: '', stderr: '' });
        }
    });
}
function writeChart({ files }, folder) {
    try {
        for (const [path, content] of files) {
            // `.helmignore` is already applied to a folder, and must not apply to the files of an archive.
            if (path === '.helmignore' || !(0,tree/* confinePath */.ey)(path))
                continue;
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(folder, path)), { recursive: true });
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, path), content);
        }
        return folder;
    }
    catch {
        return undefined;
    }
}
/** Relative entries of `PATH` are skipped, since they would resolve to folders of the repository. */
function findExecutable(name) {
    const folders = (process.env.PATH ?? '').split(external_node_path_.delimiter).filter(external_node_path_.isAbsolute);
    const paths = /[/\\]/.test(name) ? [(0,external_node_path_.resolve)(name)] : folders.map((folder) => (0,external_node_path_.join)(folder, name));
    return paths.flatMap((path) => (process.platform === 'win32' ? [`${path}.exe`, path] : path)).find(isExecutable);
}
function isExecutable(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** Returns a function that runs tasks in order, at most `concurrency` at a time. */
function createLimiter(concurrency) {
    const waiting = [];
    let free = concurrency;
    return async (task) => {
        if (free > 0)
            free--;
        else
            await new Promise((start) => waiting.push(start));
        try {
            return await task();
        }
        finally {
            const next = waiting.shift();
            if (next)
                next();
            else
                free++;
        }
    };
}

// EXTERNAL MODULE: ./build/modules/helm/render/masking.js
var masking = __webpack_require__(92432);
;// CONCATENATED MODULE: ./build/modules/helm/render/masking-policy.js








/** Returns the files of a chart and its subcharts in lower case, without the values, which hold the secrets. */
const getTemplateText = (0,collections/* memoize */.Bj)((chart) => (0,chart_chart/* flattenCharts */.cN)(chart)
    .flatMap(({ files }) => [...files].filter(([path]) => !/^(charts|crds)\/|^values[^/]*$|\.md$/.test(path)))
    .map(([, content]) => content.toString().toLowerCase())
    .join('\n'));
/** Decides from the values of both sides what to mask in their rendered objects. */
function buildMaskingPolicy(releases, isConfidential, placeholders, secrets) {
    const sides = (0,pairs/* listSides */.j)(releases).map(({ job, inputs }) => {
        const values = placeholders.restore((0,render_job/* getEffectiveValues */.A0)(job));
        const { everything, literals = [] } = (0,mask/* getMaskOptions */.l$)(...inputs.map(({ leaf }) => leaf));
        const remote = inputs.filter(({ leaf }) => leaf.layer.remote?.confidential).map(({ value }) => value);
        const masked = (0,mask/* maskValue */.QS)(values, [], secrets, { literals });
        return {
            masksAll: everything,
            getOrdinaryTexts: (0,collections/* once */.Oo)(() => [
                getTemplateText(job.chart),
                [job.release, job.namespace, ...(0,mask/* listScalars */.km)(masked)].join('\n').toLowerCase(),
            ]),
            texts: [...(0,mask/* listSecretTexts */.LG)(values, secrets, literals), ...remote.filter((value) => typeof value === 'string')],
            unmaskedInput: (0,scopes_values/* canonicalize */.dw)([(0,chart_text/* getChartDigest */.n1)(job.chart), job.release, job.namespace, job.flags, masked]),
        };
    });
    const [first, second] = sides;
    return {
        secrets: (0,masking/* extendSecrets */.U4)(secrets, sides.flatMap(({ texts }) => texts), (word) => sides.some(({ getOrdinaryTexts }) => getOrdinaryTexts().some((text) => text.includes(word.toLowerCase())))),
        masksAll: isConfidential || sides.some(({ masksAll }) => masksAll),
        masksChanges: first?.unmaskedInput === second?.unmaskedInput,
    };
}

// EXTERNAL MODULE: ./build/spec/model/parameters.js
var parameters = __webpack_require__(56226);
// EXTERNAL MODULE: ./build/spec/scopes/template.js
var scopes_template = __webpack_require__(29522);
;// CONCATENATED MODULE: ./build/modules/helm/render/placeholders.js





const WORD = /standin(\d+)x/gi;
const NUMBER = /(?<![\w.])\d+(?!\d|\.\d|[A-Za-z]{3})/g;
/** Small enough for a chart that loops over replicas, and unlikely to be computed from other values. */
const FIRST_NUMBER = 37;
const NUMERIC_SYSTEM_VALUE = /^\$sys\..*(\.(cores|memory|gpus|index|numNodes|numVolumes|size)|externalPorts\[.*)$/;
/** Replaces deploy-time expressions with unique words and numbers for Helm, and restores them in its output. */
class Placeholders {
    getSourceTexts;
    byExpression = new Map();
    labels = new Map();
    usedNumbers;
    /** `getSourceTexts` returns the chart and spec texts, whose numbers must not be used as placeholders. */
    constructor(getSourceTexts) {
        this.getSourceTexts = getSourceTexts;
    }
    /** Evaluates a value template. A placeholder's type follows its parameter, or else the chart's default. */
    fill(template, fill, chartDefault) {
        let hasPlaceholder = false;
        const fillSlot = (slot, typeHint) => {
            hasPlaceholder = true;
            const type = (!slot.partial && slot.parameter?.type) || typeof typeHint;
            if (type === 'boolean')
                return true;
            const isNumber = type === 'number' || (0,parameters/* isNumericType */.cD)(type) || NUMERIC_SYSTEM_VALUE.test(slot.expression);
            return this.allocate(slot.expression, isNumber, slot.parameter?.default);
        };
        const visit = (item, typeHint) => {
            if (item.kind === 'literal')
                return item.value;
            if (item.kind === 'list')
                return item.items.map((child) => visit(child));
            if (item.kind === 'map')
                return Object.fromEntries([...item.entries].map(([key, child]) => [key, visit(child)]));
            const [first] = item.parts;
            const isDocument = typeof first === 'object' && first.kind === 'slot' && first.parameter?.type === 'json';
            if (item.whole && isDocument && typeof typeHint === 'object' && typeHint !== null && fill(first) === undefined) {
                hasPlaceholder = true;
                return Array.isArray(typeHint) ? [] : {};
            }
            const values = item.parts.map((part) => {
                const { value, known } = (0,scopes_template/* evaluatePart */.j0)(part, (slot) => fill(slot) ?? fillSlot(slot, item.whole ? typeHint : undefined));
                hasPlaceholder ||= !known;
                return known ? value : this.allocate(this.restoreText(String(value)).replace(/\{\{ | \}\}/g, ''), false);
            });
            return item.whole ? values[0] : values.join('');
        };
        const value = visit(template, chartDefault);
        return { value, hasPlaceholder };
    }
    hasNumbers() {
        return this.usedNumbers !== undefined;
    }
    restore(value) {
        if (this.labels.size === 0)
            return value;
        if (typeof value === 'string')
            return this.restoreText(value);
        if (typeof value === 'number')
            return this.labels.get(String(value)) ?? value;
        if (Array.isArray(value))
            return value.map((item) => this.restore(item));
        if (!(0,scopes_values/* isValueMap */.wj)(value))
            return value;
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [this.restoreText(key), this.restore(item)]));
    }
    restoreText(text) {
        const decoded = /^[A-Za-z\d+/]{11,}=*$/.test(text) ? Buffer.from(text, 'base64').toString() : '';
        if (decoded.search(WORD) >= 0)
            return (0,expressions/* wrapInBraces */.km)(`$func.base64encode(${this.restoreText(decoded).replace(/^\{\{ ([^{}]*) \}\}$/, '$1')})`);
        const label = (found) => this.labels.get(found.toLowerCase()) ?? found;
        return (this.usedNumbers ? text.replace(NUMBER, label) : text).replace(WORD, label);
    }
    allocate(expression, isNumber, hiddenDefault) {
        return (0,collections/* cached */.PO)(this.byExpression, JSON.stringify([expression, isNumber, hiddenDefault]), () => {
            const placeholder = isNumber ? this.allocateNumber() : `standin${this.labels.size + 1}x`;
            // A password is never filled in, so only this label shows which objects its new default affects.
            const isNewDefault = hiddenDefault !== undefined && [...this.labels.values()].includes((0,expressions/* wrapInBraces */.km)(expression));
            this.labels.set(String(placeholder), (0,expressions/* wrapInBraces */.km)(expression) + (isNewDefault ? ' (new default)' : ''));
            return placeholder;
        });
    }
    allocateNumber() {
        this.usedNumbers ??= new Set(this.getSourceTexts().flatMap((text) => text.match(NUMBER) ?? []));
        let number = FIRST_NUMBER;
        while (this.usedNumbers.has(String(number)))
            number += 2;
        this.usedNumbers.add(String(number));
        return number;
    }
}

// EXTERNAL MODULE: ./build/modules/helm/chart/coalesce.js
var coalesce = __webpack_require__(9393);
// EXTERNAL MODULE: ./build/modules/helm/render/cluster.js
var render_cluster = __webpack_require__(14378);
// EXTERNAL MODULE: ./build/modules/helm/render/helm-error.js
var helm_error = __webpack_require__(47017);
;// CONCATENATED MODULE: ./build/modules/helm/render/diagnose.js
// A real deployment has real values and a cluster, while `helm template` has placeholders and none. This file finds out
// whether that difference may explain a render error.





/** Looks for a cause in the error's text, and then by rendering again without each possible cause. */
async function diagnoseRenderError(error, { job, inputs }, cluster, helm) {
    const { reason, context, isDeliberate } = error;
    if (isDeliberate && /kubeVersion/i.test(reason + context) && !cluster.kubeVersion)
        return { cause: 'kube-version' };
    if (/\blookup\b/.test(context))
        return { cause: 'lookup' };
    const { suspects, isFirm } = (0,helm_error/* findSuspectValues */.z)(error, inputs);
    if (/standin\d+x/i.test(reason) || (isFirm && suspects.some(({ hasPlaceholder }) => hasPlaceholder)))
        return { cause: 'placeholder' };
    const rerender = async (change) => {
        const result = await helm.render({ ...job, ...change });
        if (result.kind === 'unavailable')
            return normalizeReason(error);
        return result.kind === 'failed' ? normalizeReason((0,helm_error/* parseHelmError */.G)(result.message, job.chart)) : undefined;
    };
    const apis = (0,render_job/* findUnlistedApis */.JI)(job);
    if (apis.length > 0 &&
        (await rerender({ flags: [...job.flags, ...(0,render_cluster/* buildApiFlags */.QT)(apis)] })) !== normalizeReason(error)) {
        const mentioned = apis.filter((api) => context.includes(`"${api}"`));
        return { cause: 'apis', apis: mentioned.length > 0 ? mentioned : apis };
    }
    const withPlaceholder = inputs.filter(({ hasPlaceholder }) => hasPlaceholder);
    // Omitting a value that has no default may cause an earlier error, so a second attempt omits only those with one.
    const withDefault = withPlaceholder.filter(({ path }) => !/^(undefined|null|""|\[\]|\{\})$/.test((0,scopes_values/* canonicalize */.dw)((0,coalesce/* getValueAtPath */.A6)((0,coalesce/* getAllDefaults */.O_)(job.chart), path))));
    for (const omitted of [withPlaceholder, withDefault])
        if (omitted.length > 0 && (await rerender({ values: omitInputs(job.values, omitted) })) === undefined)
            return { cause: 'placeholder' };
    return undefined;
}
/** Removes line numbers. An invalid-YAML error has a line of the output, which shifts with whatever precedes it. */
function normalizeReason({ reason }) {
    return reason.replace(/\bline \d+/g, '');
}
function omitInputs(values, omitted) {
    const paths = new Set(omitted.map(({ path }) => JSON.stringify(path)));
    const visit = (map, parentPath) => Object.fromEntries(Object.entries(map).flatMap(([key, value]) => {
        const path = [...parentPath, key];
        return paths.has(JSON.stringify(path)) ? [] : [[key, (0,scopes_values/* isValueMap */.wj)(value) ? visit(value, path) : value]];
    }));
    return visit(values, []);
}

;// CONCATENATED MODULE: ./build/modules/helm/render/results.js
// Renders a release, and parses and diagnoses Helm's error if it fails.





async function renderRelease(release, tracer, cluster) {
    const result = await tracer.helm.render(release.job);
    if (result.kind !== 'failed')
        return result;
    const [, missingSubcharts] = /but missing in charts\/ directory: (.*)/.exec(result.message) ?? [];
    if (missingSubcharts)
        return { kind: 'unavailable', reason: `its subcharts are not packed with it. Run \`helm dependency build\` first` };
    const error = (0,helm_error/* parseHelmError */.G)(result.message, release.job.chart);
    return {
        kind: 'failed',
        error,
        inconclusive: await diagnoseRenderError(error, release, cluster, tracer.helm),
        secretRanges: await (0,trace/* traceError */.eE)(error, release.job, tracer),
    };
}
/** Returns the error, if any, that occurs only when the head is rendered as an upgrade. */
async function findUpgradeFailure(base, head, tracer, cluster) {
    const job = (0,render_job/* getJobKey */.bn)(base.job) === (0,render_job/* getJobKey */.bn)(head.job) ? undefined : (0,render_job/* toUpgradeJob */.V7)(head.job);
    if (!job || (await tracer.helm.render((0,render_job/* toUpgradeJob */.V7)(base.job) ?? base.job)).kind !== 'rendered')
        return undefined;
    const result = await renderRelease({ ...head, job }, tracer, cluster);
    if (result.kind !== 'failed')
        return undefined;
    // On an upgrade, charts commonly require passwords that `lookup` would find in a real cluster.
    const inconclusive = (0,chart_text/* getChartTexts */.$w)(job.chart).some((text) => /\blookup\b/.test(text))
        ? { cause: 'lookup' }
        : result.inconclusive;
    return { ...result, inconclusive };
}

;// CONCATENATED MODULE: ./build/modules/helm/render/render.js
// Renders each resource with Helm, once for each distinct set of values.



















function renderManifests(pairs, options) {
    const resources = pairs.filter(({ charts }) => charts?.head);
    return withHelm(options.helm, async (helm) => {
        const render = (pair) => renderResource(pair, helm, options).catch((error) => error instanceof util_limits/* LimitError */.oC ? error.message : Promise.reject(error));
        return new Map(await Promise.all(resources.map(async (pair) => [pair, await render(pair)])));
    });
}
async function renderResource(pair, sharedHelm, options) {
    const [baseChart, headChart] = [(0,chart_chart/* getLoadedChart */.QI)(pair.charts?.base), (0,chart_chart/* getLoadedChart */.QI)(pair.charts?.head)];
    if (!headChart)
        return 'the chart was not loaded';
    const head = pair.head;
    const base = baseChart && pair.base;
    const sides = (0,pairs/* listSides */.j)({ base, head });
    const inferred = (0,scopes/* buildFilteredMatrix */.F8)((0,pairs/* listSides */.j)(pair), options);
    const space = new scopes_space/* ScopeSpace */.D(options.pinsAll ? inferred : addOptionDimensions(inferred, sides));
    const placeholders = new Placeholders(() => [
        ...(0,pairs/* listSides */.j)({ base: baseChart, head: headChart }).flatMap(({ chart }) => (0,chart_text/* getChartTexts */.$w)(chart)),
        ...sides.flatMap(({ spec, resource }) => [...spec.files, ...resource.layers.flatMap(({ values }) => values?.source ?? [])].map(({ text }) => text)),
    ]);
    const plan = (scope, set) => ({
        set,
        base: base && (0,render_job/* buildRelease */.Az)(base, baseChart.chart, scope, placeholders, options.cluster),
        head: (0,render_job/* buildRelease */.Az)(head, headChart.chart, scope, placeholders, options.cluster),
    });
    const { planned, sampled, expandScopes } = planCases(space, sides, plan);
    const runs = new Set();
    const helm = {
        render: (job, round = 0) => {
            runs.add(`${round} ${(0,render_job/* getJobKey */.bn)(job)}`);
            return sharedHelm.render(job, round);
        },
    };
    options.onProgress?.(`Rendering ${head.resource.name} with ${(0,words/* plural */.LS)(listJobKeys(planned).length, 'set')} of values`);
    const getSecrets = (0,collections/* once */.Oo)(() => (0,known/* collectSecrets */.qb)((0,collections/* unique */.Am)(sides.map(({ spec }) => spec)), options.mask ?? []));
    const createTracer = (...releases) => ({
        helm,
        placeholders,
        getDecoyJobs: (job) => buildDecoyJobs(job, releases.flatMap(({ inputs }) => inputs), getSecrets(), placeholders),
    });
    const results = new Map();
    const renderSide = async (release) => ({
        ...release,
        result: await (0,collections/* cached */.PO)(results, (0,render_job/* getJobKey */.bn)(release.job), () => renderRelease(release, createTracer(release), options.cluster)),
    });
    const compared = new Map();
    const renderCase = async (plannedCase) => {
        const [before, after] = await Promise.all([
            plannedCase.base && renderSide(plannedCase.base),
            renderSide(plannedCase.head),
        ]);
        const tracer = createTracer(...(0,pairs/* listSides */.j)(plannedCase));
        const compare = () => compareInstallAndUpgrade(before?.job, after.job, tracer, options.ignore);
        const isComparable = options.compares && (base !== undefined || !pair.base);
        const difference = isComparable ? await (0,collections/* cached */.PO)(compared, listJobKeys([plannedCase]).join(), compare) : undefined;
        return {
            set: plannedCase.set,
            base: before,
            head: after,
            getEditedInputs: (0,collections/* once */.Oo)(() => (before ? findEditedInputs(before.inputs, after.inputs) : [])),
            objects: difference?.pairs,
            caveats: difference,
            upgradeFailure: difference && before && (await findUpgradeFailure(before, after, tracer, options.cluster)),
            getMaskingPolicy: (0,collections/* memoize */.Bj)((secrets) => buildMaskingPolicy(plannedCase, [baseChart, headChart].some((chart) => chart?.confidential), placeholders, secrets)),
        };
    };
    const cases = await Promise.all(planned.map(renderCase));
    const getDeployedScopes = (side) => side && (0,equivalence_classes/* getMatrixScopes */.T0)(space, (0,scopes/* buildFilteredMatrix */.F8)([side], options));
    return {
        space,
        cases,
        placeholders,
        cluster: options.cluster,
        renders: runs.size,
        sampled,
        expandScopes,
        deployed: { base: getDeployedScopes(base), head: getDeployedScopes(head) },
    };
}
/** Plans one case per equivalence class of scopes or, past the limit, a sample that covers each layer. */
function planCases(space, sides, plan) {
    const { classes, criteria, unread } = computeCoverage(space, sides);
    const pickScope = (set) => (0,equivalence_classes/* pickTypicalScope */.Km)(space, set, sides.at(-1).resource);
    const all = classes?.map((set) => plan(pickScope(set), set));
    const countJobs = (planned, side) => (0,collections/* unique */.Am)(planned.flatMap((plannedCase) => (plannedCase[side] ? (0,render_job/* getJobKey */.bn)(plannedCase[side].job) : []))).length;
    const planSample = () => (0,collections/* uniqueBy */.pD)(criteria.map(pickScope), (scope) => space.singleton(scope))
        .slice(0, util_limits/* LIMITS */.b1.sampledValueSets)
        .map((scope) => plan(scope, space.singleton(scope)));
    const isWithinLimit = all && Math.max(countJobs(all, 'base'), countJobs(all, 'head')) <= util_limits/* LIMITS */.b1.valueSets;
    const sample = isWithinLimit ? [] : planSample();
    // The sample may need as many renders as all classes do, for example with one layer per region.
    if (all && (isWithinLimit || listJobKeys(all).length <= listJobKeys(sample).length))
        return { planned: all, sampled: false, expandScopes: (sets) => space.union(sets) };
    const sets = sample.map(({ set }) => set);
    const expandScopes = (hits) => space.subtract(generalizeSamples(space, criteria, hits, sets), unread);
    return { planned: sample, sampled: true, expandScopes };
}
function listJobKeys(planned) {
    return (0,collections/* unique */.Am)(planned.flatMap(({ base, head }) => (0,pairs/* listSides */.j)({ base, head }).map(({ job }) => (0,render_job/* getJobKey */.bn)(job))));
}
function findEditedInputs(before, after) {
    const toKey = ({ path, value }) => (0,scopes_values/* canonicalize */.dw)([path, value]);
    const baseKeys = new Set(before.map(toKey));
    return after.filter((input) => !baseKeys.has(toKey(input)));
}


/***/ }),

/***/ 82453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gn: () => (/* binding */ traceObjects),
/* harmony export */   VU: () => (/* binding */ replaceTraces),
/* harmony export */   eE: () => (/* binding */ traceError)
/* harmony export */ });
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96042);
/* harmony import */ var _spec_secrets_ranges_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39600);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15536);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40258);
/* harmony import */ var _helm_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47017);
// Finds what a chart makes of secrets, in any encoding, by comparing its output with that for decoys.





const TOKEN = /\(generated\)|\{\{ [^{}]* \}\}|[\p{L}\d]+|./gsu;
/** The most pairs of tokens that are compared to align one line. Past that, all between its equal ends is secret. */
const MAX_ALIGNMENT_SIZE = 250_000;
/** Adds to each pair the parts of its objects that were made from a secret. */
async function traceObjects(pairs, jobs, tracer) {
    const traced = pairs.map((pair) => ({ ...pair, traces: new Map() }));
    const traceSide = async (side) => {
        const [job, objects] = [jobs[side], pairs.flatMap((pair) => pair[side] ?? [])];
        const decoys = job && objects.length > 0 ? await findDecoyObjects(job, objects, tracer) : undefined;
        for (const { [side]: object, traces } of traced) {
            const decoy = object && decoys?.get(object);
            if (decoy)
                compareValues(object.body, decoy.body, '', traces);
        }
    };
    await Promise.all([traceSide('base'), traceSide('head')]);
    return traced;
}
/** Returns the ranges of an error's reason that were made from a secret. */
async function traceError(error, job, tracer) {
    for (const decoyJob of tracer.getDecoyJobs(job)) {
        const result = await tracer.helm.render(decoyJob);
        const decoy = result.kind === 'failed' ? (0,_helm_error_js__WEBPACK_IMPORTED_MODULE_1__/* .parseHelmError */ .G)(result.message, job.chart) : undefined;
        if (decoy && decoy.template === error.template)
            return findDifferences(error.reason, decoy.reason);
    }
    return [];
}
/** Replaces the traced parts of the value at a key of an object. */
function replaceTraces(value, path, traces, replace) {
    if (traces.size === 0)
        return value;
    if (Array.isArray(value))
        return value.map((item, index) => replaceTraces(item, `${path}/${index}`, traces, replace));
    if ((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isValueMap */ .wj)(value))
        return Object.fromEntries(Object.entries(value).map(([key, child]) => [
            replaceTraces(key, `${path}:`, traces, replace),
            replaceTraces(child, `${path}/${key}`, traces, replace),
        ]));
    const ranges = traces.get(`${path}=${value}`);
    return ranges ? (0,_spec_secrets_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceRanges */ .v9)(String(value), ranges, replace) : value;
}
/** Finds the counterpart of each object in the output for decoys. */
async function findDecoyObjects(job, objects, { helm, placeholders, getDecoyJobs }) {
    const sources = new Set(objects.map(({ source }) => source));
    const namespace = placeholders.restoreText(job.namespace);
    const parse = (documents) => documents
        .filter(({ source }) => sources.has(source))
        .flatMap((document) => (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .parseObjectBodies */ .Nt)(document).map((body) => (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .toKubeObject */ .uP)(placeholders.restore((0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .toComparableBody */ .A1)(body)), document.source, namespace)));
    for (const decoyJob of getDecoyJobs(job)) {
        const [real, decoy] = await Promise.all([helm.render(job), helm.render(decoyJob)]);
        if (real.kind !== 'rendered' || decoy.kind !== 'rendered')
            continue;
        const [realIds, decoys] = [new Set(parse(real.documents).map(({ id }) => id)), parse(decoy.documents)];
        const byId = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(decoys, ({ id }) => id);
        // An object whose name is generated, or made from a secret, is matched by its template and its order.
        const renamed = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(decoys.filter(({ id }) => !realIds.has(id)), ({ source, kind }) => source + kind);
        return new Map(objects.map((object) => [
            object,
            byId.get(object.id)?.shift() ?? renamed.get(object.source + object.kind)?.shift(),
        ]));
    }
    return undefined;
}
function compareValues(real, decoy, path, traces) {
    if (Array.isArray(real)) {
        const items = Array.isArray(decoy) ? decoy : [];
        if (isPermutation(real.map(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalize */ .dw), items.map(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalize */ .dw)))
            return;
        const shared = new Set(items.length === real.length ? [] : items.map(_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalize */ .dw));
        for (const [index, item] of real.entries())
            if (!shared.has((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalize */ .dw)(item)))
                compareValues(item, items[index], `${path}/${index}`, traces);
    }
    else if ((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isValueMap */ .wj)(real)) {
        const renamed = Object.keys((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isValueMap */ .wj)(decoy) ? decoy : {}).filter((key) => !Object.hasOwn(real, key));
        for (const [key, child] of Object.entries(real)) {
            const decoyKey = (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .getChildValue */ .UH)(decoy, key) === undefined ? (renamed.shift() ?? key) : key;
            compareValues(key, decoyKey, `${path}:`, traces);
            compareValues(child, (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_2__/* .getChildValue */ .UH)(decoy, decoyKey), `${path}/${key}`, traces);
        }
    }
    else if (real !== decoy && real !== null && typeof real !== 'boolean') {
        // Both sides share an entry for an equal value, so that it is masked alike and does not show as a change.
        const key = `${path}=${real}`;
        const ranges = findDifferences(String(real), typeof decoy === 'object' ? '' : String(decoy ?? ''));
        if (ranges.length > 0)
            traces.set(key, (0,_spec_secrets_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeRanges */ .$Z)([...(traces.get(key) ?? []), ...ranges]));
    }
}
/** Returns the ranges of a text that the decoy's text does not have. */
function findDifferences(text, decoy) {
    // The order of a map's keys differs from one render to the next.
    if (isPermutation(text.match(TOKEN) ?? [], decoy.match(TOKEN) ?? []))
        return [];
    const [lines, decoyLines] = [text.split('\n'), decoy.split('\n')];
    const shared = new Set(lines.length === decoyLines.length ? [] : decoyLines);
    const found = [];
    let offset = 0;
    for (const [index, line] of lines.entries()) {
        if (line !== decoyLines[index] && !shared.has(line)) {
            const tokens = line.match(TOKEN) ?? [];
            const common = alignTokens(tokens, decoyLines[index]?.match(TOKEN) ?? []);
            let start = offset;
            for (const [position, token] of tokens.entries()) {
                if (!common.has(position) && token !== '(generated)')
                    found.push([start, start + token.length]);
                start += token.length;
            }
        }
        offset += line.length + 1;
    }
    // A lone character between two differences is equal only by chance.
    const isChance = (gap) => !/\s|[\p{L}\d]{2}/u.test(gap);
    return (0,_spec_secrets_ranges_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeRanges */ .$Z)(found.map(([start, end], index) => {
        const next = found[index + 1]?.[0] ?? end;
        return [start, isChance(text.slice(end, next)) ? next : end];
    }));
}
/** Returns the positions in `a` of a longest common subsequence of two lists. */
function alignTokens(a, b) {
    const common = new Set();
    let [start, endA, endB] = [0, a.length, b.length];
    while (start < endA && a[start] === b[start])
        common.add(start++);
    while (start < endA && start < endB && a[endA - 1] === b[endB - 1]) {
        common.add(--endA);
        endB--;
    }
    const width = endB - start + 1;
    if ((endA - start) * width > MAX_ALIGNMENT_SIZE)
        return common;
    const lengths = new Uint16Array((endA - start + 1) * width);
    const getLength = (i, j) => lengths[(i - start) * width + j - start];
    for (let i = endA - 1; i >= start; i--) {
        for (let j = endB - 1; j >= start; j--)
            lengths[(i - start) * width + j - start] =
                a[i] === b[j] ? getLength(i + 1, j + 1) + 1 : Math.max(getLength(i + 1, j), getLength(i, j + 1));
    }
    for (let [i, j] = [start, start]; i < endA && j < endB;) {
        if (a[i] === b[j]) {
            common.add(i++);
            j++;
        }
        else if (getLength(i + 1, j) >= getLength(i, j + 1))
            i++;
        else
            j++;
    }
    return common;
}
function isPermutation(a, b) {
    return a.length === b.length && a.toSorted().join('\0') === b.toSorted().join('\0');
}


/***/ }),

/***/ 68371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ getDeterminingSets),
/* harmony export */   Km: () => (/* binding */ pickTypicalScope),
/* harmony export */   Mf: () => (/* binding */ partitionScopes),
/* harmony export */   T0: () => (/* binding */ getMatrixScopes)
/* harmony export */ });
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15536);
/* harmony import */ var _model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35439);
/* harmony import */ var _diagram_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98391);
/* harmony import */ var _matrix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36361);
// Partitions scopes into equivalence classes, so that expensive work runs once per class.




/** Returns the largest sets on which every diagram is constant, or undefined if there are more than `limit`. */
function partitionScopes(space, diagrams, limit) {
    let joint = (0,_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .terminalNode */ .$H)(0);
    for (const diagram of new Set(diagrams)) {
        const ids = new Map();
        space.resetBudget();
        joint = space.apply(joint, diagram, (a, b) => (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(ids, `${a},${b}`, () => ids.size));
        if (ids.size > limit)
            return undefined;
    }
    return space.getTerminalValues(joint).map((id) => {
        space.resetBudget();
        return space.where(joint, (value) => value === id);
    });
}
/** Returns the sets that determine a leaf's value: where it wins, and that set split by each dimension it uses. */
function getDeterminingSets(space, { leaf, set }) {
    space.resetBudget();
    const filled = leaf.slots.flatMap(({ dimension }) => (space.dimensions.get(dimension) ?? []).map((value) => space.and(set, space.getScopesWith(dimension, value))));
    return [set, ...filled];
}
/** Picks the scope of a set that is closest to a deployment with default parameters. */
function pickTypicalScope(space, set, resource) {
    space.resetBudget();
    const narrowed = space.variables.reduce((rest, dimension) => {
        const withDefault = space.and(rest, space.getScopesWith(dimension, (0,_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .getDefaultScopeValue */ .X5)((0,_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .getDimensionParameter */ .iU)(resource, dimension)) ?? _model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs));
        return withDefault === _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SCOPES */ .qD ? rest : withDefault;
    }, set);
    return space.pickScope(narrowed);
}
/** Returns the scopes of `space` that are also in a smaller matrix, such as that of the base or the head alone. */
function getMatrixScopes(space, { regions, others }) {
    const anyOf = (dimension, values) => values.includes(_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs) ? _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_SCOPES */ .qk : space.union(values.map((value) => space.getScopesWith(dimension, value)));
    const places = space.union([...regions].map(([cloud, names]) => space.and(space.getScopesWith(_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOUD */ .OZ, cloud), anyOf(_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .REGION */ .Zg, names))));
    return [...others].reduce((set, [name, values]) => space.and(anyOf(name, values), set), places === _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SCOPES */ .qD ? _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_SCOPES */ .qk : places);
}


/***/ })

};
