// Sums the recorded 2023-24 season for players, lines and teams, as the command does, and prints its peak memory.
import { readFileSync } from 'node:fs';
import { Aggregator } from '../src/analytics/index.ts';
import { mergedGame } from '../src/core/queries/analytics/index.ts';
import { nodeEngine } from '../src/core/scraper/node-engine.ts';
import { bulkBodies } from '../test/support/bulk.js';
import { shared } from '../test/support/shared.js';

const REGULAR_SEASON = 2;

const read = (path) => JSON.parse(readFileSync(new URL(`recordings/nhl/${path}`, shared), 'utf8'));
const donor = read('web/gamecenter/2023020204/play-by-play.json');
const chart = read('stats/shiftcharts_cayenneExp_gameId_2023020204.json');

/** Each player's team, kind and place among those of that kind. */
function rolesIn({ homeTeam, rosterSpots }) {
  const roles = new Map();
  for (const { teamId, positionCode, playerId } of rosterSpots) {
    const role = `${teamId === homeTeam.id ? 'home' : 'away'} ${'GD'.includes(positionCode) ? positionCode : 'F'}`;
    roles.set(role, [...(roles.get(role) ?? []), playerId]);
  }
  return roles;
}

/** The season's shifts are not recorded, so one game's are dealt to each game's own players. */
function chartFor(game) {
  const roles = rolesIn(game);
  const heirs = new Map();
  for (const [role, ids] of rolesIn(donor)) {
    ids.forEach((id, rank) => heirs.set(id, roles.get(role)[rank % roles.get(role).length]));
  }
  const team = (row) => game[row.teamId === donor.homeTeam.id ? 'homeTeam' : 'awayTeam'].abbrev;
  const data = chart.data.map((row) => ({ ...row, playerId: heirs.get(row.playerId), teamAbbrev: team(row) }));
  return JSON.stringify({ data, total: data.length });
}

let bodies = {};
const engine = nodeEngine({
  limits: { requestsPerSecond: 1e6, requestBurst: 1e6 },
  async transport(url) {
    const body = url.includes('shiftcharts') ? bodies.shifts : url.includes('play-by-play') ? bodies.plays : null;
    return new Response(body, { status: body ? 200 : 404 });
  },
});

const tables = ['player', 'forwards', 'team'].map((unit) => new Aggregator({ unit, adjusted: true }));
let games = 0;
let peak = 0;
// Sampled, because the peak that the system keeps for a child process starts at its parent's size.
const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()));

for await (const plays of bulkBodies('20232024')) {
  const game = JSON.parse(plays);
  if (game.gameType !== REGULAR_SEASON) continue;
  bodies = { plays, shifts: chartFor(game) };
  const { answer } = await engine.run('nhl', mergedGame, { game: String(game.id) });
  if (answer.data.shifts.length === 0) throw new Error(`Game ${game.id} was merged without its shifts.`);
  for (const table of tables) table.add(answer.data);
  games++;
  sample();
}
const rows = tables.flatMap((table) => table.rows());
console.log(JSON.stringify({ games, rows: rows.length, megabytes: sample() / 1e6 }));
