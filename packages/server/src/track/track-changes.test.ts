import { applyPatches, type Json, type Patch } from '@fieldstream/core';
import { describe, expect, it } from 'vitest';
import { trackChanges } from './track-changes';

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

/** The patches of one change, checked against the state. */
function patchesOf<State extends object>(initial: State, change: (state: any) => unknown) {
  const { state, flush } = trackChanges(initial);
  change(state);
  const patches = flush();
  expect(applyPatches(initial as Json, patches)).toEqual(plain(state));
  expect(flush()).toEqual([]);
  return patches;
}

const rows = () => [{ n: 0 }, { n: 1 }, { n: 2 }, { n: 3 }];

describe('patches are small', () => {
  it.each<[(state: any) => unknown, Patch[]]>([
    [(s) => ((s.text += 'b'), (s.text += 'c')), [{ op: 'append', path: '/text', value: 'bc' }]],
    [(s) => (s.text = 'z'), [{ op: 'replace', path: '/text', value: 'z' }]],
    [(s) => ((s.text = 'z'), (s.text = 'a')), []],
    [(s) => delete s.text, [{ op: 'remove', path: '/text' }]],
    [(s) => (s.text = undefined), [{ op: 'remove', path: '/text' }]],
    [(s) => delete s.missing, []],
    [(s) => (s['a/b~c'] = 1), [{ op: 'add', path: '/a~1b~0c', value: 1 }]],
    [(s) => (s.constructor = 1), [{ op: 'add', path: '/constructor', value: 1 }]],
    [(s) => Object.defineProperty(s, 'x', { value: 1 }), [{ op: 'add', path: '/x', value: 1 }]],
    [(s) => s.rows[2].n++, [{ op: 'replace', path: '/rows/2/n', value: 3 }]],
    [(s) => s.rows.push(7), [{ op: 'add', path: '/rows/4', value: 7 }]],
    [(s) => s.rows.unshift(7), [{ op: 'add', path: '/rows/0', value: 7 }]],
    [(s) => s.rows.pop(), [{ op: 'remove', path: '/rows/3' }]],
    [(s) => s.rows.shift(), [{ op: 'remove', path: '/rows/0' }]],
    [(s) => (s.rows.length = 3), [{ op: 'remove', path: '/rows/3' }]],
    [(s) => (s.rows.length = 5), [{ op: 'add', path: '/rows/4', value: null }]],
    [(s) => delete s.rows[1], [{ op: 'replace', path: '/rows/1', value: null }]],
    [(s) => s.rows.splice(1, 1, 7), [{ op: 'replace', path: '/rows/1', value: 7 }]],
    [(s) => s.rows.push(s.rows.shift()), [{ op: 'move', from: '/rows/0', path: '/rows/3' }]],
    [(s) => s.rows.unshift(s.rows.pop()), [{ op: 'move', from: '/rows/3', path: '/rows/0' }]],
    [(s) => (s.rows = [...s.rows, 7]), [{ op: 'add', path: '/rows/4', value: 7 }]],
    [(s) => (s.rows = s.rows.filter((r: any) => r.n !== 1)), [{ op: 'remove', path: '/rows/1' }]],
  ])('%s', (change, expected) => {
    expect(patchesOf({ text: 'a', rows: rows() }, change)).toEqual(expected);
  });

  it('sorting moves items and does not send them again', () => {
    const patches = patchesOf(rows(), (s) => s.sort((a: any, b: any) => b.n - a.n));
    expect(patches.map(({ op }) => op)).toEqual(['move', 'move', 'move']);
  });

  it('equal strings in an array grow each in its own place', () => {
    expect(patchesOf(['', '', ''], (s) => ((s[2] += 'b'), (s[0] += 'a')))).toEqual([
      { op: 'append', path: '/0', value: 'a' },
      { op: 'append', path: '/2', value: 'b' },
    ]);
  });
});

describe('references', () => {
  it('stay valid across flushes and moves', () => {
    const { state, flush } = trackChanges({ rows: rows(), best: [] as { n: number }[] });
    const row = state.rows[0]!;
    state.rows.reverse();
    flush();
    row.n = 7;
    expect(flush()).toEqual([{ op: 'replace', path: '/rows/3/n', value: 7 }]);
    state.best.push(state.rows.pop()!);
    flush();
    row.n = 8;
    expect(flush()).toEqual([{ op: 'replace', path: '/best/0/n', value: 8 }]);
    expect(state.best.indexOf(row)).toBe(0);
  });

  it('change every place of an object that is placed twice', () => {
    const { state, flush } = trackChanges<any>({});
    const shared = { n: 0 };
    state.a = shared;
    state.b = shared;
    state.c = state.a;
    flush();
    state.b.n = 1;
    expect(flush().map(({ path }) => path)).toEqual(['/a/n', '/b/n', '/c/n']);
  });

  it('send nothing while detached, and all of it when put back', () => {
    const { state, flush } = trackChanges({ rows: rows() });
    const row = state.rows.pop()!;
    flush();
    row.n = 9;
    expect(flush()).toEqual([]);
    state.rows.push(row);
    expect(flush()).toEqual([{ op: 'add', path: '/rows/3', value: { n: 9 } }]);
  });

  it('never change a patch, the initial value or an assigned object', () => {
    const initial = { rows: [] as { tags: string[] }[] };
    const { state, flush } = trackChanges(initial);
    const template = { tags: [] };
    for (const tag of 'ab') {
      state.rows.push(template);
      state.rows.at(-1)!.tags.push(tag);
    }
    const patches = flush();
    state.rows[0]!.tags.pop();
    expect(structuredClone(patches)).toMatchObject([
      { value: { tags: ['a'] } },
      { value: { tags: ['b'] } },
    ]);
    expect([initial, template]).toEqual([{ rows: [] }, { tags: [] }]);
  });
});

describe('a value that is not JSON', () => {
  const loop: any = {};
  loop.self = loop;

  it.each<[(state: any) => unknown, string]>([
    [(s) => (s.a = NaN), '/a'],
    [(s) => (s.a = 1n), '/a'],
    [(s) => (s.a = Symbol()), '/a'],
    [(s) => (s.a = { 'x/y': [() => {}] }), '/a/x~1y/0'],
    [(s) => (s.rows[1].when = new Date()), '/rows/1/when'],
    [(s) => s.rows.push(1, new Map()), '/rows/5'],
    [(s) => s.rows.unshift(undefined), '/rows/0'],
    [(s) => s.rows.splice(-1, 1, Infinity), '/rows/3'],
    [(s) => (s.rows.name = 1), '/rows/name'],
    [(s) => (s.a = loop), '/a/self'],
    [(s) => (s.rows[0].all = s.rows), '/rows/0/all/0'],
    [(s) => (s['__proto__'] = {}), '/__proto__'],
    [(s) => (s.a = JSON.parse('{"__proto__":1}')), '/a/__proto__'],
  ])('is refused with its path: %s', (change, path) => {
    const { state, flush } = trackChanges({ rows: rows() });
    const message = expect.stringContaining(`"${path}"`);
    expect(() => change(state)).toThrow(
      expect.objectContaining({ code: 'invalid', path, message }),
    );
    expect([flush(), plain(state)]).toEqual([[], { rows: rows() }]);
  });

  it('is refused in the initial value', () => {
    expect(() => trackChanges({ at: new Date() })).toThrow(/Date at "\/at"/);
    expect(() => trackChanges('text' as never)).toThrow(/object or array/);
  });
});

describe('done', () => {
  it('comes between the changes before and after it, with the path of that moment', () => {
    const { state, flush, done } = trackChanges({ rows: [{ text: '' }] });
    const row = state.rows[0]!;
    row.text += 'a';
    done(row, 'text');
    state.rows.unshift({ text: 'new' });
    done(row);
    done(state);
    expect(flush()).toEqual([
      { op: 'append', path: '/rows/0/text', value: 'a' },
      { op: 'done', path: '/rows/0/text' },
      { op: 'add', path: '/rows/0', value: { text: 'new' } },
      { op: 'done', path: '/rows/1' },
      { op: 'done', path: '' },
    ]);
  });

  it('skips a detached value, and says what to do with a string', () => {
    const { state, flush, done } = trackChanges({ title: '', rows: rows() });
    done(state.rows.pop()!);
    expect(flush()).toEqual([{ op: 'remove', path: '/rows/3' }]);
    expect(() => done(state.title as never)).toThrow(/done\(section, 'title'\)/);
  });
});
