import { usePatchStream } from 'fieldstream/react';
import type { Call } from '../../../shared/schemas';

const seconds = (ms: number) => `${(ms / 1000).toFixed(1)} s`;

export function Timeline() {
  // The same id as the page's hook, so the same stream. Only this component reads `meta`.
  const { meta, isLoading } = usePatchStream({ id: 'listing' });
  const calls = (meta.calls ?? []) as Call[];
  const span = Math.max(1, ...calls.map(({ start, end }) => end ?? start)) * (isLoading ? 1.3 : 1);

  return (
    <div>
      <h2 className="eyebrow">Calls</h2>
      {calls.length === 0 && <p className="hint">Each model call appears here as it starts.</p>}
      <ol className="timeline">
        {calls.map(({ fields, deferred, start, end }) => (
          <li
            key={fields}
            data-deferred={deferred || undefined}
            data-open={end === undefined || undefined}
          >
            <code>{fields}</code>
            <span>
              {deferred && 'batch, '}
              {end === undefined ? (isLoading ? 'running' : 'stopped') : seconds(end - start)}
            </span>
            <i
              style={{
                marginLeft: `${(100 * start) / span}%`,
                width: `${(100 * ((end ?? span) - start)) / span}%`,
              }}
            />
          </li>
        ))}
      </ol>
    </div>
  );
}
