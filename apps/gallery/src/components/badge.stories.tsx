import { StreamBadge } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './badge.stories?raw';

const schema = z.enum(['confirmed', 'waitlisted', 'cancelled']);
const sample = 'confirmed';

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <div className="spread">
      Night train
      <StreamBadge field={field} {...controls} />
    </div>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: 'maybe',
  about:
    'An enum or a boolean as a pill, with a label and a tone for each value. It waits for the whole value.',
  component: 'StreamBadge',
  controls: {
    labels: { English: { confirmed: 'Confirmed', waitlisted: 'Waiting list' }, none: undefined },
    tones: {
      success: { confirmed: 'success' },
      info: { confirmed: 'info' },
      warning: { confirmed: 'warning' },
      danger: { confirmed: 'danger' },
      none: undefined,
    },
    fallback: 'Unknown',
  },
});

export default { ...meta, title: 'Components/StreamBadge' };
export const States = states;
export const Live = live;
