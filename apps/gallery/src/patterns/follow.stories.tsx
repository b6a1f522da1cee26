import { StreamList, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './follow.stories?raw';

const Log = ({ field }: ViewProps<string[]>) => (
  <div className="scroller" role="group" aria-label="Steps" tabIndex={0}>
    <StreamList field={field} as="ol" className="rows" placeholders={1} follow>
      {(step) => <StreamText field={step} as="li" />}
    </StreamList>
  </div>
);

const { live } = sceneStories({
  View: Log,
  schema: z.array(z.string()),
  value: Array.from({ length: 40 }, (_, index) => `Checked the timetable for line ${index + 1}`),
});

export default {
  title: 'Patterns/Follow the end',
  parameters: page(
    'With `follow`, a list keeps its end in view. Scroll up and it yields; scroll back down and it resumes.',
    source,
  ),
};
export const Live = live;
