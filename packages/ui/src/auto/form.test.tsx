import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { AutoView, StreamText } from '..';
import { add, append, done, drive, finished, forbidConsoleErrors, mount } from '../../test/drive';
import { inWords } from './label';

forbidConsoleErrors();

const Trip = z.object({
  title: z.string().meta({ title: 'Name' }),
  startsOn: z.iso.date(),
  pace: z.enum(['slow', 'fast']),
  booked: z.boolean(),
  site: z.url().nullable(),
  days: z.array(z.object({ theme: z.string(), daily_cost: z.int() })),
});
const trip = {
  title: 'Lisbon',
  startsOn: '2026-03-01',
  pace: 'slow',
  booked: true,
  site: 'https://example.com',
  days: [{ theme: 'Trams', daily_cost: 1200 }],
};
const auto = (props?: object) => (field: any) => (
  <AutoView field={field} variant="form" {...props} />
);

it('draws a labelled skeleton from the schema alone, and fills in the same nodes', () => {
  const page = mount(auto({ schema: Trip, placeholders: 1 }));
  const labels = ['Name', 'Starts on', 'Pace', 'Booked', 'Site', 'Days', 'Theme', 'Daily cost'];
  expect(page.texts('dt')).toEqual(labels);
  const leaves = page.all('[data-blank]');
  expect(leaves.map((leaf) => leaf.className.slice(3)).join(' ')).toBe(
    'text date badge badge link text number',
  );
  page.send(add('', trip), done(''));
  expect(leaves.map((leaf) => leaf.isConnected && leaf.textContent).join('|')).toBe(
    'Lisbon|Mar 1, 2026|slow|Yes|https://example.com|Trams|1,200',
  );
});

it("takes its part of the store's schema, and the number of rows from the list's bounds", () => {
  const schema = z.object({ days: Trip.shape.days.length(3) });
  expect(
    mount(({ days }) => <AutoView field={days} variant="form" />, { schema }).all('li').length,
  ).toBe(3);
});

it('follows the data when there is no schema', () => {
  const page = mount(auto());
  page.send(add('', { tags: ['a'] }));
  page.send(add('/owner', { isAdmin: false, '': null }), add('/tags/-', 2));
  expect(page.texts('dt')).toEqual(['Tags', 'Owner', 'Is admin', '""']);
  expect(page.texts('li, dd > span')).toEqual(['a', '2', 'No', '–']);
});

it('shows keys that the schema lacks, and values of the wrong type', () => {
  const schema = z.object({ cost: z.number(), tags: z.array(z.string()) });
  const page = finished({ extra: 1, cost: { min: 2 }, tags: 'none' }, auto({ schema }));
  expect(page.root().textContent).toBe('CostMin2TagsnoneExtra1');
});

const Node: any = z.object({
  name: z.string(),
  get next() {
    return Node.optional();
  },
  get parts() {
    return z.array(Node);
  },
});

it('opens a recursive schema only as its data arrives', () => {
  const page = mount(auto({ schema: Node }));
  expect(page.texts('dt')).toEqual(['Name', 'Next', 'Parts']);
  page.send(add('', { name: 'a', parts: [{ name: 'b', next: { name: 'c' } }] }), done(''));
  expect(page.all('dl').length).toBe(3);
  expect(page.texts('dl dl dl .fs-text')[0]).toBe('c');
});

it.each([
  { $ref: '#' },
  { anyOf: [{ $ref: '#' }, { type: 'string' }] },
  { allOf: [{ $ref: '#' }] },
  { type: 'array', items: { $ref: '#' } },
  { $ref: '#/$defs/nowhere' },
  z.json(),
])('ends on a schema that refers to itself or to nothing: %#', (schema) => {
  const page = mount(auto({ schema }));
  page.send(add('', [['x']]), done(''));
  expect(page.root().textContent).toBe('x');
});

it("draws a union's branch once its tag is known", () => {
  const schema = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('note'), text: z.string() }),
    z.object({ kind: z.literal('figure'), value: z.number() }),
  ]);
  const page = mount(auto({ schema }));
  page.send(add('', {}));
  expect(page.texts('dt')).toEqual([]);
  expect(page.all('.fs-skeleton').length).toBe(1);
  page.send(add('/kind', 'figure'), done('/kind'));
  expect(page.texts('dt')).toEqual(['Kind', 'Value']);
});

it('prefers the most specific path, then the type, and hides null', () => {
  const paths = { '/list/*': () => 'any', '/list/1': () => 'second', '/a~1b': null };
  const types = { string: (_: unknown, { label, path }: any) => `${label}@${path}` };
  const label = (key: string) => key.toUpperCase();
  const page = finished({ list: ['x', 'y'], 'a/b': 1, c: 'z' }, auto({ paths, types, label }));
  expect(page.texts('dt, li')).toEqual(['LIST', 'any', 'second', 'C']);
  expect(page.texts('dd')[1]).toBe('C@/c');
});

it('says how to write a path', () => {
  const view = auto({ paths: { 'days.cost': null } })(drive().fields);
  expect(() => renderToString(view)).toThrow(/JSON Pointers/);
});

it('draws nothing again while a string grows', () => {
  const string = vi.fn((field: any) => <StreamText field={field} />);
  const page = mount(auto({ schema: Trip, types: { string } }));
  page.send(add('', trip));
  string.mockClear();
  page.send(append('/days/0/theme', ' and hills'));
  expect(page.root().textContent).toContain('Trams and hills');
  expect(string).not.toHaveBeenCalled();
});

it.each([
  ['dailyCost', 'Daily cost'],
  ['daily_cost', 'Daily cost'],
  ['imageURL', 'Image URL'],
  ['HTTPStatus', 'HTTP status'],
  ['préçoMédio', 'Préço médio'],
  ['_', '_'],
])('labels %s as %s', (key, words) => expect(inWords(key)).toBe(words));
