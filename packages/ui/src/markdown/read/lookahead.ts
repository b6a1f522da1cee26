/** No rule of ours reads further than this to tell what a line is, so that blocks can be finished. */
export const LOOKAHEAD_LINES = 5;

const FIRST_LINES = new RegExp(String.raw`^(?:[^\S\n]*\S[^\n]*\n?){0,${LOOKAHEAD_LINES}}`);

/** The lines that a rule may read, up to the first blank one. */
export const lookAhead = (source: string): string => FIRST_LINES.exec(source)![0];
