import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { parquetReadObjects } from 'hyparquet';
import { readSheet } from 'read-excel-file/node';
import { hockey, rowsOf } from '../../support/cli.js';
import { openSample, picks } from './sample.js';

const PIECES = [
  '=',
  '+',
  '-',
  '@',
  '1+1',
  '"',
  "'",
  ',',
  ';',
  ' ',
  'é',
  '\n',
  '\r',
  '\t',
  '\x00',
  '\x07',
  '\x1b[31m',
  '\x9b',
  '\u202e',
  '<!channel>',
  '<a|b>',
  '&',
  '*',
  '`',
  '</t>',
];
const odd = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));

/** The fields in which a feed has free text. */
const FREE_TEXT = /^(default|network|.*Name|birth(City|Country)|amateurLeague|descKey|reason|shotType|seriesTitle)$/;
const MARK = 'Zq';
const CONTROL = /[^\P{Cc}\n]|\u202e/u;

const { team, skater, playoffGame } = picks;
const LINES = [
  'scores',
  'schedule',
  'standings',
  `roster ${team.id}`,
  `stats ${team.id}`,
  `player ${skater.id}`,
  `game ${playoffGame}`,
  `shots ${playoffGame}`,
  'draft 2015',
];

async function withOddText(t, check, numRuns) {
  let text;
  const sample = await openSample(t, async (_, response) => {
    if (!response.ok) return response;
    const edit = (key, value) => (typeof value === 'string' && FREE_TEXT.test(key) ? `${text}${MARK}` : value);
    return new Response(JSON.stringify(await response.json(), edit));
  });
  const property = fc.asyncProperty(odd, (chosen) => {
    text = chosen;
    return check(sample);
  });
  await fc.assert(property, { seed: 6, numRuns, endOnFailure: true, examples: [['=1+1\n<!channel>\x1b[31m*']] });
}

test("a feed's text stays text in every command's CSV, Parquet, Excel and terminal output", (t) =>
  withOddText(
    t,
    async (sample) => {
      for (const line of LINES) {
        const rows = await rowsOf(line, sample);
        assert.ok(JSON.stringify(rows).includes(MARK), line);
        const output = (format) => hockey(`${line} -f ${format}`, sample);

        const { stdout: csv } = await output('csv');
        assert.equal(csv.split('\n').length, rows.length + 2);
        for (const cell of parse(csv).flat())
          assert.ok(!/^\s*[=+\-@]/.test(cell) || Number.isFinite(Number(cell)), cell);

        const stored = await parquetReadObjects({ file: new Uint8Array((await output('parquet')).bytes).buffer });
        const marked = (list) =>
          list.flatMap(Object.values).filter((cell) => typeof cell === 'string' && cell.includes(MARK));
        assert.deepEqual(marked(stored), marked(rows));
        // A formula would come back as its missing result, without the mark.
        const sheet = await readSheet((await output('excel')).bytes);
        assert.equal(marked(sheet).length, marked(parse(csv)).length);

        const shown = await output('table');
        assert.doesNotMatch(csv + shown.stdout + shown.stderr, CONTROL);
      }
    },
    3,
  ));

test("a feed's text cannot mention, link, format or add a line in Slack, nor add one on a terminal", (t) =>
  withOddText(
    t,
    async (sample) => {
      const games = await rowsOf('scores', sample);
      const lines = 1 + 2 * games.length + games.flatMap((game) => game.goals).length;
      const { text } = JSON.parse((await hockey('scores -f slack', sample)).stdout);
      assert.ok(text.includes(MARK));
      assert.doesNotMatch(text, /[<>`]|&(?!amp;|lt;|gt;)/);
      assert.deepEqual([text.split('\n').length, text.match(/\*/g).length], [lines, 2 + 2 * games.length]);
      const { stdout } = await hockey('scores -f table', sample);
      assert.doesNotMatch(stdout + text, CONTROL);
      assert.equal(stdout.split('\n').length, lines + 1);
    },
    25,
  ));
