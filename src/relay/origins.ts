import { badInput } from '../model/errors.js';

/** From a request's `Origin` and `Host`, the value of `Access-Control-Allow-Origin`: null for none, false to refuse. */
export type OriginRule = (origin: string | undefined, host: string | undefined) => string | null | false;

function matcherOf(typed: string): (origin: string) => boolean {
  const address = typed.includes('://') ? typed : `https://${typed}`;
  const url = URL.canParse(address) ? new URL(address) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.pathname !== '/' || !/^(\*\.)?[^*]+$/.test(url.host)) {
    throw badInput(
      'allow-origin',
      typed,
      'is not an origin. Write one like https://example.org or https://*.example.org, with no path.',
    );
  }
  const [start = '', end] = url.origin.split('*');
  return (origin) => (end === undefined ? origin === start : origin.startsWith(start) && origin.endsWith(end));
}

/** With no list, or `*` in it, every site may embed. The relay's own pages always may. */
export function originRule(allowed: readonly string[] = []): OriginRule {
  const typed = allowed.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
  if (typed.length === 0 || typed.includes('*')) return () => '*';
  const matchers = typed.map(matcherOf);
  return (origin, host) => {
    if (origin === undefined) return null;
    return origin.replace(/^https?:\/\//, '') === host || matchers.some((matches) => matches(origin)) ? origin : false;
  };
}
