import type { MapNode, Node, ScalarNode } from './nodes.js';
import { entriesOf, itemsOf, scalarText } from './nodes.js';
import type { Span } from './places.js';
import { textOf } from './places.js';

/** Where a node first differs from another, whatever the order of their keys. Absent if it does not. */
export function differingSpan(node: Node, other: Node | undefined): Span | undefined {
  if (other?.kind !== node.kind) return node;
  if (node.kind === 'scalar')
    return node.value === (other as ScalarNode).value ? undefined : differingLine(node, scalarText(other) ?? '');
  const pairs =
    node.kind === 'list'
      ? node.items.map((item, index) => [item, itemsOf(other)[index]] as const)
      : entriesOf(node).map(({ name, value }) => [value, (other as MapNode).entries.get(name)?.value] as const);
  for (const [own, twin] of pairs) {
    const span = differingSpan(own, twin);
    if (span) return span;
  }
  return pairs.length === itemsOf(other).length + entriesOf(other).length ? undefined : node;
}

export function differingLine(node: ScalarNode, other: string): Span {
  const [lines, others] = [String(node.value).split('\n'), other.split('\n')];
  const index = lines.findIndex((line, at) => line !== others[at]);
  const written = textOf(node);
  let offset = 0;
  // Each line is looked for after the one before it, which works for a block, a quoted text and a file alike.
  for (const [at, line] of lines.length > 1 ? lines.slice(0, index + 1).entries() : []) {
    const found = written.indexOf(line.trim(), offset);
    if (found < 0) break;
    if (at === index)
      return {
        ...node,
        start: node.start + (line.trim() ? found : Math.min(written.indexOf('\n', offset) + 1, written.length)),
      };
    offset = found + line.trim().length;
  }
  return node;
}
