// Which kind a typed value is written as. In a Manifest, and under Any, the type alone does not settle it.

import { checkKind } from "../../schema/match.js";
import type { Type } from "../../schema/type.js";
import { asObject } from "../../src/encode.js";
import { expected } from "../../src/error.js";
import { type DialectInfo, type Kind, kindOfValue } from "../../src/kinds.js";
import { isRecord } from "../define/build-type.js";

export function isPlaceholder(type: Type, value: unknown): value is { kind: unknown; value: unknown } {
  return (
    (type.kind === "Reference" || type.kind === "Own" || type.kind === "Array") && isRecord(value) && "kind" in value
  );
}

/** The kind that a value is written as. Under Any, and as a placeholder, the value states its own. */
export function kindFor(dialect: DialectInfo, type: Type, value: unknown, declared?: Kind): Kind {
  if (type.kind === "Any" || isPlaceholder(type, value)) {
    const kind = kindOfValue(dialect, asObject(value, "a value with a kind").kind, declared);
    if (type.kind !== "Any" && kind.name === type.kind) expected("INVALID_VALUE", "a Manifest placeholder", kind.name);
    checkKind(type, kind);
    return kind;
  }
  const isManifest = dialect.name === "manifest";
  if (isManifest && type.kind === "Own")
    expected("INVALID_VALUE", 'a placeholder such as { kind: "Bucket", value: 0 }', value);
  return kindOfValue(dialect, isManifest && type.kind === "Reference" ? "Address" : type.kind, declared);
}
