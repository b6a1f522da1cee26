import type { FieldRef } from '@fieldstream/client';
import type { ReactNode } from 'react';
import { useConfig } from '../part/config';
import { renderLeaf } from '../part/leaf';
import { textOf } from '../part/status';
import { firstLocale, formatter, SERVER_LOCALE } from './intl';
import { useWhole } from './use-whole';

const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const ISO =
  /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

function inUnits(text: string, locale: string | undefined): string {
  const amounts = ISO.exec(text)?.slice(1) ?? [];
  const parts = amounts.flatMap((amount, index) => {
    const options = { style: 'unit', unit: UNITS[index], maximumFractionDigits: 9 } as const;
    return amount ? formatter(Intl.NumberFormat, locale, options)!.format(Number(amount)) : [];
  });
  return parts.join(' ') || text;
}

/** An ISO 8601 duration in words: `PT1H30M` as "1 hr 30 min". Other text shows as it came. */
export function Duration({ field }: { field: FieldRef }): ReactNode {
  const state = useWhole(field);
  const { locale, labels } = useConfig();
  const text = textOf(state.value);
  const words = text && inUnits(text, firstLocale(locale, state.hydrating && SERVER_LOCALE));
  // Two versions of ICU may differ by a space, even in the same locale.
  const extra = { suppressHydrationWarning: true };
  return renderLeaf({ fallback: labels.blank }, null, 'fs-text', state, labels, words, extra);
}
