import { describe, fail, quote } from "../src/error.js";

/** Each run of two characters, case aside. Valid names and paths are shorter than the cut. */
function pairsOf(text: string): string[] {
  return [...text.slice(0, 250).toLowerCase()].map((character, i, all) => character + all[i + 1]);
}

/** Lists the five candidates that share the most pairs with the name; of equals, the shortest come first. */
export function notFound(subject: string, name: unknown, candidates: Iterable<string>): never {
  const wanted = pairsOf(describe(name).slice(1, -1));
  const scored = [...new Set(candidates)].map((candidate) => {
    const pairs = new Set(pairsOf(candidate));
    return [wanted.filter((pair) => pairs.has(pair)).length + 1 / (candidate.length + 2), candidate] as const;
  });
  const nearest = scored
    .sort((a, b) => b[0] - a[0])
    .slice(0, 5)
    .map(([, candidate]) => quote(candidate));
  const hint = nearest.length ? `; the nearest are ${nearest.join(", ")}` : "";
  return fail("UNKNOWN_TYPE", `there is no ${subject} ${describe(name)}${hint}`);
}
