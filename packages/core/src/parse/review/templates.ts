// A template has the answer's keys, and placeholders for all of its values.
import type { Step } from './search/path';

const PLACEHOLDER =
  /^(?:\.{3}|…|<[\w ]+>|(?:string|str|number|int|integer|float|bool|boolean)(?:\[\])?;?)$/;

/** `{"a": [...]}`, `{"a": string}`, and the variables of a program in `{"a": a}`. */
export function isTemplate(text: string, steps: Step[]): boolean {
  let key: string | undefined;
  let hasPlaceholder = false;
  for (const step of steps) {
    if (step.type === 'string') return false;
    if (step.type === 'key') key = step.key;
    if (step.type === 'repair' && step.kind === 'ellipsis') hasPlaceholder = true;
    if (step.type !== 'word') continue;
    const word = text.slice(step.start, step.end);
    // `{type: string}` is how a column or a parameter is described.
    if (!key || key === 'type' || !(word === key || PLACEHOLDER.test(word))) return false;
    hasPlaceholder = true;
  }
  return hasPlaceholder;
}
