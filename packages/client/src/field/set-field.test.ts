import { parseStream } from '@fieldstream/core';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { createStreamStore, readField } from '..';
import { add, append, done, drive, streamOf } from '../../test/drive';
import { setField } from './set-field';

const Event = z.object({
  name: z.string().min(1, 'Name it'),
  seats: z.string().transform(Number),
  note: z.string().optional(),
  talks: z.array(z.object({ title: z.string().max(10, 'Too long') })),
});
const event = { name: 'Meetup', seats: '40', talks: [{ title: 'Intro' }, { title: 'Demo' }] };

async function finished(schema: any = Event, value: unknown = event) {
  const store = createStreamStore<any>({ schema });
  await store.consume(streamOf(add('', value)));
  return { store, fields: store.fields as any };
}

describe('setField on a finished answer', () => {
  it('commits once and at once, updates the result, and shares the rest', async () => {
    const { store, fields } = await finished();
    const before: any = store.getState().value;
    const listener = vi.fn();
    store.subscribe(listener);
    setField(fields.seats, '55');
    const { value, result, status } = store.getState() as any;
    expect([value.seats, result.seats, status]).toEqual(['55', 55, 'complete']);
    expect(value.talks).toBe(before.talks);
    expect(listener).toHaveBeenCalledOnce();
  });

  it('keeps a bad edit, and withholds the result until it is put right', async () => {
    const { store, fields } = await finished();
    setField(fields.talks[1].title, 'A very long title');
    expect(readField(fields.talks[1].title)).toEqual({
      status: 'invalid',
      value: 'A very long title',
      issue: 'Too long',
    });
    expect([fields, fields.talks[0]].map((field) => readField(field).status)).toEqual([
      'invalid',
      'complete',
    ]);
    setField(fields.name, 'Fair');
    expect(readField(fields.talks[1].title).status).toBe('invalid');
    expect(store.getState()).toMatchObject({ status: 'complete', result: undefined });
    setField(fields.talks[1].title, 'Short');
    expect(readField(fields).status).toBe('complete');
    expect(store.getState().result).toMatchObject({ name: 'Fair' });
  });

  it('adds an absent member, and removes one for undefined', async () => {
    const { store, fields } = await finished();
    setField(fields.note, 'Bring chairs');
    setField(fields.talks[0], undefined);
    expect(store.getState().result).toMatchObject({
      note: 'Bring chairs',
      talks: [{ title: 'Demo' }],
    });
    setField(fields.name, undefined);
    expect(readField(fields.name)).toMatchObject({ status: 'invalid', value: undefined });
  });

  it("moves an issue with its row, and takes it back when the schema's reason has gone", async () => {
    const Tags = z.array(z.string()).superRefine((tags, context) => {
      const twin = tags.findIndex((tag, at) => tags.indexOf(tag) < at);
      if (twin >= 0) context.addIssue({ code: 'custom', path: [twin], message: 'Twice' });
    });
    const { store, fields } = await finished(Tags, ['a', 'b', 'c']);
    setField(fields[2], 'b');
    setField(fields[0], undefined);
    expect([0, 1].map((at) => readField(fields[at]).issue)).toEqual([undefined, 'Twice']);
    setField(fields[0], undefined);
    expect(store.getState().result).toEqual(['b']);
  });

  it('takes back an issue that an edit of another field has solved', async () => {
    const Range = z
      .object({ from: z.number(), to: z.number() })
      .refine(({ from, to }) => from < to, { path: ['to'], message: 'Too early' });
    const { store, fields } = await finished(Range, { from: 5, to: 3 });
    expect([store.getState().status, readField(fields.to).issue]).toEqual(['error', 'Too early']);
    setField(fields.from, 1);
    expect(readField(fields.to).status).toBe('complete');
    expect(store.getState()).toMatchObject({
      status: 'complete',
      error: undefined,
      result: { from: 1 },
    });
  });

  it("lets the reader mend what the model got wrong, but leaves a server's own issue", async () => {
    const schema = z.object({ a: z.number(), b: z.number() });
    const store = createStreamStore({ schema });
    await store.consume(parseStream(new Response('{"a":"lots","b":2}'), { schema }));
    setField(store.fields.a, 3);
    expect(store.getState()).toMatchObject({ status: 'complete', result: { a: 3, b: 2 } });

    await store.consume(streamOf(add('', { a: 1, b: 2 }), done('/b', 'Sold out')));
    setField(store.fields.a, 3);
    expect([readField(store.fields.b).issue, store.getState().result]).toEqual([
      'Sold out',
      undefined,
    ]);
  });

  it('takes a Date, and never shares an object with the caller', async () => {
    const schema = z.object({ at: z.date(), tags: z.array(z.string()) });
    const { store, fields } = await finished(schema, { at: '2030-01-01T00:00:00Z', tags: [] });
    const tags = ['a'];
    setField(fields.at, new Date(0));
    setField(fields.tags, tags);
    tags.push('b');
    expect(store.getState().result).toEqual({ at: new Date(0), tags: ['a'] });
  });

  it('goes by the last edit when the schema is asynchronous', async () => {
    const answers = new Map<string, (free: boolean) => void>();
    const isFree = (name: string) =>
      name === 'first' || new Promise<boolean>((resolve) => answers.set(name, resolve));
    const schema = z.object({ name: z.string().refine(async (name) => isFree(name), 'Taken') });
    const { store, fields } = await finished(schema, { name: 'first' });
    setField(fields.name, 'second');
    setField(fields.name, 'third');
    expect(store.getState()).toMatchObject({ value: { name: 'third' }, result: undefined });
    await vi.waitFor(() => expect(answers.size).toBe(2));
    answers.get('third')!(false);
    answers.get('second')!(true);
    await vi.waitFor(() => expect(readField(fields.name).issue).toBe('Taken'));
    expect(store.getState().result).toBeUndefined();
  });
});

describe('setField during a stream', () => {
  function streaming() {
    const driven = drive({ schema: Event as any });
    driven.commit(add('', { name: 'Meetup', talks: [{ title: 'Intro' }, { title: 'De' }] }));
    driven.commit(done('/name'), done('/talks/0'));
    return driven;
  }

  it('edits a finished field, and judges only what is finished', () => {
    const { store, fields, commit } = streaming();
    setField(fields.name, '');
    setField(fields.talks[0].title, 'Welcome');
    const statuses = [fields.name, fields.seats, fields.talks[0], fields.talks];
    expect(statuses.map((field) => readField(field).status)).toEqual([
      'invalid',
      'pending',
      'complete',
      'streaming',
    ]);
    commit(append('/talks/1/title', 'mo'));
    expect(store.getState()).toMatchObject({
      status: 'streaming',
      value: { name: '', talks: [{ title: 'Welcome' }, { title: 'Demo' }] },
    });
  });

  it('refuses what is still being written, until the stream stops', () => {
    const { fields, engine } = streaming();
    for (const field of [fields.talks[1].title, fields.seats, fields]) {
      expect(() => setField(field, 'x')).toThrow(/still being written/);
    }
    engine.settle({ status: 'stopped' });
    expect(() => setField(fields.venue.city, 'x')).toThrow(/no object or array/);
    setField(fields.talks[1].title, 'Demo');
    expect(readField(fields.talks[1].title)).toEqual({ status: 'complete', value: 'Demo' });
  });

  it('edits the row that is on screen, though a waiting patch will shift it', () => {
    const { store, fields, engine } = streaming();
    engine.push({ type: 'patch', patches: [add('/talks/0', { title: 'Doors' })] });
    setField(fields.talks[0].title, 'Welcome');
    engine.commit();
    const titles = (store.getState().value as any).talks.map((talk: any) => talk.title);
    expect(titles).toEqual(['Doors', 'Welcome', 'De']);
  });

  it('validates again if it comes during the final validation', async () => {
    let first = true;
    const check = async () => {
      if (first) queueMicrotask(() => setField(store.fields.a, 'edited'));
      first = false;
      return true;
    };
    const store = createStreamStore({ schema: z.object({ a: z.string().refine(check) }) });
    await store.consume(streamOf(add('', { a: 'x' }), done('')));
    expect(store.getState().result).toEqual({ a: 'edited' });
  });
});
