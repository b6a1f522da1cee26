import { applyPatches, type Json, type Patch, type StreamEvent } from '@fieldstream/core';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { expect, it } from 'vitest';
import { pass, withFakeTimers } from '../../test/handler';
import { append, begin, client, manual, patch, streamOf } from '../../test/streams';
import { Batch } from './batch';
import { toResponse } from './to-response';

withFakeTimers();

function flush(batch: Batch, events: StreamEvent[]): Patch[] {
  for (const event of events) batch.add(event);
  return batch.take().flatMap(({ event, data }) => (event ? [] : JSON.parse(data)));
}

it('gives patches that fast-json-patch applies', async () => {
  const source = manual();
  const { done } = client(toResponse(source.stream, { standard: true }));
  const steps = [
    [
      begin({ list: [] }),
      patch({ op: 'add', path: '/list/-', value: 'a' }),
      append('b', '/list/0'),
    ],
    [patch({ op: 'add', path: '/list/0', value: 'x' }), append('y', '/list/0')],
    [append('c', '/list/1'), append('d', '/list/1'), patch({ op: 'done', path: '' })],
  ];
  for (const events of steps) {
    source.push(...events);
    await pass(30);
  }
  source.end();
  const { events } = await done;
  const patches = events.flatMap((event) => (event as { patches: Patch[] }).patches);
  const { newDocument } = jsonPatch.applyPatch({}, structuredClone(patches) as never, true);
  expect(newDocument).toEqual({ list: ['xy', 'abcd'] });
  expect(events.at(-1)).toEqual(patch({ op: 'replace', path: '/list/1', value: 'abcd' }));
});

it('appends to an initial value', async () => {
  const response = toResponse(streamOf(append('b')), { standard: true, initialValue: 'a' });
  expect(await response.text()).toContain('[{"op":"replace","path":"","value":"ab"}]');
});

it('sends each growing string once a flush, whatever comes between its pieces', () => {
  const batch = new Batch({ standard: true, initialValue: { title: '', notes: [''] } });
  const events = Array.from({ length: 50 }, (_, turn): StreamEvent[] => [
    append('t', '/title'),
    append('n', `/notes/${turn}`),
    { type: 'meta', meta: { turn } },
    patch({ op: 'add', path: '/notes/0', value: turn }),
  ]);
  expect(flush(batch, events.flat()).filter(({ op }) => op === 'replace')).toEqual([
    { op: 'replace', path: '/title', value: 't'.repeat(50) },
    { op: 'replace', path: '/notes/0', value: 'n'.repeat(50) },
  ]);
});

it('gives the same value after each flush of random patches', () => {
  const path = fc.constantFrom('/a', '/b', '/b/a', '/l/0', '/l/1', '/l/2', '/l/-', '/l/1/a');
  const value = fc.constantFrom<Json>('', 'v', { a: '' }, 1);
  const grow = fc.record({ op: fc.constant('append'), path, value: fc.constantFrom('x', 'y') });
  const anyPatch = fc.oneof(
    { arbitrary: grow, weight: 4 },
    fc.record({ op: fc.constantFrom('add', 'replace'), path, value }),
    fc.record({ op: fc.constant('remove'), path }),
    fc.record({ op: fc.constantFrom('move', 'copy'), from: path, path }),
  ) as fc.Arbitrary<Patch>;
  const flushes = fc.array(fc.array(anyPatch, { maxLength: 40, size: 'max' }), { maxLength: 3 });

  const property = fc.property(flushes, (groups) => {
    let ours: Json = { a: '', b: { a: '' }, l: ['', { a: '' }, ''] };
    let theirs = structuredClone(ours);
    const batch = new Batch({ standard: true, initialValue: ours });
    const applies = (it: Patch) => {
      try {
        ours = applyPatches(ours, [it]);
        return true;
      } catch {
        return false;
      }
    };
    for (const group of groups) {
      const sent = flush(batch, [patch(...group.filter(applies))]);
      theirs = applyPatches(theirs, sent);
      expect(sent.map(({ op }) => op)).not.toContain('append');
      expect(theirs).toEqual(ours);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
