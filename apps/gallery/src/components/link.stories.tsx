import { StreamLink } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './link.stories?raw';

const Tickets = ({ field }: ViewProps<string>) => (
  <>
    <div className="muted">Tickets</div>
    <StreamLink field={field} target="_blank" fallback="At the door" />
  </>
);

const { states, live } = sceneStories({
  View: Tickets,
  schema: z.url(),
  value: 'https://example.com/castle',
  invalid: 'ask at the gate',
});

export default {
  title: 'Components/StreamLink',
  parameters: page(
    'A link that has no `href` until its URL is complete, and never one on an unsafe scheme.',
    source,
  ),
};
export const States = states;
export const Live = live;
