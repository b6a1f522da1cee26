import { StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './list.stories?raw';

const schema = z.array(z.object({ place: z.string(), note: z.string(), cost: z.number() }));
const sample = [
  { place: 'The castle', note: 'Go before the crowds', cost: 15 },
  { place: 'Tile museum', note: 'Lunch in the cloister', cost: 8 },
  { place: 'River ferry', note: 'Best at sunset', cost: 3 },
];

const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;

/** A stop that is still being written may have no cost yet. */
type Stop = { cost?: number };
const cheapestFirst = (a: Stop, b: Stop) => (a.cost ?? 99) - (b.cost ?? 99);
const underTen = (stop: Stop) => (stop.cost ?? 0) < 10;

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <StreamList field={field} as="ol" className="rows" {...controls}>
      {(stop) => (
        <li className="spread">
          <div>
            <StreamText field={stop.place} as="div" width="7em" className="title" />
            <StreamText field={stop.note} width="10em" className="muted" />
          </div>
          <StreamNumber field={stop.cost} format={EUROS} width="2em" />
        </li>
      )}
    </StreamList>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: [sample[0], { ...sample[1], cost: 'varies' }],
  about:
    'An array. Placeholder rows are the real row, so the same DOM nodes fill in. Spare ones go when the list ends.',
  component: 'StreamList',
  controls: {
    placeholders: 4,
    sort: { cheapestFirst, none: undefined },
    filter: { none: undefined, underTen },
    empty: 'No stops planned',
    skipOffscreen: false,
  },
});

export default { ...meta, title: 'Components/StreamList' };
export const States = states;
export const Live = live;
