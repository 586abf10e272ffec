import { usualKind } from "../../renderers/json/plain.js";
import { checkRule } from "../../schema/match.js";
import type { Type } from "../../schema/type.js";
import { expected } from "../../src/error.js";
import { type DialectInfo, type Kind, kindOfValue } from "../../src/kinds.js";
import { addressAt, readAddress } from "../../src/scalars/address.js";
import { entityByByte, NODE_ID_SIZE } from "../../src/scalars/entity.js";
import { handleLayout, integerAt, writeInteger } from "../../src/scalars/integer.js";
import { checkEntity, sizedBytes } from "../../src/scalars/leaf.js";
import type { Definition } from "../core/definition.js";
import { expression, isPlaceholder, placeholderKind } from "./placeholder.js";

/** The kind that an address is written as. A Manifest has no address of an Own. */
export function kindOfAddress(dialect: DialectInfo, { kind }: Type, value?: unknown, declared?: Kind): Kind {
  if (dialect.name !== "manifest") return kindOfValue(dialect, kind, declared);
  if (kind === "Own") expected("INVALID_VALUE", 'a placeholder such as { kind: "Bucket", value: 0 }', value);
  return kindOfValue(dialect, "Address", declared);
}

/** Serves every address in turn, as each is copied to the payload at once. */
const nodeId = /* @__PURE__ */ new Uint8Array(NODE_ID_SIZE);

/** A Reference, as an address. In a Manifest it may be the placeholder of a named address. */
export const referenceKind = (type: Type): Definition => ({
  type,
  usualKind: kindOfAddress,
  compile({ type }) {
    /** The entity byte that passed the rule last. */
    let passed: number;
    const checkByte = (kind: Kind, byte: number, start?: number) => {
      if (byte !== passed) checkRule(type, kind, byte, start);
      passed = byte;
    };
    return {
      read(reader, kind, _depth, start) {
        const { bytes } = reader;
        const isAddress = kind.family === "address";
        if (kind.family === "handle" || (isAddress && reader.readChoice(2, "the form of an Address"))) {
          const value = integerAt(bytes, reader.take(4), handleLayout);
          checkRule(type, kind, -1, start);
          return { kind: kind.name, value };
        }
        const at = reader.take(NODE_ID_SIZE);
        if (isAddress && !entityByByte[bytes[at]]) checkEntity(bytes.subarray(at), at);
        checkByte(kind, bytes[at], start);
        return addressAt(bytes, at, reader.network ?? reader.defaultNetwork);
      },
      write(writer, given, _depth, declared) {
        const { dialect, resolve } = writer;
        const value = resolve ? resolve(type, given) : given;
        const isStated = isPlaceholder(value);
        const kind = isStated
          ? placeholderKind(dialect, type, value.kind, declared)
          : kindOfAddress(dialect, type, value, declared);
        const content = isStated ? value.value : readAddress(value, writer, nodeId);
        const isAddress = kind.family === "address";
        if (isAddress) writer.writeByte(+(typeof content === "number"));
        if (kind.family === "handle" || typeof content === "number") {
          writeInteger(writer, content, isAddress ? handleLayout : kind);
          checkRule(type, kind, -1);
        } else {
          writer.writeBytes(isAddress ? checkEntity(sizedBytes(content, NODE_ID_SIZE, kind)) : (content as Uint8Array));
          checkByte(kind, (content as Uint8Array)[0]);
        }
        return kind.byte;
      },
    };
  },
});

/** An Own. In a Manifest it is a placeholder, and an Expression may stand for a list of them. */
export const ownKind = (type: Type): Definition => ({ ...referenceKind(type), usualKind, listPlaceholder: expression });
