import { latestDraft } from '../../src/core/queries/eligibility.js';
import type { Source } from '../../src/core/query.js';
import { todayOf } from '../../src/core/values/date.js';
import { isClub } from '../../src/core/values/team.js';
import { HockeyError } from '../../src/model/errors.js';
import { SIDES, type Game } from '../../src/model/game.js';
import type { Season } from '../../src/model/season.js';
import type { Club } from '../../src/model/team.js';

/** The feed that failed has been noted. What depends on it is skipped, and the tour goes on. */
export async function tried<Value>(asking: Promise<Value> | null | undefined): Promise<Value | undefined> {
  try {
    return (await asking) ?? undefined;
  } catch (error) {
    if (error instanceof HockeyError) return undefined;
    throw error;
  }
}

/** Reports, shifts and replays come some hours after a game. */
const longOver = (game: Game, today: string): boolean => game.status === 'final' && game.date < today;

async function tourSeason({ league, feeds }: Source, season: Season): Promise<{ club?: Club; games: Game[] }> {
  const clubs = await tried(league.teams(feeds, season));
  const all = await tried(league.seasonSchedule(feeds, season, null));
  const playing = (club: Club): boolean => (all ?? []).some((game) => isClub(game.home.team, club));
  const club = clubs?.find(playing) ?? clubs?.[0];
  const own = await tried(club && league.seasonSchedule(feeds, season, club));
  return { club, games: own ?? all ?? [] };
}

async function tourPlayers({ league, feeds }: Source, season: Season, club: Club | undefined): Promise<void> {
  const roster = await tried(club && league.roster(feeds, club, season));
  const skaters = await tried(league.playerStats(feeds, { season, group: 'skaters', club: null }));
  await tried(league.playerStats(feeds, { season, group: 'goalies', club: null }));
  const own = await tried(club && league.playerStats(feeds, { season, group: 'skaters', club }));
  const player = skaters?.[0] ?? own?.[0] ?? roster?.[0];
  if (!player) return;
  await tried(league.player(feeds, player.id));
  await tried(league.gameLog(feeds, player.id, season));
  await tried(league.searchPlayers(feeds, player.name));
}

async function tourGame({ league, feeds }: Source, id: number): Promise<void> {
  const summary = await tried(league.gameSummary(feeds, id));
  await tried(summary && league.teamGameStats(feeds, summary.game));
  const pbp = await tried(league.playByPlay(feeds, id));
  await tried(league.shifts?.(feeds, id));
  await tried(league.playReport?.(feeds, id));
  for (const side of SIDES) await tried(league.shiftReport?.(feeds, id, side));
  await tried(league.rosterReport?.(feeds, id));
  const goal = pbp?.plays.find((play) => play.type === 'goal' && play.periodType !== 'shootout')?.id;
  if (goal) await tried(league.goalReplay?.(feeds, id, goal));
}

/** Asks a league for one of everything, in turn, using its own answers to choose a team, a player and a game. */
export async function tour(source: Source, chosen: { season?: Season; game?: number }): Promise<void> {
  const { league, feeds } = source;
  const today = todayOf(source);
  await tried(league.seasons(feeds));
  await tried(league.bootstrap?.(feeds));
  await tried(league.directory(feeds, null));
  await tried(league.franchises?.(feeds));
  await tried(league.scores(feeds, null));
  await tried(league.schedule(feeds, null, 1));
  await tried(league.standings(feeds, chosen.season ?? null));
  const playoffs = await tried(league.season(feeds, { date: today, type: 'playoffs' }));
  await tried(playoffs && league.bracket(feeds, playoffs));
  await tried(league.draftPicks?.(feeds, latestDraft(today), null));
  await tried(league.draftRecords?.(feeds, { year: latestDraft(today) }));

  const season = chosen.season ?? (await tried(league.season(feeds, { date: today, type: 'regular' })));
  const { club, games = [] } = season ? await tourSeason(source, season) : {};
  if (season) await tourPlayers(source, season, club);
  const game = chosen.game ?? games.findLast((each) => longOver(each, today))?.id;
  if (game !== undefined) await tourGame(source, game);
}
