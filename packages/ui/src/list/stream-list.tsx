import { childField, type Field } from '@fieldstream/client';
import { useCallback, type ElementType, type ReactElement, type ReactNode } from 'react';
import { definePart, renderPart, type PartProps } from '../part/part';
import { isBusy } from '../part/status';
import { rows } from './rows';
import { useFollow } from './use-follow';
import { noRows, useRows, type RowsProps } from './use-rows';

export interface StreamListProps<Item = unknown> extends RowsProps<Item> {
  /** Draws a row from its handle. It draws the placeholders too, on handles that are pending. */
  children: (item: Field<Item>, index: number) => ReactNode;
  /** Lets the browser skip the layout and paint of rows that are out of view. Default false. */
  skipOffscreen?: boolean;
}

/**
 * An array, one row for each item. Placeholder rows are the real row, and the same DOM nodes fill
 * in. The list renders only when its length or status changes, and then only the new rows.
 */
export const StreamList: <Item, As extends ElementType = 'div'>(
  props: PartProps<As, StreamListProps<Item>>,
) => ReactElement = /* @__PURE__ */ definePart<StreamListProps>(function StreamList(
  { field, children, placeholders, empty, fallback, follow, skipOffscreen, as = 'div', ...props },
  ref,
) {
  const { status, count } = useRows(field, placeholders);
  const listRef = useFollow(!!follow && isBusy(status), ref);
  const render = useCallback(
    (index: number) => children(childField(field, index), index),
    [field, children],
  );

  let content = count ? rows(count, render) : noRows(status, empty, fallback);
  if (typeof content === 'string') {
    const Note = as === 'ul' || as === 'ol' ? 'li' : 'span';
    content = <Note className="fs-empty">{content}</Note>;
  }
  return renderPart({ as, ...props }, listRef, 'fs-list', status, content, {
    'data-skip-offscreen': skipOffscreen ? '' : undefined,
  });
});
