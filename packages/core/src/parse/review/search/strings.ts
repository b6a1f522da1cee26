// The ways to read a string: any quote in it may be its end, and so may a place that lacks one.
import { DOUBLED_QUOTATION } from '../doubled-quotes';
import { JOINT, unescape } from '../unescape';
import { COST } from './costs';
import { noted, passQuote, QUOTED_KEY, swallowing } from './inner-quotes';
import { beginMember, beginValue } from './levels';
import { endOf, isAt, type Path, type QuoteStyle, type Search } from './path';
import { DOUBLE } from './styles';

/** Where a string may end, or something in it must be counted. */
const STOP = /["'`“”„‘’＂」』»&<\\,:[\]{}\n]/g;
const STRUCTURE = /\s{0,200}(?:[,，:：\]}]|$)/y;
const AFTER_VALUE = /\s{0,200}(?:[\]}]|,\s{0,200}["'{[\]}\d-]|(?<=\n[ \t]*)["'])/y;
const NEXT_KEY = /(?<=,\s{0,200})"[^"\n,]{1,60}"\s?:/y;
const SWAPPED = /[,:]"(?=\s{0,200}[^\s,:\]}])/y;
const MAX_GUESSED_KEY = 200;

/** Begins a string at its quote, or without a `style` where its opening quote is missing. */
export function beginString(search: Search, path: Path, isKey: boolean, style?: QuoteStyle): void {
  const { level, doubt } = isKey
    ? { level: path.level, doubt: 0 }
    : beginValue(search, path, 'scalar');
  const begin = (style: QuoteStyle, length: number, cost: number, kind?: string) => {
    const start = path.at + length;
    const string = { start, style, isKey, repairs: kind ? [kind] : [], quotations: 0, brackets: 0 };
    search.move(path, { at: start, place: 'string', level, string, cost, doubt });
  };
  if (!style) return begin(DOUBLE, 0, COST.missingQuote, 'missing-quote');
  const { length } = style.opener;
  if (style === DOUBLE) begin(style, 1, 0);
  else begin(style, length, COST.dialect, length === 3 ? 'triple-quote' : 'quote-style');
  // `""a"`, and a doubled quote before a quotation.
  if (search.text.startsWith('""', path.at)) begin(DOUBLE, 2, COST.doubledQuote, 'extra-quote');
}

/** Ends the string before `end`, and goes on at `at`. */
function close(search: Search, path: Path, end: number, at: number, cost = 0, kind?: string): void {
  const string = path.string!;
  const { start, style, isKey, quotations, brackets } = string;
  const repairs = kind ? noted(string, kind) : string.repairs;
  const isGuess = cost > 0 || string.repairs.includes('inner-quote');
  const unfinished =
    (Number(quotations > 0) + Number(isGuess && brackets > 0)) * COST.unfinishedString;
  // A key or a member may begin where the quote was swapped with the colon or the comma before it.
  const separator = at === end + 2 && kind === 'missing-quote' ? search.text[end] : undefined;
  if (!isKey) {
    const steps = [{ type: 'string', start, end, opener: style.opener, repairs } as const];
    const place = separator ? 'member' : 'separator';
    return search.move(path, { at, place, string: undefined, cost, doubt: unfinished, steps });
  }
  // A key that went on past its quote could end at every later one, and be read whole each time.
  if (isGuess && end - start > MAX_GUESSED_KEY) return;
  search.spend(end - start);
  const written = search.text.slice(start, end);
  const { text: key, mended } = unescape(written, style.opener, false);
  const member = beginMember(search, path.level!, key, start - style.opener.length);
  search.move(path, {
    at,
    place: separator ? 'value' : 'colon',
    level: member.level,
    string: undefined,
    cost,
    // Keys are names, so punctuation in one is more likely structure.
    doubt: member.doubt + unfinished + (/^\s|[{}[\]:,\n]/.test(written) ? COST.loneQuote : 0),
    steps: [{ type: 'key', key, repairs: mended ? [...repairs, 'bad-escape'] : repairs }],
  });
}

/** The readings in which the string ends at `at` though its closing quote is not there. */
function closeUnquoted(search: Search, path: Path, at: number): void {
  const { text } = search;
  const { style, isKey, start } = path.string!;
  const char = text[at]!;
  if (style.strangers.includes(char) && isAt(STRUCTURE, text, at + 1)) {
    const cost = char > '~' ? COST.curlyCloser : COST.otherCloser;
    close(search, path, at, at + 1, cost, 'quote-style');
  }
  if (style !== DOUBLE && style.opener !== "'") return;
  if (text.startsWith('\\"', at) && isAt(STRUCTURE, text, at + 2)) {
    const isPath = /\\[^"\\/nu]|:\\/.test(text.slice(Math.max(start, at - 200), at + 1));
    if (isPath) close(search, path, at + 1, at + 2, COST.escapedCloser, 'bad-escape');
    else close(search, path, at, at + 2, COST.missingQuote, 'bad-escape');
  }
  if (path.string!.repairs.includes('missing-quote')) return;
  if (char === (isKey ? ':' : ',') && isAt(SWAPPED, text, at)) {
    close(search, path, at, at + 2, COST.swappedQuote, 'missing-quote');
  }
  const mayEnd = isKey ? char === ':' : !/\s/.test(text[at - 1]!) && isAt(AFTER_VALUE, text, at);
  // `"red, "ripe"`: of two commas in a row, it is the second that separates.
  if (mayEnd && (isKey || text[at - 1] !== ',')) {
    const end = text[at - 1] === '\r' ? at - 1 : at;
    // `"x" (roughly), "b"`: the quote that it passed may have been its end after all.
    const passed = text.slice(Math.max(start, at - 200), at).match(/(?<!\\)"/g);
    const isUnsure = style === DOUBLE && passed?.length === 1;
    close(
      search,
      isUnsure ? { ...path, rivalAt: path.rivalAt ?? at } : path,
      end,
      at,
      COST.missingQuote + (at === start ? COST.guess : 0),
      'missing-quote',
    );
  }
}

/** Reads on to the next place where the string may end. */
export function inString(search: Search, path: Path): void {
  const { text, plain } = search;
  const string = path.string!;
  const { style, start } = string;
  const isFenced = style.opener.length > 2 || style.opener === '`';
  STOP.lastIndex = path.at;
  const at = STOP.test(text) ? STOP.lastIndex - 1 : text.length;
  search.spend(at - path.at);
  if (at === text.length) {
    const step = {
      type: 'string',
      start,
      end: at,
      opener: style.opener,
      repairs: string.repairs,
    } as const;
    const isFinished = search.finished && !string.isKey;
    if (isFinished) {
      const end = start + text.slice(start).trimEnd().length;
      const swallowsCloser = !!path.level && string.brackets === 0 && /[\]}`]/.test(text[end - 1]!);
      if (!swallowsCloser) return close(search, path, end, at, COST.missingQuote, 'missing-quote');
    }
    // `{"total:12}` is no key that a schema has.
    const isNoKey =
      string.isKey &&
      path.level!.branches.length > 0 &&
      /:.*\}\s*$/s.test(text.slice(start, start + 400));
    const cost = isFinished ? COST.leftover : isNoKey ? COST.unknownKey : 0;
    return search.cutOff(path, { at, cost, steps: string.isKey ? [] : [{ ...step, cut: true }] });
  }

  const char = text[at]!;
  const mayJoin = style === DOUBLE && !string.isKey && !string.repairs.includes('inner-quote');
  if (mayJoin && char === '"' && isAt(JOINT, text, at)) {
    const joined = { ...string, repairs: noted(string, 'joined-strings') };
    return search.move(path, { at: JOINT.lastIndex, string: joined, cost: COST.dialect });
  }
  if (style === DOUBLE && !plain && !string.isKey && isAt(DOUBLED_QUOTATION, text, at)) {
    const doubled = { ...string, repairs: noted(string, 'doubled-quote') };
    search.move(path, { at: DOUBLED_QUOTATION.lastIndex, string: doubled, cost: COST.quotation });
  }
  const closer = style.closers.find((each) => text.startsWith(each, at));
  // Of four quotes in a row, the first belongs to the text.
  if (closer && !(closer.length === 3 && text[at + 3] === char)) {
    const after = at + closer.length;
    // `x, "b": 1`: a string that had no opening quote does not end at that of the next key.
    const opensKey = string.repairs.includes('missing-quote') && isAt(NEXT_KEY, text, at);
    if (!opensKey) close(search, path, at, after);
    if (!plain && text[after] === '"' && char === '"') {
      close(search, path, at, after + 1, COST.doubledQuote, 'extra-quote');
    }
    // `"a "b": 1`
    if (
      !plain &&
      !string.isKey &&
      string.brackets === 0 &&
      isAt(QUOTED_KEY, text, at) &&
      /\w ?$/.test(text.slice(at - 2, at))
    ) {
      const end = text[at - 1] === ' ' ? at - 1 : at;
      close(search, path, end, at, COST.guess + COST.missingComma, 'missing-quote');
    }
    if (path.level && closer.length === 1) passQuote(search, path, at);
    return;
  }

  if (!plain && path.level) {
    const gap = /[\]}\n]/.test(char) ? text.slice(Math.max(start, at - 200), at) : '';
    const end = char === '\n' || path.at === at ? at : at - (gap.length - gap.trimEnd().length);
    closeUnquoted(search, path, char === '\n' && text[at - 1] === '\r' ? at - 1 : end);
  }
  const isEscape = char === '\\' && style.opener !== '```';
  const skip = !isEscape
    ? 1
    : style.opener === '\\"'
      ? endOf(/\\\\\\?"|\\[^]?/y, text, at) - at
      : 2;
  let { quotations, brackets } = string;
  let cost = char === '\n' && !isFenced ? COST.dialect : 0;
  if (char === '„' || (char === '“' && quotations === 0)) quotations++;
  else if (char === '”' || char === '“') quotations = Math.max(0, quotations - 1);
  else if (char === '{' || char === '[') brackets++;
  else if ((char === '}' || char === ']') && brackets > 0) brackets--;
  else if (char === '"' && !plain && !isFenced) cost = swallowing(search, path, at);
  // A closer that nothing in the string has opened, after a line break or a quote.
  else if (
    /[\]}]/.test(char) &&
    !plain &&
    /["\n]\s*$/.test(text.slice(Math.max(start, at - 40), at))
  ) {
    cost = isFenced || text[at - 2] === '\\' ? 0 : COST.guess;
  }
  if (
    style.strangers.includes(char) &&
    isAt(STRUCTURE, text, at + 1) &&
    !plain &&
    string.quotations === 0
  )
    cost += COST.nudge;
  const same = quotations === string.quotations && brackets === string.brackets;
  search.move(path, {
    at: Math.min(at + skip, text.length),
    string: same ? string : { ...string, quotations, brackets },
    cost,
  });
}
