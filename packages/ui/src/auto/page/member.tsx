import type { FieldState } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { memo, useContext, type NamedExoticComponent } from 'react';
import { isOpen } from '../../part/status';
import { isRecursive, SettingsContext, type Place } from '../context';
import { hintOf } from '../hints';
import { overrideAt, type AutoKind } from '../options';
import { Value } from '../value';
import { names, wordsOf } from '../words';
import { headingTag } from './leaf';
import { pairs, type View } from './views';

export interface MemberProps extends Place {
  kind: AutoKind | undefined;
  view: View;
  /** The writer has gone past it, and it need not come. */
  skipped: boolean;
  /** The writer is at an earlier member. */
  ahead: boolean;
  /** The number that its list already shows for this step. */
  ordinal: number | undefined;
  /** It is one of a column of figures. */
  inColumn?: boolean;
}

/** Past this many characters or one line, a text that was taken for a fact is set as prose. */
const FACT_LENGTH = 60;

const selectLong = ({ value }: FieldState) =>
  typeof value === 'string' && (value.length > FACT_LENGTH || value.includes('\n'));

/** A page leaves out what has nothing to say. What is invalid stays, to show its issue. */
function hasNothing(member: MemberProps, { status, value }: FieldState): boolean {
  if (status === 'invalid') return false;
  if (member.ordinal !== undefined) return value === undefined || value === member.ordinal;
  // Most branches of a tree end, and an outline that says so at every leaf is hard to read.
  if (Array.isArray(value)) return value.length === 0 && isRecursive(member);
  if (value !== undefined && value !== null && value !== '') return false;
  return !isOpen(status) || member.skipped || (member.kind === 'array' && isRecursive(member));
}

function isLabelled(member: MemberProps): boolean {
  const { view, kind, name, shape } = member;
  const hint = hintOf(shape, 'label');
  if (view === 'heading' || hint === false) return false;
  if (typeof hint === 'string') return true;
  if (view === 'fact')
    return !(kind === 'enum' && wordsOf(name).length === 1 && names('category', name));
  return view !== 'lead' && !(view === 'list' && isRecursive(member));
}

export const Member: NamedExoticComponent<MemberProps> = /* @__PURE__ */ memo(function Member(
  member: MemberProps,
) {
  const { kind, view, field, shape, path, name, label, trail, level } = member;
  const place = { field, shape, path, name, label, trail, level };
  const overridden = overrideAt(useContext(SettingsContext), place.path);
  const empty = useField(place.field, (state) => hasNothing(member, state));
  const long = useField(place.field, selectLong);
  if (empty && !overridden) return null;

  const labelled = isLabelled(member);
  if (view === 'fact') {
    // Only its length tells a program from a product's or an error's `code`.
    const isProgram = long && wordsOf(name).at(-1) === 'code';
    return (
      <div data-kind={kind} data-long={long ? '' : undefined}>
        <dt className={labelled ? undefined : 'fs-auto-unseen'}>{place.label}</dt>
        <dd>
          <Value {...place} view={member.inColumn ? 'column' : isProgram ? 'code' : view} />
        </dd>
      </div>
    );
  }
  // The label of a wrapped page stands above that page's own heading, and is none itself.
  const heads = labelled && view !== 'page';
  const Label = heads ? headingTag(place.level) : 'div';
  return (
    <div
      className="fs-auto-block"
      data-kind={kind}
      data-view={view}
      data-ahead={member.ahead ? '' : undefined}
      data-pairs={pairs(member) ? '' : undefined}
    >
      {labelled && <Label className="fs-auto-label">{place.label}</Label>}
      <Value {...place} view={view} level={place.level + (heads ? 1 : 0)} />
    </div>
  );
});
