import { expect, it } from 'vitest';
import { server } from '../../test/handler';
import { streamOf } from '../../test/streams';
import type { StreamHandlerOptions } from './options';

const foreign = { origin: 'https://other.test', 'sec-fetch-site': 'cross-site' };

async function statusOf(headers: object, options?: Partial<StreamHandlerOptions>) {
  const { handler } = server({ start: () => streamOf(), ...options });
  const init = { method: 'POST', body: new TextEncoder().encode('{}'), headers: { ...headers } };
  return (await handler(new Request('http://api.shop.co.uk/', init))).status;
}

it.each([
  foreign,
  { ...foreign, 'content-type': 'TEXT/plain; note=application/json' },
  { ...foreign, 'content-type': 'application/x-www-form-urlencoded' },
  { ...foreign, 'content-type': 'multipart/form-data; boundary=x' },
  { ...foreign, accept: 'idempotency-key/k', 'x-forwarded-for': '192.0.2.1' },
  { ...foreign, authorization: 'Basic cached' },
  { ...foreign, authorization: 'Bearer from-a-proxy', 'sec-fetch-mode': 'navigate' },
  { origin: 'http://other.co.uk' },
  { origin: 'null' },
])('refuses what a browser sends cross-site with no preflight: %j', async (headers) => {
  expect(await statusOf(headers)).toBe(403);
  expect(await statusOf(headers, { allowCrossSite: true })).toBe(200);
});

it.each([
  { 'content-type': 'text/plain' },
  { origin: 'https://www.elsewhere.test', 'sec-fetch-site': 'same-site' },
  { origin: 'null', 'sec-fetch-site': 'same-origin' },
  { origin: 'http://www.shop.co.uk:8080' },
  { origin: 'http://public.test', 'x-forwarded-host': 'public.test, inner' },
  { ...foreign, 'content-type': 'application/json' },
  { ...foreign, 'content-type': 'text/plain', authorization: 'Bearer t', 'sec-fetch-mode': 'cors' },
])('serves the same site, other servers, and what CORS has approved: %j', async (headers) => {
  expect(await statusOf(headers)).toBe(200);
});

it('allows only the origins that are listed', async () => {
  expect(await statusOf(foreign, { allowCrossSite: ['https://other.test'] })).toBe(200);
  expect(await statusOf(foreign, { allowCrossSite: ['https://partner.test'] })).toBe(403);
  expect(() => server({ allowCrossSite: 'https://other.test' as never })).toThrow(/a list/);
});
