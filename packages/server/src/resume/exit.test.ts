import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { startScript } from '../../test/processes';

it('keeps no Node process alive with its timers', async () => {
  const run = startScript('leaves-nothing.ts');
  onTestFinished(run.kill);
  expect(await once(run.child, 'close')).toEqual([0, null]);
  expect(run.output).toContain('event: end');
});
