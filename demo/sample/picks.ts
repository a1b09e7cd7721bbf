import type { Day } from '../../src/model/day.js';
import { seasonName } from '../../src/model/season.js';
import { gameId as hockeyTechGameId } from './hockeytech/common.js';
import { gameId as nhlGameId } from './nhl/common.js';
import { fullName, ROSTER, RULES, type Club, type Player, type SampleLeague } from './sim/clubs.js';
import { nth } from './sim/lists.js';
import { SLOTS } from './sim/season.js';
import { DEFAULT_SEED, fixturesOf, gameOf, realSeconds, worldAt } from './sim/world.js';

export type { SampleLeague };
export const SAMPLE_LEAGUES = Object.keys(RULES) as SampleLeague[];

type PickedTeam = Pick<Club, 'id' | 'abbrev' | 'name' | 'place' | 'nickname' | 'conference' | 'division'>;
type PickedPlayer = { id: number; name: string };

/** Things to point a tag or a test at. Games are ids. */
export interface Picks {
  today: Day;
  /** At home in `liveGame`. The three players are its own. */
  team: PickedTeam;
  skater: PickedPlayer;
  goalie: PickedPlayer;
  /** Has played no games. */
  rookie: PickedPlayer;
  /** Today's, decided in overtime. */
  finishedGame: number;
  shootoutGame: number;
  /** In its second period. */
  liveGame: number;
  /** When the next goal of `liveGame` is scored, in epoch milliseconds. */
  nextGoalAt: number;
  intermissionGame: number;
  scheduledGame: number;
  postponedGame: number;
  /** The last game of last season's final. */
  playoffGame: number;
  playoffDay: Day;
  /** Such as `2024-25`. Last season is over, playoffs and all. */
  season: string;
  lastSeason: string;
  /** A day between the two seasons, with no games. */
  idleDay: Day;
  /** The next NHL draft, for which the junior leagues have players of age. */
  draftYear: number;
  /** Each club's colour by its abbreviation. No two clubs share an abbreviation, even across leagues. */
  colors: Record<string, string>;
}

/** What a sample that was opened at `now` (epoch milliseconds) holds for a league. */
export function samplePicks(now: number, league: SampleLeague = 'nhl', seed: number | string = DEFAULT_SEED): Picks {
  const world = worldAt(league, seed, now);
  const { today, current, previous } = world;
  const tonight = [...current.games, ...current.spares].filter((game) => game.day === today);
  const idOf = league === 'nhl' ? nhlGameId : hockeyTechGameId;
  const live = gameOf(world, nth(tonight, SLOTS.live));
  const { id, abbrev, name, place, nickname, conference, division, players } = live.fixture.home;
  const person = (player: Player): PickedPlayer => ({ id: player.id, name: fullName(player) });
  const goalsToCome = live.fixture.outline.goals.filter((goal) => goal.at > live.played);
  const final = nth(fixturesOf(world, previous, true), -1);
  return {
    today,
    team: { id, abbrev, name, place, nickname, conference, division },
    skater: person(nth(players, 0)),
    goalie: person(nth(players, ROSTER.firstGoalie)),
    rookie: person(nth(players, ROSTER.rookie)),
    finishedGame: idOf(nth(tonight, SLOTS.overtime)),
    shootoutGame: idOf(nth(tonight, SLOTS.shootout)),
    liveGame: idOf(live.fixture),
    nextGoalAt: live.start + realSeconds(nth(goalsToCome, 0).at) * 1000,
    intermissionGame: idOf(nth(tonight, SLOTS.intermission)),
    scheduledGame: idOf(nth(tonight, SLOTS.scheduled)),
    postponedGame: idOf(nth(tonight, -1)),
    playoffGame: idOf(final),
    playoffDay: final.day,
    season: seasonName(current.startYear),
    lastSeason: seasonName(previous.startYear),
    idleDay: `${current.startYear}-07-15`,
    draftYear: current.startYear + 1,
    colors: Object.fromEntries(world.clubs.map((club) => [club.abbrev, club.color])),
  };
}
