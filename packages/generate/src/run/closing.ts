import {
  issuePatches,
  type Issue,
  type Patch,
  type Repair,
  type StreamError,
  type StreamEvent,
} from '@fieldstream/core';
import type { RunContext } from './run';

export const patchEvent = (patches: Patch[], repairs: Repair[] = []): StreamEvent => ({
  type: 'patch',
  patches,
  ...(repairs.length > 0 && { repairs }),
});

/** Finishes the root, and with it the stream. */
export const closingPatches = (issues: Issue[]): Patch[] => [
  ...issuePatches(issues),
  ...(issues.some(({ path }) => !path) ? [] : [{ op: 'done', path: '' } as const]),
];

/** Finishes the value once `work` has validated it, or has found its issues. */
export async function closeAfter<Output>(run: RunContext, work: Promise<Output>): Promise<Output> {
  try {
    const output = await work;
    run.emit(patchEvent(closingPatches([])));
    return output;
  } catch (error) {
    const { issues } = error as StreamError;
    if (issues) run.emit(patchEvent(closingPatches(issues)));
    throw error;
  }
}
