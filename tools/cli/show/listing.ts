// The values of a response, one after another. A bad one is reported, and only left out.

import { outcomeOf } from "../../../codecs/outcome.js";
import type { NamedCall } from "../../../ledger/responses/index.js";
import { bytesOf } from "../../../schema/annotate.js";
import { plural, SborError } from "../../../src/error.js";
import { exceeded, resolveLimits } from "../../../src/limits.js";
import type { FoundValue } from "../../input/find-values.js";
import { refusalProblem } from "../problem.js";
import type { PayloadReader } from "../read/payload-reader.js";
import type { Session } from "../session.js";
import { type OutputFlags, render, type Warn } from "./render.js";
import { jsonRecord, type ListedResult, ResultList, type Text } from "./result-list.js";

const MAX_MESSAGES_SHOWN = 100;
const MAX_ENTITIES_SHOWN = 5;

/** Whose value it is, in the words of a comment. */
function noteOn({ surroundings }: FoundValue): string | undefined {
  const { role, event, entity, module } = surroundings ?? {};
  const within = module ? `the ${module} module of ` : "";
  if (event) return `${event.name} from ${within}${event.emitter}`;
  return role === "state" && entity ? `state of ${within}${entity}` : undefined;
}

/** An escape or a quote, which tell where strings are; or an object of a manifest by its number, maybe coloured. */
const OBJECT = /\\.|"|(Bucket|Proof|AddressReservation|NamedAddress)(\W\[0m)?\((\W\[\d+m)?(\d+)\b/g;

/** Text numbers a manifest's objects from 0, and the manifest above it names them from 1. */
function withObjectNames(text: string): string {
  let isInString = false;
  return text.replace(OBJECT, (match, kind: string | undefined, reset = "", color = "", number) => {
    if (match === '"') isInString = !isInString;
    if (!kind || isInString) return match;
    return `${kind}${reset}(${color}"${kind.replace(/^(?:Named|Address)/, "").toLowerCase()}${Number(number) + 1}"`;
  });
}

/** Gathers the text of one input, and what there is to say about it. */
export class Listing {
  readonly warnings: string[] = [];
  readonly refusals: SborError[] = [];
  private untold = 0;
  private length = 0;
  private unnamed = 0;
  private readonly lacking = new Set<string>();
  private readonly session: Session;
  private readonly reader: PayloadReader;
  private readonly flags: OutputFlags;

  constructor(session: Session, reader: PayloadReader, flags: OutputFlags) {
    this.session = session;
    this.reader = reader;
    this.flags = flags;
  }

  /** Each value under its path. It is `undefined` if there were values, and all were refused. */
  byPath(values: Iterable<FoundValue>): Text | undefined {
    const results = new ResultList(this.flags, "{}");
    return this.list(results, values, (value, warn) => ({
      label: value.path,
      note: results.isJson ? undefined : noteOn(value),
      text: [this.render(value, warn)],
    }));
  }

  /** Each event with its name and its emitter. */
  events(values: Iterable<FoundValue>): Text | undefined {
    const results = new ResultList(this.flags, "[]");
    return this.list(results, values, (value, warn) => {
      const text = this.render(value, warn);
      if (!results.isJson) return { note: noteOn(value), text: [text] };
      const { path, event, module } = value;
      const head = { path, name: event?.name, emitter: event?.emitter, module };
      return { text: jsonRecord(this.flags, head, "value", text) };
    });
  }

  /** The calls of the transaction at `path` whose arguments have names. Its manifest has the others already. */
  calls(path: string, calls: readonly NamedCall[]): Text | undefined {
    const results = new ResultList(this.flags, "[]");
    const { limits } = this.reader.options;
    for (const { name, warning } of calls) if (warning) this.attempt(path, (warn) => warn(`${name}: ${warning}`));
    const named = calls.filter(({ payload }) => payload.type.kind !== "Any").map((call) => ({ ...call, path }));
    if (named.length === 0) return undefined;
    return this.list(results, named, ({ intent, index, address, blueprint, name, payload }, warn) => {
      const { type, network } = payload;
      const text = render(
        this.session,
        { bytes: bytesOf(payload, { limits }), type, network, limits },
        this.flags,
        warn,
      );
      if (results.isJson)
        return { text: jsonRecord(this.flags, { intent, index, address, blueprint, name }, "arguments", text) };
      const callee = typeof address === "number" ? withObjectNames(`NamedAddress(${address})`) : address;
      return { note: `${blueprint}::${name} on ${callee}`, text: [withObjectNames(text)] };
    });
  }

  private list<Item extends { path: string }>(
    results: ResultList,
    items: Iterable<Item>,
    entryOf: (item: Item, warn: Warn) => ListedResult,
  ) {
    const limits = resolveLimits(this.reader.options.limits);
    const pieces: string[] = [];
    let hasRefused = false;
    for (const item of items) {
      const entry = this.attempt(item.path, (warn) => entryOf(item, warn));
      hasRefused ||= !entry;
      if (!entry) continue;
      const text = results.add(entry).join("");
      pieces.push(text);
      this.length += text.length;
      if (this.length > limits.maxJsonLength) exceeded("maxJsonLength", limits);
    }
    return hasRefused && pieces.length === 0 ? undefined : [...pieces, results.end()];
  }

  private render(found: FoundValue, warn: Warn): string {
    const value = found.read();
    if (value.warning) warn(value.warning);
    const subject = this.reader.subjectOf(value);
    if (value.missingSchema && !subject.type) {
      this.unnamed++;
      if (value.missingSchema.entity && this.lacking.size <= MAX_ENTITIES_SHOWN)
        this.lacking.add(value.missingSchema.entity);
    }
    return render(this.session, subject, this.flags, warn);
  }

  /** Keeps an action's warnings and its refusal, each with the path that it concerns. */
  attempt<Result>(path: string, action: (warn: Warn) => Result): Result | undefined {
    const keep = <Message>(list: Message[], message: Message) => {
      if (list.length < MAX_MESSAGES_SHOWN) list.push(message);
      else this.untold++;
    };
    const { value, error } = outcomeOf(() => action((message) => keep(this.warnings, `${path}: ${message}`)));
    if (error) keep(this.refusals, new SborError(error.code, `${path}: ${error.message}`, { setting: error.setting }));
    return value;
  }

  /** Tells the user all that was kept. `name` is the file's. */
  async report(name: string | undefined): Promise<void> {
    const { session, refusals, untold, unnamed } = this;
    for (const warning of this.warnings) await session.warn(warning);
    for (const refusal of refusals) {
      const isLastMisfit = refusal === refusals.at(-1) && refusal.code === "TYPE_MISMATCH";
      await session.report(refusalProblem(refusal, name, isLastMisfit ? "--path chooses values" : undefined));
    }
    if (untold > 0) await session.warn(`${plural(untold, "more message")} left out`);
    const { types, flags } = this.reader;
    if (unnamed > 0 && (types.files.length > 0 || flags.gateway || session.stderr.isTerminal)) {
      const entities =
        [...this.lacking].map((entity, i) => (i < MAX_ENTITIES_SHOWN ? entity : "…")).join(", ") || "them";
      const remedy = flags.gateway ? "--schema" : "--gateway URL or --schema";
      await session.hint(`to name ${plural(unnamed, "more value")}, add ${remedy} for ${entities}`);
    }
  }
}
