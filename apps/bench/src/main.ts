import { cpus } from 'node:os';

const suites: Record<string, () => Promise<unknown>> = {
  parser: () => import('./parser/main'),
  browser: () => import('./browser/compare'),
  stress: () => import('./browser/stress'),
  live: () => import('./live/main'),
  revise: () => import('./revise/main'),
  load: () => import('./load/main'),
};

const name = process.argv[2] ?? 'parser';
const suite = suites[name];
if (!suite) throw new Error(`Choose a benchmark: ${Object.keys(suites).join(', ')}.`);
console.log(`${name}: Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
await suite();
