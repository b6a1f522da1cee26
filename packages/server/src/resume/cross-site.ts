/** What a form can send, and so what a script may send to another site without a preflight. */
const FORM_TYPE =
  /^(|text\/plain|multipart\/form-data|application\/x-www-form-urlencoded)\s*(;|$)/i;

/** Headers that pages set, and that cause a preflight. Proxies add others, which prove nothing. */
const PAGE_HEADERS = [
  'idempotency-key',
  'x-api-key',
  'x-csrf-token',
  'x-requested-with',
  'x-xsrf-token',
];

/** A browser sends these by itself, as it does cookies. */
const AUTOMATIC_LOGIN = /^(basic|digest|negotiate|ntlm)\b/i;

/** Whether a browser sent this POST from another site, without asking the server first. */
export function isUnaskedCrossSite(request: Request): boolean {
  return isCrossSite(request) && !hadPreflight(request.headers);
}

function hadPreflight(headers: Headers): boolean {
  if (!FORM_TYPE.test(headers.get('content-type') ?? '')) return true;
  // Only a script's CORS request can have headers of the page's choosing.
  if ((headers.get('sec-fetch-mode') ?? 'cors') !== 'cors') return false;
  const login = headers.get('authorization');
  if (login && !AUTOMATIC_LOGIN.test(login)) return true;
  return PAGE_HEADERS.some((name) => headers.has(name));
}

function isCrossSite({ headers, url }: Request): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site === 'cross-site';

  // Browsers leave that header out over plain HTTP. What has no Origin either is not a browser.
  const origin = headers.get('origin');
  if (!origin) return false;
  const from = siteOf(origin);
  const hosts = [new URL(url).host, headers.get('host'), headers.get('x-forwarded-host')];
  return !from || !hosts.some((host) => host && siteOf(`http://${host.split(',')[0]}`) === from);
}

/**
 * `example.com` for `app.example.com`, and `example.co.uk` for `app.example.co.uk`. Without the
 * list of public suffixes this is a guess, which errs towards taking two sites for one.
 */
function siteOf(url: string): string | undefined {
  try {
    const { hostname } = new URL(url);
    if (/^[\d.]+$/.test(hostname)) return hostname;
    const labels = /\.(ac|co|com|edu|gov|net|org)\.[a-z]{2}$/.test(hostname) ? 3 : 2;
    return hostname.split('.').slice(-labels).join('.');
  } catch {
    // Such as the origin `null`, of a sandboxed frame.
    return undefined;
  }
}
