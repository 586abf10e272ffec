import { expect, it } from "vitest";
import { slow } from "../support/slow.js";
import { fuzz } from "./fuzz.js";
import { targets } from "./targets.js";

const CASES = 2000;

it.runIf(slow).each(Object.keys(targets))("mutated %s give a right result or a SborError", (name) => {
  const accepted = fuzz(targets[name], CASES, 2026);
  // Both outcomes must occur, or the mutations would be testing too little.
  expect(accepted).toBeGreaterThan(0);
  expect(accepted).toBeLessThan(CASES);
});
