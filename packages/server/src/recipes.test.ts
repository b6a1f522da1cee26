import { StreamError, type PatchSource, type PatchStream } from '@fieldstream/core';
import { getRequestListener } from '@hono/node-server';
import express, { type Express } from 'express';
import type { Hono } from 'hono';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { server } from '../test/handler';
import { importRecipe } from '../test/recipes';
import { api, append, begin, client, idOf, manual, until } from '../test/streams';
import { toResponse } from './index';

// The adapter replaces the global class, but libraries and fetch may still give this one.
const NativeResponse = Response;

afterEach(() => void vi.unstubAllGlobals());

async function listen(listener?: RequestListener) {
  const http = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => http.close().closeAllConnections());
  await once(http, 'listening');
  return { http, host: `127.0.0.1:${(http.address() as AddressInfo).port}` };
}

const mounts = {
  Hono: async () => getRequestListener((await importRecipe<{ app: Hono }>('new Hono')).app.fetch),
  Express: async () => (await importRecipe<{ app: Express }>('express()')).app,
};

describe.each(Object.entries(mounts))('%s', (_, mount) => {
  async function serve(handler: (request: Request) => Promise<Response>) {
    vi.stubGlobal('handler', handler);
    const { host } = await listen(await mount());
    return api(fetch, `http://${host}/api/trip`);
  }

  it('starts, resumes and stops a stream', async () => {
    const { handler, source, start, signal } = server();
    const { post, get, stop } = await serve(handler);
    const response = await post({ city: '京都' });
    const first = client(response);
    source.push(begin('a'));
    await until(() => expect(first.seen.value).toBe('a'));
    await first.leave();

    source.push(append('b'));
    const second = client(await get(idOf(response), { 'last-event-id': '1' }), 'a');
    await until(() => expect(second.seen.value).toBe('ab'));
    expect(signal().aborted).toBe(false);
    expect((await stop(idOf(response))).status).toBe(204);
    expect((await second.done).error?.code).toBe('aborted');
    expect(start.mock.calls.map(([input]) => input)).toEqual([{ city: '京都' }]);
  });

  it('closes the source of toResponse when the client leaves', async () => {
    const source = manual();
    const { post } = await serve(async () => toResponse(source.stream));
    const { seen, leave } = client(await post());
    source.push(begin('a'));
    await until(() => expect(seen.value).toBe('a'));
    await leave();
    await until(() => expect(source.closed).toHaveBeenCalledOnce());
  });

  it('passes refusals on', async () => {
    const owner = ({ headers }: Request) =>
      headers.get('user') ?? Promise.reject(new NativeResponse(null, { status: 401 }));
    const { post } = await serve(server({ owner, maxRequestBytes: 10 }).handler);
    expect((await post('x'.repeat(10), { user: 'ann' })).status).toBe(413);
    expect((await post()).status).toBe(401);
  });
});

it('starts no work behind a body parser, and says why', async () => {
  const { handler, start, onError } = server();
  const { host } = await listen(express().use(express.json(), getRequestListener(handler)));
  const json = { 'content-type': 'application/json' };
  const response = await api(fetch, `http://${host}/`).post({ city: 'Porto' }, json);
  expect(response.status).toBe(500);
  expect(String(onError.mock.calls[0])).toMatch(/before body parsers/);
  expect(start).not.toHaveBeenCalled();
});

describe('a WebSocket as a source', () => {
  type Sender = { sendStream(socket: WebSocket, stream: PatchStream): Promise<void> };
  type Source = { overSocket(url: string): (input: unknown) => PatchSource };

  /** A socket that has echoed its input as the first patch. */
  async function running() {
    vi.stubGlobal('WebSocket', WebSocket);
    const { sendStream } = await importRecipe<Sender>('function sendStream');
    const { overSocket } = await importRecipe<Source>('const overSocket');
    const { http, host } = await listen();
    const sockets = new WebSocketServer({ server: http });
    const reader = client(overSocket(`ws://${host}`)('京都'));

    const [socket] = (await once(sockets, 'connection')) as [WebSocket];
    const source = manual();
    const [input] = await once(socket, 'message');
    source.push(begin(JSON.parse(String(input))));
    const sending = sendStream(socket, source.stream);
    await until(() => expect(reader.seen.value).toBe('京都'));
    return { ...reader, socket, source, sending };
  }

  it('carries a stream to its end', async () => {
    const { source, done } = await running();
    source.push(append('🍵'));
    source.end();
    expect(await done).toMatchObject({ value: '京都🍵', error: undefined });
  });

  it('carries a failure with its code', async () => {
    const { source, done } = await running();
    source.fail(new StreamError('refusal', 'No.'));
    expect(await done).toMatchObject({ value: '京都', error: { code: 'refusal' } });
  });

  it.each(['close', 'terminate'] as const)('is a lost connection after %s', async (how) => {
    const { socket, done } = await running();
    socket[how]();
    expect(await done).toMatchObject({ value: '京都', error: { code: 'network' } });
  });

  it('cancels the work when the reader leaves', async () => {
    const { leave, source, sending } = await running();
    await leave();
    await sending;
    expect(source.closed).toHaveBeenCalledOnce();
  });
});
