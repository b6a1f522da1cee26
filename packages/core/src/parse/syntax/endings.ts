import type { Scanner } from './scanner';

/** Goes on after a value, or after a member that was dropped. */
export function endValue(s: Scanner): void {
  s.token = undefined;
  s.comma = false;
  s.state = s.closer ? s.states.afterValue : s.states.prose;
  if (s.closer) return;
  s.last = 'value';
  s.newLine = false;
}

export function endKey(s: Scanner, key: string): void {
  s.token = undefined;
  if (key === '__proto__') s.repair('unsafe-key');
  s.key = key;
  s.state = s.states.beforeColon;
}
