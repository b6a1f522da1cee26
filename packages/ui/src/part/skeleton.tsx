import type { FieldRef, FieldStatus } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import type { CSSProperties, ReactNode, Ref } from 'react';
import { definePart, joinClasses, type HostProps, type Part } from './part';
import { countUpTo, isBusy, isOpen, selectStatus } from './status';

export interface BoneProps {
  /** Lines of skeleton. Default 1. */
  lines?: number;
  /** The skeleton's width, as a CSS length or in pixels. It never overflows its container. */
  width?: string | number;
}

export interface SkeletonProps extends BoneProps {
  /** The skeleton stays until this field is finished. Without it, the skeleton always shows. */
  field?: FieldRef;
  /** Default: a line of text. */
  shape?: 'text' | 'block' | 'circle';
  /** As a CSS length or in pixels. */
  height?: string | number;
  /** Takes the skeleton's place once `field` is finished. */
  children?: ReactNode;
}

const MAX_LINES = 200;

/** A skeleton's elements. A function, so that a waiting field costs no further component. */
export function bones(
  status: FieldStatus | undefined,
  props: Omit<SkeletonProps, 'field' | 'children'> & HostProps,
  ref?: Ref<HTMLElement>,
): ReactNode {
  const { as: Tag = 'span', lines = 1, width, height, shape, className, style, ...rest } = props;
  const length = typeof width === 'number' ? `${width}px` : width;
  // A length goes through a variable, so that the stylesheet can let it shrink to fit.
  const fixed = lines > 1 || length?.endsWith('%') || shape === 'circle';
  const size = { [fixed ? 'inlineSize' : '--fs-width']: length, blockSize: height };
  return (
    <Tag
      aria-hidden
      data-status={status}
      data-shape={shape}
      {...rest}
      ref={ref}
      className={joinClasses(lines > 1 ? 'fs-skeleton-lines' : 'fs-skeleton', className)}
      style={(length ?? height) ? ({ ...size, ...style } as CSSProperties) : style}
    >
      {lines > 1
        ? Array.from({ length: countUpTo(MAX_LINES, lines) }, (_, line) => (
            <span key={line} className="fs-skeleton" data-status={status} />
          ))
        : undefined}
    </Tag>
  );
}

interface FieldSkeletonProps extends SkeletonProps, HostProps {
  field: FieldRef;
  hostRef: Ref<HTMLElement>;
}

function FieldSkeleton({ field, children, hostRef, ...props }: FieldSkeletonProps): ReactNode {
  const status = useField(field, selectStatus);
  if (!isOpen(status)) return children;
  return bones(status, { 'aria-busy': isBusy(status) || undefined, ...props }, hostRef);
}

/**
 * A placeholder that takes its size from the surrounding font, hidden from screen readers.
 *
 * It shimmers only while its `field` is unfinished. With no field it cannot know when a stream
 * ends, so it shimmers only inside an element that has `aria-busy="true"`.
 */
export const Skeleton: Part<'span', SkeletonProps> = /* @__PURE__ */ definePart<SkeletonProps>(
  function Skeleton({ field, children, ...props }, ref) {
    if (!field) return bones(undefined, props, ref);
    return (
      <FieldSkeleton {...props} field={field} hostRef={ref}>
        {children}
      </FieldSkeleton>
    );
  },
);
