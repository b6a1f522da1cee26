// What the parser asks of a shape, beyond what every reader of a schema does.
import { childOf, isContainer, type Json } from '../../json';
import { listOf } from '../../schema/compose';
import { ANY, type Shape } from '../../schema/shape';
import { foldKey } from './fold';

export type Words = [word: string, option: Json][];

function once<T>(compute: (shape: Shape) => T): (shape: Shape) => T {
  const known = new WeakMap<Shape, T>();
  return (shape) => known.get(shape) ?? known.set(shape, compute(shape)).get(shape)!;
}

/** It takes free text, and no container. */
export const isText = (shape: Shape): boolean =>
  shape.has('string') && !shape.has('object') && !shape.has('array') && !shape.has('any');

/** It has one possible value, which tells its object from others in a union. */
export const isTag = ({ branches }: Shape): boolean =>
  branches.length === 1 && branches[0]!.values?.length === 1;

export const isTagged: (branch: Shape) => boolean = once(
  (branch) => branch.kind === 'object' && [...branch.members.named.values()].some(isTag),
);

/** The validator fills it in when it is missing. */
export const hasDefault = (shape: Shape): boolean =>
  shape.branches.includes(ANY) ||
  shape.annotations('default').length > 0 ||
  leniencyOf(shape) === 'any';

/** Whether the user's schema converts values here by itself: with `coerce`, or in `any` way. */
export const leniencyOf: (shape: Shape) => 'any' | 'coerce' | false = once((shape) => {
  const [mark] = shape.annotations('x-lenient');
  return mark === 'coerce' ? mark : !!mark && 'any';
});

export const isDate: (branch: Shape) => boolean = once(
  ({ keywords: { format } }) => format === 'date' || format === 'date-time',
);

/** The shape of a list's items. A tuple has none. */
export const itemsOf = (branch: Shape): Shape | undefined =>
  branch.kind === 'array' && !branch.members.named.size ? branch.members.rest : undefined;

/** The only property of an object that has just one. */
export function soleMember(branch: Shape): [key: string, shape: Shape] | undefined {
  const named = branch.kind === 'object' ? branch.members.named : undefined;
  return named?.size === 1 ? ([...named][0] as [string, Shape]) : undefined;
}

/** Every word that names one of its enum values. They are pooled, so that a tie is seen. */
export const wordsOf: (shape: Shape) => Words = once((shape) => {
  const aliases = shape.annotations('x-enum-aliases');
  const options = shape.branches.flatMap(({ values }) => values ?? []);
  return options
    .filter((option) => !isContainer(option))
    .flatMap((option) =>
      [String(option), ...aliases.flatMap((each) => listOf(childOf(each, String(option))))]
        .filter((word) => typeof word === 'string')
        .map((word): Words[0] => [word, option]),
    );
});

/** For each spelling of a name or alias, its property. A spelling that two share names neither. */
const spellingsOf = once((branch) => {
  const exact = new Map<string, string | undefined>();
  const folded = new Map<string, string | undefined>();
  for (const [key, shape] of branch.members.named as Map<string, Shape>) {
    const claim = (names: typeof exact, name: string) =>
      names.set(name, names.has(name) && names.get(name) !== key ? undefined : key);
    for (const name of [key, ...(shape.annotations('x-alias').flat() as string[])]) {
      claim(exact, name);
      claim(folded, foldKey(name));
    }
  }
  return { exact, folded };
});

/** The property that `key` is an alias of, or another spelling: in any case and separator style. */
export function propertyFor(branch: Shape, key: string): string | undefined {
  const { exact, folded } = spellingsOf(branch);
  // Where other keys are welcome, `_id` and `@type` are keys of their own.
  const standsApart = branch.members.rest && /^[_$@]/.test(key);
  return exact.get(key) ?? (standsApart ? undefined : folded.get(foldKey(key)));
}
