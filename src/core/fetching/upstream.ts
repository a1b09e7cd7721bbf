import { LEAGUE_HOSTS } from '../../leagues/hosts.js';
import { badInput, HockeyError } from '../../model/errors.js';

/** Checks the address of a stand-in for the leagues' hosts, and returns it with no final slash. */
export function readUpstream(value: string): string {
  if (!/^https?:\/\/[^?#]+$/i.test(value) || !URL.canParse(value)) {
    throw badInput('upstream', value, 'is not an address. Write one like http://127.0.0.1:8790, with no query.');
  }
  return new URL(value).href.replace(/\/+$/, '');
}

/** `https://HOST/PATH?QUERY` is fetched from `UPSTREAM/HOST/PATH?QUERY`. */
export const viaUpstream = (url: URL, upstream: string | undefined): string =>
  upstream ? `${upstream}/${url.host}${url.pathname}${url.search}` : url.href;

const isLeagueUrl = (url: URL): boolean => /^https?:$/.test(url.protocol) && LEAGUE_HOSTS.includes(url.host);

/** The league address that a redirect means, whether or not a pass-through has rewritten it. It never leaves the leagues. */
export function redirectTarget(location: string, from: URL, upstream: string | undefined): URL {
  const asked = viaUpstream(from, upstream);
  const spellings: string[] = [];
  if (URL.canParse(location, asked)) {
    const { href } = new URL(location, asked);
    if (upstream && href.startsWith(`${upstream}/`)) spellings.push(`https:/${href.slice(upstream.length)}`);
    spellings.push(new URL(location, from).href);
  }
  const target = spellings
    .filter((href) => URL.canParse(href))
    .map((href) => new URL(href))
    .find(isLeagueUrl);
  if (!target) throw new HockeyError('upstream', `${from.host} redirected away from the leagues' hosts.`);
  return new URL(`https://${target.host}${target.pathname}${target.search}`);
}
