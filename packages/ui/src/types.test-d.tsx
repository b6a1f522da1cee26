import type { Field, FieldRef } from 'fieldstream';
import type { Stream } from 'fieldstream/react';
import * as ui from 'fieldstream/ui';
import { StreamInspector } from 'fieldstream/ui/devtools';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { createRef } from 'react';
import { expectTypeOf } from 'vitest';

interface Trip {
  title: string;
  note?: string | null;
  cost: number;
  starts: Date;
  pace: 'slow' | 'fast';
  booked: boolean;
  days?: { theme: string; cost: number }[];
  block: { kind: 'note'; text: string } | { kind: 'figure'; value: number };
}
declare const stream: Stream<Trip>;
const trip = stream.fields;

export const accepted = [
  <ui.StreamText field={trip.note} />,
  <ui.StreamText field={trip.pace} as="label" htmlFor="a" ref={createRef<HTMLLabelElement>()} />,
  <ui.StreamDate field={trip.starts} />,
  <ui.StreamBadge field={trip.pace} labels={{ slow: 'Slow' }} tones={{ fast: 'danger' }} />,
  <ui.StreamBadge field={trip.booked} labels={{ true: 'Booked' }} />,
  <ui.StreamLink field={trip.title} target="_blank" />,
  <ui.StreamProgress field={trip} />,
  <ui.StreamStatus stream={stream} />,
  <StreamInspector stream={stream} />,
  <ui.AutoView field={trip} paths={{ '/cost': (cost: Field<number>) => `${cost}` }} />,
  <ui.AutoView field={trip} types={{ number: (field) => <ui.StreamNumber field={field} /> }} />,
  <ui.StreamList field={trip.days} as="ol" start={2}>
    {(day) => void expectTypeOf(day.cost).toExtend<FieldRef<number>>()}
  </ui.StreamList>,
  <ui.StreamTable
    field={trip.days}
    columns={[
      { header: 'Theme', key: 'theme' },
      { header: 'Cost', cell: (day) => <ui.StreamNumber field={day.cost} /> },
    ]}
  />,
  <ui.StreamMatch
    field={trip.block}
    by="kind"
    cases={{
      note: (note) => <ui.StreamText field={note.text} />,
      // @ts-expect-error A figure has no text.
      figure: (figure) => <ui.StreamText field={figure.text} />,
    }}
  />,
];

export const refused = [
  // @ts-expect-error A number is not text.
  <ui.StreamText field={trip.cost} />,
  // @ts-expect-error A value is not a handle.
  <ui.StreamText field="Lisbon" />,
  // @ts-expect-error A span has no href.
  <ui.StreamText field={trip.title} href="/" />,
  // @ts-expect-error Model text is never HTML.
  <ui.StreamText field={trip.title} dangerouslySetInnerHTML={{ __html: '' }} />,
  // @ts-expect-error A number is not Markdown.
  <StreamMarkdown field={trip.cost} />,
  // @ts-expect-error Text is not a number.
  <ui.StreamNumber field={trip.title} />,
  // @ts-expect-error A boolean is not a date.
  <ui.StreamDate field={trip.booked} />,
  // @ts-expect-error A list is not a choice.
  <ui.StreamBadge field={trip.days} />,
  // @ts-expect-error There is no such value.
  <ui.StreamBadge field={trip.pace} tones={{ medium: 'info' }} />,
  // @ts-expect-error A number is not a URL.
  <ui.StreamLink field={trip.cost} />,
  // @ts-expect-error The href comes from the field.
  <ui.StreamLink field={trip.title} href="/" />,
  // @ts-expect-error An image needs alt text.
  <ui.StreamImage field={trip.title} />,
  // @ts-expect-error Text is not a list.
  <ui.StreamList field={trip.title}>{() => null}</ui.StreamList>,
  // @ts-expect-error A day has no such member.
  <ui.StreamTable field={trip.days} columns={[{ header: 'Name', key: 'name' }]} />,
  // @ts-expect-error A case is missing.
  <ui.StreamMatch field={trip.block} by="kind" cases={{ note: () => null }} />,
];
