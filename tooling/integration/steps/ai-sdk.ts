// `npm test` runs generate on ai 6. This runs the same tests on ai 5 and 7, each with its own
// provider packages, and checks the published types beside all three.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inTempFolder, pack, root, run } from '../../project';

const TEMPLATE = join(import.meta.dirname, 'ai-sdk-app');

/** The major of each package that goes with ai 5, 6 and 7. */
const MAJORS: Record<string, [number, number, number]> = {
  ai: [5, 6, 7],
  '@ai-sdk/amazon-bedrock': [3, 4, 5],
  '@ai-sdk/anthropic': [2, 3, 4],
  '@ai-sdk/azure': [2, 3, 4],
  '@ai-sdk/deepseek': [1, 2, 3],
  '@ai-sdk/google': [2, 3, 4],
  '@ai-sdk/google-vertex': [3, 4, 5],
  '@ai-sdk/groq': [2, 3, 4],
  '@ai-sdk/mcp': [0, 1, 2],
  '@ai-sdk/mistral': [2, 3, 4],
  '@ai-sdk/openai': [2, 3, 4],
  '@ai-sdk/openai-compatible': [1, 2, 3],
  '@openrouter/ai-sdk-provider': [1, 2, 3],
  openai: [4, 6, 6],
};

function install(folder: string, ...packages: string[]): void {
  cpSync(TEMPLATE, folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--loglevel=error', '--no-audit', '--no-fund', ...packages);
}

export default (): Promise<void> =>
  inTempFolder((parent) => {
    const tarball = pack(parent);
    // ai 7 needs Node 22.
    const tools = join(parent, 'tools');
    install(tools, 'node@22');
    const node = join(tools, 'node_modules/.bin/node');
    const bin = (file: string) => join(root, 'node_modules', file);

    for (const [index, major] of MAJORS.ai!.entries()) {
      const folder = join(parent, `ai${major}`);
      const packages = Object.entries(MAJORS).map(([name, majors]) => `${name}@${majors[index]}`);
      install(folder, tarball, 'zod@4', '@types/node@22', ...packages);
      run(folder, node, bin('typescript/bin/tsc'));
      if (major === 6) continue;
      process.env.AI_SDK_APP = folder;
      run(root, node, bin('vitest/vitest.mjs'), 'run', '-c', join(TEMPLATE, 'vitest.config.ts'));
    }

    const old = join(parent, 'ai4');
    install(old, tarball, 'ai@4');
    run(old, node, 'too-old.mjs');
  });
