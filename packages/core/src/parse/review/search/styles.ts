import type { QuoteStyle } from './path';

const style = (opener: string, closers = [opener], strangers = ''): QuoteStyle => ({
  opener,
  closers,
  strangers,
});

export const DOUBLE: QuoteStyle = style('"', ['"'], "”“＂'");
/** Longer openers come first. `<|"|>` is Gemma's quote, and `\"` that of JSON stringified twice. */
const STYLES = [
  ...['<|"|>', '"""', "'''", '```', '\\"', '&quot;'].map((opener) => style(opener)),
  DOUBLE,
  style("'", ["'"], '"’'),
  style('`'),
  style('「', ['」']),
  style('『', ['』']),
  style('«', ['»']),
  ...[...'“”„＂'].map((opener) => style(opener, [...'”“＂"'])),
  ...[...'‘’'].map((opener) => style(opener, [..."’‘'"])),
];

export const styleAt = (text: string, at: number): QuoteStyle | undefined =>
  text[at] === '"' && text[at + 1] !== '"'
    ? DOUBLE
    : STYLES.find(({ opener }) => text.startsWith(opener, at));
