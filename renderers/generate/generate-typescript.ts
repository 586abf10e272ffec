import type { Package } from "../../schema/files/load-package.js";
import type { Schema } from "../../schema/files/schema.js";
import type { Type } from "../../schema/type.js";
import { type Contents, contentsOf } from "./plan/contents.js";
import { type Declaration, planDeclarations, suggestName } from "./plan/plan-declarations.js";
import { uniqueNames } from "./plan/unique-names.js";
import { builtInCodecs, isStandardEnum, type Scope } from "./typescript/scope.js";
import { type Code, code, fitsOneLine, joined, layOut, list, stringLiteral } from "./typescript/syntax.js";
import { codecDefinition, codecUse } from "./typescript/write-codec.js";
import { valueAlternatives } from "./typescript/write-value-type.js";

/** Every declared name starts with a capital, which rules out all keywords. These are left: the module needs them. */
const reservedNames = ["Codec", "Infer", "InferJson", "Map", "Object", "Uint8Array"];

/** Only what is used is imported, for projects with `noUnusedLocals`. */
const importable = [
  ["type Codec", /: Codec</],
  ["type Infer", /\bInfer</],
  ["type InferJson", /\bInferJson</],
  ["s", /[ ([]s\./],
] as const;

function deservesName(type: Type): boolean {
  return type.name !== undefined && !(type.kind === "Enum" && isStandardEnum(type));
}

function nameDeclarations(declarations: readonly Declaration[]): Map<Type, string> {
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

function writeDeclaration({ type }: Declaration, scope: Scope): string {
  const name = scope.names.get(type) as string;
  const jsonName = scope.jsonNames.get(type);
  const annotation = jsonName ? `: Codec<${name}, ${name}, ${jsonName}>` : "";
  const codec = layOut(code`export const ${name}${annotation} = ${codecDefinition(type, scope)};`);
  if (!jsonName) return `${codec}\nexport type ${name} = Infer<typeof ${name}>;`;
  const spell = (isJson: boolean) =>
    writeUnion(isJson ? jsonName : name, valueAlternatives(type, { ...scope, isJson }));
  return `${spell(false)}\n${spell(true)}\n${codec}`;
}

/** The ledger knows the types of a schema without roots by their indexes. */
function withIndexes(contents: Contents): Contents {
  if (contents.root || contents.entries.size) return contents;
  return { ...contents, entries: new Map(contents.listed.map((type, index) => [`${index}`, type])) };
}

function propertyKey(key: string): string {
  if (/^([A-Za-z]\w*|0|[1-9]\d{0,8})$/.test(key)) return key;
  // Even in quotes, that key would set the object's prototype.
  return key === "__proto__" ? '["__proto__"]' : stringLiteral(key);
}

function writeIndex({ root, entries }: Contents, scope: Scope): string {
  if (root) return layOut(code`export const root = ${codecUse(root, scope)};`);
  const properties = [...entries].map(([key, type]) => code`${propertyKey(key)}: ${codecUse(type, scope)}`);
  return layOut(code`export const types = ${list("{}", properties)};`);
}

/**
 * Writes a TypeScript module with an `s` codec and a type for each named type. It also exports `root`,
 * where there is one, or else `types`: a package's types by path, a collection's by name, or a schema's by index.
 *
 * @example
 * ```ts
 * writeFileSync("pool.ts", generateTypeScript(loadPackage(rpd)));
 * ```
 */
export function generateTypeScript(source: Type | Schema | Package): string {
  const contents = withIndexes(contentsOf(source));
  const builtIn = builtInCodecs();
  const { declarations, canonical } = planDeclarations(contents, { builtIn, deservesName });
  const pending = new Set(declarations.map(({ type }) => type));
  const names = nameDeclarations(declarations);
  const scope = { canonical, builtIn, names, jsonNames: nameJsonTypes(declarations, names), pending };

  const blocks: string[] = [];
  for (const declaration of declarations) {
    blocks.push(writeDeclaration(declaration, scope));
    pending.delete(declaration.type);
  }
  const body = [...blocks, writeIndex(contents, scope)].join("\n\n");
  const imports = importable.filter(([, use]) => use.test(body)).map(([name]) => name);
  const head = imports.length ? `import { ${imports.join(", ")} } from "sbor-ts";\n\n` : "";
  return `// Generated by sbor-ts. Generate it again when the schema changes.\n\n${head}${body}\n`;
}
