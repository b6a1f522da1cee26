// Scripted samples.

export const reasoning = `The question has two sides. The browser has to say how far it got, and server-sent events have a header for that. The server has to have kept what came after, so it needs a log. I should cite the standard, and say why patches suit a log.`;

export const answer = {
  answer: `Number every event, and keep the work running when the reader leaves.

## What the browser does

Server-sent events may carry an \`id\`. A client that reconnects sends the last one it saw in the **Last-Event-ID** header [1](#source-1), so the server knows where to go on.

\`\`\`http
GET /api/answer?stream=k3Jq
Last-Event-ID: 41
\`\`\`

## What the server needs

- **A log** of what it has sent, which outlives the connection.
- **Small events.** A JSON Patch describes one change, not the whole document [2](#source-2).
- **Exact addresses.** A JSON Pointer names the one value that changed [3](#source-3).

| After | The client | The model |
| --- | --- | --- |
| A dropped connection | Goes on from its last event | Is not called again |
| A page reload | Replays the log | Is not called again |

Patches depend on their order, so each must apply *exactly once*.`,
  sources: [
    {
      title: 'HTML Standard: server-sent events',
      url: 'https://html.spec.whatwg.org/multipage/server-sent-events.html',
      supports: 'Event ids and the Last-Event-ID header.',
    },
    {
      title: 'RFC 6902: JSON Patch',
      url: 'https://www.rfc-editor.org/rfc/rfc6902',
      supports: 'The operations, and that they apply in order.',
    },
    {
      title: 'RFC 6901: JSON Pointer',
      url: 'https://www.rfc-editor.org/rfc/rfc6901',
      supports: 'Paths, and how to escape their keys.',
    },
  ],
};

export const expenses = {
  items: [
    ['09', 'Train out', 'travel', 64.5, true],
    ['09', 'Lunch at the station', 'meals', 11.2, false],
    ['10', 'Poster printing', 'other', 18, true],
    ['10', 'Dinner', 'meals', 42.8, true],
    ['11', 'Hotel, two nights', 'lodging', 238, true],
    ['11', 'Taxi to the station', 'travel', 16.4, false],
    ['11', 'Train home', 'travel', 64.5, true],
  ].map(([day, item, category, amount, receipt]) => ({
    date: `2026-03-${day}`,
    item,
    category,
    amount,
    receipt,
  })),
};

export const draft = {
  title: 'How to keep a sourdough starter',
  headings: ['Flour, water and a week', 'Feeding it', 'Reading the signs', 'Going away'],
  bodies: [
    'Stir equal weights of wholemeal flour and water in a jar, and leave it somewhere warm with the lid loose. The yeasts and bacteria are already on the grain. A burst of bubbles on the second day is a false start; the real culture takes about a week.',
    'Once a day, keep a spoonful and give it five times its weight in flour and the same in water. Throwing the rest away feels wasteful, but it keeps the acid low and the jar small. What you pour off makes good pancakes.',
    'A ready starter doubles within eight hours and smells of yoghurt. Put a rubber band at its level after feeding, and bake when the dome is just about to fall. Grey liquid on top means hunger. Pink streaks or fur mean that you start again.',
    'In the fridge it needs a meal only every week or two. For longer, spread some thinly on baking paper and let it dry. The flakes keep for a year, and wake up after two or three feeds.',
  ],
};

export const listing = {
  name: 'Smooth cast-iron skillet, 26 cm',
  price: 89,
  description:
    'The cooking surface is machined smooth, so eggs slide from the first morning. At 1.9 kg it holds enough heat to sear a steak and is still light enough to lift with one hand. Start on the hob, finish in the oven, and bring it to the table.',
  features: [
    'Pre-seasoned with flaxseed oil, with no coating to wear off',
    'A pouring lip on each side, for either hand',
    'A helper handle for when it is full',
    'Works on induction, in the oven and over fire',
  ],
  care: 'Wash it by hand while it is warm, dry it on the hob, and wipe on a drop of oil. Keep it out of the dishwasher. If it ever rusts, scour it and season it again.',
  pitch: 'One pan for the hob, the oven and the campfire.',
  tags: ['cast iron', 'skillet', 'induction', 'oven safe', 'uncoated'],
};
