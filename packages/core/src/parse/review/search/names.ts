import type { Shape } from '../../../schema/shape';
import { foldKey } from '../../align/fold';

/** A recursive schema may unfold without end. */
const MAX_SHAPES = 2000;

const known = new WeakMap<Shape, Set<string>>();

function namesIn(root: Shape): Set<string> {
  const names = new Set<string>();
  const shapes = new Set([root]);
  for (const shape of shapes) {
    for (const { kind, members } of shape.branches) {
      if (kind !== 'object' && kind !== 'array') continue;
      for (const key of members.named.keys()) names.add(foldKey(String(key)));
      if (shapes.size > MAX_SHAPES) continue;
      for (const member of [...members.named.values(), members.rest]) {
        if (member) shapes.add(member);
      }
    }
  }
  return names;
}

/** True if some object in the schema, at any depth, has a property of this name. */
export function isNamedIn(root: Shape, key: string): boolean {
  if (!known.has(root)) known.set(root, namesIn(root));
  return known.get(root)!.has(foldKey(key));
}
