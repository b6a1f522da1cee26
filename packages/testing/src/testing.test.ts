import { createStreamStore, readStream, StreamError, type PatchStream } from 'fieldstream';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { manualStream, replayFetch, replayStream, type TestSource } from '.';

afterEach(() => void vi.useRealTimers());

const fast = { tokensPerSecond: Infinity };
const value = { title: 'Lisboa 🚋', days: [1, 2] };
const json = JSON.stringify(value);

/** Reads in the background. `got` fills as pieces come, and `ended` gives the error, if any. */
function read<T>(stream: AsyncIterable<T>) {
  const got: T[] = [];
  const ended = (async () => {
    for await (const piece of stream) got.push(piece);
  })().catch((error: StreamError) => error);
  return { got, ended };
}

async function textOf(stream: AsyncIterable<string>) {
  const { got, ended } = read(stream);
  const error = await ended;
  return { text: got.join(''), code: error?.code };
}

async function stateOf(stream: PatchStream) {
  const store = createStreamStore();
  await store.consume(stream);
  return store.getState();
}

const patchesOf = (source: TestSource) => stateOf(source(undefined, { expects: 'patches' }));
const settled = () => new Promise((resolve) => setImmediate(resolve));

describe('replayStream', () => {
  it('plays a value as JSON and a string as it is, from the start every time', async () => {
    const source = replayStream(value, fast);
    expect([await textOf(source()), await textOf(source())]).toEqual(Array(2).fill({ text: json }));
    expect((await textOf(replayStream('```json\n{a:', fast)())).text).toBe('```json\n{a:');
  });

  it('never cuts a surrogate pair', async () => {
    const { got, ended } = read<string>(replayStream('a😀😀😀b😀😀', fast)());
    await ended;
    expect(got.length).toBeGreaterThan(2);
    expect(got.filter((piece) => /\p{Cs}/u.test(piece))).toEqual([]);
  });

  it('keeps its delay and pace, and leaves no timer when it is aborted', async () => {
    vi.useFakeTimers();
    const controller = new AbortController();
    const source = replayStream('x'.repeat(400), { tokensPerSecond: 10, delay: 500 });
    const { got, ended } = read(source(undefined, { signal: controller.signal }));
    await vi.advanceTimersByTimeAsync(499);
    expect(got.length).toBe(0);
    await vi.advanceTimersByTimeAsync(951);
    expect(got.length).toBe(10);
    controller.abort();
    expect([await ended, got.length, vi.getTimerCount()]).toEqual([undefined, 10, 0]);
  });

  it.each([
    [{ failAt: 0 }, '', 'network'],
    [{ failAt: 0.5 }, '01234', 'network'],
    [{ failAt: 7, error: new StreamError('model', 'Overloaded') }, '0123456', 'model'],
    [{ failAt: 99 }, '0123456789', 'network'],
    [{ cutAt: 3 }, '012', undefined],
    [{ cutAt: 3, failAt: 5 }, '012', undefined],
  ])('ends as %j says', async (options, text, code) => {
    const source = replayStream('0123456789', { ...fast, ...options });
    expect(await textOf(source())).toEqual({ text, code });
  });

  it('gives patches, repairs and failures as a server would', async () => {
    expect(await patchesOf(replayStream(value, fast))).toMatchObject({ status: 'complete', value });
    expect((await patchesOf(replayStream('{"a":1,}', fast))).repairs.length).toBe(1);
    expect(await patchesOf(replayStream(value, { ...fast, cutAt: 13 }))).toMatchObject({
      value: { title: 'Lis' },
      error: { code: 'truncated' },
    });
    const schema = { type: 'object', required: ['cost'] };
    const { error } = await patchesOf(replayStream(value, { ...fast, schema }));
    expect(error?.code).toBe('invalid');
  });

  it('refuses bad arguments where they are written', () => {
    expect(() => replayStream(undefined)).toThrow(/JSON value/);
    expect(() => replayStream(1, { tokensPerSecond: 0 })).toThrow(/tokensPerSecond.*above 0/);
    expect(() => replayStream(1, { failAt: NaN })).toThrow(/failAt/);
    expect(() => replayStream({ fieldstreamFixture: 2, events: [] })).toThrow(/version 1/);
  });
});

// Users keep these files, so this one must play in every later release.
const FIXTURE = `{"fieldstreamFixture":1,"events":[
  {"at":100,"type":"patch","patches":[{"op":"add","path":"","value":{"title":"Li"}}]},
  {"at":150,"type":"meta","meta":{"sources":3}},
  {"at":300,"type":"patch","patches":[{"op":"append","path":"/title","value":"s"}],
   "repairs":[{"kind":"single-quotes","path":"/title"}]}
],"error":{"code":"http","message":"Too many requests","status":429}}`;

describe('a version 1 fixture', () => {
  const fixture = JSON.parse(FIXTURE);

  it('replays its value, meta, repairs and error', async () => {
    expect(await patchesOf(replayStream(fixture, fast))).toMatchObject({
      value: { title: 'Lis' },
      meta: { sources: 3 },
      repairs: [{ kind: 'single-quotes' }],
      error: { code: 'http', status: 429 },
    });
  });

  it('keeps the recorded pace', async () => {
    vi.useFakeTimers();
    const { got } = read(replayStream(fixture)(undefined, { expects: 'patches' }));
    const counts = [];
    for (const ms of [99, 1, 199, 1]) {
      await vi.advanceTimersByTimeAsync(ms);
      counts.push(got.length);
    }
    expect(counts).toEqual([0, 1, 2, 3]);
  });

  it('plays as text, left open where it failed', async () => {
    const { error, ...whole } = fixture;
    const play = (played: object) => textOf(replayStream(played, fast)());
    expect(await play(fixture)).toEqual({ text: '{"title":"Lis', code: 'http' });
    expect(await play(whole)).toEqual({ text: '{"title":"Lis"}' });
  });

  it('is sent in the wire format by replayFetch', async () => {
    const state = await stateOf(readStream(await replayFetch(fixture, fast)('/api')));
    expect(state).toMatchObject({ value: { title: 'Lis' }, error: { code: 'http' } });
  });
});

describe('manualStream', () => {
  it('holds what is sent before a reader comes, and then gives each piece at once', async () => {
    const model = manualStream();
    model.push('a');
    const { got, ended } = read(model.source('Lisbon'));
    model.push('b');
    await settled();
    expect(got).toEqual(['a', 'b']);
    model.fail();
    expect((await ended)?.code).toBe('network');
    expect(model.calls.map(({ input }) => input)).toEqual(['Lisbon']);
  });

  it('sends patches and meta', async () => {
    const model = manualStream();
    model.push({ op: 'add', path: '', value: 'a' });
    model.push([{ op: 'append', path: '', value: 'b' }]);
    model.meta({ sources: 1 });
    model.end();
    const state = await patchesOf(model.source);
    expect(state).toMatchObject({ status: 'complete', value: 'ab', meta: { sources: 1 } });
  });

  it('serves submits in turn, and gives a later one nothing of an earlier', async () => {
    const model = manualStream();
    const controller = new AbortController();
    const first = read(model.source(1, { signal: controller.signal }));
    await settled();
    model.push('unread');
    controller.abort();
    for (const text of ['second', 'third']) {
      const next = textOf(model.source());
      model.push(text);
      model.end();
      expect(await next).toEqual({ text });
    }
    expect([first.got, model.calls[0]!.signal!.aborted]).toEqual([[], true]);
  });

  it('says which hook reads patches', async () => {
    const model = manualStream();
    model.push({ op: 'done', path: '' });
    expect((await read(model.source()).ended)?.message).toMatch(/usePatchStream/);
  });
});

describe('replayFetch', () => {
  it('answers with the body, status and headers', async () => {
    const options = { ...fast, status: 429, headers: { 'retry-after': '3' } };
    const response = await replayFetch(value, options)('/api');
    expect([response.status, response.headers.get('retry-after')]).toEqual([429, '3']);
    expect(await response.text()).toBe(json);
  });

  it('passes bytes through unchanged, and marks server-sent events', async () => {
    const bytes = Uint8Array.from([...Buffer.from('data: é'), 0xff]);
    const response = await replayFetch(bytes, fast)('/api');
    expect(response.headers.get('content-type')).toBe('text/event-stream');
    expect(new Uint8Array(await response.arrayBuffer())).toEqual(bytes);
  });

  it('answers with no body where the status allows none', async () => {
    expect((await replayFetch('', { status: 204 })('/api')).status).toBe(204);
  });

  it('parses into the wire format', async () => {
    const response = await replayFetch(value, { ...fast, format: 'patches' })('/api');
    expect(await stateOf(readStream(response))).toMatchObject({ status: 'complete', value });
  });

  it('breaks a text body after what came before failAt', async () => {
    const { body } = await replayFetch('0123456789', { ...fast, failAt: 6 })('/api');
    const { got, ended } = read(body!);
    expect((await ended)?.code).toBe('network');
    expect(Buffer.concat(got).toString()).toBe('012345');
  });

  it('rejects as fetch does when its signal aborts', async () => {
    const controller = new AbortController();
    const request = () => replayFetch(value, { delay: 60_000 })('/', { signal: controller.signal });
    const text = (await request()).text();
    controller.abort();
    await expect(text).rejects.toMatchObject({ name: 'AbortError' });
    await expect(request()).rejects.toMatchObject({ name: 'AbortError' });
  });
});
