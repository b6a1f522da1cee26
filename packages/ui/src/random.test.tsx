import { render } from '@testing-library/react';
import fc from 'fast-check';
import { useFields } from 'fieldstream/react';
import { describe, expect, it } from 'vitest';
import { AutoView, Skeleton } from '.';
import { add, done, finished, forbidConsoleErrors, mount } from '../test/drive';
import { PARTS } from '../test/parts';

forbidConsoleErrors();

const RUNS = { seed: 1, numRuns: 40 };

/** One of `words`, at any stage of being written. */
const written = (...words: string[]) =>
  fc.tuple(fc.constantFrom(...words), fc.nat(30)).map(([word, length]) => word.slice(0, length));

const key = fc.oneof(
  fc.constantFrom(
    'title',
    'name',
    'kind',
    'steps',
    'tags',
    'summary',
    'url',
    'date',
    'price',
    'step',
  ),
  fc.constantFrom('', 'constructor', 'toString', 'length', '*', 'a/b', '0'),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.jsonValue({ maxDepth: 0 }),
    written('2026-02-30T25:61:00+99:00', '2026-03-01T10:30Z', 'https://[example.com', '😀'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

const orWrong = (likely: fc.Arbitrary<unknown>) =>
  fc.oneof(likely, fc.constantFrom(undefined, null), fc.string(), fc.double());
const count = fc.oneof(fc.constantFrom(undefined, -1, 0, 2.5, 3, NaN), fc.constant(1e308));
const locale = orWrong(written('pt-PT', 'en_US', 'English'));
const timeZone = orWrong(written('Europe/Lisbon', 'UTC+2'));
const some = (props: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(props, { requiredKeys: [] });

/** The props that an app may take from other fields of the same answer. */
const MADE_PROPS: Record<string, fc.Arbitrary<object>> = {
  StreamText: some({
    lines: count,
    width: fc.oneof(written('12em'), fc.constantFrom(null, -1, 40)),
  }),
  StreamNumber: some({
    locale,
    format: some({
      style: orWrong(fc.constantFrom('currency', 'unit', 'percent')),
      currency: orWrong(written('USD', '€')),
      unit: orWrong(written('kilometer-per-hour', 'cups')),
      minimumFractionDigits: count,
      maximumFractionDigits: count,
    }),
  }),
  StreamDate: some({
    locale,
    timeZone,
    format: some({
      timeZone,
      dateStyle: orWrong(written('long')),
      month: orWrong(written('short')),
    }),
  }),
  StreamImage: some({ alt: orWrong(fc.string()), ratio: orWrong(written('16 / 9')) }),
  StreamList: some({ placeholders: fc.constantFrom(undefined, -1, 2.5, NaN) }),
  StreamTable: some({
    columns: fc.array(fc.record({ header: key, key: orWrong(key) }), { maxLength: 3 }),
  }),
  AutoView: some({ variant: fc.constantFrom('page', 'form'), placeholders: count }),
};

describe.each(PARTS)('$name', (part) => {
  const props = MADE_PROPS[part.name] ?? fc.constant({});
  const values = fc.array(fc.oneof(value, fc.constant(part.whole)), { minLength: 1, maxLength: 3 });

  it('throws on no run of values, nor on a prop made from one', () => {
    const ending = fc.constantFrom('complete' as const, 'error' as const);
    fc.assert(
      fc.property(values, props, fc.boolean(), ending, (values, props, invalid, ending) => {
        const page = mount(({ x }) => part.draw(x, props));
        for (const x of values) page.send(add('', { x }));
        if (ending === 'complete') page.send(done('/x', invalid ? 'Wrong' : undefined));
        page.end(ending);
        expect(page.all('.fs-skeleton, [aria-busy]')).toEqual([]);
        expect(page.container.textContent).not.toMatch(/\[object|Invalid Date/);
        page.unmount();
      }),
      RUNS,
    );
  });

  it('draws a field of `useFields`, from its skeleton to its value', () => {
    const Page = ({ x, status }: any) => part.draw(useFields<any>({ x }, { status }).fields.x);
    const { container, rerender } = render(<Page status="streaming" />);
    const root = container.firstElementChild as HTMLElement;
    expect(root.dataset.status).toBe('pending');
    rerender(<Page x={part.partial} status="streaming" />);
    rerender(<Page x={part.whole} status="complete" />);
    expect([root.isConnected, root.dataset.status]).toEqual([true, 'complete']);
    expect(root.outerHTML).toContain(part.shows);
  });
});

it('bounds a count of lines or rows that the model wrote', () => {
  expect(mount(() => <Skeleton lines={1e12} />).all('.fs-skeleton').length).toBe(200);
  const list = PARTS.find(({ name }) => name === 'StreamList')!;
  expect(mount((field) => list.draw(field, { placeholders: 1e12 })).all('.fs-text').length).toBe(
    1000,
  );
});

it('shows every text of any value on a page, under any schema', () => {
  const { schema } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 3 },
      some({
        type: fc.constantFrom('string', 'number', 'boolean'),
        'x-format': value,
        'x-tones': value,
        title: value,
      }),
      fc.record({
        type: fc.constant('array'),
        items: tie('schema'),
        minItems: value,
        'x-view': fc.constantFrom('table', 'chips', 'steps', 7),
      }),
      fc.record({ properties: fc.dictionary(key, tie('schema'), { maxKeys: 4 }) }),
      fc.record({ anyOf: fc.array(tie('schema'), { maxLength: 3 }) }),
    ),
  }));
  fc.assert(
    fc.property(value, schema, (shape, schema) => {
      const texts: string[] = [];
      const marked = JSON.parse(JSON.stringify(shape), (_, member) =>
        typeof member === 'string' ? texts[texts.push(`<${texts.length}>`) - 1] : member,
      );
      const page = finished(marked, (field) => <AutoView field={field} schema={schema as never} />);
      expect(texts.filter((text) => !page.root().textContent!.includes(text))).toEqual([]);
      page.unmount();
    }),
    { ...RUNS, numRuns: 200 },
  );
});
