import { join } from 'node:path';
import { tryReadmeExample } from '../new-user';
import { inTempFolder, pack, root, run } from '../project';

export function checkTarball(): Promise<void> {
  return inTempFolder(async (folder) => {
    const tarball = pack(folder);
    const bin = (name: string) => join(root, 'tooling/node_modules/.bin', name);
    run(folder, bin('publint'), 'run', tarball, '--strict');
    const skip = ['--exclude-entrypoints', 'ui/styles.css'];
    run(folder, bin('attw'), tarball, '--profile', 'esm-only', '--format', 'ascii', ...skip);
    await tryReadmeExample(folder, tarball, 19);
  });
}
