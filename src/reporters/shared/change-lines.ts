import { posix } from 'node:path';
import type { Change, FieldChange, ResourceDiff, ShownChange } from '../../diff/types.js';
import type { Origin } from '../../spec/scopes/stack.js';
import type { Value } from '../../spec/scopes/values.js';
import { revealed, visible } from '../../util/safe-text.js';
import { plural, shorten } from '../../util/words.js';
import type { Place } from '../../yaml/places.js';
import { indented, type Line } from './diff/lines.js';
import { diffEntry } from './diff/values.js';
import { yamlText } from './yaml.js';

const NOTE_COLUMN = 56;

/** A place as it is written under a spec's heading, where the spec and the files beside it need no folder. */
export function shortPlace({ file, line }: Place, spec: string): string {
  return `${posix.dirname(file) === posix.dirname(spec) ? posix.basename(file) : file}:${line}`;
}

export function layerName({ layer, name }: Origin): string {
  return name ? `layer "${shorten(name, 40)}"` : `layer ${layer}`;
}

export function originPlace(origin: Place & Pick<Origin, 'repository'>, spec: string): string {
  const repository = origin.repository?.replace(/^https?:\/\/[^/]+\/|(\.git)?\/?$/g, '');
  return repository ? `${repository}/${origin.file}:${origin.line}` : shortPlace(origin, spec);
}

/** Changes as one YAML diff, each with a note on where it comes from. */
export function changeLines(changes: (Change | ShownChange)[], resource: ResourceDiff): Line[] {
  const sign = { added: '+', removed: '-' }[resource.status as string] as Line['sign'] | undefined;
  const entries = changes.map((change, index) => {
    // When a whole resource comes or goes, each layer is named once.
    const repeatsLayer = sign && changes[index - 1]?.origin.layer === change.origin.layer;
    return { path: change.path, ...shownSides(change), note: repeatsLayer ? undefined : noteOf(change, resource.file) };
  });
  return pathLines(entries, sign);
}

export function shownSides(change: Change | ShownChange | FieldChange): Pick<Change, 'before' | 'after'> {
  return (
    ('formula' in change && change.formula) ||
    ('shown' in change && change.shown) || { before: change.before, after: change.after }
  );
}

/** Each difference under the keys that lead to it. */
export function pathLines(
  entries: { path: string[]; before?: Value; after?: Value; note?: string }[],
  sign: Line['sign'] = ' ',
): Line[] {
  const lines: Line[] = [];
  let open: string[] = [];
  for (const { path, before, after, note } of entries) {
    const parents = path.slice(0, -1);
    const shared = parents.findIndex((key, depth) => open[depth] !== key);
    for (let depth = shared; depth >= 0 && depth < parents.length; depth++) {
      lines.push({ sign, text: `${'  '.repeat(depth)}${yamlText(parents[depth] as string)}:` });
    }
    const own = indented(diffEntry(path.at(-1) as string, before, after), '  '.repeat(parents.length));
    const noted = notedLine(own);
    for (const line of own) lines.push(line === noted ? { ...line, note } : line);
    open = parents;
  }
  return lines;
}

/** The line of a diff that carries its note. */
export function notedLine(lines: Line[]): Line | undefined {
  return lines.find(({ sign }) => sign === '+' || sign === '!') ?? lines.find(({ sign }) => sign === '-');
}

/** The lines as text, with their notes in one column. */
export function layOut(lines: Line[], longest: number): { sign: Line['sign']; text: string; note: string }[] {
  const texts = lines.map(({ sign, text }) => shorten(revealed(sign + text.slice(0, longest)), longest));
  const column = texts.reduce(
    (most, text, index) => (lines[index]?.note && text.length <= NOTE_COLUMN ? Math.max(most, text.length) : most),
    0,
  );
  return lines.map(({ sign, note }, index) => {
    const text = texts[index] as string;
    return {
      sign,
      text,
      note: note ? `${' '.repeat(Math.max(0, column - text.length))}  # ${shorten(visible(note), longest)}` : '',
    };
  });
}

function noteOf(change: Change | ShownChange, spec: string): string {
  const { origin, parameter, kind } = change;
  const others =
    'otherOrigins' in change && change.otherOrigins > 0 ? ` and ${plural(change.otherOrigins, 'other layer')}` : '';
  const source = `${layerName(origin)}, ${originPlace(origin, spec)}${others}`;
  if (parameter) return `default of ${parameter.key}, ${shortPlace(parameter, spec)}, through ${source}`;
  if (kind === 'rewired') return `same value today, other inputs; ${source}`;
  return kind === 'removed' ? `was ${source}` : source;
}
