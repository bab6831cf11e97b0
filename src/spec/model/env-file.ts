import type { TextFile } from '../../source/tree.js';
import { memoize } from '../../util/collections.js';
import type { Entry, ScalarNode } from '../../yaml/nodes.js';
import { createSource } from '../../yaml/places.js';

const VARIABLE =
  /^[ \t]*(?:export[ \t]+)?([\w.[\]-]+)[ \t]*(?:[=:][ \t]*("[^"\\]*(?:\\.[^"\\]*){0,10000}"|'[^']*'|-----BEGIN[^-]*-----[^-]*-----END[^\r\n]*|[^\r\n]*))?/dgms;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Parses an env file as Compose does, keeping the order. A variable without a value is null. */
export const parseEnvFile = memoize((file: TextFile): Entry[] => {
  const source = createSource(file);
  const scalar = (value: string | null, [start, end]: [number, number]): ScalarNode => ({
    kind: 'scalar',
    source,
    start,
    end,
    value,
    plain: false,
  });
  return [...file.text.matchAll(VARIABLE)].map(({ 1: name = '', 2: raw, indices }) => {
    const [, nameRange, valueRange] = indices as unknown as [unknown, [number, number], [number, number]?];
    const value = raw === undefined ? null : unquoteEnvValue(raw.replaceAll('\r\n', '\n'));
    return { name, key: scalar(name, nameRange), value: scalar(value, valueRange ?? nameRange) };
  });
});

function unquoteEnvValue(raw: string): string {
  // Compose does not interpolate inside single quotes, so `${` is escaped as `$${`.
  if (/^'.*'$/s.test(raw)) return raw.slice(1, -1).replaceAll('${', () => '$${');
  if (/^".*"$/s.test(raw)) return raw.slice(1, -1).replace(/\\([nrt"\\])/g, (_, letter) => ESCAPES[letter] ?? letter);
  return (raw.split(' #', 1)[0] as string).trim();
}
