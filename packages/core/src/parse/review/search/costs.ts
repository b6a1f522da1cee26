/** How unlikely each slip is. The reading with the lowest sum wins. */
export const COST = {
  /** Another language's spelling, which can be read in no other way: `'a'`, `{a: 1}`, `[1,]`. */
  dialect: 0.1,
  /** From here up, a move is a guess. */
  guess: 1,

  /** `"say "hi" twice"`, for each quotation. */
  quotation: 1,
  /** `"a 5" nail"` */
  inchMark: 1.5,
  /** A quote in a string that neither opens nor closes a quotation. */
  loneQuote: 3,
  /** `"it"s"` */
  quoteInWord: 2.5,
  /** `"a”` */
  curlyCloser: 1.5,
  /** `"a'` */
  otherCloser: 2.5,
  /** `"C:\logs\"` */
  escapedCloser: 1.5,
  /** `"a""` */
  doubledQuote: 2.2,
  /** `"a," "b"` */
  swappedQuote: 1.4,
  missingQuote: 3.2,
  /** A string takes in what looks like the next member: `"a, "b": 1`. */
  swallowedKey: 6,
  /** A string ends in the middle of a quotation, or of JSON inside it. */
  unfinishedString: 3.2,

  bareValue: 1.5,
  commaAtLineEnd: 1,
  missingComma: 2,
  missingColon: 3.5,
  missingValue: 4.6,
  strayText: 6,

  /** Less than any bracket, so that the start of valid JSON is never mended into a whole. */
  cutOff: 3,
  /** One that is missing, doubled or of the wrong kind. */
  bracket: 4,
  /** `{"a": 1}}` */
  trailingCloser: 2,
  /** A closer too many, right after another of its kind, and elsewhere. */
  repeatedCloser: 3.3,
  extraCloser: 4.6,
  /** Structure after the value, which nothing accounts for. */
  leftover: 30,
  leftoverCharacter: 0.2,

  unknownKey: 2,
  repeatedKey: 3,
  missingKey: 2,
  wrongType: 2,
  wrongIndent: 1.6,
  unlikeItem: 1,
  /** Enough to settle what would be a tie. */
  nudge: 0.6,
} as const;

/** Readings of different values that are closer than this leave the text unclear. */
export const TIE = 0.25;
