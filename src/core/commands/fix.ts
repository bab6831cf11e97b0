import { readFileSync, writeFileSync } from 'node:fs';
import { decodeText, encodeText } from '../../source/decode.js';
import { groupBy, uniqueBy } from '../../util/collections.js';
import { type Edit, getLineStarts } from '../../yaml/places.js';

/** Applies edits and returns how many. Every other byte stays: the encoding, the byte-order mark, the line endings. */
export function applyFixes(edits: { path: string; fix: Edit }[]): number {
  let applied = 0;
  for (const [path, fileEdits] of groupBy(edits, (edit) => edit.path)) {
    const file = decodeText(readFileSync(path));
    if (!('text' in file)) continue;
    const starts = getLineStarts(file);
    const spans = uniqueBy(fileEdits, ({ fix }) => JSON.stringify(fix))
      .map(({ fix }) => ({
        start: (starts[fix.line - 1] as number) + fix.column - 1,
        length: fix.endColumn - fix.column,
        text: fix.text,
      }))
      .sort((a, b) => a.start - b.start || b.length - a.length);
    // Different fixes for the same text are ambiguous, so none is applied. That happens when services share an anchor.
    const agreed = [...groupBy(spans, ({ start, length }) => `${start},${length}`).values()]
      .filter((same) => same.length === 1)
      .flat();

    const parts: string[] = [];
    let written = 0;
    for (const { start, length, text } of agreed) {
      if (start < written) continue;
      parts.push(file.text.slice(written, start), text);
      written = start + length;
      applied++;
    }
    if (parts.length > 0) writeFileSync(path, encodeText({ ...file, text: parts.join('') + file.text.slice(written) }));
  }
  return applied;
}
