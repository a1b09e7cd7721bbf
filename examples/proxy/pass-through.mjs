// A pass-through for any runtime that has `fetch`: /hockey/HOST/PATH?QUERY is answered from https://HOST/PATH?QUERY.
const PREFIX = '/hockey/';
const MAX_REDIRECTS = 4;

/** Sooner than a page gives up. */
const TIMEOUT_MS = 7000;

/** The paths that may be fetched on each host. */
const PATHS = new Map([
  ['api-web.nhle.com', /^\/v1\/[\w/-]+$/],
  ['api.nhle.com', /^\/stats\/rest\/en\/[\w/]+$/],
  ['search.d3.nhle.com', /^\/api\/v1\/search\/player$/],
  ['records.nhl.com', /^\/site\/api\/(draft|franchise)$/],
  ['wsr.nhle.com', /^\/sprites\/\d+\/\d+\/ev\d+\.json$/],
  ['www.nhl.com', /^\/scores\/htmlreports\/\d+\/[A-Z]{2}\d+\.HTM$/],
  ['lscluster.hockeytech.com', /^\/feed\/index\.php$/],
]);

/** The address, if it is a feed's. */
function feedAt(address, base) {
  try {
    const { host, pathname, search } = new URL(address, base);
    return PATHS.get(host)?.test(pathname) ? `https://${host}${pathname}${search}` : null;
  } catch {
    return null;
  }
}

/** Whatever a league sends is plain text here, so that it can be neither a page nor a script of this site. */
const reply = (status, body, headers) =>
  new Response(body, {
    status,
    headers: {
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
      'content-security-policy': 'sandbox',
      'cache-control': status === 200 ? 'public, max-age=0, s-maxage=10' : 'no-store',
      ...headers,
    },
  });

/** None of the reader's headers is sent on. Goal replays are refused without the referrer. */
function headersFor(url) {
  const referer = url.startsWith('https://wsr.nhle.com/') && { referer: 'https://www.nhl.com/' };
  return { 'user-agent': 'hockey-elements', ...referer };
}

async function follow(start, init) {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  for (let url = start, hops = 0; url && hops <= MAX_REDIRECTS; hops++) {
    const response = await fetch(url, { ...init, headers: headersFor(url), redirect: 'manual', signal });
    const body = await response.arrayBuffer();
    const { status, headers } = response;
    if (status === 200) return reply(200, body);
    if (status >= 400) {
      const pause = headers.has('retry-after') && { 'retry-after': headers.get('retry-after') };
      return reply(status, `The league answered with HTTP ${status}.`, pause);
    }
    url = headers.has('location') && feedAt(headers.get('location'), url);
  }
  return reply(502, 'The league redirected to something that is not a feed.');
}

/** `init` is added to the options of each `fetch`. */
export async function passThrough(request, init) {
  if (request.method !== 'GET') return reply(405, 'Only GET is allowed.', { allow: 'GET' });
  const { pathname, search } = new URL(request.url);
  const url = pathname.startsWith(PREFIX) && feedAt(`https://${pathname.slice(PREFIX.length)}${search}`);
  if (!url) return reply(403, `Ask for ${PREFIX}HOST/PATH, where that is one of the leagues' feeds.`);
  return follow(url, init).catch(() => reply(502, 'The league cannot be reached.'));
}
