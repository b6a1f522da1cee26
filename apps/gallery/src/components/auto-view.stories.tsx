import type { Field } from 'fieldstream';
import { AutoView, StreamNumber } from 'fieldstream/ui';
import { z } from 'zod';
import { oneOf, page, type ViewProps } from '../stage/stories';
import source from './auto-view.stories?raw';

const schema = z.object({
  title: z.string(),
  summary: z.string(),
  startsOn: z.iso.date(),
  pace: z.enum(['Relaxed', 'Packed']),
  travellers: z.int().positive(),
  stops: z.array(z.object({ place: z.string(), cost: z.number() })),
});
const sample: z.infer<typeof schema> = {
  title: 'A weekend in Porto',
  summary: 'Two days on foot along both banks of the river, with time to sit.',
  startsOn: '2027-05-14',
  pace: 'Relaxed',
  travellers: 2,
  stops: [
    { place: 'The bookshop', cost: 10 },
    { place: 'A wine cellar', cost: 22 },
  ],
};

const paths = {
  '/stops/*/cost': (cost: Field<number>) => (
    <StreamNumber field={cost} format={{ style: 'currency', currency: 'EUR' }} />
  ),
};

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return <AutoView field={field} paths={paths} {...controls} />;
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: { ...sample, travellers: 0 },
  width: '22em',
  about:
    'A whole view, skeleton included, from the schema alone. `paths` and `types` override any part.',
  component: 'AutoView',
  controls: {
    variant: oneOf('page', 'form'),
    headingLevel: { h2: 2, h3: 3 },
    placeholders: 2,
  },
});

export default { ...meta, title: 'Components/AutoView' };
export const States = states;
export const Live = live;
