import { StreamStatus, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import { StreamStates } from '../stage/stream-states';
import source from './status.stories?raw';

const schema = z.string();
const sample =
  'May and October are the kindest months: warm enough for the coast, cool enough for the hills, and quiet enough to find a seat on the tram.';

function View({ field, stream, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <div className="stack">
      <StreamStatus stream={stream} {...controls} />
      <StreamText field={field} lines={2} />
    </div>
  );
}

const { meta, statesIn, live } = page({
  View,
  source,
  schema,
  value: sample,
  about:
    "The stream's own status, with Stop and Try again. It is the kit's only live region, and announces each change once.",
  component: 'StreamStatus',
  controls: {
    labels: {
      English: undefined,
      Portuguese: { streaming: 'A escrever…', complete: 'Pronto', stop: 'Parar', retry: 'Repetir' },
    },
  },
});

export default { ...meta, title: 'Components/StreamStatus' };
export const States = statesIn(StreamStates);
export const Live = live;
