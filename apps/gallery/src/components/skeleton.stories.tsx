import { Field } from 'fieldstream/react';
import { Skeleton, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './skeleton.stories?raw';

const Guide = z.object({ role: z.string(), name: z.string().min(2) });

const Profile = ({ field }: ViewProps<z.infer<typeof Guide>>) => (
  <div className="person">
    <Skeleton field={field.name} shape="circle">
      <span className="avatar" aria-hidden>
        <Field field={field.name} fallback="?">
          {(name) => name[0]}
        </Field>
      </span>
    </Skeleton>
    <div>
      <StreamText field={field.name} as="div" width="7em" className="title" fallback="No guide" />
      <Skeleton field={field.role} width="10em">
        <StreamText field={field.role} className="muted" />
      </Skeleton>
    </div>
  </div>
);

const { states, live } = sceneStories({
  View: Profile,
  schema: Guide,
  value: { name: 'Harbour', role: 'On foot, daily at ten' },
  invalid: { name: 'H', role: 'Tours on foot' },
});

export default {
  title: 'Components/Skeleton',
  parameters: page(
    'A placeholder that takes its size from the font around it. Given a `field`, it stays until that field is finished.',
    source,
  ),
};
export const States = states;
export const Live = live;
