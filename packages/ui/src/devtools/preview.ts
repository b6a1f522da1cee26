import { isContainer, quote } from '@fieldstream/core';

/** A value in a few characters, whatever its size. */
export function preview(value: unknown): string {
  if (typeof value === 'string') return quote(value, 60);
  if (Array.isArray(value)) return `[${value.length || ''}]`;
  if (isContainer(value)) return Object.keys(value)[0] === undefined ? '{}' : '{…}';
  return value === undefined ? '' : String(value);
}

export const duration = (ms: number | undefined): string =>
  ms === undefined ? '–' : ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(2)} s`;
