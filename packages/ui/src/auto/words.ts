// What a key's words say about its value, where the schema's types say too little.
import { inWords } from './label';

const WORDS = {
  title: `title name heading headline subject question theme topic label term titel titre titulo
    título titolo nom nome nombre название заголовок 标题 標題 名称 タイトル 名前 제목`,
  /** Before `name`, these make it a part of a name, or the name of something else. */
  other: 'first last middle given family user file author customer vendor merchant store',
  /** Prose that reads well with no label above it. */
  lead: `summary description desc body text content intro introduction overview abstract note
    details detail bio about instruction message definition tagline subtitle beschreibung
    zusammenfassung inhalt contenu contenido resumo riassunto descrizione résumé
    resumen descripción descrição описание 描述 摘要 概要 説明 설명`,
  prose: `answer explanation reason reasoning rationale justification analysis conclusion verdict
    recommendation feedback comment comments review notes instructions story synopsis quote excerpt
    evidence context background assessment homework advice tip pitch paragraph solution`,
  paragraphs: 'paragraphs bodies',
  code: 'snippet sql script diff',
  steps: 'steps instructions directions method procedure agenda stages phases',
  tags: `tags keywords skills labels categories topics genres hashtags languages technologies tools
    allergens colors colours sizes interests aliases synonyms amenities attendees participants`,
  /** Lists that come in twos. */
  sides: 'pros cons strengths weaknesses advantages disadvantages opportunities threats',
  /** A step's own number. */
  ordinal: 'step number order index position no n',
  year: `year years yr founded established born died published released built jahr año année ano
    anno год 年 年份`,
  identifier: 'id code no zip zipcode postcode port pin sku isbn ean phone version',
  money: 'price cost amount total subtotal tax vat fee balance discount salary budget revenue',
  /** Money that may run to billions. */
  sums: 'revenue budget profit income sales valuation funding assets gdp',
  quantity: `count quantity qty sum calories kcal population score points views words tokens size
    weight length distance duration minutes seconds hours ms g kg m km eur usd gbp employees people users`,
  /** Text of a few letters. */
  brief: 'unit units currency code id',
  link: 'url link href website homepage',
  date: 'date at on deadline',
  /** A choice that names itself. */
  category: 'kind type category status',
};

export type Topic = keyof typeof WORDS;

let topics: Map<string, Set<string>> | undefined;

const known = /* @__PURE__ */ new Map<string, string[]>();

/** Remembered, since every row of a list asks about the same keys. */
export function wordsOf(key: string): readonly string[] {
  if (!known.has(key)) {
    if (known.size >= 5000) known.clear();
    known.set(key, inWords(key).toLowerCase().split(' '));
  }
  return known.get(key)!;
}

export function isWord(topic: Topic, word: string | undefined): boolean {
  topics ??= new Map(Object.entries(WORDS).map(([name, all]) => [name, new Set(all.split(/\s+/))]));
  return topics.get(topic)!.has(word!);
}

/** By the key's last word, which in English names the thing: a `title_note` is a note. */
export const names = (topic: Topic, key: string): boolean => isWord(topic, wordsOf(key).at(-1));

export const mentions = (topic: Topic, key: string): boolean =>
  wordsOf(key).some((word) => isWord(topic, word));
