/** A longer cycle is truncated, since it ends up in a message. */
const MAX_CYCLE_LENGTH = 20;

/** Finds cycles by depth-first search. Each ends with its first vertex again, and comes with the edge that closes it. */
export function* findCycles<Vertex, Edge>(
  vertices: Vertex[],
  getEdges: (vertex: Vertex) => Edge[],
  getTarget: (edge: Edge) => Vertex | undefined,
): Iterable<{ cycle: Vertex[]; edge: Edge }> {
  const finished = new Set<Vertex>();
  const createFrame = (vertex: Vertex) => ({ vertex, edges: getEdges(vertex), next: 0 });
  for (const start of vertices) {
    // The stack is explicit, since a long chain would overflow the call stack.
    const stack = [createFrame(start)];
    const onStack = new Set([start]);
    for (let top = stack.at(-1); top && !finished.has(start); top = stack.at(-1)) {
      const edge: Edge | undefined = top.edges[top.next++];
      const target = edge && getTarget(edge);
      if (!edge) {
        finished.add(top.vertex);
        onStack.delete(top.vertex);
        stack.pop();
      } else if (target && onStack.has(target)) {
        const from = stack.findIndex(({ vertex }) => vertex === target);
        yield { cycle: [...stack.slice(from, from + MAX_CYCLE_LENGTH).map(({ vertex }) => vertex), target], edge };
      } else if (target && !finished.has(target)) {
        stack.push(createFrame(target));
        onStack.add(target);
      }
    }
  }
}
