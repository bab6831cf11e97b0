export const id = 320;
export const ids = [320,136];
export const modules = {

/***/ 37136:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FULL_HISTORY_DEPTH: () => (/* binding */ FULL_HISTORY_DEPTH),
/* harmony export */   createTempRepository: () => (/* binding */ createTempRepository),
/* harmony export */   gitFetch: () => (/* binding */ gitFetch),
/* harmony export */   gitListRemote: () => (/* binding */ gitListRemote)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38977);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95744);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45248);
// Runs `git fetch` and `git ls-remote` in temporary repositories, with limits on time and size.






const FULL_HISTORY_DEPTH = 2 ** 31 - 1;
/** Creates an empty bare repository, which is deleted when the process exits. */
function createTempRepository(objectFormat) {
    if (_git_js__WEBPACK_IMPORTED_MODULE_5__/* .bareRepositories */ .pw.size === 0) {
        process.once('exit', () => {
            for (const folder of _git_js__WEBPACK_IMPORTED_MODULE_5__/* .bareRepositories */ .pw)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
        });
    }
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'scopediff-'));
    _git_js__WEBPACK_IMPORTED_MODULE_5__/* .bareRepositories */ .pw.add(folder);
    (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$Y)(folder, [
        'init',
        '--bare',
        '--quiet',
        '--template=',
        ...(objectFormat ? [`--object-format=${objectFormat}`] : []),
    ]);
    return folder;
}
function gitFetch(repository, url, refspecs, options) {
    const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', `--depth=${options.depth ?? 1}`];
    return runRemoteCommand(repository, ['fetch', ...flags, '--', url, ...refspecs], options);
}
function gitListRemote(repository, url, reference, options) {
    return runRemoteCommand(repository, ['ls-remote', '--', url, reference], options);
}
/** Runs git against a server, within the time and size limits. Redirects are reported, never followed. */
async function runRemoteCommand(repository, args, options) {
    const { seconds = _util_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.fetchSeconds, bytes = _util_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.fetchBytes } = options;
    const ownGroup = process.platform !== 'win32';
    const child = (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .loadChildProcess */ .aZ)().spawn('git', args, {
        cwd: repository,
        env: buildFetchEnvironment(repository, options),
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: ownGroup,
    });
    let [log, output] = ['', ''];
    child.stdout.on('data', (chunk) => {
        output = (output + chunk).slice(0, 100_000);
    });
    child.stderr.on('data', (chunk) => {
        log = (log + chunk).slice(-100_000);
    });
    let stopped;
    const deadline = Date.now() + seconds * 1000;
    const watchdog = setInterval(() => {
        stopped = measurePacks(repository) > bytes ? 'too-large' : Date.now() > deadline ? 'timed-out' : undefined;
        if (!stopped)
            return;
        clearInterval(watchdog);
        // Kill the whole process group, since the transfer runs in git's child processes.
        if (ownGroup && child.pid)
            process.kill(-child.pid, 'SIGKILL');
        else
            child.kill();
    }, 100);
    const exitCode = await new Promise((resolve) => child.on('error', resolve).on('close', resolve));
    clearInterval(watchdog);
    return stopped ? { status: stopped } : exitCode === 0 ? { status: 'fetched', output } : parseFailure(log);
}
function buildFetchEnvironment(repository, { credential, useUserCredentials }) {
    const settings = [
        ['http.followRedirects', 'false'],
        ['fetch.unpackLimit', '1'],
        // An empty value resets the headers and helpers that were configured earlier.
        ...(useUserCredentials && !credential
            ? []
            : [
                ['credential.helper', ''],
                ['http.extraHeader', ''],
            ]),
        ...(credential ? [['http.extraHeader', `Authorization: ${(0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .toBasicAuthorization */ .DM)(credential)}`]] : []),
    ];
    const environment = (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .buildGitEnvironment */ .KL)(repository);
    // A token in the environment is neither stored nor shown in the process list. Every git version reads this form.
    const parameters = settings.map(([key, value]) => `'${key}=${value}'`);
    return {
        ...environment,
        ...(!useUserCredentials && { GIT_ASKPASS: '', SSH_ASKPASS: '' }),
        GIT_CONFIG_PARAMETERS: [environment.GIT_CONFIG_PARAMETERS, ...parameters].filter(Boolean).join(' '),
        // Git reveals a redirect's target only in the trace, which is parsed here and never printed.
        GIT_TRACE_CURL: '1',
        GIT_TRACE_CURL_NO_DATA: '1',
    };
}
function parseFailure(log) {
    const errors = log
        .split('\n')
        .filter((line) => /^(fatal|error):/.test(line))
        .join('\n');
    const location = [...log.matchAll(/Recv header: location: (\S+)/gi)].at(-1)?.[1];
    const reason = errors.split('\n', 1)[0]?.slice(0, 300);
    if (location && /returned error: 30\d/.test(errors))
        return { status: 'redirected', location, reason };
    if (/couldn't find remote ref|not our ref/.test(errors))
        return { status: 'no-revision', reason };
    if (/unadvertised object/.test(errors))
        return { status: 'unadvertised', reason };
    const denied = /not found|Authentication failed|could not read Username|returned error: 40[134]/.test(errors);
    return { status: denied ? 'denied' : 'failed', reason };
}
function measurePacks(repository) {
    const packs = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository, 'objects', 'pack');
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(packs).reduce((sum, name) => sum + ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(packs, name), { throwIfNoEntry: false })?.size ?? 0), 0);
}


/***/ }),

/***/ 81320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createRemoteOpener: () => (/* binding */ createRemoteOpener)
/* harmony export */ });
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15536);
/* harmony import */ var _util_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38977);
/* harmony import */ var _util_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85892);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95744);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13131);
/* harmony import */ var _fetch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37136);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45248);







/** Creates a function that fetches a revision of another repository, once however many layers and sides ask for it. */
function createRemoteOpener(access) {
    const opened = new Map();
    return (url, revision, mayAuthenticate) => {
        const authenticate = mayAuthenticate && (0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .findCredential */ .L4)(url, access.credentials) !== undefined;
        const key = `${url.href.replace(/(\.git)?\/?$/, '')}\n${revision}\n${authenticate}`;
        return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(opened, key, () => openRemote(url, revision, mayAuthenticate, access));
    };
}
async function openRemote(requestedUrl, revision, mayAuthenticate, access) {
    const unreachable = (reason) => ({ status: 'unreachable', reason });
    if (access.offline)
        return unreachable(`it is in ${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(requestedUrl.href)}, and this run is offline`);
    if (/^[-+]|[\s:^~?*[\\\0]|\.\./.test(revision))
        return { status: 'no-revision', reason: `${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(revision)} is not a valid reference` };
    let url = requestedUrl;
    for (let hops = 0; url && hops <= _util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.redirects; hops++) {
        if (!(0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .isAllowedOrigin */ .V8)(url, access))
            return unreachable((0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOriginAdvice */ .E7)(url, access));
        const credential = mayAuthenticate ? (0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .findCredential */ .L4)(url, access.credentials) : undefined;
        const repository = (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__.createTempRepository)(revision.length === 64 && (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .isCommitId */ .jh)(revision) ? 'sha256' : undefined);
        const options = { credential, useUserCredentials: access.useUserCredentials };
        let result = await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__.gitFetch)(repository, url.href, [revision], options);
        let localRevision = 'FETCH_HEAD';
        // An abbreviated commit id, or a server that serves only advertised refs, requires fetching the full history.
        if (result.status === 'unadvertised' ||
            (result.status === 'no-revision' && (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .isCommitId */ .jh)(revision) && revision.length < 40)) {
            result = await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__.gitFetch)(repository, url.href, ['refs/heads/*:refs/heads/*', 'refs/tags/*:refs/tags/*'], {
                ...options,
                depth: _fetch_js__WEBPACK_IMPORTED_MODULE_4__.FULL_HISTORY_DEPTH,
            });
            localRevision = revision;
        }
        if (result.location) {
            const target = URL.canParse(result.location, url.href) ? new URL(result.location, url).href : '';
            url = (0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRepositoryUrl */ .fn)(target.replace(/\/info\/refs(\?.*)?$/, ''));
            continue;
        }
        const commit = result.status === 'fetched' && (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveCommit */ .WL)(repository, localRevision);
        if (commit)
            return { status: 'opened', tree: (0,_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .createCommitTree */ .Uv)(repository, commit), authenticated: credential !== undefined };
        return describeFailure(result.status, requestedUrl, revision, formatAccessAdvice(access, mayAuthenticate, credential !== undefined));
    }
    return unreachable(`${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(requestedUrl.href)} redirects to nowhere that can be followed`);
}
function describeFailure(status, url, revision, advice) {
    const name = (0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(url.href);
    switch (status) {
        case 'fetched':
        case 'no-revision':
            return { status: 'no-revision', reason: `${name} has no ${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(revision)}` };
        case 'too-large':
            return { status, reason: `${name} is past the limit of ${(0,_util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMegabytes */ .VP)(_util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.fetchBytes)} a fetch` };
        case 'timed-out':
            return {
                status: 'unreachable',
                reason: `${name} did not answer within the limit of ${_util_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.fetchSeconds} seconds`,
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
function formatAccessAdvice({ useUserCredentials }, mayAuthenticate, authenticated) {
    if (authenticated)
        return 'Check that the token given for it can read it';
    if (!mayAuthenticate)
        return "For a fork's pull request, credentials open only files that the base already refers to";
    return useUserCredentials
        ? 'Check that `git ls-remote` can read it with your credentials'
        : 'Give access with a line `URL-PREFIX=TOKEN` in the input `git-credentials`';
}


/***/ })

};
