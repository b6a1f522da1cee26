import { expect, it } from 'vitest';
import { mergeChange } from './merge';

it('keeps each edit with its item in a list that the reader has reordered', () => {
  const [a, b] = [
    { name: 'a', n: 1 },
    { name: 'b', n: 2 },
  ];
  const merged = mergeChange([a, b], [{ ...a, n: 3 }, b], [{ ...b, seen: true }, a]);
  expect(merged).toEqual([
    { ...a, n: 3 },
    { ...b, seen: true },
  ]);
});

it('does not carry an edit over to another record', () => {
  expect(mergeChange({ id: 1, n: 1 }, { id: 2, n: 1 }, { id: 1, n: 5 })).toEqual({ id: 2, n: 1 });
  const grown = mergeChange({ n: 1, id: 'a' }, { n: 1, id: 'ab' }, { n: 5, id: 'a' });
  expect(grown).toEqual({ n: 5, id: 'ab' });
});
