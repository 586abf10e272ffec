// What untyped callers pass by mistake, and what reaches us from other realms.

import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import * as sbor from "../../index.js";
import { refusal } from "../support/refusal.js";

const { s } = sbor;
const Order = s.struct("Order", { id: s.u8, tags: s.array(s.string), note: s.option(s.u8), stock: s.map(s.u8, s.u8) });
const order = { id: 1, tags: ["a"], note: 2, stock: new Map([[1, 2]]) };
const bytes = Order.encode(order);

const notTypes = {
  "a decoded value": sbor.decode(bytes).value,
  "a type that went through JSON": JSON.parse(JSON.stringify(Order.type)),
  "a tuple with no fields": { kind: "Tuple" },
  "a tuple with a hole": { ...Order.type, fields: [null, ...Order.type.fields.slice(1)] },
  "an unknown kind": { kind: "Struct" },
};

const calls = {
  toJson: (type) => sbor.toJson(bytes, { type }),
  toJsonString: (type) => sbor.toJsonString(bytes, { type, mode: "plain" }),
  fromJson: (type) => sbor.fromJson(sbor.toJson(bytes), { type }),
  check: (type) => sbor.check(bytes, type),
  toText: (type) => sbor.toText(bytes, { type }),
  "s.from, reading": (type) => s.from(type).decode(bytes),
  "s.from, writing": (type) => s.from(type).encode(type.fieldNames ? order : [1, ["a"], 2, order.stock]),
  schemaOf: (type) => sbor.schemaOf(type),
  fingerprint: (type) => sbor.fingerprint(type),
  compareTypes: (type) => sbor.compareTypes(type, Order.type),
  toJsonSchema: (type) => sbor.toJsonSchema(type),
};

it.each(Object.keys(calls).flatMap((call) => Object.keys(notTypes).map((name) => [call, name])))(
  "%s refuses %s as a type",
  (call, name) => {
    expect(refusal(() => calls[call](notTypes[name])).code).toBe("INVALID_OPTION");
  },
);

it("a detached buffer is refused, and so is a view of one", () => {
  const view = Uint8Array.from(bytes);
  structuredClone(view.buffer, { transfer: [view.buffer] });
  for (const read of [sbor.decode, sbor.decodeFirst, sbor.toJson, sbor.loadSchema, Order.decode]) {
    for (const source of [view, view.buffer]) expect(refusal(() => read(source)).code).toBe("UNEXPECTED_END");
  }
});

it("bytes of another realm are read", () => {
  const foreign = runInNewContext("Uint8Array.from(bytes)", { bytes });
  for (const source of [foreign, foreign.buffer]) expect(Order.decode(source)).toEqual(order);
});

it("a subclass of SborError has only its own instances", () => {
  class Mine extends sbor.SborError {}
  expect(new Mine("INVALID_VALUE", "mine")).toBeInstanceOf(sbor.SborError);
  expect(new sbor.SborError("INVALID_VALUE", "theirs")).not.toBeInstanceOf(Mine);
  expect(new TypeError("other")).not.toBeInstanceOf(sbor.SborError);
});
