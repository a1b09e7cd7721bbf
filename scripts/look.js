// Photographs some markup at 320 and 900 px, light and dark, straight from the source:
//   npm run look -- '<nhl-schedule controls></nhl-schedule>' picture.png [--upstream URL] [--click SELECTOR]…
// Without --upstream it shows the invented league, and {skater}, {liveGame} and so on stand for its picks.
import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { samplePicks } from '../demo/sample/picks.ts';
import { listen, relayListener } from '../src/relay/node.ts';
import { launch, statesOn } from '../test/support/browser.js';
import { SAMPLE_NOW, sampleOptions, UNHURRIED } from '../test/support/sample-relay.js';
import { cssModule } from './css.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    upstream: { type: 'string' },
    click: { type: 'string', multiple: true, default: [] },
    height: { type: 'string', default: '900' },
  },
});
const [typed, output = 'look.png'] = positionals;
const picks = samplePicks(SAMPLE_NOW, /league="(\w+)"/.exec(typed)?.[1]);
const markup = typed.replace(/\{(\w+)\}/g, (_, name) => picks[name].abbrev ?? picks[name].id ?? picks[name]);

const styleSheets = {
  name: 'style-sheets',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: cssModule(await readFile(path, 'utf8'), path),
    })),
};
const bundle = await build({
  entryPoints: ['components/index.ts'],
  bundle: true,
  format: 'esm',
  write: false,
  plugins: [styleSheets],
});
const colours = Object.entries(picks.colors).map(([team, colour]) => `[data-team="${team}"]{--hk-team:${colour}}`);
const page = `<!doctype html><html lang="en"><meta charset="utf-8"><style>
  body{margin:12px;font:16px Inter,system-ui,sans-serif;color:#1c1e21}body>*{margin-bottom:28px}
  @media(prefers-color-scheme:dark){body{color:#e8e8e8;background:#16181c}}${colours.join('')}
  </style><script type="module" src="/tags.js"></script>${markup}`;

const relay = relayListener(values.upstream ? { upstream: values.upstream, limits: UNHURRIED } : sampleOptions());
const server = await listen((request, response) => {
  if (request.url === '/') response.setHeader('content-type', 'text/html').end(page);
  else if (request.url === '/tags.js')
    response.setHeader('content-type', 'text/javascript').end(bundle.outputFiles[0].text);
  else relay(request, response);
});

const browser = await launch();
const tab = await browser.newPage({ timezoneId: 'America/Toronto' });
tab.on('pageerror', (error) => console.error(error));
const pictures = [];
for (const colorScheme of ['light', 'dark']) {
  for (const width of [320, 900]) {
    await tab.emulateMedia({ colorScheme });
    await tab.setViewportSize({ width, height: Number(values.height) });
    await tab.goto(server.url);
    const states = await statesOn(tab);
    for (const selector of values.click) await tab.locator(selector).first().click();
    await tab.waitForTimeout(300);
    const overflow = await tab.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    console.log(colorScheme, width, states.join(' '), overflow > 0 ? `scrolls sideways by ${overflow} px` : '');
    pictures.push(`<img src="data:image/png;base64,${(await tab.screenshot()).toString('base64')}">`);
  }
}
await tab.setViewportSize({ width: 1230, height: 100 });
await tab.setContent(
  `<body style="margin:0;background:#888;display:grid;grid-template-columns:auto auto;gap:10px">${pictures.join('')}`,
);
await tab.screenshot({ path: output, fullPage: true });
await browser.close();
await server.close();
