import { isContainer, isObject, type Json } from '../../json';
import { toJsonSchema } from '../../schema/json-schema';
import type { Schema } from '../../schema/schema';
import { Shape } from '../../schema/shape';

// What the caller's schema says about whether a message is the value itself.

const rootsOf = (schema: Schema | undefined) => Shape.of(toJsonSchema(schema)).branches;

const hasKey = (shape: Shape | undefined, key: string) =>
  !!shape?.branches.some(({ kind, members }) => kind === 'object' && members.named.has(key));

/** True if the value is a list of objects that have this key. */
export const itemsNameKey = (schema: Schema | undefined, key: string): boolean =>
  rootsOf(schema).some(({ kind, members }) => kind === 'array' && hasKey(members.rest, key));

/** True if the value is an object that has this key. */
export const namesKey = (schema: Schema | undefined, key: string): boolean =>
  rootsOf(schema).some((root) => hasKey(root, key));

/** True if the value, or each of its items, is an object whose keys are known. */
export const namesAnyKey = (schema: Schema | undefined): boolean =>
  rootsOf(schema)
    .flatMap((root) => (root.kind === 'array' ? (root.members.rest?.branches ?? []) : root))
    .some(({ kind, members }) => kind === 'object' && members.named.size > 0);

/** True if the schema names every key of this message, so that it is no envelope. */
export function namesAll(schema: Schema | undefined, message: Json): boolean {
  const keys = isObject(message) ? Object.keys(message) : [];
  return keys.length > 0 && keys.every((key) => namesKey(schema, key));
}

/** True if this message could be the whole value, and not only an item of it or something else. */
export function suits(schema: Schema | undefined, message: Json): boolean {
  if (!isContainer(message)) return false;
  return rootsOf(schema).some((root) => {
    if (root.kind === 'any') return true;
    if (root.kind !== (Array.isArray(message) ? 'array' : 'object')) return false;
    const { named, rest } = root.members;
    const keys = Object.keys(message);
    if (!keys.length) return true;
    if (!Array.isArray(message)) return !named.size || keys.some((key) => named.has(key));
    // `[1,2]` is a row of a table, and `[[1,2]]` the table.
    return (named.get(0) ?? rest)?.type !== 'array' || Array.isArray(message[0]);
  });
}
