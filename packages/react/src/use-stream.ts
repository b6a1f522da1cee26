import type {
  ActivityFields,
  DeepPartial,
  Field,
  StreamState,
  StreamStore,
  SubmitOptions,
  SubmitOutcome,
  Transport,
  UserOptions,
} from '@fieldstream/client';
import { useMemo, useSyncExternalStore } from 'react';
import { ReadTracker } from './tracked';
import { useLifecycle } from './use-lifecycle';

type InputArgument<Input> = undefined extends Input ? [input?: Input] : [input: Input];

/**
 * What both hooks return. The component re-renders only for the state that it reads from here:
 * `fields`, `activity`, `store` and the functions never change.
 */
export interface Stream<T = unknown, Result = T, Input = unknown> extends Readonly<
  Omit<StreamState<T, Result>, 'value'>
> {
  /** The root's handle. Pass it down, and this component stays still while tokens arrive. */
  readonly fields: Field<T>;
  /** The whole value so far. Reading it re-renders this component on every commit. */
  readonly object: DeepPartial<T> | undefined;
  readonly isLoading: boolean;
  readonly activity: ActivityFields;
  readonly store: StreamStore<T, Result>;
  /** Starts a stream, and cancels the one before. */
  submit(this: void, input: Input, options: SubmitOptions): void;
  submit(this: void, ...input: InputArgument<Input>): void;
  /** `submit`, with a promise for when the stream ends or is stopped. It never rejects. */
  submitAsync(this: void, input: Input, options: SubmitOptions): Promise<SubmitOutcome<Result>>;
  submitAsync(this: void, ...input: InputArgument<Input>): Promise<SubmitOutcome<Result>>;
  /** Stops the stream, on the server too, and keeps what has arrived. */
  stop(this: void): void;
  /** Submits the last input again. */
  retry(this: void): void;
  /** Stops the stream, and puts back the answer from before it, with the reader's edits of that. */
  restore(this: void): void;
  /** Stops the stream and goes back to `idle`. */
  clear(this: void): void;
}

const UNSTARTED: StreamState = {
  value: undefined,
  status: 'idle',
  error: undefined,
  result: undefined,
  meta: {},
  repairs: [],
};

export function useStream<T, Result, Input>(
  transport: Transport,
  options: UserOptions,
): Stream<T, Result, Input> {
  const { lifecycle, connection } = useLifecycle(transport, options);
  const { store } = connection;

  const { tracker, constants } = useMemo(() => {
    const { store, engine } = connection;
    const tracker = new ReadTracker(engine);
    const submitAsync = (input: unknown, how?: SubmitOptions) =>
      lifecycle.submit(input, how, tracker.awaitsRender);
    const constants = {
      store,
      fields: store.fields,
      activity: store.activity,
      submit: (input: unknown, how?: SubmitOptions) => void submitAsync(input, how),
      submitAsync,
      stop: () => connection.stop(),
      retry: () => connection.retry(lifecycle),
      restore: () => connection.restore(lifecycle),
      clear: () => connection.clear(lifecycle),
    };
    return { tracker, constants };
  }, [connection, lifecycle]);

  // On a server nothing is shared, so there a hook knew only its own initial value.
  const onServer = options.initialValue === undefined ? () => UNSTARTED : store.getInitialState;
  const state = useSyncExternalStore(tracker.subscribe, tracker.snapshot, onServer);
  const hydrating = state !== tracker.snapshot();
  tracker.draw();

  return useMemo(
    () => tracker.expose(constants, hydrating ? state : undefined) as Stream<T, Result, Input>,
    [tracker, constants, state, hydrating],
  );
}
