// Text that is likely to match a regular expression. Anchors, lookarounds and back-references are left to chance.

import type { Dice } from "./dice.js";

/** Adds to a text. Repetitions go on until it has `length`, where that is given and they may. */
type Extend = (text: string, dice: Dice, length?: number) => string;

/** A class, an escape, the start of a group, a quantifier, or one character. */
const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{.*?\}|u\w{4}|x\w\w|k<.*?>|.)|\((?:\?(?:<?[=!]|<.*?>|[a-z-]*:))?|(?:[*+?]|\{\d+,?\d*\})\??|./gsu;

const signs: Record<string, number[]> = { "*": [0, Infinity], "+": [1, Infinity], "?": [0, 1] };

function countsOf(token: string): number[] | undefined {
  const [, min, comma, max] = /^\{(\d+)(,?)(\d*)\}/.exec(token) ?? [];
  return min ? [+min, comma ? +(max || Infinity) : +min] : signs[token[0]];
}

const nothing: Extend = (text) => text;

function repeated(part: Extend, [min, max]: number[]): Extend {
  return (start, dice, length) => {
    const count = Math.min(max, min + (length ?? dice.below(6)));
    let text = start;
    for (let i = 0; i < count && (i < min || text.length < (length ?? Infinity)); i++) text = part(text, dice, length);
    return text;
  };
}

/** The engine itself says which characters a token takes. They are sought in ASCII, and only then further on. */
function character(token: string, flags: string): Extend {
  const found: string[] = [];
  try {
    const test = new RegExp(`^${token}$`, flags.replace(/[gym]/g, ""));
    for (let code = 0; code < 0x20000 && (code < 0x7f || !found.length || code % 0x80); code++) {
      if (test.test(String.fromCodePoint(code))) found.push(String.fromCodePoint(code));
    }
  } catch {
    // A class within a class has been cut in two.
  }
  const choices = [/[a-z\d]/i, /[ -~]/, /./s].map((sort) => found.filter((each) => sort.test(each)));
  const [usual = [""], rare = usual] = choices.filter(({ length }) => length);
  return (text, dice) => text + dice.pick(dice.oneIn(8) ? rare : usual);
}

/** Takes the tokens up to the end of a group. */
function group(tokens: string[], flags: string): Extend {
  const alternatives: Extend[][] = [[]];
  for (let token = tokens.shift(); token && token !== ")"; token = tokens.shift()) {
    const [parts] = alternatives;
    const counts = countsOf(token);
    if (token === "|") alternatives.unshift([]);
    else if (counts) parts.push(repeated(parts.pop() ?? nothing, counts));
    else if (token[0] === "(") {
      const inner = group(tokens, flags);
      parts.push(/[=!]$/.test(token) ? nothing : inner);
    } else parts.push(/^([$^]|\\[bBk1-9])/.test(token) ? nothing : character(token, flags));
  }
  return (start, dice, length) => dice.pick(alternatives).reduce((text, part) => part(text, dice, length), start);
}

const compiled = /* @__PURE__ */ new WeakMap<RegExp, Extend>();

export function proposeMatch(dice: Dice, pattern: RegExp, length?: number): string {
  const extend = compiled.get(pattern) ?? group([...(pattern.source.match(TOKEN) ?? [])], pattern.flags);
  compiled.set(pattern, extend);
  return extend("", dice, length);
}
