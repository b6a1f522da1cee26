import { render } from '@testing-library/react';
import { usePatchStream } from 'fieldstream/react';
import { manualStream } from 'fieldstream/testing';
import { Profiler, type ReactNode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { StreamList, StreamNumber, StreamTable, StreamText } from '..';
import { step, throttle } from '../../../react/test/server';
import { add, append, done, finished, forbidConsoleErrors, mount } from '../../test/drive';

// Every component of the kit calls `useField`, so its calls tell exactly which ones rendered.
const rendered = vi.hoisted(() => [] as string[]);
vi.mock('@fieldstream/react', async (original) => {
  const react = await original<typeof import('@fieldstream/react')>();
  const useField = (field: any, select: any) => {
    rendered.push(`${field}`);
    return react.useField(field, select);
  };
  return { ...react, useField };
});

forbidConsoleErrors();

const name = (row: any) => <StreamText field={row.name} />;
const cost = (row: any) => <StreamNumber field={row.cost} />;

type Draw = (field: any, props?: object, onRow?: (index: number) => void) => ReactNode;
const list: Draw = (field, props, onRow) => (
  <StreamList field={field} as="ul" {...props}>
    {(row, index) => {
      onRow?.(index);
      return (
        <li className="fs-row">
          {name(row)}
          {cost(row)}
        </li>
      );
    }}
  </StreamList>
);
const table: Draw = (field, props, onRow) => (
  <StreamTable
    field={field}
    columns={[
      { header: 'Name', cell: (row, index) => (onRow?.(index), name(row)) },
      { header: 'Cost', cell: cost },
    ]}
    {...props}
  />
);

describe.each([
  ['StreamList', list],
  ['StreamTable', table],
])('%s', (_, draw) => {
  it('fills in the placeholder rows, node for node, and drops the spare ones', () => {
    const page = mount((field) => draw(field, { placeholders: 3 }));
    const nodes = () => page.all('.fs-row, .fs-text, .fs-number');
    const before = nodes();
    expect(before.length).toBe(9);

    page.send(add('', [{ name: 'Tr' }]));
    page.send(append('/0/name', 'am'), add('/0/cost', 3), add('/-', { name: 'Ferry', cost: 2 }));
    expect(page.texts('.fs-row')).toEqual(['Tram3', 'Ferry2', '']);
    page.send(done(''));
    expect(nodes().map((node) => before.indexOf(node))).toEqual([0, 1, 2, 3, 4, 5]);
  });

  it('renders nothing for text that grows among 500 rows', async () => {
    const model = manualStream();
    const onRow = vi.fn();
    const onCommit = vi.fn();
    const onPage = vi.fn();
    function Page() {
      const { fields } = usePatchStream({ source: model.source, input: 1, throttle });
      onPage();
      return (
        <Profiler id="list" onRender={onCommit}>
          {draw(fields, {}, onRow)}
        </Profiler>
      );
    }
    const push = (...patches: ReturnType<typeof add>[]) => step(() => model.push(patches));
    const { container } = render(<Page />);
    await push(add('', Array(500).fill({ name: 'a', cost: 1 })));
    expect(container.querySelectorAll('.fs-row').length).toBe(500);

    vi.clearAllMocks();
    rendered.length = 0;
    for (const letter of 'bcdef') await push(append('/250/name', letter));
    expect(container.querySelectorAll('.fs-text')[250]!.textContent).toBe('abcdef');
    expect(rendered).toEqual([]);
    expect([onPage, onRow, onCommit].map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0]);
  });

  it('renders no other row for a new one, in a list of a thousand', () => {
    const onRow = vi.fn();
    const page = mount((field) => draw(field, {}, onRow));
    const names = Array.from({ length: 1025 }, (_, index) => `${index}`);
    page.send(
      add(
        '',
        names.slice(0, -1).map((name) => ({ name })),
      ),
    );
    onRow.mockClear();
    page.send(add('/-', { name: '1024' }));
    expect(onRow.mock.calls).toEqual([[1024]]);
    expect(page.texts('.fs-text')).toEqual(names);
  });

  it('follows rows that are inserted, moved and removed', () => {
    const page = mount((field) => draw(field, { placeholders: 0 }));
    page.send(add('', [{ name: 'a' }, { name: 'b' }]), add('/0', { name: 'c' }));
    page.send({ op: 'move', from: '/2', path: '/0' }, { op: 'remove', path: '/1' });
    expect(page.texts('.fs-row')).toEqual(['b', 'a']);
  });

  it("keeps a row's element with its item, and starts a new answer with fresh rows", () => {
    const page = mount((field) => draw(field, { placeholders: 0 }));
    page.send(
      add(
        '',
        Array.from({ length: 40 }, (_, index) => ({ name: `${index}` })),
      ),
    );
    const before = page.all('.fs-row');
    page.send({ op: 'move', from: '/39', path: '/0' }, { op: 'remove', path: '/1' });
    page.send(add('/1', { name: 'new' }), append('/0/name', '!'));
    expect(
      page
        .all('.fs-row')
        .slice(0, 3)
        .map((row) => before.indexOf(row)),
    ).toEqual([39, -1, 1]);
    expect(page.texts('.fs-text').slice(0, 3)).toEqual(['39!', 'new', '1']);
    page.start();
    page.send(add('', [{ name: '0' }]));
    expect(before.some((row) => row.isConnected)).toBe(false);
  });

  it('sorts and filters as values arrive, and is empty if no item passes', () => {
    const sort = (a: any, b: any) => (b.cost ?? 0) - (a.cost ?? 0);
    const filter = (row: any) => row.name !== 'skip';
    const page = mount((field) => draw(field, { sort, filter, placeholders: 0, empty: 'None' }));
    page.send(add('', [{ name: 'a', cost: 1 }, { name: 'skip' }, { name: 'b' }]));
    const [a, b] = page.all('.fs-row');
    page.send(add('/2/cost', 5));
    expect(page.all('.fs-row').map((row) => [b, a].indexOf(row))).toEqual([0, 1]);
    page.send(add('', [{ name: 'skip' }]), done(''));
    expect(page.texts('.fs-row, .fs-empty')).toEqual(['None']);
  });

  it('says that it is empty only when it finished with no rows', () => {
    const props = { empty: 'None', fallback: 'Unknown', placeholders: 0 };
    const ending = (status?: 'complete' | 'error') => {
      const page = mount((field) => draw(field, props));
      page.send(add('', []));
      if (status) page.end(status);
      return page.texts('.fs-empty');
    };
    expect([ending(), ending('complete'), ending('error')]).toEqual([[], ['None'], ['Unknown']]);
  });

  it('still draws its rows when one is invalid', () => {
    const page = mount((field) => draw(field));
    page.send(add('', [{ name: 'a', cost: 'free' }]), done('/0/cost', 'Not a number'), done(''));
    expect(page.root().dataset.status).toBe('invalid');
    expect(page.texts('.fs-row')).toEqual(['afree']);
    expect(page.all('.fs-number')[0]!.title).toBe('Not a number');
  });
});

it('keeps focus and what was typed inside a placeholder row', () => {
  const page = mount((field) => <StreamList field={field}>{() => <input />}</StreamList>);
  const input = page.all('input')[1] as HTMLInputElement;
  input.focus();
  input.value = 'note';
  page.send(add('', [1, 2, 3, 4]));
  page.end();
  expect(document.activeElement).toBe(input);
  expect(input.value).toBe('note');
});

describe('a column given by key', () => {
  const columns = ['name', 'cost', 'open', 'note'].map((key) => ({ key, header: key }));
  const view = (field: any) => <StreamTable field={field} columns={columns} />;

  it('formats each type, and marks a missing value', () => {
    const page = finished([{ name: 'Tram', cost: 1200, open: false }], view);
    expect(page.texts('td')).toEqual(['Tram', '1,200', 'No', '–']);
  });

  it('fills in the same cell and value nodes, whatever their type', () => {
    const schema = z.array(z.object({ name: z.string(), cost: z.int(), open: z.boolean() }));
    const page = mount(view, { schema });
    const before = page.all('tbody tr:first-child *:not(.fs-skeleton)');
    page.send(add('', [{ name: 'Tram', cost: 1200, open: false }]), done(''));
    const after = page.all('tbody tr *');
    expect(after.map((node) => before.indexOf(node))).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  });
});
