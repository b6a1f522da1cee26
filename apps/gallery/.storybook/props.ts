import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Plugin } from 'vite';
import { sources } from '../../../tooling/entries.ts';
import type { PropDoc } from '../src/stage/controls.ts';

const ID = 'virtual:props';
const entries = sources
  .filter(([name]) => /^fieldstream\/ui[\w/]*$/.test(name))
  .map(([, file]) => file);

function createProgram(): ts.Program {
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const { config } = ts.readConfigFile(`${root}/tsconfig.base.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  return ts.createProgram(entries, { ...options, baseUrl: root, types: [] });
}

function describe(prop: ts.Symbol, checker: ts.TypeChecker): PropDoc[] {
  const declaration = prop.declarations?.[0] as
    ts.PropertySignature | ts.MethodSignature | undefined;
  // Leaves out the attributes of HTML.
  if (!declaration || declaration.getSourceFile().fileName.includes('node_modules')) return [];
  const type = ts.isPropertySignature(declaration)
    ? declaration.type!.getText()
    : checker.typeToString(checker.getNonNullableType(checker.getTypeOfSymbol(prop)));
  const comment = ts
    .displayPartsToString(prop.getDocumentationComment(checker))
    .replace(/\s+/g, ' ');
  // A default that takes a sentence to tell stays in the description.
  const [sentence = '', initial] = /Default:? ([^,]{1,16}?)\.(?: |$)/.exec(comment) ?? [];
  return [
    {
      name: prop.name,
      type: type.replace(/\s+/g, ' '),
      required: !(prop.flags & ts.SymbolFlags.Optional),
      description: comment.replace(sentence, '').trim(),
      initial: initial?.replaceAll('`', ''),
    },
  ];
}

/** The props of each component `X`, read from the type `XProps` that its entry exports. */
function readProps(): Record<string, PropDoc[]> {
  const program = createProgram();
  const checker = program.getTypeChecker();
  const types = entries
    .map((file) => checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
    .flatMap((entry) => checker.getExportsOfModule(entry))
    .filter(({ name }) => name.endsWith('Props'));
  return Object.fromEntries(
    types.map((symbol) => {
      const type = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol));
      const props = checker.getPropertiesOfType(type).flatMap((prop) => describe(prop, checker));
      return [symbol.name.slice(0, -'Props'.length), props];
    }),
  );
}

/** Storybook's own readers of props cannot follow the kit's generic components. */
export const propTables = (): Plugin => ({
  name: 'prop-tables',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(readProps())}` : undefined),
});
