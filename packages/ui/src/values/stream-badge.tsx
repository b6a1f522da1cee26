import type { FieldRef } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import type { ElementType, ReactElement, ReactNode } from 'react';
import { useConfig } from '../part/config';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type PartProps } from '../part/part';
import { lookUp, textOf, wholeOnly } from '../part/status';

export type BadgeTone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

type Choice = string | number | boolean;
type ByValue<Value extends Choice, T> = Partial<Record<`${NoInfer<Value>}`, T>>;

export interface StreamBadgeProps<Value extends Choice = Choice> extends Omit<LeafProps, 'lines'> {
  field: FieldRef<Value | null | undefined>;
  /** What to show for each value. Default: the value itself, and Yes or No for a boolean. */
  labels?: ByValue<Value, ReactNode>;
  /** The colour for each value. Default `neutral`. */
  tones?: ByValue<Value, BadgeTone>;
}

/** An enum or boolean as a pill. It waits for the whole value, so it never shows a wrong one. */
export const StreamBadge: <Value extends Choice, As extends ElementType = 'span'>(
  props: PartProps<As, StreamBadgeProps<Value>>,
) => ReactElement = /* @__PURE__ */ definePart<StreamBadgeProps>(function StreamBadge(
  { field, labels, tones, ...props },
  ref,
) {
  const state = useField(field, wholeOnly);
  const words = useConfig().labels;
  const key = textOf(state.value);
  const plain = typeof state.value === 'boolean' ? words[state.value ? 'yes' : 'no'] : key;
  return renderLeaf(props, ref, 'fs-badge', state, words, key && (lookUp(labels, key) ?? plain), {
    'data-value': key,
    'data-tone': key && lookUp(tones, key),
  });
});
