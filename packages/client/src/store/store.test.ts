import { applyPatches, joinPointer, StreamError, type Patch } from '@fieldstream/core';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { createStreamStore, engineOf, nodeOf, readField } from '..';
import { add, append, done, drive, streamOf } from '../../test/drive';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('freezes and shares a wide list like any other value', () => {
  const { store, commit } = drive();
  const rows = Array.from({ length: 40 }, () => ({ tags: ['a'] }));
  commit(add('', { rows }));
  const before: any = store.getState().value;
  commit(append('/rows/3/tags/0', 'b'), add('/rows/-', { tags: [] }), add('/rows/40/tags/0', 'c'));
  const after: any = store.getState().value;
  expect([before, after.rows[3], after.rows[40]]).toEqual([
    { rows },
    { tags: ['ab'] },
    { tags: ['c'] },
  ]);
  expect(after.rows[4]).toBe(before.rows[4]);
  const written = [after.rows, after.rows[3], after.rows[3].tags, after.rows[40].tags];
  expect(written.map(Object.isFrozen)).toEqual([true, true, true, true]);
});

describe('consume', () => {
  it('ends with the validated, transformed result, and validates once', async () => {
    const transform = vi.fn((text: string) => text.length);
    const store = createStreamStore({ schema: z.object({ a: z.string().transform(transform) }) });
    await store.consume(streamOf(add('', {}), add('/a', 'ab'), append('/a', 'c')));
    expect(store.getState()).toMatchObject({
      status: 'complete',
      value: { a: 'abc' },
      result: { a: 3 },
    });
    expect(transform).toHaveBeenCalledOnce();
  });

  it('puts issues from an async validation on their fields', async () => {
    const schema = z.object({
      a: z.string().refine(async () => false, 'Taken'),
      b: z.string(),
    });
    const store = createStreamStore({ schema });
    await store.consume(streamOf(add('', { a: 'x', b: 'y' })));
    expect(store.getState()).toMatchObject({ error: { code: 'invalid' }, result: undefined });
    expect(readField(store.fields.a)).toMatchObject({ status: 'invalid', issue: 'Taken' });
    expect(readField(store.fields.b).status).toBe('complete');
  });

  it('checks a plain JSON Schema', async () => {
    const store = createStreamStore({ schema: { type: 'object', required: ['a'] } });
    await store.consume(streamOf(add('', {})));
    expect(readField(store.fields.a!).status).toBe('invalid');
  });

  it('keeps what arrived when the stream fails, and does not reject', async () => {
    const store = createStreamStore();
    await store.consume(streamOf(add('', { a: 'x' }), new StreamError('model', 'Down')));
    expect(store.getState()).toMatchObject({ value: { a: 'x' }, error: { code: 'model' } });
  });

  it.each([
    [{ op: 'replace', path: '/missing', value: 1 }],
    [{ op: 'move', from: '/a', path: '/no/where' }],
    [{ op: 'add', path: '/__proto__/polluted', value: 1 }],
    [{ op: 'add', path: '/constructor/prototype/polluted', value: 1 }],
    [{ op: 'shout', path: '/a' }],
  ])('fails at %j, names it and keeps the last good value', async (bad) => {
    const store = createStreamStore();
    await store.consume(streamOf(add('', { a: 'x' }), bad as Patch, add('/b', 1)));
    const { status, error, value } = store.getState();
    expect([status, error?.code, value]).toEqual(['error', 'bad-patch', { a: 'x' }]);
    expect(error?.message).toContain(bad.op);
    expect(({} as any).polluted).toBeUndefined();
  });

  it('does not call a stream without a value a success', async () => {
    const store = createStreamStore();
    await store.consume(streamOf());
    expect(store.getState().error?.code).toBe('no-json');
  });

  it('closes a stalled source when it is stopped or replaced', async () => {
    const close = vi.fn();
    const stalled = {
      [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}), return: close }),
    } as any;
    const store = createStreamStore();
    const controller = new AbortController();
    const first = store.consume(stalled);
    const second = store.consume(stalled, { signal: controller.signal });
    await first;
    expect(store.getState().status).toBe('connecting');
    controller.abort();
    await second;
    expect(close).toHaveBeenCalledTimes(2);
    expect(store.getState()).toMatchObject({ status: 'stopped', error: undefined });
  });

  it('merges meta by key and collects repairs', () => {
    const { store, engine } = drive();
    engine.push({ type: 'meta', meta: { a: 1, b: 1 } });
    engine.push({ type: 'patch', patches: [], repairs: [{ kind: 'one', path: '' }] });
    engine.commit();
    const earlier = store.getState().repairs;
    engine.push({ type: 'meta', meta: { b: 2 } });
    engine.push({ type: 'patch', patches: [], repairs: [{ kind: 'two', path: '' }] });
    engine.commit();
    expect(store.getState().meta).toEqual({ a: 1, b: 2 });
    expect([earlier.length, store.getState().repairs.length]).toEqual([1, 2]);
  });
});

describe('commits', () => {
  function started(options = {}) {
    vi.useFakeTimers();
    const store = createStreamStore({ initialValue: '', ...options });
    const engine = engineOf(store);
    engine.begin();
    const listener = vi.fn();
    store.subscribe(listener);
    return {
      store,
      listener,
      type: (text = 'x') => engine.push({ type: 'patch', patches: [append('', text)] }),
    };
  }

  it('happen once a frame, however many events came', () => {
    const frames: (() => void)[] = [];
    const { store, listener, type } = started();
    vi.stubGlobal('requestAnimationFrame', (frame: () => void) => frames.push(frame));
    vi.stubGlobal('cancelAnimationFrame', () => {});
    for (let i = 0; i < 100; i++) type();
    expect([frames.length, store.getState().value]).toEqual([1, '']);
    frames[0]!();
    expect(store.getState().value).toHaveLength(100);
    expect(listener).toHaveBeenCalledOnce();
  });

  it('happen by timer when no frame comes', () => {
    const { store, type } = started();
    vi.stubGlobal('requestAnimationFrame', () => 0);
    vi.stubGlobal('cancelAnimationFrame', () => {});
    type();
    vi.advanceTimersByTime(100);
    expect(store.getState().value).toBe('x');
  });

  it.each([
    ['every frame of a flood while frames are cheap', 0, 8, undefined, 60, 67],
    ['every frame of an ordinary stream, also a costly one', 12, 1, undefined, 35, 40],
    ['fewer frames of a flood while they are costly', 4, 8, undefined, 10, 14],
    ['fewer frames once they overrun', 50, 1, undefined, 9, 12],
    ['every frame, whatever the cost, with a throttle of 0', 4, 8, 0, 45, 67],
  ])('take %s', (_, cost, charsPerMs, throttle, least, most) => {
    const { listener, type } = started({ throttle });
    vi.stubGlobal('requestAnimationFrame', (frame: () => void) => setTimeout(frame, 15));
    vi.stubGlobal('cancelAnimationFrame', clearTimeout);
    let spent = 0;
    vi.stubGlobal('performance', { now: () => Date.now() + spent });
    listener.mockImplementation(() => (spent += cost));
    const stream = (ms: number) => {
      listener.mockClear();
      for (const end = performance.now() + ms; performance.now() < end; vi.advanceTimersByTime(1))
        type('x'.repeat(charsPerMs));
      return listener.mock.calls.length;
    };
    // A short burst is never slowed.
    expect(stream(200)).toBeGreaterThanOrEqual(Math.floor(200 / (15 + cost)));
    stream(2000);
    const commits = stream(1000);
    expect(commits).toBeGreaterThanOrEqual(least);
    expect(commits).toBeLessThanOrEqual(most);
  });

  it('keep to a throttle', () => {
    const { listener, type } = started({ throttle: 200 });
    for (let ms = 0; ms < 1000; ms += 10) {
      type();
      vi.advanceTimersByTime(10);
    }
    expect(listener).toHaveBeenCalledTimes(5);
  });

  it('give frozen snapshots that share untouched subtrees, and leave patches alone', () => {
    const { store, commit } = drive();
    const first = add('', { a: { s: 'x' }, b: { s: 'y' } });
    commit(first, append('/b/s', '!'));
    const before: any = store.getState().value;
    commit(append('/b/s', '?'));
    const after: any = store.getState().value;
    expect(after.a).toBe(before.a);
    expect([before.b.s, after.b.s]).toEqual(['y!', 'y!?']);
    expect([after, after.a, after.b].every(Object.isFrozen)).toBe(true);
    expect(first).toEqual(add('', { a: { s: 'x' }, b: { s: 'y' } }));
  });

  it('look only at the fields on the path of a patch', () => {
    const { fields, commit } = drive();
    commit(
      add(
        '',
        Array.from({ length: 1000 }, () => ({ s: '' })),
      ),
    );
    const reads = Array.from({ length: 1000 }, (_, i) => vi.spyOn(nodeOf(fields[i].s), 'read'));
    commit(append('/7/s', 'x'));
    expect(reads.flatMap((read, i) => (read.mock.calls.length ? [i] : []))).toEqual([7]);
  });

  it('tell every field whose state changed, and no other, for any patches', () => {
    const keys = ['a', '0', '1'];
    const paths = keys.flatMap((a) => [
      [a],
      ...keys.flatMap((b) => [
        [a, b],
        [a, b, 'a'],
      ]),
    ]);
    const pointer = fc.constantFrom([], ...paths).map((path) => path.reduce(joinPointer, ''));
    const patch = fc.record({
      op: fc.constantFrom(
        'add',
        'add',
        'replace',
        'remove',
        'append',
        'move',
        'copy',
        'done',
        'done',
      ),
      path: pointer,
      from: pointer,
      value: fc.constantFrom<any>('s', 1, null, {}, ['x', { a: 'y' }], { a: ['p', 'q'], 0: 's' }),
      issue: fc.constantFrom(undefined, undefined, 'Bad'),
    }) as fc.Arbitrary<Patch>;
    const batches = fc.array(fc.array(patch, { maxLength: 6 }), { minLength: 25, maxLength: 40 });

    fc.assert(
      fc.property(batches, (batches) => {
        const { store, fields, commit, engine } = drive();
        const told = new Map<any, unknown>();
        const all = [[], ...paths].map((path) => path.reduce((field, key) => field[key], fields));
        let model: any;
        commit(add('', (model = { a: { a: 's' } })));
        for (const field of all) {
          told.set(field, readField(field));
          nodeOf(field).subscribe(() => {
            if (readField(field) === told.get(field)) throw new Error('Told of no change');
            told.set(field, readField(field));
          });
        }
        const current = () => all.every((field) => told.get(field) === readField(field));
        for (const batch of batches) {
          const applies = (patch: Patch) => {
            try {
              model = applyPatches(model, [patch]);
              return true;
            } catch {
              return false;
            }
          };
          commit(...batch.filter(applies));
          expect(store.getState().value).toEqual(model);
          expect(current()).toBe(true);
        }
        commit(done(''));
        engine.settle({ status: 'stopped' });
        expect(current()).toBe(true);
      }),
      { seed: 11, numRuns: 300 },
    );
  });
});
