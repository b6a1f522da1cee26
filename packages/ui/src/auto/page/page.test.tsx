import { hint } from '@fieldstream/core';
import { render } from '@testing-library/react';
import { useFields, useStreamingObject } from 'fieldstream/react';
import { memo } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { AutoView, StreamText } from '../..';
import { add, append, done, finished, forbidConsoleErrors, mount } from '../../../test/drive';

forbidConsoleErrors();

const auto = (schema?: unknown, props?: object) => (field: any) => (
  <AutoView field={field} schema={schema as never} {...props} />
);
const text = z.string();

const Dish = z.object({
  cuisine: text,
  title: text,
  summary: text,
  serves: z.int(),
  tags: z.array(text),
  items: z.array(z.object({ name: text, grams: z.number() })),
  variations: z.array(z.object({ label: text, notes: z.array(text) })),
  steps: z.array(text),
});
const dish = {
  cuisine: 'Thai',
  title: 'Soup',
  summary: 'Hot and sour.',
  serves: 2,
  tags: ['quick'],
  items: [{ name: 'Lime', grams: 40 }],
  variations: [{ label: 'Mild', notes: ['No chilli'] }],
  steps: ['Boil', 'Serve'],
};

describe('from the schema alone', () => {
  it('chooses a heading, prose, facts, chips, a table, cards and steps', () => {
    const page = finished(dish, auto(Dish));
    expect(page.texts('h2')).toEqual(['Soup']);
    expect(page.root().textContent).toMatch(/^SoupCuisineThaiHot and sour\.Serves2/);
    expect(page.texts('p')).toEqual(['Hot and sour.']);
    expect(page.texts('h3')).toEqual(['Tags', 'Items', 'Variations', 'Steps']);
    expect(page.texts('[data-view=chips] > li')).toEqual(['quick']);
    expect(page.texts('th, td')).toEqual(['Name', 'Grams', 'Lime', '40']);
    expect(page.texts('[data-view=cards] h4')).toEqual(['Mild']);
    expect(page.texts('ol > li')).toEqual(['Boil', 'Serve']);
  });

  it('puts keys in words, and leaves alone those that are', () => {
    const page = finished({ 'New York': 1, vat_id: 2 }, auto());
    expect(page.texts('dt')).toEqual(['New York', 'VAT ID']);
  });

  it("spells a map's keys as they came, and takes none for a heading", () => {
    const value = { Name: 'A14', macOS: '15', 'wi-fi': '6E', battery_life: '9 h' };
    const page = finished(value, auto(z.record(text, text)));
    expect(page.texts('h2, dt')).toEqual(['Name', 'macOS', 'wi-fi', 'Battery life']);
  });

  it.each([
    ['E42', []],
    ['if a:\n  b()', ['if a:\n  b()']],
  ])('tells whether the code %j is a program', (code, blocks) => {
    expect(finished({ code, line: 1 }, auto()).texts('pre')).toEqual(blocks);
  });

  it.each([
    ['PT1H30M', '1 hr 30 min'],
    ['P1M2DT0.5S', '1 mth 2 days 0.5 sec'],
    ['PT0S', '0 sec'],
    ['PT', 'PT'],
    ['an hour', 'an hour'],
  ])('writes the duration %s', (value, shown) => {
    expect(finished(value, auto(z.iso.duration())).root().textContent).toBe(shown);
  });

  it('draws the object inside a wrapper as the page', () => {
    const page = finished({ dish }, auto(z.object({ dish: Dish })));
    expect(page.texts('h2')).toEqual(['Soup']);
    expect(page.texts('[data-page]')).toEqual(finished(dish, auto(Dish)).texts('[data-page]'));
  });

  it('fills in the nodes of its skeleton, each marked with its kind', () => {
    const page = mount(auto(Dish, { placeholders: 1 }));
    const nodes = page.all('[data-blank], [data-kind]');
    const kinds = nodes.map((node) => node.dataset.kind);
    page.send(add('', dish), done(''));
    expect(nodes.filter((node) => !node.isConnected || !node.textContent)).toEqual([]);
    expect(nodes.map((node) => node.dataset.kind)).toEqual(kinds);
    expect(new Set(kinds)).toEqual(new Set([undefined, 'string', 'number', 'array', 'object']));
  });

  it.each([
    [{ full_name: 'Ada', title: 'Engineer' }, ['Ada']],
    [{ first_name: 'Ada', last_name: 'Byron' }, []],
    [{ customer_name: 'Ada', title: 'Quote' }, ['Quote']],
    [{ id: 'a1', titel: 'Suppe' }, ['Suppe']],
    [{ title: 4 }, []],
  ])('finds the heading of %j', (value, headings) => {
    expect(finished(value, auto(undefined, { headingLevel: 1 })).texts('h1')).toEqual(headings);
  });

  it('leaves out what the writer passed over, but not what is required or invalid', () => {
    const schema = z.object({ a: text.optional(), b: text, c: text.nullable(), d: text });
    const page = mount(auto(schema));
    expect(page.texts('dt')).toEqual(['A', 'B', 'C', 'D']);
    page.send(add('', { c: null, d: 'x' }));
    expect(page.texts('dt')).toEqual(['B', 'D']);
    page.send(add('/a', 'late'), done('/b', 'Required'), done(''));
    expect(page.texts('dt')).toEqual(['A', 'B', 'D']);
  });

  it("hides a step's own number only while it repeats the list's", () => {
    const steps = [1, 5].map((step) => ({ step, text: 'Go' }));
    expect(finished({ steps }, auto()).texts('ol > li')).toEqual(['Go', 'Step5Go']);
  });

  it('nests a recursive outline, with no label or note at its leaves', () => {
    const Part: any = z.object({ heading: text, parts: z.lazy(() => z.array(Part)) });
    const value = { heading: 'A', parts: [{ heading: 'B', parts: [{ heading: 'C', parts: [] }] }] };
    const page = finished(value, auto(Part));
    expect(page.root().textContent).toBe('ABC');
    expect(page.texts('li li h4')).toEqual(['C']);
  });

  it('draws nothing again while a string grows', () => {
    const string = vi.fn((field: any) => <StreamText field={field} />);
    const page = mount(auto(Dish, { types: { string } }));
    page.send(add('', dish));
    string.mockClear();
    page.send(append('/items/0/name', ' zest'), append('/title', ' of the day'));
    expect(page.root().textContent).toContain('Lime zest');
    expect(string).not.toHaveBeenCalled();
  });
});

describe('a table', () => {
  const Rows = z.array(z.object({ name: text, price: z.number() }));

  it('shows keys that the schema lacks, and rows of the wrong type', () => {
    const page = finished(
      [{ name: 'a', price: 2.5 }, { name: 'b', sale: true }, 'more'],
      auto(Rows),
    );
    expect(page.texts('th')).toEqual(['Name', 'Price', 'Sale']);
    expect(page.texts('tbody tr')).toEqual(['a2.50–', 'b–Yes', 'more']);
  });

  it("sets pydantic's decimals as figures, and large sums with no cents", () => {
    const Row = z.object({ fee: z.union([z.number(), text]), revenue: z.number() });
    const page = finished([{ fee: '2.50', revenue: 4e9 }], auto(z.array(Row)));
    expect(page.texts('td[data-align=end]')).toEqual(['2.50', '4,000,000,000']);
  });

  it('is found in the data when there is no schema', () => {
    expect(finished([{ city: 'Oslo', rank: 1 }], auto()).texts('th')).toEqual(['City', 'Rank']);
  });

  it('lets `paths` hide a column, draw a cell, or draw whole rows', () => {
    const value = [{ name: 'a', price: 1 }];
    const paths = { '/*/name': null, '/*/price': () => 'free' };
    expect(finished(value, auto(Rows, { paths })).texts('th, td')).toEqual(['Price', 'free']);
    expect(finished(value, auto(Rows, { paths: { '/*': () => 'own' } })).root().textContent).toBe(
      'own',
    );
  });
});

describe('hints', () => {
  const schema = z.object({
    title: text.meta(hint({ view: 'fact', label: 'Rank' })),
    motto: text.meta(hint({ view: 'heading' })),
    secret: text.meta(hint({ view: 'hidden' })),
    share: z
      .number()
      .meta(hint({ format: { style: 'percent' }, view: 'table' }))
      .nullable(),
    mood: z.enum(['all_well']).meta(hint({ tones: { all_well: 'success' } })),
    tags: z.array(text).meta(hint({ view: 'steps', label: false })),
  });
  const value = {
    title: 'Major',
    motto: 'Onward',
    secret: 'x1',
    share: 0.5,
    mood: 'all_well',
    tags: ['go'],
  };

  it('override its choices, unless they do not suit the value', () => {
    const page = finished(value, auto(schema));
    expect(page.root().textContent).toBe('OnwardRankMajorShare50%Moodall wellgo');
    expect(page.texts('h2, ol, [data-tone=success]')).toEqual(['Onward', 'all well', 'go']);
  });

  it('yield to `paths` and `types`', () => {
    const paths = { '/secret': () => 'shown', '/motto': () => 'own', '/tags': null };
    const page = finished(value, auto(schema, { paths, types: { number: () => 'half' } }));
    expect(page.root().textContent).toBe('ownRankMajorSecretshownSharehalfMoodall well');
  });
});

describe.each(['page', 'form'])('as a %s', (variant) => {
  const view = (schema?: unknown) => auto(schema, { variant });
  const inner = {
    title: 'Sum',
    type: 'object',
    properties: { net: { title: 'Net', type: 'number' } },
  };
  const $ref = '#/$defs/Sum';

  it.each([
    [{ $ref }, 'Paid in'],
    [{ allOf: [{ $ref }] }, 'Paid in'],
    [{ anyOf: [{ $ref }, { type: 'null' }] }, 'Paid in'],
    [inner, 'Paid in'],
    [{ title: 'MoneyKind', enum: ['a'] }, 'Paid in'],
    [{ $ref, title: 'Income' }, 'Income'],
    [{ title: 'Income', type: 'object', properties: { net: { type: 'number' } } }, 'Income'],
  ])("never takes a type's name for a label: %j", (paid_in, label) => {
    const schema = { $defs: { Sum: inner }, type: 'object', properties: { paid_in } };
    expect(mount(view(schema)).texts('dt, .fs-auto-label')[0]).toBe(label);
  });

  it.each([
    ['releaseYear', 1066, '1066'],
    ['year_of_birth', 1291, '1291'],
    ['years', 1492, '1492'],
    ['año', 1992, '1992'],
    ['order_id', 48213, '48213'],
    ['visits_per_year', 12000, '12,000'],
    ['price', 1999, '1,999'],
    ['residents', 48213, '48,213'],
  ])('writes %s', (key, value, shown) => {
    expect(finished({ [key]: value }, view()).texts('.fs-number')).toEqual([shown]);
  });

  it('draws the branch of a union of lists that the items fit', () => {
    const Cats = z.array(z.object({ name: text, lives: z.int() }));
    const Dogs = z.array(z.object({ name: text, breed: text, walked: z.iso.date() }));
    const page = mount(view(z.union([Cats, Dogs])));
    page.send(add('', [{ name: 'Rex' }]));
    expect(page.root().textContent).toContain('Rex');
    expect(page.root().textContent).not.toContain('Lives');
    page.send(add('/0/breed', 'Collie'));
    expect(page.root().textContent).toContain('Walked');
    const days = z.union([z.array(z.number()), z.array(z.iso.date())]);
    expect(finished(['2026-03-01'], view(days)).root().textContent).toBe('Mar 1, 2026');
  });

  it("keeps a row's element when the server moves its item", () => {
    const page = mount(view(Dish.shape.items));
    page.send(
      add('', [
        { name: 'a', grams: 1 },
        { name: 'b', grams: 2 },
      ]),
    );
    const [a, b] = page.all('.fs-text');
    page.send({ op: 'move', from: '/1', path: '/0' });
    expect(page.all('.fs-text').map((node) => [b, a].indexOf(node))).toEqual([0, 1]);
    expect(page.texts('.fs-text')).toEqual(['b', 'a']);
  });

  it("follows the hook's schema when it changes, also under memo", () => {
    const View = memo(({ field }: any) => view()(field));
    const Page = ({ schema }: any) => (
      <View field={useStreamingObject({ api: '/', schema }).fields} />
    );
    const { container, rerender } = render(<Page schema={z.object({ width: z.int() })} />);
    rerender(<Page schema={z.object({ height: z.int() })} />);
    expect(container.textContent).toBe('Height');
  });

  it('draws what `useFields` follows, by its schema', () => {
    const Page = ({ value, status, schema = Dish }: any) =>
      view()(useFields(value, { schema, status }).fields);
    const { container, rerender } = render(<Page value={{ cuisine: 'Th' }} status="streaming" />);
    expect(container.querySelector('[data-caret]')!.textContent).toBe('Th');
    expect(container.textContent).toContain('Grams');
    rerender(<Page value={dish} status="complete" />);
    expect(container.textContent).toBe(finished(dish, view(Dish)).root().textContent);
    rerender(<Page value={{}} status="streaming" schema={z.object({ height: z.int() })} />);
    expect(container.textContent).toBe('Height');
  });
});
