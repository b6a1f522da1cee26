import { compileSpecStream } from '@json-render/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lines, read } from '../../../test/wire';

const START = lines({ op: 'add', path: '/a', value: { list: [1, { b: 2 }] } });
const END = lines({ op: 'add', path: '/root', value: 'a' });
const theirs = (body: string) => JSON.parse(JSON.stringify(compileSpecStream(body)));

it("gives what json-render's compiler gives, whatever slips the patches have", async () => {
  const key = fc.constantFrom('a', 'b', 'list', '0', '1', '3', '-', '~x', 'a~1b', '__proto__');
  const keys = fc.array(key, { minLength: 1, maxLength: 3 });
  const path = fc.tuple(fc.constantFrom('/', ''), keys).map(([lead, all]) => lead + all.join('/'));
  const value = fc.constantFrom<unknown>(1, 'x', {}, [], [{ b: 1 }]);
  const write = fc.record({ op: fc.constantFrom('add', 'replace', 'remove', 'edit'), path, value });
  await fc.assert(
    fc.asyncProperty(fc.array(write, { maxLength: 6 }), async (patches) => {
      const body = START + lines(...patches) + END;
      const { value, error } = await read(body);
      expect([error, value]).toEqual([undefined, theirs(body)]);
    }),
    { seed: 11, numRuns: 400 },
  );
});

it.each([
  '{"op":"move","from":"/a/list/0","path":"/b/c"}',
  '{"op":"move","from":"/a/list/0","path":"/a/list/1"}',
  '{"op":"copy","from":"a/list","path":"/b/c"}',
  '{"op":"copy","from":"/nothing","path":"/b"}',
  '{"op":"move","path":"/b"}',
  '{"op":"replace","path":"/a/list"}',
  '{"op":"add","value":1}',
  '[Next, the elements',
  '[1. The "elements',
  '{ and so on\n  {"op":"add","path":"/b","value":1}',
])('reads %s as the compiler does', async (line) => {
  for (const body of [`${START}${line}\n${END}`, `${line}\n${START}`.replace(/^\{"op.*\n/, '')]) {
    const { value, error } = await read(body);
    expect([error, value]).toEqual([undefined, theirs(body)]);
  }
});

it('reports a patch that it passes over', async () => {
  const { repairs } = await read(START + lines({ op: 'add', path: '/a/list/7', value: 1 }));
  expect(repairs).toEqual([{ kind: 'skipped-patch', path: '/a/list/7', lossy: true }]);
});

it('takes an open bracket in the last line of prose for prose', async () => {
  expect((await read(`${START}[That is all`)).error).toBeUndefined();
});
