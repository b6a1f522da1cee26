import { commentAhead } from './ahead';
import type { Scanner } from './scanner';

/** Reads past everything up to and including `end`, and then goes on as before. */
export function skipUntil(s: Scanner, end: string, then?: () => void): void {
  const { state } = s;
  s.state = () => {
    const found = s.text.indexOf(end, s.at);
    if (found < 0) {
      s.at = Math.max(s.at, s.text.length - end.length + 1);
      s.starved = true;
    } else {
      // A line comment leaves its newline, which other rules count on.
      s.at = end === '\n' ? found : found + end.length;
      s.state = state;
      then?.();
    }
  };
}

/** True if a comment begins here, or if it is too early to say. */
export function skipComment(s: Scanner): boolean {
  if (!commentAhead(s, s.at)) return s.starved;
  s.repair('comment');
  skipUntil(s, s.text[s.at + 1] === '*' ? '*/' : '\n');
  s.at += 2;
  return true;
}
