import type { ParsedDate, Precision } from './date';

type Format = Intl.DateTimeFormatOptions;

const OWN_FORMATS: Record<Precision, Format> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'long' },
  day: { dateStyle: 'medium' },
  time: { dateStyle: 'medium', timeStyle: 'short' },
};

const TIME = ['timeStyle', 'hour', 'minute', 'second', 'fractionalSecondDigits', 'dayPeriod'];
const DAY = ['dateStyle', 'day', 'weekday'];
const PARTS = ['year', 'month', ...DAY, ...TIME];

/** The options that would show a part that a date of each precision does not have. */
const UNKNOWN: Record<Precision, string[]> = {
  year: ['month', ...DAY, ...TIME],
  month: [...DAY, ...TIME],
  day: TIME,
  time: [],
};

const MONTHS = { full: 'long', long: 'long', medium: 'short', short: 'numeric' } as const;

const showsAPart = (format: Format) => PARTS.some((part) => format[part as keyof Format]);

/** `wanted`, less every part that the date does not have. Intl would make each of them up. */
export function formatFor({ precision, floating }: ParsedDate, wanted: Format | undefined): Format {
  if (!wanted) return OWN_FORMATS[precision];
  const hasDay = precision === 'day' || precision === 'time';
  const format = { ...wanted };
  if (wanted.dateStyle && !hasDay) {
    format.year = 'numeric';
    format.month = MONTHS[wanted.dateStyle];
  }
  if (floating) {
    delete format.timeZoneName;
    // The two longer styles name a zone.
    if (format.timeStyle && format.timeStyle !== 'short') format.timeStyle = 'medium';
  }
  for (const part of UNKNOWN[precision]) delete format[part as keyof Format];
  // Asked for no part, Intl shows the day in figures.
  const suitable = showsAPart(format) || (hasDay && !showsAPart(wanted));
  return suitable ? format : OWN_FORMATS[precision];
}
