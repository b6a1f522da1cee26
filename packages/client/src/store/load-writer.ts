import { StreamError } from '@fieldstream/core';
import { installed } from './writer';

/** Fetches the writer, unless it is there. After a failure, the next call tries again. */
export async function loadWriter(): Promise<void> {
  if (installed.writer) return;
  try {
    (await import('./install-writer')).installWriter();
  } catch (cause) {
    const message = 'A part of fieldstream could not be fetched. Try again, or reload the page.';
    throw new StreamError('network', message, { cause });
  }
}
