import { describe, expect, onTestFinished, test } from 'vitest';
import { git } from '../support/files.js';
import { BOT } from '../support/github.js';
import { app, BROKEN, openPull } from '../support/hub.js';
import { prepareJob, runJob } from '../support/runner.js';
import { proxyTo } from '../support/servers.js';
import { changesOf, withValues } from '../support/specs.js';

const STRANGER = { login: 'stranger', type: 'User' };
/** Only for a request that hangs. Every other request of that job must be answered in this time, on a busy machine too. */
const QUICK = { 'api-timeout': 5 };

describe('finding our comment', () => {
  test('on the third page', async () => {
    const hub = await openPull();
    for (let count = 0; count < 250; count++) hub.addComment('Looks good', STRANGER);
    await runJob(hub);
    hub.push({ 'spec.yaml': app(3) });
    expect((await runJob(hub)).writes).toEqual(['issues/update-comment']);
  });

  test('and not a copy or a quote of it by someone else', async () => {
    const hub = await openPull();
    await runJob(hub);
    const { body } = hub.comments.pop();
    hub.addComment(body, STRANGER);
    hub.addComment(`> ${body}`, BOT);
    expect((await runJob(hub)).writes).toEqual(['issues/create-comment']);
    expect((await runJob(hub)).writes).toEqual([]);
  });

  test.each(['workflow-token', 'personal-token', 'app-token'])(
    'with the %s, and a re-run makes at most 6 calls and no write',
    async (token) => {
      const hub = await openPull();
      await runJob(hub, { token });
      hub.push({ 'spec.yaml': BROKEN });
      const options = { token, inputs: { labels: true, 'check-run': true, 'fail-on-breaking': true } };
      await runJob(hub, options);
      const again = await runJob(hub, options);
      expect([hub.comments.length, hub.reviewComments.length, hub.checkRuns.length]).toEqual([1, 1, 1]);
      expect(again.writes).toEqual([]);
      expect(again.calls.length).toBeLessThanOrEqual(6);
    },
  );

  test('one that is deleted while we look is made anew', async () => {
    const hub = await openPull();
    await runJob(hub);
    hub.push({ 'spec.yaml': app(3) });
    hub.faults.push({ id: 'issues/update-comment', meanwhile: () => hub.comments.pop() });
    await runJob(hub);
    expect(hub.comments.map(({ body }) => body)).toEqual([expect.stringContaining('+replicas: 3')]);
  });
});

describe("a new token that may not change the bot's comments", () => {
  const token = 'personal-token';
  const refuse = (hub, ...ids) => hub.faults.push(...ids.map((id) => ({ id, status: 403, times: 100 })));

  test('writes one of its own, also after a revert, and then keeps to that', async () => {
    const hub = await openPull();
    await runJob(hub);
    hub.push({ 'spec.yaml': app(1) });
    hub.faults.push({ id: 'issues/update-comment', status: 403 }, { id: 'issues/create-comment', status: 502 });
    refuse(hub, 'issues/delete-comment');
    expect(await runJob(hub, { token })).toMatchObject({ warnings: [] });
    expect(hub.comments.map(({ user }) => user.login)).toEqual([BOT.login, 'release-manager']);
    expect((await runJob(hub, { token })).writes).toEqual([]);
    hub.push({ 'spec.yaml': app(4) });
    expect(await runJob(hub, { token })).toMatchObject({ warnings: [] });
    expect(hub.comments.map(({ body }) => /\+replicas: (\d)/.exec(body)[1])).toEqual(['2', '4']);
  });

  test('still comments on new findings', async () => {
    const hub = await openPull(BROKEN);
    await runJob(hub);
    hub.push({ 'spec.yaml': app('$var.other') });
    refuse(hub, 'pulls/delete-review-comment');
    await runJob(hub, { token });
    expect(hub.reviewComments.map(({ user }) => user.login)).toEqual([BOT.login, 'release-manager']);
  });

  test('is named in the advice if it cannot comment at all', async () => {
    const hub = await openPull();
    refuse(hub, 'issues/create-comment');
    expect((await runJob(hub, { token })).warnings).toEqual([expect.stringContaining('`github-token`')]);
  });
});

describe('a write that fails', () => {
  test.each([
    ['a 502 before it took effect', { status: 502 }],
    ['a 500 after it took effect', { status: 500, after: true }],
    ['a time-out before it took effect', { hang: true }],
    ['a time-out after it took effect', { hang: true, after: true }],
    [
      'a secondary rate limit',
      { status: 403, message: 'You have exceeded a secondary rate limit', headers: { 'retry-after': '1' } },
    ],
    ['a 429', { status: 429, headers: { 'retry-after': '1' } }],
  ])('with %s leaves one comment and one review', async (_name, fault) => {
    const hub = await openPull(BROKEN);
    hub.faults.push({ id: 'issues/create-comment', ...fault }, { id: 'pulls/create-review', ...fault });
    expect(await runJob(hub, { inputs: fault.hang ? QUICK : {} })).toMatchObject({ status: 1, warnings: [] });
    expect([hub.comments.length, hub.reviews.length]).toEqual([1, 1]);
  });

  test('a primary rate limit is waited out if it ends soon, and else is a warning', async () => {
    const limit = (seconds) => ({
      status: 403,
      message: 'API rate limit exceeded',
      headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds) },
    });
    const hub = await openPull();
    hub.faults.push(limit(3600));
    expect(await runJob(hub)).toMatchObject({
      status: 0,
      calls: ['issues/list-comments'],
      warnings: [expect.stringContaining('rate limit')],
    });
    hub.faults.push(limit(2));
    expect(await runJob(hub)).toMatchObject({ warnings: [], writes: ['issues/create-comment'] });
  });

  test.each([
    ['answers 503 to everything', { status: 503 }],
    ['never answers', { hang: true }],
  ])('a GitHub that %s changes no verdict', async (_name, fault) => {
    const hub = await openPull();
    hub.faults.push({ ...fault, times: 100 });
    const job = await runJob(hub, { inputs: { 'api-timeout': 0.5 } });
    expect(job).toMatchObject({
      status: 0,
      outputs: { changed: 'true' },
      warnings: [expect.stringContaining('Could not write the comment')],
    });
    expect(job.calls.length).toBeLessThanOrEqual(6);
    expect(job.summary).toContain('+replicas: 2');
  });
});

describe('runs that overlap', () => {
  test('two at once leave one comment and one of each review comment', async () => {
    const hub = await openPull(BROKEN);
    // Each write waits until the other run has come as far, so both have found nothing.
    for (const id of ['issues/create-comment', 'pulls/create-review']) {
      const waiting = [];
      const meanwhile = () =>
        new Promise((resolve) => waiting.push(resolve) === 2 && waiting.map((release) => release()));
      hub.faults.push({ id, times: 2, meanwhile });
    }
    const jobs = await Promise.all([prepareJob(hub), prepareJob(hub)].map((start) => start()));
    expect(jobs.map(({ writes }) => writes[0])).toEqual(['issues/create-comment', 'issues/create-comment']);
    expect([hub.comments.length, hub.reviewComments.length]).toEqual([1, 1]);
    expect(jobs.map(({ outputs }) => outputs['comment-url'])).toEqual([
      hub.comments[0].html_url,
      hub.comments[0].html_url,
    ]);
  });

  test('an old run that ends last writes nothing, and keeps its own verdict', async () => {
    const hub = await openPull(BROKEN);
    const old = prepareJob(hub, { inputs: { labels: true } });
    hub.push({ 'spec.yaml': app(3) });
    await runJob(hub);
    expect(await old()).toMatchObject({ status: 1, writes: [] });
    expect(hub.comments[0].body).toContain('+replicas: 3');
  });

  test('a retargeted pull request is compared with its new base, though the test merge is stale', async () => {
    const hub = await openPull(withValues('a: 1\nb: 2'), { base: withValues('a: 1') });
    git(hub.repository, 'branch', 'release', 'feature');
    hub.push({ 'spec.yaml': withValues('a: 1\nb: 2\nc: 3') });
    const before = prepareJob(hub);
    await before();
    Object.assign(hub.pull, { base: 'release', baseSha: hub.sha('release') });
    const job = await runJob(hub, { payload: { action: 'edited', changes: { base: { ref: { from: 'main' } } } } });
    expect(changesOf(job.report.resources[0])).toEqual([[[{}], 'added', 'c', undefined, 3]]);
    expect((await before()).writes).toEqual([]);
    expect(hub.comments.map(({ body }) => body)).toEqual([expect.stringContaining('against `release`')]);
  });
});

test('git and the API both go through a proxy to an Enterprise Server', async () => {
  const hub = await openPull();
  const proxy = await proxyTo(hub.url);
  onTestFinished(proxy.close);
  // The name is reserved and never resolves, so only the proxy can reach it.
  const server = 'http://github.example.invalid';
  const env = {
    http_proxy: proxy.url,
    GITHUB_SERVER_URL: server,
    GITHUB_API_URL: `${server}/api/v3`,
    GITHUB_GRAPHQL_URL: `${server}/api/graphql`,
  };
  expect(await runJob(hub, { env })).toMatchObject({ status: 0, warnings: [] });
  expect(hub.comments[0].body).toContain(`(${server}/acme/app/blob/`);
  expect(proxy.requests.map(({ method }) => method)).toEqual(expect.arrayContaining(['GET', 'POST', 'CONNECT']));
});
