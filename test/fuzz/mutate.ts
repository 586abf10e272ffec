const tellingBytes = [
  0, 1, 2, 3, 0x07, 0x0c, 0x20, 0x21, 0x22, 0x23, 0x40, 0x7f, 0x80, 0x81, 0x84, 0x90, 0xa0, 0xc0, 0xff,
];

/** One to three edits: a change, an insertion, a cut, or a copy from elsewhere in the list. */
function edited(random, original, newItem) {
  const list = [...original];
  for (let edits = random.pick([1, 1, 1, 2, 3]); edits > 0; edits--) {
    const at = random.below(list.length);
    const from = random.below(list.length);
    random.pick([
      () => list.splice(at, 1, newItem(list[at])),
      () => list.splice(at, 1, newItem(list[at])),
      () => list.splice(at, 1, list[from]),
      () => list.splice(at, 0, newItem(list[at])),
      () => list.splice(at, random.pick([1, 1, 2, 8, list.length])),
      () => list.splice(at, 0, ...list.slice(from, from + random.between(1, 8))),
    ])();
  }
  return list;
}

export function mutateBytes(random, bytes) {
  const newByte = (old = 0) =>
    random.pick([random.pick(tellingBytes), random.below(256), old + 1, old - 1, old ^ (1 << random.below(8))]);
  return Uint8Array.from(edited(random, bytes, newByte));
}

const tellingValues = [
  ...'null true [] {} 0 -0 1 256 -1 1.5 1e2 1e400 01 9007199254740993 0.1234567890123456789 [[]] {"1":1}'.split(" "),
  ..."|0|+1|-1|1.-5|1.50|0x10|\\ud800|__proto__|constructor|U8|Bytes|Array|Own|Bucket|kind|value|hex|#1#|[AB]"
    .split("|")
    .map((text) => `"${text}"`),
];

/** Mostly edits whole values, so that the text stays JSON and the edit reaches the reader behind the parser. */
export function mutateJson(random, text) {
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[\w.+-]+|./gs);
  if (random.chance(0.2))
    return edited(random, tokens, () => random.pick([...'{}[],:"\\ ', ...tellingValues])).join("");
  const values = tokens.flatMap((token, i) => (/^[{}[\],:]/.test(token) ? [] : [i]));
  const at = random.pick(values);
  if (at === undefined) return random.pick(tellingValues);
  const inner = () =>
    `"${edited(random, tokens[at].replaceAll('"', ""), () => random.pick([..."019aAfq-+._# é"])).join("")}"`;
  return tokens
    .with(at, random.pick([() => random.pick(tellingValues), () => tokens[random.pick(values)], inner, inner])())
    .join("");
}
