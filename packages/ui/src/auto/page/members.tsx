import { childOf, typeOf } from '@fieldstream/core';
import { useField } from '@fieldstream/react';
import { useContext, type ReactNode } from 'react';
import { renderPart } from '../../part/part';
import { keysOf } from '../../part/shape';
import { selectStatus } from '../../part/status';
import { useDerived } from '../../part/use-derived';
import { isEntry, isHidden, memberOf, SettingsContext, type Place } from '../context';
import { kindOf } from '../kind';
import { NoMembers } from '../leaf';
import { isWord, mentions, wordsOf } from '../words';
import { Member, type MemberProps } from './member';
import { isFigure, memberViews, pageViews, type View } from './views';

/** Each member's key and JSON type, or `open` for one that has not begun. */
function outlineOf(place: Place, value: unknown): [key: string, type: string][] {
  return keysOf(place.shape, value).map((key) => {
    const member = childOf(value, key);
    return [key, member === undefined ? 'open' : member === null ? 'none' : typeOf(member)];
  });
}

/** An object: its heading, and then its members in order, with neighbouring facts in one row. */
export function Members(place: Place): ReactNode {
  const { field, shape, view: within } = place;
  const settings = useContext(SettingsContext);
  const status = useField(field, selectStatus);
  const outline = useDerived(field, ({ value }) => outlineOf(place, value));
  if (outline.length === 0) return <NoMembers field={field} />;

  const declared = shape?.keys ?? [];
  const reached = outline.slice(0, declared.length).findLastIndex(([, type]) => type !== 'open');
  const step = within === 'steps' ? Number(place.path.split('/').at(-1)) + 1 : undefined;
  const slots = outline
    .map(([key, type], index) => {
      const member = memberOf(settings, place, key);
      const isOrdinal = wordsOf(key).every((word) => isWord('ordinal', word));
      return {
        ...member,
        kind: kindOf(member.shape, type),
        entry: isEntry(shape, key),
        skipped: type === 'open' && index < reached && !shape?.only?.members.required.includes(key),
        ahead: type === 'open' && reached >= 0 && index > reached,
        ordinal: isOrdinal && kindOf(member.shape, type) === 'number' ? step : undefined,
      };
    })
    .filter((member) => !isHidden(settings, member));

  const isItem = within === 'cards' || within === 'tiles' || within === 'steps';
  const outermost = place.path === '' || within === 'page';
  // In `{ recipe: { … } }`, it is the recipe that is the page.
  const wraps = outermost && declared.length === 1 && slots[0]?.kind === 'object';
  const views = outermost ? pageViews(slots) : memberViews(slots, isItem);
  if (wraps) views[0] = 'page';
  const below = place.level + (views.includes('heading') ? 1 : 0);
  const members = slots.map((slot, index): MemberProps => {
    const view = views[index]!;
    return { ...slot, view, level: view === 'heading' ? place.level : below };
  });
  const blocks = arrange(members, within === 'tiles');
  return renderPart({ as: 'div' }, null, 'fs-auto-object', status, blocks, {
    'data-page': outermost && !wraps ? '' : undefined,
  });
}

/** With `gather`, every fact goes under the heading, so that those of tiles line up. */
function arrange(members: MemberProps[], gather: boolean): ReactNode[] {
  const first: View[] = gather ? ['heading', 'fact'] : ['heading'];
  const ordered = [
    ...first.flatMap((view) => members.filter((member) => member.view === view)),
    ...members.filter(({ view }) => !first.includes(view)),
  ];
  const runs: MemberProps[][] = [];
  for (const member of ordered) {
    const run = runs.at(-1);
    if (member.view === 'fact' && run?.[0]!.view === 'fact') run.push(member);
    else runs.push([member]);
  }
  return runs.map((run, index) => {
    const [member] = run as [MemberProps];
    if (member.view !== 'fact') return <Member key={member.name} {...member} />;
    const look = lookOf(run, runs[index - 1]?.[0]);
    return (
      <dl
        key={member.name}
        className="fs-auto-facts"
        data-look={look}
        data-ahead={run.every((fact) => fact.ahead) ? '' : undefined}
      >
        {run.map((fact) => (
          <Member key={fact.name} {...fact} inColumn={look === 'totals'} />
        ))}
      </dl>
    );
  });
}

/** Sums of money under a list are its totals. One or two facts are too few to fill a panel. */
function lookOf(
  facts: MemberProps[],
  before: MemberProps | undefined,
): 'totals' | 'panel' | 'line' {
  const sums = facts.every((fact) => isFigure(fact) && mentions('money', fact.name));
  if (sums && facts.length > 1 && before?.view === 'list') return 'totals';
  return facts.length > 2 ? 'panel' : 'line';
}
