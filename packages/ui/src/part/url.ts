/** Browsers drop controls and read `\` as `/`, and bidi marks disguise a host. None is needed. */
const DECEPTIVE = /[\p{Cc}\p{Cf}\\]/u;
const RELATIVE = /^(\/(?!\/)|\.\.?\/|[#?])/;
/** Not SVG, which is a document and can hold scripts. */
const RASTER_DATA = /^data:image\/(png|jpeg|gif|webp|avif);base64,[a-z\d+/=]+$/i;

/** The host of an http(s) URL, `self` for a relative one, and undefined for anything else. */
function hostOf(url: string): string | undefined {
  if (RELATIVE.test(url)) return 'self';
  if (!/^https?:\/\/[^/]/i.test(url)) return undefined;
  try {
    const { host, username, password } = new URL(url);
    // `https://trusted.example@other.example` reads as one host and goes to another.
    return username || password || host === 'self' ? undefined : host;
  } catch {
    return undefined;
  }
}

function plainUrl(value: unknown): string | undefined {
  const url = typeof value === 'string' ? value.trim() : '';
  return url && !DECEPTIVE.test(url) ? url : undefined;
}

/** `value` if it is an http, https, mailto, tel or explicitly relative URL. */
export function safeHref(value: unknown): string | undefined {
  const url = plainUrl(value);
  return url && (hostOf(url) || /^(mailto|tel):./i.test(url)) ? url : undefined;
}

/** `value` if it is inline raster data, or an image URL on one of `hosts` (any, if undefined). */
export function safeImageSrc(value: unknown, hosts?: readonly string[]): string | undefined {
  const url = plainUrl(value);
  if (!url || RASTER_DATA.test(url)) return url;
  const host = hostOf(url);
  if (!host) return undefined;
  const allows = (pattern: string) =>
    pattern.startsWith('*.') ? host.endsWith(pattern.slice(1)) : host === pattern;
  return !hosts || hosts.some((pattern) => allows(pattern.toLowerCase())) ? url : undefined;
}

/** The model chose the target, so the page neither vouches for it nor tells it who is coming. */
export const LINK_REL = 'noopener noreferrer nofollow';
