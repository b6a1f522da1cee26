import type { StreamEvent } from '@fieldstream/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { server } from '../../test/handler';
// Users' logs hold this. Never change it: a later version gets a file of its own.
import v1 from '../../test/log-v1.json';
// Written by the first release. The integration step `released` checks that it still is.
import released from '../../test/released.json';
import { begin, client, idOf, patch, streamOf } from '../../test/streams';
import { memoryLog } from './memory-log';

const owner = () => v1.owner;
const events: StreamEvent[] = [
  begin({ title: 'Lis' }),
  { type: 'meta', meta: { sources: 3 } },
  patch({ op: 'append', path: '/title', value: 'bon' }, { op: 'done', path: '' }),
  { type: 'patch', patches: [], repairs: [{ kind: 'trailing-comma', path: '' }] },
];

it('opens a log that version 1 stored, from its start or part way, for its owner only', async () => {
  const log = memoryLog();
  await log.append(v1.id, 0, v1.entries, 60_000);
  const { get } = server({ log, owner });
  const whole = await client(await get(v1.id)).done;
  expect(whole).toEqual({ value: { title: 'Lisbon' }, events, error: undefined });
  const rest = await client(await get(v1.id, { 'last-event-id': '2' }), { title: 'Lis' }).done;
  expect(rest).toEqual({ ...whole, events: events.slice(2) });
  expect((await server({ log }).get(v1.id)).status).toBe(404);
});

it('still writes version 1, which instances not yet updated have to read', async () => {
  const log = memoryLog();
  const response = await server({ log, owner, start: () => streamOf(...events) }).post();
  await response.text();
  const [header, ...entries] = await log.read(idOf(response), 0, 99);
  expect(header).toMatch(/^\{"v":1,"owner":"[0-9a-f]{64}"\}$/);
  expect(entries).toEqual(v1.entries.slice(1));
});

it('does not guess at a log of another version', async () => {
  const log = memoryLog();
  await log.append(v1.id, 0, ['{"v":2}'], 60_000);
  expect((await server({ log }).get(v1.id)).status).toBe(503);
});

const user = (request: Request) => request.headers.get('user');

it('answers the released client byte for byte as the released server did', async () => {
  const random = vi.spyOn(crypto, 'getRandomValues');
  onTestFinished(() => random.mockRestore());
  random.mockImplementation((bytes: any) => bytes.fill(0x5a));
  const log = memoryLog();
  const start = () => streamOf(...(released.events as StreamEvent[]));
  const { handler } = server({ log, start, owner: user });
  for (const { request, response } of released.exchanges) {
    const answer = await handler(new Request(`http://localhost${request.url}`, request as never));
    const headers = Object.fromEntries(answer.headers);
    expect({ headers, body: await answer.text() }).toEqual(response);
  }
  expect(await log.read(released.record.stream, 0, 99)).toEqual(released.entries);
});

it('opens the log that the released server wrote', async () => {
  const log = memoryLog();
  await log.append(released.record.stream, 0, released.entries, 60_000);
  const response = await server({ log, owner: user }).get(released.record.stream, { user: 'ann' });
  expect(await client(response).done).toMatchObject({ value: released.value, error: undefined });
});
