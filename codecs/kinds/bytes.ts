import { writeByteArray } from "../../src/encode.js";
import { expected } from "../../src/error.js";
import { kindNamed } from "../../src/kinds.js";
import type { AnyCodec, Mini } from "../codec.js";
import { codecOf, type Definition, definitionOf, settled } from "../core/definition.js";
import type { BytesCodec } from "../well-known-codecs.js";
import { arrayOf } from "./array.js";
import { orPlaceholder, readHeader } from "./collection.js";

/** An Array of U8, as a `Uint8Array`. */
export const compileBytes: Definition["compile"] = (definition, parts) => {
  const { type, checkBytes } = parts[0].definition;
  return orPlaceholder(definition, parts, {
    read(reader, kind, depth, start) {
      const [byteKind] = readHeader(reader, definition, parts, kind, depth, start);
      const { offset } = reader;
      const bytes = reader.readBytes(reader.count);
      checkBytes?.(type, byteKind, bytes, offset);
      return bytes;
    },
    write(writer, bytes, depth) {
      const kind = kindNamed(writer.dialect, "Array");
      writeByteArray(writer, bytes, depth);
      definition.check?.(definition.type, kind, (bytes as Uint8Array).length);
      checkBytes?.(type, kindNamed(writer.dialect, "U8"), bytes as Uint8Array);
      return kind.byte;
    },
  });
};

/** A `Uint8Array` whose bytes are of a U8 with a name or bounds. */
export function bytesOf(element: AnyCodec<number>): Mini<BytesCodec> {
  const { type, constraints } = settled(definitionOf(element));
  // Bytes are read whole, so no byte would be checked.
  if (type.kind !== "U8" || constraints) expected("INVALID_DEFINITION", "a codec of U8 with no constraint", type.kind);
  return codecOf(arrayOf(element, compileBytes, "bytes"));
}
