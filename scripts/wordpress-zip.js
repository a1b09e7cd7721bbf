// Packs the WordPress plugin with the built scripts: `npm run build:wordpress -- [FILE]`.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { readManifest } from '../demo/manifest.ts';

const SOURCE = 'plugins/wordpress';
const SCRIPT = 'hockey-elements.js';

/** What the inserter calls each block, and its Dashicon. A tag that is not listed goes by its own name. */
const LOOKS = {
  'nhl-schedule': ['Hockey schedule', 'calendar-alt'],
  'nhl-scoreboard': ['Hockey scoreboard', 'grid-view'],
  'nhl-standings': ['Hockey standings', 'editor-ol'],
  'player-card': ['Player card', 'id'],
  'player-stats': ['Player statistics', 'editor-table'],
  'shot-map': ['Shot map', 'location'],
  'game-center': ['Game center', 'chart-line'],
  'playoff-bracket': ['Playoff bracket', 'networking'],
};

/** With these an author could send readers to any server. They are the site owner's. */
const NOT_FOR_AUTHORS = ['endpoint', 'proxy'];

/** HTML's own attribute, which the tags' manifest therefore lacks. */
const LANG = { name: 'lang', description: "The language; the site's by default.", shared: true, values: ['en', 'fr'] };

const inWords = (name) => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
const plain = (markdown) =>
  markdown.replace(/ Inherited\.$/, '').replace(/`([^`]*)`/g, (_, code) => (code.includes('"') ? code : `“${code}”`));

function fieldOf({ name, description, shared, flag = false, list, values }) {
  return {
    name,
    label: name === 'lang' ? 'Language' : inWords(name),
    description: plain(description) + (list ? ` One or a comma list of ${values.join(', ')}.` : ''),
    shared: shared && name !== 'league',
    flag,
    values: list ? [] : values,
  };
}

function blockOf({ tag, description, fields }) {
  const [title, icon] = LOOKS[tag] ?? [inWords(tag), 'awards'];
  const offered = [...fields, LANG]
    .filter(({ name }) => !NOT_FOR_AUTHORS.includes(name))
    .sort((a, b) => (b.name === 'league') - (a.name === 'league'));
  return [tag, { title, icon, description: plain(description), fields: offered.map(fieldOf) }];
}

/** A script and all that it may import. */
function scriptsFrom(name, found = new Map()) {
  if (found.has(name)) return found;
  found.set(name, readFileSync(join('dist', name), 'utf8'));
  for (const [, next] of found.get(name).matchAll(/\b(?:from|import)[\s(]*["']\.\/([^"']+)["']/g))
    scriptsFrom(next, found);
  return found;
}

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const scripts = scriptsFrom(SCRIPT);
const folder = `scripts/${createHash('sha256')
  .update([...scripts.values()].join(''))
  .digest('hex')
  .slice(0, 10)}`;
const tags = Object.fromEntries((await readManifest('dist')).map(blockOf));

const files = [
  ...readdirSync(SOURCE, { recursive: true })
    .filter((path) => statSync(join(SOURCE, path)).isFile())
    .map((path) => [
      path.replaceAll('\\', '/'),
      readFileSync(join(SOURCE, path), 'utf8').replace('{{version}}', version),
    ]),
  ...[...scripts].map(([name, text]) => [`${folder}/${name}`, text]),
  ['manifest.json', JSON.stringify({ version, script: `${folder}/${SCRIPT}`, tags })],
  ['LICENSE', readFileSync('LICENSE', 'utf8')],
];

const output = process.argv[2] ?? 'dist/hockey-elements-wordpress.zip';
const entries = files.map(([path, text]) => [`hockey-elements/${path}`, Buffer.from(text)]);
writeFileSync(output, zipSync(Object.fromEntries(entries), { level: 9 }));
console.log(output);
