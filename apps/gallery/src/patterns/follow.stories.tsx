import { StreamList, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './follow.stories?raw';

const schema = z.array(z.string());
const sample: z.infer<typeof schema> = Array.from(
  { length: 40 },
  (_, index) => `Checked the timetable for line ${index + 1}`,
);

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <div className="scroller" role="group" aria-label="Steps" tabIndex={0}>
      <StreamList field={field} as="ol" className="rows" placeholders={1} {...controls}>
        {(step) => <StreamText field={step} as="li" />}
      </StreamList>
    </div>
  );
}

const { meta, live } = page({
  View,
  source,
  schema,
  value: sample,
  about:
    'With `follow`, a list keeps its end in view. Scroll up and it yields; scroll back down and it resumes.',
  component: 'StreamList',
  controls: {
    follow: true,
  },
});

export default { ...meta, title: 'Patterns/Follow the end' };
export const Live = live;
