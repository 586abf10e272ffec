import { it } from "vitest";
import { type Codec, s, v } from "../../../index.js";
import { formatArguments } from "../../../ledger/index.js";

const When = s.custom(s.instant, { decode: (n) => new Date(Number(n) * 1000), encode: (date) => +date / 1000 });
type Tree = { children: Tree[] };
const Tree: Codec<Tree> = s.struct("Tree", { children: s.array(s.lazy(() => Tree)) });

const Input = s.struct({
  payment: s.bucket,
  proofs: s.map(s.string, s.option(s.proof)),
  pair: s.tuple([s.componentAddress, s.bytes]),
  side: s.enum("Side", { Buy: [s.own], Sell: [] }),
  owner: s.ownerRole,
  when: When,
  tree: Tree,
  any: s.any,
});

it("takes names in place of numbers, and checks all else as the codec does", () => {
  const rest = { owner: { variant: "None" }, when: new Date(), tree: { children: [] }, any: v.u8(1) } as const;
  const good = {
    ...rest,
    tree: { children: [{ children: [] }] } as Tree,
    payment: "xrd",
    proofs: new Map([["a", { kind: "Proof", value: "p" } as const]]),
    pair: [{ kind: "Address", value: "new" }, new Uint8Array()],
    side: { variant: "Buy", value: { kind: "Bucket", value: "b" } },
  } as const;
  formatArguments(Input, good);
  formatArguments(Input, { ...good, payment: { kind: "Bucket", value: 0 } });
  // @ts-expect-error A proof is no bucket.
  formatArguments(Input, { ...good, payment: { kind: "Proof", value: "p" } });
  // @ts-expect-error A field is missing.
  formatArguments(Input, rest);
  // @ts-expect-error The enum has no such variant.
  formatArguments(Input, { ...good, side: { variant: "Hold" } });
  // @ts-expect-error The custom codec takes a Date.
  formatArguments(Input, { ...good, when: 5 });
  // @ts-expect-error A value tree has no names.
  formatArguments(Input, { ...good, any: { kind: "Bucket", value: "b" } });
  // @ts-expect-error A decimal is text.
  formatArguments(s.struct({ price: s.decimal }), { price: 1.5 });
});
