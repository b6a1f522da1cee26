import { childField, type Field, type FieldRef, type FieldState } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { useCallback, type ElementType, type ReactElement, type ReactNode } from 'react';
import { useConfig } from '../part/config';
import { definePart, renderPart, type PartProps } from '../part/part';
import { shapeOf } from '../part/shape';
import { isBusy, selectStatus } from '../part/status';
import { StreamText } from '../text/stream-text';
import { StreamBadge } from '../values/stream-badge';
import { StreamNumber } from '../values/stream-number';
import { rows } from './rows';
import { useFollow } from './use-follow';
import { noRows, useRows, type RowsProps } from './use-rows';

/** A column shows the member `key` of each row, or what `cell` draws. */
export type StreamColumn<Row = unknown> = {
  header: ReactNode;
  /** Default `start`. Use `end` for numbers. */
  align?: 'start' | 'center' | 'end';
  /** A CSS length or pixels. Columns without one share the rest equally. */
  width?: string | number;
} & (
  | { key: unknown extends Row ? string : keyof NonNullable<Row> & string; cell?: undefined }
  | { cell: (row: Field<Row>, index: number) => ReactNode; key?: string }
);

export interface StreamTableProps<Row = unknown> extends RowsProps<Row> {
  columns: readonly StreamColumn<NoInfer<Row>>[];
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
function Row({ field, children }: { field: FieldRef; children: ReactNode }): ReactNode {
  return renderPart({ as: 'tr' }, null, 'fs-row', useField(field, selectStatus), children);
}

/**
 * An array as a table, with the guarantees of `StreamList`. The root is a box that scrolls sideways
 * when the table is too wide. Column widths do not depend on the data, so nothing shifts.
 */
export const StreamTable: <Row, As extends ElementType = 'div'>(
  props: PartProps<As, StreamTableProps<Row>>,
) => ReactElement = /* @__PURE__ */ definePart<StreamTableProps>(function StreamTable(props, ref) {
  const { field, columns, caption, placeholders, empty, fallback, follow, ...rest } = props;
  const { 'aria-label': label, 'aria-labelledby': labelledBy, as = 'div', ...host } = rest;
  const { labels } = useConfig();
  const { status, count } = useRows(field, placeholders);
  const boxRef = useFollow(!!follow && isBusy(status), ref);

  const render = useCallback(
    (index: number) => {
      const row = childField(field, index);
      return (
        <Row field={row}>
          {columns.map(({ key, cell, align }, column) => (
            <td key={column} data-align={align}>
              {cell ? cell(row, index) : <Cell field={childField(row, key)} />}
            </td>
          ))}
        </Row>
      );
    },
    [field, columns],
  );

  const note = !count && noRows(status, empty === undefined ? labels.empty : empty, fallback);
  const least = columns.map(({ width = '' }) =>
    typeof width === 'number' ? `${width}px` : /^[\d.]+[a-z]+$/.test(width) ? width : COLUMN,
  );
  const table = (
    <table
      aria-label={label}
      aria-labelledby={labelledBy}
      style={{ minInlineSize: `calc(${least.join(' + ')})` }}
    >
      {caption && <caption>{caption}</caption>}
      {/* Not on the headers, where an em is smaller. */}
      <colgroup>
        {columns.map(({ width }, column) => (
          <col key={column} style={{ width }} />
        ))}
      </colgroup>
      <thead>
        <tr>
          {columns.map(({ header, align }, column) => (
            <th key={column} scope="col" data-align={align}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows(count, render)}
        {note && (
          <tr>
            <td className="fs-empty" colSpan={columns.length}>
              {note}
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
  // Focusable, so that it can be scrolled from the keyboard.
  return renderPart({ as, ...host }, boxRef, 'fs-table', status, table, { tabIndex: 0 });
});

/** The least width of a column that has none of its own. */
const COLUMN = 'var(--fs-column, 7em)';
