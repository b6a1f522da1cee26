import { describe, expect, it } from 'vitest';
import { BODIES } from '../../test/providers';
import { byteByByte, each, lines, read, sse } from '../../test/wire';

const START = 'event: start\ndata: {"v":1}\n\n';
const END = 'event: end\ndata: {}\n\n';
const add = (value: unknown) => ({ op: 'add', path: '', value });
const nested = (levels: number) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));

const formats: Record<string, (value: unknown) => string> = {
  fieldstream: (value) => START + sse([add(value)]) + END,
  langdiff: (value) => sse(add(value)),
  'json-lines': (value) => lines(add(value)),
  'ag-ui': (snapshot) => sse({ type: 'STATE_SNAPSHOT', snapshot }, { type: 'RUN_FINISHED' }),
  objectweaver: (value) => lines({ data: { value }, usdCost: 0 }),
  'ui-message': (data) => sse({ type: 'data-dish', data }, '[DONE]'),
  snapshots: (value) => lines({ value }),
  baml: (final) => JSON.stringify({ final }),
  ...Object.fromEntries(
    Object.entries(BODIES).map(([name, bodyOf]) => [
      name,
      (value: unknown) => bodyOf({ text: [JSON.stringify(value)] }),
    ]),
  ),
};

describe.each(Object.entries(formats))('%s', (name, bodyOf) => {
  it('limits one event, whether it comes whole or in pieces', async () => {
    const limits = { event: 500 };
    const [fits, over] = [bodyOf(['x'.repeat(200)]), bodyOf(['x'.repeat(600)])];
    for (const split of [(body: string) => body, byteByByte]) {
      expect((await read(split(fits), { limits })).error).toBeUndefined();
      expect((await read(split(over), { limits })).error).toMatchObject({
        code: 'limit',
        message: expect.stringContaining('limits.event'),
      });
    }
  });

  // Our own format has no mirror: its patches meet these limits in the store.
  it.skipIf(name === 'fieldstream')("limits the mirror's depth and size", async () => {
    const [deep, large] = [bodyOf(nested(9)), bodyOf(['x'.repeat(2000)])];
    expect((await read(deep, { limits: { depth: 12 } })).error).toBeUndefined();
    expect((await read(deep, { limits: { depth: 8 } })).error?.code).toBe('limit');
    expect((await read(large, { limits: { size: 1000 } })).error?.code).toBe('limit');
    expect((await read(bodyOf(nested(3000)))).error?.code).toBe('limit');
  });
});

it('does not count heartbeats or earlier events towards an event', async () => {
  const body = `${START}${':\n\n'.repeat(99)}${sse([add(1)]).repeat(9)}${END}`;
  expect((await read(byteByByte(body), { limits: { event: 60 } })).error).toBeUndefined();
});

it('takes an event of several megabytes by default', async () => {
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, note: 'x'.repeat(300) }));
  const { error } = await read(each([START, sse([add(rows)]), END]));
  expect(error).toBeUndefined();
});

it('hands on the events before one that is too large', async () => {
  const body = START + sse([add(1)], [add('x'.repeat(99))]);
  const result = await read(body, { limits: { event: 60 } });
  expect(result).toMatchObject({ value: 1, error: { code: 'limit' } });
});

it.each([
  ['fail', { code: 'invalid', issues: [null, 7, { path: '/a', message: 'No' }] }, 'invalid'],
  ['fail', { code: 7, message: { toString: 1 }, issues: 'many', retryAfterMs: 'soon' }, 'server'],
  ['fail', { code: '' }, 'server'],
  ['fail', null, 'bad-patch'],
  ['repair', [null], 'bad-patch'],
  ['activity', { reasoning: 7 }, 'bad-patch'],
  ['meta', [], 'bad-patch'],
  ['start', { v: { toString: 1 } }, 'server'],
])('gives a sound error for the event %s with %j', async (event, data, code) => {
  const { error } = await read(`${START}event: ${event}\n${sse(data)}`);
  expect(error).toMatchObject({ code, message: expect.any(String) });
  expect(error!.issues ?? []).toEqual(code === 'invalid' ? [{ path: '/a', message: 'No' }] : []);
  expect(error!.retryAfterMs).toBeUndefined();
});
