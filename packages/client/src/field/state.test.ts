import { StreamError } from '@fieldstream/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { childField, createStreamStore, fieldPath, readField } from '..';
import { add, append, done, drive, streamOf } from '../../test/drive';

const statusOf = (...fields: any[]) => fields.map((field) => readField(field).status);

describe('field states', () => {
  it('are idle before a stream, unless there is an initial value', () => {
    expect(readField(createStreamStore().fields.a!)).toEqual({ status: 'idle', value: undefined });
    const { fields } = createStreamStore<{ a: string; b: string }>({ initialValue: { a: 'x' } });
    expect(statusOf(fields, fields.a, fields.b)).toEqual(['complete', 'complete', 'absent']);
  });

  it('go from pending through streaming to complete', () => {
    const { fields, commit } = drive();
    expect(statusOf(fields, fields.a)).toEqual(['pending', 'pending']);
    commit(add('', {}), add('/a', 'Li'));
    expect(readField(fields.a)).toEqual({ status: 'streaming', value: 'Li' });
    commit(append('/a', 'sbon'), done('/a'));
    expect(readField(fields.a)).toEqual({ status: 'complete', value: 'Lisbon' });
    expect(statusOf(fields, fields.b)).toEqual(['streaming', 'pending']);
  });

  it('are complete on arrival for numbers, booleans and null', () => {
    const { fields, commit } = drive();
    commit(add('', { n: 0, b: false, z: null }));
    expect(statusOf(fields.n, fields.b, fields.z)).toEqual(['complete', 'complete', 'complete']);
    expect(statusOf(fields.z.inner)).toEqual(['absent']);
  });

  it('are finished by a done above them', () => {
    const { fields, commit } = drive();
    commit(add('', { o: { s: 'x' } }), done('/o'));
    expect(statusOf(fields.o.s, fields.o.t, fields.o.t.u)).toEqual([
      'complete',
      'absent',
      'absent',
    ]);
  });

  it('reopen along the path of a later patch, and nowhere else', () => {
    const { fields, commit } = drive();
    commit(add('', { a: 'x', b: 'y' }), done(''));
    commit(append('/a', '!'));
    expect(statusOf(fields, fields.a, fields.b, fields.c)).toEqual([
      'streaming',
      'streaming',
      'complete',
      'pending',
    ]);
  });

  it('keep a skipped field absent while its siblings go on', () => {
    const { fields, commit } = drive();
    commit(add('', {}), done('/skipped'), add('/a', 'x'));
    expect(statusOf(fields.skipped, fields.skipped.inner)).toEqual(['absent', 'absent']);
  });

  it('are invalid with an issue, which spreads to the containers as they finish', () => {
    const { fields, commit } = drive();
    commit(add('', { rows: [{ n: 'x' }, { n: 1 }] }), done('/rows/0/n', 'Not a number'));
    expect(readField(fields.rows[0].n)).toEqual({
      status: 'invalid',
      value: 'x',
      issue: 'Not a number',
    });
    expect(statusOf(fields.rows)).toEqual(['streaming']);
    commit(done('/name', 'Required'), done(''));
    expect(statusOf(fields, fields.rows, fields.rows[0], fields.rows[1], fields.name)).toEqual([
      'invalid',
      'invalid',
      'invalid',
      'complete',
      'invalid',
    ]);
  });

  it('lose their issue when the value is replaced', () => {
    const { fields, commit } = drive();
    commit(add('', { n: 'x' }), done('/n', 'Not a number'), add('/n', 1), done(''));
    expect(statusOf(fields, fields.n)).toEqual(['complete', 'complete']);
  });

  it('follow an item that shifts or moves', () => {
    const { fields, commit } = drive();
    const items = () => statusOf(fields[0], fields[1], fields[2]);
    commit(add('', ['a', 'b']), done('/0'), done('/1', 'Bad'));
    commit(add('/0', 'new'));
    expect(items()).toEqual(['streaming', 'complete', 'invalid']);
    commit({ op: 'move', from: '/1', path: '/-' });
    expect(items()).toEqual(['streaming', 'invalid', 'complete']);
    commit({ op: 'remove', path: '/1' });
    expect(items()).toEqual(['streaming', 'complete', 'pending']);
    commit(done(''));
    expect(statusOf(fields)).toEqual(['complete']);
  });

  it('stay as they were through any moves, at any depth', () => {
    const lists = ['/left', '/right'];
    const leaves = lists.flatMap((list) => [0, 1].map((at) => `${list}/${at}`));
    const finished = fc.subarray([...lists, ...leaves, ...leaves.map((leaf) => `${leaf}/text`)]);
    const move = fc.tuple(fc.nat(1), fc.nat(3), fc.nat(1), fc.nat(4));
    fc.assert(
      fc.property(finished, fc.array(move, { maxLength: 8 }), (paths, moves) => {
        const row = (n: number) => ({ n, text: 't' });
        const initialValue = { left: [row(0), row(1)], right: [row(2)] };
        const { store, fields, commit } = drive({ initialValue });
        commit(add('/right/1', row(3)), ...paths.map((path) => done(path)));
        const listAt = (side: number) => (store.getState().value as any)[lists[side]!.slice(1)];
        const byRow = () =>
          [0, 1]
            .flatMap((side) =>
              listAt(side).map(({ n }: any, at: number) => {
                const item = fields[lists[side]!.slice(1)][at];
                return `${n} ${statusOf(item, item.n, item.text, item.missing)}`;
              }),
            )
            .sort();
        const before = byRow();
        for (const [side, from, otherSide, to] of moves) {
          const room = listAt(otherSide).length - (side === otherSide ? 1 : 0);
          if (from >= listAt(side).length || to > room) continue;
          commit({ op: 'move', from: `${lists[side]}/${from}`, path: `${lists[otherSide]}/${to}` });
          expect(byRow()).toEqual(before);
        }
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  it('are not complete for a placeholder once a stream has started', () => {
    const { fields, commit, engine } = drive({ initialValue: { n: 0, on: false, place: null } });
    const all = [fields.n, fields.on, fields.place, fields.place.city];
    expect(statusOf(...all)).toEqual(['streaming', 'streaming', 'streaming', 'pending']);
    commit({ op: 'replace', path: '/n', value: 0 });
    engine.settle({ status: 'stopped' });
    expect(statusOf(...all)).toEqual(['complete', 'interrupted', 'interrupted', 'interrupted']);
  });

  it("are not finished by a failure that is about a source's inner value", async () => {
    const issues = ['', '/rows', '/elsewhere/2'].map((path) => ({ path, message: 'Wrong' }));
    const store = createStreamStore<any>();
    const failure = new StreamError('invalid', 'Wrong', { issues });
    await store.consume(streamOf(add('', { rows: ['half'] }), failure));
    const { rows } = store.fields as any;
    expect(statusOf(store.fields, rows, rows[0])).toEqual(Array(3).fill('interrupted'));
  });

  it('show the wait before the answer', () => {
    const { store, engine, commit } = drive();
    const { reasoning, tool } = store.activity;
    const say = (activity: object) => {
      engine.push({ type: 'patch', patches: [], activity });
      engine.commit();
    };
    say({ reasoning: 'Let me ' });
    say({ reasoning: 'look', tool: 'search' });
    expect(readField(reasoning)).toEqual({ status: 'streaming', value: 'Let me look' });
    expect(readField(tool).value).toBe('search');
    say({ tool: null });
    commit(add('', {}));
    expect(statusOf(reasoning, tool)).toEqual(['complete', 'absent']);
    engine.begin();
    expect(readField(reasoning)).toEqual({ status: 'pending', value: undefined });
  });

  it.each([
    [{ status: 'stopped' }, ['complete', 'interrupted', 'interrupted']],
    [
      { status: 'error', error: new StreamError('network', 'lost') },
      ['complete', 'interrupted', 'interrupted'],
    ],
    [{ status: 'complete' }, ['complete', 'complete', 'absent']],
  ] as const)('are never pending or streaming after %o', (outcome, expected) => {
    const { fields, commit, engine } = drive();
    commit(add('', { a: 'x', b: 'y' }), done('/a'));
    engine.settle(outcome);
    expect(statusOf(fields.a, fields.b, fields.c)).toEqual(expected);
    expect(readField(fields.b).value).toBe('y');
  });
});

describe('handles', () => {
  it('exist before their data and stay the same across streams', () => {
    const { fields, engine } = drive();
    const title = fields.days[0].title;
    engine.begin();
    expect(fields.days[0].title).toBe(title);
    expect(childField(childField(fields.days, 0), 'title')).toBe(title);
  });

  it.each(['length', 'status', 'then', 'constructor', 'toString', 'a/b', '~', ''])(
    'work for a field called %j',
    async (key) => {
      const { fields, commit } = drive();
      commit(add('', {}));
      expect(readField(fields[key]).status).toBe('pending');
      commit(add(fieldPath(fields[key]), 'x'), append(fieldPath(fields[key]), 'y'));
      expect(readField(fields[key])).toEqual({ status: 'streaming', value: 'xy' });
      expect(await Promise.resolve(fields)).toBe(fields);
    },
  );

  it('never read an inherited property', () => {
    const { fields, commit } = drive();
    commit(add('', { list: ['a'] }));
    for (const field of [fields.__proto__, fields.list.length, fields.list[0].length]) {
      expect(readField(field).value).toBeUndefined();
    }
  });

  it('name the remedy when given a value', () => {
    expect(() => readField('Lisbon' as any)).toThrow(/field handle/);
  });
});
