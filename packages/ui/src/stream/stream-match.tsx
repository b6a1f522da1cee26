import { childField, type Field, type FieldRef, type FieldState } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { useMemo, type ElementType, type ReactElement, type ReactNode } from 'react';
import { useConfig } from '../part/config';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type PartProps } from '../part/part';
import { lookUp, selectStatus, textOf } from '../part/status';

type Tag = string | number | boolean;

/** The members of `Union` whose `Key` can be `Value`. */
type Narrow<Union, Key extends keyof Union, Value> = Union extends unknown
  ? Value extends Union[Key]
    ? Union
    : never
  : never;

export interface StreamMatchProps<Union, Key extends keyof Union> extends LeafProps {
  field: FieldRef<Union | null | undefined>;
  /** The member that tells the cases apart. */
  by: Key;
  /** A function for each value of `by`, which gets the handle narrowed to that case. */
  cases: NoInfer<{
    [Value in Extract<Union[Key], Tag> as `${Value}`]: (
      field: Field<Narrow<Union, Key, Value>>,
    ) => ReactNode;
  }>;
}

type AnyMatch = StreamMatchProps<Record<string, string>, string>;

/** Some servers mark nothing as done before the end, so an open tag counts if it is unambiguous. */
function tagOf({ status, value }: FieldState, names: string[]): string | undefined {
  const tag = textOf(value);
  const open = status === 'streaming' || status === 'interrupted';
  return open && names.some((name) => name !== tag && name.startsWith(tag!)) ? undefined : tag;
}

/**
 * A discriminated union: a skeleton until the tag is known, then the case that it names.
 * A tag with no case gets `fallback`.
 */
export const StreamMatch: <Union, Key extends keyof Union, As extends ElementType = 'div'>(
  props: PartProps<As, StreamMatchProps<Union, Key>>,
) => ReactElement = /* @__PURE__ */ definePart<AnyMatch>(function StreamMatch(
  { field, by, cases, as = 'div', ...props },
  ref,
) {
  const status = useField(field, selectStatus);
  const tag = useField(childField(field, by), (state) => tagOf(state, Object.keys(cases)));
  const draw = tag === undefined ? undefined : lookUp(cases, tag);
  // Held, so that a change of status alone does not render the case again.
  const content = useMemo(
    () => draw && <Case key={tag} draw={draw} field={field as never} />,
    [draw, field, tag],
  );
  const { labels } = useConfig();
  return renderLeaf({ as, ...props }, ref, 'fs-match', { status }, labels, content, {
    'data-case': draw && tag,
  });
});

/** Keyed by its tag, so that one case never inherits the state of another. */
function Case({ draw, field }: { draw(field: never): ReactNode; field: never }): ReactNode {
  return draw(field);
}
