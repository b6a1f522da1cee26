/** @jest-environment node */
import { AbortController, AbortSignal } from 'abort-controller/dist/abort-controller';
import { usePatchStream, useStreamingObject } from 'fieldstream/react';
import { act, create } from 'react-test-renderer';
import { z } from 'zod';

const { Response: StreamingResponse, TextDecoder } = globalThis;
const { Headers, Response: BodilessResponse } = jest.requireActual('whatwg-fetch');

// React Native has a `window` and no `document`, its own fetch and abort, and none of these.
const missing = ['ReadableStream', 'TransformStream', 'structuredClone', 'crypto', 'DOMException'];
for (const name of missing) delete globalThis[name];
Object.assign(globalThis, { AbortController, AbortSignal, Headers, window: globalThis });
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
globalThis.IS_REACT_NATIVE_TEST_ENVIRONMENT = true;

const schema = z.object({ title: z.string() });
const patches = [
  'event: start\ndata: {"v":1}',
  'data: [{"op":"add","path":"","value":{"title":"Marés"}}]',
  'event: end\ndata: {}',
  '',
].join('\n\n');

describe.each([
  ['useStreamingObject', useStreamingObject, '{"title":"Marés"}'],
  ['usePatchStream', usePatchStream, patches],
])('%s', (_, useStream, body) => {
  describe.each([
    ['a fetch that cannot stream', BodilessResponse, undefined],
    ['a fetch that streams, as Expo has', StreamingResponse, TextDecoder],
  ])('with %s', (_, Response, decoder) => {
    async function mount(fetch) {
      globalThis.TextDecoder = decoder;
      const page = {};
      const Owner = () => void (page.owner = useStream({ id: 'tide', api: '/api', schema, fetch }));
      const Reader = () => useStream({ id: 'tide' }).object?.title;
      await act(() => (page.root = create([<Owner key="owner" />, <Reader key="reader" />])));
      onEnd = () => act(async () => page.root.unmount());
      return page;
    }
    let onEnd;
    afterEach(() => onEnd());

    test('reads an answer, and shares it by id', async () => {
      const { owner, root } = await mount(async () => new Response(body));
      const outcome = await act(() => owner.submitAsync({}));
      expect(outcome).toEqual({ object: { title: 'Marés' }, error: undefined });
      expect(root.toJSON()).toBe('Marés');
    });

    test('reports a failed response', async () => {
      const { owner } = await mount(async () => new Response('No credit', { status: 402 }));
      const { error } = await act(() => owner.submitAsync({}));
      expect(error).toMatchObject({ code: 'http', status: 402, body: 'No credit' });
    });

    test('stops', async () => {
      const { owner } = await mount(() => new Promise(() => {}));
      await act(async () => owner.submit({}));
      await act(async () => owner.stop());
      expect(owner.status).toBe('stopped');
    });
  });
});
