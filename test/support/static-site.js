import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { listen } from '../../src/relay/node.ts';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** A plain file host on loopback, for the length of a test. */
export async function hostFolder(t, folder, headers = {}) {
  const server = await listen((request, response) => {
    const path = join(folder, new URL(request.url, 'http://site').pathname.replace(/\/$/, '/index.html'));
    if (!existsSync(path)) return response.writeHead(404, { 'content-type': 'text/html' }).end('Not found');
    response
      .writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain', ...headers })
      .end(readFileSync(path));
  });
  t.after(() => server.close());
  return server.url;
}

/** A new tab, and the errors that its scripts throw. */
export async function openTab(t, browser, options) {
  const tab = await browser.newPage({
    viewport: { width: 900, height: 900 },
    timezoneId: 'America/New_York',
    ...options,
  });
  t.after(() => tab.close());
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.message));
  return { tab, errors };
}

/** Waits until the script has taken over from every prerendered tag. */
export const upgraded = (tab) => tab.locator('.hk-static').first().waitFor({ state: 'detached' });
