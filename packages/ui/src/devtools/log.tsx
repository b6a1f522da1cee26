import type { Repair } from '@fieldstream/core';
import type { ReactNode } from 'react';
import { duration, preview } from './preview';
import type { Recording } from './recording';

const SHOWN = 100;

/** The last patches up to `position`, newest first. */
export function Log({
  recording,
  position,
}: {
  recording: Recording;
  position: number;
}): ReactNode {
  const { events, folded } = recording;
  const lines: ReactNode[] = [];
  for (let index = position - folded - 1; index >= 0 && lines.length < SHOWN; index--) {
    const event = events[index]!;
    const patches =
      event.type === 'patch'
        ? event.patches.slice(lines.length - SHOWN)
        : [{ op: 'meta', path: Object.keys(event.meta).join(', ') }];
    patches.reverse().forEach((patch, order) => {
      // A server can send anything, and this is where one looks when it has.
      const { op, path, value, issue, from } = Object(patch) as Record<string, unknown>;
      lines.push(
        <li key={`${folded + index} ${order}`} className="fs-inspector-row">
          <span className="fs-inspector-time">{duration(event.at)}</span>
          <span className="fs-inspector-op" data-op={issue ? 'issue' : String(op)}>
            {String(op)}
          </span>
          <span className="fs-inspector-key">{String(path) || '""'}</span>
          <span className="fs-inspector-value">{preview(issue ?? from ?? value)}</span>
        </li>,
      );
    });
  }
  return <ol>{lines}</ol>;
}

/** The last repairs, newest first. */
export function Repairs({ repairs }: { repairs: readonly Repair[] }): ReactNode {
  return (
    <ol>
      {repairs
        .slice(-SHOWN)
        .reverse()
        .map((repair, index) => (
          <li key={repairs.length - index} className="fs-inspector-row">
            <span className="fs-inspector-key">{String(repair?.kind)}</span>
            <span className="fs-inspector-value">{String(repair?.path) || '""'}</span>
          </li>
        ))}
    </ol>
  );
}
