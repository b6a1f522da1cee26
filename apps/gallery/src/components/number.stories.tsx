import { StreamNumber } from 'fieldstream/ui';
import { z } from 'zod';
import { page, sceneStories, type ViewProps } from '../stage/stories';
import source from './number.stories?raw';

const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;

const Total = ({ field }: ViewProps<number>) => (
  <>
    <div className="muted">Estimated total</div>
    <StreamNumber field={field} format={EUROS} className="figure" fallback="–" />
  </>
);

const { states, live } = sceneStories({
  View: Total,
  schema: z.number().positive(),
  value: 1240,
  invalid: -80,
});

export default {
  title: 'Components/StreamNumber',
  parameters: page(
    'A number, formatted with `Intl` once it is whole. It never shows 12 on the way to 1,240.',
    source,
  ),
};
export const States = states;
export const Live = live;
