export const id = 969;
export const ids = [969];
export const modules = {

/***/ 7969:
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
// EXTERNAL MODULE: ./build/helm/job.js
var helm_job = __webpack_require__(734);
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
var build_limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/source/tree.js
var tree = __webpack_require__(3366);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/helm/documents.js
var helm_documents = __webpack_require__(2691);
// EXTERNAL MODULE: ./build/helm/sources.js
var sources = __webpack_require__(7027);
;// CONCATENATED MODULE: ./build/helm/program.js
// Runs Helm. A chart is a stranger's program, so it gets plain files, an empty environment, and limits.












const WHERE_TO_NAME = 'name it in `SCOPEDIFF_HELM` or the input `helm-path`';
/** Helm spends much of a short run collecting garbage. Near the limit, which is soft, it goes back to that. */
const RARER_COLLECTION = { GOGC: '400', GOMEMLIMIT: '512MiB' };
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
    return { render: (job, round = 0) => (0,collections/* cached */.PO)(outcomes, `${round} ${(0,helm_job/* keyOf */.TN)(job)}`, () => inTurn(() => render(job))) };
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
    const env = { ...Object.fromEntries(homes), HELM_NO_PLUGINS: '1', KUBECONFIG: nothing, ...RARER_COLLECTION };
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

// EXTERNAL MODULE: ./build/render/template.js
var render_template = __webpack_require__(663);
// EXTERNAL MODULE: ./build/render/values.js
var render_values = __webpack_require__(5859);
// EXTERNAL MODULE: ./build/spec/expressions.js
var expressions = __webpack_require__(8613);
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
    hasNumbers() {
        return this.taken !== undefined;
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
// EXTERNAL MODULE: ./build/render/matrix.js
var matrix = __webpack_require__(8664);
// EXTERNAL MODULE: ./build/render/stack.js
var stack = __webpack_require__(1969);
// EXTERNAL MODULE: ./build/render/winners.js
var winners = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/spec/dimensions.js
var dimensions = __webpack_require__(9197);
// EXTERNAL MODULE: ./build/yaml/nodes.js
var nodes = __webpack_require__(2327);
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
/** A parameter with options and no default is a dimension here, since a stand-in would be none of its options. */
function withOptions({ regions, others }, versions) {
    const slots = versions.flatMap(({ spec, resource }) => (0,stack/* stackOf */.US)(spec, resource).flatMap((root) => [...(0,stack/* leavesOf */.wf)(root)].flatMap(([, leaf]) => leaf.slots)));
    const added = slots.flatMap(({ dimension, parameter, partial }) => {
        const options = parameter?.options && parameter.default === undefined && !partial && (0,matrix/* closedValues */.jC)(parameter);
        return options && options.length > 0 && !others.has(dimension) ? [[dimension, options]] : [];
    });
    return { regions, others: new Map([...others, ...added]) };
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

// EXTERNAL MODULE: ./build/helm/noise.js
var noise = __webpack_require__(8219);
;// CONCATENATED MODULE: ./build/helm/pairing.js




/** The objects that differ between two sides, without noise, and with each stand-in as its expression. */
function differingObjects(base, head, standIns) {
    const isMoved = base.namespace !== head.namespace;
    const [old, current] = [varyingOf(base, isMoved ? undefined : head), varyingOf(head, isMoved ? undefined : base)];
    const waiting = (0,collections/* groupBy */.$z)(old, ({ object }) => object.id);
    const finish = ({ object }, body, { namespace }) => (0,helm_documents/* objectOf */.Xy)(standIns.restore(body), object.source, standIns.restoreText(namespace));
    let isDoubtful = false;
    const noisy = [];
    const pairs = current.flatMap((one) => {
        const twin = waiting.get(one.object.id)?.shift();
        if (!twin)
            return [{ head: finish(one, one.object.body, head) }];
        const settled = (0,noise/* settle */.G9)(twin.variants, one.variants);
        isDoubtful ||= settled.isDoubtful;
        if ((0,noise/* isNoisy */.Js)(settled.head))
            noisy.push(finish(one, settled.head, head));
        // To move into `crds/` is to leave the release, though the object reads the same.
        if ((0,render_values/* fingerprint */.Rj)(settled.base) === (0,render_values/* fingerprint */.Rj)(settled.head) && twin.object.isUpgraded === one.object.isUpgraded)
            return [];
        return [{ base: finish(twin, settled.base, base), head: finish(one, settled.head, head) }];
    });
    const removed = [...waiting.values()].flat().map((one) => ({ base: finish(one, one.object.body, base) }));
    return { pairs: [...pairs, ...removed], noisy, isDoubtful };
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
        return { object: (0,helm_documents/* objectOf */.Xy)((0,noise/* steady */.vM)(variants), document.source, namespace), variants };
    }));
}

;// CONCATENATED MODULE: ./build/compare/manifests/outputs.js





/** The order of a small map's keys is often the same twice running. */
const MOST_ROUNDS = 6;
/** The objects that differ between two jobs, if both render: on an install, or on an upgrade where that renders too. */
async function compareOutputs(base, head, helm, standIns, ignore) {
    const installed = await compareJobs(base, head, helm, standIns, ignore);
    if (!installed || !base || (0,helm_job/* keyOf */.TN)(base) === (0,helm_job/* keyOf */.TN)(head) || !((0,helm_job/* asUpgrade */.zU)(base) ?? (0,helm_job/* asUpgrade */.zU)(head)))
        return installed;
    const upgraded = await compareJobs((0,helm_job/* asUpgrade */.zU)(base) ?? base, (0,helm_job/* asUpgrade */.zU)(head) ?? head, helm, standIns, ignore);
    const seen = new Set(installed.pairs.map((pair) => (0,pairs/* latest */.IW)(pair).id));
    const more = upgraded?.pairs.filter((pair) => !seen.has((0,pairs/* latest */.IW)(pair).id)) ?? [];
    return {
        pairs: [...installed.pairs, ...more],
        noisy: [...installed.noisy, ...(upgraded?.noisy ?? [])],
        isInstallOnly: !upgraded,
    };
}
/** A side is rendered again only where noise may be the cause. */
async function compareJobs(base, head, helm, standIns, ignore) {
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
        if (jobs[0] && (0,helm_job/* keyOf */.TN)(jobs[0]) === (0,helm_job/* keyOf */.TN)(head))
            return { pairs: [], noisy: [] };
        const { pairs, noisy, isDoubtful } = differingObjects(...sides, standIns);
        if (!varies || pairs.length === 0 || (round > 0 && !isDoubtful) || round + 1 === MOST_ROUNDS)
            return { pairs, noisy };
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

// EXTERNAL MODULE: ./build/chart/coalesce.js
var coalesce = __webpack_require__(8244);
// EXTERNAL MODULE: ./build/helm/cluster.js
var helm_cluster = __webpack_require__(1659);
// EXTERNAL MODULE: ./build/helm/refusal.js
var helm_refusal = __webpack_require__(417);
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
    const apis = (0,helm_job/* unlistedApis */.yj)(job);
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

;// CONCATENATED MODULE: ./build/compare/manifests/results.js
// What came of a run of Helm.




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
/** The refusal that only an upgrade to the head meets. */
async function upgradeOf(base, head, helm, cluster) {
    const job = (0,helm_job/* keyOf */.TN)(base.job) === (0,helm_job/* keyOf */.TN)(head.job) ? undefined : (0,helm_job/* asUpgrade */.zU)(head.job);
    if (!job || (await helm.render((0,helm_job/* asUpgrade */.zU)(base.job) ?? base.job)).kind !== 'rendered')
        return undefined;
    const result = await resultOf({ ...head, job }, helm, cluster);
    if (result.kind !== 'refused')
        return undefined;
    // On an upgrade, charts commonly demand the passwords that they would find in the cluster.
    const doubt = (0,sources/* textsOf */.CB)(job.chart).some((text) => /\blookup\b/.test(text))
        ? { cause: 'lookup' }
        : result.doubt;
    return { ...result, doubt };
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
    const inferred = (0,scopes/* matrixOf */.lQ)((0,pairs/* sidesOf */.Mm)(pair), options);
    const space = new render_space/* Space */.$(options.pinsAll ? inferred : withOptions(inferred, versions));
    const standIns = new StandIns(() => [
        ...(0,pairs/* sidesOf */.Mm)({ base: earlier, head: current }).flatMap(({ chart }) => (0,sources/* textsOf */.CB)(chart)),
        ...versions.flatMap(({ spec, resource }) => [...spec.files, ...resource.layers.flatMap(({ values }) => values?.source ?? [])].map(({ text }) => text)),
    ]);
    const plan = (scope, set) => ({
        set,
        base: base && (0,helm_job/* releaseOf */.l7)(base, earlier.chart, scope, standIns, options.cluster),
        head: (0,helm_job/* releaseOf */.l7)(head, current.chart, scope, standIns, options.cluster),
    });
    const { planned, sampled, spread } = chooseScopes(space, versions, plan);
    const runs = new Set();
    const helm = {
        render: (job, round = 0) => {
            runs.add(`${round} ${(0,helm_job/* keyOf */.TN)(job)}`);
            return shared.render(job, round);
        },
    };
    options.onProgress?.(`Rendering ${head.resource.name} with ${(0,words/* plural */.LS)(jobKeys(planned).length, 'set')} of values`);
    const results = new Map();
    const sideOf = async (release) => ({
        ...release,
        result: await (0,collections/* cached */.PO)(results, (0,helm_job/* keyOf */.TN)(release.job), () => resultOf(release, helm, options.cluster)),
    });
    const compared = new Map();
    const caseOf = async (one) => {
        const [before, after] = await Promise.all([one.base && sideOf(one.base), sideOf(one.head)]);
        const compare = () => compareOutputs(before?.job, after.job, helm, standIns, options.ignore);
        const isComparable = options.compares && (base !== undefined || !pair.base);
        const difference = isComparable ? await (0,collections/* cached */.PO)(compared, jobKeys([one]).join(), compare) : undefined;
        return {
            set: one.set,
            base: before,
            head: after,
            edited: (0,collections/* once */.Oo)(() => (before ? editedLeaves(before.given, after.given) : [])),
            objects: difference?.pairs,
            unseen: difference,
            upgrade: difference && before && (await upgradeOf(before, after, helm, options.cluster)),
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
    const countOf = (planned, side) => (0,collections/* unique */.Am)(planned.flatMap((one) => (one[side] ? (0,helm_job/* keyOf */.TN)(one[side].job) : []))).length;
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
function jobKeys(planned) {
    return (0,collections/* unique */.Am)(planned.flatMap(({ base, head }) => (0,pairs/* sidesOf */.Mm)({ base, head }).map(({ job }) => (0,helm_job/* keyOf */.TN)(job))));
}
function editedLeaves(before, after) {
    const printOf = ({ path, value }) => (0,render_values/* fingerprint */.Rj)([path, value]);
    const old = new Set(before.map(printOf));
    return after.filter((one) => !old.has(printOf(one)));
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
