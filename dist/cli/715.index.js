"use strict";
exports.id = 715;
exports.ids = [715];
exports.modules = {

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

/***/ 1659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   Hs: () => (/* binding */ minorOf),
/* harmony export */   Md: () => (/* binding */ removedIn),
/* harmony export */   NU: () => (/* binding */ mayBeRemoved),
/* harmony export */   _X: () => (/* binding */ apiFlags),
/* harmony export */   o9: () => (/* binding */ clusterFlags)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7027);
// The cluster that Helm is told of, since it cannot ask one.


/** Pinned, since Helm's own default follows its binary. */
const DEFAULT_VERSION = '1.34';
/** Helm knows no kinds without a cluster, so a chart that asks for one of these would fall back on a removed API. */
const USUAL_KINDS = [
    'apps/v1/Deployment',
    'autoscaling/v2/HorizontalPodAutoscaler',
    'batch/v1/CronJob',
    'networking.k8s.io/v1/Ingress',
    'policy/v1/PodDisruptionBudget',
];
/** The first release that has all of those. */
const USUAL_SINCE = 23;
const BUILT_IN = /^(apps|autoscaling|batch|policy|(admissionregistration|apiextensions|apiregistration|coordination|discovery|networking|node|rbac\.authorization|scheduling|storage)\.k8s\.io)\/v\d(\/\w+)?$/;
/** For each release, the API versions that it removed: of some kinds, or else of all. */
const REMOVED = [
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
function versionOf({ kubeVersion = DEFAULT_VERSION }) {
    return kubeVersion.replace(/^v/, '');
}
function minorOf(cluster) {
    return Number(versionOf(cluster).split('.')[1]);
}
function clusterFlags(cluster, chart) {
    const builtIn = [...USUAL_KINDS, ...(0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .apisAskedBy */ .FI)(chart).filter((api) => BUILT_IN.test(api))];
    const apis = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...cluster.apiVersions, ...(minorOf(cluster) >= USUAL_SINCE ? builtIn : [])]);
    return [`--kube-version=${versionOf(cluster).replace(/^\d+\.\d+$/, '$&.0')}`, ...apiFlags(apis)];
}
function apiFlags(apis) {
    return apis.map((api) => `--api-versions=${api}`);
}
/** The minor version of the release of Kubernetes that removed an API, if one has. */
function removedIn(apiVersion, kind) {
    const lists = (names, name) => names?.split(' ').includes(name) ?? true;
    return REMOVED.find(([, apiVersions, kinds]) => lists(apiVersions, apiVersion) && lists(kinds, kind))?.[0];
}
function mayBeRemoved(text) {
    return /^[ -]*["']?apiVersion["']?: *["']?[\w.]+\/v\dbeta/m.test(text);
}


/***/ }),

/***/ 2691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ bodiesOf),
/* harmony export */   U2: () => (/* binding */ isInCrds),
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   ZF: () => (/* binding */ splitDocuments),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   mm: () => (/* binding */ CRD),
/* harmony export */   yw: () => (/* binding */ hasKeepPolicy)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
/* harmony import */ var _chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8244);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5505);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5859);
/* harmony import */ var _secrets_embedded_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3066);
/* harmony import */ var _yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1554);
/* harmony import */ var _yaml_places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5152);
// Helm's output as documents, which are parsed only when they differ, and as Kubernetes objects.







const CRD = 'CustomResourceDefinition';
function splitDocuments(output, known) {
    let source = '';
    return output.split(/^---[ \t\r]*$/m).flatMap((part) => {
        // A file of CRDs is named once, above its first document.
        source = /^\s*# Source: (.*)/.exec(part)?.[1] ?? source;
        const text = `${part.trim()}\n`;
        return /^[ \t]*[^#\s]/m.test(text)
            ? (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .cached */ .PO)(known, source + text, () => ({ text: part.replace(/^\n/, ''), source }))
            : [];
    });
}
/** The objects of a document as Helm printed them. */
const bodiesOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)(({ text, source }) => {
    const { root } = (0,_yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)((0,_yaml_places_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOfText */ .A_)(source, text));
    // Helm does not read what is in `crds/`, so it may be anything. It still counts when it changes.
    const body = root ? (0,_secrets_embedded_js__WEBPACK_IMPORTED_MODULE_2__/* .dataOf */ .qu)(root) : { kind: 'unreadable file', metadata: { name: source }, content: digest(text) };
    const items = /List$/.test(String((0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(body, 'kind'))) ? (0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(body, 'items') : undefined;
    return (Array.isArray(items) ? items : [body]).filter(_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isValueMap */ .wj);
});
function objectOf(body, source, releaseNamespace) {
    const text = (...path) => String((0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(body, path) ?? '');
    const [apiVersion, kind] = [text('apiVersion'), text('kind')];
    const name = text('metadata', 'name') || text('metadata', 'generateName');
    const namespace = text('metadata', 'namespace') || releaseNamespace;
    return {
        id: [apiVersion.split('/').slice(0, -1), kind, namespace, name].join('\n'),
        apiVersion,
        kind,
        name,
        namespace: namespace === releaseNamespace ? undefined : namespace,
        source,
        isUpgraded: !text('metadata', 'annotations', 'helm.sh/hook') && !isInCrds(source),
        body,
    };
}
function isInCrds(source) {
    return /^[^/]+\/(charts\/[^/]+\/)*crds\//.test(source);
}
/** Helm reads this from the live object, so only the base's counts. */
function hasKeepPolicy({ body }) {
    return (0,_chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(body, ['metadata', 'annotations', 'helm.sh/resource-policy']) === 'keep';
}
/** The form in which an object is compared: a Secret's data decoded, and binary data and a CRD's schemas summed up. */
const comparable = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((body) => {
    const { data, binaryData, spec } = body;
    if (body.kind === 'Secret' && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isValueMap */ .wj)(data)) {
        const decode = (value) => typeof value === 'string' && /^[A-Za-z\d+/\s]*=*\s*$/.test(value) && value.replace(/\s/g, '').length % 4 === 0
            ? Buffer.from(value, 'base64').toString('latin1')
            : value;
        return { ...body, data: Object.fromEntries(Object.entries(data).map(([key, value]) => [key, decode(value)])) };
    }
    if (body.kind === 'ConfigMap' && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isValueMap */ .wj)(binaryData)) {
        const entries = Object.entries(binaryData).map(([key, value]) => [key, digest(String(value))]);
        return { ...body, binaryData: Object.fromEntries(entries) };
    }
    if (body.kind !== CRD || !(0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isValueMap */ .wj)(spec))
        return body;
    const summed = (part) => {
        if (Array.isArray(part))
            return part.map(summed);
        if (!(0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .isValueMap */ .wj)(part))
            return part;
        const isBulky = (key) => /^(schema|validation|additionalPrinterColumns)$/.test(key);
        return Object.fromEntries(Object.entries(part).map(([key, child]) => [key, isBulky(key) ? digest((0,_render_values_js__WEBPACK_IMPORTED_MODULE_6__/* .fingerprint */ .Rj)(child)) : summed(child)]));
    };
    return { ...body, spec: summed(spec) };
});
function digest(text) {
    return `(digest ${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 8)})`;
}


/***/ }),

/***/ 3433:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   c: () => (/* binding */ maskObject),
/* harmony export */   j8: () => (/* binding */ withTexts),
/* harmony export */   nl: () => (/* binding */ maskReason)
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
/** A shorter secret is hidden only as a word of its own. */
const SHORTEST_INSIDE_WORD = 6;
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
        base32(text),
        asGoFloat(text),
        text.toUpperCase(),
        text.toLowerCase(),
        JSON.stringify(text).slice(1, -1),
        new URLSearchParams({ text }).toString().slice('text='.length),
        ...['sha1', 'sha256'].map((hash) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hash).update(text).digest('hex')),
    ]));
    const within = (text) => [
        ...secrets.within(text),
        ...forms.flatMap((form) => (form.length >= SHORTEST_INSIDE_WORD ? (0,_secrets_stretches_js__WEBPACK_IMPORTED_MODULE_8__/* .occurrences */ .T5)(text, form) : wordsAt(text, form))),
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
/** Helm quotes the piece of a value at which it stumbles, so each word of a secret is hidden, unless the chart has it too. */
function maskReason(reason, { job, given }, secrets) {
    const hidden = [];
    for (const { path, value } of given)
        (0,_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskValue */ .QS)(value, path, secrets, { placeholder: (text) => String(hidden.push(text)) });
    const isSecret = (word) => hidden.some((text) => text.includes(word)) && !(0,_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(job.chart).some((text) => text.includes(word));
    return String((0,_secrets_mask_js__WEBPACK_IMPORTED_MODULE_4__/* .maskValue */ .QS)(reason, [], secrets)).replace(/\(masked\)|[\p{L}\d]{3,}/gu, (word) => isSecret(word) ? _secrets_find_js__WEBPACK_IMPORTED_MODULE_1__/* .MASKED */ .uA : word);
}
/** As Go prints a number that came through YAML. */
function asGoFloat(text) {
    return /^\d{7,20}$/.test(text)
        ? Number(text)
            .toExponential()
            .replace(/\+(\d)$/, '+0$1')
        : text;
}
function base32(text) {
    const bits = [...Buffer.from(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('');
    return bits.replace(/.{1,5}/g, (five) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.charAt(Number.parseInt(five.padEnd(5, '0'), 2)));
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

/***/ 8219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   Js: () => (/* binding */ isNoisy),
/* harmony export */   vM: () => (/* binding */ steady)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5859);
// What differs between renders of one side is noise: passwords, certificates, times, and the order of a map's keys.


const GENERATED = '(generated)';
/** A PEM block is one line, since the number of its own lines varies. */
const LINE = /-----BEGIN [^-]*-----[^-]*-----END [^\n]*\n?|[^\n]+\n?|\n/g;
const TOKEN = /[A-Za-z\d+/_]+(?:=+(?![A-Za-z\d]))?|./gs;
/** One value for each side, from several renders of it, such that noise is no difference. */
function settle(bases, heads) {
    const prints = new Set(bases.map(_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj));
    if (heads.some((one) => prints.has((0,_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(one)))) {
        const same = steady([...heads, ...bases]);
        return { base: same, head: same, isDoubtful: false };
    }
    const all = [...bases, ...heads];
    if (all.every(_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isValueMap */ .wj)) {
        const keys = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(all.toReversed().flatMap(Object.keys));
        const below = keys.map((key) => settle(...[bases, heads].map((side) => side.map((one) => (0,_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(one, key)))));
        const mapOf = (side) => Object.fromEntries(below.flatMap((one, index) => (one[side] === undefined ? [] : [[keys[index], one[side]]])));
        return { base: mapOf('base'), head: mapOf('head'), isDoubtful: below.some(({ isDoubtful }) => isDoubtful) };
    }
    const [base, head] = [steady(bases), steady(heads)];
    if (isSameLength(all) && !isReordered(all) && !isReordered(bases) && !isReordered(heads)) {
        const below = all[0].map((_, index) => settle(...[bases, heads].map((side) => side.map((one) => one[index]))));
        const listOf = (side) => below.map((one) => one[side]);
        return { base: listOf('base'), head: listOf('head'), isDoubtful: below.some(({ isDoubtful }) => isDoubtful) };
    }
    if (typeof base !== 'string' || typeof head !== 'string')
        return { base, head, isDoubtful: isReordered([base, head]) };
    const [old, current] = [base, head].map(linesOf);
    const noisy = current.filter((line) => line.includes(GENERATED));
    // A time is noisy in its seconds on one side, and in its minutes too on the other.
    const twinOf = (line) => (line.includes(GENERATED) &&
        !noisy.includes(line) &&
        noisy.find((other) => fits(line, other) || fits(other, line))) ||
        line;
    const settled = old.map(twinOf).join('');
    const isDoubtful = settled !== head && (isReordered([base, head]) || fits(base, head) || fits(head, base));
    return { base: settled, head, isDoubtful };
}
function isNoisy(settled) {
    return (0,_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(settled).includes(GENERATED);
}
/** What some renders of a value have in common. */
function steady(variants) {
    const [first] = variants;
    if ((0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(variants.map(_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)).length <= 1)
        return first;
    if (variants.includes(undefined))
        return undefined;
    if (variants.every(_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isValueMap */ .wj)) {
        const entries = Object.keys(first).map((key) => [
            key,
            steady(variants.map((one) => (0,_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(one, key))),
        ]);
        return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
    if (isSameLength(variants)) {
        if (isReordered(variants))
            return first.toSorted((a, b) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .byText */ .z4)((0,_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(a), (0,_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(b)));
        return first.map((_, index) => steady(variants.map((one) => one[index])));
    }
    return variants.every((one) => typeof one === 'string') ? steadyText(variants) : GENERATED;
}
function steadyText(texts) {
    return common(texts.map(linesOf), (lines) => lines.some((line) => line.includes('-----BEGIN'))
        ? `${GENERATED}\n`
        : common(lines.map((line) => line.match(TOKEN) ?? []), () => GENERATED));
}
/** The parts that some lists share, with those at which they differ passed through `merge`. */
function common(lists, merge) {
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
function linesOf(text) {
    return text.match(LINE) ?? [];
}
function isSameLength(variants) {
    return variants.every((one) => Array.isArray(one) && one.length === variants[0].length);
}
/** Whether lists or texts differ, and only in their order. */
function isReordered(variants) {
    const partsOf = (one) => typeof one === 'string' ? (one.match(TOKEN) ?? []) : Array.isArray(one) ? one.map(_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj) : [(0,_render_values_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(one)];
    const orders = variants.map(partsOf);
    const distinct = (lists) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(lists.map((parts) => parts.join('\0'))).length;
    return distinct(orders) > 1 && distinct(orders.map((parts) => parts.toSorted())) === 1;
}
/** Whether a text is one that a pattern's noise could have given. */
function fits(pattern, text) {
    const [first = '', ...rest] = pattern.split(GENERATED);
    const last = rest.pop();
    if (last === undefined || !text.startsWith(first) || !text.endsWith(last))
        return false;
    let at = first.length;
    return rest.every((part) => {
        const found = text.indexOf(part, at);
        at = found + part.length;
        return found >= 0;
    });
}


/***/ }),

/***/ 7027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   FI: () => (/* binding */ apisAskedBy),
/* harmony export */   M_: () => (/* binding */ mayVary),
/* harmony export */   QT: () => (/* binding */ chartMayVary),
/* harmony export */   ej: () => (/* binding */ tellsUpgrades),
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
const tellsUpgrades = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => textsOf(chart).some((text) => /\.Is(Upgrade|Install)\b/.test(text)));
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
;