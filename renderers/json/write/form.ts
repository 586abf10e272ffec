// The statement of the reference's three modes. It turns a value's header into a description of its JSON, which
// `toJson` and `toJsonString` follow without knowing which mode they are writing.

import type { Header } from "../../../schema/walk.js";
import { expected } from "../../../src/error.js";
import type { Mode } from "../json-types.js";

/** The options that change the form of the JSON, rather than just its content. */
export interface FormOptions {
  readonly mode: Mode;
  readonly hasNetwork?: boolean;
  readonly wideAsNumber?: boolean;
}

/** The keys before a value's content, in order. Those that are `undefined` are left out. */
export interface Head {
  kind?: string | undefined;
  type_name?: string | undefined;
  field_name?: string | undefined;
  variant_id?: string | number | undefined;
  variant_name?: string | undefined;
  element_kind?: string | undefined;
  element_name?: string | undefined;
  key_kind?: string | undefined;
  key_type_name?: string | undefined;
  value_kind?: string | undefined;
  value_type_name?: string | undefined;
  variant?: string | undefined;
}

/**
 * How the content is laid out.
 * - `quoted`, `bare`: a leaf as a JSON string, or as a number or boolean
 * - `hex`: a byte array
 * - `elements`, `fields`: a list; `named`: an object by field name
 * - `entries`: a list of `{ key, value }`; `keyed`: an object by key, or `entries` if a key is a named address
 * - `only`: a variant's one field, with nothing around it, and else nothing at all; `null`: a variant without fields
 */
export type ContentLayout =
  "quoted" | "bare" | "hex" | "elements" | "fields" | "named" | "entries" | "keyed" | "only" | "null";

export interface WrittenForm {
  /** Without a head the content stands alone; with one it follows under `contentKey`, if there is one. */
  readonly head: Head | undefined;
  readonly contentKey: "value" | "hex" | "elements" | "fields" | "entries" | undefined;
  readonly layout: ContentLayout;
  /** For a value of a plain type: a map's keys must differ, and a node id is never bare hex. */
  readonly isPlain: boolean;
  /** The form that a plain array or map takes instead when it is empty. */
  readonly ifEmpty: WrittenForm | undefined;
}

export const modes: readonly Mode[] = ["programmatic", "model", "natural", "plain"];

export function modeNamed(mode: unknown): Mode {
  const name = (mode ?? "programmatic") as Mode;
  return modes.includes(name) ? name : expected("INVALID_OPTION", `a mode: ${modes.join(", ")}`, mode);
}

function layoutOf(
  { kind, isBytes, declared, memberKinds }: Header,
  { mode, wideAsNumber }: FormOptions,
): ContentLayout {
  switch (kind.family) {
    case "array":
      return isBytes ? "hex" : "elements";
    case "map":
      return mode === "natural" && memberKinds[0].name === "String" ? "keyed" : "entries";
    case "tuple":
    case "enum":
      return mode === "natural" && declared?.fieldNames ? "named" : "fields";
    case "integer":
      return mode !== "programmatic" && (kind.size <= 4 || wideAsNumber) ? "bare" : "quoted";
    default:
      return kind.family === "bool" ? "bare" : "quoted";
  }
}

/** Natural states a kind only where the text alone would pass for a String. */
function naturalStatesKind({ kind, choice }: Header, hasNetwork?: boolean): boolean {
  if (kind.family === "address") return choice === 1 || !hasNetwork;
  if (kind.family === "decimal") return kind.dialect === "manifest";
  return kind.byte >= 0x80;
}

function headOf(header: Header, { mode, hasNetwork }: FormOptions): Head | undefined {
  const { kind, type, isBytes, isMember, memberKinds, memberTypes } = header;
  const natural = mode === "natural";
  const statesKind = natural ? naturalStatesKind(header, hasNetwork) : mode === "programmatic" || !isMember;
  if (!statesKind && !isBytes && kind.family !== "enum") return undefined;

  const element = kind.family === "array" && !natural ? 0 : -1;
  const [key, value] = kind.family === "map" ? [0, 1] : [-1, -1];
  const hidesName = type.kind === "Any" && memberKinds.length > 0;
  return {
    kind: statesKind ? (isBytes ? "Bytes" : kind.name) : undefined,
    type_name: statesKind && !hidesName ? type.name : undefined,
    field_name: natural ? undefined : header.fieldName,
    variant_id: kind.family !== "enum" ? undefined : mode === "programmatic" ? `${header.choice}` : header.choice,
    variant_name: header.variant?.name,
    element_kind: memberKinds[element]?.name,
    element_name: memberTypes[element]?.name,
    key_kind: memberKinds[key]?.name,
    key_type_name: memberTypes[key]?.name,
    value_kind: memberKinds[value]?.name,
    value_type_name: memberTypes[value]?.name,
  };
}

/** The other layouts have the name of their key. */
const contentKeys: Partial<Record<ContentLayout, WrittenForm["contentKey"]>> = {
  quoted: "value",
  bare: "value",
  named: "fields",
  keyed: "entries",
};

export function formOf(header: Header, style: FormOptions): WrittenForm {
  const layout = layoutOf(header, style);
  const contentKey = contentKeys[layout] ?? (layout as WrittenForm["contentKey"]);
  return { head: headOf(header, style), contentKey, layout, isPlain: false, ifEmpty: undefined };
}

/** The text of a value up to its content. */
export function headText({ head, contentKey }: WrittenForm): string {
  if (!head) return "";
  return contentKey ? JSON.stringify({ ...head, [contentKey]: 0 }).slice(0, -2) : JSON.stringify(head).slice(0, -1);
}
