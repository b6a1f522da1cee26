import { usePatchStream, useStreamingObject } from 'fieldstream/react';
import { AutoView } from 'fieldstream/ui';
import { StreamInspector } from 'fieldstream/ui/devtools';
import { useState } from 'react';
import type { Listed } from '../../../server/routes/replay';
import { Panel } from '../../shell/panel';
import { useSettings } from '../../shell/settings';

export default function Replay() {
  const { result: recordings, error } = useStreamingObject<Listed[]>({
    source: (_, { signal }) => fetch('/api/recordings', { signal }),
    input: 'all',
  });
  if (error) return <p role="alert">{error.message}</p>;
  if (!recordings) return null;
  if (recordings.length) return <Player recordings={recordings} />;
  return (
    <p className="hint">
      There are no recordings here. Set <code>FIELDSTREAM_CORPUS</code> to a folder that holds{' '}
      <code>recordings/index.json</code> and the bodies that it lists, and start the demo again.
    </p>
  );
}

function Player({ recordings }: { recordings: Listed[] }) {
  const { controls } = useSettings();
  const [recording, setRecording] = useState(recordings[0]!);
  const stream = usePatchStream({ api: '/api/replay' });

  function choose(file: string) {
    stream.clear();
    setRecording(recordings.find((other) => other.file === file)!);
  }

  return (
    <>
      <div className="ask">
        <label>
          Recording
          <select value={recording.file} onChange={(event) => choose(event.target.value)}>
            {recordings.map(({ file, model, ending }) => (
              <option key={file} value={file}>
                {file} · {model} · {ending}
              </option>
            ))}
          </select>
        </label>
        <button
          className="primary"
          onClick={() => stream.submit({ ...controls, text: recording.file })}
        >
          Play
        </button>
      </div>
      <Panel stream={stream}>
        {/* The server is told no schema. This outline only lets the page draw skeletons ahead. */}
        <AutoView field={stream.fields} schema={recording.outline} />
      </Panel>
      <StreamInspector stream={stream} />
    </>
  );
}
