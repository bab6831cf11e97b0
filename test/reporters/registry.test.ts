import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseArguments } from '../../src/apps/cli/arguments.ts';
import { formatHelp } from '../../src/apps/cli/help.ts';
import { loadReporter, REPORTERS } from '../../src/reporters/index.ts';
import { ROOT } from '../support/files.js';

const ids = REPORTERS.map(({ id }) => id);

test('every folder under src/reporters, except shared, is registered once in src/reporters/index.ts', () => {
  const folders = readdirSync(`${ROOT}/src/reporters`, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'shared')
    .map(({ name }) => name);
  expect(ids.toSorted()).toEqual(folders.toSorted());
});

test.each(ids)('%s loads the reporter that its own folder exports', async (id) => {
  const { reporter } = await import(`../../src/reporters/${id}/index.ts`);
  expect(reporter.format).toBeTypeOf('function');
  expect(await loadReporter(id)).toBe(reporter);
});

test.each(['validate', 'diff'] as const)('%s accepts and lists every registered format', (command) => {
  for (const id of ids) {
    expect(parseArguments([command, '--format', id]).format).toBe(id);
    expect(formatHelp(command).match(/--format FORMAT.*/)[0]).toContain(id);
    expect(() => parseArguments([command, '--format', '?'])).toThrow(id);
  }
});
