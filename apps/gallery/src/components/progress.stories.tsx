import { StreamProgress } from 'fieldstream/ui';
import type { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import { invalidTrip, Trip, trip } from '../samples';
import source from './progress.stories?raw';

const Planning = ({ field }: ViewProps<z.infer<typeof Trip>>) => (
  <div className="stack">
    Planning your trip
    <StreamProgress field={field} />
  </div>
);

const { states, live } = sceneStories({
  View: Planning,
  schema: Trip,
  value: trip,
  invalid: invalidTrip,
});

export default {
  title: 'Components/StreamProgress',
  parameters: page(
    "The share of the schema's fields that are finished. It stays where it was if the stream fails.",
    source,
  ),
};
export const States = states;
export const Live = live;
