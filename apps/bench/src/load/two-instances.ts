// Two server processes on one Redis. One is killed halfway, and its clients go on at the other.
import type { StreamError } from 'fieldstream';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { printTable, round } from '../report';
import { Reception, send } from './client';
import { startInstance, type Instance } from './instance';
import { now, RAMP_MS, TOKEN_MS, tokensUpTo } from './workload';

/** On a socket file, so that it needs no port. */
async function startRedis(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'fieldstream-load-'));
  const socket = join(folder, 'redis.sock');
  const args = ['--port', '0', '--unixsocket', socket, '--save', ''];
  const redis = spawn('redis-server', args, { cwd: folder });
  process.on('exit', () => {
    redis.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
  await once(redis, 'spawn').catch((cause) => {
    throw new Error('The run of two instances needs redis-server on PATH.', { cause });
  });
  for await (const chunk of redis.stdout) if (/ready to accept/i.test(`${chunk}`)) break;
  redis.stderr.destroy();
  redis.unref();
  return socket;
}

/** Starts a stream on `producer`, reads it through `reader`, and if that breaks, through `spare`. */
async function runStream(tokens: number, [producer, reader, spare]: Instance[]) {
  const job = { tokens, startsAt: now() };
  const got = new Reception(job, []);
  const posted = await send({ port: producer!.port }, job);
  const path = `/?stream=${posted.headers['fieldstream-id']}`;
  const follow = ({ port }: Instance) =>
    send({ port, path, headers: { 'last-event-id': got.events } });
  if (reader !== producer) posted.destroy();

  const code = await got
    .readPatches(reader === producer ? posted : await follow(reader!))
    .catch(async (error: StreamError) => {
      if (error.code !== 'network') throw error;
      await got.readPatches(await follow(spare!));
    })
    .catch((error: StreamError) => error.code ?? error.message);
  return { text: got.text, code, endedAt: now() };
}

/** Prints the table, and gives what fell short. */
export async function runTwoInstances(streams: number, seconds: number): Promise<string[]> {
  const redis = await startRedis();
  const start = () => startInstance('parseStream', redis);
  const [killed, survivor] = await Promise.all([start(), start()]);
  const groups = [
    { name: 'The survivor, the survivor', route: [survivor, survivor, survivor] },
    { name: 'The survivor, the killed', route: [survivor, killed, survivor] },
    { name: 'The killed, the survivor', route: [killed, survivor, survivor] },
    { name: 'The killed, the killed', route: [killed, killed, survivor] },
  ];
  const each = Math.ceil(streams / groups.length);
  const tokens = Math.round((seconds * 1000) / TOKEN_MS);
  const whole = tokensUpTo(tokens);
  console.log(`${each * groups.length} streams on two instances and one Redis. One is killed.\n`);

  // When the last has started, and before the first has ended.
  const killing = setTimeout((RAMP_MS + seconds * 1000) / 2).then(() => {
    killed.process.kill('SIGKILL');
    return now();
  });
  const runGroup = ({ route }: (typeof groups)[number]) =>
    Promise.all(
      Array.from({ length: each }, (_, index) =>
        setTimeout((index / each) * RAMP_MS).then(() => runStream(tokens, route)),
      ),
    );
  const outcomes = await Promise.all(groups.map(runGroup));
  const [killedAt, { modelCalls }] = [await killing, await survivor.usage()];
  survivor.process.disconnect();

  const misses = modelCalls === 2 * each ? [] : [`The survivor made ${modelCalls} model calls.`];
  const rows = groups.map(({ name, route: [producer] }, index) => {
    const ends = outcomes[index]!;
    const finished = ends.filter(({ text, code }) => !code && text === whole);
    const told = ends.filter(({ text, code }) => code === 'server' && whole.startsWith(text));
    const wrong = each - (producer === killed ? told : finished).length;
    if (wrong > 0) misses.push(`${name}: ${wrong} streams ended wrongly.`);
    const slowest = Math.max(...told.map(({ endedAt }) => endedAt - killedAt));
    return {
      'Produced on, read through': name,
      Streams: each,
      Whole: finished.length,
      'Error, with no gap before it': told.length,
      'Told within': told.length ? `${round(slowest / 1000)} s` : '',
    };
  });
  printTable(rows);
  return misses;
}
