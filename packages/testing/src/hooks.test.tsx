import { renderHook, waitFor } from '@testing-library/react';
import { readField } from 'fieldstream';
import { usePatchStream, useStreamingObject } from 'fieldstream/react';
import { describe, expect, it } from 'vitest';
import { replayFetch } from '.';
import { BODIES } from '../../core/test/providers';
import { lines, sse } from '../../core/test/wire';

const schema = {
  type: 'object',
  properties: { name: { type: 'string' }, size: { enum: ['small', 'large'] } },
  required: ['name', 'size'],
};
const dog = { name: 'Biscuit', size: 'small' };
const partials = [
  { name: 'Bi', size: null },
  { name: 'Biscuit', size: 'sma' },
];
const pieces = ['{"name":"Bi', 'scuit","size":"sma', 'll"}'];
const call = { toolCallId: 'c', toolName: 'dog' };

describe.each([
  ['useStreamingObject', useStreamingObject],
  ['usePatchStream', usePatchStream],
])('%s', (_, useHook) => {
  async function play(body: string, tool?: string) {
    const fetch = replayFetch(body, { tokensPerSecond: Infinity });
    const throttle = (commit: () => void) => queueMicrotask(commit);
    const { result } = renderHook(() => useHook({ api: '/dog', fetch, schema, tool, throttle }));
    const shown: unknown[] = [];
    result.current.store.subscribe(({ value }) => shown.push(value));
    result.current.submit({});
    await waitFor(() => expect(result.current.status).toMatch(/complete|error/), {
      timeout: 30_000,
    });
    return { stream: result.current, shown };
  }

  it.each([
    ['snapshot lines', lines(...partials, dog), undefined],
    ["BAML's lines", lines(...partials.map((partial) => ({ partial })), { final: dog }), undefined],
    ["a provider's text", BODIES['OpenAI Chat']({ text: pieces }), undefined],
    ["a provider's call", BODIES.Anthropic({ calls: [{ name: 'dog', pieces }] }), 'dog'],
    [
      "a UI message's call",
      sse(
        { type: 'tool-input-start', ...call },
        ...pieces.map((inputTextDelta) => ({ type: 'tool-input-delta', ...call, inputTextDelta })),
        { type: 'tool-input-available', ...call, input: dog },
        { type: 'finish' },
      ),
      'dog',
    ],
  ])('reads %s, and never shows half an enum', async (_, body, tool) => {
    const { stream, shown } = await play(body, tool);
    expect([stream.error, stream.result]).toEqual([undefined, dog]);
    expect(shown).toContainEqual({ name: 'Biscuit' });
    expect(JSON.stringify(shown)).not.toContain('"sma"');
  });

  it("gives a provider's reasoning as activity", async () => {
    const { stream } = await play(BODIES.Ollama({ reasoning: ['A small', ' one.'], text: pieces }));
    expect(stream.result).toEqual(dog);
    expect(readField(stream.activity.reasoning)).toMatchObject({ value: 'A small one.' });
  });
});
