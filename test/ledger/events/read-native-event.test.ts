import { describe, expect, test } from "vitest";
import { compareTypes, formatAddress, parseAddress, s, toHex } from "../../../index.js";
import { nativeEvents } from "../../../ledger/events/native-events.js";
import { readNativeEvent, readPackage, readResponse } from "../../../ledger/index.js";
import { typeOf } from "../../../mini.js";
import { hasData } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";
import { corpusJson, nativeDetails, withoutNames } from "../corpus.js";
import { ALICE, addressOf, DEX, emitterOf, POOL, swapResponse, VAULT, XRD } from "../sample-ledger.js";

const amount = s.struct("DepositEvent", { amount: s.decimal });
const gatewayEvent = (emitter, data = amount.toJson({ amount: "1.5" }), name = "DepositEvent") => ({
  name,
  emitter,
  data,
});
const hex = toHex(amount.encode({ amount: "1.5" }));
const head = { name: "DepositEvent", emitter: emitterOf(VAULT) };

test.each([
  ["the Gateway's events", gatewayEvent(emitterOf(VAULT))],
  ["the Core API's hex", { type: head, data: { hex } }],
  ["the Core API's hex and JSON", { type: head, data: { hex, programmatic_json: gatewayEvent({}).data } }],
  [
    "detailed_events",
    {
      identifier: { package: DEX, blueprint: "FungibleVault", event: "DepositEvent" },
      emitter: { type: "EntityMethod", method_emitter: { entity: VAULT, module: "Main" } },
      payload: { programmatic_json: gatewayEvent({}).data },
    },
  ],
  ["a value of readResponse", readResponse([{ type: head, data: { hex } }])[0]],
])("an event is read from %s", (_, event) => {
  expect(readNativeEvent(event)).toEqual({
    blueprint: "FungibleVault",
    name: "DepositEvent",
    value: { amount: "1.5" },
  });
});

test("events of one name are told apart by their emitter, whose network the addresses get", () => {
  const read = (emitter, codec, value) =>
    readNativeEvent({ type: { ...head, emitter: emitterOf(emitter) }, data: { hex: toHex(codec.encode(value)) } });
  expect(read(addressOf(0x98, 1), s.tuple([s.array(s.localId)]), [["#1#"]])).toMatchObject({
    blueprint: "NonFungibleVault",
    value: { ids: ["#1#"] },
  });
  expect(read(addressOf(0xc4, 1), amount, { amount: "2" }).blueprint).toBe("OneResourcePool");
  expect(read(addressOf(0xc5, 1), s.tuple([s.reference, s.decimal]), [XRD, "2"]).value).toEqual({
    resource_address: XRD,
    amount: "2",
  });
  const fungible = { variant: "Fungible", value: [XRD, "2"] };
  expect(read(ALICE, s.enum("E", { Fungible: [s.reference, s.decimal] }), fungible)).toMatchObject({
    blueprint: "Account",
    value: fungible,
  });
});

test("a function's event is native only from a native package, and not from one that starts like it", () => {
  const native = "package_rdx1pkgxxxxxxxxxresrcexxxxxxxxx000538436477xxxxxxxxxresrce";
  const lookalike = formatAddress(parseAddress(native).nodeId.fill(7, 12), "mainnet");
  const from = (package_address) =>
    readNativeEvent(gatewayEvent({ type: "Function", package_address, blueprint_name: "FungibleVault" }));
  expect([from(native)?.blueprint, from(lookalike)]).toEqual(["FungibleVault", undefined]);
});

test("a module's event is known on any entity", () => {
  const data = s.struct("RemoveMetadataEvent", { key: s.string }).toJson({ key: "name" });
  const event = gatewayEvent(emitterOf(POOL, "Metadata"), data, "RemoveMetadataEvent");
  for (const given of [event, readResponse([event])[0]]) {
    expect(readNativeEvent(given)).toEqual({
      blueprint: "Metadata",
      name: "RemoveMetadataEvent",
      value: { key: "name" },
    });
  }
});

test("a component cannot pass for a native blueprint", () => {
  const detailed = {
    identifier: { package: DEX, blueprint: "FungibleVault", event: "DepositEvent" },
    emitter: { method_emitter: { entity: POOL, module: "Main" } },
    payload: { programmatic_json: gatewayEvent({}).data },
  };
  const byFunction = gatewayEvent({ type: "Function", package_address: DEX, blueprint_name: "FungibleVault" });
  for (const event of [gatewayEvent(emitterOf(POOL)), detailed, byFunction]) {
    expect([readNativeEvent(event), readNativeEvent(readResponse([event])[0])]).toEqual([undefined, undefined]);
  }
});

test("a name that is newer than this library, and a value that is no event, give undefined", () => {
  expect(readNativeEvent(gatewayEvent(emitterOf(VAULT), undefined, "constructor"))).toBeUndefined();
  expect(readResponse(swapResponse).flatMap((value) => readNativeEvent(value)?.name ?? [])).toEqual(["DepositEvent"]);
});

test.each([
  [{ type: head, data: { hex: "5c0701" } }, undefined, "TYPE_MISMATCH"],
  [readResponse([{ type: head, data: { hex: "5c07" } }])[0], undefined, "UNEXPECTED_END"],
  [gatewayEvent(emitterOf(VAULT)), { network: "mainnet" }, "WRONG_NETWORK"],
  [gatewayEvent({}).data, undefined, "INVALID_INPUT"],
  [undefined, undefined, "INVALID_INPUT"],
])("%# is refused", (event, options, code) => expect(refusal(() => readNativeEvent(event, options)).code).toBe(code));

describe.skipIf(!hasData)("against the ledger", () => {
  test("there is a codec for every native event and no other, identical to the ledger's type", () => {
    const packages = nativeDetails.map((details) => readPackage(details));
    const isEvent = (path) => path.includes(".events.");
    const keyOf = (path) => path.replace(".events.", ".");
    const paths = packages.flatMap(({ types, missing }) => [...types.keys(), ...missing.keys()]).filter(isEvent);
    const codecs = new Map(
      Object.entries(nativeEvents).flatMap(([blueprint, events]) =>
        Object.entries(events).map(([name, codec]) => [`${blueprint}.${name}`, codec]),
      ),
    );
    expect([...codecs.keys()].sort()).toEqual(paths.map(keyOf).sort());
    const differences = packages
      .flatMap(({ types }) => [...types].filter(([path]) => isEvent(path)))
      .flatMap(([path, type]) => compareTypes(type, typeOf(codecs.get(keyOf(path)))).changes);
    expect(differences).toEqual([]);
  });

  test("every event of the mainnet receipt is native, unless a component emitted it", () => {
    const { events } = corpusJson("corpus/responses/committed_details__ociswap.json").transaction.receipt;
    const read = events.map((event) => readNativeEvent(event));
    expect(read.map((event) => event?.name)).toEqual(
      events.map(({ name, emitter }) => (emitter.entity.entity_type === "GlobalGenericComponent" ? undefined : name)),
    );
    expect(read.at(-3)).toEqual({
      blueprint: "FungibleVault",
      name: "PayFeeEvent",
      value: { amount: "4.391931913313333333" },
    });
  });

  test("a preview's events are the same from their hex alone", () => {
    const { events } = corpusJson("corpus/responses/preview__transfer.json").receipt;
    const read = withoutNames(events).map((event) => readNativeEvent(event));
    expect(read.map(({ name }) => name)).toEqual(events.map(({ type }) => type.name));
    expect(read).toEqual(events.map((event) => readNativeEvent(event)));
  });
});
