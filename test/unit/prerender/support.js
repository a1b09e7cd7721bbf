import { after } from 'node:test';
import { parse } from 'parse5';
import { serveSample } from '../../../demo/sample/server.ts';
import { picks } from '../../support/every-tag.js';
import { SAMPLE_NOW } from '../../support/sample-relay.js';

export { picks };
export const TAG = `<nhl-schedule date="${picks.today}"></nhl-schedule>`;

/** The invented league on loopback, for one test file. */
export async function sampleLeague() {
  const league = await serveSample({ now: () => SAMPLE_NOW });
  after(() => league.close());
  return { league, options: { upstream: league.url, now: SAMPLE_NOW } };
}

export async function whileFailing(league, fault, run) {
  league.control.fault = fault;
  try {
    return await run();
  } finally {
    league.control.fault = null;
  }
}

/** Every node under one, or in a page as a browser would parse it. */
export function nodesOf(node) {
  if (typeof node === 'string') return nodesOf(parse(node));
  return (node.childNodes ?? []).flatMap((child) => [child, ...nodesOf(child)]);
}

export const attribute = (node, name) => node.attrs?.find((found) => found.name === name)?.value;
export const named = (node, name) => nodesOf(node).filter(({ tagName }) => tagName === name);
export const having = (node, name) => nodesOf(node).filter((found) => attribute(found, name) !== undefined);
export const rootsOf = (node) => nodesOf(node).filter((found) => attribute(found, 'class')?.startsWith('hk-root'));
export const textOf = (node) =>
  nodesOf(node)
    .map(({ value = '' }) => value)
    .join('');
export const seedOf = (node) => JSON.parse(textOf(named(node, 'script')[0]));
