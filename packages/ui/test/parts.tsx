import type { ReactElement } from 'react';
import * as kit from '../src';
import { StreamMarkdown } from '../src/markdown';

export interface PartCase {
  name: string;
  className: string;
  tag: string;
  draw(field: any, props?: object): ReactElement;
  whole: unknown;
  partial: unknown;
  /** What the markup holds once `whole` is complete. */
  shows: string;
  /** What it holds for `partial`, if the part shows unfinished values. */
  showsEarly?: string;
  /** Puts a string of the model's where this part would show it. */
  holding(text: string): unknown;
}

const { StreamText } = kit;
const text = { whole: 'Lisbon', partial: 'Lis', shows: 'Lisbon', showsEarly: 'Lis' };
const record = {
  ...text,
  whole: { kind: 'a', name: 'Lisbon' },
  partial: { kind: 'a', name: 'Lis' },
};
const list = { ...text, whole: [record.whole], partial: [record.partial] };
const url = { whole: 'https://example.com/a.png', partial: 'https://exa' };
const named = (name: string) => ({ kind: 'a', name });

function part(
  name: string,
  tag: string,
  sample: Omit<PartCase, 'name' | 'className' | 'tag' | 'draw' | 'holding'>,
  own: object = {},
  holding: PartCase['holding'] = (value) => value,
): PartCase {
  const Part = ({ ...kit, StreamMarkdown } as any)[name];
  return {
    name,
    tag,
    className: `fs-${name.replace(/Stream|View/, '').toLowerCase()}`,
    draw: (field, props) => <Part field={field} {...own} {...props} />,
    holding,
    ...sample,
  };
}

const drawName = (item: any) => <StreamText field={item.name} />;

/** Every component that draws a field for as long as it is mounted. */
export const PARTS: PartCase[] = [
  part('StreamText', 'span', text),
  part('StreamMarkdown', 'div', text),
  // A number is never partial, so the unfinished value is a server's string.
  part('StreamNumber', 'span', { whole: 1234.5, partial: '12', shows: '1,234.5' }),
  part('StreamDate', 'time', { whole: '2026-03-01', partial: '2026', shows: 'Mar 1, 2026' }),
  part('StreamBadge', 'span', { whole: 'high', partial: 'hi', shows: 'high' }),
  part('StreamLink', 'a', { ...url, shows: `href="${url.whole}"`, showsEarly: url.partial }),
  part('StreamImage', 'span', { ...url, shows: `src="${url.whole}"` }, { alt: 'A tram' }),
  part('StreamList', 'div', list, { children: drawName }, (name) => [named(name)]),
  part('StreamTable', 'div', list, { columns: [{ header: 'Name', key: 'name' }] }, (name) => [
    named(name),
  ]),
  part('StreamMatch', 'div', record, { by: 'kind', cases: { a: drawName } }, named),
  part('StreamProgress', 'div', { ...text, shows: '100%', showsEarly: 'progressbar' }),
  part('AutoView', 'div', record, {}, (name) => ({ [name]: name })),
];
