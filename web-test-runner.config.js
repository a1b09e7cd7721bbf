import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { SAMPLE_LEAGUES, samplePicks } from './demo/sample/picks.ts';
import { cssModule } from './scripts/css.js';
import { relayListener } from './src/relay/node.ts';
import { CHROMIUM_FLAGS, findChromium } from './test/support/browser.js';
import { SAMPLE_NOW, sampleOptions } from './test/support/sample-relay.js';

const relay = relayListener(sampleOptions());
const { path, bundled } = await findChromium();

/** A real relay over the invented league at `/sample`, and what that league holds at `/picks`. */
function sample(context, next) {
  if (context.path === '/picks') {
    context.body = Object.fromEntries(SAMPLE_LEAGUES.map((league) => [league, samplePicks(SAMPLE_NOW, league)]));
  } else if (context.path.startsWith('/sample/')) {
    context.respond = false;
    context.req.url = context.req.url.slice('/sample'.length);
    relay(context.req, context.res);
  } else return next();
}

const styleSheets = {
  name: 'style-sheets',
  resolveMimeType: ({ path }) => (path.endsWith('.css') ? 'js' : undefined),
  transform: ({ path, body }) => (path.endsWith('.css') ? cssModule(body, path) : undefined),
};

export default {
  files: 'test/browser/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  concurrency: 1,
  middleware: [sample],
  plugins: [styleSheets, esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: path,
        headless: bundled ? 'shell' : true,
        // The bundled browser has no sandbox helper.
        args: [...CHROMIUM_FLAGS, ...(bundled ? ['--no-sandbox'] : [])],
      },
    }),
  ],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  filterBrowserLogs: ({ type }) => type !== 'warn',
  reporters: [defaultReporter({ reportTestResults: true, reportTestProgress: true })],
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><head><title>Tests</title></head><body endpoint="/sample"><script type="module" src="${framework}"></script></body></html>`,
};
