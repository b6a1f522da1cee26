// Redis servers of the tests' own, on loopback.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from 'redis';
import { expect } from 'vitest';
import { launch } from './processes';
import { until } from './streams';

export const hasRedis = !spawnSync('redis-server', ['--version']).error;

if (!hasRedis) {
  const notice = 'redis-server is not on PATH.';
  if (process.env.CI) throw new Error(notice);
  console.warn(`${notice} Skipping the tests that need it.`);
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export type Redis = Awaited<ReturnType<typeof startRedis>>;

export async function startRedis(port?: number, settings: string[] = [], ...flags: string[]) {
  port ??= await freePort();
  // Sentinel and Cluster write to their files.
  const folder = mkdtempSync(join(tmpdir(), 'fieldstream-redis-'));
  const lines = ['bind 127.0.0.1', `port ${port}`, ...settings];
  if (!flags.length) lines.push('save ""', 'repl-diskless-sync-delay 0');
  writeFileSync(join(folder, 'redis.conf'), lines.join('\n'));
  const run = launch('redis-server', ['./redis.conf', ...flags], folder);
  run.child.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await run.printed(/Ready to accept|\+monitor/);

  const url = `redis://127.0.0.1:${port}`;
  async function command(...args: (string | number)[]): Promise<any> {
    const admin = await createClient({ url, RESP: 2 }).connect();
    return admin.sendCommand(args.map(String)).finally(() => admin.destroy());
  }
  return Object.assign(run, { port, url, command });
}

/** Two primaries that share the slots, and a replica of the first. */
export async function startCluster(): Promise<Redis[]> {
  const nodes: Redis[] = [];
  for (const slots of [[0, 8191], [8192, 16383], undefined]) {
    const bus = await freePort();
    const settings = ['cluster-enabled yes', `cluster-port ${bus}`];
    const node = await startRedis(undefined, [...settings, 'cluster-announce-ip 127.0.0.1']);
    if (slots) await node.command('CLUSTER', 'ADDSLOTSRANGE', ...slots);
    for (const other of nodes) await other.command('CLUSTER', 'MEET', '127.0.0.1', node.port, bus);
    nodes.push(node);
  }
  const primary = await nodes[0]!.command('CLUSTER', 'MYID');
  await until(() => nodes[2]!.command('CLUSTER', 'REPLICATE', primary));
  for (const node of nodes) {
    await until(async () => expect(await node.command('CLUSTER', 'INFO')).toContain('state:ok'));
  }
  return nodes;
}

/** A Sentinel that watches a primary and its replica, under the name `main`. */
export async function startSentinel() {
  const primary = await startRedis();
  const replica = await startRedis(undefined, [`replicaof 127.0.0.1 ${primary.port}`]);
  await replica.printed(/Finished with success/);
  const settings = [
    `sentinel monitor main 127.0.0.1 ${primary.port} 1`,
    'sentinel down-after-milliseconds main 2000',
    'sentinel failover-timeout main 3000',
  ];
  const sentinel = await startRedis(undefined, settings, '--sentinel');
  await sentinel.printed(/\+slave/);
  return { sentinel, primary, replica };
}
