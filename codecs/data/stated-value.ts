import { toJson } from "../../renderers/json/to-json.js";
import { closure } from "../../schema/evolution/graph/type-graph.js";
import type { StatedValue } from "../../schema/notes.js";
import type { Definition } from "../core/definition.js";
import { encodeTyped, settingsOf } from "../core/payload.js";
import { defining } from "../kinds/rules.js";

/** The parts of a finished type may be lazy too, but are all defined. */
function hasLazy(root: Definition): boolean {
  return [...closure([root], ({ isFinished, parts = [] }) => (isFinished ? [] : parts))].some(({ target }) => target);
}

/** A default or an example. A bad one is refused at once, unless a `lazy` in its codec may not be defined yet. */
export function statedValue(definition: Definition, value: unknown): StatedValue {
  const write: StatedValue = (options) => {
    const { bytes, network } = encodeTyped(definition, value, settingsOf(options));
    return toJson(bytes, { ...options, network });
  };
  if (!hasLazy(definition)) defining(write);
  return write;
}
