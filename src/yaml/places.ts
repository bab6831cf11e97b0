// Source locations: spans of text, the places in files that they map to, and the problems and edits at those places.

import type { TextFile } from '../source/tree.js';
import { memoize } from '../util/collections.js';

/** Lines and columns start at 1. Columns count UTF-16 code units, as editors do. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** Replaces the text on one line from `column` up to, but not including, `endColumn`. */
export interface Edit {
  line: number;
  column: number;
  endColumn: number;
  text: string;
}

export type Severity = 'error' | 'warning' | 'notice';

/** What a rule reports, before settings and suppressions turn it into a finding. */
export interface Problem {
  message: string;
  at: Place;
  /** This is set only if it differs from the rule's default. */
  severity?: Severity;
  /** A second place that the message refers to. It is separate so that the message stays the same when lines move. */
  related?: Place;
  fix?: Edit;
}

/** What a parser or loader reports, with the id of the rule that it is reported under. */
export interface Diagnostic extends Problem {
  rule: string;
  /** The text that is ignored from this place on. */
  skipped?: string;
}

/** Maps a source's text from `start` on to the text of `file` from `offset` on. */
export interface SourcePiece {
  start: number;
  file: TextFile;
  offset: number;
}

/** Text with its includes expanded, and the files that its pieces came from. */
export interface Source {
  text: string;
  pieces: SourcePiece[];
}

export interface Span {
  source: Source;
  start: number;
  end: number;
}

export function createSource(file: TextFile): Source {
  return { text: file.text, pieces: [{ start: 0, file, offset: 0 }] };
}

export function getSpanText({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function containsSpan(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

export function toPlace({ source, start }: Pick<Span, 'source' | 'start'>): Place {
  const { pieces } = source;
  const piece = pieces[
    findLastAtOrBefore(pieces.length, (index) => (pieces[index] as SourcePiece).start, start)
  ] as SourcePiece;
  return locateInFile(piece.file, piece.offset + start - piece.start);
}

/** Maps an offset in a scalar's value to its place in the file, allowing for quotes, escapes and folded lines. */
export function locateInScalar(span: Span, value: string, offset: number): Place {
  const raw = getSpanText(span);
  let index = (/^(?:["']|[|>].*)/.exec(raw)?.[0].length ?? 0) - 1;
  // The value's characters come in the same order in the file. Only spaces and escapes differ.
  for (const character of value.slice(0, offset + 1).replace(/\s/g, ''))
    index = Math.max(index, raw.indexOf(character, index + 1));
  return toPlace({ source: span.source, start: span.start + Math.max(0, index) });
}

export function locateInFile(file: TextFile, offset: number): Place {
  const starts = getLineStarts(file);
  const index = findLastAtOrBefore(starts.length, (line) => starts[line] as number, offset);
  return { file: file.path, line: index + 1, column: offset - (starts[index] as number) + 1 };
}

export function toPlaceKey({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

export function createLinePlace(file: string, line = 1): Place {
  return { file, line, column: 1 };
}

/** Finds the part of a span whose source text is `needle`. */
export function findInSpan(span: Span, needle: string): Span | undefined {
  const text = getSpanText(span);
  let index = text.indexOf(needle);
  // `$var.size` must not be found inside `$var.sizeGi`.
  while (index >= 0 && /^\w\w$/.test(text.slice(index + needle.length - 1, index + needle.length + 1))) {
    index = text.indexOf(needle, index + needle.length);
  }
  return index < 0 ? undefined : { ...span, start: span.start + index, end: span.start + index + needle.length };
}

/** Creates an edit that replaces a span with `text`, if the span is a contiguous range on one line of one file. */
export function createReplacement(span: Span | undefined, text: string): Edit | undefined {
  if (!span || span.end === span.start) return undefined;
  const first = toPlace(span);
  const last = toPlace({ source: span.source, start: span.end - 1 });
  const isContiguous =
    first.file === last.file && first.line === last.line && last.column - first.column === span.end - span.start - 1;
  return isContiguous ? { line: first.line, column: first.column, endColumn: last.column + 1, text } : undefined;
}

export function getLineText(file: TextFile, line: number): string {
  const starts = getLineStarts(file);
  return file.text.slice(starts[line - 1] ?? file.text.length, starts[line]).replace(/\r?\n?$/, '');
}

export const getLineStarts = memoize((file: Pick<TextFile, 'text'>): number[] => {
  const starts = [0];
  const { text } = file;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 10 || (unit === 13 && text.charCodeAt(index + 1) !== 10)) starts.push(index + 1);
  }
  return starts;
});

/** Binary-searches sorted values for the index of the last one that is at most `target`. Returns 0 if there is none. */
export function findLastAtOrBefore(count: number, getValue: (index: number) => number, target: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (getValue(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Creates a source for text that was not read from a file. */
export function createSourceFromText(path: string, text: string): Source {
  return createSource({ path, text, encoding: 'utf-8', bom: false });
}
