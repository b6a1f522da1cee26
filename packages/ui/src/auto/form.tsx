import type { FieldRef } from '@fieldstream/client';
import { useField, useKeys } from '@fieldstream/react';
import { memo, useContext, type ReactNode } from 'react';
import { StreamList } from '../list/stream-list';
import { useConfig } from '../part/config';
import { renderPart } from '../part/part';
import { selectStatus } from '../part/status';
import {
  isHidden,
  itemOf,
  memberOf,
  placeholdersOf,
  SettingsContext,
  type Place,
  type Variant,
} from './context';
import { kindOf, selectType } from './kind';
import { inWords } from './label';
import { Leaf, NoMembers } from './leaf';
import { Item, Value } from './value';

function Members(place: Place): ReactNode {
  const settings = useContext(SettingsContext);
  const status = useField(place.field, selectStatus);
  const written = useKeys(place.field as FieldRef<Record<string, unknown>>);
  const keys = [...new Set([...(place.shape?.keys ?? []), ...written])];
  if (keys.length === 0) return <NoMembers field={place.field} />;
  const members = keys.map((key) => <Member key={key} {...memberOf(settings, place, key)} />);
  return renderPart({ as: 'dl' }, null, 'fs-auto-members', status, members);
}

const Member = /* @__PURE__ */ memo(function Member(place: Place) {
  const type = useField(place.field, selectType);
  if (isHidden(useContext(SettingsContext), place)) return null;
  return (
    <div data-kind={kindOf(place.shape, type)}>
      <dt>{place.label}</dt>
      <dd>
        <Value {...place} />
      </dd>
    </div>
  );
});

function Items(place: Place): ReactNode {
  const { labels } = useConfig();
  return (
    <StreamList
      as="ul"
      className="fs-auto-items"
      field={place.field as FieldRef<unknown[]>}
      placeholders={placeholdersOf(useContext(SettingsContext), place)}
      empty={labels.empty}
      fallback={labels.blank}
    >
      {(item, index) => <Item {...itemOf(place, item, index)} />}
    </StreamList>
  );
}

/** A label over every value. */
export const form: Variant = { Members, Items, Leaf, word: (key, title) => title ?? inWords(key) };
