import { once } from 'node:events';
import * as io6 from 'ioredis';
import * as io5 from 'ioredis-5';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasRedis, startRedis } from '../../test/redis-servers';
import { until } from '../../test/streams';
import { redisLog } from './redis-log';

describe.skipIf(!hasRedis).each([
  [5, io5],
  [6, io6],
])('the pub/sub connection of ioredis %i, once dropped', (_, { Redis }) => {
  async function listening(...keys: string[]) {
    const redis = await startRedis();
    const client = new Redis(redis.url);
    onTestFinished(async () => {
      client.disconnect();
      await redis.kill();
    });
    const duplicate = vi.spyOn(client, 'duplicate');
    const log = redisLog(client);
    const listener = vi.fn();
    const leave = keys.map((key) => log.subscribe!(key, listener));
    await until(() => expect(listener).toHaveBeenCalledTimes(keys.length));
    const drop = () => redis.command('CLIENT', 'KILL', 'TYPE', 'pubsub');
    return { redis, listener, leave, drop, connection: duplicate.mock.results[0]!.value };
  }

  it('subscribes again to what is still wanted', async () => {
    const { redis, listener, leave, drop } = await listening('kept', 'left');
    const channels = () => redis.command('PUBSUB', 'CHANNELS');
    leave[1]!();
    await until(async () => expect(await channels()).toEqual(['fieldstream:kept']));
    await drop();
    await until(async () => expect(await channels()).toEqual(['fieldstream:kept']));

    listener.mockClear();
    await redis.command('PUBLISH', 'fieldstream:kept', 'another instance');
    await until(() => expect(listener).toHaveBeenCalledOnce());
    leave[0]!();
  });

  it('leaves no unhandled rejection if it is closed while it subscribes again', async () => {
    const { leave, drop, connection } = await listening('a');
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => void process.off('unhandledRejection', unhandled));

    connection.once('ready', () => {
      leave[0]!();
      connection.stream.destroy();
    });
    await Promise.all([once(connection, 'end'), drop()]);
    await new Promise((resolve) => setImmediate(resolve));
    expect(unhandled).not.toHaveBeenCalled();
  });
});
