import { describe, fail, quote } from "../src/error.js";

/** Valid names and paths are shorter; the cut keeps a hostile one from costing quadratic time. */
const LONGEST = 120;

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]++;
    for (let j = 0; j < b.length; j++) {
      const best = Math.min(row[j] + 1, row[j + 1] + 1, diagonal + (a[i] === b[j] ? 0 : 1));
      diagonal = row[j + 1];
      row[j + 1] = best;
    }
  }
  return row[b.length];
}

/** Up to five candidates, the likeliest first. One that holds the name whole beats a mere likeness. */
function nearest(name: string, candidates: Iterable<string>): string[] {
  const wanted = name.toLowerCase().slice(0, LONGEST);
  const scored = [...new Set(candidates)].slice(0, 10_000).map((candidate) => {
    const text = candidate.toLowerCase().slice(0, LONGEST);
    const distance = Math.min(editDistance(wanted, text), editDistance(wanted, text.slice(text.lastIndexOf(".") + 1)));
    return { candidate, score: text.includes(wanted) ? distance / 1000 : distance };
  });
  scored.sort((a, b) => a.score - b.score);
  return scored.slice(0, 5).map(({ candidate }) => candidate);
}

export function notFound(subject: string, name: unknown, candidates: Iterable<string>): never {
  const near = typeof name === "string" ? nearest(name, candidates) : [];
  const hint = near.length ? `; the nearest are ${near.map(quote).join(", ")}` : "";
  return fail("UNKNOWN_TYPE", `there is no ${subject} ${describe(name)}${hint}`);
}
