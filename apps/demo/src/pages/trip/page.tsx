import { usePatchStream, useStreamingObject } from 'fieldstream/react';
import { StreamList } from 'fieldstream/ui';
import { useState } from 'react';
import type { Ask } from '../../../shared/controls';
import { CITIES, Trip } from '../../../shared/schemas';
import { AskForm } from '../../shell/ask-form';
import { Panel } from '../../shell/panel';
import { Segments } from '../../shell/segments';
import { useSettings } from '../../shell/settings';
import { AskAgain, PutBack } from './ask-again';
import { DayCard } from './day';
import { Editable } from './editable';

const HOOKS = ['usePatchStream', 'useStreamingObject'] as const;

export default function TripPlanner() {
  const { controls } = useSettings();
  const [first] = useState<Ask>({ ...controls, text: CITIES[0]!, live: false });
  const [ask, setAsk] = useState(first);
  const [askedAgain, setAskedAgain] = useState(false);
  const [hook, setHook] = useState<(typeof HOOKS)[number]>('usePatchStream');

  // With `input`, a hook starts by itself.
  const patches = usePatchStream({ id: 'trip', api: '/api/trip', schema: Trip, input: first });
  const text = useStreamingObject({ api: '/api/trip/text', schema: Trip });
  const hooks = { usePatchStream: patches, useStreamingObject: text };
  const trip = hooks[hook];

  function plan(nextAsk: Ask, nextHook = hook) {
    trip.stop();
    setAsk(nextAsk);
    setAskedAgain(false);
    setHook(nextHook);
    hooks[nextHook].submit(nextAsk);
  }

  // This reads no state from `trip`, so it does not render while tokens arrive.
  return (
    <>
      <AskForm label="A city" action="Plan" samples={CITIES} onSubmit={plan}>
        <Segments
          label="Hook"
          options={HOOKS}
          value={hook}
          onChange={(next) => plan({ ...ask, ...controls }, next)}
        />
      </AskForm>
      <Panel key={hook} stream={trip}>
        <Editable field={trip.fields.title} label="Title" as="h2" className="title" />
        <Editable field={trip.fields.summary} label="Summary" as="p" lines={2} className="lede" />
        <StreamList field={trip.fields.days} placeholders={3} className="days">
          {(day, index) => (
            <DayCard day={day} name={`Day ${index + 1}`} Text={Editable}>
              {hook === 'usePatchStream' && (
                <AskAgain day={index} ask={ask} onAsk={() => setAskedAgain(true)} />
              )}
            </DayCard>
          )}
        </StreamList>
        {askedAgain && <PutBack />}
      </Panel>
    </>
  );
}
