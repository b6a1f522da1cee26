import { sleep } from '@fieldstream/core';
import { beforeEach, expect, it, vi } from 'vitest';
import { fakeClock, httpError, scripted, settle } from '../../test/scripted';
import { generate } from '../generate';
import { createLimiter, type Limiter } from './limiter';

const MINUTE = 60_000;
const LIMITS = { requestsPerMinute: 5, tokensPerMinute: 6000 };
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

beforeEach(fakeClock);

/** Holds a permit for a second, and tells when it was granted. */
async function use(limiter: Limiter, request: Parameters<Limiter['acquire']>[0], used?: number) {
  const permit = await limiter.acquire(request);
  const start = performance.now();
  await sleep(1000);
  permit.release(used);
  return start;
}

function expectWithinLimits(starts: number[], sizes: number[]): void {
  for (const from of starts) {
    const minute = sizes.filter((_, i) => starts[i]! >= from && starts[i]! < from + MINUTE);
    expect(minute.length).toBeLessThanOrEqual(5);
    expect(sum(minute)).toBeLessThanOrEqual(6000);
  }
}

/** The soonest that any schedule can start its last request, found by trying every packing. */
function forcedMs(sizes: number[]): number {
  const sorted = sizes.toSorted((a, b) => b - a);
  const tried = new Set<string>();
  function fits(next: number, minutes: [tokens: number, requests: number][]): boolean {
    const state = String(minutes.map(String).sort());
    if (next === sorted.length) return true;
    if (tried.has(state)) return false;
    tried.add(state);
    const size = sorted[next]!;
    return minutes.some(
      ([tokens, requests], i) =>
        requests < 5 &&
        tokens + size <= 6000 &&
        fits(next + 1, minutes.with(i, [tokens + size, requests + 1])),
    );
  }
  let count = Math.ceil(Math.max(sizes.length / 5, sum(sizes) / 6000));
  while (!fits(0, Array(count).fill([0, 0]))) count++;
  return (count - 1) * MINUTE;
}

const repeat = (pattern: number[]) =>
  Array.from({ length: 25 }, (_, i) => pattern[i % pattern.length]!);

it.each([
  ['in turn', repeat([200, 2500, 600, 1200, 3000, 100, 900])],
  ['small ones first', repeat([200, 2500, 600, 1200, 3000, 100, 900]).sort((a, b) => a - b)],
  ['large ones first', repeat([4000, 500, 300, 700, 400]).sort((a, b) => b - a)],
  ['bound by requests', repeat([100, 900, 400])],
  ['bound by tokens', repeat([3500, 2500, 1000, 2000, 3000])],
])('runs 25 mixed calls, %s, within a tenth of what the limits force', async (_, sizes) => {
  const limiter = createLimiter(LIMITS);
  const models = sizes.map((size) => scripted(['{}'], { usage: () => [size - 10, 10] }));
  const runs = models.map(({ model }, i) =>
    generate({ model, prompt: 'Go.', limiter, estimatedTokens: sizes[i] }),
  );
  expect(await settle(Promise.all(runs.map(({ result }) => result)))).toEqual(
    sizes.map(() => ({})),
  );
  expectWithinLimits(
    models.map(({ calls }) => calls[0]!.start),
    sizes,
  );
  expect(performance.now()).toBeLessThanOrEqual(1.1 * forcedMs(sizes));
});

it('keeps both limits for random sizes and arrivals', async () => {
  let seed = 7;
  const random = (most: number) => (seed = (seed * 48_271) % 2_147_483_647) % most;
  for (let round = 0; round < 20; round++) {
    const limiter = createLimiter(LIMITS);
    const sizes = Array.from({ length: 25 }, () => 1 + random(4000));
    const starts = Promise.all(
      sizes.map((tokens) =>
        sleep(random(3 * MINUTE)).then(() => use(limiter, { tokens, priority: random(3) })),
      ),
    );
    await vi.runAllTimersAsync();
    expectWithinLimits(await starts, sizes);
  }
});

it('starts higher priorities first, and equals in order of arrival', async () => {
  const limiter = createLimiter({ concurrency: 1 });
  const starts = [0, 5, 0, -1, 5].map((priority) => use(limiter, { priority }));
  expect(await settle(Promise.all(starts))).toEqual([2000, 0, 3000, 4000, 1000]);
});

it.each([
  ['frees what was overestimated', 5000, 500, 1000],
  ['charges what was underestimated', 500, 5000, MINUTE],
])('%s', async (_, estimate, used, next) => {
  const limiter = createLimiter({ tokensPerMinute: 6000, concurrency: 1 });
  const starts = [use(limiter, { tokens: estimate }, used), use(limiter, { tokens: 2000 })];
  expect(await settle(Promise.all(starts))).toEqual([0, next]);
});

it("corrects a call's estimate by the usage that the provider reports", async () => {
  const limiter = createLimiter({ tokensPerMinute: 6000 });
  const { model, calls } = scripted(['{}'], { usage: () => [5900, 50] });
  await settle(generate({ model, prompt: 'Go.', limiter }).result);
  await settle(generate({ model, prompt: 'Go.', limiter }).result);
  expect(calls.map(({ start }) => start)).toEqual([0, MINUTE]);
});

it('runs a request that exceeds the whole budget, alone', async () => {
  const limiter = createLimiter(LIMITS);
  const starts = [100, 9000, 100].map((tokens) => use(limiter, { tokens }));
  const [first, large, last] = await settle(Promise.all(starts));
  expect([first, large, last]).toEqual([0, MINUTE, 0]);
});

it('pauses every call after a 429, but not the fallback at another provider', async () => {
  const limiter = createLimiter({ concurrency: 1 });
  const main = scripted([httpError(429, { 'retry-after': '20' }), '{}']);
  const spare = scripted(['{}'], { name: 'spare' });
  const options = { model: main.model, prompt: 'Go.', limiter, retry: 0, fallback: [spare.model] };
  await settle(Promise.all([generate(options).result, generate(options).result]));
  expect(main.calls.map(({ start }) => start)).toEqual([0, 20_000]);
  expect(spare.calls.map(({ start }) => start)).toEqual([0]);
});

it('drops a waiting request when it is stopped, and leaves no timer', async () => {
  const limiter = createLimiter({ requestsPerMinute: 1 });
  (await limiter.acquire()).release();
  const controller = new AbortController();
  const waiting = limiter.acquire({ signal: controller.signal });
  await vi.advanceTimersByTimeAsync(10);
  controller.abort();
  await expect(waiting).rejects.toMatchObject({ code: 'aborted' });
  expect(vi.getTimerCount()).toBe(0);
});

it('refuses limits that could never be met', () => {
  expect(() => createLimiter({ concurrency: 0 })).toThrow(/concurrency must be a number of at/);
  expect(() => createLimiter({ tokensPerMinute: NaN })).toThrow(TypeError);
  expect(() => createLimiter().pause(NaN)).toThrow(TypeError);
});
