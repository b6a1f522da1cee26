import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { createParser, parse } from '.';
import { run } from '../../test/parse';

it.each([
  ['depth', (n: number) => '['.repeat(n) + ']'.repeat(n), 256, undefined],
  ['whitespace', (n: number) => `[1,${' '.repeat(n)}"${' '.repeat(n + 9)}"]`, 65_536, undefined],
  ['repairs', (n: number) => `[${'a,'.repeat(n)}1]`, 5, { repairs: 5 }],
  ['size', (n: number) => `"${'x'.repeat(n - 2)}"`, 100, { size: 100 }],
])('stops past the %s limit, and names it', (name, text, most, limits) => {
  expect(run([text(most)], { limits }).error).toBeUndefined();
  const { error } = run([text(most + 1)], { limits });
  expect([error?.code, error?.message]).toEqual(['limit', expect.stringContaining(name)]);
});

it('goes on failing after a limit', () => {
  const parser = createParser({ limits: { depth: 1 } });
  expect(() => parser.push('[[')).toThrow('limits.depth');
  expect(() => parser.end()).toThrow('limits.depth');
});

it('does not recurse on the depth of the text', () => {
  const depth = 50_000;
  const text = `${'['.repeat(depth)}1,${']'.repeat(depth)}`;
  const { repairs } = parse(text, { limits: { depth } });
  expect(repairs).toEqual([{ kind: 'trailing-comma', path: '/0'.repeat(depth - 1) }]);
});

it('ends each hostile 10 MB text in a 256 MB heap', { timeout: 240_000 }, async () => {
  const script = fileURLToPath(new URL('../../test/hostile.ts', import.meta.url));
  const flags = ['--max-old-space-size=256', '--import=tsx', script];
  const { stdout } = await promisify(execFile)(process.execPath, flags);
  expect(JSON.parse(stdout)).toEqual({
    brackets: 'limit',
    quotes: 'result',
    'quotes in a string': 'result',
    backticks: 'no-json',
    'comment openers': 'limit',
    whitespace: 'limit',
    'braces in prose': 'result',
  });
});
