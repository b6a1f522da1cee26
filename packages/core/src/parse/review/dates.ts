// Dates as people write them, for a field that wants ISO 8601.
import { quote } from '../../error';
import { isIsoDate } from '../../schema/revive';
import type { Shape } from '../../schema/shape';
import { coerced, lossy, refused, type Fit } from '../align/fit';
import { unaccent } from '../align/fold';

const LOCALES = 'en de fr es pt it nl sv da nb fi pl cs ru uk tr id ro hu el bg ar hi'.split(' ');

const plain = (word: string) => unaccent(word).toLowerCase();

let names: { months: Map<string, number>; weekdays: Set<string> } | undefined;

/** The names of the months and days in each language, from the runtime's own tables. */
function learnNames(): NonNullable<typeof names> {
  const months = new Map([['sept', 9]]);
  const weekdays = new Set<string>();
  for (const locale of LOCALES) {
    for (const length of ['long', 'short'] as const) {
      const options = { month: length, timeZone: 'UTC' };
      // Some languages decline a month's name after a day.
      for (const more of [{}, { day: 'numeric', weekday: length } as const]) {
        const format = new Intl.DateTimeFormat(locale, { ...options, ...more });
        for (let month = 1; month <= 12; month++) {
          for (const { type, value } of format.formatToParts(Date.UTC(2001, month - 1, 1))) {
            const word = plain(value).replace('.', '');
            if (type === 'weekday') weekdays.add(word);
            // 0 stands for a name that languages give to different months.
            if (type === 'month')
              months.set(word, (months.get(word) ?? month) === month ? month : 0);
          }
        }
      }
    }
  }
  return { months, weekdays };
}

const TIME =
  /(?:T|\b)(\d\d?)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?\s*([ap]\.?m\.?)?|\s*([ap]\.?m\.?)(?!\p{L}))\s*(Z\b|(?:UTC|GMT)?\s?[+-]\d\d?(?::?\d\d)?|UTC|GMT)?/iu;
const FILLER =
  /^(?:st|nd|rd|th|er|o|of|the|on|at|de|del|le|el|am|den|um|г|года|r|ngay|thang|nam|[年月日号년월일])$/;

/** These are not set apart by spaces, or share a character with a filler. */
const EAST_ASIAN_WEEKDAY = /\([月火水木金土日월화수목금토일]\)|.曜日|(?:星期|周).|.요일/;

const pad = (number: number | string) => String(number).padStart(2, '0');

type Day = [year: number, month: number, day: number];

/** The day that `text` names, or else why it is unclear. */
function readDay(text: string): Day | string {
  const { months, weekdays } = (names ??= learnNames());
  const digits = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').match(/\d+/g) ?? [];
  const words = (plain(text).match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => !FILLER.test(word));
  // Spanish `mar` is a Tuesday as well as March.
  const named = words.filter(
    (word, index) =>
      months.has(word) &&
      !(weekdays.has(word) && index < words.length - 1 && months.has(words[index + 1]!)),
  );
  if (named.length > 1 || words.some((word) => !months.has(word) && !weekdays.has(word))) {
    return 'it has words that are no part of one';
  }
  const year = digits.findIndex(({ length }) => length === 4);
  if (digits.length + named.length !== 3 || year < 0)
    return 'it needs a day, a month and a four-digit year';
  const [a, b] = digits.filter((_, index) => index !== year).map(Number) as [number, number];
  const y = Number(digits[year]);
  if (named[0]) return [y, months.get(named[0])!, a];
  if (year === 0 || b > 12 || a === b) return [y, a, b];
  return a > 12 ? [y, b, a] : 'it is ambiguous, since the day or the month may come first';
}

function readTime([, hours, minutes = '00', seconds = '00', ...rest]: RegExpExecArray): string {
  const [half, zone] = [rest[0] ?? rest[1], rest[2]];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const [, sign, offsetHours, offsetMinutes = '00'] =
    /([+-])(\d\d?):?(\d\d)?$/.exec(zone ?? '') ?? [];
  const offset = sign ? `${sign}${pad(offsetHours!)}:${offsetMinutes}` : zone ? 'Z' : '';
  return `T${pad(hour)}:${minutes}:${seconds}${offset}`;
}

export function dateFromText(text: string, { keywords }: Shape): Fit {
  const unclear = (why: string) =>
    refused(
      text,
      `${quote(text, 40)} is no clear date: ${why}. Expected ISO 8601, such as 2030-01-31`,
    );
  if (text.length > 100) return unclear('it is too long');
  const spelled = text.normalize('NFKC').replace(EAST_ASIAN_WEEKDAY, ' ').trim();
  const time = TIME.exec(spelled);
  const day = readDay(time ? spelled.replace(time[0], ' ') : spelled);
  if (typeof day === 'string') return unclear(day);
  const date = day.map(pad).join('-');
  const iso = time ? date + readTime(time) : date;
  if (!isIsoDate(iso)) return unclear('there is no such day or time');
  const kind = 'date-from-text';
  if (keywords.format === 'date')
    return time ? lossy(coerced(date, kind), kind) : coerced(date, kind);
  return coerced(iso, kind);
}
