import { checkKind } from "../../schema/match.js";
import type { Kind } from "../../src/kinds.js";
import { type Coder, type Definition, type Operations, settled } from "./definition.js";
import type { TypedReader, TypedWriter } from "./state.js";

/** Kept beside the definitions, which a program may freeze along with its codecs. */
const coders = /* @__PURE__ */ new WeakMap<Definition, Coder>();

export function coderOf(given: Definition): Coder {
  const definition = settled(given);
  const known = coders.get(definition);
  if (known) return known;
  const coder: Coder = {
    definition,
    kindName: definition.type.kind,
    operations: undefined,
    read: (...given) => operationsOf(coder).read(...given),
    write: (...given) => operationsOf(coder).write(...given),
  };
  coders.set(definition, coder);
  return coder;
}

/** Compiles a coder on its first use. From then on its `read` and `write` are the kind's own. */
export function operationsOf(coder: Coder): Operations {
  if (!coder.operations) {
    const { compile, parts = [] } = coder.definition;
    coder.operations = compile?.(coder.definition, parts.map(coderOf)) as Operations;
    coder.read = coder.operations.read;
    coder.write = coder.operations.write;
  }
  return coder.operations;
}

/** Refuses a kind that the coder cannot read. Content without a version's tag is checked when it is read. */
export function accept({ definition }: Coder, kind: Kind, start: number, role?: string): void {
  if (!definition.versioning?.untagged) checkKind(definition.type, kind, start, role);
}

/** Reads a value with its kind. */
export function readPart(reader: TypedReader, part: Coder, depth: number): unknown {
  const start = reader.offset;
  return readAs(reader, part, reader.readKind(), depth, start);
}

/** Reads a value whose kind has been read, but not checked. */
export function readAs(reader: TypedReader, part: Coder, kind: Kind, depth: number, start: number): unknown {
  if (kind.name !== part.kindName) accept(part, kind, start);
  return part.read(reader, kind, depth, start);
}

/** Writes a value with its kind. */
export function writePart(writer: TypedWriter, part: Coder, value: unknown, depth: number): void {
  const at = writer.reserve(1);
  const byte = part.write(writer, value, depth);
  writer.bytes[at] = byte;
}
