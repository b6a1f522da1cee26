import { expect, it, onTestFinished, vi } from 'vitest';
import { StreamText } from '..';
import { add, append, mount } from '../../test/drive';

it('marks the page while text flows, and not before it or in a stall', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const marked = () => document.documentElement.hasAttribute('data-fs-flowing');
  const page = mount((field) => <StreamText field={field} />);
  page.send(add('', ''));
  expect(marked()).toBe(false);
  for (let token = 0; token < 20; token++) {
    page.send(append('', 'word '));
    vi.advanceTimersByTime(300);
    expect(marked()).toBe(true);
  }
  vi.advanceTimersByTime(800);
  expect(marked()).toBe(false);
  expect(vi.getTimerCount()).toBe(0);
});
