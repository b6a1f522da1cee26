import assert from 'node:assert';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install } from '../../new-user';
import { inTempFolder, pack, root, run } from '../../project';

const PACKAGES = [
  ...['jest@30', 'jest-environment-jsdom@30', 'jest-fixed-jsdom'],
  ...['@babel/preset-env@7', '@babel/preset-react@7'],
  ...['react@19', 'react-dom@19', '@testing-library/react', '@testing-library/dom'],
  ...['zod@4', 'marked'],
  // React Native's own polyfills, and a renderer that needs no DOM.
  ...['abort-controller@3', 'whatwg-fetch@3', 'react-test-renderer@19'],
];

/** Runs a Jest project with the set-up from the docs, in jsdom and on React Native's globals. */
export default (): Promise<void> =>
  inTempFolder((folder) => {
    const docs = readFileSync(join(root, 'docs/migrating.md'), 'utf8');
    const config = /^\/\/ jest\.config\.cjs\n[^]*?(?=^```)/m.exec(docs)?.[0];
    assert(config, 'docs/migrating.md has no jest.config.cjs.');
    install(folder, pack(folder), ...PACKAGES);
    // Like most Jest projects, this one is CommonJS.
    run(folder, 'npm', 'pkg', 'delete', 'type');
    writeFileSync(join(folder, 'jest.config.cjs'), config);
    cpSync(new URL('jest-app', import.meta.url), folder, { recursive: true });
    run(folder, 'npx', 'jest', '--runInBand');
  });
