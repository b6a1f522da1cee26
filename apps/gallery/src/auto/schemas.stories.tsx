import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoView, type AutoViewProps } from 'fieldstream/ui';
import type { LiveArgs } from '../stage/live';
import { Playback } from './playback';
import { samples, type Sample } from './samples';

type Args = LiveArgs & Pick<AutoViewProps, 'variant'>;

const draw = (sample: Sample, { variant, ...args }: Args) => (
  <Playback sample={sample} {...args}>
    {({ fields }) => <AutoView field={fields} variant={variant} />}
  </Playback>
);

const story = (name: string, sample: Sample): StoryObj<Args> => ({
  name,
  render: (args) => draw(sample, args),
});

export default {
  title: 'AutoView/Schemas',
  tags: ['!autodocs'],
  // Or Storybook prints the story's elements, schema and all, at every render.
  parameters: { docs: { source: { type: 'code' } } },
  args: { variant: 'page', autoplay: true, tokensPerSecond: 60 },
  argTypes: {
    variant: { control: 'inline-radio', options: ['page', 'form'] },
    tokensPerSecond: { control: { type: 'range', min: 1, max: 400 } },
  },
} satisfies Meta<Args>;

export const Recipe = story('Recipe (Zod)', samples.recipe);
export const Quiz = story('Quiz (Zod)', samples.quiz);
export const Comparison = story('Comparison (Zod, with hints)', samples.comparison);
export const Outline = story('Outline (Zod, recursive)', samples.outline);
export const Review = story('Code review (Zod, a union)', samples.review);
export const Invoice = story('Invoice (pydantic)', samples.invoice);
export const Cv = story('CV (pydantic)', samples.cv);
export const Lesson = story('Lesson plan (pydantic)', samples.lesson);
export const Research = story('Research (pydantic, a union of lists)', samples.research);
export const Meeting = story('Meeting notes (pydantic)', samples.meeting);

export const YourOwn: StoryObj<Args & Sample> = {
  name: 'Your own',
  args: {
    schema: {
      type: 'object',
      properties: { title: { type: 'string' }, summary: { type: 'string' } },
    },
    value: {
      title: 'Your own schema',
      summary: 'Paste a JSON Schema and a value into the controls.',
    },
  },
  render: ({ schema, value, ...args }) => draw({ schema, value }, args),
};
