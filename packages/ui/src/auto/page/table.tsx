import type { FieldRef, FieldState } from '@fieldstream/client';
import { isObject, joinPointer, type Shape } from '@fieldstream/core';
import { useField } from '@fieldstream/react';
import { memo, useContext, useMemo, type CSSProperties, type ReactNode } from 'react';
import { renderTable } from '../../list/table';
import { noRows, useRows } from '../../list/use-rows';
import { useConfig } from '../../part/config';
import { renderPart } from '../../part/part';
import { selectStatus } from '../../part/status';
import { useDerived } from '../../part/use-derived';
import {
  isHidden,
  itemOf,
  labelOf,
  memberOf,
  placeholdersOf,
  SettingsContext,
  type Place,
  type Settings,
} from '../context';
import { kindOf, selectType } from '../kind';
import type { AutoKind } from '../options';
import { Value } from '../value';
import { names } from '../words';
import { isFigure, memberViews, type Slot } from './views';

interface Column {
  key: string;
  header: string;
  align: 'end' | undefined;
  width: string | undefined;
  /** Its least width, in em. */
  needs: number;
  /** It names the row. */
  main: boolean;
}

/** In em. */
const WIDTHS: Partial<Record<AutoKind, number>> = { boolean: 5.5, date: 8.5 };

/** What a text needs, what a phone has, and the width under which table.css stacks rows, in em. */
const [TEXT_WIDTH, PHONE_WIDTH, STACK_WIDTH] = [9, 21, 33];

function valueWidth(slot: Slot): number | undefined {
  const { name, kind, shape } = slot;
  if (isFigure(slot)) return names('sums', name) ? 10.5 : 6.5;
  if (kind === 'enum') {
    const longest = shape!.choices!.reduce(
      (most: number, each) => Math.max(most, `${each}`.length),
      0,
    );
    return Math.min(longest * 0.55 + 3.5, 12);
  }
  if (kind !== 'string') return kind && WIDTHS[kind];
  return names('brief', name) ? 5.5 : names('date', name) ? WIDTHS.date : undefined;
}

/** Room for a value of a known size and for its header. Texts have none, and share what is left. */
function widthOf(slot: Slot, header: string): number | undefined {
  const own = valueWidth(slot);
  return own && Math.max(own, Math.min(header.length / 2 + 2, 11));
}

/** Rows do not change once written, so a token costs a look at the keys of one. */
const knownRows = /* @__PURE__ */ new WeakMap<Shape, WeakSet<object>>();

/** The keys that some row has and the schema lacks. */
function extraKeys(item: Shape, { value }: FieldState): string[] {
  if (!knownRows.has(item)) knownRows.set(item, new WeakSet());
  const known = knownRows.get(item)!;
  const extra = new Set<string>();
  for (const row of Array.isArray(value) ? value : []) {
    if (!isObject(row) || known.has(row)) continue;
    const others = Object.keys(row).filter((key) => !item.keys.includes(key));
    if (others.length === 0) known.add(row);
    for (const key of others) extra.add(key);
  }
  return [...extra];
}

function columnsOf(settings: Settings, list: Place, item: Shape, extra: string[]): Column[] {
  const row = { ...list, shape: item, path: joinPointer(list.path, '*') };
  const slots = [...item.keys, ...extra]
    .map((name) => ({ name, shape: item.child(name), kind: kindOf(item.child(name)) }))
    .filter(({ name, shape }) => !isHidden(settings, { shape, path: joinPointer(row.path, name) }));
  const main = memberViews(slots, true).findIndex((view) => view !== 'fact');
  return slots.map((slot, index) => {
    const header = labelOf(settings, { ...row, path: joinPointer(list.path, 0) }, slot.name);
    const width = widthOf(slot, header);
    return {
      key: slot.name,
      header,
      align: isFigure(slot) ? 'end' : undefined,
      width: width ? `${width}em` : undefined,
      needs: width ?? TEXT_WIDTH,
      main: index === main,
    };
  });
}

/** Flat records. Widths come from the schema, so arriving data never moves a column. */
export function Table(place: Place & { item: Shape }): ReactNode {
  const settings = useContext(SettingsContext);
  const { labels } = useConfig();
  const { status, rows } = useRows(place.field, { placeholders: placeholdersOf(settings, place) });
  const extra = useDerived(place.field, (state) => extraKeys(place.item, state));
  const columns = useMemo(
    () => columnsOf(settings, place, place.item, extra),
    [settings, place, extra],
  );
  const table = renderTable({
    columns,
    label: place.label || undefined,
    note: rows.length === 0 && noRows(status, labels.empty, labels.blank),
    rows: rows.map(({ key, field, index }) => (
      <Row key={key} list={place} field={field} index={index} columns={columns} />
    )),
  });
  const needs = columns.reduce((sum, column) => sum + column.needs, 0);
  const style = { '--fs-span': Math.max(1, needs / STACK_WIDTH).toFixed(2) } as CSSProperties;
  return renderPart(
    { className: 'fs-auto-table', as: 'div', style },
    null,
    'fs-table',
    status,
    table,
    {
      tabIndex: 0,
      'data-stacks': needs > PHONE_WIDTH ? '' : undefined,
    },
  );
}

interface RowProps {
  list: Place;
  field: FieldRef;
  index: number;
  columns: Column[];
}

const Row = /* @__PURE__ */ memo(function Row({ list, field, index, columns }: RowProps) {
  const settings = useContext(SettingsContext);
  const status = useField(field, selectStatus);
  const type = useField(field, selectType);
  const row = itemOf(list, field, index);
  if (isHidden(settings, row)) return null;
  const cells =
    type === 'object' || type === 'open' ? (
      columns.map((column) => (
        <Cell key={column.key} {...memberOf(settings, row, column.key)} column={column} />
      ))
    ) : (
      <td colSpan={columns.length}>
        <Value {...row} />
      </td>
    );
  return renderPart({ as: 'tr' }, null, 'fs-row', status, cells, {
    'data-kind': kindOf(row.shape, type),
  });
});

const Cell = /* @__PURE__ */ memo(function Cell({ column, ...place }: Place & { column: Column }) {
  const type = useField(place.field, selectType);
  return (
    <td
      data-kind={kindOf(place.shape, type)}
      data-align={column.align}
      data-label={column.main ? undefined : column.header}
    >
      <Value {...place} view="column" />
    </td>
  );
});
