import {
  childOf,
  isObject,
  isPointer,
  quote,
  splitPointer,
  valueAt,
  type Json,
  type Patch,
} from '@fieldstream/core';
import { pointerOf } from '../fields/paths';
import { shapeOf, type FlatSchema } from '../schema/flat';
import { showValue, type Method } from './method';
import { isIndex, schemaAt } from './schema-at';

function refuse(at: unknown, problem: string): never {
  throw new TypeError(`at is ${quote(String(at))}, ${problem}.`);
}

/** The keys of `at`, with `-` as the index that it stands for. */
function placeOf(value: Json, at: string): string[] {
  if (!isPointer(at)) refuse(at, 'but must be a JSON Pointer, such as "/days/1"');
  const keys = splitPointer(at);
  const key = keys.pop();
  if (key === undefined) return [];
  const parent = valueAt(value, keys);
  if (isObject(parent) && key !== '__proto__') return [...keys, key];
  if (Array.isArray(parent)) {
    const index = key === '-' ? String(parent.length) : key;
    if (isIndex(index) && Number(index) <= parent.length) return [...keys, index];
  }
  refuse(at, 'which has no place in the value');
}

/** The property's name, which a model that has just read the value often puts its answer under. */
function nameOf(earlier: Json, keys: string[]): string | undefined {
  const name = keys.at(-1);
  if (name === undefined || !isObject(valueAt(earlier, keys.slice(0, -1)))) return undefined;
  // If the model repeats the whole value, a namesake at its root would be taken for the part.
  return keys.length > 1 && childOf(earlier, name) !== undefined ? undefined : name;
}

/** The model writes the part at `at`, which streams into its place. */
export function byPart(schema: FlatSchema, earlier: Json, at: string): Method {
  const keys = placeOf(earlier, at);
  const part = schemaAt(schema, earlier, keys) ?? refuse(at, 'which is not in the schema');
  const base = pointerOf(keys);
  const before = valueAt(earlier, keys);
  const what = before === undefined ? 'the new part' : 'a new version of the part';
  const locate = <T extends { path: string }>(item: T): T => ({ ...item, path: base + item.path });
  const shape = shapeOf(part);
  const mayBeObject = shape.has('object') || isObject(before);
  // JSON mode gives only objects, and without a schema nothing else asks for a wrapper. Without
  // one, any reply at all would pass for a text.
  const needsKey = !mayBeObject && (!Object.keys(part.root).length || shape.has('string'));

  return {
    question: {
      schema: part,
      key: needsKey ? 'value' : undefined,
      otherKey: mayBeObject ? undefined : nameOf(earlier, keys),
      instruction: `${showValue(earlier)}\nWrite only ${what} at ${JSON.stringify(base)}.`,
    },
    locate,
    canMend: ({ path }) => `${path}/`.startsWith(`${base}/`) || base.startsWith(`${path}/`),
    start(draft) {
      let exists = before !== undefined;
      function place(patch: Patch): Patch[] {
        if (patch.path || patch.op === 'append' || patch.op === 'done') return [locate(patch)];
        // In a list, adding or removing the part itself would shift its neighbours.
        if (!('value' in patch)) return [];
        const op = exists ? 'replace' : 'add';
        exists = true;
        return [{ op, path: base, value: patch.value }];
      }
      return {
        write: (patches, repairs) => draft.write(patches.flatMap(place), repairs.map(locate)),
        finish: () => [],
      };
    },
  };
}
