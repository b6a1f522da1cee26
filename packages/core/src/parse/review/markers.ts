// Where reasoning begins and ends.
import { REASONING } from '../syntax/reasoning';

/** The rarer markers are known only here, to keep the part that streams small. */
const MARKERS: [opener: string, closer: string][] = [
  ...REASONING,
  ['◁think▷', '◁/think▷'],
  ['<seed:think>', '</seed:think>'],
  ['<unused94>', '<unused95>'],
  ['<|begin_of_thought|>', '<|end_of_thought|>'],
  ['<|START_THINKING|>', '<|END_THINKING|>'],
];

const escape = (marker: string) => marker.replace(/[|[\].]/g, '\\$&');
/** Harmony's `<|end|>` ends any message, but its final channel does end the reasoning. */
const ENDS_REASONING = [
  ...MARKERS.map(([, closer]) => closer).filter((closer) => closer !== '<|end|>'),
  '<|channel|>final',
  'assistantfinal',
  '...done thinking.',
]
  .map(escape)
  .join('|');
export const END_MARKER: RegExp = new RegExp(`${ENDS_REASONING}|</(?:\\w+:)?think\\w*>`, 'gi');
export const START_MARKER: string = MARKERS.map(([opener]) => escape(opener)).join('|');

export function endOfReasoning(text: string, opener: string, at: number): number {
  const [, closer] = MARKERS.find(([each]) => each.toLowerCase() === opener.toLowerCase())!;
  const end = new RegExp(
    escape(closer) + (closer === '<|end|>' ? '|<\\|channel\\|>final' : ''),
    'gi',
  );
  end.lastIndex = at;
  return end.test(text) ? end.lastIndex : text.length;
}
