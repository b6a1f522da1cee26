import { applyPatches, diff, type Json, type Patch } from '@fieldstream/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { add, append, done, drive } from '../../test/drive';
import { createStreamStore } from '../create-store';
import { readField } from '../field/node';
import { setField } from '../field/set-field';

describe('a stream under an edit', () => {
  it('goes on in its own row when the reader removes an earlier one', () => {
    const { commit, fields, store } = drive();
    commit(add('', { rows: ['a', 'b'] }), done('/rows/0'));
    setField(fields.rows[0], undefined);
    commit(append('/rows/1', 'c'), done('/rows/1'), add('/rows/2', 'd'));
    expect(store.getState()).toMatchObject({ value: { rows: ['bc', 'd'] }, error: undefined });
    expect([0, 1].map((at) => readField(fields.rows[at]).status)).toEqual([
      'complete',
      'streaming',
    ]);
  });

  it.each([
    ['text', { a: 'Porto' }, 'Lisbon', append('/a', ' trip'), 'Porto trip'],
    ['a removal', { a: { b: 'x' } }, undefined, add('/a/c', 1), { b: 'x', c: 1 }],
    ['a null', { a: ['x'] }, null, add('/a/-', 'y'), ['x', 'y']],
  ])('never mixes its value with %s', (_, value, edit, patch, expected) => {
    const { commit, fields, store } = drive();
    commit(add('', value), done('/a'));
    setField(fields.a, edit);
    commit(patch);
    expect(store.getState()).toMatchObject({ value: { a: expected }, error: undefined });
  });

  it('revises the right row of a kept list, and puts the issues where the rows are', async () => {
    const initialValue = { rows: ['a', 'b', 'c'] };
    const schema = z.object({ rows: z.array(z.string().max(1)) });
    const store = createStreamStore({ initialValue, schema });
    async function* revision() {
      setField(store.fields.rows, ['c', 'b']);
      yield { type: 'patch' as const, patches: [append('/rows/0', '!'), append('/rows/2', '!')] };
    }
    await store.consume(revision(), { keep: true });
    expect(store.getState().value).toEqual({ rows: ['c!', 'b'] });
    expect([0, 1].map((at) => readField(store.fields.rows[at]!).status)).toEqual([
      'invalid',
      'complete',
    ]);
  });

  it('still fails at a bad patch', () => {
    const { commit, fields, store } = drive();
    commit(add('', { a: 'x' }), done('/a'));
    setField(fields.a, 'y');
    commit(add('/b', 1), append('/c', 'z'));
    expect(store.getState()).toMatchObject({
      value: { a: 'y', b: 1 },
      error: { code: 'bad-patch' },
    });
  });

  it('keeps each row with its own text through any changes on both sides', () => {
    const op = fc.constantFrom('add', 'remove', 'move', 'write');
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.boolean(), op, fc.nat(), fc.nat()), { size: 'medium', maxLength: 30 }),
        (steps) => {
          type Row = { id: number; text: string; note?: string };
          const { commit, fields, store } = drive<Row[]>();
          let source: Row[] = [0, 1, 2].map((id) => ({ id, text: '' }));
          const expected = new Map(source.map((row) => [row.id, row]));
          const shown = () => store.getState().value as Row[];
          commit(add('', source), done(''));
          steps.forEach(([byReader, op, from, to], step) => {
            const rows = [...(byReader ? shown() : source)];
            const [at, row] = [from % rows.length, rows[from % rows.length]];
            if (op === 'add' || !row) {
              expected.set(step + 3, { id: step + 3, text: '' });
              rows.splice(to % (rows.length + 1), 0, expected.get(step + 3)!);
            } else if (op === 'write') {
              const change = byReader ? { note: `${step}` } : { text: `${row.text}${step}` };
              rows[at] = { ...row, ...change };
              if (expected.has(row.id))
                expected.set(row.id, { ...expected.get(row.id)!, ...change });
            } else {
              rows.splice(at, 1);
              if (op === 'move') rows.splice(to % (rows.length + 1), 0, row);
              else expected.delete(row.id);
            }
            if (byReader) return setField(fields, rows);
            commit(...diff(source, rows), done(''));
            source = rows;
          });
          expect([...shown()].sort((a, b) => a.id - b.id)).toEqual([...expected.values()]);
        },
      ),
    );
  });

  it('applies whatever the reader has made of the value', () => {
    const { json } = fc.letrec<{ json: Json }>((tie) => ({
      json: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom<Json>('a', 'ab', 1, null),
        fc.array(tie('json'), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom('x', 'y', '0'), tie('json'), { noNullPrototype: true }),
      ),
    }));
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.boolean(), json)), (steps) => {
        const { commit, fields, store } = drive();
        let source: Json = { x: [], y: 1 };
        commit(add('', source), done(''));
        for (const [byReader, x] of steps) {
          const patches: Patch[] = diff(source, { x, y: 1 });
          patches.push(
            { op: 'move', from: '/x', path: '/z' },
            { op: 'move', from: '/z', path: '/x' },
          );
          if (byReader) setField(fields.x, x);
          else commit(...patches, done(''));
          if (!byReader) source = applyPatches(source, patches);
        }
        expect(store.getState().error).toBeUndefined();
      }),
    );
  });
});
