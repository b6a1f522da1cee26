// Numbers from text, as people write them.
import { quote } from '../../error';
import { COERCED, coerced, failed, lossy, RESHAPED, type Fit } from '../align/fit';
import { NUMBER } from '../syntax/literals';
import { namesMagnitude } from './magnitudes';

const FIGURE = /[.,]?\d+(?:(?:[.,]|[ '’_\xa0\u202f](?=\d{3}(?!\d)))\d+)*(?:e[+-]?\d+)?/gi;
const FRACTION = /^(-?)(?:(\d+) )?(\d+) ?\/ ?(\d+)$/;
/** `5k`, `1.5m`, `2 Mio.`, `3 lakh`, `4万`, `7 млн`, `1½`, `10²`, `100+`. */
const MAGNITUDE =
  /^[\s-]?(?:(?:[kmbt]|mm|[mbt]l?n|[mb]i[lo]a?|mr?ds?|tsd|tys|cr|grand|jt|rb|juta|ribu|bin|lacs?|mille)(?![\p{L}/])|hundred|thousand|tausend|duizend|tusen|tysi|and a |dozen|lakh|crore|\p{L}*il+[ijhy]?[aoóõã]|т[ыи]с|[kmt](?:eur|usd|gbp|chf|[sn]ok|sek|dkk)|мл|мил|[км](?!\p{L})|[十百千万萬亿億兆천만억조]|tri[ệe]u|t[ỷỉ]|ngh|[أا]لف|ملي|लाख|करोड़|हज|[¼-¾⅐-⅞²³+-](?!\p{L}))/iu;
/** `<5`, `over 5`, `not 5`, `minus 5`, `más de 5`, and the accountant's `(5)` and `▲5`. */
const QUALIFIER =
  /(?:[<>≤≥(▲△±]=?|(?<!\p{L})(?:not|than|over|under|above|below|least|most|up to|minus|negative|half(?: of)?|twice|über|unter|als|bis zu|mindestens|höchstens|(?:plus|moins|más|mais|menos) de|moins|menos|(?:più|meno) di|oltre|hasta|более|менее|больше|меньше|минус|до)|[负負]|マイナス|超过|不到|至少|[大小]于)\s?\p{Sc}?$/iu;
/** `5 or more`, `5 below zero`, `5人以上`. */
const BOUND =
  /\b(?:or (?:more|less|fewer|above|below)|and (?:up|over|above)|below zero|oder mehr|ou plus|o más)(?!\p{L})|以[上下内]|未満|이[상하]/iu;

/** The text says that there is no amount: `not known for 2023`. */
const NO_AMOUNT =
  /\b(?:not|never|cannot|unable|unknown|unavailable|unspecified|unclear|error|sorry|n\/a)\b|n['’]t\b|^no (?!\d)|不详|不明|未知|无法/i;
/** A sentence gives its number as the answer, unlike `see the table on page 12`. */
const GIVES_AMOUNT =
  /(?:[:：=~≈–—-]|\b(?:is|are|was|were|be|ha(?:s|ve)|costs?|takes?|equals|totals?|(?:comes|amounts|equal) to|gives|found|get|say|it|an?|of|about|around|roughly|approx\w*\.?|exactly|ist|sind|est|sont|es|son))[\s*`"'\p{Sc}-]*(?:[A-Z]{3} ?)?$/iu;
const isSentence = (before: string) => (before.match(/\p{L}+/gu)?.length ?? 0) > 2;
/** Before the figure or before its currency: `-5`, `-$ 5`, `-US$5`, `-EUR 5`. */
const MINUS = /[-−–](?:[A-Z]{0,2}\p{Sc} ?|[A-Z]{3} ?)?$/u;

/** The number that `figure` stands for, or else why it is unclear. */
function readFigure(figure: string, commaGroups: boolean): number | string {
  const digits = figure.replace(/[^\d.,e+-]/gi, '');
  if (/^\d*\.?\d+(?:e[+-]?\d+)?$/i.test(digits)) return +digits;
  if (!commaGroups && /^[1-9]\d{0,2},\d{3}$/.test(figure)) {
    return 'the comma may mark thousands or decimals';
  }
  // Groups of two are the Indian way.
  if (/^[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?$/.test(figure)) return +digits.replace(/,/g, '');
  if (/^(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d+)?$/.test(digits)) {
    return +digits.replace(/\./g, '').replace(',', '.');
  }
  return 'its separators fit no known style';
}

function readNumber(text: string, integer: boolean): number | string | undefined {
  if (NUMBER.test(text)) return +text;
  const [, minus, units = 0, top, bottom] = FRACTION.exec(text) ?? [];
  if (bottom && (integer || /^(?:10|100)$/.test(bottom))) return 'it may be a score or a fraction';
  if (bottom) return (minus ? -1 : 1) * (+units + +top! / +bottom);

  const [first, second] = text.matchAll(FIGURE);
  if (!first) return undefined;
  if (second) return 'it holds more than one number';
  let [before, figure] = [text.slice(0, first.index), first[0]];
  const after = text.slice(first.index + figure.length);
  // The dot of `approx.5` ends a word.
  if (/^[.,]/.test(figure) && /[a-z]$/i.test(before)) [before, figure] = [' ', figure.slice(1)];
  if (/[a-z]-?$/i.test(before.slice(-2)) && !/\b[A-Z]{3}$/.test(before.slice(-4))) {
    return 'its digits are part of a word';
  }
  if (MAGNITUDE.test(after)) return 'its suffix may change the amount';
  if (namesMagnitude(`${before} ${after}`) || BOUND.test(after)) {
    return 'a word in it may change the amount';
  }
  if (QUALIFIER.test(before.slice(-12))) return 'what comes before it changes the amount';
  if (NO_AMOUNT.test(text) || (isSentence(before) && !GIVES_AMOUNT.test(before.slice(-40)))) {
    return 'its words do not give that number as the amount';
  }
  if (/^[-−–]\s+\p{Sc}?$/u.test(before)) return 'its dash may be a minus or a bullet';
  const size = readFigure(figure, integer || /[$£]\s?$/.test(before.slice(-2)));
  return typeof size === 'number' && MINUS.test(before.slice(-6)) ? -size : size;
}

export function numberFromText(text: string, integer: boolean): Fit | undefined {
  const plain = text.trim().replace(/[０-９．，－]/g, (wide) => wide.normalize('NFKC'));
  // Longer text is no way to write a number, and would make the patterns slow.
  const number = text.length > 2000 ? undefined : readNumber(plain, integer);
  if (typeof number === 'string') {
    return failed(text, `${quote(text, 40)} is ambiguous as a number: ${number}`);
  }
  if (!Number.isFinite(number) || (integer && !Number.isInteger(number))) return undefined;
  if (/\d{16}/.test(plain) && Math.abs(number!) > Number.MAX_SAFE_INTEGER) {
    return failed(text, `${quote(text, 40)} has more digits than a number holds`);
  }
  const kind = 'number-from-text';
  const fit = coerced(number, kind, /\p{L}/u.test(text) ? RESHAPED : COERCED);
  // A unit or a word says something that the number does not.
  return /[\p{L}\p{Sc}%‰°]/u.test(text.replace(/\de[+-]?\d/i, '')) ? lossy(fit, kind) : fit;
}
