import type { Type } from "../type.js";
import type { Schema } from "./schema.js";

export interface TypeEntry {
  /** Gives this type when it is looked up. */
  readonly selector: string;
  readonly type: Type;
}

/** The roots, and then the other types. A type goes by its name where that is its alone, and else by its index. */
export function schemaEntries({ types, roots }: Schema): TypeEntry[] {
  const counts = new Map<string | undefined, number>();
  for (const { name } of types) counts.set(name, (counts.get(name) ?? 0) + 1);
  const own = types.flatMap((type, index) => {
    const { name } = type;
    if (name !== undefined && roots.get(name) === type) return [];
    return { selector: name !== undefined && counts.get(name) === 1 && !roots.has(name) ? name : `${index}`, type };
  });
  return [...Array.from(roots, ([selector, type]) => ({ selector, type })), ...own];
}
