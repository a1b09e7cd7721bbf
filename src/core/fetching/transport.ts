/** Sends one GET. It should hand redirects back unfollowed, so that the fetcher can check where they lead. */
export type Transport = (
  url: string,
  init: { headers: Record<string, string>; signal: AbortSignal },
) => Promise<Response>;

export const USER_AGENT = 'hockey-elements';

/** For runtimes that bring their own `fetch`, such as edge workers. */
export const fetchTransport: Transport = (url, { headers, signal }) =>
  fetch(url, { headers: { 'user-agent': USER_AGENT, ...headers }, signal, redirect: 'manual' });
