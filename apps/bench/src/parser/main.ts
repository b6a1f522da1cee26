import { deepStrictEqual } from 'node:assert';
import { catalogue, tokensOf } from '../documents';
import { median, printTable, round } from '../report';
import { contenders } from './contenders';

const SIZES = { '10 KB': 1e4, '100 KB': 1e5, '1 MB': 1e6 };
const quick = process.argv.includes('--quick');

/** The median time for each contender, at each size. */
const times = new Map(contenders.map(({ name }) => [name, [] as number[]]));

for (const bytes of Object.values(SIZES)) {
  const expected = catalogue(bytes);
  const tokens = tokensOf(expected);
  const samples = new Map(contenders.map(({ name }) => [name, [] as number[]]));
  const rounds = bytes < 1e6 ? 41 : 11;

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
  for (const [name, taken] of samples) if (taken.length) times.get(name)!.push(median(taken));
}

const at100 = (name: string) => times.get(name)![1];
const ratio = (a?: number, b?: number) => (a && b ? `${round(a / b)}×` : '');

printTable(
  [...times].map(([name, taken]) => ({
    Reader: name,
    ...Object.fromEntries(
      Object.keys(SIZES).map((size, i) => [size, taken[i] ? `${round(taken[i])} ms` : '']),
    ),
    'Speed over jsonriver': ratio(at100('jsonriver'), taken[1]),
    'Over the AI SDK': ratio(at100('AI SDK parsePartialJson'), taken[1]),
    'Cost of 10× the input': [ratio(taken[1], taken[0]), ratio(taken[2], taken[1])]
      .filter(Boolean)
      .join(', '),
  })),
);
console.log('Speed ratios are at 100 KB.');
