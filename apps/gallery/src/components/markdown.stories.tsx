import { StreamMarkdown } from 'fieldstream/ui/markdown';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import { answer } from '../samples';
import source from './markdown.stories?raw';

const Answer = ({ field }: ViewProps<string>) => (
  <StreamMarkdown field={field} lines={5} fallback={<span className="muted">No answer</span>} />
);

const { states, live } = sceneStories({
  View: Answer,
  schema: z.string().min(40),
  value: answer,
  invalid: 'Too **short** to help.',
  width: '22em',
});

export default {
  title: 'Components/StreamMarkdown',
  parameters: page(
    'Markdown with no flash of half-written syntax. Finished blocks are not parsed again, and HTML stays text.',
    source,
  ),
};
export const States = states;
export const Live = live;
