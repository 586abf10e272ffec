import { outcomeOf } from "../../codecs/outcome.js";
import { makePackage, numberedSchemas, type Package, typeInSchemas } from "../../schema/files/package/package.js";
import type { Schema } from "../../schema/files/schema.js";
import { schemaEntries } from "../../schema/files/schema-entries.js";
import { notFound } from "../../schema/nearest.js";
import { toBytes } from "../../src/bytes/hex.js";
import { describe, fail, quote } from "../../src/error.js";
import { type LimitOptions, optionsOf, type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { Allowance } from "./allowance.js";
import { refuseApiError, responseJson } from "./json/api-json.js";
import { childOf, type JsonPlace, jsonAt, pathOf, placeOf, textAt, walkJson } from "./json/json-path.js";
import type { OpenOptions } from "./open-response.js";
import { interfaceOf, readLedgerBlueprint } from "./packages/ledger-blueprint.js";
import { hashOf, loadLedgerSchema } from "./packages/ledger-schema.js";

/** Options of `readPackage`. */
export interface PackageOptions extends LimitOptions {
  /** The package to read, or one of its components, where the response has several packages. */
  address?: string | undefined;
}

type ReadingOptions = Pick<OpenOptions, "limits" | "readHex">;

/** The pages of one package's blueprints that were given. */
interface BlueprintPages {
  readonly items: Map<string, unknown>;
  total: number | undefined;
  hasLastPage: boolean;
}

/** What any number of responses hold. Schemas are pooled, as a hash means the same under every entity. */
interface Findings {
  readonly schemas: Map<string, Schema>;
  readonly listings: Map<string | undefined, BlueprintPages>;
  readonly components: Map<string, { readonly package: string; readonly blueprint: string }>;
}

/** A page names its package; the first page, in an entity's details, is two levels below the address. */
function noteBlueprint({ listings }: Findings, name: string, { value, parent }: JsonPlace): void {
  const page = parent?.parent;
  const address = textAt(page?.value, "package_address") ?? textAt(page?.parent?.parent?.value, "address");
  const listing = listings.get(address) ?? { items: new Map(), total: undefined, hasLastPage: false };
  listings.set(address, listing);
  listing.items.set(name, value);
  const total = jsonAt(page?.value, "total_count");
  if (typeof total === "number") listing.total = total;
  listing.hasLastPage ||= !jsonAt(page?.value, "next_cursor");
}

function search(json: unknown, limits: ResolvedLimits, readHex = (hex: string) => toBytes(hex, limits)): Findings {
  const findings: Findings = { schemas: new Map(), listings: new Map(), components: new Map() };
  const allowance = new Allowance(limits);
  const noteSchema = (place: JsonPlace, statedHash: string | undefined) => {
    const hex = place.value;
    if (typeof hex !== "string") return;
    const { value: schema, error } = outcomeOf(() => loadLedgerSchema(readHex(hex), statedHash, limits));
    if (error) fail(error.code, `${pathOf(place)}: ${error.message}`, undefined, error.setting);
    const hash = hashOf(schema, limits);
    if (findings.schemas.has(hash)) return;
    allowance.holdTypes(schema.types);
    findings.schemas.set(hash, schema);
  };
  const blueprintName = ({ value }: JsonPlace) => (interfaceOf(value) ? textAt(value, "name") : undefined);

  for (const place of walkJson(placeOf(json), (inner) => blueprintName(inner) === undefined)) {
    const { value, step, parent } = place;
    if (!parent?.parent) refuseApiError(value);
    noteSchema(childOf(place, "schema_hex"), textAt(value, "schema_hash_hex"));
    if (step === "schema" || !parent) {
      noteSchema(childOf(childOf(place, "sbor_data"), "hex"), textAt(parent?.parent?.value, "key", "schema_hash"));
    }
    const name = blueprintName(place);
    if (name !== undefined) noteBlueprint(findings, name, place);
    const [owner, blueprint] = ["package_address", "blueprint_name"].map((key) => textAt(value, key));
    const address = step === "details" && textAt(parent?.value, "address");
    if (address && owner && blueprint) findings.components.set(address, { package: owner, blueprint });
  }
  return findings;
}

/** With no blueprints to go by, the schemas are `schema0`, `schema1` and so on. */
export function packageOfSchemas(schemasByHash: ReadonlyMap<string, Schema>): Package {
  const schemas = numberedSchemas(schemasByHash);
  const types = new Map(
    [...schemas].flatMap(([name, schema]) =>
      schemaEntries(schema).map(({ selector, type }) => [`${name}.types.${selector}`, type] as const),
    ),
  );
  const type = (path: string) =>
    typeInSchemas(path, (name) => [schemas.get(name) ?? []].flat()) ?? notFound("type", path, types.keys());
  return { schemas, types, schemasByHash, type };
}

function packagesOf({ schemas, listings, components }: Findings): Package[] {
  const byPackage = new Map<string | undefined, Map<string, string>>();
  for (const [address, { package: owner, blueprint }] of components) {
    byPackage.set(owner, (byPackage.get(owner) ?? new Map()).set(address, blueprint));
  }
  const packages = Array.from(listings, ([address, { items, total, hasLastPage }]) => {
    const isWhole = total === undefined ? hasLastPage : items.size >= total;
    const of = address === undefined ? "the package" : quote(address);
    return makePackage(
      Array.from(items, ([name, item]) => readLedgerBlueprint(name, item, schemas, address)),
      {
        address,
        schemasByHash: schemas,
        components: byPackage.get(address) ?? new Map(),
        missingPage: isWhole ? undefined : `fetch the other pages of /state/package/page/blueprints for ${of}`,
      },
    );
  });
  if (packages.length > 0) return packages;
  if (schemas.size > 0) return [packageOfSchemas(schemas)];
  const [component] = components.values();
  if (component) {
    fail("MISSING_SCHEMA", `these are a component's details; fetch those of its package, ${quote(component.package)}`);
  }
  return fail("INVALID_SCHEMA", "the JSON holds no schema: no schema_hex or schema.sbor_data.hex");
}

/** Every schema in a response, by hash. There may be none. */
export function readSchemas(json: object, limits: ResolvedLimits): ReadonlyMap<string, Schema> {
  return search(json, limits).schemas;
}

/** Every package in some responses. There is at least one. */
export function readPackages(response: unknown, options?: ReadingOptions): Package[] {
  const given = optionsOf(options);
  const limits = resolveLimits(given.limits);
  return packagesOf(search(responseJson(response, limits), limits, given.readHex));
}

/**
 * Makes a package from the Gateway's `/state/entity/details`, or from a list of responses with the further pages of
 * its blueprints and schemas. Each schema is checked against its hash. One that is missing spoils only the types that
 * need it: `missing` lists them, with what to fetch.
 *
 * @example
 * ```ts
 * const dex = readPackage(await response.json());
 * dex.type("Pool.events.SwapEvent");
 * ```
 */
export function readPackage(response: unknown, options?: PackageOptions): Package {
  const packages = readPackages(response, options);
  const { address } = optionsOf(options);
  if (address === undefined && packages.length === 1) return packages[0];
  const found = address && packages.find((own) => own.address === address || own.components?.has(address));
  if (found) return found;
  const held = packages.slice(0, 20).flatMap((own) => (own.address === undefined ? [] : quote(own.address)));
  const problem = address === undefined ? "several packages; choose one by address" : `no package ${describe(address)}`;
  return fail("INVALID_OPTION", `the response has ${problem}: it has ${held.join(", ") || "only schemas"}`, undefined, {
    name: "address",
  });
}
