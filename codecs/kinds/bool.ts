import type { Type } from "../../schema/type.js";
import { SMALL_WEIGHT } from "../../src/limits.js";
import { toBoolean } from "../../src/scalars/leaf.js";
import type { Definition } from "../core/definition.js";

export const boolKind = (type: Type): Definition => ({
  type,
  weight: SMALL_WEIGHT,
  compile: () => ({
    read: (reader) => reader.readChoice(2, "a Bool") > 0,
    write(writer, value) {
      writer.writeByte(+toBoolean(value));
      return 0x01;
    },
  }),
});
