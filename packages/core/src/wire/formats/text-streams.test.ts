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
