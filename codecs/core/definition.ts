// A codec is a definition: a type, the definitions of its parts, and a function that makes its reader and writer.

import type { checkByteRules, checkRule } from "../../schema/match.js";
import type { DataNotes } from "../../schema/notes.js";
import type { Type, Variant } from "../../schema/type.js";
import { expected, mismatch } from "../../src/error.js";
import type { DialectInfo, Kind } from "../../src/kinds.js";
import type { MiniCodec } from "../codec.js";
import type { ReadState, TypedReader, TypedWriter } from "./state.js";

/** All that a kind's file says of its values. Reading and writing trust nothing about their input. */
export interface Operations {
  /** Reads what follows a kind that fits the type. The value began at `start`, where its refusals point. */
  read(reader: TypedReader, kind: Kind, depth: number, start: number): unknown;
  /** Writes what follows the kind, and gives the kind's byte. In a list or map, the first member has `declared` it. */
  write(writer: TypedWriter, value: unknown, depth: number, declared?: Kind): number;
  /** Makes a value of its fields, which have been read from JSON. */
  join?(fields: unknown[], variant?: Variant): unknown;
  /** Takes a value apart. Where there are more values than coders, as in a list or a map, the coders repeat. */
  split?(value: unknown): [coders: readonly Coder[], values: readonly unknown[], names?: readonly string[]];
}

/** Between the values of a kind and the user's own. Both functions throw nothing but a `SborError`. */
export interface Mapping extends Record<"decode" | "encode", (value: unknown) => unknown> {
  /** The `compile` of the kind under it. */
  readonly compileKind: Definition["compile"];
}

/** What others need to know of a versioned type. */
export interface Versioning {
  /** The version of content that was stored bare, before the type had versions. */
  readonly untagged: number | undefined;
  /** Makes the value that stands at `depth`. `readContent` reads what the known `version` holds, and is called once. */
  read(version: number, state: ReadState, depth: number, readContent: () => unknown): unknown;
}

export interface Definition extends DataNotes {
  /** Until `typeOf` has finished it, a child that is behind a `lazy` shows nothing but its kind. */
  readonly type: Type;
  /** One for each of the type's `childTypes`. */
  readonly parts?: readonly Definition[];
  /** Runs when a value first reaches the codec, so parts may be defined later, and chains need no recursion. */
  readonly compile?: (definition: Definition, parts: readonly Coder[]) => Operations;
  /** In place of `compile`, for a `lazy`: the definition that it stands for, which is not lazy. */
  readonly target?: () => Definition;
  /** Checks the type's rule. It comes with the rule, so that a program without rules does not load it. */
  readonly check?: typeof checkRule | undefined;
  /** The same for the rule of a U8, on each byte of a `Uint8Array`. */
  readonly checkBytes?: typeof checkByteRules;
  /** What one value counts towards `maxValues` as a field or an element, without what it holds. Default 1. */
  readonly weight?: number;
  /** Whether `null` is `None`. For a loaded type that depends on its name, which may be changed. */
  readonly isOption?: (type: Type) => boolean;
  /** The kind that a new empty list of these declares, where the type does not settle it. */
  readonly usualKind?: (dialect: DialectInfo, type: Type) => Kind;
  /** The placeholder that a Manifest may hold in place of a list of these, given the list's type. */
  readonly listPlaceholder?: (list: Type) => Pick<Operations, "read" | "write">;
  readonly mapping?: Mapping;
  readonly versioning?: Versioning;
  /** It spells out this well-known type, which `typeOf` gives in its place. */
  readonly wellKnownId?: number | undefined;
  /** The type is whole, and must not be changed: it was loaded, or has been through `typeOf`. */
  isFinished?: boolean;
}

/** A definition as a composite holds it. Definitions come in many layouts and these in one, which engines read faster. */
export interface Coder extends Pick<Operations, "read" | "write"> {
  readonly definition: Definition;
  readonly kindName: string;
  operations: Operations | undefined;
}

/** A codec as the library handles it, whatever its values are. It fits every builder's signature. */
// biome-ignore lint/suspicious/noExplicitAny: the builders' signatures give the types, which no code can check
export type UntypedCodec = MiniCodec<any, any, any>;

export function codecOf(definition: Definition): UntypedCodec {
  return { "~sbor": definition } as never;
}

export function isCodec(codec: unknown): boolean {
  return !!(codec as UntypedCodec | undefined)?.["~sbor"];
}

export function definitionOf(codec: unknown, wanted = "a codec"): Definition {
  return isCodec(codec) ? ((codec as UntypedCodec)["~sbor"] as never) : expected("INVALID_DEFINITION", wanted, codec);
}

/** The definition behind any `lazy`. */
export function settled(definition: Definition): Definition {
  return definition.target?.() ?? definition;
}

/** An object that is there for its keys: no list, Map, Promise or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(Symbol.toStringTag in value);
}

/** The entries of a builder's argument. Untyped callers can pass anything. */
export function entriesOf(record: unknown, wanted: string): [string, unknown][] {
  if (isCodec(record)) mismatch("INVALID_DEFINITION", wanted, "a codec");
  return isRecord(record) ? Object.entries(record) : expected("INVALID_DEFINITION", wanted, record);
}
