import { applyPatch, childOf, cloneJson, type Json, type Patch } from '@fieldstream/core';

/** A patch of the flush at hand that writes a whole string, and can so carry what is appended. */
type Carrier = { op: 'add' | 'replace'; path: string; value: string };

/** Rewrites a stream's patches as RFC 6902. It keeps the value, as `replace` needs whole strings. */
export class Standardizer {
  private readonly doc: { value: Json | undefined };
  /** By container and key, not by path: a path changes when an item is put in further up. */
  private carriers = new WeakMap<object, Map<string, Carrier>>();

  constructor(initialValue: Json | undefined) {
    this.doc = { value: cloneJson(initialValue) };
  }

  /** The patch to send, if any. Until `seal`, a later append may still lengthen its string. */
  rewrite(patch: Patch): Patch | undefined {
    if (patch.op === 'done') return undefined;
    // These must find the strings as they are now.
    if (patch.op === 'copy' || patch.op === 'test') this.seal();

    let sent: Patch | undefined = patch;
    applyPatch(this.doc, patch, {
      onWrite: ({ kind, keys, parent }) => {
        const key = keys.at(-1) ?? 'value';
        const carriers = this.carriers.get(parent) ?? new Map<string, Carrier>();
        this.carriers.set(parent, carriers);
        const value = childOf(parent, key);
        const earlier = carriers.get(key);
        if (patch.op === 'append' && earlier) {
          earlier.value = value as string;
          sent = undefined;
          return;
        }

        if (Array.isArray(parent) && (kind === 'insert' || kind === 'remove'))
          shift(carriers, Number(key), kind);
        else carriers.delete(key);
        if ('value' in patch && typeof value === 'string') {
          const op = patch.op === 'add' ? 'add' : 'replace';
          carriers.set(key, (sent = { op, path: patch.path, value }));
        }
      },
    });
    return sent;
  }

  /** Leaves the patches so far as they are. */
  seal(): void {
    this.carriers = new WeakMap();
  }
}

/** Follows the items of an array as one is inserted or removed at `index`. */
function shift(carriers: Map<string, Carrier>, index: number, kind: 'insert' | 'remove'): void {
  if (kind === 'remove') carriers.delete(String(index));
  const moved = [...carriers].filter(([key]) => Number(key) >= index);
  for (const [key] of moved) carriers.delete(key);
  const by = kind === 'insert' ? 1 : -1;
  for (const [key, carrier] of moved) carriers.set(String(Number(key) + by), carrier);
}
