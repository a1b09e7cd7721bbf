import type { Answer } from '../src/core/answer.js';
import type { TeamsResult } from '../src/core/queries/league-lists.js';
import type { StatsResult } from '../src/core/results.js';
import { within } from '../src/core/within.js';
import type { LeagueId } from '../src/model/league.js';
import type { Team } from '../src/model/team.js';
import type { Handler, Relays } from './relays.js';
import { samplePicks } from './sample/picks.js';
import type { Choices } from './visit.js';

/** What the examples are about. */
export interface Subjects {
  team: string;
  /** Null when a real league did not say who its players are. */
  player: number | null;
  /** The attributes that name a game. */
  game: { game: number } | { team: string };
  /** A season that has playoffs; unset for the latest. */
  playoffs?: string;
}

const REAL_TEAMS: Record<LeagueId, string> = {
  nhl: 'CAR',
  ahl: 'HER',
  pwhl: 'MTL',
  ohl: 'LDN',
  whl: 'KEL',
  qmjhl: 'HAL',
};
/** Elsewhere players move on within a few years, so the team's leading scorer is looked up. */
const REAL_PLAYERS: Partial<Record<LeagueId, number>> = { nhl: 8478427 };
/** A page waits no longer for a league. */
const PATIENCE_SECONDS = 3;

async function ask<Data>(relay: Handler, path: string): Promise<Data | null> {
  const response = await within(PATIENCE_SECONDS, relay(new Request(`http://localhost/v1/${path}`)), () => null);
  return response?.ok ? ((await response.json()) as Answer<Data>).data : null;
}

export async function subjectsOf(relays: Relays, { league, data }: Choices, now: number): Promise<Subjects> {
  if (data === 'sample') {
    const { team, skater, finishedGame, lastSeason } = samplePicks(now, league);
    return { team: team.abbrev, player: skater.id, game: { game: finishedGame }, playoffs: lastSeason };
  }
  const team = REAL_TEAMS[league];
  const player =
    REAL_PLAYERS[league] ?? (await ask<StatsResult>(relays.live, `${league}/stats?team=${team}`))?.rows[0]?.id;
  return { team, player: player ?? null, game: { team } };
}

/** By name; none when the league does not answer. */
export async function teamsOf(relays: Relays, { league, data }: Choices): Promise<Team[]> {
  const teams = (await ask<TeamsResult>(relays[data], `${league}/teams`))?.teams ?? [];
  return teams.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
