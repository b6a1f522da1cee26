import { StreamProgress } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './progress.stories?raw';

const schema = z.object({
  title: z.string(),
  nights: z.int().positive(),
  towns: z.array(z.string()).length(3),
});
const sample = { title: 'North by train', nights: 6, towns: ['Coimbra', 'Aveiro', 'Porto'] };

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <div className="stack">
      Planning your trip
      <StreamProgress field={field} {...controls} />
    </div>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: { ...sample, nights: 0 },
  about:
    "The share of the schema's fields that are finished. It stays where it was if the stream fails.",
  component: 'StreamProgress',
  controls: {
    schema: {
      'from the hook': undefined,
      'the title alone': { type: 'object', properties: { title: { type: 'string' } } },
    },
  },
});

export default { ...meta, title: 'Components/StreamProgress' };
export const States = states;
export const Live = live;
