import { decode, s, v, wellKnownType } from "../../../index.js";
import { instructionForms } from "../../../ledger/manifest/instructions.js";
import { shortCommands } from "../../../ledger/manifest/short-commands.js";
import { randomValue } from "../../support/generate.js";

const hasObject = (value) =>
  /"(Bucket|Proof|AddressReservation|Address)","value":\d/.test(
    JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part)),
  );

/** A value in which nothing refers to an object, and no set or map has a repeat. */
function plainValue(random, type) {
  for (;;) {
    const value = randomValue(random, type, "manifest");
    if (!hasObject(value) && s.from(type).tryDecode({ dialect: "manifest", value }).ok) return value;
  }
}

/**
 * A valid array of instructions: each object is made before it is used, and used up once at most.
 * It has a child intent to yield to, if it is V2.
 */
export function randomInstructions(random, version, count = random.between(1, 12)) {
  const live = { Bucket: [], Proof: [], AddressReservation: [], NamedAddress: [] };
  const made = { Bucket: 0, Proof: 0, AddressReservation: 0, NamedAddress: 0 };
  const bucketOfProof = [];
  const free = (kind) =>
    live[kind].filter((id) => kind !== "Bucket" || !live.Proof.some((proof) => bucketOfProof[proof] === id));
  const useUp = (kind, value) => {
    live[kind] = live[kind].filter((id) => id !== value);
    return { kind, value };
  };
  const commands = [...instructionForms.values(), ...shortCommands].filter(
    ({ id }) => instructionForms.get(id).version <= version,
  );

  const instructions = [];
  while (instructions.length < count) {
    const { id, implied, entity } = { implied: [], entity: undefined, ...random.pick(commands) };
    const { fields: types, makes, hasArguments, command } = instructionForms.get(id);
    const borrows = makes[0] === "Proof" || command === "ASSERT_BUCKET_CONTENTS";
    const handle = types[0]?.kind === "Own" ? types[0].name : undefined;
    const object = handle && random.pick(borrows ? live[handle] : free(handle));
    if (handle && object === undefined) continue;

    const fields = types.map((type, i) => {
      if (implied[i]) return decode(Uint8Array.of(0x4d, ...implied[i])).value;
      if (type.kind === "Own") return borrows ? { kind: handle, value: object } : useUp(handle, object);
      if (type.kind === "U32") return v.u32(0);
      const isTarget = i === 0 && id >= 0x40 && id <= 0x44;
      if (isTarget && live.NamedAddress.length && random.chance(0.3)) return v.address(random.pick(live.NamedAddress));
      const value = plainValue(random, type);
      if (i === 0 && entity) value.value[0] = entity;
      return value;
    });
    if (hasArguments) {
      const args = random.list(random.below(3), () => plainValue(random, wellKnownType("Any")));
      // The toolkit does not see that a short command uses up a proof, and goes on holding its bucket locked.
      const isShort = implied.length > 0;
      for (const kind of [...(isShort ? [] : ["Proof"]), "Bucket", "AddressReservation"]) {
        if (free(kind).length && random.chance(0.3)) args.push(v.some(useUp(kind, random.pick(free(kind)))));
      }
      if (live.NamedAddress.length && random.chance(0.3)) args.push(v.address(random.pick(live.NamedAddress)));
      fields.push(v.tuple(args));
    }
    if (makes[0] === "Proof" && handle)
      bucketOfProof[made.Proof] = handle === "Bucket" ? object : bucketOfProof[object];
    for (const kind of makes) live[kind].push(made[kind]++);
    if (command === "DROP_ALL_PROOFS" || command === "DROP_NAMED_PROOFS") live.Proof = [];
    instructions.push(v.enum(id, fields));
  }
  return { dialect: "manifest" as const, value: v.array("Enum", instructions) };
}
