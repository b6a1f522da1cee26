import { StreamStatus, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import { StreamStates } from '../stage/stream-states';
import source from './status.stories?raw';

const Answer = ({ field, stream }: ViewProps<string>) => (
  <div className="stack">
    <StreamStatus stream={stream} />
    <StreamText field={field} lines={2} />
  </div>
);

const { live } = sceneStories({
  View: Answer,
  schema: z.string(),
  value:
    'May and October are the kindest months: warm enough for the coast, cool enough for the hills, and quiet enough to find a seat on the tram.',
});

export default {
  title: 'Components/StreamStatus',
  parameters: page(
    "The stream's own status, with Stop and Try again. It is the kit's only live region, and announces each change once.",
    source,
  ),
};
export const States = { render: () => <StreamStates /> };
export const Live = live;
