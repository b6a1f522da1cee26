// Aligns a string, number, boolean or null. A new coercion is one more case in `coerce`.
import { quote } from '../../error';
import { equalJson, isContainer, typeOf, type Json } from '../../json';
import { booleanFromText, choiceFromText } from './choices';
import { cheaper, coerced, exact, failed, wrapped, type Fit } from './fit';
import { numberFromText } from './numbers';
import type { Shape } from '../../schema/shape';
import { itemsOf, soleMember, wordsOf } from './expect';

export type Scalar = string | number | boolean | null;

function matches({ kind, values }: Shape, value: Scalar): boolean {
  if (kind === 'enum') return values!.includes(value);
  if (kind === 'integer') return Number.isInteger(value);
  return kind === 'any' || kind === typeOf(value);
}

/** `raw` is the value as it was written. */
function coerce(shape: Shape, value: Scalar, raw: string, nested: boolean): Fit | undefined {
  const isText = typeof value === 'string';
  if (value === null) return undefined;
  switch (shape.kind) {
    case 'string':
      return coerced(raw, 'text-from-literal');
    case 'number':
    case 'integer':
      return isText ? numberFromText(raw, shape.kind === 'integer') : undefined;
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
      return node?.branches.some((s) => matches(s, value))
        ? wrapped(exact(value), key!)
        : undefined;
    }
  }
}

export function fitScalar(node: Shape, value: Scalar, raw: string, nested = false): Fit {
  for (const shape of node.branches) if (matches(shape, value)) return exact(value);
  let best: Fit | undefined;
  for (const shape of node.branches) {
    const fit =
      shape.kind === 'enum'
        ? choiceFromText(raw, wordsOf(node))
        : coerce(shape, value, raw, nested);
    best = cheaper(best, fit);
  }
  return best?.bad ? { ...best, value } : (best ?? mismatch(node, value));
}

/** The issue for a value that no shape of `node` takes. The value stays as it was written. */
export function mismatch(node: Shape, value: Json): Fit {
  if (node.branches.some(({ values }) => values?.some((each) => equalJson(each, value)))) {
    return exact(value);
  }
  const wanted = node.branches.flatMap((s) => s.values?.map((o) => JSON.stringify(o)) ?? s.kind);
  const got = isContainer(value)
    ? typeOf(value)
    : typeof value === 'string'
      ? quote(value, 40)
      : value;
  return failed(value, `Expected ${[...new Set(wanted)].slice(0, 12).join(' or ')}, got ${got}`);
}
