import { modeNamed } from "../renderers/json/write/form.js";
import { wantsNumbers } from "../renderers/json/write/rendering.js";
import { expected } from "../src/error.js";
import { dialectNamed } from "../src/kinds.js";
import { optionsOf } from "../src/limits.js";

/** Refuses a value that no call would take. Other keys are ignored, as one object of options may serve many calls. */
export function checkOptions<Options extends object>(given: Options | undefined): Partial<Options> | undefined {
  if (given === undefined) return given;
  const options: Record<string, unknown> = optionsOf(given);
  const { mode, dialect, upgrade, wideIntegers } = options;
  modeNamed(mode);
  if (dialect != null) dialectNamed(dialect);
  if (typeof (upgrade ?? false) !== "boolean") expected("INVALID_OPTION", "upgrade: true or false", upgrade);
  wantsNumbers(wideIntegers, "natural");
  return options as Options;
}
