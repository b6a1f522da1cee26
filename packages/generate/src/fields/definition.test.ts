import { describe, expect, it } from 'vitest';
import { scripted, shareOf } from '../../test/scripted';
import { readDefinition } from './definition';
import { generateFields } from './generate-fields';

const text = (more = {}) => ({ type: 'string', ...more });
const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });

describe('an ObjectWeaver definition', () => {
  const branch = (name: string, operator: string, then: object) => ({
    name,
    conditions: [
      { fieldPath: 'walk.terrain', operator: 'eq', value: 'moor' },
      { fieldPath: 'walk.km', operator, value: 10 },
    ],
    then: text(then),
  });
  const definition = object(
    {
      advice: text({
        instruction: 'Give advice.',
        decisionPoint: {
          branches: [
            branch('short', 'lte', { instruction: 'Keep it light.' }),
            branch('long', 'gt', { instruction: 'Warn.', model: 'big', selectFields: ['walk.km'] }),
          ],
        },
      }),
      walk: object(
        { terrain: text({ instruction: 'One word.' }), km: { type: 'number' } },
        { instruction: 'Outline the walk.', priority: 2 },
      ),
      stops: { type: 'array', items: object({ place: text(), minutes: { type: 'integer' } }) },
      notes: object({ title: text({ selectFields: ['stops.place'] }), dogs: { type: 'boolean' } }),
      keywords: { type: 'array', items: text(), priority: -1 },
    },
    { instruction: 'A walking guide.', model: 'small', processingOrder: ['walk', 'stops'] },
  );
  const guide = {
    advice: 'Take a map.',
    walk: { terrain: 'moor', km: 14 },
    stops: [{ place: 'Tarn', minutes: 20 }],
    notes: { title: 'To the tarn', dogs: true },
    keywords: ['moor'],
  };

  it('runs with its instructions, models, priorities, order, context and decisions', async () => {
    const models = { small: scripted(shareOf(guide)), big: scripted(shareOf(guide)) };
    const unused = scripted(['']);
    const read = readDefinition(definition, { model: (name) => models[name as 'big'].model });
    const run = generateFields({ ...read, model: unused.model, prompt: 'Go.', concurrency: 1 });
    expect(await run.result).toEqual(guide);

    const { small, big } = models;
    const order = small.calls.map(({ field }) => field);
    expect(order).toEqual(['walk', 'stops', 'notes.title', 'notes.dogs', 'keywords']);
    expect(small.calls[0]!.prompt).toMatch(/One word\.[^]*A walking guide\.[^]*Outline the walk\./);
    expect(small.calls[2]!.prompt).toContain('stops.place: ["Tarn"]');
    expect(big.calls.map(({ prompt }) => prompt)).toEqual([
      expect.stringMatching(/walk.km: 14[^]*Warn\.$/),
    ]);
    expect(read.fields.stops).toMatchObject({ after: ['walk'] });
    expect(unused.calls).toEqual([]);
  });

  it('leaves none of its keywords in the schema, and no model name in the fields', () => {
    const { schema, fields } = readDefinition(definition);
    expect(JSON.stringify(schema)).not.toMatch(/instruction|model|priority|select|Order|decision/);
    expect(JSON.stringify(fields)).not.toContain('model');
  });

  it('takes a null keyword as not set', () => {
    const unset = {
      model: null,
      priority: null,
      selectFields: null,
      items: null,
      properties: null,
    };
    expect(readDefinition(object({ a: text(unset) }, { processingOrder: null }))).toEqual(
      readDefinition(object({ a: text() })),
    );
  });

  it('is read from JSON text, with a byte-order mark, or from the body of a request', () => {
    const body = { prompt: 'Go.', stream: true, definition };
    for (const json of [JSON.stringify(definition), `\uFEFF${JSON.stringify(body)}\r\n`, body]) {
      expect(readDefinition(json)).toEqual(readDefinition(definition));
    }
  });
});

describe('an Isomeric schema', () => {
  const properties = {
    maker: text({ description: 'Who built it.', max_tokens: 20, stop: '&' }),
    frame: object({
      size: text({ options: ['S', 'L'], nullable: true }),
      kg: { type: 'number', nullable: true },
    }),
    serial: text({ pattern: '\\d{3}' }),
    parts: { type: 'array', max_items: 2, items: text({ max_tokens: 5 }) },
    sold: { type: 'boolean' },
  };
  const bike = {
    maker: 'Ada',
    frame: { size: null, kg: 9 },
    serial: '123',
    parts: ['bell'],
    sold: false,
  };

  function extract(value: object) {
    const { model, calls } = scripted(shareOf(value));
    const read = readDefinition({ text: 'An advert.', schema: object(properties) });
    return { run: generateFields({ ...read, model, prompt: 'An advert.', retry: 0 }), calls };
  }

  it('makes one pass for each key, which sees all before it', async () => {
    const { run, calls } = extract({ ...bike, maker: 'Ada& Sons' });
    expect(await run.result).toEqual(bike);
    const order = ['maker', 'frame.size', 'frame.kg', 'serial', 'parts', 'sold'];
    expect(calls.map(({ field }) => field)).toEqual(order);
    expect(calls[0]!.options).toMatchObject({ maxOutputTokens: 20, stopSequences: ['&'] });
    expect(calls[0]!.prompt).toContain('Who built it.');
    expect(calls[2]!.prompt).toContain('maker: "Ada"\nframe.size: null');
    expect(calls[4]!.prompt).toContain('At most 5 tokens.');
  });

  it('enforces options, the whole pattern, max_items and what is not nullable', async () => {
    const wrong = {
      frame: { size: 'XL', kg: null },
      serial: '1234',
      parts: ['a', 'b', 'c'],
      sold: null,
    };
    const { issues } = (await extract({ ...bike, ...wrong }).run.result.catch(
      (error) => error,
    )) as any;
    expect(issues.map(({ path }: any) => path)).toEqual([
      '/frame/size',
      '/serial',
      '/parts',
      '/sold',
    ]);
  });

  it('is read from a bare map of properties, whatever their names', () => {
    expect(readDefinition(properties)).toEqual(readDefinition(object(properties)));
    const { fields } = readDefinition({ type: text(), schema: text(), model: text() });
    expect(fields).toEqual({
      type: { sequential: true },
      schema: { sequential: true },
      model: { sequential: true },
    });
  });
});

it('takes an object or a list without a type, at the root and below', () => {
  const typed = object(
    { tags: { type: 'array', items: object({ name: text() }) } },
    { instruction: 'Tag it.' },
  );
  const bare = {
    instruction: 'Tag it.',
    properties: { tags: { items: { properties: { name: text() } } } },
  };
  for (const json of [bare, { ...bare, type: '' }, { prompt: 'Hi', definition: bare }]) {
    expect(readDefinition(json)).toEqual(readDefinition(typed));
  }
  expect(Object.keys(readDefinition({ properties: text() }).fields)).toEqual(['properties']);
});

it.each([
  ['{"type":', /is not JSON/],
  [null, /must be an object/],
  [text(), /must have the type object/],
  [object({ a: object({ b: { type: 'text' } }) }), /of "a.b" needs a type/],
  [object({ a: { type: 'array' } }), /of "a" needs items/],
  [object({ a: { type: 'object' } }), /of "a" needs properties/],
  [object({ a: text({ max_tokens: '20' }) }), /of "a" needs a number for max_tokens/],
  [object({ a: text({ selectFields: 'b' }) }), /list for selectFields/],
  [object({ a: text() }, { processingOrder: ['b'] }), /"b" in processingOrder/],
  [object({ a: text({ decisionPoint: { branches: [{ then: { type: 'number' } }] } }) }), /branch/],
])('names the fault in %j', (json, message) => {
  expect(() => readDefinition(json)).toThrow(TypeError);
  expect(() => readDefinition(json)).toThrow(message);
});
