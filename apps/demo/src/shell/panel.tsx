import type { StreamStore } from 'fieldstream';
import type { Stream } from 'fieldstream/react';
import { StreamProgress, StreamStatus } from 'fieldstream/ui';
import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';

interface PanelProps<T> {
  stream: Stream<T, unknown>;
  children: ReactNode;
}

/** The frame around a streaming view: its status, progress and figures. */
export function Panel<T>({ stream, children }: PanelProps<T>) {
  return (
    <section className="panel" aria-label="Result">
      <div className="panel-bar">
        <StreamStatus stream={stream} />
        <Figures store={stream.store as StreamStore} />
      </div>
      <StreamProgress field={stream.fields} />
      <div className="panel-body">{children}</div>
    </section>
  );
}

function Figures({ store }: { store: StreamStore }) {
  const meta = useSyncExternalStore(store.subscribe, () => store.getState().meta);
  const { usage, timeToFirstFieldMs } = meta as {
    usage?: { totalTokens: number };
    timeToFirstFieldMs?: number;
  };
  // Raw text carries no figures, so for that hook the time is taken here.
  const measured = useTimeToFirstField(store);
  const firstField = timeToFirstFieldMs ?? measured;
  return (
    <dl className="figures">
      <div>
        <dt>First field</dt>
        <dd>{firstField === undefined ? '–' : `${firstField} ms`}</dd>
      </div>
      <div>
        <dt>Tokens</dt>
        <dd>{usage?.totalTokens ? `≈ ${usage.totalTokens}` : '–'}</dd>
      </div>
    </dl>
  );
}

function useTimeToFirstField(store: StreamStore): number | undefined {
  const [ms, setMs] = useState<number>();
  useEffect(() => {
    let since: number | undefined;
    return store.subscribe(({ status, value }) => {
      if (status === 'connecting') {
        since = performance.now();
        setMs(undefined);
      } else if (since && Object.keys(value ?? {}).length) {
        setMs(Math.round(performance.now() - since));
        since = undefined;
      }
    });
  }, [store]);
  return ms;
}
