import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { byteByByte, bytesOf, each, readText, responseOf, sse } from '../../../test/wire';
import { parse, parseStream } from '../../parse';

const trip = { city: 'Porto, by the sea', days: [1, 2] };
const tokens = (text: string) => text.match(/[^]{1,4}/g)!;
const compact = tokens(JSON.stringify(trip));
const indented = tokens(JSON.stringify(trip, null, 2));

describe('text in plain events', () => {
  it.each([
    ['as it is', sse(...compact)],
    ['with an end marker', sse(...compact, '[DONE]')],
    ['in one event', sse(trip)],
    ['as JSON strings', sse(...indented.map((piece) => JSON.stringify(piece)), '[DONE]')],
    ['with its lines as data lines', sse(...indented.map((it) => it.replaceAll('\n', '\ndata: ')))],
    ['with raw line breaks', sse(...indented)],
    ['in objects', sse(...compact.map((token) => ({ token })), { usage: 9 })],
    ['in objects, after an empty one', sse(...['', ...compact].map((text) => ({ text })))],
    ['with no space after the colon', compact.map((piece) => `data:${piece}\n\n`).join('')],
    ['with no blank line at the end', sse(...compact).trimEnd()],
    [
      'among pings, ids and names',
      `retry: 9\n\nevent: ping\ndata: 7\n\n${compact.map((it) => `: hi\nid: 1\nevent: token\n${sse(it)}`).join('')}event: done\ndata: ok\n\n`,
    ],
  ])('is read %s', async (_, body) => {
    for (const source of [body, byteByByte(body.replaceAll('\n', '\r\n'))]) {
      const { value, error, repairs } = await readText(source);
      expect([error, value, repairs]).toEqual([undefined, trip, []]);
    }
  });

  const schema = z.object({ city: z.string(), days: z.array(z.number()) });
  const typed = compact.map((content, id) => ({ id, type: 'token', content }));
  const thought = { type: 'reasoning', content: 'Hmm' };

  it.each([
    ['with ids and types', typed, undefined],
    ['with reasoning between them', typed.flatMap((piece) => [piece, thought]), undefined],
    ['after reasoning', [thought, ...typed], schema],
    ['after a note', [{ status: 'begun' }, ...typed], schema],
    ['after prose', [{ text: 'Here it is: ' }, ...typed], schema],
  ])('is read from objects %s', async (_, events, schema) => {
    const { value, error } = await readText(sse(...events), { schema });
    expect([error, value]).toEqual([undefined, trip]);
  });

  it('may be a value whose own text looks like JSON', async () => {
    const value = { text: '{"a":1}' };
    const { value: read } = await readText(sse(value), { schema: z.object({ text: z.string() }) });
    expect(read).toEqual(value);
  });

  it("may be a list's items, one an event", async () => {
    const schema = z.array(z.object({ n: z.number() }));
    const { value } = await readText(sse({ n: 1 }, { n: 2 }), { schema });
    expect(value).toEqual([{ n: 1 }, { n: 2 }]);
  });

  it.each([
    ['server', 'event: error\ndata: Out of tokens\n\n'],
    ['server', sse({ error: 'Out of tokens' })],
    ['truncated', ''],
  ])('fails with %s after %j, and keeps the value', async (code, end) => {
    const result = await readText(sse('{"city":"Por') + end);
    expect(result).toMatchObject({ value: { city: 'Por' }, error: { code } });
  });

  it('never takes an error for a piece', async () => {
    const body = sse({ content: '{"city":"Por' }, { type: 'error', content: 'Out of tokens' });
    expect(await readText(body)).toMatchObject({
      value: { city: 'Por' },
      error: { code: 'server' },
    });
  });

  it('follows the charset, and names the encoding of bytes that break it', async () => {
    const bytes = Buffer.from(sse('["caf', 'é"]'), 'latin1');
    const headers = { 'content-type': 'text/event-stream; charset=latin1' };
    expect((await readText(new Response(bytes, { headers }))).value).toEqual(['café']);
    expect((await readText(new Response(bytes))).error?.message).toMatch(/utf-8/i);
  });
});

describe("a provider's error response that is passed on as a success", () => {
  const message = 'Quota used up';
  const google = { error: { code: 429, message, status: 'RESOURCE_EXHAUSTED' } };
  const schema = z.object({ city: z.string() });

  it.each([
    JSON.stringify({ error: { message, type: 'insufficient_quota', param: null } }, null, 2),
    JSON.stringify({ type: 'error', error: { type: 'rate_limit_error', message } }),
    JSON.stringify(google, null, 2),
    JSON.stringify([google], null, 2),
  ])('is the failure that it reports: %j', async (body) => {
    for (const options of [{}, { schema }]) {
      const { value, error } = await readText(body, options);
      expect([value, error?.code]).toEqual([undefined, 'model']);
      expect(error?.message).toContain(message);
    }
  });

  it('is told from an answer by the schema or the content type, if it is only a string', async () => {
    const line = `{"error":"${message}"}\n`;
    const headers = { 'content-type': 'application/x-ndjson' };
    expect((await readText(line, { schema })).error?.code).toBe('model');
    expect((await readText(new Response(line, { headers }))).error?.code).toBe('model');
  });

  it('is an answer to a schema that asks for it', async () => {
    const item = z.object({ error: z.looseObject({}) });
    expect((await readText(JSON.stringify(google), { schema: item })).value).toEqual(google);
    for (const body of [JSON.stringify([google]), `${JSON.stringify(google)}\n`]) {
      expect((await readText(body, { schema: z.array(item) })).value).toEqual([google]);
    }
  });
});

describe('an answer that looks like a message', () => {
  const answers = [
    { choices: ['Tea', 'Coffee'] },
    { choices: [{ index: 0, text: 'Tea', delta: 2 }] },
    { id: 'chatcmpl-like', choices: [] },
    { type: 'error', message: 'The disk is full' },
    { type: 'start', city: 'Oslo' },
    { type: 'message_start' },
    { type: 'response.draft', text: 'Hello' },
    { error: 'None found' },
    { error: { message: 'None found' } },
    { error: { code: 7, message: 'Low ink' }, page: 2 },
    { candidates: [{ content: { note: 'Strong' } }] },
    [{ candidates: [{ content: 'Ana' }] }],
    { model: 'Corolla', created_at: '2020', message: { text: 'Sold' }, sold: true },
    { partial: { done: 1 }, total: 3 },
    { final: { score: 3 } },
    { op: 'add', path: '/a', value: 1 },
    { data: { n: 1 }, status: 'complete' },
  ];

  it.each(answers.map((it) => [it]))('stays an answer: %j', async (answer) => {
    const text = JSON.stringify(answer);
    for (const source of [text, `${text}\n`, byteByByte(text), byteByByte(`${text}\n`)]) {
      const { value, error } = await readText(source);
      expect([error, value]).toEqual([undefined, answer]);
    }
  });

  it.each(['{"choices":["Te', '{"type":"fru', '{"id":"a', '{"model":"Land Ro', '{"final":"Te'])(
    'shows %s at once',
    async (start) => {
      const stalled = new ReadableStream<string>({ start: (it) => it.enqueue(start) });
      const events = parseStream(stalled)[Symbol.asyncIterator]();
      expect((await events.next()).value).toMatchObject({ type: 'patch' });
      await events.return!();
    },
  );

  it('streams under a key of BAML that the schema names', async () => {
    const schema = z.object({ final: z.object({ note: z.string() }) });
    const { values } = await readText(each(['{"final":{"note":"Go', 'od"}}']), { schema });
    expect(values[0]).toEqual({ final: { note: 'Go' } });
  });

  it.each([
    'event: a concert\n{"a":1}',
    'id: 7\nHere it is: {"a":1}',
    ': {"a":1}',
    'dat {"a":1}',
    '{"a":1}\nI hope that helps.',
    '{"a":1}\n{"a":1}\n',
    '{"a":1,}\n{"a":1}',
  ])('is parsed as any text is: %j', async (text) => {
    for (const source of [text, byteByByte(text)]) {
      expect((await readText(source)).value).toEqual(parse(text).value);
    }
  });

  it('is not lost if the source breaks while it is held back', async () => {
    const broken = (async function* () {
      yield '{"model":"Corol';
      throw new Error('reset');
    })();
    expect(await readText(broken)).toMatchObject({
      value: { model: 'Corol' },
      error: { code: 'network' },
    });
  });

  it('is whole when a source fills one buffer again and again', async () => {
    const buffer = new Uint8Array(1);
    const source = (async function* () {
      for (const byte of bytesOf('event: a\n{"model":"Corolla"}')) yield buffer.fill(byte);
    })();
    expect((await readText(source)).value).toEqual({ model: 'Corolla' });
  });
});

it("reads Fieldstream's own format as what it is, or says which hook does", async () => {
  const body = `event: start\ndata: {"v":1}\n\n${sse([{ op: 'add', path: '', value: 1 }])}`;
  expect((await readText(responseOf(body))).error?.message).toMatch(/usePatchStream/);
});
