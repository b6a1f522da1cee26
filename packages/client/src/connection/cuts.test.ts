import { sleep, type Patch } from '@fieldstream/core';
import { createStreamHandler } from 'fieldstream/server';
import { expect, it } from 'vitest';
import { Connection, patchTransport, type User } from '..';
import { add, append } from '../../test/drive';

const randomFrom = (seed: number) => (limit: number) =>
  (seed = (seed * 48271 + 11) % 0x7fffffff) % limit;

/** Passes `limit` bytes on, and then breaks or closes the body. */
function cutAt(body: ReadableStream<Uint8Array>, limit: number, broken: boolean) {
  const reader = body.getReader();
  return new ReadableStream({
    async pull(controller) {
      if (limit <= 0) {
        void reader.cancel();
        return broken ? controller.error(new TypeError('terminated')) : controller.close();
      }
      const { done, value } = await reader.read();
      if (done) return controller.close();
      controller.enqueue(value.slice(0, limit));
      limit -= value.length;
    },
  });
}

it('loses and repeats nothing in 1,000 runs that are cut at random bytes', async () => {
  const pieces = Array.from({ length: 12 }, (_, i) => `${i}東😀`);
  // Both ops would apply twice without complaint, so a repeat shows in the value.
  const script: Patch[][] = pieces.map((piece, i) => [append('/text', piece), add('/list/-', i)]);
  const starts: number[] = [];
  let cuts = 0;

  const handler = createStreamHandler({
    flushMs: 0,
    async *start(seed) {
      starts.push(seed as number);
      yield { type: 'patch', patches: [add('', { text: '', list: [] })] };
      for (const patches of script) {
        await sleep(1);
        yield { type: 'patch', patches };
      }
    },
  });

  async function run(seed: number) {
    const random = randomFrom(seed * 7919);
    async function fetch(url: any, init: any) {
      const response = await handler(new Request(url, init));
      if (init.method !== 'POST') cuts++;
      return new Response(cutAt(response.body!, random(700), random(2) === 0), response);
    }
    const options = { api: 'http://localhost/', fetch, reconnect: { attempts: 200, delayMs: 0 } };
    const connection = new Connection(options);
    await new Promise((resolve) => {
      connection.submit(
        { options: { ...options, onFinish: resolve }, transport: patchTransport } as User,
        seed,
      );
    });
    expect(connection.store.getState(), `seed ${seed}`).toMatchObject({
      status: 'complete',
      value: { text: pieces.join(''), list: pieces.map((_, i) => i) },
    });
  }

  for (let first = 1; first <= 1000; first += 100) {
    await Promise.all(Array.from({ length: 100 }, (_, i) => run(first + i)));
  }
  expect([starts.length, new Set(starts).size]).toEqual([1000, 1000]);
  expect(cuts).toBeGreaterThan(2000);
});
