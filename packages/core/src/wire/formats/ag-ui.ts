import { StreamError } from '../../error';
import { childOf, type Json } from '../../json';
import type { Patch } from '../../patch/patch';
import { malformed } from '../errors';
import { ToolCalls } from './answer/tool-calls';
import { listOf, reported, textOf } from './format';
import type { Format, FormatContext, FormatReader } from './format';
import { applyMended } from './lenient';

const EVENT = /^(RUN|STATE|STEP|TEXT|TOOL|MESSAGES|REASONING|ACTIVITY)_[A-Z_]+$/;

/** AG-UI's shared state, or with `tool` the input of a call. The last run decides how it ends. */
export const agUi: Format = { matches: (message) => EVENT.test(textOf(message, 'type')), open };

function open(context: FormatContext): FormatReader {
  const { mirror, options } = context;
  const calls = options.tool === undefined ? undefined : new ToolCalls(context);
  const state = sharedState(context);
  let isOver = false;
  let failure: StreamError | undefined;
  /** A chunk may leave out the id of the call that it goes on with. */
  let callId = '';

  async function readCall(type: string, event: Json): Promise<void> {
    const name = textOf(event, 'toolCallName');
    callId = textOf(event, 'toolCallId') || callId;
    if (type === 'TOOL_CALL_RESULT') mirror.activity({ tool: null });
    else if (name && !calls?.offer(callId, name)) mirror.activity({ tool: name });
    if (type === 'TOOL_CALL_START') calls?.restart(callId);
    await calls?.write(callId, textOf(event, 'delta'));
  }

  return {
    async read(event) {
      const type = textOf(event, 'type');
      if (type === 'RUN_STARTED') {
        // A call that a failed run had begun will not be finished.
        if (failure) calls?.abandon();
        isOver = false;
        failure = undefined;
      } else if (type === 'RUN_FINISHED' || type === 'RUN_ERROR') {
        isOver = true;
        failure = type === 'RUN_ERROR' ? reported(event) : stopOf(event, context);
      } else if (type.startsWith('TOOL_CALL_')) {
        await readCall(type, event);
      } else if (/^REASONING_MESSAGE_C/.test(type)) {
        mirror.activity({ reasoning: textOf(event, 'delta') });
      } else if (!calls && (type === 'STATE_SNAPSHOT' || type === 'STATE_DELTA')) {
        state.read(event);
      }
      // A body may hold several runs, as when a thread is replayed.
      if (isOver) return 'pause';
    },
    expectsEnd: () => !isOver,
    async finish() {
      if (failure) throw failure;
      await (calls ? calls.finish('stop') : state.finish());
    },
  };
}

/** A run that was cancelled, or waits for the user, has not written all that it meant to. */
function stopOf(event: Json, { mirror, options }: FormatContext): StreamError | undefined {
  const outcome = childOf(event, 'outcome');
  const type = typeof outcome === 'string' ? outcome : textOf(outcome, 'type');
  if (type === 'cancelled') return new StreamError('aborted', 'The run was cancelled.');
  if (type !== 'interrupt') return undefined;
  mirror.meta({ interrupts: listOf(outcome, 'interrupts') });
  // A call that waits for approval is whole.
  if (options.tool === undefined) return new StreamError('aborted', 'The run waits for input.');
}

/** As in AG-UI's own client, a delta that fails is skipped whole, and a snapshot makes up for it. */
function sharedState({ mirror, options }: FormatContext) {
  let hasState = mirror.value !== undefined;
  /** Until then the reader may hold a value that we were not told of, so it judges the deltas. */
  let isKnown = hasState;
  let fault: StreamError | undefined;

  function applyDelta(delta: Patch[]): void {
    if (!isKnown && !options.lenient) return mirror.applyAll(delta);
    const error = mirror.attempt(() => {
      if (options.lenient) for (const patch of delta) applyMended(mirror, patch);
      else mirror.applyAll(delta);
    });
    if (!options.lenient) fault ??= error;
  }

  return {
    read(event: Json): void {
      const [snapshot, delta] = [childOf(event, 'snapshot'), childOf(event, 'delta')];
      hasState = true;
      if (snapshot !== undefined) {
        mirror.set(snapshot);
        isKnown = true;
        fault = undefined;
      } else if (Array.isArray(delta)) {
        applyDelta(delta as Patch[]);
      } else {
        throw malformed(JSON.stringify(event));
      }
    },
    finish(): void {
      if (fault) throw fault;
      if (hasState) return;
      throw new StreamError('no-json', 'The run sent no STATE_SNAPSHOT or STATE_DELTA event.');
    },
  };
}
