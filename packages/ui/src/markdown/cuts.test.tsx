import fc from 'fast-check';
import { expect, it } from 'vitest';
import { StreamMarkdown } from '.';
import { corpusCases, hasCorpus } from '../../../../tooling/corpus';
import { add, append, finished, forbidConsoleErrors, mount } from '../../test/drive';

forbidConsoleErrors();

const view = (field: any) => <StreamMarkdown field={field} imageHosts={['self']} />;
const sizes = fc.array(fc.integer({ min: 1, max: 16 }), { minLength: 1 });

function expectSameWhenCut(text: string, sizes: number[]): void {
  const [cut, whole] = [mount(view), finished(text, view)];
  cut.send(add('', ''));
  for (let at = 0, turn = 0; at < text.length; turn++) {
    const end = at + sizes[turn % sizes.length]!;
    cut.send(append('', text.slice(at, end)));
    at = end;
  }
  cut.end();
  expect(cut.root().innerHTML, JSON.stringify(text)).toBe(whole.root().innerHTML);
  expect(whole.all('script, style, iframe, textarea, [onclick]')).toEqual([]);
  [cut, whole].forEach((page) => page.unmount());
}

const corpus = corpusCases<{ markdown: string; section: string }>('commonmark.json');
const examples = corpus.map(({ markdown }) => markdown);
const sections = [...new Set(corpus.map(({ section }) => section))];

it.each(sections)(
  'renders the CommonMark examples of %s the same however they were cut',
  (name) => {
    const cases = corpus.filter(({ section }) => section === name);
    const cuts = fc.sample(sizes, { seed: 1, numRuns: cases.length });
    cases.forEach(({ markdown }, index) => expectSameWhenCut(markdown, cuts[index]!));
  },
);

it.skipIf(!hasCorpus)('renders CommonMark examples in a row the same however they were cut', () => {
  const texts = fc.array(fc.constantFrom(...examples), { minLength: 3, maxLength: 8 });
  const property = fc.property(texts, sizes, (texts, sizes) =>
    expectSameWhenCut(texts.join(''), sizes),
  );
  fc.assert(property, { seed: 2, numRuns: 60 });
});

// prettier-ignore
const SCRAPS = [
  '\n', '\n', '\n\n', '\n\n', '\r\n', ' ', '    ', '\t', 'word', 'two words ', '中', '。', '\ud83d', '\0',
  '- ', '1. ', '> ', '# ', '---', '=', '```', '~~~', '`', '*', '**', '_', '~~', '\\', '|', '|-|', '<br>',
  '<div>', '$', '$$', '\\[', '\\]', '\\(', 'x^2', '[', ']', '](', ')', '!', '[a]', '[a]: ', '/url', '"',
  '[1]', '[1]: ', '[^1]', '[^1]: ', '[ ] ', 'https://example.com', '&#', '[__proto__]', '\ufffc',
];

it('never throws on scraps of syntax, and renders them the same however they were cut', () => {
  const scraps = fc.array(fc.constantFrom(...SCRAPS), { maxLength: 50, size: 'max' });
  const property = fc.property(scraps, sizes, (scraps, sizes) =>
    expectSameWhenCut(scraps.join(''), sizes),
  );
  fc.assert(property, { seed: 3, numRuns: 120 });
});
