// The slow checks: `npm run integration [-- STEP…]`. Each file in steps/ is one step, and installs
// what it needs from the registries.
import { readdirSync } from 'node:fs';
import { runSteps } from '../project';

const steps = readdirSync(new URL('steps', import.meta.url))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => [
    file.slice(0, -'.ts'.length),
    async () => (await import(`./steps/${file}`)).default(),
  ]);

await runSteps(Object.fromEntries(steps));
