import { describe, expect, test } from 'vitest';
import { openPull } from '../support/hub.js';
import { runJob } from '../support/runner.js';
import { withValues } from '../support/specs.js';

const LABEL = 'scopediff: accepted';
const spec = (keys, comment = '') =>
  withValues('a: 1', { parameters: [...keys].map((key) => `key: ${key}, type: String, defaultValue: x`) }).replace(
    'name: App',
    `name: App${comment}`,
  );
const gate = { 'fail-on-breaking': true, review: false };

describe('the label accepts the breaking changes that were there when it was added', () => {
  test.each([
    ['by our comment', {}],
    ['by the timeline, where we cannot comment', { token: 'read-only-token' }],
  ])('%s', async (_, options) => {
    const hub = await openPull(spec('bc'), { base: spec('abc') });
    const status = async (payload) => (await runJob(hub, { inputs: gate, payload, ...options })).status;
    const push = (files) => {
      const before = hub.sha('feature');
      hub.push(files);
      return status({ before });
    };
    expect([await status(), await status(hub.label(LABEL)), await push({ 'README.md': '1' })]).toEqual([1, 0, 0]);
    expect([
      await push({ 'spec.yaml': spec('c') }),
      await push({ 'README.md': '2' }),
      await status(hub.label('docs')),
    ]).toEqual([1, 1, 1]);
    for (const { body } of hub.comments) expect(body).toContain('remove the label and add it again');
    // Added again in a workflow that labels do not start.
    hub.label(LABEL);
    expect(await push({ 'README.md': '3' })).toBe(0);
  });

  test('one that was there before any accepts none', async () => {
    const hub = await openPull(spec('ab').replace('a: 1', 'a: 2'), { base: spec('ab') });
    await runJob(hub, { inputs: gate, payload: hub.label(LABEL) });
    hub.push({ 'spec.yaml': spec('b') });
    expect((await runJob(hub, { inputs: gate })).status).toBe(1);
  });

  test('when GitHub will not say which, none is accepted', async () => {
    const hub = await openPull(spec('b'), { base: spec('ab') });
    hub.label(LABEL);
    hub.faults.push({ id: 'issues/list-events-for-timeline', status: 403 });
    expect(await runJob(hub, { inputs: gate })).toMatchObject({
      status: 1,
      warnings: [expect.stringContaining('which changes the label accepts')],
    });
  });
});

describe('a suppression of a rule about change', () => {
  const comment = ' # scopediff-ignore parameter-removed';

  test('counts where it is added, and never lifts fail-on-breaking', async () => {
    const hub = await openPull(spec('bc', comment), { base: spec('abc') });
    expect(await runJob(hub)).toMatchObject({ status: 0, outputs: { breaking: '0' } });
    expect(await runJob(hub, { inputs: gate })).toMatchObject({ status: 1, outputs: { breaking: '1' } });
  });

  test('hides nothing once it is merged, unless its reason is new', async () => {
    const hub = await openPull(spec('c', comment), { base: spec('bc', comment) });
    expect((await runJob(hub)).outputs.breaking).toBe('1');
    hub.push({ 'spec.yaml': spec('c', `${comment}: b is unused`) });
    expect((await runJob(hub)).outputs.breaking).toBe('0');
  });
});
