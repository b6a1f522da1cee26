import { StreamDate } from 'fieldstream/ui';
import { z } from 'zod';
import { oneOf, page, type ViewProps } from '../stage/stories';
import source from './date.stories?raw';

const schema = z.iso.datetime();
const sample = '2027-05-14T08:30:00Z';

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <>
      <div className="muted">Departure</div>
      <StreamDate field={field} className="title" {...controls} />
    </>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: 'next Friday',
  about:
    'A date, formatted with `Intl` once it is whole. One without an offset keeps its day and hour in every zone.',
  component: 'StreamDate',
  controls: {
    format: {
      'day and time': { dateStyle: 'medium', timeStyle: 'short' },
      'whole day': { dateStyle: 'full' },
    },
    locale: oneOf('en-GB', 'de-DE', 'ja-JP', 'ar-EG'),
    timeZone: oneOf('Europe/Lisbon', 'Asia/Tokyo', 'America/Lima'),
    width: '11em',
    fallback: 'Not set',
  },
});

export default { ...meta, title: 'Components/StreamDate' };
export const States = states;
export const Live = live;
