// NFT data under each kind of local id, as the argument of a call that mints them.

import assert from "node:assert/strict";
import { s, toHex } from "sbor-ts";

const Greeting = s.struct("Greeting", { text: s.string });
const Entries = s.map(s.localId, s.tuple([Greeting]));

const greetings = {
  "<Member_1>": "Hello",
  "#12#": "Grüezi",
  "[c0ffee]": "Bonjour",
  "{1111111111111111-2222222222222222-3333333333333333-4444444444444444}": "こんにちは",
};

for (const [id, text] of Object.entries(greetings)) {
  console.log(id, toHex(s.localId.encode(id)), toHex(Greeting.encode({ text })));
}
assert.equal(toHex(s.localId.encode("#12#")), "5cc001000000000000000c");
assert.deepEqual(Greeting.decode("5c21010c0548656c6c6f"), { text: "Hello" });

// Call arguments are written in the Manifest dialect.
const entries = Object.entries(greetings).map(([id, text]) => [id, [{ text }]] as const);
const argument = Entries.encode(entries, { dialect: "manifest" });
assert.deepEqual(Entries.decode(argument).get("[c0ffee]"), [{ text: "Bonjour" }]);

// Two spellings of one id are the same key.
const twice = Entries.tryEncode([...entries, ["[C0FFEE]", [{ text: "Salut" }]]]);
assert.equal(twice.error?.code, "DUPLICATE_KEY");
console.log(twice.error?.message);
