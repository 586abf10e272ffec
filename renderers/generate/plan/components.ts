/** Nodes that all lead to each other, or one node that is on no cycle. */
export interface Component<Node> {
  readonly members: readonly Node[];
  readonly isCycle: boolean;
}

/** The strongly connected components, each after all that it leads to. Tarjan's algorithm, on a stack of its own. */
export function componentsOf<Node>(starts: Iterable<Node>, next: (node: Node) => readonly Node[]): Component<Node>[] {
  const components: Component<Node>[] = [];
  const unassigned: Node[] = [];
  /** A node's position in `unassigned`, or Infinity once it has its component. */
  const positions = new Map<Node, number>();
  const visit = (node: Node) => {
    const position = unassigned.push(node) - 1;
    positions.set(node, position);
    return { position, lowest: Infinity, children: next(node), done: 0 };
  };

  for (const start of starts) {
    const stack = positions.has(start) ? [] : [visit(start)];
    while (stack.length) {
      const frame = stack[stack.length - 1];
      if (frame.done < frame.children.length) {
        const child = frame.children[frame.done++];
        const position = positions.get(child);
        if (position === undefined) stack.push(visit(child));
        else frame.lowest = Math.min(frame.lowest, position);
        continue;
      }
      stack.pop();
      if (frame.lowest < frame.position) {
        const parent = stack[stack.length - 1];
        parent.lowest = Math.min(parent.lowest, frame.lowest);
        continue;
      }
      const members = unassigned.splice(frame.position).reverse();
      for (const member of members) positions.set(member, Infinity);
      components.push({ members, isCycle: frame.lowest === frame.position });
    }
  }
  return components;
}
