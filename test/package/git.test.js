import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { scratch } from '../support/cli.js';
import { install, root, run, testCommands } from './support.js';

/** A repository of the files as they are now, committed or not. */
async function repositoryOfWorkTree(t) {
  const folder = scratch(t);
  const paths = (await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const path of paths) if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  const git = (...line) => run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...line);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'All');
  return folder;
}

test('installed from a git URL, which holds no build', async (t) => {
  const repository = await repositoryOfWorkTree(t);
  assert.equal(existsSync(join(repository, 'dist')), false);
  const folder = await install(t, `git+${pathToFileURL(repository)}`);
  assert.ok(existsSync(join(folder, 'node_modules/hockey-elements/dist/lib/src/core/index.d.ts')));
  await testCommands(t, folder);
});
