// Many streams from one server process, over HTTP on loopback. This process is the clients.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { printTable, round } from '../report';
import { openConnections, runStream } from './client';
import type { Usage } from './server';
import { now, TOKEN_MS, TTL_MS, type Job } from './workload';

/** The streams start evenly over this time. */
const RAMP_MS = 5000;
const MAX_P99_MS = 250;
/** The share of the memory that the streams took which may remain: compiled code, and pools. */
const MAX_KEPT = 0.25;

const { values } = parseArgs({
  allowPositionals: true,
  options: { streams: { type: 'string' }, seconds: { type: 'string' } },
});
const [streams, seconds] = [Number(values.streams ?? 1000), Number(values.seconds ?? 20)];
if (!Number.isInteger(streams) || streams < 1 || !(seconds * 1000 > RAMP_MS)) {
  throw new Error(`Give --streams from 1, and --seconds above ${RAMP_MS / 1000}.`);
}

async function runAll(port: number, path: Job['path'], count: number, ms: number, rampMs: number) {
  const delays: number[] = [];
  const sockets = await openConnections(port, count);
  const outcomes = await Promise.allSettled(
    sockets.map(async (socket, index) => {
      await setTimeout((index / count) * rampMs);
      return runStream(
        socket,
        { path, tokens: Math.round(ms / TOKEN_MS), startsAt: now() },
        delays,
      );
    }),
  );
  const ids = outcomes.flatMap((it) => (it.status === 'fulfilled' ? [it.value] : []));
  const failures = outcomes.flatMap((it) => (it.status === 'rejected' ? [`${it.reason}`] : []));
  return { ids, failures, delays: Float64Array.from(delays).sort() };
}

const expiry = () => setTimeout(TTL_MS + 500);

async function measure(path: Job['path']) {
  const server = fork(new URL('server.ts', import.meta.url));
  server.on('exit', (code) => code && process.exit(code));
  const reply = async <T>() => (await once(server, 'message'))[0] as T;
  const usage = () => (server.send('usage'), reply<Usage>());
  const port = await reply<number>();

  await runAll(port, path, 50, 2000, 500); // Warms both processes up.
  await expiry();
  const [before, began] = [await usage(), now()];
  const { ids, failures, delays } = await runAll(port, path, streams, seconds * 1000, RAMP_MS);
  const [wallMs, held] = [now() - began, await usage()];
  await expiry();
  const after = await usage();
  const { status } = await fetch(`http://127.0.0.1:${port}/?stream=${ids.at(-1)}`);
  server.disconnect();

  const delay = (share: number) => delays[Math.ceil(delays.length * share) - 1] ?? NaN;
  const megabytes = [before, held, after].map(({ bytes }) => round(bytes / 1e6));
  const kept = (after.bytes - before.bytes) / (held.bytes - before.bytes);
  const misses = [
    ...new Set(failures),
    held.peak < streams && `Only ${held.peak} streams ran at once.`,
    !(delay(0.99) < MAX_P99_MS) && `The p99 delay is not under ${MAX_P99_MS} ms.`,
    status !== 404 && 'A stream outlived its ttl.',
    kept > MAX_KEPT && `${round(kept * 100)}% of the streams' memory was kept.`,
  ];
  for (const miss of misses.filter(Boolean)) {
    console.error(`${path}: ${miss}`);
    process.exitCode = 1;
  }
  return {
    Source: path,
    'At once': held.peak,
    Lost: failures.length,
    Tokens: delays.length.toLocaleString('en'),
    'Delay p50': `${round(delay(0.5))} ms`,
    p99: `${round(delay(0.99))} ms`,
    Most: `${round(delay(1))} ms`,
    'Server CPU': `${round(((held.cpuMs - before.cpuMs) / wallMs) * 100)}%`,
    'Memory before, at the end, expired': `${megabytes.join(', ')} MB`,
  };
}

console.log(`${streams} streams of ${1000 / TOKEN_MS} tokens a second, each for ${seconds} s\n`);
printTable([await measure('parseStream'), await measure('produceStream')]);
console.log('Delay runs from when a token was due until a client had applied it.');
