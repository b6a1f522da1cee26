// The ways to read a value without quotes: as a number or a keyword, or as plain words.
import { isLiteral } from '../../syntax/literals';
import { COST } from './costs';
import { beginValue } from './levels';
import { endOf, isAt, type Path, type Search } from './path';

/** A key and its colon. A slash after the colon makes it a URL. */
export const KEY: RegExp =
  /(?:\\?["'“”‘’「][^"'“”‘’」\n]{0,200}["'“”‘’」]|[\p{L}\p{N}_$-]{1,80}"?)\s{0,8}[:：](?!\/\/)/uy;

const TOKEN = /[\w+-]*(?:\.(?!\.\.)[\w+-]*)?/y;
const AFTER_LITERAL = /[\s,，、；;\]})"'`{[…\\]|\/[/*]|\.\.\.|$/y;
/** Brackets and quotes that close on their line belong to the words, with their commas. */
const WORDS =
  /(?:\([^)\n]{0,200}\)|\[[^\]\n]{0,200}\]|\{[^}\n]{0,200}\}|(?<= )"[^"\n]{1,200}"(?!\s*:)|(?!\/\*|(?<!:)\/\/|```| # )[^,，"\]}\n\r]){0,2000}/y;
const WORDS_GO_ON = /,[ \t]*[^\s,.…{}[\]"'“”/#]/y;
/** How many commas one run of words may hold. */
const MAX_COMMAS = 40;

export function beginWord(search: Search, path: Path): void {
  const { text } = search;
  const start = path.at;
  const { level, doubt } = beginValue(search, path, 'scalar');
  const end = (at: number, cost: number) => {
    const step = {
      type: 'word',
      start,
      end: at,
      cut: at === text.length && !search.finished,
    } as const;
    search.move(path, { at, place: 'separator', level, cost, doubt, steps: [step] });
  };

  const tokenEnd = endOf(TOKEN, text, start);
  const token = text.slice(start, tokenEnd);
  const literal = isLiteral(token) && isAt(AFTER_LITERAL, text, tokenEnd);
  // `tru` may be the start of a keyword.
  if (literal || (token && tokenEnd === text.length && level)) end(tokenEnd, 0);
  if (search.plain || !level) return;

  const hasThousands = !level.isList && /^,\d/.test(text.slice(tokenEnd, tokenEnd + 2));
  const next = text
    .slice(tokenEnd, tokenEnd + 40)
    .trimStart()
    .match(/^[^\s,，\]})]*/)![0];
  if (literal && !hasThousands && (isLiteral(next) || !/^[\p{L}\p{Sc}%°(+*/-]/u.test(next))) return;
  for (let at = start, commas = 0; commas < MAX_COMMAS; at++, commas++) {
    at = endOf(WORDS, text, at);
    search.spend(at - start);
    const words = text.slice(start, at).trimEnd();
    if (words && !(literal && words === token)) end(start + words.length, COST.bareValue);
    // In an object, a comma with no key after it is part of the value: `1,200` or `red, ripe`.
    const member = at + 1 + text.slice(at + 1, at + 40).search(/\S/);
    if (level.isList || !isAt(WORDS_GO_ON, text, at) || isAt(KEY, text, member)) break;
  }
}
