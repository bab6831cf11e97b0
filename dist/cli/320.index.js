"use strict";
exports.id = 320;
exports.ids = [320,136];
exports.modules = {

/***/ 7136:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WHOLE_HISTORY: () => (/* binding */ WHOLE_HISTORY),
/* harmony export */   gitFetch: () => (/* binding */ gitFetch),
/* harmony export */   gitListRemote: () => (/* binding */ gitListRemote),
/* harmony export */   scratchRepository: () => (/* binding */ scratchRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7598);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5744);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5248);






const WHOLE_HISTORY = 2 ** 31 - 1;
/** An empty bare repository that lasts until the process ends. */
function scratchRepository(objectFormat) {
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
    return contact(repository, ['fetch', ...flags, '--', url, ...refspecs], options);
}
function gitListRemote(repository, url, reference, options) {
    return contact(repository, ['ls-remote', '--', url, reference], options);
}
/** Runs git against a server, within the limits of time and size. Redirects are reported, never followed. */
async function contact(repository, args, options) {
    const { seconds = _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.fetchSeconds, bytes = _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.fetchBytes } = options;
    const ownGroup = process.platform !== 'win32';
    const child = (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .childProcess */ .Qk)().spawn('git', args, {
        cwd: repository,
        env: fetchEnvironment(repository, options),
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
    return stopped ? { status: stopped } : exitCode === 0 ? { status: 'fetched', output } : failureIn(log);
}
function fetchEnvironment(repository, { credential, personal }) {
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
        ...(credential ? [['http.extraHeader', `Authorization: ${(0,_access_js__WEBPACK_IMPORTED_MODULE_4__/* .basicAuthorization */ .aR)(credential)}`]] : []),
    ];
    const environment = (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .gitEnvironment */ ._K)(repository);
    // Given in the environment, a token is neither stored nor shown in the list of processes. Every git reads this form.
    const parameters = settings.map(([key, value]) => `'${key}=${value}'`);
    return {
        ...environment,
        ...(!personal && { GIT_ASKPASS: '', SSH_ASKPASS: '' }),
        GIT_CONFIG_PARAMETERS: [environment.GIT_CONFIG_PARAMETERS, ...parameters].filter(Boolean).join(' '),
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
    const reason = complaints.split('\n', 1)[0]?.slice(0, 300);
    if (location && /returned error: 30\d/.test(complaints))
        return { status: 'redirected', location, reason };
    if (/couldn't find remote ref|not our ref/.test(complaints))
        return { status: 'no-revision', reason };
    if (/unadvertised object/.test(complaints))
        return { status: 'unadvertised', reason };
    const denied = /not found|Authentication failed|could not read Username|returned error: 40[134]/.test(complaints);
    return { status: denied ? 'denied' : 'failed', reason };
}
function packedBytes(repository) {
    const packs = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository, 'objects', 'pack');
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(packs).reduce((sum, name) => sum + ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(packs, name), { throwIfNoEntry: false })?.size ?? 0), 0);
}


/***/ }),

/***/ 8939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   remoteOpener: () => (/* binding */ remoteOpener)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5505);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9181);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5744);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3131);
/* harmony import */ var _fetch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7136);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5248);







/** Opens revisions of other repositories with git, each once however many layers and sides ask for it. */
function remoteOpener(access) {
    const opened = new Map();
    return (url, revision, mayAuthenticate) => {
        const authenticate = mayAuthenticate && (0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .credentialFor */ .FX)(url, access.credentials) !== undefined;
        const key = `${url.href.replace(/(\.git)?\/?$/, '')}\n${revision}\n${authenticate}`;
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(opened, key, () => open(url, revision, mayAuthenticate, access));
    };
}
async function open(first, revision, mayAuthenticate, access) {
    const unreachable = (reason) => ({ status: 'unreachable', reason });
    if (access.offline)
        return unreachable(`it is in ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(first.href)}, and this run is offline`);
    if (/^[-+]|[\s:^~?*[\\\0]|\.\./.test(revision))
        return { status: 'no-revision', reason: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(revision)} is not a valid reference` };
    let url = first;
    for (let hops = 0; url && hops <= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.redirects; hops++) {
        if (!(0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .isAllowed */ .Jr)(url, access))
            return unreachable((0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .originAdvice */ .ZL)(url, access));
        const credential = mayAuthenticate ? (0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .credentialFor */ .FX)(url, access.credentials) : undefined;
        const repository = (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__.scratchRepository)(revision.length === 64 && (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .isCommitId */ .jh)(revision) ? 'sha256' : undefined);
        const options = { credential, personal: access.personal };
        let outcome = await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__.gitFetch)(repository, url.href, [revision], options);
        let wanted = 'FETCH_HEAD';
        // A shortened id, or a server that serves only what it advertises, takes the whole history.
        if (outcome.status === 'unadvertised' ||
            (outcome.status === 'no-revision' && (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .isCommitId */ .jh)(revision) && revision.length < 40)) {
            outcome = await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__.gitFetch)(repository, url.href, ['refs/heads/*:refs/heads/*', 'refs/tags/*:refs/tags/*'], {
                ...options,
                depth: _fetch_js__WEBPACK_IMPORTED_MODULE_4__.WHOLE_HISTORY,
            });
            wanted = revision;
        }
        if (outcome.location) {
            const target = URL.canParse(outcome.location, url.href) ? new URL(outcome.location, url).href : '';
            url = (0,_access_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryUrl */ .Ek)(target.replace(/\/info\/refs(\?.*)?$/, ''));
            continue;
        }
        const commit = outcome.status === 'fetched' && (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveCommit */ .WL)(repository, wanted);
        if (commit)
            return { status: 'opened', tree: (0,_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .commitTree */ .SC)(repository, commit), authenticated: credential !== undefined };
        return failure(outcome.status, first, revision, accessAdvice(access, mayAuthenticate, credential !== undefined));
    }
    return unreachable(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(first.href)} redirects to nowhere that can be followed`);
}
function failure(status, url, revision, advice) {
    const name = (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(url.href);
    switch (status) {
        case 'fetched':
        case 'no-revision':
            return { status: 'no-revision', reason: `${name} has no ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(revision)}` };
        case 'too-large':
            return { status, reason: `${name} is past the limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .formatMegabytes */ .VP)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.fetchBytes)} a fetch` };
        case 'timed-out':
            return {
                status: 'unreachable',
                reason: `${name} did not answer within the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.fetchSeconds} seconds`,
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