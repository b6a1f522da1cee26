// The quick checks of the built package. `npm run check` runs them after a build.
import { runSteps } from '../project';
import { checkApi } from './api';
import { checkDocs } from './docs';
import { checkEntries, checkSize } from './bundles';
import { checkTarball } from './tarball';

await runSteps({
  size: checkSize,
  entries: checkEntries,
  api: checkApi,
  docs: checkDocs,
  tarball: checkTarball,
});
