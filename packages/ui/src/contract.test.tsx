import { act } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import * as kit from '.';
import {
  add,
  done,
  drive,
  finished,
  forbidConsoleErrors,
  mount,
  reach,
  STATUSES,
  type Driven,
} from '../test/drive';
import { PARTS } from '../test/parts';
import { StreamInspector } from './devtools';

forbidConsoleErrors();

const ALL = [
  ...PARTS.map((part) => ({
    ...part,
    view: ({ fields }: Driven, props?: object) => part.draw(fields.x, props),
  })),
  {
    name: 'Skeleton',
    className: 'fs-skeleton',
    tag: 'span',
    view: ({ fields }: Driven, props?: object) => <kit.Skeleton field={fields.x} {...props} />,
  },
  {
    name: 'StreamStatus',
    className: 'fs-status',
    tag: 'div',
    view: (stream: Driven, props?: object) => <kit.StreamStatus stream={stream} {...props} />,
  },
  {
    name: 'StreamActivity',
    className: 'fs-activity',
    tag: 'div',
    view: ({ store }: Driven, props?: object) => <kit.StreamActivity store={store} {...props} />,
  },
  {
    name: 'StreamInspector',
    className: 'fs-inspector',
    tag: 'div',
    view: (stream: Driven, props?: object) => <StreamInspector stream={stream} {...props} />,
  },
];

it('covers every component that the kit exports', () => {
  const covered = ALL.map(({ name }) => name);
  expect(Object.keys(kit).filter((name) => !covered.includes(name))).toEqual(['StreamConfig']);
});

describe.each(ALL)('$name as an element', ({ view, className, tag }) => {
  it('passes ref, className, style and other props to its root', () => {
    const ref = createRef();
    const props = { ref, className: 'mine', style: { color: 'red' }, id: 'own' };
    const root = mount((_, stream) => view(stream, props)).root();
    expect(ref.current).toBe(root);
    expect([...root.classList]).toEqual([className, 'mine']);
    expect([root.localName, root.style.color, root.id]).toEqual([tag, 'red', 'own']);
    expect(root.dataset.status).toBe('idle');
  });

  it('renders the element that `as` names, and gives the ref that one', () => {
    const ref = createRef();
    const page = mount((_, stream) => view(stream, { as: 'section', ref }));
    expect(page.root().localName).toBe('section');
    expect(ref.current).toBe(page.root());
    page.rerender(view(page, { as: 'aside', ref }));
    expect(ref.current).toBe(page.root());
    page.unmount();
    expect(ref.current).toBeNull();
  });

  it.each(['before', 'after'])('hydrates %s the stream has begun', async (when) => {
    const container = document.createElement('div');
    container.innerHTML = renderToString(view(drive()));
    const root = container.firstElementChild as HTMLElement;
    expect(root.dataset.status).toBe('idle');

    const stream = drive();
    if (when === 'after') stream.send(add('', {}));
    const onRecoverableError = vi.fn();
    const app = <StrictMode>{view(stream)}</StrictMode>;
    const hydrated = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(container.firstElementChild).toBe(root);
    expect(root.dataset.status === 'idle').toBe(when === 'before');
    act(() => hydrated.unmount());
  });
});

describe.each(PARTS)('$name on a field', (part) => {
  it.each(STATUSES)('draws %s on the same root', (status) => {
    const page = mount(({ x }) => part.draw(x));
    const root = page.root();
    reach(page, status, part);

    expect(page.root()).toBe(root);
    expect(root.dataset.status).toBe(status);
    const busy = status === 'pending' || status === 'streaming';
    expect(root.getAttribute('aria-busy')).toBe(busy ? 'true' : null);
    expect(page.all('[aria-live], [role=status], [role=alert]')).toEqual([]);

    const skeletons = page.all('.fs-skeleton');
    for (const skeleton of skeletons) expect(skeleton.closest('[aria-hidden=true]')).toBeTruthy();
    if (status === 'idle' || status === 'pending') {
      expect(skeletons.length > 0).toBe(part.name !== 'StreamProgress');
    } else if (!busy) {
      expect(skeletons).toEqual([]);
    }

    if (status === 'complete') expect(root.outerHTML).toContain(part.shows);
    if (status === 'streaming' || status === 'interrupted') {
      if (part.showsEarly) expect(root.outerHTML).toContain(part.showsEarly);
      else expect(root.innerHTML.replace(/ (aria|class)\S*/g, '')).not.toContain(part.partial);
    }
  });

  it.each(['complete', 'stopped', 'error'] as const)('has nothing waiting after %s', (ending) => {
    for (const status of ['pending', 'streaming'] as const) {
      const page = mount(({ x }) => part.draw(x));
      reach(page, status, part);
      page.end(ending);
      expect(page.all('.fs-skeleton, [aria-busy], [data-caret]')).toEqual([]);
    }
  });

  it('starts over for the next stream', () => {
    const page = mount(({ x }) => part.draw(x));
    page.start();
    const waiting = page.container.cloneNode(true);
    reach(page, 'complete', part);
    page.end();
    page.start();
    expect(page.root().dataset.status).toBe('pending');
    expect(page.container.textContent).toBe(waiting.textContent);
  });

  it('takes a value of any type, valid or not', () => {
    for (const x of [null, '', 0, 1e308, false, 'text', [], [null, 1, [{}]], {}, { kind: {} }]) {
      expect(finished({ x }, (f) => part.draw(f.x)).root().dataset.status).toBe('complete');
      const page = mount((fields) => part.draw(fields.x));
      page.send(add('', { x }), done('/x', 'Wrong type'));
      expect(page.root().dataset.status).toBe('invalid');
      expect(page.container.textContent).not.toContain('[object');
    }
  });

  it('renders an initial value on the server', () => {
    const { fields } = drive({ initialValue: { x: part.whole } });
    expect(renderToString(part.draw(fields.x))).toContain(part.shows);
  });

  it('names the remedy when it is given a value and not a handle', () => {
    expect(() => renderToString(part.draw('Lisbon'))).toThrow(/field handle/);
  });
});

describe('Skeleton', () => {
  it.each(STATUSES)('shows until its field is finished: %s', (status) => {
    const page = mount(({ x }) => <kit.Skeleton field={x}>Ready</kit.Skeleton>);
    reach(page, status, { whole: 'ab', partial: 'a' });
    const open = STATUSES.indexOf(status) < 3;
    expect(page.all('.fs-skeleton[aria-hidden=true]').length).toBe(open ? 1 : 0);
    expect(page.container.textContent).toBe(open ? '' : 'Ready');
  });

  it('draws a bar for each line', () => {
    expect(mount(() => <kit.Skeleton lines={3} />).all('.fs-skeleton').length).toBe(3);
  });
});
