import { expect, test } from 'vitest';
import { explain } from '../../../src/apps/library.ts';
import { explanationsToText } from '../../../src/reporters/text/inspection.ts';
import { createPainter } from '../../../src/reporters/text/report.ts';
import { folder } from '../../support/files.js';
import { always, at, on, when, withLayers } from '../../support/specs.js';

const SPEC = withLayers(
  [always('a: 1, b: 1, c: 1'), when('plan', 'gold', 'a: 2, c: 2'), on('aws', 'c: 3'), at('us-east-1', 'd: 1')],
  { parameters: ['key: plan, type: String, defaultValue: free, options: [free, gold]'] },
);

test.each([
  ['a', {}, '  plan = free (default): 1'],
  ['a', {}, 'Add var.plan=VALUE'],
  ['b', {}, '  default parameters: 1'],
  ['c', {}, '  aws, with plan = free (default): 3'],
  ['a', { scope: { 'var.plan': 'gold' } }, '  plan = gold: 2'],
  ['b', { region: 'us-east-1', all: true }, '  region = us-east-1: 1'],
  ['d', { cloud: 'aws' }, '  cloud = aws, any other region and default parameters: (not set)'],
  ['b', { all: true }, '  all scopes: 1'],
])('explain %s with %j says "%s"', async (path, options, line) => {
  const report = await explain('spec.yaml', path, { cwd: folder({ 'spec.yaml': SPEC }), offline: true, ...options });
  const text = explanationsToText(report, createPainter());
  expect(text).toContain(line);
  expect(text.includes('all scopes')).toBe(line.includes('all scopes'));
});
