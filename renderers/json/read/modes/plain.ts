// Plain JSON, by the rules in `../../plain.ts`.

import { kindFits } from "../../../../schema/match.js";
import { isOption } from "../../../../schema/option.js";
import type { Type } from "../../../../schema/type.js";
import { shapeOf } from "../../../../schema/walk.js";
import { expected } from "../../../../src/error.js";
import { type Kind, kindNamed, kindOfValue } from "../../../../src/kinds.js";
import { isObject } from "../../objects.js";
import { isBareOption, isOptionalKey, isPlainKey, leavesKindsOpen, usualKind } from "../../plain.js";
import type { Reading, ReadValue } from "../reading.js";
import { ABSENT, alone, asHex, byField, byVariant, keyed, listed, paired, withKeys } from "./children.js";
import { readUndeclared } from "./infer-kind.js";
import { variantCalled } from "./names.js";
import { readTagged } from "./tagged.js";

/** The kind that a placeholder or Programmatic JSON states, if the type takes it. */
function statedKind({ dialect }: Reading, type: Type, json: unknown): Kind | undefined {
  const kind =
    type.kind !== "Tuple" && isObject(json) && dialect.byName.get(json.kind === "Bytes" ? "Array" : json.kind);
  return kind && kindFits(type, kind) ? kind : undefined;
}

function plainKind(reading: Reading, type: Type, json: unknown): Kind {
  return statedKind(reading, type, json) ?? usualKind(reading.dialect, type);
}

export const readPlain: ReadValue = (reading, json, slot, memberKind, depth) => {
  const { type } = slot;
  const { dialect } = reading;
  const stated = statedKind(reading, type, json);
  if (type.kind === "Any" || (stated?.isContainer && type.kind !== "Enum" && leavesKindsOpen(dialect, type))) {
    return readTagged(reading, json, slot, memberKind, depth);
  }
  const kind = kindOfValue(dialect, (stated ?? usualKind(dialect, type)).name, memberKind);
  let content = json;
  let id = 0;
  if (kind.name !== type.kind) {
    if (stated) content = withKeys(reading, json, ["kind", "value"]).value;
    else if (kind.family !== "address")
      expected("INVALID_JSON", `a placeholder, { kind: "${kind.name}", value }`, json);
  } else if (type.kind === "Array") {
    if (type.element.kind === "U8") {
      return reading.build(asHex(json), shapeOf(slot, kind, 0, kindNamed(dialect, "U8")), depth);
    }
    return readUndeclared(reading, listed(json, "elements", readPlain), slot, kind, depth, plainKind);
  } else if (type.kind === "Map") {
    const layout = isPlainKey(type.key, dialect.name) && !Array.isArray(json) ? keyed : paired;
    return readUndeclared(reading, layout(json, readPlain, reading), slot, kind, depth, plainKind);
  } else if (type.kind === "Tuple") {
    content = byField(reading, json, type, readPlain);
  } else if (type.kind === "Enum") {
    const none = isOptionalKey(slot) ? ABSENT : null;
    if (none || (json === null ? isOption(type) : isBareOption(type))) {
      id = json === none ? 0 : 1;
      content = alone(json, id, readPlain);
    } else {
      if (!isObject(json)) expected("INVALID_JSON", "an enum, { variant, value }", json);
      const variant = variantCalled(reading, type, json.variant);
      const count = variant.fieldNames ? 2 : variant.fields.length;
      const { value } = withKeys(reading, json, count ? ["variant", "value"] : ["variant"]);
      id = variant.id;
      content =
        count < 2 ? alone(value, count, readPlain, "value") : byVariant(reading, value, variant, readPlain, "value");
    }
  }
  return reading.build(content, shapeOf(slot, kind, id), depth);
};
