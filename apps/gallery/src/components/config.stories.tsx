import { StreamBadge, StreamConfig, StreamDate, StreamNumber } from 'fieldstream/ui';
import { z } from 'zod';
import { oneOf, page, type ViewProps } from '../stage/stories';
import source from './config.stories?raw';

const schema = z.object({ leaves: z.iso.datetime(), km: z.number(), booked: z.boolean() });
const sample = { leaves: '2027-05-14T21:25:00Z', km: 1250.5, booked: true };

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <StreamConfig {...controls}>
      <div className="stack">
        <StreamDate
          field={field.leaves}
          format={{ dateStyle: 'medium', timeStyle: 'short' }}
          className="title"
        />
        <div className="spread">
          <StreamNumber field={field.km} format={{ style: 'unit', unit: 'kilometer' }} />
          <StreamBadge field={field.booked} />
        </div>
      </div>
    </StreamConfig>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: { ...sample, km: 'far' },
  about: 'Sets the words, locale, time zone and image hosts of every component below it.',
  component: 'StreamConfig',
  controls: {
    locale: oneOf('en-GB', 'de-DE', 'ja-JP', 'ar-EG'),
    timeZone: oneOf('Europe/Lisbon', 'Asia/Tokyo'),
    labels: { English: undefined, German: { yes: 'Ja', no: 'Nein' } },
  },
});

export default { ...meta, title: 'Components/StreamConfig' };
export const States = states;
export const Live = live;
