import { hint, type Schema } from '@fieldstream/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { childField, readField } from '../field/node';
import type { FieldRef } from '../field/types';
import { Feed } from './feed';
import type { FieldsOptions } from './options';

/** A feed that is streaming, and has been given these snapshots. */
function streaming(schema: Schema | undefined, ...snapshots: unknown[]) {
  const feed = new Feed(undefined, { schema, status: 'streaming' });
  const send = (value: unknown, status: FieldsOptions['status'] = 'streaming') =>
    feed.update(value, { schema, status });
  const at = (path: string) =>
    readField(path.split('.').reduce<FieldRef>((f, key) => childField(f, key), feed.store.fields));
  for (const snapshot of snapshots) send(snapshot);
  return {
    send,
    at,
    state: feed.store.getState,
    value: () => feed.store.getState().value,
    statuses: (paths: string) => paths.split(' ').map((path) => at(path).status),
  };
}

const Stay = z.object({
  name: z.string(),
  kind: z.enum(['inn', 'inn-with-pool', 'hostel']),
  site: z.url(),
  price: z.number(),
  note: z.string().nullable(),
  rooms: z.array(z.object({ label: z.string(), beds: z.number() })),
});
const blank = { name: null, kind: null, site: null, price: null, note: null, rooms: [] };

describe('the writing edge', () => {
  it('finishes a field when the next one begins, at any depth', () => {
    const { send, statuses } = streaming(undefined, { a: 'x' });
    expect(statuses('a b')).toEqual(['streaming', 'pending']);
    send({ a: 'xy', b: [{ c: 'p' }, { c: 'q' }] });
    expect(statuses('a b b.0 b.0.d')).toEqual(['complete', 'streaming', 'complete', 'absent']);
    expect(statuses('b.1.c')).toEqual(['streaming']);
  });

  it.each([
    ['a number', { price: 1 }],
    ['half an enum', { kind: 'hos' }],
    ['an enum that another begins with', { kind: 'inn' }],
    ['a URL', { site: 'https://exa' }],
    ['a value of the wrong type', { price: '12' }],
  ])('holds back %s', (_, member) => {
    expect(streaming(Stay, { name: 'Sol', ...member }).value()).toEqual({ name: 'Sol' });
  });

  it('lets a held value go once it is passed, or the stream is complete', () => {
    const { send, at, value } = streaming(undefined, { n: 1 }, { n: 12, l: [3, 4] });
    expect(value()).toEqual({ n: 12, l: [3] });
    send({ n: 12, l: [3, 45] }, 'complete');
    expect(at('l.1')).toEqual({ status: 'complete', value: 45 });
  });

  it('keeps it back when the stream stops', () => {
    const { send, statuses, value } = streaming(undefined, { a: 'x', n: 1 });
    send({ a: 'x', n: 12 }, 'stopped');
    expect([value(), statuses('a n')]).toEqual([{ a: 'x' }, ['complete', 'interrupted']]);
  });

  it('knows a URL, and half an emoji, without a schema', () => {
    expect(streaming(undefined, { a: 'https://exa' }).value()).toEqual({});
    expect(streaming(undefined, { a: 'see \ud83d' }).value()).toEqual({ a: 'see ' });
  });

  it('shows what is hinted whole only when it is', () => {
    const at = z.object({ a: z.string(), b: z.string() }).meta(hint({ whole: true }));
    const { send, value } = streaming(z.object({ at, z: z.string() }), { at: { a: 'x', b: 'y' } });
    expect(value()).toEqual({});
    send({ at: { a: 'x', b: 'yy' }, z: 'z' });
    expect(value()).toEqual({ at: { a: 'x', b: 'yy' }, z: 'z' });
  });

  it('reads a union by its tag', () => {
    const Block = z.discriminatedUnion('type', [
      z.object({ type: z.literal('link'), body: z.url() }),
      z.object({ type: z.literal('text'), body: z.string() }),
    ]);
    expect(streaming(Block, { type: 'li' }).value()).toEqual({});
    expect(streaming(Block, { type: 'link', body: 'ht' }).value()).toEqual({ type: 'link' });
    expect(streaming(Block, { type: 'text', body: 'ht' }).at('body').value).toBe('ht');
  });

  it('goes by arrival where keys are sorted', () => {
    const { statuses } = streaming(undefined, { 2025: 'x' }, { 2024: 'y', 2025: 'xx' });
    expect(statuses('2025 2024')).toEqual(['complete', 'streaming']);
  });

  it('does not call a field complete that has the wrong type, or lacks a member', () => {
    const rooms = [{ label: 'Attic' }, { label: 'B' }];
    const { statuses } = streaming(Stay, { kind: 'tent', price: 'low', rooms });
    expect(statuses('kind price')).toEqual(['pending', 'pending']);
    expect(statuses('rooms.0 rooms.0.label')).toEqual(['streaming', 'complete']);
  });
});

describe('placeholders', () => {
  it('are pending ahead of the edge, and values behind it', () => {
    const { send, statuses, at, value } = streaming(Stay, blank, { ...blank, name: 'So' });
    expect(value()).toEqual({ name: 'So' });
    expect(statuses('name note rooms')).toEqual(['streaming', 'pending', 'pending']);
    send({ ...blank, name: 'Sol', rooms: [{ label: 'A', beds: null }] });
    expect(at('note')).toEqual({ status: 'complete', value: null });
    expect(statuses('rooms.0.label rooms.0.beds')).toEqual(['streaming', 'pending']);
  });

  it('stay pending where null is no value, for a model that writes in another order', () => {
    const { send, statuses } = streaming(Stay, blank, { ...blank, note: 'Quiet' });
    expect(statuses('name price')).toEqual(['pending', 'pending']);
    send({ ...blank, note: 'Quiet.', price: 8 });
    expect(statuses('note price')).toEqual(['complete', 'pending']);
    send({ ...blank, note: 'Quiet.', price: 85, name: 'S' });
    expect(statuses('note price name')).toEqual(['complete', 'complete', 'streaming']);
  });

  it('include an object of them, and empty strings that are defaults', () => {
    const { value } = streaming(undefined, { a: 'x', b: { c: null, d: [] }, e: '', f: '' });
    expect(value()).toEqual({ a: 'x' });
  });

  it('may be the items of a list', () => {
    const { send, value, statuses } = streaming(undefined, ['a', null, null]);
    expect([value(), statuses('0 1')]).toEqual([['a'], ['streaming', 'pending']]);
    send(['a', null, 'c']);
    expect(statuses('0 1 2')).toEqual(['complete', 'complete', 'streaming']);
  });

  it('do not include a string that has just been opened', () => {
    const { statuses } = streaming(undefined, { a: 'x', b: null }, { a: 'x', b: '' });
    expect(statuses('a b')).toEqual(['complete', 'streaming']);
  });
});

describe('a finished field that changes', () => {
  it('reopens alone, until the writer is back at the edge', () => {
    const { send, statuses } = streaming(undefined, { a: 'x', b: 'y', c: 'z' });
    send({ a: 'other', b: 'y', c: 'z' });
    expect(statuses('a b c')).toEqual(['streaming', 'complete', 'streaming']);
    send({ a: 'other', b: 'y', c: 'zz' });
    expect(statuses('a b c')).toEqual(['complete', 'complete', 'streaming']);
  });

  it('stays open when it grows beside another', () => {
    const { send, statuses } = streaming(undefined, { a: 'x', b: 'y' });
    for (const [a, b, c] of ['xx yy', 'xxx yyy', 'xxx yyyy', 'xxx yyyy z'].map((s) =>
      s.split(' '),
    )) {
      send({ a, b, c });
      expect(statuses('a b')).toEqual(['streaming', 'streaming']);
    }
  });

  it('stops closing once two take turns', () => {
    const turns = [
      ['x', 'y'],
      ['xx', 'y'],
      ['xx', 'yy'],
      ['xxx', 'yy'],
      ['xxx', 'yyy'],
    ];
    expect(streaming(undefined, ...turns).statuses('0 1')).toEqual(['streaming', 'streaming']);
  });

  it('is held if it is a number that grows, but not if it is a counter', () => {
    const { send, at } = streaming(undefined, { n: 3, log: 'a' }, { n: 4, log: 'ab' });
    expect(at('n')).toEqual({ status: 'complete', value: 4 });
    send({ n: 42, log: 'ab' });
    expect(at('n').status).toBe('pending');
  });

  it('is held if it is an enum that may yet grow into another', () => {
    const { send, at } = streaming(Stay, { kind: 'inn', name: 'S' }, { kind: 'hostel', name: 'S' });
    expect(at('kind')).toEqual({ status: 'complete', value: 'hostel' });
    send({ kind: 'inn', name: 'S' });
    expect(at('kind').status).toBe('pending');
  });

  it('is written afresh when the source starts over', () => {
    expect(streaming(undefined, { n: 35, a: 'x' }, { n: 7, a: null }).value()).toEqual({});
  });

  it('leaves the other items finished when one is inserted', () => {
    const [a, b, c] = [{ t: 'Alfama' }, { t: 'Baixa' }, { t: 'Chi' }];
    const { statuses, at, send } = streaming(undefined, [b, c]);
    send([a, b, c]);
    expect(statuses('1 2')).toEqual(['complete', 'streaming']);
    expect(at('1').value).toEqual(b);
  });
});

describe('any value', () => {
  it('may be changed in place', () => {
    const source = { list: ['a'] };
    const { send, value } = streaming(undefined, source);
    const first = value();
    source.list.push('b');
    send(source);
    expect([first, value()]).toEqual([{ list: ['a'] }, { list: ['a', 'b'] }]);
    expect(Object.isFrozen(source.list)).toBe(false);
  });

  it('is read as JSON', () => {
    const shared = { x: 1 };
    const source = {
      gone: undefined,
      when: new Date(0),
      list: [undefined, NaN, 2n, undefined],
      twice: [shared, shared],
      set: new Set(['a']),
      ...JSON.parse('{"__proto__":{"polluted":true}}'),
    };
    expect(new Feed(source, {}).store.getState().result).toStrictEqual({
      when: '1970-01-01T00:00:00.000Z',
      list: [null, null, '2'],
      twice: [shared, shared],
      set: ['a'],
    });
  });

  it('fails on a cycle, keeps what was there, and recovers', () => {
    const { send, state } = streaming(undefined, { a: 'x' });
    const loop: any = { a: 'xy', b: [] };
    loop.b.push(loop);
    send(loop);
    const failed = state();
    expect(failed).toMatchObject({ value: { a: 'x' }, error: { code: 'invalid', path: '/b/0' } });
    send(loop);
    expect(state()).toBe(failed);
    send({ a: 'xyz' });
    expect(state()).toMatchObject({ status: 'streaming', value: { a: 'xyz' }, error: undefined });
  });

  it('fails on endless nesting', () => {
    const endless = (): unknown => ({ toJSON: () => [endless()] });
    expect(new Feed(endless(), {}).store.getState().error?.code).toBe('limit');
  });

  it('stays when the source has none for a moment, or fails', () => {
    const { send, value } = streaming(undefined, { a: 'x' }, undefined);
    expect(value()).toEqual({ a: 'x' });
    send(undefined, 'error');
    expect(value()).toEqual({ a: 'x' });
    send(undefined);
    expect(value()).toBeUndefined();
  });
});
