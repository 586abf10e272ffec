// All the ways in which a call may differ from an earlier release. docs/migrating.md lists those that can stop a
// program. Each gets the call's name and both outcomes; `under` runs the call again with its limits changed.

import { inspect, isDeepStrictEqual as isSame } from "node:util";

const showsAddress = ({ value }) => /"kind":"(Reference|Own|Address)"/.test(JSON.stringify(value));
const shown = (outcome) => inspect(outcome, { depth: Infinity });
const textOf = (stored) => (stored instanceof Uint8Array ? Buffer.from(stored).toString() : shown(stored));
const isPastLimit = ({ code }) => code === "LIMIT_EXCEEDED";

/** What was refused for a limit is refused at another place, or gives what it gave without the limit. */
const countsLess = ({ before, now, under }) =>
  isPastLimit(before) && (isPastLimit(now) || isSame(now, under(() => undefined).before));

const withRoom = (room) => (limits) => ({ ...limits, maxValues: limits.maxValues + room });

const inBoth = {
  "a repeated key is refused before a fault in its value": ({ before, now }) =>
    now.code === "DUPLICATE_KEY" && now.offset < before.offset && now.path.endsWith(".key"),
};

export const corrections = {
  "0.1.0": {
    ...inBoth,
    "numbers, and the parts of an envelope, count less towards maxValues": countsLess,
    "a writer refuses what its reader would refuse under maxValues": ({ name, now, under }) =>
      /encode|codec's toJson/.test(name) && isPastLimit(now) && isSame(...Object.values(under(() => undefined))),
    "a collection at the very end of a payload counts in full": ({ before, now, under }) =>
      isPastLimit(now) && isSame(before, under(withRoom(6)).now),
    "an envelope that is nested too deeply gives the path into the value": ({ name, before, now }) =>
      /envelope/.test(name) && before.code === "DEPTH_EXCEEDED" && now.code === before.code,
    "addresses are not respelt for another network": ({ before, now }) =>
      now.code === "WRONG_NETWORK" && showsAddress(before),
    "an address may have any type name": ({ before, now }) =>
      /the (type|element)_name/.test(before.reason) && /_\w+1\w{54}|NodeId|'Own'|'Reference'/.test(shown(now)),
    "an upgrade must not make two keys equal": ({ now }) => /keys have become equal/.test(now.reason),
  },
  "0.2.0": {
    ...inBoth,
    "addresses, and all in the reference's text, count as in 0.1": (call) =>
      /Json|toText|inspect/.test(call.name) && countsLess(call),
    "a payload with no address is of no network": ({ before, now }) =>
      before.code === "WRONG_NETWORK" && !now.code && !showsAddress(now),
    "a key that is no option is ignored": ({ name, before }) =>
      /key of the program's own/.test(name) && before.code === "INVALID_OPTION",
    "a U8 in a list of Any is stored as hex, and read as a number too": ({ name, before, now }) =>
      /envelope/.test(name) && !now.code && /5c07|4d07|a payload's hex/.test(textOf(now.value) + before.reason),
  },
};
