import { splitPointer, valueAt } from '../patch/pointer';
import type { JsonSchema } from './schema';

/**
 * Follows local `$ref`s from `node`. Keywords beside a `$ref` win over its target's. A reference
 * that is remote, broken or circular adds nothing.
 */
export function resolveRef(root: JsonSchema, node: JsonSchema): JsonSchema {
  const seen = new Set<string>();
  while (typeof node?.$ref === 'string') {
    const { $ref, ...siblings } = node as JsonSchema & { $ref: string };
    const target = seen.has($ref) ? undefined : targetOf(root, $ref);
    seen.add($ref);
    // Without siblings the target keeps its identity, which callers use to detect recursion.
    node = target && !Object.keys(siblings).length ? target : { ...target, ...siblings };
  }
  return node;
}

/** The node that a local `$ref` names. */
export function targetOf(root: JsonSchema, ref: string): JsonSchema | undefined {
  if (!/^#(\/|$)/.test(ref)) return undefined;
  try {
    ref = decodeURIComponent(ref);
  } catch {
    // A name with a plain % in it.
  }
  return valueAt(root, splitPointer(ref)) as JsonSchema | undefined;
}
