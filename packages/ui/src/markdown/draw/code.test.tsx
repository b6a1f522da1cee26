import { act, fireEvent } from '@testing-library/react';
import { afterEach, expect, it, vi } from 'vitest';
import { StreamMarkdown } from '..';
import { add, append, finished, forbidConsoleErrors, mount } from '../../../test/drive';

forbidConsoleErrors();
afterEach(() => void vi.unstubAllGlobals().useRealTimers());

const view = (props?: object) => (field: any) => <StreamMarkdown field={field} {...props} />;
const press = (button: HTMLElement) => act(async () => void fireEvent.click(button));

it('copies the code alone, and says so for a moment', async () => {
  vi.useFakeTimers();
  const writeText = vi.fn(async () => {});
  vi.stubGlobal('navigator', { clipboard: { writeText } });
  const [button] = finished('- Run:\n  ```sh\n  a &amp; b\n    c\n  ```', view()).all('button');
  await press(button!);
  expect(writeText.mock.calls).toEqual([['a &amp; b\n  c']]);
  expect(button!.title).toBe('Copied');
  act(() => void vi.runAllTimers());
  expect(button!.title).toBe('Copy code');
});

it('says when there is no clipboard', async () => {
  vi.stubGlobal('navigator', {});
  const [button] = finished('```\na\n```', view()).all('button');
  await press(button!);
  expect(button!.title).toBe('Could not copy');
});

it.each([
  ['its fence closes', (page: any) => page.send(append('', '\n```\n'))],
  ['the stream fails', (page: any) => page.end('error')],
])('offers a block for copying when %s, and keeps its node', (_, finish) => {
  const page = mount(view());
  page.send(add('', '```js\nlet a'));
  const [pre] = page.all('pre');
  expect(page.all('button')).toEqual([]);
  finish(page);
  expect(page.all('button')).toHaveLength(1);
  expect(page.all('pre')[0]).toBe(pre);
});

it.each([
  [{ copy: false }, 0],
  [{ components: { pre: 'div' } }, 0],
  [{ components: { pre: 'div' }, copy: true }, 1],
])('with %j has %i buttons', (props, count) => {
  expect(finished('```\na\n```', view(props)).all('button')).toHaveLength(count);
});
