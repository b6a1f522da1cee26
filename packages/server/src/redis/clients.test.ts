import * as io6 from 'ioredis';
import * as io5 from 'ioredis-5';
import * as redis6 from 'redis';
import * as redis4 from 'redis-4';
import * as redis5 from 'redis-5';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { logContract } from '../../test/log-contract';
import {
  hasRedis,
  startCluster,
  startRedis,
  startSentinel,
  type Redis,
} from '../../test/redis-servers';
import { api, append, begin, client, idOf, manual, until } from '../../test/streams';
import { createStreamHandler, type StreamLog } from '../index';
import { redisLog } from './redis-log';

/** Makes a client, with no cast: that each one type-checks is part of the test. */
type Make = (server: Redis) => Parameters<typeof redisLog>[0];

const host = '127.0.0.1';
const watched = ({ port }: Redis) => ({ name: 'main', sentinelRootNodes: [{ host, port }] });
const sentinels = ({ port }: Redis) => ({ name: 'main', sentinels: [{ host, port }] });

const single: Record<string, Make> = {
  'redis 4': ({ url }) => redis4.createClient({ url }),
  'redis 5': ({ url }) => redis5.createClient({ url }),
  'redis 6': ({ url }) => redis6.createClient({ url }),
  'ioredis 5': ({ url }) => new io5.Redis(url, { keyPrefix: 'app:', lazyConnect: true }),
  'ioredis 6': ({ url }) => new io6.Redis(url, { enableOfflineQueue: false, lazyConnect: true }),
};
const cluster: Record<string, Make> = {
  'redis 4': ({ url }) => redis4.createCluster({ rootNodes: [{ url }] }),
  'redis 5': ({ url }) => redis5.createCluster({ rootNodes: [{ url }], useReplicas: true }),
  'redis 6': ({ url }) => redis6.createCluster({ rootNodes: [{ url }] }),
  'ioredis 5': ({ url }) =>
    new io5.Cluster([url], { scaleReads: 'slave', keyPrefix: 'app:', lazyConnect: true }),
  'ioredis 6': ({ url }) => new io6.Cluster([url], { lazyConnect: true }),
};
const sentinel: Record<string, Make> = {
  'redis 5': (server) => redis5.createSentinel(watched(server)),
  'redis 6': (server) => redis6.createSentinel(watched(server)),
  'ioredis 5': (server) => new io5.Redis({ ...sentinels(server), lazyConnect: true }),
  'ioredis 6': (server) => new io6.Redis({ ...sentinels(server), lazyConnect: true }),
};

async function connect(make: Make, server: Redis) {
  const made: any = make(server);
  await made.on('error', () => {}).connect();
  return {
    logs: (): [StreamLog, StreamLog] => [redisLog(made), redisLog(made)],
    close: async () => (made.destroy ?? made.disconnect).call(made),
  };
}

/** A stream that was started on one instance, has sent "a", and is followed on another. */
async function running(logs: StreamLog[], leaseMs?: number) {
  const source = manual();
  const [one, other] = logs.map((log) =>
    api(createStreamHandler({ log, leaseMs, start: () => source.stream, onError() {} })),
  );
  const key = { 'idempotency-key': crypto.randomUUID() };
  const id = idOf(await one!.post('x', key));
  const follower = client(await other!.post('x', key));
  source.push(begin('a'));
  await until(() => expect(follower.seen.value).toBe('a'));
  return { ...follower, ...other!, id, source };
}

const oneServer = async () => [await startRedis()];
const watchedServers = async () => Object.values(await startSentinel());

describe.skipIf(!hasRedis).each([
  ['one server', oneServer, single],
  ['Cluster', startCluster, cluster],
  ['Sentinel', watchedServers, sentinel],
] as const)('%s', (_, start, makers) => {
  let servers: Redis[] = [];
  beforeAll(async () => void (servers = await start()));
  afterAll(() => Promise.all(servers.map(({ kill }) => kill())));

  describe.each(Object.entries(makers))('through %s', (_, make) => {
    let connection: Awaited<ReturnType<typeof connect>>;
    beforeAll(async () => void (connection = await connect(make, servers[0]!)));
    afterAll(() => connection?.close());

    logContract(() => connection.logs());

    it('joins and stops a stream on another instance, and leaves no subscription', async () => {
      const { id, done, stop } = await running(connection.logs());
      expect((await stop(id)).status).toBe(204);
      expect(await done).toMatchObject({ value: 'a', error: { code: 'aborted' } });
      // A Sentinel itself has no such command.
      for (const server of servers.filter(({ output }) => !output.includes('+monitor'))) {
        await until(async () => {
          expect(await server.command('PUBSUB', 'CHANNELS', '*fieldstream:*')).toEqual([]);
        });
      }
    });
  });
});

it.skipIf(!hasRedis)(
  'goes on through a failover, or says expired if it lost the tail',
  async () => {
    const servers = await startSentinel();
    const makers = Object.values(sentinel);
    const connections = await Promise.all(makers.map((make) => connect(make, servers.sentinel)));
    try {
      const runAll = () => Promise.all(connections.map(({ logs }) => running(logs(), 40_000)));
      const [whole, cut] = [await runAll(), await runAll()];
      for (const { id } of [...whole, ...cut]) {
        await until(async () =>
          expect(await servers.replica.command('XLEN', `fieldstream:${id}`)).toBe(2),
        );
      }
      await servers.primary.kill();
      // As if these events had not reached the replica.
      await servers.replica.command('CONFIG', 'SET', 'replica-read-only', 'no');
      for (const { id } of cut) await servers.replica.command('XDEL', `fieldstream:${id}`, '0-2');
      for (const { source } of [...whole, ...cut]) {
        source.push(append('b'));
        source.end();
      }

      for (const { done } of whole) {
        expect(await done).toMatchObject({ value: 'ab', error: undefined });
      }
      for (const { id, done, get } of cut) {
        expect(await done).toMatchObject({ value: 'a', error: { code: 'expired' } });
        expect((await get(id, { 'last-event-id': '1' })).status).toBe(410);
      }
    } finally {
      await Promise.allSettled(connections.map(({ close }) => close()));
      await Promise.all(Object.values(servers).map(({ kill }) => kill()));
    }
  },
);
