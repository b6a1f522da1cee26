import { StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import type { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import { invalidStops, Stops, stops } from '../samples';
import source from './list.stories?raw';

const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;

const Itinerary = ({ field }: ViewProps<z.infer<typeof Stops>>) => (
  <StreamList field={field} as="ol" className="rows" placeholders={4} empty="No stops planned">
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

const { states, live } = sceneStories({
  View: Itinerary,
  schema: Stops,
  value: stops,
  invalid: invalidStops,
});

export default {
  title: 'Components/StreamList',
  parameters: page(
    'An array. Placeholder rows are the real row, so the same DOM nodes fill in. Spare ones go when the list ends.',
    source,
  ),
};
export const States = states;
export const Live = live;
