import { s } from "sbor-ts";

export const Everything = s.struct("Everything", {
  name: s.constrain(s.string.bounded({ min: 2 }), { pattern: /^a/ }),
  ids: s.tuple([s.u64, s.u64.bounded({ max: 9 }), s.localId]),
  memo: s.optional(s.option(s.decimal)),
  change: s.option(s.option(s.bool)),
  side: s.enum("Side", { Market: [], Limit: { price: s.decimal, until: s.optional(s.instant) }, Raw: [s.bytes] }),
  fees: s.map(s.resourceAddress, s.decimal),
  ranks: s.map(s.u8, s.set(s.string)),
  done: s.result(s.u8, s.string),
});
