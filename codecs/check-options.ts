import { modeNamed } from "../renderers/json/write/form.js";
import { expected, fail, quote } from "../src/error.js";
import { dialectNamed } from "../src/kinds.js";
import { optionsOf } from "../src/limits.js";

/** One object of options may serve several calls, so a codec also lets through those that only other calls read. */
const known = /* @__PURE__ */ new Set(
  /* @__PURE__ */ "mode network dialect limits upgrade context wideIntegers indent type target color width form schemas ignoreFieldOrder assumeFrozen".split(
    " ",
  ),
);

/** Refuses an option that no call of the library has, and a value that no call would take. */
export function checkOptions<Options extends object>(given: Options | undefined): Partial<Options> | undefined {
  if (given === undefined) return given;
  const options: Record<string, unknown> = optionsOf(given);
  for (const name in options) {
    const value = options[name];
    if (value == null) continue;
    if (!known.has(name)) fail("INVALID_OPTION", `there is no option ${quote(name)}`);
    if (name === "mode") modeNamed(value);
    if (name === "dialect") dialectNamed(value);
    if (name === "upgrade" && typeof value !== "boolean") expected("INVALID_OPTION", "upgrade: true or false", value);
    if (name === "wideIntegers" && value !== "string" && value !== "number") {
      expected("INVALID_OPTION", 'wideIntegers "string" or "number"', value);
    }
  }
  return options as Options;
}
