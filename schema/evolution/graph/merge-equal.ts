/** A node of a graph, seen on its own. Equal labels must imply equal numbers of children. */
export interface Outline<Node> {
  readonly label: string;
  readonly children: readonly Node[];
}

interface State {
  /** The states that nothing has yet told apart from this one. */
  block: Set<State>;
  readonly uses: { readonly parent: State; readonly position: number }[];
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Hopcroft's algorithm: splits blocks until the members of each have their children in the same blocks. */
function refine(pending: Set<Set<State>>): void {
  for (const splitter of pending) {
    pending.delete(splitter);
    const uses = [...splitter].flatMap((state) => state.uses);
    for (const samePosition of groupBy(uses, (use) => use.position).values()) {
      for (const [block, leaving] of groupBy(samePosition, (use) => use.parent.block)) {
        if (leaving.length === block.size) continue;
        const part = new Set<State>();
        for (const { parent } of leaving) {
          block.delete(parent);
          parent.block = part.add(parent);
        }
        // Once a block has served as a splitter, its smaller half is enough. That is what makes this n log n.
        pending.add(pending.has(block) || part.size < block.size ? part : block);
      }
    }
  }
}

/**
 * Maps each node to the first of those that unfold into the same, possibly infinite, tree. `nodes` must
 * include every child.
 */
export function mergeEqual<Node>(nodes: readonly Node[], outline: (node: Node) => Outline<Node>): (node: Node) => Node {
  const outlines = nodes.map(outline);
  const blocks = new Map<string, Set<State>>();
  const states = new Map<Node, State>();
  outlines.forEach(({ label }, i) => {
    const state: State = { block: blocks.get(label) ?? new Set(), uses: [] };
    blocks.set(label, state.block.add(state));
    states.set(nodes[i], state);
  });
  const stateOf = (node: Node) => states.get(node) as State;
  outlines.forEach(({ children }, i) => {
    const parent = stateOf(nodes[i]);
    for (const [position, child] of children.entries()) stateOf(child).uses.push({ parent, position });
  });
  refine(new Set(blocks.values()));

  const firsts = new Map<Set<State>, Node>();
  for (const [node, { block }] of states) if (!firsts.has(block)) firsts.set(block, node);
  const merged = new Map(nodes.map((node) => [node, firsts.get(stateOf(node).block) as Node]));
  return (node) => merged.get(node) as Node;
}
