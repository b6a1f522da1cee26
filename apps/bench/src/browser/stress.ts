import { catalogue, longMarkdown, longString, rows } from '../documents';
import { flag } from '../flag';
import type { ContenderName } from '../page/main';
import { printTable, round } from '../report';
import { startHarness } from './harness';

const TOKENS_PER_SECOND = Number(flag('rate') ?? 10_000);
const CYCLES = 200;

const cases: [string, ContenderName, unknown][] = [
  ['1 MB of cards', 'StreamingObject', catalogue(1e6)],
  ['A 1 MB string', 'LongText', longString(1e6)],
  ['10,000 rows', 'Rows', rows(10_000)],
  ['200 KB of Markdown', 'LongMarkdown', longMarkdown(2e5)],
];

const only = flag('only');
const harness = await startHarness();
try {
  const table = [];
  for (const [label, contender, value] of cases) {
    if (only && only !== contender) continue;
    const stream = harness.add({ value, tokensPerSecond: TOKENS_PER_SECOND });
    const { taskMs, wallMs, lagMs, longTasks, heap } = await harness.measure(contender, stream);
    table.push({
      Stream: label,
      Duration: `${round(wallMs / 1000)} s`,
      'Main thread busy': `${Math.round((100 * taskMs) / wallMs)}%`,
      'Long tasks': longTasks.length,
      Longest: longTasks.length ? `${Math.max(...longTasks)} ms` : 'under 50 ms',
      Lag: `${round(lagMs)} ms`,
      Heap: `${round(heap)} MB`,
    });
  }
  console.log(`At ${TOKENS_PER_SECOND} tokens a second\n`);
  if (table.length) printTable(table);
  if (!only || only === 'cycles') await cycles();
} finally {
  await harness.close();
}

/** Mounts, streams and unmounts over and over. A leak shows as a heap that keeps its slope. */
async function cycles() {
  const stream = harness.add({ value: catalogue(10_000), tokensPerSecond: 30_000 });
  const table = [];
  for (const contender of ['StreamingObject', 'PatchStream'] as const) {
    const { page, run, heapMb, metric } = await harness.open(contender, stream);
    const row: Record<string, string> = { Hook: `use${contender}` };
    for (let cycle = 1; cycle <= CYCLES; cycle++) {
      await run();
      await page.evaluate(() => probe.unmount());
      if (cycle % 50) continue;
      row[`After ${cycle}`] = `${round(await heapMb())} MB, ${await metric('Nodes')} nodes`;
    }
    table.push(row);
    await page.browserContext().close();
  }
  printTable(table);
}
