import { readFileSync } from 'node:fs';
import { createStreamStore, parseStream, readStream, type PatchStream } from 'fieldstream';
import { describe, expect, it } from 'vitest';
import { replayFetch, replayStream } from '.';

// Written by version 0.1.0: the bodies by its `toResponse`, the fixtures by its inspector.
const sample = (name: string) =>
  readFileSync(new URL(`../test/released/${name}`, import.meta.url), 'utf8');

const fast = { tokensPerSecond: Infinity };

async function stateOf(stream: PatchStream) {
  const store = createStreamStore();
  await store.consume(stream);
  return store.getState();
}

const complete = {
  status: 'complete',
  value: { title: 'Kyoto 🍵\n', days: 3, 'a/b': ['Fushimi'] },
  meta: { sources: 3 },
  repairs: expect.arrayContaining([{ kind: 'trailing-comma', path: '/a~1b' }]),
};
const invalid = {
  status: 'error',
  value: { title: 'Kyoto', days: 'some' },
  meta: { sources: 3 },
  error: { code: 'invalid', path: '/days', issues: [{ path: '/days' }] },
};

describe.each([
  ['complete', complete],
  ['invalid', invalid],
])('a stream that version 0.1.0 saved as %s', (name, state) => {
  const fixture = JSON.parse(sample(`${name}.json`));

  it('opens whole in wire format 1', async () => {
    const response = await replayFetch(sample(`${name}.sse`), fast)('/');
    expect(await stateOf(readStream(response))).toMatchObject(state);
  });

  it('opens whole as fixture 1', async () => {
    const source = replayStream(fixture, fast);
    expect(await stateOf(source(undefined, { expects: 'patches' }))).toMatchObject(state);
    expect(await stateOf(readStream(await replayFetch(fixture, fast)('/')))).toMatchObject(state);
    expect((await stateOf(parseStream(source()))).value).toEqual(state.value);
  });
});
