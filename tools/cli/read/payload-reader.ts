// From arguments and flags to the values that a command works on.

import { outcomeOf } from "../../../codecs/outcome.js";
import { transactionType } from "../../../ledger/transactions/index.js";
import { check } from "../../../schema/annotate.js";
import { anyType, type Type } from "../../../schema/type.js";
import { fail, SborError } from "../../../src/error.js";
import { dialectWithPrefix } from "../../../src/kinds.js";
import type { Limits } from "../../../src/limits.js";
import type { Network } from "../../../src/scalars/network.js";
import { type FindOptions, type Found, type FoundValue, type InputValue, valuesIn } from "../../input/find-values.js";
import { type ParsedInput, parseInput } from "../../input/read-input.js";
import { likelyChoices, typeChoices } from "../../input/type-choices.js";
import { HINT_LENGTH, type LineConverter, linesHint } from "../bulk.js";
import { DEFAULT_NETWORK, limitsOf, type PayloadFlags } from "../flags.js";
import { openSource, readWhole } from "../io/source.js";
import { blaming, concerning, type Problem, refusalProblem, usageProblem } from "../problem.js";
import type { Session } from "../session.js";
import { fetchNamed, gatewayOf } from "./gateway.js";
import { type GivenTypes, onlyFit, readGivenTypes } from "./type-files.js";

/** A payload and all that is needed to show it. It serves as the options of any renderer. */
export interface Subject {
  bytes: Uint8Array;
  type: Type | undefined;
  network: Network | undefined;
  /** Nothing named the network, so it is only the default. */
  isAssumed?: boolean;
  limits: Limits | undefined;
}

/** An argument, read. */
export interface Opened {
  /** Starts messages about the content. Only a file has one. */
  readonly name: string | undefined;
  readonly found: Found;
  /** With the schemas that were fetched for it. */
  readonly options: FindOptions;
  /** A refusal of the input as a whole, in the user's terms. */
  explain(error: SborError): Problem;
}

/** Applies a command's flags to each input and each value that it reads. */
export class PayloadReader {
  readonly options: FindOptions;
  readonly types: GivenTypes;
  readonly flags: PayloadFlags;
  private readonly session: Session;

  constructor(session: Session, flags: PayloadFlags, types: GivenTypes) {
    const { input: format, path, dialect, network, allowsCut = false } = flags;
    this.options = {
      format,
      path,
      dialect,
      allowsCut,
      network: network === "none" ? undefined : network,
      limits: limitsOf(flags),
      schemas: types.files.map(({ content }) => content),
    };
    this.session = session;
    this.flags = flags;
    this.types = types;
  }

  static async create(session: Session, flags: PayloadFlags): Promise<PayloadReader> {
    return new PayloadReader(session, flags, await readGivenTypes(session, flags));
  }

  /** `convertLine` is for a command that has `--lines`, which a refusal may then suggest. */
  async open(argument: string | undefined, convertLine?: LineConverter): Promise<Opened> {
    const fetched = fetchNamed<object>(argument, this.flags, (gateway, { id, sort }) =>
      sort === "transaction" ? gateway.transaction(id) : gateway.entity(id),
    );
    const { name, head, parsed } = fetched
      ? { name: undefined, head: "", parsed: { ok: true, value: { format: "json", json: await fetched } } as const }
      : await this.parse(argument);
    const explain = (error: SborError) => refusalProblem(error, name, convertLine && linesHint(head, convertLine));
    if (!parsed.ok) throw explain(parsed.error);
    const input = parsed.value;
    const options = {
      ...this.options,
      schemas: [...(this.options.schemas ?? []), ...(await this.fetchSchemas(input, name))],
    };
    const { value: found, error } = outcomeOf(() => valuesIn(input, options));
    if (error) throw explain(error);
    return { name, found, options, explain };
  }

  /** Keeps only the start of the content, so that the rest can be freed once it is parsed. */
  private async parse(argument: string | undefined) {
    const source = openSource(this.session, argument, "a payload", this.options.format);
    const content = await readWhole(source, this.options);
    const head = typeof content === "string" ? content : Buffer.from(content.subarray(0, HINT_LENGTH));
    return { name: source.name, head, parsed: outcomeOf(() => parseInput(content, this.options)) };
  }

  private async fetchSchemas(input: ParsedInput, name: string | undefined) {
    const gateway = this.types.type ? undefined : gatewayOf(this.flags);
    return gateway && input.format === "json" ? gateway.schemasFor(input.json).catch(blaming(name)) : [];
  }

  /** The type that was asked for comes before the names that the input carries. */
  subjectOf({ bytes, type, network, unknownNetwork }: InputValue): Subject {
    const { dialect, limits } = this.options;
    const actual = dialect && dialectWithPrefix(bytes[0])?.name;
    if (actual && actual !== dialect) fail("UNKNOWN_PREFIX", `expected a ${dialect} payload, found a ${actual} one`, 0);
    const fallback = unknownNetwork === undefined ? (this.types.network ?? DEFAULT_NETWORK) : undefined;
    return {
      bytes,
      type: this.types.type ?? type,
      network: this.flags.network === "none" ? undefined : (network ?? fallback),
      isAssumed: network === undefined && fallback !== undefined,
      limits,
    };
  }

  /** For a value that was given or chosen alone. If nothing says what type it has, it takes the one that fits. */
  async readAlone({ name, explain }: Opened, found: FoundValue): Promise<Subject> {
    const { files, type } = this.types;
    const { limits } = this.options;
    const read = outcomeOf(() => {
      const value = found.read();
      return { value, subject: this.subjectOf(value) };
    });
    if (!read.ok) throw explain(read.error);
    const { value, subject } = read.value;
    if (value.warning) await this.session.warn(`${found.path}: ${value.warning}`);
    const isPlaced = value.type === transactionType || (found.surroundings?.reference ?? found.event) !== undefined;
    // Broken bytes fit no type, and their fault is the thing to report.
    if (type || files.length === 0 || isPlaced || !outcomeOf(() => check(value.bytes, anyType, { limits })).ok)
      return subject;
    const likely = likelyChoices(typeChoices(value, files, { limits, milliseconds: Infinity }));
    const fitting = likely.filter(({ origin }) => origin === "schema");
    if (fitting.length === 0 && value.type?.name !== undefined) return subject;
    return { ...subject, type: await onlyFit(this.session, fitting, this.types, name) };
  }

  /** For the commands that take one value, which a response may hold. */
  async readOne(opened: Opened): Promise<Subject & { name: string | undefined }> {
    const { name, found } = opened;
    const values = concerning(name, () => found.values);
    const subject = name ?? "the input";
    if (values.length === 0) throw opened.explain(new SborError("INVALID_INPUT", `${found.warning}`));
    if (values.length > 1) {
      throw usageProblem(
        `${subject} holds ${values.length} values; choose one, as with --path '${values[0].path}'`,
        "`sbor decode` shows them all, with their paths",
      );
    }
    if (found.warning) await this.session.warn(found.warning);
    if (!found.isSingle && this.options.path === undefined) {
      await this.session.warn(`of ${subject}, only the value at ${values[0].path} is read`);
    }
    return { ...(await this.readAlone(opened, values[0])), name };
  }
}
