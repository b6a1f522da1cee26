import type { FieldRef } from '@fieldstream/client';
import { useConfig } from '../part/config';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type Part } from '../part/part';
import { textOf } from '../part/status';
import { parseDate } from './date';
import { formatFor } from './date-format';
import { accepted, firstLocale, formatter, SERVER_LOCALE } from './intl';
import { useWhole } from './use-whole';

export interface StreamDateProps extends Omit<LeafProps, 'lines'> {
  /** ISO 8601 text, or milliseconds since 1970. */
  field: FieldRef<string | number | null | undefined>;
  /** Options for `Intl.DateTimeFormat`. Parts that the value lacks never show. Default: those that it has. */
  format?: Intl.DateTimeFormatOptions;
  /** Default: that of `StreamConfig`, or else the browser's. */
  locale?: string;
  /** Default: that of `StreamConfig`, or else the browser's. */
  timeZone?: string;
}

/**
 * A date, formatted with Intl once it is whole. A value without an offset keeps its day and hour in
 * every zone. Text that is not ISO 8601 is shown as it came.
 */
export const StreamDate: Part<'time', StreamDateProps> =
  /* @__PURE__ */ definePart<StreamDateProps>(function StreamDate(
    { field, format, locale, timeZone, as = 'time', ...props },
    ref,
  ) {
    const state = useWhole(field);
    const config = useConfig();
    const { hydrating } = state;
    const parsed = parseDate(state.value);

    let text = textOf(state.value);
    if (parsed) {
      const language = firstLocale(locale, config.locale, hydrating ? SERVER_LOCALE : undefined);
      const zones = [timeZone, format?.timeZone, config.timeZone, hydrating ? 'UTC' : undefined];
      const zone = parsed.floating
        ? 'UTC'
        : zones.find(
            (timeZone) => timeZone && formatter(Intl.DateTimeFormat, language, { timeZone }),
          );
      const parts = formatFor(parsed, format && accepted(Intl.DateTimeFormat, language, format));
      // In another calendar, a bare year or month would be that of its first day.
      const calendar = ['year', 'month'].includes(parsed.precision) ? 'gregory' : parts.calendar;
      text =
        formatter(Intl.DateTimeFormat, language, { ...parts, calendar, timeZone: zone })?.format(
          parsed.date,
        ) ?? text;
    }
    return renderLeaf({ as, ...props }, ref, 'fs-date', state, config.labels, text, {
      ...(as === 'time' && { dateTime: parsed?.iso }),
      // Two versions of ICU may differ by a space, even in the same locale.
      suppressHydrationWarning: true,
    });
  });
