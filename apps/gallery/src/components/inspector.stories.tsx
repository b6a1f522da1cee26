import { StreamInspector } from 'fieldstream/ui/devtools';
import type { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import { invalidTrip, Trip, trip } from '../samples';
import source from './inspector.stories?raw';

const Panel = ({ stream }: ViewProps<z.infer<typeof Trip>>) => <StreamInspector stream={stream} />;

const { states, live } = sceneStories({
  View: Panel,
  schema: Trip,
  value: trip,
  invalid: invalidTrip,
  width: '46em',
});

export default {
  title: 'Components/StreamInspector',
  parameters: page(
    'A panel for development: field states, the patch log with a time scrubber, repairs, timings, and export as a test fixture.',
    source,
  ),
};
export const States = states;
export const Live = live;
