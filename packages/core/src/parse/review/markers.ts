// Where reasoning begins and ends.
import { REASONING } from '../syntax/reasoning';

const escape = (marker: string) => marker.replace(/[|[\]]/g, '\\$&');
/** Harmony's `<|end|>` ends any message, but its final channel does end the reasoning. */
const ENDS_REASONING = [
  ...REASONING.map(([, closer]) => closer).filter((closer) => closer !== '<|end|>'),
  '<|channel|>final',
  'assistantfinal',
  '◁/think▷',
]
  .map(escape)
  .join('|');
export const END_MARKER: RegExp = new RegExp(`${ENDS_REASONING}|</(?:\\w+:)?think\\w*>`, 'gi');
export const START_MARKER: string = REASONING.map(([opener]) => escape(opener)).join('|');

export function endOfReasoning(text: string, opener: string, at: number): number {
  const [, closer] = REASONING.find(([each]) => each.toLowerCase() === opener.toLowerCase())!;
  const end = new RegExp(
    escape(closer) + (closer === '<|end|>' ? '|<\\|channel\\|>final' : ''),
    'gi',
  );
  end.lastIndex = at;
  return end.test(text) ? end.lastIndex : text.length;
}
