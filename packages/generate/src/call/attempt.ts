import {
  isContainer,
  iterate,
  quote,
  StreamError,
  valueAt,
  type Issue,
  type Json,
} from '@fieldstream/core';
import type { Finish, ModelResponse, Part } from '../request/model';
import { unexpected, until } from '../run';
import { createAnswer, type Answer, type Answered, type AnswerOptions } from './answer';
import { providerFailure, type Failure } from './failure';

export interface AttemptOptions extends AnswerOptions {
  send(signal: AbortSignal): PromiseLike<ModelResponse>;
  signal: AbortSignal;
  idleMs?: number;
  onToken(): void;
}

/** What came back, whether or not it is usable. */
interface Received {
  /** The answer's text, or its tool call's arguments. */
  text: string;
  refusal: string;
  finish?: Finish;
  requestId?: string;
}

export type Attempt = Received &
  ({ failure: Failure } | { failure?: undefined; value: Json; issues: Issue[] });

/** Provider packages pass a refusal on as ordinary text, or drop it. The raw chunk tells. */
function refusalIn(chunk: unknown): Json | undefined {
  return valueAt(chunk, ['type']) === 'response.refusal.delta'
    ? valueAt(chunk, ['delta'])
    : (valueAt(chunk, ['choices', 0, 'delta', 'refusal']) ??
        valueAt(chunk, ['delta', 'stop_details', 'explanation']));
}

/** The OpenAI-compatible package's report of a body that just ends. */
const isMissingFinish = (error: unknown) => /without a finish reason/.test(Object(error).message);

/** Sends one request and reads its answer into patches. It never rejects. */
export async function runAttempt(options: AttemptOptions): Promise<Attempt> {
  const { send, signal: outer, idleMs = Infinity, onToken } = options;
  const received: Received = { text: '', refusal: '' };
  const controller = new AbortController();
  const { signal } = controller;
  const forward = () => controller.abort(outer.reason);
  outer.addEventListener('abort', forward);

  let timer: ReturnType<typeof setTimeout> | undefined;
  function expectMore(): void {
    clearTimeout(timer);
    if (idleMs >= 2 ** 31) return;
    const message = `The model was silent for over timeout.idle, ${idleMs} ms.`;
    timer = setTimeout(() => controller.abort(new StreamError('timeout', message)), idleMs);
  }

  let answer = createAnswer(options);
  let toolId: string | undefined;
  let raw: unknown;
  let failure: Failure | undefined;
  let bodyWasCut = false;

  function take(text: string): void {
    if (!text) return;
    onToken();
    received.text += text;
    answer.push(text);
  }

  /** The first tool call is the answer. Text around it is talk, and later calls are ignored. */
  function isAnswer(id: string): boolean {
    if (toolId === undefined) {
      toolId = id;
      received.text = '';
      answer = createAnswer(options);
    }
    return id === toolId;
  }

  function read(part: Part): void {
    switch (part.type) {
      case 'raw':
        raw = part.rawValue;
        // `@ai-sdk/openai` overlooks an error that stands beside `choices`, as OpenRouter's does.
        if (valueAt(raw, ['error'])) throw raw;
        received.refusal += refusalIn(raw) ?? '';
        break;
      case 'reasoning-delta':
        if (part.delta) onToken();
        break;
      case 'text-delta':
        if (toolId === undefined && !received.refusal) take(part.delta);
        break;
      case 'tool-input-delta': {
        // The Anthropic package writes a key of its own into the arguments of a server tool.
        const untouched = valueAt(raw, ['delta', 'partial_json']) as string | undefined;
        if (isAnswer(part.id)) take(untouched ?? part.delta);
        break;
      }
      case 'tool-input-start':
        isAnswer(part.id);
        break;
      case 'tool-call':
        if (isAnswer(part.toolCallId) && !received.text) take(part.input);
        break;
      case 'response-metadata':
        received.requestId ??= part.id;
        break;
      case 'finish':
        received.finish = part;
        break;
      case 'error':
        if (isMissingFinish(part.error)) bodyWasCut = true;
        else throw part.error;
    }
  }

  const requestIdIn = (headers?: Record<string, string>) =>
    headers?.['x-request-id'] ?? headers?.['request-id'];

  try {
    outer.throwIfAborted();
    expectMore();
    const { stream, response } = await until(signal, send(signal));
    received.requestId = requestIdIn(response?.headers);
    for await (const part of iterate(stream, signal)) {
      expectMore();
      read(part);
    }
    signal.throwIfAborted();
  } catch (error) {
    received.requestId ??= requestIdIn(Object(error).responseHeaders);
    failure = signal.aborted
      ? { error: signal.reason, transient: !outer.aborted }
      : providerFailure(error);
    // The request may still be open, as after a limit of the parser.
    controller.abort();
  }
  clearTimeout(timer);
  outer.removeEventListener('abort', forward);
  if (failure) return { ...received, failure };

  const { unified, raw: stated } = received.finish?.finishReason ?? {};
  const silent = bodyWasCut || !unified || (unified === 'other' && !stated);
  return { ...received, ...conclude(silent ? 'none' : unified, received, answer.end, options) };
}

function conclude(
  ending: Finish['finishReason']['unified'] | 'none',
  { refusal, finish }: Received,
  end: Answer['end'],
  { stops, write }: AttemptOptions,
): { failure: Failure } | { value: Json; issues: Issue[] } {
  const fail = (error: StreamError, transient = false) => ({ failure: { error, transient } });
  const reason = finish?.finishReason.raw;
  if (refusal || ending === 'content-filter') {
    const why = refusal || reason;
    return fail(
      new StreamError('refusal', `The model refused${why ? `: ${quote(why, 300)}` : '.'}`),
    );
  }
  if (ending === 'error') {
    const message = `The model ended with an error${reason ? `: ${quote(reason)}` : '.'}`;
    return fail(new StreamError('model', message), true);
  }

  const finished = ending === 'stop' || ending === 'tool-calls';
  let answered: Answered | undefined;
  try {
    answered = end(finished);
  } catch (error) {
    // An answer that was cut off before its value began is cut off, not free of JSON.
    const isEmpty = ['no-json', 'truncated'].includes(Object(error).code);
    if (finished || !isEmpty) return fail(unexpected(error));
  }
  if (answered?.value !== undefined) {
    const { value, issues, truncated, closed } = answered;
    if (closed || (finished && !truncated)) return { value, issues };
    if (ending === 'stop' && stops?.length && !isContainer(value)) {
      // A stop sequence ends the text before the closing quote.
      write([{ op: 'add', path: '', value }], []);
      return { value, issues: [] };
    }
  } else if (answered?.issues.length && !answered.truncated) {
    return { value: null, issues: answered.issues };
  }
  const message = {
    length: 'The answer was cut off at the token limit. Raise it, or ask for less.',
    none: 'The provider stopped sending before the answer was complete. Try again.',
  }[ending as string];
  const fallback = 'The model stopped before its answer was complete.';
  return fail(new StreamError('truncated', message ?? fallback), ending === 'none');
}
