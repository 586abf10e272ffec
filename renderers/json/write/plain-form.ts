// Plain JSON as forms. renderers/json/plain.ts has the rules that its reader shares.

import { isOption } from "../../../schema/option.js";
import { anyType, type EnumType } from "../../../schema/type.js";
import type { Header } from "../../../schema/walk.js";
import { dialectNamed } from "../../../src/kinds.js";
import { isBareOption, isOptionalKey, isPlainKey, isPlainNumber, usualKind } from "../plain.js";
import { type ContentLayout, formOf, type Head, type WrittenForm } from "./form.js";

function layoutOf({ type, kind, choice, declared, isBytes, memberTypes }: Header): ContentLayout {
  if (declared) {
    const { length } = declared.fields;
    if (declared.fieldNames) return "named";
    return kind.family === "tuple" || length > 1 ? "fields" : length ? "only" : "null";
  }
  if (kind.family === "array") return isBytes && memberTypes[0].kind === "U8" ? "hex" : "elements";
  if (kind.family === "map") return isPlainKey(memberTypes[0], kind.dialect) ? "keyed" : "entries";
  const isBare = kind.family === "integer" ? isPlainNumber(type) : choice || /bool|handle/.test(kind.family);
  return isBare ? "bare" : "quoted";
}

function headOf({ type, kind, choice, variant }: Header): Head | undefined {
  if (variant) {
    const isBare = choice ? isBareOption(type as EnumType) : isOption(type);
    return isBare ? undefined : { variant: variant.name };
  }
  return choice || /handle|expression|blob/.test(kind.family) ? { kind: kind.name } : undefined;
}

export function plainFormOf(header: Header): WrittenForm {
  const { type, kind, memberKinds, memberTypes } = header;
  // Without the names of its place, so that it is the JSON of the value alone.
  const programmatic = formOf(
    { ...header, type: anyType, fieldName: undefined, memberTypes: [] },
    { mode: "programmatic" },
  );
  if (type.kind === "Any") return programmatic;
  if (isOptionalKey(header)) return { ...programmatic, head: undefined, layout: "only" };
  const layout = layoutOf(header);
  const isUsual = memberTypes.every((member, i) => memberKinds[i] === usualKind(dialectNamed(kind.dialect), member));
  const contentKey = layout === "null" ? undefined : "value";
  return { head: headOf(header), contentKey, layout, isPlain: true, ifEmpty: isUsual ? undefined : programmatic };
}
