import * as z from 'zod/mini';
import { FRESH } from '../../model/freshness.js';
import type { GameLine, Player, PlayerMatch, SeasonLine } from '../../model/player.js';
import type { Team } from '../../model/team.js';
import { httpsOnly } from '../../model/text.js';
import type { Resource, Warn } from '../resource.js';
import { lenient, readRows } from '../schema.js';
import { namedTeamOf, withoutYear } from './clubs.js';
import { day, english, fullName, gameTypeOf, localized, maybeBoolean, maybeLocalized, maybeNumber } from './fields.js';
import { maybeRows, maybeString, positionOf, readBody, rows, seasonRef, SITE, webUrl } from './fields.js';
import { bioFields, bioOf, gameStatsOf, statsOf } from './stat-lines.js';

const gameLineSchema = z.looseObject({
  gameId: z.int(),
  gameDate: day,
  opponentAbbrev: maybeString,
  homeRoadFlag: maybeString,
});

function gameLinesOf(listed: unknown[] | null, what: string, warn: Warn): GameLine[] {
  return readRows(gameLineSchema, listed ?? [], what, warn)
    .map((row) => ({
      gameId: row.gameId,
      date: row.gameDate,
      opponent: row.opponentAbbrev,
      home: row.homeRoadFlag === null ? null : row.homeRoadFlag === 'H',
      // A game log does not say whose it is.
      stats: gameStatsOf(row, 'goalsAgainst' in row),
    }))
    .sort((a, b) => b.date.localeCompare(a.date));
}

const seasonLineSchema = z.looseObject({
  season: z.int(),
  gameTypeId: z.int(),
  leagueAbbrev: maybeString,
  sequence: maybeNumber,
  teamName: maybeLocalized,
});

/** The feed mixes in junior, European and international play. */
function seasonLinesOf(listed: unknown[] | null, goalie: boolean, warn: Warn): SeasonLine[] {
  return readRows(seasonLineSchema, listed ?? [], 'NHL player seasons', warn)
    .filter((row) => row.leagueAbbrev === 'NHL' && ['regular', 'playoffs'].includes(gameTypeOf(row.gameTypeId)))
    .sort((a, b) => a.season - b.season || a.gameTypeId - b.gameTypeId || (a.sequence ?? 0) - (b.sequence ?? 0))
    .map((row) => ({
      season: seasonRef(row.season, gameTypeOf(row.gameTypeId)),
      team: withoutYear(english(row.teamName) ?? '') || null,
      stats: statsOf(row, goalie),
    }));
}

const draftSchema = z.object({ year: z.int(), round: maybeNumber, overallPick: maybeNumber, teamAbbrev: maybeString });

const playerSchema = z.object({
  ...bioFields,
  playerId: z.int(),
  firstName: maybeLocalized,
  lastName: localized,
  sweaterNumber: maybeNumber,
  position: maybeString,
  headshot: maybeString,
  playerSlug: maybeString,
  currentTeamId: maybeNumber,
  currentTeamAbbrev: maybeString,
  fullTeamName: maybeLocalized,
  teamCommonName: maybeLocalized,
  teamPlaceNameWithPreposition: maybeLocalized,
  teamLogo: maybeString,
  draftDetails: lenient(draftSchema),
  careerTotals: lenient(z.object({ regularSeason: z.looseObject({}) })),
  seasonTotals: maybeRows,
  last5Games: maybeRows,
});

function currentTeam(body: z.infer<typeof playerSchema>): Team | null {
  const { currentTeamId: id, currentTeamAbbrev: abbrev, teamCommonName: commonName, teamLogo: logo } = body;
  const placeName = english(body.teamPlaceNameWithPreposition);
  return abbrev ? namedTeamOf({ id, abbrev, commonName, placeName, logo }, body.fullTeamName, null) : null;
}

export const playerLanding: Resource<{ player: number }, Player> = {
  name: 'nhl/player',
  url: ({ player }) => webUrl('player', player, 'landing'),
  parse(text, { warn }) {
    const body = readBody(playerSchema, text, 'NHL player');
    const { draftDetails: draft, playerId: id } = body;
    const goalie = body.position === 'G';
    return {
      id,
      name: fullName(body),
      number: body.sweaterNumber,
      position: positionOf(body.position),
      ...bioOf(body),
      team: currentTeam(body),
      headshot: httpsOnly(body.headshot),
      url: httpsOnly(`${SITE}/player/${body.playerSlug ?? id}`),
      draft: draft && { year: draft.year, round: draft.round, overall: draft.overallPick, team: draft.teamAbbrev },
      seasons: seasonLinesOf(body.seasonTotals, goalie, warn),
      career: body.careerTotals && statsOf(body.careerTotals.regularSeason, goalie),
      lastGames: gameLinesOf(body.last5Games, 'NHL last games', warn).slice(0, 5),
    };
  },
  freshness: () => FRESH.slow,
};

// A season in which the player had no games comes with no `gameLog`.
const gameLogSchema = z.union([
  z.object({ gameLog: rows }),
  z.object({ seasonId: z.int(), gameLog: z.optional(z.null()) }),
]);

export const gameLog: Resource<{ player: number; season: number; gameType?: number }, GameLine[]> = {
  name: 'nhl/game-log',
  url: ({ player, season, gameType = 2 }) => webUrl('player', player, 'game-log', season, gameType),
  parse: (body, { warn }) =>
    gameLinesOf(readBody(gameLogSchema, body, 'NHL game log').gameLog ?? null, 'NHL game log', warn),
  freshness: () => FRESH.slow,
};

const matchSchema = z.object({
  playerId: z.union([z.int(), z.string().check(z.regex(/^\d{1,9}$/))]),
  name: z.string(),
  sweaterNumber: maybeNumber,
  positionCode: maybeString,
  teamAbbrev: maybeString,
  lastTeamAbbrev: maybeString,
  active: maybeBoolean,
});

export const playerSearch: Resource<{ name: string }, PlayerMatch[]> = {
  name: 'nhl/search',
  url: ({ name }) =>
    `https://search.d3.nhle.com/api/v1/search/player?${new URLSearchParams({ culture: 'en-us', limit: '50', q: name })}`,
  parse: (body, { warn }) =>
    readRows(matchSchema, readBody(rows, body, 'NHL player search'), 'NHL player search', warn).map((row) => ({
      id: Number(row.playerId),
      name: row.name,
      number: row.sweaterNumber,
      position: positionOf(row.positionCode),
      team: row.teamAbbrev || row.lastTeamAbbrev,
      active: row.active,
    })),
  freshness: () => FRESH.fixed,
};
