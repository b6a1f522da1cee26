import type { Field } from 'fieldstream';
import { usePatchStream, useStreamingObject } from 'fieldstream/react';
import { StreamBadge, StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import { useState } from 'react';
import { CITIES, Trip } from '../../../shared/schemas';
import { AskForm, Segments } from '../../shell/inputs';
import { Panel } from '../../shell/panel';

export default function TripPlanner() {
  const hooks = {
    usePatchStream: usePatchStream({ api: '/api/trip', schema: Trip }),
    useStreamingObject: useStreamingObject({ api: '/api/trip/text', schema: Trip }),
  };
  const [hook, setHook] = useState<keyof typeof hooks>('usePatchStream');
  const trip = hooks[hook];

  // This reads no state from `trip`, so it does not render while tokens arrive.
  return (
    <>
      <AskForm label="City" action="Plan" samples={CITIES} onSubmit={trip.submit}>
        <Segments
          label="Hook"
          options={['usePatchStream', 'useStreamingObject']}
          value={hook}
          onChange={setHook}
        />
      </AskForm>
      <Panel key={hook} stream={trip}>
        <StreamText field={trip.fields.title} as="h2" className="title" />
        <StreamText field={trip.fields.summary} as="p" lines={2} className="lede" />
        <StreamList field={trip.fields.days} placeholders={3} className="days">
          {(day, index) => <Day day={day} number={index + 1} />}
        </StreamList>
      </Panel>
    </>
  );
}

function Day({ day, number }: { day: Field<Trip['days'][number]>; number: number }) {
  return (
    <article className="card">
      <p className="eyebrow">
        Day {number}
        <StreamBadge
          field={day.pace}
          tones={{ easy: 'success', steady: 'info', full: 'warning' }}
        />
      </p>
      <StreamText field={day.theme} as="h3" width="8em" />
      <StreamList field={day.stops} placeholders={3} as="ol" className="stops">
        {(stop) => (
          <li>
            <StreamText field={stop.place} as="strong" width="7em" />
            <StreamText field={stop.note} as="p" lines={2} />
          </li>
        )}
      </StreamList>
      <p className="total">
        Per person
        <StreamNumber field={day.cost} format={{ style: 'currency', currency: 'EUR' }} />
      </p>
    </article>
  );
}
