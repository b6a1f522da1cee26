import { StreamImage } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './image.stories?raw';

const schema = z.string().endsWith('.svg');
// Any picture that your app serves.
const sample = './coast.svg';

function View({ field, controls }: ViewProps<z.infer<typeof schema>>) {
  return <StreamImage field={field} alt="Cliffs at sunset" className="picture" {...controls} />;
}

const { meta, states, live } = page({
  View,
  source,
  schema,
  value: sample,
  invalid: 'a nice view',
  about:
    'An image in a box that keeps its size. Nothing is requested until the URL is complete, and a failed load shows the fallback.',
  component: 'StreamImage',
  controls: {
    ratio: { wide: 1.78, square: 1, banner: 3 },
    imageHosts: { 'this site': ['self'], 'another host': ['cdn.example.com'] },
    fallback: 'No picture',
  },
});

export default { ...meta, title: 'Components/StreamImage' };
export const States = states;
export const Live = live;
