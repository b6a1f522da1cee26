import { Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { byteByByte, bytesOf, each, read, responseOf } from '../../test/wire';
import { StreamError } from '../error';
import type { StreamEvent } from '../stream';
import { readSource, readStream } from './read';

const START = 'event: start\ndata: {"v":1}\n\n';
const ADD = 'id: 1\ndata: [{"op":"add","path":"","value":{"title":"京都 "}}]\n\n';
const APPEND = 'id: 3\ndata: [{"op":"append","path":"/title","value":"🍵"}]\n\n';
const END = 'event: end\ndata: {}\n\n';
const REST = `${ADD}id: 2\nevent: meta\ndata: {"sources":3}\n\n${APPEND}${END}`;
const BODY = START + REST;

const spellings = {
  ours: BODY,
  CRLF: BODY.replaceAll('\n', '\r\n'),
  CR: BODY.replaceAll('\n', '\r'),
  'a byte order mark': `\uFEFF${BODY}`,
  'no spaces': BODY.replaceAll(': ', ':'),
  'comments and padding first': `: ${'x'.repeat(220)}\n\n  \n\nretry: 500\n\n${BODY}`,
  'other key order and spacing': `event: start\ndata: { "by": "go", "id": "x", "v" : 1 }\n\n${REST}`,
  'data before event': `data: {"v": 1}\nevent: start\n\n${REST}`,
  'id 0 on start': `id: 0\nevent: start\ndata: {"v":1,"id":"x"}\n\n${REST}`,
  'the same id on end': `event: start\ndata: {"v":1,"id":"x"}\n\n${ADD}${REST.slice(ADD.length, -END.length)}id: 3\n${END}`,
  'data on several lines': `event: start\ndata: {\ndata:   "v": 1\ndata: }\n\n${REST}`,
  'an unknown event': `${START}event: progress\ndata: half\n\n:\n\n${REST}`,
};

describe.each(Object.entries(spellings))('a body with %s', (_, body) => {
  const bytes = bytesOf(body);
  const whole = { value: { title: '京都 🍵' }, meta: { sources: 3 }, error: undefined };

  it('is read wherever it is split', async () => {
    expect(await read(byteByByte(body))).toMatchObject(whole);
    for (let at = 0; at <= bytes.length; at++) {
      expect(await read(responseOf(bytes.slice(0, at), bytes.slice(at)))).toMatchObject(whole);
    }
  });

  it('is read from strings', async () => {
    const characters = async function* () {
      yield* body;
    };
    expect(await read(characters())).toMatchObject(whole);
  });

  it('is a lost connection wherever it ends early', async () => {
    // Three bytes may be only a byte order mark, and the last may be the LF of a CRLF.
    for (let at = 4; at < bytes.length - 1; at++) {
      const { error } = await read(responseOf(bytes.slice(0, at)));
      expect(error?.code, `after ${at} bytes`).toBe('network');
    }
  });
});

describe('readStream', () => {
  it('throws what a fail event says, after the patches before it', async () => {
    const fail = 'event: fail\ndata: {"code":"model","message":"Busy","status":529}\n\n';
    const { value, error } = await read(START + ADD + fail);
    expect(value).toEqual({ title: '京都 ' });
    expect(error).toBeInstanceOf(StreamError);
    expect(error).toMatchObject({ code: 'model', message: 'Busy', status: 529 });
  });

  it('reads a Node stream that has headers', async () => {
    const incoming = Object.assign(Readable.from([bytesOf(BODY)]), { headers: {} });
    expect(await read(incoming)).toMatchObject({ value: { title: '京都 🍵' }, error: undefined });
  });

  it("reads a WebSocket's bare buffers", async () => {
    const buffers = each([START, REST].map((text) => bytesOf(text).buffer));
    expect(await read(buffers as never)).toMatchObject({
      value: { title: '京都 🍵' },
      error: undefined,
    });
  });

  it('hands on repairs', async () => {
    const repair = 'event: repair\ndata: [{"kind":"trailing-comma","path":""}]\n\n';
    const { repairs } = await read(START + repair + END);
    expect(repairs).toEqual([{ kind: 'trailing-comma', path: '' }]);
  });

  it.each([
    ['', 'no-json', /empty/],
    ['event: start\ndata: {"v":2}\n\n', 'server', /version "2"/],
    [`${START}data: [{"op"\n\n`, 'bad-patch', /malformed/],
    [`${START}data: {"op":"done","path":""}\n\n`, 'bad-patch', /malformed/],
    [`${START}event: fail\ndata: {"why":"disk"}\n\n`, 'server', /disk/],
  ])('fails on %j', async (body, code, message) => {
    expect((await read(body)).error).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it('gives the status and Retry-After of a refusal, and knows an HTML page', async () => {
    const busy = new Response('Slow down', { status: 429, headers: { 'retry-after': '2' } });
    expect((await read(busy)).error).toMatchObject({
      code: 'http',
      status: 429,
      retryAfterMs: 2000,
    });
    const page = new Response('<p>Log in', { headers: { 'content-type': 'text/html' } });
    expect((await read(page)).error?.message).toMatch(/HTML page.*Log in/);
  });

  it('turns a broken body into a network error', async () => {
    const body = async function* () {
      yield START + ADD;
      throw new TypeError('terminated');
    };
    expect(await read(body())).toMatchObject({
      value: { title: '京都 ' },
      error: { code: 'network' },
    });
  });

  it.each([{}, { lenient: true }])('cancels a stalled body when left, with %j', async (options) => {
    const cancel = vi.fn();
    const body = new ReadableStream({ start: (it) => it.enqueue(bytesOf(START + ADD)), cancel });
    const events = readStream(new Response(body), options)[Symbol.asyncIterator]();
    await events.next();
    const stalled = events.next();
    await events.return!();
    expect(await stalled).toMatchObject({ done: true });
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce());
  });

  it('drops the events that a resumed connection repeats', async () => {
    const cursor = { id: 'x', last: 2 };
    const context = { cursor, signal: new AbortController().signal };
    const events = [];
    for await (const event of readSource(responseOf(BODY), {}, context)) events.push(event);
    expect(events).toEqual([
      { type: 'patch', patches: [{ op: 'append', path: '/title', value: '🍵' }] },
    ]);
    expect(cursor).toMatchObject({ last: 3, ended: true });
  });

  it('passes decoded events through, and counts each as a sign of life', async () => {
    const meta: StreamEvent = { type: 'meta', meta: {} };
    const source = async function* () {
      yield* [meta, meta, meta];
    };
    const onChunk = vi.fn();
    const context = { cursor: { last: 0 }, signal: new AbortController().signal, onChunk };
    const events = [];
    for await (const event of readSource(source(), {}, context)) events.push(event);
    expect(events).toEqual([meta, meta, meta]);
    expect(onChunk).toHaveBeenCalledTimes(3);
  });
});
