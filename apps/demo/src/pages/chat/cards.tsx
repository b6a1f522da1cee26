import type { ToolUIPart } from 'ai';
import { useFields } from 'fieldstream/react';
import { StreamList, StreamText } from 'fieldstream/ui';
import { Day, Packing } from '../../../shared/schemas';
import { DayCard } from '../trip/day';

interface CardProps {
  part: ToolUIPart;
  /** The chat is still receiving this part's message. */
  open: boolean;
}

/** A call that a stop or a reload cut short stays `input-streaming` in the history. */
function statusOf({ part, open }: CardProps) {
  if (part.state !== 'input-streaming') return 'complete';
  return open ? 'streaming' : 'stopped';
}

export function DayCall(props: CardProps) {
  const { fields } = useFields(props.part.input, { schema: Day, status: statusOf(props) });
  return <DayCard day={fields} name="The day" />;
}

export function PackingCall(props: CardProps) {
  const { fields } = useFields(props.part.input, { schema: Packing, status: statusOf(props) });
  return (
    <article className="card day">
      <p className="eyebrow">The bag</p>
      <StreamText field={fields.title} as="h3" width="8em" />
      <StreamList field={fields.items} placeholders={3} as="ul" className="stops packing">
        {(item) => (
          <li>
            <StreamText field={item.name} as="strong" width="7em" />
            <StreamText field={item.why} as="p" lines={2} />
          </li>
        )}
      </StreamList>
    </article>
  );
}
