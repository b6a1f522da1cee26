import { Skeleton, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { oneOf, page, type ViewProps } from '../stage/stories';
import source from './skeleton.stories?raw';

const schema = z.string().min(10);
const sample = 'Tours leave from the harbour, daily at ten.';

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <Skeleton field={field} {...controls}>
      <StreamText field={field} fallback="No tours" />
    </Skeleton>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: 'At ten',
  about:
    'A placeholder that takes its size from the font around it. Given a `field`, it stays until that field is finished.',
  component: 'Skeleton',
  controls: {
    shape: oneOf('text', 'block', 'circle'),
    lines: 1,
    width: '',
    height: '',
  },
});

export default { ...meta, title: 'Components/Skeleton' };
export const States = states;
export const Live = live;
