import {
  applyPatch,
  isObject,
  StreamError,
  type ActivityChange,
  type Json,
  type Patch,
  type Repair,
  type StreamErrorCode,
} from '@fieldstream/core';
import { paced, TOKEN_LENGTH, type PaceOptions } from './pace';
import type { Step } from './source';

/** A recorded stream, as `StreamInspector` exports it. The types are wide enough for a JSON import. */
export interface StreamFixture {
  /** The version of this format: 1. */
  fieldstreamFixture: number;
  /** Stream events, each with its time in milliseconds from the start. */
  events: {
    at: number;
    type: string;
    patches?: object[];
    repairs?: Repair[];
    activity?: ActivityChange;
    meta?: object;
  }[];
  /** How it failed. A stream that was stopped, or still running, has the code `aborted`. */
  error?: { code: string; message: string };
}

export function isFixture(value: unknown): value is StreamFixture {
  if (!isObject(value) || !('fieldstreamFixture' in value)) return false;
  if (value.fieldstreamFixture === 1 && Array.isArray(value.events)) return true;
  throw new TypeError('This is not a version 1 fixture. Export it again, or update fieldstream.');
}

/** The recorded events, or as text the value that they build, at the recorded pace. */
export async function* fixtureSteps(
  { events, error }: StreamFixture,
  expects: 'text' | 'patches' | undefined,
  options: PaceOptions,
  signal: AbortSignal,
): AsyncGenerator<Step, void> {
  const { tokensPerSecond } = options;
  const duration = events.at(-1)?.at ?? 0;

  if (expects === 'patches') {
    const dueAt = (index: number) =>
      tokensPerSecond ? (index / tokensPerSecond) * 1000 : (events[index]?.at ?? duration);
    for await (const [timed] of paced(events, options, signal, { size: 1, dueAt })) {
      const { at, ...event } = timed!;
      yield event as Step;
    }
  } else {
    const text = textOf(events, !error);
    const recorded = (text.length / TOKEN_LENGTH / duration) * 1000 || Infinity;
    yield* paced(text, { ...options, tokensPerSecond: tokensPerSecond ?? recorded }, signal);
  }
  if (error && !signal.aborted) {
    const { code, message, ...details } = error;
    throw new StreamError(code as StreamErrorCode, message, details);
  }
}

function textOf(events: StreamFixture['events'], finished: boolean): string {
  const doc: { value: Json | undefined } = { value: undefined };
  let lastOp: string | undefined;
  let lastValue: Json | undefined;
  for (const patch of events.flatMap((event) => (event.patches ?? []) as Patch[])) {
    applyPatch(doc, patch);
    lastOp = patch.op;
    lastValue = 'value' in patch ? patch.value : undefined;
  }
  const text = JSON.stringify(doc.value) ?? '';
  if (finished) return text;
  // Leave open what was open. The space ends a last number, which would be held back otherwise.
  const open = text.replace(/[\]}]+$/, '');
  const growing = lastOp !== 'done' && typeof lastValue === 'string' && open.endsWith('"');
  return growing ? open.slice(0, -1) : `${open} `;
}
