import type { InspectedNode } from "./inspect.js";

/** The index of the child whose bytes hold `offset`, or -1 if the byte is the node's own or outside it. */
export function childIndexAt({ children }: InspectedNode, offset: number): number {
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (children[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low < children.length && children[low].start <= offset ? low : -1;
}

/** The innermost node whose bytes hold `offset`. */
export function nodeAt(root: InspectedNode | undefined, offset: number): InspectedNode | undefined {
  if (!root || offset < root.start || offset >= root.end) return undefined;
  return nodeAt(root.children[childIndexAt(root, offset)], offset) ?? root;
}
