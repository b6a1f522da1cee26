import { hint, type Patch } from '@fieldstream/core';
import fc from 'fast-check';
import { createStreamStore, readField, readStream } from 'fieldstream';
import { toResponse } from 'fieldstream/server';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { collect } from '../../test/collect';
import { APIS, provider } from '../../test/loopback';
import { scripted, type Script } from '../../test/scripted';
import { revise, type ReviseOptions } from './revise';

const Day = z.object({ theme: z.string(), pace: z.enum(['slow', 'steady']), cost: z.number() });
const Trip = z.object({
  title: z.string(),
  days: z.array(Day),
  tags: z.array(z.string()),
  note: z.string().optional(),
});
const day = (theme: string) => ({ theme, pace: 'slow' as const, cost: 10 });
const trip = { title: 'Ghent', days: ['a', 'b', 'c'].map(day), tags: ['canals'] };

function start(script: Script[], options: Partial<ReviseOptions> = {}) {
  const { model, calls } = scripted(script);
  const settings = {
    model,
    schema: Trip,
    value: trip,
    prompt: 'Change it.',
    retry: { delayMs: 0 },
  };
  return { run: revise<any>({ ...settings, ...options }), calls };
}
const edits = (...list: object[]) => JSON.stringify({ edits: list });
/** The patches between the earlier value and the end. */
const changes = (patches: Patch[]) => patches.slice(2, -1);

describe('with at', () => {
  const other = day('Castles and towers');

  it('opens with the earlier value, and streams only that part', async () => {
    const { run, calls } = start([JSON.stringify(other)], { at: '/days/1' });
    const { patches, value } = await collect(run);
    const expected = { ...trip, days: trip.days.with(1, other) };
    expect([value, await run.result]).toEqual([expected, expected]);
    expect(patches.slice(0, 2)).toEqual([
      { op: 'add', path: '', value: trip },
      { op: 'done', path: '' },
    ]);
    expect(changes(patches).filter(({ path }) => !path.startsWith('/days/1'))).toEqual([]);
    expect(changes(patches).some(({ op }) => op === 'append')).toBe(true);
    expect(calls[0]!.prompt).toContain(JSON.stringify(trip));
    expect(JSON.stringify(calls[0]!.options.responseFormat)).not.toContain('title');
  });

  it('leaves the rest complete in the browser while the part is written', async () => {
    const store = createStreamStore({ schema: Trip });
    const cut = { text: '{"theme":"Cast', ending: 'length' } as const;
    await store.consume(readStream(toResponse(start([cut], { at: '/days/1' }).run)));
    const { title, days } = store.fields;
    const statuses = [title, days[0]!, days[2]!.theme].map((f) => readField<unknown>(f).status);
    expect(statuses).toEqual(['complete', 'complete', 'complete']);
    expect(readField(days[1]!.theme).status).not.toBe('complete');
  });

  it.each([
    ['/title', '{"value":"Gent"}', { title: 'Gent' }],
    ['/title', '{"title":"Gent"}', { title: 'Gent' }],
    ['/tags', '{"tags":["x"]}', { tags: ['x'] }],
    ['/note', '"Bring boots"', { note: 'Bring boots' }],
    ['/tags/0', '{"value":"beer"}', { tags: ['beer'] }],
    ['/tags/-', '{"value":"beer"}', { tags: ['canals', 'beer'] }],
    ['/tags', '["x","y"]', { tags: ['x', 'y'] }],
    ['', JSON.stringify({ ...trip, days: [] }), { days: [] }],
  ])('writes %j', async (at, answer, change) => {
    expect(await start([answer], { at }).run.result).toEqual({ ...trip, ...change });
    const untyped = start([answer], { at, schema: undefined });
    expect(await untyped.run.result).toEqual({ ...trip, ...change });
  });

  it.each(['schema', 'prompt'] as const)('never takes an object for a text (%s)', async (mode) => {
    const ask = (answer: object, at: string, value: object = trip) =>
      start([JSON.stringify(answer)], { at, mode, value }).run.result;
    expect((await ask({ ...trip, title: 'Gent' }, '/title')).title).toBe('Gent');
    await expect(ask({ error: 'No.' }, '/title')).rejects.toMatchObject({ code: 'invalid' });
    const namesake = ask({ theme: 'Of the trip' }, '/days/0/theme', { ...trip, theme: '' });
    await expect(namesake).rejects.toMatchObject({ code: 'invalid' });
  });

  it('adds one item, however many attempts it takes', async () => {
    const cut = { text: '{"theme":"Lost', ending: 'error' } as const;
    const { value } = await collect(start([cut, JSON.stringify(other)], { at: '/days/-' }).run);
    expect(value).toEqual({ ...trip, days: [...trip.days, other] });
  });

  it('asks for the branch of a union that the value is in', async () => {
    const schema = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('poll'), body: z.array(z.string()) }),
      z.object({ kind: z.literal('count'), body: z.number() }),
    ]);
    const value = { kind: 'count', body: 1 };
    const { run, calls } = start(['{"value":"7"}'], { schema, value, at: '/body' });
    expect(await run.result).toEqual({ kind: 'count', body: 7 });
    expect(JSON.stringify(calls[0]!.options.responseFormat)).not.toContain('array');
  });

  it('validates the whole, and shows the model a rule that its part broke', async () => {
    const schema = Trip.refine(({ days }) => days.every(({ cost }) => cost < 50), 'Too dear.');
    const script = ['{"value":90}', '{"value":20}'];
    const { run, calls } = start(script, { schema, at: '/days/0/cost', reask: 1 });
    expect((await run.result).days[0].cost).toBe(20);
    expect(calls[1]!.prompt).toContain('Too dear.');
  });

  it('reports issues at their place in the whole value', async () => {
    const { error } = await collect(start(['{"value":"many"}'], { at: '/days/2/cost' }).run);
    expect(error?.issues?.map(({ path }) => path)).toEqual(['/days/2/cost']);
  });

  it('does not ask again for an issue beside the part', async () => {
    const value = { ...trip, title: 7 };
    const { run, calls } = start([JSON.stringify(other)], { value, at: '/days/0', reask: 2 });
    await expect(run.result).rejects.toMatchObject({ code: 'invalid', path: '/title' });
    expect(calls).toHaveLength(1);
  });

  it.each([
    [{ at: 'days.1' }, /must be a JSON Pointer/],
    [{ at: '/days/4' }, /no place in the value/],
    [{ at: '/days/01' }, /no place in the value/],
    [{ at: '/title/0' }, /no place in the value/],
    [{ at: '/__proto__' }, /no place in the value/],
    [{ at: '/titel' }, /not in the schema/],
    [{ value: undefined }, /value must be/],
  ])('refuses %j at the call', (options, message) => {
    expect(() => start([''], options)).toThrow(message);
  });
});

describe('without at', () => {
  const add = (path: string, value: unknown) => ({ op: 'add', path, value });
  const replace = (path: string, value: unknown) => ({ op: 'replace', path, value });
  const remove = (path: string) => ({ op: 'remove', path });
  const move = (from: string, path: string) => ({ op: 'move', from, path });

  it.each([
    ['ac', [remove('/days/1')]],
    ['c', [remove('/days/0'), remove('/days/1')]],
    ['bz', [remove('/days/0'), replace('/days/2/theme', 'z')]],
    ['axbc', [add('/days/1', day('x'))]],
    ['xyazc', [add('/days/0', day('x')), add('/days/0', day('y')), replace('/days/1', day('z'))]],
    ['axc', [remove('/days/1'), add('/days/1', day('x'))]],
    ['abcxyz', [add('/days/3', day('x')), add('/days/4', day('y')), add('/days/-', day('z'))]],
    ['abcx', [add('/days', day('x'))]],
    ['bca', [move('/days/0', '/days/2')]],
    ['bca', [move('/days/0', '/days/-')]],
    ['bac', [move('/days/0', '/days/1'), move('/days/1', '/days/0')]],
    ['zab', [move('/days/2', '/days/0'), replace('days/2/theme', 'z')]],
    ['abcz', [add('/days/-', day('x')), replace('/days/3/theme', 'z')]],
    [
      'xz',
      [remove('/days/0'), replace('/days', ['x', 'y'].map(day)), replace('/days/1/theme', 'z')],
    ],
    ['x', [remove('/days'), add('/days', []), add('/days/-', day('x'))]],
    ['abc', [replace('/note', null)]],
    ['abc', []],
  ])('counts in the value as it was shown: %s from %j', async (expected, list) => {
    const { run } = start([edits(...list)]);
    const { value } = await collect(run);
    expect(value).toEqual({ ...trip, days: [...expected].map(day) });
    expect(await run.result).toEqual(value);
  });

  it('makes any mix of edits to a list, in any order', async () => {
    const step = fc.record({
      op: fc.constantFrom('keep', 'remove', 'replace', 'add'),
      turn: fc.nat(),
    });
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 1, maxLength: 6 }),
      async (steps) => {
        const list = steps
          .map(({ op, turn }, index) => ({ op, turn, path: `/${index}`, value: `new ${index}` }))
          .filter(({ op }) => op !== 'keep')
          .sort((a, b) => a.turn - b.turn)
          .map(({ turn, ...edit }) => edit);
        const expected = steps.flatMap(({ op }, index) => {
          const [before, after] = [`old ${index}`, `new ${index}`];
          return { keep: [before], remove: [], replace: [after], add: [after, before] }[op];
        });
        const value = steps.map((_, index) => `old ${index}`);
        const { run } = start([edits(...list)], { schema: z.array(z.string()), value });
        expect([(await collect(run)).value, await run.result]).toEqual([expected, expected]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('moves an item into a list that its own removal shifts', async () => {
    const value = [1, [2], [3]];
    const list = [move('/0', '/2/0'), replace('/2/0', 4)];
    const { run } = start([edits(...list)], { schema: undefined, value });
    expect(await run.result).toEqual([[2], [1, 4]]);
  });

  it('touches only what differs, even if the model repeats the rest', async () => {
    const answer = edits(replace('/title', 'Ghent'), replace('/days/1', { ...day('b'), cost: 12 }));
    const { patches } = await collect(start([answer]).run);
    expect(changes(patches)).toEqual([
      { op: 'replace', path: '/days/1/cost', value: 12 },
      { op: 'done', path: '/days/1' },
    ]);
  });

  it('streams text, but never half an enum, and aligns values to their place', async () => {
    const list = [
      replace('/title', 'A weekend by the Leie'),
      replace('/days/0/pace', 'Steady'),
      replace('/days/0/cost', '25'),
    ];
    const { values, repairs } = await collect(start([edits(...list)]).run);
    const seen = (read: (value: any) => unknown) => [...new Set(values.map(read))];
    expect(seen((value) => value.title).length).toBeGreaterThan(4);
    expect(seen((value) => value.days[0].pace)).toEqual(['slow', 'steady']);
    expect(seen((value) => value.days[0].cost)).toEqual([10, 25]);
    expect(repairs.map(({ path }) => path)).toEqual(['/days/0/pace', '/days/0/cost']);
  });

  it('understands a bare list, members in any order, and null for "none"', async () => {
    const answer =
      '[{"value":"Gent","path":"/title","op":"replace"},{"op":"replace","path":"/note","value":null}]';
    const { run } = start([answer], { value: { ...trip, note: 'Old' } });
    expect(await run.result).toStrictEqual({ ...trip, title: 'Gent' });
  });

  it.each([
    [[replace('/titel', 'x')], /not in the type/],
    [[replace('/days/7/theme', 'x')], /no place/],
    [[replace('/days/3', day('x'))], /no place/],
    [[remove('/days/1'), remove('/days/1')], /Edit 2 .* removed by an earlier edit/],
    [[add('/__proto__/x', 1)], /no place/],
    [[move('/days', '/days/0/theme')], /inside what is moved/],
    [[move('/days/0', '')], /whole value/],
    [[remove('')], /whole value/],
    [[remove('/title')], /title/],
    [[replace('/days/0/cost', 'plenty')], /days\/0\/cost/],
    [[{ op: 'shuffle', path: '/days' }], /edits/],
  ])('fails on %j', async (list, message) => {
    const { error } = await collect(start([edits(...list)]).run);
    expect(error).toMatchObject({ code: 'invalid', message: expect.stringMatching(message) });
  });

  it('moves a value to another branch of its union', async () => {
    const schema = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('poll'), options: z.array(z.string()) }),
      z.object({ kind: z.literal('count'), total: z.number() }),
    ]);
    const answer = edits(replace('/kind', 'count'), remove('/options'), add('/total', 2));
    const { run } = start([answer], { schema, value: { kind: 'poll', options: [] } });
    expect(await run.result).toEqual({ kind: 'count', total: 2 });
  });

  it('replaces only what is there, without a schema too', async () => {
    const { run } = start([edits(replace('days.0.theme', 'x'))], { schema: undefined });
    await expect(run.result).rejects.toThrow(/no place/);
  });

  it('starts each attempt from the earlier value', async () => {
    const wrong = edits(remove('/days/0'), replace('/titel', 'x'));
    const { run, calls } = start([wrong, edits(remove('/days/2'))], { reask: 1 });
    expect((await collect(run)).value).toEqual({ ...trip, days: trip.days.slice(0, 2) });
    expect(calls[1]!.prompt).toContain('Edit 2 cannot be made');
  });

  it('shows the type under the names that the value has', async () => {
    const schema = z.object({ lvl: z.string().meta(hint({ alias: 'urgency' })) });
    const { run, calls } = start([edits()], { schema, value: { lvl: 'high' } });
    await run.result;
    expect(calls[0]!.prompt).toContain('lvl: string');
  });

  it.each(APIS)('keeps the rules of %s', async (api) => {
    const { model } = await provider(api, edits(replace('/title', 'Gent')));
    expect(await start([], { model }).run.result).toEqual({ ...trip, title: 'Gent' });
  });
});

it("gives the schema's output, takes dates, and leaves the caller's value alone", async () => {
  const schema = z.object({ on: z.date(), name: z.string() });
  const value = Object.freeze({ on: new Date(0), name: 'a' });
  const { model } = scripted(['{"value":"b"}']);
  const run = revise({ model, schema, value, prompt: 'Rename it.', at: '/name' });
  expectTypeOf(run.result).toEqualTypeOf<Promise<{ on: Date; name: string }>>();
  expect(await run.result).toEqual({ on: new Date(0), name: 'b' });
});
