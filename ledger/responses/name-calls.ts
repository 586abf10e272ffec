import { outcomeOf } from "../../codecs/outcome.js";
import type { NamedPayload } from "../../renderers/json/from-named-json.js";
import { bytesOf, check, type Source } from "../../schema/annotate.js";
import { anyType } from "../../schema/type.js";
import { decode } from "../../src/decode.js";
import { expected } from "../../src/error.js";
import { optionsOf, resolveLimits } from "../../src/limits.js";
import { peekTransaction } from "../transactions/peek-transaction.js";
import { readTransaction } from "../transactions/read-transaction.js";
import type { Call, Transaction } from "../transactions/transaction.js";
import { Catalog, type Owner, type SchemaOptions } from "./packages/catalog.js";

/** A call of a transaction, with names for its arguments where its package is known. */
export interface NamedCall extends Call {
  /** The id of the intent or subintent that makes it. */
  intent: string;
  /** The index of its instruction there. */
  index: number;
  /** The blueprint that is called: a function's always, and a method's where its package is known. */
  blueprint: string | undefined;
  /** The arguments, with the network, and with the function's input type or else `Any`. */
  payload: NamedPayload;
  /** Why the function's input type was set aside. */
  warning?: string;
}

export function ownerOf({ address, blueprint, module }: Call): Owner {
  const attached = module === "Main" ? undefined : module;
  // An address that the manifest itself allocates is not on the ledger yet.
  if (typeof address === "number") return { module: attached };
  return blueprint === undefined ? { entity: address, module: attached } : { package: address, blueprint };
}

function namedCalls(transaction: Transaction, catalog: Catalog): NamedCall[] {
  const { network } = transaction;
  const { limits } = catalog;
  return [transaction, ...transaction.subintents].flatMap(({ id: intent, instructions }) =>
    instructions.flatMap(({ call }, index) => {
      if (!call) return [];
      const known = catalog.blueprintOf(ownerOf(call));
      const type = known?.package.types.get(`${known.name}.functions.${call.name}.input`) ?? anyType;
      const misfit = type === anyType ? undefined : outcomeOf(() => check(call.arguments, type, { limits })).error;
      const payload = {
        ...decode(bytesOf(call.arguments, { limits }), { limits }),
        type: misfit ? anyType : type,
        network,
      };
      const named = { ...call, intent, index, blueprint: call.blueprint ?? known?.name, payload };
      return misfit ? { ...named, warning: `its type is not used: ${misfit.message}` } : named;
    }),
  );
}

/** The calls of a transaction that is yet to be read. The ledger's own transactions have no header, and make none that a user did. */
export function callsIn(source: Source, network: number | undefined, catalog: Catalog): NamedCall[] {
  const options = { network, limits: catalog.limits };
  const hasHeader = peekTransaction(source, options)?.network !== undefined;
  return hasHeader ? namedCalls(readTransaction(source, options), catalog) : [];
}

/**
 * Lists the calls of a transaction and of its subintents, and names the arguments of each whose package is among
 * `schemas`. `readResponse` does this for the transactions in a response.
 *
 * @example
 * ```ts
 * for (const { name, payload } of nameCalls(readTransaction(hex), { schemas })) console.log(name, toText(payload));
 * ```
 */
export function nameCalls(transaction: Transaction, options?: SchemaOptions): NamedCall[] {
  if (!Array.isArray(transaction?.subintents))
    expected("INVALID_INPUT", "a transaction, from readTransaction", transaction);
  const { schemas, limits } = optionsOf(options);
  return namedCalls(transaction, new Catalog(schemas, resolveLimits(limits)));
}
