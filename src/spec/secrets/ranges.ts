/** A half-open range of offsets in a text. */
export type TextRange = [start: number, end: number];

/** Sorts ranges, drops the empty ones, and merges those that overlap or touch. */
export function mergeRanges(ranges: TextRange[]): TextRange[] {
  const result: TextRange[] = [];
  for (const [start, end] of ranges.filter(([from, to]) => to > from).sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else result.push([start, end]);
  }
  return result;
}

/** Replaces parts of a text. The ranges must be sorted and must not overlap. */
export function replaceRanges(text: string, ranges: TextRange[], replace: (part: string) => string): string {
  let [result, position] = ['', 0];
  for (const [start, end] of ranges) {
    result += text.slice(position, start) + replace(text.slice(start, end));
    position = end;
  }
  return result + text.slice(position);
}

export function findOccurrences(text: string, part: string, offset = 0): TextRange[] {
  const found: TextRange[] = [];
  for (let at = part ? text.indexOf(part) : -1; at >= 0; at = text.indexOf(part, at + part.length))
    found.push([offset + at, offset + at + part.length]);
  return found;
}
