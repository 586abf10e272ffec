import type { Writable } from "node:stream";
import { escapeInvisible } from "../../../src/error.js";
import { systemProblem } from "../problem.js";

export type OutputStream = Writable & { isTTY?: boolean; columns?: number };

/** Characters to gather before a write. */
export const BATCH = 1 << 16;

/** The reader has had enough, as `head` does. That is no failure. */
export class ClosedPipe extends Error {}

export class Output {
  readonly isTerminal: boolean;
  private readonly stream: OutputStream;
  private readonly name: string;

  constructor(stream: OutputStream, name = "the output") {
    this.stream = stream;
    this.name = name;
    this.isTerminal = stream.isTTY === true;
    // `write` learns of each error from its callback. Without a listener the event would end the process.
    stream.on("error", () => {});
  }

  /** Settles once the stream has taken the data, so a caller that awaits it cannot outrun the reader. */
  write(data: string | Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      this.stream.write(data, (error?: NodeJS.ErrnoException | null) => {
        if (!error) resolve();
        else if (error.code === "EPIPE" || error.code === "ECONNRESET") reject(new ClosedPipe());
        else reject(systemProblem(`write ${this.name}`, error));
      });
    });
  }

  /** Takes pieces only as fast as they are written, so there may be any number. */
  async writeAll(pieces: Iterable<string>, ending = ""): Promise<void> {
    let batch = "";
    for (const piece of pieces) {
      batch += piece + ending;
      if (batch.length < BATCH) continue;
      await this.write(batch);
      batch = "";
    }
    if (batch) await this.write(batch);
  }

  writeLines(lines: Iterable<string>): Promise<void> {
    return this.writeAll(lines, "\n");
  }
}

/** Escapes every control and direction character but the line feed. */
export function escapeLines(text: string): string {
  return text.replace(/[^\n -~]{1,4096}/gu, escapeInvisible);
}
