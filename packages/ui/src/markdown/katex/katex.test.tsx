import { waitFor } from '@testing-library/react';
import { beforeAll, expect, it } from 'vitest';
import { Katex } from '.';
import { StreamMarkdown, type MarkdownMathProps } from '..';
import { add, append, finished, forbidConsoleErrors, mount } from '../../../test/drive';

forbidConsoleErrors();

const view = (field: any) => <StreamMarkdown field={field} math={Katex} />;
let beforeLoading: (string | null)[];

beforeAll(async () => {
  const page = finished('$x^2$', view);
  beforeLoading = page.texts('.fs-tex');
  await waitFor(() => expect(page.all('msup')).toHaveLength(1), { timeout: 50_000 });
  page.unmount();
});

it('shows a formula as written until KaTeX has loaded', () => {
  expect(beforeLoading).toEqual(['$x^2$']);
});

it('never shows TeX or goes blank while a formula is written, and keeps its box', () => {
  const tex = String.raw`a = \left( \frac{1}{n^2} \right) \begin{pmatrix} 1 \\ \alpha \end{pmatrix}`;
  const page = mount(view);
  page.send(add('', '$$\na'));
  const [box] = page.all('.fs-math');
  for (const character of `${tex.slice(1)}\n$$\n\nAnd $b_1$.`) {
    page.send(append('', character));
    expect(page.all('.fs-tex')).toEqual([]);
    expect(page.all('math')[0]!.closest('.fs-math')).toBe(box);
  }
  page.end();
  expect(page.texts('annotation')).toEqual([tex, 'b_1']);
});

it('draws the finished rows of an open matrix', () => {
  const page = mount(view);
  page.send(add('', '$$\n\\begin{matrix} 1 \\\\ \\sqrt{2 + \\al'));
  expect(page.texts('mn')).toEqual(['1', '2']);
});

it('shows as written what ends unreadable or is cut off', () => {
  const page = mount(view);
  page.send(add('', '$$\na + '));
  page.send(append('', '\\nosuch\n$$\n\nAnd \\(b'));
  page.end('error');
  expect([page.texts('.fs-tex'), page.all('math')]).toEqual([['$$\na + \\nosuch\n$$', '\\(b'], []]);
});

it('lets a formula neither link, load, loop nor change the next', () => {
  const macros = { '\\R': 'r' };
  const math = (props: MarkdownMathProps) => <Katex {...props} macros={macros} />;
  const text = String.raw`$\href{/a}{a}$ $\includegraphics{/a.png}$ $\def\a{\a}\a$ $\gdef\R{s}$ $\R$`;
  const page = finished(text, (field) => <StreamMarkdown field={field} math={math} />);
  expect(page.all('[href], [src]')).toEqual([]);
  expect(page.texts('mi').at(-1)).toBe('r');
});
