import { createParser, type Patch } from '@fieldstream/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createStreamStore, fieldPath, watch } from '..';
import { add, append, done, drive, streamOf } from '../../test/drive';

/** Logs a field's events. Neighbouring pieces of a string are joined, as batching may join them. */
function record(field: any, log: string[], members?: (item: any) => void) {
  const path = fieldPath(field);
  return watch<any>(field, {
    onStart: () => log.push(`start ${path}`),
    onAppend(added: any, index?: number) {
      if (typeof added !== 'string') {
        log.push(`item ${path} ${index}`);
        members?.(added);
      } else if (log.at(-1)!.startsWith(`text ${path} `)) log[log.length - 1] += added;
      else log.push(`text ${path} ${added}`);
    },
    onComplete: () => log.push(`complete ${path}`),
  });
}

describe('watch', () => {
  it('fires in document order, whatever the key order and the batching', () => {
    const text = '{"rows":[{"b":"one","7":"two"},{"7":"","b":"x"}],"n":4,"title":"Hi"}';
    const expected = [
      ...['start ', 'start /rows', 'item /rows 0', 'start /rows/0'],
      ...['start /rows/0/b', 'text /rows/0/b one', 'complete /rows/0/b'],
      ...['start /rows/0/7', 'text /rows/0/7 two', 'complete /rows/0/7', 'complete /rows/0'],
      ...['item /rows 1', 'start /rows/1', 'start /rows/1/7', 'complete /rows/1/7'],
      ...['start /rows/1/b', 'text /rows/1/b x', 'complete /rows/1/b', 'complete /rows/1'],
      ...['complete /rows', 'start /n', 'complete /n'],
      ...['start /title', 'text /title Hi', 'complete /title', 'complete '],
    ];
    const parser = createParser();
    const patches = [...[...text].flatMap((char) => parser.push(char)), ...parser.end().patches];

    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 12 })), (sizes) => {
        const { fields, commit } = drive();
        const log: string[] = [];
        for (const field of [fields.title, fields.n, fields]) record(field, log);
        record(fields.rows, log, (row) => [row[7], row.b, row].map((field) => record(field, log)));
        const rest = [...patches];
        for (const size of sizes) commit(...rest.splice(0, size));
        commit(...rest);
        expect(log).toEqual(expected);
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  it('completes a value when it closes, before its next sibling begins', () => {
    const { fields, commit } = drive();
    const onComplete = vi.fn();
    watch(fields[0], { onComplete });
    commit(...createParser().push('[{"a":"x"}'));
    expect(onComplete.mock.calls).toEqual([[{ a: 'x' }]]);
  });

  it('gives each new value to onUpdate', () => {
    const { fields, commit } = drive();
    const [text, count] = [{ onUpdate: vi.fn() }, { onStart: vi.fn(), onUpdate: vi.fn() }];
    watch(fields.s, text);
    watch(fields.n, count);
    commit(add('', { s: 'a', n: 1 }));
    commit(append('/s', 'b'), add('/n', 2));
    commit(done(''));
    expect(text.onUpdate.mock.calls).toEqual([['a'], ['ab']]);
    expect(count.onUpdate.mock.calls).toEqual([[1], [2]]);
    expect(count.onStart).toHaveBeenCalledOnce();
  });

  it('catches up when it comes late, and is silent once unsubscribed', () => {
    const { fields, commit } = drive();
    const log: string[] = [];
    commit(add('', ['a']));
    const unwatch = record(fields, log, (item) => record(item, log));
    expect(log).toEqual(['start ', 'item  0', 'start /0', 'text /0 a']);
    unwatch();
    commit(append('/0', 'b'), add('/1', 'c'));
    expect(log).toHaveLength(4);
  });

  it('reads growth by replace as an append', () => {
    const { fields, commit } = drive();
    const log: string[] = [];
    record(fields, log, (item) => record(item, log));
    commit(add('', ['Pe']));
    commit({ op: 'replace', path: '', value: ['Pea'] });
    expect(log).toEqual(['start ', 'item  0', 'start /0', 'text /0 Pea']);
  });

  it.each<[string, (driven: ReturnType<typeof drive>) => Patch[]]>([
    ['a retry', () => [add('', [])]],
    ['a new stream', ({ engine }) => (engine.begin(), [add('', [])])],
  ])('starts over at %s, without doubling nested watchers', (_, restart) => {
    const driven = drive();
    const log: string[] = [];
    record(driven.fields, log, (item) => record(item, log));
    driven.commit(add('', ['first']));
    driven.commit(...restart(driven), add('/0', 'second'));
    expect(log.slice(4)).toEqual(['start ', 'item  0', 'start /0', 'text /0 second']);
  });

  it('completes what is open when the stream ends well, and not when it fails', async () => {
    const store = createStreamStore<string>();
    const onComplete = vi.fn();
    watch(store.fields, { onComplete });
    await store.consume(streamOf(add('', 'cut'), new Error('Lost')));
    await store.consume(streamOf(add('', 'whole')));
    expect(onComplete.mock.calls).toEqual([['whole']]);
  });

  it.each(['onStart', 'onComplete'])('fails the stream when %s throws', async (name) => {
    const store = createStreamStore<string>();
    const cause = new Error('Secret');
    watch(store.fields, {
      [name]: () => {
        throw cause;
      },
    });
    await store.consume(streamOf(add('', 'x')));
    expect(store.getState()).toMatchObject({
      status: 'error',
      error: { cause },
      result: undefined,
    });
    expect(store.getState().error!.message).not.toContain('Secret');
  });
});
