import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { median, printTable, range, round } from '../report';
import type { Times } from './measure';

const SIZES = ['10 KB', '100 KB', '1 MB'];

const { values } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, runs: { type: 'string', default: '5' } },
});
const count = Number(values.runs);
if (!Number.isInteger(count) || count < 1) throw new RangeError('--runs takes a count, 1 or more.');

const script = fileURLToPath(new URL('measure.ts', import.meta.url));
const args = [...process.execArgv, script, ...(values.quick ? ['--quick'] : [])];
const runs = Array.from(
  { length: count },
  () => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Times,
);

type Cell = [name: string, size: number];

/** The ratio of two times within each run, as a range over the runs. */
function ratio([a, sizeOfA]: Cell, [b, sizeOfB]: Cell): string {
  const ratios = runs.map((times) => times[a]![sizeOfA]! / times[b]![sizeOfB]!);
  return ratios.every(Number.isFinite) ? `${range(ratios)}×` : '';
}

function time(name: string, size: number): string {
  const taken = runs.flatMap((times) => times[name]![size] ?? []);
  return taken.length ? `${round(median(taken))} ms` : '';
}

printTable(
  Object.keys(runs[0]!).map((name) => ({
    Reader: name,
    ...Object.fromEntries(SIZES.map((label, size) => [label, time(name, size)])),
    'Speed over jsonriver': ratio(['jsonriver', 1], [name, 1]),
    'Over the AI SDK': ratio(['AI SDK parsePartialJson', 1], [name, 1]),
    'Cost of 10× the input': [ratio([name, 1], [name, 0]), ratio([name, 2], [name, 1])]
      .filter(Boolean)
      .join(', '),
  })),
);
console.log(`Times are medians and ratios are ranges, over ${count} runs. Speed is at 100 KB.`);
