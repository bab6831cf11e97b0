import { describe, expect, test } from 'vitest';
import { git } from '../support/files.js';
import { app, BROKEN, openPull } from '../support/hub.js';
import { runJob } from '../support/runner.js';
import { withValues } from '../support/specs.js';

const filler = (count, name = 'x') => Array.from({ length: count }, (_, index) => `${name}${index}: 0`).join('\n');

describe('review comments', () => {
  test('new findings on the diff get one review, with a suggestion that mends the line', async () => {
    const parameters = ['key: size, type: Float64, defaultValue: "2"'];
    const hub = await openPull(withValues('tag: 1.10\nreplicas: $var.siz', { parameters }), {
      base: withValues('a: 1', { parameters }),
    });
    await runJob(hub);
    expect(hub.reviews).toHaveLength(1);
    expect(hub.reviewComments.map(({ line, body }) => [line, /```suggestion\n(.*)\n```/.exec(body)[1]])).toEqual([
      [11, '        replicas: $var.size'],
      [10, '        tag: "1.10"'],
    ]);
  });

  test('lines are those of the head, though the base has shifted them', async () => {
    const spec = (top, last) => withValues(`${top}\n${filler(10)}\nlast: ${last}`);
    const hub = await openPull(spec('a: 1', '$var.nope'), { base: spec('a: 1', 1) });
    hub.commit('main', { 'spec.yaml': spec(`a: 1\n${filler(20, 'added')}`, 1) });
    hub.mergeAgain();
    const job = await runJob(hub);
    expect(hub.reviewComments).toMatchObject([{ line: 21 }]);
    expect(job.commands.find(({ name }) => name === 'error').properties).toContain('line=21');
    expect(hub.comments[0].body).toContain(`/blob/${hub.sha('feature')}/spec.yaml#L21`);
  });

  test('a re-run, a rebase and lines inserted above repeat nothing', async () => {
    const hub = await openPull(BROKEN);
    await runJob(hub);
    await runJob(hub);
    hub.commit('main', { 'other.txt': 'x' });
    git(hub.repository, 'rebase', '-q', 'main', 'feature');
    hub.mergeAgain();
    await runJob(hub);
    hub.push({ 'spec.yaml': `# One\n# Two\n${BROKEN}` });
    await runJob(hub);
    expect(hub.reviews).toHaveLength(1);
    expect(hub.reviewComments).toHaveLength(1);
  });

  test('a fixed finding loses its comment, unless someone replied', async () => {
    const hub = await openPull(withValues('a: $var.first\nb: $var.second'), { base: withValues('a: 1') });
    await runJob(hub);
    const [answered] = hub.reviewComments;
    hub.reviewComments.push({
      id: hub.nextId++,
      in_reply_to_id: answered.id,
      path: 'spec.yaml',
      body: 'Why?',
      user: { login: 'maintainer' },
    });
    hub.push({ 'spec.yaml': withValues('a: 2') });
    await runJob(hub);
    expect(hub.reviewComments.map(({ body }) => body)).toEqual([
      expect.stringMatching(/\*\*Fixed\*\*.*\$var\.first/s),
      'Why?',
    ]);
    expect((await runJob(hub)).writes).toEqual([]);
  });

  test('a spec that stops parsing does not count as fixed', async () => {
    const hub = await openPull(BROKEN);
    await runJob(hub);
    hub.push({ 'spec.yaml': `${BROKEN}stray\n` });
    await runJob(hub);
    expect(hub.reviewComments.map(({ body }) => /rule=(\S+)/.exec(body)[1])).toEqual([
      'unknown-parameter',
      'yaml-syntax',
    ]);
  });

  test('a finding outside the diff stays in the main comment', async () => {
    const spec = (key) =>
      withValues(`a: $var.size\n${filler(10)}`, { parameters: [`key: ${key}, type: String, defaultValue: x`] });
    const hub = await openPull(spec('other'), { base: spec('size') });
    expect((await runJob(hub)).warnings).toEqual([]);
    expect(hub.reviews).toEqual([]);
    expect(hub.comments[0].body).toContain('`$var.size` is not a parameter');
  });

  test('at most thirty are open, and a re-run adds no more', async () => {
    const hub = await openPull(
      withValues(Array.from({ length: 45 }, (_, index) => `k${index}: $var.p${index}`).join('\n')),
      { base: withValues('a: 1') },
    );
    await runJob(hub);
    expect((await runJob(hub)).writes).toEqual([]);
    expect(hub.reviewComments).toHaveLength(30);
  });

  test('a line with a secret gets no suggestion', async () => {
    const hub = await openPull(withValues('env: [{ name: DB_PASSWORD, value: hunter }, { tag: 1.10 }]'), {
      base: withValues('a: 1'),
    });
    await runJob(hub);
    expect(hub.reviewComments).toHaveLength(1);
    expect(hub.reviewComments[0].body).not.toContain('hunter');
  });

  test('a review that GitHub refuses is a warning, and the comment stands', async () => {
    const hub = await openPull(BROKEN);
    hub.faults.push({ id: 'pulls/create-review', status: 422, message: 'Line could not be resolved' });
    expect(await runJob(hub)).toMatchObject({
      status: 1,
      warnings: [expect.stringContaining('Could not write the review comments')],
    });
    expect(hub.comments).toHaveLength(1);
  });

  test('a review has no body that would outlive its comments, unless the server demands one', async () => {
    const hub = await openPull(BROKEN);
    const bodies = [];
    const handleApi = hub.handleApi.bind(hub);
    hub.handleApi = (request, response, url, body) => {
      if (body.comments) bodies.push(body.body);
      return handleApi(request, response, url, body);
    };
    hub.faults.push({ id: 'pulls/create-review', status: 422, message: 'Validation Failed' });
    expect((await runJob(hub)).warnings).toEqual([]);
    expect(bodies).toEqual([undefined, `scopediff reviewed ${hub.sha('feature').slice(0, 7)}.`]);
    expect(hub.reviewComments).toHaveLength(1);
  });

  test('review: false writes none', async () => {
    expect((await runJob(await openPull(BROKEN), { inputs: { review: false } })).writes).toEqual([
      'issues/create-comment',
    ]);
  });
});

describe('the gate', () => {
  const breaking = app(1, { parameters: [] });

  test.each([
    [
      'merge_group',
      (hub) => ({
        merge_group: { base_sha: hub.sha('main'), head_sha: hub.sha('feature'), base_ref: 'refs/heads/main' },
      }),
    ],
    ['push', (hub) => ({ before: hub.sha('main'), after: hub.sha('feature'), ref: 'refs/heads/main' })],
  ])('%s needs no pull request, and no API', async (event, payloadOf) => {
    const hub = await openPull(BROKEN);
    expect(await runJob(hub, { event, ref: 'feature', payload: payloadOf(hub) })).toMatchObject({
      status: 1,
      calls: [],
      outputs: { errors: '1' },
    });
    hub.push({ 'spec.yaml': breaking });
    const job = await runJob(hub, {
      event,
      ref: 'feature',
      payload: payloadOf(hub),
      inputs: { 'fail-on-breaking': true },
    });
    expect(job).toMatchObject({ status: 0, outputs: { breaking: '1' } });
  });

  test.each(['0'.repeat(40), 'f'.repeat(40)])(
    'a push from %s validates everything, and says that there is no diff',
    async (before) => {
      const job = await runJob(await openPull(BROKEN), {
        event: 'push',
        ref: 'feature',
        payload: { before, ref: 'refs/heads/feature' },
      });
      expect(job.status).toBe(1);
      expect(job.summary).toContain('only validated');
      expect(job.report.resources).toBeUndefined();
    },
  );

  test('a breaking change leads the comment, and fails until the label is there', async () => {
    const hub = await openPull(breaking);
    const inputs = { 'fail-on-breaking': true };
    const stale = { pull_request: hub.pullData() };
    expect((await runJob(hub)).status).toBe(0);
    expect((await runJob(hub, { inputs })).status).toBe(1);
    expect(hub.comments[0].body).toMatch(
      /❌ scopediff: 1 breaking change.*\n\n\*\*Breaking changes\*\*.*until a maintainer adds the label `scopediff: accepted`/s,
    );
    hub.pull.labels.push('scopediff: accepted');
    expect((await runJob(hub, { inputs, payload: stale })).status).toBe(0);
    expect((await runJob(hub, { inputs: { ...inputs, 'fail-on': 'warning' } })).status).toBe(0);
  });

  test('a spec that cannot be read, through no fault of its own, is never called unchanged', async () => {
    const spec = (value) => app(value, { top: '${MORE_SERVICES}\n' });
    const hub = await openPull(spec(2), { base: spec(1) });
    const job = await runJob(hub, { inputs: { labels: true } });
    expect([job.status, job.report.uncompared, hub.pull.labels]).toEqual([0, ['spec.yaml'], []]);
    expect(hub.comments[0].body).toContain('1 spec not compared');
  });

  test('labels follow the verdict, and leave others alone', async () => {
    const hub = await openPull(app(2, { parameters: [] }));
    hub.pull.labels.push('bug');
    await runJob(hub, { inputs: { labels: true } });
    expect(hub.pull.labels).toEqual(['bug', 'scopediff: values change', 'scopediff: breaking']);
    hub.push({ 'spec.yaml': `# Same\n${app(1)}` });
    await runJob(hub, { inputs: { labels: true } });
    expect(hub.pull.labels).toEqual(['bug', 'scopediff: no change']);
  });

  test('a check run has every annotation once, even if a batch fails after it arrived', async () => {
    const hub = await openPull(
      withValues(Array.from({ length: 120 }, (_, index) => `k${index}: $var.p${index}`).join('\n')),
      { base: withValues('a: 1') },
    );
    hub.faults.push({ id: 'checks/update', status: 502, after: true });
    const job = await runJob(hub, { inputs: { 'check-run': true } });
    expect(job.commands.filter(({ name }) => name === 'error')).toHaveLength(10);
    expect(hub.checkRuns).toMatchObject([{ head_sha: hub.sha('feature'), conclusion: 'failure' }]);
    expect(hub.checkRuns[0].annotations.map(({ start_line }) => start_line)).toEqual(
      Array.from({ length: 120 }, (_, index) => 10 + index),
    );
  });
});
