import { StreamError } from '../../error';
import { childOf, cloneJson, type Json } from '../../json';
import { applyPatch } from '../../patch/apply';
import type { Patch } from '../../patch/patch';
import { isPointer, joinPointer, splitPointer, valueAt } from '../../patch/pointer';
import type { Repair, StreamEvent } from '../../stream';
import { diff } from '../../snapshot/diff';

/**
 * A copy of the reader's value, which is what snapshots are compared with and faults are found
 * in. Patches go through it and wait there until they are taken.
 */
export class Mirror {
  value: Json | undefined;
  /** Set by a patch that did not apply here. The reader may hold a value we were not told of. */
  private outOfStep = false;
  private patches: Patch[] = [];
  private repairs: Repair[] = [];

  constructor(initialValue: Json | undefined) {
    this.value = cloneJson(initialValue);
  }

  /** Passes a patch on. A bad one too: it is the reader who refuses it, and names it. */
  apply(patch: Patch): void {
    if (this.value === undefined && patch?.op === 'add' && /^\/[^/]*$/.test(patch.path)) {
      // Other servers take the empty root for granted.
      this.apply({ op: 'add', path: '', value: patch.path === '/-' ? [] : {} });
    }
    this.patches.push(patch);
    try {
      applyPatch(this, patch);
    } catch (error) {
      if (!(error instanceof StreamError)) throw error;
      this.outOfStep = true;
    }
  }

  /** Passes a patch on after making what it writes to. Returns what had to be mended. */
  mend(patch: Patch): Repair[] {
    const repairs: Repair[] = [];
    if ((patch?.op === 'add' || patch?.op === 'replace') && patch.path && isPointer(patch.path)) {
      let [path, value] = ['', this.value];
      for (const key of splitPointer(patch.path)) {
        if (value === undefined || value === null) {
          const op = value === null ? 'replace' : 'add';
          value = key === '-' || key === '0' ? [] : {};
          this.apply({ op, path, value });
          if (path) repairs.push({ kind: 'missing-parent', path });
        }
        path = joinPointer(path, Array.isArray(value) && key === '-' ? value.length : key);
        value = childOf(value, key);
      }
      if (value === undefined && patch.op === 'replace') {
        repairs.push({ kind: 'replace-missing', path });
      }
      if (repairs.length) patch = { op: 'add', path, value: patch.value };
    }
    this.apply(patch);
    return repairs;
  }

  /** Makes the value equal to a snapshot. */
  set(snapshot: Json): void {
    const patches = diff(this.outOfStep ? undefined : this.value, snapshot);
    this.outOfStep = false;
    for (const patch of patches) this.apply(patch);
  }

  has(pointer: string): boolean {
    return valueAt(this.value, splitPointer(pointer)) !== undefined;
  }

  report(repairs: readonly Repair[] = []): void {
    for (const repair of repairs) this.repairs.push(repair);
  }

  /** What has gone through since the last call, as one event or none. */
  take(): StreamEvent[] {
    const [patches, repairs] = [this.patches.splice(0), this.repairs.splice(0)];
    if (repairs.length) return [{ type: 'patch', patches, repairs }];
    return patches.length ? [{ type: 'patch', patches }] : [];
  }
}
