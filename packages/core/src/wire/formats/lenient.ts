import { childOf } from '../../json';
import type { Patch } from '../../patch/patch';
import { isPointer, joinPointer, splitPointer } from '../../patch/pointer';
import type { PatchStream, Repair, StreamEvent } from '../../stream';
import { Mirror } from './mirror';
import type { ReadOptions } from './options';

/** Applies `lenient` to a whole stream. */
export async function* mend(
  stream: PatchStream,
  { initialValue, limits }: ReadOptions,
): AsyncGenerator<StreamEvent, void> {
  const mirror = new Mirror({ initialValue, limits });
  for await (const event of stream) {
    if (event.type !== 'patch') {
      yield event;
      continue;
    }
    if (event.activity) yield { type: 'patch', patches: [], activity: event.activity };
    try {
      mirror.report(event.repairs);
      for (const patch of event.patches) applyMended(mirror, patch);
    } finally {
      yield* mirror.take();
    }
  }
}

/** Applies a patch after making what it writes to, and reports what had to be made. */
export function applyMended(mirror: Mirror, patch: Patch): void {
  const writes = patch?.op === 'add' || patch?.op === 'replace' || patch?.op === 'append';
  if (!writes || !isPointer(patch.path)) return mirror.apply(patch);
  if (mirror.accepts(patch)) return;

  const repairs: Repair[] = [];
  let [path, value] = ['', mirror.value];
  for (const key of splitPointer(patch.path)) {
    if (value === undefined || value === null) {
      const op = value === null ? 'replace' : 'add';
      value = key === '-' || key === '0' ? [] : {};
      mirror.apply({ op, path, value });
      if (path) repairs.push({ kind: 'missing-parent', path });
    }
    path = joinPointer(path, Array.isArray(value) && key === '-' ? value.length : key);
    value = childOf(value, key);
  }
  const misses = value === undefined || (value === null && patch.op === 'append');
  if (misses && patch.op !== 'add') repairs.push({ kind: `${patch.op}-missing`, path });
  const op = value === null ? 'replace' : 'add';
  mirror.apply(repairs.length ? { op, path, value: patch.value } : patch);
  mirror.report(repairs);
}
