import { engineOf, readField } from '@fieldstream/client';
import { expect, it } from 'vitest';
import { createScratchStore, Recording } from './recording';

it('keeps the reasoning and the running tool of the events that it folds', () => {
  const recording = new Recording();
  recording.add({ type: 'patch', patches: [], activity: { tool: 'search' } }, 8);
  for (const reasoning of 'a long line of thought') {
    recording.add({ type: 'patch', patches: [], activity: { reasoning } }, 8);
  }
  const store = createScratchStore();
  recording.playInto(engineOf(store), Infinity);
  expect(recording.events.length).toBeLessThanOrEqual(8);
  expect(readField(store.activity.reasoning).value).toBe('a long line of thought');
  expect(readField(store.activity.tool).value).toBe('search');
});
