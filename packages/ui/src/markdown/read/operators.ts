// Models write sums, ranges and file names with the characters that Markdown takes for emphasis.
import type { Rule } from './atoms';

/** `2*3`, `COUNT(*)`, `src/*.js` and `__init__.py` */
const NEVER_MARKS = /(?<=\d)\*(?=\d)|(?<=\()\*(?=\))|(?<=\/)\*(?=\.\w)|\b__[a-z]+__(?=\.py\b|\()/;
/** `a*b`, `x**2` and `3~~5` */
const BETWEEN_OPERANDS = /(?<=[a-z\d)\]])\*\*?(?=[a-z\d(])|(?<=\d)~~(?=\d)/i;

/** Whether the last `run` in `before` begins something there: `**A` or `un*believ`. */
function isOpenIn(before: string, run: string): boolean {
  const start = before.lastIndexOf(run);
  if (start < 0) return false;
  const [outside, inside] = [before[start - 1] ?? '', before.slice(start + run.length)];
  if (outside === '*') return run === '**' && /^\S/.test(inside);
  return /[a-z\d)\]]/i.test(outside) ? /^[a-z]{2,}$/i.test(inside) : /^\S/.test(inside);
}

/** Whether the first `run` in `after` ends something there: `b** ` or `believ*able`. */
function isClosedIn(after: string, run: string): boolean {
  const start = after.indexOf(run);
  if (start < 0) return false;
  const [inside, outside] = [after.slice(0, start), after[start + run.length] ?? ''];
  if (outside === '*') return run === '**' && !/\s/.test(inside.at(-1)!);
  return /[a-z\d(]/i.test(outside) ? /^[a-z]{2,}$/i.test(inside) : !/\s/.test(inside.at(-1)!);
}

/** Marks that show as written. One between operands is emphasis only if it has a partner. */
export const OPERATORS: Rule[] = [
  { pattern: NEVER_MARKS, read: ([raw]) => ({ type: 'literal', raw }) },
  {
    pattern: BETWEEN_OPERANDS,
    read({ 0: raw, index, input }) {
      const closes = isOpenIn(input.slice(0, index), raw);
      const opens = isClosedIn(input.slice(index + raw.length), raw);
      return closes || opens ? 'pass' : { type: 'literal', raw };
    },
  },
];
