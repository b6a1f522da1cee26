import { StreamInspector } from 'fieldstream/ui/devtools';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './inspector.stories?raw';

const schema = z.object({
  title: z.string(),
  travellers: z.int().positive(),
  stops: z.array(z.object({ place: z.string(), cost: z.number() })),
});
const sample = {
  title: 'A slow day in Lisbon',
  travellers: 2,
  stops: [
    { place: 'The castle', cost: 15 },
    { place: 'Tile museum', cost: 8 },
  ],
};

function View({ stream, controls }: ViewProps<z.infer<typeof schema>>) {
  return <StreamInspector stream={stream} {...controls} />;
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: { ...sample, travellers: 0 },
  width: '46em',
  about:
    'A panel for development: field states, the patch log with a time scrubber, repairs, timings, and export as a test fixture.',
  component: 'StreamInspector',
  controls: {
    labels: {
      English: undefined,
      Portuguese: { title: 'Inspetor', fields: 'Campos', log: 'Registo' },
    },
  },
});

export default { ...meta, title: 'Components/StreamInspector' };
export const States = states;
export const Live = live;
