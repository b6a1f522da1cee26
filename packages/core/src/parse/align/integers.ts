import { quote } from '../../error';
import { ANY, type Shape } from '../../schema/shape';
import { isDate } from './expect';
import { coerced, exact, lossy, refused, type Fit } from './fit';

/** An integer that a number would round keeps its digits, if the schema has a place for them. */
export function fitLongInteger(node: Shape, raw: string): Fit | undefined {
  if (!/^-?\d{16,400}$/.test(raw) || Number.isSafeInteger(+raw)) return undefined;
  const { branches } = node;
  if (branches.some(({ keywords }) => keywords['x-bigint'])) return exact(raw);
  if (branches.some((b) => b.kind === 'string' && !isDate(b))) {
    return coerced(raw, 'text-from-literal');
  }
  if (branches.includes(ANY) || node.type !== 'number' || String(+raw) === raw) return undefined;
  return node.has('number')
    ? lossy(coerced(+raw, 'rounded-number'), 'rounded-number')
    : refused(raw, `${quote(raw, 40)} has more digits than a number holds. Use text or a bigint.`);
}
