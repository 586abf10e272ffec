import { boundsOf } from "../../../schema/evolution/graph/outline.js";
import { checkRule, describeBounds, type Measure } from "../../../schema/match.js";
import { narrowed } from "../../../schema/notes.js";
import type { LengthRule, Type } from "../../../schema/type.js";
import { SborError } from "../../../src/error.js";
import { dialectNamed, expressions, type Kind } from "../../../src/kinds.js";
import { SYMBOLS } from "../../../src/scalars/bech32m.js";
import { formatDecimal } from "../../../src/scalars/decimal.js";
import { entityByByte, NODE_ID_SIZE } from "../../../src/scalars/entity.js";
import { integerRange } from "../../../src/scalars/integer.js";
import { networkSuffix } from "../../../src/scalars/network.js";
import { isPlainNumber, kindsFitting } from "../../json/plain.js";
import { dataNotesOf, lengthsOf, patternsOf } from "./data-notes.js";
import { type Flavour, type JsonSchema, keywords, stringMatching } from "./json-schema.js";
import { decimalPattern, either, integerPattern } from "./number-patterns.js";

const hexOfSize = (bytes: number) => `[0-9a-f]{${2 * bytes}}`;
export const u32Pattern = () => integerPattern(0n, 0xffff_ffffn);

/** OpenAPI 3.0 has its own keyword, which strict validators refuse, so it gets only the examples that users give. */
const exampleFor = (target: string, example: string) => target !== "openapi-3.0" && { examples: [example] };

function passes(type: Type, kind: Kind, measure: Measure): boolean {
  try {
    checkRule(type, kind, measure);
    return true;
  } catch (error) {
    if (error instanceof SborError) return false;
    throw error;
  }
}

/** Which entities pass depends only on the kind of rule, and finding out is slow. */
const entityBytesByRule = /* @__PURE__ */ new Map<unknown, number[]>();

/** A node id in Bech32m, whose checksum no pattern can check, and in hex. */
export function nodePatterns(
  type: Type,
  kind: Kind,
  { network }: Flavour,
): { address: string; hex: string; isOpen: boolean } {
  const bytes =
    entityBytesByRule.get(type.rule?.kind) ??
    entityByByte.flatMap((entity, byte) => (entity && passes(type, kind, byte) ? byte : []));
  entityBytesByRule.set(type.rule?.kind, bytes);
  const entities = either([...new Set(bytes.map((byte) => entityByByte[byte] as string))].sort());
  const suffix = network === undefined ? "(?:rdx|loc|test|sim|tdx_[0-9a-f]{1,2}_)" : networkSuffix(network);
  const firstBytes = either(bytes.map((byte) => byte.toString(16).padStart(2, "0")));
  // A rule that lets in a byte of no entity lets in all.
  const isOpen = kind.family === "node" && passes(type, kind, 0);
  return {
    address: `${entities}_${suffix}1[02-9ac-hj-np-z]{${SYMBOLS}}`,
    hex: isOpen ? hexOfSize(NODE_ID_SIZE) : firstBytes + hexOfSize(NODE_ID_SIZE - 1),
    isOpen,
  };
}

function integerSchema(type: Type, kind: Kind, { mode, wideAsNumber }: Flavour): JsonSchema {
  const [min, max] = narrowed(dataNotesOf(type), boundsOf(type));
  const isNumber = mode === "plain" ? isPlainNumber(type) : mode !== "programmatic" && (kind.size <= 4 || wideAsNumber);
  if (isNumber) return { type: "integer", minimum: Number(min), maximum: Number(max) };
  return { description: `An integer ${describeBounds(min, max)}.`, ...stringMatching(integerPattern(min, max)) };
}

/** The rule counts bytes and JSON Schema counts characters, so beyond ASCII this errs on the side of passing. */
function stringSchema(type: Type): JsonSchema {
  const { min = 0, max } = (type.rule ?? {}) as LengthRule;
  const [minLength, maxLength] = lengthsOf(type, [BigInt(Math.ceil(min / 4)), boundsOf(type)[1]]);
  const [pattern, ...others] = [...patternsOf(type), ...(min > 1 ? [`^[\\s\\S]{${min}}|[^\\x00-\\x7f]`] : [])];
  return keywords({
    description: min || max !== undefined ? `Text ${describeBounds(min || undefined, max)} bytes in UTF-8.` : undefined,
    type: "string",
    minLength,
    maxLength,
    pattern,
    allOf: others.length ? others.map((pattern) => ({ type: "string", pattern })) : undefined,
  });
}

/**
 * A pattern that ends exactly where the kind does is over a thousand characters long. So where people read it, in an
 * API's plain JSON, and where it is written out at each use, it counts the digits instead.
 */
function decimalSchema(type: Type, kind: Kind, { mode, target }: Flavour): JsonSchema {
  const exact = integerRange(kind);
  const nines = 10n ** BigInt(`${exact[1]}`.length) - 1n;
  const outer: typeof exact = mode !== "plain" && target === "draft-2020-12" ? exact : [-nines, nines];
  const range = narrowed(dataNotesOf(type), outer, kind.scale);
  const [min, max] = range.map((units, side) => (units === outer[side] ? undefined : formatDecimal(units, kind)));
  const bounds = (min ?? max) ? ` ${describeBounds(min as never, max as never)},` : "";
  return {
    description: `A number${bounds} with up to ${kind.scale} decimal places.`,
    ...stringMatching(decimalPattern(...range, kind.scale)),
    ...exampleFor(target, min ?? max ?? "1.5"),
  };
}

function localIdPattern(): string {
  const ruid = "\\{(?:[0-9a-f]{16}-){3}[0-9a-f]{16}\\}";
  return either([
    "<[0-9A-Za-z_]{1,64}>",
    `#${integerPattern(0n, 2n ** 64n - 1n)}#`,
    "\\[(?:[0-9a-f]{2}){1,64}\\]",
    ruid,
  ]);
}

/** A leaf's own text, number or boolean, without any object that a mode puts around it. */
export function leafContent(type: Type, kind: Kind, flavour: Flavour): JsonSchema {
  const hasNetwork = flavour.network !== undefined;
  switch (kind.family) {
    case "bool":
      return { type: "boolean" };
    case "integer":
      return integerSchema(type, kind, flavour);
    case "string":
      return stringSchema(type);
    case "decimal":
      return decimalSchema(type, kind, flavour);
    case "localId":
      return { ...stringMatching(localIdPattern()), ...exampleFor(flavour.target, "#1#") };
    case "node":
    case "address": {
      const { address, hex, isOpen } = nodePatterns(type, kind, flavour);
      // Outside plain JSON, a Manifest's Address is bare hex without a network, and digits where it is named.
      const isTagged = kind.family === "address" && flavour.mode !== "plain";
      const nodeIds = hasNetwork && !isOpen ? [] : [isTagged ? hex : `NodeId\\(${hex}\\)`];
      return stringMatching(either([address, ...nodeIds, ...(isTagged ? [u32Pattern()] : [])]));
    }
    case "handle":
      return stringMatching(u32Pattern());
    case "expression":
      return { enum: expressions.filter((_, byte) => passes(type, kind, byte)) };
    default:
      return stringMatching(hexOfSize(kind.size));
  }
}

/** The leaf kinds that a type has values of. For an array these are a Manifest's Expression and Blob. */
export function leafKinds(type: Type, { dialect }: Flavour): Kind[] {
  return kindsFitting(dialectNamed(dialect), type).filter((kind) => {
    if (kind.isContainer) return false;
    if (kind.family === "expression") return expressions.some((_, byte) => passes(type, kind, byte));
    return kind.family !== "handle" || passes(type, kind, 0);
  });
}
