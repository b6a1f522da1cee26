import { act, fireEvent } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { StreamMatch, StreamProgress, StreamStatus, StreamText } from '..';
import { add, append, done, finished, forbidConsoleErrors, mount } from '../../test/drive';

forbidConsoleErrors();

describe('StreamMatch', () => {
  const note = vi.fn((field: any) => <StreamText field={field.text} as="p" />);
  const cases = { note, notes: () => 'many', true: () => 'yes' };
  const view = (field: any) => (
    <StreamMatch<any, 'kind'> field={field} by="kind" cases={cases} fallback="unknown" />
  );

  it('waits for a tag that can mean one case only, and draws that case once', () => {
    const page = mount(view);
    page.send(add('', { text: 'Hi', kind: 'note' }));
    expect([page.root().textContent, page.all('.fs-skeleton').length]).toEqual(['', 1]);
    page.send(done('/kind'));
    page.send(append('/text', ' there'));
    page.end();
    expect([page.texts('p'), page.root().dataset.case]).toEqual([['Hi there'], 'note']);
    expect(note).toHaveBeenCalledOnce();
  });

  it.each([
    [{ kind: true }, 'yes'],
    [{ kind: 'video' }, 'unknown'],
    [{}, 'unknown'],
  ])('draws %j as %s', (value, text) => {
    expect(finished(value, view).root().textContent).toBe(text);
  });
});

describe('StreamProgress', () => {
  function progress(schema?: any) {
    const page = mount((field) => <StreamProgress field={field} />, { schema });
    const after = (...patches: Parameters<typeof page.send>) => {
      page.send(...patches);
      return page.root().getAttribute('aria-valuenow');
    };
    return { ...page, after };
  }

  it("is the share of the schema's fields that are finished", () => {
    const at = z.object({ x: z.number(), y: z.number() });
    const { after } = progress(z.object({ a: z.string(), at, b: z.string().optional() }));
    expect(after(add('', { a: 'x' }))).toBe('0');
    expect(after(done('/a'))).toBe('25');
    expect(after(add('/at', { x: 1 }))).toBe('50');
    expect(after(add('/at/y', 1), done('/at'))).toBe('75');
    expect(after(done(''))).toBe('100');
  });

  it('counts the items of a list, and holds back 100 until it ends', () => {
    const { after } = progress(z.array(z.number()).length(4));
    expect([after(add('', [1])), after(add('', [1, 2, 3, 4]))]).toEqual(['25', '99']);
  });

  it('never goes back while a recursive value grows, and stays put on failure', () => {
    const Tree: any = z.object({ name: z.string(), parts: z.array(z.lazy(() => Tree)) });
    const { after, end, root } = progress(Tree);
    const values = [after(add('', { name: 'a' }), done('/name')), after(add('/parts', []))];
    for (const at of ['/parts/0', '/parts/1', '/parts/2']) {
      values.push(after(add(at, {})), after(add(`${at}/name`, 'b'), done(`${at}/name`)));
      values.push(after(add(`${at}/parts`, []), done(at)));
    }
    expect(values).toEqual(values.toSorted((a, b) => +a! - +b!));
    expect(new Set(values).size).toBeGreaterThan(3);
    end('error');
    expect(root().getAttribute('aria-valuenow')).toBe(values.at(-1));
  });

  it('is indeterminate with no schema', () => {
    const { after } = progress();
    expect([after(add('', { a: 1 })), after(done(''))]).toEqual([null, '100']);
  });
});

describe('StreamStatus', () => {
  function status(labels?: object) {
    const [stop, retry] = [vi.fn(), vi.fn()];
    const page = mount((_, { store }) => (
      <StreamStatus stream={{ store, stop, retry }} labels={labels} />
    ));
    return { ...page, stop, retry, region: page.all('[role=status]')[0]! };
  }

  it('announces each change of status once, and no token', () => {
    const page = status();
    const observer = new MutationObserver(() => {});
    observer.observe(page.region, { subtree: true, childList: true, characterData: true });
    const said: unknown[] = [];
    const listen = () => observer.takeRecords().length && said.push(page.region.textContent);
    const tokens = Array<() => void>(20).fill(() => page.send(append('', 'a')));
    const drop = () => act(() => page.engine.publish({ status: 'reconnecting' }));
    for (const step of [page.start, () => page.send(add('', '')), ...tokens, drop, page.end]) {
      step();
      listen();
    }
    expect(said).toEqual(['Connecting…', 'Writing…', 'Reconnecting…', 'Done']);
    expect(page.region.closest('[aria-busy]')).toBeNull();
  });

  it.each([
    ['stopped', 'Stopped'],
    ['error', 'Something went wrong The line went dead.'],
  ] as const)('offers Stop, and after %s Try again on the same button', (ending, text) => {
    const page = status();
    expect(page.all('button')).toEqual([]);
    page.start();
    const button = page.all('button')[0]!;
    fireEvent.click(button);
    page.end(ending);
    expect([page.region.textContent, button.textContent]).toEqual([text, 'Try again']);
    fireEvent.click(button);
    expect([page.stop.mock.calls, page.retry.mock.calls]).toEqual([[[]], [[]]]);
  });

  it('keeps focus nearby when its button goes', () => {
    const page = status();
    page.start();
    page.all('button')[0]!.focus();
    page.end();
    expect(document.activeElement).toBe(page.root());
  });

  it('takes other words', () => {
    const page = status({ error: 'Erro', retry: 'Repetir', errorDetail: (e: any) => e.code });
    page.start();
    page.end('error');
    expect(page.root().textContent).toBe('Erro networkRepetir');
  });
});
