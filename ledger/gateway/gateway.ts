import type { Package } from "../../schema/files/package/package.js";
import { expected } from "../../src/error.js";
import type { EntityDetails, TransactionDetails, TransactionPreview } from "./answers.js";
import type { Connection, GatewayCallOptions } from "./options.js";
import type { PreviewOptions } from "./preview.js";
import type { EntityOptIns, TransactionOptIns } from "./requests.js";

// Programs implement `Gateway` in their own mocks, so it can never gain a method or narrow a result.

/** The least that a Gateway's client does. A stand-in for one in your tests may have this type. */
export interface Gateway {
  /** The package at an address, or the package of the component at an address. */
  package(address: string): Promise<Package>;
  /** What `readResponse` needs as `schemas` for a response. */
  schemasFor(response: unknown): Promise<Package[]>;
  /** The response of `/transaction/committed-details`. */
  transaction(id: string): Promise<object>;
  /** The response of `/state/entity/details`. */
  entity(address: string): Promise<object>;
}

// Each method's signature without options lets it be a callback, as in `ids.map(gateway.transaction)`.

/** What `connectGateway` gives. It keeps the packages and schemas that it has fetched, so each is fetched once. */
export interface GatewayClient extends Gateway {
  /** The package at an address, or the package of the component at an address, with all its pages. */
  package(address: string, options: GatewayCallOptions | undefined): Promise<Package>;
  /** The same at the ledger's tip. */
  package(address: string): Promise<Package>;
  /**
   * What `readResponse` needs as `schemas` for a response: the schemas that its values refer to, and the packages that
   * its transactions call. Whatever the Gateway does not have is left out.
   */
  schemasFor(response: unknown, options: GatewayCallOptions | undefined): Promise<Package[]>;
  /** The same at the ledger's tip. */
  schemasFor(response: unknown): Promise<Package[]>;
  /**
   * The response of `/transaction/committed-details`. It has the transaction's bytes, events, output and state changes,
   * unless `optIns` turns them off.
   */
  transaction(id: string, options: GatewayCallOptions<TransactionOptIns> | undefined): Promise<TransactionDetails>;
  /** The same at the ledger's tip, with no further opt-ins. */
  transaction(id: string): Promise<TransactionDetails>;
  /**
   * The response of `/state/entity/details`, with a component's state and all of any entity's metadata and holdings.
   * One address that the Gateway does not know is refused. A list may be of any length, and is read at one ledger
   * state; its items come in the order asked, once each, and without those that the Gateway does not know.
   */
  entity(
    addresses: string | readonly string[],
    options: GatewayCallOptions<EntityOptIns> | undefined,
  ): Promise<EntityDetails>;
  /** The same at the ledger's tip, with no opt-ins. */
  entity(addresses: string | readonly string[]): Promise<EntityDetails>;
  /**
   * The response of `/transaction/preview` for a V1 manifest, which runs at the ledger's tip and changes nothing. A
   * manifest that fails is no error: `receipt.status` tells.
   */
  preview(manifest: string, options: PreviewOptions | undefined): Promise<TransactionPreview>;
  /** The same with no fee, and as if everyone had signed. */
  preview(manifest: string): Promise<TransactionPreview>;
}

/**
 * Under this key a client has a function that gives its connection, whose headers so stay out of logs. It is registered,
 * so that the ES module and the CommonJS build take each other's clients.
 */
export const CONNECTION = /* @__PURE__ */ Symbol.for("sbor-ts.connection");

export function connectionBehind(gateway: GatewayClient): Connection {
  return Object(gateway)[CONNECTION]?.() ?? expected("INVALID_INPUT", "a client from connectGateway", gateway);
}
