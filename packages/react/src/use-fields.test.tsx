import { readField, type FieldRef, type FieldsOptions } from '@fieldstream/client';
import { act, render, renderHook } from '@testing-library/react';
import { setField } from 'fieldstream';
import { memo, startTransition, StrictMode, Suspense, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, expectTypeOf, it, vi } from 'vitest';
import { z } from 'zod';
import { useField, useFields, useItems } from '.';
import { step } from '../test/server';

const Note = z.object({ title: z.string(), tags: z.array(z.string()), stars: z.number().max(5) });
const note = { title: 'Tram 28', tags: ['old', 'slow'], stars: 4 };

type Props = FieldsOptions<any> & { value: unknown };

function mount(initialProps: Props) {
  const hook = renderHook(({ value, ...options }: Props) => useFields<any>(value, options), {
    initialProps,
    wrapper: StrictMode,
  });
  const fields: any = hook.result.current.fields;
  const statuses = (...keys: string[]) => keys.map((key) => readField(fields[key]).status);
  return { fields, statuses, now: () => hook.result.current, give: hook.rerender };
}

function Text({ field, onRender }: { field: FieldRef; onRender?(): void }) {
  const { status, value } = useField(field);
  onRender?.();
  return <p>{`${status}:${value ?? ''};`}</p>;
}

function Card({ value, ...options }: Props) {
  const { fields, status, result } = useFields<any>(value, options);
  return (
    <div>
      {`${status}(${result?.stars ?? ''}) `}
      <Text field={fields.title!} />
      <Text field={fields.stars!} />
    </div>
  );
}

describe('the first render', () => {
  it.each([
    ['complete', Note, 'complete(4) complete:Tram 28;complete:4;'],
    ['complete', { ...z.toJSONSchema(Note) }, 'complete(4) complete:Tram 28;complete:4;'],
    ['streaming', Note, 'streaming() complete:Tram 28;pending:;'],
    ['stopped', Note, 'stopped() complete:Tram 28;interrupted:;'],
  ] as const)('has a %s value on a server, and hydrates', async (status, schema, text) => {
    const card = <Card value={note} schema={schema} status={status} />;
    const host = document.createElement('div');
    host.innerHTML = renderToString(card);
    expect(host.textContent).toBe(text);
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(host, card, { onRecoverableError }));
    expect([host.textContent, onRecoverableError.mock.calls]).toEqual([text, []]);
    act(() => root.unmount());
  });

  it('is idle without a value, and pending once that streams', () => {
    const { now, give, statuses } = mount({ value: undefined });
    expect([now().status, ...statuses('title')]).toEqual(['idle', 'idle']);
    give({ value: undefined, status: 'streaming' });
    expect([now().status, ...statuses('title')]).toEqual(['streaming', 'pending']);
  });
});

describe('rendering', () => {
  it('leaves two hundred finished cards still, though each gets a new tree', () => {
    const renders = { finished: 0, title: 0, tag: 0, hosts: 0 };
    const count = (name: keyof typeof renders) => renders[name]++;
    const Counted = memo(function Counted(props: { field: FieldRef; as: keyof typeof renders }) {
      return <Text field={props.field} onRender={() => count(props.as)} />;
    });
    function Host({ value, live }: { value: unknown; live?: boolean }) {
      const { fields } = useFields(value, {
        schema: Note,
        status: live ? 'streaming' : 'complete',
      });
      count('hosts');
      if (!live) return <Counted field={fields} as="finished" />;
      return [
        <Counted key="title" field={fields.title} as="title" />,
        <Counted key="tag" field={fields.tags[0]} as="tag" />,
      ];
    }
    const chat = (tag: string) => (
      <>
        {Array.from({ length: 200 }, (_, index) => (
          <Host key={index} value={structuredClone(note)} />
        ))}
        <Host value={{ title: 'Ferry', tags: [tag] }} live />
      </>
    );
    const { rerender } = render(chat('w'));
    Object.assign(renders, { finished: 0, title: 0, tag: 0, hosts: 0 });
    for (const tag of ['wi', 'win', 'wind']) rerender(chat(tag));
    expect(renders).toEqual({ finished: 0, title: 0, tag: 3, hosts: 3 * 201 });
  });

  it('does not read a finished value again', () => {
    const title = vi.fn(() => 'Tram 28');
    const value = Object.defineProperty({}, 'title', { get: title, enumerable: true });
    const { give } = mount({ value });
    title.mockClear();
    give({ value });
    expect(title).not.toHaveBeenCalled();
  });

  it('writes nothing in a render that is thrown away', async () => {
    const never = new Promise(() => {});
    const Stall = ({ when }: { when: boolean }) => {
      if (when) throw never;
      return null;
    };
    function Page() {
      const [title, setTitle] = useState('Tram');
      return (
        <Suspense>
          <button onClick={() => startTransition(() => setTitle('Bus'))} />
          <Card value={{ title }} status="streaming" />
          <Stall when={title === 'Bus'} />
        </Suspense>
      );
    }
    const { container } = render(<Page />);
    await step(() => container.querySelector('button')!.click());
    expect(container.textContent).toContain('streaming:Tram;');
  });

  it('keeps a row with its item', () => {
    const { result, rerender } = renderHook(
      (value: string[]) => useItems(useFields<string[]>(value).fields).map(({ key }) => key),
      { initialProps: ['old', 'slow'] },
    );
    const [old, slow] = result.current;
    rerender(['yellow', 'slow', 'old']);
    expect(result.current.slice(1)).toEqual([slow, old]);
  });
});

describe('the end', () => {
  it('gives the validated result, with its type', () => {
    const schema = z.object({ at: z.date(), n: z.string().transform(Number) });
    const { result } = renderHook(() => useFields({ at: new Date(0), n: '7' }, { schema }));
    expect(result.current.result).toEqual({ at: new Date(0), n: 7 });
    expect(readField(result.current.fields.at).value).toBe('1970-01-01T00:00:00.000Z');
    expectTypeOf(result.current.result).toEqualTypeOf<{ at: Date; n: number } | undefined>();
  });

  it('marks what is invalid, until it is put right', () => {
    const { now, give, statuses } = mount({ value: { ...note, stars: 9 }, schema: Note });
    expect(now()).toMatchObject({ status: 'error', error: { code: 'invalid', path: '/stars' } });
    expect(statuses('title', 'stars')).toEqual(['complete', 'invalid']);
    give({ value: note, schema: Note });
    expect(now()).toMatchObject({ status: 'complete', error: undefined, result: note });
    expect(statuses('stars')).toEqual(['complete']);
  });

  it("passes on the source's error, and keeps what was finished", () => {
    const value = { title: 'Tram', tags: ['ol'] };
    const { now, give, statuses } = mount({ value, status: 'streaming' });
    const cause = new Error('Overloaded');
    give({ value, error: cause });
    expect(now()).toMatchObject({ status: 'error', error: { message: 'Overloaded', cause } });
    expect(statuses('title', 'tags')).toEqual(['complete', 'interrupted']);
    const failed = now();
    give({ value, error: new Error('Overloaded') });
    expect(now()).toBe(failed);
  });

  it('waits for an asynchronous schema, and drops an answer that is out of date', async () => {
    const checks = new Map<string, (ok: boolean) => void>();
    const check = (title: string) => new Promise((resolve) => checks.set(title, resolve));
    const schema = z.object({ title: z.string().refine(check) });
    const { now, give, statuses } = mount({ value: { title: 'a' }, schema });
    give({ value: { title: 'b' }, schema });
    await step(() => checks.get('a')!(false));
    expect([now().status, ...statuses('title')]).toEqual(['streaming', 'complete']);
    await step(() => checks.get('b')!(true));
    expect(now()).toMatchObject({ status: 'complete', result: { title: 'b' } });
  });

  it('is undone by a status that goes back to streaming', () => {
    const { now, give, statuses, fields } = mount({ value: note, schema: Note });
    const tags = readField(fields.tags);
    give({ value: note, schema: Note, status: 'streaming' });
    expect(now()).toMatchObject({ status: 'streaming', result: undefined });
    expect([readField(fields).status, ...statuses('stars')]).toEqual(['streaming', 'complete']);
    give({ value: { ...note, title: 'Bus' }, schema: Note, status: 'streaming' });
    expect(statuses('title')).toEqual(['streaming']);
    expect(readField(fields.tags)).toBe(tags);
  });

  it('names the statuses when given another', () => {
    const card = <Card value={note} status={'ready' as never} />;
    expect(() => renderToString(card)).toThrow(/"streaming", "complete".*not "ready"/);
  });
});

describe('the schema', () => {
  it('may be written inline', () => {
    const transform = vi.fn((title: string) => ({ title }));
    const { result, rerender } = renderHook(() =>
      useFields({ ...note }, { schema: z.object({ title: z.string().transform(transform) }) }),
    );
    const first = result.current;
    rerender();
    expect(result.current).toBe(first);
    expect(transform).toHaveBeenCalledOnce();
  });

  it('judges the value again when it changes', () => {
    const { now, give } = mount({ value: note, schema: Note });
    give({ value: note, schema: Note.extend({ stars: z.number().max(3) }) });
    expect(now().error?.path).toBe('/stars');
  });
});

describe('an edit', () => {
  it('lasts while the rest streams, and is in the result', () => {
    const props = { schema: Note, status: 'streaming' } as const;
    const { now, give, fields } = mount({ ...props, value: { title: 'Tram', tags: ['old', 's'] } });
    act(() => setField(fields.title, 'Eléctrico'));
    act(() => setField(fields.tags[0], 'historic'));
    give({ ...props, value: { title: 'Tram', tags: ['old', 'slo'] } });
    give({ schema: Note, value: { ...note, title: 'Tram' } });
    expect(now().result).toEqual({ title: 'Eléctrico', tags: ['historic', 'slow'], stars: 4 });
  });

  it('gives way when the source changes the same field', () => {
    const { now, give, fields } = mount({ value: note });
    act(() => setField(fields.title, 'Mine'));
    give({ value: structuredClone(note) });
    expect(now().result.title).toBe('Mine');
    give({ value: { ...note, title: 'Tram 28E' } });
    expect(now().result.title).toBe('Tram 28E');
  });
});
