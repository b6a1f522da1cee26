import {
  invalidError,
  isContainer,
  isPointer,
  issuePatches,
  splitPointer,
  StreamError,
  toStreamError,
  validate,
  valueAt,
  type Issue,
  type Patch,
  type Repair,
  type Schema,
} from '@fieldstream/core';
import type { Snapshot } from './snapshot';
import type { Ending } from './writer';

/** Judges the value of a stream that ended well. Throws if there is none, or if the schema throws. */
export async function judge(
  value: unknown,
  schema: Schema | undefined,
  losses: readonly Repair[],
): Promise<Ending> {
  if (value === undefined) {
    const message = 'The stream ended without a value. Check what its source sent.';
    throw new StreamError('no-json', message);
  }
  const checking = schema ? validate(schema, value) : Promise.resolve({ value, issues: undefined });
  const checked = await checking.catch((cause) => {
    throw toStreamError(cause, 'invalid');
  });
  if (!checked.issues && !losses.length) {
    return { outcome: { status: 'complete', result: checked.value }, patches: [] };
  }
  const issues = [...(checked.issues ?? []), ...losses.map(issueOfLoss)];
  return {
    outcome: { status: 'error', error: invalidError(issues) },
    // The value is whole, so the fields without an issue are complete.
    patches: [...issuePatches(issues), { op: 'done', path: '' }],
  };
}

function issueOfLoss({ kind, path }: Repair): Issue {
  return { path, message: `A repair (${kind}) dropped something that the model wrote.` };
}

/**
 * A source's issues may be about some inner value of its own, and ours may be half written. So one
 * is put on its field only where that calls nothing else finished.
 */
export function placeIssues({ state, marks }: Snapshot, { issues }: StreamError): Patch[] {
  function canLand(issue: Issue): boolean {
    if (!isPointer(issue?.path)) return false;
    const keys = splitPointer(issue.path);
    const value = valueAt(state.value, keys);
    return marks.read(keys).final || (value !== undefined && !isContainer(value));
  }
  return Array.isArray(issues) ? issuePatches(issues.filter(canLand)) : [];
}
