// From arguments and flags to the types and values that a command works on.

import type { Type } from "../../schema/type.js";
import { fail, SborError } from "../../src/error.js";
import { dialectWithPrefix } from "../../src/kinds.js";
import type { Limits } from "../../src/limits.js";
import type { Network } from "../../src/scalars/network.js";
import { attempt } from "../input/attempt.js";
import { type FindOptions, type FoundValue, findValues } from "../input/find-values.js";
import { loadTypeFile, selectType, type TypeFile } from "../input/type-file.js";
import { DEFAULT_NETWORK, limitsOf, type PayloadFlags, type TypeFlags } from "./flags.js";
import { openSource, readWhole } from "./io/source.js";
import { concerning, refusalProblem, usageProblem } from "./problem.js";
import type { Session } from "./session.js";

export async function readTypeFile(session: Session, argument: string | undefined, flags: Limits): Promise<TypeFile> {
  const options = { limits: limitsOf(flags) };
  const source = openSource(session, argument, "a schema");
  const content = await readWhole(source, options);
  return concerning(source.name ?? "the schema", () => loadTypeFile(content, options));
}

/** The type that `--schema` and `--type` name, if any. */
export async function readType(session: Session, flags: TypeFlags): Promise<Type | undefined> {
  const file = flags.schema === undefined ? undefined : await readTypeFile(session, flags.schema, flags);
  const { type: selector } = flags;
  if (selector !== undefined) {
    const type = attempt(() => selectType(file, selector));
    if (!(type instanceof SborError)) return type;
    throw refusalProblem(type, undefined, file ? undefined : "any other type needs --schema");
  }
  if (!file || file.root) return file?.root;
  const examples = file.entries.slice(0, 3).map(({ selector }) => selector);
  throw usageProblem(
    `the schema has no root, so --type must name a type${examples.length ? `, such as ${examples.join(", ")}` : ""}`,
    "`sbor types SCHEMA` lists what can be named",
  );
}

/** A payload and all that is needed to show it. It serves as the options of any renderer. */
export interface Subject {
  bytes: Uint8Array;
  type: Type | undefined;
  network: Network | undefined;
  limits: Limits | undefined;
}

/** Applies a command's flags to each value that it reads. */
export class PayloadReader {
  readonly options: FindOptions;
  private readonly type: Type | undefined;
  private readonly hasNetwork: boolean;

  private constructor(flags: PayloadFlags, type: Type | undefined) {
    const { input: format, path, dialect, network } = flags;
    this.options = {
      format,
      path,
      dialect,
      network: network === "none" ? undefined : network,
      limits: limitsOf(flags),
    };
    this.type = type;
    this.hasNetwork = network !== "none";
  }

  static async create(session: Session, flags: PayloadFlags): Promise<PayloadReader> {
    return new PayloadReader(flags, await readType(session, flags));
  }

  /** The type that was asked for comes before the names that the input carries. Adds to `warnings`. */
  read(found: FoundValue, warnings: string[]): Subject {
    const { bytes, type, network = DEFAULT_NETWORK, warning } = found.read();
    const { dialect, limits } = this.options;
    const actual = dialect && dialectWithPrefix(bytes[0])?.name;
    if (actual && actual !== dialect) fail("UNKNOWN_PREFIX", `expected a ${dialect} payload, found a ${actual} one`, 0);
    if (warning) warnings.push(`${found.path}: ${warning}`);
    return { bytes, type: this.type ?? type, network: this.hasNetwork ? network : undefined, limits };
  }

  /** For the commands that take one value, which a response may hold. */
  async readOne(session: Session, argument: string | undefined): Promise<Subject & { name: string | undefined }> {
    const source = openSource(session, argument, "a payload", this.options.format);
    const content = await readWhole(source, this.options);
    const { values, isSingle, warning } = concerning(source.name, () => findValues(content, this.options));
    if (values.length > 1) {
      throw usageProblem(
        `${source.name ?? "the input"} holds ${values.length} values; choose one, as with --path '${values[0].path}'`,
        "`sbor decode` shows them all, with their paths",
      );
    }
    const warnings = warning ? [warning] : [];
    if (!isSingle && this.options.path === undefined) {
      warnings.push(`of ${source.name ?? "the input"}, only the value at ${values[0].path} is read`);
    }
    const subject = concerning(source.name, () => this.read(values[0], warnings));
    for (const warning of warnings) await session.warn(warning);
    return { ...subject, name: source.name };
  }
}
