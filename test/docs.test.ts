import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { settingsShape } from '../src/core/settings/schema.ts';
import { ROOT } from './support/files.js';
import { findingsOf } from './support/library.ts';
import { read, yamlBlocks } from './support/project.js';
import { ACTION } from './support/runner.js';

describe('the docs', () => {
  test('name every input, output and setting', () => {
    const absent = (names, page) => names.filter((name) => !read(page).includes(`\`${name}\``));
    expect(absent(Object.keys({ ...ACTION.inputs, ...ACTION.outputs }), 'docs/action.md')).toEqual([]);
    expect(absent(Object.keys(settingsShape.fields), 'docs/configuration.md')).toEqual([]);
  });

  test('name only source files that exist', () => {
    const pages = ['CONTRIBUTING.md', 'docs/architecture.md', 'docs/limits.md', 'docs/rendering.md'];
    // The worked examples name the files that the reader is to create.
    const text = pages.map((page) => read(page).replace(/\bCreate `[^`]+`/g, '')).join('\n');
    const paths = [...text.matchAll(/`([a-z]+\/[a-z/.-]+\.[jt]s)`/g)].map(([, path]) => path);
    expect(paths.length).toBeGreaterThan(20);
    expect(paths.filter((path) => ![ROOT, `${ROOT}/src`].some((root) => existsSync(`${root}/${path}`)))).toEqual([]);
  });

  test('show settings that are valid', async () => {
    const [settings] = yamlBlocks.filter((text) => text.includes('settings.schema.json'));
    expect(
      await findingsOf({
        '.scopediff.yaml': settings,
        'plans/shop.yaml': read('examples/after/spec.yaml').replace(/ +- name: virginia.*?\n\n/s, ''),
      }),
    ).toEqual([]);
  });
});
