import { HockeyError } from '../../src/model/errors.ts';

/**
 * `Feeds` with no cache or queue, for testing an adapter alone.
 * `source` is an upstream's loopback address, or a function from a feed's URL to its body (undefined for a 404).
 */
export function directFeeds(source, now = Date.now()) {
  async function bodyOf(url) {
    if (typeof source === 'function') return source(url);
    const response = await fetch(url.replace('https:/', source), { redirect: 'manual' });
    if (response.status === 307) return bodyOf(response.headers.get('location'));
    if (response.status === 404) return undefined;
    if (!response.ok) throw new HockeyError('upstream', `HTTP ${response.status} from ${url}`);
    return response.text();
  }
  const feeds = {
    urls: [],
    warnings: [],
    warn: (message) => feeds.warnings.push(message),
    now: () => new Date(now).getTime(),
    async read(resource, args) {
      const url = resource.url(args);
      feeds.urls.push(url);
      const body = await bodyOf(url);
      if (body === undefined) throw new HockeyError('not-found', `Nothing at ${url}`);
      return resource.parse(typeof body === 'string' ? body : JSON.stringify(body), { args, warn: feeds.warn });
    },
    optional: (what, load) =>
      load(feeds).catch((error) => {
        if (!(error instanceof HockeyError)) throw error;
        feeds.warn(`${what}: ${error.message}`);
        return null;
      }),
  };
  return feeds;
}
