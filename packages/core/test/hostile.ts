// Run by limits.test.ts with a small heap. Work that is quadratic at this size would never end.
import { createParser, type StreamError } from '../src';

const SIZE = 10 * 2 ** 20;

const texts = {
  brackets: ['', '[', ''],
  quotes: ['', '"', ''],
  'quotes in a string': ['{"a": "x', '"y', '"}'],
  backticks: ['', '`', ''],
  'comment openers': ['[', '/*', '*/1]'],
  whitespace: ['[', ' ', ']'],
  'braces in prose': ['See ', '{ ', '\n{"a": 1}'],
};

function outcome([before, unit, after]: string[]): string {
  const parser = createParser();
  const text = before + unit!.repeat(SIZE / unit!.length) + after;
  try {
    for (let at = 0; at < text.length; at += 61) parser.push(text.slice(at, at + 61));
    parser.end();
    return 'result';
  } catch (error) {
    return (error as StreamError).code;
  }
}

const outcomes = Object.entries(texts).map(([name, text]) => [name, outcome(text)]);
console.log(JSON.stringify(Object.fromEntries(outcomes)));
