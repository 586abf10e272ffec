// Targets for manifest text and transactions, held to the toolkit wherever it has an answer.

import assert from "node:assert/strict";
import { encode, SborError, toHex, wellKnownType } from "../../index.js";
import * as ledger from "../../ledger/index.js";
import { randomInstructions } from "../ledger/manifest/generate.js";
import {
  toolkitCompile,
  toolkitDecompile,
  toolkitId,
  toolkitTransaction,
  toolkitValueText,
  withTodaysEscapes,
} from "../ledger/manifest/toolkit.js";
import { sampleV1, sampleV2 } from "../ledger/transactions/samples.js";
import { randomValue } from "../support/generate.js";
import { unlessRefused } from "../support/refusal.js";
import { mutateBytes } from "./mutate.js";

const options = { network: 2 };

const tellingTokens = [
  ...'( ) < > , ; => # " \\ \n \r \ufeff 0u8 1u32 -1i8 256u8 01u8 5 true None Some Ok Option::Some U8 String'.split(
    " ",
  ),
  ..."Tuple Enum Array Map Bytes Address NamedAddress Bucket Proof Blob Decimal NonFungibleGlobalId".split(" "),
  ...["CALL_METHOD", "DROP_ALL_PROOFS;", "USE_CHILD", '"bucket1"', '"proof1"', '"\\ud800"', '"1.-5"', '""'],
];

/** Mostly changes, adds or drops a whole token, so that the edit gets past the scanner. */
function mutateText(random, text) {
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[\w:-]+|=>|\S/gs);
  const at = random.below(tokens.length);
  const old = tokens[at];
  const cut = random.below(old.length);
  const other = () => random.pick(random.chance(0.5) ? tellingTokens : tokens);
  tokens[at] = random.pick([
    other,
    other,
    () => "",
    () => `${old} ${other()}`,
    () => old.slice(0, cut) + random.pick([...'019afu-."\\:é', ""]) + old.slice(cut + 1),
  ])();
  return tokens.join(random.pick([" ", "\n", "\r\n"])).toWellFormed();
}

/** The result, or the refusal, which must say where the fault is. */
function parsing(parse, text) {
  try {
    return parse(text, options);
  } catch (error) {
    if (!(error instanceof SborError)) throw error;
    assert(error.column >= 1 && error.line >= 1 && error.line <= text.split(/\r\n?|\n/).length);
    return error;
  }
}

/**
 * The toolkit misreads a sign inside a decimal and a broken surrogate pair. It overlooks the objects that are passed to a
 * short command, and a named address that is called. It lets a comment run on past a lone carriage return.
 */
const weAreStricter = ({ code, reason }, text) =>
  (code === "INVALID_DECIMAL" && /\.[+-]/.test(text)) ||
  code === "INVALID_STRING" ||
  /used up|is not defined|comment's line/.test(reason);

function manifests(random) {
  const original = ledger.formatManifest(randomInstructions(random, 1, random.between(1, 8)), options);
  return [
    () => mutateText(random, original),
    (text) => {
      const parsed = parsing(ledger.parseManifest, text);
      const problems = ledger.checkManifest(text, options);
      if (parsed instanceof SborError) {
        assert(problems.some(({ line, column }) => line === parsed.line && column === parsed.column));
      }
      // `Address()` and the like make the toolkit panic, which it does not survive.
      if (parsed instanceof SborError && /(?<!Tuple|[>\s])\s*\((?:\s|#.*)*\)/.test(text)) return undefined;
      const theirs = toolkitCompile(text.replace(/^\ufeff/, ""), 2);
      if (parsed instanceof SborError) {
        if (theirs && !weAreStricter(parsed, text)) throw parsed;
        return undefined;
      }
      const bytes = encode(parsed.instructions);
      assert.equal(toHex(bytes), theirs);
      assert.deepEqual(ledger.parseManifest(ledger.formatManifest(bytes, options), options), parsed);
      return parsed;
    },
  ];
}

const anyValue = (random) =>
  encode({ dialect: "manifest", value: randomValue(random, wellKnownType("Any"), "manifest") });

function valueTexts(random) {
  const original = ledger.toManifestText(anyValue(random), options);
  return [
    () => mutateText(random, original),
    (text) => {
      const payload = parsing(ledger.fromManifestText, text);
      if (payload instanceof SborError) return undefined;
      assert.deepEqual(ledger.fromManifestText(ledger.toManifestText(payload, options)), payload);
      return payload;
    },
  ];
}

function printed(random) {
  const isLone = random.chance(0.3);
  const original = isLone ? anyValue(random) : encode(randomInstructions(random, 1, random.between(1, 4)));
  return [
    () => mutateBytes(random, original),
    (bytes) => {
      const text = unlessRefused(() => (isLone ? ledger.toManifestText : ledger.formatManifest)(bytes, options));
      const isV2 = /^(ASSERT_(WORKTOP_RES|NEXT|BUCKET)|YIELD|VERIFY)/m.test(text);
      if (!isV2) assert.equal(text, withTodaysEscapes((isLone ? toolkitValueText : toolkitDecompile)(bytes, 2)));
      return text;
    },
  ];
}

function transactions(random) {
  const original = random.pick([sampleV1, sampleV2]);
  return [
    () => mutateBytes(random, original),
    (bytes) => {
      const outline = ledger.peekTransaction(bytes);
      const ours = unlessRefused(() => ledger.readTransaction(bytes));
      const theirs = toolkitTransaction(bytes);
      if (ours) assert.deepEqual(outline, { kind: ours.kind, network: ours.network });
      assert.equal(ours?.kind === "NotarizedTransactionV1", theirs !== undefined);
      if (theirs) {
        assert.equal(ours.manifest, withTodaysEscapes(theirs.signed_intent.intent.manifest.instructions.value));
        // The toolkit hashes by compiling the text again, so it has no id where that is no valid manifest.
        assert.equal(ours.notarizedId, toolkitId("notarized_transaction", theirs) ?? ours.notarizedId);
      }
      return ours;
    },
  ];
}

/** `trying` runs the checks on a mutant, as it does for the other targets. */
export function manifestTargets(trying) {
  const target = (prepare) => (random) => {
    const [mutate, checks] = prepare(random);
    return () => trying(mutate(), checks);
  };
  return {
    manifests: target(manifests),
    "manifest values": target(valueTexts),
    "instructions and Manifest values": target(printed),
    transactions: target(transactions),
  };
}
