import type { FieldRef } from '@fieldstream/client';
import { useConfig } from '../part/config';
import { renderLeaf, type LeafProps } from '../part/leaf';
import { definePart, type Part } from '../part/part';
import { textOf } from '../part/status';
import { accepted, firstLocale, formatter, SERVER_LOCALE } from './intl';
import { useWhole } from './use-whole';

export interface StreamNumberProps extends Omit<LeafProps, 'lines'> {
  field: FieldRef<number | null | undefined>;
  /** Options for `Intl.NumberFormat`. One that it refuses, such as half a currency, is left out. */
  format?: Intl.NumberFormatOptions;
  /** Default: that of `StreamConfig`, or else the browser's. */
  locale?: string;
}

/** Intl's default of three decimals would show 0.0004 as 0. */
const FRACTION = { maximumSignificantDigits: 15 };

function write(
  value: number,
  locale: string | undefined,
  format?: Intl.NumberFormatOptions,
): string {
  const options = format ?? (Number.isInteger(value) ? {} : FRACTION);
  const writer =
    formatter(Intl.NumberFormat, locale, options) ??
    formatter(Intl.NumberFormat, locale, accepted(Intl.NumberFormat, locale, options))!;
  return writer.format(value);
}

/** A number, formatted with Intl once it is whole. */
export const StreamNumber: Part<'span', StreamNumberProps> =
  /* @__PURE__ */ definePart<StreamNumberProps>(function StreamNumber(
    { field, format, locale, ...props },
    ref,
  ) {
    const state = useWhole(field);
    const config = useConfig();
    const standIn = state.hydrating ? SERVER_LOCALE : undefined;
    const { value } = state;
    const text =
      typeof value === 'number'
        ? write(value, firstLocale(locale, config.locale, standIn), format)
        : textOf(value);
    // Two versions of ICU may differ by a space, even in the same locale.
    const extra = { suppressHydrationWarning: true };
    return renderLeaf(props, ref, 'fs-number', state, config.labels, text, extra);
  });
