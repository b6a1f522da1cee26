import { stepCountIs, tool } from 'ai';
import { createStreamStore, readField, readStream, type PatchStream } from 'fieldstream';
import { toResponse } from 'fieldstream/server';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { collect } from '../../test/collect';
import { dish, Dish } from '../../test/schemas';
import { scripted, shareOf } from '../../test/scripted';
import { generateFields } from '../fields/generate-fields';
import { generate } from '../generate';
import { revise } from '../revise/revise';

const text = JSON.stringify(dish);
const ask = { schema: Dish, prompt: 'Cook.', sendActivity: true };

async function reasoningOf(run: PatchStream) {
  const store = createStreamStore({ schema: Dish });
  await store.consume(readStream(toResponse(run)));
  return readField(store.activity.reasoning);
}

function withTool(sendActivity?: boolean) {
  const { model } = scripted([
    { reasoning: 'Any peas?', text: '', calls: [['pantry', '{}']] },
    { reasoning: 'Soup, then.', text },
  ]);
  const pantry = tool({ inputSchema: z.object({}), execute: async () => 'Yes.' });
  return generate({ ...ask, model, sendActivity, tools: { pantry }, stopWhen: stepCountIs(2) });
}

it('sends nothing of the wait unless it is asked to', async () => {
  expect(await toResponse(withTool()).text()).not.toMatch(/activity|peas|pantry/);
});

it('sends reasoning as it grows, and the name of the tool while it runs', async () => {
  const { activity } = await collect(withTool(true));
  const told = activity.map((change) => change.reasoning ?? `<${change.tool}>`);
  expect(told.join('')).toBe('Any peas?<pantry><null>\n\nSoup, then.');
  expect(told.length).toBeGreaterThan(5);
  expect(await reasoningOf(withTool(true))).toMatchObject({
    status: 'complete',
    value: 'Any peas?\n\nSoup, then.',
  });
});

it('keeps the reasoning of parallel calls apart', async () => {
  const { model } = scripted((asked) => ({
    reasoning: `All about ${asked.field}.`,
    text: shareOf(dish)(asked),
  }));
  const run = generateFields({ ...ask, model, fields: { title: {}, serves: {} } });
  expect((await reasoningOf(run)).value).toBe('All about title.\n\nAll about serves.');
});

it('shows reasoning as growing in a revision, whose stream opens with a value', async () => {
  const { model } = scripted([{ reasoning: 'More guests.', text: '{"value":6}' }]);
  const run = revise({ ...ask, model, value: dish, at: '/serves' });
  const store = createStreamStore({ schema: Dish });
  const seen = new Set<string>();
  async function* paced() {
    for await (const event of run) {
      yield event;
      if (event.type !== 'patch' || !event.activity) continue;
      await expect
        .poll(() => readField(store.activity.reasoning).value)
        .toContain(event.activity.reasoning);
      seen.add(readField(store.activity.reasoning).status);
    }
  }
  await store.consume(paced());
  expect([...seen, readField(store.activity.reasoning).status]).toEqual(['streaming', 'complete']);
});
