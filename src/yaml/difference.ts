import { getEntries, getItems, getScalarText, type MapNode, type Node, type ScalarNode } from './nodes.js';
import { getSpanText, type Span } from './places.js';

/** Finds where a node first differs from another, ignoring key order. Returns undefined if they are equal. */
export function findDifferingSpan(node: Node, other: Node | undefined): Span | undefined {
  if (other?.kind !== node.kind) return node;
  if (node.kind === 'scalar')
    return node.value === (other as ScalarNode).value ? undefined : findDifferingLine(node, getScalarText(other) ?? '');
  const pairs =
    node.kind === 'list'
      ? node.items.map((item, index) => [item, getItems(other)[index]] as const)
      : getEntries(node).map(({ name, value }) => [value, (other as MapNode).entries.get(name)?.value] as const);
  for (const [child, otherChild] of pairs) {
    const span = findDifferingSpan(child, otherChild);
    if (span) return span;
  }
  return pairs.length === getItems(other).length + getEntries(other).length ? undefined : node;
}

export function findDifferingLine(node: ScalarNode, other: string): Span {
  const [lines, others] = [String(node.value).split('\n'), other.split('\n')];
  const index = lines.findIndex((line, lineIndex) => line !== others[lineIndex]);
  const written = getSpanText(node);
  let offset = 0;
  // Each line is searched for after the previous one, which works for block scalars, quoted scalars and whole files.
  for (const [lineIndex, line] of lines.length > 1 ? lines.slice(0, index + 1).entries() : []) {
    const found = written.indexOf(line.trim(), offset);
    if (found < 0) break;
    if (lineIndex === index)
      return {
        ...node,
        start: node.start + (line.trim() ? found : Math.min(written.indexOf('\n', offset) + 1, written.length)),
      };
    offset = found + line.trim().length;
  }
  return node;
}
