import { type ErrorCode, SborError } from "../../../src/error.js";

/** The refusal of text that stops before its end. Whoever only shows bytes may go on with those before the cut. */
export class CutShort extends SborError {
  readonly bytes: Uint8Array;

  constructor(code: ErrorCode, reason: string, bytes: Uint8Array) {
    super(code, reason);
    this.bytes = bytes;
  }
}
