// A user's minifier cannot shorten the names of properties, so the build shortens these, which no user sees. That
// takes about 2% off every bundle. The ES module and the CommonJS build hand such objects to each other, and so may two
// releases, so a name keeps its place in this list. test/release/surface.test.ts checks that none is public.

const names = `
  readByte readChoice readKind readSize readBytes readText writeByte writeBytes writeSize writeFragment writeCount writeKind
  weigh hold expectEnd reserve byByte byName family isContainer kindName operations compile compileKind isOption
  usualKind listPlaceholder versioning isFinished defaultNetwork collisions memberKinds memberTypes isBytes isMember
  hasRule passedByte declared contentKey isPlain ifEmpty framing pointsIntoJson maxFaults holdBytes holdText settleBytes
  untaggedVersion findNetwork checkUpgradedKeys variantNameOrder wideAsNumber slots shapes prepare capacity grow
  hasNetwork isListed checksum refuse choice weight coder scale untag
`;

const LETTERS = "etnrioasdulcfpmhgybvwkxjqzETNRIOASDULCFPMHGYBVWKXJQZ";

/** Each internal name, with the letter that stands for it in `dist`. */
export const shortNames = Object.fromEntries(
  names
    .trim()
    .split(/\s+/)
    .map((name, i) => [name, LETTERS[i] ?? `$${LETTERS[i - LETTERS.length]}`]),
);
