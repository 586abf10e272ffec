// What `sbor decode` prints for one input: a value, or a response's values under their paths.

import { toText } from "../../renderers/debug/to-text.js";
import { toJsonString } from "../../renderers/json/to-json-string.js";
import { SborError } from "../../src/error.js";
import { exceeded, resolveLimits } from "../../src/limits.js";
import { attempt } from "../input/attempt.js";
import { type FoundValue, findValues } from "../input/find-values.js";
import type { RawInput } from "../input/read-input.js";
import type { PayloadReader, Subject } from "./load.js";
import type { Session } from "./session.js";

export const modes = ["programmatic", "model", "natural", "text"] as const;

export interface OutputFlags {
  mode: (typeof modes)[number];
  compact?: boolean | undefined;
  wideIntegers?: "string" | "number";
}

export interface Decoded {
  /** Missing if every value was refused. */
  text: string | undefined;
  warnings: string[];
  refusals: SborError[];
  /** Warnings and refusals past the first `MOST_MESSAGES` of each. */
  untold: number;
}

const MOST_MESSAGES = 100;

export class Decoder {
  private readonly reader: PayloadReader;
  private readonly session: Session;
  private readonly flags: OutputFlags;

  constructor(session: Session, reader: PayloadReader, flags: OutputFlags) {
    this.session = session;
    this.reader = reader;
    this.flags = flags;
  }

  /** Throws if the input as a whole is refused. A bad value in a response is only left out. */
  decode(content: RawInput): Decoded {
    const { values, isSingle, warning } = findValues(content, this.reader.options);
    const warnings = warning ? [warning] : [];
    const refusals: SborError[] = [];
    const render = (value: FoundValue) => this.renderValue(this.reader.read(value, warnings));
    if (isSingle) return { text: render(values[0]), warnings, refusals, untold: 0 };

    const limits = resolveLimits(this.reader.options.limits);
    const entries: string[] = [];
    let length = 0;
    let untold = 0;
    for (const value of values) {
      const entry = attempt(() => this.entry(value.path, render(value)));
      if (entry instanceof SborError) {
        refusals.push(new SborError(entry.code, `${value.path}: ${entry.message}`));
      } else {
        entries.push(entry);
        length += entry.length;
        if (length > limits.maxJsonLength) exceeded("maxJsonLength", limits);
      }
      untold += warnings.splice(MOST_MESSAGES).length + refusals.splice(MOST_MESSAGES).length;
    }
    return { text: entries.length > 0 ? this.join(entries) : undefined, warnings, refusals, untold };
  }

  /** A line is either whole or refused. */
  decodeLine(line: string, warn: (message: string) => void): string {
    const { text, warnings, refusals } = this.decode(line);
    if (text === undefined || refusals.length > 0) throw refusals[0];
    warnings.forEach(warn);
    return text;
  }

  private renderValue({ bytes, type, network, limits }: Subject): string {
    const { mode, compact, wideIntegers } = this.flags;
    if (mode === "text") {
      return toText(bytes, { type, network, limits, color: this.session.color, width: compact ? Infinity : undefined });
    }
    const indent = compact ? undefined : 2;
    return this.session.safeJson(toJsonString(bytes, { type, network, limits, mode, wideIntegers, indent }));
  }

  /** Joined as text, because an object would lose the order and the repeats of a Natural map. */
  private entry(path: string, value: string): string {
    const { mode, compact } = this.flags;
    if (mode === "text") return `${path}: ${value}`;
    return compact
      ? `${JSON.stringify(path)}:${value}`
      : `  ${JSON.stringify(path)}: ${value.replaceAll("\n", "\n  ")}`;
  }

  private join(entries: readonly string[]): string {
    const { mode, compact } = this.flags;
    if (mode === "text") return entries.join(compact ? "; " : "\n");
    return compact ? `{${entries.join(",")}}` : `{\n${entries.join(",\n")}\n}`;
  }
}
