/** V8 hashes a longer string by its length alone, so a Map of such keys would take quadratic time. */
const PIECE = 16_000;

/** Numbers texts, so that equal texts get equal numbers, in time that is linear in their length. */
export class TextIds {
  private readonly ids = new Map<string, number>();
  /** The texts that go on after their first piece, by that piece. */
  private longer: Map<string, TextIds> | undefined;
  /** How many different texts there have been. A new text gets this as its number. */
  size = 0;

  idOf(text: string): number {
    let level: TextIds = this;
    let at = 0;
    for (; text.length - at > PIECE; at += PIECE) {
      const piece = text.slice(at, at + PIECE);
      level.longer ??= new Map();
      const next: TextIds = level.longer.get(piece) ?? new TextIds();
      level.longer.set(piece, next);
      level = next;
    }
    const rest = text.slice(at);
    const id = level.ids.get(rest) ?? this.size++;
    level.ids.set(rest, id);
    return id;
  }
}
