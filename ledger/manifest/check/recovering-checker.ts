// Goes on past a refusal, with the next statement, and offers the nearest valid name for one that is misspelt.

import { outcomeOf } from "../../../codecs/outcome.js";
import { notFound } from "../../../schema/nearest.js";
import { TextIds } from "../../../src/bytes/text-ids.js";
import { fail } from "../../../src/error.js";
import type { ObjectKind } from "../instructions.js";
import { commands } from "../parse/manifest-parser.js";
import { RuleChecker } from "./rule-checker.js";

const OBJECT_KIND = /^(?:Bucket|Proof|AddressReservation|NamedAddress|NamedIntent)$/;

/** The message for a name that is not among the valid ones, with the nearest of those. */
export function unknownName(subject: string, name: string, names: Iterable<string>): string {
  return outcomeOf(() => notFound(subject, name, names)).error?.reason as string;
}

export class RecoveringChecker extends RuleChecker {
  private readonly keys = new TextIds();
  /** The number of each object, by the key of its kind and its name. */
  private readonly numbers = new Map<number, number>();

  private numberOf(kind: ObjectKind, name: string | number): number | undefined {
    return typeof name === "number" ? name : this.numbers.get(this.keys.idOf(`${kind} ${name}`));
  }

  protected override define(kind: ObjectKind, name: string): void {
    super.define(kind, name);
    this.numbers.set(this.keys.idOf(`${kind} ${name}`), this.made[kind].length - 1);
  }

  protected override use(kind: ObjectKind, name: string | number): number {
    if (this.numberOf(kind, name) !== undefined) return super.use(kind, name);
    const names = this.made[kind].map((object) => object.name);
    return fail("INVALID_MANIFEST", unknownName(`earlier ${kind}`, name as string, names));
  }

  protected override parseStatement(word: string): void {
    const { scanner } = this;
    const { error } = outcomeOf(() => super.parseStatement(word));
    if (!error) return;
    const { blamed } = scanner;
    const canGoOn = error.code !== "LIMIT_EXCEEDED" && outcomeOf(() => this.skipStatement()).ok;
    scanner.blamed = blamed;
    if (!canGoOn) throw error;
    const isMisspelt = word && blamed === this.statement.at;
    this.report(blamed, isMisspelt ? unknownName("command", word, commands.keys()) : error.reason, error.code);
  }

  /** Steps over a statement that was refused, and does to its objects what it meant to, so that no false alarm follows. */
  private skipStatement(): void {
    const { scanner, statement } = this;
    const isBorrowing = /PROOF_FROM|CLONE|ASSERT/i.test(statement.word);
    // No statement makes more objects than this, whatever its command was meant to be.
    let room = 2;
    this.objects.startInstruction();
    scanner.at = statement.at + statement.word.length;
    for (const [kind, name] of this.objectsAhead()) {
      const object = this.made[kind][this.numberOf(kind, name) ?? -1];
      const isMade = statement.form?.makes.includes(kind);
      if (!object) {
        if (typeof name === "string" && (isMade ?? true) && room-- > 0) outcomeOf(() => this.define(kind, name));
      } else if (object.maker !== statement) {
        if (!isMade) outcomeOf(() => this.objects.use(kind, name, isBorrowing));
        object.isUsed ||= !isBorrowing;
      }
    }
  }

  /** Reads past a semicolon, or up to the next command where that was left out. */
  private *objectsAhead(): Generator<[ObjectKind, string | number]> {
    const { scanner } = this;
    while (scanner.peek() && !scanner.skip(";")) {
      const word = scanner.readWord();
      if (commands.has(word)) {
        scanner.at = scanner.blamed;
        return;
      }
      if (OBJECT_KIND.test(word) && scanner.skip("(")) {
        const name = scanner.peek() === '"' ? scanner.readString() : Number.parseInt(`${scanner.readInteger()}`, 10);
        yield [word as ObjectKind, name];
      } else if (!word) {
        if (scanner.peek() === '"') scanner.readString();
        else scanner.at++;
      }
    }
  }
}
