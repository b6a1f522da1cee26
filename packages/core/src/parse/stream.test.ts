import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { parse, parseStream, type TextSource } from '.';
import { cutAt, run } from '../../test/parse';
import type { StreamError } from '../error';
import { applyPatches } from '../patch/apply';
import type { Patch } from '../patch/patch';
import type { Repair } from '../stream';

async function read(...args: Parameters<typeof parseStream>) {
  const patches: Patch[] = [];
  const repairs: Repair[] = [];
  let error: StreamError | undefined;
  try {
    for await (const event of parseStream(...args)) {
      if (event.type !== 'patch') continue;
      patches.push(...event.patches);
      repairs.push(...(event.repairs ?? []));
    }
  } catch (thrown) {
    error = thrown as StreamError;
  }
  return { value: applyPatches(undefined, patches), patches, repairs, error };
}

async function* pieces(...items: (string | Error)[]) {
  for (const item of items) {
    if (typeof item !== 'string') throw item;
    yield item;
  }
}

describe('bytes', () => {
  const text = '\ufeff{"a":"東京 😀"}';
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16 LE', Buffer.from(text, 'utf16le')],
    ['UTF-16 BE', Buffer.from(text, 'utf16le').swap16()],
  ])('are read as %s after its mark, whatever the charset', (_, buffer) => {
    for (const size of [1, 2, 3, 99]) {
      expect(
        run(cutAt(new Uint8Array(buffer), [size]), { charset: 'latin1' }).result,
      ).toMatchObject({
        value: { a: '東京 😀' },
        repairs: [{ kind: 'byte-order-mark', path: '' }],
      });
    }
  });

  it.each([
    ['ISO-8859-1', 'latin1'],
    ['"utf-16le"', 'utf16le'],
    ['no-such-charset', 'utf8'],
  ] as const)('follow charset=%s', async (charset, encoding) => {
    const headers = { 'content-type': `text/plain; charset=${charset}` };
    const response = new Response(Buffer.from('["café"]', encoding), { headers });
    expect((await read(response)).value).toEqual(['café']);
  });

  it('may be a single one', () => expect(parse(Uint8Array.of(55)).value).toBe(7));
});

describe('parseStream', () => {
  it.each<[string, () => TextSource]>([
    ['a Response', () => new Response('[1,]')],
    ['a byte stream', () => new Response('[1,]').body!],
    ['an async iterable', () => pieces('[1', ',]')],
  ])('reads %s, with its repairs', async (_, source) => {
    const repairs = [{ kind: 'trailing-comma', path: '' }];
    expect(await read(source())).toMatchObject({ value: [1], repairs, error: undefined });
  });

  it.each<[string, TextSource, unknown]>([
    ['truncated', pieces('["a'), ['a']],
    ['network', pieces('["a', new Error('reset')), ['a']],
    ['limit', pieces('["a",[[['), ['a', []]],
    ['no-json', pieces('Sorry.'), undefined],
    ['http', new Response('[1]', { status: 500 }), undefined],
  ])('fails with %s, after what it has read', async (code, source, value) => {
    expect(await read(source, { limits: { depth: 2 } })).toMatchObject({ value, error: { code } });
  });

  it('waits for an async schema, and puts each issue on its field', async () => {
    const isFree = async () => false;
    const schema = z.object({ name: z.string().refine(isFree, 'Taken'), age: z.number() });
    const { patches, error } = await read(pieces('{"name":"a","age":"old"}'), { schema });
    expect(error!.issues!.map(({ path }) => path)).toEqual(['/age', '/name']);
    expect(patches).toContainEqual({ op: 'done', path: '/name', issue: 'Taken' });
  });

  it('cancels a stalled source when it is left', async () => {
    const cancel = vi.fn();
    const source = new ReadableStream<string>({ start: (c) => c.enqueue('['), cancel });
    const events = parseStream(source)[Symbol.asyncIterator]();
    await events.next();
    const waiting = events.next();
    await events.return!();
    expect([(await waiting).done, cancel.mock.calls.length]).toEqual([true, 1]);
  });
});
