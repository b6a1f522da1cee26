import { act } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { StreamLink, StreamText } from '..';
import { add, append, done, finished, forbidConsoleErrors, mount } from '../../test/drive';
import { StreamMarkdown } from '../markdown';
import { splitText } from './long-text';

forbidConsoleErrors();

it('holds its lines while it is open, and has a caret only while text grows', () => {
  const page = mount((field) => <StreamText field={field} lines={3} />);
  const look = () => [page.all('.fs-skeleton').length, page.root().dataset.caret];
  expect(look()).toEqual([3, undefined]);
  page.send(add('', ''));
  expect(look()).toEqual([3, undefined]);
  page.send(append('', 'a'));
  expect(look()).toEqual([0, 'inline']);
  expect(page.root().style.minBlockSize).toBe('3lh');
  page.send(done(''));
  expect(look()).toEqual([0, undefined]);
  expect(page.root().style.minBlockSize).toBe('');
});

it('takes a skeleton and a fallback of your own, and can go without a caret', () => {
  const page = mount(({ a }) => <StreamText field={a} skeleton="…" fallback="?" caret={false} />);
  expect(page.root().textContent).toBe('…');
  page.send(add('', { a: 'x' }));
  expect(page.root().dataset.caret).toBeUndefined();
  page.send(add('/a', null));
  expect(page.root().textContent).toBe('?');
});

it('names a heading while it is blank', () => {
  const page = mount(({ a }) => <StreamText field={a} as="h2" />);
  page.start();
  expect(page.root().ariaLabel).toBe('Loading');
  page.send(add('', {}), done(''));
  expect(page.root().ariaLabel).toBe('No value');
  page.send(add('/a', 'Title'));
  expect(page.root().ariaLabel).toBeNull();
});

it.each([
  ['StreamText', StreamText],
  ['StreamLink', StreamLink],
  ['StreamMarkdown', StreamMarkdown],
])('%s keeps a selection in text that grows', (_, Part: any) => {
  const page = mount((field) => <Part field={field} />);
  page.send(add('', 'Seven hills'));
  const text = document.createTreeWalker(page.root(), NodeFilter.SHOW_TEXT).nextNode()!;
  getSelection()!.setBaseAndExtent(text, 6, text, 10);
  page.send(append('', ' and a river'));
  page.end();
  expect(getSelection()!.toString()).toBe('hill');
});

describe('text that grows in place', () => {
  it('equals the field after any changes, also several before one render', () => {
    const text = fc.constantFrom('a', 'ab', 'b', '', 'A long line.\n'.repeat(400));
    const change = fc.oneof(
      text.map((value) => [add('/x', value)]),
      text.map((value) => [add('/x', 'a'), append('/x', value)]),
      text.map((value) => [add('/x', value), done('/x')]),
      fc.constant([add('/x', null)]),
    );
    const batches = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { maxLength: 8 });
    fc.assert(
      fc.property(batches, (batches) => {
        const page = mount(({ x }) => <StreamText field={x} fallback="?" />);
        page.send(add('', {}));
        for (const batch of batches) {
          act(() => batch.forEach((patches) => void page.send(...patches)));
          const { x } = page.store.getState().value;
          expect(page.root().textContent).toBe(
            x || (page.root().dataset.status === 'complete' ? '?' : ''),
          );
          expect(page.all('.fs-skeleton').length).toBe(page.root().textContent ? 0 : 1);
        }
        page.unmount();
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('is whole in a new element, for a new field, and after a translator took its node', () => {
    const page = mount(({ a }) => <StreamText field={a} />);
    page.send(add('', { a: 'One', b: 'One' }));
    page.send(append('/a', ' more'));
    page.rerender(<StreamText field={page.fields.a} as="p" />);
    expect(page.root().textContent).toBe('One more');
    page.rerender(<StreamText field={page.fields.b} as="p" />);
    expect(page.root().textContent).toBe('One');
    page.root().innerHTML = '<font>Um</font>';
    page.send(append('/b', ' day'));
    expect(page.root().innerHTML).toBe('One day');
  });

  it('is given whole to a component in `as`', () => {
    const Shout = ({ children }: any) => <b>{String(children).toUpperCase()}</b>;
    const page = mount((field) => <StreamText field={field} as={Shout} />);
    page.send(add('', 'Seven'));
    page.send(append('', ' hills'));
    expect(page.root().textContent).toBe('SEVEN HILLS');
  });

  it("runs the clean-up of the caller's ref", () => {
    const held = new Set();
    const ref = (node: unknown) => (held.add(node), () => void held.delete(node));
    const page = finished('Text', (field) => <StreamText field={field} ref={ref} />);
    expect([...held]).toEqual([page.root()]);
    page.unmount();
    expect([...held]).toEqual([]);
  });
});

describe('long text', () => {
  it('is cut without loss, never inside a pair, and at places that do not move', () => {
    const run = fc.tuple(fc.constantFrom('a', '😀', 'word ', 'line\n'), fc.nat(6000));
    fc.assert(
      fc.property(fc.array(run, { maxLength: 6 }), fc.nat(), (runs, cut) => {
        const text = runs.map(([piece, times]) => piece.repeat(times)).join('');
        const blocks = splitText(text);
        expect(blocks.join('')).toBe(text);
        expect(blocks.filter((block) => /\p{Cs}/u.test(block) || block.length > 9217)).toEqual([]);
        const earlier = splitText(text.slice(0, cut % (text.length + 1))).slice(0, -1);
        expect(blocks.slice(0, earlier.length)).toEqual(earlier);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('changes one small text node when a megabyte grows', () => {
    const page = mount((field) => <StreamText field={field} />);
    page.send(add('', `${'A line of text.\n'.repeat(65_536)}The`));
    const observer = new MutationObserver(() => {});
    observer.observe(page.root(), { subtree: true, childList: true, characterData: true });
    page.send(append('', ' end'));
    const changed = observer.takeRecords().map(({ target }) => target.textContent!);
    expect(changed).toEqual([expect.stringMatching(/^[^]{0,2100}The end$/)]);
  });
});

describe('smooth', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));
  const view = (field: any) => <StreamText field={field} smooth />;
  const frame = () => act(() => void vi.advanceTimersToNextFrame());

  it('eases a burst in by whole graphemes, and is busy until it has caught up', () => {
    const graphemes = ['👩‍👩‍👧‍👦', 'e\u0301', '🇵🇹', '👍🏽', 'a', '語'];
    const page = mount(view);
    page.send(add('', graphemes.join('')), done(''));
    const seen = new Set<string>();
    for (let frames = 0; frames < 20; frames++, frame()) {
      const { textContent, dataset } = page.root();
      seen.add(textContent!);
      expect(dataset.status).toBe(textContent === graphemes.join('') ? 'complete' : 'streaming');
    }
    const prefixes = graphemes.map((_, index) => graphemes.slice(0, index + 1).join(''));
    expect(prefixes).toEqual(expect.arrayContaining([...seen]));
    expect(seen.size).toBeGreaterThan(3);
    expect(page.root().textContent).toBe(graphemes.join(''));
  });

  it('shows at once what was there on mount, what replaces it, and what a failure leaves', () => {
    const page = mount(view, { initialValue: 'First' });
    expect(page.root().textContent).toBe('First');
    page.send(add('', 'Second'));
    expect(page.root().textContent).toBe('Second');
    page.send(append('', ' and more'));
    page.end('error');
    expect(page.root().textContent).toBe('Second and more');
  });

  it('does not animate for a reader who prefers reduced motion', () => {
    vi.stubGlobal('matchMedia', () => ({ matches: true }));
    const page = finished('A long burst of text', view);
    frame();
    expect(page.root().textContent).toBe('A long burst of text');
  });
});
