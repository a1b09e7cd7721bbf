// Runs the snippets of the library's and the command's pages: on the recordings, or failing that on the sample league.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, mock, test } from 'node:test';
import { serveSample } from '../../demo/sample/server.ts';
import * as core from '../../src/core/index.ts';
import { hockey } from '../support/cli.js';
import { replay } from '../support/shared.js';

const now = () => Date.parse('2026-01-16T02:00:00Z');
mock.method(Date, 'now', now);
const [recorded, sample] = [await replay(), await serveSample({ now })];
const folder = mkdtempSync(join(tmpdir(), 'hockey-'));
process.chdir(folder);
after(async () => {
  await Promise.all([recorded.close(), sample.close()]);
  process.chdir(tmpdir());
  rmSync(folder, { recursive: true });
});

function blocks(page, language) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  const found = [...text.matchAll(/```(\w+)\n(.*?)```/gs)].flatMap(([, name, code]) => (name === language ? code : []));
  assert.ok(found.length > 0);
  return found;
}

for (const line of blocks('command.md', 'sh').flatMap((block) => block.trim().split('\n'))) {
  test(`${line} succeeds`, async () => {
    const words = line
      .split(' | ')[0]
      .match(/"[^"]*"|\S+/g)
      .slice(1)
      .map((word) => word.replaceAll('"', ''));
    let run = await hockey(words, { upstream: recorded.url, now, terminal: true });
    if (run.code !== 0) run = await hockey(words, { upstream: sample.url, now, terminal: true });
    assert.equal(run.code, 0, run.stderr);
    const output = words.includes('-o') ? readFileSync(words[words.indexOf('-o') + 1]) : run.bytes;
    assert.ok(output.length > 300);
    if (words.includes('--highlight')) {
      // eslint-disable-next-line no-control-regex -- colours
      assert.ok(run.stdout.replace(/\x1b\[\d+m/g, '').startsWith(blocks('command.md', 'text')[1]));
    }
  });
}

const AsyncFunction = (async () => {}).constructor;

for (const [index, code] of blocks('library.md', 'js').entries()) {
  test(`the library's snippet ${index + 1} runs, and prints nothing undefined`, async () => {
    const snippet = AsyncFunction(
      'core',
      'console',
      code.replace(/import (.*) from 'hockey-elements\/core'/, 'const $1 = core'),
    );
    async function printedOn({ url }) {
      const printed = [];
      process.env.HOCKEY_UPSTREAM = url;
      await snippet(core, { log: (...values) => printed.push(...values) });
      return printed;
    }
    const printed = await printedOn(code.includes('draftYear') ? sample : recorded);
    assert.ok(printed.length > 0 && !printed.includes(undefined), String(printed));
  });
}
