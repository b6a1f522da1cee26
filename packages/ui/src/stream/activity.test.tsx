import type { ActivityChange } from '@fieldstream/core';
import { act, fireEvent } from '@testing-library/react';
import { expect, it } from 'vitest';
import { StreamActivity } from '..';
import { add, forbidConsoleErrors, mount } from '../../test/drive';

forbidConsoleErrors();

function begin(props?: object) {
  const page = mount((_, { store }) => <StreamActivity store={store} {...props} />);
  page.start();
  const details = () => page.root().querySelector('details')!;
  return {
    ...page,
    details,
    tell: (activity: ActivityChange) =>
      act(() => {
        page.engine.push({ type: 'patch', patches: [], activity });
        page.engine.commit();
      }),
    toggle() {
      details().open = !details().open;
      fireEvent(details(), new Event('toggle'));
    },
    line: () => page.texts('.fs-activity-line')[0],
  };
}

it('is empty when the route sends no activity', () => {
  const page = begin();
  page.send(add('', {}));
  expect(page.root().innerHTML).toBe('');
});

it('shows the reasoning and the tool, and closes when the answer begins', () => {
  const page = begin();
  page.tell({ reasoning: 'The <b>coast</b>' });
  expect([page.line(), page.details().open]).toEqual(['Thinking…', true]);
  page.tell({ reasoning: ' is nearer.', tool: 'tides' });
  expect(page.line()).toBe('Using tides…');
  page.tell({ tool: null });
  page.send(add('', {}));
  expect([page.line(), page.details().open]).toEqual(['Reasoning', false]);
  expect(page.texts('.fs-text')).toEqual(['The <b>coast</b> is nearer.']);
});

it("keeps the reader's choice until the next stream", () => {
  const page = begin();
  page.tell({ reasoning: 'One' });
  page.toggle();
  page.tell({ reasoning: ' two', tool: 'count' });
  expect(page.details().open).toBe(false);
  page.send(add('', {}));
  page.toggle();
  page.end();
  expect(page.details().open).toBe(true);
  page.toggle();
  page.start();
  page.tell({ reasoning: 'Again' });
  expect(page.details().open).toBe(true);
});

it('names a tool without reasoning in a plain line, which goes if the stream fails', () => {
  const page = begin({ labels: { usingTool: (name: string) => `A usar ${name}` } });
  page.tell({ tool: 'mapa' });
  expect([page.line(), page.details()]).toEqual(['A usar mapa', null]);
  page.end('error');
  expect(page.root().innerHTML).toBe('');
});
