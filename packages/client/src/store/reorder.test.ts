import { applyPatches, type Patch } from '@fieldstream/core';
import { expect, it, vi } from 'vitest';
import { readField } from '..';
import { add, done, drive } from '../../test/drive';

const move = (from: number | string, to: number | string): Patch => ({
  op: 'move',
  from: `/${from}`,
  path: `/${to}`,
});

it('sorts a long list as the moves would one by one, without shifting it for each', () => {
  const length = 3000;
  const rows = Array.from({ length }, (_, index) => `${index}`);
  const moves = rows.map((_, at) => move((at * 7919) % length, at % 9 ? at % 50 : '-'));
  const { store, fields, commit } = drive();
  commit(add('', rows), ...rows.filter((row) => +row % 3 === 0).map((row) => done(`/${row}`)));

  const splice = vi.spyOn(Array.prototype, 'splice');
  commit(...moves);
  const wholeShifts = splice.mock.contexts.filter((list: any) => list.length >= length - 1).length;
  splice.mockRestore();

  const sorted = applyPatches(rows, moves) as string[];
  expect(store.getState().value).toEqual(sorted);
  expect(sorted.map((_, at) => readField(fields[at]).status)).toEqual(
    sorted.map((row) => (+row % 3 ? 'streaming' : 'complete')),
  );
  expect(wholeShifts).toBeLessThan(10);
});

it('names a bad move among many, and keeps those before it', () => {
  const { store, commit } = drive();
  commit(add('', ['a', 'b']), ...Array<Patch>(41).fill(move(0, 1)), move(2, 0));
  expect(store.getState()).toMatchObject({ value: ['b', 'a'], error: { code: 'bad-patch' } });
});
