import { StreamDate } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './date.stories?raw';

const Departure = ({ field }: ViewProps<string>) => (
  <>
    <div className="muted">Departure</div>
    <StreamDate
      field={field}
      format={{ dateStyle: 'full' }}
      width="11em"
      className="title"
      fallback="Not set"
    />
  </>
);

const { states, live } = sceneStories({
  View: Departure,
  schema: z.iso.date(),
  value: '2027-05-14',
  invalid: 'next Friday',
});

export default {
  title: 'Components/StreamDate',
  parameters: page(
    'A date, formatted with `Intl` once it is whole. One without a time keeps its day in every zone.',
    source,
  ),
};
export const States = states;
export const Live = live;
