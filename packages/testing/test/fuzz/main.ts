// Feeds spoiled and endless bodies to the decoders and a store. Every stream must settle, with no
// error but our own. For a longer run:
//   node --max-old-space-size=256 --import tsx packages/testing/test/fuzz/main.ts RUNS [SEED]
import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { createStreamStore, parseStream, readStream, StreamError } from 'fieldstream';
import type { PatchStream } from 'fieldstream';
import { each } from '../../../core/test/wire';
import { Dice, spoiledBody } from './bodies';
import { FLOODS, TEXT_FLOODS } from './floods';

/** From this many runs on, the one flood that takes ten seconds is sent too. */
const LONG_RUN = 10_000;
const [runs = LONG_RUN, firstSeed = 0] = process.argv.slice(2).map(Number);
/** With chunks of 64 KB, this is twice the heap. */
const MAX_CHUNKS = 8000;
const SCHEMA = { type: 'object', properties: { a: { type: 'array' }, b: { enum: ['text'] } } };
const outcomes: Record<string, number> = {};

/** The status that a stream settles with, or its error's code. */
async function outcomeOf(stream: PatchStream, what: string): Promise<string> {
  const store = createStreamStore();
  await store.consume(stream);
  const { status, error, value, meta } = store.getState();
  assert(['complete', 'error', 'stopped'].includes(status), `${what} ended as ${status}`);
  if (error) {
    assert(error instanceof StreamError && typeof error.message === 'string', what);
    // These would be our own bugs, dressed as the stream's failure.
    const { cause } = error;
    if (cause instanceof TypeError || cause instanceof RangeError) throw new Error(what, { cause });
  }
  assert.deepStrictEqual(Object.keys(Object.prototype), [], what);
  // What was let in is not too deep to be used.
  if (error?.code !== 'limit') assert.doesNotThrow(() => JSON.stringify([value, meta]), what);
  return error?.code ?? status;
}

for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
  const dice = new Dice(seed);
  const body = spoiledBody(dice);
  const chunks = each(body.match(new RegExp(`[^]{1,${dice.pick([23, 4096])}}`, 'g')) ?? []);
  const options = {
    schema: dice.pick([undefined, SCHEMA]),
    tool: dice.pick([undefined, undefined, 'f']),
    lenient: !dice.below(3),
    sendActivity: true,
  };
  const read = dice.below(3) ? readStream : parseStream;
  const outcome = await outcomeOf(read(chunks, options), `Seed ${seed}`);
  outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
}

for (const [read, floods] of [
  [readStream, FLOODS],
  [parseStream, TEXT_FLOODS],
] as const) {
  for (const [name, [start, more]] of Object.entries(floods)) {
    if (name === 'tiny appends' && runs < LONG_RUN) continue;
    const body = (async function* () {
      const encoder = new TextEncoder();
      yield start;
      for (let count = 0; count < MAX_CHUNKS; count++) yield encoder.encode(more(count));
    })();
    const what = `A flood of ${name}, through ${read.name},`;
    // Timers that are due would keep the last flood's store alive.
    await setTimeout(50);
    const outcome = await outcomeOf(read(body, { sendActivity: true }), what);
    assert.strictEqual(outcome, 'limit', `${what} ended as ${outcome}`);
  }
}

console.log(JSON.stringify(outcomes));
