// Compares two types one level deep: their own differences, and which of their children correspond.

import { formatStep, plural } from "../../../src/error.js";
import type { EnumType, Fields, Type, Variant } from "../../type.js";
import { compareRules } from "./compare-rules.js";
import { type Finding, finding } from "./comparison.js";
import { spellFields, spellType } from "./spell-type.js";

/** Two types that stand in the same place, and are still to be compared. */
export interface Counterparts {
  readonly step: string;
  readonly before: Type;
  readonly after: Type;
}

export type Item = Finding | Counterparts;

const positionsOf = (names: readonly string[]) => new Map(names.map((name, i) => [name, i]));

/** The count has changed, so the break is certain. Matching by name tells the reader what was done. */
function* compareResized(at: string, before: Fields, after: Fields): Generator<Item> {
  const [oldNames, newNames] = [before, after].map(({ fields, fieldNames }) => (fields.length ? fieldNames : []));
  if (!oldNames || !newNames) {
    const counts = `has ${plural(after.fields.length, "field")} instead of ${before.fields.length}`;
    yield finding(at, "breaking", "fields-changed", `${counts}: ${spellFields(before)} became ${spellFields(after)}`);
    return;
  }
  const [oldPositions, newPositions] = [oldNames, newNames].map(positionsOf);
  if (
    `${oldNames.filter((name) => newPositions.has(name))}` !== `${newNames.filter((name) => oldPositions.has(name))}`
  ) {
    yield finding(at, "breaking", "fields-changed", "the fields are in another order");
  }
  for (const [i, name] of oldNames.entries()) {
    const step = at + formatStep(name);
    const position = newPositions.get(name);
    if (position !== undefined) yield { step, before: before.fields[i], after: after.fields[position] };
    else yield finding(step, "breaking", "field-removed", `field removed (${spellType(before.fields[i])})`);
  }
  for (const [i, name] of newNames.entries()) {
    if (oldPositions.has(name)) continue;
    yield finding(at + formatStep(name), "breaking", "field-added", `field added (${spellType(after.fields[i])})`);
  }
}

/** Where the kinds differ, old data is refused and so cannot be misread. */
const kindsFit = (before: readonly Type[], after: readonly Type[]) =>
  before.length === after.length &&
  after.every(({ kind }, i) => kind === "Any" || kind === before[i].kind || before[i].kind === "Any");

type Positions = ReadonlyMap<string, number>;

/** Bytes are read by position and by id, so a name that has moved, to here or from here, now stands for other data. */
function renaming(noun: "field" | "variant", oldPositions: Positions, newPositions: Positions) {
  return (step: string, was: string, now: string, isReadable: boolean): Finding => {
    const movedTo = newPositions.get(was);
    const message =
      movedTo === undefined
        ? `${noun} renamed to ${now}`
        : `${was} is now ${noun} ${movedTo}, so its old data would be read as ${now}`;
    const renamed = finding(step, "renamed", `${noun}-renamed`, message);
    return isReadable && (movedTo !== undefined || oldPositions.has(now)) ? { ...renamed, misread: true } : renamed;
  };
}

function* compareFields(at: string, before: Fields, after: Fields): Generator<Item> {
  if (before.fields.length !== after.fields.length) return yield* compareResized(at, before, after);
  if (!before.fieldNames !== !after.fieldNames) {
    const change = `${spellFields(before)} became ${spellFields(after)}`;
    yield finding(
      at,
      "renamed",
      "field-renamed",
      `fields ${after.fieldNames ? "gain" : "lose"} their names: ${change}`,
    );
  }
  const renamed = renaming("field", positionsOf(before.fieldNames ?? []), positionsOf(after.fieldNames ?? []));
  for (const [i, field] of before.fields.entries()) {
    const [was, now] = [before.fieldNames?.[i], after.fieldNames?.[i]];
    const step = at + formatStep(was ?? `${i}`);
    if (was && now && was !== now) yield renamed(step, was, now, kindsFit([field], [after.fields[i]]));
    yield { step, before: field, after: after.fields[i] };
  }
}

function* compareVariants(before: EnumType, after: EnumType): Generator<Item> {
  const idsOf = ({ variants }: EnumType) => new Map([...variants.values()].map(({ name, id }) => [name, id]));
  const newIds = idsOf(after);
  const renamed = renaming("variant", idsOf(before), newIds);
  const content = (variant: Variant) => (variant.fields.length ? `, holding ${spellFields(variant)}` : "");
  for (const variant of before.variants.values()) {
    const { id, name } = variant;
    const step = formatStep(name);
    const successor = after.variants.get(id);
    if (!successor) {
      const movedTo = newIds.get(name);
      const message = movedTo === undefined ? `variant ${id} removed` : `variant ${id} is now variant ${movedTo}`;
      yield finding(step, "breaking", "variant-removed", message);
      continue;
    }
    if (successor.name !== name) yield renamed(step, name, successor.name, kindsFit(variant.fields, successor.fields));
    yield* compareFields(step, variant, successor);
  }
  for (const variant of after.variants.values()) {
    if (before.variants.has(variant.id)) continue;
    yield finding(
      formatStep(variant.name),
      "extended",
      "variant-added",
      `variant ${variant.id} added${content(variant)}`,
    );
  }
}

function kindChange(before: Type, after: Type, holdsNames: (type: Type) => boolean): Finding {
  const message =
    before.name && before.name === after.name
      ? `${before.name} changed from ${before.kind} to ${after.kind}`
      : `type changed from ${spellType(before)} to ${spellType(after)}`;
  if (after.kind !== "Any") return finding("", "breaking", "kind-changed", message);
  // An array or a map does not show the name of an Any.
  const shownName = before.kind === "Array" || before.kind === "Map" ? undefined : after.name;
  return before.name === after.name && before.name === shownName && !holdsNames(before)
    ? finding("", "extended", "kind-changed", message)
    : finding("", "renamed", "kind-changed", `${message}, which changes the names in its JSON`);
}

function* compareNames({ name: was }: Type, { name: now }: Type): Generator<Finding> {
  if (was === now) return;
  const message = now
    ? was
      ? `type ${was} renamed to ${now}`
      : `type now named ${now}`
    : `type no longer named ${was}`;
  yield finding("", "renamed", "type-renamed", message);
}

/** `holdsNames` tells whether JSON shows any name within a value of a type, which it could not under Any. */
export function* compareLevel(before: Type, after: Type, holdsNames: (type: Type) => boolean): Generator<Item> {
  if (before.kind !== after.kind) return yield kindChange(before, after, holdsNames);
  yield* compareNames(before, after);
  yield* compareRules(before, after);
  if (before.kind === "Tuple" && after.kind === "Tuple") yield* compareFields("", before, after);
  if (before.kind === "Enum" && after.kind === "Enum") yield* compareVariants(before, after);
  if (before.kind === "Array" && after.kind === "Array") {
    yield { step: "[]", before: before.element, after: after.element };
  }
  if (before.kind === "Map" && after.kind === "Map") {
    yield { step: "[].key", before: before.key, after: after.key };
    yield { step: "[].value", before: before.value, after: after.value };
  }
}
