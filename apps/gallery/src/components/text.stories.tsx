import { StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './text.stories?raw';

const schema = z.string().min(20);
const sample =
  'Take the first tram up to the castle, then walk down through Alfama for lunch by the river.';

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return <StreamText field={field} {...controls} />;
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: 'Too short',
  about: 'A string: lines of skeleton, then text that grows behind a caret.',
  component: 'StreamText',
  controls: {
    lines: 3,
    smooth: true,
    caret: true,
    fallback: 'No summary',
  },
});

export default { ...meta, title: 'Components/StreamText' };
export const States = states;
export const Live = live;
