// What the server and its clients have to agree on.

export const TOKEN_MS = 20;
export const TTL_MS = 5000;
/** The streams start evenly over this time. */
export const RAMP_MS = 5000;

/** What sends the tokens: the parser, `+=` on tracked state, or a server without Fieldstream. */
export type Path = 'parseStream' | 'produceStream' | 'plain SSE';

export interface Job {
  tokens: number;
  /** By `now`. */
  startsAt: number;
}

// Read once first: the global loads lazily, which would put the two clocks out of step.
performance.now();
const origin = Number(process.hrtime.bigint()) / 1e6 - performance.now();

/** Milliseconds on the machine's monotonic clock, which all of its processes share. */
export const now = (): number => performance.now() + origin;

/** Each token spells its index, so a lost, repeated or swapped one shows. */
export const token = (index: number): string => `${index.toString(36).padStart(3, '0')} `;

export const tokensUpTo = (length: number): string =>
  Array.from({ length }, (_, index) => token(index)).join('');

/** Delay counts from here, and not from when a busy server got round to the token. */
export const dueAt = (job: Job, index: number): number => job.startsAt + index * TOKEN_MS;
