"use strict";
exports.id = 866;
exports.ids = [866];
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

/***/ 3866:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderManifests: () => (/* binding */ renderManifests)
});

// EXTERNAL MODULE: ./build/chart/chart.js
var chart = __webpack_require__(5451);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/chart/coalesce.js
var coalesce = __webpack_require__(8244);
// EXTERNAL MODULE: ./build/render/values.js
var render_values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/helm/cluster.js
var helm_cluster = __webpack_require__(1659);
// EXTERNAL MODULE: ./build/helm/refusal.js
var helm_refusal = __webpack_require__(417);
// EXTERNAL MODULE: ./build/helm/sources.js
var sources = __webpack_require__(7027);
;// CONCATENATED MODULE: ./build/helm/doubt.js
// Whether a deployment would fail as our render did. It has real values where we have stand-ins, and a real cluster.





/** Finds out by the refusal's words, and else by rendering again without each possible cause. */
async function doubtOf(refusal, { job, given }, cluster, helm) {
    const { reason, context, isDeliberate } = refusal;
    if (isDeliberate && /kubeVersion/i.test(reason + context) && !cluster.kubeVersion)
        return { cause: 'kube-version' };
    if (/\blookup\b/.test(context))
        return { cause: 'lookup' };
    const { suspects, isFirm } = (0,helm_refusal/* suspectsOf */.k)(refusal, given);
    if (/standin\d+x/i.test(reason) || (isFirm && suspects.some(({ isOpen }) => isOpen)))
        return { cause: 'stand-in' };
    const reasonWith = async (change) => {
        const outcome = await helm.render({ ...job, ...change });
        if (outcome.kind === 'broken')
            return gistOf(refusal);
        return outcome.kind === 'refused' ? gistOf((0,helm_refusal/* readRefusal */.n)(outcome.message, job.chart)) : undefined;
    };
    const apis = (0,sources/* apisAskedBy */.FI)(job.chart).filter((api) => !job.flags.includes((0,helm_cluster/* apiFlags */._X)([api])[0]));
    if (apis.length > 0 && (await reasonWith({ flags: [...job.flags, ...(0,helm_cluster/* apiFlags */._X)(apis)] })) !== gistOf(refusal)) {
        const near = apis.filter((api) => context.includes(`"${api}"`));
        return { cause: 'apis', apis: near.length > 0 ? near : apis };
    }
    const open = given.filter(({ isOpen }) => isOpen);
    // Without a value that has no default, the chart may fail earlier, and that tells nothing.
    const withDefault = open.filter(({ path }) => !/^(undefined|null|""|\[\]|\{\})$/.test((0,render_values/* fingerprint */.Rj)((0,coalesce/* valueAt */.fK)((0,coalesce/* allDefaults */.YK)(job.chart), path))));
    for (const left of [open, withDefault])
        if (left.length > 0 && (await reasonWith({ values: without(job.values, left) })) === undefined)
            return { cause: 'stand-in' };
    return undefined;
}
/** Invalid YAML is placed by its line in the output, which moves with all that is printed above it. */
function gistOf({ reason }) {
    return reason.replace(/\bline \d+/g, '');
}
function without(values, left) {
    const paths = new Set(left.map(({ path }) => JSON.stringify(path)));
    const visit = (map, above) => Object.fromEntries(Object.entries(map).flatMap(([key, value]) => {
        const path = [...above, key];
        return paths.has(JSON.stringify(path)) ? [] : [[key, (0,render_values/* isValueMap */.wj)(value) ? visit(value, path) : value]];
    }));
    return visit(values, []);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/render/render.js + 1 modules
var render = __webpack_require__(4979);
// EXTERNAL MODULE: ./build/render/stack.js
var stack = __webpack_require__(1969);
// EXTERNAL MODULE: ./build/render/template.js
var render_template = __webpack_require__(663);
// EXTERNAL MODULE: ./build/spec/expressions.js
var expressions = __webpack_require__(8613);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(2327);
;// CONCATENATED MODULE: ./build/helm/job.js











/** Equal for two jobs that give the same output. */
const keyOf = (0,collections/* memoize */.Bj)(({ chart, release, namespace, flags, values }) => (0,external_node_crypto_.createHash)('sha256')
    .update((0,render_values/* fingerprint */.Rj)([(0,sources/* digestOf */.ol)(chart), release, namespace, flags, values]))
    .digest('hex'));
function releaseOf(version, chart, scope, standIns, cluster) {
    const { spec, resource } = version;
    const fill = (0,render_template/* scopeFiller */.JE)((dimension) => scope.get(dimension));
    const given = [];
    const values = (0,render/* mapLeaves */.Lh)((0,render/* mergeScope */.TZ)((0,stack/* stackOf */.US)(spec, resource), scope), (leaf, path) => {
        const chartDefault = leaf.slots.length > 0 ? (0,coalesce/* valueAt */.fK)((0,coalesce/* allDefaults */.YK)(chart), path) : undefined;
        const { value, isOpen } = standIns.fill(leaf.template, fill, chartDefault);
        given.push({
            path,
            leaf,
            value,
            isOpen: isOpen || (0,expressions/* hasPlaceholder */.Kc)(typeof value === 'string' ? value : (0,render_values/* fingerprint */.Rj)(value)),
        });
        return value;
    });
    const named = (name) => {
        const node = (0,nodes/* field */.ZZ)(resource.chart, name);
        if (node?.kind !== 'scalar')
            return undefined;
        const written = (0,render_template/* compileTemplate */.Gq)(node, (0,stack/* slotMaker */.TM)(spec, resource), []);
        const text = String(standIns.fill(written, fill).value);
        return (0,expressions/* hasPlaceholder */.Kc)(text) ? String(standIns.fill(unknown(text), fill).value) : text || undefined;
    };
    const isSet = (name) => (0,nodes/* fieldIsTrue */.D0)(resource.chart, 'runtimeConfiguration', name);
    const flags = [
        ...(0,helm_cluster/* clusterFlags */.o9)(cluster, chart),
        ...(isSet('disableHooks') ? ['--no-hooks'] : []),
        ...(isSet('skipCRDs') ? [] : ['--include-crds']),
    ];
    const release = named('releaseName') ?? asReleaseName(named('chartName') ?? chart.name);
    return { job: { chart, release, namespace: named('namespace') ?? 'default', flags, values }, given };
}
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

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/json.js
var json = __webpack_require__(9368);
// EXTERNAL MODULE: ./build/limits.js
var build_limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/source/tree.js + 1 modules
var tree = __webpack_require__(3260);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/helm/documents.js
var helm_documents = __webpack_require__(2691);
;// CONCATENATED MODULE: ./build/helm/program.js
// Runs Helm. A chart is a stranger's program, so it gets plain files, an empty environment, and limits.












const WHERE_TO_NAME = 'name it in `SCOPEDIFF_HELM` or the input `helm-path`';
const broken = (reason) => ({ kind: 'broken', reason });
/** `named` comes from the environment or the workflow, and never from the repository. */
async function withHelm(named, use) {
    const program = findProgram(named || 'helm');
    if (!program) {
        const reason = named
            ? `${(0,words/* code */.aY)(named)} is not a program. Install Helm 3.16 or later, and ${WHERE_TO_NAME}`
            : `Helm is not on the \`PATH\`. Install 3.16 or later (in a workflow, with \`azure/setup-helm\`), or ${WHERE_TO_NAME}`;
        return use({ render: async () => broken(reason) });
    }
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'scopediff-helm-'));
    try {
        return await use(helmIn(program, scratch));
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true });
    }
}
function helmIn(program, scratch) {
    const outcomes = new Map();
    const folders = new Map();
    const documents = new Map();
    // A chart that ran into the time limit would most likely do so for each of its scopes.
    const givenUp = new Map();
    const inTurn = queue((0,external_node_os_.availableParallelism)());
    const isHelm = (0,collections/* once */.Oo)(async () => /Version:"v\d/.test((await run(program, ['version'], '', scratch)).stdout));
    const render = async ({ chart, release, namespace, flags, values }) => {
        const digest = (0,sources/* digestOf */.ol)(chart);
        const earlier = givenUp.get(digest);
        if (earlier)
            return earlier;
        const folder = (0,collections/* cached */.PO)(folders, digest, () => writeChart(chart, (0,external_node_path_.join)(scratch, digest.slice(0, 12))));
        if (!folder)
            return broken('the files of the chart could not be written to a temporary folder');
        // Our own check of the schema has run, and Helm's would follow a `$ref` to any address or file.
        const options = ['--values=-', '--skip-schema-validation', '--skip-tests', `--namespace=${namespace}`, ...flags];
        const exit = await run(program, ['template', ...options, '--', release, folder], (0,json/* stringify */.As)(values), scratch);
        if (exit.error) {
            const outcome = failureOf(exit);
            if (exit.error.killed)
                givenUp.set(digest, outcome);
            return outcome.kind === 'refused'
                ? { ...outcome, message: outcome.message.replaceAll(folder, chart.name) }
                : outcome;
        }
        // A chart may render nothing, and so does any program that is not Helm.
        if (!exit.stdout.includes('# Source: ') && !(await isHelm()))
            return broken(`the program is not Helm. Install it, and ${WHERE_TO_NAME}`);
        return { kind: 'rendered', documents: (0,helm_documents/* splitDocuments */.ZF)(exit.stdout, documents) };
    };
    return { render: (job, round = 0) => (0,collections/* cached */.PO)(outcomes, `${round} ${keyOf(job)}`, () => inTurn(() => render(job))) };
}
function failureOf({ error, stderr }) {
    if (error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
        return broken(`Helm's output is past the limit of ${(0,build_limits/* formatMegabytes */.VP)(build_limits/* LIMITS */.b1.renderBytes)}`);
    if (error?.killed)
        return broken(`Helm did not finish within the limit of ${build_limits/* LIMITS */.b1.renderSeconds} seconds`);
    if (typeof error?.code === 'string')
        return broken(`Helm could not be started (${error.code})`);
    const [, message] = /^Error: (.*)/ms.exec(stderr) ?? [];
    if (message?.startsWith('unknown flag'))
        return broken('this Helm is too old. Install 3.16 or later');
    if (error?.code === 1 && message)
        return { kind: 'refused', message };
    return broken(`Helm crashed, with ${error?.signal ? `the signal ${error.signal}` : `the status ${error?.code}`}`);
}
function run(program, args, input, scratch) {
    const nothing = (0,external_node_path_.join)(scratch, 'nothing');
    const homes = ['PLUGINS', 'CACHE_HOME', 'CONFIG_HOME', 'DATA_HOME'].map((name) => [`HELM_${name}`, nothing]);
    const env = { ...Object.fromEntries(homes), HELM_NO_PLUGINS: '1', KUBECONFIG: nothing };
    const limits = {
        timeout: build_limits/* LIMITS */.b1.renderSeconds * 1000,
        maxBuffer: build_limits/* LIMITS */.b1.renderBytes,
        killSignal: 'SIGKILL',
    };
    return new Promise((done) => {
        try {
            const child = (0,external_node_child_process_.execFile)(program, args, { cwd: scratch, env, ...limits }, (error, stdout, stderr) => done({ error, stdout, stderr }));
            // A Helm that stops before it reads says why in its status.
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
            // What it ignores is gone already, and it does not hold for the files of an archive.
            if (path === '.helmignore' || !(0,tree/* confine */.Do)(path))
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
/** A relative entry of `PATH` is passed over, since it would be a folder of the repository. */
function findProgram(name) {
    const folders = (process.env.PATH ?? '').split(external_node_path_.delimiter).filter(external_node_path_.isAbsolute);
    const paths = /[/\\]/.test(name) ? [(0,external_node_path_.resolve)(name)] : folders.map((folder) => (0,external_node_path_.join)(folder, name));
    return paths.flatMap((path) => (process.platform === 'win32' ? [`${path}.exe`, path] : path)).find(isProgram);
}
function isProgram(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** Runs tasks in the order given, `width` at a time. */
function queue(width) {
    const waiting = [];
    let free = width;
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

// EXTERNAL MODULE: ./build/spec/parameters.js
var parameters = __webpack_require__(3368);
;// CONCATENATED MODULE: ./build/helm/stand-ins.js





const WORD = /standin(\d+)x/gi;
const NUMBER = /(?<![\w.])\d+(?!\d|\.\d|[A-Za-z]{3})/g;
/** Small enough for a chart that loops over replicas, and unlikely to be computed from anything else. */
const FIRST_NUMBER = 37;
const NUMERIC_SYSTEM_VALUE = /^\$sys\..*(\.(cores|memory|gpus|index|numNodes|numVolumes|size)|externalPorts\[.*)$/;
/** Plain words and numbers that go into Helm for what only a deployment knows, and come out as its expression. */
class StandIns {
    texts;
    byInput = new Map();
    labels = new Map();
    taken;
    /** `texts` are all that a number in the output may come from otherwise. */
    constructor(texts) {
        this.texts = texts;
    }
    /** A template's value. `isOpen` says that it has a stand-in, whose type may follow the chart's default. */
    fill(template, fill, chartDefault) {
        let isOpen = false;
        const standIn = (slot, like) => {
            isOpen = true;
            const type = (!slot.partial && slot.parameter?.type) || typeof like;
            if (type === 'boolean')
                return true;
            const isNumber = type === 'number' || (0,parameters/* isNumeric */.kf)(type) || NUMERIC_SYSTEM_VALUE.test(slot.expression);
            return this.take(slot.expression, isNumber, slot.parameter?.default);
        };
        const visit = (item, like) => {
            if (item.kind === 'literal')
                return item.value;
            if (item.kind === 'list')
                return item.items.map((one) => visit(one));
            if (item.kind === 'map')
                return Object.fromEntries([...item.entries].map(([key, one]) => [key, visit(one)]));
            const [first] = item.parts;
            const isDocument = typeof first === 'object' && first.kind === 'slot' && first.parameter?.type === 'json';
            if (item.whole && isDocument && typeof like === 'object' && like !== null && fill(first) === undefined) {
                isOpen = true;
                return Array.isArray(like) ? [] : {};
            }
            const values = item.parts.map((part) => {
                const { value, known } = (0,render_template/* evaluate */._3)(part, (slot) => fill(slot) ?? standIn(slot, item.whole ? like : undefined));
                isOpen ||= !known;
                return known ? value : this.take(this.restoreText(String(value)).replace(/\{\{ | \}\}/g, ''), false);
            });
            return item.whole ? values[0] : values.join('');
        };
        const value = visit(template, chartDefault);
        return { value, isOpen };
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
        if (!(0,render_values/* isValueMap */.wj)(value))
            return value;
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [this.restoreText(key), this.restore(item)]));
    }
    restoreText(text) {
        const decoded = /^[A-Za-z\d+/]{11,}=*$/.test(text) ? Buffer.from(text, 'base64').toString() : '';
        if (decoded.search(WORD) >= 0)
            return (0,expressions/* braced */.qQ)(`$func.base64encode(${this.restoreText(decoded).replace(/^\{\{ ([^{}]*) \}\}$/, '$1')})`);
        const label = (found) => this.labels.get(found.toLowerCase()) ?? found;
        return (this.taken ? text.replace(NUMBER, label) : text).replace(WORD, label);
    }
    take(expression, isNumber, hiddenDefault) {
        return (0,collections/* cached */.PO)(this.byInput, JSON.stringify([expression, isNumber, hiddenDefault]), () => {
            const standIn = isNumber ? this.freeNumber() : `standin${this.labels.size + 1}x`;
            // A password is never filled in, so only this shows which objects its new default reaches.
            const isSecond = hiddenDefault !== undefined && [...this.labels.values()].includes((0,expressions/* braced */.qQ)(expression));
            this.labels.set(String(standIn), (0,expressions/* braced */.qQ)(expression) + (isSecond ? ' (new default)' : ''));
            return standIn;
        });
    }
    freeNumber() {
        this.taken ??= new Set(this.texts().flatMap((text) => text.match(NUMBER) ?? []));
        let number = FIRST_NUMBER;
        while (this.taken.has(String(number)))
            number += 2;
        this.taken.add(String(number));
        return number;
    }
}

// EXTERNAL MODULE: ./build/load/pairs.js
var pairs = __webpack_require__(3432);
// EXTERNAL MODULE: ./build/render/classes.js
var render_classes = __webpack_require__(3473);
// EXTERNAL MODULE: ./build/render/scopes.js
var scopes = __webpack_require__(1320);
// EXTERNAL MODULE: ./build/render/space.js
var render_space = __webpack_require__(767);
// EXTERNAL MODULE: ./build/render/diagram.js
var diagram = __webpack_require__(1220);
// EXTERNAL MODULE: ./build/render/winners.js
var winners = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/spec/dimensions.js
var dimensions = __webpack_require__(9197);
;// CONCATENATED MODULE: ./build/compare/manifests/coverage.js
// Which scopes of a resource are rendered.









function coverageOf(space, versions) {
    const layers = versions.flatMap(({ resource }) => resource.layers);
    const unread = space.union(layers.filter((layer) => layer.unread !== undefined).map((layer) => space.of(layer)));
    const deciders = (0,collections/* unique */.Am)(versions.flatMap((version) => [
        ...(0,winners/* knownLeaves */.kP)(space, (0,stack/* stackOf */.US)(version.spec, version.resource)).flatMap((live) => (0,render_classes/* decidersOf */.D4)(space, live)),
        ...dimensionsInNames(version).flatMap((name) => (space.dimensions.get(name) ?? []).map((value) => space.having(name, value))),
    ]));
    const readable = (sets) => (0,collections/* unique */.Am)(sets.map((set) => outside(space, set, unread))).filter((set) => set !== diagram/* NOWHERE */.JW);
    const applying = (0,collections/* unique */.Am)(layers.map((layer) => space.of(layer)));
    const classes = (0,build_limits/* unlessPastLimit */.cI)(() => (0,render_classes/* classesOf */.OX)(space, [unread, ...deciders], build_limits/* LIMITS */.b1.sampledValueSets));
    return {
        classes: classes && readable(classes),
        traits: readable([diagram/* EVERYWHERE */.Zh, ...applying, ...deciders, ...applying.map((set) => outside(space, diagram/* EVERYWHERE */.Zh, set))]),
        unread,
    };
}
/** What holds in some samples and in no others is taken to hold in the widest traits that agree with that. */
function generalise(space, traits, hits, samples) {
    const misses = space.union(samples.filter((set) => !hits.includes(set)));
    const agreeing = traits
        .filter((trait) => outside(space, trait, misses) === trait)
        .sort((a, b) => space.count(b) - space.count(a));
    return hits.reduce((found, hit) => {
        const isIn = (set) => outside(space, hit, set) === diagram/* NOWHERE */.JW;
        return isIn(found) ? found : space.or(found, agreeing.find(isIn) ?? hit);
    }, diagram/* NOWHERE */.JW);
}
function outside(space, set, other) {
    space.refuel();
    return space.without(set, other);
}
function dimensionsInNames({ resource }) {
    const segments = ['releaseName', 'namespace'].flatMap((name) => (0,expressions/* parseInterpolation */.yX)((0,nodes/* fieldText */.gF)(resource.chart, name) ?? '')?.segments ?? []);
    return (0,expressions/* expressionsIn */.l$)(segments).flatMap((expression) => expression.kind === 'reference' ? (0,dimensions/* dimensionOf */.eT)(expression) : []);
}

;// CONCATENATED MODULE: ./build/helm/noise.js
// What differs between renders of one side is noise: passwords, certificates, times, and the order of a map's keys.


const GENERATED = '(generated)';
/** A PEM block is one line, since the number of its own lines varies. */
const LINE = /-----BEGIN [^-]*-----[^-]*-----END [^\n]*\n?|[^\n]+\n?|\n/g;
const TOKEN = /[A-Za-z\d+/_]+(?:=+(?![A-Za-z\d]))?|./gs;
/** One value for each side, from several renders of it, such that noise is no difference. */
function settle(bases, heads) {
    const prints = new Set(bases.map(render_values/* fingerprint */.Rj));
    if (heads.some((one) => prints.has((0,render_values/* fingerprint */.Rj)(one)))) {
        const same = steady([...heads, ...bases]);
        return { base: same, head: same, isDoubtful: false };
    }
    const all = [...bases, ...heads];
    if (all.every(render_values/* isValueMap */.wj)) {
        const keys = (0,collections/* unique */.Am)(all.toReversed().flatMap(Object.keys));
        const below = keys.map((key) => settle(...[bases, heads].map((side) => side.map((one) => (0,render_values/* childOf */.GG)(one, key)))));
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
/** What some renders of a value have in common. */
function steady(variants) {
    const [first] = variants;
    if ((0,collections/* unique */.Am)(variants.map(render_values/* fingerprint */.Rj)).length <= 1)
        return first;
    if (variants.includes(undefined))
        return undefined;
    if (variants.every(render_values/* isValueMap */.wj)) {
        const entries = Object.keys(first).map((key) => [
            key,
            steady(variants.map((one) => (0,render_values/* childOf */.GG)(one, key))),
        ]);
        return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
    if (isSameLength(variants)) {
        if (isReordered(variants))
            return first.toSorted((a, b) => (0,collections/* byText */.z4)((0,render_values/* fingerprint */.Rj)(a), (0,render_values/* fingerprint */.Rj)(b)));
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
    const partsOf = (one) => typeof one === 'string' ? (one.match(TOKEN) ?? []) : Array.isArray(one) ? one.map(render_values/* fingerprint */.Rj) : [(0,render_values/* fingerprint */.Rj)(one)];
    const orders = variants.map(partsOf);
    const distinct = (lists) => (0,collections/* unique */.Am)(lists.map((parts) => parts.join('\0'))).length;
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

;// CONCATENATED MODULE: ./build/helm/pairing.js




/** The objects that differ between two sides, without noise, and with each stand-in as its expression. */
function differingObjects(base, head, standIns) {
    const isMoved = base.namespace !== head.namespace;
    const [old, current] = [varyingOf(base, isMoved ? undefined : head), varyingOf(head, isMoved ? undefined : base)];
    const waiting = (0,collections/* groupBy */.$z)(old, ({ object }) => object.id);
    const finish = ({ object }, body, { namespace }) => (0,helm_documents/* objectOf */.Xy)(standIns.restore(body), object.source, standIns.restoreText(namespace));
    let isDoubtful = false;
    const pairs = current.flatMap((one) => {
        const twin = waiting.get(one.object.id)?.shift();
        if (!twin)
            return [{ head: finish(one, one.object.body, head) }];
        const settled = settle(twin.variants, one.variants);
        isDoubtful ||= settled.isDoubtful;
        if ((0,render_values/* fingerprint */.Rj)(settled.base) === (0,render_values/* fingerprint */.Rj)(settled.head))
            return [];
        return [{ base: finish(twin, settled.base, base), head: finish(one, settled.head, head) }];
    });
    const removed = [...waiting.values()].flat().map((one) => ({ base: finish(one, one.object.body, base) }));
    return { pairs: [...pairs, ...removed], isDoubtful };
}
/** The objects of the documents that the other side does not have word for word. */
function varyingOf({ namespace, rounds: [first = [], ...others] }, other) {
    const shared = new Set(other?.rounds[0]);
    const idOf = (body) => (0,helm_documents/* objectOf */.Xy)(body, '', namespace).id;
    const own = new Set(first);
    const repeats = others.map((documents) => ({
        documents,
        has: new Set(documents),
        byId: (0,collections/* groupBy */.$z)(documents.filter((document) => !own.has(document)).flatMap(helm_documents/* bodiesOf */.AV), idOf),
    }));
    return first.flatMap((document, position) => (shared.has(document) ? [] : (0,helm_documents/* bodiesOf */.AV)(document)).map((body, index) => {
        // Where the name itself is noise, only the position tells which object it is.
        const again = repeats.map(({ documents, has, byId }) => has.has(document)
            ? body
            : (byId.get(idOf(body))?.shift() ?? (0,helm_documents/* bodiesOf */.AV)(documents[position] ?? document)[index] ?? body));
        const variants = [body, ...again].map(helm_documents/* comparable */.Zm);
        return { object: (0,helm_documents/* objectOf */.Xy)(steady(variants), document.source, namespace), variants };
    }));
}

;// CONCATENATED MODULE: ./build/compare/manifests/outputs.js




/** The order of a small map's keys is often the same twice running. */
const MOST_ROUNDS = 6;
/** The objects that differ between two jobs, if both render. A side is rendered again only where noise may be the cause. */
async function compareOutputs(base, head, helm, standIns, ignore) {
    const ignoring = base && ignore.length > 0 ? { ...base, values: withIgnored(base.values, head.values, ignore) } : base;
    const jobs = [ignoring && (await helm.render(ignoring)).kind === 'rendered' ? ignoring : base, head];
    const sides = jobs.map((job) => ({ namespace: (job ?? head).namespace, rounds: [] }));
    const varies = jobs.some((job) => job && ((0,sources/* chartMayVary */.QT)(job.chart) || (0,sources/* mayVary */.M_)((0,render_values/* fingerprint */.Rj)(job.values))));
    for (let round = 0;; round++) {
        const outcomes = await Promise.all(jobs.map((job) => job && helm.render(job, round)));
        for (const [index, outcome] of outcomes.entries()) {
            if (outcome && outcome.kind !== 'rendered')
                return undefined;
            sides[index]?.rounds.push(outcome?.documents ?? []);
        }
        if (jobs[0] && keyOf(jobs[0]) === keyOf(head))
            return [];
        const { pairs, isDoubtful } = differingObjects(...sides, standIns);
        if (!varies || pairs.length === 0 || (round > 0 && !isDoubtful) || round + 1 === MOST_ROUNDS)
            return pairs;
    }
}
/** The base's values, with the head's at each path that is left out of the diff. */
function withIgnored(base, head, ignore, path = []) {
    if (path.length > 0 && ignore.some((pattern) => (0,render_values/* coversPath */.O9)(pattern, path)))
        return head;
    if (![base, head].every((side) => side === undefined || (0,render_values/* isValueMap */.wj)(side)))
        return base;
    const entries = Object.keys({ ...base, ...head })
        .map((key) => [key, withIgnored((0,render_values/* childOf */.GG)(base, key), (0,render_values/* childOf */.GG)(head, key), ignore, [...path, key])])
        .filter(([, value]) => value !== undefined);
    const wasEmptied = entries.length === 0 && (base === undefined || (head === undefined && Object.keys(base ?? {}).length > 0));
    return wasEmptied && path.length > 0 ? undefined : Object.fromEntries(entries);
}

// EXTERNAL MODULE: ./build/helm/masking.js
var masking = __webpack_require__(3433);
// EXTERNAL MODULE: ./build/secrets/mask.js
var mask = __webpack_require__(8292);
;// CONCATENATED MODULE: ./build/compare/manifests/veil.js





/** What the values of both sides say about masking their objects. */
function veilOf(releases, isConfidential, standIns, secrets) {
    const sides = (0,pairs/* sidesOf */.Mm)(releases).map(({ job, given }) => {
        const values = standIns.restore(job.values);
        const { everything, literals = [] } = (0,mask/* maskOptions */.hc)(...given.map(({ leaf }) => leaf));
        const remote = given.filter(({ leaf }) => leaf.layer.remote?.confidential).map(({ value }) => value);
        return {
            isTotal: everything,
            texts: [
                ...(0,masking/* secretsIn */.VY)(values, job.chart, secrets, literals),
                ...remote.filter((value) => typeof value === 'string'),
            ],
            inTheOpen: (0,render_values/* fingerprint */.Rj)([
                (0,sources/* digestOf */.ol)(job.chart),
                job.release,
                job.namespace,
                job.flags,
                (0,mask/* maskValue */.QS)(values, [], secrets, { literals }),
            ]),
        };
    });
    const [first, second] = sides;
    return {
        secrets: (0,masking/* withTexts */.j8)(secrets, sides.flatMap(({ texts }) => texts)),
        isTotal: isConfidential || sides.some(({ isTotal }) => isTotal),
        coversChanges: first?.inTheOpen === second?.inTheOpen,
    };
}

;// CONCATENATED MODULE: ./build/compare/manifests/render.js
// Has Helm render each resource, once for each distinct set of values. Loaded only when manifests are asked for.


















function renderManifests(pairs, options) {
    const resources = pairs.flatMap((pair) => pair.resources).filter(({ charts }) => charts?.head);
    return withHelm(options.helm, async (helm) => {
        const render = (pair) => renderResource(pair, helm, options).catch((error) => error instanceof build_limits/* LimitError */.oC ? error.message : Promise.reject(error));
        return new Map(await Promise.all(resources.map(async (pair) => [pair, await render(pair)])));
    });
}
async function renderResource(pair, shared, options) {
    const [earlier, current] = [(0,chart/* ifLoaded */.Fb)(pair.charts?.base), (0,chart/* ifLoaded */.Fb)(pair.charts?.head)];
    if (!current)
        return 'the chart was not loaded';
    const head = pair.head;
    const base = earlier && pair.base;
    const versions = (0,pairs/* sidesOf */.Mm)({ base, head });
    const space = new render_space/* Space */.$((0,scopes/* matrixOf */.lQ)((0,pairs/* sidesOf */.Mm)(pair), options));
    const standIns = new StandIns(() => [
        ...(0,pairs/* sidesOf */.Mm)({ base: earlier, head: current }).flatMap(({ chart }) => (0,sources/* textsOf */.CB)(chart)),
        ...versions.flatMap(({ spec, resource }) => [...spec.files, ...resource.layers.flatMap(({ values }) => values?.source ?? [])].map(({ text }) => text)),
    ]);
    const plan = (scope, set) => ({
        set,
        base: base && releaseOf(base, earlier.chart, scope, standIns, options.cluster),
        head: releaseOf(head, current.chart, scope, standIns, options.cluster),
    });
    const { planned, sampled, spread } = chooseScopes(space, versions, plan);
    const runs = new Set();
    const helm = {
        render: (job, round = 0) => {
            runs.add(`${round} ${keyOf(job)}`);
            return shared.render(job, round);
        },
    };
    options.onProgress?.(`Rendering ${head.resource.name} with ${(0,words/* plural */.LS)(jobKeys(planned).length, 'set')} of values`);
    const results = new Map();
    const sideOf = async (release) => ({
        ...release,
        result: await (0,collections/* cached */.PO)(results, keyOf(release.job), () => resultOf(release, helm, options.cluster)),
    });
    const compared = new Map();
    const caseOf = async (one) => {
        const [before, after] = await Promise.all([one.base && sideOf(one.base), sideOf(one.head)]);
        const compare = () => compareOutputs(before?.job, after.job, helm, standIns, options.ignore);
        const isComparable = options.compares && (base !== undefined || !pair.base);
        return {
            set: one.set,
            base: before,
            head: after,
            edited: (0,collections/* once */.Oo)(() => (before ? editedLeaves(before.given, after.given) : [])),
            objects: isComparable ? await (0,collections/* cached */.PO)(compared, jobKeys([one]).join(), compare) : undefined,
            veil: (0,collections/* once */.Oo)(() => veilOf(one, [earlier, current].some((chart) => chart?.confidential), standIns, options.secrets)),
        };
    };
    const cases = await Promise.all(planned.map(caseOf));
    const deployedOf = (version) => version && (0,render_classes/* scopesIn */.JB)(space, (0,scopes/* matrixOf */.lQ)([version], options));
    return {
        space,
        cases,
        standIns,
        cluster: options.cluster,
        renders: runs.size,
        sampled,
        spread,
        deployed: { base: deployedOf(base), head: deployedOf(head) },
    };
}
/** Every class of scopes, or past the limit a sample with each layer in it. */
function chooseScopes(space, versions, plan) {
    const { classes, traits, unread } = coverageOf(space, versions);
    const scopeOf = (set) => (0,render_classes/* typicalScope */.Fk)(space, set, versions.at(-1).resource);
    const all = classes?.map((set) => plan(scopeOf(set), set));
    const countOf = (planned, side) => (0,collections/* unique */.Am)(planned.flatMap((one) => (one[side] ? keyOf(one[side].job) : []))).length;
    const sampleOf = () => (0,collections/* uniqueBy */.pD)(traits.map(scopeOf), (scope) => space.only(scope))
        .slice(0, build_limits/* LIMITS */.b1.sampledValueSets)
        .map((scope) => plan(scope, space.only(scope)));
    const isFew = all && Math.max(countOf(all, 'base'), countOf(all, 'head')) <= build_limits/* LIMITS */.b1.valueSets;
    const sample = isFew ? [] : sampleOf();
    // With one layer for each region, a sample is all there is.
    if (all && (isFew || jobKeys(all).length <= jobKeys(sample).length))
        return { planned: all, sampled: false, spread: (sets) => space.union(sets) };
    const sets = sample.map(({ set }) => set);
    const spread = (hits) => space.without(generalise(space, traits, hits, sets), unread);
    return { planned: sample, sampled: true, spread };
}
async function resultOf(release, helm, cluster) {
    const outcome = await helm.render(release.job);
    if (outcome.kind !== 'refused')
        return outcome;
    const [, absent] = /but missing in charts\/ directory: (.*)/.exec(outcome.message) ?? [];
    if (absent)
        return { kind: 'broken', reason: `its subcharts are not packed with it. Run \`helm dependency build\` first` };
    const refusal = (0,helm_refusal/* readRefusal */.n)(outcome.message, release.job.chart);
    return { kind: 'refused', refusal, doubt: await doubtOf(refusal, release, cluster, helm) };
}
function jobKeys(planned) {
    return (0,collections/* unique */.Am)(planned.flatMap(({ base, head }) => (0,pairs/* sidesOf */.Mm)({ base, head }).map(({ job }) => keyOf(job))));
}
function editedLeaves(before, after) {
    const printOf = ({ path, value }) => (0,render_values/* fingerprint */.Rj)([path, value]);
    const old = new Set(before.map(printOf));
    return after.filter((one) => !old.has(printOf(one)));
}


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
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   ZF: () => (/* binding */ splitDocuments),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   mm: () => (/* binding */ CRD)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _chart_coalesce_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8244);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5505);
/* harmony import */ var _render_values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5859);
/* harmony import */ var _secrets_embedded_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3066);
/* harmony import */ var _yaml_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8848);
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

/***/ 3433:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   c: () => (/* binding */ maskObject),
/* harmony export */   j8: () => (/* binding */ withTexts)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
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
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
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

/***/ 3473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decidersOf),
/* harmony export */   Fk: () => (/* binding */ typicalScope),
/* harmony export */   JB: () => (/* binding */ scopesIn),
/* harmony export */   OX: () => (/* binding */ classesOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5505);
/* harmony import */ var _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9197);
/* harmony import */ var _diagram_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1220);
/* harmony import */ var _matrix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8664);
// Scopes that need not be told apart, so that work is done once for each class of them.




/** The largest sets on which each of some diagrams is constant, unless there are more than `most`. */
function classesOf(space, diagrams, most) {
    let joint = (0,_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .constant */ .dY)(0);
    for (const diagram of new Set(diagrams)) {
        const ids = new Map();
        space.refuel();
        joint = space.zip(joint, diagram, (a, b) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(ids, `${a},${b}`, () => ids.size));
        if (ids.size > most)
            return undefined;
    }
    return space.valuesOf(joint).map((id) => {
        space.refuel();
        return space.where(joint, (value) => value === id);
    });
}
/** The sets that decide what a leaf gives: where it wins, and there each value of the dimensions that fill it. */
function decidersOf(space, { leaf, set }) {
    space.refuel();
    const filled = leaf.slots.flatMap(({ dimension }) => (space.dimensions.get(dimension) ?? []).map((value) => space.and(set, space.having(dimension, value))));
    return [set, ...filled];
}
/** The scope of a set that is most like a deployment that sets nothing. */
function typicalScope(space, set, resource) {
    space.refuel();
    const narrowed = space.variables.reduce((rest, dimension) => {
        const usual = space.and(rest, space.having(dimension, (0,_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultOf */ .HA)((0,_matrix_js__WEBPACK_IMPORTED_MODULE_2__/* .parameterOf */ .lS)(resource, dimension)) ?? _spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs));
        return usual === _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW ? rest : usual;
    }, set);
    return space.example(narrowed);
}
/** The scopes that one side's own matrix has. */
function scopesIn(space, { regions, others }) {
    const anyOf = (dimension, values) => values.includes(_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs) ? _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .EVERYWHERE */ .Zh : space.union(values.map((value) => space.having(dimension, value)));
    const places = space.union([...regions].map(([cloud, names]) => space.and(space.having(_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOUD */ .OZ, cloud), anyOf(_spec_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .REGION */ .Zg, names))));
    return [...others].reduce((set, [name, values]) => space.and(anyOf(name, values), set), places === _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .NOWHERE */ .JW ? _diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .EVERYWHERE */ .Zh : places);
}


/***/ })

};
;