import { type Outcome, outcomeOf } from "../../../codecs/outcome.js";
import { isPackage, isSchema } from "../../../schema/evolution/graph/type-graph.js";
import type { Package } from "../../../schema/files/package/package.js";
import type { Schema } from "../../../schema/files/schema.js";
import type { Type } from "../../../schema/type.js";
import { wellKnownType } from "../../../schema/well-known.js";
import { toBytes } from "../../../src/bytes/hex.js";
import { expected } from "../../../src/error.js";
import type { LimitOptions, ResolvedLimits } from "../../../src/limits.js";
import { isSameNode } from "../../blueprints/match-blueprint.js";
import { isNativePackage, nativeBlueprintOf } from "../../native/native-names.js";
import { Allowance } from "../allowance.js";
import type { Surroundings, TypeReference } from "../json/surroundings.js";
import { hashOf, loadLedgerSchema } from "./ledger-schema.js";

/** Options of `nameCalls`, which `readResponse` has too. */
export interface SchemaOptions extends LimitOptions {
  /** Packages and schemas to take names from, in any order. */
  schemas?: readonly (Package | Schema)[] | undefined;
}

/** What is known of the blueprint behind a value or a call. */
export type Owner = Pick<Surroundings, "entity" | "module" | "blueprint" | "package">;

export interface KnownBlueprint {
  readonly name: string;
  readonly package: Package;
}

/** The schemas and packages at hand, and the ways in which a response refers to them. */
export class Catalog {
  readonly limits: ResolvedLimits;
  private readonly packages: readonly Package[];
  private readonly byHash = new Map<string, Schema>();
  /** The schemas that the response itself carries, by hash. Each stays hex until a value refers to it. */
  private readonly carried = new Map<string, string | Outcome<Schema>>();
  private readonly allowance: Allowance;
  private readonly components = new Map<string, KnownBlueprint>();
  private readonly byState = new Map<Type, KnownBlueprint | undefined>();

  constructor(sources: readonly (Package | Schema)[] | undefined, limits: ResolvedLimits) {
    const list = sources ?? [];
    const wanted = "schemas: a list of packages and schemas, from readPackage, loadPackage or loadSchema";
    if (!Array.isArray(list) || !list.every((source) => isPackage(source) || isSchema(source))) {
      expected("INVALID_OPTION", wanted, sources);
    }
    this.limits = limits;
    this.allowance = new Allowance(limits);
    this.packages = list.filter(isPackage);
    // Where two have the same schema, a blueprint's copy is kept, because `byState` knows that one.
    for (const source of new Set([...this.packages.filter(({ blueprints }) => blueprints), ...list])) {
      const deployed = isPackage(source) && source.schemasByHash;
      const schemas = isPackage(source) ? [...source.schemas.values()] : [source];
      for (const [hash, schema] of deployed || schemas.map((own) => [hashOf(own, limits), own] as const)) {
        if (!this.byHash.has(hash)) this.byHash.set(hash, schema);
      }
    }
    for (const source of this.packages) {
      for (const [address, name] of source.components ?? []) this.components.set(address, { name, package: source });
      for (const name of source.blueprints?.keys() ?? []) {
        const state = source.types.get(`${name}.state`);
        if (state && state.wellKnownId === undefined) this.byState.set(state, { name, package: source });
      }
    }
  }

  get hasPackages(): boolean {
    return this.packages.length > 0;
  }

  /** `undefined` if the schema is not at hand. It refuses an id that the schema lacks. */
  typeOf({ id, schema }: TypeReference): Type | undefined {
    if (!schema) return wellKnownType(Number(id.id));
    return (this.byHash.get(schema.hash) ?? this.loadCarried(schema.hash))?.type(id);
  }

  noteSchema(hash: string, hex: string): void {
    if (!this.carried.has(hash)) this.carried.set(hash, hex);
  }

  carries(hash: string): boolean {
    return this.carried.has(hash);
  }

  private loadCarried(hash: string): Schema | undefined {
    const { limits } = this;
    const kept = this.carried.get(hash);
    if (typeof kept !== "string") {
      if (kept?.error) throw kept.error;
      return kept?.value;
    }
    const load = () => {
      const schema = loadLedgerSchema(toBytes(kept, limits), hash, limits);
      this.allowance.holdTypes(schema.types);
      return schema;
    };
    this.carried.set(hash, outcomeOf(load));
    return this.loadCarried(hash);
  }

  /** A receipt never names a component's blueprint, but the type of its state gives that away. */
  noteState(entity: string, { id, schema }: TypeReference): void {
    const state = schema && outcomeOf(() => this.byHash.get(schema.hash)?.type(id)).value;
    const blueprint = state && this.byState.get(state);
    if (blueprint && !this.components.has(entity)) this.components.set(entity, blueprint);
  }

  /** A package file has no address, so it is taken by the blueprint's name, if it is the only one that has it. */
  blueprintOf({ entity, module, blueprint, package: address }: Owner): KnownBlueprint | undefined {
    // The Gateway names the entity's own blueprint even where one of its modules is meant.
    const isNamed = module === undefined && blueprint !== undefined && address !== undefined;
    const name = isNamed ? blueprint : nativeBlueprintOf(entity, module);
    if (!name) return entity === undefined ? undefined : this.components.get(entity);
    const having = this.packages.filter(({ blueprints }) => blueprints?.has(name));
    const deployed = having.find(
      (own) => own.address && (isNamed ? isSameNode(own.address, address) : isNativePackage(own.address)),
    );
    const files = isNamed ? having.filter((own) => own.address === undefined) : [];
    const found = deployed ?? (files.length === 1 ? files[0] : undefined);
    return found && { name, package: found };
  }
}
