import type { Package } from "../../schema/files/package/package.js";
import type { Schema } from "../../schema/files/schema.js";
import { expected, fail, quote, SborError } from "../../src/error.js";
import { parseAddress } from "../../src/scalars/address.js";
import { entityByByte } from "../../src/scalars/entity.js";
import { responseJson } from "../responses/json/api-json.js";
import { jsonAt, textAt } from "../responses/json/json-path.js";
import { idOfNetwork } from "../responses/json/stated-network.js";
import { packageOfSchemas, readPackage, readSchemas } from "../responses/read-package.js";
import { needsOf } from "./needs.js";
import { connectionOf, type GatewayOptions } from "./options.js";
import { followPages } from "./pages.js";
import { makePost } from "./post.js";
import { MOST_ADDRESSES, type PageRequest } from "./requests.js";

/** A Gateway, with what has been fetched from it. Schemas and packages never change, so each is fetched once. */
export interface Gateway {
  /** The package at an address, or the package of the component at an address, with all its pages. */
  package(address: string): Promise<Package>;
  /**
   * What `readResponse` needs as `schemas` for a response: the schemas that its values refer to, and the packages that
   * its transactions call. Whatever the Gateway does not have is left out.
   */
  schemasFor(response: unknown): Promise<Package[]>;
  /** The response of `/transaction/committed-details`, with the transaction's bytes, events, output and state changes. */
  transaction(id: string): Promise<object>;
  /** The response of `/state/entity/details` for one address, with a component's state and any entity's metadata. */
  entity(address: string): Promise<object>;
}

interface Instance {
  readonly address: string;
  readonly package: string;
  readonly blueprint: string;
}

function itemsOf(details: object): unknown[] {
  const items = jsonAt(details, "items");
  return Array.isArray(items) ? items : fail("GATEWAY_FAILED", "/state/entity/details: the answer has no items");
}

/** A cache that goes by the URL alone gives every POST the same answer. */
function answering(asked: string, answer: object, subject: string | undefined): object {
  if (subject === asked.toLowerCase()) return answer;
  return fail(
    "GATEWAY_FAILED",
    `the Gateway's answer is not about ${asked}${subject ? `, but ${quote(subject)}` : ""}`,
  );
}

/**
 * A preview refers to entities that were never committed. Their absence spoils only what needs them. A 404 that is
 * not JSON comes from some other server.
 */
function unlessAbsent(error: unknown): undefined {
  const cause = error instanceof SborError && error.cause;
  if (jsonAt(cause, "status") === 404 && jsonAt(cause, "body")) return undefined;
  throw error;
}

function withComponents(source: Package, instances: readonly Instance[]): Package {
  const own = instances.filter((instance) => instance.package === source.address);
  if (own.length === 0) return source;
  return { ...source, components: new Map(own.map(({ address, blueprint }) => [address, blueprint])) };
}

/**
 * Makes a client for the Gateway at `url`. There is no default host, and nothing is sent until a method is called.
 * A request that fails, after any retries, is a `GATEWAY_FAILED` with the API's own message.
 *
 * @example
 * ```ts
 * const gateway = connectGateway(url);
 * const response = await gateway.transaction(id);
 * readResponse(response, { schemas: await gateway.schemasFor(response) });
 * ```
 */
export function connectGateway(url: string | URL, options?: GatewayOptions): Gateway {
  const connection = connectionOf(url, options);
  const post = makePost(connection);
  const { limits } = connection;
  const schemas = new Map<string, Schema>();
  const packages = new Map<string, Promise<Package>>();
  const instances = new Map<string, Instance>();

  async function entity(address: string): Promise<object> {
    const { network } = parseAddress(address);
    if (network === undefined) expected("INVALID_ADDRESS", "an address with its network", address);
    const details = await post("/state/entity/details", { addresses: [address.toLowerCase()] });
    if (itemsOf(details).length > 0) return answering(address, details, textAt(details, "items", 0, "address"));
    const served = textAt(details, "ledger_state", "network");
    const reason = served !== undefined && idOfNetwork(served) !== network ? `; it serves ${quote(served)}` : "";
    throw new SborError("GATEWAY_FAILED", `the Gateway has no entity at ${address}${reason}`, {
      cause: { status: 404, body: details },
    });
  }

  function noteInstances(details: object): void {
    for (const item of itemsOf(details)) {
      const address = textAt(item, "address");
      const [owner, blueprint] = ["package_address", "blueprint_name"].map((key) => textAt(item, "details", key));
      if (address && owner && blueprint) instances.set(address, { address, package: owner, blueprint });
    }
  }

  function keep(fetched: Package["schemasByHash"]): void {
    for (const [hash, schema] of fetched ?? []) if (!schemas.has(hash)) schemas.set(hash, schema);
  }

  async function fetchPackage(address: string): Promise<Package> {
    const details = await entity(address);
    const pages = [details];
    const follow = (name: string, next: (at: PageRequest) => Promise<object>) =>
      followPages(details, jsonAt(details, "items", 0, "details", name), next, (page) => pages.push(page) > 0);
    await follow("blueprints", (at) => post("/state/package/page/blueprints", { package_address: address, ...at }));
    await follow("schemas", (at) => post("/state/entity/page/schemas", { address, ...at }));
    const read = readPackage(pages, { limits });
    keep(read.schemasByHash);
    return read;
  }

  /** Callers who ask at the same time share one fetch. A failure is not kept. */
  function packageAt(address: string): Promise<Package> {
    const pending = packages.get(address) ?? fetchPackage(address);
    packages.set(address, pending);
    pending.catch(() => packages.delete(address));
    return pending;
  }

  /** Stops at the page that has the last of the hashes. */
  async function fetchSchemas(address: string, hashes: readonly string[]): Promise<void> {
    const lacksSome = () => hashes.some((hash) => !schemas.has(hash));
    const fetchPage = (at?: PageRequest) => post("/state/entity/page/schemas", { address, ...at });
    const take = (page: object) => {
      keep(readSchemas(page, limits));
      return lacksSome();
    };
    const first = lacksSome() && (await fetchPage());
    if (first && take(first)) await followPages(first, first, fetchPage, take);
  }

  async function schemasFor(response: unknown): Promise<Package[]> {
    const needs = needsOf(responseJson(response, limits), limits);
    const unknown = [...needs.components].filter((address) => !instances.has(address));
    for (let i = 0; i < unknown.length; i += MOST_ADDRESSES) {
      const addresses = unknown.slice(i, i + MOST_ADDRESSES);
      await post("/state/entity/details", { addresses }).then(noteInstances, unlessAbsent);
    }
    const called = [...needs.components].flatMap((address) => instances.get(address) ?? []);
    const found: Package[] = [];
    for (const address of new Set([...needs.packages, ...called.map((instance) => instance.package)])) {
      const read = await packageAt(address).catch(unlessAbsent);
      if (read) found.push(withComponents(read, called));
    }
    const referred = new Map<string, Schema>();
    for (const [address, hashes] of needs.schemas) {
      await fetchSchemas(address, [...hashes]).catch(unlessAbsent);
      for (const hash of hashes) if (schemas.has(hash)) referred.set(hash, schemas.get(hash) as Schema);
    }
    return referred.size > 0 ? [...found, packageOfSchemas(referred)] : found;
  }

  return {
    entity,
    schemasFor,
    async package(given) {
      const isPackage = entityByByte[parseAddress(given).nodeId[0]] === "package";
      const address = given.toLowerCase();
      if (isPackage) return packageAt(address);
      if (!instances.has(address)) noteInstances(await entity(address));
      const instance = instances.get(address);
      if (!instance)
        fail("INVALID_INPUT", `${quote(address)} is neither a package nor a component, so it names no package`);
      return withComponents(await packageAt(instance.package), [instance]);
    },
    async transaction(id) {
      if (typeof id !== "string" || !/^txid_\w+$/i.test(id))
        expected("INVALID_INPUT", "a transaction's id, txid_…", id);
      const opt_ins = {
        raw_hex: true,
        receipt_events: true,
        receipt_output: true,
        receipt_state_changes: true,
      } as const;
      const details = await post("/transaction/committed-details", { intent_hash: id.toLowerCase(), opt_ins });
      return answering(id, details, textAt(details, "transaction", "intent_hash"));
    },
  };
}
