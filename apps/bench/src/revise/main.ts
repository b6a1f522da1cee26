// The tokens that `revise` saves against writing the whole value again. The answers are scripted:
// each is the shortest that makes the change, so this measures the formats and not a model.
import { simulateReadableStream, type LanguageModel } from 'ai';
import { generate, revise, type Run } from 'fieldstream/generate';
import { encode } from 'gpt-tokenizer/encoding/o200k_base';
import assert from 'node:assert/strict';
import { catalogue } from '../documents';
import { printTable, round } from '../report';
import { Catalogue } from '../schema';

/** A model that gives `answer`, and counts its request and its answer with GPT-4o's tokenizer. */
const answering = (answer: unknown): LanguageModel => ({
  specificationVersion: 'v3',
  provider: 'scripted',
  modelId: 'scripted',
  supportedUrls: {},
  doGenerate: () => Promise.reject(new Error('This model only streams.')),
  async doStream({ prompt }) {
    const delta = JSON.stringify(answer);
    const asked = prompt.flatMap(({ content }) =>
      typeof content === 'string'
        ? content
        : content.map((part) => ('text' in part ? part.text : '')),
    );
    const usage = {
      inputTokens: {
        total: encode(asked.join('\n')).length,
        noCache: 0,
        cacheRead: 0,
        cacheWrite: 0,
      },
      outputTokens: { total: encode(delta).length, text: 0, reasoning: 0 },
    };
    const finishReason = { unified: 'stop', raw: 'stop' } as const;
    return {
      stream: simulateReadableStream({
        chunks: [
          { type: 'text-delta', id: 'answer', delta },
          { type: 'finish', finishReason, usage },
        ],
      }),
    };
  },
});

interface Change {
  name: string;
  after: Catalogue;
  edits: object[];
  /** The smallest part that holds the change, and the answer for it. */
  at: string;
  part: unknown;
}

function changesTo(value: Catalogue): Change[] {
  const { cards } = value;
  const title = 'A slow weekend';
  const card = cards.at(-1)!;
  const cheaper = cards.map((each) => ({ ...each, price: Math.floor(each.price / 2) }));
  const withCards = (changed: Catalogue['cards']) => ({ ...value, cards: changed });
  return [
    {
      name: 'Change the title',
      after: { ...value, title },
      edits: [{ op: 'replace', path: '/title', value: title }],
      at: '/title',
      part: { value: title },
    },
    {
      name: 'Write one card anew',
      after: withCards(cards.with(1, card)),
      edits: [{ op: 'replace', path: '/cards/1', value: card }],
      at: '/cards/1',
      part: card,
    },
    {
      name: 'Remove a card',
      after: withCards(cards.slice(1)),
      edits: [{ op: 'remove', path: '/cards/0' }],
      at: '/cards',
      part: { value: cards.slice(1) },
    },
    {
      name: 'Change every price',
      after: withCards(cheaper),
      edits: cheaper.map(({ price }, i) => ({
        op: 'replace',
        path: `/cards/${i}/price`,
        value: price,
      })),
      at: '/cards',
      part: { value: cheaper },
    },
  ];
}

async function measure(value: Catalogue, { name, after, edits, at, part }: Change) {
  const options = { schema: Catalogue, prompt: `${name}.` };
  async function usageOf(run: Run<Catalogue>) {
    assert.deepEqual(await run.result, after);
    return run.usage;
  }
  const prompt = `${options.prompt}\n${JSON.stringify(value)}`;
  const whole = await usageOf(generate({ ...options, prompt, model: answering(after) }));
  const byPart = await usageOf(revise({ ...options, value, at, model: answering(part) }));
  const byEdits = await usageOf(revise({ ...options, value, model: answering({ edits }) }));
  const share = ({ outputTokens }: typeof whole) =>
    `${outputTokens} (${round((100 * outputTokens) / whole.outputTokens)}%)`;
  return {
    Cards: value.cards.length,
    Change: name,
    'Output, whole again': whole.outputTokens,
    'With at': share(byPart),
    'As edits': share(byEdits),
    'Input: whole, at, edits': [whole, byPart, byEdits].map((each) => each.inputTokens).join(', '),
  };
}

const rows = [];
for (const value of [catalogue(2000), catalogue(20_000)]) {
  for (const change of changesTo(value)) rows.push(await measure(value, change));
}
printTable(rows);
