import { Option } from "commander";
import { attempt } from "../../../ledger/responses/attempt.js";
import { fail, quote, SborError } from "../../../src/error.js";
import { type Found, type FoundValue, findValues, hasSchemas } from "../../input/find-values.js";
import { holdsTypes } from "../../input/type-file.js";
import { convertLines } from "../bulk.js";
import {
  addBulkFlags,
  addLimitFlags,
  addPayloadFlags,
  type BulkFlags,
  collect,
  outOption,
  type PayloadFlags,
  wideIntegersOption,
} from "../flags.js";
import { openSource } from "../io/source.js";
import { Problem, REFUSED, usageProblem } from "../problem.js";
import { PayloadReader } from "../read/payload-reader.js";
import { typeNeeded } from "../read/type-files.js";
import type { Session } from "../session.js";
import { Layout, type Text } from "../show/layout.js";
import { Listing } from "../show/listing.js";
import { modes, type OutputFlags, render, type Warn } from "../show/render.js";
import { addExamples, PAYLOAD_ARGUMENT, type Subcommand } from "./subcommand.js";

interface Flags extends PayloadFlags, BulkFlags, OutputFlags {
  events?: boolean;
  event?: string[];
}

export const decodeCommand: Subcommand<Flags> = {
  name: "decode",

  define(command) {
    command
      .summary("show a payload, or each value of a response, as JSON or text")
      .description(
        "Show a payload as JSON, Rust-like text or manifest text. Given a whole API response, show each value in it.",
      )
      .argument("[input...]", `${PAYLOAD_ARGUMENT} (the default)`)
      .addOption(new Option("-m, --mode <mode>", "the form of the output").choices(modes).default("programmatic"))
      .option("-c, --compact", "print one line, with no indentation")
      .addOption(wideIntegersOption())
      .addOption(outOption());
    addPayloadFlags(command);
    command
      .option("--events", "list only a response's events, with their names and emitters")
      .option("--event <name>", "the same, for the events of this name; may be repeated", collect);
    addBulkFlags(command);
    addLimitFlags(command);
    addExamples(command, {
      "Any payload, with no schema": "sbor decode 5c2102072a0c026869",
      "An event, with the names from its package": "sbor decode event.hex -s dex.rpd -t SwapEvent -m plain",
      "An entity's metadata": "sbor decode 5c2200010c03585244 -t MetadataValue -m text",
      "Every value in a Gateway response": "sbor decode response.json -m text",
      "The swaps in a page of transactions": "sbor decode page.json -s dex.rpd --event SwapEvent -m plain",
      "A transaction's manifest": "sbor decode transaction.bin -m manifest",
      "Millions of events, one a line": "sbor decode events.txt --lines -s dex.rpd -t SwapEvent -o events.jsonl",
    });
  },

  async run(session, args, flags) {
    if (flags.wideIntegers && flags.mode !== "natural") throw usageProblem("--wide-integers needs --mode natural");
    if (flags.lines && flags.input === "binary") throw usageProblem("raw bytes have no lines; give hex or base64");
    const reader = await PayloadReader.create(session, flags);
    const decoder = new Decoder(session, reader, { ...flags, compact: flags.compact || flags.lines });
    if (flags.lines) {
      for (const argument of args.length > 0 ? args : ["-"]) {
        const source = openSource(session, argument, "a payload", flags.input);
        await convertLines(session, source, flags, (line, warn) => decoder.decodeLine(line, warn));
        if (session.exitCode !== 0 && !flags.keepGoing) break;
      }
    } else if (args.length > 1) {
      await decodeEach(session, decoder, new Set(args), flags);
    } else {
      const text = await decoder.decode(args[0]);
      if (text?.some(Boolean)) await session.stdout.writeAll([...text, "\n"]);
    }
  },
};

/** Each input under its name. One that is refused does not stop the others. */
async function decodeEach(session: Session, decoder: Decoder, args: Iterable<string | undefined>, flags: Flags) {
  const layout = new Layout(flags, "{}");
  let hasText = false;
  for (const argument of args) {
    const text = await decoder.decode(argument).catch(async (error) => {
      if (!(error instanceof Problem) || error.exitCode !== REFUSED) throw error;
      await session.report(error);
    });
    if (!text) continue;
    hasText = true;
    await session.stdout.writeAll(layout.add(layout.isJson ? { label: argument, text } : { note: argument, text }));
  }
  if (hasText) await session.stdout.write(`${layout.end()}\n`);
}

class Decoder {
  private readonly session: Session;
  private readonly reader: PayloadReader;
  private readonly flags: Flags;
  private readonly wantsEvents: boolean;

  constructor(session: Session, reader: PayloadReader, flags: Flags) {
    this.session = session;
    this.reader = reader;
    this.flags = flags;
    this.wantsEvents = Boolean(flags.events || flags.event);
  }

  /** Throws if the input as a whole is refused, and gives `undefined` if each of its values is. */
  async decode(argument: string | undefined): Promise<Text | undefined> {
    const { session, reader, flags } = this;
    const opened = await reader.open(argument, (line, warn) => this.decodeLine(line, warn));
    const { found, name, explain } = opened;
    if (found.warning) await session.warn(found.warning);
    const listing = new Listing(session, reader, flags);
    const lone = attempt(() => this.loneValue(found));
    if (lone instanceof SborError) throw explain(lone);
    const subject = lone && (await reader.readAlone(opened, lone));
    const warn = (message: string) => listing.warnings.push(message);
    const text = attempt(() => (subject ? [render(session, subject, flags, warn)] : this.list(found, listing)));
    if (text instanceof SborError) throw explain(text);
    await listing.report(name);
    if (subject ? !subject.type && holdsTypes(subject.bytes, subject) : !this.wantsEvents && hasSchemas(found)) {
      await session.hint(`this holds types, which \`sbor types ${name ?? "SCHEMA"}\` lists`);
    } else if (subject && !subject.type && flags.mode === "plain") {
      await session.hint("with no type, plain JSON is the same as Programmatic; give --schema, or try --mode natural");
    }
    return text;
  }

  /** A line is either whole or refused. */
  decodeLine(line: string, warn: Warn): string {
    const { session, reader, flags } = this;
    const found = findValues(line, reader.options);
    if (found.warning) warn(found.warning);
    const lone = this.loneValue(found);
    if (lone) {
      const value = lone.read();
      const subject = reader.subjectOf(value);
      if (value.warning) warn(`${lone.path}: ${value.warning}`);
      // A type that was guessed line by line could change from one to the next.
      if (flags.lines && !subject.type && reader.types.files.length > 0) {
        throw typeNeeded(reader.types.files, "the schema has no root, so --type must name a type");
      }
      return render(session, subject, flags, warn);
    }
    const listing = new Listing(session, reader, flags);
    const text = this.list(found, listing);
    if (!text || listing.refusals.length > 0) throw listing.refusals[0];
    listing.warnings.forEach(warn);
    return text.join("");
  }

  /** The value to print bare, if there is one. A response's only manifest is then a file that can be read back. */
  private loneValue(found: Found): FoundValue | undefined {
    if (this.wantsEvents) return undefined;
    if (found.isSingle) return found.values[0];
    if (this.flags.mode !== "manifest" || this.flags.path !== undefined) return undefined;
    const [first, second] = this.shown(found);
    if (!first) fail("INVALID_INPUT", "the response has no transaction's bytes; ask the API for raw_hex in opt_ins");
    return second ? undefined : first;
  }

  private list(found: Found, listing: Listing): Text | undefined {
    if (!this.wantsEvents) return listing.byPath(this.shown(found));
    if (found.format !== "json") fail("INVALID_OPTION", "only an API's response has events, and this is one payload");
    const wanted = this.flags.event;
    const names = new Set<string>();
    const text = listing.events(
      filter(found.walk(), ({ event }) => {
        if (event && names.size < 1000) names.add(event.name);
        return event !== undefined && (!wanted || wanted.includes(event.name));
      }),
    );
    // Among many lines, most may have none of the events that are wanted.
    const absent = this.flags.lines ? [] : (wanted ?? []).filter((name) => !names.has(name));
    if (absent.length > 0 && names.size < 1000) {
      const others = [...names].slice(0, 20).map(quote).join(", ") || "no events";
      listing.warnings.push(`no event is named ${absent.map(quote).join(" or ")}; the response has ${others}`);
    }
    return text;
  }

  /** Only a transaction has a manifest, and a type that was asked for is not meant for one. */
  private shown(found: Found): Iterable<FoundValue> {
    const { mode, path } = this.flags;
    if (mode === "manifest" && path === undefined) return filter(found.walk(), ({ role }) => role === "transaction");
    if (!this.reader.types.type || path?.endsWith("_hex")) return found.walk();
    return filter(found.walk(), ({ role }) => role !== "transaction");
  }
}

function* filter<Item>(items: Iterable<Item>, keeps: (item: Item) => boolean): Iterable<Item> {
  for (const item of items) if (keeps(item)) yield item;
}
