import { skipUntil } from './comments';
import type { Scanner } from './scanner';

/** The markers that models put around their reasoning, as [opener, closer]. */
export const REASONING: [string, string][] = [
  ...['think', 'thinking', 'thought', 'reasoning', 'scratchpad'].map((name): [string, string] => [
    `<${name}>`,
    `</${name}>`,
  ]),
  ['[THINK]', '[/THINK]'],
  // Harmony, and Gemma.
  ['<|channel|>analysis', '<|end|>'],
  ['<|channel>thought', '<channel|>'],
];

/**
 * True if a marker is here, or if it is too early to say. `[` is `read` already, since it opens a
 * list at once. A closing marker may come alone: some chat templates write the opening one.
 */
export function skipReasoning(s: Scanner, read: '' | '['): boolean {
  const isHere = (marker: string) =>
    marker.startsWith(read) && s.has(s.at, marker.slice(read.length));
  const markers = REASONING.find((pair) => pair.some(isHere));
  if (!markers || s.starved) return s.starved;
  const [opener, closer] = markers;
  const restart = () => {
    s.preview.doubt();
    s.last = 'start';
    s.inFence = false;
  };
  s.repair('reasoning');
  s.abandon();
  if (isHere(opener)) {
    skipUntil(s, closer, restart);
  } else {
    s.at += closer.length - read.length;
    restart();
  }
  return true;
}
