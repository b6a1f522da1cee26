export interface ParsedDate {
  date: Date;
  /** For `<time datetime>`. */
  iso: string;
  /** True if it names no instant, only a day or a time on the wall. It is then held in UTC. */
  floating: boolean;
  /** Shows just the parts that were given. */
  format: Intl.DateTimeFormatOptions;
}

const ISO =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?)?)?$/i;
const DATE_AND_TIME = { dateStyle: 'medium', timeStyle: 'short' } as const;

/** Reads ISO 8601 or epoch milliseconds. Other text is left alone: engines guess at it differently. */
export function parseDate(value: unknown): ParsedDate | undefined {
  if (typeof value === 'number') {
    const date = new Date(value);
    if (isNaN(+date)) return undefined;
    return { date, iso: date.toISOString(), floating: false, format: DATE_AND_TIME };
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

  let format: ParsedDate['format'] = { year: 'numeric', month: month ? 'long' : undefined };
  if (day) format = time ? DATE_AND_TIME : { dateStyle: 'medium' };
  return { date, iso, floating: !zone, format };
}
