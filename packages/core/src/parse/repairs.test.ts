import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { run } from '../../test/parse';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

const rows = read('../../../../docs/repairs.md')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => {
    const cells = line.split('|').slice(1, -1);
    const code = cells.map((cell) => /^(`+) ?(.*?) ?\1$/.exec(cell.replace('†', '').trim())![2]!);
    const text = code
      .at(-2)!
      .replaceAll('⏎', '\n')
      .replace(/<U\+(\w+)>/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    const schema = code.length > 3 ? new Function('z', `return ${code[1]}`)(z) : undefined;
    return {
      mayLose: cells[0]!.includes('†'),
      kind: code[0]!,
      text,
      schema,
      value: JSON.parse(code.at(-1)!),
    };
  });

it.each(rows)('makes the documented repair $kind', ({ kind, mayLose, text, schema, value }) => {
  for (const chunks of [[text], text.split('')]) {
    const { result, shown } = run(chunks, { schema });
    expect([shown, result!.issues, result!.truncated]).toEqual([value, [], false]);
    expect(result!.repairs.map((repair) => repair.kind)).toContain(kind);
  }
  const lost = run([text], { schema }).result!.repairs.filter(({ lossy }) => lossy);
  // A date loses only a time that its field has no place for.
  expect(lost.length > 0).toBe(mayLose && kind !== 'date-from-text');
  const { issues } = run([text], { schema, lossless: true }).result!;
  expect(issues.map(({ path }) => path)).toEqual(lost.map(({ path }) => path));
  if (!schema) expect(run([text], { strict: true }).error?.code).toBe('syntax');
});

it('documents every kind that the source names', () => {
  const source = ['syntax', 'align', 'review', 'review/search'].flatMap((folder) =>
    readdirSync(new URL(folder, import.meta.url))
      .filter((file) => file.endsWith('.ts') && !file.includes('.test.'))
      .map((file) => read(`${folder}/${file}`)),
  );
  const named = source
    .join()
    .match(/(?<=repair\(')[a-z-]+|(?<=')(?!x-|no-json|date-time|two-)[a-z]+(?:-[a-z]+)+(?=')/g);
  expect(rows.map(({ kind }) => kind)).toEqual(expect.arrayContaining([...new Set(named)]));
});

it.each([
  ['[{"n": 7{"n": 8}]', [{ n: 7 }, { n: 8 }]],
  ['[{"n": 7], {"n": 8}]', [{ n: 7 }, { n: 8 }]],
  ['{"size": {"w": 3]}', { size: { w: 3 } }],
  ['["oak""ash", "elm"; "yew"]', ['oak', 'ash', 'elm', 'yew']],
  ['["elm, "fir", "yew"]', ['elm', 'fir', 'yew']],
  ['["He said, "go" twice"]', ['He said, "go" twice']],
  ['{"tree"："oak"，"age"：40}', { tree: 'oak', age: 40 }],
  ['{"tree":\n"age": 40}', { age: 40 }],
  ['[4, 5...]', [4, 5]],
  ['[Draft]\n{"n": 7}', { n: 7 }],
])('keeps the members of %j apart', (text, value) => {
  for (const chunks of [[text], text.split('')]) {
    const { result, shown } = run(chunks);
    expect([shown, result!.truncated]).toEqual([value, false]);
  }
});

it('reports a repair in a value that a later key replaces', () => {
  const { result } = run(['{"n": [1,], "n": 2}']);
  expect(result).toMatchObject({ value: { n: 2 }, repairs: [{ kind: 'trailing-comma' }] });
});

it('shows the rest of a later answer that had a closer too many', () => {
  const schema = z.object({ a: z.int().optional(), b: z.int() });
  const { shown } = run('{"b": "1"}\nSorry:\n{"b": 2}, "a": 3}', { schema });
  expect(shown).toEqual({ a: 3, b: 2 });
  expect(run('"x" then {}, "a": 3}').shown).toEqual({ a: 3 });
});
