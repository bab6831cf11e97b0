import { posix } from 'node:path';

/** A `{{ $file:path }}` include directive. The numbers are offsets into the file's text. */
export interface IncludeDirective {
  path: string;
  lineStart: number;
  start: number;
  end: number;
}

export const INCLUDE_MARKER = '$file:';

/** Yields the start and end offset of each line that contains `$file:`. */
export function* findMarkedLines(text: string): Generator<[number, number]> {
  for (let found = text.indexOf(INCLUDE_MARKER); found >= 0; ) {
    const newline = text.indexOf('\n', found);
    const end = newline < 0 ? text.length : newline;
    yield [text.lastIndexOf('\n', found) + 1, end];
    found = text.indexOf(INCLUDE_MARKER, end);
  }
}

/**
 * Finds the directive that the platform would replace on a line, which is the last one. The platform's own regex
 * backtracks on long lines, so this scans backwards from each `}}` instead.
 */
export function findDirective(text: string, lineStart: number, lineEnd: number): IncludeDirective | undefined {
  const line = text.slice(lineStart, lineEnd).split(/[\r\f]/, 1)[0] as string;
  for (let close = line.lastIndexOf('}}'); close > 0; close = line.lastIndexOf('}}', close - 1)) {
    let pathEnd = close;
    while (isBlank(line[pathEnd - 1])) pathEnd--;
    for (let index = pathEnd - 1; index >= 0 && line[index] !== '}' && !isBlank(line[index]); index--) {
      if (index + INCLUDE_MARKER.length >= pathEnd || !line.startsWith(INCLUDE_MARKER, index)) continue;
      let open = index;
      while (isBlank(line[open - 1])) open--;
      if (open < 2 || !line.startsWith('{{', open - 2)) continue;
      const path = line.slice(index + INCLUDE_MARKER.length, pathEnd);
      return { path, lineStart, start: lineStart + open - 2, end: lineStart + close + 2 };
    }
  }
  return undefined;
}

export function findAllDirectives(text: string): IncludeDirective[] {
  return [...findMarkedLines(text)].flatMap(([start, end]) => findDirective(text, start, end) ?? []);
}

export function resolveIncludePath(from: string, directive: IncludeDirective): string {
  return directive.path.startsWith('/') ? directive.path : posix.join(posix.dirname(from), directive.path);
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}
