import { useEffect } from 'react';

/** What the page tells the harness, as `window.probe`. */
export interface Probe {
  /** Mounts the contender, or sends a message in its chat, and resolves with the time at which its last token was painted. */
  run(): Promise<number>;
  unmount(): void;
  longTasks: number[];
  /** The frames in which the page's content changed. */
  updates: number;
  /** Set only in a counting run. */
  renders?: number;
}

declare global {
  var probe: Probe;
}

export interface ContenderProps {
  /** The URL of the stream, to which `/text`, `/patches` or `/chat` is added. */
  stream: string;
  /** For the plain page: the time from one render to the next, if that is not a frame. */
  everyMs: number;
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
