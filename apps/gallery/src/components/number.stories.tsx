import { StreamNumber } from 'fieldstream/ui';
import { z } from 'zod';
import { oneOf, page, type ViewProps } from '../stage/stories';
import source from './number.stories?raw';

const schema = z.number().positive();
const sample = 1240;

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <>
      <div className="muted">Estimated total</div>
      <StreamNumber field={field} className="figure" {...controls} />
    </>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: -80,
  about: 'A number, formatted with `Intl` once it is whole. It never shows 12 on the way to 1,240.',
  component: 'StreamNumber',
  controls: {
    format: {
      euros: { style: 'currency', currency: 'EUR' },
      compact: { notation: 'compact' },
      distance: { style: 'unit', unit: 'kilometer' },
      plain: undefined,
    },
    locale: oneOf('en-GB', 'de-DE', 'ja-JP', 'ar-EG'),
    width: '3em',
    fallback: '–',
  },
});

export default { ...meta, title: 'Components/StreamNumber' };
export const States = states;
export const Live = live;
