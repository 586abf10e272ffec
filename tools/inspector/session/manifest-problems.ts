import { checkManifest } from "../../../ledger/manifest/index.js";
import { blueprintsByAddress } from "../../input/package-blueprints.js";
import { isPackage, type TypeFile } from "../../input/type-file.js";
import { memoized } from "./memo.js";
import type { TextProblem } from "./refusal.js";

const blueprintsIn = memoized((files: readonly TypeFile[]) =>
  blueprintsByAddress(files.map(({ content }) => content).filter(isPackage)),
);

/** What `sbor check` finds in a manifest, given the same packages. */
export const manifestProblems = memoized(
  (text: string, files: readonly TypeFile[], network: number | undefined): readonly TextProblem[] =>
    checkManifest(text, { network, blueprints: blueprintsIn(files) }),
);

/** The check ends at one of the engine's limits, which may come before the line that the parser refused. */
export function withRefused(problems: readonly TextProblem[], refused: readonly TextProblem[] = []): TextProblem[] {
  return [...problems, ...refused.filter(({ line }) => !problems.some((problem) => problem.line === line))];
}
