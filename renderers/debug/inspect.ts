import { bytesOf, networkOf, type Source, typeOf } from "../../schema/annotate.js";
import type { Type } from "../../schema/type.js";
import { fieldSlot, fromChild, type Header, open, Plan, type Slot, stepsTo, walkPayload } from "../../schema/walk.js";
import { hexOf } from "../../src/bytes/hex.js";
import { Reader } from "../../src/bytes/reader.js";
import { formatStep, SborError } from "../../src/error.js";
import type { Dialect, Kind, KindName } from "../../src/kinds.js";
import { type LimitOptions, type Limits, optionsOf, type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import type { Network } from "../../src/scalars/network.js";
import { readLeafText } from "../json/write/leaf-text.js";

/** How to read a payload for display. */
export interface InspectOptions extends LimitOptions {
  /** Gives the names, and is checked. */
  type?: Type | undefined;
  /** Turns node ids into addresses. */
  network?: Network | undefined;
}

/** One value of an inspected payload, as plain data. A property that does not apply is absent. */
export interface InspectedNode {
  /** As in Programmatic JSON: an Array of U8 is `Bytes`, and has no children. */
  kind: KindName | "Bytes";
  /** As in errors, such as `OrderBook.orders[3].price`. */
  path: string;
  /** The offset of the value's first byte. A payload's root starts at 1, after the prefix. */
  start: number;
  /** The offset after the header, which is the value's kinds, variant id and size. */
  contentStart: number;
  /** The offset after the value's last byte. */
  end: number;
  /** The name of the value's type. */
  typeName?: string;
  /** The name of the field that holds the value. */
  fieldName?: string;
  /** An enum's variant id. */
  variantId?: number;
  /** The name of an enum's variant. */
  variantName?: string;
  /** The kind that an array declares for its elements. */
  elementKind?: KindName;
  /** The kind that a map declares for its keys. */
  keyKind?: KindName;
  /** The kind that a map declares for its values. */
  valueKind?: KindName;
  /** How many fields, elements, entries or bytes a container declares. */
  size?: number;
  /** A leaf's value as Programmatic JSON writes it, or the hex of `Bytes`. */
  value?: string | boolean;
  /** Fields or elements; for a map, keys and values in turn. */
  children: readonly InspectedNode[];
  /** Set on each container around a fault. Its `children` and `end` cover only what was read. */
  incomplete?: true;
}

/** All that could be read of a payload. */
export interface Inspection {
  /** A copy of the bytes that the offsets refer to. Empty if the source gave none, as bad hex does. */
  bytes: Uint8Array;
  /** Absent if the prefix is at fault. */
  dialect?: Dialect;
  /** Absent if the fault is in the root value itself. */
  root?: InspectedNode;
  /** The error that rendering the payload would throw. */
  error?: SborError;
}

/** A node takes twice the memory of a plain value, so fewer are held by default. */
export const MAX_NODES = 1_200_000;

export function nodeLimits(limits: Limits | undefined, maxNodes: number): ResolvedLimits {
  return { ...resolveLimits(limits), maxValues: limits?.maxValues ?? maxNodes };
}

/** What all nodes of one shape share. */
interface NodeTemplate {
  /** Has each property that the nodes will have, because copying an object is faster than growing one. */
  readonly blank: InspectedNode;
  readonly fieldSteps: readonly string[] | undefined;
}

function stepText(header: Header, index: number): string {
  // Large payloads are mostly members of lists and maps, whose steps are worth writing directly.
  if (header.kind.family === "array") return `[${index}]`;
  if (header.kind.family === "map") return `[${index >> 1}${index & 1 ? "].value" : "].key"}`;
  let text = "";
  for (const step of stepsTo(header, index)) text += formatStep(step);
  return text;
}

function prepare(header: Header): NodeTemplate {
  const { type, fieldName, kind, choice, variant, declared, memberKinds, isBytes } = header;
  const [first, second] = memberKinds.map((member) => member.name);
  const properties = {
    kind: isBytes ? "Bytes" : kind.name,
    path: "",
    start: 0,
    contentStart: 0,
    end: 0,
    children: noChildren,
    typeName: type.name,
    fieldName,
    variantId: kind.family === "enum" ? choice : undefined,
    variantName: variant?.name,
    ...(second ? { keyKind: first, valueKind: second } : { elementKind: first }),
    size: kind.isContainer ? 0 : undefined,
    value: isBytes || !kind.isContainer ? "" : undefined,
  };
  const present = Object.entries(properties).filter(([, property]) => property !== undefined);
  return {
    blank: Object.fromEntries(present) as unknown as InspectedNode,
    fieldSteps: declared?.fields.map((_, i) => stepText(header, i)),
  };
}

const plan = /* @__PURE__ */ new Plan(prepare);
const noChildren: readonly InspectedNode[] = /* @__PURE__ */ Object.freeze([]);

interface Walk {
  readonly reader: Reader;
  readonly network: number | undefined;
  /** While a fault unwinds: the outermost container yet that it has cut short. */
  cutShort?: InspectedNode;
}

/** Steps over a string's size, and back again. */
function afterSize(reader: Reader): number {
  const { offset } = reader;
  reader.readSize();
  const after = reader.offset;
  reader.offset = offset;
  return after;
}

function readNode(
  walk: Walk,
  slot: Slot<NodeTemplate>,
  memberKind: Kind | undefined,
  path: string,
  depth: number,
): InspectedNode {
  const { reader } = walk;
  const start = reader.offset;
  const shape = open(reader, slot, memberKind, depth);
  const { header, form } = shape;
  const { kind, isBytes, memberKinds } = header;
  const contentStart = kind.family === "string" ? afterSize(reader) : reader.offset;
  const node = { ...form.blank };
  node.path = path;
  node.start = start;
  node.contentStart = contentStart;
  if (kind.isContainer) node.size = reader.count;

  if (!kind.isContainer) {
    const text = readLeafText(reader, kind, walk.network);
    node.value = kind.family === "bool" ? text === "true" : text;
  } else if (isBytes) {
    node.value = hexOf(reader.bytes, reader.take(reader.count), reader.offset);
  } else if (reader.count > 0) {
    const perItem = memberKinds.length;
    const count = reader.count * (perItem || 1);
    const children = new Array<InspectedNode>(reader.hold(count));
    node.children = children;
    let i = 0;
    try {
      for (; i < count; i++) {
        const childSlot = perItem ? shape.slots[i % perItem] : fieldSlot(shape, i);
        const childPath = path + (form.fieldSteps?.[i] ?? stepText(header, i));
        children[i] = readNode(walk, childSlot, perItem ? memberKinds[i % perItem] : undefined, childPath, depth + 1);
      }
    } catch (error) {
      children.length = i;
      if (walk.cutShort) children.push(walk.cutShort);
      node.end = children[children.length - 1]?.end ?? contentStart;
      node.incomplete = true;
      walk.cutShort = node;
      throw fromChild(error, header, i);
    }
  }
  node.end = reader.offset;
  return node;
}

/**
 * Reads a payload into a tree in which every value has its byte span, path and names. Bad bytes and
 * type mismatches do not throw: the result then has all that was read, and the error. Only a bad option
 * throws. The default of `limits.maxValues` is 1,200,000 here.
 *
 * @example
 * ```ts
 * const { root, error } = inspect("5c2102070509ff");
 * root?.children[0]; // { kind: "U8", path: "$.0", start: 3, end: 5, value: "5", … }
 * error?.offset; // 6
 * ```
 */
export function inspect(source: Source, options?: InspectOptions): Inspection {
  const given = optionsOf(options);
  const limits = nodeLimits(given.limits, MAX_NODES);
  const network = networkOf(source, given.network);
  const type = typeOf(source, given.type);
  const inspection: Inspection = { bytes: new Uint8Array() };
  let walk: Walk | undefined;
  try {
    inspection.bytes = new Uint8Array(bytesOf(source, options));
    const reader = new Reader(inspection.bytes, limits);
    inspection.dialect = reader.dialect.name;
    const started: Walk = { reader, network };
    walk = started;
    walkPayload(reader, type, () => {
      inspection.root = readNode(started, plan.slot(type), undefined, type.name ?? "$", 1);
    });
  } catch (error) {
    if (!(error instanceof SborError)) throw error;
    if (walk?.cutShort) inspection.root = walk.cutShort;
    inspection.error = error;
  }
  return inspection;
}

/** For renderers that show a whole payload or nothing. */
export function inspectWhole(source: Source, options: InspectOptions | undefined): Required<Omit<Inspection, "error">> {
  const { error, ...whole } = inspect(source, options);
  if (error) throw error;
  return whole as Required<typeof whole>;
}
