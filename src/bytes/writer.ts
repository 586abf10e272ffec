import { exceeded, type ResolvedLimits, type SizeLimit } from "../limits.js";
import type { Bytes } from "./hex.js";
import { encodeUtf8, utf8Length } from "./text.js";

/** Room past the reserved end, so that a whole word or a number can be written first and reserved afterwards. */
const SLACK = 80;

/** Larger buffers are left to the garbage collector. */
const LARGEST_SPARE = 2_000_000;

/** Allocating a buffer costs more than writing a small payload, so one is kept between calls. */
let spare: Writer | undefined;

/** A growing buffer that refuses to pass a limit. */
export class Writer {
  bytes: Uint8Array;
  view: DataView;
  length = 0;
  readonly limits: ResolvedLimits;
  private readonly limit: SizeLimit;
  private capacity: number;
  private values = 0;

  constructor(limits: ResolvedLimits, limit: SizeLimit = "maxPayloadBytes") {
    this.limits = limits;
    this.limit = limit;
    // Taking the spare away keeps a nested writer, say in a getter, from sharing it.
    this.bytes = spare?.bytes ?? new Uint8Array(4096);
    this.view = spare?.view ?? new DataView(this.bytes.buffer);
    spare = undefined;
    this.capacity = Math.min(this.bytes.length - SLACK, limits[limit]);
  }

  /** Appends `length` bytes of any content, and returns where they start. It may replace `bytes` and `view`. */
  reserve(length: number): number {
    const start = this.length;
    this.length = start + length;
    if (this.length > this.capacity) this.grow();
    return start;
  }

  private grow(): void {
    const limit = this.limits[this.limit];
    if (this.length > limit) exceeded(this.limit, this.limits);
    this.capacity = Math.min(this.length * 2, limit);
    const bytes = new Uint8Array(this.capacity + SLACK);
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  /** Counts towards `maxValues` what a reader of these bytes will count. */
  weigh(weight: number): void {
    this.values += weight;
    if (this.values > this.limits.maxValues) exceeded("maxValues", this.limits);
  }

  writeByte(byte: number): void {
    const at = this.reserve(1);
    this.bytes[at] = byte;
  }

  writeBytes(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
  }

  /** No limit allows the content of a size that would take more than four bytes. */
  writeSize(size: number): void {
    let rest = size;
    for (; rest >= 0x80; rest >>>= 7) this.writeByte(rest | 0x80);
    this.writeByte(rest);
  }

  /** Ends the writer's life: its buffer goes to the next one. */
  release(): void {
    if (this.bytes.length <= LARGEST_SPARE) spare = this;
  }

  finish(): Bytes {
    this.release();
    return this.bytes.slice(0, this.length);
  }
}

/** Writes UTF-8 with no size before it. It is no method, so that a program that writes no text does not load it. */
export function writeText(writer: Writer, text: string, length = utf8Length(text)): void {
  const at = writer.reserve(length);
  encodeUtf8(text, length, writer.bytes, at);
}
