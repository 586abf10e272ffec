// The value as text, and the way back from edited text to an input.

import { outcomeOf } from "../../../codecs/outcome.js";
import { withArgumentNames } from "../../../ledger/manifest/check/check-manifest.js";
import { formatCompiledManifest } from "../../../ledger/manifest/compiled-manifest.js";
import { isInstructions, isManifestText } from "../../../ledger/manifest/detect.js";
import { formatManifest, fromManifestText, parseManifest, toManifestText } from "../../../ledger/manifest/index.js";
import { readTransaction } from "../../../ledger/transactions/index.js";
import { replaceManifest } from "../../../ledger/transactions/replace-manifest.js";
import { toText } from "../../../renderers/debug/to-text.js";
import { fromJsonString } from "../../../renderers/json/from-json-string.js";
import { fromNamedJson } from "../../../renderers/json/from-named-json.js";
import type { Mode } from "../../../renderers/json/json-types.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import { toJsonString } from "../../../renderers/json/to-json-string.js";
import { equalBytes, toHex } from "../../../src/bytes/hex.js";
import { encode } from "../../../src/encode.js";
import { SborError } from "../../../src/error.js";
import { dialectWithPrefix } from "../../../src/kinds.js";
import { exceeded, type Limits, resolveLimits } from "../../../src/limits.js";
import type { StateChanges } from "./actions.js";
import type { Analysis } from "./analysis.js";
import { ownTypes } from "./choose-type.js";
import { namedSource } from "./named-source.js";
import { refusalIn } from "./refusal.js";

/** A way to write the value. Of a transaction's manifests, it is the root's unless a subintent is given. */
export interface TextForm {
  readonly name: Mode | "text" | "manifest";
  readonly subintent?: number | undefined;
}

/** The text of a manifest as the toolkit compiles it. A pair whose type has a name is somebody's own data. */
export function compiledManifestOf({ bytes, type, network }: Analysis, limits?: Limits) {
  return type?.name === undefined ? formatCompiledManifest(bytes, { network, limits }) : undefined;
}

function manifestOf(analysis: Analysis, { subintent }: TextForm, limits?: Limits): string {
  const { bytes, network, found, transaction } = analysis;
  const ready = (subintent === undefined ? transaction : transaction?.subintents[subintent])?.manifest ?? found?.text;
  if (ready === undefined) {
    const options = { network, limits };
    const printed = isInstructions(bytes) ? formatManifest(bytes, options) : compiledManifestOf(analysis, limits)?.text;
    return printed ? withArgumentNames(printed) : toManifestText(bytes, options);
  }
  const resolved = resolveLimits(limits);
  return ready.length > resolved.maxJsonLength ? exceeded("maxJsonLength", resolved) : ready;
}

export function render(analysis: Analysis, form: TextForm, limits?: Limits): string | SborError {
  const { bytes, type, network } = analysis;
  const { value: text, error } = outcomeOf(() => {
    if (form.name === "manifest") return manifestOf(analysis, form, limits);
    if (form.name === "text") return toText(bytes, { type, network, limits, width: 70 });
    return toJsonString(bytes, { type, network, limits, mode: form.name, indent: 2 });
  });
  return error ?? text;
}

/** An edited subintent has a new id, which the manifest of its parent has to name. That changes the parent's id in turn. */
function withManifest(bytes: Uint8Array, text: string, subintent: number | undefined): Uint8Array {
  const edited = replaceManifest(bytes, text, { subintent });
  if (subintent === undefined) return edited;
  const { id } = readTransaction(bytes).subintents[subintent];
  const root = readTransaction(edited);
  const newId = root.subintents[subintent].id;
  const parent = [root, ...root.subintents].find(({ children }) => children.includes(id));
  if (!parent || newId === id || parent.id === newId) return edited;
  return withManifest(
    edited,
    parent.manifest.replace(id, newId),
    parent === root ? undefined : root.subintents.indexOf(parent),
  );
}

function sourceOfManifest({ bytes, network, found, transaction }: Analysis, text: string, form: TextForm): string {
  if (transaction) return toHex(withManifest(bytes, text, form.subintent));
  if (!isManifestText(text)) return toHex(encode(fromManifestText(text, { network })));
  const wasText = found?.text !== undefined;
  const { instructions, children, preallocatedAddresses } = parseManifest(text, wasText ? {} : { network });
  // Hex would lose the USE_ lines, and the names in a manifest that the user gave.
  return wasText || children.length + preallocatedAddresses.length > 0 ? text : toHex(encode(instructions));
}

/** The choice that will have the value's type once its input is hex, where there is one. */
const lastingChoice = ({ choice, choices, type }: Analysis) =>
  (choice.origin === "input" && choices.findLast((other) => other.type === type)) || choice;

function sourceOfJson(analysis: Analysis, text: string, mode: Mode): string {
  const { type, network } = analysis;
  const dialect = dialectWithPrefix(analysis.bytes[0])?.name;
  const options = { mode, type, dialect, network };
  const hasNamesOfJson = lastingChoice(analysis).origin === "input" && !ownTypes.has(type);
  const { value: source, error } = outcomeOf(() => {
    if (!hasNamesOfJson) return toHex(encode(fromJsonString(text, options)));
    // Hex would lose names that came with the input. They know only the variants that were there,
    // so Programmatic text, which can bring new ones, is not held to them.
    const payload =
      mode === "programmatic"
        ? fromNamedJson(parseJson(text), { dialect, network })
        : { ...fromJsonString(text, options), type };
    return namedSource(encode(payload), { type: payload.type, network, indent: 2 });
  });
  if (!error) return source;
  if (!hasNamesOfJson || !["TYPE_MISMATCH", "UNDETERMINED", "NAME_MISMATCH"].includes(error.code)) throw error;
  throw new SborError(error.code, `${error.message}. With no schema, make this edit in the Programmatic tab.`);
}

/** Whether JSON that was written of the value gives its bytes again, and if not, why. */
export function whyUnreadable(analysis: Analysis, text: string, mode: Mode): string | undefined {
  const { type, network, bytes } = analysis;
  const dialect = dialectWithPrefix(bytes[0])?.name;
  const { value: again, error } = outcomeOf(() => encode(fromJsonString(text, { mode, type, dialect, network })));
  if (error) return error.reason;
  return equalBytes(again, bytes) ? undefined : "it does not say all that the bytes do";
}

export const draftKey = (valueIndex: number, { name, subintent }: TextForm) => [valueIndex, name, subintent].join();

/** Text that gives bytes becomes the payload, in place of the whole input. Any other text is only kept. */
export function edit(analysis: Analysis, text: string, form: TextForm): StateChanges {
  const { state, valueIndex, network, type } = analysis;
  const key = draftKey(valueIndex, form);
  const replaced = state.drafts[key]?.replaced;
  const { value: source, error } = outcomeOf(() =>
    form.name === "manifest" ? sourceOfManifest(analysis, text, form) : sourceOfJson(analysis, text, form.name as Mode),
  );
  if (error) {
    return { drafts: { ...state.drafts, [key]: { text, refusal: refusalIn(text, error), replaced } } };
  }
  const draft = { text, replaced: replaced ?? { payload: state.payload, valueIndex, picked: state.picked } };
  const picked = type ? lastingChoice(analysis).id : state.picked;
  return { payload: { source }, valueIndex: 0, picked, network, drafts: { [draftKey(0, form)]: draft } };
}

/** Goes back to before the edit, also where a part of it has given bytes. */
export function discard({ state, valueIndex }: Analysis, form: TextForm): StateChanges {
  const { [draftKey(valueIndex, form)]: draft, ...others } = state.drafts;
  return draft?.replaced ? { ...draft.replaced, drafts: {} } : { drafts: others };
}
