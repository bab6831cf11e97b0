const LONGEST_SHOWN = 20;

/** Each circle of a graph, back to its first member, with the edge that closes it. */
export function* circlesAmong<Member, Edge>(
  members: Member[],
  edgesOf: (member: Member) => Edge[],
  targetOf: (edge: Edge) => Member | undefined,
): Iterable<{ circle: Member[]; edge: Edge }> {
  const finished = new Set<Member>();
  const visit = (member: Member) => ({ member, edges: edgesOf(member), next: 0 });
  for (const start of members) {
    // A stack of our own, since a long chain would overflow the call stack.
    const trail = [visit(start)];
    const onTrail = new Set([start]);
    for (let top = trail.at(-1); top && !finished.has(start); top = trail.at(-1)) {
      const edge: Edge | undefined = top.edges[top.next++];
      const target = edge && targetOf(edge);
      if (!edge) {
        finished.add(top.member);
        onTrail.delete(top.member);
        trail.pop();
      } else if (target && onTrail.has(target)) {
        const from = trail.findIndex(({ member }) => member === target);
        yield { circle: [...trail.slice(from, from + LONGEST_SHOWN).map(({ member }) => member), target], edge };
      } else if (target && !finished.has(target)) {
        trail.push(visit(target));
        onTrail.add(target);
      }
    }
  }
}
