import { StreamNumber, StreamTable } from 'fieldstream/ui';
import type { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import { invalidStops, Stops, stops } from '../samples';
import source from './table.stories?raw';

const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;

const Costs = ({ field }: ViewProps<z.infer<typeof Stops>>) => (
  <StreamTable
    field={field}
    aria-label="Costs"
    empty="No stops planned"
    columns={[
      { header: 'Place', key: 'place' },
      { header: 'Note', key: 'note', width: '45%' },
      {
        header: 'Cost',
        align: 'end',
        width: '5em',
        cell: (stop) => <StreamNumber field={stop.cost} format={EUROS} />,
      },
    ]}
  />
);

const { states, live } = sceneStories({
  View: Costs,
  schema: Stops,
  value: stops,
  invalid: invalidStops,
  width: '30em',
});

export default {
  title: 'Components/StreamTable',
  parameters: page(
    'An array as a table. Column widths do not depend on the data, so nothing moves as it arrives.',
    source,
  ),
};
export const States = states;
export const Live = live;
