/** A part of a text, from one offset up to but without another. */
export type Stretch = [start: number, end: number];

/** In order, with those that overlap joined. */
export function joined(stretches: Stretch[]): Stretch[] {
  const result: Stretch[] = [];
  for (const [start, end] of stretches.filter(([from, to]) => to > from).sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else result.push([start, end]);
  }
  return result;
}

export function replaced(text: string, stretches: Stretch[], replace: (part: string) => string): string {
  let [result, done] = ['', 0];
  for (const [start, end] of stretches) {
    result += text.slice(done, start) + replace(text.slice(start, end));
    done = end;
  }
  return result + text.slice(done);
}

export function occurrences(text: string, part: string, offset = 0): Stretch[] {
  const found: Stretch[] = [];
  for (let at = part ? text.indexOf(part) : -1; at >= 0; at = text.indexOf(part, at + part.length))
    found.push([offset + at, offset + at + part.length]);
  return found;
}
