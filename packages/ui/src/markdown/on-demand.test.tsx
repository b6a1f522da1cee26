import { act, renderHook } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { OnDemand, useOnDemand } from './on-demand';

it('loads nothing on a server', () => {
  const load = vi.fn(async () => 1);
  const source = new OnDemand(load, '');
  const Status = () => useOnDemand(source).status;
  expect([renderToString(<Status />), load.mock.calls]).toEqual(['loading', []]);
});

it('logs a failure, tries again for the next component, and then never again', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const load = vi.fn(async () => 1).mockRejectedValueOnce('offline');
  const source = new OnDemand(load, 'It needs a package.');
  const mount = () => act(async () => renderHook(() => useOnDemand(source)));
  const first = await mount();
  expect(first.result.current.status).toBe('failed');
  expect(logged.mock.calls).toEqual([['It needs a package.', 'offline']]);
  await mount();
  await mount();
  expect([first.result.current.value, load.mock.calls.length]).toEqual([1, 2]);
  logged.mockRestore();
});
