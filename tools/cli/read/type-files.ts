// From arguments and flags to the types that a command works with.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { outcomeOf } from "../../../codecs/outcome.js";
import { compareTypes } from "../../../schema/evolution/compare-types.js";
import { notFound } from "../../../schema/nearest.js";
import type { Type } from "../../../schema/type.js";
import { fail, quote } from "../../../src/error.js";
import { identify } from "../../input/identify.js";
import type { TypeChoice } from "../../input/type-choices.js";
import { asOneFile, isPackage, loadTypeFiles, selectType, type TypeFile, typeFileOf } from "../../input/type-file.js";
import { limitsOf, type SourceFlags, type TypeFlags } from "../flags.js";
import { openSource, readWhole } from "../io/source.js";
import { concerning, Problem, refusalProblem, usageProblem } from "../problem.js";
import type { Session } from "../session.js";
import { fetchNamed, fetchTypes } from "./gateway.js";

/** One for a file or an address, unless it is a response with several packages. */
export async function readTypeFiles(session: Session, argument: string | undefined, flags: SourceFlags) {
  const fetched = fetchNamed(argument, flags, (gateway, { id, sort, description }) => {
    if (sort !== "transaction") return fetchTypes(gateway, id);
    throw usageProblem(description, "types are fetched by the address of a package, component, resource or store");
  });
  if (fetched) return [typeFileOf(await fetched)];
  const options = { limits: limitsOf(flags) };
  const source = openSource(session, argument, "a schema");
  const content = await readWhole(source, options);
  return concerning(source.name ?? "the schema", () => loadTypeFiles(content, options));
}

export async function readTypeFile(session: Session, argument: string | undefined, flags: SourceFlags) {
  return asOneFile(await readTypeFiles(session, argument, flags));
}

/** For the commands whose result would otherwise seem to cover the whole package. */
export async function warnOfMissing(session: Session, { content }: TypeFile): Promise<void> {
  const remedies = new Set(isPackage(content) ? content.missing?.values() : []);
  for (const remedy of [...remedies].slice(0, 10)) await session.warn(`some types are left out: ${remedy}`);
}

/** A build's folder also has WebAssembly and logs. */
const TYPE_FILE = /^[^.].*\.(?:rpd|schema|json|bin|hex)(?:\.gz)?$/i;

function filesAt(argument: string): string[] {
  let names: string[];
  try {
    names = readdirSync(argument);
  } catch {
    return [argument];
  }
  const paths = names.filter((name) => TYPE_FILE.test(name)).map((name) => join(argument, name));
  const files = paths.filter((path) => !statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (files.length > 0) return files.sort();
  throw new Problem(`${argument} is a folder with no .rpd, .schema, .json, .bin or .hex file`);
}

/** What `--schema` and `--type` come to. */
export interface GivenTypes {
  readonly files: readonly TypeFile[];
  /** The one that was named, or the root of the only schema. */
  readonly type: Type | undefined;
  /** That of the packages, if they are deployed and all on one. */
  readonly network: number | undefined;
}

export async function readGivenTypes(session: Session, flags: TypeFlags): Promise<GivenTypes> {
  const files: TypeFile[] = [];
  for (const argument of new Set(flags.schema?.flatMap(filesAt))) {
    files.push(...(await readTypeFiles(session, argument, flags)));
  }
  const networks = new Set(
    files.flatMap(({ content }) => (isPackage(content) && identify(content.address ?? "")?.network) || []),
  );
  const [network] = networks.size === 1 ? networks : [];
  const { type: selector } = flags;
  if (selector === undefined) return { files, network, type: files.length === 1 ? files[0].root : undefined };
  const { value: type, error } = outcomeOf(() =>
    files.length > 1 ? selectAmong(files, selector) : selectType(files[0], selector),
  );
  if (error) throw refusalProblem(error, undefined, files.length > 0 ? undefined : "any other type needs --schema");
  return { files, network, type };
}

const areAlike = (a: Type, b: Type) => a === b || compareTypes(a, b).verdict === "identical";

function selectAmong(files: readonly TypeFile[], selector: string): Type {
  const outcomes = files.map((file) => outcomeOf(() => selectType(file, selector)));
  const refusals = outcomes.flatMap(({ error }) => error ?? []);
  const ambiguity = refusals.find(({ code }) => code === "AMBIGUOUS_TYPE");
  if (ambiguity) throw ambiguity;
  const found = outcomes.flatMap(({ value }) => value ?? []);
  // As within one schema, a type of its own comes before a well-known one of the same name.
  const own = found.filter((type) => type !== outcomeOf(() => selectType(undefined, selector)).value);
  const [type, ...others] = own.length > 0 ? own : found;
  if (!others.every((other) => areAlike(type, other))) {
    fail(
      "AMBIGUOUS_TYPE",
      `${quote(selector)} names different types in the schemas; give its whole path, or one schema`,
    );
  }
  if (type) return type;
  const missing = refusals.find(({ code }) => code === "MISSING_SCHEMA");
  if (missing) throw missing;
  return notFound(
    "type",
    selector,
    files.flatMap(({ entries }) => entries.map((entry) => entry.selector)),
  );
}

type Candidate = Pick<TypeChoice, "type" | "label" | "selector">;

const nameOf = ({ selector, label }: Candidate) => selector ?? label;

/** Where no type was named: the one that the input fits. Which of several was meant is for the user to say. */
export async function onlyFit(
  session: Session,
  fitting: readonly Candidate[],
  { files }: GivenTypes,
  name: string | undefined,
): Promise<Type> {
  const [first, ...rest] = fitting;
  const input = name ?? "the input";
  if (!first) throw typeNeeded(files, `${input} fits no type of the schema. To see why, --type must name one`);
  // The same type has several paths where, say, a function returns what an event holds.
  const others = [...new Map(rest.map((choice) => [choice.type, choice])).values()];
  const distinct = [first, ...others.filter(({ type }) => !areAlike(first.type, type))];
  if (distinct.length > 1) {
    const list = distinct.slice(0, 20).map(nameOf).join(", ") + (distinct.length > 20 ? ", …" : "");
    throw usageProblem(
      `${input} fits ${distinct.length} types: ${list}`,
      `choose one, as with --type ${nameOf(first)}`,
    );
  }
  await session.hint(`${input} was read as ${nameOf(first)}, the one type that fits; --type names another`);
  return first.type;
}

export function typeNeeded(files: readonly TypeFile[], reason: string): Problem {
  const examples = files.flatMap(({ entries }) => entries.slice(0, 3).map(({ selector }) => selector)).slice(0, 3);
  const such = examples.length > 0 ? `, such as ${examples.join(", ")}` : "";
  return usageProblem(reason + such, "`sbor types SCHEMA` lists what can be named");
}
