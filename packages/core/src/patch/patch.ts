import type { Json } from '../json';

/** RFC 6902, plus `append` and `done`. Paths are JSON Pointers. */
export type Patch =
  | { op: 'add' | 'replace' | 'test'; path: string; value: Json }
  | { op: 'remove'; path: string }
  | { op: 'move' | 'copy'; from: string; path: string }
  /** Grows a string. */
  | { op: 'append'; path: string; value: string }
  /** This value and all below it are final. With `issue`, it is invalid, and may be missing. */
  | { op: 'done'; path: string; issue?: string };

/** Adds `patch` to `queue`, folded into the last one when both write the same string. */
export function enqueuePatch(queue: Patch[], patch: Patch): void {
  const last = queue[queue.length - 1];
  if (
    patch?.op === 'append' &&
    last?.path === patch.path &&
    (last.op === 'append' || last.op === 'add' || last.op === 'replace') &&
    typeof last.value === 'string' &&
    typeof patch.value === 'string'
  ) {
    // A new object: the producer may still hold the old one.
    queue[queue.length - 1] = { op: last.op, path: last.path, value: last.value + patch.value };
  } else {
    queue.push(patch);
  }
}
