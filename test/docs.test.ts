import { describe, expect, test } from 'vitest';
import { settingsShape } from '../src/core/settings/schema.ts';
import { findingsOf } from './support/library.ts';
import { read, yamlBlocks } from './support/project.js';
import { ACTION } from './support/runner.js';

describe('the docs', () => {
  test('name every input, output and setting', () => {
    const absent = (names, page) => names.filter((name) => !read(page).includes(`\`${name}\``));
    expect(absent(Object.keys({ ...ACTION.inputs, ...ACTION.outputs }), 'docs/action.md')).toEqual([]);
    expect(absent(Object.keys(settingsShape.fields), 'docs/configuration.md')).toEqual([]);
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
