import { StreamBadge, StreamImage, StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, type ViewProps } from '../stage/stories';
import source from './card-grid.stories?raw';

const Walk = z.object({
  name: z.string(),
  picture: z.string(),
  blurb: z.string(),
  grade: z.enum(['Easy', 'Steep']),
  km: z.number(),
});

const schema = z.array(Walk);
const sample: z.infer<typeof schema> = [
  {
    name: 'Vineyard loop',
    picture: './hills.svg',
    blurb: 'Farm tracks and shade, with a cellar at the halfway mark.',
    grade: 'Easy',
    km: 7.5,
  },
  {
    name: 'Lighthouse path',
    picture: './coast.svg',
    blurb: 'Along the cliffs to the last light before the ocean.',
    grade: 'Easy',
    km: 5,
  },
  {
    name: 'The high saddle',
    picture: './peaks.svg',
    blurb: 'An early start, a long climb and a view of three valleys.',
    grade: 'Steep',
    km: 14,
  },
  {
    name: 'Smugglers’ steps',
    picture: './coast.svg',
    blurb: 'Four hundred steps down to a cove, and four hundred back.',
    grade: 'Steep',
    km: 3.2,
  },
  {
    name: 'Shepherds’ ridge',
    picture: './peaks.svg',
    blurb: 'Open ground all the way. Carry water and a warm layer.',
    grade: 'Steep',
    km: 11,
  },
  {
    name: 'Mill stream',
    picture: './hills.svg',
    blurb: 'Flat and cool, past five old mills and a swimming hole.',
    grade: 'Easy',
    km: 6,
  },
];

function View({ field }: ViewProps<z.infer<typeof schema>>) {
  return (
    <StreamList field={field} placeholders={6} className="cards">
      {(walk) => (
        <article className="stack">
          <StreamImage field={walk.picture} alt="" />
          <StreamText field={walk.name} as="h2" width="8em" className="title" />
          <StreamText field={walk.blurb} as="p" lines={2} className="blurb muted" />
          <div className="spread">
            <StreamBadge field={walk.grade} tones={{ Easy: 'success', Steep: 'warning' }} />
            <StreamNumber field={walk.km} format={{ style: 'unit', unit: 'kilometer' }} />
          </div>
        </article>
      )}
    </StreamList>
  );
}

const { meta, live } = page({
  View,
  source,
  schema,
  value: sample,
  about:
    'When the number of placeholders matches and each text holds its lines, the page does not move as it fills.',
});

export default { ...meta, title: 'Patterns/Card grid' };
export const Live = live;
