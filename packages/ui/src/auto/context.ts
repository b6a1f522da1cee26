import { childField, type FieldRef } from '@fieldstream/client';
import { joinPointer, type Shape } from '@fieldstream/core';
import { createContext, type ComponentType, type Context } from 'react';
import { boundOf } from '../part/shape';
import { hintOf } from './hints';
import { titleOf } from './label';
import { overrideAt, type AutoKind, type AutoOptions } from './options';

/** A value's place in the view. */
export interface Place {
  field: FieldRef;
  shape: Shape | undefined;
  path: string;
  /** Its key, or that of the list that it is in. */
  name: string;
  label: string;
  /** The containers above, by which a recursive schema is recognised. */
  trail: readonly unknown[];
  /** The level of a heading here. */
  level: number;
  /** How its container wants it drawn. */
  view?: string;
}

/** One of the looks of `AutoView`. */
export interface Variant {
  Members: ComponentType<Place>;
  Items: ComponentType<Place>;
  Leaf: ComponentType<Place & { kind: AutoKind | undefined }>;
  /** A label from the schema's title, if it has one, and the key. */
  word(key: string, title: string | undefined, isEntry: boolean): string;
}

export interface Settings extends AutoOptions {
  variant: Variant;
}

export const SettingsContext: Context<Settings> = /* @__PURE__ */ createContext<Settings>(
  undefined as never,
);

/** True for a key of a map, which the model chose. It is data, and no name from a program. */
export const isEntry = (parent: Shape | undefined, key: string): boolean =>
  !!parent?.child(key) && !parent.keys.includes(key);

export function labelOf(settings: Settings, parent: Omit<Place, 'field'>, key: string): string {
  const shape = parent.shape?.child(key);
  const hint = hintOf(shape, 'label');
  return (
    settings.label?.(key, { path: joinPointer(parent.path, key), schema: shape?.schema }) ??
    (typeof hint === 'string'
      ? hint
      : settings.variant.word(key, titleOf(parent.shape, key), isEntry(parent.shape, key)))
  );
}

export function memberOf(settings: Settings, parent: Place, key: string): Place {
  return {
    field: childField(parent.field, key),
    shape: parent.shape?.child(key),
    path: joinPointer(parent.path, key),
    name: key,
    label: labelOf(settings, parent, key),
    trail: parent.trail,
    level: parent.level,
  };
}

export function itemOf(list: Place, field: FieldRef, index: number): Place {
  const path = joinPointer(list.path, index);
  return { ...list, field, shape: list.shape?.child(index), path, view: undefined };
}

/** `paths` has the last word, so it can also show what a hint hides. */
export function isHidden(
  settings: Settings,
  { path, shape }: Pick<Place, 'path' | 'shape'>,
): boolean {
  const override = overrideAt(settings, path);
  return override === undefined ? hintOf(shape, 'view') === 'hidden' : override === null;
}

/** Two references to one definition are different nodes, but share their `properties`. */
export const identityOf = (shape: Shape | undefined): unknown =>
  shape?.only?.keywords.properties ?? shape?.only ?? shape;

/** True for a list whose items are of a type that it stands inside. */
export function isRecursive({ shape, trail }: Pick<Place, 'shape' | 'trail'>): boolean {
  return !!shape?.child(0)?.branches.some((branch) => trail.includes(identityOf(branch)));
}

const MAX_PLACEHOLDERS = 12;

export function placeholdersOf({ placeholders = 2 }: Settings, list: Place): number {
  if (!list.shape?.child(0) || isRecursive(list)) return 0;
  const least = Math.max(boundOf(list.shape, 'minItems'), placeholders);
  return Math.min(least, boundOf(list.shape, 'maxItems'), MAX_PLACEHOLDERS);
}
