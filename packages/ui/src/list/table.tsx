import type { ReactNode } from 'react';

export interface ColumnLook {
  header: ReactNode;
  /** Default `start`. Use `end` for numbers. */
  align?: 'start' | 'center' | 'end';
  /** A CSS length or pixels. Columns without one share the rest equally. */
  width?: string | number;
}

interface TableParts {
  columns: readonly ColumnLook[];
  rows: ReactNode;
  /** Stands in for no rows. */
  note: ReactNode;
  caption?: ReactNode;
  label?: string;
  labelledBy?: string;
}

/** A percentage says nothing of the room that a column needs. */
function leastWidth({ width = '' }: ColumnLook): string {
  if (typeof width === 'number') return `${width}px`;
  return /^[\d.]+[a-z]+$/.test(width) ? width : 'var(--fs-column, 7em)';
}

export function renderTable({
  columns,
  rows,
  note,
  caption,
  label,
  labelledBy,
}: TableParts): ReactNode {
  return (
    <table
      aria-label={label}
      aria-labelledby={labelledBy}
      style={{ minInlineSize: `calc(${columns.map(leastWidth).join(' + ')})` }}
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
        {rows}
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
}
