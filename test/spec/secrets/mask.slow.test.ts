import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HIDING_PLACES, json } from '../../support/hostile.js';
import { everyOutput } from '../../support/outputs.ts';
import { always, withLayers } from '../../support/specs.js';

const secrets = fc.stringMatching(/^[A-Z]{2}[a-z]{4}\d{3}[A-Za-z]{3}$/);

describe('secrets', () => {
  test('a secret planted anywhere is in no output, whether it is added, changed, removed or in a file that does not parse', async () => {
    const specOf = (place, secret, wrap) => {
      const [values, parameter] = secret ? place(secret) : [{}];
      return withLayers([always(`top: ${json(wrap(values))}`)], { parameters: parameter ? [parameter] : [] });
    };
    const wraps = fc.constantFrom(
      (values) => values,
      (values) => ({ deep: { er: values } }),
      (values) => [{ name: 'a', ...values }],
    );
    const sidesOf = fc.tuple(fc.option(secrets), fc.option(secrets), fc.constantFrom('', '', '', '" "', '\\q'));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...HIDING_PLACES),
        wraps,
        sidesOf,
        async (place, wrap, [before, after, damage]) => {
          const head = specOf(place, after, wrap).replace(after ?? '\0', after + damage);
          const text = (await everyOutput(specOf(place, before, wrap), head)).outputs.join('\n');
          for (const secret of [before, after].filter(Boolean)) {
            expect(text).not.toContain(secret);
            expect(text).not.toContain(btoa(secret));
          }
        },
      ),
      { seed: 22, numRuns: 250 },
    );
  });
});
