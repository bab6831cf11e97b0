// Includes whose content exists only at build time: CI fills in the path, or writes a file that git ignores.

import type { TextFile, Tree } from '../../source/tree.js';
import type { Place, Span } from '../../yaml/places.js';
import { lineText, placeInFile } from '../../yaml/places.js';
import { type Directive, MARK } from './directives.js';

export interface PendingInclude {
  at: Place;
  /** As written, from the root of the tree. */
  path: string;
  /** The files that a placeholder in the path may come to name. */
  candidates: string[];
  /** It may hold keys or services that the spec then only seems to lack. */
  hidesStructure: boolean;
  /** It stands among other keys or items, so nothing marks what it holds. */
  leavesNoTrace: boolean;
  /** Where its content will start in the text after includes. */
  offset: number;
  /** The column that none of its lines will be left of. */
  indent: number;
}

const WITH_PLACEHOLDER = /\{\{[ \t]{0,20}\$file:([^\s{}]{0,300}(?:\{\w{1,100}\}[^\s{}]{0,300}){1,8})[ \t]{0,20}\}\}/;
const FREE_CONTENT = /^[ -]*(chartValues|values|environment|environmentVariables|commandTemplate|manifest):/i;
const MOST_LINES_SEARCHED = 500;

export function placeholderDirectiveOn(text: string, lineStart: number, lineEnd: number): Directive | undefined {
  const match = WITH_PLACEHOLDER.exec(text.slice(lineStart, Math.min(lineEnd, lineStart + 5000)));
  if (!match?.[1]?.includes('${')) return undefined;
  const start = lineStart + match.index;
  return { path: match[1], lineStart, start, end: start + match[0].length, lineEnd };
}

export function candidatesFor(path: string, tree: Tree): string[] {
  const [first = '', ...rest] = path.split(/\$\{\w+\}/);
  return rest.length === 0
    ? []
    : tree.list().filter((file) => file.startsWith(first) && file.endsWith(rest.at(-1) as string));
}

/**
 * What stays in the include's place. Where it is a whole value, that is its own `$file:path`, which reads as a
 * placeholder. Among other lines it is nothing, since text there would not parse.
 */
export function standInFor(
  file: TextFile,
  { path, lineStart, start }: Directive,
): { span?: [number, number]; hidesStructure: boolean } {
  const from = file.text.indexOf(MARK, start);
  const whole = { span: [from, from + MARK.length + path.length] as [number, number], hidesStructure: false };
  const prefix = file.text.slice(lineStart, start);
  if (prefix.trim() !== '' && !prefix.includes('x-embed-$')) return whole;
  const { line } = placeInFile(file, start);
  const indentOf = (text: string): number => text.search(/\S/);
  const contentFrom = (step: number): string[] =>
    Array.from({ length: MOST_LINES_SEARCHED }, (_, index) => line + step * (index + 1))
      .filter((number) => number >= 1)
      .map((number) => lineText(file, number))
      .filter((text) => /^\s*[^\s#]/.test(text) && !WITH_PLACEHOLDER.test(text.slice(0, 5000)));
  const [above, [below = '']] = [contentFrom(-1), contentFrom(1)];
  let depth = indentOf(lineText(file, line));
  if (prefix.trim() === '' && indentOf(above[0] ?? '') < depth && indentOf(below) < depth && depth > 0) return whole;
  const holders = above.filter((text) => {
    const isOuter = indentOf(text) < depth;
    if (isOuter) depth = indentOf(text);
    return isOuter;
  });
  return { hidesStructure: !holders.some((text) => FREE_CONTENT.test(text)) };
}

/**
 * Whether the content of an include may change how a span reads. It may if it goes inside the span, or goes above it
 * and no line between them closes the map, list or block of text that the content may have opened.
 */
export function mayChange(pending: PendingInclude[], { source, start, end }: Span): boolean {
  let [searched, outermost] = [start, Infinity];
  for (const { offset, indent } of pending.filter((one) => one.offset <= end).reverse()) {
    // A list may be as far out as its key, so a dash counts as one column in.
    for (const [, blanks = '', dash] of source.text.slice(offset, searched).matchAll(/\n( *)(?:(-(?!\S))|[^\s#])/g))
      outermost = Math.min(outermost, blanks.length + (dash ? 1 : 0));
    if (outermost > indent) return true;
    searched = offset;
  }
  return false;
}
