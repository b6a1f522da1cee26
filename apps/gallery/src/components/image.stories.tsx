import { StreamImage } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './image.stories?raw';

const Cover = ({ field }: ViewProps<string>) => (
  <StreamImage
    field={field}
    alt="Cliffs at sunset"
    imageHosts={['self']}
    fallback="No picture"
    className="picture"
  />
);

const { states, live } = sceneStories({
  View: Cover,
  schema: z.string().endsWith('.svg'),
  value: './coast.svg',
  invalid: 'a nice view',
});

export default {
  title: 'Components/StreamImage',
  parameters: page(
    'An image in a box that keeps its size. Nothing is requested until the URL is complete, and a failed load shows the fallback.',
    source,
  ),
};
export const States = states;
export const Live = live;
