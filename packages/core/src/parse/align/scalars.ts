// Aligns a string, number, boolean or null. A new coercion is one more case in `coerce`.
import { quote } from '../../error';
import { isContainer, type Json } from '../../json';
import { booleanFromText, choiceFromText } from './choices';
import { cheaper, coerced, exact, failed, wrapped, type Fit } from './fit';
import { numberFromText } from './numbers';
import { itemsOf, soleMember, type Node, type Shape } from './shape';

export type Scalar = string | number | boolean | null;

function matches({ type, options }: Shape, value: Scalar): boolean {
  if (type === 'choice') return options!.includes(value);
  if (type === 'integer') return Number.isInteger(value);
  return type === 'any' || type === (value === null ? 'null' : typeof value);
}

/** `raw` is the value as it was written. */
function coerce(shape: Shape, value: Scalar, raw: string, nested: boolean): Fit | undefined {
  const isText = typeof value === 'string';
  if (shape.type === 'choice') return choiceFromText(raw, shape.words!);
  if (value === null) return undefined;
  switch (shape.type) {
    case 'string':
      return coerced(raw, 'text-from-literal');
    case 'number':
    case 'integer':
      return isText ? numberFromText(raw, shape.type === 'integer') : undefined;
    case 'boolean':
      return isText ? booleanFromText(raw) : undefined;
    case 'null':
      return /^(?:null|none)$/i.test(raw) ? coerced(null, 'null-from-text') : undefined;
    case 'array': {
      // A list that was written as a string is not one item.
      const items = nested || /^\[["{\d\]]/.test(raw) ? undefined : itemsOf(shape);
      const item = items && fitScalar(items, value, raw, true);
      return item && !item.bad ? wrapped(item, 0) : undefined;
    }
    default: {
      // Text is left out, or any refusal would pass as an object with one string.
      const [key, node] = (!nested && !isText && soleMember(shape)) || [];
      return node?.shapes.some((s) => matches(s, value)) ? wrapped(exact(value), key!) : undefined;
    }
  }
}

export function fitScalar(node: Node, value: Scalar, raw: string, nested = false): Fit {
  for (const shape of node.shapes) if (matches(shape, value)) return exact(value);
  let best: Fit | undefined;
  for (const shape of node.shapes) best = cheaper(best, coerce(shape, value, raw, nested));
  return best?.bad ? { ...best, value } : (best ?? mismatch(node, value));
}

/** The issue for a value that no shape of `node` takes. The value stays as it was written. */
export function mismatch(node: Node, value: Json): Fit {
  const wanted = node.shapes.flatMap((s) => s.options?.map((o) => JSON.stringify(o)) ?? s.type);
  const kind = Array.isArray(value) ? 'array' : 'object';
  const got = isContainer(value) ? kind : typeof value === 'string' ? quote(value, 40) : value;
  return failed(value, `Expected ${[...new Set(wanted)].slice(0, 12).join(' or ')}, got ${got}`);
}
