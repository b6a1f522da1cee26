import { parsePartialJson } from 'ai';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { isContainer, type Json } from '../json';
import { applyPatches } from '../patch/apply';
import type { Patch } from '../patch/patch';
import { splitPointer, valueAt } from '../patch/pointer';
import type { PatchStream } from '../stream';
import { fromSnapshots } from './from-snapshots';

async function drain(stream: PatchStream) {
  const events: Patch[][] = [];
  let error: any;
  try {
    for await (const event of stream) if (event.type === 'patch') events.push(event.patches);
  } catch (cause) {
    error = cause;
  }
  return { events, error, value: applyPatches(undefined, events.flat()) };
}

it('sends only what changed', async () => {
  const { events } = await drain(
    fromSnapshots([
      { name: null, tags: [] },
      { name: 'Ma', tags: [] },
      { name: 'Ma', tags: [] },
      { name: 'Mara', tags: ['a'] },
    ]),
  );
  expect(events).toEqual([
    [{ op: 'add', path: '', value: {} }],
    [{ op: 'add', path: '/name', value: 'Ma' }],
    [
      { op: 'append', path: '/name', value: 'ra' },
      { op: 'add', path: '/tags', value: ['a'] },
      { op: 'done', path: '/name' },
    ],
    [{ op: 'done', path: '' }],
  ]);
});

describe('over the partials of a text', () => {
  const Walk = z.object({
    title: z.string(),
    pace: z.enum(['slow', 'slower', 'brisk']),
    stops: z.array(z.object({ at: z.array(z.number()), map: z.url(), tip: z.string().nullable() })),
    km: z.number(),
  });
  const number = fc.integer({ min: -9999, max: 9999 }).map((n) => n / 8 + 0);
  const text = fc.string({ maxLength: 4, unit: fc.constantFrom('a', '"', '\n', '🚋') });
  const plain = { noNullPrototype: true };
  const map = fc.constantFrom('https://a.example/1', 'https://a.example/12');
  const stop = { at: fc.array(number, { maxLength: 2 }), map, tip: fc.option(text) };
  const stops = fc.array(fc.record(stop, plain), { maxLength: 2 });
  const pace = fc.constantFrom('slow', 'slower', 'brisk');
  const walk = fc.record({ title: text, pace, stops, km: number }, plain);

  const filled = (partial: any) => ({
    ...{ title: null, pace: null, stops: [], km: null },
    ...partial,
    stops: (partial?.stops ?? []).map((stop: any) => ({ at: [], map: null, tip: null, ...stop })),
  });

  /** Every scalar on show is the final one, or the start of free text. */
  function expectNothingHalf(shown: Json, final: any, key = ''): void {
    if (isContainer(shown)) {
      for (const [key, member] of Object.entries(shown)) expectNothingHalf(member, final[key], key);
    } else if (typeof shown === 'string' && /title|tip/.test(key)) {
      expect(final.slice(0, shown.length)).toBe(shown);
    } else {
      expect(shown).toBe(final);
    }
  }

  it.each([
    ['as the AI SDK makes them', (partial: unknown) => partial],
    ['with every key filled in', (partial: unknown) => partial && filled(partial)],
  ])('%s, nothing half shows and nothing is done early', async (_, present) => {
    const property = fc.asyncProperty(walk, fc.integer({ min: 1, max: 9 }), async (final, step) => {
      const json = JSON.stringify(final);
      const snapshots: unknown[] = [];
      for (let end = step; end < json.length + step; end += step) {
        snapshots.push(present((await parsePartialJson(json.slice(0, end))).value));
      }
      const { events, error } = await drain(fromSnapshots(snapshots, { schema: Walk }));
      let value: Json | undefined;
      for (const patches of events) {
        value = applyPatches(value, patches);
        expectNothingHalf(value, final);
        for (const { op, path } of patches) {
          expect(op).toMatch(/add|append|done/);
          const keys = splitPointer(path);
          if (op === 'done') expect(valueAt(value, keys)).toEqual(valueAt(final, keys));
        }
      }
      expect([value, error]).toEqual([final, undefined]);
      expect(events.slice(0, -1).flat()).toContainEqual({ op: 'done', path: '/title' });
    });
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });
});

it('reaches the last of any snapshots', async () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 0, 1, 12, '', 'a', 'ab'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', '0'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  const schema = { properties: { a: { type: 'array', items: { type: 'string' } } } };
  const property = fc.asyncProperty(fc.array(value, { minLength: 1 }), async (snapshots) => {
    for (const options of [{}, { schema }]) {
      const { value, error } = await drain(fromSnapshots(snapshots, options));
      expect(value).toEqual(snapshots.at(-1));
      expect(error?.code ?? 'invalid').toBe('invalid');
      if (error) expect(error.issues).not.toHaveLength(0);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

it('copies a value that its source changes in place', async () => {
  async function* grow() {
    const value = { words: ['a'] };
    yield value;
    value.words.push('b');
    yield value;
  }
  const { events, value } = await drain(fromSnapshots(Promise.resolve(grow())));
  expect(events[0]).toEqual([{ op: 'add', path: '', value: { words: ['a'] } }]);
  expect(value).toEqual({ words: ['a', 'b'] });
});

it('takes the answer, or the failure, from getFinalResponse', async () => {
  const source = (getFinalResponse: () => unknown) =>
    fromSnapshots(Object.assign([{ a: 'x' }], { getFinalResponse }));
  expect((await drain(source(async () => ({ a: 'xy' })))).value).toEqual({ a: 'xy' });
  const failure = new Error('unparsable');
  expect((await drain(source(() => Promise.reject(failure)))).error).toBe(failure);
});

describe('fails', () => {
  it('with the issues of an invalid answer, after all of its value', async () => {
    const schema = z.object({ n: z.number().max(9) });
    const { events, value, error } = await drain(fromSnapshots([{ n: 10 }], { schema }));
    expect([value, error.code, error.path]).toEqual([{ n: 10 }, 'invalid', '/n']);
    expect(events.flat()).toContainEqual({ op: 'done', path: '/n', issue: expect.any(String) });
  });

  it('without a snapshot', async () => {
    expect((await drain(fromSnapshots([undefined]))).error.code).toBe('no-json');
  });

  it.each([[{ a: 1 }], ['text'], [undefined]])('for %j, which is no source', async (source) => {
    expect((await drain(fromSnapshots(source as never))).error.message).toMatch(/an iterable/);
  });
});

it('cancels a stalled source when it is left', async () => {
  const cancel = vi.fn();
  const source = new ReadableStream({ start: (stream) => stream.enqueue({ a: 'x' }), cancel });
  const events = fromSnapshots(source)[Symbol.asyncIterator]();
  await events.next();
  const waiting = events.next();
  await events.return!();
  expect(await waiting).toMatchObject({ done: true });
  expect(cancel).toHaveBeenCalledOnce();
});
