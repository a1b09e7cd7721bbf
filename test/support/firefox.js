import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { listen } from '../../src/relay/node.ts';

function findFirefox() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = ['firefox-esr', 'firefox'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.FIREFOX_PATH ?? paths.find((one) => existsSync(one));
  if (!path) throw new Error('Firefox is not installed. Install firefox-esr, or set FIREFOX_PATH.');
  return path;
}

/** A Puppeteer browser for the length of a test. Playwright drives only its own patched Firefox. */
export async function launchFirefox(t, preferences = {}) {
  // Firefox looks up no name, and sends all that is not for loopback to a proxy that passes nothing on.
  const deadEnd = await listen((_, response) => response.writeHead(403).end());
  const port = Number(new URL(deadEnd.url).port);
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 120_000,
    env: { ...process.env, TZ: 'America/New_York' },
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.push.connection.enabled': false,
      // As in Playwright's Chromium, scroll bars take no room.
      'ui.useOverlayScrollbars': 1,
      ...preferences,
    },
  });
  t.after(() => browser.close().finally(() => deadEnd.close()));
  return browser;
}
