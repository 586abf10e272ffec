import type { Package } from "../../schema/files/load-package.js";
import type { Schema } from "../../schema/files/schema.js";
import type { Type } from "../../schema/type.js";
import { expected } from "../../src/error.js";
import { dialectNamed } from "../../src/kinds.js";
import { optionsOf } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import { modeNamed } from "../json/write/form.js";
import { wantsNumbers } from "../json/write/rendering.js";
import { dataNotesOf } from "./json-schema/data-notes.js";
import { type Described, describeAll, type Naming } from "./json-schema/definitions.js";
import {
  type Flavour,
  type JsonSchema,
  type JsonSchemaOptions,
  keywords,
  type RouteOptions,
} from "./json-schema/json-schema.js";
import { linked, unlinked } from "./json-schema/references.js";
import { retarget } from "./json-schema/retarget.js";
import { type Contents, contentsOf } from "./plan/contents.js";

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

export function flavourOf(
  given: JsonSchemaOptions | undefined,
  { isInput = false, unknownKeys }: Partial<RouteOptions> = {},
): Flavour {
  const options = optionsOf(given);
  const mode = modeNamed(options.mode ?? "natural");
  const target = options.target ?? "draft-2020-12";
  const known = Object.keys(targets);
  if (!known.includes(target)) expected("INVALID_OPTION", `a target: ${known.join(", ")}`, target);
  const dialect = dialectNamed(options.dialect ?? "scrypto").name;
  const wideAsNumber = wantsNumbers(options.wideIntegers, mode);
  return {
    mode,
    target,
    dialect,
    network: networkId(options.network),
    wideAsNumber,
    isInput,
    takesOtherKeys: isInput && unknownKeys === "ignore",
  };
}

export function hasLongPattern({ kind }: Type): boolean {
  return /64|128|Decimal|LocalId|Reference|Own/.test(kind);
}

/** Leaves with a long pattern are defined once, too. An optional key and a constraint are written where they apply. */
export function deservesName(type: Type): boolean {
  const { isOptional, constraints } = dataNotesOf(type);
  if (isOptional || (constraints?.length && (type.wellKnownId || !type.name))) return false;
  return type.name !== undefined || hasLongPattern(type);
}

/**
 * The tools of the older targets put a schema into a document of their own. So for them only a type that is recursive,
 * or vast, is defined apart.
 */
const inPlace: Naming = { deservesName: () => false, room: 20 };

function retargeted(definitions: Described["definitions"], { target }: Flavour): Described["definitions"] {
  return Object.fromEntries(Object.entries(definitions).map(([name, schema]) => [name, retarget(schema, target)]));
}

/** `naming` applies to 2020-12. */
export function documentOf(
  contents: Contents,
  flavour: Flavour,
  naming: Naming = { deservesName },
  link: (described: Described, prefix: string) => Described = linked,
): JsonSchema {
  const { target } = flavour;
  const key = target === "draft-2020-12" ? "$defs" : "definitions";
  const isInPlace = contents.root && key === "definitions";
  const described = describeAll(contents, flavour, isInPlace ? inPlace : naming);
  const { root, definitions } =
    isInPlace && target === "openapi-3.0" ? unlinked(described) : link(described, `#/${key}/`);
  return keywords({
    $schema: targets[target],
    ...(root && retarget(root, target)),
    [key]: Object.keys(definitions).length > 0 ? retargeted(definitions, flavour) : undefined,
  });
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
  return documentOf(contentsOf(source), flavourOf(options));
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
  const flavour = flavourOf(options);
  const described = describeAll({ ...contents, entries }, flavour, { deservesName });
  return { schemas: retargeted(linked(described, "#/components/schemas/").definitions, flavour) };
}
