import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toYaml } from '../../../src/apps/library.ts';
import { SEED, trees } from '../../support/arbitraries.js';
import { HELM, helmValues } from '../../support/helm.js';
import { valuesOf } from '../../support/library.ts';
import { withLayers, withValues } from '../../support/specs.js';

const plain = (value) => JSON.parse(JSON.stringify(value));

// Helm takes a tenth of a second to start, so many cases go into one run, each under a key of its own.
const batch = (cases) => Object.fromEntries(cases.map((value, index) => [`case${index}`, value]));

test.skipIf(!HELM)("our merge equals Helm's", async () => {
  const layers = [0, 1, 2, 3].map((offset) =>
    batch(fc.sample(trees([null, 0, 1, '', 'x', false, {}]), { seed: SEED + offset, numRuns: 400 })),
  );
  const spec = withLayers(layers.map((values) => `values: ${JSON.stringify(values)}`));
  expect(plain(await valuesOf(spec))).toEqual(await helmValues(layers.map((values) => JSON.stringify(values))));
});

const numberLike = fc.stringMatching(/^[-+]?(0[xob]?)?[0-9_.eE:af-]{1,7}$/);

test.skipIf(!HELM)('we read plain scalars as Helm does', async () => {
  const texts = fc.sample(numberLike, { seed: SEED, numRuns: 3000 }).filter((text) => !/:$|^-$/.test(text));
  const yaml = texts.map((text, index) => `case${index}: ${text}`).join('\n');
  expect(plain(await valuesOf(withValues(yaml)))).toEqual(plain(await helmValues([yaml])));
});

test.skipIf(!HELM)('Helm reads our output back unchanged', async () => {
  const pieces = fc.constantFrom(
    ...'\n\n \t#:-\'"\\{[&*!|>%@`,?~é😀\u0085\u2028\ufeff\r\0a1'.split(/(?:)/u),
    '---',
    '...',
    '<<',
    'yes',
    'null',
    '::',
    '##[',
  );
  const strings = fc.oneof(
    fc.string({ unit: pieces, maxLength: 6 }),
    numberLike,
    fc.constantFrom('y', 'N', 'Off', '.inf', '=', 'k'.repeat(1100)),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      strings,
      fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.boolean(), fc.constant(null)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(strings, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const values = plain(batch(fc.sample(value, { seed: SEED, numRuns: 2500 })));
  expect(await helmValues([toYaml(values)])).toEqual(values);
});
