import type { Package } from "../../schema/files/load-package.js";
import type { Schema } from "../../schema/files/schema.js";
import type { Type } from "../../schema/type.js";
import { expected } from "../../src/error.js";
import { dialectNamed } from "../../src/kinds.js";
import { optionsOf } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import { modeNamed } from "../json/write/form.js";
import { wantsNumbers } from "../json/write/rendering.js";
import {
  type Flavour,
  type JsonSchema,
  type JsonSchemaOptions,
  keywords,
  type SchemaUse,
} from "./json-schema/json-schema.js";
import { naturalSchema } from "./json-schema/natural-schema.js";
import { plainSchema } from "./json-schema/plain-schema.js";
import { retarget } from "./json-schema/retarget.js";
import { taggedSchema } from "./json-schema/tagged-schema.js";
import { type Contents, contentsOf } from "./plan/contents.js";
import { type Language, planDeclarations, suggestName } from "./plan/plan-declarations.js";
import { uniqueNames } from "./plan/unique-names.js";

/** The `components` of an OpenAPI document. */
export interface OpenApiComponents {
  /** By the name of the type, and by its path in a package. */
  schemas: Record<string, JsonSchema>;
}

/** The `$schema` of each target. */
const targets = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
};

const schemasByMode = { programmatic: taggedSchema, model: taggedSchema, natural: naturalSchema, plain: plainSchema };

function flavourOf(given: JsonSchemaOptions | undefined): Flavour {
  const options = optionsOf(given);
  const mode = modeNamed(options.mode ?? "natural");
  const target = options.target ?? "draft-2020-12";
  const known = Object.keys(targets);
  if (!known.includes(target)) expected("INVALID_OPTION", `a target: ${known.join(", ")}`, target);
  const dialect = dialectNamed(options.dialect ?? "scrypto").name;
  const wideAsNumber = wantsNumbers(options.wideIntegers, mode);
  return { mode, target, dialect, network: networkId(options.network), wideAsNumber };
}

/** Leaves with a long pattern are defined once, too. */
function deservesName({ name, kind }: Type): boolean {
  return name !== undefined || /64|128|Decimal|LocalId|Reference|Own/.test(kind);
}

/** OpenAPI allows few characters in a key. None of them needs escaping in a `$ref`. */
function componentKey(text: string): string {
  return text.replace(/[^\w.-]|^_|^$/g, "-");
}

/**
 * The tools of the older targets put a schema into a document of their own, where its references would lead nowhere.
 * So for them only a type that is recursive, or vast, is defined apart.
 */
const inPlace: Omit<Language, "builtIn"> = { deservesName: () => false, room: 20 };

/**
 * Frameworks merge the definitions of all their routes by name, and one made-up name, such as `BoundedU64`, may stand
 * for a different type on each. So only a struct or an enum that has a name of its own is defined apart.
 */
const mergeable: typeof inPlace = {
  deservesName: (type) => (type.kind === "Tuple" || type.kind === "Enum") && suggestName(type) === type.name,
  room: 20,
};

function define(contents: Contents, prefix: string, flavour: Flavour, language: typeof inPlace = { deservesName }) {
  const { declarations, canonical } = planDeclarations(contents, { builtIn: new Map(), ...language });
  // A type that really has a name comes before one that is given it.
  const types = declarations.map(({ type }) => type).sort((a, b) => Number(!a.name) - Number(!b.name));
  // An entry that is called what its type is called gives that type its key. Any other gets a key of its own.
  const entries = [...contents.entries];
  const aliases = entries.filter(([key, type]) => key !== type.name);
  const names = uniqueNames<Type | string>([
    ...entries.map(([key, type]) => [key === type.name ? canonical(type) : key, componentKey(key)] as const),
    ...types.map((type) => [type, suggestName(type)] as const),
  ]);
  // Model writes a type differently as a member, which then takes a second definition.
  const members = new Map<string, Type>();
  const describe = (type: Type, isMember: boolean) => schemasByMode[flavour.mode](type, use, flavour, isMember);
  const use: SchemaUse = (given, isMember = false) => {
    const type = canonical(given);
    let name = names.get(type);
    if (name === undefined) return describe(type, isMember);
    if (isMember && flavour.mode === "model") {
      // No other key starts with an underscore.
      name = `_${name}`;
      members.set(name, type);
    }
    return { $ref: prefix + name };
  };
  const finished = (schema: JsonSchema) => retarget(schema, flavour.target);
  const definitions: Record<string, JsonSchema> = Object.fromEntries([
    ...declarations.map(({ type }) => [names.get(type), finished(describe(type, false))]).reverse(),
    ...aliases.map(([key, type]) => [names.get(key), finished(use(type))]),
  ]);
  // Before 2020-12, all that stands beside a `$ref` is ignored, so the root is spelled out.
  const { root } = contents;
  const rootSchema =
    root && finished(flavour.target === "draft-2020-12" ? use(root) : describe(canonical(root), false));
  for (const [name, type] of members) definitions[name] = finished(describe(type, true));
  return { definitions, rootSchema };
}

/**
 * Describes a type's JSON, of any mode, as JSON Schema. Given a type, or a schema with a root, the document
 * itself describes that type's values. In 2020-12 every named type is in `$defs`, and so is each path of a package.
 *
 * @example
 * ```ts
 * const isSwap = new Ajv().compile(toJsonSchema(type, { mode: "plain", target: "draft-07", network: "mainnet" }));
 * isSwap(toJson(bytes, { mode: "plain", type, network: "mainnet" })); // true
 * ```
 */
export function toJsonSchema(source: Type | Schema | Package, options?: JsonSchemaOptions): JsonSchema {
  return documentOf(source, options);
}

/** `toJsonSchema` for one route of an API. */
export function toRouteSchema(type: Type, options: JsonSchemaOptions): JsonSchema {
  return documentOf(type, options, mergeable);
}

function documentOf(source: Type | Schema | Package, options?: JsonSchemaOptions, language?: typeof inPlace) {
  const contents = contentsOf(source);
  const flavour = flavourOf(options);
  const isOlder = flavour.target !== "draft-2020-12";
  const key = isOlder ? "definitions" : "$defs";
  const { definitions, rootSchema } = define(
    contents,
    `#/${key}/`,
    flavour,
    isOlder && contents.root ? inPlace : language,
  );
  return keywords({
    $schema: targets[flavour.target],
    ...rootSchema,
    [key]: Object.keys(definitions).length > 0 ? definitions : undefined,
  });
}

/**
 * A definition for every named type, as the `components` of an OpenAPI 3.1 document, or with the target
 * `"openapi-3.0"` of a 3.0 one. A root without a name is called `Root`.
 *
 * @example
 * ```ts
 * const document = { openapi: "3.1.0", info, paths, components: toOpenApiComponents(loadPackage(rpd)) };
 * const schema = { $ref: "#/components/schemas/PlazaPair.events.SwapEvent" };
 * ```
 */
export function toOpenApiComponents(source: Type | Schema | Package, options?: JsonSchemaOptions): OpenApiComponents {
  const contents = contentsOf(source);
  const { root } = contents;
  const entries = root ? new Map([[root.name ?? "Root", root]]) : contents.entries;
  return { schemas: define({ ...contents, entries }, "#/components/schemas/", flavourOf(options)).definitions };
}
