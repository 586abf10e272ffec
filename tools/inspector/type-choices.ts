import { check } from "../../schema/annotate.js";
import { anyType, type Type } from "../../schema/type.js";
import { wellKnownNames } from "../../schema/well-known.js";
import { succeeds } from "../input/attempt.js";
import type { InputValue } from "../input/find-values.js";
import type { TypeFile } from "../input/type-file.js";

/** One entry of the list of types. */
export interface TypeChoice {
  /** The same for the same type as long as the schema is. */
  readonly id: string;
  readonly label: string;
  readonly type: Type;
  readonly origin: "input" | "schema" | "well-known" | "none";
  readonly fits: boolean;
}

/** A huge schema must not freeze the page. Types that there is no time for are offered as not fitting. */
const CHECKING_MILLISECONDS = 400;

export const noType: TypeChoice = { id: "none", label: "No type", type: anyType, origin: "none", fits: false };

function candidates(value: InputValue | undefined, file: TypeFile | undefined): Omit<TypeChoice, "fits">[] {
  const inSchema = (file?.entries ?? []).map(({ selector, type }) => {
    const label = /^\d+$/.test(selector) ? `${type.name ?? type.kind} (type ${selector})` : selector;
    return { id: `schema:${selector}`, label, type, origin: "schema" as const };
  });
  const root = file?.root;
  if (root) {
    const at = inSchema.findIndex(({ type }) => type === root);
    const [listed] = at < 0 ? [] : inSchema.splice(at, 1);
    inSchema.unshift(listed ?? { id: "schema:", label: root.name ?? root.kind, type: root, origin: "schema" });
  }
  const sent = value?.type;
  const label = `${sent?.name ?? "Names"} (from the JSON)`;
  return [
    ...inSchema,
    ...(sent ? [{ id: "input", label, type: sent, origin: "input" as const }] : []),
    ...[...wellKnownNames()].flatMap(([name, type]) =>
      type.name ? { id: `known:${name}`, label: name, type, origin: "well-known" as const } : [],
    ),
  ];
}

/** Every type on offer: a schema's root first, then its other types, the input's own, and the well-known ones. */
export function typeChoices(value: InputValue | undefined, file: TypeFile | undefined): TypeChoice[] {
  const deadline = performance.now() + CHECKING_MILLISECONDS;
  const fits = (type: Type) => value !== undefined && succeeds(() => check(value.bytes, type));
  return candidates(value, file).map((choice) => ({
    ...choice,
    fits: choice.origin === "input" || (performance.now() < deadline && fits(choice.type)),
  }));
}

/**
 * The type to show until one is picked. Fitting a well-known type proves little, as every I64 fits
 * `Instant`. If nothing fits, a schema's root shows where the payload departs from it.
 */
export function likeliestChoice(choices: readonly TypeChoice[], file: TypeFile | undefined): TypeChoice {
  const fitting = choices.filter(({ fits, origin, type }) => fits && origin !== "well-known" && type.kind !== "Any");
  const root = choices.find(({ type }) => type === file?.root);
  // The Gateway's names tell apart types of one layout, such as two events.
  const sentName = choices.find(({ origin }) => origin === "input")?.type.name;
  return fitting.find(({ type }) => sentName && type.name === sentName) ?? fitting[0] ?? root ?? noType;
}
