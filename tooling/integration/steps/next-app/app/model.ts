import { simulateReadableStream } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';

const text = '{"title":"Porto","days":["Walk the old town","Cross the river"]}';
const none = { noCache: 0, cacheRead: 0, cacheWrite: 0, text: 0, reasoning: 0, total: 0 };

/** A scripted model. */
export const model = new MockLanguageModelV3({
  doStream: async () => ({
    stream: simulateReadableStream({
      chunkDelayInMs: 60,
      chunks: [
        { type: 'text-start', id: '0' },
        ...[...text].map((delta) => ({ type: 'text-delta' as const, id: '0', delta })),
        { type: 'text-end', id: '0' },
        {
          type: 'finish',
          finishReason: { unified: 'stop', raw: 'stop' },
          usage: { inputTokens: none, outputTokens: none },
        },
      ],
    }),
  }),
});
