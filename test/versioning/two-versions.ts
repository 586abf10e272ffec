import { defineVersioned, s } from "../../index.js";

/** A type whose version 1 is `first`, and whose version 2, the latest, is `second`. */
export function twoVersions(first, second, upgrade, more = {}) {
  const upgrades = { 1: { to: 2, upgrade } };
  return defineVersioned("Two", { versions: { 1: first, 2: second }, latest: 2, upgrades, ...more });
}

/** A name, which version 2 has in lower case. */
export const Tag = twoVersions(s.struct({ name: s.string }), s.struct({ name: s.string }), ({ name }) => ({
  name: name.toLowerCase(),
}));

export const tag = (version, name) => ({ version, content: { name } });
