import { isPackage } from "../../schema/evolution/graph/type-graph.js";
import type { Package } from "../../schema/files/load-package.js";
import type { Schema } from "../../schema/files/schema.js";
import type { Type } from "../../schema/type.js";
import { builderNames } from "../../schema/well-known.js";
import { blueprintTrees } from "./plan/blueprint-trees.js";
import { type Contents, contentsOf } from "./plan/contents.js";
import { type Declaration, planDeclarations, suggestName } from "./plan/plan-declarations.js";
import { uniqueNames } from "./plan/unique-names.js";
import { type Expression, pure } from "./typescript/expression.js";
import { isStandardEnum, libraryTypes, type Scope } from "./typescript/scope.js";
import { type Code, code, fitsOneLine, joined, layOut } from "./typescript/syntax.js";
import { codecDefinition, codecTree, codecUse } from "./typescript/write-codec.js";
import { valueAlternatives } from "./typescript/write-value-type.js";

/** Options of `generateTypeScript`. */
export interface TypeScriptOptions {
  /** Writes the codecs with `sbor-ts/mini` in place of `s`. */
  mini?: boolean | undefined;
}

/** Every declared name starts with a capital, which rules out all keywords. These are left: the module needs them. */
const reservedNames = ["Codec", "Infer", "InferJson", "Map", "Object", "Uint8Array"];

/** Only what is used is imported, for projects with `noUnusedLocals`. */
const importable = [
  ["type Built as built", /\bbuilt</],
  ["type Codec", /: Codec</],
  ["type Infer", /\bInfer</],
  ["type InferJson", /\bInferJson</],
  ["s", /[ ([]s\./],
] as const;

function deservesName(type: Type): boolean {
  return type.name !== undefined && !(type.kind === "Enum" && isStandardEnum(type));
}

export function nameDeclarations(declarations: readonly Declaration[]): Map<Type, string> {
  const wishes = declarations.map(({ type }) => {
    const name = deservesName(type) ? (type.name as string) : suggestName(type);
    const capitalised = name[0].toUpperCase() + name.slice(1);
    return [type, reservedNames.includes(capitalised) ? `${capitalised}_` : capitalised] as const;
  });
  const isOwnName = ([type, wish]: (typeof wishes)[number]) => Number(type.name === wish);
  return uniqueNames(wishes.sort((a, b) => isOwnName(b) - isOwnName(a)));
}

/** These give way to every declared name. */
function nameJsonTypes(declarations: readonly Declaration[], names: Map<Type, string>): Map<Type, string> {
  const recursive = declarations.filter(({ isRecursive }) => isRecursive).map(({ type }) => type);
  const taken = [...reservedNames, ...names.values()].map((name) => [name, name] as const);
  const given = uniqueNames<Type | string>([
    ...taken,
    ...recursive.map((type) => [type, `${names.get(type)}Json`] as const),
  ]);
  return new Map(recursive.map((type) => [type, given.get(type) as string]));
}

function writeUnion(name: string, alternatives: readonly Code[]): string {
  const line = code`export type ${name} = ${joined(alternatives, " | ")};`;
  if (alternatives.length === 1 || fitsOneLine(line)) return layOut(line);
  return `export type ${name} =${alternatives.map((member) => `\n${layOut(code`  | ${member}`, "    ")}`).join("")};`;
}

/** The type is stated, as an inferred one would repeat that of each declaration which the value refers to. */
function writeConstant(name: string, { value, type }: Expression): string {
  return layOut(code`export const ${name}: ${type} = ${pure(value)};`);
}

function writeDeclaration({ type }: Declaration, scope: Scope): string {
  const name = scope.names.get(type) as string;
  const jsonName = scope.jsonNames.get(type);
  const { codec, infer } = libraryTypes[scope.builders];
  const definition = codecDefinition(type, scope);
  if (!jsonName) return `${writeConstant(name, definition)}\nexport type ${name} = ${infer}<typeof ${name}>;`;
  const spell = (isJson: boolean) =>
    writeUnion(isJson ? jsonName : name, valueAlternatives(type, { ...scope, isJson }));
  // A mini codec's JSON is compared as it is written, and a builder's form never looks like the JSON itself.
  const value = code`${definition.value}${scope.builders === "m" ? ` satisfies ${codec}<${name}> as never` : ""}`;
  const stated = { value, type: code`${codec}<${name}, ${name}, ${jsonName}>` };
  return `${spell(false)}\n${spell(true)}\n${writeConstant(name, stated)}`;
}

/** The ledger knows the types of a schema without roots by their indexes. */
function withIndexes(contents: Contents): Contents {
  if (contents.root || contents.entries.size) return contents;
  return { ...contents, entries: new Map(contents.listed.map((type, index) => [`${index}`, type])) };
}

function writeIndex({ root, entries }: Contents, scope: Scope): string {
  if (root) return writeConstant("root", codecUse(root, scope));
  return writeConstant("types", codecTree(new Map(entries), scope));
}

function writeImport(body: string, { builders }: Scope): string {
  const used = importable.filter(([, use]) => use.test(body)).map(([name]) => name);
  if (builders === "m") return /[ ([]m\./.test(body) ? 'import * as m from "sbor-ts/mini";\n\n' : "";
  return used.length ? `import { ${used.join(", ")} } from "sbor-ts";\n\n` : "";
}

/**
 * Writes a TypeScript module with a codec and a type for each named type. It also exports `root`,
 * where there is one, or else `types`: a package's types by path, a collection's by name, or a schema's by index.
 * That of a package also exports `blueprints`.
 *
 * @example
 * ```ts
 * writeFileSync("pool.ts", generateTypeScript(loadPackage(rpd), { mini: true }));
 * ```
 */
export function generateTypeScript(source: Type | Schema | Package, options: TypeScriptOptions | undefined): string;
/** The same with `s`. This signature lets it be a callback of `map`, which passes an index for the options. */
export function generateTypeScript(source: Type | Schema | Package): string;
export function generateTypeScript(source: Type | Schema | Package, options?: TypeScriptOptions): string {
  const contents = withIndexes(contentsOf(source));
  const builtIn = builderNames();
  const { declarations, canonical } = planDeclarations(contents, { builtIn, deservesName });
  const pending = new Set(declarations.map(({ type }) => type));
  const names = nameDeclarations(declarations);
  const builders = options?.mini ? "m" : "s";
  const scope: Scope = { builders, canonical, builtIn, names, jsonNames: nameJsonTypes(declarations, names), pending };

  const blocks: string[] = [];
  for (const declaration of declarations) {
    blocks.push(writeDeclaration(declaration, scope));
    pending.delete(declaration.type);
  }
  blocks.push(writeIndex(contents, scope));
  if (isPackage(source)) blocks.push(writeConstant("blueprints", codecTree(blueprintTrees(source), scope)));
  const body = blocks.join("\n\n");
  return `// Generated by sbor-ts. Generate it again when the schema changes.\n\n${writeImport(body, scope)}${body}\n`;
}
