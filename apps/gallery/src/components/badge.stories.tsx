import { StreamBadge } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './badge.stories?raw';

const Booking = z.enum(['confirmed', 'waitlisted', 'cancelled']);

const Reservation = ({ field }: ViewProps<z.infer<typeof Booking>>) => (
  <div className="spread">
    Night train
    <StreamBadge
      field={field}
      labels={{ confirmed: 'Confirmed', waitlisted: 'Waiting list', cancelled: 'Cancelled' }}
      tones={{ confirmed: 'success', waitlisted: 'warning', cancelled: 'danger' }}
    />
  </div>
);

const { states, live } = sceneStories({
  View: Reservation,
  schema: Booking,
  value: 'confirmed',
  invalid: 'maybe',
});

export default {
  title: 'Components/StreamBadge',
  parameters: page(
    'An enum or a boolean as a pill, with a label and a tone for each value. It waits for the whole value.',
    source,
  ),
};
export const States = states;
export const Live = live;
