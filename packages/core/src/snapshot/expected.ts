// What the schema says about one place in a snapshot. Constraints are left to the final validation.
import { childOf, isContainer, typeOf, type Json } from '../json';
import { branchesFor } from '../schema/narrow';
import { ANY, type Shape } from '../schema/shape';

/** The shapes that a place may have: several while its parent is an undecided union. */
export type Expected = readonly Shape[];

const UNKNOWN: Expected = [ANY];

/** As much of a URL as tells it from a word: `https`, `https://exa`. */
const URL_SO_FAR = /^https?(:\/?|:\/\/\S*)?$/;

export function expectedAt(expected: Expected, container: Json, key: string): Expected {
  // This runs for each token and each level, and nearly always outside any union.
  const only = expected.length === 1 ? expected[0]!.only : undefined;
  if (only?.kind === typeOf(container)) return [only.child(key) ?? ANY];

  let parents = expected.flatMap((shape) => branchesFor(shape, container));
  // A tag that is half written matches no branch.
  if (parents.length === 0) {
    parents = expected.flatMap(({ branches }) => branches);
    parents = parents.filter(({ kind }) => kind === typeOf(container));
  }
  const shapes = parents.flatMap((parent) => parent.child(key) ?? []);
  return shapes.length > 0 ? [...new Set(shapes)] : UNKNOWN;
}

/** True if `value` has the right types, enum values and required keys, all the way down. */
export function fits(expected: Expected, value: Json): boolean {
  return expected.some((shape) => fitsShape(shape, value));
}

function fitsShape(shape: Shape, value: Json): boolean {
  if (shape.has('any')) return true;
  if (!isContainer(value)) return shape.branches.some((branch) => fitsScalar(branch, value));
  return branchesFor(shape, value).some(
    (branch) =>
      branch.members.required.every((key) => childOf(value, key) !== undefined) &&
      Object.entries(value).every(([key, member]) => fitsShape(branch.child(key) ?? ANY, member)),
  );
}

function fitsScalar({ kind, values }: Shape, value: Json): boolean {
  if (values) return values.includes(value);
  return kind === 'integer' ? Number.isInteger(value) : kind === typeOf(value);
}

/** True if the schema has this kind of container here, and does not want it only when whole. */
export function opens(expected: Expected, container: Json): boolean {
  const suits = ({ kind, whole }: Shape) =>
    !whole && (kind === 'any' || kind === typeOf(container));
  return expected.some((shape) => !shape.whole && shape.branches.some(suits));
}

/** True for text that may be read while it grows, which half an enum, a URL or a date may not. */
export function grows(expected: Expected, text: string): boolean {
  return expected.some((shape) => (shape === ANY ? !URL_SO_FAR.test(text) : shape.grows));
}

/** True for a value of an enum that is not also the start of another. */
export function isWholeChoice(expected: Expected, value: Json): boolean {
  const choices = expected.flatMap((shape) => shape.choices ?? []);
  const extendsIt = (choice: Json) => choice !== value && String(choice).startsWith(String(value));
  return choices.includes(value) && !choices.some(extendsIt);
}
