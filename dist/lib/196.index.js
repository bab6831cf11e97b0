export const id = 196;
export const ids = [196];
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


/***/ }),

/***/ 6196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withCharts: () => (/* binding */ withCharts)
});

// EXTERNAL MODULE: ./build/chart/chart.js
var chart_chart = __webpack_require__(5451);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/helm/sources.js
var sources = __webpack_require__(7027);
// EXTERNAL MODULE: ./build/render/chart-fields.js
var chart_fields = __webpack_require__(3459);
// EXTERNAL MODULE: ./build/source/access.js
var source_access = __webpack_require__(5744);
// EXTERNAL MODULE: ./build/spec/artifacts.js
var artifacts = __webpack_require__(7973);
// EXTERNAL MODULE: ./build/spec/expressions.js
var expressions = __webpack_require__(8613);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/load/charts/cache.js




function sha256(content) {
    return (0,external_node_crypto_.createHash)('sha256').update(content).digest('hex');
}
/** An archive is checked against its name each time, so a damaged or planted one is a miss. */
function cachedArchive(digest) {
    const archive = digest && /^[\da-f]{64}$/.test(digest) ? read(`${digest}.tgz`) : undefined;
    return archive && sha256(archive) === digest ? archive : undefined;
}
/** What an address led to the last time that it was fetched. */
function lastArchive(address) {
    return cachedArchive(read(pointerOf(address))?.toString());
}
function remember(address, archive) {
    const digest = sha256(archive);
    if (!cachedArchive(digest))
        write(`${digest}.tgz`, archive);
    write(pointerOf(address), digest);
}
function pointerOf({ url, name, version }) {
    return `${sha256(JSON.stringify([url.replace(/\/+$/, ''), name, version]))}.address`;
}
function pathOf(name) {
    return (0,external_node_path_.join)(process.env.XDG_CACHE_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache'), 'scopediff', 'charts', name);
}
function read(name) {
    try {
        return (0,external_node_fs_.readFileSync)(pathOf(name));
    }
    catch {
        return undefined;
    }
}
/** Written beside its place and then renamed, so that a parallel run sees all of it or none. */
function write(name, content) {
    const path = pathOf(name);
    const partial = `${path}.${(0,external_node_crypto_.randomUUID)()}`;
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true, mode: 0o700 });
        (0,external_node_fs_.writeFileSync)(partial, content);
        (0,external_node_fs_.renameSync)(partial, path);
    }
    catch {
        // A cache that cannot be written only costs a download next time.
    }
}

// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/source/tree.js
var source_tree = __webpack_require__(3366);
;// CONCATENATED MODULE: ./build/load/charts/helmignore.js
// Which files of a folder Helm leaves out. Its rules look like Git's, and differ above all in `!`.



const ALWAYS_IGNORED = 'templates/.?*';
const STEP = /\[(\^?)((?:(?:\\.|[^\\\]-])(?:-(?:\\.|[^\\\]-]))?)+)\]|\\(.)|([^[\\])/suy;
const RANGE = /\\?(.)(?:-\\?(.))?/gsu;
/** Helm reads no longer line. */
const LONGEST_LINE = 65_535;
/** Whether Helm skips a file, given its path from the chart's folder. A subchart's own `.helmignore` has no say. */
function ignoredBy(helmignore) {
    const lines = helmignore.split('\n').map((line) => line.trim());
    const patterns = [...lines.filter((line) => line && !line.startsWith('#')), ALWAYS_IGNORED].map(readPattern);
    const skips = (path, isFolder) => patterns.some(({ negated, foldersOnly, wholePath, steps }) => {
        const matched = (isFolder || !foldersOnly) && matches(steps, wholePath ? path : path.replace(/^.*\//s, ''));
        // A negated pattern brings nothing back: it skips all that it does not match.
        return matched !== negated;
    });
    const folders = new Map();
    return (path) => [...path.matchAll(/\//g)]
        .map(({ index }) => path.slice(0, index))
        .some((folder) => (0,collections/* cached */.PO)(folders, folder, () => skips(folder, true))) || skips(path, false);
}
function readPattern(line) {
    const glob = line.replace(/^!/, '').replace(/\/$/, '');
    const steps = line.includes('**') || line.length > LONGEST_LINE ? undefined : readGlob(glob.replace(/^\//, ''));
    if (!steps)
        throw new chart_chart/* ChartFailure */.LQ(`Helm refuses the pattern ${(0,words/* code */.aY)(line)} in its \`.helmignore\``);
    return { negated: line.startsWith('!'), foldersOnly: line.endsWith('/'), wholePath: glob.includes('/'), steps };
}
/** The syntax of Go's `filepath.Match`. */
function readGlob(glob) {
    const steps = [];
    for (STEP.lastIndex = 0; STEP.lastIndex < glob.length;) {
        const match = STEP.exec(glob);
        if (!match)
            return undefined;
        const [, not, members, escaped, plain] = match;
        const ranges = [...(members ?? '').matchAll(RANGE)];
        if (members)
            steps.push((one) => ranges.some(([, low = '', high = low]) => low <= one && one <= high) === !not);
        else if (plain === '*')
            steps.push('*');
        else
            steps.push((one) => (plain === '?' ? one !== '/' : one === (escaped ?? plain)));
    }
    return steps;
}
/** Follows all ways at once, since a regular expression with many stars can take for ever. */
function matches(steps, text) {
    const pastStar = (at) => (steps[at] === '*' ? [at, at + 1] : [at]);
    let reached = pastStar(0);
    for (const character of text) {
        const next = reached.flatMap((at) => {
            const step = steps[at];
            if (step === '*')
                return character === '/' ? [] : pastStar(at);
            return step?.(character) ? pastStar(at + 1) : [];
        });
        if (next.length === 0)
            return false;
        reached = [...new Set(next)];
    }
    return reached.includes(steps.length);
}

// EXTERNAL MODULE: ./build/chart/coalesce.js
var coalesce = __webpack_require__(8244);
// EXTERNAL MODULE: ./build/render/template.js
var template = __webpack_require__(663);
// EXTERNAL MODULE: ./build/render/values.js
var values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(2327);
// EXTERNAL MODULE: ./build/yaml/parse.js + 79 modules
var parse = __webpack_require__(8848);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(5152);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/parse.js + 10 modules
var esm_parse = __webpack_require__(3979);
;// CONCATENATED MODULE: ./build/load/charts/archive.js





/** The files of a packaged chart, by their path inside its top folder. Nothing touches the disk. */
function unpack(archive, allowance) {
    const tar = inflate(archive, allowance);
    // The parser would inflate a second layer by itself, past our limit.
    if (tar.toString('latin1', 257, 262) !== 'ustar' || tar[0] === 0x1f || tar[0] === 0x28)
        throw new chart_chart/* ChartFailure */.LQ('its archive is not a packaged chart');
    const files = new Map();
    let broken = false;
    const parser = new esm_parse/* Parser */.i({
        strict: true,
        onReadEntry: (entry) => {
            const path = (0,source_tree/* confine */.Do)(entry.path.replaceAll('\\', '/'))?.replace(/^[^/]*\//, '');
            const chunks = [];
            entry.on('data', (chunk) => chunks.push(chunk));
            entry.on('end', () => path && entry.type === 'File' && files.set(path, Buffer.concat(chunks)));
        },
    });
    parser.on('error', () => {
        broken = true;
    });
    parser.end(tar);
    if (broken)
        throw new chart_chart/* ChartFailure */.LQ('its archive is damaged');
    return files;
}
function inflate(archive, allowance) {
    try {
        const tar = (0,external_node_zlib_.gunzipSync)(archive, { maxOutputLength: Math.max(1, allowance.bytes) });
        allowance.bytes -= tar.length;
        return tar;
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw new chart_chart/* ChartFailure */.LQ('its archive is not a packaged chart');
        throw new chart_chart/* ChartFailure */.LQ(`it unpacks past the limit of ${(0,limits/* formatMegabytes */.VP)(limits/* LIMITS */.b1.chartUnpackedBytes)}`, 'limit');
    }
}

;// CONCATENATED MODULE: ./build/load/charts/read.js












const DEEPEST_SUBCHART = 16;
function readArchive(archive, allowance = { bytes: limits/* LIMITS */.b1.chartUnpackedBytes }, depth = 0) {
    return readChart(unpack(archive, allowance), allowance, depth);
}
function readChart(files, allowance = { bytes: limits/* LIMITS */.b1.chartUnpackedBytes }, depth = 0) {
    if (depth > DEEPEST_SUBCHART)
        throw new chart_chart/* ChartFailure */.LQ(`it is past the limit of ${DEEPEST_SUBCHART} levels of subcharts`, 'limit');
    const metadata = parseFile(files, 'Chart.yaml');
    if (!metadata)
        throw new chart_chart/* ChartFailure */.LQ('it has no `Chart.yaml`');
    const inside = (0,collections/* groupBy */.$z)([...files].filter(([path]) => /^charts\/[^_.]/.test(path)), ([path]) => path.split('/')[1]);
    const subcharts = [...inside].flatMap(([name, entries]) => {
        if (name.endsWith('.tgz'))
            return readArchive(entries[0][1], allowance, depth + 1);
        const below = new Map(entries.map(([path, content]) => [path.slice(`charts/${name}/`.length), content]));
        return below.has('Chart.yaml') ? readChart(below, allowance, depth + 1) : [];
    });
    const declared = (0,nodes/* itemsOf */.S3)((0,nodes/* field */.ZZ)(metadata, 'dependencies') ?? (0,nodes/* field */.ZZ)(parseFile(files, 'requirements.yaml'), 'dependencies'));
    const undeclared = subcharts.filter(({ name }) => !declared.some((node) => (0,nodes/* fieldText */.gF)(node, 'name') === name));
    const written = (name) => {
        const node = (0,nodes/* field */.ZZ)(metadata, name);
        return node?.kind === 'scalar' && node.plain ? (0,places/* textOf */.b6)(node) : ((0,nodes/* scalarText */.ws)(node) ?? '');
    };
    return {
        name: (0,nodes/* fieldText */.gF)(metadata, 'name') ?? '',
        version: written('version'),
        appVersion: written('appVersion') || undefined,
        library: (0,nodes/* fieldText */.gF)(metadata, 'type') === 'library',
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
function plainValue(node) {
    return node && (0,template/* fillTemplate */.ou)((0,template/* compileTemplate */.Gq)(node, undefined, []), () => undefined);
}
/** Helm merges the documents of a values file. */
function readDefaults(files) {
    const first = parseFile(files, 'values.yaml');
    const others = (first?.source.text.slice(first.end) ?? '').split(/^---(?=\s)/m).slice(1);
    const roots = others.map((text) => parseFile(new Map([['values.yaml', Buffer.from(text)]]), 'values.yaml'));
    return [first, ...roots]
        .map(plainValue)
        .filter(values/* isValueMap */.wj)
        .reduce((earlier, later) => (0,coalesce/* underlay */.Pf)(later, earlier, () => true, true), {});
}
function readDependency(node, subcharts) {
    const name = (0,nodes/* fieldText */.gF)(node, 'name') ?? '';
    const steps = (path = '') => path.trim().split('.').filter(Boolean);
    const named = subcharts.filter((chart) => chart.name === name);
    return {
        key: (0,nodes/* fieldText */.gF)(node, 'alias') ?? name,
        chart: named.find(({ version }) => version === (0,nodes/* fieldText */.gF)(node, 'version')) ?? named[0],
        conditions: ((0,nodes/* fieldText */.gF)(node, 'condition') ?? '')
            .split(',')
            .map(steps)
            .filter((path) => path.length > 0),
        tags: (0,nodes/* select */.Lt)(node, 'tags.*').flatMap((tag) => (0,nodes/* scalarText */.ws)(tag) ?? []),
        imports: (0,nodes/* select */.Lt)(node, 'import-values.*').map((item) => item.kind === 'map'
            ? { child: steps((0,nodes/* fieldText */.gF)(item, 'child')), parent: steps((0,nodes/* fieldText */.gF)(item, 'parent')) }
            : { child: ['exports', ...steps((0,nodes/* scalarText */.ws)(item))], parent: [] }),
    };
}
function parseFile(files, path) {
    const content = files.get(path);
    if (!content)
        return undefined;
    const file = (0,source_tree/* toText */.fE)(path, content);
    const root = (0,source_tree/* isUnreadable */.GZ)(file) || content.length > limits/* LIMITS */.b1.fileBytes ? undefined : (0,parse/* parseYaml */.h)((0,places/* sourceOf */.vz)(file)).root;
    if (!root)
        throw new chart_chart/* ChartFailure */.LQ(`its ${(0,words/* code */.aY)(path)} cannot be read`);
    return root;
}

;// CONCATENATED MODULE: ./build/load/charts/local.js







/** Reads the chart at the first of some paths that has one: a folder, an archive, or a folder with one archive. */
function readLocalChart(tree, locations) {
    const bytesOf = (path) => {
        const content = tree.bytes(path);
        if ((0,source_tree/* isUnreadable */.GZ)(content))
            throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(path)} ${content.cause}`);
        return content;
    };
    for (const location of locations) {
        const own = tree.bytes(location);
        if (!(0,source_tree/* isUnreadable */.GZ)(own) || own.why !== 'missing')
            return readArchive(bytesOf(location));
        const paths = tree.list().filter((path) => (0,source_tree/* isUnder */.Jo)(path, location));
        if (paths.includes(external_node_path_.posix.join(location, 'Chart.yaml')))
            return readChart(filesOf(tree, location, paths));
        const [only, ...others] = paths.filter((path) => path.endsWith('.tgz'));
        if (only && others.length === 0)
            return readArchive(bytesOf(only));
        if (paths.length > 0)
            throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(location)} holds neither a \`Chart.yaml\` nor one packaged chart`);
    }
    const [path = ''] = locations;
    // A package, or anything in a build folder, is usually made by a step before the build.
    if (/\.tgz$|\.tar\.gz$|(^|\/)(dist|build|out|target|artifacts?)(\/|$)/.test(path))
        throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(path)} is not in the repository`);
    throw new chart_chart/* ChartFailure */.LQ(`There is no chart at ${(0,words/* code */.aY)(path)}.`, 'missing-chart');
}
function filesOf(tree, folder, present) {
    const helmignore = tree.bytes(external_node_path_.posix.join(folder, '.helmignore'));
    const isIgnored = ignoredBy((0,source_tree/* isUnreadable */.GZ)(helmignore) ? '' : helmignore.toString());
    const paths = present.filter((path) => !isIgnored(external_node_path_.posix.relative(folder, path)));
    if (!paths.includes(external_node_path_.posix.join(folder, 'Chart.yaml')))
        throw new chart_chart/* ChartFailure */.LQ('its `.helmignore` hides `Chart.yaml` from Helm');
    tree.preload?.(paths);
    const files = new Map();
    let size = 0;
    for (const path of paths) {
        const content = tree.bytes(path);
        if ((0,source_tree/* isUnreadable */.GZ)(content) && content.why === 'missing')
            continue;
        if ((0,source_tree/* isUnreadable */.GZ)(content))
            throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(path)} ${content.cause}`);
        size += content.length;
        if (size > limits/* LIMITS */.b1.chartUnpackedBytes)
            throw new chart_chart/* ChartFailure */.LQ(`it is past the limit of ${(0,limits/* formatMegabytes */.VP)(limits/* LIMITS */.b1.chartUnpackedBytes)}`, 'limit');
        files.set(external_node_path_.posix.relative(folder, path), content);
    }
    return files;
}

// EXTERNAL MODULE: ./build/load/charts/reach.js
var charts_reach = __webpack_require__(32);
;// CONCATENATED MODULE: ./build/load/charts/origins.js
// Where charts may come from.


/** Why a server may not be contacted, if it may not. `sender` pointed to it, by its index, a redirect or a token realm. */
function objectionTo({ url, reach }, sender, rules) {
    if (isListed(url, rules.listed))
        return undefined;
    if (rules.closed === 'strict')
        return '`strict-origins` is on';
    if (rules.closed === 'fork')
        return "a fork is the first to name the chart's repository";
    if (!sender) {
        if (url.protocol !== 'https:')
            return 'the repository is on plain HTTP';
        return reach === 'public' ? undefined : `the repository is at a ${reach} address`;
    }
    const from = (0,words/* code */.aY)(sender.url.origin);
    if (sender.url.protocol === 'https:' && url.protocol !== 'https:')
        return `${from} leads from HTTPS to plain HTTP`;
    return (0,charts_reach/* isMorePrivate */.pd)(reach, sender.reach)
        ? `${from} leads from a ${sender.reach} address to a ${reach} one`
        : undefined;
}
/** On loopback an origin stands for both protocols, since `oci://` does not say which one a registry speaks. */
function isListed(url, origins) {
    const protocols = (0,charts_reach/* reachOfHost */.P)(url) === 'loopback' ? ['http:', 'https:'] : [url.protocol];
    return protocols.some((protocol) => origins.includes(new URL(`${protocol}//${url.host}`).origin));
}

// EXTERNAL MODULE: ./build/version.js
var version = __webpack_require__(8508);
;// CONCATENATED MODULE: ./build/load/charts/http.js






class Unreachable extends chart_chart/* ChartFailure */.LQ {
    origin;
    constructor(origin, how) {
        super(`${(0,words/* code */.aY)(origin)} ${how}`);
        this.origin = origin;
    }
}
/** A GET within the limits of size and time. Each redirect is admitted anew. */
async function get(asked, permit, wanted) {
    const signal = AbortSignal.timeout(limits/* LIMITS */.b1.fetchSeconds * 1000);
    let [url, sender] = [withoutLogin(asked), wanted.sender];
    let authorization = wanted.authorizationFor?.(url);
    for (let hops = 0; hops <= limits/* LIMITS */.b1.redirects; hops++) {
        const answer = await exchange(url, permit.admit(url, sender), { ...wanted, authorization, signal });
        const location = isRedirect(answer.status) && answer.header('location');
        if (!location)
            return { ...answer, asked };
        if (!URL.canParse(location, url.href))
            throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(url.origin)} redirects to no valid address`);
        [url, sender] = [withoutLogin(new URL(location, url)), answer];
        authorization = authorization && url.origin === asked.origin ? wanted.authorizationFor?.(url) : undefined;
    }
    throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(asked.origin)} redirects more than ${limits/* LIMITS */.b1.redirects} times`);
}
async function exchange(url, guard, { authorization, signal, accept = '*/*', isArchive, mostBytes, }) {
    // The client takes longer to load than a local or cached chart takes to check.
    const { connectionTo, request } = await Promise.all(/* import() */[__webpack_require__.e(752), __webpack_require__.e(7)]).then(__webpack_require__.bind(__webpack_require__, 3007));
    const { dispatcher, reach } = connectionTo(url, guard);
    // Unlike a request's own signal, this also ends a wait for the connection.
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
        // Closing fails a body that was left unread.
        response.body.on('error', () => { });
        const header = (name) => [response.headers[name] ?? []].flat().join(', ') || undefined;
        const sent = isRedirect(response.statusCode) ? Buffer.alloc(0) : await collect(response.body, mostBytes);
        const isEncoded = !isArchive && sent.length > 0 && /gzip/i.test(header('content-encoding') ?? '');
        const body = isEncoded ? (0,external_node_zlib_.gunzipSync)(sent, { maxOutputLength: mostBytes }) : sent;
        return { url, reach: reach(), status: response.statusCode, header, body };
    }
    catch (error) {
        if (error instanceof chart_chart/* ChartFailure */.LQ)
            throw error;
        if (error instanceof RangeError)
            throw new chart_chart/* ChartFailure */.LQ(`a download from ${(0,words/* code */.aY)(url.origin)} is past the limit of ${(0,limits/* formatMegabytes */.VP)(mostBytes)}`, 'limit');
        if (signal.aborted)
            throw new Unreachable(url.origin, `did not answer within the limit of ${limits/* LIMITS */.b1.fetchSeconds} seconds`);
        throw new Unreachable(url.origin, `could not be reached${certificateAdvice(error)}`);
    }
    finally {
        signal.removeEventListener('abort', close);
        await close();
    }
}
/** Past the limit it throws a `RangeError`, as zlib does. */
async function collect(stream, mostBytes) {
    const chunks = [];
    let size = 0;
    for await (const chunk of stream) {
        size += chunk.length;
        if (size > mostBytes)
            throw new RangeError();
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
function certificateAdvice(error) {
    return /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY)/.test(String(error.code))
        ? ', since its certificate is from an unknown authority. Name the file of that authority in `NODE_EXTRA_CA_CERTS`'
        : '';
}
function isRedirect(status) {
    return status >= 300 && status < 400;
}
function withoutLogin(url) {
    return Object.assign(new URL(url), { username: '', password: '' });
}
/** A user and password go as they are, and a lone token as a bearer's. */
function authorizationOf(credential) {
    return (credential && (credential.secret.includes(':') ? (0,source_access/* basicAuthorization */.aR)(credential) : `Bearer ${credential.secret}`));
}
/** Of a redirect's target it names the origin alone, since the rest may be signed. */
function refusal({ status, asked, url }, tokenService) {
    const [first, last] = [asked, url].map(({ origin, pathname }) => origin + pathname);
    const isElsewhere = url.origin !== asked.origin;
    const target = isElsewhere ? (0,words/* code */.aY)(url.origin) : 'another path';
    const fact = `${(0,words/* code */.aY)(first)} ${first === last ? '' : `redirects to ${target}, which `}answered ${status}`;
    if (status !== 401 && status !== 403)
        return new chart_chart/* ChartFailure */.LQ(fact);
    if (isElsewhere)
        return new chart_chart/* ChartFailure */.LQ(`${fact}. Credentials stay on their origin, so if it is private, name the chart there`);
    const forRedirect = first === last ? '' : ', with a prefix that holds both paths';
    const prefix = tokenService ? `, with its token service ${(0,words/* code */.aY)(tokenService)} as the prefix` : forRedirect;
    return new chart_chart/* ChartFailure */.LQ(`${fact}. If it is private, give \`URL-PREFIX=USER:PASSWORD\` in the input \`chart-credentials\`, or in \`SCOPEDIFF_CREDENTIALS\`${prefix}`);
}

// EXTERNAL MODULE: ./node_modules/semver/functions/coerce.js
var coerce = __webpack_require__(5385);
// EXTERNAL MODULE: ./node_modules/semver/functions/compare.js
var compare = __webpack_require__(8469);
// EXTERNAL MODULE: ./node_modules/semver/functions/parse.js
var functions_parse = __webpack_require__(6353);
// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(8011);
;// CONCATENATED MODULE: ./build/load/charts/versions.js






const NEAREST = 3;
/** As Helm picks: the very text if there is one, or else the highest version that it allows as a constraint. */
function pickVersion(wanted, available) {
    if (available.includes(wanted))
        return wanted;
    return sorted(available).findLast((version) => wanted.split('||').some((range) => allows(range, comparable(version))));
}
/** Helm's ranges are npm's, with commas, `!=`, `=>` and `=<`. */
function allows(range, version) {
    const excluded = /!= {0,9}([^\s,]+)/g;
    const fits = (part) => satisfies(version, part, { loose: true });
    const rest = range
        .replace(excluded, '')
        .replaceAll(',', ' ')
        .replace(/=([<>])/g, '$1=');
    return fits(rest) && ![...range.matchAll(excluded)].some(([, other]) => fits(other));
}
/** In a registry Helm takes whatever reads as a version, even `v1` or `1.0`, for the very tag. */
function namesOneTag(version) {
    return /^v?\d+(\.\d+){0,2}(-[\da-zA-Z.-]+)?(\+[\da-zA-Z.-]+)?$/.test(version);
}
/** A constraint sees only the tags that are strict versions, so neither `v1.0.0` nor `latest`. */
function pickTag(constraint, tags) {
    const strict = tags.filter((tag) => /^\d/.test(tag) && functions_parse(tag) !== null);
    return pickVersion(constraint, strict);
}
function missingVersion({ name, version }, available) {
    const all = sorted(available);
    const wanted = comparable(version);
    const above = wanted ? all.findIndex((other) => compare(comparable(other), wanted) > 0) : -1;
    const start = Math.max(0, Math.min((above < 0 ? all.length : above) - 2, all.length - NEAREST));
    const near = all.slice(start, start + NEAREST);
    const hint = near.length > 0 ? ` The nearest ${near.length > 1 ? 'are' : 'is'} ${(0,words/* codeList */.E5)(near)}.` : '';
    return new chart_chart/* ChartFailure */.LQ(`The chart ${(0,words/* code */.aY)(name)} has no version ${(0,words/* code */.aY)(version)}.${hint}`, 'missing-version');
}
function sorted(versions) {
    return versions.filter(comparable).sort((a, b) => compare(comparable(a), comparable(b)));
}
function comparable(version) {
    return (functions_parse(version, { loose: true }) ?? (/^v?\d/.test(version) ? coerce(version) : null))?.version;
}

;// CONCATENATED MODULE: ./build/load/charts/registry.js








const MANIFEST = 'application/vnd.oci.image.manifest.v1+json';
const CHART_LAYERS = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip'];
const MOST_TAG_PAGES = 50;
/** Downloads a chart from an OCI registry. `sender` is the repository whose index points to it, if one does. */
async function pullFromRegistry(address, permit, sender) {
    const location = registryLocation(address);
    permit.admit(location, sender);
    permit.onProgress?.(`Pulling oci://${location.host}${location.pathname}:${address.version}`);
    try {
        return await pull(address, session(location, permit, sender));
    }
    catch (error) {
        // As for Docker, a registry on this machine may speak plain HTTP.
        const isSilent = error instanceof Unreachable && error.origin === location.origin;
        if (!isSilent || (0,charts_reach/* reachOfHost */.P)(location) !== 'loopback')
            throw error;
        return pull(address, session(location, permit, sender, 'http:'));
    }
}
function registryLocation({ url, name }) {
    const base = url.replace(/^oci:/, 'https:').replace(/\/+$/, '');
    return new URL(`${base.replace('://docker.io/', '://registry-1.docker.io/')}/${name}`);
}
async function pull(address, ask) {
    const { version } = address;
    const reference = address.reference ?? (namesOneTag(version) ? version : pickTag(version, await listVersions(address, ask)));
    const manifest = reference === undefined ? undefined : await ask(`manifests/${reference.replaceAll('+', '_')}`);
    if (!manifest || isUnknown(manifest)) {
        const versions = await listVersions(address, ask);
        // A registry also calls a manifest unknown that is of another kind than we accept.
        if (!manifest || !versions.some((listed) => listed === reference))
            throw missingVersion(address, versions);
    }
    if (manifest.status !== 200)
        throw refusal(manifest);
    const { layers } = parseJson(manifest);
    const layer = Array.isArray(layers) ? layers.find((one) => CHART_LAYERS.includes(one?.mediaType)) : undefined;
    const digest = /^sha256:([\da-f]{64})$/.exec(String(layer?.digest))?.[1];
    if (!digest)
        throw new chart_chart/* ChartFailure */.LQ('what the registry has under that name is not a Helm chart');
    const known = cachedArchive(digest);
    if (known)
        return known;
    const blob = await ask(`blobs/sha256:${digest}`, { isArchive: true, mostBytes: limits/* LIMITS */.b1.chartArchiveBytes });
    if (blob.status !== 200)
        throw refusal(blob);
    if (sha256(blob.body) !== digest)
        throw new chart_chart/* ChartFailure */.LQ('its archive does not have the digest that its manifest gives');
    return blob.body;
}
async function listVersions({ url, name }, ask) {
    const versions = [];
    let query = '';
    for (let page = 0; query !== undefined && page < MOST_TAG_PAGES; page++) {
        const answer = await ask(`tags/list${query}`);
        if (isUnknown(answer))
            throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(url)} has no chart ${(0,words/* code */.aY)(name)}.`, 'missing-chart');
        if (answer.status !== 200)
            throw refusal(answer);
        const { tags } = parseJson(answer);
        for (const tag of Array.isArray(tags) ? tags : [])
            versions.push(String(tag).replaceAll('_', '+'));
        query = /^<[^?>]*(\?[^>]*)>; *rel="?next/.exec(answer.header('link') ?? '')?.[1];
    }
    return versions;
}
/** A registry's own "no such thing", as against the 404 of a server that is no registry. */
function isUnknown({ status, body }) {
    return status === 404 && /_UNKNOWN|NOT_FOUND/.test(body.toString('latin1', 0, 2000));
}
/** Asks anonymously, and answers the registry's challenge once. */
function session(location, permit, sender, protocol = location.protocol) {
    const repository = location.pathname.slice(1);
    const plain = new URL(`${protocol}//${location.host}${location.pathname}`);
    const credential = permit.credentialFor(location) ?? permit.credentialFor(plain);
    let authorizationFor;
    /** The origin of a token service elsewhere that no credential is bound to. */
    let askedAnonymously;
    // A prefix names repositories, whose paths the API has under `/v2`.
    const passwordFor = (url) => {
        const path = url.pathname.replace(/^\/v2(?=\/)/, '');
        const bound = permit.credentialFor(new URL(location.origin + path)) ?? permit.credentialFor(new URL(plain.origin + path));
        return bound && (0,source_access/* basicAuthorization */.aR)(bound);
    };
    const meet = async (challenger) => {
        const challenge = challenger.header('www-authenticate') ?? '';
        if (/^basic/i.test(challenge))
            return credential && passwordFor;
        const { realm = '', service } = Object.fromEntries([...challenge.slice(0, 4000).matchAll(/(realm|service)="([^"]*)"/g)].map(([, key, value]) => [key, value]));
        if (!URL.canParse(realm))
            return undefined;
        const url = new URL(realm);
        if (service)
            url.searchParams.set('service', service);
        url.searchParams.set('scope', `repository:${repository}:pull`);
        const loginFor = (target) => {
            // A token service elsewhere gets only a credential that was bound to it.
            const login = target.origin === plain.origin ? credential : permit.credentialFor(target);
            return login && (0,source_access/* basicAuthorization */.aR)(login);
        };
        const answer = await get(url, permit, {
            sender: challenger,
            authorizationFor: loginFor,
            mostBytes: limits/* LIMITS */.b1.fileBytes,
        });
        if (answer.status !== 200)
            throw refusal(answer);
        if (url.origin !== plain.origin && !loginFor(url))
            askedAnonymously = url.origin;
        const { token, access_token } = parseJson(answer);
        // The token opens this one repository, so it needs no prefix.
        return () => `Bearer ${token || access_token}`;
    };
    return async (path, request = { mostBytes: limits/* LIMITS */.b1.fileBytes }) => {
        const url = new URL(`/v2/${repository}/${path}`, plain);
        const ask = () => get(url, permit, { ...request, sender, authorizationFor, accept: MANIFEST });
        const isOwn = (answer, ...statuses) => statuses.includes(answer.status) && answer.url.origin === url.origin;
        let answer = await ask();
        if (isOwn(answer, 401) && !authorizationFor) {
            authorizationFor = await meet(answer);
            if (authorizationFor)
                answer = await ask();
        }
        if (isOwn(answer, 401, 403) && askedAnonymously)
            throw refusal(answer, askedAnonymously);
        return answer;
    };
}
function parseJson({ body, url }) {
    try {
        return JSON.parse(body.toString()) ?? {};
    }
    catch {
        throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(url.origin)} does not answer as a registry does`);
    }
}

;// CONCATENATED MODULE: ./build/load/charts/repository-index.js
// Finds one chart in an `index.yaml`. A real one has tens of megabytes, far too many to parse for one entry.






function readIndex(written) {
    const text = written.replace(/^\ufeff/, '');
    return (!text.trimStart().startsWith('{') && sliced(text)) || whole(text);
}
/** Cuts the block layout that Helm writes at its indentation. Gives nothing for any other layout. */
function sliced(text) {
    const heading = /^entries:[ \t]*\r?\n(?=( +)[^\s#])/m.exec(text);
    if (!heading)
        return undefined;
    const rest = text.slice(heading.index + heading[0].length);
    const body = rest.slice(0, /^[^\s#]/m.exec(rest)?.index);
    // An anchor ties one entry to another.
    if (/^ +(- |[\w-]+: )[&*]\w+\r?$/m.test(body) && text.length <= limits/* LIMITS */.b1.fileBytes)
        return undefined;
    const index = new Map();
    for (const section of body.split(new RegExp(`^(?=${heading[1]}[^\\s#-])`, 'm'))) {
        const [header, name] = /^ +["']?([^\s"':]+)["']?:[ \t]*(?:\[\]|null)?\r?(?:\n|$)/.exec(section) ?? [];
        if (!header || !name)
            return undefined;
        index.set(name, () => versionsIn(section.slice(header.length)));
    }
    return index;
}
function versionsIn(list) {
    const indent = /^( *)- /m.exec(list)?.[1];
    if (indent === undefined)
        return [];
    const versionLine = new RegExp(`^${indent}[- ] version: +["']?([^\\s"']+)`, 'm');
    return list.split(new RegExp(`^(?=${indent}- )`, 'm')).flatMap((item) => {
        const details = () => repository_index_parse(item)?.[0];
        const version = versionLine.exec(item)?.[1] ?? (0,values/* childOf */.GG)(details(), 'version');
        return version === undefined ? [] : { version: String(version), details };
    });
}
function whole(text) {
    let data;
    try {
        data = JSON.parse(text);
    }
    catch {
        data = text.length <= limits/* LIMITS */.b1.fileBytes ? repository_index_parse(text) : undefined;
    }
    const entries = (0,values/* childOf */.GG)(data, 'entries');
    if (!(0,values/* isValueMap */.wj)(entries))
        throw new chart_chart/* ChartFailure */.LQ("the repository's `index.yaml` is not a chart index");
    const toEntry = (item) => ({ version: String((0,values/* childOf */.GG)(item, 'version')), details: () => item });
    return new Map(Object.entries(entries).map(([name, items]) => [name, () => (Array.isArray(items) ? items.map(toEntry) : [])]));
}
function repository_index_parse(text) {
    // Nothing that is read from an index is a number, not even a digest that happens to look like one.
    const quoted = text.replace(/^([ -]+(?:digest|version): )([\w.+-]+)(\r?)$/gm, '$1"$2"$3');
    return plainValue((0,parse/* parseLeniently */.o)((0,places/* sourceOfText */.A_)('index.yaml', quoted)).root);
}

;// CONCATENATED MODULE: ./build/load/charts/repository.js










/** Downloads a chart from an HTTP repository. `indexes` keeps each index for the rest of the run. */
async function pullFromRepository(address, permit, indexes) {
    const folder = new URL(address.url);
    folder.pathname = folder.pathname.replace(/\/*$/, '/');
    const download = async (url, request) => {
        permit.admit(url, request.sender);
        permit.onProgress?.(`Downloading ${url.origin}${url.pathname}`);
        const authorizationFor = (target) => authorizationOf(permit.credentialFor(target));
        const answer = await get(url, permit, { ...request, authorizationFor });
        if (answer.status !== 200)
            throw refusal(answer);
        return answer;
    };
    const indexUrl = resolve('index.yaml', folder);
    const key = `${indexUrl} ${permit.credentialFor(indexUrl) !== undefined}`;
    const { index, server } = await (0,collections/* cached */.PO)(indexes, key, async () => {
        const { body, url, reach } = await download(indexUrl, { mostBytes: limits/* LIMITS */.b1.fetchBytes });
        return { index: readIndex(body.toString()), server: { url, reach } };
    });
    const entries = index.get(address.name)?.() ?? [];
    if (entries.length === 0) {
        const message = `${(0,words/* code */.aY)(folder.origin + folder.pathname)} has no chart ${(0,words/* code */.aY)(address.name)}.${(0,words/* didYouMean */.au)((0,words/* nearest */.pA)(address.name, index.keys()))}`;
        throw new chart_chart/* ChartFailure */.LQ(message, 'missing-chart');
    }
    const versions = entries.map(({ version }) => version);
    const version = pickVersion(address.version, versions);
    if (version === undefined)
        throw missingVersion(address, versions);
    const details = entries[versions.indexOf(version)]?.details();
    const digest = String((0,values/* childOf */.GG)(details, 'digest') ?? '')
        .replace(/^sha256:/, '')
        .toLowerCase();
    const urls = (0,values/* childOf */.GG)(details, 'urls');
    const location = Array.isArray(urls) ? urls[0] : undefined;
    if (typeof location !== 'string' || !URL.canParse(location, folder.href))
        throw new chart_chart/* ChartFailure */.LQ('the index gives no address for it');
    const [, url, name, reference] = /^(oci:\/\/.+)\/([^/:@]+)(?:(?::[\w.+-]+@|[:@])(sha256:\w+|\w[\w.+-]*))?$/.exec(location) ?? [];
    if (url && name && URL.canParse(url.replace('oci:', 'https:')))
        return pullFromRegistry({ url, name, version, reference }, permit, server);
    const request = { sender: server, isArchive: true, mostBytes: limits/* LIMITS */.b1.chartArchiveBytes };
    const archive = cachedArchive(digest) ?? (await download(resolve(location, folder), request)).body;
    if (digest && sha256(archive) !== digest)
        throw new chart_chart/* ChartFailure */.LQ('its archive does not have the digest that the index gives');
    return archive;
}
/** As in Helm, a relative address takes the repository's query. That may be a signature, so it stays on its origin. */
function resolve(reference, folder) {
    const url = new URL(reference, folder);
    if (!URL.canParse(reference) && url.origin === folder.origin)
        url.search = folder.search;
    return url;
}

;// CONCATENATED MODULE: ./build/load/charts/loader.js















/**
 * The pairs with the chart of each resource of the head, and of its earlier self. What `merged` gives is trusted,
 * since it was reviewed. It is asked only when a chart is downloaded.
 */
async function withCharts(pairs, request, merged) {
    const load = chartLoader(request, merged);
    const loaded = [];
    for (const pair of pairs) {
        const resources = [];
        for (const { base, head } of pair.resources) {
            const charts = head && {
                head: await load(head, request.head),
                base: base && request.base && (await load(base, request.base)),
            };
            resources.push({ base, head, charts });
        }
        loaded.push({ ...pair, resources });
    }
    return loaded;
}
/** Loads each chart once a run. */
function chartLoader({ access, onProgress }, merged) {
    const charts = new Map();
    const indexes = new Map();
    let trusted;
    const inBase = () => {
        trusted ??= merged().then(addressesIn);
        return trusted;
    };
    const download = async (address) => {
        if (access.offline) {
            const archive = lastArchive(address);
            if (!archive)
                throw new chart_chart/* ChartFailure */.LQ('this run is offline, and the chart is not in the cache');
            return { chart: readArchive(archive), confidential: false };
        }
        const reviewed = await inBase();
        const rules = originRules(address, reviewed, access);
        const mayAuthenticate = !access.fork || reviewed.some((other) => JSON.stringify(other) === JSON.stringify(address));
        let authenticated = false;
        const permit = {
            admit: (url, sender) => admit(url, sender, rules, access),
            onProgress,
            credentialFor: (url) => {
                const credential = mayAuthenticate ? (0,source_access/* credentialFor */.FX)(url, access.credentials) : undefined;
                authenticated ||= credential !== undefined;
                return credential;
            },
        };
        const archive = await (address.url.startsWith('oci:')
            ? pullFromRegistry(address, permit)
            : pullFromRepository(address, permit, indexes));
        const chart = readArchive(archive);
        const confidential = authenticated && access.publicReport;
        // Any index can name a digest, and what the cache then gives would pass for public.
        if (!confidential)
            remember(address, archive);
        return { chart, confidential };
    };
    const load = async (version, tree) => {
        const path = (0,artifacts/* artifactPath */.W)(version.resource.chart);
        const address = addressOf(version);
        if ([path ?? '', ...(path ? [] : Object.values(address ?? {}))].some(expressions/* isDeferred */.uF)) {
            throw new chart_chart/* ChartFailure */.LQ('its name, version or address is filled in later', 'deferred');
        }
        if (path) {
            const chart = readLocalChart(tree, (0,artifacts/* locationsOf */.U)(version.spec, path));
            // One object for both sides, so that what is worked out about a chart is worked out once.
            return (0,collections/* cached */.PO)(charts, (0,sources/* digestOf */.ol)(chart), async () => ({ chart, confidential: false }));
        }
        if (address && !isUsable(address))
            throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(address.url)} is not an HTTP or OCI address`);
        return address && (0,collections/* cached */.PO)(charts, JSON.stringify(address), () => download(address));
    };
    return (version, tree) => load(version, tree).catch((error) => (error instanceof chart_chart/* ChartFailure */.LQ ? error : Promise.reject(error)));
}
function originRules(address, reviewed, access) {
    const chosen = [...access.allowOrigins, ...reviewed.map((other) => locationOf(other).origin)];
    const listed = [new URL(access.server).origin, ...chosen];
    if (access.strictOrigins)
        return { listed, closed: 'strict' };
    // Anyone can put an index on the GitHub server, so one that only a fork names there leads nowhere else.
    return access.fork && !isListed(locationOf(address), chosen) ? { listed, closed: 'fork' } : { listed };
}
function admit(url, sender, rules, access) {
    if (!/^https?:$/.test(url.protocol))
        throw new chart_chart/* ChartFailure */.LQ(`${(0,words/* code */.aY)(url.protocol)} is not a protocol of chart repositories`);
    const guard = (reach) => {
        const objection = objectionTo({ url, reach }, sender, rules);
        return objection === undefined ? undefined : new chart_chart/* ChartFailure */.LQ(`${objection}, and ${(0,source_access/* originAdvice */.ZL)(url, access)}`);
    };
    // An address that is written out, or left to a proxy, is never looked up.
    const refusal = guard((0,charts_reach/* reachOfHost */.P)(url));
    if (refusal)
        throw refusal;
    return guard;
}
function locationOf(address) {
    return address.url.startsWith('oci:') ? registryLocation(address) : new URL(address.url);
}
function addressOf(version) {
    const [url, name, chartVersion] = ['chartRepoURL', 'chartName', 'chartVersion'].map((field) => (0,chart_fields/* chartField */.z)(version, field)?.trim());
    return url && name && chartVersion ? { url, name, version: chartVersion } : undefined;
}
function isUsable({ url }) {
    return /^(https?|oci):\/\//.test(url) && (0,source_access/* serverOf */.FN)(url) !== undefined;
}
function addressesIn(specs) {
    return specs
        .flatMap((spec) => spec.resources.flatMap((resource) => addressOf({ spec, resource }) ?? []))
        .filter(isUsable);
}


/***/ }),

/***/ 32:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ reachOfHost),
/* harmony export */   pd: () => (/* binding */ isMorePrivate),
/* harmony export */   x1: () => (/* binding */ reachOfAddress)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
// How private an address is.

/** From the most public to the most private. Link-local and reserved addresses count as private. */
const REACHES = ['public', 'private', 'loopback'];
// A connection to an unspecified address arrives at this machine.
const LOOPBACK = subnets('127.0.0.0/8 0.0.0.0/8 ::1/128 ::/128');
const NOT_PUBLIC = subnets(
// Private use, carrier-grade NAT, link-local, and Azure's host service.
'10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 100.64.0.0/10 169.254.0.0/16 168.63.129.16/32', 
// Protocol assignments, which include Teredo, and benchmarking, multicast and reserved space.
'192.0.0.0/24 2001::/23 198.18.0.0/15 224.0.0.0/3', 
// Documentation.
'192.0.2.0/24 198.51.100.0/24 203.0.113.0/24 2001:db8::/32 3fff::/20');
/** All of IPv4 and global unicast. The rest of IPv6, such as unique local and link-local, is never public. */
const ROUTED = subnets('0.0.0.0/0 2000::/3');
function isMorePrivate(reach, than) {
    return REACHES.indexOf(reach) > REACHES.indexOf(than);
}
function reachOfAddress(written) {
    const address = written.replace(/%.*/, '');
    const family = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(address) === 4 ? 'ipv4' : 'ipv6';
    if (LOOPBACK.check(address, family))
        return 'loopback';
    return ROUTED.check(address, family) && !NOT_PUBLIC.check(address, family) ? 'public' : 'private';
}
/** What a URL tells without a lookup. A name that seems public may yet resolve to anything. */
function reachOfHost({ hostname }) {
    const host = hostname.replace(/^\[|\]$|\.$/g, '');
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return reachOfAddress(host);
    if (/(^|\.)localhost$/.test(host))
        return 'loopback';
    return /^[^.]*$|\.(internal|local|localdomain|svc|home\.arpa)$/.test(host) ? 'private' : 'public';
}
/** An IPv4 subnet also covers its NAT64 and 6to4 forms. `BlockList` itself knows the mapped form. */
function subnets(...lines) {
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


/***/ })

};
