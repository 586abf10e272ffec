// The text of a lock, in both directions. It is a stored format: whatever has been written must always be read.

import { expected, fail } from "../../../src/error.js";
import { INNER, type LockedType, lockedType, pathTo } from "./locked-type.js";

export interface LockedVersion {
  readonly type: LockedType;
  /** Payloads, as hex. */
  readonly samples: string[];
}

export type Lock = Map<number, LockedVersion>;

const MARKER = "sbor-ts lock";
const SAME = "same as ";

/** A type with lines of its own is written out once in each version. Its other uses give the path to that place. */
function linesOf(
  start: string,
  type: LockedType,
  path: string,
  paths: Map<LockedType, string>,
  indent = "  ",
): string[] {
  const inner = type.parts.get(INNER);
  const earlier = type.parts.size && paths.get(type);
  if (earlier && (!inner || path.startsWith(earlier + INNER))) return [start + SAME + earlier];
  paths.set(type, path);
  if (inner) return linesOf(`${start}${type.label} of `, inner, path + INNER, paths, indent);
  const below = [...type.parts].flatMap(([key, part]) =>
    linesOf(`${indent}${key}: `, part, pathTo(path, key), paths, `${indent}  `),
  );
  return [start + type.label, ...below];
}

export function printLock(name: string, lock: Lock): string {
  const sections = Array.from(lock, ([version, { type, samples }]) => [
    "",
    ...linesOf(`version ${version}: `, type, "$", new Map()),
    ...samples.map((hex) => `sample ${hex}`),
  ]);
  return [`${MARKER} 1`, `# The released versions of ${name}, for assertLock.`, ...sections.flat(), ""].join("\n");
}

/** Reads the labels of one line. It gives `undefined` if one of them refers to a path that `types` lacks. */
function readLabels([label, ...rest]: string[], path: string, types: Map<string, LockedType>): LockedType | undefined {
  if (label.startsWith(SAME)) return types.get(label.slice(SAME.length));
  const type = lockedType(label);
  types.set(path, type);
  if (!rest.length) return type;
  const inner = readLabels(rest, path + INNER, types);
  return inner && type.parts.set(INNER, inner) && type;
}

export function parseLock(text: string): Lock {
  if (typeof text !== "string") expected("INVALID_INPUT", "the text of a lock", text);
  // Editors and Git may add a byte-order mark, or change the ends of lines.
  const lines = text
    .trimStart()
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const [first] = lines;
  if (!first.startsWith(`${MARKER} `)) expected("INVALID_INPUT", `a lock, which starts with "${MARKER}"`, first);
  if (first !== `${MARKER} 1`) expected("UNKNOWN_VERSION", `"${MARKER} 1", the only format that is known`, first);

  const lock: Lock = new Map();
  let samples: string[] | undefined;
  /** The types of the current version, by their paths. */
  const types = new Map<string, LockedType>();
  /** The path of the type that each level of indentation adds parts to. */
  const parents: string[] = [];
  for (const [i, line] of lines.entries()) {
    const refuse = () => expected("INVALID_INPUT", `a type or a sample in line ${i + 1} of the lock`, line);
    if (!i || !line || line[0] === "#") continue;
    if (samples && /^sample ([\da-f]{2})+$/.test(line)) {
      samples.push(line.slice("sample ".length));
      continue;
    }
    const [, version, indent = "", key, rest] = /^(?:version (\d+)|((?: {2})+)(\w+)): (.+)$/.exec(line) ?? refuse();
    const level = indent.length / 2;
    const parent = types.get(parents[level - 1]);
    if (version ? lock.has(+version) : !parent || parent.parts.has(key)) refuse();
    if (version) types.clear();
    const path = version ? "$" : pathTo(parents[level - 1], key);
    const labels = rest.split(" of ");
    const type = readLabels(labels, path, types) ?? refuse();
    parents.splice(level, Infinity, path + INNER.repeat(labels.length - 1));
    parent?.parts.set(key, type);
    if (version) {
      samples = [];
      lock.set(+version, { type, samples });
    }
  }
  if (!samples?.length) fail("INVALID_INPUT", "the lock is cut short: its last version has no sample");
  return lock;
}
