import { judge, placeIssues } from './ending';
import { EventQueue } from './queue';
import { installed } from './writer';

/** Lets stores take events. Whoever cannot wait for `loadWriter` imports this and calls it. */
export function installWriter(): void {
  installed.writer ??= {
    createQueue: (host, limits) => new EventQueue(host, limits),
    judge,
    placeIssues,
  };
}

// Where no bundler has split this file off, as in tests, the first stream then waits for nothing.
installWriter();
