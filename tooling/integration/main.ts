// The slow checks: `npm run integration`. They install from the registry into temporary folders.
import { pathToFileURL } from 'node:url';
import { tryReadmeExample } from '../new-user';
import { inTempFolder, pack, root, runSteps } from '../project';
import { tryNext } from './next';

await runSteps({
  // This one installs what is committed, not what is in the working tree.
  git: () => inTempFolder((folder) => tryReadmeExample(folder, `git+${pathToFileURL(root)}`, 19)),
  react18: () => inTempFolder((folder) => tryReadmeExample(folder, pack(folder), 18)),
  next: () => inTempFolder((folder) => tryNext(folder, pack(folder))),
});
