/**
 * Whether a text matches a pattern in which `wildcard` matches any string. With `mayOverlap`, the part after the last
 * wildcard may reuse characters that earlier parts matched.
 */
export function matchesWildcards(pattern: string, text: string, wildcard: string, mayOverlap = false): boolean {
  const [first = '', ...middle] = pattern.split(wildcard);
  const last = middle.pop();
  if (last === undefined) return pattern === text;
  let offset = first.length;
  for (const part of middle) {
    const found = text.indexOf(part, offset);
    if (found < 0) return false;
    offset = found + part.length;
  }
  return text.startsWith(first) && text.slice(mayOverlap ? 0 : offset).endsWith(last);
}
