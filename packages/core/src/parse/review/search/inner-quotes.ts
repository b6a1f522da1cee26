// What it costs to read a quote as part of its string.
import { COST } from './costs';
import { isAt, type OpenString, type Path, type Search } from './path';

export const QUOTED_KEY: RegExp = /["'“”]([^"'“”\n]{1,60})["'“”]\s{0,8}[:：]/y;
const WORD = /[\p{L}\p{N}]/u;

export const noted = (string: OpenString, kind: string): string[] =>
  string.repairs.includes(kind) ? string.repairs : [...string.repairs, kind];

/** What it costs to take in a key that begins at `at`, as in `"a, "b": 1`. */
export function swallowing(search: Search, { level, string }: Path, at: number): number {
  QUOTED_KEY.lastIndex = at;
  const key = string!.brackets === 0 && QUOTED_KEY.exec(search.text)?.[1];
  if (!key) return 0;
  const hasValue = isAt(/ ?(?:["[{\d]|true|false|null)/y, search.text, QUOTED_KEY.lastIndex);
  const isExpected =
    !!level && !level.isList && level.branches.some((b) => b.members.named.has(key));
  // In prose, a space comes before a quotation.
  const followsMember = /[,，\n]\s*$|\w$/.test(search.text.slice(Math.max(0, at - 60), at));
  if (!isExpected && !followsMember && !hasValue) return 0;
  return followsMember ? COST.swallowedKey : COST.unknownKey;
}

/** Goes on past a quote that could have been the end. */
export function passQuote(search: Search, path: Path, at: number): void {
  const string = path.string!;
  const [before = '', char, after = ''] = [
    search.text[at - 1],
    search.text[at],
    search.text[at + 1],
  ];
  let { quotations } = string;
  let cost: number = COST.loneQuote;
  if (/['’]/.test(char!) && WORD.test(before) && /[\p{L} ]/u.test(after) && quotations === 0) {
    cost = COST.dialect;
  } else if (quotations > 0 && !(/[\s([=]/.test(before) && WORD.test(after))) {
    [quotations, cost] = [quotations - 1, COST.dialect];
  } else if (
    /[\s"'(x/]\d[\d.]*$/.test(search.text.slice(Math.max(0, at - 8), at)) &&
    !WORD.test(after)
  ) {
    cost = COST.inchMark;
  } else if (
    /^[a-z]"[a-z]$/.test(before + char + after) &&
    !/\W[bfru]$/.test(search.text.slice(at - 2, at))
  ) {
    cost = COST.quoteInWord;
  } else if (after === '"' && WORD.test(before)) {
    cost = COST.loneQuote;
  } else if (at === string.start || !/[\s,.:;)\]}]/.test(after) || /[\s([{=:]/.test(before)) {
    [quotations, cost] = [quotations + 1, COST.quotation];
  }
  const swallowed = swallowing(search, path, at);
  const isInKey = string.isKey && char === '"';
  // `[1, "b": 2`: the string is a key.
  const looksWhole = !string.repairs.includes('inner-quote') && quotations === 0;
  if (after === ':' && looksWhole) cost += COST.swallowedKey;
  // `["a", b"]`: it is the next item that lacks a quote.
  if (after === ',' && looksWhole && cost === COST.loneQuote && path.level!.isList)
    cost += COST.nudge;
  search.move(path, {
    at: at + 1,
    string: { ...string, quotations, repairs: noted(string, 'inner-quote') },
    cost: cost + swallowed + (isInKey ? COST.loneQuote : 0),
    unsure: swallowed === COST.swallowedKey || isInKey,
  });
}
