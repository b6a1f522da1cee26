import type { Field, FieldRef } from 'fieldstream';
import { StreamBadge, StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import type { ComponentType, ReactNode } from 'react';
import type { Day } from '../../../shared/schemas';

export interface TextProps {
  field: FieldRef<string>;
  /** Names the text while it is an input. */
  label: string;
  as: 'h2' | 'h3' | 'p' | 'strong';
  className?: string;
  lines?: number;
  width?: string;
}

const ReadOnly = ({ label, ...props }: TextProps) => <StreamText {...props} />;

interface DayCardProps {
  day: Field<Day>;
  name: string;
  Text?: ComponentType<TextProps>;
  /** Goes beside the price. */
  children?: ReactNode;
}

export function DayCard({ day, name, Text = ReadOnly, children }: DayCardProps) {
  return (
    <article className="card day">
      <p className="eyebrow">
        {name}
        <StreamBadge
          field={day.pace}
          tones={{ easy: 'success', steady: 'info', full: 'warning' }}
        />
      </p>
      <Text field={day.theme} label={`${name}: theme`} as="h3" width="8em" />
      <StreamList field={day.stops} placeholders={3} as="ol" className="stops">
        {(stop, i) => (
          <li>
            <Text field={stop.place} label={`${name}: stop ${i + 1}`} as="strong" width="7em" />
            <Text field={stop.note} label={`${name}: note ${i + 1}`} as="p" lines={2} />
          </li>
        )}
      </StreamList>
      <p className="total">
        <span>
          <StreamNumber field={day.cost} format={{ style: 'currency', currency: 'EUR' }} />{' '}
          <small>each</small>
        </span>
        {children}
      </p>
    </article>
  );
}
