// Blueprints whose schemas the tests' data lacks. They follow the engine's source, with its names for the arguments.

import * as m from "./builders.js";
import { KeyValueStoreInit } from "./generated.js";

/** The ledger's Identity blueprint. */
export const Identity = /* @__PURE__ */ (() => ({
  name: "Identity",
  package: "NodeId(0d906318c6318c66cd64318c6318c6318cf79e9a7f8f179ca6318c6318c6)",
  events: {},
  functions: {
    create: { input: m.struct({}), output: m.tuple([m.componentAddress, m.bucket]) },
    create_advanced: { input: m.struct({ owner_role: m.ownerRole }), output: m.componentAddress },
  },
  methods: { securify: { input: m.struct({}), output: m.bucket } },
}))();

/** The ledger's ComponentRoyalty blueprint, which is the royalty module. */
export const ComponentRoyalty = /* @__PURE__ */ (() => ({
  name: "ComponentRoyalty",
  package: "NodeId(0d906318c6318c6193bf590c6318c6318cf7c4f52d3d189746318c6318c6)",
  events: {},
  functions: { create: { input: m.struct({ royalty_config: m.any }), output: m.own } },
  methods: {
    set_royalty: { input: m.struct({ method: m.string, amount: m.royaltyAmount }), output: m.unit },
    lock_royalty: { input: m.struct({ method: m.string }), output: m.unit },
    claim_royalties: { input: m.struct({}), output: m.bucket },
  },
}))();

/** The ledger's Package blueprint. A `definition` is the value in an `.rpd` file, as `decode` gives it. */
export const Package = /* @__PURE__ */ (() => {
  const published = { definition: m.any, code: m.bytes, metadata: KeyValueStoreInit };
  const package_address = m.option(m.globalAddressReservation);
  return {
    name: "Package",
    package: "NodeId(0d906318c6318c60f716464c6318c6318cf7bfcad6a3152b46318c6318c6)",
    events: {},
    functions: {
      publish_wasm: { input: m.struct(published), output: m.tuple([m.packageAddress, m.bucket]) },
      publish_wasm_advanced: {
        input: m.struct({ owner_role: m.ownerRole, ...published, package_address }),
        output: m.packageAddress,
      },
      publish_native: {
        input: m.struct({
          definition: m.any,
          native_package_code_id: m.u64,
          metadata: KeyValueStoreInit,
          package_address,
        }),
        output: m.packageAddress,
      },
    },
    methods: { PackageRoyalty_claim_royalties: { input: m.struct({}), output: m.bucket } },
  };
})();
