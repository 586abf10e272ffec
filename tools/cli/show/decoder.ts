// What `sbor decode` prints for one input: a value, or a response's values or events.

import { outcomeOf } from "../../../codecs/outcome.js";
import { fail, quote } from "../../../src/error.js";
import { type Found, type FoundValue, findValues, hasSchemas } from "../../input/find-values.js";
import { holdsTypes } from "../../input/type-file.js";
import { isTableFrame } from "../../input/wrappers.js";
import type { BulkFlags, PayloadFlags } from "../flags.js";
import type { PayloadReader } from "../read/payload-reader.js";
import { typeNeeded } from "../read/type-files.js";
import type { Session } from "../session.js";
import { Listing } from "./listing.js";
import { type OutputFlags, render, type Warn } from "./render.js";
import type { Text } from "./result-list.js";

export interface DecodeFlags extends PayloadFlags, BulkFlags, OutputFlags {
  events?: boolean;
  event?: string[];
}

export class Decoder {
  private readonly session: Session;
  private readonly reader: PayloadReader;
  private readonly flags: DecodeFlags;

  constructor(session: Session, reader: PayloadReader, flags: DecodeFlags) {
    this.session = session;
    this.reader = reader;
    this.flags = flags;
  }

  private get wantsEvents(): boolean {
    return Boolean(this.flags.events || this.flags.event);
  }

  /** Throws if the input as a whole is refused, and gives `undefined` if each of its values is. */
  async decode(argument: string | undefined): Promise<Text | undefined> {
    const { session, reader, flags } = this;
    const opened = await reader.open(argument, (line, warn) => this.decodeLine(line, warn));
    const { found, name, explain } = opened;
    if (found.warning) await session.warn(found.warning);
    const listing = new Listing(session, reader, flags);
    const { value: lone, error } = outcomeOf(() => this.loneValue(found));
    if (error) throw explain(error);
    const subject = lone && (await reader.readAlone(opened, lone));
    const warn = (message: string) => listing.warnings.push(message);
    const { value: text, error: fault } = outcomeOf(() =>
      subject ? [render(session, subject, flags, warn)] : this.list(found, listing),
    );
    if (fault) throw explain(fault);
    await listing.report(name);
    if (subject ? !subject.type && holdsTypes(subject.bytes, subject) : !this.wantsEvents && hasSchemas(found)) {
      const file = name ?? "SCHEMA";
      await session.hint(`this holds types: \`sbor types ${file}\` lists them, and --schema ${file} applies them`);
    } else if (subject && !subject.type && flags.mode === "plain") {
      await session.hint("with no type, plain JSON is the same as Programmatic; give --schema, or try --mode natural");
    }
    return text;
  }

  /** A line is either whole or refused. */
  decodeLine(line: string, warn: Warn): string {
    const { session, reader, flags } = this;
    // Without --lines, a line is only tried in order to suggest that flag.
    if (!flags.lines && isTableFrame(line)) return "";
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
