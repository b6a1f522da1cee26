import { sleep } from '@fieldstream/core';
import { createClient, createClientPool } from 'redis';
import { createClient as createClient4 } from 'redis-4';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startScript } from '../../test/processes';
import { hasRedis, startRedis, type Redis } from '../../test/redis-servers';
import { api, append, begin, client, idOf, manual, until } from '../../test/streams';
import { createStreamHandler, type StreamHandlerOptions } from '../index';
import { redisLog } from './redis-log';

const connect = ({ url }: Redis) =>
  createClient({ url, socket: { reconnectStrategy: 50 } })
    .on('error', () => {})
    .connect();

const counting = (numbers: number[]) => numbers.map((_, index) => index);

it('says what it needs in place of another kind of client', () => {
  for (const other of [undefined, {}, createClientPool(), createClient4({ legacyMode: true })]) {
    expect(() => redisLog(other as never)).toThrow(/createClient.* of redis 4.6 or later/);
  }
});

describe.skipIf(!hasRedis)('on a real Redis', () => {
  let redis: Redis;
  let connection: Awaited<ReturnType<typeof connect>>;
  beforeAll(async () => {
    redis = await startRedis();
    connection = await connect(redis);
  });
  afterAll(async () => {
    connection?.destroy();
    await redis?.kill();
  });

  it('keeps the layout of version 1', async () => {
    await connection.xAdd('app:stored', '0-1', { e: '{"v":1}' });
    const log = redisLog(connection, { prefix: 'app:' });
    await log.append('stored', 1, ['next'], 60_000);
    expect(await log.read('stored', 0, 9)).toEqual(['{"v":1}', 'next']);
    expect((await connection.xRange('app:stored', '-', '+')).map(({ id }) => id)).toEqual([
      '0-1',
      '0-2',
    ]);
  });

  it('serves 100 followers on one more connection, and closes it after them', async () => {
    const connections = async () => (await connection.clientList()).length;
    await until(async () => expect(await connections()).toBe(1));
    const source = manual();
    const { post, get } = api(
      createStreamHandler({ log: redisLog(connection), start: () => source.stream }),
    );
    const id = idOf(await post());
    const followers = await Promise.all(
      Array.from({ length: 100 }, async () => client(await get(id))),
    );
    source.push(begin('a'));
    await until(() => expect(followers.map(({ seen }) => seen.value).join('')).toHaveLength(100));
    await until(async () => expect(await connections()).toBe(2));
    source.end();
    for (const { done } of followers) expect((await done).error).toBeUndefined();
    await until(async () => expect(await connections()).toBe(1));
    for (const key of await connection.keys(`*${id}*`)) {
      expect(await connection.pTTL(key), key).toBeGreaterThan(0);
    }
  });

  it('closes a connection that is left while it is still opening', async () => {
    const log = redisLog(connection);
    for (const wait of [undefined, undefined, 0, 1, 2, 3]) {
      const unsubscribe = log.subscribe('brief', () => {});
      if (wait !== undefined) await sleep(wait);
      unsubscribe();
    }
    await sleep(200);
    await until(async () => expect(await connection.clientList()).toHaveLength(1));
  });

  describe('with two server processes', () => {
    const runs: ReturnType<typeof startScript>[] = [];
    async function instance() {
      const run = startScript('instance.ts', redis.url);
      runs.push(run);
      const [, port] = await run.printed(/port (\d+);/);
      return Object.assign(run, api(fetch, `http://127.0.0.1:${port}/`));
    }
    let one: Awaited<ReturnType<typeof instance>>;
    let other: typeof one;
    beforeAll(async () => void ([one, other] = await Promise.all([instance(), instance()])));
    afterAll(() => Promise.all(runs.map((run) => run.kill())));

    it('starts on one, and resumes and stops on the other', async () => {
      const response = await one.post({ name: 'first' });
      const before = client(response);
      await until(() => expect(before.seen.value.numbers.length).toBeGreaterThan(5));
      await before.leave();

      const { value, events } = await before.done;
      const resumed = await other.get(idOf(response), { 'last-event-id': String(events.length) });
      const after = client(resumed, value);
      await until(() =>
        expect(after.seen.value.numbers.length).toBeGreaterThan(value.numbers.length + 20),
      );
      expect((await other.stop(idOf(response))).status).toBe(204);

      expect((await after.done).error?.code).toBe('aborted');
      expect(after.seen.value.numbers).toEqual(counting(after.seen.value.numbers));
      await one.printed(/aborted first/);
      expect((one.output + other.output).match(/started first/g)).toHaveLength(1);
    });

    it('fails the follower when the producer is killed, and keeps what was made', async () => {
      const response = await one.post({ name: 'second' });
      await response.body!.cancel();
      const { seen, done } = client(await other.get(idOf(response)));
      await until(() => expect(seen.value.numbers.length).toBeGreaterThan(5));
      await one.kill();

      expect((await done).error).toMatchObject({
        code: 'server',
        message: expect.stringMatching(/gone/),
      });
      expect(seen.value.numbers).toEqual(counting(seen.value.numbers));
      expect(await client(await other.get(idOf(response))).done).toEqual(seen);
    });
  });
});

describe.skipIf(!hasRedis)('in a Redis outage', () => {
  /** A stream that has sent "a", followed on a second instance. */
  async function running(options: Partial<StreamHandlerOptions>) {
    const redis = await startRedis();
    const connection = await connect(redis);
    onTestFinished(async () => {
      connection.destroy();
      await redis.kill();
    });
    const [source, onError] = [manual(), vi.fn()];
    const [one, other] = [0, 1].map(() => {
      const log = redisLog(connection, { timeoutMs: 500 });
      return api(createStreamHandler({ log, start: () => source.stream, onError, ...options }));
    });
    const follower = client(await other!.get(idOf(await one!.post())));
    source.push(begin('a'));
    await until(() => expect(follower.seen.value).toBe('a'));
    return { ...follower, redis, connection, source, post: one!.post };
  }

  it('recovers from a freeze and from dropped connections with no gap or repeat', async () => {
    const { redis, connection, source, seen, done } = await running({});
    redis.child.kill('SIGSTOP');
    source.push(append('b'));
    await sleep(1200);
    source.push(append('c'));
    redis.child.kill('SIGCONT');
    await until(() => expect(seen.value).toBe('abc'));

    await connection.sendCommand(['CLIENT', 'KILL', 'TYPE', 'pubsub']);
    const dropped = connection.sendCommand(['CLIENT', 'KILL', 'TYPE', 'normal', 'SKIPME', 'no']);
    source.push(append('d'));
    source.end();
    await Promise.allSettled([dropped]);
    expect(await done).toMatchObject({ value: 'abcd', error: undefined });
  });

  it('fails, and cancels the work, when Redis stays away', async () => {
    const { redis, source, done, post } = await running({ leaseMs: 1000 });
    await redis.kill();
    source.push(append('b'));
    expect((await post()).status).toBe(503);
    expect(await done).toMatchObject({ value: 'a', error: { code: 'server' } });
    await until(() => expect(source.closed).toHaveBeenCalledOnce());
  });

  it('fails, and cancels the work, when Redis stays out of memory', async () => {
    const { redis, source, done, post } = await running({ leaseMs: 2000 });
    await redis.command('CONFIG', 'SET', 'maxmemory', 1);
    source.push(append('b'));
    expect((await post()).status).toBe(503);
    expect(await done).toMatchObject({ value: 'a', error: { code: 'server' } });
    await until(() => expect(source.closed).toHaveBeenCalledOnce());
  });

  it('fails when Redis comes back empty, and serves new streams', async () => {
    const { redis, source, done, post } = await running({ leaseMs: 3000 });
    await redis.kill();
    onTestFinished((await startRedis(redis.port)).kill);
    source.push(append('b'));
    const { value, error } = await done;
    expect([value, error?.code]).toEqual(['a', expect.stringMatching(/expired|server/)]);
    const next = await post();
    expect(next.status).toBe(200);
    await next.text();
  });
});
