import { join } from 'node:path';
import { run } from '../../project';
import { inApp, nodeServer, tryApp } from '../recipe-app';
import { copyRecipe, writeFiles } from '../recipes';

const VERSION = '0.226.2';

const SETUP = `
generator client {
  output_type typescript
  output_dir "../"
  version "${VERSION}"
}

client<llm> YourClient {
  provider openai
  options {
    model "gpt-4o-mini"
    base_url env.OPENAI_BASE_URL
    api_key env.OPENAI_API_KEY
  }
}`;

/** BAML's own stream of lines, with no Fieldstream on the server. */
const LINES = `
import { b } from './baml_client';
export const POST = async (request: Request) =>
  new Response(b.stream.PlanTrip(await request.json()).toStreamable());`;

export default (): Promise<void> =>
  inApp([`@boundaryml/baml@${VERSION}`], async (folder) => {
    // Or it prints each prompt and answer.
    process.env.BAML_LOG ??= 'warn';
    copyRecipe(folder, 'BAML');
    writeFiles(folder, { 'baml_src/setup.baml': SETUP });
    run(folder, join(folder, 'node_modules/.bin/baml-cli'), 'generate');
    await tryApp(folder, nodeServer(folder));

    writeFiles(folder, { 'route.ts': LINES });
    await tryApp(folder, nodeServer(folder));
  });
