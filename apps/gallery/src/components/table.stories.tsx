import { StreamNumber, StreamTable } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './table.stories?raw';

const schema = z.array(z.object({ line: z.string(), route: z.string(), minutes: z.number() }));
const sample = [
  { line: 'Tram 28', route: 'Through the old town', minutes: 48 },
  { line: 'Ferry', route: 'Across the river', minutes: 10 },
  { line: 'Coast train', route: 'Out to the beaches', minutes: 35 },
];

const MINUTES = { style: 'unit', unit: 'minute' } as const;

/** A ride that is still being written may have no time yet. */
type Ride = { minutes?: number };
const longestFirst = (a: Ride, b: Ride) => (b.minutes ?? 0) - (a.minutes ?? 0);
const overHalfAnHour = (ride: Ride) => (ride.minutes ?? Infinity) > 30;

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <StreamTable
      field={field}
      {...controls}
      columns={[
        { header: 'Line', key: 'line' },
        { header: 'Route', key: 'route', width: '45%' },
        {
          header: 'Takes',
          align: 'end',
          width: '6em',
          cell: (ride) => <StreamNumber field={ride.minutes} format={MINUTES} />,
        },
      ]}
    />
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: [sample[0], { ...sample[1], minutes: 'a few' }],
  width: '30em',
  about:
    'An array as a table. Column widths do not depend on the data, so nothing moves as it arrives.',
  component: 'StreamTable',
  controls: {
    caption: 'Rides',
    placeholders: 3,
    sort: { longestFirst, none: undefined },
    filter: { none: undefined, overHalfAnHour },
    empty: 'Nothing runs today',
  },
});

export default { ...meta, title: 'Components/StreamTable' };
export const States = states;
export const Live = live;
