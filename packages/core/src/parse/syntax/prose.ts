// The state outside any value: it finds where one may begin. review/ picks among them.
import { isText } from '../align/expect';
import { commentAhead, fenceAhead, keyAhead, oneOf, QUOTES } from './ahead';
import { enter } from './brackets';
import { skipComment } from './comments';
import { isLiteral, readLiteral } from './literals';
import { skipReasoning } from './reasoning';
import type { Scanner } from './scanner';
import { beginValue } from './structure';

const PLAIN = /[^\s{[`<]*/y;
const TICKS = /`{0,20}/y;
const NAME = /[\w.+-]{0,200}/y;
const BLANKS = /[ \t\r]{0,200}/y;
const SPACED_KEY = /[\w -]{0,60}/y;
const FLAT_LIST = /[^\]{`]{0,200}/y;

export function prose(s: Scanner): void {
  const char = s.next();
  if (!char) return;
  const handled =
    (char === '`' && readFence(s)) ||
    (char === '<' && skipReasoning(s, '')) ||
    (char === '/' && s.last !== 'prose' && skipComment(s)) ||
    (s.last === 'value' && readLeftover(s, char)) ||
    beginAnswer(s, char);
  if (handled || s.starved) return;

  s.repair('prose');
  if (s.last === 'value' && !s.newLine && !s.inFence && s.preview.count === 1) s.preview.doubt();
  PLAIN.lastIndex = s.at + 1;
  PLAIN.test(s.text);
  s.at = PLAIN.lastIndex;
  s.last = 'prose';
  s.newLine = false;
}

function beginAnswer(s: Scanner, char: string): boolean {
  const first = s.last === 'start' || s.last === 'fence';
  const inline = !first && !s.newLine;

  // A list of words or numbers in a sentence is often a citation or a link.
  const doubtful = char === '[' && inline && !oneOf(s.char(s.skip(s.at + 1)), `{[${QUOTES}`);
  const begins = oneOf(char, '{[')
    ? !isText(s.preview.slot.node) &&
      (char === '{' ? first || objectAhead(s) : !doubtful || listAhead(s))
    : first && scalarAhead(s, char);
  if (!begins || s.starved) return false;
  if (s.preview.count > 0) s.repair('extra-value');
  s.out.start(s.preview.begin({ fenced: s.last === 'fence', inline, doubtful }));
  beginValue(s, char);
  return true;
}

/** False for a brace in a sentence, such as `{name}`. */
function objectAhead(s: Scanner): boolean {
  const at = s.skip(s.at + 1);
  const next = s.char(at);
  if (!next.trim() || oneOf(next, `}.…\\${QUOTES}`) || commentAhead(s, at)) return true;
  const end = s.skip(at, SPACED_KEY);
  return keyAhead(s, at) || (end > at && oneOf(s.char(end), ':='));
}

/** False for a bracket that the sentence never closes, such as `[0, 1)`. */
function listAhead(s: Scanner): boolean {
  const end = s.skip(s.at, FLAT_LIST);
  const next = s.char(end);
  return next === '{' ? /,\s*$/.test(s.text.slice(s.at, end)) : next !== '`';
}

/** A string, or a number or keyword that has its line to itself. */
function scalarAhead(s: Scanner, char: string): boolean {
  if (char === '"') return true;
  const end = s.skip(s.at, NAME);
  const next = s.char(s.skip(end, BLANKS));
  const word = s.text.slice(s.at, end);
  if (next.trim() && next !== '`' && word.length < 200) return false;
  return isText(s.preview.slot.node) ? readLiteral(word) !== undefined : isLiteral(word);
}

/** Commas and closers after a value, and members that a closer too many has shut out. */
function readLeftover(s: Scanner, char: string): boolean {
  if (!oneOf(char, ',}]')) return false;
  const at = char === ',' ? s.skip(s.at + 1) : s.at;
  const goesOn = s.char(at) === '"' && keyAhead(s, at);
  if (s.starved) return true;
  if (goesOn && s.preview.canReopen && s.out.reopen()) enter(s, '}');
  s.repair(char === ',' && !s.closer ? 'trailing-comma' : 'extra-closer');
  s.at++;
  return true;
}

function readFence(s: Scanner): boolean {
  if (!fenceAhead(s, s.at)) return false;
  const ticks = s.skip(s.at, TICKS);
  const end = s.skip(ticks, NAME);
  if (s.starved) return true;
  s.repair('fence');
  const tagged = end > ticks && !isLiteral(s.text.slice(ticks, end));
  s.at = tagged ? end : ticks;
  s.inFence = tagged || !s.inFence;
  s.last = s.inFence ? 'fence' : 'prose';
  s.newLine = true;
  return true;
}
