import { pathToFileURL } from 'node:url';
import { tryReadmeExample } from '../../new-user';
import { inTempFolder, root } from '../../project';

/** Installs from a git URL: what is committed, not what is in the working tree. */
export default (): Promise<void> =>
  inTempFolder((folder) => tryReadmeExample(folder, `git+${pathToFileURL(root)}`, 19));
