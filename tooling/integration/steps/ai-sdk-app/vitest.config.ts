// Runs generate's tests with the AI SDK and the `openai` that are installed in $AI_SDK_APP.
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../../entries.ts';

const SWAPPED = /^(ai|openai|@ai-sdk\/.*|@openrouter\/.*)$/;
const importer = join(process.env.AI_SDK_APP!, 'package.json');

export default defineConfig({
  resolve: { alias: sourceAliases },
  plugins: [
    {
      name: 'swap-ai-sdk',
      enforce: 'pre',
      resolveId(name) {
        return SWAPPED.test(name) ? this.resolve(name, importer, { skipSelf: true }) : null;
      },
    },
  ],
  test: {
    include: ['packages/generate/**/*.test.ts'],
    testTimeout: 60_000,
    silent: true,
    reporters: 'dot',
  },
});
