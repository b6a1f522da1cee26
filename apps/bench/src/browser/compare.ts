import assert from 'node:assert';
import { flag } from '../flag';
import type { ContenderName } from '../page/main';
import { printTable, range } from '../report';
import { startHarness, type Harness, type Sample } from './harness';
import { scenes, type Page, type Scene } from './scenes';

const runs = Number(flag('runs') ?? 3);
const only = flag('only')?.split(',');
const countRenders = process.argv.includes('--renders');

/** Each page once, side by side. */
async function runOnce(harness: Harness, scene: Scene, pages: Page[]): Promise<Sample[]> {
  const stream = harness.add(scene.script);
  const earlier = new Map<ContenderName, Sample>();
  const samples: Sample[] = [];
  for (const { contender, options } of pages) {
    const settings = { slowdown: scene.slowdown, countRenders, ...options?.(earlier) };
    const sample = await harness.measure(contender, stream, settings);
    earlier.set(contender, sample);
    samples.push(sample);
  }
  const endings = new Set(samples.flatMap(({ text }) => text || []));
  assert(endings.size <= 1, 'The contenders ended on different pages.');
  return samples;
}

async function play(harness: Harness, scene: Scene): Promise<void> {
  const pages = scene.pages.filter(({ contender, options }) =>
    only ? only.includes(contender) && !options : true,
  );
  const taken: Sample[][] = [];
  while (taken.length < runs) taken.push(await runOnce(harness, scene, pages));

  console.log(`${scene.title}\n`);
  printTable(
    pages.map(({ label }, index) => {
      const over = (figure: (sample: Sample, first: Sample) => number) =>
        range(taken.map((samples) => figure(samples[index]!, samples[0]!)));
      return {
        Page: label,
        'Updates/s': over((sample) => Math.round(sample.updatesPerSecond)),
        'Main thread, ms': over((sample) => Math.round(sample.taskMs)),
        'Over the first': over((sample, first) => sample.taskMs / first.taskMs),
        'Long tasks': over((sample) => sample.longTasks.length),
        'Lag, ms': over((sample) => sample.lagMs),
        'Heap, MB': over((sample) => sample.heap),
        ...(countRenders && { Renders: over((sample) => sample.renders) }),
      };
    }),
  );
}

const harness = await startHarness();
try {
  for (const name of flag('scene')?.split(',') ?? Object.keys(scenes)) {
    const scene = scenes[name];
    if (!scene) throw new Error(`Choose a scene: ${Object.keys(scenes).join(', ')}.`);
    await play(harness, scene);
  }
} finally {
  await harness.close();
}
