import { EventEncoder } from '@ag-ui/encoder';
import { compileSpecStream } from '@json-render/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { byteByByte, bytesOf, lines, read, responseOf, sse } from '../../../test/wire';
import type { Json } from '../../json';
import { readStream } from '../read';
import type { ReadOptions } from './options';

const soup = { title: 'Pea soup 🥣', steps: ['Boil'] };
const ops = [
  { op: 'add', path: '/title', value: 'Pea' },
  { op: 'append', path: '/title', value: ' soup 🥣' },
  { op: 'add', path: '/steps', value: [] },
  { op: 'add', path: '/steps/-', value: 'Boil' },
];

const encoder = new EventEncoder();
const agUi = (...events: object[]) => events.map((it) => encoder.encode(it as never)).join('');
const started = { type: 'RUN_STARTED', threadId: 't', runId: 'r' };
const finished = { ...started, type: 'RUN_FINISHED' };
const snapshot = (value: unknown) => ({ type: 'STATE_SNAPSHOT', snapshot: value });

const woven = [
  { data: { title: 'Pea' }, usdCost: 0, status: 'Processing' },
  { data: soup, usdCost: 0.5, status: 'Completed' },
];

const samples: [name: string, format: ReadOptions['format'], body: string, hasEnd: boolean][] = [
  ['LangDiff, one patch an event', 'langdiff', sse(...ops), false],
  ['LangDiff, arrays', 'langdiff', sse([], ops.slice(0, 2), ops.slice(2), '[DONE]'), false],
  ['LangDiff, no blank lines', 'langdiff', sse(...ops).replaceAll('\n\n', '\n'), false],
  [
    'LangDiff, envelopes',
    'langdiff',
    sse({ type: 'update', changes: ops.slice(0, 3) }, { type: 'complete', changes: ops.slice(3) }),
    false,
  ],
  ['LangDiff, updates only', 'langdiff', sse({ type: 'update', changes: ops }), false],
  ['LangDiff, envelopes with no type', 'langdiff', sse({ changes: ops }), false],
  ['ObjectWeaver, one answer', 'objectweaver', lines({ data: soup, usdCost: 0.5 }), false],
  ['JSON Lines', 'json-lines', lines(...ops).trimEnd(), false],
  [
    'AG-UI',
    'ag-ui',
    agUi(
      started,
      snapshot({ title: 'Pea', steps: [] }),
      { type: 'TEXT_MESSAGE_CONTENT', messageId: 'm', delta: 'Cooking' },
      { type: 'STATE_DELTA', delta: [{ op: 'replace', path: '/title', value: soup.title }] },
      snapshot(soup),
      finished,
    ),
    true,
  ],
  [
    'AG-UI, deltas only',
    'ag-ui',
    agUi(
      started,
      { type: 'STATE_DELTA', delta: [ops[2], ops[3], { ...ops[0], value: soup.title }] },
      finished,
    ),
    true,
  ],
  [
    'ObjectWeaver, new fields only',
    'objectweaver',
    sse(
      { data: { title: soup.title }, usdCost: 0.1, status: 'processing' },
      { data: { steps: soup.steps }, usdCost: 0.5, status: 'complete' },
    ),
    true,
  ],
  ['ObjectWeaver, lines', 'objectweaver', lines(...woven), true],
  ['ObjectWeaver, bare', 'objectweaver', woven.map((it) => JSON.stringify(it)).join(''), true],
  [
    'ObjectWeaver, indented',
    'objectweaver',
    woven.map((it) => JSON.stringify(it, null, 2)).join('\n'),
    true,
  ],
];

describe.each(samples)('%s', (_, format, body, hasEnd) => {
  it('is detected or named, however it is split', async () => {
    const crlf = body.replaceAll('\n', '\r\n');
    for (const source of [body, byteByByte(body), byteByByte(`\uFEFF${crlf}`)]) {
      expect(await read(source)).toMatchObject({ value: soup, error: undefined, repairs: [] });
    }
    expect(await read(body, { format })).toMatchObject({ value: soup, error: undefined });
  });

  it(hasEnd ? 'fails wherever it is cut' : 'fails if cut within a message', async () => {
    const bytes = bytesOf(body.trimEnd());
    const cuts = hasEnd ? [...bytes.keys()].slice(1) : [bytes.length - 2];
    for (const at of cuts) {
      const { error } = await read(responseOf(bytes.slice(0, at)));
      expect(['network', 'truncated'], `after ${at} bytes`).toContain(error?.code);
    }
  });

  it('fails on an empty body', async () => {
    expect((await read('', { format })).error?.code).toBe('no-json');
  });
});

describe('a failure event', () => {
  it.each([
    agUi(started, snapshot({ title: 'Pea' }), { type: 'RUN_ERROR', message: 'Out of peas' }),
    sse(ops[0], { type: 'error', error: 'Out of peas' }),
    `${sse(ops[0])}event: error\ndata: Out of peas\n\n`,
    lines(ops[0], { error: { message: 'Out of peas' } }),
    lines(woven[0], { data: null, usdCost: 0, status: 'Failed', message: 'Out of peas' }),
  ])('is a server error that keeps the value: %j', async (body) => {
    expect(await read(body)).toMatchObject({
      value: { title: 'Pea' },
      error: { code: 'server', message: expect.stringContaining('"Out of peas"') },
    });
  });
});

describe('an unknown format', () => {
  it.each([
    '{"title":"Pea soup"}',
    'data: {"choices":[]}\n\n',
    'data: hello\n\n',
    'event: start\ndata: {"kind":"chat"}\n\n',
    'internal error',
    '[1,2]',
  ])('shows how %j began', async (body) => {
    const { error } = await read(body);
    expect(error?.code).toBe('bad-patch');
    expect(error?.message).toContain(JSON.stringify(body).slice(0, -1));
  });

  it('is not read without end', async () => {
    const endless = async function* () {
      for (;;) yield 'and so on ';
    };
    expect((await read(endless())).error?.message).toMatch(/began "and so on/);
  });

  it('is told apart from a wrong or misspelt format option', async () => {
    expect((await read(sse(...ops), { format: 'ag-ui' })).error?.message).toMatch(/ag-ui format/);
    const misspelt = await read(sse(...ops), { format: 'agui' as never });
    expect(misspelt.error?.message).toMatch(/no format "agui"/);
  });

  it('may open a body whose format is named', async () => {
    const body = sse({ type: 'connected' }, ...ops);
    expect(await read(body, { format: 'langdiff' })).toMatchObject({
      value: soup,
      error: undefined,
    });
  });
});

describe('snapshots', () => {
  it('keep the identity of unchanged subtrees, and grow strings by append', async () => {
    const days = [{ theme: 'Hills' }, { theme: 'Se' }];
    const body = agUi(
      snapshot({ days }),
      snapshot({ days: [days[0], { theme: 'Sea' }] }),
      finished,
    );
    const { values, patches } = await read(body);
    const [first, second] = values as { days: Json[] }[];
    expect(second!.days[0]).toBe(first!.days[0]);
    expect(patches.slice(1)).toEqual([{ op: 'append', path: '/days/1/theme', value: 'a' }]);
  });

  it('are compared with the initial value', async () => {
    const { patches } = await read(agUi(snapshot(soup), finished), { initialValue: soup });
    expect(patches).toEqual([]);
  });

  it('are always reached exactly', async () => {
    const value = fc.jsonValue({ maxDepth: 3 }).map((it) => JSON.stringify(it));
    const safe = value.filter((it) => !it.includes('__proto__')).map((it) => JSON.parse(it));
    await fc.assert(
      fc.asyncProperty(fc.array(safe, { minLength: 1, maxLength: 4 }), async (values) => {
        const result = await read(sse(...values.map(snapshot), finished));
        expect([result.error, result.value]).toEqual([undefined, values.at(-1)]);
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  it('must come at least once', async () => {
    expect((await read(agUi(started, finished))).error?.code).toBe('no-json');
  });

  it("give ObjectWeaver's cost as meta", async () => {
    expect((await read(lines(...woven))).meta).toEqual({ usdCost: 0.5 });
  });
});

describe('JSON Lines', () => {
  it("gives what json-render's own compiler gives", async () => {
    const body = [
      'Here is your card [draft]:',
      '```spec',
      '{"op":"add","path":"/root","value":"a"}',
      '{"op":"add","path":"/elements/a","value":{"type":"Card","props":{}}}',
      '{"op":"add","path":"/elements/a/props/lost","value":{"n":1}',
      '{"op":"add","path":"/elements/a/props/lost","value":"no quote}',
      '{"op":"replace","path":"/elements/a/props/title","value":"} \\" {"}',
      '{"op":"add","path":"/elements/a/children/-","value":"b"}',
      '{"op":"add","path":"/state/rows/0/n","value":1}',
      '{"op":"remove","path":"/elements/never"}',
      '{"usage":7}',
      '```',
    ].join('\n');
    const { value, error, repairs } = await read(byteByByte(body));
    expect([error, value]).toEqual([undefined, compileSpecStream(body)]);
    expect(repairs.map(({ kind }) => kind)).toEqual(['skipped-line', 'skipped-line']);
  });

  it('keeps a repeated line, and takes the older op "set"', async () => {
    const ha = { op: 'append', path: '/a', value: 'ha' };
    const { value } = await read(lines({ op: 'set', path: '/a', value: '' }, ha, ha));
    expect(value).toEqual({ a: 'haha' });
  });
});

it('hands on a message without waiting for the next', async () => {
  for (const text of [sse(ops[0]), JSON.stringify(ops[0]), JSON.stringify(woven[0])]) {
    const open = new ReadableStream({ start: (it) => it.enqueue(bytesOf(text)) });
    const events = readStream(new Response(open))[Symbol.asyncIterator]();
    expect((await events.next()).value).toMatchObject({ type: 'patch' });
    await events.return!();
  }
});

describe('lenient', () => {
  const faulty = [
    { op: 'replace', path: '/title', value: 'Pea soup 🥣' },
    { op: 'add', path: '/steps/-', value: 'Boil' },
  ];
  const own = `event: start\ndata: {"v":1}\n\n${sse(faulty)}event: end\ndata: {}\n\n`;

  it.each([sse(...faulty), lines(...faulty), own])('mends and reports in %j', async (body) => {
    for (const initialValue of [{}, undefined]) {
      expect(await read(body, { lenient: true, initialValue })).toMatchObject({
        value: soup,
        error: undefined,
        repairs: [
          { kind: 'replace-missing', path: '/title' },
          { kind: 'missing-parent', path: '/steps' },
        ],
      });
    }
  });

  it('starts a string that the server had and never sent', async () => {
    const more = (path: string) => ({ op: 'append', path, value: 'ha' });
    const body = sse(more('/a/b'), more('/a/b'), more('/c'));
    expect(await read(body, { lenient: true, initialValue: { c: null } })).toMatchObject({
      value: { a: { b: 'haha' }, c: 'ha' },
      repairs: [{ kind: 'missing-parent' }, { kind: 'append-missing' }, { kind: 'append-missing' }],
    });
  });

  it('is off by default', async () => {
    expect((await read(sse(...faulty), { initialValue: {} })).error?.code).toBe('bad-patch');
  });

  it('leaves good patches as they are', async () => {
    const { patches, repairs } = await read(sse(...ops), { lenient: true, initialValue: {} });
    expect([patches, repairs]).toEqual([ops, []]);
  });

  it.each([
    { op: 'remove', path: '/nothing' },
    { op: 'add', path: '/title/x/y', value: 1 },
    { op: 'add', path: '/__proto__/x', value: 1 },
    { op: 'add', path: '/a~2', value: 1 },
    { op: 'add', value: 1 },
  ])('still refuses %j', async (patch) => {
    const { error, value } = await read(sse(ops[0], patch), { lenient: true });
    expect([error?.code, value]).toEqual(['bad-patch', { title: 'Pea' }]);
  });
});
