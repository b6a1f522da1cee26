import type { Shape } from '@fieldstream/core';

/** What `hint()` says of a value, on its own node or else on its type's. */
export const hintOf = (
  shape: Shape | undefined,
  name: 'view' | 'label' | 'format' | 'tones',
): unknown => shape?.schema[`x-${name}`];
