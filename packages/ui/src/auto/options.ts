import type { Field, FieldRef, FieldState } from '@fieldstream/client';
import { splitPointer, typeOf, type JsonSchema, type Shape } from '@fieldstream/core';
import { createContext, type Context, type ReactNode } from 'react';
import { isOpen } from '../part/status';

interface KindValues {
  string: string;
  number: number;
  boolean: boolean;
  enum: string;
  date: string;
  link: string;
  image: string;
  array: unknown[];
  object: Record<string, unknown>;
}

export type AutoKind = keyof KindValues;

/** Draws one value in place of `AutoView`. Annotate `field` to give a path its type. */
export type AutoRenderer<Handle = FieldRef> = {
  // A method, so that a narrower handle is accepted: a path in a string has no type to check.
  draw(field: Handle, info: { path: string; label: string; schema?: JsonSchema }): ReactNode;
}['draw'];

export interface AutoOptions {
  /** Overrides by JSON Pointer from `field`. `*` stands for any one key, and null hides a member. */
  paths?: Record<string, AutoRenderer | null>;
  /** Overrides by kind of value. */
  types?: { [Kind in AutoKind]?: AutoRenderer<Field<KindValues[Kind]>> };
  /** A member's label. Default: its schema's `title`, or else its key in words. */
  label?(key: string, info: { path: string; schema?: JsonSchema }): string;
  /** Placeholder rows for a list without `minItems`. Default 2. */
  placeholders?: number;
  /** Hosts that images may come from. Default: those of `StreamConfig`, or else none. */
  imageHosts?: readonly string[];
}

export const OptionsContext: Context<AutoOptions> = /* @__PURE__ */ createContext({});

/** The override for `path`: of the patterns that match, the one with the fewest wildcards. */
export function overrideAt({ paths }: AutoOptions, path: string): AutoRenderer | null | undefined {
  const keys = splitPointer(path);
  let best: string | undefined;
  let fewest = Infinity;
  for (const pattern of Object.keys(paths ?? {})) {
    if (pattern && pattern[0] !== '/') {
      throw new TypeError(`AutoView paths are JSON Pointers, such as "/days/*/cost": ${pattern}`);
    }
    const parts = splitPointer(pattern);
    const wildcards = parts.filter((part) => part === '*').length;
    const matches =
      parts.length === keys.length && parts.every((part, i) => part === '*' || part === keys[i]);
    if (matches && wildcards < fewest) [best, fewest] = [pattern, wildcards];
  }
  return best === undefined ? undefined : paths![best];
}

/** The value's JSON type, `open` while it may come, or `none`. */
export const selectType = ({ status, value }: FieldState): string =>
  value === undefined || value === null ? (isOpen(status) ? 'open' : 'none') : typeOf(value);

/** How to draw a value. Its own JSON type wins over the schema's, so a wrong one still shows. */
export function kindOf(shape: Shape | undefined, actual: string): AutoKind | undefined {
  const type = actual === 'open' || actual === 'none' ? shape?.type : actual;
  if (type === 'boolean' || type === 'object' || type === 'array') return type;
  if (shape?.choices) return 'enum';
  if (type === 'number') return type;
  if (type !== 'string') return undefined;
  const { format, contentMediaType } = shape?.schema ?? {};
  if (String(contentMediaType).startsWith('image/')) return 'image';
  if (format === 'date' || format === 'date-time') return 'date';
  return format === 'uri' || format === 'url' ? 'link' : 'string';
}

/** `dailyCost` and `daily_cost` as "Daily cost". Acronyms keep their capitals. */
export function inWords(key: string): string {
  const words = key
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .replace(/[_\s]+|(?<=\p{L})-/gu, ' ')
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase())
    .trim();
  return words.replace(/^./u, (initial) => initial.toUpperCase()) || key || '""';
}
