import { Random } from "../support/random.js";

const MUTANTS_PER_INPUT = 20;

/** Tries `cases` mutants, and gives how many were accepted. The same seed gives the same mutants. */
export function fuzz(target, cases, seed) {
  const random = new Random(seed);
  let accepted = 0;
  let tryMutant;
  for (let i = 0; i < cases; i++) {
    if (i % MUTANTS_PER_INPUT === 0) tryMutant = target(random);
    if (tryMutant()) accepted++;
  }
  return accepted;
}
