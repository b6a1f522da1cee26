import { afterEach, expect, it } from 'vitest';
import { parse } from '..';
import { Searcher } from './search/search';

const { spend } = Searcher.prototype;

afterEach(() => {
  Searcher.prototype.spend = spend;
});

function workOf(text: string): number {
  let total = 0;
  // A spy would keep every call.
  Searcher.prototype.spend = function (work) {
    total += work;
    spend.call(this, work);
  };
  expect(parse(text)).toMatchObject({ issues: [], truncated: false });
  return total;
}

it.each([
  ['inner quotes', '[', '{"t":"say "hi", then go"},', '{}]'],
  ['code', '{"t":"', 'if (a == "b") { c["d"] = 1 }\n', '"}'],
  ['backslashes', '{"t":"', '\\sum \\frac{1}{2} ', '"}'],
  ['missing openers', '[{"t":0}', ',"t":1}', ']'],
  ['doubled quotes', '{"t":"', 'a ""b"" ', '"}'],
  ['bullets', '{"t":[\n', '- a b\n', ']}'],
  ['curly quotes', '[', '“a b”，', '1]'],
  ['brackets in prose', '', 'see [1], {x} and [0, 1) ', '\n{"t":1}'],
  ['drafts', '', '{"t":0}</think>', '{"t":1}'],
])('does ten times the work on ten times the %s', (_, before, unit, after) => {
  const [small, large] = [30, 300].map((count) => workOf(before + unit.repeat(count) + after));
  expect(large! / small!).toBeLessThan(12);
});

it('does not read valid JSON again', () => {
  expect(workOf('```json\n{"t": ["a", 1]}\n```')).toBe(0);
  expect(workOf('{"t": ["a" 1]}')).toBeGreaterThan(0);
});
