import type { FieldRef, FieldState } from '@fieldstream/client';
import { isObject, Shape, typeOf, type JsonSchema } from '@fieldstream/core';
import { useContext, type ReactNode } from 'react';
import { StreamList } from '../../list/stream-list';
import { useConfig } from '../../part/config';
import { isOpen } from '../../part/status';
import { useDerived } from '../../part/use-derived';
import {
  isRecursive,
  itemOf,
  placeholdersOf,
  SettingsContext,
  type Place,
  type Settings,
} from '../context';
import { overridesItems } from '../options';
import { Item } from '../value';
import { Table } from './table';
import { areTiles, listView } from './views';

/** A schema for a list that has none, from its first item. Members count once that is finished. */
function sampleOf({ status, value }: FieldState): JsonSchema | null {
  if (!Array.isArray(value) || value.length === 0) return null;
  const [first] = value as unknown[];
  if (!isObject(first) || (value.length === 1 && isOpen(status))) return { type: typeOf(first) };
  const describe = (member: unknown) => ({
    type: typeOf(member),
    minLength: typeof member === 'string' ? member.length : undefined,
  });
  const members = Object.entries(first).map(([key, member]) => [key, describe(member)]);
  return { type: 'object', properties: Object.fromEntries(members) };
}

/** A table's row has no room for what a caller draws in place of a whole item. */
const drawsOwnItems = (settings: Settings, path: string) =>
  !!settings.types?.object || overridesItems(settings, path);

/** A list, as chips, bullets, steps, paragraphs, cards or a table. */
export function Items(place: Place): ReactNode {
  const { field, shape, name } = place;
  const settings = useContext(SettingsContext);
  const { labels } = useConfig();
  const declared = shape?.child(0);
  const described =
    declared && (declared.type !== 'object' || !declared.only || declared.keys.length > 0);
  const sample = useDerived(field, (state) => (described ? null : sampleOf(state)));
  const item = sample ? Shape.of(sample) : declared;

  let view = listView(name, shape, item);
  if (view === 'table' && drawsOwnItems(settings, place.path)) view = 'cards';
  if (view === 'table') return <Table {...place} item={item!} />;

  const tiles = view === 'cards' && !isRecursive(place) && areTiles(shape, item);
  return (
    <StreamList
      as={view === 'steps' ? 'ol' : 'ul'}
      className="fs-auto-list"
      data-view={view}
      data-tiles={tiles ? '' : undefined}
      field={field as FieldRef<unknown[]>}
      placeholders={placeholdersOf(settings, place)}
      empty={labels.empty}
      fallback={labels.blank}
    >
      {(row, index) => <Item {...itemOf(place, row, index)} view={tiles ? 'tiles' : view} />}
    </StreamList>
  );
}
