import { StreamMatch, StreamNumber, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './match.stories?raw';

const schema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('tip'), text: z.string() }),
  z.object({ kind: z.literal('figure'), value: z.number() }),
]);
const sample = {
  kind: 'tip',
  text: 'Buy the day pass before you board. It covers the lifts too.',
} as const;

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <StreamMatch
      field={field}
      by="kind"
      {...controls}
      cases={{
        tip: (tip) => <StreamText field={tip.text} as="blockquote" lines={2} className="quote" />,
        figure: (figure) => <StreamNumber field={figure.value} className="figure" />,
      }}
    />
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: { kind: 'figure', value: 'a few' },
  about:
    'A discriminated union: a skeleton until the tag is known, then that case, on a narrowed handle.',
  component: 'StreamMatch',
  controls: {
    lines: 2,
    fallback: 'Nothing to show',
  },
});

export default { ...meta, title: 'Components/StreamMatch' };
export const States = states;
export const Live = live;
