import { INNER, type LockedType, pathTo } from "./locked-type.js";

/** Such as `Array of U32`. Only as many levels are spelt as make a message clear. */
function spell({ label, parts }: LockedType, levels = 3): string {
  const inner = parts.get(INNER);
  return inner && levels > 1 ? `${label} of ${spell(inner, levels - 1)}` : label;
}

/** Each difference between a locked type and today's, as a path and a phrase. A nested type may have gained versions. */
export function changesOf(locked: LockedType, current: LockedType): [path: string, change: string][] {
  const changes: [string, string][] = [];
  const compared = new Map<LockedType, Set<LockedType>>();

  function compare(was: LockedType, now: LockedType, path: string): unknown {
    if (was.parts.size && compared.get(was)?.has(now)) return;
    compared.set(was, (compared.get(was) ?? new Set<LockedType>()).add(now));
    const isVersioned = now.label.startsWith("Versioned");
    if (was.label !== now.label) {
      // A part that has been given versions still reads its old data, as the untagged version.
      const untagged = isVersioned && now.parts.get(now.parts.get("untagged")?.label as string);
      return untagged
        ? compare(was, untagged, path)
        : changes.push([path, `was ${spell(was)}, and is now ${spell(now)}`]);
    }
    const [oldKeys, newKeys] = [was, now].map(({ parts }) => [...parts.keys()]);
    const added = new Set(isVersioned ? [] : newKeys.filter((key) => !was.parts.has(key)));
    for (const [i, [key, part]] of [...was.parts].entries()) {
      const at = pathTo(path, key);
      const isRenamed = !now.parts.has(key) && added.delete(newKeys[i]);
      if (isRenamed) changes.push([at, `was renamed to ${newKeys[i]}`]);
      const successor = now.parts.get(isRenamed ? newKeys[i] : key);
      if (successor) compare(part, successor, at);
      else changes.push([at, "was removed"]);
    }
    for (const key of added)
      changes.push([pathTo(path, key), `was added, as ${spell(now.parts.get(key) as LockedType)}`]);
    const oldOrder = oldKeys.filter((key) => now.parts.has(key)).join(", ");
    const newOrder = newKeys.filter((key) => was.parts.has(key)).join(", ");
    // Variants are stored by their ids, and fields by their order.
    if (oldOrder !== newOrder && !now.label.startsWith("Enum")) {
      changes.push([path, `had its fields in the order ${oldOrder}, and now has ${newOrder}`]);
    }
  }

  compare(locked, current, "");
  return changes;
}
