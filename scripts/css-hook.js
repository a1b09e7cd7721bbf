import { readFile } from 'node:fs/promises';

export async function load(url, context, next) {
  if (!url.endsWith('.css')) return next(url, context);
  const { cssModule } = await import('./css.js');
  return { format: 'module', shortCircuit: true, source: cssModule(await readFile(new URL(url), 'utf8'), url) };
}
