// Generated values and manifests, against the toolkit in both directions.

import { expect, it } from "vitest";
import { encode, toHex, wellKnownType } from "../../../index.js";
import {
  formatManifest,
  fromManifestText,
  parseManifest,
  readTransaction,
  toManifestText,
} from "../../../ledger/index.js";
import { instructionForms } from "../../../ledger/manifest/instructions.js";
import { enumIds } from "../../../ledger/manifest/parse/enum-ids.js";
import { shortCommands } from "../../../ledger/manifest/short-commands.js";
import { Random, randomValue } from "../../support/generate.js";
import { ALICE, sampleV2 } from "../transactions/samples.js";
import { randomInstructions } from "./generate.js";
import { toolkitCompile, toolkitDecompile, toolkitValueText, withTodaysEscapes } from "./toolkit.js";

const networks = [1, 2, 14, 242];
const commandsIn = (text) => text.match(/^[A-Z_]+/gm);
const commandsOf = (version) =>
  [...instructionForms.values(), ...shortCommands]
    .filter(({ id }) => instructionForms.get(id).version <= version)
    .map(({ command }) => command);

it("a value has the toolkit's text, and that text gives the value", () => {
  const random = new Random(1);
  for (let i = 0; i < 800; i++) {
    const network = random.pick(networks);
    const payload = { dialect: "manifest" as const, value: randomValue(random, wellKnownType("Any"), "manifest") };
    const theirs = toolkitValueText(encode(payload), network);
    expect(toManifestText(payload, { network })).toBe(withTodaysEscapes(theirs));
    expect(fromManifestText(theirs, { network }).value).toEqual(payload.value);
    expect(fromManifestText(toManifestText(payload)).value).toEqual(payload.value);
  }
});

it("V1 instructions have the toolkit's text, and both compile it to the same bytes", () => {
  const random = new Random(2);
  const met = new Set();
  for (let i = 0; i < 50; i++) {
    const network = random.pick(networks);
    const bytes = encode(randomInstructions(random, 1, 30));
    const text = formatManifest(bytes, { network });
    expect(text).toBe(withTodaysEscapes(toolkitDecompile(bytes, network)));
    expect(toolkitCompile(text, network)).toBe(toHex(bytes));
    const { instructions, version } = parseManifest(text, { network });
    expect([encode(instructions), version]).toEqual([bytes, 1]);
    for (const command of commandsIn(text)) met.add(command);
  }
  expect([...met].sort()).toEqual(commandsOf(1).sort());
});

it("V2 instructions, which the toolkit lacks, come back from their text", () => {
  const random = new Random(3);
  const { children } = readTransaction(sampleV2);
  const met = new Set();
  for (let i = 0; i < 60; i++) {
    const bytes = encode(randomInstructions(random, 2, 40));
    const text = formatManifest(bytes, { children });
    const parsed = parseManifest(text);
    expect([encode(parsed.instructions), parsed.children, parsed.network]).toEqual([bytes, children, 2]);
    for (const command of commandsIn(text)) met.add(command);
  }
  expect([...met].sort()).toEqual([...commandsOf(2), "USE_CHILD"].sort());
});

it("each name of an enum's id that the toolkit knows means the same to it", () => {
  const unknown = new Set();
  for (const name of enumIds.keys()) {
    const text = `CALL_METHOD Address("${ALICE}") "m" Enum<${name}>();`;
    const theirs = toolkitCompile(text, 2);
    if (theirs) expect(toHex(encode(parseManifest(text).instructions))).toBe(theirs);
    else unknown.add(name.split("::")[0]);
  }
  expect([...unknown]).toEqual([
    "CompositeRequirement",
    "BasicRequirement",
    "ResourceConstraint",
    "LowerBound",
    "UpperBound",
    "AllowedIds",
  ]);
});
