import { describe, expect, test } from "vitest";
import { blueprints } from "../../../docs/examples/generated/dex.js";
import { encode, loadPackage, s } from "../../../index.js";
import { formatHashId } from "../../../ledger/hash-id.js";
import { blueprintOf, checkManifest, knownAddresses, parseManifest, readTransaction } from "../../../ledger/index.js";
import { withArgumentNames } from "../../../ledger/manifest/check/check-manifest.js";
import { hasData, readFiles, readLines } from "../../support/data.js";
import { refusal } from "../../support/refusal.js";
import { corpusJson } from "../corpus.js";
import { ALICE, addressOf, DEX, POOL, VAULT, XRD } from "../sample-ledger.js";

const NFT = addressOf(0x9a, 5);
const { accountPackage, resourcePackage } = knownAddresses("stokenet");
const call = (address, name, ...values) => `CALL_METHOD Address("${address}") "${name}" ${values.join(" ")};`;
const take = (name, resource = XRD) => `TAKE_ALL_FROM_WORKTOP Address("${resource}") Bucket("${name}");`;
const burn = (name) => `BURN_RESOURCE Bucket("${name}");`;
const child = (seed = 0) =>
  `USE_CHILD NamedIntent("c${seed}") Intent("${formatHashId("subtxid", new Uint8Array(32).fill(seed), 2)}");`;
const allocate = (owner, name) =>
  `ALLOCATE_GLOBAL_ADDRESS Address("${owner}") "${name}" AddressReservation("r") NamedAddress("a");`;
const ids = (...numbers) => `Array<NonFungibleLocalId>(${numbers.map((n) => `NonFungibleLocalId("#${n}#")`)})`;
const constraints = (resource, constraint) => `Map<Address, Enum>(Address("${resource}") => ${constraint})`;
const nextCall = `ASSERT_NEXT_CALL_RETURNS_ONLY ${constraints(XRD, "Enum<0u8>()")};`;
const POP = 'POP_FROM_AUTH_ZONE Proof("p");';
const PREALLOCATED = `USE_PREALLOCATED_ADDRESS Address("${DEX}") "Pool" AddressReservation("r") Address("${POOL}");`;
const RESERVING = call(POOL, "f", 'AddressReservation("r")');
const DROP = "DROP_ALL_PROOFS;";

/** Each problem as its line, the text that its column points at, and its message. */
function found(lines, options) {
  return checkManifest(lines.join("\n"), options).map(({ line, column, message }) => {
    return `${line} ${/^(?:"[^"]*"|\w+|.)/.exec(lines[line - 1].slice(column - 1))} ${message}`;
  });
}
const expectFound = (lines, patterns, options) =>
  expect(found(lines, options)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));

describe("the static rules", () => {
  test.each([
    [[take("a"), take("b"), burn("a")], [/^2 "b" Bucket\("b"\) is never used up/]],
    [[take("a"), call(ALICE, "deposit_batch", 'Expression("ENTIRE_WORKTOP")')], [/^1 "a" .* never used up/]],
    [[take("a"), 'CREATE_PROOF_FROM_BUCKET_OF_ALL Bucket("a") Proof("p");'], [/^1 "a" .* never used up/]],
    [[take("a"), "BURN_RESOURCE Bucket(0u32);", POP], []],
    [[allocate(DEX, "Pool")], [/^1 "r" AddressReservation\("r"\) is never used up/]],
    [[child(), DROP], [/^1 "c0" .* never yielded to/]],
    [[child(), take("a"), 'YIELD_TO_CHILD NamedIntent("c0") Bucket("a");'], []],
    [[POP, 'YIELD_TO_PARENT Some(Proof("p"));'], [/^2 "p" a proof cannot be passed/]],
    [["YIELD_TO_PARENT;", DROP], [/^2 DROP_ALL_PROOFS a subintent must end with YIELD_TO_PARENT/]],
    [["VERIFY_PARENT Enum<0u8>();"], [/must end with/]],
    [[nextCall, DROP, call(POOL, "f")], [/^1 ASSERT_NEXT_CALL_RETURNS_ONLY a call or a yield must come straight/]],
    [[DROP, nextCall], [/^2 .* must come straight/]],
    [[nextCall, call(POOL, "f"), nextCall, "YIELD_TO_PARENT;"], []],
    [[`ASSERT_WORKTOP_CONTAINS Address("${XRD}") Decimal("-1");`], [/^1 Decimal .* negative/]],
    [[`ASSERT_WORKTOP_CONTAINS Address("${NFT}") Decimal("0.5");`, "ASSERT_WORKTOP_IS_EMPTY;"], []],
    [[`ASSERT_WORKTOP_CONTAINS_NON_FUNGIBLES Address("${XRD}") ${ids()};`], [/fungible resource has no local ids/]],
    [[`TAKE_FROM_WORKTOP Address("${XRD}") Decimal("-1") Bucket("a");`, burn("a")], []],
    [[call("00".repeat(30).replace("00", "c0"), "f")], [/expected a Bech32m address/]],
    [[PREALLOCATED, "ASSERT_WORKTOP_IS_EMPTY;", RESERVING, DROP], [/^2 .* V2 manifest cannot have USE_PRE/]],
    [["# nothing"], [/expected a command/]],
  ])("case %#", expectFound);

  const bound = (id, amount) => `Enum<${id}u8>(Decimal("${amount}"))`;
  const general = (required, least, most, allowed) =>
    `Enum<5u8>(Tuple(${required}, ${least === undefined ? "Enum<0u8>()" : bound(1, least)}, ${
      most === undefined ? "Enum<1u8>()" : bound(0, most)
    }, ${allowed ? `Enum<0u8>(${allowed})` : "Enum<1u8>()"}))`;
  test.each([
    [XRD, bound(1, "0.5"), undefined],
    [XRD, bound(2, "-0.5"), /negative/],
    [NFT, bound(1, "0.5"), /must be whole/],
    [XRD, `Enum<3u8>(${ids()})`, /no local ids/],
    [NFT, `Enum<4u8>(${ids(1)})`, undefined],
    [XRD, general(ids(), "0.5", "0.5"), undefined],
    [XRD, general(ids(), "0", undefined, ids()), undefined],
    [XRD, general(ids(), "10", "9.9"), /lower bound is above/],
    [XRD, general(ids(), undefined, "0"), /lower bound is above/],
    [XRD, general(ids(1)), /no local ids/],
    [NFT, general(ids(), "1", "1.5"), /must be whole/],
    [NFT, general(ids(1, 2), "1", "1"), /more ids are required/],
    [NFT, general(ids(), "2", "5", ids(1)), /fewer ids are allowed/],
    [NFT, general(ids(1, 2), "1", "2", ids(1, 3)), /#2# is required, but not allowed/],
    [NFT, general(ids(1, 2), "2", "2", ids(2, 1)), undefined],
  ])("constraint %#", (resource, constraint, problem) => {
    const patterns = problem ? [problem] : [];
    expectFound([`ASSERT_WORKTOP_RESOURCES_INCLUDE ${constraints(resource, constraint)};`], patterns);
    expectFound([take("a", resource), `ASSERT_BUCKET_CONTENTS Bucket("a") ${constraint};`, burn("a")], patterns);
  });

  test.each([
    ["v1", [child(), 'YIELD_TO_CHILD NamedIntent("c0");'], [/^1 .* V1 manifest cannot/, /^2 .* V1 manifest cannot/]],
    ["v2", ["YIELD_TO_PARENT;", DROP], [/^1 .* only a subintent/]],
    ["subintent", [DROP], [/must end with/]],
    ["v1", [PREALLOCATED, DROP], [/only a system transaction/, /never used up/]],
  ])("the kind %s", (kind, lines, patterns) => expectFound(lines, patterns, { kind }));

  test("a blob is checked where the blobs are given", () => {
    const lines = [call(POOL, "f", 'Blob("0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8")')];
    expect([undefined, [new Uint8Array()], []].map((blobs) => found(lines, { blobs }).length)).toEqual([0, 0, 1]);
  });

  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  test.each([
    ["instructions", 1000, (n) => [times(n, () => DROP)]],
    ["children", 32, (n) => [[...times(n, child), ...times(n, (i) => `YIELD_TO_CHILD NamedIntent("c${i}");`)]]],
    ["instructions", 1000, (n) => [[PREALLOCATED, RESERVING, ...times(n - 1, () => DROP)]]],
    ["blobs", 64, (n) => [times(n, (i) => call(POOL, "f", `Blob("${`${i}`.padStart(64, "0")}")`))]],
    ["blobs", 64, (n) => [[DROP], { blobs: times(n, (i) => Uint8Array.of(i)) }]],
    [
      "addresses",
      512,
      (n) => [times(n, (i) => call(POOL, "f", `Address("${addressOf([0xc0, 0xc1, 0xc2][i >> 8], i)}")`))],
    ],
    ["bytes", 2 ** 20 - 6, (n) => [[DROP], { blobs: [new Uint8Array(n)] }]],
  ])("the limit on %s", (subject, most, make) => {
    expect(found(...make(most))).toEqual([]);
    expect(found(...make(most + 1))).toEqual([expect.stringMatching(new RegExp(`at most \\d+ ${subject}`))]);
  });
});

describe("calls", () => {
  const amount = 'Decimal("1")';
  const xrd = `Address("${XRD}")`;
  const callFunction = (owner, blueprint, name) => `CALL_FUNCTION Address("${owner}") "${blueprint}" "${name}";`;
  test.each([
    [
      [call(ALICE, "witdraw", xrd, amount)],
      [/^1 "witdraw" there is no Account method "witdraw"; the nearest are "withdraw",/],
    ],
    [
      [call(ALICE, "constructor"), call(ALICE, "create")],
      [/no Account method/, /no Account method/],
    ],
    [
      [call(ALICE, "withdraw", amount, xrd)],
      [/^1 Decimal Account.withdraw, argument resource_address: /, /^1 Address Account.withdraw, argument amount: /],
    ],
    [
      [call(ALICE, "withdraw", xrd)],
      [/^1 "withdraw" .* takes 2 arguments \(resource_address, amount\), and is given 1/],
    ],
    [[call(ALICE, "securify", "true")], [/^1 true .* takes 0 arguments, and/]],
    [[call(ALICE, "withdraw", `Address("${POOL}")`, amount)], [/resource_address: .* IsGlobalResourceManager/]],
    [[call(ALICE, "deposit", 'Expression("ENTIRE_WORKTOP")')], [/argument bucket: /]],
    [[call(ALICE, "deposit_batch", 'Expression("ENTIRE_AUTH_ZONE")')], [/argument buckets: .* Proof/]],
    [
      [`SET_METADATA Address("${POOL}") "a" Enum<Metadata::Url>(5u8);`],
      [/^1 5u8 Metadata.set, argument value.Url.0: /],
    ],
    [[`MINT_FUNGIBLE Address("${NFT}") ${amount};`], [/NonFungibleResourceManager.mint, argument entries: /]],
    [[`RECALL_FROM_VAULT Address("${VAULT}") 1u8;`], [/FungibleVault.recall, argument amount: /]],
    [["CREATE_ACCOUNT_ADVANCED None;"], [/^1 CREATE_ACCOUNT_ADVANCED .* takes 2 arguments/]],
    [[callFunction(accountPackage, "Acount", "create")], [/^1 "Acount" .* the nearest are "Account"/]],
    [[callFunction(resourcePackage, "FungibleProof", "f"), callFunction(DEX, "Account", "f"), call(POOL, "f")], []],
    [
      [
        allocate(accountPackage, "Account"),
        'CREATE_ACCOUNT_ADVANCED None Some(AddressReservation("r"));',
        'CALL_METHOD NamedAddress("a") "f";',
      ],
      [/^3 "f" there is no Account method/],
    ],
  ])("case %#", expectFound);

  test("other blueprints are checked where they are given", () => {
    const lines = [call(POOL, "swap"), callFunction(DEX, "Pool", "instantiate"), callFunction(DEX, "Other", "f")];
    const problems = [/^1 .* Pool.swap takes 2/, /^2 .* Pool.instantiate takes 1/];
    expectFound(lines, problems, { blueprints: { [POOL.toUpperCase()]: blueprints.Pool } });
    expectFound(lines, problems.slice(1), { blueprints: { [DEX]: Object.values(blueprints) } });
  });

  test("a proof is not taken for a FungibleBucket", () => {
    const Shop = { name: "Shop", functions: {}, methods: { buy: { input: s.tuple([s.option(s.fungibleBucket)]) } } };
    const options = { blueprints: { [POOL]: Shop } };
    expectFound([POP, call(POOL, "buy", 'Some(Proof("p"))')], [/^2 Proof Shop.buy, argument 1.Some.0: /], options);
    expectFound([take("a"), call(POOL, "buy", 'Some(Bucket("a"))')], [], options);
  });

  test("the caret finds a value behind lists whose sizes take two bytes", () => {
    const list = (last) => `Array<Enum>(${"None, ".repeat(200)}${last})`;
    const Lists = {
      name: "L",
      functions: {},
      methods: { f: { input: s.tuple(Array(2).fill(s.array(s.option(s.u8)))) } },
    };
    const lines = [call(POOL, "f", list("Some(1u8)"), list("Some(true), Some(2u8)"))];
    expectFound(lines, [/^1 true L.f, argument 2\[200\]/], { blueprints: { [POOL]: Lists } });
  });
});

describe("after a slip in the text it goes on, with no false alarm", () => {
  const wrong = call(ALICE, "witdraw");
  test.each([
    [[take("a").replace("ALL", "AL"), burn("a")], /^1 TAKE_AL_FROM_WORKTOP .* nearest are "TAKE_ALL_FROM_WORKTOP"/],
    [[take("a", "resource_oops"), burn("a")], /^1 "resource_oops" /],
    [[take("a").replace(";", ""), burn("a")], /^2 BURN_RESOURCE expected ";"/],
    [[take("a"), call(POOL, "f", 'Decimal("1,5") ";"', 'Bucket("a")')], /^2 "1,5" /],
    [[take("a"), burn("a"), burn("a")], /^3 "a" .* used up already/],
    [[take("a"), take("a"), burn("a")], /^2 "a" .* defined twice/],
    [[take("xrd"), burn("xdr"), take("b"), burn("b"), burn("xrd")], /^2 "xdr" .* the nearest are "xrd"/],
    [
      [take("a"), 'CREATE_PROOF_FROM_BUCKET_OF_AMOUNT Bucket("a") 5 Proof("p");', 'DROP_PROOF Proof("p");', burn("a")],
      /^2 5 /,
    ],
    [
      [
        take("a"),
        'CREATE_PROOF_FROM_BUCKET_OF_ALL Bucket("a") Proof("p");',
        call(POOL, "f", '5 Proof("p")'),
        burn("a"),
      ],
      /^3 5 /,
    ],
  ])("%#", (lines, problem) => expectFound([...lines, wrong], [problem, /"witdraw"/]));
});

test("gives codes, and refuses bad options", () => {
  const text = [call(ALICE, "f"), call(ALICE, "deposit"), call(ALICE, "lock_fee", 'Decimal("")'), take("a")].join("");
  const codes = ["NAME_MISMATCH", "TYPE_MISMATCH", "INVALID_DECIMAL", "INVALID_MANIFEST"];
  expect(checkManifest(text).map(({ code }) => code)).toEqual(codes);
  expect(checkManifest(call(POOL, "f"), { network: "mainnet" })[0].code).toBe("WRONG_NETWORK");
  const options = [{ kind: "V1" }, { blobs: "00" }, { blueprints }, { blueprints: { [POOL]: blueprints } }];
  expect(options.map((given) => refusal(() => checkManifest(DROP, given)).code)).toEqual([
    "INVALID_OPTION",
    "INVALID_OPTION",
    "INVALID_ADDRESS",
    "INVALID_DEFINITION",
  ]);
  expect(refusal(() => checkManifest(undefined)).code).toBe("INVALID_INPUT");
});

describe.skipIf(!hasData)("real manifests", () => {
  const swap = corpusJson.bind(undefined, "corpus/responses/committed_details__ociswap.json");
  const transactions = () =>
    [...readFiles("corpus/transactions").map(({ bytes }) => bytes), swap().transaction.raw_hex].map((bytes) =>
      readTransaction(bytes),
    );

  test("have no problem, as their authors wrote them", () => {
    const texts = readLines("corpus/transactions/manifests.jsonl").flatMap(({ manifest, subintents = [] }) => [
      manifest,
      ...subintents,
    ]);
    expect(texts.length).toBeGreaterThan(75);
    expect(texts.flatMap((text) => checkManifest(text, { network: "simulator" }))).toEqual([]);
  });

  test("have none with their kind and their blobs, and the same bytes with their arguments named", () => {
    for (const root of transactions()) {
      for (const { manifest, blobs, id } of [root, ...root.subintents]) {
        const named = withArgumentNames(manifest);
        expect(checkManifest(named, { blobs, kind: id === root.id ? `v${root.version}` : "subintent" })).toEqual([]);
        expect(encode(parseManifest(named).instructions)).toEqual(encode(parseManifest(manifest).instructions));
      }
    }
    expect(withArgumentNames(transactions().at(-1).manifest)).toMatch(
      /"withdraw"\n.*\) # resource_address\n.*\) # amount\n;/,
    );
  });

  test("have none in their calls of Radiswap, given its package", () => {
    const Radiswap = blueprintOf(
      loadPackage(readFiles("corpus/packages").find(({ name }) => name === "radiswap.rpd").bytes),
      "Radiswap",
    );
    const checked = transactions().flatMap(({ manifest, instructions }) =>
      instructions.flatMap(({ call }) => {
        if (!/^(swap|add_liquidity|remove_liquidity)$/.test(call?.name) || !call.address.includes("_sim1")) return [];
        return [checkManifest(manifest, { blueprints: { [call.address]: Radiswap } })];
      }),
    );
    expect(checked.length).toBeGreaterThan(2);
    expect(checked.flat()).toEqual([]);
  });

  test("that Rust refuses have a problem where the parser finds it", () => {
    for (const { text } of readLines("corpus/transactions/refused.jsonl")) {
      const { line, column, code } = refusal(() => parseManifest(text, { network: "simulator" }));
      expect(checkManifest(text, { network: "simulator" })).toContainEqual(
        expect.objectContaining({ line, column, code }),
      );
    }
  });
});
