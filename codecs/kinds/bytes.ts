import { writeByteArray } from "../../src/encode.js";
import { expected, within } from "../../src/error.js";
import { type Kind, kindNamed } from "../../src/kinds.js";
import type { AnyCodec, Mini } from "../codec.js";
import { codecOf, type Definition, definitionOf, settled } from "../core/definition.js";
import type { BytesCodec } from "../well-known-codecs.js";
import { arrayOf } from "./array.js";
import { orPlaceholder, readHeader } from "./collection.js";

/** An Array of U8, as a `Uint8Array`. */
export const compileBytes: Definition["compile"] = (definition, parts) => {
  const { type, check } = parts[0].definition;
  /** The rule of the element's type holds for each byte. `offset` is that of the first. */
  const checkEach = (kind: Kind, bytes: Uint8Array, offset?: number) => {
    let i = 0;
    try {
      for (; check && i < bytes.length; i++) check(type, kind, bytes[i], offset && offset + i);
    } catch (error) {
      throw within(error, i);
    }
    return bytes;
  };
  return orPlaceholder(definition, parts, {
    read(reader, kind, depth, start) {
      const [byteKind] = readHeader(reader, definition, parts, kind, depth, start);
      const { offset } = reader;
      return checkEach(byteKind, reader.readBytes(reader.count), offset);
    },
    write(writer, bytes, depth) {
      const kind = kindNamed(writer.dialect, "Array");
      writeByteArray(writer, bytes, depth);
      definition.check?.(definition.type, kind, (bytes as Uint8Array).length);
      checkEach(kindNamed(writer.dialect, "U8"), bytes as Uint8Array);
      return kind.byte;
    },
  });
};

/** A `Uint8Array` whose bytes are of a U8 with a name or bounds. */
export function bytesOf(element: AnyCodec<number>): Mini<BytesCodec> {
  const { kind } = settled(definitionOf(element)).type;
  if (kind !== "U8") expected("INVALID_DEFINITION", "a codec of U8", kind);
  return codecOf(arrayOf(element, compileBytes, "bytes"));
}
