import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noCycle } from './tooling/no-cycle.js';

const tests = ['**/*.{test,test-d,spec}.*', '**/test/**'];
const [core, client, react] = ['core', 'client', 'react'].map((name) => `@fieldstream/${name}`);

/** What each package's source may import, besides its own files. */
const mayImport = {
  core: ['eventsource-parser'],
  client: [core, 'immer', 'zustand/vanilla'],
  react: [core, client, 'react'],
  ui: [core, client, react, 'react'],
  'ui/src/markdown': [core, client, react, 'react', 'marked'],
  'ui/src/markdown/katex': ['react', 'katex'],
  'ui/src/markdown/shiki': ['react', 'shiki'],
  server: [core],
  'server/src/redis': [core, 'redis'],
  generate: [core, 'ai', '@opentelemetry/api'],
  'generate/src/openai': [core, 'ai', 'openai'],
  testing: [core],
};

const forbid = (files, ignores, ...patterns) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default tseslint.config(
  { ignores: ['**/dist', '**/storybook-static', '**/test-results', '**/playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    plugins: { fieldstream: { rules: { 'no-cycle': noCycle } } },
    rules: { 'fieldstream/no-cycle': 'error' },
  },
  { files: tests, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  { files: ['**/jest-app/**'], languageOptions: { globals: globals.jest } },
  Object.entries(mayImport).map(([folder, allowed]) =>
    forbid(
      [`packages/${folder}/**/*.{ts,tsx}`],
      tests,
      {
        regex: `^(?!\\.|(${allowed.join('|')})$)`,
        message: `packages/${folder} may import only ${allowed.join(', ')}.`,
      },
      { regex: '\\.\\./[^/]+/src/', message: 'Import another package by its name.' },
    ),
  ),
  forbid(['apps/**'], [], {
    regex: '^@fieldstream/|/packages/',
    message: 'Apps use the public entries only: fieldstream and fieldstream/*.',
  }),
  {
    files: ['packages/core/**'],
    ignores: tests,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
);
