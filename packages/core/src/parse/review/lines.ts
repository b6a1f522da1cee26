// JSON Lines: values that follow each other, where the schema wants them in a list.
import type { Shape } from '../../schema/shape';
import { itemsOf } from '../align/expect';
import { isObject, type Entry } from './entry';
import { Standing } from './evidence';
import { replay, type Alignment } from './replay';
import { repair, type Step } from './search/path';

const isList = (shape: Shape) => shape.branches.some((branch) => itemsOf(branch));

const hasRows = ({ branches }: Shape) =>
  branches.some((branch) => itemsOf(branch)?.type === 'array');

/** The only list of objects or of rows that the root has. */
function soleListOf({ only }: Shape): [key: string, shape: Shape] | undefined {
  const members = only?.kind === 'object' ? [...only.members.named] : [];
  const lists = members.filter(
    ([, shape]) => hasRows(shape) || shape.branches.some((b) => itemsOf(b)?.has('object')),
  );
  return lists.length === 1 ? (lists[0] as [string, Shape]) : undefined;
}

/** `entries`, with those that are items of the wanted list joined into one. */
export function joinLines(entries: Entry[], alignment: Alignment): Entry[] {
  const [key, wanted = alignment.root] = soleListOf(alignment.root) ?? [];
  if (!isList(wanted)) return entries;
  const wantsRows = hasRows(wanted);
  const isItem = (entry: Entry) => {
    const { fit, steps, standing } = entry;
    if (isObject(entry)) return fit.listed || fit.stray || (!!fit.issue && key === undefined);
    const isRow = wantsRows && entries.length > 1 && steps[1]?.type !== 'open';
    return standing >= Standing.alone && (fit.listed || isRow);
  };
  const objects = entries.filter((entry) => !entry.draft && !entry.weak && isItem(entry));
  const real = objects.filter(({ called }) => called !== 'example');
  const items = real.length ? real : objects;
  const [first, last] = [items[0], items.at(-1)];
  // After a correction, nothing says which of the items it replaces.
  if (!first || !last || items.slice(1).some(({ called }) => called === 'correction'))
    return entries;

  const close: Step = { type: 'close', cut: last.cut };
  const list: Step[] = [
    { type: 'open', isList: true },
    repair('one-for-list'),
    ...items.flatMap(({ steps }) => steps),
    close,
  ];
  const steps: Step[] =
    key === undefined
      ? list
      : [
          { type: 'open', isList: false },
          { type: 'key', key, repairs: ['value-for-object'] },
          ...list,
          close,
        ];
  const { fit } = replay(steps, alignment);
  if ((fit.bad || key === undefined) && items.length === 1 && !first.fit.listed) return entries;

  const joined: Entry = {
    ...first,
    steps,
    fit,
    end: last.end,
    standing: items.reduce((most, { standing }) => Math.max(most, standing), 0),
    cut: items.some(({ cut }) => cut),
    leftover: last.leftover,
    rivalAt: items.find(({ rivalAt }) => rivalAt !== undefined)?.rivalAt,
  };
  const taken = new Set(items);
  return entries.flatMap((entry) => (entry === first ? joined : taken.has(entry) ? [] : entry));
}
