import { createParser, diff, StreamError, type Patch } from '@fieldstream/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createStreamStore, readField } from '..';
import { add, append, done, streamOf } from '../../test/drive';
import { setField } from '../field/set-field';

const menu = { name: 'Lunch', price: 12, courses: [{ dish: 'Soup' }, { dish: 'Fish' }] };
const statusOf = (...fields: any[]) => fields.map((field) => readField(field).status);

/** A finished store, and a way to run a kept stream with checks between its steps. */
async function answered(value: unknown = menu) {
  const store = createStreamStore<any>({ throttle: (commit) => commit() });
  await store.consume(streamOf(add('', value)));
  async function* play(steps: (Patch[] | Error | (() => void))[]) {
    for (const step of steps) {
      if (step instanceof Error) throw step;
      if (Array.isArray(step)) yield { type: 'patch' as const, patches: step };
      else step();
    }
  }
  async function keep(...steps: Parameters<typeof play>[0]) {
    await store.consume(play(steps), { keep: true });
    const { error } = store.getState();
    if (error?.cause) throw error.cause;
  }
  return { store, keep, fields: store.fields as any, before: store.getState() as any };
}

describe('keep', () => {
  it('reopens only what changes', async () => {
    const { store, keep, fields, before } = await answered();
    const { courses, name } = fields;
    await keep(
      () => expect(store.getState()).toMatchObject({ status: 'connecting', value: menu }),
      () => expect(statusOf(fields, name, fields.note)).toEqual(['complete', 'complete', 'absent']),
      [{ op: 'replace', path: '/courses/1', value: {} }],
      () => expect(statusOf(courses[0], courses[1].dish)).toEqual(['complete', 'pending']),
      [add('/courses/1/dish', 'Ri'), append('/courses/1/dish', 'ce')],
      () => expect(statusOf(name, courses[1].dish)).toEqual(['complete', 'streaming']),
    );
    const { result } = store.getState() as any;
    expect(result.courses).toEqual([{ dish: 'Soup' }, { dish: 'Rice' }]);
    expect(result.courses[0]).toBe(before.value.courses[0]);
  });

  it('sees through a stream that opens with the whole value, and keeps an edit made meanwhile', async () => {
    const { store, keep, fields, before } = await answered();
    await keep(
      () => setField(fields.name, 'Brunch'),
      [add('', menu)],
      () => expect(statusOf(fields, fields.courses[0].dish)).toEqual(['complete', 'complete']),
      [done(''), { op: 'replace', path: '/price', value: 9 }],
    );
    expect(store.getState().result).toEqual({ ...menu, name: 'Brunch', price: 9 });
    expect((store.getState().value as any).courses).toBe(before.value.courses);
  });

  it('leaves the old answer under one that is written anew', async () => {
    const { store, keep, fields, before } = await answered();
    const parser = createParser();
    await keep(
      parser.push('{"name":"Lu'),
      () => expect(store.getState().value).toBe(before.value),
      parser.push('nch","courses":[{"dish":"Soup"},{"dish":"Fig'),
      () =>
        expect(readField(fields.courses[1].dish)).toEqual({ status: 'streaming', value: 'Fig' }),
      () => expect(statusOf(fields.name, fields.price)).toEqual(['complete', 'complete']),
      parser.push('s"}]}'),
      parser.end().patches,
    );
    const { result } = store.getState() as any;
    expect(result).toEqual({ name: 'Lunch', courses: [{ dish: 'Soup' }, { dish: 'Figs' }] });
    expect(result.courses[0]).toBe(before.value.courses[0]);
  });

  it('ends on the value that the stream wrote, for any two values', async () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom<any>('', 'a', 'ab', 'b', 1, null),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom('x', 'y', 'z'), tie('value'), { noNullPrototype: true }),
      ),
    }));
    const root = fc.record({ x: value, y: value }, { requiredKeys: [], noNullPrototype: true });
    await fc.assert(
      fc.asyncProperty(root, root, root, fc.boolean(), async (old, next, last, finishes) => {
        const { store, keep } = await answered(old);
        const parser = createParser();
        const steps = [...JSON.stringify(next)].map((char) => parser.push(char));
        const written = [...steps, parser.end().patches].map((patches) =>
          patches.filter(({ op }) => finishes || op !== 'done'),
        );
        await keep(...written, diff(next as any, last as any));
        expect(store.getState()).toMatchObject({ status: 'complete' });
        expect(store.getState().result).toEqual(last);
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  it('fails at a bad patch, with those before it applied', async () => {
    const { store, keep } = await answered();
    await keep([add('/price', 1), { op: 'remove', path: '/nothing' }]);
    expect(store.getState()).toMatchObject({ error: { code: 'bad-patch' }, value: { price: 1 } });
  });
});

describe('restore', () => {
  it('puts back the value, the statuses and the result after a failure', async () => {
    const { store, keep, fields, before } = await answered();
    await keep([append('/name', ' and')], new StreamError('model', 'Down'));
    expect(statusOf(fields.name, fields.price)).toEqual(['interrupted', 'complete']);
    store.restore();
    expect(store.getState()).toEqual(before);
    expect(readField(fields.name)).toEqual({ status: 'complete', value: 'Lunch' });
  });

  it("keeps the reader's edits of the earlier value, once", async () => {
    const { store, keep, fields } = await answered();
    await keep(
      [add('/courses/1/dish', 'Rice'), done('/courses/1')],
      () => ['B', 'Brunch'].forEach((text) => setField(fields.name, text)),
      () => setField(fields.courses[1].dish, 'Risotto'),
      new StreamError('model', 'Down'),
    );
    store.restore();
    expect(store.getState().result).toEqual({ ...menu, name: 'Brunch' });
    setField(fields.price, 7);
    store.restore();
    expect(store.getState().result).toMatchObject({ price: 7 });
  });

  it('cancels a stream that is still running, with or without keep', async () => {
    const { store, before } = await answered();
    const running = store.consume(streamOf(add('', { name: 'Dinner' })));
    store.restore();
    await running;
    expect(store.getState()).toEqual(before);
  });
});

it.each([true, false])('restores the answer after a double submit, with keep %s', async (keep) => {
  const store = createStreamStore();
  await store.consume(streamOf(add('', { a: 'x' })));
  void store.consume(streamOf(), { keep });
  await store.consume(streamOf(new Error('lost')), { keep });
  store.restore();
  expect(store.getState()).toMatchObject({ status: 'complete', result: { a: 'x' } });
});
