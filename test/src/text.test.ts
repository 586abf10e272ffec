import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { TextIds } from "../../src/bytes/text-ids.js";
import { escapeInvisible } from "../../src/error.js";

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const Lenient = TextDecoder;

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ["neither TextDecoder nor TextEncoder", undefined, undefined],
  [
    "a TextDecoder that refuses `fatal`",
    class {
      constructor() {
        throw new RangeError("fatal");
      }
    },
    undefined,
  ],
  [
    "a TextDecoder that ignores `fatal`, and no encodeInto",
    class extends Lenient {
      constructor() {
        super("utf-8", { fatal: false });
      }
    },
    class {},
  ],
])("UTF-8 with %s", (_, decoder, encoder) => {
  async function load() {
    vi.resetModules();
    const text = await import("../../src/bytes/text.js");
    vi.stubGlobal("TextDecoder", decoder);
    vi.stubGlobal("TextEncoder", encoder);
    return text;
  }

  it("takes exactly the bytes that a strict TextDecoder takes", async () => {
    const { decodeUtf8 } = await load();
    const edges = [
      0, 0x25, 0x2b, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...edges), { maxLength: 5 }), (list) => {
        const bytes = Uint8Array.from(list);
        let wanted;
        try {
          wanted = strict.decode(bytes);
        } catch {}
        expect(decodeUtf8(bytes, 0, bytes.length)).toBe(wanted);
      }),
      { numRuns: 3000, examples: [[[0xef, 0xbb, 0xbf]], [[0xed, 0xa0, 0x80]], [[0xf4, 0x90, 0x80, 0x80]]] },
    );
  });

  it.each(["\ufeffZürich %41 + 😀", "a".repeat(40), "€😀".repeat(3000)])("writes and reads text %#", async (text) => {
    const { decodeUtf8, encodeUtf8, utf8Length } = await load();
    const bytes = new Uint8Array(utf8Length(text));
    encodeUtf8(text, bytes.length, bytes, 0);
    expect(Buffer.from(text).equals(bytes)).toBe(true);
    expect(decodeUtf8(bytes, 0, bytes.length)).toBe(text);
  });
});

it("the invisible characters are Unicode's controls, direction marks and lone surrogates", () => {
  const all = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
  const wanted = all.filter((character) => /[\p{Cc}\p{Cs}\p{Bidi_Control}\u200b\u2028\u2029\ufeff]/u.test(character));
  expect(all.filter((character) => escapeInvisible(character) !== character)).toEqual(wanted);
  expect(escapeInvisible("😀")).toBe("😀");
});

it("texts get equal numbers exactly when they are equal, however long", () => {
  const texts = [0, 1, 15_999, 16_000, 16_001, 32_000, 32_001].flatMap((length) =>
    ["a", "b"].map((end) => "a".repeat(length) + end),
  );
  const distinct = [...new Set(texts)];
  const ids = new TextIds();
  expect([...texts, ...texts].map((text) => ids.idOf(text))).toEqual(
    [...texts, ...texts].map((text) => distinct.indexOf(text)),
  );
});
