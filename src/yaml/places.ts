import type { TextFile } from '../source/tree.js';
import { memoize } from '../util/collections.js';

/** Lines and columns start at 1. Columns count UTF-16 code units, as editors do. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** Replaces the text from `column` up to, but without, `endColumn` on one line. */
export interface Edit {
  line: number;
  column: number;
  endColumn: number;
  text: string;
}

export type Severity = 'error' | 'warning' | 'notice';

/** Something wrong at a place, before settings and suppressions make it a finding. */
export interface Problem {
  message: string;
  at: Place;
  /** Only where this case differs from its rule's default. */
  severity?: Severity;
  /** A second place that the message speaks of. It is kept apart so that messages survive moved lines. */
  related?: Place;
  fix?: Edit;
}

/** A problem met while reading, with the id of the rule that reports it. */
export interface ReadProblem extends Problem {
  rule: string;
  /** The text that is passed over from there on. */
  skipped?: string;
}

/** From `start` on, a source's text is that of `file` from `offset` on. */
export interface Piece {
  start: number;
  file: TextFile;
  offset: number;
}

/** Text after includes, and the files that it was put together from. */
export interface Source {
  text: string;
  pieces: Piece[];
}

export interface Span {
  source: Source;
  start: number;
  end: number;
}

export function sourceOf(file: TextFile): Source {
  return { text: file.text, pieces: [{ start: 0, file, offset: 0 }] };
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

export function placeOf({ source, start }: Pick<Span, 'source' | 'start'>): Place {
  const { pieces } = source;
  const piece = pieces[lastAtOrBefore(pieces.length, (index) => (pieces[index] as Piece).start, start)] as Piece;
  return placeInFile(piece.file, piece.offset + start - piece.start);
}

/** Where an offset into a scalar's value is written, through quotes, escapes and folded lines. */
export function placeInScalar(span: Span, value: string, offset: number): Place {
  const raw = textOf(span);
  let index = (/^(?:["']|[|>].*)/.exec(raw)?.[0].length ?? 0) - 1;
  // The value's characters come in the same order in the file. Only spaces and escapes differ.
  for (const character of value.slice(0, offset + 1).replace(/\s/g, ''))
    index = Math.max(index, raw.indexOf(character, index + 1));
  return placeOf({ source: span.source, start: span.start + Math.max(0, index) });
}

export function placeInFile(file: TextFile, offset: number): Place {
  const starts = lineStarts(file);
  const index = lastAtOrBefore(starts.length, (line) => starts[line] as number, offset);
  return { file: file.path, line: index + 1, column: offset - (starts[index] as number) + 1 };
}

export function placeKey({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

export function startOf(file: string, line = 1): Place {
  return { file, line, column: 1 };
}

/** The part of a span that reads `needle`, if it is written that way in the file. */
export function narrow(span: Span, needle: string): Span | undefined {
  const text = textOf(span);
  let index = text.indexOf(needle);
  // `$var.size` must not be found inside `$var.sizeGi`.
  while (index >= 0 && /^\w\w$/.test(text.slice(index + needle.length - 1, index + needle.length + 1))) {
    index = text.indexOf(needle, index + needle.length);
  }
  return index < 0 ? undefined : { ...span, start: span.start + index, end: span.start + index + needle.length };
}

/** An edit that puts `text` in a span's place, if the span is one stretch of one line. */
export function replacing(span: Span | undefined, text: string): Edit | undefined {
  if (!span || span.end === span.start) return undefined;
  const first = placeOf(span);
  const last = placeOf({ source: span.source, start: span.end - 1 });
  const unbroken =
    first.file === last.file && first.line === last.line && last.column - first.column === span.end - span.start - 1;
  return unbroken ? { line: first.line, column: first.column, endColumn: last.column + 1, text } : undefined;
}

export function lineText(file: TextFile, line: number): string {
  const starts = lineStarts(file);
  return file.text.slice(starts[line - 1] ?? file.text.length, starts[line]).replace(/\r?\n?$/, '');
}

export const lineStarts = memoize((file: Pick<TextFile, 'text'>): number[] => {
  const starts = [0];
  const { text } = file;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 10 || (unit === 13 && text.charCodeAt(index + 1) !== 10)) starts.push(index + 1);
  }
  return starts;
});

export function lastAtOrBefore(count: number, valueAt: (index: number) => number, wanted: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** For a text that was not read from a file. */
export function sourceOfText(path: string, text: string): Source {
  return sourceOf({ path, text, encoding: 'utf-8', bom: false });
}
