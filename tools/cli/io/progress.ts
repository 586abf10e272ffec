import type { Session } from "../session.js";

/** Milliseconds before the first update, and between updates. A short run shows nothing. */
const INTERVAL = 500;

const ERASE_LINE = "\r\x1b[K";

/** A line on standard error that counts, where that is a terminal. */
export class Progress {
  private readonly session: Session;
  private readonly isWanted: boolean;
  private readonly startedAt = Date.now();
  private shownAt = this.startedAt;
  private isShown = false;

  constructor(session: Session) {
    this.session = session;
    this.isWanted = session.stderr.isTerminal && session.host.env.TERM !== "dumb";
  }

  async update(lines: number, refused: number): Promise<void> {
    const now = Date.now();
    if (!this.isWanted || now - this.shownAt < INTERVAL) return;
    this.shownAt = now;
    this.isShown = true;
    const count = (number: number) => Math.round(number).toLocaleString("en-US");
    const rate = (lines * 1000) / (now - this.startedAt);
    const failures = refused > 0 ? `, ${count(refused)} refused` : "";
    await this.session.tell(`${ERASE_LINE}${count(lines)} lines, ${count(rate)} a second${failures}`);
  }

  /** Must come before anything else is written to the terminal. */
  async clear(): Promise<void> {
    if (this.isShown) await this.session.tell(ERASE_LINE);
    this.isShown = false;
  }
}
