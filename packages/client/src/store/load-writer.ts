import { writer } from './writer';

/** Fetches the code that applies patches. Returns nothing if it is there already. */
export function loadWriter(): Promise<void> | undefined {
  if (writer.write) return undefined;
  const loading = import('./write').then(({ installWriter }) => installWriter());
  // If nobody is waiting for it, the next stream tries again and reports the failure.
  loading.catch(() => {});
  return loading;
}
