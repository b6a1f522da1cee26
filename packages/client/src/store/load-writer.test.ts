import { afterEach, expect, it, vi } from 'vitest';
import { Connection, textTransport, type User } from '..';
import { installWriter } from './install-writer';
import { installed } from './writer';

// A page whose bundler has split the writer off.
vi.mock('./install-writer', async (original) => {
  const module = await original<typeof import('./install-writer')>();
  return { installWriter: vi.fn(module.installWriter) };
});
afterEach(() => installWriter());

it('reports a writer that cannot be fetched, and loses nothing while the next try fetches it', async () => {
  const source = vi.fn(async function* () {
    yield* ['{"a":', '"whole"}'];
  });
  const user = { options: { source }, transport: textTransport } as User;
  const connection = new Connection(user.options);
  installed.writer = undefined;
  vi.mocked(installWriter).mockImplementationOnce(() => {
    throw new TypeError('Failed to fetch dynamically imported module');
  });
  const { error } = await connection.submit(user, 1);
  expect(error).toMatchObject({ code: 'network', message: expect.stringMatching(/reload/) });

  const second = connection.submit(user, 2);
  expect([source.mock.calls.length, installed.writer]).toEqual([2, undefined]);
  expect((await second).object).toEqual({ a: 'whole' });
});
