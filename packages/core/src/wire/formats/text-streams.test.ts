import { createTextStreamResponse, simulateReadableStream } from 'ai';
import { ObjectStreamResponse } from 'modelfusion';
import { expect, it } from 'vitest';
import { read } from '../../../test/wire';
import { parseStream } from '../../parse';

const chunks = ['{"steps":["Bo', 'il","Ble', 'nd"]}'];

const servers = {
  'the AI SDK': (chunks: string[]) =>
    createTextStreamResponse({ textStream: simulateReadableStream({ chunks }) }),
  ModelFusion: (chunks: string[]) =>
    new ObjectStreamResponse(
      (async function* () {
        for (const textDelta of chunks) yield { textDelta, partialObject: {}, partialText: '' };
      })(),
    ),
};

it.each(Object.entries(servers))('parses the text stream of %s', async (_, respond) => {
  const whole = await read(parseStream(respond(chunks)));
  expect([whole.error, whole.value]).toEqual([undefined, { steps: ['Boil', 'Blend'] }]);

  // Neither has a failure event: the body just closes.
  const cut = await read(parseStream(respond(chunks.slice(0, 2))));
  expect([cut.error?.code, cut.value]).toEqual(['truncated', { steps: ['Boil', 'Ble'] }]);
});

it.each(['', 'f:{"messageId":"msg-1"}\n'])(
  "refuses AI SDK 4's data stream after %j, and names the remedy",
  async (start) => {
    const body = start + chunks.map((chunk) => `0:${JSON.stringify(chunk)}\n`).join('');
    for (const pieces of [[body], [...body]]) {
      const { error, value } = await read(parseStream(simulateReadableStream({ chunks: pieces })));
      expect([error?.code, value]).toEqual(['no-json', undefined]);
      expect(error?.message).toContain('toTextStreamResponse()');
    }
  },
);

it.each(['0', 'false'])('still reads %s, which begins as that stream does', async (text) => {
  const { error, value } = await read(parseStream(simulateReadableStream({ chunks: [...text] })));
  expect([error, value]).toEqual([undefined, JSON.parse(text)]);
});
