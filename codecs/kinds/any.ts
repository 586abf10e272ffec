import { usualKind } from "../../renderers/json/plain.js";
import type { Type } from "../../schema/type.js";
import { readValue } from "../../src/decode.js";
import { asObject, writeValue } from "../../src/encode.js";
import { kindOfValue } from "../../src/kinds.js";
import type { Definition } from "../core/definition.js";

/** Any value, as a tree that states its own kinds. */
export const anyKind = (type: Type): Definition => ({
  type,
  usualKind,
  compile: () => ({
    read: readValue,
    write(writer, tree, depth, declared) {
      const kind = kindOfValue(writer.dialect, asObject(tree, "a value with a kind").kind, declared);
      writeValue(writer, tree, kind, depth);
      return kind.byte;
    },
  }),
});
