// Lists, sets and maps: a header that declares the members' kinds and their number, and then the members.

import { kindFits } from "../../schema/match.js";
import type { Type } from "../../schema/type.js";
import { expected, within } from "../../src/error.js";
import { type Kind, kindNamed, kindOfValue } from "../../src/kinds.js";
import { checkDepth, TABLE_WEIGHT } from "../../src/limits.js";
import { accept } from "../core/coder.js";
import type { Coder, Definition, Operations } from "../core/definition.js";
import type { ReadState, TypedReader, TypedWriter } from "../core/state.js";
import { isPlaceholder, placeholderKind } from "./placeholder.js";

/** Fills a set or a map as it is read. A member's `Origin` is its offset in the bytes, or its JSON. */
export interface Gatherer<Origin> {
  /** Takes each member in turn. Those of a map are its keys and values. */
  take(member: unknown, index: number, origin: Origin): void;
  finish(): object;
}

/** What a set or a map has beyond a list. */
export interface Table {
  readonly name: "Set" | "Map";
  gather(reader: TypedReader): Gatherer<number>;
  /** Gives the function that checks each key, which has just been written from `start` on. */
  watch(writer: TypedWriter, table: unknown): ((key: unknown, start: number) => void) | undefined;
}

/** Reads the header, and gives the members' kinds. Their number is left in `reader.count`. */
export function readHeader(
  reader: TypedReader,
  { type, check }: Definition,
  parts: readonly Coder[],
  kind: Kind,
  depth: number,
  start: number,
): Kind[] {
  const kinds = parts.length > 1 ? [reader.readKind(), reader.readKind()] : [reader.readKind()];
  for (let i = 0; i < parts.length; i++) {
    if (kinds[i].name === parts[i].kindName) continue;
    accept(parts[i], kinds[i], start, parts.length < 2 ? "elements of " : i ? "values of " : "keys of ");
  }
  reader.count = reader.readSize();
  checkDepth(depth, reader.count, reader.maxDepth, reader.offset);
  check?.(type, kind, reader.count, start);
  return kinds;
}

/**
 * An empty list of Any, or of Buckets, still declares its members' kind, and has no member to show it. The list
 * keeps its kinds under this key, where they are not enumerable, so that it is written back to the same bytes.
 */
const KINDS = /* @__PURE__ */ Symbol.for("sbor-ts.kinds");

/** Gives an empty collection back, with its kinds if its type does not settle them. */
export function withKinds(
  state: Pick<ReadState, "weigh">,
  empty: object,
  kinds: readonly Kind[],
  parts: readonly Coder[],
): object {
  if (parts.every((part, i) => part.kindName === kinds[i].name)) return empty;
  state.weigh(TABLE_WEIGHT);
  return Object.defineProperty(empty, KINDS, { value: kinds, configurable: true });
}

export function compileCollection(definition: Definition, parts: readonly Coder[], table?: Table): Operations {
  const { type, check } = definition;
  /** 1 for a map, whose members are pairs. */
  const isMap = parts.length - 1;
  const weight = table ? parts.length : (parts[0].definition.weight ?? 1);
  const at = (error: unknown, i: number) => (isMap ? within(error, i >> 1, i & 1 ? "value" : "key") : within(error, i));
  return {
    read(reader, kind, depth, start) {
      const kinds = readHeader(reader, definition, parts, kind, depth, start);
      const count = reader.count << isMap;
      const room = reader.hold(reader.count, weight);
      const gatherer = table?.gather(reader);
      const list = new Array(gatherer ? 0 : room);
      let i = 0;
      try {
        for (; i < count; i++) {
          const { offset } = reader;
          const member = parts[i & isMap].read(reader, kinds[i & isMap], depth + 1, offset);
          if (gatherer) gatherer.take(member, i, offset);
          else list[i] = member;
        }
      } catch (error) {
        throw at(error, i);
      }
      const collection = gatherer?.finish() ?? list;
      return count ? collection : withKinds(reader, collection, kinds, parts);
    },
    write(writer, value, depth) {
      const { dialect } = writer;
      // The tag, unlike `instanceof`, also knows a Map from another realm.
      const members =
        table && (value as Set<unknown>)?.[Symbol.toStringTag] === table.name ? [...(value as [])] : value;
      if (!Array.isArray(members)) return expected("INVALID_VALUE", `a ${table?.name ?? "list"}`, value);
      const { length } = members;
      const kind = kindNamed(dialect, type.kind);
      check?.(type, kind, length);
      const kindsAt = writer.reserve(parts.length);
      writer.writeCount(length, depth, length * weight + (table ? TABLE_WEIGHT : 0));
      const checkKey = table?.watch(writer, value);
      const kinds: Kind[] = [];
      let i = 0;
      try {
        for (; i < length << isMap; i++) {
          const side = i & isMap;
          const member = members[i >> isMap];
          if (isMap && !(Array.isArray(member) && member.length === 2)) {
            expected("INVALID_VALUE", "a pair, [key, value]", member);
          }
          const start = writer.length;
          const item = isMap ? member[side] : member;
          kinds[side] = dialect.byByte[parts[side].write(writer, item, depth + 1, kinds[side])] as Kind;
          if (!side) checkKey?.(item, start);
        }
      } catch (error) {
        throw at(error, i);
      }
      parts.forEach(({ definition: { type, usualKind = (_, { kind }) => kindNamed(dialect, kind) } }, side) => {
        const kept = length ? kinds[side] : (value as { [KINDS]?: Kind[] })[KINDS]?.[side];
        kinds[side] = kept?.dialect === dialect.name && kindFits(type, kept) ? kept : usualKind(dialect, type);
        writer.bytes[kindsAt + side] = kinds[side].byte;
      });
      // For its count alone, which is the reader's.
      if (!length) withKinds(writer, [], kinds, parts);
      return kind.byte;
    },
    split: (value) => [parts, [...((value ?? []) as unknown[])].flat(isMap)],
  };
}

/** Lets a Manifest's placeholder stand for an Array. */
export function orPlaceholder({ type }: Definition, [{ definition }]: readonly Coder[], array: Operations): Operations {
  const list = { ...type, element: definition.type } as Type;
  // Where the elements have no placeholder, none fits the type, and so none is let in.
  const placeholder = definition.listPlaceholder?.(list) as Operations;
  return {
    ...array,
    read: (reader, kind, depth, start) =>
      kind.isContainer
        ? array.read(reader, kind, depth, start)
        : { kind: kind.name, value: placeholder.read(reader, kind, depth, start) },
    write(writer, value, depth, declared) {
      const { dialect } = writer;
      if (isPlaceholder(value)) {
        const kind = placeholderKind(dialect, list, value.kind, declared);
        return placeholder.write(writer, value.value, depth, kind);
      }
      if (declared) kindOfValue(dialect, "Array", declared);
      return array.write(writer, value, depth);
    },
  };
}
