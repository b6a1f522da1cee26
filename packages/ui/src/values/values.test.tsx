import { act, fireEvent } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { StreamBadge, StreamConfig, StreamDate, StreamImage, StreamLink, StreamNumber } from '..';
import { add, append, done, drive, finished, forbidConsoleErrors, mount } from '../../test/drive';

forbidConsoleErrors();
afterEach(() => void vi.unstubAllEnvs());

const shown = (Part: any, value: unknown, props?: object) =>
  finished(value, (field) => <Part field={field} {...props} />)
    .root()
    .textContent!.replace(/\s/g, ' ');

describe('StreamNumber', () => {
  it.each([
    [0, {}, '0'],
    [0.0004, {}, '0.0004'],
    [0.1 + 0.2, {}, '0.3'],
    [Number.MAX_SAFE_INTEGER, {}, '9,007,199,254,740,991'],
    [1234.5, { locale: 'de', format: { style: 'currency', currency: 'EUR' } }, '1.234,50 €'],
  ])('shows %d with %j', (value, props, text) => {
    expect(shown(StreamNumber, value, props)).toBe(text);
  });
});

describe('StreamDate', () => {
  it.each(['Pacific/Kiritimati', 'UTC', 'Pacific/Pago_Pago'])(
    'keeps a day and a wall time in %s',
    (timeZone) => {
      vi.stubEnv('TZ', timeZone);
      for (const props of [{}, { timeZone }, { format: { dateStyle: 'medium', timeZone } }]) {
        expect(shown(StreamDate, '2026-03-01', props)).toBe('Mar 1, 2026');
      }
      expect(shown(StreamDate, '2026-03-01T23:30', { timeZone })).toBe('Mar 1, 2026, 11:30 PM');
    },
  );

  it.each([
    ['2026-03-01T23:30:00Z', 'Mar 2, 2026, 8:30 AM'],
    ['2026-03-01 23:30:00.250+0100', 'Mar 2, 2026, 7:30 AM'],
    ['2026-03-01T23:30:00+01', 'Mar 2, 2026, 7:30 AM'],
    [0, 'Jan 1, 1970, 9:00 AM'],
    ['2026-03', 'March 2026'],
    [' 2026-03-01\n', 'Mar 1, 2026'],
    ['2026-02-30', '2026-02-30'],
    ['2026-13-01', '2026-13-01'],
    ['01/02/2026', '01/02/2026'],
    ['next Friday', 'next Friday'],
  ])('shows %j in Tokyo as %s', (value, text) => {
    expect(shown(StreamDate, value, { timeZone: 'Asia/Tokyo' })).toBe(text);
  });

  it("hydrates a server's markup in another zone, and then shows the browser's", async () => {
    const view = () => <StreamDate field={drive({ initialValue: '2026-03-01T23:30Z' }).fields} />;
    const container = document.createElement('div');
    vi.stubEnv('TZ', 'America/Los_Angeles');
    container.innerHTML = renderToString(view());
    expect(container.textContent).toMatch(/^Mar 1, 2026, 11:30/);

    vi.stubEnv('TZ', 'Asia/Tokyo');
    const onRecoverableError = vi.fn();
    const app = view();
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(container.textContent).toMatch(/^Mar 2, 2026, 8:30/);
    expect(container.querySelector('time')!.dateTime).toBe('2026-03-01T23:30Z');
    act(() => root.unmount());
  });
});

describe('StreamBadge', () => {
  it('labels and colours each value', () => {
    const page = finished('high', (field) => (
      <StreamBadge<'high'> field={field} labels={{ high: 'Urgent' }} tones={{ high: 'danger' }} />
    ));
    expect([page.root().textContent, page.root().dataset.tone]).toEqual(['Urgent', 'danger']);
    expect([true, false, 0].map((value) => shown(StreamBadge, value))).toEqual(['Yes', 'No', '0']);
  });
});

describe('StreamLink', () => {
  it('has no href until the URL is whole, and none if it is cut off or invalid', () => {
    const hrefAfter = (finish: (page: ReturnType<typeof mount>) => void) => {
      const page = mount((field) => <StreamLink field={field}>Tickets</StreamLink>);
      page.send(add('', 'https://example.co'));
      finish(page);
      expect(page.root().textContent).toBe('Tickets');
      return page.root().getAttribute('href');
    };
    expect(hrefAfter(() => {})).toBeNull();
    expect(hrefAfter((page) => page.end('stopped'))).toBeNull();
    expect(hrefAfter((page) => page.send(done('', 'Unknown host')))).toBeNull();
    expect(hrefAfter((page) => page.send(append('', 'm'), done('')))).toBe('https://example.com');
  });

  it("uses a router's link only once there is an href", () => {
    const Link = ({ href, children }: any) => <a data-to={href.toString()}>{children}</a>;
    const page = mount((field) => <StreamLink field={field} as={Link} />);
    page.send(add('', '/trips'), done(''));
    expect(page.root().dataset.to).toBe('/trips');
  });
});

describe('StreamImage', () => {
  it('keeps its box when the load fails, and tries again in the next stream', () => {
    const onError = vi.fn();
    const page = mount((field) => (
      <StreamImage field={field} alt="A tram" ratio={2} imgProps={{ onError }} />
    ));
    const box = page.root().style.aspectRatio;
    expect(box).toMatch(/^2/);
    page.send(add('', '/tram.png'), done(''));
    fireEvent.error(page.all('img')[0]!);
    expect([page.all('img'), page.root().textContent]).toEqual([[], 'A tram']);
    expect(page.root().style.aspectRatio).toBe(box);
    expect(page.root().hasAttribute('data-failed')).toBe(true);
    expect(onError).toHaveBeenCalledOnce();

    page.start();
    page.send(add('', '/tram.png'), done(''));
    expect(page.all('img').length).toBe(1);
  });
});

it('takes labels and locale from StreamConfig, and merges nested ones', () => {
  const page = finished([true, false, 1234.5], (fields) => (
    <StreamConfig locale="de" labels={{ yes: 'Ja' }}>
      <StreamConfig labels={{ no: 'Nein' }}>
        <StreamBadge field={fields[0]} />
        <StreamBadge field={fields[1]} />
        <StreamNumber field={fields[2]} />
      </StreamConfig>
    </StreamConfig>
  ));
  expect(page.texts('span')).toEqual(['Ja', 'Nein', '1.234,5']);
});

it('keeps the default for a label that is given as undefined', () => {
  const page = finished(true, (field) => (
    <StreamConfig labels={{ yes: undefined }}>
      <StreamBadge field={field} />
    </StreamConfig>
  ));
  expect(page.root().textContent).toBe('Yes');
});

it.each([
  [{ format: { style: 'currency', currency: undefined } }, '22.5'],
  [{ format: { style: 'currency', currency: 'US', minimumFractionDigits: 2 } }, '22.50'],
  [{ format: { style: 'currency', currency: 'USD', notation: 'comp' } }, '$22.50'],
  [{ format: { style: 'unit', unit: 'cups' }, locale: 'de' }, '22,5'],
  [{ locale: 'de-' }, '22.5'],
])('a number leaves out only what Intl refuses of %j', (props, text) => {
  expect(shown(StreamNumber, 22.5, props)).toBe(text);
});

it.each([
  ['2026', { dateStyle: 'long' }, '2026'],
  [2026, undefined, '2026'],
  [476, undefined, '476'],
  [20260301, undefined, 'Mar 1, 2026'],
  ['2026-03', { month: 'long', calendar: 'persian' }, 'March'],
  ['2026-03', { dateStyle: 'full', timeStyle: 'short' }, 'March 2026'],
  ['2026-03', { weekday: 'long', day: 'numeric' }, 'March 2026'],
  ['2026-03', { month: 'sho' }, 'March 2026'],
  ['2026-03-01', { dateStyle: 'long', timeStyle: 'long' }, 'March 1, 2026'],
  ['2026-03-01', { hour: 'numeric', timeZoneName: 'short' }, 'Mar 1, 2026'],
  ['2026-03-01T09:30', { timeStyle: 'full' }, '9:30:00 AM'],
  ['2026-03-01T09:30', { hour: 'numeric', timeZoneName: 'short' }, '9 AM'],
  ['2026-03-01T09:30Z', { hour: 'numeric', timeZoneName: 'short', timeZone: 'UTC' }, '9 AM UTC'],
])('the date %j gains no part from the format %j', (value, format, text) => {
  expect(shown(StreamDate, value, { format, timeZone: 'Asia/Tok' })).toBe(text);
});
