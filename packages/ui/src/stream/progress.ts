import type { FieldNode, FieldState } from '@fieldstream/client';
import { narrow, type Shape } from '@fieldstream/core';
import { boundOf } from '../part/shape';

const weights = /* @__PURE__ */ new WeakMap<Shape, number>();

/** How many single values a shape holds. A list counts as one of its items. */
function weightOf(shape: Shape | undefined): number {
  if (!shape) return 1;
  if (!weights.has(shape)) {
    // What a recursive shape finds when it comes back to itself.
    weights.set(shape, 1);
    const members = shape.type === 'array' ? [0] : shape.keys;
    const own = members.reduce<number>((sum, key) => sum + weightOf(shape.child(key)), 0);
    weights.set(shape, Math.max(1, own, ...shape.branches.map(weightOf)));
  }
  return weights.get(shape)!;
}

/**
 * The finished share of a field, from 0 to 1. It descends only into what is unfinished, and in a
 * list only into the last item, so its cost follows the schema and not the document.
 */
export function finishedShare(
  node: FieldNode,
  declared: Shape | undefined,
  read: (node: FieldNode) => FieldState,
): number {
  const { status, value } = read(node);
  if (status === 'complete' || status === 'absent' || status === 'invalid') return 1;
  const shape = declared && value !== undefined ? narrow(declared, value) : undefined;
  if (!shape) return 0;
  const shareOf = (key: string | number) =>
    finishedShare(node.child(`${key}`), shape.child(key), read);

  if (Array.isArray(value)) {
    const items = value.length && value.length - 1 + shareOf(value.length - 1);
    const [minItems, maxItems] = [boundOf(shape, 'minItems'), boundOf(shape, 'maxItems')];
    // Without a known length, it supposes that one more item is to come.
    return Math.min(1, items / Math.min(Math.max(minItems, items + 1), maxItems || 1));
  }
  let [finished, total] = [0, 0];
  for (const key of shape.keys) {
    const weight = weightOf(shape.child(key));
    finished += weight * shareOf(key);
    total += weight;
  }
  return total && finished / total;
}
