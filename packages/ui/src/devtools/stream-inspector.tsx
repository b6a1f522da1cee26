import { engineOf } from '@fieldstream/client';
import { useState, type ReactNode } from 'react';
import { withLabels } from '../part/config';
import { definePart, joinClasses, type Part } from '../part/part';
import { shapeOf } from '../part/shape';
import { useStoreValue, type StreamLike } from '../stream/use-store-value';
import { LABELS, type InspectorLabels } from './labels';
import { Log, Repairs } from './log';
import { duration } from './preview';
import { createScratchStore, type Fixture, type Recording } from './recording';
import { TreeNode } from './tree';
import { useRecording } from './use-recording';

export interface StreamInspectorProps {
  /** It subscribes by itself, so the component that holds the stream does not render. */
  stream: StreamLike;
  /** Past this many events, the older half is folded into a snapshot. Default 20,000. */
  maxEvents?: number;
  /** Gets the fixture when Export is pressed. Default: it is downloaded as a JSON file. */
  onExport?(fixture: Fixture): void;
  labels?: Partial<InspectorLabels>;
}

function download(fixture: Fixture): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([JSON.stringify(fixture)], { type: 'application/json' }),
  );
  link.download = 'stream.fixture.json';
  link.click();
  // Safari reads the URL after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

function Pane({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="fs-inspector-pane">
      <div className="fs-inspector-heading">{title}</div>
      <div className="fs-inspector-scroll" role="group" aria-label={title} tabIndex={0} dir="ltr">
        {children}
      </div>
    </div>
  );
}

/**
 * A development panel for one stream: the state of each field, the patch log with a time scrubber,
 * repairs, timings, and export as a test fixture. Scrubbing never touches the stream itself.
 */
export const StreamInspector: Part<'div', StreamInspectorProps> =
  /* @__PURE__ */ definePart<StreamInspectorProps>(function StreamInspector(props, ref) {
    const { stream, maxEvents = 20_000, onExport = download, labels: own, ...host } = props;
    const { as: Tag = 'div', className, ...rest } = host;
    const labels = withLabels(LABELS, own);
    const engine = engineOf(stream.store);
    const status = useStoreValue(stream, 'status');
    const error = useStoreValue(stream, 'error');
    const repairs = useStoreValue(stream, 'repairs');
    const { recording, first, last, ...figures } = useRecording(engine, maxEvents);

    const [past] = useState(createScratchStore);
    const [scrub, setScrub] = useState<{ recording: Recording; position: number }>();
    const live = scrub?.recording !== recording;
    const position = live ? last : scrub.position;
    const time = duration(recording.events[position - recording.folded - 1]?.at ?? 0);

    function scrubTo(position: number) {
      if (position >= last) return setScrub(undefined);
      recording.playInto(engineOf(past), position);
      setScrub({ recording, position });
    }

    return (
      <Tag
        role="group"
        aria-label={labels.title}
        data-status={status}
        {...rest}
        ref={ref}
        className={joinClasses('fs-inspector', className)}
      >
        <div className="fs-inspector-bar">
          <span className="fs-inspector-state" data-state={status}>
            {status}
          </span>
          <dl>
            {[
              [labels.firstField, duration(figures.firstFieldAt)],
              [labels.elapsed, duration(figures.elapsed)],
              [labels.patches, figures.patchCount],
            ].map(([name, figure]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{figure}</dd>
              </div>
            ))}
          </dl>
          <button
            type="button"
            className="fs-button"
            disabled={!last}
            onClick={() => onExport(recording.toFixture(engine))}
          >
            {labels.export}
          </button>
        </div>
        {error && (
          <div className="fs-inspector-error">
            {error.code}: {error.message}
          </div>
        )}
        <div className="fs-inspector-bar">
          <input
            type="range"
            aria-label={labels.scrubber}
            aria-valuetext={time}
            min={first}
            max={last}
            value={position}
            onChange={(event) => scrubTo(event.target.valueAsNumber)}
          />
          <span className="fs-inspector-time">{time}</span>
          <button
            type="button"
            className="fs-button"
            aria-pressed={live}
            onClick={() => scrubTo(live ? last - 1 : last)}
          >
            {labels.live}
          </button>
        </div>
        <div className="fs-inspector-panes">
          <Pane title={labels.fields}>
            <ul>
              <TreeNode
                field={live ? stream.store.fields : past.fields}
                shape={shapeOf(stream.store.fields, undefined)}
                name="fields"
                depth={0}
                more={labels.more}
              />
            </ul>
          </Pane>
          <Pane title={labels.log}>
            <Log recording={recording} position={position} />
          </Pane>
        </div>
        <Pane title={`${labels.repairs} (${repairs.length})`}>
          {repairs.length ? <Repairs repairs={repairs} /> : labels.none}
        </Pane>
      </Tag>
    );
  });
