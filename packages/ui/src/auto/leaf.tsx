import type { FieldRef } from '@fieldstream/client';
import { isObject } from '@fieldstream/core';
import { useField } from '@fieldstream/react';
import { useContext, type ReactNode } from 'react';
import { useConfig } from '../part/config';
import { renderLeaf } from '../part/leaf';
import { isOpen, selectStatus, wholeOnly } from '../part/status';
import { safeImageSrc } from '../part/url';
import { StreamText } from '../text/stream-text';
import { StreamBadge } from '../values/stream-badge';
import { StreamDate } from '../values/stream-date';
import { StreamImage } from '../values/stream-image';
import { StreamLink } from '../values/stream-link';
import { StreamNumber } from '../values/stream-number';
import { SettingsContext, type Place } from './context';
import { hintOf } from './hints';
import { numberFormat, type Cents } from './number-format';
import type { AutoKind } from './options';

export interface LeafProps extends Place {
  kind: AutoKind | undefined;
  cents?: Cents;
  /** What to show for each choice of an enum. */
  choices?: Record<string, string>;
}

/** The kit's own component for a kind of single value, with the schema's hints as its props. */
export function Leaf(place: LeafProps): ReactNode {
  const { kind, shape, choices } = place;
  const props = { field: place.field as FieldRef<never>, fallback: useConfig().labels.blank };
  const hint = (name: 'format' | 'tones') => {
    const value = hintOf(shape, name);
    return isObject(value) ? (value as object) : undefined;
  };
  switch (kind) {
    case 'number':
      return <Figure {...place} format={hint('format')} />;
    case 'boolean':
    case 'enum':
      return <StreamBadge {...props} labels={choices} tones={hint('tones')} />;
    case 'date':
      return <StreamDate {...props} format={hint('format')} />;
    case 'link':
      return <StreamLink {...props} />;
    case 'image':
      return <Picture {...place} />;
    default:
      return <StreamText {...props} />;
  }
}

function Figure({ field, name, cents, format }: LeafProps & { format?: object }): ReactNode {
  const guess = useField(field, ({ value }) => numberFormat(name, value, cents));
  const { blank } = useConfig().labels;
  return (
    <StreamNumber field={field as FieldRef<number>} format={format ?? guess} fallback={blank} />
  );
}

/** An image if its host is allowed. Otherwise a link, which loads nothing until it is clicked. */
function Picture({ field, label }: Place): ReactNode {
  const config = useConfig();
  const hosts = useContext(SettingsContext).imageHosts ?? config.imageHosts ?? [];
  const { status, value } = useField(field, wholeOnly);
  const url = field as FieldRef<string>;
  const shown = isOpen(status) ? hosts.length > 0 : safeImageSrc(value, hosts);
  if (shown) return <StreamImage field={url} alt={label} imageHosts={hosts} />;
  return <StreamLink field={url} fallback={config.labels.blank} />;
}

/** An object that has no members, or none yet. */
export function NoMembers({ field }: { field: FieldRef }): ReactNode {
  const status = useField(field, selectStatus);
  const { labels } = useConfig();
  return renderLeaf({ fallback: labels.blank }, null, 'fs-text', { status }, labels, '');
}
