import { defineConfig } from 'vitest/config';
import { sourceAliases } from './tooling/entries.ts';

const project = (environment: string, extension: string) => ({
  extends: true as const,
  test: { name: environment, environment, include: [`{packages,apps}/**/*.test.${extension}`] },
});

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    // Testing Library cleans up through the global afterEach.
    globals: true,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [project('node', 'ts'), project('jsdom', 'tsx')],
  },
});
