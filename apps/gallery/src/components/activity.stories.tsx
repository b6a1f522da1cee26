import { StreamActivity, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './activity.stories?raw';

const schema = z.string().min(20);
const sample =
  'Take the 09:09 from the main station. It reaches Porto before noon, with no change, and the seats on the left look out on the sea for the last half hour.';

const activity = [
  { reasoning: 'They want to be there for lunch, ' },
  { reasoning: 'so a morning train is best. ' },
  { tool: 'timetable' },
  { tool: null },
  { reasoning: 'Two leave early, ' },
  { reasoning: 'and only one is direct.' },
];

function View({ field, stream, controls }: ViewProps<z.infer<typeof schema>>) {
  return (
    <div className="stack">
      <StreamActivity store={stream.store} {...controls} />
      <StreamText field={field} lines={2} />
    </div>
  );
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  activity,
  invalid: 'By train',
  about:
    "The wait before an answer: the tool that is running, and the model's reasoning. It closes when the answer begins.",
  component: 'StreamActivity',
  controls: {
    labels: { English: undefined, Portuguese: { thinking: 'A pensar…', thought: 'Raciocínio' } },
  },
});

export default { ...meta, title: 'Components/StreamActivity' };
export const States = states;
export const Live = live;
