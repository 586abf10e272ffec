/** Gives each thing the first name that it wishes for, or where an earlier one has it, that name with a number. */
export function uniqueNames<Key>(wishes: readonly (readonly [Key, string])[]): Map<Key, string> {
  const taken = new Set<string>();
  const names = new Map<Key, string>();
  const give = (key: Key, name: string) => {
    taken.add(name);
    names.set(key, name);
  };
  // Wishes come first, so that a numbered name never displaces one that is really spelled that way.
  for (const [key, wish] of wishes) if (!names.has(key) && !taken.has(wish)) give(key, wish);
  const lastNumbers = new Map<string, number>();
  for (const [key, wish] of wishes) {
    if (names.has(key)) continue;
    let number = (lastNumbers.get(wish) ?? 1) + 1;
    while (taken.has(`${wish}_${number}`)) number++;
    lastNumbers.set(wish, number);
    give(key, `${wish}_${number}`);
  }
  return names;
}
