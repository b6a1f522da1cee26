import { useSyncExternalStore } from 'react';

const never = () => () => {};
const [no, yes] = [() => false, () => true];

/** True on a server and during hydration, when the browser's locale and zone must not be used. */
export const useIsHydrating = (): boolean => useSyncExternalStore(never, no, yes);

export const SERVER_LOCALE = 'en-US';

const formatters = /* @__PURE__ */ new Map<string, unknown>();

/** A formatter takes far longer to build than to use, and options are mostly written inline. */
export function formatter<Options, Formatter>(
  Format: new (locale?: string, options?: Options) => Formatter,
  locale: string | undefined,
  options: Options | undefined,
): Formatter {
  const key = `${Format.name} ${locale} ${JSON.stringify(options)}`;
  if (!formatters.has(key)) {
    if (formatters.size >= 200) formatters.clear();
    formatters.set(key, new Format(locale, options));
  }
  return formatters.get(key) as Formatter;
}
