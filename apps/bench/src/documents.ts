import { decodeGenerator, encode } from 'gpt-tokenizer/encoding/o200k_base';
import type { Card, Catalogue } from './schema';

const WORDS = `the a and of with near past after before along old quiet narrow steep bright harbour
  market tram garden tower river bridge café bakery gallery square stairs morning evening ticket
  queue terrace walk climb taste follow cross return opens closes serves overlooks sardines tiles
  "local" miradouro neighbourhood afternoon unhurried`.split(/\s+/);

/** Generated English-like text. It is the same on every run. */
function writer() {
  let seed = 1;
  const pick = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const words = (count: number) =>
    Array.from({ length: count }, () => WORDS[pick(WORDS.length)]).join(' ');
  const sentences = (count: number) =>
    Array.from({ length: count }, () => `The ${words(7 + pick(8))}.`).join(' ');
  const card = (): Card => ({
    title: words(3),
    kind: (['walk', 'meal', 'museum'] as const)[pick(3)]!,
    price: pick(20_000) / 100,
    body: sentences(2),
    tags: [words(1), words(1), words(1)],
  });
  return { words, sentences, card };
}

function fill<T>(bytes: number, next: () => T): T[] {
  const items: T[] = [];
  for (let size = 0; size < bytes; size += JSON.stringify(items.at(-1)).length + 1) {
    items.push(next());
  }
  return items;
}

export const catalogue = (bytes: number): Catalogue => ({
  title: 'Things to do',
  cards: fill(bytes, writer().card),
});

/** A chat's finished cards, and the longer one that is streamed after them. */
export function chatCards(finished: number): { history: Card[]; next: Card } {
  const { card, sentences } = writer();
  const history = Array.from({ length: finished }, card);
  return { history, next: { ...card(), body: sentences(30) } };
}

export function longString(bytes: number): { text: string } {
  const { sentences } = writer();
  return { text: fill(bytes, () => sentences(5)).join('\n') };
}

export function longMarkdown(bytes: number): { text: string } {
  const { words, sentences } = writer();
  const section = () =>
    `## ${words(3)}\n\n${sentences(3)} **${words(2)}**\n\n- ${words(5)}\n- \`${words(1)}\``;
  return { text: fill(bytes, section).join('\n\n') };
}

export function rows(count: number): { rows: { name: string; price: number }[] } {
  const { words } = writer();
  return { rows: Array.from({ length: count }, (_, price) => ({ name: words(3), price })) };
}

/** The value's JSON, cut where GPT-4o's tokenizer cuts it. */
export const tokensOf = (value: unknown): string[] => [
  ...decodeGenerator(encode(JSON.stringify(value))),
];
