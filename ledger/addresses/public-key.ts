// What the ledger derives from a public key. Each is the key's hash, with something in front that depends on the curve.

import { blake2b } from "../../src/bytes/blake2b.js";
import { type BytesLike, toBytes, toHex } from "../../src/bytes/hex.js";
import { expected, mismatch } from "../../src/error.js";
import { resolveLimits } from "../../src/limits.js";
import { NODE_ID_SIZE } from "../../src/scalars/entity.js";
import type { Network } from "../../src/scalars/network.js";
import { addressOn, knownNodeIds } from "./known-addresses.js";

/** A public key. The proof that a wallet gives at a login has this shape. */
export interface KeyWithCurve {
  /** The engine's name for the curve, or the wallet's. */
  readonly curve: "Ed25519" | "Secp256k1" | "curve25519" | "secp256k1";
  /** 32 bytes for Ed25519 and 33 for Secp256k1, or their hex. */
  readonly publicKey: BytesLike;
}

const ed25519 = { keySize: 32, account: "51", identity: "52", badge: "ed25519SignatureResource" } as const;
const secp256k1 = { keySize: 33, account: "d1", identity: "d2", badge: "secp256k1SignatureResource" } as const;

function curveOf(key: KeyWithCurve) {
  const curve = key?.curve;
  if (curve === "Ed25519" || curve === "curve25519") return ed25519;
  if (curve === "Secp256k1" || curve === "secp256k1") return secp256k1;
  return expected("INVALID_INPUT", 'a key whose curve is "Ed25519" or "Secp256k1"', curve);
}

/** The 29 bytes by which the ledger knows a key, as in an account's `owner_keys`. */
export function publicKeyHash(key: KeyWithCurve): Uint8Array {
  const { keySize } = curveOf(key);
  const bytes = toBytes(key.publicKey, resolveLimits(undefined));
  if (bytes.length !== keySize) mismatch("INVALID_INPUT", `${keySize} bytes for a key of ${key.curve}`, bytes.length);
  return blake2b(bytes).slice(1 - NODE_ID_SIZE);
}

/**
 * The address of the account that a key controls from the start. Its owner may have changed the key since.
 *
 * @example
 * ```ts
 * accountAddress({ curve: "Ed25519", publicKey }, "mainnet"); // "account_rdx12…"
 * ```
 */
export function accountAddress(key: KeyWithCurve, network: Network): string {
  return addressOn(network, curveOf(key).account + toHex(publicKeyHash(key)));
}

/** The address of the identity, which a wallet calls a persona, that a key controls from the start. */
export function identityAddress(key: KeyWithCurve, network: Network): string {
  return addressOn(network, curveOf(key).identity + toHex(publicKeyHash(key)));
}

/** The global id of the badge that a transaction has when the key signs it. An access rule can require it. */
export function signatureBadge(key: KeyWithCurve, network: Network): string {
  return `${addressOn(network, knownNodeIds[curveOf(key).badge])}:[${toHex(publicKeyHash(key))}]`;
}
