import type { FieldStatus } from '@fieldstream/client';
import {
  forwardRef,
  type ComponentPropsWithRef,
  type ElementType,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { isBusy } from './status';

/** A component's own props, and those of the element that `as` names. */
export type PartProps<As extends ElementType, Own> = Own & {
  /** The element or component to render. */
  as?: As;
} & Omit<ComponentPropsWithRef<As>, keyof Own | 'as' | 'children' | 'dangerouslySetInnerHTML'>;

export interface Part<Default extends ElementType, Own> {
  <As extends ElementType = Default>(props: PartProps<As, Own>): ReactElement;
}

/** What is left of a component's props once it has taken its own. */
export interface HostProps extends Omit<HTMLAttributes<HTMLElement>, 'children'> {
  as?: ElementType;
}

/** `forwardRef`, which React 18 needs, typed by the declaration that it is assigned to. */
export function definePart<Own>(
  render: (props: Own & Omit<HostProps, keyof Own>, ref: Ref<HTMLElement>) => ReactNode,
): never {
  return forwardRef(render as never) as never;
}

export const joinClasses = (own: string, theirs: string | undefined): string =>
  theirs ? `${own} ${theirs}` : own;

/** The one place where a status becomes attributes. The caller's props win over `extra`. */
export function renderPart(
  { as: Tag = 'span', className, ...props }: HostProps,
  ref: Ref<HTMLElement>,
  name: string,
  status: FieldStatus,
  children?: ReactNode,
  extra?: object,
): ReactElement {
  return (
    <Tag
      data-status={status}
      aria-busy={isBusy(status) || undefined}
      {...extra}
      {...props}
      ref={ref}
      className={joinClasses(name, className)}
    >
      {children}
    </Tag>
  );
}
