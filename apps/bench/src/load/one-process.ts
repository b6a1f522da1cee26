// Many streams from one server process, beside a plain SSE server that sends the same tokens.
import { setTimeout } from 'node:timers/promises';
import { printTable, round } from '../report';
import { openConnections, Reception, send } from './client';
import { startInstance, type Instance } from './instance';
import { now, RAMP_MS, TOKEN_MS, tokensUpTo, TTL_MS, type Path } from './workload';

const MAX_CPU_RATIO = 1.5;
/** That ratio is asked of a busy process. One with time to spare spends it on flushing sooner. */
const BUSY_STREAMS = 1000;
/** The share of the memory that the streams took which may remain. */
const MAX_KEPT = 0.25;
/** Besides that share, for compiled code and pools. */
const KEPT_ANYWAY_BYTES = 1e6;

async function runAll(server: Instance, path: Path, count: number, ms: number, rampMs: number) {
  const delays: number[] = [];
  const tokens = Math.round(ms / TOKEN_MS);
  const whole = tokensUpTo(tokens);
  const sockets = await openConnections(server, count);
  const outcomes = await Promise.allSettled(
    sockets.map(async (socket, index) => {
      await setTimeout((index / count) * rampMs);
      const job = { tokens, startsAt: now() };
      const response = await send({ createConnection: () => socket }, job);
      const got = new Reception(job, delays);
      await (path === 'plain SSE' ? got.readTokens(response) : got.readPatches(response));
      if (got.text !== whole) throw new Error('Tokens were lost, repeated or out of order.');
      return response.headers['fieldstream-id'];
    }),
  );
  const ids = outcomes.flatMap((it) => (it.status === 'fulfilled' ? [it.value] : []));
  const failures = outcomes.flatMap((it) => (it.status === 'rejected' ? [`${it.reason}`] : []));
  return { ids, failures, delays: Float64Array.from(delays).sort() };
}

const expiry = () => setTimeout(TTL_MS + 500);

async function measure(path: Path, streams: number, seconds: number) {
  const server = await startInstance(path);
  const { port, usage } = server;
  await runAll(server, path, 50, 2000, 500); // Warms both processes up.
  await expiry();
  const before = await usage();
  const { ids, failures, delays } = await runAll(server, path, streams, seconds * 1000, RAMP_MS);
  const held = await usage();
  await expiry();
  const after = await usage();

  const misses = [...new Set(failures)];
  if (held.peak < streams) misses.push(`Only ${held.peak} streams ran at once.`);
  if (path !== 'plain SSE') {
    const { status } = await fetch(`http://127.0.0.1:${port}/?stream=${ids.at(-1)}`);
    if (status !== 404) misses.push('A stream outlived its ttl.');
    const [taken, kept] = [held.bytes - before.bytes, after.bytes - before.bytes];
    if (kept > taken * MAX_KEPT + KEPT_ANYWAY_BYTES) misses.push("The streams' memory was kept.");
  }
  server.process.disconnect();

  const delay = (share: number) => delays[Math.ceil(delays.length * share) - 1] ?? NaN;
  return {
    path,
    misses,
    peak: held.peak,
    lost: failures.length,
    cpuMs: held.cpuMs - before.cpuMs,
    p50: delay(0.5),
    p99: delay(0.99),
    megabytes: [before, held, after].map(({ bytes }) => round(bytes / 1e6)),
  };
}

/** Prints the table, and gives what fell short. */
export async function runOneProcess(streams: number, seconds: number): Promise<string[]> {
  console.log(`${streams} streams of ${1000 / TOKEN_MS} tokens a second, each for ${seconds} s\n`);
  const plain = await measure('plain SSE', streams, seconds);
  const runs = [plain];
  for (const path of ['parseStream', 'produceStream'] as const) {
    const run = await measure(path, streams, seconds);
    if (streams >= BUSY_STREAMS && run.cpuMs > plain.cpuMs * MAX_CPU_RATIO) {
      run.misses.push(`Its CPU is over ${MAX_CPU_RATIO}× the plain server's.`);
    }
    runs.push(run);
  }

  printTable(
    runs.map((run) => ({
      Source: run.path,
      'At once': run.peak,
      Lost: run.lost,
      'Server CPU': `${round(run.cpuMs / 1000)} s (${round(run.cpuMs / plain.cpuMs)}×)`,
      'Delay p50': `${round(run.p50)} ms (${round(run.p50 / plain.p50)}×)`,
      p99: `${round(run.p99)} ms (${round(run.p99 / plain.p99)}×)`,
      'Memory before, at the end, expired': `${run.megabytes.join(', ')} MB`,
    })),
  );
  console.log('Delay runs from when a token was due until a client had applied it.\n');
  return runs.flatMap(({ path, misses }) => misses.map((miss) => `${path}: ${miss}`));
}
