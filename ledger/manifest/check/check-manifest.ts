import { optionsOf } from "../../../src/limits.js";
import { CallChecker, type CheckManifestOptions } from "./call-checker.js";
import type { ManifestProblem } from "./rule-checker.js";

/** For the tools, which also say what could not be checked. */
export function checkCalls(text: string, options?: CheckManifestOptions) {
  const checker = new CallChecker(text, optionsOf(options));
  const problems = checker.check();
  return { problems, unknownAddresses: [...checker.unknownAddresses], argumentNames: checker.argumentNames };
}

/**
 * Lists what is wrong with a manifest's text: by the engine's static rules, and in the name and the arguments of each
 * call whose blueprint is native or given. The list is empty if the manifest is sound.
 *
 * @example
 * ```ts
 * for (const { line, message } of checkManifest(text, { blueprints: { [POOL]: blueprints.Pool } })) show(line, message);
 * ```
 */
export function checkManifest(text: string, options?: CheckManifestOptions): ManifestProblem[] {
  return checkCalls(text, options).problems;
}

/** Names the arguments of native calls in comments. The text is a printed one, in which each starts a line. */
export function withArgumentNames(text: string, options?: CheckManifestOptions): string {
  let from = 0;
  const pieces = checkCalls(text, options).argumentNames.map(({ at, name }) => {
    const start = from;
    from = text.indexOf("\n", at);
    return `${text.slice(start, from)} # ${name}`;
  });
  return pieces.join("") + text.slice(from);
}
