// Pairing the items of two lists. Items are given as ids, which are equal where the items are.

/** An index in each list; -1 on the side that lacks the item. */
export type IndexPair = readonly [before: number, after: number];

/** Pairs equal ids wherever they stand, and repeats of an id in their order. New ids come last. */
export function pairByKey(before: readonly number[], after: readonly number[]): IndexPair[] {
  const firstFree = new Map<number, number>();
  const nextSame = new Array<number>(after.length);
  for (let j = after.length - 1; j >= 0; j--) {
    nextSame[j] = firstFree.get(after[j]) ?? -1;
    firstFree.set(after[j], j);
  }
  const taken = new Uint8Array(after.length);
  const pairs = before.map((id, i): IndexPair => {
    const j = firstFree.get(id) ?? -1;
    if (j >= 0) {
      firstFree.set(id, nextSame[j]);
      taken[j] = 1;
    }
    return [i, j];
  });
  for (let j = 0; j < after.length; j++) if (!taken[j]) pairs.push([-1, j]);
  return pairs;
}

/** Pairs the items from `from` up to `to` by their position, and leaves the longer side's last ones alone. */
export function pairByPosition(from: IndexPair, to: IndexPair, pairs: IndexPair[] = []): IndexPair[] {
  for (let [i, j] = from; i < to[0] || j < to[1]; i++, j++) pairs.push([i < to[0] ? i : -1, j < to[1] ? j : -1]);
  return pairs;
}

/** The longest run of pairs whose second indexes rise, found by patience sorting. */
function longestRise(pairs: readonly IndexPair[]): IndexPair[] {
  const tops: number[] = [];
  const previous = pairs.map(([, j], index) => {
    let [low, high] = [0, tops.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[tops[middle]][1] < j) low = middle + 1;
      else high = middle;
    }
    tops[low] = index;
    return low > 0 ? tops[low - 1] : -1;
  });
  const run: IndexPair[] = [];
  for (let index = tops[tops.length - 1] ?? -1; index >= 0; index = previous[index]) run.push(pairs[index]);
  return run.reverse();
}

/**
 * The pairs that differ, in two lists whose order matters. Equal items that kept their order anchor the
 * rest, so that one insertion is one difference, unless pairing by position gives no more differences.
 */
export function differingPairs(before: readonly number[], after: readonly number[]): IndexPair[] {
  let [start, beforeEnd, afterEnd] = [0, before.length, after.length];
  while (start < beforeEnd && start < afterEnd && before[start] === after[start]) start++;
  while (start < beforeEnd && start < afterEnd && before[beforeEnd - 1] === after[afterEnd - 1]) {
    beforeEnd--;
    afterEnd--;
  }
  const equal = pairByKey(before.slice(start, beforeEnd), after.slice(start, afterEnd))
    .filter(([i, j]) => i >= 0 && j >= 0)
    .map(([i, j]): IndexPair => [start + i, start + j]);

  const between = (anchors: IndexPair[]) => {
    const pairs: IndexPair[] = [];
    let from: IndexPair = [start, start];
    for (const anchor of [...anchors, [beforeEnd, afterEnd] as const]) {
      pairByPosition(from, anchor, pairs);
      from = [anchor[0] + 1, anchor[1] + 1];
    }
    return pairs.filter(([i, j]) => before[i] !== after[j]);
  };
  const [anchored, positional] = [between(longestRise(equal)), between([])];
  return anchored.length < positional.length ? anchored : positional;
}
