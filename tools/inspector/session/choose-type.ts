// The list of types, and which of them names a value until the user picks one.

import { outcomeOf } from "../../../codecs/outcome.js";
import { instructionsType } from "../../../ledger/manifest/instructions.js";
import { transactionType } from "../../../ledger/transactions/index.js";
import { check } from "../../../schema/annotate.js";
import { anyType, type Type } from "../../../schema/type.js";
import type { FoundValue, InputValue } from "../../input/find-values.js";
import { likelyChoices, noType, type TypeChoice, typeChoices } from "../../input/type-choices.js";
import type { TypeFile } from "../../input/type-file.js";

/** The types that bytes are known to have without a schema or any JSON, and what the list calls them. */
export const ownTypes = new Map<Type | undefined, string>([
  [transactionType, "Transaction"],
  [instructionsType, "Instructions"],
]);

export function choicesFor(value: InputValue | undefined, files: readonly TypeFile[], isSingle: boolean): TypeChoice[] {
  const choices = typeChoices(value, files);
  const isInSchema = choices.some(({ type, origin }) => origin === "schema" && type === value?.type);
  return choices.flatMap((choice) => {
    if (choice.origin !== "input") return choice.type === value?.type ? { ...choice, fits: true } : choice;
    // In a response, the names may be the JSON's, a schema's or the ledger's own.
    const label = ownTypes.get(choice.type) ?? (isSingle ? undefined : choice.type.name);
    return isInSchema ? [] : { ...choice, label: label ?? choice.label };
  });
}

/**
 * For a payload that no type fits. Of broken bytes, that is a type that holds up to the break. Otherwise it is the
 * schemas' root that holds the longest, which shows where the payload departs from it.
 */
function furthestReading(choices: readonly TypeChoice[], bytes: Uint8Array, files: readonly TypeFile[]) {
  const reachOf = (type: Type) => outcomeOf(() => check(bytes, type)).error?.offset ?? Infinity;
  const named = choices.filter(({ origin, type }) => origin === "schema" && type.kind !== "Any");
  const [root] = named
    .filter(({ type }) => files.some(({ root }) => root === type))
    .map((choice) => ({ choice, reach: reachOf(choice.type) }))
    .sort((a, b) => b.reach - a.reach);
  const end = reachOf(anyType);
  if (end === Infinity || root?.reach >= end) return root?.choice;
  return named.find(({ type }) => type.name && reachOf(type) >= end) ?? root?.choice;
}

/** `inResponse` is the value's place, if it is one of a response's. */
export function guessType(
  choices: readonly TypeChoice[],
  value: InputValue,
  inResponse: FoundValue | undefined,
  files: readonly TypeFile[],
): TypeChoice {
  const own = choices.find(({ type }) => type === value.type);
  if (own && (own.origin === "schema" || ownTypes.has(own.type))) return own;
  const [likely] = likelyChoices(choices);
  if (!inResponse) return likely ?? furthestReading(choices, value.bytes, files) ?? noType;
  // That some type fits is no reason to apply it where the response tells the type, nor to a key, an entry or an
  // output, which are often a bare address or number. Only a name that came with the value is one.
  const isAnyShape = ["key", "entry", "output"].includes(`${inResponse.role}`) && !value.type?.name;
  return (inResponse.surroundings?.reference || isAnyShape ? own : likely) ?? noType;
}
