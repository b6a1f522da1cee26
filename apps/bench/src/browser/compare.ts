import assert from 'node:assert';
import { catalogue } from '../documents';
import type { ContenderName } from '../page/main';
import { median, printTable, round } from '../report';
import { Catalogue } from '../schema';
import { flag, startHarness } from './harness';

const LABELS = {
  UseObject: 'AI SDK useObject',
  Jsonriver: 'jsonriver, one render a frame',
  StreamingObject: 'useStreamingObject',
  PatchStream: 'usePatchStream',
  Floor: 'Only reading the text',
} satisfies Partial<Record<ContenderName, string>>;

const STREAMS = (flag('delivery')?.split(',') ?? ['token', 'http'])
  .flatMap((delivery) => [
    { delivery, kb: 20, tokensPerSecond: 500 },
    { delivery, kb: 100, tokensPerSecond: 2000 },
  ])
  .filter(({ kb }) => kb === Number(flag('kb') ?? kb));

const names = (flag('only')?.split(',') ?? Object.keys(LABELS)) as (keyof typeof LABELS)[];
const runs = Number(flag('runs') ?? 3);
const harness = await startHarness();

try {
  for (const { delivery, kb, tokensPerSecond } of STREAMS) {
    const value = catalogue(kb * 1000);
    const stream = harness.add({ value, tokensPerSecond, schema: Catalogue });
    const samples = names.map(() => [] as Awaited<ReturnType<typeof harness.measure>>[]);
    for (let turn = 0; turn < runs; turn++) {
      for (const [i, name] of names.entries())
        samples[i]!.push(await harness.measure(name, stream, { delivery }));
    }

    const pages = new Set(samples.flat().flatMap(({ text }) => text || []));
    assert(pages.size <= 1, 'The contenders ended on different pages.');
    const taskMs = samples.map((taken) => median(taken.map((sample) => sample.taskMs)));

    const rows = [];
    for (const [i, name] of names.entries()) {
      const taken = samples[i]!;
      // Counting costs time, so it has a run of its own.
      const counted =
        runs > 1
          ? await harness.measure(name, stream, { delivery, countRenders: true })
          : undefined;
      rows.push({
        Page: LABELS[name],
        'Main thread': `${round(taskMs[i]! / 1000)} s`,
        'Less than the first': `${round(taskMs[0]! / taskMs[i]!)}×`,
        Renders: counted?.renders.toLocaleString('en') ?? '',
        'Long tasks': median(taken.map(({ longTasks }) => longTasks.length)),
        Lag: `${round(median(taken.map(({ lagMs }) => lagMs)))} ms`,
        Heap: `${round(median(taken.map(({ heap }) => heap)))} MB`,
      });
    }
    console.log(
      `${kb} KB, ${value.cards.length} cards, at ${tokensPerSecond} tokens a second, by ${delivery}\n`,
    );
    printTable(rows);
  }
} finally {
  await harness.close();
}
