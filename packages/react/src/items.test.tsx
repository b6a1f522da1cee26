import { fieldPath, readField } from '@fieldstream/client';
import type { Patch } from '@fieldstream/core';
import { act, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { createStreamStore, setField } from 'fieldstream';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { useItems, useKeys } from '.';
import { add, append, done, drive, streamOf } from '../../client/test/drive';

function setUp(options: any = {}) {
  const driven = drive();
  const useRows = vi.fn(() => useItems<any>(driven.fields.rows, { ...options }));
  const { result, unmount } = renderHook(useRows, { wrapper: StrictMode });
  return {
    ...driven,
    useRows,
    unmount,
    send: (...patches: Patch[]) => act(() => driven.commit(...patches)),
    keys: () => result.current.map(({ key }) => key),
    values: () => result.current.map(({ field }) => readField(field).value),
  };
}
const replace = (path: string, value: any): Patch => ({ op: 'replace', path, value });

describe('useItems', () => {
  it('keeps each key with its item through any inserts, removals and moves', () => {
    const change = fc.tuple(fc.constantFrom('add', 'remove', 'move'), fc.nat(), fc.nat());
    fc.assert(
      fc.property(fc.array(fc.array(change, { maxLength: 4 })), (batches) => {
        const { send, keys, values, unmount } = setUp();
        send(add('', { rows: ['first.', 'second.'] }));
        const owners = new Map(keys().map((key, at) => [key, values()[at]]));
        let [length, made] = [2, 0];
        for (const batch of batches) {
          const patches = batch.map(([op, from, to]): Patch => {
            if (op === 'add' || !length) return add(`/rows/${to % ++length}`, `item ${made++}.`);
            if (op === 'remove') return { op, path: `/rows/${from % length--}` };
            return { op: 'move', from: `/rows/${from % length}`, path: `/rows/${to % length}` };
          });
          send(...patches);
          keys().forEach((key, at) => owners.has(key) || owners.set(key, values()[at]));
          expect(keys().map((key) => owners.get(key))).toEqual(values());
          expect(new Set(owners.values()).size).toBe(owners.size);
        }
        unmount();
      }),
      { seed: 4, numRuns: 60 },
    );
  });

  it('tells equal items apart', () => {
    const { send, keys } = setUp();
    send(add('', { rows: ['same', 'same'] }));
    const [, second] = keys();
    send({ op: 'remove', path: '/rows/0' });
    expect(keys()).toEqual([second]);
  });

  it('fills placeholders in, and gives a new answer new rows', () => {
    const { send, keys, engine } = setUp({ placeholders: 3 });
    const first = keys();
    send(add('', { rows: ['a'] }));
    send(add('/rows/-', 'b'));
    expect(keys()).toEqual(first);
    send(done('/rows'));
    expect(keys()).toEqual(first.slice(0, 2));

    act(() => void engine.begin());
    const second = keys();
    act(() => void engine.begin());
    const third = keys();
    send(add('', { rows: ['a', 'b'] }));
    expect(keys()).toEqual(third);
    expect(new Set([...first, ...second, ...third]).size).toBe(9);
  });

  it('follows items when a server writes the whole list again', () => {
    const { send, keys } = setUp();
    send(add('', { rows: [{ name: 'Tram' }, { name: 'Fer' }] }));
    const [tram, ferry] = keys();
    send(replace('/rows', [{ name: 'Tram' }, { name: 'Ferry', cost: 2 }]));
    expect(keys()).toEqual([tram, ferry]);
    send(replace('', { rows: [{ name: 'Bus' }, { name: 'Tram' }] }));
    expect(keys()[1]).toBe(tram);
    expect([tram, ferry]).not.toContain(keys()[0]);
  });

  it('keeps the keys of a list inside a row that moves', () => {
    const { fields, commit } = drive();
    commit(add('', [{ tags: ['a', 'b'] }]));
    const { result } = renderHook(() => useItems(useItems<any>(fields).at(-1)!.field.tags));
    const before = result.current.map(({ key }) => key);
    act(() => commit(add('/0', { tags: ['c'] })));
    expect(result.current.map(({ field }) => fieldPath(field))).toEqual(['/1/tags/0', '/1/tags/1']);
    expect(result.current.map(({ key }) => key)).toEqual(before);
  });

  it('keeps rows through an edit, a kept stream and a restore', async () => {
    const store = createStreamStore<string[]>();
    await store.consume(streamOf(add('', ['milk', 'eggs'])));
    const { result } = renderHook(() => useItems(store.fields).map(({ key }) => key));
    const [milk, eggs] = result.current;
    act(() => setField(store.fields[0], 'oat'));
    await act(() => store.consume(streamOf(add('', ['rye', 'oat', 'eggs'])), { keep: true }));
    expect(result.current.slice(1)).toEqual([milk, eggs]);
    act(() => store.restore());
    expect(result.current).toEqual([milk, eggs]);
  });

  it('sorts and filters, and renders only when the rows change', () => {
    const { send, keys, values, useRows } = setUp({
      filter: (row: any) => row.rank !== undefined,
      sort: (a: any, b: any) => a.rank - b.rank,
    });
    send(add('', { rows: [{ rank: 2, text: '' }, { text: '' }] }));
    const [second] = keys();
    useRows.mockClear();
    for (const letter of 'abc')
      send(append('/rows/0/text', letter), append('/rows/1/text', letter));
    expect(useRows).not.toHaveBeenCalled();
    send(add('/rows/1/rank', 1));
    expect(values().map((row: any) => row.rank)).toEqual([1, 2]);
    expect(keys()[1]).toBe(second);
  });
});

it('useKeys gives the keys of a map, and renders only when they change', () => {
  const { fields, commit } = drive();
  const useIt = vi.fn(() => useKeys(fields));
  const { result } = renderHook(useIt);
  act(() => commit(add('', { 'a/b': '' })));
  act(() => commit(append('/a~1b', 'grows')));
  act(() => commit(add('/length', 1)));
  expect([result.current, useIt.mock.calls.length]).toEqual([['a/b', 'length'], 3]);
});
