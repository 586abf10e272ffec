import { checkOptions } from "../codecs/check-options.js";
import type { Codec } from "../codecs/codec.js";
import type { UntypedCodec } from "../codecs/core/definition.js";
import { outcomeOf } from "../codecs/outcome.js";
import { withMethods } from "../codecs/with-methods.js";
import { expected, rooted, SborError, within } from "../src/error.js";
import { type CallOptions, callsOf, checked } from "./calls.js";
import type { Envelope } from "./envelope.js";
import { contentOf, failure, historyOf, synchronous } from "./steps.js";

/** Runs a part of an envelope, which may be the user's own code. */
function guarded<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (cause) {
    throw cause instanceof SborError ? cause : failure("INVALID_ENVELOPE", "the envelope", cause);
  }
}

/** An envelope calls the methods of the codecs that it is given. */
function classic(codec: unknown): Codec<unknown> {
  return "encode" in (codec as object) ? (codec as Codec<unknown>) : withMethods(codec as UntypedCodec);
}

export function enveloped(codec: unknown, envelope: Envelope<unknown>): object {
  const history = historyOf(codec);
  const { name, untagged, versions } = history;
  if (typeof envelope?.write !== "function" || typeof envelope.open !== "function") {
    expected("INVALID_DEFINITION", "an envelope, { write, open }", envelope);
  }
  const contentCodec = (version: number) => contentOf(history, version) && classic(versions[version]);
  guarded(() => envelope.check?.(classic(codec), untagged ? contentCodec(untagged) : undefined));

  // The envelope must not upgrade, because the outermost value takes its steps first.
  const asStored = (options?: CallOptions) => ({ ...checkOptions(options), upgrade: false });
  const settled = <Result>(result: Result) => synchronous(result, "an envelope's reads", "INVALID_ENVELOPE");
  const open = (stored: unknown, options?: CallOptions) => settled(envelope.open(stored, asStored(options), untagged));
  const decoder = (reader: unknown) => (stored: unknown, options?: CallOptions) =>
    guarded(() => {
      const opened = open(stored, options);
      const known = contentCodec(opened.version);
      const { value: content, error } = outcomeOf(() => settled(opened.read(known)));
      if (!error) return checked(codec, { version: opened.version, content }, options, reader);
      // A wrong value has the same path whether the envelope finds it or the check does.
      throw error.offset === undefined && error.code !== "INVALID_ENVELOPE"
        ? rooted(within(error, "content"), name)
        : error;
    });
  return callsOf(codec, {
    encode(value, options) {
      const { version, content } = checked(codec, value, asStored(options));
      return guarded(() => envelope.write(version, content, contentCodec(version), asStored(options)));
    },
    decode: decoder(codec),
    decodeLatest: decoder((codec as { upgrading: unknown }).upgrading),
    versionOf: (stored, options) => guarded(() => open(stored, options).version),
  });
}
