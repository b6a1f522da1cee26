import { useEffect } from 'react';

/** What the page tells the harness, as `window.probe`. */
export interface Probe {
  /** Mounts the contender, and resolves with the time at which its last token was painted. */
  run(): Promise<number>;
  unmount(): void;
  longTasks: number[];
  /** Set only in a counting run. */
  renders?: number;
  /** When the last token was due, if the page paced the tokens itself. */
  lastTokenAt?: number;
}

declare global {
  var probe: Probe;
}

export interface ContenderProps {
  /** The URL of the stream, to which `/text` or `/patches` is added. */
  stream: string;
  onDone(): void;
}

/** Calls `onDone` once React has committed the end of the stream. */
export function useDone(done: boolean, onDone: () => void): void {
  useEffect(() => {
    if (done) onDone();
  }, [done, onDone]);
}

export async function* textOf(stream: string): AsyncGenerator<string> {
  const { body } = await fetch(`${stream}/text`, { method: 'POST' });
  yield* body!.pipeThrough(new TextDecoderStream());
}
