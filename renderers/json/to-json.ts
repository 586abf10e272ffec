import type { Source } from "../../schema/annotate.js";
import { fieldSlot, fromChild, open, type Shape, type Slot, walkPayload } from "../../schema/walk.js";
import { hexOf } from "../../src/bytes/hex.js";
import { KeySet } from "../../src/bytes/key-set.js";
import type { Dialect, Kind } from "../../src/kinds.js";
import { BYTE_ARRAY_WEIGHT } from "../../src/limits.js";
import { readLeaf } from "../../src/scalars/leaf.js";
import type { JsonOf, Mode } from "./json-types.js";
import { type JsonObject, setOwn } from "./objects.js";
import type { Head, WrittenForm } from "./write/form.js";
import { readLeafText } from "./write/leaf-text.js";
import { type Rendering, renderer, type ToJsonOptions } from "./write/rendering.js";

type ValueRendering = Rendering<WrittenForm>;

/** While a sample of a struct lives, others share its layout. A large one would else be a hash table, many times its size. */
const samples = /* @__PURE__ */ new WeakMap<WrittenForm, object>();

const startRendering = /* @__PURE__ */ renderer((form, { declared }) => {
  if (declared?.fieldNames) samples.set(form, Object.fromEntries(declared.fieldNames.map((name) => [name, null])));
  return form;
});

/**
 * Renders a payload as a JSON value. Bytes are rendered as they are read, with no tree in between.
 *
 * A JavaScript object holds a key once and puts integer-like keys first, so in Natural a string-keyed map
 * comes out as `JSON.parse` would read its text. Only `toJsonString` keeps such a map's order and repeats.
 * The mode `"plain"` refuses a repeated key.
 *
 * @example
 * ```ts
 * toJson("5c2101072a"); // { kind: "Tuple", fields: [{ kind: "U8", value: "42" }] }
 * toJson(bytes, { mode: "plain", type, network: "mainnet" }); // { amount: "1.5", … }
 * ```
 */
export function toJson<
  M extends Mode = "programmatic",
  D extends Dialect = "scrypto",
  W extends "string" | "number" = "string",
>(source: Source, options?: ToJsonOptions<M, D, W>): JsonOf<M, D, W> {
  const context = startRendering(source, options);
  const { reader, root } = context;
  return walkPayload(reader, root.type, () => render(context, root, undefined, 1)) as JsonOf<M, D, W>;
}

function render(
  context: ValueRendering,
  slot: Slot<WrittenForm>,
  memberKind: Kind | undefined,
  depth: number,
): unknown {
  const shape = open(context.reader, slot, memberKind, depth);
  const form = shape.form.ifEmpty && context.reader.count === 0 ? shape.form.ifEmpty : shape.form;
  // Plain JSON is counted as its reader will count it.
  if (shape.header.isBytes && context.mode === "plain") context.reader.weigh(BYTE_ARRAY_WEIGHT);
  const content = renderContent(context, shape, form, depth);
  const { head, contentKey } = form;
  return head ? wrap(head, contentKey, content) : content;
}

/** Each key is spelt out because engines cache a store by name, but not one by a computed key or a spread. */
function wrap(head: Head, contentKey: WrittenForm["contentKey"], content: unknown): JsonObject {
  const { variant } = head;
  if (variant) return contentKey ? { variant, value: content } : { variant };
  const json: JsonObject = {};
  if (head.kind) json.kind = head.kind;
  if (head.type_name) json.type_name = head.type_name;
  if (head.field_name) json.field_name = head.field_name;
  if (contentKey === "value") {
    json.value = content;
  } else if (contentKey === "fields") {
    if (head.variant_id !== undefined) json.variant_id = head.variant_id;
    if (head.variant_name) json.variant_name = head.variant_name;
    json.fields = content;
  } else {
    if (head.element_kind) json.element_kind = head.element_kind;
    if (head.element_name) json.element_name = head.element_name;
    if (head.key_kind) json.key_kind = head.key_kind;
    if (head.key_type_name) json.key_type_name = head.key_type_name;
    if (head.value_kind) json.value_kind = head.value_kind;
    if (head.value_type_name) json.value_type_name = head.value_type_name;
    json[contentKey as string] = content;
  }
  return json;
}

function renderContent(context: ValueRendering, shape: Shape<WrittenForm>, form: WrittenForm, depth: number): unknown {
  const { reader } = context;
  switch (form.layout) {
    case "quoted":
      return readLeafText(reader, shape.kind, context.network, form.isPlain);
    case "bare": {
      const value = readLeaf(reader, shape.kind);
      return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
    }
    case "fields":
    case "elements":
      return renderList(context, shape, depth);
    case "named":
      return renderNamed(context, shape, depth);
    case "hex":
      return hexOf(reader.bytes, reader.take(reader.count), reader.offset);
    case "only":
      return renderList(context, shape, depth)[0];
    case "null":
      return null;
    default:
      return renderMap(context, shape, form, depth);
  }
}

function renderList(context: ValueRendering, shape: Shape<WrittenForm>, depth: number): unknown[] {
  const { count } = context.reader;
  const { memberKinds } = shape.header;
  const memberKind = memberKinds.length ? memberKinds[0] : undefined;
  const list = new Array<unknown>(context.reader.hold(count));
  let i = 0;
  try {
    for (; i < count; i++) list[i] = render(context, fieldSlot(shape, i), memberKind, depth + 1);
  } catch (error) {
    throw fromChild(error, shape.header, i);
  }
  return list;
}

function renderNamed(context: ValueRendering, { slots, header }: Shape<WrittenForm>, depth: number): JsonObject {
  context.reader.hold(slots.length);
  const json: JsonObject = {};
  let i = 0;
  try {
    // A valid field name starts with a letter, so it is never `__proto__`.
    for (; i < slots.length; i++) {
      const field = render(context, slots[i], undefined, depth + 1);
      if (field !== undefined) json[slots[i].fieldName as string] = field;
    }
  } catch (error) {
    throw fromChild(error, header, i);
  }
  return json;
}

function renderMap(
  context: ValueRendering,
  { slots, header }: Shape<WrittenForm>,
  form: WrittenForm,
  depth: number,
): unknown {
  const { reader } = context;
  const count = reader.count * 2;
  reader.hold(count);
  const keys = form.isPlain && count > 2 ? new KeySet() : undefined;
  const entries: unknown[] = [];
  const mayBeNamed = header.memberKinds[0].family === "address";
  let keyed: JsonObject | undefined = form.layout === "keyed" ? {} : undefined;
  let i = 0;
  try {
    for (; i < count; i++) {
      const start = reader.offset;
      const key = render(context, slots[0], header.memberKinds[0], depth + 1);
      keys?.add(reader.bytes, start, reader.offset, start);
      i++;
      const value = render(context, slots[1], header.memberKinds[1], depth + 1);
      if (typeof key !== "string") keyed = undefined;
      if (keyed) setOwn(keyed, key as string, value);
      if (!keyed || mayBeNamed) entries.push({ key, value });
    }
  } catch (error) {
    throw fromChild(error, header, i);
  }
  return keyed ?? entries;
}
