// The sample league through the real adapters: every method answers without warnings, and the figures agree.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { addDays } from '../../../src/model/day.ts';
import { leagues, open, sum } from './open.js';

const NOW = Date.parse('2026-02-10T01:02:03Z');
const SIDES = ['away', 'home'];

for (const id of Object.keys(leagues)) {
  describe(`the sample ${id}`, () => {
    const { ask, picks } = open(id, NOW);
    const current = () => ask('season', { date: picks.today, type: 'regular' });
    const last = (type) => ask('season', { startYear: parseInt(picks.lastSeason), type });
    const club = async () => (await ask('teams', await current())).find((team) => team.id === picks.team.id);

    test('the picked club is among the season’s teams and in the directory', async () => {
      assert.equal((await current()).name, picks.season);
      assert.equal((await club()).name, picks.team.name);
      assert.ok((await ask('directory', null)).some((team) => team.abbrev === picks.team.abbrev));
    });

    test('a run of days lists each day’s games once', async () => {
      const { games } = await ask('schedule', addDays(picks.today, -2), 10);
      assert.equal(new Set(games.map((game) => game.date)).size, 10);
      assert.equal(new Set(games.map((game) => game.id)).size, games.length);
    });

    test('the whole of last season is listed, with a result for every game', async () => {
      const games = await ask('seasonSchedule', await last('regular'), null);
      const { rows } = await ask('standings', await last('regular'));
      assert.equal(
        games.length,
        sum(rows, (row) => row.w),
      );
      assert.ok(games.every((game) => game.winner && game.home.team.abbrev in picks.colors));
    });

    test('a day between seasons has no games', async () => {
      assert.deepEqual((await ask('scores', picks.idleDay)).games, []);
    });

    test('a club’s standing follows from its schedule', async () => {
      const games = (await ask('seasonSchedule', null, await club())).filter((game) => game.status === 'final');
      const own = (game) => (game.home.team.id === picks.team.id ? 'home' : 'away');
      const { rows } = await ask('standings', null);
      const row = rows.find(({ team }) => team.abbrev === picks.team.abbrev);
      assert.ok(games.length > 10);
      assert.deepEqual(
        [row.gp, row.w, row.gf],
        [games.length, sum(games, (game) => game.winner === own(game)), sum(games, (game) => game[own(game)].score)],
      );
      assert.equal(
        sum(rows, (row) => row.w),
        sum(rows, (row) => row.l + row.otl),
      );
    });

    test('last season’s clinch marks name the clubs in its bracket, which has a champion', async () => {
      const { rows } = await ask('standings', await last('regular'));
      const { rounds } = await ask('bracket', await last('playoffs'));
      const marked = rows.filter((row) => row.clinch && row.clinch !== 'e').map((row) => row.team.abbrev);
      const seeded = rounds[0].series.flatMap((series) => [series.top.team.abbrev, series.bottom.team.abbrev]);
      assert.deepEqual(marked.sort(), seeded.sort());
      assert.equal(new Set(rows.map((row) => row.gp)).size, 1);
      assert.equal(rounds.at(-1).series.length, 1);
      assert.ok(rounds.flatMap((round) => round.series).every((series) => series.winner));
    });

    for (const [who, group, counts] of [
      ['skater', 'skaters', ['g', 'a', 'pts', 'pim', 'shots']],
      ['goalie', 'goalies', ['w', 'ga', 'shotsAgainst']],
    ]) {
      test(`a ${who}’s card, game log and rows of statistics agree`, async () => {
        const season = await current();
        const player = await ask('player', picks[who].id);
        const log = await ask('gameLog', player.id, season);
        const lines = [player.seasons.at(-1).stats];
        for (const team of [await club(), null]) {
          const rows = await ask('playerStats', { season, group, club: team });
          lines.push(rows.find((row) => row.id === player.id).stats);
        }
        assert.equal(player.name, picks[who].name);
        assert.deepEqual(
          player.lastGames.map((game) => game.gameId),
          log.slice(0, 5).map((game) => game.gameId),
        );
        for (const line of lines) {
          assert.equal(line.gp, log.length);
          for (const count of counts)
            assert.equal(
              line[count],
              sum(log, (game) => game.stats[count]),
              count,
            );
        }
      });
    }

    test('the rookie is on the roster, is found by name and has no games', async () => {
      const rookie = await ask('player', picks.rookie.id);
      assert.deepEqual([rookie.seasons, rookie.lastGames, rookie.career], [[], [], null]);
      assert.ok((await ask('roster', await club(), null)).some((player) => player.id === rookie.id));
      assert.deepEqual(
        (await ask('searchPlayers', picks.rookie.name)).map((hit) => hit.id),
        [rookie.id],
      );
    });

    for (const which of ['finishedGame', 'shootoutGame', 'liveGame', 'intermissionGame', 'playoffGame']) {
      test(`the plays, box score and score of the ${which} agree`, async () => {
        const { game, players, periods, stats } = await ask('gameSummary', picks[which]);
        const { plays } = await ask('playByPlay', game.id);
        assert.deepEqual(await ask('teamGameStats', game), stats);
        for (const side of SIDES) {
          const shots = plays.filter((play) => play.side === side && play.result && play.periodType !== 'shootout');
          const goals = sum(shots, (shot) => shot.result === 'goal');
          const skaters = players.filter((player) => player.side === side && player.position !== 'G');
          assert.equal(game[side].score, goals + (game.period.type === 'shootout' && game.winner === side));
          assert.equal(
            sum(game.goals, (goal) => goal.side === side),
            goals,
          );
          assert.equal(
            sum(skaters, (player) => player.stats.g),
            goals,
          );
          assert.equal(stats[side].shots, goals + sum(shots, (shot) => shot.result === 'saved'));
          assert.equal(
            stats[side].shots,
            sum(periods, (period) => period.shots?.[side] ?? 0),
          );
          assert.ok(shots.every((shot) => shot.x > 0 || shot.emptyNet));
        }
      });
    }

    test('a game yet to be played has no plays and no totals', async () => {
      const { game, stats } = await ask('gameSummary', picks.scheduledGame);
      assert.deepEqual([game.status, stats], ['scheduled', null]);
      assert.deepEqual((await ask('playByPlay', game.id)).plays, []);
    });

    if (id !== 'nhl' && id !== 'pwhl') return;
    test('shifts add up to the box score’s ice time', async () => {
      const shifts = await ask('shifts', picks.finishedGame);
      const { players } = await ask('gameSummary', picks.finishedGame);
      assert.equal(players.length, 40);
      for (const { id, stats } of players.filter((player) => player.position !== 'G')) {
        assert.equal(
          sum(shifts, (shift) => (shift.playerId === id ? shift.end - shift.start : 0)),
          stats.toi,
        );
      }
    });
  });
}
