// One run, in a process of its own: how a process happens to be compiled moves the ratios.
import { deepStrictEqual } from 'node:assert';
import { catalogue, tokensOf } from '../documents';
import { median } from '../report';
import { contenders } from './contenders';

/** For each contender, its median time at each size that it was run at. */
export type Times = Record<string, number[]>;

const quick = process.argv.includes('--quick');
const times: Times = Object.fromEntries(contenders.map(({ name }) => [name, []]));

for (const bytes of [1e4, 1e5, 1e6]) {
  const expected = catalogue(bytes);
  const tokens = tokensOf(expected);
  const samples = new Map(contenders.map(({ name }) => [name, [] as number[]]));
  const rounds = bytes < 1e6 ? 41 : 5;

  // Taking turns spreads any noise from the machine over all of them.
  for (let turn = 0; turn < rounds; turn++) {
    for (const { name, run, quadratic } of contenders) {
      if (quadratic && (quick || bytes > 1e5 || turn >= (bytes > 1e4 ? 1 : 5))) continue;
      const start = performance.now();
      const value = await run(tokens);
      samples.get(name)!.push(performance.now() - start);
      if (turn === 0) deepStrictEqual(value, expected, `${name} gave another value`);
    }
  }
  for (const [name, taken] of samples) if (taken.length) times[name]!.push(median(taken));
}

console.log(JSON.stringify(times));
