interface Sized {
  tokens: number;
}

const weigh = (items: Sized[]) => items.reduce((sum, item) => sum + item.tokens, 0);

/** Fills one minute after another, keeping the order of arrival. */
function inOrder<T extends Sized>(items: T[], requests: number, tokens: number): T[][] {
  const minutes: T[][] = [];
  for (const item of items) {
    const last = minutes.at(-1);
    if (last && last.length < requests && weigh(last) + item.tokens <= tokens) last.push(item);
    else minutes.push([item]);
  }
  return minutes;
}

/** Moves or swaps the one item that best evens out `heavy` and another minute. */
function relieve<T extends Sized>(heavy: T[], minutes: T[][], requests: number): boolean {
  let best: { gain: number; other: T[]; out: T; back?: T } | undefined;
  for (const other of minutes) {
    const gap = weigh(heavy) - weigh(other);
    for (const out of heavy) {
      for (const back of other.length < requests ? [undefined, ...other] : other) {
        const moved = out.tokens - (back?.tokens ?? 0);
        const gain = Math.min(moved, gap - moved);
        if (gain > (best?.gain ?? 0)) best = { gain, other, out, back };
      }
    }
  }
  if (!best) return false;
  const { other, out, back } = best;
  heavy.splice(heavy.indexOf(out), 1, ...(back ? [back] : []));
  other.splice(back ? other.indexOf(back) : other.length, 1, out);
  return true;
}

/** Spreads the items evenly over `count` minutes, or gives up. */
function spread<T extends Sized>(items: T[], count: number, requests: number, tokens: number) {
  const minutes = Array.from({ length: count }, (): T[] => []);
  for (const item of items.toSorted((a, b) => b.tokens - a.tokens)) {
    const open = minutes.filter((minute) => minute.length < requests);
    open.reduce((a, b) => (weigh(b) < weigh(a) ? b : a)).push(item);
  }
  // Each step brings two minutes closer in weight, so this ends.
  while (minutes.some((minute) => weigh(minute) > tokens)) {
    if (!minutes.some((minute) => relieve(minute, minutes, requests))) return undefined;
  }
  return minutes;
}

/** Bounds the time that `search` takes. The best packing is a hard problem. */
const MOST_STEPS = 20_000;

/** Tries one packing after another, largest item first. It finds tight fits that `spread` misses. */
function search<T extends Sized>(items: T[], count: number, requests: number, tokens: number) {
  const sorted = items.toSorted((a, b) => b.tokens - a.tokens);
  const smallest = sorted.at(-1)!.tokens;
  const minutes = Array.from({ length: count }, () => ({ items: [] as T[], room: tokens }));
  let steps = 0;

  /** `spare`: the tokens that may still go unused. */
  function place(index: number, spare: number): boolean {
    const item = sorted[index];
    if (!item) return true;
    if (++steps > MOST_STEPS) return false;
    for (const minute of minutes) {
      if (minute.items.length >= requests || minute.room < item.tokens) continue;
      minute.items.push(item);
      minute.room -= item.tokens;
      const unused = minute.items.length >= requests || minute.room < smallest ? minute.room : 0;
      if (unused <= spare && place(index + 1, spare - unused)) return true;
      minute.items.pop();
      minute.room += item.tokens;
      // Every empty minute is alike.
      if (!minute.items.length) break;
    }
    return false;
  }
  return place(0, count * tokens - weigh(items)) ? minutes.map(({ items }) => items) : undefined;
}

/**
 * Groups requests into few minutes that each keep both budgets. The order of arrival is kept
 * unless another saves a whole minute: five small requests would otherwise use up a minute's
 * requests, and one large request the next minute's tokens. No item may exceed `tokens`.
 */
export function pack<T extends Sized>(items: T[], requests: number, tokens: number): T[][] {
  const ordered = inOrder(items, requests, tokens);
  const fewest = Math.ceil(Math.max(1, items.length / requests, weigh(items) / tokens));
  const byArrival = (a: T, b: T) => items.indexOf(a) - items.indexOf(b);
  for (let count = fewest; count < ordered.length; count++) {
    const found = spread(items, count, requests, tokens) ?? search(items, count, requests, tokens);
    const minutes = found?.filter((minute) => minute.length).map((m) => m.sort(byArrival));
    if (minutes) return minutes.sort((a, b) => byArrival(a[0]!, b[0]!));
  }
  return ordered;
}
