// Starts the committed bundle as GitHub's runner would.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { folder, git, ROOT, run } from './files.js';

export const ACTION = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

/** Imitates `actions/checkout` with `persist-credentials: false`. The clone has one commit unless `full` is set. */
export function checkOut(hub, ref, { full = false, filter } = {}) {
  const workspace = folder();
  git(workspace, 'init', '-q');
  git(workspace, 'remote', 'add', 'origin', `file://${hub.repository}`);
  const refs = full ? ['+refs/heads/*:refs/remotes/origin/*'] : ['--depth=1'];
  git(
    workspace,
    'fetch',
    '-q',
    '--no-tags',
    ...(filter ? [`--filter=${filter}`] : []),
    'origin',
    `+${ref}:refs/remotes/checked-out`,
    ...refs,
  );
  if (!filter) git(workspace, 'checkout', '-q', '--detach', 'refs/remotes/checked-out');
  git(workspace, 'remote', 'set-url', 'origin', `${hub.url}/${hub.name}`);
  return workspace;
}

/** Captures the event payload now, and returns a function that runs the job. A second call is a re-run. */
export function prepareJob(
  hub,
  {
    event = 'pull_request',
    payload,
    ref,
    inputs = {},
    token = 'workflow-token',
    env,
    node = process.execPath,
    workspace,
  } = {},
) {
  const checkedOut = ref ?? (event === 'pull_request' ? 'refs/pull/1/merge' : 'main');
  const cwd = workspace ?? checkOut(hub, checkedOut);
  const repository = { full_name: hub.name, private: hub.isPrivate, default_branch: 'main' };
  const pull = event.startsWith('pull_request') && { action: 'synchronize', number: 1, pull_request: hub.pullData() };
  const eventJson = JSON.stringify({ repository, ...pull, ...payload });
  const sha = hub.sha(checkedOut);
  const unknown = Object.keys(inputs).find((name) => !ACTION.inputs[name]);
  if (unknown) throw new Error(`action.yml has no input ${unknown}`);
  const values = Object.keys(ACTION.inputs).map((name) => [
    `INPUT_${name.toUpperCase()}`,
    String({ 'github-token': token, ...inputs }[name] ?? ''),
  ]);

  let attempt = 0;
  return async () => {
    const temp = folder({ 'event.json': eventJson, output: '', summary: '' });
    const [firstCall, read] = [hub.calls.length, (name) => readFileSync(join(temp, name), 'utf8')];
    const result = await run(node, [join(ROOT, ACTION.runs.main)], {
      cwd,
      env: {
        ...Object.fromEntries(values),
        GITHUB_ACTIONS: 'true',
        GITHUB_ACTION_REPOSITORY: 'scopediff/scopediff',
        GITHUB_ACTION_REF: 'main',
        GITHUB_EVENT_NAME: event,
        GITHUB_EVENT_PATH: join(temp, 'event.json'),
        GITHUB_REPOSITORY: hub.name,
        GITHUB_SHA: sha,
        GITHUB_REF: event === 'pull_request' ? 'refs/pull/1/merge' : 'refs/heads/main',
        GITHUB_RUN_ID: String(hub.nextId++),
        GITHUB_RUN_ATTEMPT: String(++attempt),
        GITHUB_SERVER_URL: hub.url,
        GITHUB_API_URL: `${hub.url}/api/v3`,
        GITHUB_GRAPHQL_URL: `${hub.url}/api/graphql`,
        GITHUB_WORKSPACE: cwd,
        GITHUB_OUTPUT: join(temp, 'output'),
        GITHUB_STEP_SUMMARY: join(temp, 'summary'),
        RUNNER_TEMP: temp,
        ...env,
      },
    });
    if (hub.violations.length > 0) throw new Error(hub.violations.join('\n'));
    const outputs = Object.fromEntries(
      [...read('output').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [name, value]),
    );
    const calls = hub.calls.slice(firstCall);
    const commands = [...result.stdout.matchAll(/^\s*::([\w-]+) ?(.*?)::(.*)$/gm)].map(
      ([, name, properties, text]) => ({ name, properties, text }),
    );
    return {
      ...result,
      workspace: cwd,
      outputs,
      summary: read('summary'),
      report: existsSync(outputs['report-file'] ?? '')
        ? JSON.parse(readFileSync(outputs['report-file'], 'utf8'))
        : undefined,
      commands,
      /** The Action's own warnings, without the annotations of findings. */
      warnings: commands
        .filter(({ name, properties }) => name === 'warning' && !properties.includes('file='))
        .map(({ text }) => text),
      calls: calls.map(({ id }) => id),
      writes: calls.filter(({ method }) => method !== 'GET').map(({ id }) => id),
    };
  };
}

export const runJob = (hub, options) => prepareJob(hub, options)();
