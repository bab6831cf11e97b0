"use strict";
exports.id = 768;
exports.ids = [768];
exports.modules = {

/***/ 1768:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  remoteOpener: () => (/* binding */ remoteOpener)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/words.js
var words = __webpack_require__(9181);
// EXTERNAL MODULE: ./build/source/access.js
var source_access = __webpack_require__(5744);
// EXTERNAL MODULE: ./build/source/commit.js
var source_commit = __webpack_require__(3131);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/source/git.js
var git = __webpack_require__(5248);
;// CONCATENATED MODULE: ./build/source/fetch.js






const scratchFolders = [];
/** An empty bare repository that lasts until the process ends. */
function scratchRepository(objectFormat) {
    if (scratchFolders.length === 0) {
        process.once('exit', () => {
            for (const folder of scratchFolders)
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        });
    }
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'scopediff-'));
    scratchFolders.push(folder);
    (0,git/* git */.$Y)(folder, [
        'init',
        '--bare',
        '--quiet',
        '--template=',
        ...(objectFormat ? [`--object-format=${objectFormat}`] : []),
    ]);
    return folder;
}
/** Runs `git fetch` within the limits of time and size. Redirects are reported, never followed. */
async function gitFetch(repository, url, refspecs, options) {
    const { seconds = limits/* LIMITS */.b1.fetchSeconds, bytes = limits/* LIMITS */.b1.fetchBytes } = options;
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-recurse-submodules',
        '--no-auto-gc',
        `--depth=${options.deep ? 2 ** 31 - 1 : 1}`,
    ];
    const ownGroup = process.platform !== 'win32';
    const child = (0,git/* childProcess */.Qk)().spawn('git', [...args, '--', url, ...refspecs], {
        cwd: repository,
        env: fetchEnvironment(options),
        stdio: ['ignore', 'ignore', 'pipe'],
        detached: ownGroup,
    });
    let log = '';
    child.stderr.on('data', (chunk) => {
        log = (log + chunk).slice(-100_000);
    });
    let stopped;
    const deadline = Date.now() + seconds * 1000;
    const watch = setInterval(() => {
        stopped = packedBytes(repository) > bytes ? 'too-large' : Date.now() > deadline ? 'timed-out' : undefined;
        if (!stopped)
            return;
        clearInterval(watch);
        // The whole group, since the transfer runs in git's children.
        if (ownGroup && child.pid)
            process.kill(-child.pid, 'SIGKILL');
        else
            child.kill();
    }, 100);
    const exitCode = await new Promise((resolve) => child.on('error', resolve).on('close', resolve));
    clearInterval(watch);
    return stopped ? { status: stopped } : exitCode === 0 ? { status: 'fetched' } : failureIn(log);
}
function fetchEnvironment({ credential, personal }) {
    const settings = [
        ['http.followRedirects', 'false'],
        ['fetch.unpackLimit', '1'],
        // An empty value drops the headers and helpers that were configured before.
        ...(personal && !credential
            ? []
            : [
                ['credential.helper', ''],
                ['http.extraHeader', ''],
            ]),
        ...(credential ? [['http.extraHeader', `Authorization: ${(0,source_access/* basicAuthorization */.aR)(credential)}`]] : []),
    ];
    const environment = (0,git/* gitEnvironment */._K)();
    const inherited = Number(environment.GIT_CONFIG_COUNT) || 0;
    // Given in the environment, a token is neither stored nor shown in the list of processes.
    settings.forEach(([key, value], index) => {
        environment[`GIT_CONFIG_KEY_${inherited + index}`] = key;
        environment[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
    });
    return {
        ...environment,
        ...(!personal && { GIT_ASKPASS: '', SSH_ASKPASS: '' }),
        GIT_CONFIG_COUNT: String(inherited + settings.length),
        // The trace is the only place where git tells a redirect's target. It is read here and never printed.
        GIT_TRACE_CURL: '1',
        GIT_TRACE_CURL_NO_DATA: '1',
    };
}
function failureIn(log) {
    const complaints = log
        .split('\n')
        .filter((line) => /^(fatal|error):/.test(line))
        .join('\n');
    const location = [...log.matchAll(/Recv header: location: (\S+)/gi)].at(-1)?.[1];
    if (location && /returned error: 30\d/.test(complaints))
        return { status: 'redirected', location };
    if (/couldn't find remote ref|not our ref/.test(complaints))
        return { status: 'no-revision' };
    if (/unadvertised object/.test(complaints))
        return { status: 'unadvertised' };
    return {
        status: /not found|Authentication failed|could not read Username|returned error: 40[134]/.test(complaints)
            ? 'denied'
            : 'failed',
    };
}
function packedBytes(repository) {
    const packs = (0,external_node_path_.join)(repository, 'objects', 'pack');
    return (0,external_node_fs_.readdirSync)(packs).reduce((sum, name) => sum + ((0,external_node_fs_.statSync)((0,external_node_path_.join)(packs, name), { throwIfNoEntry: false })?.size ?? 0), 0);
}

;// CONCATENATED MODULE: ./build/source/remote.js







/** Opens revisions of other repositories with git, each once however many layers and sides ask for it. */
function remoteOpener(access) {
    const opened = new Map();
    return (url, revision, mayAuthenticate) => {
        const authenticate = mayAuthenticate && (0,source_access/* credentialFor */.FX)(url, access.credentials) !== undefined;
        const key = `${url.href.replace(/(\.git)?\/?$/, '')}\n${revision}\n${authenticate}`;
        return (0,collections/* cached */.PO)(opened, key, () => remote_open(url, revision, mayAuthenticate, access));
    };
}
async function remote_open(first, revision, mayAuthenticate, access) {
    const unreachable = (reason) => ({ status: 'unreachable', reason });
    if (access.offline)
        return unreachable(`it is in ${(0,words/* code */.aY)(first.href)}, and this run is offline`);
    if (/^[-+]|[\s:^~?*[\\\0]|\.\./.test(revision))
        return { status: 'no-revision', reason: `${(0,words/* code */.aY)(revision)} is not a valid reference` };
    let url = first;
    for (let hops = 0; url && hops <= limits/* LIMITS */.b1.redirects; hops++) {
        if (!(0,source_access/* isAllowed */.Jr)(url, access))
            return unreachable((0,source_access/* originAdvice */.ZL)(url, access));
        const credential = mayAuthenticate ? (0,source_access/* credentialFor */.FX)(url, access.credentials) : undefined;
        const repository = scratchRepository(revision.length === 64 && (0,git/* isCommitId */.jh)(revision) ? 'sha256' : undefined);
        const options = { credential, personal: access.personal };
        let outcome = await gitFetch(repository, url.href, [revision], options);
        let wanted = 'FETCH_HEAD';
        // A shortened id, or a server that serves only what it advertises, takes the whole history.
        if (outcome.status === 'unadvertised' ||
            (outcome.status === 'no-revision' && (0,git/* isCommitId */.jh)(revision) && revision.length < 40)) {
            outcome = await gitFetch(repository, url.href, ['refs/heads/*:refs/heads/*', 'refs/tags/*:refs/tags/*'], {
                ...options,
                deep: true,
            });
            wanted = revision;
        }
        if (outcome.status === 'redirected') {
            const target = URL.canParse(outcome.location, url.href) ? new URL(outcome.location, url).href : '';
            url = (0,source_access/* repositoryUrl */.Ek)(target.replace(/\/info\/refs(\?.*)?$/, ''));
            continue;
        }
        const commit = outcome.status === 'fetched' && (0,git/* resolveCommit */.WL)(repository, wanted);
        if (commit)
            return { status: 'opened', tree: (0,source_commit/* commitTree */.S)(repository, commit), authenticated: credential !== undefined };
        return failure(outcome.status, first, revision, accessAdvice(access, mayAuthenticate, credential !== undefined));
    }
    return unreachable(`${(0,words/* code */.aY)(first.href)} redirects to nowhere that can be followed`);
}
function failure(status, url, revision, advice) {
    const name = (0,words/* code */.aY)(url.href);
    switch (status) {
        case 'fetched':
        case 'no-revision':
            return { status: 'no-revision', reason: `${name} has no ${(0,words/* code */.aY)(revision)}` };
        case 'too-large':
            return { status, reason: `${name} is past the limit of ${(0,limits/* formatMegabytes */.VP)(limits/* LIMITS */.b1.fetchBytes)} a fetch` };
        case 'timed-out':
            return {
                status: 'unreachable',
                reason: `${name} did not answer within the limit of ${limits/* LIMITS */.b1.fetchSeconds} seconds`,
            };
        case 'denied':
            return { status: 'unreachable', reason: `${name} is private or does not exist. ${advice}` };
        default:
            return {
                status: 'unreachable',
                reason: `${name} could not be reached. If it is private: ${advice.replace(/^./, (first) => first.toLowerCase())}`,
            };
    }
}
function accessAdvice({ personal }, mayAuthenticate, authenticated) {
    if (authenticated)
        return 'Check that the token given for it can read it';
    if (!mayAuthenticate)
        return "For a fork's pull request, credentials open only files that the base already refers to";
    return personal
        ? 'Check that `git ls-remote` can read it with your credentials'
        : 'Give access with a line `URL-PREFIX=TOKEN` in the input `git-credentials`';
}


/***/ })

};
;