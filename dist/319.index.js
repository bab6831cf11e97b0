export const id = 319;
export const ids = [319];
export const modules = {

/***/ 70678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ getChartTexts),
/* harmony export */   _4: () => (/* binding */ findTemplate),
/* harmony export */   aq: () => (/* binding */ isChartNondeterministic),
/* harmony export */   ml: () => (/* binding */ findQueriedApis),
/* harmony export */   n1: () => (/* binding */ getChartDigest),
/* harmony export */   oc: () => (/* binding */ isNondeterministic),
/* harmony export */   zI: () => (/* binding */ distinguishesUpgrades)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15536);
/* harmony import */ var _chart_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64404);
// Facts about a chart that are found by searching its text, without rendering it.



/** Template functions whose result can differ between two runs. */
const NONDETERMINISTIC_FUNCTION = /(?<![\w.$])(rand[A-Z]\w+|gen[A-Z]\w+|uuidv4|now|ago|date\w*|htmlDate\w*|shuffle|htpasswd|bcrypt|encryptAES|keys|values)(?!\w)/;
const API_LITERAL = /"((?:[a-z\d.-]+\/)v\d\w*(?:\/\w+)?)"/g;
/** Returns a digest of a chart's files. */
const getChartDigest = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ files }) => {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const [path, content] of [...files].sort(([a], [b]) => (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareStrings */ .Kt)(a, b)))
        hash.update(`${path}\0${content.length}\0`).update(content);
    return hash.digest('hex');
});
/** Returns the text of every file of a chart and its subcharts that may reach an object, except CRDs. */
const getChartTexts = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => (0,_chart_js__WEBPACK_IMPORTED_MODULE_1__/* .flattenCharts */ .cN)(chart).flatMap(({ files }) => [...files].flatMap(([path, content]) => /^(charts|crds)\/|^values\.schema\.json$|^[^/]*\.md$/.test(path) ? [] : content.toString())));
function isNondeterministic(text) {
    return text
        .split('{{')
        .some((part, index) => index > 0 && NONDETERMINISTIC_FUNCTION.test(part.split(/\}\}(?![^\n{]*\}\})/, 1)[0]));
}
const isChartNondeterministic = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => getChartTexts(chart).some(isNondeterministic));
const distinguishesUpgrades = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => getChartTexts(chart).some((text) => /\.Is(Upgrade|Install)\b/.test(text)));
/** Finds the APIs that a chart tests for in `.Capabilities.APIVersions`. */
const findQueriedApis = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => {
    const lines = getChartTexts(chart).flatMap((text) => text.split('\n').filter((line) => /apiVersions/i.test(line)));
    return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lines.flatMap((line) => [...line.matchAll(API_LITERAL)].map(([, api]) => api)));
});
/** Resolves a name such as `app/charts/db/templates/x.yaml` to the template's text and its chart's values path. */
function findTemplate(chart, name) {
    const [, subcharts = '', path = ''] = /^[^/]+\/((?:charts\/[^/]+\/)*)(.*)$/.exec(name) ?? [];
    const valuesPath = subcharts.split('/').filter((_, index) => index % 2 === 1);
    const owner = valuesPath.reduce((parent, step) => parent?.dependencies.find(({ key }) => key === step)?.chart, chart);
    return { text: owner?.files.get(path)?.toString(), valuesPath };
}


/***/ }),

/***/ 64404:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ ChartError),
/* harmony export */   QI: () => (/* binding */ getLoadedChart),
/* harmony export */   cN: () => (/* binding */ flattenCharts)
/* harmony export */ });
/**
 * A chart could not be loaded or used. The `missing-` kinds need firm evidence, such as a repository that responded and
 * does not have the chart.
 */
class ChartError extends Error {
    kind;
    constructor(message, kind = 'unchecked') {
        super(message);
        this.kind = kind;
    }
}
function getLoadedChart(result) {
    return result instanceof ChartError ? undefined : result;
}
function flattenCharts(chart) {
    return [
        chart,
        ...chart.dependencies.flatMap((dependency) => (dependency.chart ? flattenCharts(dependency.chart) : [])),
    ];
}


/***/ }),

/***/ 9393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A6: () => (/* binding */ getValueAtPath),
/* harmony export */   N1: () => (/* binding */ coalesceTables),
/* harmony export */   O_: () => (/* binding */ getAllDefaults),
/* harmony export */   hw: () => (/* binding */ resolveEnabledCharts),
/* harmony export */   nF: () => (/* binding */ getDefaultsWithImports)
/* harmony export */ });
/* harmony import */ var _spec_model_expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24191);
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96042);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15536);
// Reimplements Helm's value coalescing: how user values, chart defaults, globals and imported values are merged.



function getValueAtPath(value, path) {
    return path.reduce((current, key) => (Array.isArray(current) ? current[Number(key)] : (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .getChildValue */ .UH)(current, key)), value);
}
/**
 * Returns the top chart and each enabled subchart, with the values that Helm validates it against. `includeUndecided`
 * also returns subcharts whose condition is known only at deployment.
 */
function resolveEnabledCharts(chart, userValues, includeUndecided = false) {
    const allValues = coalesceValues(chart, userValues, () => true);
    const getState = (dependency, path) => isEnabled(dependency, getValueAtPath(allValues, path), allValues);
    const values = coalesceValues(chart, userValues, (dependency, path) => getState(dependency, path) !== false);
    const visit = (current, path) => {
        const chartValues = getValueAtPath(values, path);
        const subcharts = current.dependencies.flatMap((dependency) => dependency.chart && (getState(dependency, path) ?? includeUndecided)
            ? visit(dependency.chart, [...path, dependency.key])
            : []);
        return (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(chartValues) ? [{ chart: current, path, values: chartValues }, ...subcharts] : [];
    };
    return visit(chart, []);
}
function coalesceValues(chart, userValues, shouldInclude, path = []) {
    const subcharts = chart.dependencies.filter((dependency) => dependency.chart && shouldInclude(dependency, path));
    const keys = new Set(subcharts.map(({ key }) => key));
    const values = new Map(Object.entries(coalesceTables(userValues, getDefaultsWithImports(chart, subcharts), (key) => keys.has(key))));
    // Helm copies a subchart's defaults into its parent's first, so a null among them deletes itself.
    for (const key of path.length > 0 ? Object.keys(chart.defaults) : [])
        if (values.get(key) === null)
            values.delete(key);
    for (const { key, chart: subchart } of subcharts) {
        const [subchartValues = {}, parentGlobal] = [values.get(key) ?? undefined, values.get('global')];
        if (!(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(subchartValues) || !subchart)
            continue;
        const subchartGlobal = (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .getChildValue */ .UH)(subchartValues, 'global');
        const global = typeof parentGlobal === 'string' && (0,_spec_model_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDeferred */ .uF)(parentGlobal)
            ? parentGlobal
            : coalesceTables((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(parentGlobal) ? parentGlobal : {}, (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(subchartGlobal) ? subchartGlobal : {}, () => true, true);
        values.set(key, coalesceValues(subchart, { ...subchartValues, global }, shouldInclude, [...path, key]));
    }
    return Object.fromEntries(values);
}
/**
 * Merges `overrides` over `defaults`. A null deletes the default under it, and stays if there is none. Nulls under a
 * subchart's key are kept, since they are meant for that chart's own defaults.
 */
function coalesceTables(overrides, defaults, keepsNulls, keepAllNulls = false) {
    const merged = new Map(Object.entries(overrides));
    for (const [key, fallback] of Object.entries(defaults)) {
        const override = merged.get(key);
        if (override === undefined)
            merged.set(key, fallback);
        else if (override === null && !keepAllNulls)
            merged.delete(key);
        else if ((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(override) && (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(fallback))
            merged.set(key, coalesceTables(override, fallback, () => false, keepAllNulls || keepsNulls(key)));
    }
    return Object.fromEntries(merged);
}
/** Returns a chart's defaults, merged over the values that it imports from its subcharts. */
function getDefaultsWithImports(chart, dependencies = chart.dependencies) {
    let { defaults } = chart;
    for (const { key, chart: subchart, imports } of dependencies) {
        const overrides = (0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .getChildValue */ .UH)(chart.defaults, key);
        for (const { child, parent } of subchart ? imports : []) {
            const imported = getValueAtPath(coalesceTables((0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(overrides) ? overrides : {}, getDefaultsWithImports(subchart), () => true), child);
            if (!(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isValueMap */ .wj)(imported))
                continue;
            const nested = parent.reduceRight((value, step) => Object.fromEntries([[step, value]]), imported);
            defaults = coalesceTables(defaults, nested, () => true, true);
        }
    }
    return defaults;
}
/** Evaluates a dependency's conditions and tags. Returns undefined if they depend on a deploy-time value. */
function isEnabled({ conditions, tags }, parent, top) {
    const isUndecided = (value) => typeof value === 'string' && (0,_spec_model_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .isDeferred */ .uF)(value);
    const decisive = conditions
        .map((path) => getValueAtPath(parent, path))
        .find((value) => typeof value === 'boolean' || isUndecided(value));
    if (decisive !== undefined)
        return typeof decisive === 'boolean' ? decisive : undefined;
    const states = tags.map((tag) => getValueAtPath(top, ['tags', tag]) ?? getValueAtPath(parent, ['tags', tag]));
    if (states.includes(true))
        return true;
    return states.some(isUndecided) ? undefined : !states.includes(false);
}
/** Returns a chart's defaults, coalesced with those of all its subcharts, enabled or not. */
const getAllDefaults = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((chart) => coalesceValues(chart, {}, () => true));


/***/ }),

/***/ 65985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ classifyAddress),
/* harmony export */   R: () => (/* binding */ classifyHost),
/* harmony export */   pd: () => (/* binding */ isMorePrivate)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
// Classifies IP addresses and host names as public, private or loopback.

/** Ordered from most public to most private. Link-local and reserved addresses count as private. */
const ADDRESS_CLASSES = ['public', 'private', 'loopback'];
// A connection to an unspecified address arrives at this machine.
const LOOPBACK = createSubnetList('127.0.0.0/8 0.0.0.0/8 ::1/128 ::/128');
const NOT_PUBLIC = createSubnetList(
// Private use, carrier-grade NAT, link-local, and Azure's host service.
'10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 100.64.0.0/10 169.254.0.0/16 168.63.129.16/32', 
// Protocol assignments, which include Teredo, and benchmarking, multicast and reserved space.
'192.0.0.0/24 2001::/23 198.18.0.0/15 224.0.0.0/3', 
// Documentation.
'192.0.2.0/24 198.51.100.0/24 203.0.113.0/24 2001:db8::/32 3fff::/20');
/** All of IPv4 and global unicast. The rest of IPv6, such as unique local and link-local, is never public. */
const ROUTED = createSubnetList('0.0.0.0/0 2000::/3');
function isMorePrivate(addressClass, than) {
    return ADDRESS_CLASSES.indexOf(addressClass) > ADDRESS_CLASSES.indexOf(than);
}
function classifyAddress(text) {
    const address = text.replace(/%.*/, '');
    const family = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) === 4 ? 'ipv4' : 'ipv6';
    if (LOOPBACK.check(address, family))
        return 'loopback';
    return ROUTED.check(address, family) && !NOT_PUBLIC.check(address, family) ? 'public' : 'private';
}
/** Classifies a URL's host without a DNS lookup. A name that looks public may still resolve to any address. */
function classifyHost({ hostname }) {
    const host = hostname.replace(/^\[|\]$|\.$/g, '');
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return classifyAddress(host);
    if (/(^|\.)localhost$/.test(host))
        return 'loopback';
    return /^[^.]*$|\.(internal|local|localdomain|svc|home\.arpa)$/.test(host) ? 'private' : 'public';
}
/** An IPv4 subnet also covers its NAT64 and 6to4 forms. `BlockList` itself handles the IPv4-mapped form. */
function createSubnetList(...lines) {
    const list = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    for (const subnet of lines.join(' ').split(' ')) {
        const [network = '', length] = subnet.split('/');
        const bits = Number(length);
        if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(network) === 6) {
            list.addSubnet(network, bits, 'ipv6');
            continue;
        }
        const hex = Buffer.from(network.split('.').map(Number)).toString('hex');
        list.addSubnet(network, bits, 'ipv4');
        list.addSubnet(`64:ff9b::${network}`, 96 + bits, 'ipv6');
        list.addSubnet(`2002:${hex.slice(0, 4)}:${hex.slice(4)}::`, 16 + bits, 'ipv6');
    }
    return list;
}


/***/ }),

/***/ 18957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ loadCharts)
});

// EXTERNAL MODULE: ./build/source/access.js
var source_access = __webpack_require__(95744);
// EXTERNAL MODULE: ./build/spec/load/specs.js + 11 modules
var specs = __webpack_require__(89638);
// EXTERNAL MODULE: ./build/spec/model/artifacts.js
var artifacts = __webpack_require__(52223);
// EXTERNAL MODULE: ./build/spec/model/expressions.js
var expressions = __webpack_require__(24191);
// EXTERNAL MODULE: ./build/spec/scopes/chart-fields.js
var chart_fields = __webpack_require__(95046);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(15536);
// EXTERNAL MODULE: ./build/util/words.js
var words = __webpack_require__(85892);
// EXTERNAL MODULE: ./build/modules/helm/chart/chart.js
var chart_chart = __webpack_require__(64404);
// EXTERNAL MODULE: ./build/modules/helm/chart/chart-text.js
var chart_text = __webpack_require__(70678);
// EXTERNAL MODULE: ./build/modules/helm/fetch/address-class.js
var address_class = __webpack_require__(65985);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/util/hash.js
var hash = __webpack_require__(20681);
;// CONCATENATED MODULE: ./build/modules/helm/fetch/cache.js
// A content-addressed disk cache of chart archives. For offline runs, a pointer file maps each address to a digest.





/** Verifies the digest on every read, so a damaged or tampered archive is a cache miss. */
function readArchiveByDigest(digest) {
    const archive = digest && /^[\da-f]{64}$/.test(digest) ? readCacheFile(`${digest}.tgz`) : undefined;
    return archive && (0,hash/* sha256 */.s)(archive) === digest ? archive : undefined;
}
/** Returns the archive that an address resolved to when it was last fetched. */
function readArchiveByAddress(address) {
    return readArchiveByDigest(readCacheFile(getPointerName(address))?.toString());
}
function cacheArchive(address, archive) {
    const digest = (0,hash/* sha256 */.s)(archive);
    if (!readArchiveByDigest(digest))
        writeCacheFile(`${digest}.tgz`, archive);
    writeCacheFile(getPointerName(address), digest);
}
function getPointerName({ url, name, version }) {
    return `${(0,hash/* sha256 */.s)(JSON.stringify([url.replace(/\/+$/, ''), name, version]))}.address`;
}
function getCachePath(name) {
    return (0,external_node_path_.join)(process.env.XDG_CACHE_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache'), 'scopediff', 'charts', name);
}
function readCacheFile(name) {
    try {
        return (0,external_node_fs_.readFileSync)(getCachePath(name));
    }
    catch {
        return undefined;
    }
}
/** Writes to a temporary file and renames it, so that a parallel run never sees a partial file. */
function writeCacheFile(name, content) {
    const path = getCachePath(name);
    const tempPath = `${path}.${(0,external_node_crypto_.randomUUID)()}`;
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true, mode: 0o700 });
        (0,external_node_fs_.writeFileSync)(tempPath, content);
        (0,external_node_fs_.renameSync)(tempPath, path);
    }
    catch {
        // A cache that cannot be written only costs a download next time.
    }
}

// EXTERNAL MODULE: ./build/source/folders.js
var folders = __webpack_require__(38341);
// EXTERNAL MODULE: ./build/source/tree.js
var source_tree = __webpack_require__(43366);
// EXTERNAL MODULE: ./build/util/limits.js
var limits = __webpack_require__(38977);
;// CONCATENATED MODULE: ./build/modules/helm/fetch/helmignore.js
// Implements `.helmignore`. Its rules resemble those of `.gitignore`, and differ mainly in the meaning of `!`.



const ALWAYS_IGNORED = 'templates/.?*';
const GLOB_TOKEN = /\[(\^?)((?:(?:\\.|[^\\\]-])(?:-(?:\\.|[^\\\]-]))?)+)\]|\\(.)|([^[\\])/suy;
const RANGE = /\\?(.)(?:-\\?(.))?/gsu;
/** Helm rejects longer lines. */
const MAX_LINE_LENGTH = 65_535;
/** Returns a test of whether Helm skips a chart-relative path. A subchart's own `.helmignore` has no effect. */
function parseHelmignore(helmignore) {
    const lines = helmignore.split('\n').map((line) => line.trim());
    const patterns = [...lines.filter((line) => line && !line.startsWith('#')), ALWAYS_IGNORED].map(parsePattern);
    const isIgnored = (path, isFolder) => patterns.some(({ negated, foldersOnly, wholePath, tokens }) => {
        const matched = (isFolder || !foldersOnly) && matchesGlob(tokens, wholePath ? path : path.replace(/^.*\//s, ''));
        // A negated pattern re-includes nothing: it ignores every path that it does not match.
        return matched !== negated;
    });
    const folders = new Map();
    return (path) => [...path.matchAll(/\//g)]
        .map(({ index }) => path.slice(0, index))
        .some((folder) => (0,collections/* cached */.PO)(folders, folder, () => isIgnored(folder, true))) || isIgnored(path, false);
}
function parsePattern(line) {
    const glob = line.replace(/^!/, '').replace(/\/$/, '');
    const tokens = line.includes('**') || line.length > MAX_LINE_LENGTH ? undefined : parseGlob(glob.replace(/^\//, ''));
    if (!tokens)
        throw new chart_chart/* ChartError */.DA(`Helm refuses the pattern ${(0,words/* code */.aY)(line)} in its \`.helmignore\``);
    return { negated: line.startsWith('!'), foldersOnly: line.endsWith('/'), wholePath: glob.includes('/'), tokens };
}
/** Parses the syntax of Go's `filepath.Match`. Returns undefined for a malformed glob. */
function parseGlob(glob) {
    const tokens = [];
    for (GLOB_TOKEN.lastIndex = 0; GLOB_TOKEN.lastIndex < glob.length;) {
        const match = GLOB_TOKEN.exec(glob);
        if (!match)
            return undefined;
        const [, not, members, escaped, plain] = match;
        const ranges = [...(members ?? '').matchAll(RANGE)];
        if (members)
            tokens.push((char) => ranges.some(([, low = '', high = low]) => low <= char && char <= high) === !not);
        else if (plain === '*')
            tokens.push('*');
        else
            tokens.push((char) => (plain === '?' ? char !== '/' : char === (escaped ?? plain)));
    }
    return tokens;
}
/** Matches by simulating an NFA, since a regular expression with many stars can backtrack exponentially. */
function matchesGlob(tokens, text) {
    const expandStar = (state) => (tokens[state] === '*' ? [state, state + 1] : [state]);
    let states = expandStar(0);
    for (const character of text) {
        const next = states.flatMap((state) => {
            const token = tokens[state];
            if (token === '*')
                return character === '/' ? [] : expandStar(state);
            return token?.(character) ? expandStar(state + 1) : [];
        });
        if (next.length === 0)
            return false;
        states = [...new Set(next)];
    }
    return states.includes(tokens.length);
}

// EXTERNAL MODULE: ./build/spec/scopes/values.js
var values = __webpack_require__(96042);
// EXTERNAL MODULE: ./build/spec/secrets/embedded.js
var embedded = __webpack_require__(64228);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(12327);
// EXTERNAL MODULE: ./build/yaml/parse.js + 8 modules
var parse = __webpack_require__(62471);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(65152);
// EXTERNAL MODULE: ./build/modules/helm/chart/coalesce.js
var coalesce = __webpack_require__(9393);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/parse.js + 10 modules
var esm_parse = __webpack_require__(73979);
;// CONCATENATED MODULE: ./build/modules/helm/fetch/archive.js





/** Unpacks a packaged chart in memory. Paths are relative to its top folder. */
function unpackArchive(archive, budget) {
    const tar = inflate(archive, budget);
    // The tar parser would decompress a second layer of compression by itself, bypassing the size limit.
    if (tar.toString('latin1', 257, 262) !== 'ustar' || tar[0] === 0x1f || tar[0] === 0x28)
        throw new chart_chart/* ChartError */.DA('its archive is not a packaged chart');
    const files = new Map();
    let isDamaged = false;
    const parser = new esm_parse/* Parser */.i({
        strict: true,
        onReadEntry: (entry) => {
            const path = (0,source_tree/* confinePath */.ey)(entry.path.replaceAll('\\', '/'))?.replace(/^[^/]*\//, '');
            const chunks = [];
            entry.on('data', (chunk) => chunks.push(chunk));
            entry.on('end', () => path && entry.type === 'File' && files.set(path, Buffer.concat(chunks)));
        },
    });
    parser.on('error', () => {
        isDamaged = true;
    });
    parser.end(tar);
    if (isDamaged)
        throw new chart_chart/* ChartError */.DA('its archive is damaged');
    return files;
}
function inflate(archive, budget) {
    try {
        const tar = (0,external_node_zlib_.gunzipSync)(archive, { maxOutputLength: Math.max(1, budget.bytes) });
        budget.bytes -= tar.length;
        return tar;
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw new chart_chart/* ChartError */.DA('its archive is not a packaged chart');
        throw new chart_chart/* ChartError */.DA(`it unpacks past the limit of ${(0,limits/* formatMegabytes */.VP)(limits/* LIMITS */.b1.chartUnpackedBytes)}`, 'limit');
    }
}

;// CONCATENATED MODULE: ./build/modules/helm/fetch/read.js
// Builds a `Chart`, with its subcharts, from an archive or a set of files.












const MAX_SUBCHART_DEPTH = 16;
function readArchive(archive, budget = { bytes: limits/* LIMITS */.b1.chartUnpackedBytes }, depth = 0) {
    return readChart(unpackArchive(archive, budget), budget, depth);
}
function readChart(files, budget = { bytes: limits/* LIMITS */.b1.chartUnpackedBytes }, depth = 0) {
    if (depth > MAX_SUBCHART_DEPTH)
        throw new chart_chart/* ChartError */.DA(`it is past the limit of ${MAX_SUBCHART_DEPTH} levels of subcharts`, 'limit');
    const metadata = parseFile(files, 'Chart.yaml');
    if (!metadata)
        throw new chart_chart/* ChartError */.DA('it has no `Chart.yaml`');
    const filesBySubchart = (0,collections/* groupBy */.$z)([...files].filter(([path]) => /^charts\/[^_.]/.test(path)), ([path]) => path.split('/')[1]);
    const subcharts = [...filesBySubchart].flatMap(([name, entries]) => {
        if (name.endsWith('.tgz'))
            return readArchive(entries[0][1], budget, depth + 1);
        const subchartFiles = new Map(entries.map(([path, content]) => [path.slice(`charts/${name}/`.length), content]));
        return subchartFiles.has('Chart.yaml') ? readChart(subchartFiles, budget, depth + 1) : [];
    });
    const declared = (0,nodes/* getItems */.JS)((0,nodes/* getField */.VI)(metadata, 'dependencies') ?? (0,nodes/* getField */.VI)(parseFile(files, 'requirements.yaml'), 'dependencies'));
    const undeclared = subcharts.filter(({ name }) => !declared.some((node) => (0,nodes/* getFieldText */.wK)(node, 'name') === name));
    const getRawText = (name) => {
        const node = (0,nodes/* getField */.VI)(metadata, name);
        return node?.kind === 'scalar' && node.plain ? (0,places/* getSpanText */.ac)(node) : ((0,nodes/* getScalarText */.cB)(node) ?? '');
    };
    return {
        name: (0,nodes/* getFieldText */.wK)(metadata, 'name') ?? '',
        version: getRawText('version'),
        appVersion: getRawText('appVersion') || undefined,
        library: (0,nodes/* getFieldText */.wK)(metadata, 'type') === 'library',
        defaults: readDefaults(files),
        files,
        schema: files
            .get('values.schema.json')
            ?.toString()
            .replace(/^\ufeff/, ''),
        dependencies: [
            ...declared.map((node) => readDependency(node, subcharts)),
            ...undeclared.map((chart) => ({ key: chart.name, chart, conditions: [], tags: [], imports: [] })),
        ],
    };
}
/** Helm merges the documents of a values file. */
function readDefaults(files) {
    const first = parseFile(files, 'values.yaml');
    const others = (first?.source.text.slice(first.end) ?? '').split(/^---(?=\s)/m).slice(1);
    const roots = others.map((text) => parseFile(new Map([['values.yaml', Buffer.from(text)]]), 'values.yaml'));
    return [first, ...roots]
        .map((root) => root && (0,embedded/* nodeToValue */.ZI)(root))
        .filter(values/* isValueMap */.wj)
        .reduce((merged, document) => (0,coalesce/* coalesceTables */.N1)(document, merged, () => true, true), {});
}
function readDependency(node, subcharts) {
    const name = (0,nodes/* getFieldText */.wK)(node, 'name') ?? '';
    const splitPath = (path = '') => path.trim().split('.').filter(Boolean);
    const named = subcharts.filter((chart) => chart.name === name);
    return {
        key: (0,nodes/* getFieldText */.wK)(node, 'alias') ?? name,
        chart: named.find(({ version }) => version === (0,nodes/* getFieldText */.wK)(node, 'version')) ?? named[0],
        conditions: ((0,nodes/* getFieldText */.wK)(node, 'condition') ?? '')
            .split(',')
            .map(splitPath)
            .filter((path) => path.length > 0),
        tags: (0,nodes/* selectNodes */.Iw)(node, 'tags.*').flatMap((tag) => (0,nodes/* getScalarText */.cB)(tag) ?? []),
        imports: (0,nodes/* selectNodes */.Iw)(node, 'import-values.*').map((item) => item.kind === 'map'
            ? { child: splitPath((0,nodes/* getFieldText */.wK)(item, 'child')), parent: splitPath((0,nodes/* getFieldText */.wK)(item, 'parent')) }
            : { child: ['exports', ...splitPath((0,nodes/* getScalarText */.cB)(item))], parent: [] }),
    };
}
function parseFile(files, path) {
    const content = files.get(path);
    if (!content)
        return undefined;
    const file = (0,source_tree/* toTextFile */.$7)(path, content);
    const root = (0,source_tree/* isUnreadable */.GZ)(file) || content.length > limits/* LIMITS */.b1.fileBytes ? undefined : (0,parse/* parseYaml */.h)((0,places/* createSource */.gV)(file)).root;
    if (!root)
        throw new chart_chart/* ChartError */.DA(`its ${(0,words/* code */.aY)(path)} cannot be read`);
    return root;
}

;// CONCATENATED MODULE: ./build/modules/helm/fetch/local.js








/** Reads the chart at the first location that has one: a folder, an archive, or a folder with a single archive. */
function readLocalChart(tree, locations) {
    const readBytes = (path) => {
        const content = tree.bytes(path);
        if ((0,source_tree/* isUnreadable */.GZ)(content))
            throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(path)} ${content.cause}`);
        return content;
    };
    for (const location of locations) {
        const file = tree.bytes(location);
        if (!(0,source_tree/* isUnreadable */.GZ)(file) || file.why !== 'missing')
            return readArchive(readBytes(location));
        const listing = (0,folders/* listFolder */.bt)(tree, location);
        if (listing.isTooLarge)
            throw new chart_chart/* ChartError */.DA(`it is past the limit of ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.folderFiles)} files`, 'limit');
        const paths = listing.files;
        if (paths.includes(external_node_path_.posix.join(location, 'Chart.yaml')))
            return readChart(readChartFiles(tree, location, listing));
        const [archive, ...others] = paths.filter((path) => path.endsWith('.tgz'));
        if (archive && others.length === 0)
            return readArchive(readBytes(archive));
        if (paths.length > 0)
            throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(location)} holds neither a \`Chart.yaml\` nor one packaged chart`);
    }
    const [path = ''] = locations;
    // An archive, or anything in a build folder, is usually generated by an earlier CI step, so it is not called missing.
    if (/\.tgz$|\.tar\.gz$|(^|\/)(dist|build|out|target|artifacts?)(\/|$)/.test(path))
        throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(path)} is not in the repository`);
    throw new chart_chart/* ChartError */.DA(`There is no chart at ${(0,words/* code */.aY)(path)}.`, 'missing-chart');
}
function readChartFiles(tree, folder, { files: allPaths, brokenLinks }) {
    const helmignore = tree.bytes(external_node_path_.posix.join(folder, '.helmignore'));
    const isIgnored = parseHelmignore((0,source_tree/* isUnreadable */.GZ)(helmignore) ? '' : helmignore.toString());
    const paths = allPaths.filter((path) => !isIgnored(external_node_path_.posix.relative(folder, path)));
    if (!paths.includes(external_node_path_.posix.join(folder, 'Chart.yaml')))
        throw new chart_chart/* ChartError */.DA('its `.helmignore` hides `Chart.yaml` from Helm');
    const broken = brokenLinks.find(({ path }) => paths.includes(path));
    if (broken)
        throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(broken.path)} ${broken.cause}`);
    const files = new Map();
    let size = 0;
    for (const path of paths) {
        const content = tree.bytes(path);
        if ((0,source_tree/* isUnreadable */.GZ)(content))
            throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(path)} ${content.cause}`);
        size += content.length;
        if (size > limits/* LIMITS */.b1.chartUnpackedBytes)
            throw new chart_chart/* ChartError */.DA(`it is past the limit of ${(0,limits/* formatMegabytes */.VP)(limits/* LIMITS */.b1.chartUnpackedBytes)}`, 'limit');
        files.set(external_node_path_.posix.relative(folder, path), content);
    }
    return files;
}

;// CONCATENATED MODULE: ./build/modules/helm/fetch/origins.js
// Decides which servers a chart download may contact, to prevent server-side request forgery.


/**
 * Returns why a server may not be contacted, or undefined if it may. `referrer` is the server that pointed to it,
 * through an index, a redirect or a token realm.
 */
function findOriginViolation({ url, addressClass }, referrer, policy) {
    if (isAllowlisted(url, policy.allowlist))
        return undefined;
    if (policy.restriction === 'strict')
        return '`strict-origins` is on';
    if (policy.restriction === 'fork')
        return "a fork is the first to name the chart's repository";
    if (!referrer) {
        if (url.protocol !== 'https:')
            return 'the repository is on plain HTTP';
        return addressClass === 'public' ? undefined : `the repository is at a ${addressClass} address`;
    }
    const from = (0,words/* code */.aY)(referrer.url.origin);
    if (referrer.url.protocol === 'https:' && url.protocol !== 'https:')
        return `${from} leads from HTTPS to plain HTTP`;
    return (0,address_class/* isMorePrivate */.pd)(addressClass, referrer.addressClass)
        ? `${from} leads from a ${referrer.addressClass} address to a ${addressClass} one`
        : undefined;
}
/** On loopback an origin covers both protocols, since `oci://` does not say which one a registry uses. */
function isAllowlisted(url, origins) {
    const protocols = (0,address_class/* classifyHost */.R)(url) === 'loopback' ? ['http:', 'https:'] : [url.protocol];
    return protocols.some((protocol) => origins.includes(new URL(`${protocol}//${url.host}`).origin));
}

// EXTERNAL MODULE: ./build/util/version.js
var version = __webpack_require__(36777);
;// CONCATENATED MODULE: ./build/modules/helm/fetch/http.js






class UnreachableError extends chart_chart/* ChartError */.DA {
    origin;
    constructor(origin, detail) {
        super(`${(0,words/* code */.aY)(origin)} ${detail}`);
        this.origin = origin;
    }
}
/** Sends a GET with limits on size and time. Each redirect is checked against the origin policy. */
async function httpGet(requestedUrl, context, options) {
    const signal = AbortSignal.timeout(limits/* LIMITS */.b1.fetchSeconds * 1000);
    let [url, referrer] = [stripUserInfo(requestedUrl), options.referrer];
    let authorization = options.getAuthorization?.(url);
    for (let hops = 0; hops <= limits/* LIMITS */.b1.redirects; hops++) {
        const response = await sendRequest(url, context.checkUrl(url, referrer), { ...options, authorization, signal });
        const location = isRedirect(response.status) && response.getHeader('location');
        if (!location)
            return { ...response, requestedUrl };
        if (!URL.canParse(location, url.href))
            throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(url.origin)} redirects to no valid address`);
        [url, referrer] = [stripUserInfo(new URL(location, url)), response];
        authorization = authorization && url.origin === requestedUrl.origin ? options.getAuthorization?.(url) : undefined;
    }
    throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(requestedUrl.origin)} redirects more than ${limits/* LIMITS */.b1.redirects} times`);
}
async function sendRequest(url, guard, { authorization, signal, accept = '*/*', isArchive, maxBytes, }) {
    // The HTTP client is imported lazily, since it takes longer to load than a local or cached chart takes to check.
    const { createConnection, request } = await Promise.all(/* import() */[__webpack_require__.e(752), __webpack_require__.e(894)]).then(__webpack_require__.bind(__webpack_require__, 71894));
    const { dispatcher, getAddressClass } = createConnection(url, guard);
    // Unlike the request's signal, destroying the dispatcher also aborts a pending connection.
    const close = () => dispatcher.destroy();
    signal.addEventListener('abort', close);
    try {
        const headers = {
            accept,
            'accept-encoding': isArchive ? 'identity' : 'gzip',
            'user-agent': `scopediff/${version/* VERSION */.x}`,
            authorization,
        };
        const response = await request(url, { headers, signal, dispatcher });
        // Destroying the dispatcher makes an unread body emit an error.
        response.body.on('error', () => { });
        const getHeader = (name) => [response.headers[name] ?? []].flat().join(', ') || undefined;
        const raw = isRedirect(response.statusCode) ? Buffer.alloc(0) : await readBody(response.body, maxBytes);
        const isEncoded = !isArchive && raw.length > 0 && /gzip/i.test(getHeader('content-encoding') ?? '');
        const body = isEncoded ? (0,external_node_zlib_.gunzipSync)(raw, { maxOutputLength: maxBytes }) : raw;
        return { url, addressClass: getAddressClass(), status: response.statusCode, getHeader, body };
    }
    catch (error) {
        if (error instanceof chart_chart/* ChartError */.DA)
            throw error;
        if (error instanceof RangeError)
            throw new chart_chart/* ChartError */.DA(`a download from ${(0,words/* code */.aY)(url.origin)} is past the limit of ${(0,limits/* formatMegabytes */.VP)(maxBytes)}`, 'limit');
        if (signal.aborted)
            throw new UnreachableError(url.origin, `did not answer within the limit of ${limits/* LIMITS */.b1.fetchSeconds} seconds`);
        throw new UnreachableError(url.origin, `could not be reached${formatCertificateAdvice(error)}`);
    }
    finally {
        signal.removeEventListener('abort', close);
        await close();
    }
}
/** Throws a `RangeError` past the limit, as zlib does. */
async function readBody(stream, maxBytes) {
    const chunks = [];
    let size = 0;
    for await (const chunk of stream) {
        size += chunk.length;
        if (size > maxBytes)
            throw new RangeError();
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
function formatCertificateAdvice(error) {
    return /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY)/.test(String(error.code))
        ? ', since its certificate is from an unknown authority. Name the file of that authority in `NODE_EXTRA_CA_CERTS`'
        : '';
}
function isRedirect(status) {
    return status >= 300 && status < 400;
}
function stripUserInfo(url) {
    return Object.assign(new URL(url), { username: '', password: '' });
}
/** Uses Basic authentication for `USER:PASSWORD`, and Bearer for a lone token. */
function toAuthorizationHeader(credential) {
    return (credential && (credential.secret.includes(':') ? (0,source_access/* toBasicAuthorization */.DM)(credential) : `Bearer ${credential.secret}`));
}
/** Describes an unexpected status. Only the origin of a redirect's target is shown, since the rest may be signed. */
function createStatusError({ status, requestedUrl, url }, tokenService) {
    const [first, last] = [requestedUrl, url].map(({ origin, pathname }) => origin + pathname);
    const isCrossOrigin = url.origin !== requestedUrl.origin;
    const target = isCrossOrigin ? (0,words/* code */.aY)(url.origin) : 'another path';
    const summary = `${(0,words/* code */.aY)(first)} ${first === last ? '' : `redirects to ${target}, which `}answered ${status}`;
    if (status !== 401 && status !== 403)
        return new chart_chart/* ChartError */.DA(summary);
    if (isCrossOrigin)
        return new chart_chart/* ChartError */.DA(`${summary}. Credentials stay on their origin, so if it is private, name the chart there`);
    const forRedirect = first === last ? '' : ', with a prefix that holds both paths';
    const prefix = tokenService ? `, with its token service ${(0,words/* code */.aY)(tokenService)} as the prefix` : forRedirect;
    return new chart_chart/* ChartError */.DA(`${summary}. If it is private, give \`URL-PREFIX=USER:PASSWORD\` in the input \`chart-credentials\`, or in \`SCOPEDIFF_CREDENTIALS\`${prefix}`);
}

// EXTERNAL MODULE: ./node_modules/semver/functions/parse.js
var functions_parse = __webpack_require__(16353);
;// CONCATENATED MODULE: ./build/modules/helm/fetch/constraints.js
// Versions and constraints as Helm reads them. They look like npm's, but differ in wildcards and prereleases.

const MAX_LENGTH = 1000;
const SUFFIX = String.raw `(?:-([\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*))?(?:\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?`;
const VERSION = new RegExp(String.raw `^v?(\d+(?:\.\d+){0,2})${SUFFIX}$`);
const TERM = new RegExp(String.raw `^(!=|[<>]=?|=[<>]?|~>?|\^|)v?((?:\d+|[xX*])(?:\.(?:\d+|[xX*])){0,2})${SUFFIX}$`);
function parseVersion(text) {
    const [, numbers, prerelease] = (text.length <= MAX_LENGTH && VERSION.exec(text)) || [];
    return numbers === undefined ? undefined : createVersion(numbers.split('.'), prerelease);
}
function createVersion(numbers, prerelease) {
    return { numbers: [0, 1, 2].map((index) => BigInt(numbers[index] ?? 0)), prerelease: prerelease?.split('.') ?? [] };
}
/** Orders versions by precedence, in which build metadata plays no part. */
function compareVersions(a, b) {
    return compareNumbers(a, b, 3) || comparePrereleases(a.prerelease, b.prerelease);
}
function compareNumbers(a, b, count) {
    const index = a.numbers.findIndex((number, position) => number !== b.numbers[position]);
    return index < 0 || index >= count ? 0 : Number(a.numbers[index] - b.numbers[index]);
}
function comparePrereleases(a, b) {
    if (a.length === 0 || b.length === 0)
        return b.length - a.length;
    const index = a.findIndex((part, position) => part !== b[position]);
    const [left, right] = [a[index], b[index]];
    if (left === undefined || right === undefined)
        return a.length - b.length;
    const [isLeftNumber, isRightNumber] = [/^\d+$/.test(left), /^\d+$/.test(right)];
    if (isLeftNumber && isRightNumber)
        return Number(BigInt(left) - BigInt(right));
    return Number(isRightNumber) - Number(isLeftNumber) || (0,collections/* compareStrings */.Kt)(left, right);
}
/** Returns a test for the versions that satisfy a constraint, or undefined if Helm cannot read it. */
function parseConstraint(text) {
    if (text.length > MAX_LENGTH)
        return undefined;
    const alternatives = (text || '*').split('||').map((range) => range
        .trim()
        .replace(/\s+/g, ' ')
        .replace(/(?<![^ ,])([^ ,]+) - /g, '>=$1 <=')
        .replace(/([<>=~^]) /g, '$1')
        .split(/ ?, ?| /)
        .map(parseTerm));
    if (!alternatives.every((terms) => terms.every((term) => term !== undefined)))
        return undefined;
    // One prerelease in a range admits the prereleases of every version.
    return (version) => alternatives.some((terms) => (version.prerelease.length === 0 || terms.some((term) => term.version.prerelease.length > 0)) &&
        terms.every((term) => satisfiesTerm(version, term)));
}
function parseTerm(text) {
    const [, operator = '', written, prerelease] = TERM.exec(text) ?? [];
    if (written === undefined)
        return undefined;
    const numbers = written.replace(/[xX*].*/, '').match(/\d+/g) ?? [];
    return { operator, version: createVersion(numbers, prerelease), precision: numbers.length };
}
function satisfiesTerm(version, { operator, version: bound, precision }) {
    const order = compareVersions(version, bound);
    const isPartial = precision === 1 || precision === 2;
    const coarseOrder = isPartial ? compareNumbers(version, bound, precision) : order;
    const isAtLeastWithin = (count) => order >= 0 && compareNumbers(version, bound, count) === 0;
    switch (operator) {
        case '<':
            return order < 0;
        case '>':
            return coarseOrder > 0;
        case '>=':
        case '=>':
            return order >= 0;
        case '<=':
        case '=<':
            return (precision === 0 ? compareNumbers(version, bound, 2) : coarseOrder) <= 0;
        case '!=':
            return coarseOrder !== 0 || (precision === 2 && comparePrereleases(version.prerelease, bound.prerelease) !== 0);
        case '^':
            return isAtLeastWithin(Math.min(bound.numbers.findIndex(Boolean) + 1 || 3, precision || 3));
        default:
            if (precision === 3 && !operator.startsWith('~'))
                return order === 0;
            // `~0.0.0` has no upper bound, like `*`.
            return isAtLeastWithin(isPartial ? precision : bound.numbers.some(Boolean) ? 2 : 0);
    }
}

;// CONCATENATED MODULE: ./build/modules/helm/fetch/versions.js




const MAX_SUGGESTIONS = 3;
/**
 * Picks a version as Helm does: an exact match, or else the highest version that satisfies `wanted` as a constraint.
 */
function pickVersion(wanted, available) {
    if (available.includes(wanted))
        return wanted;
    const isAllowed = parseConstraint(wanted);
    return isAllowed && sortVersions(available).find(({ version }) => isAllowed(version))?.text;
}
/** In a registry, Helm treats anything that parses as a version, even `v1` or `1.0`, as an exact tag. */
function isExactTag(version) {
    return /^v?\d+(\.\d+){0,2}(-[\da-zA-Z.-]+)?(\+[\da-zA-Z.-]+)?$/.test(version);
}
/** A constraint matches only tags that are strict semantic versions, so neither `v1.0.0` nor `latest`. */
function pickTag(constraint, tags) {
    const strict = tags.filter((tag) => /^\d/.test(tag) && functions_parse(tag) !== null);
    return pickVersion(constraint, strict);
}
function createMissingVersionError({ name, version }, available) {
    const all = sortVersions(available).reverse();
    const wanted = parseVersion(/^v?\d+(\.\d+){0,2}(-[\w.-]+)?/.exec(version)?.[0] ?? '');
    const above = wanted ? all.findIndex((other) => compareVersions(other.version, wanted) > 0) : -1;
    const start = Math.max(0, Math.min((above < 0 ? all.length : above) - 2, all.length - MAX_SUGGESTIONS));
    const near = all.slice(start, start + MAX_SUGGESTIONS).map(({ text }) => text);
    const hint = near.length > 0 ? ` The nearest ${near.length > 1 ? 'are' : 'is'} ${(0,words/* formatCodeList */.bE)(near)}.` : '';
    return new chart_chart/* ChartError */.DA(`The chart ${(0,words/* code */.aY)(name)} has no version ${(0,words/* code */.aY)(version)}.${hint}`, 'missing-version');
}
/** Sorts the highest version first. Versions that differ only in build metadata keep their order. */
function sortVersions(texts) {
    return texts
        .flatMap((text) => {
        const version = parseVersion(text);
        return version ? { text, version } : [];
    })
        .sort((a, b) => compareVersions(b.version, a.version));
}

;// CONCATENATED MODULE: ./build/modules/helm/fetch/registry.js









const MANIFEST_MEDIA_TYPE = 'application/vnd.oci.image.manifest.v1+json';
const CHART_LAYER_MEDIA_TYPES = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip'];
const MAX_TAG_PAGES = 50;
/** Downloads a chart from an OCI registry. `referrer` is the repository whose index points to it, if any. */
async function pullFromRegistry(address, context, referrer) {
    const location = toRegistryUrl(address);
    context.checkUrl(location, referrer);
    context.onProgress?.(`Pulling oci://${location.host}${location.pathname}:${address.version}`);
    try {
        return await pull(address, createClient(location, context, referrer));
    }
    catch (error) {
        // As in Docker, a registry on loopback may use plain HTTP.
        const isUnreachable = error instanceof UnreachableError && error.origin === location.origin;
        if (!isUnreachable || (0,address_class/* classifyHost */.R)(location) !== 'loopback')
            throw error;
        return pull(address, createClient(location, context, referrer, 'http:'));
    }
}
function toRegistryUrl({ url, name }) {
    const base = url.replace(/^oci:/, 'https:').replace(/\/+$/, '');
    return new URL(`${base.replace('://docker.io/', '://registry-1.docker.io/')}/${name}`);
}
async function pull(address, client) {
    const { version } = address;
    const reference = address.reference ?? (isExactTag(version) ? version : pickTag(version, await listVersions(address, client)));
    const manifest = reference === undefined ? undefined : await client(`manifests/${reference.replaceAll('+', '_')}`);
    if (!manifest || isRegistryNotFound(manifest)) {
        const versions = await listVersions(address, client);
        // A registry also reports a manifest as unknown if its media type is not the one that we accept.
        if (!manifest || !versions.some((listed) => listed === reference))
            throw createMissingVersionError(address, versions);
    }
    if (manifest.status !== 200)
        throw createStatusError(manifest);
    const { layers } = parseJson(manifest);
    const layer = Array.isArray(layers)
        ? layers.find((entry) => CHART_LAYER_MEDIA_TYPES.includes(entry?.mediaType))
        : undefined;
    const digest = /^sha256:([\da-f]{64})$/.exec(String(layer?.digest))?.[1];
    if (!digest)
        throw new chart_chart/* ChartError */.DA('what the registry has under that name is not a Helm chart');
    const cachedBlob = readArchiveByDigest(digest);
    if (cachedBlob)
        return cachedBlob;
    const blob = await client(`blobs/sha256:${digest}`, { isArchive: true, maxBytes: limits/* LIMITS */.b1.chartArchiveBytes });
    if (blob.status !== 200)
        throw createStatusError(blob);
    if ((0,hash/* sha256 */.s)(blob.body) !== digest)
        throw new chart_chart/* ChartError */.DA('its archive does not have the digest that its manifest gives');
    return blob.body;
}
async function listVersions({ url, name }, client) {
    const versions = [];
    let query = '';
    for (let page = 0; query !== undefined && page < MAX_TAG_PAGES; page++) {
        const response = await client(`tags/list${query}`);
        if (isRegistryNotFound(response))
            throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(url)} has no chart ${(0,words/* code */.aY)(name)}.`, 'missing-chart');
        if (response.status !== 200)
            throw createStatusError(response);
        const { tags } = parseJson(response);
        for (const tag of Array.isArray(tags) ? tags : [])
            versions.push(String(tag).replaceAll('_', '+'));
        query = /^<[^?>]*(\?[^>]*)>; *rel="?next/.exec(response.getHeader('link') ?? '')?.[1];
    }
    return versions;
}
/** Distinguishes a registry's own not-found error from the 404 of a server that is not a registry. */
function isRegistryNotFound({ status, body }) {
    return status === 404 && /_UNKNOWN|NOT_FOUND/.test(body.toString('latin1', 0, 2000));
}
/** Creates a client for one repository. It starts anonymously, and answers the authentication challenge once. */
function createClient(location, context, referrer, protocol = location.protocol) {
    const repository = location.pathname.slice(1);
    const repositoryUrl = new URL(`${protocol}//${location.host}${location.pathname}`);
    const credential = context.getCredential(location) ?? context.getCredential(repositoryUrl);
    let getAuthorization;
    /** The origin of the token service, if it is on another origin and no credential is bound to it. */
    let anonymousTokenOrigin;
    // A credential's URL prefix names repositories without the `/v2` that the API puts before their paths.
    const getBasicAuthorization = (url) => {
        const path = url.pathname.replace(/^\/v2(?=\/)/, '');
        const bound = context.getCredential(new URL(location.origin + path)) ??
            context.getCredential(new URL(repositoryUrl.origin + path));
        return bound && (0,source_access/* toBasicAuthorization */.DM)(bound);
    };
    const answerChallenge = async (challenger) => {
        const challenge = challenger.getHeader('www-authenticate') ?? '';
        if (/^basic/i.test(challenge))
            return credential && getBasicAuthorization;
        const { realm = '', service } = Object.fromEntries([...challenge.slice(0, 4000).matchAll(/(realm|service)="([^"]*)"/g)].map(([, key, value]) => [key, value]));
        if (!URL.canParse(realm))
            return undefined;
        const url = new URL(realm);
        if (service)
            url.searchParams.set('service', service);
        url.searchParams.set('scope', `repository:${repository}:pull`);
        const getTokenLogin = (target) => {
            // A token service on another origin gets only a credential that is bound to it.
            const login = target.origin === repositoryUrl.origin ? credential : context.getCredential(target);
            return login && (0,source_access/* toBasicAuthorization */.DM)(login);
        };
        const response = await httpGet(url, context, {
            referrer: challenger,
            getAuthorization: getTokenLogin,
            maxBytes: limits/* LIMITS */.b1.fileBytes,
        });
        if (response.status !== 200)
            throw createStatusError(response);
        if (url.origin !== repositoryUrl.origin && !getTokenLogin(url))
            anonymousTokenOrigin = url.origin;
        const { token, access_token } = parseJson(response);
        // The token is scoped to this repository, so it needs no prefix check.
        return () => `Bearer ${token || access_token}`;
    };
    return async (path, request = { maxBytes: limits/* LIMITS */.b1.fileBytes }) => {
        const url = new URL(`/v2/${repository}/${path}`, repositoryUrl);
        const send = () => httpGet(url, context, { ...request, referrer, getAuthorization, accept: MANIFEST_MEDIA_TYPE });
        const hasRegistryStatus = (response, ...statuses) => statuses.includes(response.status) && response.url.origin === url.origin;
        let response = await send();
        if (hasRegistryStatus(response, 401) && !getAuthorization) {
            getAuthorization = await answerChallenge(response);
            if (getAuthorization)
                response = await send();
        }
        if (hasRegistryStatus(response, 401, 403) && anonymousTokenOrigin)
            throw createStatusError(response, anonymousTokenOrigin);
        return response;
    };
}
function parseJson({ body, url }) {
    try {
        return JSON.parse(body.toString()) ?? {};
    }
    catch {
        throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(url.origin)} does not answer as a registry does`);
    }
}

;// CONCATENATED MODULE: ./build/modules/helm/fetch/repository-index.js
// Finds one chart in an `index.yaml`. A real index can be tens of megabytes, so only the entry needed is parsed.






function parseRepositoryIndex(content) {
    const text = content.replace(/^\ufeff/, '');
    return (!text.trimStart().startsWith('{') && sliceIndex(text)) || parseWholeIndex(text);
}
/** Splits an index by indentation, if it has the block layout that Helm writes. Returns undefined for any other. */
function sliceIndex(text) {
    const heading = /^entries:[ \t]*\r?\n(?=( +)[^\s#])/m.exec(text);
    if (!heading)
        return undefined;
    const rest = text.slice(heading.index + heading[0].length);
    const body = rest.slice(0, /^[^\s#]/m.exec(rest)?.index);
    // Entries that share a YAML anchor cannot be parsed separately.
    if (/^ +(- |[\w-]+: )[&*]\w+\r?$/m.test(body) && text.length <= limits/* LIMITS */.b1.fileBytes)
        return undefined;
    const index = new Map();
    for (const section of body.split(new RegExp(`^(?=${heading[1]}[^\\s#-])`, 'm'))) {
        const [header, name] = /^ +["']?([^\s"':]+)["']?:[ \t]*(?:\[\]|null)?\r?(?:\n|$)/.exec(section) ?? [];
        if (!header || !name)
            return undefined;
        index.set(name, () => sliceVersions(section.slice(header.length)));
    }
    return index;
}
function sliceVersions(list) {
    const indent = /^( *)- /m.exec(list)?.[1];
    if (indent === undefined)
        return [];
    const versionLine = new RegExp(`^${indent}[- ] version: +["']?([^\\s"']+)`, 'm');
    return list.split(new RegExp(`^(?=${indent}- )`, 'm')).flatMap((item) => {
        const getDetails = () => parseIndexYaml(item)?.[0];
        const version = versionLine.exec(item)?.[1] ?? (0,values/* getChildValue */.UH)(getDetails(), 'version');
        return version === undefined ? [] : { version: String(version), getDetails };
    });
}
function parseWholeIndex(text) {
    let data;
    try {
        data = JSON.parse(text);
    }
    catch {
        data = text.length <= limits/* LIMITS */.b1.fileBytes ? parseIndexYaml(text) : undefined;
    }
    const entries = (0,values/* getChildValue */.UH)(data, 'entries');
    if (!(0,values/* isValueMap */.wj)(entries))
        throw new chart_chart/* ChartError */.DA("the repository's `index.yaml` is not a chart index");
    const toEntry = (item) => ({
        version: String((0,values/* getChildValue */.UH)(item, 'version')),
        getDetails: () => item,
    });
    return new Map(Object.entries(entries).map(([name, items]) => [name, () => (Array.isArray(items) ? items.map(toEntry) : [])]));
}
function parseIndexYaml(text) {
    // Digests and versions are quoted first, so that one that looks like a number stays a string.
    const quoted = text.replace(/^([ -]+(?:digest|version): )([\w.+-]+)(\r?)$/gm, '$1"$2"$3');
    const { root } = (0,parse/* parseLeniently */.o)((0,places/* createSourceFromText */.dl)('index.yaml', quoted));
    return root && (0,embedded/* nodeToValue */.ZI)(root);
}

;// CONCATENATED MODULE: ./build/modules/helm/fetch/repository.js











/** Downloads a chart from an HTTP repository. `indexes` caches each index for the rest of the run. */
async function pullFromRepository(address, context, indexes) {
    const folder = new URL(address.url);
    folder.pathname = folder.pathname.replace(/\/*$/, '/');
    const download = async (url, request) => {
        context.checkUrl(url, request.referrer);
        context.onProgress?.(`Downloading ${url.origin}${url.pathname}`);
        const getAuthorization = (target) => toAuthorizationHeader(context.getCredential(target));
        const response = await httpGet(url, context, { ...request, getAuthorization });
        if (response.status !== 200)
            throw createStatusError(response);
        return response;
    };
    const indexUrl = resolveUrl('index.yaml', folder);
    const key = `${indexUrl} ${context.getCredential(indexUrl) !== undefined}`;
    const { index, server } = await (0,collections/* cached */.PO)(indexes, key, async () => {
        const { body, url, addressClass } = await download(indexUrl, { maxBytes: limits/* LIMITS */.b1.fetchBytes });
        return { index: parseRepositoryIndex(body.toString()), server: { url, addressClass } };
    });
    const entries = index.get(address.name)?.() ?? [];
    if (entries.length === 0) {
        const message = `${(0,words/* code */.aY)(folder.origin + folder.pathname)} has no chart ${(0,words/* code */.aY)(address.name)}.${(0,words/* didYouMean */.au)((0,words/* findClosestName */.YI)(address.name, index.keys()))}`;
        throw new chart_chart/* ChartError */.DA(message, 'missing-chart');
    }
    const versions = entries.map(({ version }) => version);
    const version = pickVersion(address.version, versions);
    if (version === undefined)
        throw createMissingVersionError(address, versions);
    const details = entries[versions.indexOf(version)]?.getDetails();
    const digest = String((0,values/* getChildValue */.UH)(details, 'digest') ?? '')
        .replace(/^sha256:/, '')
        .toLowerCase();
    const urls = (0,values/* getChildValue */.UH)(details, 'urls');
    const location = Array.isArray(urls) ? urls[0] : undefined;
    if (typeof location !== 'string' || !URL.canParse(location, folder.href))
        throw new chart_chart/* ChartError */.DA('the index gives no address for it');
    const [, url, name, reference] = /^(oci:\/\/.+)\/([^/:@]+)(?:(?::[\w.+-]+@|[:@])(sha256:\w+|\w[\w.+-]*))?$/.exec(location) ?? [];
    if (url && name && URL.canParse(url.replace('oci:', 'https:')))
        return pullFromRegistry({ url, name, version, reference }, context, server);
    const request = { referrer: server, isArchive: true, maxBytes: limits/* LIMITS */.b1.chartArchiveBytes };
    const archive = readArchiveByDigest(digest) ?? (await download(resolveUrl(location, folder), request)).body;
    if (digest && (0,hash/* sha256 */.s)(archive) !== digest)
        throw new chart_chart/* ChartError */.DA('its archive does not have the digest that the index gives');
    return archive;
}
/** As in Helm, a relative URL inherits the repository's query. That may be a signature, so it stays on its origin. */
function resolveUrl(reference, folder) {
    const url = new URL(reference, folder);
    if (!URL.canParse(reference) && url.origin === folder.origin)
        url.search = folder.search;
    return url;
}

;// CONCATENATED MODULE: ./build/modules/helm/fetch/loader.js
















const loadedCharts = new WeakMap();
/** Returns each resource with the charts of its two sides. A second call for the same pairs loads nothing. */
function loadCharts(pairs, request) {
    return (0,collections/* cached */.PO)(loadedCharts, pairs, async () => {
        const load = createChartLoader(request);
        const resources = [];
        for (const { base, head } of pairs.flatMap((pair) => pair.resources)) {
            const charts = head && {
                head: await load(head, request.head),
                base: base && request.base && (await load(base, request.base)),
            };
            resources.push({ base, head, charts });
        }
        return resources;
    });
}
/** Creates a loader that loads each chart once per run. */
function createChartLoader({ access, base, onProgress }) {
    const charts = new Map();
    const indexes = new Map();
    // The addresses in the base are trusted, since they were reviewed.
    const listReviewed = (0,collections/* once */.Oo)(() => (base ? listChartAddresses((0,specs/* readAllSpecs */.i)(base)) : []));
    const download = async (address) => {
        if (access.offline) {
            const archive = readArchiveByAddress(address);
            if (!archive)
                throw new chart_chart/* ChartError */.DA('this run is offline, and the chart is not in the cache');
            return { chart: readArchive(archive), confidential: false };
        }
        const reviewed = listReviewed();
        const policy = buildOriginPolicy(address, reviewed, access);
        const mayAuthenticate = !access.fork || reviewed.some((other) => JSON.stringify(other) === JSON.stringify(address));
        let authenticated = false;
        const context = {
            checkUrl: (url, referrer) => checkUrl(url, referrer, policy, access),
            onProgress,
            getCredential: (url) => {
                const credential = mayAuthenticate ? (0,source_access/* findCredential */.L4)(url, access.credentials) : undefined;
                authenticated ||= credential !== undefined;
                return credential;
            },
        };
        const archive = await (address.url.startsWith('oci:')
            ? pullFromRegistry(address, context)
            : pullFromRepository(address, context, indexes));
        const chart = readArchive(archive);
        const confidential = authenticated && access.publicReport;
        // A confidential chart is not cached: any index could name its digest, and the cached copy would count as public.
        if (!confidential)
            cacheArchive(address, archive);
        return { chart, confidential };
    };
    const load = async (side, tree) => {
        const path = (0,artifacts/* getArtifactPath */.y)(side.resource.chart);
        const address = getChartAddress(side);
        if ([path ?? '', ...(path ? [] : Object.values(address ?? {}))].some(expressions/* isDeferred */.uF)) {
            throw new chart_chart/* ChartError */.DA('its name, version or address is filled in later', 'deferred');
        }
        if (path) {
            const chart = readLocalChart(tree, (0,artifacts/* resolvePathCandidates */.c)(side.spec, path));
            // Identical charts share one object, so that memoized analyses run once for both sides.
            return (0,collections/* cached */.PO)(charts, (0,chart_text/* getChartDigest */.n1)(chart), async () => ({ chart, confidential: false }));
        }
        if (address && !hasSupportedUrl(address))
            throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(address.url)} is not an HTTP or OCI address`);
        return address && (0,collections/* cached */.PO)(charts, JSON.stringify(address), () => download(address));
    };
    return (side, tree) => load(side, tree).catch((error) => (error instanceof chart_chart/* ChartError */.DA ? error : Promise.reject(error)));
}
function buildOriginPolicy(address, reviewed, access) {
    const trusted = [...access.allowOrigins, ...reviewed.map((other) => toRepositoryUrl(other).origin)];
    const allowlist = [new URL(access.server).origin, ...trusted];
    if (access.strictOrigins)
        return { allowlist, restriction: 'strict' };
    // Anyone can host an index on the GitHub server, so one that only a fork names may not lead to other origins.
    return access.fork && !isAllowlisted(toRepositoryUrl(address), trusted)
        ? { allowlist, restriction: 'fork' }
        : { allowlist };
}
function checkUrl(url, referrer, policy, access) {
    if (!/^https?:$/.test(url.protocol))
        throw new chart_chart/* ChartError */.DA(`${(0,words/* code */.aY)(url.protocol)} is not a protocol of chart repositories`);
    const guard = (addressClass) => {
        const violation = findOriginViolation({ url, addressClass }, referrer, policy);
        return violation === undefined ? undefined : new chart_chart/* ChartError */.DA(`${violation}, and ${(0,source_access/* formatOriginAdvice */.E7)(url, access)}`);
    };
    // An IP literal, or a name that a proxy resolves, never reaches the guarded lookup, so the host is checked here too.
    const error = guard((0,address_class/* classifyHost */.R)(url));
    if (error)
        throw error;
    return guard;
}
function toRepositoryUrl(address) {
    return address.url.startsWith('oci:') ? toRegistryUrl(address) : new URL(address.url);
}
function getChartAddress(side) {
    const [url, name, chartVersion] = ['chartRepoURL', 'chartName', 'chartVersion'].map((field) => (0,chart_fields/* getChartField */.J)(side, field)?.trim());
    return url && name && chartVersion ? { url, name, version: chartVersion } : undefined;
}
function hasSupportedUrl({ url }) {
    return /^(https?|oci):\/\//.test(url) && (0,source_access/* parseServerOrigin */.B8)(url) !== undefined;
}
function listChartAddresses(specs) {
    return specs
        .flatMap((spec) => spec.resources.flatMap((resource) => getChartAddress({ spec, resource }) ?? []))
        .filter(hasSupportedUrl);
}


/***/ }),

/***/ 39459:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ inspectWithinLimits)
/* harmony export */ });
/* harmony import */ var _rules_limit_exceeded_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86625);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38977);


/** Returns the result of `inspect`. If that reaches a limit, it adds a `limit-exceeded` problem to `problems` instead. */
function inspectWithinLimits(resource, problems, inspect) {
    try {
        return inspect();
    }
    catch (error) {
        if (!(error instanceof _util_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC))
            throw error;
        problems.push((0,_rules_limit_exceeded_js__WEBPACK_IMPORTED_MODULE_0__/* .createLimitProblem */ .b)(resource, error.message));
        return undefined;
    }
}


/***/ })

};
