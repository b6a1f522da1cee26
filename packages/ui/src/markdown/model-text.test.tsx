import { describe, expect, it, vi } from 'vitest';
import { StreamMarkdown, type MarkdownMathProps, type MarkdownSyntax } from '.';
import { add, append, finished, forbidConsoleErrors, mount } from '../../test/drive';

forbidConsoleErrors();

const view = (props?: object) => (field: any) => <StreamMarkdown field={field} {...props} />;
const shown = (text: string, props?: object) => finished(text, view(props));
const html = (text: string, props?: object) =>
  shown(text, props)
    .root()
    .innerHTML.replace(/ rel="[^"]*"|^<p>|<\/p>$/g, '');
const hrefs = (page: ReturnType<typeof mount>) => page.all('a').map((a) => a.getAttribute('href'));

/** Calls `look` after each character. */
function type(text: string, look: (page: ReturnType<typeof mount>) => void, props?: object) {
  const page = mount(view(props));
  page.send(add('', ''));
  for (const character of text) {
    page.send(append('', character));
    look(page);
  }
  return page;
}

describe('text without spaces', () => {
  const EMPHASIS = [
    ['**提示：**先保存', '<strong>提示：</strong>先保存'],
    ['所谓**“长尾”**效应', '所谓<strong>“长尾”</strong>效应'],
    ['これは**「重要」**です', 'これは<strong>「重要」</strong>です'],
    ['**서울(Seoul)**은 크다', '<strong>서울(Seoul)</strong>은 크다'],
    ['增长了**12%**左右', '增长了<strong>12%</strong>左右'],
    ['**手順：**Run it', '<strong>手順：</strong>Run it'],
    ['运行**`make`**即可', '运行<strong><code>make</code></strong>即可'],
    ['见*（附录）*第二页', '见<em>（附录）</em>第二页'],
    ['__提示：__先保存', '<strong>提示：</strong>先保存'],
    ['**“长尾”**effect', '<strong>“长尾”</strong>effect'],
    ['**Note:**Text', '<strong>Note:</strong>Text'],
    ['价格~~100~~80元', '价格<del>100</del>80元'],
    ['~~旧价。~~新价', '<del>旧价。</del>新价'],
    ['***警告！***别动', '<em><strong>警告！</strong></em>别动'],
    [
      '**甲**、**乙**和**丙。**完',
      '<strong>甲</strong>、<strong>乙</strong>和<strong>丙。</strong>完',
    ],
  ];
  it.each(EMPHASIS)('has emphasis in %s', (text, expected) => expect(html(text)).toBe(expected));

  it.each(EMPHASIS)('shows no mark while %s is written', (text) => {
    type(text, (page) => expect(page.root().textContent).not.toMatch(/[*~_`\ufffc]/));
  });

  it.each([
    ['详见https://example.com/a，然后', 'https://example.com/a'],
    ['（https://example.com/a?b=1）を参照', 'https://example.com/a?b=1'],
    ['见https://example.com,然后', 'https://example.com'],
    ['打开https://example.com查看', 'https://example.com'],
    ['打开http://localhost:3000查看', 'http://localhost:3000'],
    ['https://example.com/docs를 보세요', 'https://example.com/docs'],
    ['«https://example.com»', 'https://example.com'],
    ['راجع https://example.com، ثم', 'https://example.com'],
    ['官网：www.example.com。', 'http://www.example.com'],
    ['见 https://example.com/wiki/東京タワー。', 'https://example.com/wiki/東京タワー'],
    ['见 https://example.com/wiki/2020年、', 'https://example.com/wiki/2020年'],
  ])('ends the URL in %s', (text, href) => {
    const page = shown(text);
    expect([hrefs(page), page.root().textContent]).toEqual([[href], text]);
  });
});

it.each([
  'From 9~11 and 14~17 o’clock',
  'About ~5 km, or ~8 km by road',
  '20°C~25°C, 30°C~35°C',
  '3~~5天，10~~20元',
  'In ~/a and ~/b',
  '2*3*4 is 24',
  '（a）*2 和（b）*3',
  'x**2 + y**2, 2**3 and 4**5',
  '5*x + 3*y is m*g*h, or (a+b)*(c+d)*(e)',
  'COUNT(*) and SUM(*) in src/*.js, lib/*.ts and __init__.py',
  'An <xs:element>, and a[i](x:y)',
  'Call handlers[name](event) next',
  'Vowels are not [^aeiou] here',
  'Our own \ufffc0\ufffc stays',
  'One<br>two, outside a table',
])('shows %j as written', (text) => expect(shown(text).root().textContent).toBe(text));

it.each([
  ['**A**pple, un*believ*able', '<strong>A</strong>pple, un<em>believ</em>able'],
  [
    '***A***b, a**b c** and **a*b**',
    '<em><strong>A</strong></em>b, a<strong>b c</strong> and <strong>a*b</strong>',
  ],
  ['**a *b* c**d', '<strong>a <em>b</em> c</strong>d'],
  ['**Step 1: **Mix', '<strong>Step 1: </strong>Mix'],
])('has emphasis that touches a word in %s', (text, expected) => expect(html(text)).toBe(expected));

it.each(['• a\n• b', 'A) a \nB) b', '1、甲\n2、乙', '**Name:** a\n**Age**: 3', '[1]：甲\n【2】乙'])(
  'keeps the lines of %j apart',
  (text) => expect(shown(text).all('br')).toHaveLength(1),
);

it.each([
  ['5 4 3 2 1', [0, 4, 3, 2, 1]],
  ['1 2 7 8 12', [0, 0, 7, 0, 12]],
  ['1 1 1', [0, 0, 0]],
])('keeps the numbers of a list that goes %s', (numbers, values) => {
  const text = numbers.replace(/(\d+) ?/g, '$1. a\n');
  for (const page of [shown(text), type(text, () => {})])
    expect(page.all('li').map((item) => Number(item.getAttribute('value')))).toEqual(values);
});

it.each(['|-|', '|-|-|-|'])('reads a table whose rule is miscounted as %s', (rule) => {
  const text = `Intro\n| a | b |\n${rule}\n${'| [c | d](/e) | f |\n'.repeat(4)}`;
  for (const page of [shown(text), type(text, () => {})])
    expect(page.texts('th, tr:last-child td')).toEqual(['a', 'b', 'c | d', 'f']);
});

it('keeps a destination that is no URL, and what follows a fence', () => {
  expect(html('See [the notes](notes.md)')).toBe('See the notes (notes.md)');
  expect(shown('```js title="a.js"\n1\n```').texts('.fs-code-title')).toEqual(['js title="a.js"']);
});

describe('a table cell', () => {
  const cells = (row: string) =>
    shown(`| a | b |\n|---|---|\n${row}\n\nAfter`)
      .all('td')
      .map((cell) => cell.innerHTML.replace(/<\/?span[^>]*>/g, ''));

  it.each([
    ['| x<br>y | x<BR/>y<br />z |', ['x<br>y', 'x<br>y<br>z']],
    ['| **x:**<br>y | `<br>` |', ['<strong>x:</strong><br>y', '<code>&lt;br&gt;</code>']],
    ['| <br class="x"> | \\<br> |', ['&lt;br class="x"&gt;', '&lt;br&gt;']],
    ['| `x | y` | $P(A|B)$ |', ['<code>x | y</code>', '$P(A|B)$']],
    ['| $|x|$ | y |', ['$|x|$', 'y']],
    ['| $5 | $6 |', ['$5', '$6']],
    ['| x | y | z |', ['x', 'y | z']],
  ])('reads %s', (row, expected) => expect(cells(row)).toEqual(expected));

  it('never shows half a line break', () => {
    const text = '| a |\n|---|\n| x<br />y<br>z |';
    type(text, (page) => expect(page.root().textContent).not.toMatch(/<|br/));
  });
});

describe('sources', () => {
  it('that have no URL show, each on its line', () => {
    const page = shown('Old [1][2].\n\n[1]: Herodotus\n[2]: Pliny, book 3\n[note]: unchecked');
    expect(page.texts('p')).toEqual([
      'Old [1][2].',
      '[1]: Herodotus',
      '[2]: Pliny, book 3',
      '[note]: unchecked',
    ]);
  });

  it('are not run together in a paragraph', () => {
    expect(html('Sources:\n[1] Herodotus\n[2]: Pliny')).toBe(
      'Sources:<br>[1] Herodotus<br>[2]: Pliny',
    );
  });

  it('that are cited side by side are two links', () => {
    const page = shown('Old [1][2].\n\n[1]: https://a.example\n[2]: https://b.example');
    expect(page.root().textContent).toBe('Old [1][2].');
    expect(hrefs(page)).toEqual(['https://a.example', 'https://b.example']);
  });

  it('show if nothing links to them, once the text has ended', () => {
    const text = 'See [a] and `[b]`.\n\n[a]: /a\n[b]: /b "Bee"\n[a]: /again\n';
    const page = type(text, (page) => expect(page.root().textContent).not.toContain('/'));
    page.end();
    expect(page.texts('.fs-source')).toEqual(['[b]: /b "Bee"', '[a]: /again']);
  });

  it('show when they are cut off, and link to no half URL', () => {
    const page = type('Old [1].\n\n[1]: https://example.co', (page) =>
      expect(hrefs(page)).toEqual([]),
    );
    page.end('error');
    expect([page.texts('p'), hrefs(page)]).toEqual([['Old [1].', '[1]: https://example.co'], []]);
  });
});

describe('footnotes', () => {
  const TEXT =
    '**Old.**[^1] Tall.[^why]\n[^1]: *Herodotus*\n[^why]: Measured.\n\n    Twice.\n\nEnd';

  it('show where they are written, and their marks lead to them', () => {
    const page = shown(TEXT);
    expect(page.texts('sup')).toEqual(['[1]', '[why]']);
    expect(page.texts('.fs-footnote')).toEqual(['[1] Herodotus', '[why] Measured.Twice.']);
    expect(hrefs(page)).toEqual(page.all('.fs-footnote').map(({ id }) => `#${id}`));
    expect(page.texts('strong, em, .fs-markdown > p:last-child')).toEqual([
      'Old.',
      'Herodotus',
      'End',
    ]);
  });

  it('of two answers do not share an id', () => {
    const [a, b] = ['One', 'Two'].map((note) => hrefs(shown(`A[^1]\n\n[^1]: ${note}`))[0]);
    expect(a).not.toBe(b);
  });

  it('show no syntax on the way', () => {
    type('A[^1] b.\n\n[^1]: A note', (page) => expect(page.root().textContent).not.toMatch(/[:^]/));
  });
});

describe('TeX', () => {
  const math = ({ tex, display }: MarkdownMathProps) => <var>{display ? `[${tex}]` : tex}</var>;
  const FORMULAS: [string, string[]][] = [
    ['So $x*y*z$ and $a_1 + b_1$.', ['x*y*z', 'a_1 + b_1']],
    ['Then \\(f^* \\{x\\}\\) and \\[ g^* \\] hold', ['f^* \\{x\\}', '[g^*]']],
    ['CO$_2$, the $n$th, $2x$ and $ y^2 $', ['_2', 'n', '2x', 'y^2']],
    ['Half is $\\frac{1}{2}$, not $5 or $6', ['\\frac{1}{2}']],
    ['面积是$\\pi r^2$，周长是$2\\pi r$。', ['\\pi r^2', '2\\pi r']],
    ['Inline $$a*b*c$$ too', ['[a*b*c]']],
    ['$$\na\n=\nb \\\\\n- c\n+ d\n$$', ['[a\n=\nb \\\\\n- c\n+ d]']],
    ['\\[\nx_1\n\n= y_1\n\\]', ['[x_1\n\n= y_1]']],
  ];

  it.each(FORMULAS)('in %j shows as written', (text) => {
    expect(shown(text).root().textContent).toBe(text);
  });

  it.each(FORMULAS)('in %j is never read as Markdown on the way', (text) => {
    type(text, (page) => expect(page.all('em, h1, h2, ul')).toEqual([]));
  });

  it.each<[string, string[]]>([
    ...FORMULAS,
    ['So:\n$$\na\n=\nb\n$$\nDone', ['[a\n=\nb]']],
    ['$*$, $ p + q $ and $u +\nv*w*z$', ['*', 'p + q', 'u +\nv*w*z']],
    ['$$\nnet price\n=\nb\n$$', ['[net price\n=\nb]']],
    ['1. So:\n$$\na\n- b\n$$\n2. Next', ['[a\n- b]']],
    ['1. $$\na\n$$\n2. Next', ['[a]']],
    ['| a |\n|-|\n| b |\n$$\nc\n$$', ['[c]']],
    ['So: $$\na\n=\nb\n$$ and so on', ['[a\n=\nb]']],
    ['1. So:\n   \\[\n   a\n   - b\n   \\]\n2. Next', ['[a\n- b]']],
    ['> $$\n> a\n> ===\n> $$', ['[a\n===]']],
    ['*An $a*b$ inside* and **$c$**', ['a*b', 'c']],
    ['```math\na^2\n```', ['[a^2]']],
  ])('in %j goes to the math component', (text, formulas) => {
    const page = shown(text, { math });
    expect([page.texts('var'), page.all('h1, h2, ul')]).toEqual([formulas, []]);
  });

  it.each([
    'It costs $5, or $10 with lunch',
    'From $5-$10, $5/$6 or $1,200.50–$2,000',
    'US$5 and HK$40',
    'Fee=$5,tip=$.50 or $100 (USD$)',
    'Pay 5$ now and 6$ later',
    'Pay $5 now or 6$ later',
    'About $ 5 and $ 6',
    'Cheap ($), fair ($$), fair again ($$) and dear ($$$)',
    '$$ to $$$',
    'Set $HOME/$USER and ${A}${B}',
    '价格是$5，另一个是6$',
    'At https://example.com/?$top=1&$=2',
  ])('is not seen in %j', (text) => {
    const page = shown(text, { math });
    expect([page.texts('var'), page.root().textContent]).toEqual([[], text]);
  });

  it('leaves the Markdown around prices alone, as it is written too', () => {
    const look = (page: any) => expect(page.root().textContent).not.toContain('*');
    const page = type('Was $20, now **$15** or *$9 each*.', look, { math });
    expect(page.texts('strong, em')).toEqual(['$15', '$9 each']);
  });

  it('is not seen in code, or where the signs are escaped', () => {
    expect(html('`$a$` \\$b\\$ \\[1\\] \\[sic\\]', { math })).toBe(
      '<code>$a$</code> $b$ [1] [sic]',
    );
  });

  it('that is never closed ends where prose begins', () => {
    const page = shown('$$\na^2\n\nThe **rest** of the text', { math });
    expect(page.texts('.fs-tex, strong')).toEqual(['$$\na^2', 'rest']);
  });
});

describe('syntax of your own', () => {
  const syntax: MarkdownSyntax[] = [
    {
      pattern: /\[doc:(\w+)\]/,
      partial: /\[(d|do|doc|doc:\w*)$/,
      render: ([, id]) => <cite>{id}</cite>,
    },
    { pattern: /\[(\d)\]|x*/y, render: ([, id]) => <cite>{id}</cite> },
  ];

  it('is drawn in any text, but not in code, TeX or links', () => {
    const text = '# A [doc:_a_]\n\n**B.**[2] `[doc:c]` $v_[3]$ [4](/four)\n\n| [doc:d] |\n|-|';
    const page = shown(text, { syntax });
    expect([page.texts('cite'), page.texts('strong, a')]).toEqual([
      ['_a_', '2', 'd'],
      ['B.', '4'],
    ]);
  });

  it('is hidden until it is whole', () => {
    const look = (page: any) => expect(page.root().textContent).toMatch(/^(A ?(intro\.?)?)?$/);
    expect(type('A [doc:intro].', look, { syntax }).texts('cite')).toEqual(['intro']);
  });

  it('shows as written if its renderer throws, as do math and code', () => {
    vi.mocked(console.error).mockImplementation(() => {});
    const fail = () => JSON.parse('');
    const props = { syntax: [{ pattern: /@\w+/, render: fail }], math: fail, highlight: fail };
    expect(shown('@ana $x$\n```\ncode\n```', props).texts('p, pre')).toEqual(['@ana $x$', 'code']);
    vi.mocked(console.error).mockClear();
  });
});
