// One file, opened and saved by three releases of a program. Each knows only the versions up to its own.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineVersioned, type Infer, s } from "sbor-ts";
import { jsonEnvelope } from "sbor-ts/envelopes";

const V1 = s.struct("SaveV1", { player: s.string, score: s.u32 });
const V2 = s.struct("SaveV2", { player: s.string, scores: s.array(s.u64) });
const V3 = s.struct("SaveV3", { scores: s.map(s.string, s.array(s.u64)), theme: s.option(s.string) });

const from1 = { to: 2, upgrade: ({ player, score }: Infer<typeof V1>) => ({ player, scores: [score] }) } as const;

const first = defineVersioned("Save", { versions: { 1: V1 }, latest: 1 });
const second = defineVersioned("Save", { versions: { 1: V1, 2: V2 }, latest: 2, upgrades: { 1: from1 } });
const third = defineVersioned("Save", {
  versions: { 1: V1, 2: V2, 3: V3 },
  latest: 3,
  upgrades: {
    1: from1,
    2: { to: 3, upgrade: ({ player, scores }) => ({ scores: new Map([[player, scores]]), theme: null }) },
  },
});

const folder = mkdtempSync(join(tmpdir(), "sbor-"));
const file = join(folder, "game.save");
try {
  writeFileSync(file, first.encodeLatest({ player: "blue", score: 70 }));

  // The third release can open the first one's file directly.
  assert.deepEqual(third.decodeLatest(readFileSync(file)).scores, new Map([["blue", [70n]]]));

  const save = second.decodeLatest(readFileSync(file));
  save.scores.push(95n);
  writeFileSync(file, second.encodeLatest(save));

  const latest = third.decodeLatest(readFileSync(file));
  writeFileSync(file, third.encodeLatest({ ...latest, theme: "dark" }));

  // The first release can no longer open it, and says why.
  const { error } = first.tryDecode(readFileSync(file));
  assert.equal(error?.reason, "found version 3, but the versions known are 1");
  console.log(error?.message);

  const exported = third.withEnvelope(jsonEnvelope).encode(third.decode(readFileSync(file)));
  assert.equal(exported, '{"data":{"scores":{"blue":[70,95]},"theme":"dark"},"version_number":3}');
  console.log(exported);
} finally {
  rmSync(folder, { recursive: true });
}
