import { describe, expect, it } from 'vitest';
import { pass, server, withFakeTimers } from '../../test/handler';
import { api, begin, client, idOf, streamOf } from '../../test/streams';
import { memoryLog } from './memory-log';

withFakeTimers();

const key = { 'idempotency-key': 'k1' };
const owner = (request: Request) => request.headers.get('user');

describe('a repeated POST', () => {
  it.each([key, { accept: 'text/event-stream, idempotency-key/k1' }])(
    'joins the first stream on any instance, even at the same moment: %j',
    async (headers) => {
      const log = memoryLog();
      const instances = [server({ log }), server({ log }), server({ log })];
      const responses = await Promise.all(instances.map(({ post }) => post('x', headers)));
      const started = instances.filter(({ start }) => start.mock.calls.length);
      expect(started).toHaveLength(1);
      started[0]!.source.push(begin('a'));
      started[0]!.source.end();
      responses.push(await instances[0]!.post('x', headers));
      expect(new Set(responses.map(idOf)).size).toBe(1);
      for (const response of responses) {
        expect(await client(response).done).toMatchObject({ value: 'a', error: undefined });
      }
    },
  );

  it('joins only for the same owner, route and input', async () => {
    const { post, handler } = server({ owner, start: () => streamOf() });
    const ids = [
      await post('x', { ...key, user: 'ann' }),
      await post('x', { ...key, user: 'bob' }),
      await post('x', key),
      await post('x', { user: 'ann' }),
      await api(handler, 'http://localhost/other').post('x', { ...key, user: 'ann' }),
    ].map(idOf);
    expect(new Set(ids).size).toBe(5);
    expect((await post('y', { ...key, user: 'ann' })).status).toBe(422);
  });

  it('joins when no more streams may start, and for as long as the stream is kept', async () => {
    const { post, source } = server({ maxStreams: 1, ttl: 1000, graceMs: Infinity });
    const id = idOf(await post('x', key));
    await pass(100_000);
    expect(idOf(await post('x', key))).toBe(id);
    source.end();
    await pass(999);
    expect(idOf(await post('x', key))).toBe(id);
    await pass(1);
    expect(idOf(await post('x', key))).toMatch(new RegExp(`^(?!${id})[0-9a-f]{32}$`));
  });
});

describe('a stop by key', () => {
  const cancel = (handler: (request: Request) => Promise<Response>, user = '') =>
    handler(new Request('http://localhost/api?cancel=k1', { headers: { user } }));

  it('cancels the work from any instance, for its owner only', async () => {
    const log = memoryLog();
    const [one, other] = [server({ log, owner }), server({ log, owner })];
    const { done } = client(await one.post('x', { ...key, user: 'ann' }));
    await cancel(other.handler, 'bob');
    await pass(5000);
    expect(one.signal().aborted).toBe(false);
    expect((await cancel(other.handler, 'ann')).status).toBe(204);
    expect((await done).error?.code).toBe('aborted');
    expect(one.signal().aborted).toBe(true);
  });

  it('starts no work for a POST that it has overtaken', async () => {
    const { handler, post, start } = server({ owner });
    await cancel(handler, 'ann');
    const { error } = await client(await post('x', { ...key, user: 'ann' })).done;
    expect(error?.code).toBe('aborted');
    expect(start).not.toHaveBeenCalled();
  });
});
