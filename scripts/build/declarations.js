import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** `npm run lint` checks the types. Only writing them takes a fraction of the time. */
const FLAGS = [
  '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --rootDir . --outDir dist/lib',
  '--strict --noUncheckedIndexedAccess --module nodenext --target es2023 --types node',
].flatMap((line) => line.split(' '));

/** Writes a .d.ts beside each module. It starts at once, in a process of its own, while rollup makes the scripts. */
export function declarations(entries) {
  const failure = new Promise((resolve) => {
    const files = [...entries, 'components/base/css.d.ts'];
    execFile(process.execPath, [tsc, ...FLAGS, ...files], (error, output) => resolve(error && (output || error)));
  });
  return {
    name: 'declarations',
    async writeBundle() {
      if (await failure) this.error(await failure);
    },
  };
}
