// The process under test, with a scripted model. Its arguments are a Path, and a Redis socket or none.
import { getRequestListener } from '@hono/node-server';
import { parseStream, type PatchStream } from 'fieldstream';
import { createStreamHandler, produceStream } from 'fieldstream/server';
import { redisLog } from 'fieldstream/server/redis';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { dueAt, now, token, TTL_MS, type Job, type Path } from './workload';

export interface Usage {
  /** Heap and buffers, after a collection. */
  bytes: number;
  cpuMs: number;
  /** The most streams that ran at once since the last report. */
  peak: number;
  modelCalls: number;
}

const [path, redisSocket] = process.argv.slice(2) as [Path, string?];
let [running, peak, modelCalls] = [0, 0, 0];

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
  modelCalls++;
  peak = Math.max(peak, ++running);
  if (opening) yield opening;
  for (let index = 0; index < job.tokens; index++) {
    if (dueAt(job, index) > now()) await until(dueAt(job, index));
    yield token(index);
  }
  if (closing) yield closing;
  running--;
}

/** The yardstick: one event for each token, straight on `node:http`, with nothing kept. */
const plain: RequestListener = async (request, response) => {
  const job = (await json(request)) as Job;
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for await (const piece of model(job)) response.write(`data: ${JSON.stringify(piece)}\n\n`);
  response.end();
};

function start(job: Job): PatchStream {
  if (path === 'parseStream') return parseStream(model(job, '{"text":"', '"}'));
  return produceStream({ text: '' }, async (state) => {
    for await (const piece of model(job)) state.text += piece;
  });
}

async function fieldstream(): Promise<RequestListener> {
  if (!redisSocket) return getRequestListener(createStreamHandler({ start, ttl: TTL_MS }));
  const { createClient } = await import('redis');
  const log = redisLog(await createClient({ socket: { path: redisSocket, tls: false } }).connect());
  return getRequestListener(createStreamHandler({ start, log }));
}

const server = createServer(path === 'plain SSE' ? plain : await fieldstream());
server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port));

process.on('disconnect', () => process.exit());
process.on('message', async (question) => {
  if (question === 'connections') return server.getConnections((_, count) => process.send!(count));
  const { user, system } = process.cpuUsage();
  // Finalizers run between collections, and free more.
  for (let pass = 0; pass < 3; pass++) await setTimeout(50, gc!());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const cpuMs = (user + system) / 1000;
  const usage: Usage = { bytes: heapUsed + arrayBuffers, cpuMs, peak, modelCalls };
  peak = 0;
  process.send!(usage);
});
