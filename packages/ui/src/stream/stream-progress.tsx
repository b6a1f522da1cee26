import { nodeOf, type FieldNode, type FieldRef, type FieldState } from '@fieldstream/client';
import type { Schema } from '@fieldstream/core';
import { useField } from '@fieldstream/react';
import { useSyncExternalStore } from 'react';
import { useConfig } from '../part/config';
import { definePart, renderPart, type Part } from '../part/part';
import { useShape } from '../part/shape';
import { isBusy, selectStatus } from '../part/status';
import { finishedShare } from './progress';

export interface StreamProgressProps {
  field: FieldRef;
  /** The schema of `field`. Default: its part of the schema that the hook was given. */
  schema?: Schema;
}

/**
 * A bar for the share of the schema's fields that are finished. It reaches 100 only when `field`
 * is finished, and stays where it was if the stream fails. With no schema it is indeterminate.
 */
export const StreamProgress: Part<'div', StreamProgressProps> =
  /* @__PURE__ */ definePart<StreamProgressProps>(function StreamProgress(
    { field, schema, as = 'div', ...props },
    ref,
  ) {
    const status = useField(field, selectStatus);
    const { labels } = useConfig();
    const node = nodeOf(field);
    const shape = useShape(field, schema);
    const measure = (read: (node: FieldNode) => FieldState) => {
      const share = finishedShare(node, shape, read);
      const open = isBusy(read(node).status) || read(node).status === 'interrupted';
      return Math.min(Math.round(share * 100), open ? 99 : 100);
    };
    // The store, because a member can finish without the value of `field` changing.
    const percent = useSyncExternalStore(
      node.engine.api.subscribe,
      () => measure((at) => at.read()),
      () => measure((at) => at.readInitial()),
    );
    const known = shape || !isBusy(status);

    const bar = (
      <span className="fs-progress-bar" style={known ? { scale: `${percent / 100} 1` } : undefined}>
        {known && `${percent}%`}
      </span>
    );
    return renderPart({ as, ...props }, ref, 'fs-progress', status, bar, {
      role: 'progressbar',
      'aria-label': labels.progress,
      'aria-valuemin': 0,
      'aria-valuemax': 100,
      'aria-valuenow': known ? percent : undefined,
    });
  });
