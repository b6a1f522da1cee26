import type { Field } from '@fieldstream/client';
import type { ListItem } from '@fieldstream/react';
import { memo, type ElementType, type ReactElement, type ReactNode } from 'react';
import { definePart, renderPart, type PartProps } from '../part/part';
import { isBusy } from '../part/status';
import { useFollow } from './use-follow';
import { noRows, useRows, type RowsProps } from './use-rows';

export interface StreamListProps<Item = unknown> extends RowsProps<Item> {
  /** Draws a row from its handle. It draws the placeholders too, on handles that are pending. */
  children: (item: Field<Item>, index: number) => ReactNode;
  /** Lets the browser skip the layout and paint of rows that are out of view. Default false. */
  skipOffscreen?: boolean;
}

interface RowProps {
  row: ListItem<unknown>;
  draw: StreamListProps['children'];
}

const Row = /* @__PURE__ */ memo(function Row({ row, draw }: RowProps) {
  return draw(row.field, row.index);
});

/**
 * An array, one row for each item. Placeholder rows are the real row, and the same DOM nodes fill
 * in. A row follows its item when items move, and a new row renders no other.
 */
export const StreamList: <Item, As extends ElementType = 'div'>(
  props: PartProps<As, StreamListProps<Item>>,
) => ReactElement = /* @__PURE__ */ definePart<StreamListProps>(function StreamList(
  { field, children, placeholders, sort, filter, ...rest },
  ref,
) {
  const { empty, fallback, follow, skipOffscreen, as = 'div', ...props } = rest;
  const { status, rows } = useRows(field, { placeholders, sort, filter });
  const listRef = useFollow(!!follow && isBusy(status), ref);

  // Siblings, all of them: React keeps the state of a row that moves only among its siblings.
  let content: ReactNode = rows.map((row) => <Row key={row.key} row={row} draw={children} />);
  if (rows.length === 0) content = noRows(status, empty, fallback);
  if (typeof content === 'string') {
    const Note = as === 'ul' || as === 'ol' ? 'li' : 'span';
    content = <Note className="fs-empty">{content}</Note>;
  }
  return renderPart({ as, ...props }, listRef, 'fs-list', status, content, {
    'data-skip-offscreen': skipOffscreen ? '' : undefined,
  });
});
