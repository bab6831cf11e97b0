import { posix } from 'node:path';

/** A `{{ $file:path }}` in a text, with the bounds of its line. All are offsets into the text. */
export interface Directive {
  path: string;
  lineStart: number;
  start: number;
  end: number;
  lineEnd: number;
}

export const MARK = '$file:';

/** Each line that mentions `$file:`, as its start and end. */
export function* linesWithMark(text: string): Generator<[number, number]> {
  for (let found = text.indexOf(MARK); found >= 0; ) {
    const newline = text.indexOf('\n', found);
    const end = newline < 0 ? text.length : newline;
    yield [text.lastIndexOf('\n', found) + 1, end];
    found = text.indexOf(MARK, end);
  }
}

/**
 * The directive that the platform would replace on a line: the last one, wherever it stands. The platform's own
 * pattern backtracks on long lines, so this scans backwards from each `}}` instead.
 */
export function directiveOn(text: string, lineStart: number, lineEnd: number): Directive | undefined {
  const line = text.slice(lineStart, lineEnd).split(/[\r\f]/, 1)[0] as string;
  for (let close = line.lastIndexOf('}}'); close > 0; close = line.lastIndexOf('}}', close - 1)) {
    let pathEnd = close;
    while (isBlank(line[pathEnd - 1])) pathEnd--;
    for (let index = pathEnd - 1; index >= 0 && line[index] !== '}' && !isBlank(line[index]); index--) {
      if (index + MARK.length >= pathEnd || !line.startsWith(MARK, index)) continue;
      let open = index;
      while (isBlank(line[open - 1])) open--;
      if (open < 2 || !line.startsWith('{{', open - 2)) continue;
      const path = line.slice(index + MARK.length, pathEnd);
      return { path, lineStart, start: lineStart + open - 2, end: lineStart + close + 2, lineEnd };
    }
  }
  return undefined;
}

export function directivesIn(text: string): Directive[] {
  return [...linesWithMark(text)].flatMap(([start, end]) => directiveOn(text, start, end) ?? []);
}

export function includedPath(from: string, directive: Directive): string {
  return directive.path.startsWith('/') ? directive.path : posix.join(posix.dirname(from), directive.path);
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}
