import { existsSync, readdirSync } from 'node:fs';

const components = new URL('../../components/', import.meta.url);

/** Each tag has a folder of its name. */
export const TAGS = readdirSync(components).filter(
  (name) => name.includes('-') && existsSync(new URL(`${name}/index.ts`, components)),
);
