import { describe, expect, it } from 'vitest';
import { AutoView, StreamBadge, StreamConfig, StreamImage, StreamMatch, StreamStatus } from '.';
import { add, append, done, finished, forbidConsoleErrors, mount } from '../test/drive';
import { PARTS } from '../test/parts';
import { StreamInspector } from './devtools';
import { StreamMarkdown } from './markdown';
import { safeHref, safeImageSrc } from './part/url';

forbidConsoleErrors();

const MARKUP = [
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '"><svg onload=alert(1)>',
  '<iframe srcdoc="<b>x</b>"></iframe><style>*{display:none}</style>',
  '<a href="javascript:alert(1)">x</a>',
];
const URLS = [
  'javascript:alert(1)',
  ' JaVaScRiPt:alert(1)',
  'java\tscript:alert(1)',
  '\u0001javascript:alert(1)',
  'javascript&colon;alert(1)',
  '&#106;avascript:alert(1)',
  'vbscript:x',
  'data:text/html,<b>x</b>',
  'data:image/svg+xml;base64,PHN2Zy8+',
  'blob:https://example.com/1',
  'file:///notes.txt',
  '//other.example/a',
  '/\\other.example/a',
];
const IN_MARKDOWN = URLS.flatMap((url) => [
  `[a](${url})`,
  `![a](${url})`,
  `<${url}>`,
  `[a]\n\n[a]: ${url}\n`,
]);

function expectInert(container: HTMLElement): void {
  expect(container.querySelector('script, img, svg, iframe, style, b')).toBeNull();
  for (const element of container.querySelectorAll('*')) {
    expect(element.getAttributeNames().join(' ')).not.toMatch(/(^| )(on|src)/);
    // Markdown links an http URL inside other text, which is safe.
    expect(element.getAttribute('href') ?? 'https://').toMatch(/^https:\/\//);
  }
}

describe.each(PARTS)('$name', (part) => {
  it('keeps markup and unsafe URLs inert', () => {
    for (const text of [...MARKUP, ...URLS, ...IN_MARKDOWN]) {
      const page = mount((fields) => part.draw(fields));
      page.send(add('', part.holding(text)));
      expectInert(page.container);
      page.end();
      expectInert(page.container);
      page.unmount();
    }
  });

  if (/Image|Progress/.test(part.name)) return;
  it('shows markup as the text that it is', () => {
    for (const text of MARKUP) {
      const page = finished(part.holding(text), (fields) => part.draw(fields));
      expect(page.container.textContent).toContain(text);
    }
  });
});

it('keeps Markdown inert at every character, with relative images allowed', () => {
  for (const text of [...MARKUP, ...IN_MARKDOWN]) {
    const page = mount((field) => <StreamMarkdown field={field} imageHosts={['self']} />);
    page.send(add('', ''));
    for (const character of text) {
      page.send(append('', character));
      expectInert(page.container);
    }
    page.unmount();
  }
});

it('keeps keys, issues and error messages inert in the inspector and the status', () => {
  const page = mount((_, stream) => (
    <>
      <StreamInspector stream={stream} />
      <StreamStatus stream={stream} labels={{ errorDetail: () => MARKUP[1] }} />
    </>
  ));
  page.send(add('', { [MARKUP[1]!]: URLS[0] }), done('', MARKUP[0]));
  page.end('error');
  expectInert(page.container);
  expect(page.container.textContent).toContain(MARKUP[0]);
});

it('keeps unsafe URLs inert where a schema asks AutoView for a link or an image', () => {
  const link = { type: 'string', format: 'uri' };
  const schema = { properties: { link, image: { ...link, contentMediaType: 'image/png' } } };
  for (const url of URLS) {
    const view = (field: any) => <AutoView field={field} schema={schema} imageHosts={['self']} />;
    expectInert(finished({ link: url, image: url }, view).container);
  }
});

it.each(['constructor', 'toString', '__proto__'])('finds no label or case under %s', (kind) => {
  const page = finished({ kind }, (fields) => (
    <>
      <StreamBadge field={fields.kind} labels={{}} tones={{}} />
      <StreamMatch<any, 'kind'> field={fields} by="kind" cases={{}} fallback="?" />
    </>
  ));
  expect(page.container.textContent).toBe(`${kind}?`);
  expect(page.all('[data-tone]')).toEqual([]);
});

describe('URLs', () => {
  it.each([...URLS, 'https://good.example@other.example', 'https://a.example/\u202egnp.exe'])(
    'refuses %j',
    (url) => expect([safeHref(url), safeImageSrc(url)]).toEqual([undefined, undefined]),
  );

  it.each([
    'https://example.com/a?b=c#d',
    'HTTP://EXAMPLE.COM',
    'https://münchen.example/straße',
    'mailto:a@example.com',
    'tel:+351210000000',
    '/a',
    '../a',
    '#note',
  ])('links %s', (url) => expect(safeHref(` ${url}\n`)).toBe(url));

  it.each([
    ['https://cdn.example.com/a.png', 'CDN.example.com', true],
    ['https://a.b.example.com/a.png', '*.example.com', true],
    ['/a.png', 'self', true],
    ['data:image/png;base64,AAAA', 'cdn.example.com', true],
    ['https://notexample.com/a.png', '*.example.com', false],
    ['https://cdn.example.com.other.example/a.png', 'cdn.example.com', false],
    ['https://other.example/cdn.example.com', 'cdn.example.com', false],
    ['https://cdn.example.com:8443/a.png', 'cdn.example.com', false],
    ['https://self/a.png', 'self', false],
    ['/a.png', 'cdn.example.com', false],
  ])('loads %s from %s: %s', (url, host, allowed) => {
    expect(safeImageSrc(url, [host])).toBe(allowed ? url : undefined);
  });

  it('loads remote images in Markdown and AutoView only from allowed hosts', () => {
    const url = 'https://cdn.example.com/a.png';
    const schema = { type: 'string', contentMediaType: 'image/png' };
    const loaded = (imageHosts?: string[]) =>
      finished({ url, text: `![a](${url})` }, (fields) => (
        <StreamConfig imageHosts={imageHosts}>
          <StreamMarkdown field={fields.text} />
          <AutoView field={fields.url} schema={schema} />
          <StreamImage field={fields.url} alt="" />
        </StreamConfig>
      ))
        .all('img')
        .map((image) => image.closest('div')!.className);
    expect(loaded()).toEqual(['']);
    expect(loaded(['other.example'])).toEqual([]);
    expect(loaded(['cdn.example.com'])).toEqual(['fs-markdown', 'fs-auto', '']);
  });
});
