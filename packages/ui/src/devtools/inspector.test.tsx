import { createStreamStore } from '@fieldstream/client';
import { act, fireEvent, screen } from '@testing-library/react';
import { replayStream } from 'fieldstream/testing';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { StreamInspector } from '.';
import { add, append, done, forbidConsoleErrors, mount } from '../../test/drive';

forbidConsoleErrors();
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms = 100) => act(() => void vi.advanceTimersByTime(ms));

function inspect(props?: object) {
  const onExport = vi.fn();
  const page = mount(
    (_, stream) => <StreamInspector stream={stream} onExport={onExport} {...props} />,
    { schema: z.object({ title: z.string(), cost: z.number().optional() }) },
  );
  const rows = (pane: string) =>
    page
      .all(`[aria-label^="${pane}"] .fs-inspector-row`)
      .map((row) => [...row.children].map((cell) => cell.textContent!.trim()).join(' '));
  const exported = () => {
    fireEvent.click(screen.getByText('Export fixture'));
    return JSON.parse(JSON.stringify(onExport.mock.lastCall![0]));
  };
  const scrub = (value: number) => fireEvent.change(page.all('input')[0]!, { target: { value } });
  return { ...page, rows, exported, scrub };
}

it('shows field states, the log, repairs and the time to the first field', () => {
  const page = inspect();
  page.send(add('', {}));
  wait(250);
  page.send(add('/title', 'Lis'));
  page.engine.push({ type: 'patch', patches: [], repairs: [{ kind: 'quotes', path: '/title' }] });
  page.send();
  wait();
  expect(page.rows('Fields').slice(1)).toEqual(['title "Lis" streaming', 'cost  pending']);
  expect(page.rows('Patch log')).toEqual(['250 ms add /title "Lis"', '0 ms add "" {}']);
  expect(page.rows('Repairs')).toEqual(['quotes /title']);
  expect(page.texts('dd')).toEqual(['250 ms', '250 ms', '2']);
});

it('scrubs to an earlier state without touching the stream, and goes back to live', () => {
  const page = inspect();
  for (const patch of [add('', { title: 'L' }), append('/title', 'is'), done('')]) page.send(patch);
  page.end();
  const state = page.store.getState();
  page.scrub(1);
  expect(page.rows('Fields')[1]).toBe('title "L" streaming');
  expect(page.rows('Patch log').length).toBe(1);
  expect(page.store.getState()).toBe(state);
  fireEvent.click(screen.getByText('Live'));
  expect(page.rows('Fields')[1]).toBe('title "Lis" complete');
});

it.each([
  ['complete', 20_000],
  ['error', 20_000],
  ['stopped', 20_000],
  ['error', 8],
] as const)(
  'exports a fixture that replays to %s, keeping %d events',
  async (ending, maxEvents) => {
    const page = inspect({ maxEvents });
    page.send(add('', { title: 'Lisbon', notes: '' }), done('/title'));
    page.engine.push({ type: 'meta', meta: { sources: 2 } });
    for (let index = 0; index < 30; index++) page.send(append('/notes', `${index} `));
    page.end(ending);
    const fixture = page.exported();
    expect(fixture.events.length).toBeLessThanOrEqual(maxEvents);

    vi.useRealTimers();
    const again = createStreamStore();
    await again.consume(replayStream(fixture)(undefined, { expects: 'patches' }));
    const { value, meta, error } = page.store.getState();
    expect(again.getState()).toMatchObject({ value, meta, status: ending });
    expect(again.getState().error?.code).toBe(error?.code);
  },
);

it('forgets the stream before, and leaves the scrubber, when a new one starts', () => {
  const page = inspect();
  page.send(add('', { title: 'Old' }));
  page.send(done(''));
  page.end();
  page.scrub(1);
  page.start();
  expect([page.rows('Patch log'), page.rows('Fields')[1]]).toEqual([[], 'title  pending']);
});

it('draws a long list a page at a time', () => {
  const page = inspect({ labels: { more: 'Mais' } });
  page.send(add('', Array(10_000).fill(1)));
  expect(page.rows('Fields').length).toBe(51);
  fireEvent.click(screen.getByText('Mais'));
  expect(page.rows('Fields').length).toBe(101);
});

it('shows the patch that failed a stream', () => {
  const page = inspect();
  page.send(add('', {}));
  page.send({ op: 'remove', path: '/nothing' });
  expect(page.texts('.fs-inspector-error')[0]).toMatch(/^bad-patch/);
  expect(page.rows('Patch log')[0]).toContain('remove /nothing');
});
