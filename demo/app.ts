import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Hono, type Context } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import type { Connection } from '../cli/connection.js';
import { distFolder } from '../src/relay/node-files.js';
import { isTagName } from './examples.js';
import { readManifest } from './manifest.js';
import { builderPage } from './pages/builder.js';
import { frontPage } from './pages/front.js';
import { galleryPage } from './pages/gallery.js';
import { missingPage } from './pages/layout.js';
import { createRelays } from './relays.js';
import { SAMPLE_LEAGUES, samplePicks } from './sample/picks.js';
import { clubColors } from './sample/sim/clubs.js';
import { subjectsOf, teamsOf } from './subjects.js';
import { Visit } from './visit.js';

export interface DemoOptions {
  /** Whether pages show the real leagues until the reader chooses. */
  live?: boolean;
  /** How the real leagues are reached. The sample never uses it. */
  connection?: Partial<Connection>;
  /** The folder of built files. */
  files?: string;
  now?: () => number;
}

const { resolve } = createRequire(import.meta.url);

const FILES: Record<string, string> = {
  ...Object.fromEntries(
    ['site.css', 'pages.css', 'site.js', 'builder.js', 'held.js', 'icon.svg'].map((name) => [
      name,
      resolve(`./public/${name}`),
    ]),
  ),
  'serif.woff2': resolve('@fontsource-variable/newsreader/files/newsreader-latin-opsz-normal.woff2'),
  'serif-italic.woff2': resolve('@fontsource-variable/newsreader/files/newsreader-latin-wght-italic.woff2'),
  'sans.woff2': resolve('@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2'),
};

/** The feeds carry no colours, and the scraper knows only the real clubs'. */
const clubSheet = (): string =>
  SAMPLE_LEAGUES.flatMap((league) => clubColors(league))
    .map(([abbrev, color]) => `[data-team="${abbrev}"] { --hk-team: ${color}; }\n`)
    .join('');

export function createDemo({
  live = false,
  connection = {},
  files = distFolder(),
  now = Date.now,
}: DemoOptions = {}): Hono {
  const relays = createRelays(connection, files, now);
  const app = new Hono();

  /** The policy shows that the tags need nothing inline, and that the sample loads nothing from outside. */
  function visitOf(c: Context): Visit {
    const visit = new Visit(new URL(c.req.url), live);
    const pictures = visit.choices.data === 'live' ? "; img-src 'self' https:" : '';
    c.header('content-security-policy', `default-src 'self'${pictures}`);
    return visit;
  }

  // A relay lets browsers keep its script for minutes, which would hide a new build.
  app.use(async (c, next) => {
    await next();
    c.header('cache-control', c.req.path.endsWith('.woff2') ? 'max-age=86400' : 'no-cache');
  });
  for (const [name, relay] of Object.entries(relays)) app.mount(`/${name}`, (request: Request) => relay(request));
  for (const [name, path] of Object.entries(FILES)) {
    app.get(`/${name}`, async (c) => c.body(await readFile(path), 200, { 'content-type': getMimeType(name) ?? '' }));
  }

  return app
    .get('/clubs.css', (c) => c.body(clubSheet(), 200, { 'content-type': 'text/css' }))
    .get('/', async (c) => {
      const visit = visitOf(c);
      return c.html(frontPage(visit, await subjectsOf(relays, visit.choices, now())));
    })
    .get('/gallery/:tag?', (c) => {
      const [visit, tag = 'nhl-scoreboard'] = [visitOf(c), c.req.param('tag')];
      return isTagName(tag) ? c.html(galleryPage(visit, tag, samplePicks(now(), visit.choices.league))) : c.notFound();
    })
    .get('/builder', async (c) => {
      const visit = visitOf(c);
      const [tags, subjects, teams] = await Promise.all([
        readManifest(files),
        subjectsOf(relays, visit.choices, now()),
        teamsOf(relays, visit.choices),
      ]);
      return c.html(builderPage(visit, { tags, subjects, teams }));
    })
    .notFound((c) => c.html(missingPage(visitOf(c)), 404));
}
