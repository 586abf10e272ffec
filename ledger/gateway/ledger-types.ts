// The packages and schemas that one client has fetched.

import type { Package } from "../../schema/files/package/package.js";
import type { Schema } from "../../schema/files/schema.js";
import { SborError } from "../../src/error.js";
import type { ResolvedLimits } from "../../src/limits.js";
import { jsonAt, textAt } from "../responses/json/json-path.js";
import { packageOfSchemas, readPackage, readSchemas } from "../responses/read-package.js";
import type { EntityDetails } from "./answers.js";
import { fetchDetails, fetchOne } from "./entities.js";
import { needsOf, type WantedSchemas } from "./needs.js";
import type { Connection } from "./options.js";
import { atOneState, heldWhole, listIn, pagesOf, refuseOtherSubject } from "./pages.js";
import { makePost, type Post } from "./post.js";
import type { LedgerSelector } from "./requests.js";

const SCHEMAS = "/state/entity/page/schemas";

type At = LedgerSelector | undefined;

/** Passes over a refusal with one of these statuses. One that is not JSON comes from some other server. */
const ignoring =
  (...statuses: unknown[]) =>
  (error: unknown): undefined => {
    const cause = error instanceof SborError && error.cause;
    if (statuses.includes(jsonAt(cause, "status")) && jsonAt(cause, "body")) return undefined;
    throw error;
  };

/** A preview refers to entities that were never committed, and an entity with no schemas is answered with 404 too. */
const unlessAbsent = /* @__PURE__ */ ignoring(404);

/** All the pages of an entity's schemas, or those up to the one that has the last of `hashes`. */
async function schemaPages(post: Post, address: string, hashes?: readonly string[]): Promise<object[]> {
  const lacking = hashes && new Set<string | undefined>(hashes);
  const pages: object[] = [];
  for await (const page of pagesOf(post, SCHEMAS, { address })) {
    pages.push(page);
    for (const item of listIn(page, "items", SCHEMAS)) lacking?.delete(textAt(item, "schema_hash_hex"));
    if (lacking?.size === 0) break;
  }
  return pages;
}

/** The schemas that are stored under an entity, such as a store or a resource. There may be none. */
export async function schemasUnder(connection: Connection, address: string): Promise<ReadonlyMap<string, Schema>> {
  const post = heldWhole(atOneState(makePost(connection), undefined), connection.limits);
  const pages = await schemaPages(post, address).catch(unlessAbsent);
  // This refuses an entity that does not exist, whose schemas are absent too.
  if (!pages) await fetchOne(post, address);
  return readSchemas(pages ?? [], connection.limits);
}

export class LedgerTypes {
  private readonly startRead: (at: At) => Post;
  private readonly limits: ResolvedLimits;
  private readonly schemas = new Map<string, Schema>();
  /** By address and ledger state, since a protocol update may change a native package. */
  private readonly packages = new Map<string, Promise<Package>>();
  private readonly components = new Map<string, { readonly package: string; readonly blueprint: string }>();

  /** `startRead` gives the means to send requests that all see one ledger state. */
  constructor(startRead: (at: At) => Post, limits: ResolvedLimits) {
    this.startRead = startRead;
    this.limits = limits;
  }

  /** The address of a component's package, if its details have been noted. */
  ownerOf(component: string): string | undefined {
    return this.components.get(component)?.package;
  }

  noteComponents({ items }: EntityDetails): void {
    for (const item of items) {
      const [owner, blueprint] = ["package_address", "blueprint_name"].map((key) => textAt(item, "details", key));
      if (owner && blueprint) this.components.set(item.address, { package: owner, blueprint });
    }
  }

  /** The package knows those of `components` that are its own. Callers who ask at the same time share one fetch. */
  async packageAt(address: string, at: At, components: readonly string[] = []): Promise<Package> {
    const key = JSON.stringify([address, at]);
    const pending = this.packages.get(key) ?? this.fetchPackage(address, at);
    this.packages.set(key, pending);
    pending.catch(() => this.packages.delete(key));
    const own = components.flatMap((component) => {
      const known = this.components.get(component);
      return known?.package === address ? [[component, known.blueprint] as const] : [];
    });
    return own.length > 0 ? { ...(await pending), components: new Map(own) } : pending;
  }

  async schemasFor(response: object, at: At): Promise<Package[]> {
    const needs = needsOf(response, this.limits);
    const called = [...needs.components];
    const unknown = called.filter((address) => !this.ownerOf(address));
    await fetchDetails(this.startRead(at), unknown).then((details) => this.noteComponents(details), unlessAbsent);
    const found: Package[] = [];
    for (const address of new Set([...needs.packages, ...called.flatMap((own) => this.ownerOf(own) ?? [])])) {
      const read = await this.packageAt(address, at, called).catch(unlessAbsent);
      if (read) found.push(read);
    }
    const referred = new Map<string, Schema>();
    for (const [address, wanted] of needs.schemas) {
      await this.fetchWanted(address, wanted, at);
      for (const hash of wanted.keys()) {
        const schema = this.schemas.get(hash);
        if (schema) referred.set(hash, schema);
      }
    }
    return referred.size > 0 ? [...found, packageOfSchemas(referred)] : found;
  }

  private keep(fetched: Package["schemasByHash"]): void {
    for (const [hash, schema] of fetched ?? []) if (!this.schemas.has(hash)) this.schemas.set(hash, schema);
  }

  /** A package's details would bring its code too, twice over. */
  private async fetchPackage(address: string, at: At): Promise<Package> {
    const post = this.startRead(at);
    const pages: object[] = [];
    for await (const page of pagesOf(post, "/state/package/page/blueprints", { package_address: address })) {
      // A caller's stand-in for `fetch` may answer with the package's saved details, as the manual's does.
      const subject = textAt(page, "package_address") ?? textAt(page, "items", 0, "address");
      if (subject !== address) refuseOtherSubject(address, subject);
      pages.push(page);
    }
    const schemas = await schemaPages(post, address).catch(unlessAbsent);
    const read = readPackage([...pages, ...(schemas ?? [])], { limits: this.limits });
    this.keep(read.schemasByHash);
    return read;
  }

  /** A protocol update may delete a schema, so one that is lacking is asked for again as of its transaction. */
  private async fetchWanted(address: string, wanted: WantedSchemas, at: At): Promise<void> {
    const fetchAt = async (moment: At, hashes: string[]) => {
      const lacking = hashes.filter((hash) => !this.schemas.has(hash));
      if (lacking.length === 0) return;
      this.keep(readSchemas(await schemaPages(this.startRead(moment), address, lacking), this.limits));
    };
    await fetchAt(at, [...wanted.keys()]).catch(unlessAbsent);
    for (const state_version of new Set(wanted.values())) {
      const hashes = [...wanted.keys()].filter((hash) => wanted.get(hash) === state_version);
      // A node's transaction may be newer than the Gateway's tip, which is a 400.
      if (state_version) await fetchAt({ state_version }, hashes).catch(ignoring(400, 404));
    }
  }
}
