import { expect } from '@playwright/test';
import { buildSync } from 'esbuild';
import { applyPatches, readStream, type Json, type StreamError } from 'fieldstream';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { install } from '../../new-user';
import { inTempFolder, pack } from '../../project';

/** Each prints a line of JSON with its port. */
const RUNTIMES = {
  workerd: ['serve', 'workerd.capnp', '--control-fd=1'],
  bun: ['bun.js'],
  deno: ['run', '--allow-net=127.0.0.1', 'deno.js'],
};

interface Progress {
  value?: Json;
  events: number;
  code?: string;
}

const numbersOf = ({ value }: Progress) => (value as { numbers: number[] }).numbers;
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

/** Reads on from `from`, and hangs up once `onEvent` gives true. */
async function read(response: Response, from: Progress, onEvent?: (at: Progress) => unknown) {
  const at = { ...from };
  try {
    for await (const event of readStream(response)) {
      at.events++;
      if (event.type === 'patch') at.value = applyPatches(at.value, event.patches);
      if (await onEvent?.(at)) break;
    }
  } catch (error) {
    at.code = (error as StreamError).code;
  }
  return at;
}

async function tryHandler(url: string): Promise<void> {
  const send = (method: string, query: string, headers = {}, body?: string) =>
    fetch(url + query, { method, body, headers: { user: 'ann', ...headers } });
  const runs = () => fetch(`${url}runs`).then((response) => response.json());

  /** Starts a stream, hangs up, and asks for the rest in a second request. */
  async function resumed(count: number, key: string) {
    const post = await send('POST', '', { 'idempotency-key': key }, `${count}`);
    const query = `?stream=${post.headers.get('fieldstream-id')}`;
    const before = await read(post, { events: 0 }, ({ events }) => events === 3);
    const rest = await send('GET', query, { 'last-event-id': `${before.events}` });
    return { query, before, rest };
  }

  const short = await resumed(40, 'short');
  const whole = await read(short.rest, short.before);
  expect([numbersOf(whole), whole.code]).toEqual([upTo(40), undefined]);
  const repeat = await send('POST', '', { 'idempotency-key': 'short' }, '40');
  expect(await read(repeat, { events: 0 })).toEqual(whole);
  expect((await send('GET', short.query, { user: 'bob' })).status).toBe(404);

  const long = await resumed(5000, 'long');
  const stopped = await read(long.rest, long.before, async ({ events }) => {
    if (events === 10) expect((await send('DELETE', long.query)).status).toBe(204);
  });
  expect([numbersOf(stopped), stopped.code]).toEqual([upTo(numbersOf(stopped).length), 'aborted']);
  await expect.poll(runs).toEqual(['finished', 'stopped']);
}

async function tryRuntime(folder: string, name: string, args: string[]): Promise<void> {
  const server = spawn(join(folder, 'node_modules/.bin', name), args, {
    cwd: folder,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    // With a group of its own, since some commands are only launchers.
    detached: true,
  });
  const exited = once(server, 'exit');
  let [output, errors] = ['', ''];
  server.stdout.on('data', (chunk) => (output += chunk));
  server.stderr.on('data', (chunk) => (errors += chunk));
  try {
    await expect.poll(() => output, { timeout: 60_000 }).toContain('"port"');
    await tryHandler(`http://127.0.0.1:${/"port":(\d+)/.exec(output)![1]}/`);
    expect(errors).not.toMatch(/uncaught|unhandled|different request/i);
    console.log(`${name}: start, resume, repeat and stop`);
  } finally {
    process.stderr.write(errors);
    if (server.exitCode === null) process.kill(-server.pid!, 'SIGKILL');
    await exited;
  }
}

/** Runs the handler on workerd, Bun and Deno, as their npm packages install them. */
export default (): Promise<void> =>
  inTempFolder(async (folder) => {
    cpSync(new URL('runtimes-app', import.meta.url), folder, { recursive: true });
    install(folder, pack(folder), ...Object.keys(RUNTIMES));
    buildSync({
      entryPoints: [join(folder, 'worker.js')],
      outfile: join(folder, 'worker.bundle.js'),
      bundle: true,
      format: 'esm',
      external: ['cloudflare:workers'],
    });
    for (const [name, args] of Object.entries(RUNTIMES)) await tryRuntime(folder, name, args);
  });
