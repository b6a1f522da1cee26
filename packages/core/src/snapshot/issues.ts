import type { Issue } from '../error';
import type { Patch } from '../patch/patch';

/** The patches that make the fields with these issues invalid. */
export const issuePatches = (issues: readonly Issue[]): Patch[] =>
  issues.map(({ path, message }) => ({ op: 'done', path, issue: message }));
