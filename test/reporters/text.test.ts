import { describe, expect, test } from 'vitest';
import { toText } from '../../src/apps/library.ts';
import { diffOf } from '../support/library.ts';
import { withValues } from '../support/specs.js';

const text = async (base, head) => toText(await diffOf(base, head));

describe('the text format', () => {
  test('one edited line of a long string shows with a little context', async () => {
    const script = (word) =>
      withValues(
        `run: |\n${Array.from({ length: 200 }, (_, index) => `  echo ${index === 100 ? word : index}`).join('\n')}`,
      );
    const lines = (await text(script('old'), script('new'))).split('\n').filter((line) => /^[ +-]/.test(line));
    expect(lines.map((line) => line.replace(/ +#.*/, ''))).toEqual([
      ' run: |',
      '   … 98 lines unchanged',
      '   echo 98',
      '   echo 99',
      '-  echo old',
      '+  echo new',
      '   echo 101',
      '   echo 102',
      '   … 97 lines unchanged',
    ]);
  });

  test('a list shows only the items that differ, matched by name', async () => {
    const shown = await text(
      withValues('env: [{ name: A, value: a }, { name: B, value: b }]'),
      withValues('env: [{ name: NEW, value: x }, { name: A, value: a }, { value: c, name: B }]'),
    );
    expect(shown.replace(/ +# layer.*/g, '')).toContain(
      ' env:\n+  - name: NEW\n+    value: x\n   # 1 item unchanged\n   - name: B\n-    value: b\n+    value: c\n',
    );
  });
});
