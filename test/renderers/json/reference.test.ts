import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { encode, fromJsonString, fromNamedJson, toJson, toJsonString } from "../../../index.js";
import { payloadsOf, types, untypedPayloads } from "../../support/generate.js";
import { referenceBytes, referenceText } from "../../support/reference.js";
import { refusal, unlessRefused } from "../../support/refusal.js";
import { slow } from "../../support/slow.js";

const modes = fc.constantFrom("programmatic", "model", "natural");
const networks = fc.constantFrom(1, 2, 0, 14, 240, 241, 242, 255);
const holds = (property) => fc.assert(property, { numRuns: slow ? 1000 : 250 });

describe.each(["scrypto", "manifest"])("random %s payloads", (dialect) => {
  it("render as the reference does without a type", () => {
    holds(
      fc.property(untypedPayloads(dialect), modes, networks, (payload, mode, network) => {
        expect(toJsonString(payload, { mode, network })).toBe(referenceText(encode(payload), { mode, network }));
      }),
    );
  });

  it("render as the reference does with their type", () => {
    holds(
      fc.property(payloadsOf({ dialect }), modes, networks, ({ type, payload }, mode, network) => {
        const wanted = referenceText(encode(payload), { mode, type, network });
        if (dialect === "scrypto") expect(wanted).toBeDefined();
        expect(unlessRefused(() => toJsonString(payload, { mode, type, network }))).toBe(wanted);
      }),
    );
  });

  it("fit a foreign type exactly when the reference says so, from bytes and from JSON", () => {
    holds(
      fc.property(untypedPayloads(dialect), types, (payload, type) => {
        const wanted = referenceText(encode(payload), { type });
        expect(unlessRefused(() => toJsonString(payload, { type, network: 1 }))).toBe(wanted);
        const read = unlessRefused(() => fromJsonString(toJsonString(payload), { type, dialect }));
        expect(read).toEqual(wanted && payload);
      }),
    );
  });

  it("give the same JSON as a value, as text and as indented text", () => {
    holds(
      fc.property(payloadsOf({ dialect }), modes, fc.option(networks), ({ type, payload }, mode, network) => {
        const options = { mode, type, network };
        const text = unlessRefused(() => toJsonString(payload, options));
        if (text === undefined) {
          expect(refusal(() => toJson(payload, options))).toEqual(refusal(() => toJsonString(payload, options)));
          return;
        }
        expect(JSON.stringify(toJson(payload, options))).toBe(JSON.stringify(JSON.parse(text)));
        const pretty = toJsonString(payload, { ...options, indent: 2 });
        if (mode === "natural") expect(JSON.parse(pretty)).toEqual(JSON.parse(text));
        else expect(pretty).toBe(JSON.stringify(JSON.parse(text), null, 2));
      }),
    );
  });

  it("come back from every mode, given a type with no Any in it", () => {
    holds(
      fc.property(
        payloadsOf({ dialect, withAny: false }),
        modes,
        fc.option(networks),
        fc.boolean(),
        ({ type, payload }, mode, network, wide) => {
          const options = {
            mode,
            type,
            network,
            dialect,
            wideIntegers: wide && mode === "natural" ? "number" : "string",
          };
          const text = unlessRefused(() => toJsonString(payload, options));
          fc.pre(text !== undefined);
          try {
            expect(fromJsonString(text, options)).toEqual(payload);
          } catch (error) {
            if (dialect === "scrypto" || mode === "programmatic" || error.code !== "UNDETERMINED") throw error;
          }
        },
      ),
    );
  });

  it("keep their names when only the Programmatic JSON is given", () => {
    holds(
      fc.property(payloadsOf({ dialect }), ({ type, payload }) => {
        const text = referenceText(encode(payload), { type });
        fc.pre(text !== undefined);
        const named = fromNamedJson(JSON.parse(text), { dialect });
        // Programmatic JSON does not show whether a value with no fields is a struct or a tuple.
        const loosely = (natural) => natural.replaceAll("{}", "[]");
        expect(loosely(toJsonString(named, { mode: "natural" }))).toBe(
          loosely(referenceText(encode(payload), { type, mode: "natural" })),
        );
      }),
    );
  });
});

it("the reference reads our Programmatic text as the same bytes", () => {
  holds(
    fc.property(payloadsOf(), networks, ({ type, payload }, network) => {
      const text = toJsonString(payload, { type, network });
      // The reference writes NodeId(…), but cannot read it.
      fc.pre(!text.includes("NodeId("));
      expect(referenceBytes(text)).toEqual(encode(payload));
    }),
  );
});
