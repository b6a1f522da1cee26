import { HttpAgent } from '@ag-ui/client';
import { EventEncoder } from '@ag-ui/encoder';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { bytesOf, read, readText } from '../../../test/wire';

const encoder = new EventEncoder();
const bodyOf = (...events: object[]) => events.map((it) => encoder.encode(it as never)).join('');
const started = { type: 'RUN_STARTED', threadId: 't', runId: 'r' };
const finished = { ...started, type: 'RUN_FINISHED' };
const failed = { type: 'RUN_ERROR', message: 'Out of peas' };
const ended = (outcome: object) => ({ ...finished, outcome });
const snapshot = (snapshot: unknown) => ({ type: 'STATE_SNAPSHOT', snapshot });
const delta = (...delta: object[]) => ({ type: 'STATE_DELTA', delta });
const add = (path: string, value: unknown) => ({ op: 'add', path, value });
const first = [started, snapshot({ a: 1 })];
const second = [started, delta(add('/b', 2)), finished];
const broken = delta(add('/half', 1), { op: 'remove', path: '/never/there' });

/** The state that AG-UI's own client ends with. */
async function theirState(body: string) {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const headers = { 'content-type': 'text/event-stream' };
  const fetch = async () => new Response(body, { headers });
  const agent = new HttpAgent({ url: 'http://127.0.0.1/', fetch });
  await agent.runAgent();
  return agent.state;
}

afterEach(() => void vi.restoreAllMocks().useRealTimers());

describe("the state is that of AG-UI's client", () => {
  it.each([
    ['two runs', [...first, finished, ...second]],
    ['a run that failed and one that did not', [...first, failed, ...second]],
    ['a cancelled run and another', [...first, ended({ type: 'cancelled' }), ...second]],
    ['a bad delta and a snapshot', [...first, broken, snapshot({ a: 2 }), finished]],
  ])('after %s', async (_, events) => {
    const body = bodyOf(...events);
    for (const reader of [read, readText]) {
      const { value, error } = await reader(body);
      expect([error, value]).toEqual([undefined, await theirState(body)]);
    }
  });

  it('after a bad delta, which fails the stream unless it is lenient', async () => {
    const body = bodyOf(...first, broken, delta(add('/b', 2)), finished);
    const value = await theirState(body);
    const repairs = [{ kind: 'skipped-patch', path: '/never/there', lossy: true }];
    expect(value).toEqual({ a: 1, b: 2 });
    expect(await read(body)).toMatchObject({ value, error: { code: 'bad-patch' } });
    const lenient = await read(body, { lenient: true });
    expect([lenient.error, lenient.value, lenient.repairs]).toEqual([undefined, value, repairs]);
  });
});

describe('the last run', () => {
  const interrupts = [{ id: 'i', reason: 'confirm' }];

  it.each([
    ['aborted', [ended({ type: 'cancelled' })], {}],
    ['aborted', [ended({ type: 'interrupt', interrupts })], { interrupts }],
    ['server', [finished, failed], {}],
    ['network', [finished, started], {}],
  ])('ends the stream with %s (%#)', async (code, events, meta) => {
    const result = await read(bodyOf(...first, ...events));
    expect(result).toMatchObject({ value: { a: 1 }, error: { code }, meta });
  });

  it('ends a body that the server leaves open', async () => {
    await read(bodyOf(...first, finished));
    vi.useFakeTimers();
    const cancel = vi.fn();
    const bytes = bytesOf(bodyOf(...first, finished));
    const reading = read(new ReadableStream({ start: (it) => it.enqueue(bytes), cancel }));
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), { timeout: 20_000, interval: 200 });
    expect(await reading).toMatchObject({ value: { a: 1 }, error: undefined });
  });
});

it("reads a tool's input, guided by the schema", async () => {
  const schema = z.object({ heat: z.enum(['mild', 'hot']) });
  const call = (toolCallId: string, toolCallName: string, ...deltas: string[]) => [
    { type: 'TOOL_CALL_START', toolCallId, toolCallName },
    ...deltas.map((delta) => ({ type: 'TOOL_CALL_ARGS', toolCallId, delta })),
    { type: 'TOOL_CALL_END', toolCallId },
  ];
  const calls = [...call('1', 'search', '{}'), ...call('2', 'dish', '{"heat":"mi', 'ld"}')];
  const { value, values, error } = await read(bodyOf(...first, ...calls, finished), {
    tool: 'dish',
    schema,
  });
  expect([error, value]).toEqual([undefined, { heat: 'mild' }]);
  expect(values).not.toContainEqual({ heat: 'mi' });
});

it('says so if the body is in protobuf', async () => {
  const binary = new EventEncoder({ accept: '*/*' }).encodeBinary(started as never);
  expect((await read(new Response(binary as Uint8Array<ArrayBuffer>))).error?.message).toMatch(
    /binary/,
  );
});
