import { applyPatches, StreamError, type Patch, type StreamEvent } from '@fieldstream/core';
import { describe, expect, it } from 'vitest';
import { createStreamStore, readField, type StoreOptions } from '..';
import { add, append, done, streamOf } from '../../test/drive';

async function* streamOfEvents(events: Iterable<unknown>) {
  yield* events as Iterable<StreamEvent>;
}

async function read(events: Iterable<unknown>, options: StoreOptions = {}) {
  const store = createStreamStore(options);
  await store.consume(streamOfEvents(events));
  return store.getState();
}

const event = (...patches: unknown[]) => ({ type: 'patch', patches });
const nested = (depth: number): unknown => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
function* endless(make: (count: number) => unknown) {
  yield event(add('', { text: '', list: [[1, 2, 3]] }));
  for (let count = 0; ; count++) yield make(count);
}

describe('limits', () => {
  const limits = { depth: 4, pathLength: 30, size: 5000 };
  const long = 'x'.repeat(1000);

  it.each<[string, Iterable<unknown>]>([
    ['a deep value', [event(add('', nested(5)))]],
    ['a very deep value', [event(add('', nested(3000)))]],
    ['depth in steps', [event(add('', nested(3)), add('/0/0/0', nested(2)))]],
    [
      'depth by a move',
      [event(add('', [[[]], nested(3)]), { op: 'move', from: '/1', path: '/0/0/-' })],
    ],
    ['a long path', [event(add('', {}), add(`/${'k'.repeat(30)}`, 1))]],
    ['a deep done', [event(add('', {}), done('/a/a/a/a/a'))]],
    ['endless text', endless(() => event(append('/text', long)))],
    ['doubling', endless(() => event({ op: 'copy', from: '/list', path: '/list/-' }))],
    ['copying in place', endless(() => event({ op: 'copy', from: '/list', path: '/other' }))],
    ['endless dones', endless((count) => event(done(`/${count}`)))],
    ['endless meta', endless((count) => ({ type: 'meta', meta: { [count]: 1 } }))],
    ['endless repairs', endless(() => ({ ...event(), repairs: [{ kind: 'k', path: '' }] }))],
    ['endless reasoning', endless(() => ({ ...event(), activity: { reasoning: long } }))],
  ])('stop %s', async (_, events) => {
    const { error } = await read(events, { limits, throttle: (commit) => commit() });
    expect(error?.code).toBe('limit');
    expect(error?.message).toMatch(/limits\.(depth|pathLength|size)/);
  });

  it('count the value as it is, not all that was ever written', async () => {
    const turns = Array.from({ length: 50 }, () => [
      event(add('/a', long), add('/b', [long]), { op: 'move', from: '/b', path: '/c' }),
      event({ op: 'remove', path: '/c' }),
      { type: 'meta', meta: { progress: long } },
    ]);
    expect((await read([event(add('', {})), ...turns.flat()], { limits })).status).toBe('complete');
  });

  it('are on by default, also for a source that never waits, and in applyPatches', async () => {
    const text = 'x'.repeat(2 ** 16);
    expect((await read(endless(() => event(append('/text', text))))).error?.code).toBe('limit');
    const bulky = endless((count) => event(add(`/${count}`, { text }), done(`/${count}`, text)));
    expect((await read(bulky)).error?.code).toBe('limit');
    const doubling = Array<Patch>(40).fill({ op: 'copy', from: '', path: '/-' });
    expect(() => applyPatches([text], doubling)).toThrow(/limits\.size/);
  });

  it('must be numbers', () => {
    expect(() => createStreamStore({ limits: { size: NaN } })).toThrow(RangeError);
  });
});

describe('consume settles, and does not reject,', () => {
  it.each([
    null,
    { type: 'patch' },
    { type: 'meta', meta: null },
    event(null),
    event('add'),
    event({ op: { toString: 1 }, path: { toString: 1 } }),
    { ...event(), repairs: 7 },
  ])('at the event %j', async (bad) => {
    expect(await read([event(add('', 'kept')), bad])).toMatchObject({
      value: 'kept',
      error: { code: 'bad-patch' },
    });
  });

  it.each([
    ['a null issue', new StreamError('invalid', 'No', { issues: [null as any] }), 'invalid'],
    ['a thrown object', Object.create(null), 'network'],
    ['an abort by another', new DOMException('Aborted', 'AbortError'), 'network'],
  ])('at %s', async (_, thrown, code) => {
    function* events() {
      yield event(add('', 'kept'));
      throw thrown;
    }
    expect(await read(events())).toMatchObject({ status: 'error', error: { code } });
  });

  it('when given no stream, or when a subscriber throws', async () => {
    const store = createStreamStore();
    await store.consume(undefined as any);
    expect(store.getState().status).toBe('error');
    store.subscribe(() => {
      throw new Error('A bug in the app');
    });
    await store.consume(streamOf(add('', 1)));
    expect(store.getState().status).toBe('error');
  });
});

describe('lossless', () => {
  const lossy = (path: string) => ({
    ...event(),
    repairs: [{ kind: 'dropped', path, lossy: true }],
  });

  it("makes an issue of a server's lossy repair", async () => {
    const events = [event(add('', { a: 'x', b: 'y' })), lossy('/a')];
    expect((await read(events)).status).toBe('complete');
    const store = createStreamStore<any>({ lossless: true });
    await store.consume(streamOfEvents(events));
    expect(store.getState().error).toMatchObject({ code: 'invalid', path: '/a' });
    expect(readField(store.fields.a!).status).toBe('invalid');
    expect(readField(store.fields.b!).status).toBe('complete');
  });

  it('forgets one from an attempt that was written over', async () => {
    const events = [event(add('', { a: 'x' })), lossy('/a'), event(add('', { a: 'y' }))];
    expect((await read(events, { lossless: true })).status).toBe('complete');
  });
});
