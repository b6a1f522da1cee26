import type { Engine } from '@fieldstream/client';
import { useEffect, useState } from 'react';
import { Recording } from './recording';

/** The panel is for reading, so it need not keep up with every frame. */
const REFRESH_MS = 100;

/** What the panel shows of a recording. A copy, since the recording itself changes in place. */
export interface Progress {
  recording: Recording;
  /** The positions of the oldest and newest states that can be shown. */
  first: number;
  last: number;
  elapsed: number | undefined;
  patchCount: number;
  firstFieldAt: number | undefined;
}

function progressOf(recording: Recording): Progress {
  const { events, folded, patchCount, firstFieldAt } = recording;
  const [first, last] = [folded && folded + 2, folded + events.length];
  return { recording, first, last, elapsed: events.at(-1)?.at, patchCount, firstFieldAt };
}

/** Records the engine's current stream, from the moment that this mounts. */
export function useRecording(engine: Engine, maxEvents: number): Progress {
  const [progress, show] = useState(() => progressOf(new Recording()));

  useEffect(() => {
    // Patches that are queued now would be in neither the starting value nor the log.
    engine.commit();
    let recording = new Recording(engine.api.getState().value);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const refresh = () => {
      clearTimeout(timer);
      timer = undefined;
      show(progressOf(recording));
    };
    const untap = engine.tap((event) => {
      if (event.type === 'reset') recording = new Recording(engine.options.initialValue);
      else recording.add(event, maxEvents);
      timer ??= setTimeout(refresh, REFRESH_MS);
    });
    const unsubscribe = engine.api.subscribe((now, before) => {
      if (now.status !== before.status) refresh();
    });
    refresh();
    return () => {
      clearTimeout(timer);
      untap();
      unsubscribe();
    };
  }, [engine, maxEvents]);

  return progress;
}
