import { StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './text.stories?raw';

const Summary = ({ field }: ViewProps<string>) => (
  <StreamText field={field} lines={3} smooth fallback={<span className="muted">No summary</span>} />
);

const { states, live } = sceneStories({
  View: Summary,
  schema: z.string().min(20),
  value:
    'Take the first tram up to the castle, then walk down through Alfama for lunch by the river.',
  invalid: 'Too short',
});

export default {
  title: 'Components/StreamText',
  parameters: page(
    'A string: lines of skeleton, then text that grows behind a caret. `smooth` eases each burst in by grapheme.',
    source,
  ),
};
export const States = states;
export const Live = live;
