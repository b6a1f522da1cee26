import { childOf, type Json } from '../../../json';
import { textOf } from '../format';

type Key = string | number;

const SEGMENT = /\.([^.[]+)|\[(\d+)\]|\[(['"])(.*?)\3\]/g;
const MAX_PATH = 4096;

/** `$.days[0]['the theme']` has the keys `days`, 0 and `the theme`. */
const keysOf = (jsonPath: string): Key[] =>
  Array.from(jsonPath.slice(0, MAX_PATH).matchAll(SEGMENT), ([, name, index, , quoted]) =>
    index === undefined ? (name ?? quoted!) : Number(index),
  );

const opener = (key: Key) => (typeof key === 'number' ? '[' : '{');
const closer = (key: Key) => (typeof key === 'number' ? ']' : '}');
const label = (key: Key) => (typeof key === 'number' ? '' : `${JSON.stringify(key)}:`);

/**
 * Vertex streams a call's input as leaves with their paths, in order. This writes them out as
 * JSON text, so that the parser holds back and checks what it would in any other call.
 */
export class PartialArgs {
  /** The path of the last leaf. */
  #keys: Key[] = [];
  #inString = false;

  write(arg: Json): string {
    const keys = keysOf(textOf(arg, 'jsonPath'));
    if (!keys.length) return '';
    const piece = childOf(arg, 'stringValue');
    const isString = typeof piece === 'string';
    const goesOn = this.#inString && keys.join() === this.#keys.join();
    let text = goesOn ? '' : this.#moveTo(keys) + (isString ? '"' : '');

    if (isString) text += JSON.stringify(piece).slice(1, -1);
    else if (!goesOn) text += scalarOf(arg);
    const isOpen = isString || goesOn;
    this.#inString = isOpen && !!childOf(arg, 'willContinue');
    return isOpen && !this.#inString ? `${text}"` : text;
  }

  end(): string {
    return this.#keys.length ? this.#closeTo(0) : '{}';
  }

  /** Closes the containers that the next leaf is not in, and opens those that it is. */
  #moveTo(keys: Key[]): string {
    const before = this.#keys;
    let shared = 0;
    const most = Math.min(keys.length, before.length) - 1;
    while (shared < most && keys[shared] === before[shared]) shared++;
    const [first, ...inner] = keys.slice(shared) as [Key, ...Key[]];
    const lead = before.length ? `${this.#closeTo(shared + 1)},` : opener(first);
    this.#keys = keys;
    return lead + label(first) + inner.map((key) => opener(key) + label(key)).join('');
  }

  #closeTo(depth: number): string {
    return (this.#inString ? '"' : '') + this.#keys.slice(depth).reverse().map(closer).join('');
  }
}

const scalarOf = (arg: Json) =>
  JSON.stringify(childOf(arg, 'numberValue') ?? childOf(arg, 'boolValue') ?? null);
