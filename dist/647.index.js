export const id = 647;
export const ids = [647,136];
export const modules = {

/***/ 70647:
/***/ ((__unused_webpack___webpack_module__, __unused_webpack___webpack_exports__, __webpack_require__) => {


// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(96421);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./build/core/report/report.js
var report_report = __webpack_require__(56859);
// EXTERNAL MODULE: ./build/reporters/shared/headline.js + 1 modules
var headline = __webpack_require__(45151);
// EXTERNAL MODULE: ./build/reporters/text/report.js
var text_report = __webpack_require__(471);
// EXTERNAL MODULE: ./build/source/access.js
var access = __webpack_require__(95744);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(34478);
// EXTERNAL MODULE: ./build/util/words.js
var words = __webpack_require__(85892);
// EXTERNAL MODULE: ./build/core/report/fingerprints.js
var fingerprints = __webpack_require__(11412);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(15536);
;// CONCATENATED MODULE: ./build/apps/action/event.js



function toPullRequest({ number, state, merged, head, base, labels = [] }) {
    const baseRepository = base.repo?.full_name ?? `${github/* context */._.repo.owner}/${github/* context */._.repo.repo}`;
    return {
        number,
        headSha: head.sha,
        baseRef: base.ref,
        baseSha: base.sha,
        // `head.repo` is null if the fork was deleted.
        fork: head.repo?.full_name?.toLowerCase() !== baseRepository.toLowerCase(),
        closed: state === 'closed' || merged === true,
        labels: labels.map(({ name }) => name),
    };
}
async function fetchPullRequest(api, number) {
    return toPullRequest(await api.call((rest, repo) => rest.pulls.get({ ...repo, pull_number: number })));
}
/** Returns the pull request as it was when the event happened. */
function readEventPullRequest() {
    const data = github/* context */._.payload.pull_request;
    return data && toPullRequest(data);
}
/** A re-run gets the payload and the commit of the first attempt, however old they are. */
function isRerun() {
    return github/* context */._.runAttempt > 1;
}
async function readTarget(api) {
    const { eventName, payload, sha, ref } = github/* context */._;
    const toBranchName = (name) => name.replace(/^refs\/heads\//, '');
    const defaultBranch = payload.repository?.default_branch ?? 'main';
    const pull = readEventPullRequest();
    if (pull)
        return findPullRequestTarget(api, pull);
    switch (eventName) {
        case 'workflow_run':
            return findWorkflowRunTarget(api);
        case 'merge_group': {
            const { head_sha, base_sha, base_ref = defaultBranch } = payload.merge_group;
            return { kind: 'queue', head: head_sha, base: base_sha, branches: [toBranchName(base_ref)] };
        }
        case 'push': {
            if (payload.deleted)
                return { kind: 'nothing', reason: 'The push deleted a branch or tag.' };
            const base = /^0*$/.test(payload.before ?? '') ? undefined : payload.before;
            // A push to any other branch is assumed to be headed for the default branch.
            return {
                kind: 'commits',
                head: sha || payload.after,
                base,
                branches: [toBranchName(payload.ref ?? ref), defaultBranch],
            };
        }
        default:
            if (!sha)
                throw new errors/* UsageError */.e('GITHUB_SHA is not set. Outside GitHub Actions, use the command line: scopediff diff.');
            return { kind: 'commits', head: sha, branches: [toBranchName(ref ?? ''), defaultBranch] };
    }
}
async function findPullRequestTarget(api, atEvent) {
    const { eventName, payload, sha } = github/* context */._;
    const latest = isRerun() ? await fetchPullRequest(api, atEvent.number).catch(() => atEvent) : atEvent;
    // The result goes to the head of the event, so it must hold for the base branch that this head has now.
    const pull = latest.headSha === atEvent.headSha ? latest : atEvent;
    if (pull.closed || latest.closed)
        return findClosedTarget(api, pull);
    if (eventName === 'pull_request_target')
        return { kind: 'pull', pull };
    const isMergeCurrent = !isRerun() && ['opened', 'synchronize'].includes(payload.action ?? '');
    return { kind: 'pull', pull, mergeSha: sha, isMergeCurrent };
}
/** A check's result belongs to the commit, so it also counts for any open pull request with the same head. */
async function findClosedTarget(api, closed) {
    const open = await api.list((rest, paging) => rest.pulls.list({ ...paging, state: 'open' }));
    const [match, ...others] = open.filter(({ head }) => head.sha === closed.headSha);
    if (!match)
        return { kind: 'nothing', reason: 'The pull request is closed, so its last report stands.' };
    if (others.length === 0)
        return { kind: 'pull', pull: toPullRequest(match), closedNumber: closed.number };
    const numbers = (0,words/* formatList */.ki)([match, ...others].map(({ number }) => `#${number}`), 'and');
    throw new errors/* UsageError */.e(`This pull request is closed, but the result would also count for ${numbers}, which have the same head. Run their checks again.`);
}
/** A `workflow_run` payload omits a fork's pull request, and its artifacts can be forged, so this uses the API. */
async function findWorkflowRunTarget(api) {
    const { head_sha, head_branch, head_repository } = github/* context */._.payload.workflow_run;
    const fullName = head_repository?.full_name ?? '';
    const open = await api.list((rest, paging) => rest.pulls.list({ ...paging, state: 'open', head: `${fullName.split('/')[0]}:${head_branch}` }));
    const match = open.find(({ head }) => head.sha === head_sha && head.repo?.full_name === fullName);
    return match
        ? { kind: 'pull', pull: toPullRequest(match) }
        : { kind: 'nothing', reason: 'No open pull request has the commit of that run as its head.' };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 1 modules
var utils = __webpack_require__(22032);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 3 modules
var dist_src = __webpack_require__(11267);
// EXTERNAL MODULE: ./build/util/version.js
var version = __webpack_require__(36777);
;// CONCATENATED MODULE: ./build/apps/action/github-client.js





/** A request failure that will not be retried. The message is a clause that can follow "because". */
class ApiError extends Error {
    status;
    kind;
    constructor(message, status, 
    /** `forbidden` means that the token lacks a permission. `uncertain` means that a write may still have succeeded. */
    kind) {
        super(message);
        this.status = status;
        this.kind = kind;
    }
}
const MAX_ATTEMPTS = 3;
const PAGE_SIZE = 100;
const MAX_PAGES = 100;
/** The total wait for rate limits and backoff in a run. It allows one secondary rate limit without `retry-after`. */
const MAX_TOTAL_WAIT_MS = 75_000;
/** After this many timeouts, GitHub is assumed to be down and all later requests fail at once. */
const MAX_TIMEOUTS = 4;
/**
 * A client for GitHub's REST API that sends one request at a time, with timeouts and bounded retries. Octokit's retry
 * plugin is not used, because it repeats a POST that may have succeeded.
 */
class GitHubClient {
    repo = github/* context */._.repo;
    octokit;
    waitedMs = 0;
    timeouts = 0;
    outage;
    login;
    constructor(token, timeoutSeconds) {
        // The Actions toolkit's fetch honours the runner's proxy settings.
        const proxyFetch = utils/* defaults */.NT.request?.fetch ?? fetch;
        const silent = () => { };
        this.octokit = new dist_src/* Octokit */.E({
            auth: token || undefined,
            baseUrl: github/* context */._.apiUrl,
            userAgent: `scopediff/${version/* VERSION */.x}`,
            log: { debug: silent, info: silent, warn: silent, error: silent },
            request: {
                fetch: async (url, init) => {
                    const response = await proxyFetch(url, { ...init, signal: AbortSignal.timeout(timeoutSeconds * 1000) });
                    // The body is read here because Octokit treats a truncated body as an empty one.
                    const body = await response.arrayBuffer();
                    return new Response(body.byteLength > 0 ? body : null, {
                        status: response.status,
                        headers: [...response.headers],
                    });
                },
            },
        });
        this.octokit.hook.before('request', (options) => {
            options.headers['x-github-api-version'] = '2022-11-28';
        });
    }
    /** Sends an idempotent request, with retries. */
    async call(request) {
        return this.create(async (rest, repo) => (await request(rest, repo)).data, async () => undefined);
    }
    /** Sends a non-idempotent request. After an uncertain failure, it retries only if `find` finds no effect. */
    async create(request, find) {
        for (let attempt = 1;; attempt++) {
            if (this.outage)
                throw this.outage;
            try {
                return await request(this.octokit.rest, this.repo);
            }
            catch (thrown) {
                const failure = thrown;
                const rateLimitMs = getRateLimitDelay(failure);
                const error = rateLimitMs === undefined
                    ? this.toApiError(failure)
                    : new ApiError("GitHub's rate limit is used up", failure.status);
                if (rateLimitMs === undefined && error.kind !== 'uncertain')
                    throw error;
                const delay = rateLimitMs ?? 500 * 2 ** (attempt - 1);
                const isExhausted = this.waitedMs + delay > MAX_TOTAL_WAIT_MS || (rateLimitMs !== undefined && attempt > MAX_ATTEMPTS);
                if (isExhausted || this.timeouts >= MAX_TIMEOUTS) {
                    this.outage = error;
                    throw error;
                }
                this.waitedMs += delay;
                await (0,promises_.setTimeout)(delay);
                if (rateLimitMs !== undefined)
                    continue;
                const effect = await find();
                if (effect !== undefined)
                    return effect;
                if (attempt >= MAX_ATTEMPTS)
                    throw error;
            }
        }
    }
    /** Fetches every page of a list, or stops early once `isDone` returns true. */
    async list(request, isDone) {
        const items = [];
        for (let page = 1; page <= MAX_PAGES; page++) {
            const { data, headers } = await this.call(async (rest, repo) => ({
                data: await request(rest, { ...repo, page, per_page: PAGE_SIZE }),
            }));
            if (!Array.isArray(data))
                throw new ApiError('the server did not answer as GitHub does');
            items.push(...data);
            if (!headers.link?.includes('rel="next"') || isDone?.(items))
                break;
        }
        return items;
    }
    /** Sends a delete request and ignores a 404, because a concurrent run may have deleted the same thing. */
    async remove(request) {
        await this.call(request).catch((error) => {
            if (!(error instanceof ApiError && error.status === 404))
                throw error;
        });
    }
    /** Returns the token's login. REST's `GET /user` works only for a user's token, so GraphQL is the fallback. */
    getLogin() {
        const rethrowIfDown = (error) => {
            if (error.kind === 'uncertain' || this.outage)
                throw error;
        };
        const viewer = async () => {
            const { data } = await this.octokit.request(`POST ${github/* context */._.graphqlUrl}`, {
                query: 'query { viewer { login } }',
            });
            if (data.errors?.[0]?.type === 'RATE_LIMITED')
                throw { status: 429, response: { headers: {} } };
            return { data: data.data ?? {} };
        };
        this.login ??= (async () => (await this.call((rest) => rest.users.getAuthenticated()).catch(rethrowIfDown))?.login ??
            (await this.call(viewer).catch(rethrowIfDown))?.viewer?.login ??
            ACTIONS_BOT)();
        return this.login;
    }
    toApiError({ status, message = '', response }) {
        if (!response) {
            if (/timeout|abort/i.test(message))
                this.timeouts++;
            return new ApiError('GitHub did not answer', undefined, 'uncertain');
        }
        if (status !== undefined && status >= 500)
            return new ApiError(`GitHub answered ${status}`, status, 'uncertain');
        if (status === 401)
            return new ApiError('GitHub does not accept the token (401)', status);
        if (status === 403 && !/locked|archived/i.test(message))
            return new ApiError('the token lacks the permission', status, 'forbidden');
        return new ApiError(`GitHub answered ${status}: ${message.split(' - http')[0]?.slice(0, 200)}`, status);
    }
}
const ACTIONS_BOT = 'github-actions[bot]';
/** Returns the milliseconds to wait if the failure is a rate limit. Any other 403 is a permission error. */
function getRateLimitDelay({ status, message = '', response }) {
    if (!response || (status !== 403 && status !== 429))
        return undefined;
    const { 'retry-after': after, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = response.headers;
    if (Number(after) >= 0)
        return Number(after) * 1000;
    if (remaining === '0' && Number(reset) > 0)
        return Math.max(Number(reset) * 1000 - Date.now(), 0) + 1000;
    return status === 429 || /rate limit|abuse/i.test(message) ? 60_000 : undefined;
}

;// CONCATENATED MODULE: ./build/apps/action/markers.js
// Each of the Action's comments starts with a hidden marker, such as `<!-- scopediff report id=app digest=… -->`.
// Later releases must still recognise it, so fields may be added but none may change its meaning.


function formatMarker(kind, fields) {
    const encode = (value) => encodeURIComponent(value).replaceAll('--', '-%2D');
    return `<!-- scopediff ${kind} ${Object.entries(fields)
        .map(([name, value]) => `${name}=${encode(value)}`)
        .join(' ')} -->`;
}
/** Finds the comments, by any author, that start with the marker for one `comment-id`, and parses their fields. */
function findMarkedComments(comments, kind, id) {
    const start = formatMarker(kind, { id }).slice(0, -'-->'.length);
    return comments.flatMap((comment) => {
        if (!comment.body?.startsWith(start))
            return [];
        const pairs = comment.body.slice(start.length).split('-->', 1)[0]
            .split(' ')
            .map((pair) => pair.split('='));
        return { ...comment, fields: Object.fromEntries(pairs) };
    });
}
/**
 * Keeps the comments that the Action wrote, since anyone can paste a marker. Their author is the token's user, or
 * `github-actions[bot]` if the workflow used `GITHUB_TOKEN` before. The user's come first, since the token may be unable
 * to update the bot's.
 */
async function filterOwnComments(api, comments) {
    // No user can comment as the bot, so its comments are trusted without a request for the token's login.
    if (comments.every(({ user }) => user?.login === ACTIONS_BOT))
        return comments;
    const login = (await api.getLogin()).toLowerCase();
    return (0,collections/* unique */.Am)([login, ACTIONS_BOT]).flatMap((author) => comments.filter(({ user }) => user?.login?.toLowerCase() === author));
}
/** Whether a write failed because the comment is the bot's, and the token is another that may not change it. */
async function isRefusedTakeover(api, { user }, error) {
    const isRefused = error instanceof ApiError && (error.kind === 'forbidden' || error.status === 404);
    return isRefused && user?.login === ACTIONS_BOT && (await api.getLogin()) !== ACTIONS_BOT;
}

;// CONCATENATED MODULE: ./build/apps/action/sticky-comment.js
// Maintains the sticky comment: the one report comment on a pull request, which each run updates in place.


function listComments(api, pull) {
    return api.list((rest, paging) => rest.issues.listComments({ ...paging, issue_number: pull }));
}
/** Creates or updates the sticky comment, deletes any duplicates, and returns its URL. */
async function syncStickyComment(api, sticky, isCurrent) {
    const body = `${formatMarker('report', { id: sticky.id, digest: sticky.digest, ...sticky.markerFields })}\n${sticky.markdown}`;
    const list = async () => findMarkedComments(await listComments(api, sticky.pullNumber), 'report', sticky.id);
    const candidates = await list();
    const create = async () => {
        const created = await api.create(async (rest, repo) => (await rest.issues.createComment({ ...repo, issue_number: sticky.pullNumber, body })).data, async () => (await filterOwnComments(api, await list())).find(({ id }) => candidates.every((old) => old.id !== id)));
        // A concurrent run may have created a comment too.
        const duplicates = (await list().catch(() => [])).filter(({ id, user }) => id !== created.id && user?.login === created.user?.login);
        return [...duplicates, ...findMarkedComments([created], 'report', sticky.id)].sort((a, b) => a.id - b.id);
    };
    let existing = await filterOwnComments(api, candidates);
    const [first, second] = existing;
    // A comment that an earlier token left may be impossible to delete, so it alone is no reason to write.
    const isUpToDate = first
        ? first.fields.digest === sticky.digest && second?.user?.login !== first.user?.login
        : !sticky.shouldCreate;
    if (isUpToDate || !(await isCurrent()))
        return first?.html_url;
    if (!first)
        existing = await create();
    const [oldest, ...extras] = existing;
    for (const extra of extras) {
        try {
            await api.remove((rest, repo) => rest.issues.deleteComment({ ...repo, comment_id: extra.id }));
        }
        catch (error) {
            if (!(await isRefusedTakeover(api, extra, error)))
                throw error;
        }
    }
    if (!oldest || oldest.fields.digest === sticky.digest || (extras.length > 0 && !(await isCurrent())))
        return oldest?.html_url;
    try {
        return (await api.call((rest, repo) => rest.issues.updateComment({ ...repo, comment_id: oldest.id, body })))
            .html_url;
    }
    catch (error) {
        // The outdated report stays, so a new one must follow it even if there is nothing to report.
        if (await isRefusedTakeover(api, oldest, error))
            return (await create())[0]?.html_url;
        if (!(error instanceof ApiError && error.status === 404))
            throw error;
        // The comment was deleted after it was listed.
        return sticky.shouldCreate ? (await create())[0]?.html_url : undefined;
    }
}

;// CONCATENATED MODULE: ./build/apps/action/acceptance.js
// Implements `fail-on-breaking`. The accept label covers the breaking changes that the pull request had when the label
// was added, and no later ones. Only the event and the sticky comment can show which those are. The timeline's commits
// cannot, because it orders them by dates that their author chooses.







/** Above this many breaking changes, one digest replaces their keys, so that the marker stays small. */
const MAX_KEYS = 500;
function getBreakingKeys(findings) {
    const keys = findings
        .filter(({ breaking }) => breaking)
        .map((finding) => [finding, (0,fingerprints/* hashFinding */.mx)(finding).slice(0, 10)]);
    const sharedKey = keys.length > MAX_KEYS &&
        (0,fingerprints/* hashText */.qj)(keys
            .map(([, key]) => key)
            .sort()
            .join());
    return new Map(keys.map(([finding, key]) => [finding, sharedKey || key]));
}
/**
 * Returns nothing if `fail-on-breaking` is off, or for a merge group or a push, which have no labels. `latest` is the
 * pull request as it is now, if it was fetched.
 */
async function checkAcceptance(api, { report, settings }, pull, latest) {
    if (!pull || !settings.failOnBreaking)
        return undefined;
    const keys = getBreakingKeys(report.findings);
    const current = (0,collections/* unique */.Am)(keys.values());
    const breaking = current.join('.');
    if (!hasAcceptLabel(latest ?? pull, settings)) {
        return { state: keys.size > 0 ? 'blocked' : 'accepted', pending: [...keys.keys()], markerFields: { breaking } };
    }
    let accepted;
    let warning;
    try {
        accepted = await findAcceptedKeys(api, settings, pull, latest ?? pull, current);
    }
    catch (error) {
        if (!(error instanceof ApiError))
            throw error;
        warning = `Could not find out which changes the label accepts, because ${error.message}. Run the job again.`;
        accepted = [];
    }
    const pending = [...keys].filter(([, key]) => !accepted?.includes(key)).map(([finding]) => finding);
    return {
        state: pending.length === 0 ? 'accepted' : accepted ? 'outdated' : 'unrecorded',
        pending,
        markerFields: { breaking, accepted: accepted?.join('.') ?? '' },
        warning: keys.size > 0 ? warning : undefined,
    };
}
function isAcceptLabel(name, { acceptLabel }) {
    return name?.toLowerCase() === acceptLabel.toLowerCase();
}
function hasAcceptLabel({ labels }, settings) {
    return labels.some((name) => isAcceptLabel(name, settings));
}
/** Finds the keys that the label accepted. Returns nothing if neither the event nor a comment shows them. */
async function findAcceptedKeys(api, settings, pull, latest, current) {
    const { action, label, pull_request } = github/* context */._.payload;
    const atEvent = readEventPullRequest();
    const isEventOfChange = atEvent !== undefined && isSameChange(atEvent, pull);
    const hadLabel = atEvent !== undefined && hasAcceptLabel(atEvent, settings);
    const isLabelEvent = action === 'labeled' ? isAcceptLabel(label?.name, settings) : action === 'opened' && hadLabel;
    if (isEventOfChange && isLabelEvent)
        return current;
    const [comment] = await filterOwnComments(api, findMarkedComments(await listComments(api, pull.number), 'report', settings.commentId));
    const reported = comment?.fields.breaking?.split('.');
    // A run that saw no label records no `accepted`, so the label came after the changes that it reported.
    const recorded = comment?.fields.accepted?.split('.') ?? reported;
    if (current.every((key) => recorded?.includes(key)))
        return recorded;
    // The label came between the event and now. If the head stayed in place for that time, the label was added to it.
    const isLabelAfterEvent = isEventOfChange && !hadLabel && isSameChange(latest, pull);
    if (!isLabelAfterEvent && !reported)
        return undefined;
    const timeline = await listTimeline(api, pull);
    if (!timeline)
        return recorded;
    const mayHaveMoved = timeline.some(({ event = '', created_at }) => CHANGE_REPLACING_EVENTS.includes(event) && (!created_at || created_at > (pull_request?.updated_at ?? '')));
    if (isLabelAfterEvent && !mayHaveMoved)
        return current;
    const labelledAt = timeline.findLast(({ event, label }) => event === 'labeled' && isAcceptLabel(label?.name, settings))?.created_at;
    return labelledAt && comment?.updated_at && labelledAt > comment.updated_at ? reported : recorded;
}
function isSameChange(a, b) {
    return a.number === b.number && a.headSha === b.headSha && a.baseRef === b.baseRef;
}
/** Without one of these events, a pull request cannot leave a head and base and come back to them. */
const CHANGE_REPLACING_EVENTS = ['head_ref_force_pushed', 'base_ref_changed', 'reopened'];
/** Returns nothing if the server has no timeline. */
function listTimeline(api, { number }) {
    return api
        .list((rest, paging) => rest.issues.listEventsForTimeline({ ...paging, issue_number: number }))
        .catch((error) => (error.status === 404 ? undefined : Promise.reject(error)));
}

// EXTERNAL MODULE: ./build/core/review.js + 25 modules
var review = __webpack_require__(69318);
// EXTERNAL MODULE: ./build/core/settings/read.js + 2 modules
var read = __webpack_require__(37926);
// EXTERNAL MODULE: ./build/core/settings/settings.js
var settings_settings = __webpack_require__(54841);
// EXTERNAL MODULE: ./build/source/commit.js
var commit = __webpack_require__(13131);
// EXTERNAL MODULE: ./build/source/local-repository.js
var local_repository = __webpack_require__(37040);
// EXTERNAL MODULE: ./build/source/tree.js
var tree = __webpack_require__(43366);
// EXTERNAL MODULE: ./build/spec/model/discover.js
var discover = __webpack_require__(4857);
;// CONCATENATED MODULE: ./build/apps/action/ancestry.js



/** Looks up branch tips and merge bases on the server, because a shallow checkout has neither. */
class Ancestry {
    store;
    api;
    tips = new Map();
    constructor(store, api) {
        this.store = store;
        this.api = api;
    }
    getBranchTip(branch) {
        return (0,collections/* cached */.PO)(this.tips, branch, () => this.store.resolve(`refs/heads/${branch}`));
    }
    async findMergeBase(base, head) {
        const found = await this.api
            .call((rest, repo) => rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: 1 }))
            .then(({ merge_base_commit }) => merge_base_commit.sha)
            .catch(() => this.store.findMergeBase(base, head));
        if (found)
            return found;
        throw new errors/* UsageError */.e(`${head.slice(0, 7)} and ${base.slice(0, 7)} have no commit in common, so nothing was checked. Rebase the change.`);
    }
    async requireCommits(...commits) {
        if (await this.store.ensure(commits))
            return;
        const names = (0,words/* formatList */.ki)((0,collections/* unique */.Am)(commits).map((id) => id.slice(0, 7)), 'or');
        throw new errors/* UsageError */.e(`Could not fetch ${names}, which the repository no longer has, so nothing was checked. Push again.`);
    }
}

// EXTERNAL MODULE: ./build/source/fetch.js
var source_fetch = __webpack_require__(37136);
// EXTERNAL MODULE: ./build/source/git.js
var git = __webpack_require__(45248);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/util/limits.js
var limits = __webpack_require__(38977);
;// CONCATENATED MODULE: ./build/apps/action/object-store.js









/** These limits are high because the workflow's repository may be far larger than one that only holds values files. */
const FETCH_LIMITS = { seconds: 600, bytes: 8 * 1024 ** 3 };
const RETRY_DELAYS_MS = [1000, 4000];
/** A fetch took too long or was too large, so another try would not help. */
class FetchLimitError extends errors/* UsageError */.e {
}
/**
 * A temporary repository for the commits to compare, which reads the checkout's objects through git alternates. Missing
 * commits are fetched into it, so the checkout keeps its depth and needs no persisted credentials.
 */
class ObjectStore {
    credential;
    path;
    urls;
    constructor(workspace, url, credential, sampleId) {
        this.credential = credential;
        this.path = (0,source_fetch.createTempRepository)(sampleId.length === 64 ? 'sha256' : undefined);
        this.urls = [url];
        const checkout = (0,external_node_path_.join)(workspace, '.git');
        const packs = (0,external_node_path_.join)(checkout, 'objects', 'pack');
        // A partial clone has commits whose blobs are missing, so it is not used as an alternate.
        if (!(0,external_node_fs_.existsSync)(packs) || (0,external_node_fs_.readdirSync)(packs).some((name) => name.endsWith('.promisor')))
            return;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.path, 'objects', 'info'), { recursive: true });
        (0,external_node_fs_.appendFileSync)((0,external_node_path_.join)(this.path, 'objects', 'info', 'alternates'), `${(0,external_node_path_.join)(checkout, 'objects')}\n`);
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(checkout, 'shallow')))
            (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)(checkout, 'shallow'), (0,external_node_path_.join)(this.path, 'shallow'));
        const origin = (0,git/* tryGit */.Ii)(this.path, ['config', '--file', (0,external_node_path_.join)(checkout, 'config'), '--get', 'remote.origin.url']);
        if (origin && origin.replace(/\.git$/, '') !== url.replace(/\.git$/, ''))
            this.urls.push(origin);
    }
    /**
     * Fetches the commits that are missing. Returns false if the server lacks one, and throws on any other failure.
     * A `depth` of 2 brings the parents in the same pack.
     */
    async ensure(commits, depth = 1) {
        if (!commits.every((id) => /^[\da-f]{40}([\da-f]{24})?$/.test(id)))
            return false;
        const listing = (0,git/* gitBytes */.s0)(this.path, ['cat-file', '--batch-check'], `${commits.join('\n')}\n`).toString();
        const missing = (0,collections/* unique */.Am)(commits).filter((id) => listing.includes(`${id} missing`));
        // Each commit gets a ref, so that git can negotiate later fetches and download only what differs.
        return (missing.length === 0 ||
            this.fetch(missing.map((id) => `${id}:refs/scopediff/${id}`), depth));
    }
    async fetch(refspecs, depth = 1) {
        return ((await this.requestWithRetries((url, options) => (0,source_fetch.gitFetch)(this.path, url, refspecs, { ...options, depth }))) !==
            undefined);
    }
    /** Resolves a ref on the server to its current commit, if the ref exists. */
    async resolve(reference) {
        const listing = await this.requestWithRetries((url, options) => (0,source_fetch.gitListRemote)(this.path, url, reference, options));
        return listing
            ?.split('\n')
            .find((row) => row.endsWith(`\t${reference}`))
            ?.split('\t')[0];
    }
    /** Tries each URL, with retries. Returns git's output, or nothing if the server lacks the revision. */
    async requestWithRetries(request) {
        for (let attempt = 0;; attempt++) {
            const outcomes = [];
            for (const url of this.urls) {
                const address = (0,access/* parseRepositoryUrl */.fn)(url);
                const credential = this.credential && address && (0,access/* findCredential */.L4)(address, [this.credential]);
                const outcome = await request(url, { ...FETCH_LIMITS, credential });
                if (outcome.status === 'fetched')
                    return outcome.output ?? '';
                outcomes.push(outcome);
            }
            if (outcomes.some(({ status }) => status === 'no-revision' || status === 'unadvertised'))
                return undefined;
            const [outcome, delay] = [outcomes[0], RETRY_DELAYS_MS[attempt]];
            if (['timed-out', 'too-large'].includes(outcome.status))
                throw new FetchLimitError(this.describeFailure(outcome));
            if (outcome.status !== 'failed' || delay === undefined)
                throw new errors/* UsageError */.e(this.describeFailure(outcome));
            await (0,promises_.setTimeout)(delay);
        }
    }
    describeFailure({ status, reason }) {
        const advice = {
            denied: this.credential
                ? 'Give the token `contents: read`.'
                : 'The input github-token is empty: is the secret behind it set?',
            failed: `It was tried ${RETRY_DELAYS_MS.length + 1} times. Run the job again.`,
            'timed-out': `It took more than ${FETCH_LIMITS.seconds} seconds.`,
            'too-large': `It is larger than ${(0,limits/* formatMegabytes */.VP)(FETCH_LIMITS.bytes)}.`,
        };
        const gitMessage = reason && `Git said: ${reason.replace(/\.$/, '')}.`;
        return ['Could not fetch from the repository, so nothing was checked.', gitMessage, advice[status]]
            .filter(Boolean)
            .join(' ');
    }
    /** Reads the parents from the raw commit object, which lists them even in a shallow clone. */
    readParents(commit) {
        const [header = ''] = ((0,git/* tryGit */.Ii)(this.path, ['cat-file', 'commit', commit]) ?? '').split('\n\n', 1);
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id);
    }
    /** Fetches the whole history of both commits, so it is only a fallback for the compare API. */
    async findMergeBase(base, head) {
        return (await this.fetch([base, head], source_fetch.FULL_HISTORY_DEPTH))
            ? (0,git/* tryGit */.Ii)(this.path, ['merge-base', base, head])
            : undefined;
    }
}

;// CONCATENATED MODULE: ./build/apps/action/local-merge.js
// Merges two commits in the temporary repository. It is bare and has no work tree, so no hook, filter or merge driver
// that a commit names can run.




/** Most branches are young, so the whole history is fetched only as a last resort. */
const HISTORY_DEPTHS = [50, 1000, source_fetch.FULL_HISTORY_DEPTH];
const MERGE_TIMEOUT_MS = 120_000;
/** With `renormalize`, git would read the head's attributes. With `directoryRenames`, it would move added files. */
const MERGE_COMMAND = [
    '-c',
    'merge.renormalize=false',
    '-c',
    'merge.directoryRenames=false',
    'merge-tree',
    '--write-tree',
];
const IDENTITY = 'scopediff <scopediff@localhost> 0 +0000';
async function mergeLocally(store, base, head) {
    const { path } = store;
    if ((0,git/* tryGit */.Ii)(path, [...MERGE_COMMAND, base, base]) === undefined)
        return { failure: 'old-git' };
    try {
        for (const depth of HISTORY_DEPTHS)
            if (!hasHistoryToMerge(path, base, head))
                await store.fetch([base, head], depth);
    }
    catch (error) {
        if (error instanceof FetchLimitError)
            return { failure: 'limit' };
        throw error;
    }
    const { status, stdout, stderr, error } = (0,git/* loadChildProcess */.aZ)().spawnSync('git', [...MERGE_COMMAND, '--no-messages', '--name-only', base, head], { cwd: path, env: (0,git/* buildGitEnvironment */.KL)(path), encoding: 'utf8', timeout: MERGE_TIMEOUT_MS });
    if (error)
        return { failure: 'limit' };
    // Git prints a tree for a conflict, and none for an error.
    if (!stdout)
        throw new errors/* UsageError */.e(`Could not merge with the base branch, so nothing was checked. Git said: ${stderr.trim()}`);
    if (status !== 0)
        return { failure: 'conflict' };
    const object = `tree ${stdout.trim()}\nparent ${base}\nparent ${head}\nauthor ${IDENTITY}\ncommitter ${IDENTITY}\n\nMerge\n`;
    return { commit: (0,git/* gitBytes */.s0)(path, ['hash-object', '-t', 'commit', '-w', '--stdin'], object).toString().trim() };
}
/** A shallow history is enough if neither side is cut off before it meets the other, and they meet in one commit. */
function hasHistoryToMerge(path, base, head) {
    return ((0,git/* git */.$Y)(path, ['rev-list', '--max-parents=0', '--max-count=1', `${base}...${head}`]) === '' &&
        (0,git/* tryGit */.Ii)(path, ['merge-base', '--all', base, head])?.split('\n').length === 1);
}

;// CONCATENATED MODULE: ./build/apps/action/commits.js


/** Chooses and fetches the commits to compare, so that later merges to the base branch do not appear in the diff. */
async function chooseCommits(target, ancestry) {
    const commits = target.kind === 'pull'
        ? await chooseForPullRequest(target, ancestry)
        : target.kind === 'queue'
            ? await chooseForMergeGroup(target, ancestry)
            : await chooseForPush(target, ancestry);
    await ancestry.requireCommits(commits.head, commits.shown, commits.settings, ...(commits.base ? [commits.base] : []));
    return commits;
}
async function chooseForPush({ head, base: before, branches }, ancestry) {
    // After a force push, the `before` commit may no longer exist.
    const base = before && (await ancestry.store.ensure([head, before])) ? before : undefined;
    const [branch, defaultBranch] = branches;
    // A re-run takes the settings that were pushed since, such as a new `mask`.
    const tip = isRerun() && branch ? await ancestry.getBranchTip(branch) : undefined;
    const settings = (base && tip && tip !== head ? tip : base) ??
        (defaultBranch && (defaultBranch !== branch || isRerun())
            ? await ancestry.getBranchTip(defaultBranch)
            : undefined) ??
        head;
    return { head, base, settings, shown: head };
}
/** A merge group includes the pull requests ahead of it in the queue, so it is compared with the base branch. */
async function chooseForMergeGroup({ head, base: previous, branches: [branch] }, ancestry) {
    const tip = (await ancestry.getBranchTip(branch)) ?? previous;
    const mergeBase = tip === previous ? previous : await ancestry.findMergeBase(tip, head);
    return { head, base: mergeBase === head ? previous : mergeBase, settings: tip, shown: head };
}
/**
 * GitHub makes its test merge some time after a push, and seldom renews it. Unless the event names one, it is therefore
 * only a shortcut for the merge with the base branch's tip.
 */
async function chooseForPullRequest({ pull, mergeSha, isMergeCurrent }, ancestry) {
    const { store } = ancestry;
    const shown = pull.headSha;
    const testMerge = await findTestMerge(pull, mergeSha, ancestry);
    const settings = testMerge && isMergeCurrent ? testMerge.base : await getBaseTip(pull, ancestry);
    if (testMerge && (mergeSha || testMerge.base === settings))
        return { ...testMerge, settings, shown };
    if (!(await store.ensure([shown])))
        await store.fetch([`refs/pull/${pull.number}/head`]);
    const headAlone = { head: shown, base: await ancestry.findMergeBase(settings, shown), settings, shown };
    if (pull.closed || headAlone.base === settings)
        return headAlone;
    // These are fetched first, because nothing more can be once the history has exceeded the limits.
    await ancestry.requireCommits(shown, settings, headAlone.base, ...(testMerge ? [testMerge.base] : []));
    const { commit, failure } = await mergeLocally(store, settings, shown);
    if (commit)
        return { head: commit, base: settings, settings, shown };
    return testMerge && failure !== 'conflict' ? { ...testMerge, settings, shown } : { ...headAlone, unmerged: failure };
}
async function getBaseTip(pull, ancestry) {
    return (await ancestry.getBranchTip(pull.baseRef)) ?? pull.baseSha;
}
/** Returns GitHub's test merge and its first parent, if it merges this head into a commit of this base branch. */
async function findTestMerge(pull, mergeSha, ancestry) {
    const { store } = ancestry;
    const merge = mergeSha ?? (await store.resolve(`refs/pull/${pull.number}/merge`));
    const [first, second, ...more] = merge && (await store.ensure([merge], 2)) ? store.readParents(merge) : [];
    if (!merge || !first || second !== pull.headSha || more.length > 0)
        return undefined;
    // After the base branch is changed, the test merge commit may still be the one for the old base.
    const isOnBase = first === pull.baseSha ||
        first === (await getBaseTip(pull, ancestry)) ||
        ((await ancestry.findMergeBase(await getBaseTip(pull, ancestry), first)) === first &&
            (await ancestry.findMergeBase(pull.baseSha, first)) === pull.baseSha);
    return isOnBase ? { head: merge, base: first } : undefined;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(88965);
;// CONCATENATED MODULE: ./build/apps/action/head-lines.js




const MAX_EDIT_DISTANCE = 5000;
/**
 * Maps each location from the test merge commit, which was checked, to the head commit, which GitHub shows. A line that
 * exists only in the base maps to the preceding line, and loses its fix.
 */
function toHeadLines(report, merged, head) {
    const lineMaps = new Map();
    return (0,report_report/* mapPlaces */.rV)(report, (place) => {
        const lineMap = (0,collections/* cached */.PO)(lineMaps, place.file, () => buildLineMap(merged, head, place.file));
        const entry = lineMap?.[place.line - 1];
        if (entry === undefined)
            return place;
        const line = Math.max(1, Math.abs(entry));
        const { fix } = place;
        return { ...place, line, ...(fix && { fix: entry > 0 ? { ...fix, line } : undefined }) };
    });
}
/** Maps each merged line to its number in the head. A line that the head lacks gets the preceding number, negated. */
function buildLineMap(merged, head, path) {
    const [from, to] = [merged.read(path), head.read(path)];
    if ((0,tree/* isUnreadable */.GZ)(from) || (0,tree/* isUnreadable */.GZ)(to) || from.text === to.text)
        return undefined;
    const parts = (0,array/* diffArrays */.E)(from.text.split(/\r\n?|\n/), to.text.split(/\r\n?|\n/), {
        maxEditLength: MAX_EDIT_DISTANCE,
    });
    const lineMap = [];
    let line = 0;
    for (const { added, removed, count } of parts ?? []) {
        if (added)
            line += count;
        else
            for (let index = 0; index < count; index++)
                lineMap.push(removed ? -line : ++line);
    }
    return lineMap;
}

;// CONCATENATED MODULE: ./build/apps/action/evaluate.js














function getRepositoryUrl() {
    return `${(0,access/* getGitHubServer */.NL)()}/${github/* context */._.repo.owner}/${github/* context */._.repo.repo}`;
}
/** Reviews an event's target. The base and head are read from commits as data, and no code from the head is run. */
async function evaluateTarget(target, inputs, api) {
    const pull = target.kind === 'pull' ? target.pull : undefined;
    // The workflow's token is sent only to this repository.
    const credential = inputs.token ? { prefix: getRepositoryUrl(), secret: inputs.token } : undefined;
    const sampleId = target.kind === 'pull' ? target.pull.headSha : target.head;
    const checkout = process.env.GITHUB_WORKSPACE ?? process.cwd();
    const store = new ObjectStore(checkout, `${getRepositoryUrl()}.git`, credential, sampleId);
    const ancestry = new Ancestry(store, api);
    const commits = await chooseCommits(target, ancestry);
    const head = (0,commit/* createCommitTree */.Uv)(store.path, commits.head);
    const base = commits.base === undefined ? undefined : (0,commit/* createCommitTree */.Uv)(store.path, commits.base);
    const effective = (0,read/* readSettingsFile */.u)(base && commits.settings === commits.base ? base : (0,commit/* createCommitTree */.Uv)(store.path, commits.settings), inputs.config);
    const settings = (0,settings_settings/* combineSettings */.Jp)(effective.settings, inputs.settings);
    const settingsEdited = base !== undefined &&
        (inputs.config ? [inputs.config] : [discover/* SETTINGS_FILE */.tP, discover/* ALTERNATE_SETTINGS_FILE */._l]).some((path) => !(0,tree/* hasSameContent */.q1)(head, base, path));
    const proposed = settingsEdited || !base ? (0,read/* readSettingsFile */.u)(head, inputs.config) : undefined;
    const toWarning = ({ at, message }) => `${at.file}:${at.line}: ${message} That setting is not applied.`;
    const settingsWarnings = proposed ? [] : effective.problems.map(toWarning);
    if (!effective.exists && !proposed?.exists && inputs.config && inputs.config !== discover/* SETTINGS_FILE */.tP) {
        settingsWarnings.push(`The input config names ${(0,words/* code */.aY)(inputs.config)}, which does not exist, so the defaults apply.`);
    }
    const request = {
        head,
        base,
        settings,
        changed: commits.base === undefined ? undefined : (0,commit/* listChangedPaths */.xQ)(store.path, commits.base, commits.head),
        inherited: base && { unapplied: effective.unapplied },
        problems: proposed?.problems,
        proposed: settingsEdited ? (0,settings_settings/* combineSettings */.Jp)(proposed?.settings ?? {}, inputs.settings) : undefined,
        withValues: inputs.htmlFile !== undefined,
        helm: inputs.helm,
        access: {
            offline: false,
            server: (0,access/* getGitHubServer */.NL)(),
            allowOrigins: settings.allowOrigins,
            strictOrigins: settings.strictOrigins,
            credentials: [...inputs.credentials, ...(credential ? [credential] : [])],
            useUserCredentials: false,
            publicReport: github/* context */._.payload.repository?.private !== true,
            fork: pull?.fork ?? false,
            getReviewedRepository: () => ({
                urls: [`${getRepositoryUrl()}.git`, ...(0,local_repository/* buildRepositoryUrls */.XF)(settings.repo)],
                branches: target.kind === 'pull' ? [target.pull.baseRef] : target.branches,
                clone: store.path,
                checkout,
            }),
        },
    };
    const result = await (0,review/* review */.N)(request);
    const shown = commits.shown === commits.head ? head : (0,commit/* createCommitTree */.Uv)(store.path, commits.shown);
    const report = shown === head ? result.report : toHeadLines(result.report, head, shown);
    return { ...result, report, request, settings, commits, ancestry, shown, settingsEdited, settingsWarnings };
}
/**
 * Reviews every spec for SARIF, at the commit that code scanning attributes the upload to. An upload closes each alert
 * that it omits, so the affected specs are not enough.
 */
async function reviewAllSpecs({ request, commits, ancestry }, inputs, api) {
    const uploaded = github/* context */._.sha || commits.head;
    // These events run on a branch, whose alerts an unmerged pull request must neither open nor close.
    if (['pull_request_target', 'workflow_run'].includes(github/* context */._.eventName)) {
        const branches = [github/* context */._.ref.replace(/^refs\/heads\//, '')];
        return (await evaluateTarget({ kind: 'commits', head: uploaded, branches }, inputs, api)).report;
    }
    const all = { ...request, changed: undefined, withValues: false };
    if (uploaded === commits.head || !(await ancestry.store.ensure([uploaded])))
        return (await (0,review/* review */.N)(all)).report;
    return (await (0,review/* review */.N)({ ...all, head: (0,commit/* createCommitTree */.Uv)(ancestry.store.path, uploaded), base: undefined })).report;
}

// EXTERNAL MODULE: ./build/core/settings/matrix.js
var settings_matrix = __webpack_require__(29945);
// EXTERNAL MODULE: ./build/yaml/places.js
var places = __webpack_require__(65152);
;// CONCATENATED MODULE: ./build/apps/action/inputs.js








const DEFAULT_API_TIMEOUT_SECONDS = 15;
function readInputs() {
    const configInput = readString('config');
    const config = configInput && (0,tree/* confinePath */.ey)(configInput);
    const apiTimeoutSeconds = Number(readString('api-timeout') ?? DEFAULT_API_TIMEOUT_SECONDS);
    if (configInput && !config)
        throw new errors/* UsageError */.e('The input config takes a path inside the repository.');
    if (!(apiTimeoutSeconds > 0))
        throw new errors/* UsageError */.e('The input api-timeout takes a number of seconds.');
    const matrix = readString('matrix');
    const specs = (0,core/* getMultilineInput */.q3)('specs').filter(Boolean);
    return {
        token: (0,core/* getInput */.V4)('github-token'),
        config,
        credentials: ['git-credentials', 'chart-credentials'].flatMap((name) => (0,access/* parseCredentials */.gu)((0,core/* getInput */.V4)(name), `The input ${name}`)),
        sarifFile: readString('sarif-file'),
        htmlFile: readString('html-file'),
        apiTimeoutSeconds,
        helm: readString('helm-path') ?? process.env.SCOPEDIFF_HELM,
        settings: {
            specs: specs.length > 0 ? specs : undefined,
            specsAt: specs.length > 0 ? (0,places/* createLinePlace */.wE)('input specs') : undefined,
            matrix: matrix === undefined
                ? undefined
                : (0,settings_matrix/* parseMatrix */.z)((0,core/* getInput */.V4)('matrix', { trimWhitespace: false }), 'The input matrix'),
            comment: readChoice('comment', ['auto', 'always', 'never']),
            commentId: readString('comment-id'),
            failOn: readChoice('fail-on', ['error', 'warning', 'never']),
            review: readBoolean('review'),
            onlyNew: readBoolean('only-new'),
            charts: readBoolean('charts'),
            strictOrigins: readBoolean('strict-origins'),
            checkRun: readBoolean('check-run'),
            labels: readBoolean('labels'),
            failOnBreaking: readBoolean('fail-on-breaking'),
            acceptLabel: readString('accept-label'),
            allowOrigins: readLines('allow-origins', settings_settings/* ORIGIN */.VT),
            manifests: readBoolean('manifests'),
            kubeVersion: readLines('kube-version', settings_settings/* KUBE_VERSION */.fi)?.[0],
            apiVersions: readLines('api-versions', settings_settings/* API_VERSION */.mG),
        },
    };
}
function readString(name) {
    return (0,core/* getInput */.V4)(name) || undefined;
}
function readLines(name, form) {
    const values = (0,core/* getMultilineInput */.q3)(name).filter(Boolean);
    return values.length > 0 ? values.map((line) => (0,settings_settings/* parseOrThrow */.zS)(`The input ${name}`, form, line)) : undefined;
}
function readChoice(name, choices) {
    const value = readString(name)?.toLowerCase();
    if (value === undefined || choices.includes(value))
        return value;
    throw new errors/* UsageError */.e(`The input ${name} is ${(0,words/* formatList */.ki)(choices, 'or')}, not ${value}.`);
}
function readBoolean(name) {
    const value = readChoice(name, ['true', 'false']);
    return value === undefined ? undefined : value === 'true';
}

// EXTERNAL MODULE: ./build/modules/policy/policy.js
var policy = __webpack_require__(53019);
// EXTERNAL MODULE: ./build/reporters/markdown/comment.js + 1 modules
var comment = __webpack_require__(814);
// EXTERNAL MODULE: ./build/reporters/markdown/syntax.js
var syntax = __webpack_require__(23056);
// EXTERNAL MODULE: ./build/reporters/sarif/index.js
var sarif = __webpack_require__(38167);
;// CONCATENATED MODULE: ./build/apps/action/presentation.js
// Decides whether the job fails, and formats the Markdown for the comment, the job summary and the check run.










const MAX_PREVIEWS = 10;
function decideJobResult({ report, settings }, acceptance) {
    // With `fail-on-breaking`, the accept label alone decides on breaking warnings, even with `fail-on: warning`.
    const findings = report.findings.filter(({ breaking, severity }) => !settings.failOnBreaking || !breaking || severity === 'error');
    return { failed: (0,report_report/* failsGate */.FW)({ ...report, findings }, settings) || Boolean(acceptance?.pending.length), acceptance };
}
/** Says whether the accept label covers the breaking changes, if there are any. */
function formatAcceptance({ report, settings }, { acceptance }) {
    const label = (0,words/* code */.aY)(settings.acceptLabel);
    if (!acceptance || !report.findings.some(({ breaking }) => breaking))
        return undefined;
    if (acceptance.state === 'accepted')
        return `🔓 The breaking changes are accepted with the label ${label}.`;
    if (acceptance.state === 'blocked')
        return `🔒 Breaking changes fail this check until a maintainer adds the label ${label}.`;
    const places = (0,words/* formatCodeList */.bE)((0,collections/* unique */.Am)(acceptance.pending.map(({ file, line }) => `${file}:${line}`)), 'and', 4);
    if (acceptance.state === 'unrecorded')
        return `🔒 No comment of scopediff records what the label ${label} accepted, so it counted only for the run that it started. To accept the breaking change at ${places}, remove the label and add it again.`;
    return `🔒 The label ${label} does not cover the breaking change at ${places}. To accept that too, remove the label and add it again.`;
}
const MERGE_FAILURES = {
    conflict: 'they conflict. Resolve the conflict',
    'old-git': "GitHub has no test merge yet, and the runner's git is older than 2.38. Run the job again, or update git",
    limit: 'GitHub has no test merge yet, and the history is too large to merge here. Run the job again',
};
/** Says what was checked instead, if there was no base to compare with or no merge to check. */
function formatComparisonNote({ commits }) {
    if (!commits.base)
        return 'There is no earlier commit to compare with, so the specs were only validated.';
    return (commits.unmerged &&
        `Only this branch was checked, and not its merge with the base branch, because ${MERGE_FAILURES[commits.unmerged]}.`);
}
/** Decides whether `comment: auto` creates a comment. */
function hasReportableContent({ report, settings, settingsEdited, commits }, { failed }) {
    const findings = (0,report_report/* filterGated */.Wo)(report.findings, settings);
    return (failed ||
        settingsEdited ||
        (commits.unmerged !== undefined && report.specs.length > 0) ||
        (0,report_report/* hasChanges */.ik)(report) ||
        Boolean(report.services?.some(report_report/* isSubstantial */.$_)) ||
        report.uncompared !== undefined ||
        (0,report_report/* listUndecidedPolicies */.m_)(report).length > 0 ||
        Boolean(report.suppressions?.length) ||
        Boolean(report.resources?.some(({ view, overridden, unrendered }) => view.suspect || overridden || unrendered)) ||
        findings.some(({ severity, new: isNew }) => severity === 'error' || (severity === 'warning' && isNew !== false)));
}
function getWorkflowRunUrl() {
    return `${getRepositoryUrl()}/actions/runs/${github/* context */._.runId}`;
}
function buildLinks({ commits, shown, request }) {
    const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: version } = process.env;
    return {
        place: ({ file, line }) => {
            // A local merge does not exist on GitHub, so a file that the head lacks is linked in the base.
            const commit = (0,tree/* existsInTree */.yP)(shown, file)
                ? commits.shown
                : request.base && (0,tree/* existsInTree */.yP)(request.base, file)
                    ? commits.base
                    : undefined;
            return commit && `${getRepositoryUrl()}/blob/${commit}/${(0,sarif.encodePath)(file)}#L${line}`;
        },
        rule: (id) => action && version
            ? `https://github.com/${action}/blob/${(0,sarif.encodePath)(version)}/docs/${(0,policy/* isPolicyRule */.Be)(id) ? 'policies.md' : `rules.md#${id}`}`
            : undefined,
    };
}
function formatActionMarkdown(evaluation, result, pull, { limit, fullReport, link }) {
    const { report, settings, commits, settingsEdited } = evaluation;
    const previews = report.findings
        .filter(({ rule, when }) => rule === policy/* POLICY_PREVIEW_ID */.WA && !when)
        .slice(0, MAX_PREVIEWS);
    const findings = report.findings.filter((finding) => !previews.includes(finding));
    const notes = [
        formatAcceptance(evaluation, result),
        settingsEdited && '⚙️ This change edits the settings of scopediff. They take effect only once it is merged.',
        ...previews.map(({ message }) => `⚙️ ${message}`),
        formatComparisonNote(evaluation),
    ];
    const against = commits.base && `against ${pull ? `${(0,words/* code */.aY)(pull.baseRef)} at ` : ''}${commits.base.slice(0, 7)}`;
    const footer = [
        [commits.shown.slice(0, 7), against].filter(Boolean).join(' '),
        settings.commentId && (0,words/* code */.aY)(settings.commentId),
        link,
    ];
    return (0,comment/* toMarkdown */.l)({ ...report, findings }, {
        limit,
        fullReport,
        links: buildLinks(evaluation),
        onlyNew: settings.onlyNew,
        failed: result.failed,
        notes: notes.filter((note) => typeof note === 'string').map(syntax/* sanitizeProse */.HB),
        footer: (0,syntax/* sanitizeProse */.HB)(footer.filter(Boolean).join(' · ')),
    });
}

// EXTERNAL MODULE: ./build/util/safe-text.js
var safe_text = __webpack_require__(23142);
;// CONCATENATED MODULE: ./build/apps/action/check-run.js




const ANNOTATIONS_PER_REQUEST = 50;
/** This takes 60 requests, which stays under GitHub's secondary rate limit on writes per minute. */
const MAX_ANNOTATIONS = 3000;
const ANNOTATION_LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' };
/**
 * Creates a check run, which can hold more annotations than a step. Its name differs from the job's, because the job is
 * the required status check.
 */
async function syncCheckRun(api, { report, settings, commits }, markdown, failed) {
    const name = ['scopediff report', settings.commentId && `(${settings.commentId})`].filter(Boolean).join(' ');
    const annotations = report.findings.slice(0, MAX_ANNOTATIONS).map(({ file, line, severity, rule, message }) => ({
        path: file,
        start_line: line,
        end_line: line,
        annotation_level: ANNOTATION_LEVELS[severity],
        title: rule,
        message: (0,safe_text/* escapeControlChars */._s)(message),
    }));
    const omitted = report.findings.length - annotations.length;
    const summary = omitted > 0 ? `${markdown}\n${(0,words/* plural */.LS)(omitted, 'finding has', 'findings have')} no annotation.` : markdown;
    const output = {
        title: (0,words/* truncate */.xv)((0,safe_text/* escapeControlChars */._s)((0,headline/* formatHeadline */.Q)(report, settings.onlyNew)).replaceAll('`', ''), 255),
        summary,
    };
    const external_id = (0,fingerprints/* hashText */.qj)(JSON.stringify([failed, output, annotations]));
    const find = async () => {
        const { check_runs } = await api.call((rest, repo) => rest.checks.listForRef({ ...repo, ref: commits.shown, check_name: name }));
        return check_runs.find((run) => run.external_id === external_id);
    };
    const conclusion = failed ? 'failure' : 'success';
    const checkRun = {
        name,
        head_sha: commits.shown,
        external_id,
        status: 'completed',
        conclusion,
        output: { ...output, annotations: annotations.slice(0, ANNOTATIONS_PER_REQUEST) },
    };
    let run = (await find()) ??
        (await api.create(async (rest, repo) => (await rest.checks.create({ ...repo, ...checkRun })).data, find));
    // Each update appends annotations, so a batch is resent only if the count shows that it did not arrive.
    for (let sent = run.output.annotations_count; sent < annotations.length; sent += ANNOTATIONS_PER_REQUEST) {
        const update = {
            check_run_id: run.id,
            output: { ...output, annotations: annotations.slice(sent, sent + ANNOTATIONS_PER_REQUEST) },
        };
        const findUpdated = async () => {
            const current = await find();
            return current && current.output.annotations_count > sent ? current : undefined;
        };
        run = await api.create(async (rest, repo) => (await rest.checks.update({ ...repo, ...update })).data, findUpdated);
    }
}

;// CONCATENATED MODULE: ./build/apps/action/labels.js

/** Adds the scopediff labels that apply to the report, and removes those that no longer apply. */
async function syncLabels(api, report, pull, id) {
    const changed = (0,report_report/* hasChanges */.ik)(report);
    const isConclusive = !report.uncompared &&
        (0,report_report/* listNotCompared */.j8)(report).length === 0 &&
        !report.resources?.some(({ status }) => status === 'unknown') &&
        !report.findings.some(({ severity }) => severity === 'error');
    const states = {
        'values change': changed,
        'no change': report.specs.length > 0 && !changed && !(0,report_report/* hasFieldChanges */.Sx)(report) && isConclusive,
        breaking: report.findings.some(({ breaking }) => breaking),
    };
    const issue = { ...api.repo, issue_number: pull.number };
    const labels = [];
    for (const [state, applies] of Object.entries(states)) {
        // A label's name has at most 50 characters.
        const name = `scopediff${id && ` ${id.slice(0, 24)}`}: ${state}`;
        const present = pull.labels.includes(name);
        if (applies && !present)
            labels.push(name);
        if (!applies && present)
            await api.remove((rest) => rest.issues.removeLabel({ ...issue, name }));
    }
    if (labels.length > 0)
        await api.call((rest) => rest.issues.addLabels({ ...issue, labels }));
}

// EXTERNAL MODULE: ./build/spec/secrets/mask.js
var mask = __webpack_require__(75978);
// EXTERNAL MODULE: ./build/rules/index.js + 63 modules
var rules = __webpack_require__(42140);
// EXTERNAL MODULE: ./build/spec/load/pairs.js
var load_pairs = __webpack_require__(962);
;// CONCATENATED MODULE: ./build/apps/action/unloaded-inputs.js
// Lists what a run could not load. A finding that needs such an input is missing from the report without being fixed.




const UNLOADED_FILE_RULES = ['unread-layer', 'unreadable-file'];
/** The rules that report an input that could not be loaded. */
const UNLOADED_INPUT_RULES = new Set([...UNLOADED_FILE_RULES, 'chart-unchecked']);
/** The keys omit the reason, which can differ between runs. No suppression or setting hides an input. */
function createUnloadedInputLister({ pairs, report }) {
    const resourcesBySpec = (0,collections/* groupBy */.$z)(report.resources ?? [], ({ file }) => file);
    const toKey = (name) => (0,fingerprints/* hashText */.qj)(name).slice(0, 8);
    const specs = pairs.map((pair) => {
        const files = ['base', 'head'].flatMap((side) => (pair[side]?.problems ?? [])
            .filter(({ rule }) => UNLOADED_FILE_RULES.includes(rule))
            .map(({ message }) => `${side} ${message.split(': ', 1)[0]}`));
        const charts = (resourcesBySpec.get((0,load_pairs/* getLatest */.S)(pair).file) ?? []).flatMap(({ name, unloadedChart, unrendered }) => [
            ...(unloadedChart ? [`${unloadedChart.side} chart ${name}`] : []),
            ...(unrendered ? [`manifests ${name}`] : []),
        ]);
        const paths = new Set((0,load_pairs/* listSides */.j)(pair).flatMap(({ inputs }) => inputs));
        return { paths, files: files.map(toKey), charts: charts.map(toKey) };
    });
    return (file, rule) => (0,collections/* unique */.Am)(specs
        .filter(({ paths }) => paths.has(file))
        .flatMap(({ files, charts }) => (rules/* SPEC_RULES_BY_ID */.mh.has(rule) ? files : [...files, ...charts])));
}

;// CONCATENATED MODULE: ./build/apps/action/review-comment-plan.js
// Decides which review comments to add and remove, and formats them. This file makes no API calls.









/** Keeps the marker small. A comment on a spec with more inputs that cannot be loaded stays open. */
const MAX_UNLOADED_KEYS = 200;
/** Matches findings with comments by fingerprint, so that a finding whose line moves gets no second comment. */
function matchComments(findings, comments) {
    const unmatched = (0,collections/* groupBy */.$z)(comments.toSorted((a, b) => a.id - b.id), ({ fields }) => fields.key);
    const takeComment = (finding, matches) => {
        const candidates = unmatched.get((0,fingerprints/* hashFinding */.mx)(finding)) ?? [];
        const index = candidates.findIndex(matches);
        return index >= 0 && candidates.splice(index, 1).length > 0;
    };
    const remaining = findings.filter((finding) => !takeComment(finding, ({ line }) => line === finding.line));
    // A pre-existing finding with the same fingerprint must not keep the comment of a fixed finding open.
    const uncovered = remaining.filter((finding) => finding.new !== false && !takeComment(finding, () => true));
    // An input that still cannot be loaded keeps its comment, even if the server now gives another reason.
    const isSameFailure = ({ rule, file, line }, comment) => UNLOADED_INPUT_RULES.has(rule) &&
        comment.fields.rule === rule &&
        comment.path === file &&
        (comment.line ?? line) === line;
    const obsolete = [...unmatched.values()].flat();
    const takeSameFailure = (finding) => {
        const index = obsolete.findIndex((comment) => isSameFailure(finding, comment));
        return index >= 0 && obsolete.splice(index, 1).length > 0;
    };
    return { uncovered: uncovered.filter((finding) => !takeSameFailure(finding)), obsolete };
}
/** Whether this run could have made a comment's finding. An input that was missing then too cannot have caused it. */
function wasRechecked({ path, fields }, listUnloaded) {
    const earlier = fields.unloaded?.split('.') ?? [];
    return listUnloaded(path, fields.rule ?? '').every((key) => earlier.includes(key));
}
/** Returns a predicate for the head's lines in a patch. GitHub rejects a whole review for a comment on any other line. */
function parseCommentableLines(patch) {
    const hunks = [...(patch ?? '').matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].map(([, start, count = '1']) => [Number(start), Number(count)]);
    return (line) => hunks.some(([start, count]) => line >= start && line < start + count);
}
function formatReviewComment(finding, context) {
    const { rule, severity, breaking, message, related, file } = finding;
    const see = related ? ` See ${(0,syntax/* formatPlaceLink */.lu)(related, context.links, file)}.` : '';
    const text = (0,syntax/* sanitizeProse */.HB)(`${breaking ? '💥 **Breaking:**' : syntax/* SEVERITY_ICONS */.J3[severity]} ${message}${see} ${(0,syntax/* formatRuleTag */.sR)(rule, context.links)}`);
    const unloaded = context.listUnloaded(file, rule).slice(0, MAX_UNLOADED_KEYS).join('.');
    const header = formatMarker('finding', {
        id: context.id,
        key: (0,fingerprints/* hashFinding */.mx)(finding),
        rule,
        ...(unloaded && { unloaded }),
    });
    return `${header}\n${[text, formatSuggestion(finding, context)].filter(Boolean).join('\n\n')}`;
}
/** Rewrites a comment's body to mark it as fixed, and drops its suggested change. */
function formatFixedComment({ body = '', fields }, id, commit) {
    const [, text = ''] = body.split(/\r?\n/);
    return `${formatMarker('finding', { id, key: fields.key ?? '', state: 'fixed' })}\n✅ **Fixed** as of ${commit.slice(0, 7)}.\n\n> ${text}`;
}
/** A suggested change repeats its whole line, so none is offered for a line that may contain a secret. */
function formatSuggestion({ fix, file: path }, { head, secrets }) {
    const file = head.read(path);
    if (!fix || (0,tree/* isUnreadable */.GZ)(file) || file.encoding !== 'utf-8')
        return undefined;
    const line = (0,places/* getLineText */.g2)(file, fix.line);
    const fixedLine = line.slice(0, fix.column - 1) + fix.text + line.slice(fix.endColumn - 1);
    const unsafe = secrets.mayAppearOnLine(line) || [line, fixedLine].some((text) => (0,mask/* containsSecret */.At)(text, secrets));
    return unsafe || fixedLine.length > 2000 || !(0,safe_text/* isPrintable */.C2)(fixedLine) || fixedLine.includes('<!--')
        ? undefined
        : (0,syntax/* formatCodeBlock */.mU)([fixedLine], 'suggestion');
}

;// CONCATENATED MODULE: ./build/apps/action/review-comments.js






/** More would clutter the diff and trigger GitHub's secondary rate limits. The sticky comment lists every finding. */
const MAX_OPEN_COMMENTS = 30;
const REFUSED_LINE = /could not be resolved|part of the diff/i;
const PARSE_FAILURE_RULES = new Set([
    'yaml-syntax',
    'unquoted-expression',
    'broken-include',
    'file-encoding',
    'limit-exceeded',
]);
/** Comments once on each new error and warning in the diff, and removes the comments whose finding is fixed. */
async function syncReviewComments(api, evaluation, pull, isCurrent) {
    const { report, settings, request, specs, shown, secrets } = evaluation;
    const findings = report.findings.filter(({ severity }) => severity !== 'notice');
    const list = () => api.list((rest, paging) => rest.pulls.listReviewComments({ ...paging, pull_number: pull.number }));
    const filterOpen = (comments) => findMarkedComments(comments, 'finding', settings.commentId).filter(({ fields, in_reply_to_id }) => fields.state !== 'fixed' && !in_reply_to_id);
    // While a spec does not parse, its other findings cannot be detected, so their comments stay.
    const unparsed = new Set(specs.filter(({ root }) => !root).flatMap(({ inputs }) => inputs));
    const listUnloaded = createUnloadedInputLister(evaluation);
    const isFixed = (comment) => (!unparsed.has(comment.path) || PARSE_FAILURE_RULES.has(comment.fields.rule ?? '')) &&
        wasRechecked(comment, listUnloaded);
    const removeObsolete = async (all, obsolete) => {
        for (const comment of obsolete) {
            if (!(await isCurrent()))
                return;
            const ids = { ...api.repo, comment_id: comment.id };
            const body = formatFixedComment(comment, settings.commentId, pull.headSha);
            try {
                // A comment with replies is marked as fixed instead of being deleted.
                if (all.some(({ in_reply_to_id }) => in_reply_to_id === comment.id))
                    await api.call((rest) => rest.pulls.updateReviewComment({ ...ids, body }));
                else
                    await api.remove((rest) => rest.pulls.deleteReviewComment(ids));
            }
            catch (error) {
                if (!(await isRefusedTakeover(api, comment, error)))
                    throw error;
                core/* info */.pq(`The token may not change comment ${comment.id}, whose finding is fixed. Delete it by hand.`);
            }
        }
    };
    const before = await list();
    const open = await filterOwnComments(api, filterOpen(before));
    const { uncovered, obsolete } = matchComments(findings, open);
    const fixed = obsolete.filter(isFixed);
    await removeObsolete(before, fixed);
    const changed = new Set(request.changed);
    const freeSlots = MAX_OPEN_COMMENTS - (open.length - fixed.length);
    const candidates = freeSlots > 0 ? uncovered.filter(({ file }) => changed.has(file)) : [];
    const chosen = (await filterToDiffLines(api, pull, candidates))
        .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
        .slice(0, freeSlots);
    if (chosen.length === 0 || !(await isCurrent()))
        return;
    const context = { id: settings.commentId, links: buildLinks(evaluation), head: shown, secrets, listUnloaded };
    const comments = chosen.map((finding) => ({
        path: finding.file,
        line: finding.line,
        side: 'RIGHT',
        body: formatReviewComment(finding, context),
    }));
    const known = new Set(before.map(({ id }) => id));
    const review = { pull_number: pull.number, commit_id: pull.headSha, event: 'COMMENT', comments };
    const post = (body) => api.create((rest, repo) => rest.pulls.createReview({ ...repo, ...review, body }), async () => (await filterOwnComments(api, filterOpen(await list()))).find(({ id }) => !known.has(id)));
    // A review without a body disappears with its last comment. GitHub accepts one, although its reference requires a body.
    await post().catch((error) => {
        const mayNeedBody = error instanceof ApiError && error.status === 422 && !REFUSED_LINE.test(error.message);
        if (!mayNeedBody)
            throw error;
        return post(`scopediff reviewed ${pull.headSha.slice(0, 7)}.`);
    });
    // A concurrent run may have posted the same review.
    const after = await list();
    const added = await filterOwnComments(api, filterOpen(after));
    await removeObsolete(after, matchComments(findings, added).obsolete.filter(({ id }) => !known.has(id)));
}
async function filterToDiffLines(api, pull, findings) {
    if (findings.length === 0)
        return [];
    const wanted = new Set(findings.map(({ file }) => file));
    const files = await api.list((rest, paging) => rest.pulls.listFiles({ ...paging, pull_number: pull.number }), (seen) => seen.filter(({ filename }) => wanted.has(filename)).length === wanted.size);
    const lines = new Map(files.map(({ filename, patch }) => [filename, parseCommentableLines(patch)]));
    return findings.filter(({ file, line }) => lines.get(file)?.(line));
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/reporters/html/page.js + 2 modules
var page = __webpack_require__(25596);
// EXTERNAL MODULE: ./build/reporters/json/index.js
var json = __webpack_require__(82076);
;// CONCATENATED MODULE: ./build/apps/action/runner.js
// Writes step outputs, annotations and the job summary. These need no token permission, so they precede any API write.









/** GitHub discards a job summary that is over 1 MiB. */
const JOB_SUMMARY_LIMIT = 1_000_000;
/** A step shows ten annotations of each level. One warning is reserved for a failure to write the comment. */
const runner_MAX_ANNOTATIONS = { error: 10, warning: 9, notice: 10 };
const ANNOTATORS = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
const announced = { error: 0, warning: 0, notice: 0 };
/** Escapes invisible characters and anything that the runner would read as a workflow command. */
function escapeForLog(text) {
    return (0,safe_text/* escapeWorkflowCommands */.Fy)((0,safe_text/* escapeControlChars */._s)(text));
}
function writeOutputs(report, inputs, onlyNew, sarifReport) {
    const findings = (0,report_report/* filterGated */.Wo)(report.findings, { onlyNew });
    const reportFile = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(), 'scopediff-report-')), 'report.json');
    (0,external_node_fs_.writeFileSync)(reportFile, (0,json.toJson)(report));
    core/* setOutput */.uH('changed', (0,report_report/* hasChanges */.ik)(report));
    core/* setOutput */.uH('fields-changed', (0,report_report/* hasFieldChanges */.Sx)(report));
    core/* setOutput */.uH('errors', findings.filter(({ severity }) => severity === 'error').length);
    core/* setOutput */.uH('warnings', findings.filter(({ severity }) => severity === 'warning').length);
    core/* setOutput */.uH('breaking', findings.filter(({ breaking }) => breaking).length);
    core/* setOutput */.uH('report-file', reportFile);
    if (inputs.sarifFile && sarifReport)
        writeInWorkspace(inputs.sarifFile, (0,sarif.toSarif)(sarifReport));
    if (inputs.htmlFile)
        writeInWorkspace(inputs.htmlFile, (0,page/* toHtml */.V)(report));
}
function writeJobSummary(markdown) {
    if (process.env.GITHUB_STEP_SUMMARY)
        (0,external_node_fs_.appendFileSync)(process.env.GITHUB_STEP_SUMMARY, markdown);
}
/** Shows one of the Action's own messages. It takes an annotation, so call this before `annotate`. */
function announce(severity, message) {
    announced[severity]++;
    ANNOTATORS[severity](escapeForLog(message), { title: 'scopediff' });
}
/** Annotates new findings first. Pre-existing notices appear only in the job summary. */
function annotate(findings) {
    const ordered = findings.toSorted((a, b) => Number(a.new === false) - Number(b.new === false));
    for (const [severity, limit] of Object.entries(runner_MAX_ANNOTATIONS)) {
        const matching = ordered.filter((finding) => finding.severity === severity && (severity !== 'notice' || finding.new !== false));
        for (const { message, rule, file, line, column } of matching.slice(0, Math.max(0, limit - announced[severity]))) {
            ANNOTATORS[severity](escapeForLog(message), {
                title: `scopediff ${rule}`,
                file: escapeForLog(file),
                startLine: line,
                startColumn: column,
            });
        }
    }
}
function writeInWorkspace(path, text) {
    const fullPath = (0,external_node_path_.resolve)(process.env.GITHUB_WORKSPACE ?? '.', path);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(fullPath), { recursive: true });
    // The pull request may have put a symbolic link at this path, which must be replaced and not followed.
    (0,external_node_fs_.rmSync)(fullPath, { force: true });
    (0,external_node_fs_.writeFileSync)(fullPath, text, { flag: 'wx' });
}

;// CONCATENATED MODULE: ./build/apps/action/publish.js















/** Writes the comments, labels and check run that are enabled. Failures become one warning, and never fail the job. */
async function publish(api, evaluation, result, pull, latest) {
    const { settings, report } = evaluation;
    const failures = [];
    const attempt = async (what, permission, write) => {
        const isDenied = failures.some((earlier) => earlier.permission === permission && isForbidden(earlier.error));
        if (!isDenied)
            await write().catch((error) => failures.push({ what, permission, error }));
    };
    const summary = `the [job summary](${getWorkflowRunUrl()})`;
    if (pull) {
        let superseded = false;
        // An older run can finish last, so this is checked before each write. If the lookup fails, the write goes ahead.
        const isCurrent = async (known) => {
            const now = superseded ? undefined : (known ?? (await fetchPullRequest(api, pull.number).catch(() => pull)));
            superseded = now?.headSha !== pull.headSha || now.baseRef !== pull.baseRef || now.closed;
            return !superseded;
        };
        // If the accepted changes could not be looked up, an update would erase the comment's record of them.
        if (settings.comment !== 'never' && !result.acceptance?.warning) {
            await attempt('the comment', 'pull-requests', async () => {
                const markerFields = result.acceptance?.markerFields;
                const markdown = formatActionMarkdown(evaluation, result, pull, {
                    limit: comment/* COMMENT_LIMIT */.W - JSON.stringify(markerFields ?? '').length,
                    fullReport: summary,
                    link: `[full report](${getWorkflowRunUrl()})`,
                });
                const shouldCreate = settings.comment === 'always' || hasReportableContent(evaluation, result);
                const sticky = {
                    pullNumber: pull.number,
                    id: settings.commentId,
                    markdown,
                    digest: (0,fingerprints/* hashText */.qj)(markdown.replaceAll(getWorkflowRunUrl(), '') + (markerFields ? JSON.stringify(markerFields) : '')),
                    markerFields,
                    shouldCreate,
                };
                core/* setOutput */.uH('comment-url', (await syncStickyComment(api, sticky, isCurrent)) ?? '');
            });
        }
        if (settings.review)
            await attempt('the review comments', 'pull-requests', () => syncReviewComments(api, evaluation, pull, isCurrent));
        if (settings.labels) {
            await attempt('the labels', 'pull-requests', async () => {
                const now = latest ?? (await fetchPullRequest(api, pull.number));
                if (await isCurrent(now))
                    await syncLabels(api, report, now, settings.commentId);
            });
        }
        if (superseded)
            core/* info */.pq('The pull request has moved on since this run began, so it is left to the newer run.');
    }
    if (settings.checkRun) {
        const markdown = formatActionMarkdown(evaluation, result, pull, {
            limit: comment/* COMMENT_LIMIT */.W,
            fullReport: "the job's summary",
        });
        await attempt('the check run', 'checks', () => syncCheckRun(api, evaluation, markdown, result.failed));
    }
    if (failures.length > 0)
        core/* warning */.$e(escapeForLog(describeWriteFailures(failures, pull)), { title: 'scopediff' });
}
function isForbidden(error) {
    return error instanceof ApiError && error.kind === 'forbidden';
}
function describeWriteFailures(failures, pull) {
    const describeCause = ({ error, permission, what }) => {
        if (!isForbidden(error))
            return (0,errors/* getErrorMessage */.u)(error);
        if (pull?.fork && github/* context */._.eventName === 'pull_request') {
            return "a fork's pull request gets a read-only token. `scopediff init --workflow workflow_run` adds a workflow that can comment";
        }
        const why = github/* context */._.actor === 'dependabot[bot]'
            ? "Dependabot's runs start with a read-only token"
            : 'the token lacks the permission';
        const labelAdvice = what === 'the labels' ? ', and `issues: write` to create a label that does not exist yet' : '';
        const tokenAdvice = permission === 'checks' ? "be an App's, with that permission" : 'have that access itself';
        return `${why}. Add \`${permission}: write\` to the workflow's \`permissions\`${labelAdvice}. A token given as \`github-token\` must ${tokenAdvice}`;
    };
    const sentences = [...(0,collections/* groupBy */.$z)(failures, describeCause)].map(([reason, group]) => `Could not write ${(0,words/* formatList */.ki)(group.map(({ what }) => what))}, because ${reason}.`);
    return `${sentences.join(' ')} The verdict stands, and the report is in the job summary.`;
}

// EXTERNAL MODULE: ./build/core/query/explain-field.js + 1 modules
var explain_field = __webpack_require__(86023);
// EXTERNAL MODULE: ./build/core/query/resources.js
var resources = __webpack_require__(34280);
// EXTERNAL MODULE: ./build/core/report/mask.js
var report_mask = __webpack_require__(3153);
// EXTERNAL MODULE: ./build/core/rules.js
var core_rules = __webpack_require__(54653);
// EXTERNAL MODULE: ./build/reporters/text/inspection.js
var text_inspection = __webpack_require__(77479);
// EXTERNAL MODULE: ./build/rules/engine/findings.js + 1 modules
var findings = __webpack_require__(6277);
// EXTERNAL MODULE: ./build/spec/secrets/find.js
var find = __webpack_require__(57381);
// EXTERNAL MODULE: ./build/core/query/pins.js
var query_pins = __webpack_require__(71985);
// EXTERNAL MODULE: ./build/spec/scopes/values.js
var values = __webpack_require__(96042);
;// CONCATENATED MODULE: ./build/apps/action/slash-command-parser.js



const COMMAND_HELP = 'Try `/scopediff explain <value.path>` or `/scopediff render cloud=aws region=us-east-1`.';
const MAX_COMMAND_LENGTH = 1000;
/** Parses the `/scopediff` slash command on the first line of a comment, if there is one. */
function parseSlashCommand(body) {
    const line = body.trimStart().split(/[\r\n]/, 1)[0].trimEnd();
    if (!/^\/scopediff(\s|$)/.test(line))
        return undefined;
    const [, name, ...words] = (line.length > MAX_COMMAND_LENGTH ? [] : (line.match(/(?:[^\s"]|"[^"]*")+/g) ?? []));
    const path = name === 'explain' ? (0,values/* parsePath */.Rr)(words.shift()?.replace(/^`(.*)`$/, '$1') ?? '') : undefined;
    if (!words.every((word) => word.indexOf('=') > 0))
        return { name: 'help' };
    let pins;
    try {
        pins = (0,query_pins/* collectPins */.Je)(words.map((word) => [
            word.slice(0, word.indexOf('=')),
            word.slice(word.indexOf('=') + 1).replace(/^"(.*)"$/, '$1'),
        ]));
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.e)
            return { name: 'help', problem: error.message };
        throw error;
    }
    const selection = { pins, resource: pins.get('resource'), file: pins.get('file') };
    pins.delete('resource');
    pins.delete('file');
    if (name === 'render')
        return { name, ...selection };
    return path ? { name: 'explain', path, ...selection } : { name: 'help' };
}

;// CONCATENATED MODULE: ./build/apps/action/slash-commands.js























const MAX_UNFOLDED_LINES = 40;
const MAX_ERRORS = 5;
/** Replies to a `/scopediff` comment on a pull request, if its author has write access. */
async function handleSlashCommand(api, inputs) {
    const { comment, issue, action } = github/* context */._.payload;
    const command = parseSlashCommand(comment?.body ?? '');
    if (!command || !comment || !issue?.pull_request || action !== 'created' || comment.user?.type === 'Bot')
        return;
    const { permission } = await api
        .call((rest, repo) => rest.repos.getCollaboratorPermissionLevel({ ...repo, username: comment.user.login }))
        .catch((error) => (error.status === 404 ? { permission: 'none' } : Promise.reject(error)));
    if (!['admin', 'maintain', 'write'].includes(permission))
        return core/* info */.pq('Commands are taken only from people with write access.');
    const id = String(comment.id);
    const findReply = async () => (await filterOwnComments(api, findMarkedComments(await listComments(api, issue.number), 'reply', id)))[0];
    if (await findReply())
        return core/* info */.pq('This command has its reply already.');
    const text = command.name === 'help'
        ? formatHelp(command.problem)
        : await buildReply(command, await evaluateTarget({ kind: 'pull', pull: await fetchPullRequest(api, issue.number) }, inputs, api));
    const body = `${formatMarker('reply', { id })}\n${text}`;
    await api
        .create(async (rest, repo) => (await rest.issues.createComment({ ...repo, issue_number: issue.number, body })).data, findReply)
        .then(({ html_url }) => core/* setOutput */.uH('comment-url', html_url))
        .catch((error) => core/* warning */.$e(escapeForLog(`Could not write the reply, because ${(0,errors/* getErrorMessage */.u)(error)}.`)));
}
async function buildReply(command, evaluation) {
    // Only the affected specs are searched, unless none has Helm values or the command names a file or resource.
    const useAffected = !command.file &&
        !command.resource &&
        evaluation.specs.some(({ resources, root }) => command.name === 'explain' || resources.length > 0 || !root);
    const { specs: all, secrets, report, } = useAffected ? evaluation : await (0,review/* review */.N)({ ...evaluation.request, changed: undefined });
    const specs = all.filter(({ file }) => !command.file || file === command.file);
    const inspection = { ...command, matrix: evaluation.settings.matrix };
    try {
        const { problems, ...found } = command.name === 'render'
            ? (0,resources/* renderAll */.Yl)(specs, inspection, secrets)
            : (0,explain_field/* explainAll */.H)(specs, inspection, command.path, secrets);
        const masked = (0,report_mask/* maskReport */.f)({ ...report, ...found, findings: [...(0,findings/* toFindings */.Sz)(problems, new Map(), core_rules/* RULES_BY_ID */.kF), ...report.findings] }, secrets);
        const errors = masked.findings.filter(({ severity }) => severity === 'error').slice(0, MAX_ERRORS);
        const result = masked.renders ? (0,text_inspection/* rendersToYaml */.Ab)(masked.renders) : (0,text_inspection/* explanationsToText */.HI)(masked, (0,text_report/* createPainter */.uM)());
        const block = result
            ? formatTruncatedBlock(result.trimEnd().split('\n').map(find/* maskKey */.s9), masked.renders ? 'yaml' : 'text')
            : `There ${masked.renders ? 'are no Helm values' : 'is no such value or field'} to show.`;
        const footer = `<sub>${evaluation.commits.shown.slice(0, 7)} · secrets are masked</sub>`;
        return [errors.map((finding) => (0,syntax/* formatFindingItem */.Eb)(finding, buildLinks(evaluation))).join('\n'), block, footer]
            .filter(Boolean)
            .join('\n\n');
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.e)
            return formatHelp((0,mask/* maskText */.gC)(error.message, secrets));
        throw error;
    }
}
function formatHelp(problem) {
    return problem ? `${(0,syntax/* sanitizeProse */.HB)(problem)} ${COMMAND_HELP}` : COMMAND_HELP;
}
function formatTruncatedBlock(lines, language) {
    // The rest of the limit is reserved for the fences and the errors above the block.
    let bytesLeft = comment/* COMMENT_LIMIT */.W * 0.7;
    const shown = lines
        .map((line) => (0,words/* truncate */.xv)(line, 500))
        .filter((line) => {
        bytesLeft -= Buffer.byteLength(line) + 1;
        return bytesLeft >= 0;
    });
    const block = (0,syntax/* formatCodeBlock */.mU)(shown, language);
    const notice = shown.length < lines.length
        ? `Left out to fit GitHub's size limit: ${(0,words/* plural */.LS)(lines.length - shown.length, 'line')}. \`scopediff render\` prints them all.\n\n`
        : '';
    return notice + (shown.length > MAX_UNFOLDED_LINES ? (0,syntax/* formatDetails */.SE)((0,words/* plural */.LS)(shown.length, 'line'), block) : block);
}

;// CONCATENATED MODULE: ./build/apps/action/main.js

















const MAX_LOG_LENGTH = 200_000;
async function main() {
    const inputs = readInputs();
    // The runner masks the tokens themselves, but not the Base64 form that git sends.
    const secrets = [inputs.token, ...inputs.credentials.map(({ secret }) => secret)].filter(Boolean);
    for (const secret of secrets)
        core/* setSecret */.Pq((0,access/* toBasicAuthorization */.DM)({ prefix: '', secret }).slice('Basic '.length));
    const api = new GitHubClient(inputs.token, inputs.apiTimeoutSeconds);
    if (github/* context */._.eventName === 'issue_comment')
        return handleSlashCommand(api, inputs);
    const target = await readTarget(api);
    if (target.kind === 'nothing') {
        const all = inputs.sarifFile
            ? await evaluateTarget({ kind: 'commits', head: github/* context */._.sha, branches: [github/* context */._.payload.repository?.default_branch ?? 'main'] }, inputs, api)
            : undefined;
        writeOutputs({ version: 1, findings: [], specs: [], resources: [], services: [] }, inputs, false, all?.report);
        return core/* info */.pq(target.reason);
    }
    const evaluation = await evaluateTarget(target, inputs, api);
    const { report, settings } = evaluation;
    const pull = target.kind === 'pull' ? target.pull : undefined;
    // The labels may have changed since the event.
    const needsLabels = pull && settings.failOnBreaking && report.findings.some(({ breaking }) => breaking);
    const latest = needsLabels ? await fetchPullRequest(api, pull.number).catch(() => undefined) : undefined;
    const result = decideJobResult(evaluation, await checkAcceptance(api, evaluation, pull, latest));
    if (result.failed)
        process.exitCode = 1;
    core/* info */.pq(formatSpecCounts(evaluation));
    const log = (0,text_report/* toText */.fE)(report, { onlyNew: settings.onlyNew });
    core/* info */.pq(log.length > MAX_LOG_LENGTH
        ? `${log.slice(0, log.lastIndexOf('\n', MAX_LOG_LENGTH))}\n…\n${escapeForLog((0,headline/* formatHeadline */.Q)(report, settings.onlyNew))}`
        : log.trimEnd());
    const comparisonNote = formatComparisonNote(evaluation);
    if (comparisonNote)
        core/* info */.pq(comparisonNote);
    const { pending = [], warning: acceptanceWarning } = result.acceptance ?? {};
    if (pending.length > 0)
        announce('error', formatAcceptance(evaluation, result)?.replace('🔒 ', '') ?? '');
    if (acceptanceWarning)
        announce('warning', acceptanceWarning);
    for (const warning of evaluation.settingsWarnings.slice(0, 3))
        announce('warning', warning);
    annotate((0,report_report/* filterGated */.Wo)(report.findings, settings));
    const sarifReport = inputs.sarifFile ? await reviewAllSpecs(evaluation, inputs, api) : undefined;
    writeOutputs(report, inputs, settings.onlyNew, sarifReport);
    if (report.specs.length + report.findings.length > 0 || evaluation.settingsEdited) {
        const fullReport = inputs.htmlFile
            ? 'the page that `html-file` names'
            : 'the JSON at the output `report-file`, and in the page that the input `html-file` writes';
        writeJobSummary(formatActionMarkdown(evaluation, result, pull, { limit: JOB_SUMMARY_LIMIT, fullReport }));
    }
    if (target.kind === 'pull' && target.closedNumber) {
        return core/* info */.pq(`#${target.closedNumber} is closed, so this result is for #${target.pull.number}, which is open and has the same head.`);
    }
    await publish(api, evaluation, result, pull, latest);
}
function formatSpecCounts({ specCounts, report }) {
    const { found, selected } = specCounts ?? { found: report.specs.length, selected: report.specs.length };
    const excluded = selected < found ? `, of which \`specs\` leaves out ${found - selected}` : '';
    return `Found ${(0,words/* plural */.LS)(found, 'spec')}${excluded}; ${report.specs.length} affected.`;
}
main().catch((error) => {
    const message = error instanceof ApiError ? `Could not go on, because ${error.message}.` : (0,errors/* getErrorMessage */.u)(error);
    const expected = error instanceof errors/* UsageError */.e || error instanceof ApiError || error.syscall;
    // A check that could not run must not pass.
    core/* setFailed */.C1(escapeForLog(`scopediff: ${message}${expected ? '' : ' This is a fault in scopediff; please report it.'}`));
    if (core/* isDebug */._o())
        core/* debug */.Yz(String(error.stack));
});


/***/ }),

/***/ 77479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ rendersToYaml),
/* harmony export */   DK: () => (/* binding */ matricesToText),
/* harmony export */   HI: () => (/* binding */ explanationsToText),
/* harmony export */   tX: () => (/* binding */ manifestsToYaml)
/* harmony export */ });
/* harmony import */ var _spec_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35439);
/* harmony import */ var _spec_scopes_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9099);
/* harmony import */ var _spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96042);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15536);
/* harmony import */ var _util_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(94891);
/* harmony import */ var _util_safe_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23142);
/* harmony import */ var _util_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85892);
/* harmony import */ var _shared_change_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40509);
/* harmony import */ var _shared_field_cards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42635);
/* harmony import */ var _shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84084);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(471);
// The text and YAML output of `render`, `explain` and `scopes`.











function formatScope(scope) {
    return Object.entries(scope)
        .map(([name, value]) => `${name}=${value}`)
        .join(' ');
}
function formatYamlComment(text) {
    return `# ${(0,_util_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeWorkflowCommands */ .Fy)((0,_util_safe_text_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeControlChars */ ._s)(text))}\n`;
}
/** Formats one YAML document for each rendered Kubernetes object. */
function manifestsToYaml(renders) {
    return renders
        .map(({ resource, scope, manifests }) => manifests
        ? formatYamlComment(`${resource}: ${formatScope(scope)}`) +
            manifests.map((body) => `---\n${(0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .toYaml */ .fE)(body)}`).join('')
        : '')
        .join('');
}
/** Formats one YAML document for each scope, under a comment that names the scope. */
function rendersToYaml(renders) {
    return renders
        .map(({ resource, scope, values, unreadLayers }) => {
        const warning = unreadLayers
            ? formatYamlComment(`Incomplete: layer ${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)(unreadLayers.map(String))} could not be read.`)
            : '';
        return formatYamlComment(`${resource}: ${formatScope(scope)}`) + warning + (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .toYaml */ .fE)(values);
    })
        .join('---\n');
}
function matricesToText(matrices, paint) {
    const paragraphs = matrices.map(({ resource, dimensions, regions, count }) => {
        const rows = [
            ...Object.entries(regions),
            ...Object.entries(dimensions).filter(([name]) => name !== 'cloud' && name !== 'region'),
        ];
        const width = Math.min(40, Math.max(...rows.map(([name]) => name.length)));
        return [
            paint('bold', `${resource}: ${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(count, 'scope')}`),
            ...rows.map(([name, values]) => paint(' ', `  ${name.padEnd(width)}  ${values.join(', ')}`)),
        ];
    });
    const hasOther = matrices.some(({ dimensions }) => Object.values(dimensions).some((values) => values.includes(_spec_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs)));
    return (0,_report_js__WEBPACK_IMPORTED_MODULE_6__/* .joinParagraphs */ .ml)([
        ...paragraphs,
        hasOther ? [paint('dim', '* stands for every value that is not listed.')] : [],
    ]);
}
/** `suggestPin` says how to choose another value of a dimension, by default in the syntax of a slash command. */
function explanationsToText({ explanations = [], fields = [] }, paint, suggestPin = (dimension) => `Add ${dimension}=VALUE to see another.`) {
    const relevant = explanations.filter(({ layers }) => layers.length > 0);
    const shown = relevant.length + fields.length > 0 ? relevant : explanations;
    // Services whose field comes from the same line share one paragraph.
    const fieldGroups = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(fields, ({ name: _name, usedBy: _usedBy, ...rest }) => (0,_util_json_js__WEBPACK_IMPORTED_MODULE_9__/* .stringify */ .As)(rest));
    const [held] = shown.flatMap(listDecidingDefaults);
    return (0,_report_js__WEBPACK_IMPORTED_MODULE_6__/* .joinParagraphs */ .ml)([
        ...shown.flatMap((explanation) => formatValueExplanation(explanation, paint)),
        ...[...fieldGroups.values()].map((group) => formatFieldExplanation(group, paint)),
        held ? [paint('dim', `This covers only some scopes. ${suggestPin(held)}`)] : [],
    ]);
}
function formatFieldExplanation(group, paint) {
    const [{ path, when, value, origin, overrides }] = group;
    const formatSource = (from) => `${from.anchor ? `&${from.anchor}, ` : ''}${from.file}:${from.line}`;
    const uses = group.flatMap(({ usedBy = [] }) => usedBy.map((use) => `${use.service ?? 'the Plan'}: ${(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .formatPath */ .jV)(use.path)}`));
    return [
        paint('bold', `${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)(group.map(({ name }) => name ?? 'the Plan'))}: ${(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .formatPath */ .jV)(path)} is`),
        ...formatLabelledValue(paint, (0,_shared_field_cards_js__WEBPACK_IMPORTED_MODULE_4__/* .formatFieldScopes */ .Hu)(when)
            .replaceAll('`', '')
            .replace(/^[EF]/, (first) => first.toLowerCase()), (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .formatYamlValue */ .kq)(value), formatSource(origin)),
        ...overrides.flatMap((override) => formatLabelledValue(paint, 'in place of', (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .formatYamlValue */ .kq)(override.value), formatSource(override.origin))),
        ...(0,_util_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(uses).map((use) => paint(' ', `  used by ${use}`)),
    ];
}
function formatLabelledValue(paint, label, lines, note) {
    const comment = paint('dim', note && `  # ${note}`);
    return lines.length === 1 && !/^- |^[^"]*: /.test(lines[0])
        ? [paint(' ', `  ${label}: ${lines[0]}`) + comment]
        : [paint(' ', `  ${label}:`) + comment, ...lines.map((line) => paint(' ', `      ${line}`))];
}
/** Lists the dimensions that were held at their defaults, and that a layer with this value tests. */
function listDecidingDefaults({ defaults = {}, layers }) {
    return Object.keys(defaults).filter((dimension) => layers.some(({ scope }) => dimension in scope));
}
/** Names the scopes that were looked at, such as "cloud = aws and tier = free (default)". It is empty for all scopes. */
function formatSelection(explanation) {
    const { pinned = {}, defaults = {} } = explanation;
    const formatChoice = (dimension, value, note = '') => {
        const name = dimension.replace(/^var\./, '');
        return value === _spec_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .OTHER */ .Zs ? `any other ${name}` : `${name} = ${value === '' ? '""' : value}${note}`;
    };
    const deciding = listDecidingDefaults(explanation);
    const parameters = Object.keys(defaults).filter((dimension) => dimension !== _spec_model_dimensions_js__WEBPACK_IMPORTED_MODULE_0__/* .REGION */ .Zg);
    const others = parameters.filter((dimension) => !deciding.includes(dimension));
    return (0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatList */ .ki)([
        ...Object.entries(pinned).map(([dimension, value]) => formatChoice(dimension, value)),
        ...deciding.map((dimension) => formatChoice(dimension, defaults[dimension], ' (default)')),
        ...(others.length > 0 ? [others.length < parameters.length ? 'other defaults' : 'default parameters'] : []),
    ]);
}
function formatValueExplanation(explanation, paint) {
    const { resource, path, layers, outcomes, similar } = explanation;
    if (layers.length === 0)
        return [[paint(' ', `No layer of ${resource} sets ${(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .formatPath */ .jV)(path)}.${(0,_util_words_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(similar)}`)]];
    const setters = layers.flatMap(({ origin, scope, action, value }) => {
        const shown = value === undefined
            ? [action === 'unread' ? '(could not be read)' : '(replaces a map above it)']
            : (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .formatYamlValue */ .kq)(value);
        return formatLabelledValue(paint, `${(0,_shared_change_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .formatLayerName */ .Su)(origin)}, ${formatScope(scope) || 'always'}`, shown, (0,_shared_change_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOriginPlace */ .VD)(origin, ''));
    });
    const selection = formatSelection(explanation);
    const results = outcomes.flatMap(({ when, winner, value }) => {
        const unread = layers.some(({ origin, action }) => action === 'unread' && origin.layer === winner?.layer);
        const shown = value === undefined ? [unread ? '(unknown)' : '(not set)'] : (0,_shared_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .formatYamlValue */ .kq)(value);
        return formatLabelledValue(paint, [...(selection && (0,_spec_scopes_format_js__WEBPACK_IMPORTED_MODULE_1__/* .isEverywhere */ .T4)(when) ? [] : [(0,_spec_scopes_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatScopes */ .$u)(when, explanation).replaceAll('`', '')]), selection]
            .filter(Boolean)
            .join(', with '), shown, winner && !unread ? `${(0,_shared_change_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .formatLayerName */ .Su)(winner)} wins` : '');
    });
    return [
        [paint('bold', `${resource}: ${(0,_spec_scopes_values_js__WEBPACK_IMPORTED_MODULE_10__/* .formatPath */ .jV)(path)} is set by`), ...setters],
        [paint('bold', 'and comes out as'), ...results],
    ];
}


/***/ }),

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


/***/ })

};
