import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Patch, StreamEvent } from 'fieldstream';
import { usePatchStream } from 'fieldstream/react';
import { StreamStatus } from 'fieldstream/ui';
import { LongList } from './long-list';

const [ROWS, BATCH] = [100_000, 2000];

async function* scripted(): AsyncGenerator<StreamEvent> {
  yield { type: 'patch', patches: [{ op: 'add', path: '', value: [] }] };
  for (let first = 0; first < ROWS; first += BATCH) {
    await new Promise((resolve) => setTimeout(resolve, 60));
    const row = (index: number): Patch[] => [
      { op: 'add', path: '/-', value: `Parcel ${index + 1} has left the depot` },
      { op: 'done', path: `/${index}` },
    ];
    yield {
      type: 'patch',
      patches: Array.from({ length: BATCH }, (_, n) => row(first + n)).flat(),
    };
  }
}

function Parcels() {
  const stream = usePatchStream<string[]>({ source: scripted, input: ROWS });
  return (
    <div className="panel live">
      <div className="panel-body">
        <StreamStatus stream={stream} />
        <LongList lines={stream.fields} />
      </div>
    </div>
  );
}

export default { title: 'Recipes/Long list', tags: ['!autodocs'] } satisfies Meta;

export const Rows: StoryObj = { name: '100,000 rows', render: () => <Parcels /> };
