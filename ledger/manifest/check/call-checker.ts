// Adds to the static rules a check of each call's name and arguments against its blueprint, and of each
// Blob against the blobs, where those are known.

import { typeOf } from "../../../codecs/core/type-of.js";
import { outcomeOf } from "../../../codecs/outcome.js";
import { check } from "../../../schema/annotate.js";
import { reachableTypes, type TupleType, type Type, withChildren } from "../../../schema/type.js";
import { toHex } from "../../../src/bytes/hex.js";
import { expected, formatStep, plural } from "../../../src/error.js";
import type { Kind } from "../../../src/kinds.js";
import { type BlueprintCodecs, entryOf } from "../../blueprints/blueprint.js";
import { blobOf } from "../blob-of.js";
import { CALL_FUNCTION, CALL_METHOD, moduleBlueprints, objectKindOf } from "../instructions.js";
import type { ManifestKindOptions } from "../options.js";
import { KnownBlueprints, nativeNamed, nativesIn } from "./known-blueprints.js";
import { RecoveringChecker, unknownName } from "./recovering-checker.js";

/** Options of `checkManifest`. */
export interface CheckManifestOptions extends ManifestKindOptions {
  /** By the address of a component, or of a package, which may have a list. The ledger's own need not be given. */
  blueprints?: Readonly<Record<string, BlueprintCodecs | readonly BlueprintCodecs[]>> | undefined;
  /** The blobs that go with the manifest. Without this list, no `Blob` is checked. */
  blobs?: readonly Uint8Array[] | undefined;
}

/** Where a value starts, in the bytes that are written and in the text. */
interface ValueStart {
  offset: number;
  readonly at: number;
  readonly depth: number;
}

/** The resource package has these too, but their objects exist only within a transaction. */
const TRANSIENT_BLUEPRINT = /^(?:(?:Non)?Fungible(?:Bucket|Proof)|Worktop|AuthZone)$/;

const strictTypes = /* @__PURE__ */ new WeakMap<Type, Type>();

/** The rule of a type such as FungibleBucket lets a proof through, which the engine refuses once the call runs. */
function strictTypeOf(input: Type): Type {
  if (!strictTypes.has(input)) {
    const copies = new Map(reachableTypes([input]).map((type) => [type, {} as Type]));
    for (const [type, copy] of copies) {
      const kind = type.rule?.kind === "IsTypedObject" && objectKindOf(type);
      const copied = withChildren(type, (child) => copies.get(child) as Type);
      Object.assign(copy, copied, kind && { rule: { kind: `Is${kind}` } });
    }
    strictTypes.set(input, copies.get(input) as Type);
  }
  return strictTypes.get(input) as Type;
}

export class CallChecker extends RecoveringChecker {
  /** The name of each argument of a known call, with its index in the text. */
  readonly argumentNames: { at: number; name: string }[] = [];
  /** The components and packages that are called, and whose blueprints are not known. */
  readonly unknownAddresses = new Set<string>();
  /** Those of the arguments that are being parsed, if they will be checked. */
  private starts: ValueStart[] | undefined;
  private readonly known: KnownBlueprints;
  private readonly blobs: readonly Uint8Array[];
  /** Without a list of blobs, any is taken to be there. */
  private readonly blobHashes: readonly string[] | undefined;

  constructor(text: string, options: CheckManifestOptions) {
    super(text, options);
    const { blobs, blueprints } = options;
    if (!Array.isArray(blobs ?? [])) expected("INVALID_OPTION", "blobs as a list", blobs);
    this.known = new KnownBlueprints(blueprints);
    this.blobs = blobs ?? [];
    this.blobHashes = blobs?.map((blob) => toHex(blobOf(blob).value));
  }

  protected override useBlob(hash: string): void {
    super.useBlob(hash);
    this.report(this.scanner.blamed, this.blobHashes?.includes(hash) === false && `no blob has the hash ${hash}`);
  }

  protected override checkEnd(): void {
    const { blobs, writer } = this;
    super.checkEnd();
    this.limit("blobs", blobs.length);
    this.limit("bytes", writer.length + blobs.reduce((sum, { length }) => sum + length, 0));
  }

  private calledBlueprint(id: number): BlueprintCodecs | undefined {
    const { known, statement } = this;
    const module = moduleBlueprints[id - CALL_METHOD - 1];
    if (module) return nativeNamed(module);
    const [{ value: target }] = statement.fields;
    const isMethod = id !== CALL_FUNCTION;
    // An address that the manifest allocates is for the package and the blueprint that are named there.
    const allocation = typeof target !== "string" && this.made.NamedAddress[(target as { value: number }).value];
    const [{ value: address } = {}, second] = (isMethod && allocation ? allocation.maker : statement).fields;
    if (typeof address !== "string" || !second) return undefined;
    const name = isMethod && !allocation ? undefined : (second.value as string);
    const blueprint = name === undefined ? known.ofEntity(address) : known.inPackage(address, name);
    if (blueprint) return blueprint;
    const natives = isMethod || TRANSIENT_BLUEPRINT.test(`${name}`) ? [] : nativesIn(address).map((each) => each.name);
    if (natives.length) this.report(second.at, unknownName("blueprint", `${name}`, natives), "NAME_MISMATCH");
    else this.unknownAddresses.add(address);
    return undefined;
  }

  /** What the statement calls, if that is known to be there. */
  private callee(): { title: string; input: Type } | undefined {
    const { form, fields, word } = this.statement;
    const blueprint = form && !word.startsWith("YIELD") && this.calledBlueprint(form.id);
    if (!blueprint) return undefined;
    const sort = form.id === CALL_FUNCTION ? "function" : "method";
    const { value: name, at } = fields[fields.length - 1] as { value: string; at: number };
    const calls = blueprint[`${sort}s`];
    const call = entryOf(calls, name);
    if (call) return { title: `${blueprint.name}.${name}`, input: strictTypeOf(typeOf(call.input)) };
    this.report(at, unknownName(`${blueprint.name} ${sort}`, name, Object.keys(calls)), "NAME_MISMATCH");
    return undefined;
  }

  protected override parseArguments(): void {
    const callee = this.callee();
    const starts: ValueStart[] = [];
    this.starts = callee && starts;
    try {
      super.parseArguments();
    } finally {
      this.starts = undefined;
    }
    if (callee?.input.kind === "Tuple") this.checkArguments(callee.title, callee.input, starts);
  }

  override parseValue(depth: number, declared?: Kind): void {
    const { scanner, writer, starts } = this;
    if (starts && scanner.peek()) {
      this.limit("bytes", writer.length);
      starts.push({ offset: writer.length, at: scanner.blamed, depth });
    }
    super.parseValue(depth, declared);
  }

  protected override fillSize(at: number, size: number): void {
    const { writer, starts = [] } = this;
    const { length } = writer;
    super.fillSize(at, size);
    const shift = writer.length - length;
    for (let i = starts.length - 1; shift && starts[i]?.offset > at; i--) starts[i].offset += shift;
  }

  private checkArguments(title: string, { fields, fieldNames }: TupleType, starts: readonly ValueStart[]): void {
    const given = starts.filter(({ depth }) => depth === 1);
    if (given.length !== fields.length) {
      const { at } = given[fields.length] ?? this.statement.fields[this.statement.fields.length - 1];
      const wanted = plural(fields.length, "argument") + (fieldNames?.length ? ` (${fieldNames.join(", ")})` : "");
      this.report(at, `${title} takes ${wanted}, and is given ${given.length}`, "TYPE_MISMATCH");
      return;
    }
    given.forEach(({ offset, at }, i) => {
      if (fieldNames) this.argumentNames.push({ at, name: fieldNames[i] });
      const { error } = outcomeOf(() => check(this.payloadAt(offset, given[i + 1]?.offset), fields[i], this.writer));
      if (!error) return;
      // The payload's prefix stands one byte before the argument.
      const faultOffset = offset - 1 + (error.offset ?? 1);
      const blamed = starts.reduce((latest, start) => (start.offset <= faultOffset ? start.at : latest), at);
      const path = (fieldNames?.[i] ?? i + 1) + error.steps.map(formatStep).join("");
      this.report(blamed, `${title}, argument ${path}: ${error.reason}`, error.code);
    });
  }
}
