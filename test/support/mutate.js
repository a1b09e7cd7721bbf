// Seeded damage to feeds, for checking that an adapter gives a result or a typed error whatever it is sent.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { HockeyError } from '../../src/model/errors.ts';
import { directFeeds } from './direct-feeds.js';

export const ODD_TEXTS = [
  '<img src=x onerror="alert(1)">',
  'javascript:alert(1)',
  'http://example.org/logo.png',
  '//example.org/logo.png',
  'data:text/html,<b>',
  'https://example.org/"><b>',
  '/"><b>',
  '\'"&</script>',
  'constructor',
  '__proto__',
  '\ud800',
  '9999-12-31',
  '2025-02-30',
  '99999999999:99',
  ' ',
  '',
];
const ODD_VALUES = [null, true, 0, -1, 1.5, 1e9, 1e300, '7', [], [null], {}, ...ODD_TEXTS];

/**
 * One piece of damage, as plain data so that a failure prints it. `field` chooses among the body's distinct fields,
 * so a header is hit as often as a long list; `row` among the places where that field stands, or null for all.
 */
export const mutations = fc.record(
  {
    kind: fc.constantFrom('drop', 'drop', 'retype', 'retype', 'retype', 'retype', 'cut', 'texts'),
    field: fc.noBias(fc.nat()),
    row: fc.option(fc.noBias(fc.nat()), { freq: 3 }),
    value: fc.constantFrom(...ODD_VALUES),
    text: fc.constantFrom(...ODD_TEXTS),
  },
  { noNullPrototype: true },
);

/** Every `[parent, key]` under a value, grouped by its path with list positions left out. */
function placesIn(parent, path = '', found = new Map()) {
  for (const [key, child] of Object.entries(parent)) {
    const name = `${path}.${Array.isArray(parent) ? '' : key}`;
    if (!found.has(name)) found.set(name, []);
    found.get(name).push([parent, key]);
    if (child && typeof child === 'object') placesIn(child, name, found);
  }
  return found;
}

const nth = (items, index) => items[index % items.length];
const LINK = /^(https?:)?\//;

function mutateJson(json, { kind, field, row, value, text }) {
  const root = { json };
  const fields = [...placesIn(root).values()];
  if (kind === 'texts') {
    // Dates, clocks and links in turn are spared, or most bodies would be refused before any text was read.
    const spared = nth([() => false, (old) => /^\d/.test(old), (old) => !LINK.test(old)], field);
    for (const [parent, key] of fields.flat()) {
      if (typeof parent[key] === 'string' && !spared(parent[key])) parent[key] = text;
    }
  } else {
    const places = nth(fields, field);
    for (const [parent, key] of row === null ? places : [nth(places, row)]) {
      parent[key] = kind === 'drop' ? undefined : value;
    }
  }
  return JSON.stringify(root.json) ?? '';
}

/** In a page, a field is a tag or the text between two tags. */
function mutateHtml(html, { kind, field, row, value, text }) {
  const pieces = html.split(/(<[^<>]*>)/).filter((piece) => piece.trim());
  if (kind === 'texts') return pieces.map((piece) => (/^\s*[<\d]/.test(piece) ? piece : text)).join('');
  const chosen = field % pieces.length;
  const hit = (piece, index) => (row === null ? piece === pieces[chosen] : index === chosen);
  return pieces.map((piece, index) => (hit(piece, index) ? (kind === 'drop' ? '' : String(value)) : piece)).join('');
}

/** A body (JSON, JSON in parentheses or a callback, or HTML) with one of `mutations` done to it. */
export function mutate(body, mutation) {
  if (mutation.kind === 'cut') return body.slice(0, mutation.field % (body.length || 1));
  const [, open = '', json = body, close = ''] = /^(\s*[\w.$]*\()([\s\S]*)(\);?\s*)$/.exec(body) ?? [];
  return /^\s*[[{]/.test(json) ? open + mutateJson(JSON.parse(json), mutation) + close : mutateHtml(body, mutation);
}

const LINK_KEYS = /^(url|.+Url|logo|logoDark|headshot)$/;

/** A result survives JSON unchanged (no NaN, Infinity or hole in a list), and its links and images are https. */
export function assertSound(value, key = 'result', path = key) {
  if (typeof value === 'number' && !Number.isFinite(value)) assert.fail(`${path} is ${value}`);
  if (LINK_KEYS.test(key) && value !== null) assert.match(value, /^https:\/\/[^\s"'<>]+$/, `${path} is ${value}`);
  if (!value || typeof value !== 'object') return;
  for (const [name, child] of Object.entries(value)) {
    if (child === undefined && Array.isArray(value)) assert.fail(`${path}.${name} is undefined`);
    assertSound(child, name, `${path}.${name}`);
  }
}

/** More than any call needs, so that a loop that a feed can keep going fails the test and does not hang it. */
const MAX_REQUESTS = 200;

/**
 * Runs `call(feeds)` once on good bodies, then `runs` times with one of the bodies that it read damaged.
 * `source` gives a URL's body as text, or undefined for a 404. Resolves with the URLs that the good run read.
 * `MUTATE_RUNS` and `MUTATE_SEED` in the environment make a longer or another search.
 */
export async function survivesMutation(source, call, { now, runs = 60, seed = 1 } = {}) {
  const bodies = new Map();
  const bodyOf = (url) => (bodies.has(url) ? bodies : bodies.set(url, source(url))).get(url);
  const clean = directFeeds(bodyOf, now);
  assertSound(await call(clean));
  const urls = [...new Set(clean.urls)];
  if (urls.length === 0) assert.fail('The call read no feed, so there is nothing to damage.');

  const property = fc.asyncProperty(fc.constantFrom(...urls), mutations, async (damaged, mutation) => {
    const feeds = directFeeds(async (url) => {
      assert.ok(feeds.urls.length <= MAX_REQUESTS, `More than ${MAX_REQUESTS} requests`);
      const body = await bodyOf(url);
      return url === damaged && body !== undefined ? mutate(body, mutation) : body;
    }, now);
    try {
      assertSound(await call(feeds));
    } catch (error) {
      if (!(error instanceof HockeyError) || error.code === 'internal') throw error;
    }
  });
  const { MUTATE_RUNS = runs, MUTATE_SEED = seed } = process.env;
  await fc.assert(property, { numRuns: Number(MUTATE_RUNS), seed: Number(MUTATE_SEED), endOnFailure: true });
  return urls;
}
