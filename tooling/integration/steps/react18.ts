import { tryReadmeExample } from '../../new-user';
import { inTempFolder, pack } from '../../project';

export default (): Promise<void> =>
  inTempFolder((folder) => tryReadmeExample(folder, pack(folder), 18));
