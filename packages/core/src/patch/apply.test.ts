import { describe, expect, it } from 'vitest';
import { corpusCases, hasCorpus } from '../../../../tooling/corpus';
import type { Json } from '../json';
import { applyPatch, applyPatches } from './apply';
import { enqueuePatch, type Patch } from './patch';
import { joinPointer, splitPointer } from './pointer';

const badPatch = expect.objectContaining({ name: 'StreamError', code: 'bad-patch' });

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

describe.skipIf(!hasCorpus)('the json-patch-tests suite', () => {
  const cases = corpusCases<{ doc: Json; patch: Patch[]; expected?: Json; error?: string }>(
    'json-patch.json',
  );

  it('has all its cases', () => expect(cases).toHaveLength(108));

  it.each(cases.map((each, index) => ({ ...each, index })))('case $index', (each) => {
    const apply = () => applyPatches(frozen(each.doc), frozen(each.patch));
    if ('error' in each) expect(apply).toThrow(badPatch);
    else expect(apply()).toEqual(each.expected);
  });
});

describe('applyPatches', () => {
  it('builds a value from nothing, in order', () => {
    const value = applyPatches(undefined, [
      { op: 'add', path: '', value: { steps: [] } },
      { op: 'add', path: '/steps/-', value: 'Bo' },
      { op: 'append', path: '/steps/0', value: 'il' },
      { op: 'done', path: '/missing', issue: 'Required' },
    ]);
    expect(value).toEqual({ steps: ['Boil'] });
  });

  it('replaces, grows and removes the root', () => {
    const grown = applyPatches(undefined, [
      { op: 'replace', path: '', value: 'a' },
      { op: 'append', path: '', value: 'b' },
    ]);
    expect(grown).toBe('ab');
    expect(applyPatches(grown, [{ op: 'remove', path: '' }])).toBeUndefined();
  });

  it('shares untouched subtrees, and nothing with a patch', () => {
    const before = frozen({ kept: { n: 1 }, list: [{ n: 2 }] });
    const added = { n: 3 };
    const after = applyPatches(before, [{ op: 'add', path: '/list/-', value: added }]) as any;
    expect(after.kept).toBe(before.kept);
    expect(after.list[0]).toBe(before.list[0]);
    expect(after.list[1]).not.toBe(added);
  });

  it('makes a copy independent of its source', () => {
    const value = applyPatches({ a: { n: 1 } }, [
      { op: 'replace', path: '/a/n', value: 2 },
      { op: 'copy', from: '/a', path: '/b' },
      { op: 'replace', path: '/b/n', value: 3 },
    ]);
    expect(value).toEqual({ a: { n: 2 }, b: { n: 3 } });
  });

  it('is all or nothing, and names the op and path that failed', () => {
    const before = { title: 'a' };
    const patches: Patch[] = [
      { op: 'append', path: '/title', value: 'b' },
      { op: 'remove', path: '/gone' },
    ];
    expect(() => applyPatches(before, patches)).toThrow(/"remove" at "\/gone"/);
    expect(before).toEqual({ title: 'a' });
  });

  it.each([
    null,
    7,
    {},
    { op: 'merge', path: '' },
    { op: 'add', path: 'list', value: 1 },
    { op: 'add', path: '/a~2', value: 1 },
    { op: 'add', path: '/list/01', value: 1 },
    { op: 'add', path: '/list/length', value: 0 },
    { op: 'replace', path: '/list/length', value: 0 },
    { op: 'replace', path: '/list/-', value: 0 },
    { op: 'remove', path: '/list/-' },
    { op: 'append', path: '/list/0', value: 'x' },
    { op: 'append', path: '/text', value: 1 },
    { op: 'append', path: '/missing', value: 'x' },
    { op: 'add', path: '/text/0', value: 'x' },
    { op: 'move', from: '/list', path: '/list/0' },
    { op: 'move', from: '/list/0', path: '/missing/x' },
    { op: 'add', path: '/__proto__/polluted', value: 1 },
    { op: 'add', path: '/__proto__', value: { polluted: 1 } },
    { op: 'add', path: '/constructor/prototype/polluted', value: 1 },
    { op: 'copy', from: '/toString', path: '/x' },
    { op: 'remove', path: '/toString' },
  ])('refuses %j and leaves the value, even in place', (patch) => {
    const doc = { value: { list: [1, 2], text: 'a' } };
    expect(() => applyPatch(doc, patch as Patch)).toThrow(badPatch);
    expect(doc.value).toStrictEqual({ list: [1, 2], text: 'a' });
    expect({}).not.toHaveProperty('polluted');
  });

  it('takes names on Object.prototype as plain keys, and drops __proto__ from values', () => {
    const value = applyPatches({}, [
      { op: 'add', path: '/constructor', value: JSON.parse('{"__proto__":{"x":1}}') },
      { op: 'add', path: '/constructor/prototype', value: 1 },
    ]);
    expect(JSON.stringify(value)).toBe('{"constructor":{"prototype":1}}');
    expect((value as any).constructor.x).toBeUndefined();
  });
});

it.each(['', '/', '~', '~1', '~01', 'a/b~c'])('escapes the key %j in a pointer', (key) => {
  const path = joinPointer('', key);
  expect(splitPointer(path)).toEqual([key]);
  expect(applyPatches({}, [{ op: 'add', path, value: 1 }])).toEqual({ [key]: 1 });
});

it('merges an append only into a neighbour that wrote the same string', () => {
  const queue: Patch[] = [];
  const patches: Patch[] = frozen([
    { op: 'add', path: '/a', value: '1' },
    { op: 'append', path: '/a', value: '2' },
    { op: 'done', path: '/a' },
    { op: 'append', path: '/a', value: '3' },
    { op: 'append', path: '/b', value: '4' },
  ]);
  for (const patch of patches) enqueuePatch(queue, patch);
  expect(queue).toEqual([{ op: 'add', path: '/a', value: '12' }, ...patches.slice(2)]);
});
