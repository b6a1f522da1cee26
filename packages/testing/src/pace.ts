import { sleep, StreamError } from '@fieldstream/core';

export interface PaceOptions {
  /** A token is four characters. `Infinity` sends them with no pause. Default 200. */
  tokensPerSecond?: number;
  /** Milliseconds before the first token. Default 0. */
  delay?: number;
  /** Where to fail: a share of the text if below 1, else a number of characters. */
  failAt?: number;
  /** Where to end without an error, like a model out of tokens. Measured like `failAt`. */
  cutAt?: number;
  /** What `failAt` throws. Default: a `network` StreamError. */
  error?: Error;
}

export const TOKEN_LENGTH = 4;

export const testFailure = (): StreamError =>
  new StreamError('network', 'The test stream failed on purpose.');

/** Rejects bad options where the test wrote them, not later inside a hook. */
export function checkPace(options: PaceOptions): void {
  for (const name of ['tokensPerSecond', 'delay', 'failAt', 'cutAt'] as const) {
    const value = options[name];
    const least = name === 'tokensPerSecond' ? 'above 0' : '0 or more';
    if (value !== undefined && !(name === 'tokensPerSecond' ? value > 0 : value >= 0)) {
      throw new RangeError(`${name} must be a number, ${least}, but is ${value}.`);
    }
  }
}

/** Yields each piece of `whole` when it is due. A late timer is made up for, so rates hold. */
export async function* paced<T extends string | Uint8Array | unknown[]>(
  whole: T,
  options: PaceOptions,
  signal: AbortSignal,
  { size, dueAt }: Schedule = {
    size: TOKEN_LENGTH,
    dueAt: (offset) => (offset / TOKEN_LENGTH / (options.tokensPerSecond ?? 200)) * 1000,
  },
): AsyncGenerator<T, void> {
  const offsetOf = (at = Infinity) => Math.floor(at < 1 ? at * whole.length : at);
  const [failAt, cutAt] = [offsetOf(options.failAt), offsetOf(options.cutAt)];
  const stop = Math.min(whole.length, failAt, cutAt);
  const start = Date.now() + (options.delay ?? 0);

  for (let offset = 0; ;) {
    const wait = start + dueAt(offset) - Date.now();
    if (wait > 0) await sleep(wait, signal);
    if (signal.aborted) return;
    if (offset >= stop) break;
    let end = Math.min(offset + size, stop);
    // Half a surrogate pair would not survive being encoded.
    if (typeof whole === 'string' && whole.codePointAt(end - 1)! > 0xffff) end++;
    yield whole.slice(offset, (offset = end)) as T;
  }
  if (options.failAt !== undefined && failAt <= cutAt) throw options.error ?? testFailure();
}

export interface Schedule {
  /** The length of a piece. */
  size: number;
  /** Milliseconds from the start to the piece at `offset`. */
  dueAt(offset: number): number;
}
