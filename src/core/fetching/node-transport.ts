import { Agent, fetch } from 'undici';
import { USER_AGENT, type Transport } from './transport.js';

/** Idle connections outlast a live poll, so a game night costs one handshake. They do not keep a process alive. */
const dispatcher = new Agent({ keepAliveTimeout: 20_000 });

export const nodeTransport: Transport = async (url, { headers, signal }) => {
  const init = { headers: { 'user-agent': USER_AGENT, ...headers }, signal, dispatcher, redirect: 'manual' } as const;
  // undici declares its own Response, which is the platform's in all that we use.
  return (await fetch(url, init)) as unknown as Response;
};
