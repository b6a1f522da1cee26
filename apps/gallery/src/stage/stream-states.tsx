import { usePatchStream, type PatchStreamOptions } from 'fieldstream/react';
import { replayFetch, replayStream } from 'fieldstream/testing';
import { StreamStatus } from 'fieldstream/ui';
import { useEffect } from 'react';
import { StateCard, StateGrid } from './states';

const DAY = 86_400_000;
const text = { text: 'A scripted answer' };
const patches = [{ op: 'add', path: '', value: text }];

/** A resumable stream whose body closes early, and whose server then never answers. */
const dropped = replayFetch(
  `event: start\ndata: {"v":1,"id":"a"}\n\nid: 1\ndata: ${JSON.stringify(patches)}\n\n`,
);
const losingFetch: typeof fetch = (url, init) =>
  init?.method === 'POST' ? dropped(url, init) : new Promise(() => {});

const STREAMS: Record<string, PatchStreamOptions> = {
  idle: { source: replayStream(text), input: null },
  connecting: { source: replayStream(text, { delay: DAY }) },
  streaming: { source: replayStream(text, { tokensPerSecond: 1000 / DAY }) },
  reconnecting: { api: '/scripted', fetch: losingFetch },
  complete: { source: replayStream(text) },
  stopped: { source: replayStream(text, { delay: 2000 }) },
  error: { source: replayStream(text, { failAt: 0.5 }) },
};

function StreamState({ name, controls }: { name: string; controls: object }) {
  const stream = usePatchStream({ input: 1, ...STREAMS[name] });
  const { stop } = stream;
  useEffect(() => {
    if (name !== 'stopped') return;
    const timer = setTimeout(stop);
    return () => clearTimeout(timer);
  }, [name, stop]);
  return (
    <StateCard state={stream.status}>
      <StreamStatus stream={stream} {...controls} />
    </StateCard>
  );
}

/** A real hook in each of the seven statuses of a stream. */
export const StreamStates = ({ controls }: { controls: object }) => (
  <StateGrid width="20em">
    {Object.keys(STREAMS).map((name) => (
      <StreamState key={name} name={name} controls={controls} />
    ))}
  </StateGrid>
);
