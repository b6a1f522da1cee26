import * as ui from 'fieldstream/ui';
import { StreamInspector } from 'fieldstream/ui/devtools';
import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './untrusted.stories?raw';

const schema = z.object({
  kind: z.literal('reply'),
  markup: z.string(),
  url: z.string().meta({ format: 'uri' }),
  picture: z.string().meta({ contentMediaType: 'image/png' }),
  broken: z.string(),
  markdown: z.string(),
  rows: z.array(z.object({ text: z.string() })),
});

const sample: z.infer<typeof schema> = {
  kind: 'reply',
  markup: '<img src=x onerror=alert(1)><script>alert(2)</script>',
  url: 'javascript:alert(3)',
  picture: 'https://images.invalid/pixel.png',
  broken: 'data:image/png;base64,AAAA',
  markdown:
    '[A link](javascript:alert(4)), ![an image](https://images.invalid/pixel.png) and <iframe src="javascript:alert(5)"></iframe>',
  rows: [{ text: '"><svg onload=alert(6)>' }, { text: 'long'.repeat(40) }],
};

function View({ field, stream }: ViewProps<z.infer<typeof schema>>) {
  return (
    <div className="stack">
      <ui.StreamText field={field.markup} />
      <ui.StreamNumber field={field.markup as never} />
      <ui.StreamDate field={field.markup} />
      <div>
        <ui.StreamBadge field={field.markup} />
      </div>
      <ui.StreamLink field={field.url} />
      <div className="cards">
        <ui.StreamImage field={field.url} alt="An unsafe URL" />
        <ui.StreamImage field={field.broken} alt="An image that fails to load" />
      </div>
      <ui.StreamMatch
        field={field}
        by="kind"
        cases={{ reply: (reply) => <StreamMarkdown field={reply.markdown} /> }}
      />
      <ui.StreamList field={field.rows} placeholders={1}>
        {(row) => <ui.StreamText field={row.text} as="div" />}
      </ui.StreamList>
      <ui.StreamTable
        field={field.rows}
        placeholders={1}
        columns={[{ header: 'Text', key: 'text' }]}
      />
      <ui.AutoView field={field} placeholders={1} />
      <StreamInspector stream={stream} />
    </div>
  );
}

const { meta, live } = page({
  View,
  source,
  schema,
  value: sample,
  about:
    'Markup, unsafe URLs, images from other hosts and very long words, in every component. Nothing runs, loads or overflows.',
});

export default { ...meta, title: 'Patterns/Untrusted text' };
export const Live = live;
