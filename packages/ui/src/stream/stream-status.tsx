import { isLoading } from '@fieldstream/client';
import { useCallback, useRef, type ReactNode } from 'react';
import { useConfig, withLabels, type StreamLabels } from '../part/config';
import { definePart, joinClasses, type Part } from '../part/part';
import { useStoreValue, type StreamLike } from './use-store-value';

export interface StreamStatusProps {
  /** It subscribes by itself, so the component that holds the stream does not render. */
  stream: StreamLike;
  /** Replaces labels here only. */
  labels?: Partial<StreamLabels>;
}

/** Hands focus to the root when the button goes, or it would fall back to the top of the page. */
function keepFocus(button: HTMLButtonElement): void {
  if (document.activeElement === button) button.parentElement?.focus({ preventScroll: true });
}

/**
 * The stream's status, with a button to stop or retry. It is the kit's only live region: one polite
 * announcement for each change of status, and none for a token.
 */
export const StreamStatus: Part<'div', StreamStatusProps> =
  /* @__PURE__ */ definePart<StreamStatusProps>(function StreamStatus(
    { stream, labels: own, as: Tag = 'div', className, ...props },
    ref,
  ) {
    const { stop, retry } = stream;
    const status = useStoreValue(stream, 'status');
    const error = useStoreValue(stream, 'error');
    const labels = withLabels(useConfig().labels, own);
    const loading = isLoading(status);
    const action = loading ? stop : status === 'stopped' || status === 'error' ? retry : undefined;

    // No aria-busy here: it would hold back the announcement.
    return (
      <Tag
        data-status={status}
        tabIndex={-1}
        {...props}
        ref={ref}
        className={joinClasses('fs-status', className)}
      >
        <span role="status" className="fs-status-text">
          {labels[status]}
          {error && <span className="fs-status-detail"> {labels.errorDetail(error)}</span>}
        </span>
        {action && <Action label={loading ? labels.stop : labels.retry} run={action} />}
      </Tag>
    );
  });

/** One button for both jobs, so that focus stays on it when Stop becomes Try again. */
function Action({ label, run }: { label: string; run(): void }): ReactNode {
  const ref = useRef<HTMLButtonElement>(null);
  const hold = useCallback((button: HTMLButtonElement | null) => {
    if (!button && ref.current) keepFocus(ref.current);
    ref.current = button;
  }, []);
  return (
    <button ref={hold} type="button" className="fs-button" onClick={() => run()}>
      {label}
    </button>
  );
}
