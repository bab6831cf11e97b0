import type { FieldChange } from '../../diff/types.js';
import { formatPath } from '../../spec/scopes/values.js';
import { plural, shorten } from '../../util/words.js';
import { notedLine, shortPlace, shownSides } from './change-lines.js';
import { indented, type Line } from './diff/lines.js';
import { diffEntry } from './diff/values.js';
import { isFileChange, type SharedEdit } from './edits.js';

/** What is gone needs no more lines than say what it was. */
const MOST_LINES_OF_REMOVAL = 4;

/** Edits as one diff, each under the path that leads to it and with a note on where it was made. */
export function editLines(edits: SharedEdit[]): Line[] {
  let open = '';
  return edits.flatMap((edit) => {
    const { path } = edit.change;
    const parent = formatPath(path.slice(0, -1));
    const header: Line[] = parent && parent !== open ? [{ sign: ' ', text: `${parent}:` }] : [];
    open = parent;
    const own = indented(ownLines(edit.change), parent ? '  ' : '');
    const noted = notedLine(own);
    return [...header, ...own.map((line) => (line === noted ? { ...line, note: editNote(edit) } : line))];
  });
}

function ownLines(change: FieldChange): Line[] {
  const { kind, path, origin } = change;
  const { before, after } = shownSides(change);
  if (isFileChange(change))
    return [{ sign: ({ added: '+', removed: '-', changed: '!' } as const)[kind], text: origin.file }];
  const lines = diffEntry(path.at(-1) as string, before, after);
  const rest = lines.length - MOST_LINES_OF_REMOVAL;
  if (kind !== 'removed' || rest <= 1) return lines;
  return [...lines.slice(0, MOST_LINES_OF_REMOVAL), { sign: '-', text: `  … ${plural(rest, 'more line')}` }];
}

export function editNote({ change, origins, services }: SharedEdit): string {
  if (isFileChange(change)) return change.kind;
  const { anchor } = change.origin;
  const others = origins.length > 1 ? ` and ${plural(origins.length - 1, 'other line')}` : '';
  const place = shortPlace(change.origin, services[0]?.file ?? '');
  return `${change.kind === 'removed' ? 'was ' : ''}${anchor ? `&${shorten(anchor, 40)}, ` : ''}${place}${others}`;
}
