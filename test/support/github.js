// A GitHub on loopback that speaks git and REST, with one repository under review and one pull request.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { commit, folder, git } from './files.js';
import { HANDLERS, Refusal } from './github-api.js';
import { operations } from './openapi.js';
import { gitBackend, serve } from './servers.js';

const OPERATIONS = operations(Object.keys(HANDLERS));
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
const USERS = {
  'workflow-token': BOT,
  'read-only-token': BOT,
  'personal-token': { login: 'release-manager', type: 'User' },
  'app-token': { login: 'acme-ci[bot]', type: 'Bot' },
};

export class GitHub {
  comments = [];
  reviewComments = [];
  reviews = [];
  checkRuns = [];
  permissions = { maintainer: 'write' };
  /** Each API call, as `{ id, method }`. */
  calls = [];
  /** Each `{ id, times, after, ... }` spoils calls of one operation: with `status`, by `hang`ing, or runs `meanwhile`. */
  faults = [];
  /** What went against GitHub's description. A test fails if there is any. */
  violations = [];
  /** For each private repository, the tokens that can read it. */
  readers = {};
  /** From a repository's former name to its address. */
  moved = {};
  /** Statuses with which git's next requests are answered. */
  gitFaults = [];
  /** The pushes to the pull request and its labellings, in order. */
  timeline = [];
  /** Further open pull requests, as the API lists them. */
  otherPulls = [];
  /** How often git fetched objects. */
  packs = 0;
  nextId = 100;

  static async start(files, { name = 'acme/app', isPrivate = true } = {}) {
    const hub = Object.assign(new GitHub(), { name, isPrivate, root: folder() });
    hub.http = await serve((request, response, body) => hub.handle(request, response, body));
    hub.url = hub.http.url;
    hub.repository = hub.addRepository(name, files, isPrivate ? Object.keys(USERS) : undefined);
    return hub;
  }

  addRepository(name, files, readers) {
    const path = join(this.root, name);
    mkdirSync(path, { recursive: true });
    commit(path, files);
    git(path, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
    git(path, 'config', 'uploadpack.allowFilter', 'true');
    this.readers[name] = readers;
    return path;
  }

  /** Commits to a branch, which starts at main if it is new. */
  commit(branch, files) {
    const exists = git(this.repository, 'branch', '--list', branch) !== '';
    git(this.repository, 'checkout', '-q', ...(exists ? [branch] : ['-b', branch, 'main']));
    return commit(this.repository, files);
  }

  /** Pushes to the pull request, opening it if need be. */
  push(files, options = {}) {
    this.pull ??= { head: 'feature', base: 'main', labels: [], fork: false, ...options };
    const sha = this.commit(this.pull.head, files);
    this.pull.baseSha ??= git(this.repository, 'rev-parse', this.pull.base);
    this.mergeAgain();
    this.timeline.push({ event: 'committed', sha });
    return sha;
  }

  /** Replaces the pull request's commits with one on top of its base. The replaced ones leave the timeline. */
  forcePush(files) {
    git(this.repository, 'checkout', '-q', '-B', this.pull.head, this.pull.base);
    this.timeline = this.timeline.filter(({ event }) => event !== 'committed');
    const sha = this.push(files);
    this.timeline.push({ event: 'head_ref_force_pushed', commit_id: sha, created_at: this.now() });
    return sha;
  }

  /** Moves the last commit to the start of the timeline, as GitHub does with one that has an early date. */
  backdate() {
    const index = this.timeline.findLastIndex(({ event }) => event === 'committed');
    this.timeline.unshift(...this.timeline.splice(index, 1));
  }

  /** Adds a label, anew if it is there, and returns the payload of that event. */
  label(name) {
    this.pull.labels = [...this.pull.labels.filter((other) => other !== name), name];
    this.timeline.push({ event: 'labeled', label: { name, color: '' }, created_at: this.now() });
    return { action: 'labeled', label: { name } };
  }

  now() {
    return new Date(this.nextId++ * 1000).toISOString();
  }

  mergeAgain() {
    git(this.repository, 'checkout', '-q', '--detach', this.pull.base);
    git(this.repository, 'merge', '-q', '--no-ff', '-m', 'Merge', this.pull.head);
    git(this.repository, 'update-ref', 'refs/pull/1/merge', 'HEAD');
    git(this.repository, 'update-ref', 'refs/pull/1/head', this.pull.head);
  }

  sha(revision) {
    return git(this.repository, 'rev-parse', revision);
  }

  pullData() {
    const { head, base, baseSha, fork, labels } = this.pull;
    return {
      number: 1,
      state: this.pull.state ?? 'open',
      updated_at: this.now(),
      head: { ref: head, sha: this.sha(head), repo: { full_name: fork ? 'stranger/app' : this.name } },
      base: { ref: base, sha: baseSha, repo: { full_name: this.name } },
      labels: labels.map((name) => ({ name })),
    };
  }

  addComment(body, user) {
    const id = this.nextId++;
    this.comments.push({
      id,
      body,
      user,
      updated_at: this.now(),
      html_url: `${this.url}/${this.name}/pull/1#issuecomment-${id}`,
    });
    return this.comments.at(-1);
  }

  async handle(request, response, body) {
    const url = new URL(request.url, this.url);
    if (url.pathname.startsWith('/api/'))
      return this.handleApi(request, response, url, body.length > 0 ? JSON.parse(body) : {});
    const [, name, rest] = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/.*)$/.exec(request.url) ?? [];
    if (this.gitFaults.length > 0) return response.writeHead(this.gitFaults.shift()).end();
    if (this.moved[name]) return response.writeHead(301, { location: this.moved[name] + rest }).end();
    const token = Buffer.from(request.headers.authorization?.split(' ')[1] ?? '', 'base64')
      .toString()
      .split(':')[1];
    if (this.readers[name] && !this.readers[name].includes(token))
      return response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
    if (body.includes('command=fetch') && body.includes('done')) this.packs++;
    gitBackend(this.root, request, response, body);
  }

  async handleApi(request, response, url, body) {
    const send = (status, data, headers = {}) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(data));
    const token = request.headers.authorization?.split(' ')[1];
    const user = USERS[token];
    if (url.pathname === '/api/graphql') {
      this.calls.push({ id: 'graphql', method: 'GET' });
      return send(200, { data: { viewer: { login: user.login } } });
    }
    const path = url.pathname.replace('/api/v3', '');
    const operation = OPERATIONS.find(({ match }) => match(request.method, path));
    const fault = operation ? operation.requestFault(url.searchParams, body) : 'no such operation';
    if (fault || !request.headers['x-github-api-version']) {
      this.violations.push(`${request.method} ${path}: ${fault ?? 'no API version'}`);
      return send(422, { message: 'Invalid request' });
    }
    this.calls.push({ id: operation.id, method: request.method });
    const params = Object.fromEntries(
      Object.entries(operation.match(request.method, path)).map(([key, value]) => [key, decodeURIComponent(value)]),
    );
    const spoiler = this.faults.find(({ id = operation.id }) => id === operation.id);
    if (spoiler) spoiler.times = (spoiler.times ?? 1) - 1;
    if (spoiler?.times === 0) this.faults.splice(this.faults.indexOf(spoiler), 1);
    try {
      await spoiler?.meanwhile?.();
      if (!user) throw new Refusal(401, 'Bad credentials');
      if (token === 'read-only-token' && request.method !== 'GET')
        throw new Refusal(403, 'Resource not accessible by integration');
      const isSpoilt = spoiler?.status || spoiler?.hang;
      const [status, data] =
        isSpoilt && !spoiler.after ? [] : HANDLERS[operation.id](this, { params, query: url.searchParams, body, user });
      if (spoiler?.hang) return;
      if (isSpoilt) throw new Refusal(spoiler.status, spoiler.message ?? 'Server Error', spoiler.headers);

      const [page, size] = [
        Number(url.searchParams.get('page') ?? 1),
        Math.min(100, Number(url.searchParams.get('per_page') ?? 30)),
      ];
      const reply = operation.reply(status, Array.isArray(data) ? data.slice((page - 1) * size, page * size) : data);
      if (reply.fault) this.violations.push(`reply to ${operation.id}: ${reply.fault}`);
      url.searchParams.set('page', page + 1);
      send(status, reply.data, data?.length > page * size ? { link: `<${url}>; rel="next"` } : {});
    } catch (error) {
      if (!(error instanceof Refusal)) this.violations.push(String(error));
      send(error.status ?? 500, { message: error.message }, error.headers);
    }
  }
}
