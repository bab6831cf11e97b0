"use strict";
exports.id = 320;
exports.ids = [320];
exports.modules = {

/***/ 8939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   remoteOpener: () => (/* binding */ remoteOpener)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5505);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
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
        const repository = (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchRepository */ .L$)(revision.length === 64 && (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .isCommitId */ .jh)(revision) ? 'sha256' : undefined);
        const options = { credential, personal: access.personal };
        let outcome = await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__/* .gitFetch */ .FW)(repository, url.href, [revision], options);
        let wanted = 'FETCH_HEAD';
        // A shortened id, or a server that serves only what it advertises, takes the whole history.
        if (outcome.status === 'unadvertised' ||
            (outcome.status === 'no-revision' && (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .isCommitId */ .jh)(revision) && revision.length < 40)) {
            outcome = await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_4__/* .gitFetch */ .FW)(repository, url.href, ['refs/heads/*:refs/heads/*', 'refs/tags/*:refs/tags/*'], {
                ...options,
                depth: _fetch_js__WEBPACK_IMPORTED_MODULE_4__/* .WHOLE_HISTORY */ .He,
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