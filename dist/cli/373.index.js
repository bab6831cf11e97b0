"use strict";
exports.id = 373;
exports.ids = [373];
exports.modules = {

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
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   ZF: () => (/* binding */ splitDocuments),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   mm: () => (/* binding */ CRD)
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
        isUpgraded: !text('metadata', 'annotations', 'helm.sh/hook') && !/^[^/]+\/(charts\/[^/]+\/)*crds\//.test(source),
        body,
    };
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

/***/ 417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ suspectsOf),
/* harmony export */   n: () => (/* binding */ readRefusal)
/* harmony export */ });
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5859);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7027);
// Reads what Helm says when it will not render, for the reason and for the values that it is about.


const LOCATION = /([\w.-]+\/(?:[\w.-]+\/)*templates\/[^\s:)"]+)(?::(\d+))?/g;
const LEAD = /^.*\bat <(.*?)>: |^\w+ error at \(.*?\): |^YAML parse error on \S+ (error converting YAML to JSON: yaml: )?/;
const GUARD = /^\s*\{\{-?\s*(if|else|with|range|\$\w+ :?=)/;
const SHORTEST_QUOTE = 12;
const FARTHEST_GUARD = 6;
function readRefusal(message, chart) {
    const flat = message
        .replace(/\s*Use --debug flag.*/s, '')
        .replace(/\s+/g, ' ')
        .trim();
    const [lead = '', action = '', isYaml] = LEAD.exec(flat) ?? [];
    const said = flat.slice(lead.length);
    const [template, file = '', line] = [...lead.replace(/executing ".*?"/g, '').matchAll(LOCATION)].at(-1) ?? [];
    const { text = '', prefix } = (0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .templateAt */ .oA)(chart, file);
    // Helm places a `fail` at the outermost `include`, so its own line is found by its words.
    const context = (lead.startsWith('execution') && raiserOf(said, [text, ...(0,_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .textsOf */ .CB)(chart)])) ||
        (line ? guarded(text, Number(line) - 1) : '');
    return {
        reason: isYaml ? `invalid YAML: ${said}` : action.includes('.') ? `${action}: ${said}` : said,
        isDeliberate: lead === '' || lead.startsWith('execution'),
        template,
        context: `${action}\n${context}`,
        prefix,
    };
}
/** The values that a refusal most clearly speaks of. `isFirm` says that it names them by their whole path. */
function suspectsOf({ reason, context, prefix }, given) {
    const dotted = (text) => text.match(/[\w-]+(\.[\w-]+)*/g) ?? [];
    const [inReason, inContext] = [reason, context].map((text) => dotted(text).map((name) => name.replace(/^Values\./, '')));
    const read = [...context.matchAll(/\.Values\.([\w.]+)/g)].map(([, path]) => path);
    const rank = ({ path, value }) => {
        const own = (prefix.every((key, index) => path[index] === key) ? path.slice(prefix.length) : path).join('.');
        if (inReason.some((name) => name === own || name === path.join('.') || name.startsWith(`${own}.`)))
            return 4;
        if (read.some((name) => name === own || name.startsWith(`${own}.`)))
            return 3;
        if (read.some((name) => own.startsWith(`${name}.`)))
            return 2;
        const isQuoted = typeof value === 'string' && value.length > 3 && reason.includes(value);
        const isNamed = [...inReason, ...inContext].some((name) => name.split('.').includes(path.at(-1)));
        return Number(isQuoted) + Number(isNamed && (0,_render_values_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprint */ .Rj)(value) !== 'true') / 2;
    };
    const ranks = given.map(rank);
    const best = ranks.reduce((most, one) => Math.max(most, one), 0);
    return { suspects: given.filter((_, index) => best > 0 && ranks[index] === best), isFirm: best >= 2 };
}
function raiserOf(said, texts) {
    const quote = said.slice(0, Math.max(SHORTEST_QUOTE, Math.floor(said.length / 3)));
    const text = texts.find((one) => one.includes(quote));
    return text && guarded(text, text.slice(0, text.indexOf(quote)).split('\n').length - 1);
}
/** A line, with the conditions and assignments just above it. */
function guarded(text, index) {
    const lines = text.split('\n').slice(Math.max(0, index - FARTHEST_GUARD), index + 1);
    const start = lines.findLastIndex((line, at) => at < lines.length - 1 && (!GUARD.test(line) || /\bend\b/.test(line)));
    return lines.slice(start + 1).join('\n');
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