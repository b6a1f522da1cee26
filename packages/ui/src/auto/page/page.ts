import type { Variant } from '../context';
import { inWords, madeUpTitle } from '../label';
import { Items } from './items';
import { PageLeaf } from './leaf';
import { Members } from './members';

const ACRONYM =
  /(?<![\p{L}\d])(id|url|sku|isbn|iban|vat|api|faq|pdf|sql|gpa|eur|usd)(?![\p{L}\d])/giu;

/** pydantic's own titles are in another case than a key in words, and a page would mix the two. */
function word(key: string, title: string | undefined, isEntry: boolean): string {
  if (title !== undefined && title !== madeUpTitle(key)) return title;
  // The key of a map, such as "New York", "iPhone" or "gpt-4", is spelt as it should be.
  if (/\S \S/.test(key) || (isEntry && /[\p{Lu}.-]/u.test(key))) return key;
  return inWords(key).replace(ACRONYM, (letters) => letters.toUpperCase());
}

/** Headings, prose, facts, chips, tables, cards and steps, chosen from the schema. */
export const page: Variant = { Members, Items, Leaf: PageLeaf, word };
