import type { FieldState } from '@fieldstream/client';
import type { ReactElement, ReactNode, Ref } from 'react';
import type { StreamLabels } from './config';
import { renderPart, type HostProps } from './part';
import { bones, type BoneProps } from './skeleton';
import { isBusy, isOpen } from './status';

export interface LeafProps extends BoneProps {
  /** Shown when the field ends with nothing to show: absent, null, missing or cut off. */
  fallback?: ReactNode;
  /** Shown in place of the skeleton. */
  skeleton?: ReactNode;
}

/** Elements that a screen reader lists by name, and that would have none while they are blank. */
const NAMED = /^(h[1-6]|th|button|summary)$/;

/** Draws a single value: its `content`, or else a skeleton while it may come, or the fallback. */
export function renderLeaf(
  { fallback, skeleton, lines, width, ...host }: LeafProps & HostProps,
  ref: Ref<HTMLElement>,
  name: string,
  { status, issue }: Pick<FieldState, 'status' | 'issue'>,
  labels: StreamLabels,
  content: ReactNode,
  extra?: object,
): ReactElement {
  const blank = content === undefined || content === '';
  const waiting = blank && isOpen(status);
  const nameless = blank && (waiting || !fallback) && typeof host.as === 'string';

  if (waiting) content = skeleton === undefined ? bones(status, { lines, width }) : skeleton;
  else if (blank) content = fallback;
  if (lines && lines > 1 && isOpen(status)) {
    // The first words would otherwise collapse the room that the skeleton held.
    host.style = { minBlockSize: `${lines}lh`, ...host.style };
  }
  return renderPart(host, ref, name, status, content, {
    title: issue,
    'data-blank': blank ? '' : undefined,
    'data-lines': lines && lines > 1 ? lines : undefined,
    'aria-label':
      nameless && NAMED.test(host.as as string)
        ? labels[isBusy(status) ? 'loading' : 'missing']
        : undefined,
    ...extra,
  });
}
