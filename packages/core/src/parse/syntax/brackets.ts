import { CLOSERS, oneOf } from './ahead';
import type { Scanner } from './scanner';
import { endValue } from './endings';

/** Reads on inside a container that `closer` will end. */
export function enter(s: Scanner, closer: string): void {
  s.closer = closer;
  s.closers.push(closer);
  if (s.closers.length > s.limits.depth) s.exceed('depth');
  s.comma = false;
  s.state = s.states.beforeMember;
}

export function openContainer(s: Scanner, opener: string): void {
  enter(s, opener === '{' ? '}' : opener === '[' ? ']' : ')');
  s.out.open(opener !== '{');
  if (opener === '(') s.repair('tuple');
  s.at++;
}

export function closeContainer(s: Scanner): void {
  s.closers.pop();
  s.closer = s.closers.at(-1) ?? '';
  s.out.close(false);
  endValue(s);
}

/** A fence ends the value. Whether it was whole or cut off is for the review to say. */
export function closeAll(s: Scanner): void {
  s.repair('missing-closer');
  s.abandon();
  endValue(s);
}

/** Deals with a closer that does not match the innermost container. */
export function mendCloser(s: Scanner, closer: string): void {
  const after = s.skip(s.at + 1);
  const next = s.char(after);
  const item = next === ',' && s.char(s.skip(after + 1));
  const end = s.skip(s.at, CLOSERS);
  if (s.starved) return;

  const { closers } = s;
  // In `[{"a": 1], {"a": 2}]` the list goes on, so the bracket stands for a brace.
  const endsItem =
    closer === ']' && item === '{' && closers.at(-2) === ']' && closers.at(-3) !== ']';
  const closesOuter = !endsItem && closers.slice(-4).includes(closer);
  // If the text ends in just as many closers as are open, none of them is extra.
  const needed = !s.char(end) && s.text.slice(s.at).replace(/\s/g, '').length === closers.length;
  // In `{"a": [{}}, {}]}` the list goes on, though the brace could close the outer object.
  const listGoesOn = closer === '}' && closers.at(-3) !== ']' && (next === ']' || item === '{');
  if (!needed && !endsItem && (closesOuter ? listGoesOn : oneOf(next, `,${s.closer}`))) {
    s.repair('extra-closer');
    s.at++;
    return;
  }
  s.repair(closesOuter ? 'missing-closer' : 'mismatched-closer');
  if (!closesOuter) s.at++;
  closeContainer(s);
}
