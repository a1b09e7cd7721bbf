import { gameLog } from '../../src/core/queries/game-log.js';
import { player } from '../../src/core/queries/player.js';
import type { PlayerResult } from '../../src/core/results.js';
import { isGoalieStats, type GameLine, type Player, type Stats } from '../../src/model/player.js';
import type { SeasonRef } from '../../src/model/season.js';
import { BIO, PERSON, STAT_DECIMALS, STAT_SHOW, STATS } from '../columns/players.js';
import { seasonLabel } from '../columns/seasons.js';
import { fields, tabulate, within, type Table } from '../output/table.js';
import { queryCommand } from '../query-command.js';

interface Line {
  season: SeasonRef | null;
  team: string | null;
  stats: Stats | null;
}

function biography(person: Player): Table['title'] {
  const { name, number, position, team, birthDate, birthPlace, draft, id } = person;
  return [
    name,
    [number === null ? null : `#${number}`, position, team?.name].filter(Boolean).join(' '),
    birthDate && `born ${[birthDate, birthPlace].filter(Boolean).join(' in ')}`,
    draft && ['drafted', draft.year, draft.overall && `no. ${draft.overall}`, draft.team].filter(Boolean).join(' '),
    `id ${id}`,
  ];
}

/** Every season and then the career, which is there even for a rookie, so that the profile has a row to stand in. */
function linesOf({ player: { seasons, career }, featured }: PlayerResult, oneSeason: boolean): Line[] {
  if (!oneSeason) return [...seasons, { season: null, team: null, stats: career }];
  return seasons.filter(({ season }) => featured && seasonLabel(season) === seasonLabel(featured.season));
}

export const addPlayer = queryCommand({
  name: 'player',
  summary: "A player's profile, with each season and the career",
  query: { ...player, params: { ...player.params, season: 'only this season, such as 2024-25 or 2024-25 playoffs' } },
  words: ['player', 'season'],
  omit: ['percentiles'],
  examples: ['player Connor McDavid', 'player 8478427 2024-25 -f json'],
  table(data, { season }) {
    const group =
      data.player.position === 'G' || (data.player.career && isGoalieStats(data.player.career)) ? 'goalies' : 'skaters';
    return tabulate<Line>(
      linesOf(data, season !== undefined),
      {
        ...within(() => data.player, PERSON),
        season: (line) => line.season?.name ?? 'career',
        type: (line) => line.season?.type ?? 'regular',
        team: (line) => line.team,
        ...STATS[group],
        ...within(() => data.player, {
          ...BIO,
          currentTeam: ({ team }: Player) => team?.abbrev,
          draftYear: ({ draft }: Player) => draft?.year,
          draftOverall: ({ draft }: Player) => draft?.overall,
          draftTeam: ({ draft }: Player) => draft?.team,
        }),
      },
      { title: biography(data.player), show: ['season', 'type', 'team', ...STAT_SHOW[group]], decimals: STAT_DECIMALS },
    );
  },
});

export const addGameLog = queryCommand({
  name: 'game-log',
  query: gameLog,
  words: ['player', 'season'],
  examples: ['game-log Connor McDavid 2024-25', 'game-log 8478402 2024-25 playoffs -o mcdavid.csv'],
  table({ playerId, season, games }) {
    const group = games.some(({ stats }) => isGoalieStats(stats)) ? 'goalies' : 'skaters';
    const keys = ['gameId', 'date', 'opponent', 'home'] as const;
    return tabulate<GameLine>(
      games,
      { playerId: () => playerId, ...fields<GameLine>(...keys), ...STATS[group] },
      { title: [seasonLabel(season)], show: [...keys, ...STAT_SHOW[group].slice(1)], decimals: STAT_DECIMALS },
    );
  },
});
