import { StreamLink } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './link.stories?raw';

const schema = z.url();
const sample = 'https://example.com/castle';

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <>
      <div className="muted">Tickets</div>
      <StreamLink field={field} target="_blank" {...controls} />
    </>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: 'ask at the gate',
  about: 'A link that has no `href` until its URL is complete, and never one on an unsafe scheme.',
  component: 'StreamLink',
  controls: {
    children: '',
    width: '12em',
    fallback: 'At the door',
  },
});

export default { ...meta, title: 'Components/StreamLink' };
export const States = states;
export const Live = live;
