export const SERVER_LOCALE = 'en-US';

type Constructor<Options, Formatter> = new (locale?: string, options?: Options) => Formatter;

const formatters = /* @__PURE__ */ new Map<string, unknown>();

/**
 * A formatter, or undefined if Intl refuses the locale or the options. One takes far longer to
 * build than to use, and options are mostly written inline.
 */
export function formatter<Options, Formatter>(
  Format: Constructor<Options, Formatter>,
  locale: string | undefined,
  options?: Options,
): Formatter | undefined {
  const key = `${Format.name} ${JSON.stringify([locale, options])}`;
  if (!formatters.has(key)) {
    if (formatters.size >= 200) formatters.clear();
    try {
      formatters.set(key, new Format(locale, options));
    } catch {
      formatters.set(key, undefined);
    }
  }
  return formatters.get(key) as Formatter | undefined;
}

// A locale, currency or zone may come from another field, and so be missing, half written or wrong.

/** The first of `locales` that Intl takes. */
export function firstLocale(...locales: (string | undefined)[]): string | undefined {
  return locales.find((locale) => locale && formatter(Intl.Locale as never, locale));
}

/** `options`, less those that Intl refuses. */
export function accepted<Options extends object>(
  Format: Constructor<Options, unknown>,
  locale: string | undefined,
  options: Options,
): Options {
  if (formatter(Format, locale, options)) return options;
  let kept = {} as Options;
  const entries = Object.entries(options);
  // Twice, since one may need another: `style: 'currency'` is refused until `currency` is in.
  for (const [name, value] of [...entries, ...entries]) {
    const more = { ...kept, [name]: value };
    if (formatter(Format, locale, more)) kept = more;
  }
  return kept;
}
