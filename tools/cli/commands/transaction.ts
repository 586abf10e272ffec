import { Option } from "commander";
import { outcomeOf } from "../../../codecs/outcome.js";
import { type Gateway, nameCalls } from "../../../ledger/responses/index.js";
import { peekTransaction, readTransaction } from "../../../ledger/transactions/index.js";
import { toHex } from "../../../src/bytes/hex.js";
import { fail, quote } from "../../../src/error.js";
import { recordsOf, statedOutcome, type TransactionRecord } from "../../input/transaction-records.js";
import {
  addInputFlags,
  addLimitFlags,
  gatewayOption,
  jsonModes,
  outOption,
  type PayloadFlags,
  schemaOption,
} from "../flags.js";
import { Problem } from "../problem.js";
import { gatewayOf } from "../read/gateway.js";
import { type Opened, PayloadReader } from "../read/payload-reader.js";
import { readGivenTypes } from "../read/type-files.js";
import { Listing } from "../show/listing.js";
import type { OutputFlags } from "../show/render.js";
import { ResultList } from "../show/result-list.js";
import { transactionJson } from "../show/transaction-json.js";
import { type TransactionParts, transactionSummary } from "../show/transaction-summary.js";
import { addExamples, type Subcommand } from "./subcommand.js";

interface Flags extends PayloadFlags {
  json?: boolean;
  mode?: (typeof jsonModes)[number];
}

export const transactionCommand: Subcommand<Flags> = {
  name: "transaction",

  define(command) {
    command
      .summary("show a transaction: its ids, header, manifest and events")
      .description(
        "Show a transaction's ids, header, message and manifest. Given an API's response, show its outcome and events too.",
      )
      .argument("[input]", "its bytes in any form, an API's response, a txid_ (with --gateway), or - (the default)")
      .option("--json", "print an object, or a list of them for a page of transactions")
      .addOption(
        new Option("-m, --mode <mode>", "the JSON of events and arguments (default: plain)")
          .choices(jsonModes)
          .implies({ json: true }),
      )
      .addOption(schemaOption())
      .addOption(gatewayOption())
      .addOption(outOption());
    addInputFlags(command);
    addLimitFlags(command);
    addExamples(command, {
      "From its bytes": "sbor transaction transaction.bin",
      "A receipt, with the names from two packages": "sbor transaction details.json -s dex.rpd -s oracle.rpd",
      "From the ledger, with all its names": "sbor transaction txid_rdx1… --gateway https://gateway.example",
      "For a script": "sbor transaction transaction.bin --json",
    });
  },

  async run(session, [argument], flags) {
    // A schema's root is not the type of every event.
    const reader = new PayloadReader(session, flags, { ...(await readGivenTypes(session, flags)), type: undefined });
    const opened = await reader.open(argument);
    const { value: records, error } = outcomeOf(() => recordsOf(opened.found));
    if (error) throw opened.explain(error);
    if (records.length === 0) {
      throw new Problem(
        `${opened.name ?? "the input"} holds no transaction's bytes or events`,
        "ask the API for raw_hex in opt_ins",
      );
    }
    if (opened.found.warning) await session.warn(opened.found.warning);

    const output: OutputFlags = { mode: flags.json ? (flags.mode ?? "plain") : "text" };
    const isPage = records.length > 1 || (flags.path === undefined && typeof records[0].owner?.step === "number");
    const page = new ResultList(output, "[]");
    let shown = 0;
    for (const record of records) {
      const listing = new Listing(session, reader, output);
      const parts = await readParts(record, opened, listing, gatewayOf(flags));
      if (parts) {
        const text = flags.json
          ? transactionJson(session, parts, output)
          : transactionSummary(parts, opened.options.limits);
        await session.stdout.writeAll(flags.json && isPage ? page.add({ text }) : [shown > 0 ? "\n\n" : "", ...text]);
        shown++;
      }
      await listing.report(opened.name);
    }
    if (shown > 0) await session.stdout.write(`${isPage ? page.end() : ""}\n`);
  },
};

/** Reads one transaction, and renders its calls and events. A bad one in a response does not hide the others. */
async function readParts(
  { owner, bytes, events }: TransactionRecord,
  { found, options, explain }: Opened,
  listing: Listing,
  gateway: Gateway | undefined,
): Promise<TransactionParts | undefined> {
  const { limits } = options;
  const outcome = statedOutcome(owner?.value);
  const eventsText = () => (events.length > 0 ? listing.events(events) : undefined);
  if (!bytes) {
    listing.warnings.push("the response has no raw_hex, so there is no header or manifest to show");
    return { outcome, events: eventsText() };
  }
  const read = () => {
    const payload = bytes.read().bytes;
    const { kind, network } =
      peekTransaction(payload, { limits }) ??
      fail("TYPE_MISMATCH", "this is not a transaction; `sbor decode` shows any payload");
    return { payload, kind, transaction: network === undefined ? undefined : readTransaction(payload, { limits }) };
  };
  const { value: result, error } = outcomeOf(() => (owner ? listing.attempt(bytes.path, read) : read()));
  if (error) throw explain(error);
  if (!result) return undefined;
  const { payload, kind, transaction } = result;
  if (!transaction) {
    if (!owner)
      listing.warnings.push("the ledger makes this sort itself, with no header; `sbor decode` shows its fields");
    return { kind, outcome, events: eventsText() };
  }
  const { id } = transaction;
  if (outcome.id && outcome.id !== id) {
    listing.warnings.push(`the response calls this transaction ${quote(outcome.id)}, but its bytes have the id ${id}`);
  }
  // Those of a response have been fetched with it.
  const fetching = found.format !== "json" && gateway?.schemasFor({ intent_hash: id, raw_hex: toHex(payload) });
  const schemas = [...(options.schemas ?? []), ...((await fetching) || [])];
  const calls = schemas.length > 0 ? (bytes.calls?.() ?? nameCalls(transaction, { schemas, limits })) : [];
  return { transaction, outcome, calls: listing.calls(bytes.path, calls), events: eventsText() };
}
