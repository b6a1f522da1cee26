import { expect, it } from 'vitest';
import { pass, running, server, withFakeTimers } from '../../test/handler';
import { append, idOf, manual, streamOf } from '../../test/streams';
import { createStreamHandler } from './handler';

withFakeTimers();

it("answers for another user's stream as for an unknown one", async () => {
  const { post, get, stop, signal } = server({ owner: (request) => request.headers.get('user') });
  const id = idOf(await post({}, { user: 'ann' }));
  expect(id).toMatch(/^[0-9a-f]{32}$/);
  const shown = async (it: Response) => [it.status, [...it.headers], await it.text()];
  const unknown = await shown(await get('0'.repeat(32), { user: 'ann' }));
  expect(unknown[0]).toBe(404);
  for (const send of [get, stop]) {
    expect(await shown(await send(id, { user: 'bob', 'last-event-id': '99' }))).toEqual(unknown);
    expect(await shown(await send(id))).toEqual(unknown);
    expect(await shown(await send(`${id}:producer`, { user: 'ann' }))).toEqual(unknown);
  }
  expect(signal().aborted).toBe(false);
  expect((await get(id, { user: 'ann' })).status).toBe(200);
});

it('lets owner refuse with a Response, and refuses an owner that is an object', async () => {
  const refusing = server({ owner: () => Promise.reject(new Response(null, { status: 401 })) });
  expect((await refusing.post()).status).toBe(401);
  const sloppy = server({ owner: () => ({ id: 1 }) as never });
  expect((await sloppy.post()).status).toBe(500);
  expect(sloppy.start).not.toHaveBeenCalled();
});

it('refuses bad requests before any work starts', async () => {
  const { handler, post, start } = server({ maxRequestBytes: 10 });
  const send = (init: object) => handler(new Request('http://localhost/api', init));
  const endless = new ReadableStream({ pull: (it) => it.enqueue(new Uint8Array(4)) });
  expect((await post('é'.repeat(5))).status).toBe(413);
  expect((await send({ method: 'POST', body: endless, duplex: 'half' })).status).toBe(413);
  expect((await send({ method: 'POST', body: '{' })).status).toBe(400);
  expect((await send({ method: 'GET' })).status).toBe(400);
  expect((await send({ method: 'PUT' })).headers.get('allow')).toBe('POST, GET, DELETE');
  expect(start).not.toHaveBeenCalled();
  await post('é'.repeat(4));
  expect(start.mock.calls[0]![0]).toBe('éééé');
});

it('gives start a form as FormData, and JSON as JSON whatever its label', async () => {
  const inputs: any[] = [];
  const { handler } = server({ start: (input) => (inputs.push(input), streamOf()) });
  const send = (body: BodyInit, headers?: HeadersInit) =>
    handler(new Request('http://localhost/api', { method: 'POST', body, headers }));
  const form = new FormData();
  form.set('scan', new Blob([Uint8Array.of(0, 255)]), 'scan.bin');
  const urlEncoded = { 'content-type': 'application/x-www-form-urlencoded' };
  await send(form);
  await send(new URLSearchParams({ city: 'Évora' }));
  await send('{"a":1}', urlEncoded);
  expect([...new Uint8Array(await inputs[0].get('scan').arrayBuffer())]).toEqual([0, 255]);
  expect([inputs[1].get('city'), inputs[2]]).toEqual(['Évora', { a: 1 }]);
  expect((await send('{"a":', urlEncoded)).status).toBe(400);
  expect((await send('--x', { 'content-type': 'multipart/form-data' })).status).toBe(400);
});

it('bounds the streams that run at once', async () => {
  const { post, stop } = server({ maxStreams: 2, start: () => manual().stream });
  const responses = await Promise.all([post(), post(), post()]);
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 503]);
  expect(responses[2].headers.get('retry-after')).toBe('1');
  await stop(idOf(responses[0]));
  await pass();
  expect((await post()).status).toBe(200);
});

it('bounds the size of a log', async () => {
  const { first, source, signal } = await running({ maxLogSize: 100 });
  source.push(append('x'.repeat(100)));
  await pass(30);
  expect(first.seen).toMatchObject({ value: 'a', error: { code: 'limit' } });
  expect(signal().aborted).toBe(true);
});

it('refuses options that make no sense', () => {
  const start = () => streamOf();
  expect(() => createStreamHandler({ start, ttl: Infinity })).toThrow(/ttl must be finite/);
  expect(() => createStreamHandler({ start, leaseMs: -1 })).toThrow(/leaseMs must be/);
  expect(() => createStreamHandler({} as never)).toThrow(/needs a start function/);
});
