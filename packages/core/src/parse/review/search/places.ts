// The ways to go on from each place between values.
import { isText } from '../../align/expect';
import { atCloser, atEnd, closeUnwritten, isCloser, open } from './brackets';
import { readBullets } from './bullets';
import { COST } from './costs';
import { allows, beginMember, hasNoPlace, wantedAt } from './levels';
import { endOf, isAt, repair, type Path, type Search } from './path';
import { beginString, inString } from './strings';
import { styleAt } from './styles';
import { beginWord, KEY } from './words';

const SPACE = /[ \t\r\n]*/y;
/** What may stand between any two tokens. */
const GAPS: [kind: string, pattern: RegExp][] = [
  ['comment', /\/\*[^]*?(?:\*\/|$)|(?:(?<=[\s,[{])\/\/|\/\/ |(?<=\s)# ).*|<!--[^]{0,200}?-->/y],
  ['unicode-space', /[\s\u180e\u200b\u2060]+/y],
  ['written-space', /(?:\\[nrt\r\n])+/y],
  // Markdown's `\[1\]`.
  ['bad-escape', /\\(?=[[\]{}])/y],
  // Python's `u'a'`, and Markdown's `**"a"**`.
  ['quote-style', /(?<=[\s,:[{(])[bfru](?=["'][^\s,:\]}])|\*\*(?=")|(?<=")\*\*(?=[\s,:\]}])/y],
];
const GAP_START = /[/#\\<*bfru]|[^!-~]/;
/** `...`, `... 40 more` and `etc.` */
const ELLIPSIS =
  /(?:\.{3,}|…+)(?: [\p{L}\d (]{0,40}\p{L}[.)…]{0,4}(?=\s{0,200}\])|(?!\p{L}))|(?<=["'],\s{0,200})(?:etc|and so on)\.{0,3}(?=\s{0,200}\])/uy;
const COMMA = /[，、；;]/y;
const FULL_STOP = /[.。](?=\s{0,200}(?:\}|"[^"\n]{1,60}"\s?:))/y;
const QUOTED_OPENER = /"\{\s{0,200}"[^"\n]{1,60}"\s?:/y;
const COLON = /[：]|=>?/y;
const BARE_KEY = /[^:：=,{}[\]"\n`]{1,200}(?=[:：=])/y;
const STRAY_LINE = /(?<=[\n,{][ \t]*)[^:"{}[\]\n]{1,200}(?=[\n}]|$)/y;
const TUPLE = /\(\s{0,200}(?:[)([{"']|[\d.+-]{1,40},|(?:True|False|None),)/y;
const FENCE = /```/y;

const after = (text: string, at: number) => endOf(SPACE, text, at + 1);

/** Makes every move that `from` allows. */
export function expand(search: Search, from: Path): void {
  if (from.place === 'string') return inString(search, from);
  const { text } = search;
  const at = endOf(SPACE, text, from.at);
  const path = at === from.at ? from : { ...from, at, stalls: 0 };
  const char = text[at];
  search.spend(at - from.at);
  if (!char) return atEnd(search, path);
  if (char === '`' && isAt(FENCE, text, at)) {
    atEnd(search, path);
    if (path.place === 'separator' || path.place === 'colon') return;
  }
  for (const [kind, pattern] of GAP_START.test(char) ? GAPS : []) {
    const end = endOf(pattern, text, at);
    search.spend(Math.max(0, end - at));
    if (end > at) return search.move(path, { at: end, cost: COST.dialect, steps: [repair(kind)] });
  }
  RULES[path.place as keyof typeof RULES](search, path, char);
}

const RULES = { separator: atSeparator, member: atMember, colon: atColon, value: atValue };

function atSeparator(search: Search, path: Path, char: string): void {
  const { text } = search;
  const { at } = path;
  if (char === ',') return search.move(path, { at: at + 1, place: 'member' });
  if (isCloser(char, path.level!)) return atCloser(search, path);
  // `<tool_call>{"a": {"b": 1}</tool_call>`: the tag ends the value, as a fence does.
  if (search.closingTag && text.startsWith(search.closingTag, at)) atEnd(search, path);
  const steps = [repair('missing-comma')];
  if (isAt(COMMA, text, at)) {
    return search.move(path, { at: at + 1, place: 'member', cost: COST.dialect, steps });
  }
  if (isAt(ELLIPSIS, text, at)) return search.move(path, { place: 'member' });
  // `{"a": "x". "b": 1}`
  if (!path.level!.isList && isAt(FULL_STOP, text, at)) {
    search.move(path, { at: at + 1, place: 'member', cost: COST.missingQuote, steps });
  }
  const before = text.slice(Math.max(0, at - 200), at);
  const touches = /["\w]$/.test(before) && !/["{[]/.test(char);
  const cost = /\n\s*$/.test(before) ? COST.commaAtLineEnd : COST.missingComma + Number(touches);
  // `["a" or "b"]`, `["a" (best)]` and `[1. "a"]` have words that are no items.
  const isAside =
    /^(?:(?:or|and|\|) |\(\p{L}{2})/u.test(text.slice(at, at + 4)) || /\d\. +$/.test(before);
  search.move(path, { place: 'member', cost, steps, unsure: path.level!.isList && isAside });
  // `[1]", "b"`
  if (char === '"' && /[\]}\w]$/.test(before)) {
    search.move(path, { at: at + 1, cost: COST.bracket, steps: [repair('extra-quote')] });
  }
}

function atMember(search: Search, path: Path, char: string): void {
  const { text } = search;
  const { at } = path;
  const level = path.level!;
  const { parent } = level;
  if (isCloser(char, level)) {
    return atCloser(search, path, level.count > 0 ? [repair('trailing-comma')] : []);
  }
  const skip = (end: number, cost: number, kind: string) =>
    search.move(path, { at: end, cost, steps: [repair(kind)] });
  if (char === ',') return skip(at + 1, COST.dialect, 'extra-comma');
  if (isAt(ELLIPSIS, text, at)) return skip(ELLIPSIS.lastIndex, COST.dialect, 'ellipsis');

  if (!search.plain) {
    const isKey = isAt(KEY, text, at);
    // It may be a member of the level above: `{"a": [1, "b": 2}`, `[{"a": 1, {"a": 2}]`.
    const suitsParent = parent?.isList ? !isKey && (!level.isList || char === '[') : isKey;
    const mayBeEmpty = !!level.closer && !!parent?.isList === (char === '{' || char === '[');
    if (parent && suitsParent && (level.count > 0 || mayBeEmpty)) closeUnwritten(search, path);
  }
  if (level.isList) return atValue(search, path, char);

  const style = styleAt(text, at);
  if (style) return beginString(search, path, true, style);
  if (char === '{' && level.count === 0) {
    const move = { at: at + 1, level: { ...level, doubled: true }, cost: COST.repeatedCloser };
    return search.move(path, { ...move, steps: [repair('extra-opener')] });
  }
  if (isAt(BARE_KEY, text, at)) {
    const end = BARE_KEY.lastIndex;
    const key = text.slice(at, end).trim();
    const cost = /^[\p{L}\p{N}_$.-]+$/u.test(key) ? COST.dialect : COST.missingQuote;
    const steps = [{ type: 'key' as const, key, repairs: ['bare-key'] }];
    search.move(path, {
      ...beginMember(search, level, key, at),
      at: end,
      place: 'colon',
      cost,
      steps,
    });
  } else if (isAt(STRAY_LINE, text, at)) {
    skip(STRAY_LINE.lastIndex, COST.strayText, 'stray-text');
  }
  if (/^[^\n"{}[\],:]{1,80}"\s*:/.test(text.slice(at, at + 90))) beginString(search, path, true);
}

function atColon(search: Search, path: Path, char: string): void {
  const { text } = search;
  if (char === ':') return search.move(path, { at: path.at + 1, place: 'value' });
  const steps = [repair('missing-colon')];
  if (isAt(COLON, text, path.at)) {
    search.move(path, { at: COLON.lastIndex, place: 'value', cost: COST.dialect, steps });
  } else if (/["'{[\d-]/.test(char) || isAt(/true|false|null/y, text, path.at)) {
    // `"a": "x" "y" "z"`: what would be dropped as a member may be more of the value before it.
    const unsure = hasNoPlace(path.level!, path.level!.wanted);
    search.move(path, { place: 'value', cost: COST.missingColon, steps, unsure });
  }
}

function atValue(search: Search, path: Path, char: string): void {
  const { text } = search;
  const { at, level } = path;
  if (readBullets(search, path)) return;
  if (!search.plain) withoutOpener(search, path, char);
  if (level && !level.isList && (/[,}\]]/.test(char) || (char === '"' && isAt(KEY, text, at)))) {
    const place = char === '"' ? 'member' : 'separator';
    search.move(path, { place, cost: COST.missingValue, steps: [repair('missing-value')] });
  }
  if (/[,}\]:]/.test(char)) return;
  // `[{"a": 1}, "{"a": 2}]`
  if (level?.sort === 'object' && isAt(QUOTED_OPENER, text, at)) {
    search.move(path, { at: at + 1, cost: COST.doubledQuote, steps: [repair('extra-quote')] });
  }

  const style = styleAt(text, at);
  // These more often begin a title in bare words: `«Faust» by Goethe`.
  if (char === '«' || char === '『') beginWord(search, path);
  if (style) return beginString(search, path, false, style);
  if (char === '(' && isAt(TUPLE, text, at)) return open(search, path, true, char);
  // Where the schema wants text, `{name}` and `{a: string}` are text. JSON is still read as JSON.
  const wanted = wantedAt(search, path);
  const isBraceText = isAt(/\{[a-z]/iy, text, at) && wanted.length > 0 && wanted.every(isText);
  if ((char === '{' && !isBraceText) || char === '[') atOpener(search, path, char);
  else beginWord(search, path);
  const mayBeText = !/[{[]/.test(char) || !allows(wanted, char === '[' ? 'array' : 'object');
  if (!search.plain && level && mayBeText && hasClosingQuote(text, at))
    beginString(search, path, false);
}

/** `"a": some words"`: the next quote on the line stands where none opens. */
function hasClosingQuote(text: string, at: number): boolean {
  const ahead = text.slice(at, at + 2000);
  const quote = ahead.indexOf('"');
  if (/^[^{[]*[}\]]$/.test(ahead.slice(0, Math.max(0, quote)))) return false;
  return quote > 0 && !/[\s,:{[]/.test(ahead[quote - 1]!) && !ahead.slice(0, quote).includes('\n');
}

function atOpener(search: Search, path: Path, char: string): void {
  const { text } = search;
  const isList = char === '[';
  open(search, path, isList, char);
  if (search.plain) return;
  const next = after(text, path.at);
  // `["a": 1}` and `{"a", "b"]`
  const looksLikeObject = isAt(KEY, text, next) || text[next] === '}';
  if (isList === looksLikeObject) open(search, path, !isList, char);
  // `[[1, 2]`
  if (isList && text[path.at + 1] === '[') {
    const cost = COST.bracket - COST.nudge;
    search.move(path, { at: path.at + 1, cost, steps: [repair('extra-opener')] });
  }
}

/** `[{"a": 1}, "a": 2}]` and `{"a": 1, 2]}` */
function withoutOpener(search: Search, path: Path, char: string): void {
  const { level } = path;
  const isImplied = level && !level.closer && level.count === 0;
  if (isAt(KEY, search.text, path.at) || (char === '}' && level)) open(search, path, false, '');
  const wanted = wantedAt(search, path);
  const suitsList = level?.isList
    ? level.sort === 'array' || !allows(wanted, char === '{' ? 'object' : 'scalar')
    : allows(wanted, 'array');
  const hasOwn = char === '[' && level?.isList;
  if (suitsList && !isImplied && !hasOwn && char !== ',' && char !== '}')
    open(search, path, true, '');
}
