import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
];

/** `CHROME_PATH`, an installed Chrome, or the one that ships inside @sparticuz/chromium. */
export async function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = process.env.CHROME_PATH ?? [...onPath, ...ELSEWHERE].find((path) => existsSync(path));
  if (installed) return { path: installed, bundled: false };
  // This makes the package unpack the system libraries that it carries, which a bare Linux lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { path: await chromium.executablePath(), bundled: true };
}

/** No name but the loopback's resolves, so a test cannot load a logo or anything else from outside. */
export const CHROMIUM_FLAGS = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** A Playwright browser. */
export async function launch() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: (await findChromium()).path, args: CHROMIUM_FLAGS });
}

/** Waits until every tag on a Playwright page has left `loading`, and gives their states. */
export async function statesOn(page) {
  const states = await page.waitForFunction(() => {
    const tags = [...document.querySelectorAll('*')].filter(
      (tag) => customElements.get(tag.localName)?.prototype.presenter,
    );
    const all = tags.map((tag) => tag.getAttribute('state'));
    return all.length > 0 && all.every((state) => state && state !== 'loading') && all;
  });
  return states.jsonValue();
}
