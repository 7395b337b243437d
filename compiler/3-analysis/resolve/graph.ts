interface Visit<Vertex> {
  readonly vertex: Vertex;
  readonly order: number;
  readonly edges: Iterator<Vertex>;
  lowest: number;
}

/** Gives two vertices the same number when each can reach the other (Tarjan, without recursion). */
export function stronglyConnected<Vertex>(
  vertices: Iterable<Vertex>,
  edgesOf: (vertex: Vertex) => Iterable<Vertex>,
): Map<Vertex, number> {
  const groups = new Map<Vertex, number>();
  const orders = new Map<Vertex, number>();
  const ungrouped: Vertex[] = [];
  const trail: Visit<Vertex>[] = [];
  const enter = (vertex: Vertex): void => {
    const order = orders.size;
    orders.set(vertex, order);
    ungrouped.push(vertex);
    trail.push({vertex, order, lowest: order, edges: edgesOf(vertex)[Symbol.iterator]()});
  };

  for (const root of vertices) {
    if (!orders.has(root)) enter(root);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const edge = visit.edges.next();
      if (!edge.done) {
        const order = orders.get(edge.value);
        if (order === undefined) enter(edge.value);
        else if (!groups.has(edge.value)) visit.lowest = Math.min(visit.lowest, order);
        continue;
      }
      trail.pop();
      const parent = trail.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
      if (visit.lowest !== visit.order) continue;
      for (const member of ungrouped.splice(ungrouped.lastIndexOf(visit.vertex))) {
        groups.set(member, visit.order);
      }
    }
  }
  return groups;
}
