import { StreamMatch, StreamNumber, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './match.stories?raw';

const Block = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('tip'), text: z.string() }),
  z.object({ kind: z.literal('figure'), value: z.number() }),
]);

const Highlight = ({ field }: ViewProps<z.infer<typeof Block>>) => (
  <StreamMatch
    field={field}
    by="kind"
    lines={2}
    fallback={<span className="muted">Nothing to show</span>}
    cases={{
      tip: (tip) => <StreamText field={tip.text} as="blockquote" lines={2} className="quote" />,
      figure: (figure) => <StreamNumber field={figure.value} className="figure" />,
    }}
  />
);

const { states, live } = sceneStories({
  View: Highlight,
  schema: Block,
  value: { kind: 'tip', text: 'Buy the day pass before you board. It covers the lifts too.' },
  invalid: { kind: 'figure', value: 'a few' },
});

export default {
  title: 'Components/StreamMatch',
  parameters: page(
    'A discriminated union: a skeleton until the tag is known, then that case, on a narrowed handle.',
    source,
  ),
};
export const States = states;
export const Live = live;
