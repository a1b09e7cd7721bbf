// `npm run bench [GROUP…]`. docs/performance.md has the method. All load stays on loopback.
import { cpus, loadavg } from 'node:os';
import { figure } from './rows.js';

const GROUPS = ['payload', 'first-content', 'throughput', 'crowd', 'refresh', 'scale', 'soak', 'analytics'];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !GROUPS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Use ${GROUPS.join(', ')}.`);
  process.exit(2);
}

/** Each group leaves here what must be closed when it ends, as a test would. */
async function rowsOf(name) {
  const cleanUps = [];
  const { run } = await import(`./${name}.js`);
  try {
    return await run({ after: (cleanUp) => cleanUps.unshift(cleanUp) });
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
if (loadavg()[0] > cpus().length) {
  console.log(
    `The machine is busy (load ${figure(loadavg()[0], 1)}), which counts against the side that computes more.`,
  );
}
const missed = [];
for (const name of asked.length > 0 ? asked : GROUPS) {
  console.log(`\n${name}`);
  for (const { what, against, ratio, target, least, met, detail } of await rowsOf(name)) {
    const verdict = `${figure(ratio, 3).padStart(7)}  ${`${least ? '≥' : '≤'} ${figure(target, 3)}`.padEnd(8)}`;
    console.log(`${verdict} ${met ? 'met   ' : 'MISSED'}  ${what}`);
    console.log(`${' '.repeat(26)}Against: ${against}${detail ? ` (${detail})` : ''}`);
    if (!met) missed.push(what);
  }
}
console.log(missed.length > 0 ? `\nMissed: ${missed.join('; ')}.` : '\nEvery target was met.');
