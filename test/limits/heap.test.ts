import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/program.js";
import { slow } from "../support/slow.js";
import { cappedHeap } from "./capped-heap.js";
import { heavyCases } from "./heavy-cases.js";
import { keptCases } from "./kept-cases.js";

const run = slow && cappedHeap(scratchFolder());

describe.runIf(slow)("under a 512 MB heap", () => {
  it.each(Object.keys(keptCases))("%s", async (name) => {
    expect(await run(name)).toBe(heavyCases[name][0]);
  });
});
