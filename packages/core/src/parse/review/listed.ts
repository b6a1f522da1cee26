// Lists that are written out in a string, in some other way than as JSON.
import { quote } from '../../error';
import type { Shape } from '../../schema/shape';
import { refused, type Fit } from '../align/fit';
import { numberFromText } from './numbers';

const BULLET = /^(?:[-*•]|\d{1,3}[.)]) +/;
const TAG = /<\/?(?:item|li)>/;

function markedLines(text: string): string[] | undefined {
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  const isList = lines.length > 1 && lines.every((line) => BULLET.test(line));
  return isList ? lines.map((line) => line.replace(BULLET, '')) : undefined;
}

function taggedItems(text: string): string[] | undefined {
  const pieces = text.split(TAG).map((piece) => piece.trim());
  const isList = pieces.length > 2 && pieces.every((piece, index) => index % 2 === 1 || !piece);
  return isList ? pieces.filter((_, index) => index % 2 === 1) : undefined;
}

/** The JSON for the list of `items` that `text` spells, or a refusal if it may as well be one item. */
export function listFromText(text: string, items: Shape): string | Fit | undefined {
  if (/^"[^"]*", ?".*"$/s.test(text)) return `[${text}]`;
  // A Python tuple.
  if (/^\((["']).*\1,?\)$/s.test(text)) return `[${text.slice(1, -1)}]`;
  const marked = markedLines(text) ?? taggedItems(text);
  if (marked) return JSON.stringify(marked);
  // In free text, a comma is as likely to be part of the one item.
  const isNumeric = items.type === 'number' || items.type === 'integer';
  if (!isNumeric || !/^[\d\s.,-]+$/.test(text)) return undefined;
  const pieces = text.split(/[\s,]+/).filter(Boolean);
  if (pieces.length < 2) return undefined;
  const whole = numberFromText(text, true) ?? numberFromText(text, false);
  return whole && !whole.bad
    ? refused(text, `${quote(text, 40)} is ambiguous: it may be one number or several`)
    : JSON.stringify(pieces);
}
