// The part of GitHub's REST API that the Action uses, by operation id, with the refusals that GitHub makes.
import { git } from './files.js';

export class Refusal extends Error {
  constructor(status, message, headers = {}) {
    super(message);
    Object.assign(this, { status, headers });
  }
}

const LONGEST_BODY = 65_536;
const MOST_FILES = 3000;

function found(item) {
  if (!item) throw new Refusal(404, 'Not Found');
  return item;
}

function checked(body) {
  if (body.length > LONGEST_BODY) throw new Refusal(422, 'Body is too long (maximum is 65536 characters)');
  return body;
}

function owned(items, { params, user }) {
  const item = found(items.find(({ id }) => id === Number(params.comment_id)));
  // GitHub would allow it to anyone with write access, but only the workflow's bot may have been us before.
  if (![user.login, 'github-actions[bot]'].includes(item.user.login))
    throw new Error(`${user.login} touched a comment of ${item.user.login}`);
  return item;
}

function changedFiles(hub, pull) {
  const diff = git(hub.repository, '-c', 'core.quotePath=false', 'diff', '-M', `${pull.base}...${pull.head}`);
  return diff
    .split(/^diff --git /m)
    .slice(1, MOST_FILES + 1)
    .map((part) => ({
      filename: /^"?a\/.* "?b\/(.*?)"?$/m.exec(part)[1],
      status: 'modified',
      ...(part.includes('\n@@') && { patch: part.slice(part.indexOf('\n@@') + 1) }),
    }));
}

function linesOf(patch = '') {
  const lines = new Set();
  let line = 0;
  for (const row of patch.split('\n')) {
    if (row.startsWith('@@')) line = Number(/\+(\d+)/.exec(row)[1]);
    else if (/^[ +]/.test(row)) lines.add(line++);
  }
  return lines;
}

function addAnnotations(run, output) {
  if (output.summary.length > 65_535) throw new Refusal(422, 'Summary is too long');
  run.annotations.push(...output.annotations);
  run.output = { title: output.title, summary: output.summary, annotations_count: run.annotations.length };
  const { annotations: _, ...shown } = run;
  return shown;
}

/** Each returns the status and the data. An array is paged. */
export const HANDLERS = {
  'users/get-authenticated': (_hub, { user }) => {
    if (user.type === 'Bot') throw new Refusal(403, 'Resource not accessible by integration');
    return [200, { login: user.login }];
  },
  'repos/get-collaborator-permission-level': (hub, { params }) => [
    200,
    { permission: hub.permissions[params.username] ?? 'read' },
  ],
  'repos/compare-commits': (hub, { params }) => [
    200,
    {
      merge_base_commit: {
        sha: git(hub.repository, 'merge-base', params.base, params.head),
      },
    },
  ],
  'pulls/get': (hub, { params }) => [
    200,
    found([hub.pullData(), ...hub.otherPulls].find(({ number }) => number === Number(params.pull_number))),
  ],
  'pulls/list': (hub, { query }) => [
    200,
    [hub.pullData(), ...hub.otherPulls].filter(
      ({ state, head }) =>
        state === (query.get('state') ?? 'open') &&
        [null, `${head.repo.full_name.split('/')[0]}:${head.ref}`].includes(query.get('head')),
    ),
  ],
  'pulls/list-files': (hub) => [200, changedFiles(hub, hub.pull)],

  'issues/list-events-for-timeline': (hub) => [200, hub.timeline],
  'issues/list-comments': (hub) => [200, hub.comments],
  'issues/create-comment': (hub, { body, user }) => [201, hub.addComment(checked(body.body), user)],
  'issues/update-comment': (hub, call) => [
    200,
    Object.assign(owned(hub.comments, call), { body: checked(call.body.body), updated_at: hub.now() }),
  ],
  'issues/delete-comment': (hub, call) => {
    hub.comments.splice(hub.comments.indexOf(owned(hub.comments, call)), 1);
    return [204];
  },
  'issues/add-labels': (hub, { body }) => {
    if (body.labels.some((name) => name.length > 50)) throw new Refusal(422, 'Validation Failed');
    hub.pull.labels.push(...body.labels);
    return [200, hub.pull.labels.map((name) => ({ name }))];
  },
  'issues/remove-label': (hub, { params }) => {
    found(hub.pull.labels.includes(params.name));
    hub.pull.labels = hub.pull.labels.filter((name) => name !== params.name);
    return [200, hub.pull.labels.map((name) => ({ name }))];
  },

  'pulls/list-review-comments': (hub) => [200, hub.reviewComments],
  'pulls/create-review': (hub, { body, user }) => {
    const files = changedFiles(hub, hub.pull);
    const resolvable = ({ path, line, side }) =>
      side === 'RIGHT' && linesOf(files.find(({ filename }) => filename === path)?.patch).has(line);
    if (body.event !== 'COMMENT') throw new Refusal(422, 'A review needs an event');
    if (body.commit_id !== hub.pullData().head.sha)
      throw new Refusal(422, 'The commit is not the head of the pull request');
    if (!body.comments.every(resolvable)) throw new Refusal(422, 'Line could not be resolved');
    for (const { path, line, body: text } of body.comments)
      hub.reviewComments.push({ id: hub.nextId++, path, line, body: checked(text), user });
    hub.reviews.push(body);
    return [200, { id: hub.nextId++, user }];
  },
  'pulls/update-review-comment': (hub, call) => [
    200,
    Object.assign(owned(hub.reviewComments, call), { body: checked(call.body.body) }),
  ],
  'pulls/delete-review-comment': (hub, call) => {
    hub.reviewComments.splice(hub.reviewComments.indexOf(owned(hub.reviewComments, call)), 1);
    return [204];
  },

  'checks/list-for-ref': (hub, { params, query }) => {
    const runs = hub.checkRuns
      .filter(({ head_sha, name }) => head_sha === params.ref && name === query.get('check_name'))
      .slice(-1);
    return [200, { total_count: runs.length, check_runs: runs.map(({ annotations: _, ...run }) => run) }];
  },
  'checks/create': (hub, { body }) => {
    const run = { ...body, id: hub.nextId++, annotations: [] };
    hub.checkRuns.push(run);
    return [201, addAnnotations(run, body.output)];
  },
  'checks/update': (hub, { params, body }) => [
    200,
    addAnnotations(found(hub.checkRuns.find(({ id }) => id === Number(params.check_run_id))), body.output),
  ],
};
