import {
  createUIMessageStream,
  createUIMessageStreamResponse,
  simulateReadableStream,
  streamText,
  tool,
  type UIMessageChunk,
} from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { byteByByte, read } from '../../../test/wire';

function bodyOf(...parts: UIMessageChunk[]): Promise<string> {
  const stream = createUIMessageStream({
    execute: ({ writer }) => parts.forEach((part) => writer.write(part)),
  });
  return createUIMessageStreamResponse({ stream }).text();
}

const begin = (id: string, toolName: string) =>
  ({ type: 'tool-input-start', toolCallId: id, toolName }) as const;
const delta = (id: string, inputTextDelta: string) =>
  ({ type: 'tool-input-delta', toolCallId: id, inputTextDelta }) as const;
const available = (id: string, toolName: string, input: unknown) =>
  ({ type: 'tool-input-available', toolCallId: id, toolName, input }) as const;

describe("a tool's input", () => {
  it('grows field by field from streamText, and ends as the server validated it', async () => {
    const deltas = ['{"title":"Pe', 'a soup"', '}'];
    const chunks: any[] = [
      { type: 'tool-input-start', id: 'c', toolName: 'dish' },
      ...deltas.map((delta) => ({ type: 'tool-input-delta', id: 'c', delta })),
      { type: 'tool-input-end', id: 'c' },
      { type: 'tool-call', toolCallId: 'c', toolName: 'dish', input: deltas.join('') },
      {
        type: 'finish',
        finishReason: { unified: 'tool-calls' },
        usage: { inputTokens: {}, outputTokens: {} },
      },
    ];
    const inputSchema = z.object({ title: z.string(), serves: z.number().default(4) });
    const response = streamText({
      model: new MockLanguageModelV3({ doStream: { stream: simulateReadableStream({ chunks }) } }),
      tools: { dish: tool({ inputSchema }) },
      prompt: 'Soup',
    }).toUIMessageStreamResponse();

    const { values, patches, error } = await read(byteByByte(await response.text()));
    expect(error).toBeUndefined();
    expect(values[0]).toEqual({ title: 'Pe' });
    expect(values.at(-1)).toEqual({ title: 'Pea soup', serves: 4 });
    expect(patches.at(-1)).toEqual({ op: 'done', path: '' });
  });

  it('is that of the first call, or of the named tool', async () => {
    const body = await bodyOf(
      begin('1', 'search'),
      begin('2', 'dish'),
      delta('2', '{"n":'),
      delta('1', '{"q":"peas"}'),
      delta('2', '2}'),
      available('1', 'search', { q: 'peas' }),
      available('2', 'dish', { n: 2 }),
      available('3', 'dish', { n: 3 }),
    );
    expect(await read(body)).toMatchObject({ value: { q: 'peas' }, error: undefined });
    expect((await read(body, { tool: 'dish' })).value).toEqual({ n: 2 });
    expect((await read(body, { tool: 'wine' })).error).toMatchObject({
      code: 'no-json',
      message: expect.stringContaining('"wine"'),
    });
  });

  const refused = { ...available('1', 'dish', ''), type: 'tool-input-error', errorText: 'No' };

  it.each<[string, object[]]>([
    ['server', [{ type: 'error', errorText: 'No' }]],
    ['aborted', [{ type: 'abort' }]],
    ['truncated', [{ type: 'finish', finishReason: 'length' }]],
    ['truncated', [refused]],
    ['invalid', [delta('1', '"}'), refused]],
    ['refusal', [{ type: 'finish', finishReason: 'content-filter' }]],
    ['model', [{ type: 'finish', finishReason: 'error' }]],
  ])('fails with %s after %j, and is kept', async (code, parts) => {
    const body = await bodyOf(begin('1', 'dish'), delta('1', '{"title":"Pe'), ...(parts as []));
    expect(await read(body)).toMatchObject({ value: { title: 'Pe' }, error: { code } });
  });
});

describe('a data part', () => {
  const parts: UIMessageChunk[] = [
    { type: 'start', messageMetadata: { model: 'scripted' } },
    { type: 'data-status', data: 'Thinking', transient: true },
    { type: 'data-dish', id: 'a', data: { title: 'Pe', steps: ['Boil'] } },
    { type: 'data-dish', id: 'b', data: { title: 'Other' } },
    { type: 'data-dish', id: 'a', data: { title: 'Pea soup', steps: ['Boil'] } },
  ];

  it('is the first lasting one, and keeps the identity of what did not change', async () => {
    const { values, meta, error } = await read(await bodyOf(...parts));
    const [first, last] = values as any[];
    expect([error, last]).toEqual([undefined, { title: 'Pea soup', steps: ['Boil'] }]);
    expect(last.steps).toBe(first.steps);
    expect(meta).toEqual({ model: 'scripted' });
  });

  it('can be named', async () => {
    expect((await read(await bodyOf(...parts), { dataPart: 'status' })).value).toBe('Thinking');
  });

  it('is a lost connection without finish or [DONE]', async () => {
    const body = (await bodyOf(...parts)).replace('data: [DONE]\n\n', '');
    expect((await read(body)).error?.code).toBe('network');
  });

  it("may hold json-render's patches", async () => {
    const spec = (path: string, value: string): UIMessageChunk => ({
      type: 'data-spec',
      data: { type: 'patch', patch: { op: 'add', path, value } },
    });
    const { value } = await read(
      await bodyOf(spec('/root', 'a'), spec('/elements/a/type', 'Card')),
    );
    expect(value).toEqual({ root: 'a', elements: { a: { type: 'Card' } } });
  });
});
