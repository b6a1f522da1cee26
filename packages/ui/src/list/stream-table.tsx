import { childField, type Field, type FieldRef, type FieldState } from '@fieldstream/client';
import { useField, type ListItem } from '@fieldstream/react';
import { memo, type ElementType, type ReactElement, type ReactNode } from 'react';
import { useConfig } from '../part/config';
import { definePart, renderPart, type PartProps } from '../part/part';
import { shapeOf } from '../part/shape';
import { isBusy, selectStatus } from '../part/status';
import { StreamText } from '../text/stream-text';
import { StreamBadge } from '../values/stream-badge';
import { StreamNumber } from '../values/stream-number';
import { renderTable, type ColumnLook } from './table';
import { useFollow } from './use-follow';
import { noRows, useRows, type RowsProps } from './use-rows';

/** A column shows the member `key` of each row, or what `cell` draws. */
export type StreamColumn<Row = unknown> = ColumnLook &
  (
    | { key: unknown extends Row ? string : keyof NonNullable<Row> & string; cell?: undefined }
    | { cell: (row: Field<Row>, index: number) => ReactNode; key?: string }
  );

export interface StreamTableProps<Row = unknown> extends RowsProps<Row> {
  /** Each has a `header`, and a `key` or a `cell`. */
  columns: readonly StreamColumn<NoInfer<Row>>[];
  /** The table's visible name. */
  caption?: ReactNode;
}

const selectType = ({ value }: FieldState) => (value === null ? 'undefined' : typeof value);

function Cell({ field }: { field: FieldRef }): ReactNode {
  const actual = useField(field, selectType);
  // The schema tells which component will be needed, so that its node is there from the start.
  const type = actual === 'undefined' ? shapeOf(field, undefined)?.type : actual;
  const props = { field: field as FieldRef<never>, fallback: useConfig().labels.blank };
  if (type === 'number') return <StreamNumber {...props} />;
  return type === 'boolean' ? <StreamBadge {...props} /> : <StreamText {...props} />;
}

/** Takes its cells as children, so that a change of status does not render them again. */
function RowBox({ field, children }: { field: FieldRef; children: ReactNode }): ReactNode {
  return renderPart({ as: 'tr' }, null, 'fs-row', useField(field, selectStatus), children);
}

interface RowProps {
  row: ListItem<unknown>;
  columns: readonly StreamColumn[];
}

const Row = /* @__PURE__ */ memo(function Row({ row: { field, index }, columns }: RowProps) {
  return (
    <RowBox field={field}>
      {columns.map(({ key, cell, align }, column) => (
        <td key={column} data-align={align}>
          {cell ? cell(field, index) : <Cell field={childField(field, key)} />}
        </td>
      ))}
    </RowBox>
  );
});

/**
 * An array as a table, with the guarantees of `StreamList`. The root is a box that scrolls sideways
 * when the table is too wide. Column widths do not depend on the data, so nothing shifts.
 */
export const StreamTable: <Row, As extends ElementType = 'div'>(
  props: PartProps<As, StreamTableProps<Row>>,
) => ReactElement = /* @__PURE__ */ definePart<StreamTableProps>(function StreamTable(props, ref) {
  const { field, columns, caption, placeholders, sort, filter, empty, fallback, follow, ...rest } =
    props;
  const { 'aria-label': label, 'aria-labelledby': labelledBy, as = 'div', ...host } = rest;
  const { labels } = useConfig();
  const { status, rows } = useRows(field, { placeholders, sort, filter });
  const boxRef = useFollow(!!follow && isBusy(status), ref);

  const table = renderTable({
    columns,
    caption,
    label,
    labelledBy,
    rows: rows.map((row) => <Row key={row.key} row={row} columns={columns} />),
    note: rows.length === 0 && noRows(status, empty === undefined ? labels.empty : empty, fallback),
  });
  // Focusable, so that it can be scrolled from the keyboard.
  return renderPart({ as, ...host }, boxRef, 'fs-table', status, table, { tabIndex: 0 });
});
