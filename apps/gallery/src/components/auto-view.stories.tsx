import type { Field } from 'fieldstream';
import { AutoView, StreamNumber } from 'fieldstream/ui';
import type { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import { invalidTrip, Trip, trip } from '../samples';
import source from './auto-view.stories?raw';

const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;

const paths = {
  '/stops/*/cost': (cost: Field<number>) => <StreamNumber field={cost} format={EUROS} />,
  '/stops/*/note': null,
};

const Plan = ({ field }: ViewProps<z.infer<typeof Trip>>) => (
  <AutoView field={field} paths={paths} />
);

const { states, live } = sceneStories({
  View: Plan,
  schema: Trip,
  value: trip,
  invalid: invalidTrip,
  width: '22em',
});

export default {
  title: 'Components/AutoView',
  parameters: page(
    'A whole labelled view, skeleton included, from the schema alone. `paths` and `types` override any part.',
    source,
  ),
};
export const States = states;
export const Live = live;
