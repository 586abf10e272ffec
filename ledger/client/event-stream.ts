// One component's events, from the Gateway's stream of transactions.

import { outcomeOf } from "../../codecs/outcome.js";
import { expected, fail, SborError } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import type { BlueprintCodecs } from "../blueprints/blueprint.js";
import { type BlueprintEvent, eventReader } from "../events/read-event.js";
import type { TransactionDetails } from "../gateway/answers.js";
import { type Connection, countOf, LONGEST_TIMEOUT, signalsOf } from "../gateway/options.js";
import { atOneState, listIn, pagesOf } from "../gateway/pages.js";
import { makePost, type Post } from "../gateway/post.js";
import { race, throwIfAborted } from "../gateway/race.js";
import { jsonAt, textAt } from "../responses/json/json-path.js";
import { componentDetails } from "./component-details.js";

/** Where an event is on the ledger. It is plain JSON, for you to store. */
export type EventPosition = { readonly stateVersion: number; readonly index: number };

/** An event of a component. Testing `name` narrows `value`. */
export type ComponentEvent<B extends BlueprintCodecs> = BlueprintEvent<B> & {
  /** The component's address. */
  emitter: string;
  /** A transaction that the ledger made itself has no id. */
  transactionId: string | undefined;
  /** The state version of its transaction. */
  stateVersion: number;
  /** Its place among all the events of its transaction, from 0. */
  index: number;
  /** The time of its round, in ISO 8601. */
  timestamp: string;
  /** Pass it as `after` to go on with the next event. */
  position: EventPosition;
};

/** Options of a component's `events`. */
export interface StreamOptions {
  /** The first state version to read, or `"now"` for only what is yet to come. Default: the ledger's first. */
  from?: number | "now" | undefined;
  /** Goes on with the event after this one. It overrides `from`, so a program's first run can leave it `undefined`. */
  after?: EventPosition | undefined;
  /** Waits for new events at the ledger's tip, where the stream otherwise ends. */
  follow?: boolean | undefined;
  /** The milliseconds between two looks at the tip. Default: 1,000. */
  interval?: number | undefined;
  /** Stops the stream, which then throws the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** An event of a stream does not fit its codec. The `cause` says where in the event. */
export class EventError extends SborError {
  /** Pass it as `after` to go past the event. */
  readonly position: EventPosition;

  /** @hidden */
  constructor(cause: SborError, position: EventPosition) {
    const reason = `event ${position.index} at state version ${position.stateVersion}: ${cause.message}`;
    super(cause.code, reason, { cause, setting: cause.setting });
    this.position = position;
  }
}

const PATH = "/stream/transactions";

/** The Gateway's filter never matches the consensus manager or XRD, so all transactions are read for those. */
const UNFILTERED = /^consensusmanager_|^resource_\w+1tknx{9}radxrdx{9}/;

const endOf = (stateVersion: number): EventPosition => ({ stateVersion, index: Number.POSITIVE_INFINITY });

/** The position before the first event that is wanted, or `undefined` for the tip. */
function startOf({ after, from = 1 }: StreamOptions): EventPosition | undefined {
  if (after == null) return from === "now" ? undefined : endOf(countOf("a state version", from, 1) - 1);
  const { stateVersion, index } = after;
  const isPosition = [stateVersion - 1, stateVersion, index].every(
    (count) => Number.isSafeInteger(count) && count >= 0,
  );
  return isPosition ? { stateVersion, index } : expected("INVALID_OPTION", "after: an event's position", after);
}

function stateVersionOf(holder: unknown): number {
  const version = jsonAt(holder, "state_version");
  return typeof version === "number" ? version : fail("GATEWAY_FAILED", `${PATH}: the answer lacks a state version`);
}

/** Waits for a Gateway that is behind the state version asked for, as one replica may be behind another. */
function patiently(post: Post, retries: number, wait: () => Promise<unknown>): Post {
  return async (path, request) => {
    for (let retry = 0; ; retry++) {
      try {
        return await post(path, request);
      } catch (error) {
        if (retry >= retries || !`${error}`.includes("beyond the end of the known ledger")) throw error;
        await wait();
      }
    }
  };
}

async function* readEvents<B extends BlueprintCodecs>(
  connection: Connection,
  blueprint: B,
  emitter: string,
  options: StreamOptions,
): AsyncGenerator<ComponentEvent<B>, void, undefined> {
  const { follow } = options;
  const start = startOf(options);
  const interval = countOf("interval", options.interval ?? 1000, 0, LONGEST_TIMEOUT);
  const signals = [...connection.signals, ...signalsOf(options.signal)];
  const wait = () => race(undefined, interval, signals);
  const post = patiently(makePost({ ...connection, signals }), follow ? Infinity : connection.retries, wait);
  const read = eventReader(blueprint, { emitter, limits: connection.limits });

  // For a wrong address, the stream itself would just be empty.
  const { ledger_state, items } = await componentDetails(post, blueprint, emitter);
  const globalEmitter = textAt(items[0], "ancestor_identities", "global_address") ?? emitter;
  const tip = stateVersionOf(ledger_state);
  let done = start ?? endOf(tip);
  if (!follow && done.stateVersion > tip) return;

  do {
    const pages = pagesOf(atOneState(post, undefined), PATH, {
      // The next version may not exist yet, and the Gateway would refuse it.
      from_ledger_state: { state_version: Math.max(done.stateVersion, 1) },
      order: "Asc",
      kind_filter: "All",
      transaction_status_filter: "Success",
      event_global_emitters_filter: UNFILTERED.test(globalEmitter) ? undefined : [globalEmitter],
      opt_ins: { detailed_events: true, receipt_output: false },
    });
    let reached = 0;
    for await (const page of pages) {
      reached = stateVersionOf(jsonAt(page, "ledger_state"));
      for (const transaction of listIn(page, "items", PATH) as TransactionDetails["transaction"][]) {
        const stateVersion = stateVersionOf(transaction);
        if (stateVersion < done.stateVersion) fail("GATEWAY_FAILED", `${PATH}: the transactions are out of order`);
        const { transaction_status, receipt, intent_hash: transactionId, round_timestamp: timestamp } = transaction;
        const events = transaction_status === "CommittedFailure" ? [] : listIn(receipt, "detailed_events", PATH);
        for (let index = stateVersion > done.stateVersion ? 0 : done.index + 1; index < events.length; index++) {
          const { value: event, error } = outcomeOf(() => read(events[index] as object));
          const position = { stateVersion, index };
          if (error) throw new EventError(error, position);
          if (!event) continue;
          yield Object.assign(event, { emitter, transactionId, stateVersion, index, timestamp, position });
          throwIfAborted(signals);
        }
        done = endOf(stateVersion);
      }
    }
    if (reached > done.stateVersion) done = endOf(reached);
    if (follow) await wait();
  } while (follow);
}

/** A generator heeds `return` only at its next `yield`, which a quiet component may never give it. This one stops. */
export function eventStream<B extends BlueprintCodecs>(
  connection: Connection,
  blueprint: B,
  emitter: string,
  options: StreamOptions | undefined,
): AsyncGenerator<ComponentEvent<B>, void, undefined> {
  const leaving = new AbortController();
  const signals = [...connection.signals, leaving.signal];
  const stream = readEvents({ ...connection, signals }, blueprint, emitter, optionsOf(options));
  const { next, return: leave } = stream;
  const unlessLeft = (error: unknown) => (leaving.signal.aborted ? stream.return() : Promise.reject(error));
  stream.next = () => next.call(stream).catch(unlessLeft);
  stream.return = (value) => {
    leaving.abort();
    return leave.call(stream, value);
  };
  return stream;
}
