import { lookUp } from '../../part/status';

/** The names that models write. The full table is 2,000 long and larger than the whole kit. */
// prettier-ignore
const NAMED: Record<string, string> = {
  amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', ndash: '–', mdash: '—',
  hellip: '…', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»', bull: '•',
  middot: '·', copy: '©', reg: '®', trade: '™', deg: '°', plusmn: '±', times: '×', divide: '÷',
  le: '≤', ge: '≥', ne: '≠', larr: '←', rarr: '→', euro: '€', pound: '£', yen: '¥', cent: '¢',
  ensp: '\u2002', emsp: '\u2003', thinsp: '\u2009', minus: '−', asymp: '≈', sup2: '²', sup3: '³',
};

/** Decodes character references. The result is text, and never parsed as anything else. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (whole, number, name) => {
    if (name) return lookUp(NAMED, name) ?? whole;
    const code = Number(`0${number}`);
    const valid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return valid ? String.fromCodePoint(code) : '\ufffd';
  });
}
