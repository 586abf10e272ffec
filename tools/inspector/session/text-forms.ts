// The session's value as text, and the way back from edited text to an input.

import { isInstructions, isManifestText } from "../../../ledger/manifest/detect.js";
import { formatManifest, fromManifestText, parseManifest, toManifestText } from "../../../ledger/manifest/index.js";
import { attempt } from "../../../ledger/responses/attempt.js";
import { replaceManifest } from "../../../ledger/transactions/replace-manifest.js";
import { toText } from "../../../renderers/debug/to-text.js";
import { fromJsonString } from "../../../renderers/json/from-json-string.js";
import { fromNamedJson } from "../../../renderers/json/from-named-json.js";
import type { Mode } from "../../../renderers/json/json-types.js";
import { parseJson } from "../../../renderers/json/parse-json.js";
import { toJsonString } from "../../../renderers/json/to-json-string.js";
import { toHex } from "../../../src/bytes/hex.js";
import { encode } from "../../../src/encode.js";
import { SborError } from "../../../src/error.js";
import { dialectWithPrefix } from "../../../src/kinds.js";
import { exceeded, type Limits, resolveLimits } from "../../../src/limits.js";
import { namedSource } from "./named-source.js";
import { ownTypes, type Session } from "./session.js";

/** A way to write the value. Of a transaction's manifests, it is the root's unless a subintent is given. */
export interface TextForm {
  readonly name: Mode | "text" | "manifest";
  readonly subintent?: number | undefined;
}

function manifestOf({ bytes, network, found, transaction }: Session, { subintent }: TextForm, limits?: Limits): string {
  const ready = (subintent === undefined ? transaction : transaction?.subintents[subintent])?.manifest ?? found?.text;
  if (ready === undefined) return (isInstructions(bytes) ? formatManifest : toManifestText)(bytes, { network, limits });
  const resolved = resolveLimits(limits);
  return ready.length > resolved.maxJsonLength ? exceeded("maxJsonLength", resolved) : ready;
}

export function render(session: Session, form: TextForm, limits?: Limits): string | SborError {
  const { bytes, type, network } = session;
  return attempt(() => {
    if (form.name === "manifest") return manifestOf(session, form, limits);
    if (form.name === "text") return toText(bytes, { type, network, limits, width: 70 });
    return toJsonString(bytes, { type, network, limits, mode: form.name, indent: 2 });
  });
}

function sourceOfManifest({ bytes, network, found, transaction }: Session, text: string, form: TextForm): string {
  if (transaction) return toHex(replaceManifest(bytes, text, { subintent: form.subintent }));
  if (!isManifestText(text)) return toHex(encode(fromManifestText(text, { network })));
  const wasText = found?.text !== undefined;
  const { instructions, children, preallocatedAddresses } = parseManifest(text, wasText ? {} : { network });
  // Hex would lose the USE_ lines, and the names in a manifest that the user gave.
  return wasText || children.length + preallocatedAddresses.length > 0 ? text : toHex(encode(instructions));
}

function sourceOfJson(session: Session, text: string, mode: Mode): string {
  const { type, network, choice } = session;
  const dialect = dialectWithPrefix(session.bytes[0])?.name;
  const lasting = choice.origin === "input" ? session.choices.findLast((other) => other.type === type) : choice;
  const options = { mode, type, dialect, network };
  const hasNamesOfJson = lasting?.origin === "input" && !ownTypes.has(type);
  const source = attempt(() => {
    if (!hasNamesOfJson) return toHex(encode(fromJsonString(text, options)));
    // Hex would lose names that came with the input. They know only the variants that were there,
    // so Programmatic text, which can bring new ones, is not held to them.
    const payload =
      mode === "programmatic"
        ? fromNamedJson(parseJson(text), { dialect, network })
        : { ...fromJsonString(text, options), type };
    return namedSource(encode(payload), { type: payload.type, network, indent: 2 });
  });
  if (typeof source === "string") {
    if (type) session.picked = lasting?.id;
    return source;
  }
  if (!hasNamesOfJson || !["TYPE_MISMATCH", "UNDETERMINED", "NAME_MISMATCH"].includes(source.code)) throw source;
  throw new SborError(source.code, `${source.message}. With no schema, make this edit in the Programmatic tab.`);
}

/** Makes edited text the payload, and gives the input that stands for it; or refuses, and changes nothing. */
export function edit(session: Session, text: string, form: TextForm): string | SborError {
  const { name } = form;
  const source = attempt(() =>
    name === "manifest" ? sourceOfManifest(session, text, form) : sourceOfJson(session, text, name as Mode),
  );
  if (typeof source === "string") session.setPayload(source, false);
  return source;
}
