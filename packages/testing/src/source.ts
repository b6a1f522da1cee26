import {
  cancellable,
  iterate,
  StreamReader,
  type PatchStream,
  type Schema,
  type SourceContext,
  type StreamEvent,
} from '@fieldstream/core';

/** A `source` for either hook. It gives patches when `expects` is `patches`, and text otherwise. */
export type TestSource = (
  input?: unknown,
  context?: Partial<SourceContext>,
) => AsyncIterable<string> & PatchStream;

/** What a test stream is made of: model text, or an event that needs no parsing. */
export type Step = string | StreamEvent;

type Steps = (context: SourceContext) => AsyncGenerator<Step, void>;

/** Serves `steps` in the form that the caller expects, until it aborts or leaves. */
export function sourceOf(steps: Steps, schema?: Schema): TestSource {
  return (_input, { signal, expects = 'text' } = {}) => {
    const stream = cancellable<Step>((left) => {
      const all = steps({ signal: left, expects });
      return expects === 'patches' ? asPatches(all, left, schema) : asText(all);
    });
    return (signal ? iterate(stream, signal) : stream) as never;
  };
}

async function* asText(steps: AsyncIterable<Step>): AsyncGenerator<string, void> {
  for await (const step of steps) {
    if (typeof step !== 'string') {
      throw new TypeError('This hook reads text. Push a string, or use usePatchStream.');
    }
    yield step;
  }
}

/** Parses the text among `steps` as a server would, and passes the events through. */
async function* asPatches(
  steps: AsyncIterable<Step>,
  signal: AbortSignal,
  schema?: Schema,
): AsyncGenerator<StreamEvent, void> {
  let reader: StreamReader | undefined;
  try {
    for await (const step of steps) {
      if (typeof step === 'string') (reader ??= new StreamReader({ schema })).write(step);
      const event = typeof step === 'string' ? reader?.take() : step;
      if (event) yield event;
    }
    if (!signal.aborted) await reader?.finish();
  } finally {
    const event = reader?.take();
    if (event) yield event;
  }
}
