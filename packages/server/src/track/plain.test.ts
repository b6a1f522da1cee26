import { applyPatches } from '@fieldstream/core';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { describe, expect, it, vi } from 'vitest';
import { Adoption } from './adopt';
import { Follower } from './follower';
import { trackChanges } from './track-changes';

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const isContainer = (it: unknown): it is object => typeof it === 'object' && it !== null;

/** A state, a plain object that takes the same steps, and a client. */
function twins(initial: object, standard = false) {
  const tracker = trackChanges<any>(initial, { standard });
  const model: any = structuredClone(initial);
  let remote: any = structuredClone(initial);
  function sync() {
    const patches = structuredClone(tracker.flush());
    remote = standard
      ? jsonPatch.applyPatch(remote, patches as never, true).newDocument
      : applyPatches(remote, patches);
    const texts = [remote, tracker.state, model].map(plain);
    expect(texts[0]).toEqual(texts[2]);
    expect(texts[1]).toEqual(texts[2]);
  }
  return { ...tracker, model, sync };
}

it.each<(s: any, flush: () => void) => unknown>([
  (s) => [(s.x ??= []).push(1), (s.x ??= []).push(2), s.x.length],
  (s) => ((s.x ||= {}).y ??= []).push(1),
  (s) => (s.x ??= { tags: [] }).tags.push('a') + s.x.tags.push('b'),
  (s, flush) => {
    const list = (s.x ??= []);
    return [list.push(1), flush(), s.x.push(2), list.push(3), flush(), list.shift(), [...s.x]];
  },
  (s, flush) => {
    const item = { text: '' };
    s.list.push(item);
    flush();
    item.text += 'a';
    s.list.at(-1).more = 1;
    return [s.list.indexOf(item), s.list.lastIndexOf(item), s.list.includes(item), s.list[1].text];
  },
  (s) => [
    s.list.includes({ n: 0 }),
    s.list.indexOf(s.list[0], 1),
    s.list.splice(),
    s.list.splice(-9),
  ],
  (s) => {
    const old = s.list;
    s.list = [...old, 1];
    old.push(2);
    old[0].n++;
    return [old, s.list === old];
  },
  (s, flush) => {
    let mine: object[] = [];
    for (const atEnd of [true, true, false, true]) {
      s.list = mine = atEnd ? [...mine, { text: '' }] : [{ text: '' }, ...mine];
      for (const item of s.list) item.text += 'a';
      flush();
    }
    return s.list.indexOf(mine[1]);
  },
])('gives what a plain object gives: %s', (program) => {
  const { state, model, sync, flush } = twins({ list: [{ n: 0 }] });
  const other = trackChanges<any>({ list: [{ n: 0 }] });
  const expected = plain(program(model, () => {}));
  expect(plain(program(state, () => {}))).toEqual(expected);
  sync();

  const patches: any[] = [];
  expect(plain(program(other.state, () => void patches.push(...other.flush())))).toEqual(expected);
  expect(applyPatches({ list: [{ n: 0 }] }, [...patches, ...other.flush()])).toEqual(model);
  expect(flush()).toEqual([]);
});

it('throws for a change to your own object that would undo one made through the state', () => {
  const { state, flush } = trackChanges({ rows: [] as { n: number }[] });
  const row = { n: 0 };
  state.rows.push(row);
  state.rows[0]!.n++;
  row.n++;
  expect(flush).toThrow(expect.objectContaining({ code: 'invalid', path: '/rows/0/n' }));
});

it('takes your own object as it is when you assign it again', () => {
  const { state, flush } = trackChanges({ list: [0] });
  const mine = [1];
  state.list = mine;
  state.list.push(2);
  mine.push(3);
  state.list = mine;
  expect(flush()).toEqual([{ op: 'replace', path: '/list', value: [1, 3] }]);
});

describe('in a large state', () => {
  it('does work for each push that does not grow with the list', () => {
    const [adopt, look] = [
      vi.spyOn(Adoption.prototype, 'adopt'),
      vi.spyOn(Follower.prototype, 'refresh'),
    ];
    const { state, flush } = trackChanges<any>({});
    const list = (state.list ??= []);
    const wide = () => Object.fromEntries(Array.from({ length: 30 }, (_, key) => [key, '']));
    for (let n = 0; n < 1000; n++) {
      list.push(wide());
      expect(flush()).toHaveLength(1);
    }
    expect(adopt.mock.calls.length).toBeLessThan(1000 * 32);
    expect(look.mock.calls.length).toBeLessThan(1000 * 60);
    vi.restoreAllMocks();
  });

  it('does not look inside the items that a spread keeps', () => {
    const { state, flush } = trackChanges({ list: Array.from({ length: 50 }, () => [[[1]]]) });
    const adopt = vi.spyOn(Adoption.prototype, 'adopt');
    state.list = [[], ...state.list];
    expect(flush()).toEqual([{ op: 'add', path: '/list/0', value: [] }]);
    expect(adopt).toHaveBeenCalledTimes(2);
    vi.restoreAllMocks();
  });

  it('finds a change to an old object before it is done, and before a flush gives nothing', () => {
    const { state, flush, done } = trackChanges({ rows: [] as { n: number }[] });
    const rows = Array.from({ length: 5000 }, () => ({ n: 0 }));
    state.rows.push(...rows);
    flush();
    rows[0]!.n++;
    expect(flush()).toEqual([{ op: 'replace', path: '/rows/0/n', value: 1 }]);
    rows[1]!.n++;
    done(rows[1]!);
    expect(flush().map(({ op }) => op)).toEqual(['replace', 'done']);
  });
});

describe('a random program', () => {
  const KEYS = ['a', 'b', 'c/d', '~', '', '0', 'length'];
  const FRESH = ['', 'x', 'xy', 0, 1, null, true, {}, [], { a: [{ b: '' }] }, ['', '', {}, [1]]];
  const holds = (outer: unknown, inner: object): boolean =>
    outer === inner || (isContainer(outer) && Object.values(outer).some((it) => holds(it, inner)));
  const byText = (a: unknown, b: unknown) => JSON.stringify(a).localeCompare(JSON.stringify(b));

  /** Takes a step on a container that was ever held, attached or not, and gives its result. */
  function step(held: any[], [what, where, x, y, z]: number[], model: any[]) {
    const [at, from] = [where! % held.length, y! % held.length];
    const target = held[at];
    const isSafe = !holds(model[from], model[at]) && JSON.stringify(model[from]).length < 300;
    const value = z! % 3 || !isSafe ? structuredClone(FRESH[y! % FRESH.length]) : held[from];
    const key = Array.isArray(target) ? x! % (target.length || 1) : KEYS[x! % KEYS.length]!;
    const slot = target[key];
    const isList = Array.isArray(slot);
    const steps = [
      () => (target[key] = value),
      () => typeof slot === 'string' && (target[key] += 'y'),
      () => isList && (target[key] = slot.filter((_, index) => index !== y! % 4)),
      () => isList && (target[key] = [...slot, value]),
      () => isList && (target[key] = [value].concat(slot)),
      () => (slot ?? null) === null && (target[key] ??= []).push(value),
      ...(Array.isArray(target)
        ? [
            () => [target.push(value), target.indexOf(value), target.includes(value)],
            () => target.push(value, ''),
            () => target.unshift(value),
            () => target.pop(),
            () => target.shift(),
            () => target.splice(+key - (z! % 3), y! % 3, ...(z! % 2 ? [value] : [])),
            () => target.reverse(),
            () => target.sort(byText),
            () => target.fill(value, +key, +key + 2),
            () => target.copyWithin(+key, y! % 3),
            () => (target.length = +key),
          ]
        : [() => delete target[key], () => Object.assign(target, { [key]: value })]),
    ];
    const result = JSON.stringify(steps[what! % steps.length]!());
    const hold = (it: unknown) => {
      if (!isContainer(it)) return;
      if (!held.includes(it)) held.push(it);
      Object.values(it).forEach(hold);
    };
    hold(target);
    return result;
  }

  it.each([
    ['through the state', false, false],
    ['through the state, as RFC 6902', false, true],
    ['through its own objects', true, false],
  ])('leaves the client, the server and plain JavaScript equal: %s', (_, own, standard) => {
    const numbers = fc.array(fc.noBias(fc.nat(999)), { minLength: 6, maxLength: 6 });
    const property = fc.property(fc.array(numbers, { maxLength: 60, size: 'max' }), (steps) => {
      const { state, model, sync, done } = twins({}, standard);
      const [tracked, modelled] = [state, model].map((root) => {
        const made = { a: [{ a: '' }, 'x', [1, 2], {}], b: { a: ['', ''] } };
        root.value = made;
        const value = own ? made : root.value;
        return [value, value.a, value.b.a];
      });
      for (const it of steps) {
        expect(step(tracked!, it, modelled!)).toBe(step(modelled!, it, modelled!));
        if (it[5]! % 4 === 0) sync();
        else if (it[5]! % 11 === 0) done(own ? state : tracked![it[1]! % tracked!.length]);
      }
      sync();
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 200) });
  });
});
