import type { TextFile } from '../../source/tree.js';
import { memoize } from '../../util/collections.js';
import type { Entry, ScalarNode } from '../../yaml/nodes.js';
import { sourceOf } from '../../yaml/places.js';

const VARIABLE =
  /^[ \t]*(?:export[ \t]+)?([\w.[\]-]+)[ \t]*(?:[=:][ \t]*("[^"\\]*(?:\\.[^"\\]*){0,10000}"|'[^']*'|-----BEGIN[^-]*-----[^-]*-----END[^\r\n]*|[^\r\n]*))?/dgms;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** The variables of an env file as Compose reads them, in order. One without a value is null. */
export const variablesIn = memoize((file: TextFile): Entry[] => {
  const source = sourceOf(file);
  const scalar = (value: string | null, [start, end]: [number, number]): ScalarNode => ({
    kind: 'scalar',
    source,
    start,
    end,
    value,
    plain: false,
  });
  return [...file.text.matchAll(VARIABLE)].map(({ 1: name = '', 2: written, indices }) => {
    const [, ofName, ofValue] = indices as unknown as [unknown, [number, number], [number, number]?];
    const value = written === undefined ? null : unquoted(written.replaceAll('\r\n', '\n'));
    return { name, key: scalar(name, ofName), value: scalar(value, ofValue ?? ofName) };
  });
});

function unquoted(written: string): string {
  // Nothing is filled in between single quotes, which `$${` says elsewhere.
  if (/^'.*'$/s.test(written)) return written.slice(1, -1).replaceAll('${', () => '$${');
  if (/^".*"$/s.test(written))
    return written.slice(1, -1).replace(/\\([nrt"\\])/g, (_, letter) => ESCAPES[letter] ?? letter);
  return (written.split(' #', 1)[0] as string).trim();
}
