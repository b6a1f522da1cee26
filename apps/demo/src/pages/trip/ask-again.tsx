import { useField, usePatchStream } from 'fieldstream/react';
import type { Ask } from '../../../shared/controls';
import { Trip } from '../../../shared/schemas';
import { useSettings } from '../../shell/settings';

/** Has the model write one day again. With `keep`, the rest stays on screen and can be edited. */
export function AskAgain({ day, ask, onAsk }: { day: number; ask: Ask; onAsk(): void }) {
  const { controls } = useSettings();
  // With only an `id`, this shares the page's stream and its options.
  const trip = usePatchStream({ id: 'trip' });
  const whole = useField(trip.fields, ({ value }) => Trip.safeParse(value).success);

  function askAgain() {
    const again = { day, trip: trip.store.getState().value };
    trip.submit({ ...ask, ...controls, again }, { keep: true });
    onAsk();
  }

  return (
    <button className="quiet" onClick={askAgain} disabled={trip.isLoading || !whole}>
      Ask again
    </button>
  );
}

/** After a stop or a failure, brings back the trip from before the last request. */
export function PutBack() {
  const { status, restore } = usePatchStream({ id: 'trip' });
  if (status !== 'stopped' && status !== 'error') return null;
  return (
    <button className="quiet put-back" onClick={restore}>
      Put it back as it was
    </button>
  );
}
