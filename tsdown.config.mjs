import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { bundleStyles } from './packages/ui/bundle-styles.mjs';

const { paths } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions;
const STYLES = 'fieldstream/ui/styles.css';

const entry = Object.fromEntries(
  Object.entries(paths)
    .filter(([name]) => name.startsWith('fieldstream') && name !== STYLES)
    .map(([name, [file]]) => [name.slice('fieldstream/'.length) || 'index', file]),
);

export default defineConfig({
  entry,
  // One file for each module. esbuild splits an app by files, so in a shared chunk one hook would
  // bring the code of the others.
  unbundle: true,
  platform: 'neutral',
  target: 'es2022',
  // `paths` finds the workspace packages, so this also builds after a plain npm install.
  tsconfig: 'tooling/tsconfig/build.json',
  // isolatedDeclarations lets the types be written without the optional peers installed.
  dts: { oxc: true },
  hooks: {
    'build:done'() {
      mkdirSync('dist/ui', { recursive: true });
      writeFileSync('dist/ui/styles.css', bundleStyles());
    },
  },
  logLevel: 'warn',
});
