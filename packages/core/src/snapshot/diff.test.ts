import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cloneJson, type Json } from '../json';
import { applyPatches } from '../patch/apply';
import { diff } from './diff';

const small = fc.letrec<{ value: Json }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<Json>(null, true, 1, 12, '', 'a', 'ab'),
    fc.array(tie('value'), { maxLength: 6 }),
    fc.dictionary(fc.constantFrom('id', 'a/b', '0', 'length'), tie('value'), {
      noNullPrototype: true,
    }),
  ),
})).value;

test('turns any value into any other', () => {
  fc.assert(
    fc.property(small, small, (before, after) => {
      expect(applyPatches(before, diff(before, after))).toEqual(after);
      expect(diff(after, cloneJson(after))).toEqual([]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('sends only the new end of a string', () => {
  expect(diff({ 'a/b': 'Por' }, { 'a/b': 'Porto' })).toEqual([
    { op: 'append', path: '/a~1b', value: 'to' },
  ]);
});

describe('lists', () => {
  const [a, b, c] = ['Alfama', 'Baixa', 'Chiado'].map((name) => ({ name, seen: false })) as Json[];
  const ops = (before: unknown, after: unknown) =>
    diff(before as Json, cloneJson(after as Json)).map((patch) =>
      'from' in patch ? `move ${patch.from} ${patch.path}` : `${patch.op} ${patch.path}`,
    );

  test.each([
    ['an insertion', [b, c], [a, b, c], ['add /0']],
    ['a removal', [a, b, c], [a, c], ['remove /1']],
    ['a move up', [a, b, c], [c, a, b], ['move /2 /0']],
    ['a move down', [a, b, c], [b, c, a], ['move /0 /2']],
    ['an insertion before twins', [1, 1, 2], [3, 1, 1, 2], ['add /0']],
    ['a change among twins', [0, 0, 0], [1, 0, 0], ['replace /0']],
    ['a new item like the last one was', [{}], [{ n: 1 }, {}], ['add /0/n', 'add /1']],
    ['growth behind an insertion', ['Bai'], ['Alfama', 'Baixa'], ['add /0', 'append /1']],
    ['keys in another order', [a], [b, { seen: false, name: 'Alfama' }], ['add /0']],
    [
      'an edit behind a removal',
      [a, b],
      [{ name: 'Baixa', seen: true }],
      ['remove /0', 'replace /0/seen'],
    ],
    [
      'an item that moves and changes',
      [
        { rank: 1, id: 'x' },
        { rank: 2, id: 'y' },
      ],
      [
        { rank: 1, id: 'y' },
        { rank: 2, id: 'x' },
      ],
      ['move /0 /1', 'replace /0/rank', 'replace /1/rank'],
    ],
    ['an id that begins with another', [{ id: 2 }], [{ id: 20 }, { id: 2 }], ['add /0']],
    ['another id in the same place', [{ id: 'x' }], [{ id: 'y' }], ['remove /0', 'add /0']],
  ])('%s', (_, before, after, expected) => {
    expect(ops(before, after)).toEqual(expected);
  });

  test('never rewrites an item that was only reordered', () => {
    const names = Array.from({ length: 12 }, (_, index) => ({ name: `stop ${index}.` }));
    fc.assert(
      fc.property(fc.shuffledSubarray(names), fc.shuffledSubarray(names), (before, after) => {
        const patches = diff(before, cloneJson(after));
        expect(applyPatches(before, patches)).toEqual(after);
        const written = patches.filter(({ op }) => op !== 'move' && op !== 'remove');
        expect(written).toHaveLength(after.filter((item) => !before.includes(item)).length);
      }),
      { seed: 2, numRuns: 200 },
    );
  });
});
