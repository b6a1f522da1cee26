import type { ActivityFields } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { useState, type ReactNode } from 'react';
import { useFollow } from '../list/use-follow';
import { useConfig, withLabels, type Config, type StreamLabels } from '../part/config';
import { definePart, renderPart, type Part } from '../part/part';
import { selectStatus, textOf } from '../part/status';
import { StreamText } from '../text/stream-text';

export interface StreamActivityProps {
  /** A hook's `store`. It subscribes by itself, so the component that holds it does not render. */
  store: { readonly activity: ActivityFields };
  /** Replaces `thinking`, `usingTool` and `thought` here only. */
  labels?: Partial<StreamLabels>;
}

/**
 * The wait before an answer: a line that names the running tool, and opens on the model's
 * reasoning. It closes when the answer begins, and is empty if the route sends no activity.
 */
export const StreamActivity: Part<'div', StreamActivityProps> =
  /* @__PURE__ */ definePart<StreamActivityProps>(function StreamActivity(
    { store, labels: own, as = 'div', ...props },
    ref,
  ) {
    if (!store?.activity)
      throw new TypeError('StreamActivity needs a store, such as stream.store.');
    const { reasoning } = store.activity;
    const status = useField(reasoning, selectStatus);
    const reasoned = useField(reasoning, ({ value }) => !!value);
    const tool = textOf(useField(store.activity.tool).value);
    const labels = withLabels<Config['labels']>(useConfig().labels, own);

    const thinking = status === 'streaming';
    const words = tool ? labels.usingTool(tool) : thinking ? labels.thinking : labels.thought;
    let content: ReactNode;
    if (reasoned) {
      content = (
        <Disclosure line={words} waiting={status !== 'complete'} growing={thinking}>
          <StreamText field={reasoning} dir="auto" />
        </Disclosure>
      );
    } else if (tool) {
      content = <div className="fs-activity-line">{words}</div>;
    }
    return renderPart({ as, ...props }, ref, 'fs-activity', status, content, {
      'data-tool': tool,
      'data-blank': content ? undefined : '',
    });
  });

interface DisclosureProps {
  line: ReactNode;
  /** No answer has begun. */
  waiting: boolean;
  growing: boolean;
  children: ReactNode;
}

/** Open during the wait and closed after it. The reader's choice holds until that changes. */
function Disclosure({ line, waiting, growing, children }: DisclosureProps): ReactNode {
  const [choice, choose] = useState({ open: waiting, waiting });
  if (choice.waiting !== waiting) choose({ open: waiting, waiting });
  const boxRef = useFollow(growing && choice.open, null);
  return (
    <details
      open={choice.open}
      onToggle={({ currentTarget: { open } }) => choose({ open, waiting })}
    >
      <summary className="fs-activity-line">{line}</summary>
      {/* Focusable, so that it can be scrolled from the keyboard. */}
      <div ref={boxRef as never} className="fs-activity-reasoning" tabIndex={0}>
        {children}
      </div>
    </details>
  );
}
