import type { FieldState } from '@fieldstream/client';
import { branchesFor, isObject, narrow, typeOf, type Json, type Shape } from '@fieldstream/core';
import { isOpen, textOf } from '../part/status';
import type { AutoKind } from './options';

/** The value's JSON type, `open` while it may come, or `none`. */
export const selectType = ({ status, value }: FieldState): string =>
  value === undefined || value === null ? (isOpen(status) ? 'open' : 'none') : typeOf(value);

/** How to draw a value. Its own JSON type wins over the schema's, so a wrong one still shows. */
export function kindOf(shape: Shape | undefined, actual = 'open'): AutoKind | undefined {
  const type = actual === 'open' || actual === 'none' ? shape?.type : actual;
  if (type === 'boolean' || type === 'object' || type === 'array') return type;
  if (shape?.choices) return 'enum';
  if (type === 'number') return type;
  if (type !== 'string') return undefined;
  const { format, contentMediaType } = shape?.schema ?? {};
  if (textOf(contentMediaType)?.startsWith('image/')) return 'image';
  if (format === 'date' || format === 'date-time') return 'date';
  return format === 'uri' || format === 'url' ? 'link' : 'string';
}

export const isContainer = (kind: AutoKind | undefined): boolean =>
  kind === 'object' || kind === 'array';

/** How many items decide between lists. A bound keeps a token's cost apart from the length. */
const WITNESSES = 8;

/** `shape`, or for a union the branch that the value fits. Lists are told apart by their items. */
export function branchOf(shape: Shape | undefined, state: FieldState): Shape | undefined {
  const { status, value } = state;
  if (!shape || shape.only || !Array.isArray(value)) return shape && narrow(shape, value);
  const lists = branchesFor(shape, value);
  if (lists.length === 1) return lists[0];
  const fitting = lists.filter((list) => fits(list, value));
  // While several still fit, the skeleton of any one of them may be the wrong one.
  if (fitting.length > 1 && isOpen(status)) return undefined;
  return fitting.find((list) => hasRequired(list.child(0), value[0])) ?? fitting[0];
}

function fits(shape: Shape | undefined, value: unknown): boolean {
  if (!shape || shape.has('any')) return true;
  if (value === null) return shape.has('null');
  return branchesFor(shape, value).some((branch) => {
    if (Array.isArray(value)) {
      return value.slice(0, WITNESSES).every((item, index) => fits(branch.child(index), item));
    }
    if (!isObject(value)) return branch.values?.includes(value as Json) ?? true;
    const declared = (key: string) => branch.keys.length === 0 || branch.keys.includes(key);
    return Object.keys(value).every((key) => declared(key) && fits(branch.child(key), value[key]));
  });
}

function hasRequired(shape: Shape | undefined, value: unknown): boolean {
  return isObject(value) && !!shape?.only?.members.required.every((key) => key in value);
}
