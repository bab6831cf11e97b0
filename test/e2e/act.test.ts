// Runs the Action under `act`, which reads action.yml and the Action's output independently of test/support/runner.js.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folder, ROOT, run, tool, writeFiles } from '../support/files.js';
import { app, BROKEN, openPull } from '../support/hub.js';
import { ACTION, checkOut } from '../support/runner.js';
import { serve } from '../support/servers.js';

const ACT = tool('act');

// act copies the working directory in place of running `actions/checkout`, so it downloads no action.
const WORKFLOW = `on: pull_request
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: scopediff
        uses: ./.github/scopediff
      - if: always()
        env:
          OUTPUTS: \${{ toJSON(steps.scopediff.outputs) }}
        run: |
          printf '%s' "$OUTPUTS" > "$RESULTS/outputs.json"
          cp "\${{ steps.scopediff.outputs.report-file }}" "$RESULTS/report.json"
`;

async function runWorkflow(hub) {
  const [cwd, home] = [checkOut(hub, 'refs/pull/1/merge'), folder()];
  const repository = { full_name: hub.name, private: hub.isPrivate, default_branch: 'main' };
  writeFiles(home, {
    'workflow.yml': WORKFLOW,
    'event.json': JSON.stringify({ action: 'opened', number: 1, pull_request: hub.pullData(), repository }),
    'bin/node': { link: tool('node24') ?? process.execPath },
  });
  writeFiles(cwd, {
    '.github/scopediff/action.yml': readFileSync(join(ROOT, 'action.yml')),
    '.github/scopediff/dist': { link: join(ROOT, 'dist') },
  });

  // A request for any other host ends at this proxy, and fails the test.
  const proxy = await serve((_request, response) => response.writeHead(403).end());
  proxy.server.on('connect', ({ url }, socket) => {
    proxy.requests.push({ method: 'CONNECT', url });
    socket.destroy();
  });
  onTestFinished(proxy.close);

  const jobEnvironment = {
    GITHUB_REPOSITORY: hub.name,
    GITHUB_SERVER_URL: hub.url,
    GITHUB_API_URL: `${hub.url}/api/v3`,
    GITHUB_GRAPHQL_URL: `${hub.url}/api/graphql`,
    RESULTS: home,
  };
  const args = [
    'pull_request',
    '--json',
    '--platform=ubuntu-latest=-self-hosted',
    `--workflows=${join(home, 'workflow.yml')}`,
    `--eventpath=${join(home, 'event.json')}`,
    '--secret=GITHUB_TOKEN=workflow-token',
    '--action-offline-mode',
    '--no-cache-server',
    '--cache-server-addr=127.0.0.1',
    '--artifact-server-addr=127.0.0.1',
    '--container-daemon-socket=-',
    ...Object.entries(jobEnvironment).map(([name, value]) => `--env=${name}=${value}`),
  ];
  const env = {
    HOME: home,
    PATH: join(home, 'bin') + delimiter + process.env.PATH,
    ACT_DISABLE_VERSION_CHECK: '1',
    DOCKER_HOST: `unix://${join(home, 'no-docker')}`,
    HTTPS_PROXY: proxy.url,
  };
  const { status, stdout, stderr } = await run(ACT, args, { cwd, env });
  const log = stdout + stderr;
  expect([...proxy.requests, ...hub.violations]).toEqual([]);
  expect(existsSync(join(home, 'report.json')), log).toBe(true);
  const entries = log.match(/^\{.*\}$/gm).map((line) => JSON.parse(line));
  const [outputs, report] = ['outputs.json', 'report.json'].map((name) => JSON.parse(readFileSync(join(home, name))));
  return {
    status,
    outputs,
    report,
    result: entries.find(({ jobResult }) => jobResult)?.jobResult,
    annotations: entries.filter(({ command }) => ['error', 'warning', 'notice'].includes(command)),
  };
}

describe.skipIf(!ACT)('under act', () => {
  test('a valid change passes, with a comment and every output', async () => {
    const hub = await openPull(app(2));
    const job = await runWorkflow(hub);
    expect(job).toMatchObject({ status: 0, result: 'success', annotations: [] });
    expect(hub.comments).toHaveLength(1);
    expect(hub.comments[0].body).toContain('✅ scopediff: 1 value changes, in aws and gcp');
    expect(Object.keys(job.outputs).sort()).toEqual(Object.keys(ACTION.outputs).sort());
    expect(job.outputs).toMatchObject({ changed: 'true', errors: '0', 'comment-url': hub.comments[0].html_url });
    expect(job.report.resources).toMatchObject([{ status: 'changed' }]);
  });

  test('an error fails the job, and is annotated on its line', async () => {
    const hub = await openPull(BROKEN);
    const job = await runWorkflow(hub);
    expect(job).toMatchObject({ status: 1, result: 'failure', outputs: { errors: '1', breaking: '0' } });
    expect(hub.comments).toHaveLength(1);
    expect(hub.comments[0].body).toContain('❌ scopediff: 1 error');
    expect(hub.reviewComments).toMatchObject([{ path: 'spec.yaml', line: 10 }]);
    expect(job.annotations.filter(({ kvPairs }) => kvPairs?.file)).toMatchObject([
      {
        command: 'error',
        kvPairs: { file: 'spec.yaml', line: '10', title: 'scopediff unknown-parameter' },
        arg: '`$var.siz` is not a parameter of `App`. Did you mean `$var.size`?',
      },
    ]);
  });
});
