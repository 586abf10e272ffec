// What a lock records of a type: a graph of labels. Users commit the labels, so they can never change.
// docs/testing.md specifies them.

import { type Definition, settled } from "../../../codecs/core/definition.js";
import { ruleLabel } from "../../../schema/evolution/graph/outline.js";
import { isOption } from "../../../schema/option.js";
import type { Fields, Type, Variant } from "../../../schema/type.js";
import type { Envelope } from "../../envelope.js";
import type { History, VersioningOfHistory } from "../../steps.js";

export interface LockedType {
  readonly label: string;
  /** By field, variant or version. An Array, a Set or an Option has one part, under the key `INNER`. */
  readonly parts: Map<string, LockedType>;
}

export const INNER = "[]";

export const lockedType = (label: string, parts: [string, LockedType][] = []): LockedType => ({
  label,
  parts: new Map(parts),
});

export const pathTo = (path: string, key: string) => (key === INNER ? path + key : `${path}.${key}`);

/** A constraint decides what can be read, just as a rule does. No label has a space, as that parts one from the next. */
function constraintLabel({ constraints = [] }: Definition): string {
  const keys = ["min", "max", "minLength", "maxLength", "pattern"] as const;
  const terms = keys.flatMap((key) => constraints.flatMap((each) => (key in each ? `${key}=${each[key]}` : [])));
  return terms.length ? `{${terms.join(",").replaceAll(" ", "\\x20")}}` : "";
}

/** The content of each version, by its number. */
export function lockedVersions(history: History, envelope?: Envelope<unknown, never>): Map<number, LockedType> {
  const known = new Map<unknown, LockedType>([[history, lockedType("Self")]]);
  const formOf = (part: number | Type) => {
    const form = envelope?.formOf?.(part);
    return form ? `/${form}` : "";
  };

  function typeOf(given: Definition): LockedType {
    const definition = settled(given);
    // A versioned codec and its `upgrading` are one type.
    const identity = (definition.versioning as VersioningOfHistory | undefined)?.history ?? definition;
    let found = known.get(identity);
    if (!found) {
      const [label, listParts] = levelOf(definition);
      found = lockedType(label + constraintLabel(definition) + formOf(definition.type));
      known.set(identity, found);
      for (const [key, part] of listParts()) found.parts.set(key, part);
    }
    return found;
  }

  /** The parts are listed later, because they may lead back here. */
  function levelOf({ type, parts = [], style, versioning }: Definition): [string, () => [string, LockedType][]] {
    const rest = [...parts];
    const next = (key: string): [string, LockedType] => [key, typeOf(rest.shift() as Definition)];
    const fieldsOf = ({ fields, fieldNames }: Fields) => fields.map((_, i) => next(fieldNames?.[i] ?? `${i}`));
    if (type.kind === "Tuple") return [type.fieldNames ? "Struct" : "Tuple", () => fieldsOf(type)];
    if (type.kind !== "Enum") {
      const keys = type.kind === "Map" ? ["key", "value"] : parts.map(() => INNER);
      return [(style === "set" ? "Set" : type.kind) + ruleLabel(type), () => keys.map(next)];
    }
    const variants = [...type.variants.values()];
    if (versioning) {
      const untagged: [string, LockedType][] = versioning.untagged
        ? [["untagged", lockedType(`V${versioning.untagged}`)]]
        : [];
      return ["Versioned", () => [...untagged, ...variants.map(({ name }) => next(name))]];
    }
    if (isOption({ ...type, name: "Option" })) return ["Option", () => [next(INNER)]];
    // The keys of its parts show whether a variant's fields have names, unless it has none.
    const labelOf = ({ id, fieldNames }: Variant) => `Variant ${id}${fieldNames?.length === 0 ? "{}" : ""}`;
    return ["Enum", () => variants.map((each) => [each.name, lockedType(labelOf(each), fieldsOf(each))])];
  }

  return new Map(
    Array.from(history.contents, ([version, content]) => {
      const type = typeOf(content);
      return [version, formOf(version) ? { ...type, label: type.label + formOf(version) } : type];
    }),
  );
}
