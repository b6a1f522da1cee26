import { childField, type FieldRef } from '@fieldstream/client';
import { joinPointer, narrow, type Shape } from '@fieldstream/core';
import { useField } from '@fieldstream/react';
import { memo, useContext, useMemo, type ReactNode } from 'react';
import { StreamList } from '../list/stream-list';
import { useConfig } from '../part/config';
import { renderLeaf } from '../part/leaf';
import { renderPart } from '../part/part';
import { memberKeys } from '../part/shape';
import { isOpen, selectStatus, wholeOnly } from '../part/status';
import { safeImageSrc } from '../part/url';
import { StreamText } from '../text/stream-text';
import { StreamBadge } from '../values/stream-badge';
import { StreamDate } from '../values/stream-date';
import { StreamImage } from '../values/stream-image';
import { StreamLink } from '../values/stream-link';
import { StreamNumber } from '../values/stream-number';
import {
  inWords,
  kindOf,
  OptionsContext,
  overrideAt,
  selectType,
  type AutoRenderer,
} from './options';

interface ValueProps {
  field: FieldRef;
  shape: Shape | undefined;
  path: string;
  label: string;
  /** The containers above, by which a recursive schema is recognised. */
  trail: readonly unknown[];
}

/** Below this depth a container opens only once it has data, which bounds any schema's skeleton. */
const SKELETON_DEPTH = 6;
const MAX_PLACEHOLDERS = 12;

/** Two references to one definition are different nodes, but share their `properties`. */
const identityOf = (shape: Shape | undefined) => shape?.schema.properties ?? shape;

const LEAVES = {
  string: StreamText,
  number: StreamNumber,
  boolean: StreamBadge,
  enum: StreamBadge,
  date: StreamDate,
  link: StreamLink,
};

/** Any value: it chooses the component, and renders again only if that choice may have changed. */
export function Value(props: ValueProps): ReactNode {
  const { field, path, label, trail } = props;
  const options = useContext(OptionsContext);
  const { labels } = useConfig();
  const type = useField(field, selectType);
  const shape = useField(field, ({ value }) => props.shape && narrow(props.shape, value));
  const identity = identityOf(shape);
  const below = useMemo(() => [...trail, identity], [trail, identity]);

  const missing = type === 'open' || type === 'none';
  const kind = kindOf(shape ?? props.shape, type);
  const override = overrideAt(options, path);
  if (override === null) return null;
  const draw = override ?? (kind && (options.types?.[kind] as AutoRenderer | undefined));
  if (draw) return draw(field, { path, label, schema: shape?.schema });

  const inner = { ...props, shape, trail: below };
  if (kind === 'image') return <Picture {...inner} />;
  if (kind === 'object' || kind === 'array') {
    const waits = !shape || trail.includes(identity) || trail.length >= SKELETON_DEPTH;
    if (!missing || (type === 'open' && !waits)) {
      return kind === 'object' ? <Members {...inner} /> : <Items {...inner} />;
    }
  }
  const Leaf = (LEAVES[kind as keyof typeof LEAVES] ?? StreamText) as typeof StreamText;
  return <Leaf field={field as FieldRef<never>} fallback={labels.blank} />;
}

function Members({ field, shape, path, trail }: ValueProps): ReactNode {
  const status = useField(field, selectStatus);
  const keys: string[] = JSON.parse(useField(field, ({ value }) => memberKeys(shape, value)));
  const { labels } = useConfig();
  if (!keys.length)
    return renderLeaf({ fallback: labels.blank }, null, 'fs-text', { status }, labels, '');
  const members = keys.map((key) => (
    <Member
      key={key}
      label={key}
      field={childField(field, key)}
      shape={shape?.child(key)}
      path={joinPointer(path, key)}
      trail={trail}
    />
  ));
  return renderPart({ as: 'dl' }, null, 'fs-auto-members', status, members);
}

const Member = /* @__PURE__ */ memo(function Member({ label: key, ...props }: ValueProps) {
  const { field, shape, path } = props;
  const options = useContext(OptionsContext);
  const type = useField(field, selectType);
  if (overrideAt(options, path) === null) return null;

  const schema = shape?.schema;
  const title = typeof schema?.title === 'string' ? schema.title : inWords(key);
  const label = options.label?.(key, { path, schema }) ?? title;
  return (
    <div data-kind={kindOf(shape, type)}>
      <dt>{label}</dt>
      <dd>
        <Value {...props} label={label} />
      </dd>
    </div>
  );
});

function Items({ field, shape, path, label, trail }: ValueProps): ReactNode {
  const { placeholders = 2 } = useContext(OptionsContext);
  const { labels } = useConfig();
  const { minItems = 0, maxItems = Infinity } = (shape?.schema ?? {}) as Record<string, number>;
  const itemShape = shape?.child(0);
  const recursive = [itemShape, ...(itemShape?.branches ?? [])].some(
    (candidate) => candidate && trail.includes(identityOf(candidate)),
  );
  const expected = Math.min(Math.max(minItems, placeholders), maxItems, MAX_PLACEHOLDERS);
  return (
    <StreamList
      as="ul"
      className="fs-auto-items"
      field={field as FieldRef<unknown[]>}
      placeholders={recursive || !itemShape ? 0 : expected}
      empty={labels.empty}
      fallback={labels.blank}
    >
      {(item, index) => (
        <Item
          field={item}
          shape={shape?.child(index)}
          path={joinPointer(path, index)}
          label={label}
          trail={trail}
        />
      )}
    </StreamList>
  );
}

const Item = /* @__PURE__ */ memo(function Item(props: ValueProps) {
  const type = useField(props.field, selectType);
  if (overrideAt(useContext(OptionsContext), props.path) === null) return null;
  return (
    <li data-kind={kindOf(props.shape, type)}>
      <Value {...props} />
    </li>
  );
});

/** An image if its host is allowed. Otherwise a link, which loads nothing until it is clicked. */
function Picture({ field, label }: ValueProps): ReactNode {
  const config = useConfig();
  const hosts = useContext(OptionsContext).imageHosts ?? config.imageHosts ?? [];
  const { status, value } = useField(field, wholeOnly);
  const url = field as FieldRef<string>;
  const shown = isOpen(status) ? hosts.length > 0 : safeImageSrc(value, hosts);
  if (shown) return <StreamImage field={url} alt={label} imageHosts={hosts} />;
  return <StreamLink field={url} fallback={config.labels.blank} />;
}
