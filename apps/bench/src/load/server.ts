// The process under test: one handler with its default log, and a scripted model.
import { serve } from '@hono/node-server';
import { parseStream, type PatchStream } from 'fieldstream';
import { createStreamHandler, produceStream } from 'fieldstream/server';
import { setTimeout } from 'node:timers/promises';
import { dueAt, now, token, TTL_MS, type Job } from './workload';

export interface Usage {
  /** Heap and buffers, after a collection. */
  bytes: number;
  cpuMs: number;
  /** The most streams that ran at once since the last report. */
  peak: number;
}

let [running, peak] = [0, 0];

const timers = new Map<number, Promise<void>>();

/** One timer for all that are due in the same millisecond, so the stand-in costs the server little. */
function until(time: number): Promise<void> {
  const at = Math.ceil(time);
  if (!timers.has(at))
    timers.set(
      at,
      setTimeout(Math.ceil(at - now())).then(() => void timers.delete(at)),
    );
  return timers.get(at)!;
}

/** Keeps to its timetable, as a provider does: tokens that are overdue come one after another. */
async function* model(job: Job, opening?: string, closing?: string): AsyncGenerator<string> {
  peak = Math.max(peak, ++running);
  if (opening) yield opening;
  for (let index = 0; index < job.tokens; index++) {
    if (dueAt(job, index) > now()) await until(dueAt(job, index));
    yield token(index);
  }
  if (closing) yield closing;
  running--;
}

const paths: Record<Job['path'], (job: Job) => PatchStream> = {
  parseStream: (job) => parseStream(model(job, '{"text":"', '"}')),
  produceStream: (job) =>
    produceStream({ text: '' }, async (state) => {
      for await (const piece of model(job)) state.text += piece;
    }),
};

const handler = createStreamHandler<Job>({ start: (job) => paths[job.path](job), ttl: TTL_MS });

serve({ fetch: handler, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send!(port));

process.on('disconnect', () => process.exit());
process.on('message', async () => {
  const { user, system } = process.cpuUsage();
  // Finalizers run between collections, and free more.
  for (let pass = 0; pass < 3; pass++) await setTimeout(50, gc!());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const usage: Usage = { bytes: heapUsed + arrayBuffers, cpuMs: (user + system) / 1000, peak };
  peak = 0;
  process.send!(usage);
});
