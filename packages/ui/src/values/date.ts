/** The finest part that was given. */
export type Precision = 'year' | 'month' | 'day' | 'time';

export interface ParsedDate {
  date: Date;
  /** For `<time datetime>`. */
  iso: string;
  /** True if it names no instant, only a day or a time on the wall. It is then held in UTC. */
  floating: boolean;
  precision: Precision;
}

const ISO =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?)?)?$/i;

/** Reads ISO 8601 or epoch milliseconds. Other text is left alone: engines guess at it differently. */
export function parseDate(value: unknown): ParsedDate | undefined {
  if (typeof value === 'number') {
    // 476, 2026 and 20260301 are no moments on the first day of 1970.
    if (value !== 0 && Math.abs(value) < 10_000) return parseDate(`${value}`);
    const day = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(`${value}`);
    if (day) return parseDate(day.slice(1).join('-'));
    const date = new Date(value);
    if (isNaN(+date)) return undefined;
    return { date, iso: date.toISOString(), floating: false, precision: 'time' };
  }
  const [iso, year, month, day, time, zone] =
    (typeof value === 'string' && ISO.exec(value.trim())) || [];
  if (!iso) return undefined;

  const calendarDay = `${year}-${month ?? '01'}-${day ?? '01'}`;
  const offset =
    zone?.toUpperCase().replace(/(\d\d):?(\d*)/, (_, h, m) => `${h}:${m || '00'}`) ?? 'Z';
  const date = new Date(`${calendarDay}T${time ?? '00:00'}${offset}`);
  // Date turns 30 February into 2 March.
  if (isNaN(+date) || !new Date(calendarDay).toISOString().startsWith(calendarDay))
    return undefined;

  const precision = time ? 'time' : day ? 'day' : month ? 'month' : 'year';
  return { date, iso, floating: !zone, precision };
}
