import type { FieldRef } from '@fieldstream/client';
import { createElement, type ReactNode } from 'react';
import { useConfig } from '../../part/config';
import { StreamText } from '../../text/stream-text';
import { Duration } from '../../values/duration';
import { Leaf, type LeafProps } from '../leaf';
import { names } from '../words';

export const headingTag = (level: number): 'h2' => `h${Math.min(level, 6)}` as 'h2';

/** A single value as its place on the page calls for. */
export function PageLeaf(place: LeafProps): ReactNode {
  const { view, name, shape, level } = place;
  const props = { field: place.field as FieldRef<string>, fallback: useConfig().labels.blank };
  if (view === 'heading') {
    const tag = headingTag(level);
    if (place.kind === 'string') return <StreamText {...props} as={tag} />;
    return createElement(tag, null, <PageLeaf {...place} view="fact" />);
  }
  if (view === 'code') return <StreamText {...props} as="pre" lines={3} />;
  if (view === 'prose' || view === 'lead') {
    // Text inside a card is mostly one line.
    return <StreamText {...props} as="p" lines={place.trail.length <= 1 ? 2 : 1} />;
  }

  let { kind } = place;
  if (kind === 'string' && shape?.schema.format === 'duration')
    return <Duration field={place.field} />;
  // Both show any other text as it came, so a wrong guess loses nothing.
  if (kind === 'string' && names('link', name)) kind = 'link';
  if (kind === 'string' && names('date', name)) kind = 'date';
  const spaced = (choice: unknown) => [choice, `${choice}`.replace(/(?<=\p{L})_(?=\p{L})/gu, ' ')];
  const choices = shape?.choices?.filter((choice) => typeof choice === 'string').map(spaced);
  const inColumn = view === 'column' && !shape?.has('integer');
  return (
    <Leaf
      {...place}
      kind={kind}
      cents={inColumn ? 'always' : 'if any'}
      choices={choices && Object.fromEntries(choices)}
    />
  );
}
