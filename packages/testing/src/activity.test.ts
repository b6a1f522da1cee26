import { readStream, type PatchStream } from 'fieldstream';
import { expect, it } from 'vitest';
import { manualStream, replayFetch, replayStream } from '.';

const changes = [{ reasoning: 'Let me look.\n' }, { tool: 'search' }, { tool: null }];

async function activityOf(stream: PatchStream) {
  const seen = [];
  for await (const event of stream) if (event.type === 'patch') seen.push(event.activity);
  return seen.filter(Boolean);
}

it('is sent by hand', async () => {
  const model = manualStream();
  for (const change of changes) model.activity(change);
  model.push('{}');
  model.end();
  expect(await activityOf(model.source(undefined, { expects: 'patches' }))).toEqual(changes);
});

it('is replayed from a fixture, also over the wire and under `lenient`', async () => {
  const events = changes.map((activity) => ({ at: 0, type: 'patch', patches: [], activity }));
  const fixture = { fieldstreamFixture: 1, events };
  const stream = replayStream(fixture)(undefined, { expects: 'patches' });
  expect(await activityOf(stream)).toEqual(changes);
  for (const lenient of [false, true]) {
    const response = await replayFetch(fixture)('/');
    expect(await activityOf(readStream(response, { lenient }))).toEqual(changes);
  }
});
