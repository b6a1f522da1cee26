import type { Field } from 'fieldstream';
import type { StreamActivityProps, StreamStatusProps } from 'fieldstream/ui';
import type { ComponentType } from 'react';
import { z } from 'zod';
import { Player, type Activity } from './player';

export interface ViewProps<T> {
  field: Field<T>;
  stream: StreamStatusProps['stream'] & { store: StreamActivityProps['store'] };
  /** The props that the reader has set. */
  controls: object;
}

/** An example, and the scripted values that take it through its states. */
export interface Scene<T> {
  View: ComponentType<ViewProps<T>>;
  schema: z.ZodType<unknown, T>;
  value: NoInfer<T>;
  /** What the model does before it answers. */
  activity?: Activity;
  /** A value that breaks the schema. */
  invalid?: unknown;
  /** The least width of one state, as a CSS length. */
  width?: string;
}

export type ScenePlayer = Player<{ value?: unknown }>;

/** The value is an optional member of the root, since a root can never be absent. */
export function playerOf(
  schema: z.ZodType,
  value: unknown,
  options?: ConstructorParameters<typeof Player>[2],
): ScenePlayer {
  return new Player(JSON.stringify({ value }), z.object({ value: schema.optional() }), options);
}
