// One value in the form that the flags ask for.

import { formatCompiledManifest } from "../../../ledger/manifest/compiled-manifest.js";
import { isInstructions } from "../../../ledger/manifest/detect.js";
import { formatManifest, toManifestText } from "../../../ledger/manifest/index.js";
import { peekTransaction, readTransaction } from "../../../ledger/transactions/index.js";
import { toText } from "../../../renderers/debug/to-text.js";
import { toJsonString } from "../../../renderers/json/to-json-string.js";
import { check } from "../../../schema/annotate.js";
import { plural } from "../../../src/error.js";
import { jsonModes } from "../flags.js";
import type { Subject } from "../read/payload-reader.js";
import type { Session } from "../session.js";

export const modes = [...jsonModes, "text", "manifest"] as const;

export interface OutputFlags {
  mode: (typeof modes)[number];
  compact?: boolean | undefined;
  wideIntegers?: "string" | "number";
}

export type Warn = (message: string) => void;

export function render(session: Session, subject: Subject, flags: OutputFlags, warn: Warn): string {
  const { bytes, type, network, limits } = subject;
  const { mode, compact, wideIntegers } = flags;
  if (mode === "text") {
    return toText(bytes, { type, network, limits, color: session.color, width: compact ? Infinity : undefined });
  }
  if (mode === "manifest") {
    const text = manifestText(subject, warn).trimEnd();
    // A line feed within a string is escaped, so every one here is layout.
    return compact ? text.replace(/\n */g, " ") : text;
  }
  const indent = compact ? undefined : 2;
  return session.safeJson(toJsonString(bytes, { type, network, limits, mode, wideIntegers, indent }));
}

function manifestText({ bytes, type, network, limits }: Subject, warn: Warn): string {
  const options = { network, limits };
  if (type) check(bytes, type, options);
  if (type && peekTransaction(bytes, { limits })?.network !== undefined) {
    const { manifest, subintents } = readTransaction(bytes, { limits });
    if (subintents.length > 0)
      warn(`this leaves out ${plural(subintents.length, "subintent")}; see \`sbor transaction\``);
    return manifest;
  }
  // A pair whose type has a name is somebody's own data.
  const compiled = type?.name === undefined ? formatCompiledManifest(bytes, options) : undefined;
  if (compiled) {
    if (compiled.blobCount > 0) warn(`this leaves out ${plural(compiled.blobCount, "blob")}; see --mode text`);
    return compiled.text;
  }
  return isInstructions(bytes, options) ? formatManifest(bytes, options) : toManifestText(bytes, options);
}
