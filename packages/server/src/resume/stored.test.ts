import type { StreamEvent } from '@fieldstream/core';
import { expect, it } from 'vitest';
import { server } from '../../test/handler';
// Users' logs hold this. Never change it: a later version gets a file of its own.
import v1 from '../../test/log-v1.json';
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
