import type { Field, FieldRef } from '@fieldstream/client';
import { splitPointer, type JsonSchema } from '@fieldstream/core';
import type { ReactNode } from 'react';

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

/** True if `paths` draws some item of the list at `path`. */
export function overridesItems(options: AutoOptions, path: string): boolean {
  return Object.keys(options.paths ?? {}).some((pattern) =>
    overrideAt(options, path + pattern.slice(pattern.lastIndexOf('/'))),
  );
}
