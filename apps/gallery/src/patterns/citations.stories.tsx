import { StreamMarkdown, type MarkdownSyntax } from 'fieldstream/ui/markdown';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './citations.stories?raw';

const schema = z.string();
const sample = `The line opened in 1914 [doc:12] and still runs its first cars.[^1] A ride takes 40~50 minutes [doc:3].

| Day | Hours |
| --- | --- |
| Weekdays | 06:00~11:00<br>15:00~22:00 |

**提示：**早上人最少，详见 https://example.com/tram。

[^1]: Rebuilt twice, with *new motors* under the old bodies.`;

const syntax: MarkdownSyntax[] = [
  {
    pattern: /\[doc:(\d+)\]/,
    partial: /\[(d|do|doc|doc:\d*)$/,
    render: ([, page]) => <cite className="chip">p. {page}</cite>,
  },
];

function View({ field }: ViewProps<z.infer<typeof schema>>) {
  return <StreamMarkdown field={field} syntax={syntax} />;
}

const { meta, live } = page({
  View,
  source,
  schema,
  value: sample,
  about:
    'Footnotes, ranges, line breaks in cells and Chinese punctuation work as they come. `syntax` adds citations of your own.',
});

export default { ...meta, title: 'Patterns/Citations and footnotes' };
export const Live = live;
