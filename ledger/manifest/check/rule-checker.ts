// The engine's static rules. The parser applies those of Rust's compiler, and this adds those of a node's validator.

import { decodeTyped } from "../../../codecs/core/payload.js";
import { definitionFor } from "../../../codecs/kinds/from.js";
import { outcomeOf } from "../../../codecs/outcome.js";
import type { Type } from "../../../schema/type.js";
import { hexOf } from "../../../src/bytes/hex.js";
import { type ErrorCode, fail, quote } from "../../../src/error.js";
import type { Kind } from "../../../src/kinds.js";
import { resolveLimits } from "../../../src/limits.js";
import { networkId } from "../../../src/scalars/network.js";
import { deepestArgument } from "../depth.js";
import { ASSERT_BUCKET_CONTENTS, type InstructionForm, instructionForms, type ObjectKind } from "../instructions.js";
import { kindIn, type ManifestKindOptions } from "../options.js";
import { commands, ManifestParser } from "../parse/manifest-parser.js";
import { Scanner } from "../parse/scanner.js";
import { amountProblem, constraintProblem, type ResourceConstraint } from "./constraints.js";

/** One thing that is wrong with a manifest. */
export interface ManifestProblem {
  /** From 1. */
  line: number;
  /** The character in that line, from 1. */
  column: number;
  /** One of the codes of `SborError`. */
  code: ErrorCode;
  /** What is wrong, without the line and the column. */
  message: string;
}

/** An instruction or a header line. Here and below, `at` is an index in the text. */
interface Statement {
  readonly word: string;
  readonly at: number;
  readonly form: InstructionForm | undefined;
  /** Those that have been parsed, as typed values. */
  readonly fields: { readonly value: unknown; readonly at: number }[];
}

interface MadeObject {
  readonly name: string;
  readonly at: number;
  readonly maker: Statement;
  isUsed: boolean;
}

/** What the engine allows one intent. */
const engineLimits = { instructions: 1000, children: 32, blobs: 64, addresses: 512, bytes: 2 ** 20 };

const MAX_PROBLEMS = 1000;

/** What is wrong with an object that is still there at the end. Proofs and named addresses may be. */
const leftOver = {
  Bucket: "is never used up: pass it to a call, or return it to the worktop",
  AddressReservation: "is never used up: pass it to a call",
  NamedIntent: "is never yielded to",
};

export class RuleChecker extends ManifestParser {
  protected override takesHexAddresses = false;
  protected statement: Statement = { word: "", at: 0, form: undefined, fields: [] };
  private readonly problems: { at: number; code: ErrorCode; message: string }[] = [];
  /** By kind and number. */
  protected readonly made: Record<ObjectKind, MadeObject[]> = {
    Bucket: [],
    Proof: [],
    AddressReservation: [],
    NamedAddress: [],
    NamedIntent: [],
  };
  private readonly counts = { instructions: 0, children: 0 };
  private readonly addresses = new Set<string>();
  /** The hashes that the text names, in hex. */
  private readonly blobsUsed = new Set<string>();
  private readonly kind: ManifestKindOptions["kind"];
  private isSubintent: boolean;

  constructor(text: string, options: ManifestKindOptions) {
    const limits = resolveLimits(options.limits);
    super(new Scanner(text, limits), limits, networkId(options.network), deepestArgument(limits));
    this.kind = kindIn(options);
    this.isSubintent = this.kind === "subintent";
  }

  /** Gives the problems in the order of the text. One that the parser refuses is the last to be found. */
  check(): ManifestProblem[] {
    const { scanner } = this;
    const { error } = outcomeOf(() => {
      this.parseManifest();
      this.checkEnd();
    });
    if (error) this.report(scanner.blamed, error.reason, error.code);
    let place = scanner.placeOf(0);
    return this.problems
      .sort((a, b) => a.at - b.at)
      .map(({ at, code, message }) => {
        place = scanner.placeOf(at, place);
        return { line: place.line, column: place.column, code, message };
      });
  }

  protected report(at: number, message: string | false | undefined, code: ErrorCode = "INVALID_MANIFEST"): void {
    if (message && this.problems.length < MAX_PROBLEMS) this.problems.push({ at, code, message });
  }

  /** Nothing after this is checked, which also bounds the work. */
  protected limit(subject: keyof typeof engineLimits, count: number): void {
    const most = engineLimits[subject];
    if (count > most) fail("LIMIT_EXCEEDED", `the engine takes at most ${most} ${subject} in one intent`);
  }

  protected override parseStatement(word: string): void {
    const { scanner, kind } = this;
    const at = scanner.blamed;
    const form = instructionForms.get(commands.get(word)?.id as number);
    const counted = word === "USE_CHILD" ? "children" : "instructions";
    if (word !== "USE_PREALLOCATED_ADDRESS") this.limit(counted, ++this.counts[counted]);
    if (form && !form.hasArguments) this.checkNoCallIsDue();
    this.statement = { word, at, form, fields: [] };

    const isForSubintent = word === "YIELD_TO_PARENT" || word === "VERIFY_PARENT";
    if (kind === "v1" && (form?.version === 2 || word === "USE_CHILD")) {
      this.report(at, `a V1 manifest cannot have ${word}`);
    } else if (isForSubintent) {
      this.report(at, kind === "v2" && `only a subintent can have ${word}`);
      this.isSubintent ||= !kind;
    } else if (kind && word === "USE_PREALLOCATED_ADDRESS") {
      this.report(at, `only a system transaction can have ${word}`);
    }

    super.parseStatement(word);
    if (word.startsWith("ASSERT")) this.checkAssertion();
  }

  protected override parseField(type: Type, implied?: Uint8Array): void {
    const { length } = this.writer;
    super.parseField(type, implied);
    const at = implied ? this.statement.at : this.scanner.blamed;
    const value = decodeTyped(definitionFor(type), this.payloadAt(length), {
      network: this.network,
      limits: this.writer.limits,
    });
    this.statement.fields.push({ value, at });
  }

  protected override define(kind: ObjectKind, name: string): void {
    super.define(kind, name);
    this.made[kind].push({ name, at: this.scanner.blamed, maker: this.statement, isUsed: false });
  }

  protected override use(kind: ObjectKind, name: string | number): number {
    const id = super.use(kind, name);
    this.made[kind][id].isUsed ||= !this.isBorrowing;
    const isYielded = kind === "Proof" && this.statement.word.startsWith("YIELD");
    this.report(this.scanner.blamed, isYielded && "a proof cannot be passed to another intent");
    return id;
  }

  protected override nodeIdOf(address: string): Uint8Array {
    const nodeId = super.nodeIdOf(address);
    this.limit("addresses", this.addresses.add(address.toLowerCase()).size);
    return nodeId;
  }

  protected override parseContent(word: string, kind: Kind, depth: number): void {
    super.parseContent(word, kind, depth);
    const { bytes, length } = this.writer;
    if (word === "Blob") this.useBlob(hexOf(bytes, length - kind.size, length));
  }

  protected useBlob(hash: string): void {
    this.limit("blobs", this.blobsUsed.add(hash).size);
  }

  private checkAssertion(): void {
    const { word, form, fields } = this.statement;
    const [first, second] = fields.map(({ value }) => value as never);
    const { at } = fields[fields.length - 1];
    if (form?.id === ASSERT_BUCKET_CONTENTS) {
      const resource = this.made.Bucket[(first as { value: number }).value].maker.fields[0]?.value;
      if (resource) this.report(at, constraintProblem(resource as string, second));
    } else if (form?.version === 2) {
      for (const [resource, constraint] of first as Map<string, ResourceConstraint>) {
        const problem = constraintProblem(resource, constraint);
        this.report(at, problem && `${resource}: ${problem}`);
      }
    } else if (word.endsWith("NON_FUNGIBLES")) {
      this.report(at, constraintProblem(first, { variant: "AtLeastNonFungibles", value: second }));
    } else if (second) {
      this.report(at, amountProblem(second));
    }
  }

  private checkNoCallIsDue(): void {
    const { word, at, form } = this.statement;
    this.report(at, form && word.startsWith("ASSERT_NEXT") && `a call or a yield must come straight after ${word}`);
  }

  protected checkEnd(): void {
    const { word, at, form } = this.statement;
    this.checkNoCallIsDue();
    const endsWell = !this.isSubintent || word === "YIELD_TO_PARENT" || !(form || word.startsWith("USE_"));
    this.report(at, !endsWell && "a subintent must end with YIELD_TO_PARENT");
    for (const [kind, problem] of Object.entries(leftOver)) {
      for (const { name, at, isUsed } of this.made[kind as ObjectKind]) {
        if (!isUsed) this.report(at, `${kind}(${quote(name)}) ${problem}`);
      }
    }
    this.limit("bytes", this.writer.finish().length);
  }
}
