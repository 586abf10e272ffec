// Which type a value has, where nobody has said: those that it fits, and the likeliest of them.

import { outcomeOf } from "../../codecs/outcome.js";
import { check } from "../../schema/annotate.js";
import { anyType, type Type } from "../../schema/type.js";
import { wellKnownNames } from "../../schema/well-known.js";
import type { LimitOptions } from "../../src/limits.js";
import type { InputValue } from "./find-values.js";
import type { TypeFile } from "./type-file.js";

/** One entry of the list of types. */
export interface TypeChoice {
  /** The same for the same type as long as the schemas are. */
  readonly id: string;
  readonly label: string;
  /** What `selectType` takes for it, if it comes from a schema and has a place in its list. */
  readonly selector?: string;
  readonly type: Type;
  readonly origin: "input" | "schema" | "well-known" | "none";
  readonly fits: boolean;
}

type Offer = Omit<TypeChoice, "fits">;
type Files = TypeFile | readonly TypeFile[] | undefined;

export interface ChoiceOptions extends LimitOptions {
  /** Types that there is no time for are offered as not fitting. The default keeps a page from freezing. */
  milliseconds?: number;
}

export const noType: TypeChoice = { id: "none", label: "No type", type: anyType, origin: "none", fits: false };

/** The types of the schemas, each one's root first. */
export function schemaOffers(files: Files): Offer[] {
  return [files ?? []].flat().flatMap(({ entries, root }, i) => {
    // Links store these ids, so the first schema's has no number.
    const prefix = `schema${i || ""}:`;
    const offers = entries.map(({ selector, type }): Offer => {
      const label = /^\d+$/.test(selector) ? `${type.name ?? type.kind} (type ${selector})` : selector;
      return { id: prefix + selector, label, selector, type, origin: "schema" };
    });
    if (root) {
      const at = offers.findIndex(({ type }) => type === root);
      const [listed] = at < 0 ? [] : offers.splice(at, 1);
      offers.unshift(listed ?? { id: prefix, label: root.name ?? root.kind, type: root, origin: "schema" });
    }
    return offers;
  });
}

/** Every type on offer: those of the schemas, the input's own, and the well-known ones. */
export function typeChoices(value: InputValue | undefined, files: Files, options: ChoiceOptions = {}): TypeChoice[] {
  const offers = schemaOffers(files);
  const sent = value?.type;
  if (sent) offers.push({ id: "input", label: `${sent.name ?? "Names"} (from the JSON)`, type: sent, origin: "input" });
  for (const [name, type] of wellKnownNames()) {
    if (type.name) offers.push({ id: `known:${name}`, label: name, type, origin: "well-known" });
  }
  const deadline = performance.now() + (options.milliseconds ?? 400);
  const fits = (type: Type) => value !== undefined && outcomeOf(() => check(value.bytes, type, options)).ok;
  return offers.map((offer) => ({
    ...offer,
    fits: offer.origin === "input" || (performance.now() < deadline && fits(offer.type)),
  }));
}

/** The fitting types that say something. Fitting a well-known type proves little, as every I64 fits `Instant`. */
export function likelyChoices(choices: readonly TypeChoice[]): TypeChoice[] {
  const fitting = choices.filter(({ fits, origin, type }) => fits && origin !== "well-known" && type.kind !== "Any");
  // The Gateway's names tell apart types of one layout, such as two events.
  const sentName = choices.find(({ origin }) => origin === "input")?.type.name;
  return sentName ? fitting.filter(({ type }) => type.name === sentName) : fitting;
}
