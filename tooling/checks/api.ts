import assert from 'node:assert';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entries, root } from '../project';

const REPORT = join(root, 'tooling/api-report.txt');

/** Every export of every entry, then the unexported types that they rest on. */
function report(): string {
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const target = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statementsOf = (symbol: ts.Symbol) =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter(({ parent }) => parent && ts.isSourceFile(parent))
      .filter((node) => node.getSourceFile().fileName.startsWith(join(root, 'dist')));

  const used = new Set<ts.Symbol>();
  function visit(node: ts.Node): void {
    assert(
      node.kind !== ts.SyntaxKind.AnyKeyword,
      `any in a public type: ${node.parent.getText()}`,
    );
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) used.add(target(symbol));
    ts.forEachChild(node, visit);
  }
  function print(symbol: ts.Symbol): string[] {
    return statementsOf(symbol).map((node) => {
      visit(node);
      const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
      // The bundler numbers names that clash, which says nothing about the API.
      return text.replace(/^declare /, '').replace(/\$\d+\b/g, '');
    });
  }

  const exported = new Set<ts.Symbol>();
  const sections = entries.map(({ name, types }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(types)!)!;
    const symbols = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const symbol of symbols) exported.add(target(symbol));
    const names = symbols.map((symbol) => symbol.name).join(', ');
    return [`# ${name}: ${names}`, ...symbols.map(target).flatMap(print)].join('\n\n');
  });
  const supporting: string[] = [];
  for (const symbol of used) if (!exported.has(symbol)) supporting.push(...print(symbol));
  return `${[...sections, '# Not exported', ...supporting.sort()].join('\n\n')}\n`;
}

export function checkApi(): void {
  if (process.argv.includes('--update')) return writeFileSync(REPORT, report());
  assert(
    readFileSync(REPORT, 'utf8') === report(),
    'The public API has changed. Run `npm --prefix tooling run api:update` and read the diff: ' +
      'programs written against the old report must keep working.',
  );
}
