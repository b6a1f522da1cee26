import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './markdown.stories?raw';

const schema = z.string().min(40);
const sample = `## Getting around

The centre is **small but steep**, so ride up and walk down. See [the route map](https://example.com/map).

- Trams for the *old quarters*
- The metro for **the airport and both main stations**

| Ticket | Price |
| --- | ---: |
| Single | €2 |
| Day pass | €7 |

> Tap your card at the \`IN\` gate, even when it is open.

\`\`\`js
const best = rides > 3 ? 'pass' : 'single';
\`\`\``;

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return <StreamMarkdown field={field} {...controls} />;
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: 'Too **short** to help.',
  width: '22em',
  about:
    'Markdown with no flash of half-written syntax. Finished blocks are not parsed again, and HTML stays text. It needs the package `marked`.',
  component: 'StreamMarkdown',
  controls: {
    lines: 5,
    caret: true,
    copy: true,
    components: { standard: undefined, 'smaller headings': { h2: 'h3' } },
    fallback: 'No answer',
  },
});

export default { ...meta, title: 'Components/StreamMarkdown' };
export const States = states;
export const Live = live;
