import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { byteByByte, each, lines, read, readText, sse } from '../../../test/wire';
import { parse } from '../../parse';

const schema = z.object({
  name: z.string(),
  size: z.enum(['small', 'large']),
  tricks: z.array(z.string()),
});
const partials = [
  { name: 'Bi', size: null, tricks: [] },
  { name: 'Biscuit', size: 'sma', tricks: [] },
  { name: 'Biscuit', size: 'small', tricks: ['Si'] },
];
const dog = { name: 'Biscuit', size: 'small', tricks: ['Sit', 'Roll'] };
const baml = [{ partial: null }, ...partials.map((partial) => ({ partial })), { final: dog }];

describe.each([
  ['text', readText],
  ['patches', read],
])('where %s are expected', (_, reader) => {
  describe.each([
    ['one snapshot a line', lines(...partials, dog)],
    ['one snapshot an event', sse(...partials, dog)],
    ["BAML's lines", lines(...baml)],
    ["BAML's messages with nothing between", baml.map((it) => JSON.stringify(it)).join('')],
  ])('%s', (_, body) => {
    it('gives the last, however it is split', async () => {
      for (const options of [{}, { schema }]) {
        for (const source of [body, body.trimEnd(), byteByByte(body.replaceAll('\n', '\r\n'))]) {
          const { value, error } = await reader(source, options);
          expect([error, value]).toEqual([undefined, dog]);
        }
      }
    });

    it('shows no half enum, and marks nothing done that then changes', async () => {
      const { values, patches } = await reader(each(body.split(/(?<=\n)/)), { schema });
      expect(values[0]).toEqual({ name: 'Bi' });
      expect(JSON.stringify(values)).not.toContain('"sma"');
      const name = patches.filter(({ path }) => path === '/name');
      expect(name.map(({ op }) => op)).toEqual(['append', 'done']);
    });

    it('fails if it is cut in a message', async () => {
      const { error } = await reader(body.trimEnd().slice(0, -4), { schema });
      expect(['truncated', 'network']).toContain(error?.code);
    });
  });

  it.each([
    `event: metadata\n${sse({ run: 'x' })}${sse(...partials, dog)}event: done\n${sse({})}`,
    lines(...partials, dog, { done: true }),
  ])("takes none of the server's notes for a snapshot: %j", async (body) => {
    for (const options of [{}, { schema }]) {
      const { value, values, error } = await reader(body, options);
      expect([error, value]).toEqual([undefined, dog]);
      expect(JSON.stringify(values)).not.toMatch(/run|done/);
    }
  });

  it('follows a long stream, and a list', async () => {
    const lists = Array.from({ length: 30 }, (_, n) =>
      Array.from({ length: n }, (_, id) => ({ id })),
    );
    const schema = z.array(z.object({ id: z.number() }));
    expect((await reader(lines(...lists), { schema })).value).toEqual(lists.at(-1));
  });

  it('follows a state that changes more than it grows, given a schema', async () => {
    const states = ['queued', 'running', 'done'].map((state) => ({ state }));
    const schema = z.object({ state: z.string() });
    expect(await reader(lines(...states), { schema })).toMatchObject({ value: { state: 'done' } });
  });

  it('reads UTF-16, and names the encoding of bytes that break theirs', async () => {
    const body = lines({ name: 'Jo' }, { name: 'José' });
    const wide = await reader(new Response(Buffer.from(`\uFEFF${body}`, 'utf16le')));
    expect([wide.error, wide.value]).toEqual([undefined, { name: 'José' }]);
    const { error } = await reader(new Response(Buffer.from(body, 'latin1')));
    expect(error?.message).toMatch(/not utf-8/);
  });

  it("needs BAML's final value", async () => {
    for (const count of [2, 4]) {
      const { error } = await reader(lines(...baml.slice(0, count)));
      expect(error?.code).toBe('network');
    }
  });

  it.each([
    lines(partials[0], { error: 'The model is busy' }),
    lines(...baml.slice(0, 2), { error: { name: 'busy', prompt: 'The secret prompt' } }),
  ])('reports a failure, and keeps the value: %j', async (body) => {
    const { value, error } = await reader(body, { schema });
    expect([value, error?.code]).toEqual([{ name: 'Bi' }, 'server']);
    expect(error?.message).toMatch(/busy"$/);
  });

  it('is no success when a line is garbled', async () => {
    expect((await reader(`${lines(...partials)}Traceback: boom\n`)).error?.code).toBe('bad-patch');
  });

  it.each([
    [
      { log: 'a', error: null },
      { log: 'ab', error: 'None' },
    ],
    [{ error: 'No' }, { error: 'Not found' }],
    [
      { type: 'text-block', usdCost: 1 },
      { type: 'text-block', usdCost: 1, op: 'add' },
    ],
  ])('leaves the keys of other formats to a schema that names them: %j', async (first, last) => {
    const properties = Object.fromEntries(Object.keys(last).map((key) => [key, {}]));
    const result = await reader(lines(first, last), { schema: { type: 'object', properties } });
    expect([result.error, result.value]).toEqual([undefined, last]);
  });
});

describe('lines that are not snapshots', () => {
  const rows = [{ name: 'Al' }, { name: 'Alba' }, { name: 'Albana' }];

  it.each<[z.ZodType, unknown[]]>([
    [z.array(z.object({ name: z.string() })), rows],
    [z.array(z.array(z.number())), [[1], [1, 2], [1, 2, 3]]],
  ])("stay a list's items (%#)", async (schema, items) => {
    for (const source of [lines(...items), byteByByte(lines(...items))]) {
      const { value, error, patches } = await readText(source, { schema });
      expect([error, value]).toEqual([undefined, parse(lines(...items), { schema }).value]);
      expect((value as unknown[])[0]).toEqual(items[0]);
      expect(patches.filter(({ op, path }) => op === 'add' && !path)).toHaveLength(1);
    }
  });

  it('are refused where patches are expected, unless the format is named', async () => {
    const body = lines({ token: 'Good' }, { token: ' day' });
    expect((await read(body)).error?.message).toMatch(/Set `format`/);
    expect((await read(body, { format: 'snapshots' })).value).toEqual({ token: ' day' });
  });
});

it('validates the last snapshot of a text', async () => {
  const { error } = await readText(lines(...partials.slice(0, 2)), { schema });
  expect(error).toMatchObject({ code: 'invalid', path: '/size' });
});
