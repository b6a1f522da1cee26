import fc from 'fast-check';
import { Lexer } from 'marked';
import { describe, expect, it, vi } from 'vitest';
import { StreamMarkdown } from '.';
import { add, append, finished, forbidConsoleErrors, mount } from '../../test/drive';

forbidConsoleErrors();

const view = (props?: object) => (field: any) => <StreamMarkdown field={field} {...props} />;

function writing(text: string, props?: object) {
  const page = mount(view(props));
  page.send(add('', text));
  return page;
}

const markup = ({ root }: { root(): HTMLElement }) =>
  root().innerHTML.replace(/<span class="fs-caret"><\/span>| rel="[^"]*"/g, '');

const BLOCKS = [
  '# A *title*',
  'Some **bold and *nested* text**, `code`, ~~old~~ and __more__.',
  'See [the **map**](https://example.com/a_(b) "Map") and ![a tram](/tram.png) too.',
  '- one\n- **two**\n  - inner\n- three\n- four',
  '1. first\n2. second\n\n   more\n3. third\n4. fourth',
  '- [x] packed\n- [ ] booked',
  '> quoted *words*\n> go on',
  '```js\nlet a\n\nlet b\n```',
  '| Day | Cost |\n| --- | ---: |\n| Mon | **1** |\n| Tue | 2 |\n| Wed | 3 |\n| Thu | 4 |',
  '---',
  'Fish &amp; chips',
];

it.each([
  ['a **bo', '<p>a <strong>bo</strong></p>'],
  ['a **bold*', '<p>a <strong>bold</strong></p>'],
  ['a ***x', '<p>a <em><strong>x</strong></em></p>'],
  ['run `npm i', '<p>run <code>npm i</code></p>'],
  ['see [the map](https://exa', '<p>see the map</p>'],
  ['see https://example.co', '<p>see https://example.co</p>'],
  ['a ![tram](/tr', '<p>a </p>'],
  ['a\n-', '<p>a</p>'],
  ['```js\nlet a\n``', '<pre tabindex="0"><code class="language-js">let a</code></pre>'],
  ['2 * 3 and snake_case and list[0', '<p>2 * 3 and snake_case and list[0</p>'],
])('shows the unfinished %j as %s', (text, html) => expect(markup(writing(text))).toBe(html));

it.each(['\n', '\r\n'])('never flashes syntax, at any character, with %j line ends', (newline) => {
  const page = writing('');
  let sent = '';
  for (const character of BLOCKS.join('\n\n').replaceAll('\n', newline)) {
    page.send(append('', character));
    sent += character;
    expect(page.root().textContent, sent.slice(-40)).not.toMatch(/[*_`~[\]()|#>!-]|&\w|http/);
  }
  expect(page.all('h1, ul, ol, blockquote, pre, table, hr, a').length).toBe(10);
});

it('gives the same page wherever the text was cut', () => {
  const extras = [
    '[ref] and [b][ref]',
    '[ref]: https://example.com',
    'Title\n===',
    '    code',
    '*',
  ];
  const piece = fc.tuple(fc.constantFrom(...BLOCKS, ...extras), fc.constantFrom('\n', '\n\n'));
  const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 5 }), sizes, (pieces, sizes) => {
      const text = pieces.flat().join('');
      const [cut, whole] = [writing(''), finished(text, view())];
      for (let at = 0, turn = 0; at < text.length; turn++) {
        cut.send(append('', text.slice(at, (at += sizes[turn % sizes.length]!))));
      }
      cut.end();
      expect(markup(cut)).toBe(markup(whole));
      [cut, whole].forEach((page) => page.unmount());
    }),
    { seed: 4, numRuns: 150 },
  );
});

it('shows a finished text as written, with its unmatched marks', () => {
  expect(markup(finished('5 ** 2 is [not a link and *', view()))).toBe(
    '<p>5 ** 2 is [not a link and *</p>',
  );
});

it('links an earlier citation when its definition comes', () => {
  const page = writing('As shown [1].\n\nMore.\n\nEnd.\n\n');
  page.send(append('', '[1]: https://example.com/one\n'));
  expect(page.all('a').map((link) => link.getAttribute('href'))).toEqual([
    'https://example.com/one',
  ]);
});

it('starts over when the text is replaced', () => {
  const page = writing('# One\n\nTwo\n\nThree');
  page.send(add('', 'Other'));
  expect(markup(page)).toBe('<p>Other</p>');
});

it('ignores a byte-order mark', () => {
  expect(markup(finished('\ufeff# Title', view()))).toBe('<h1>Title</h1>');
});

describe.each([
  ['paragraphs', 'p', '', (index: number) => `Old ${index} **text**\n\n`],
  ['list items', 'li', '', (index: number) => `- Old ${index}\n`],
  ['table rows', 'tr', '| a |\n| - |\n', (index: number) => `| Old ${index} |\n`],
])('finished %s', (_, tag, head, line) => {
  it('are not parsed or rendered again, and keep their nodes', () => {
    const Tag = tag as 'p';
    const draw = vi.fn((props: object) => <Tag {...props} />);
    const page = writing(head, { components: { [tag]: draw } });
    for (let index = 0; index < 200; index++) page.send(append('', line(index)));
    const before = page.all(tag);

    const lex = vi.spyOn(Lexer.prototype, 'lex');
    draw.mockClear();
    const added = line(200).replace('Old', 'New');
    for (const character of added) page.send(append('', character));
    page.end();
    expect(lex).toHaveBeenCalled();
    expect(lex.mock.calls.filter(([source]) => /Old (\d\d?|1[0-8]\d)\b/.test(source))).toEqual([]);
    expect(draw.mock.calls.length).toBeLessThanOrEqual(4 * (added.length + 1));
    const after = page.all(tag);
    expect(after.length).toBe(before.length + 1);
    expect(before.filter((node, index) => node !== after[index])).toEqual([]);
  });
});

it.each(['>', '- ', '[', '*a ', '`a``', '![a]('])('survives 2,000 nested %j', (opening) => {
  const page = writing(`${opening.repeat(2000)}end`);
  page.end();
  expect(page.root().textContent).toContain('end');
});
