// Invented bodies in the NHL's shapes. No game, player or figure here is real.
import { sampleUpstream } from '../../../demo/sample/index.ts';
import { nhl } from '../../../src/leagues/nhl/index.ts';
import { directFeeds } from '../../support/direct-feeds.js';

export const club = (abbrev) => nhl.knownClubs.find((known) => known.abbrev === abbrev);

/** An address without its host and fixed prefix, such as `score/now` or `team`. */
export const pathOf = (url) => url.replace(/^https:\/\/[^/]+\/(v1\/|stats\/rest\/en\/|site\/api\/)?/, '');

/** Feeds that answer the paths in `bodies`, and 404 to the rest. `paths()` lists what was asked for. */
export function feedsOf(bodies, now = '2026-01-15T17:00Z') {
  const feeds = directFeeds((url) => bodies[pathOf(url)], now);
  return Object.assign(feeds, { paths: () => feeds.urls.map(pathOf) });
}

/** The sample league's bodies by URL, as they stand at an instant. */
export function sampleSource(now) {
  const upstream = sampleUpstream({ now: () => now });
  return function bodyOf(url) {
    const response = upstream(new URL(url));
    if (response.status === 307) return bodyOf(response.headers.get('location'));
    return response.ok ? response.text() : undefined;
  };
}

export const team = (abbrev, more) => ({ id: club(abbrev).id, abbrev, ...more });

export const game = (more) => ({
  id: 2025020900,
  season: 20252026,
  gameType: 2,
  startTimeUTC: '2026-01-16T00:00:00Z',
  gameState: 'FUT',
  gameScheduleState: 'OK',
  awayTeam: team('BOS'),
  homeTeam: team('TOR'),
  ...more,
});

export const played = (gameState, away, home, more) =>
  game({ gameState, awayTeam: team('BOS', { score: away }), homeTeam: team('TOR', { score: home }), ...more });

export const scoreDay = (currentDate, games, more) => ({ currentDate, games, ...more });

/** `days` maps each day, the week's first among them, to its games. */
export const week = (days, more) => ({
  gameWeek: Object.entries(days).map(([date, games]) => ({ date, games })),
  ...more,
});

export const standing = (abbrev, more) => ({
  seasonId: 20252026,
  teamAbbrev: { default: abbrev },
  ...{ gamesPlayed: 10, wins: 6, losses: 3, otLosses: 1, ties: 0, points: 13, leagueSequence: 1 },
  ...more,
});

export const list = (data, total = data.length) => ({ data, total });

export const AWAY_PLAYER = 9000001;
export const HOME_PLAYER = 9000002;

const spot = (abbrev, playerId, first, last) => ({
  teamId: club(abbrev).id,
  playerId,
  firstName: { default: first },
  lastName: { default: last },
  positionCode: 'C',
});

export const event = (typeDescKey, owner, details, more) => ({
  typeDescKey,
  timeInPeriod: '05:00',
  periodDescriptor: { number: 1, periodType: 'REG' },
  situationCode: '1551',
  details: { eventOwnerTeamId: club(owner).id, ...details },
  ...more,
});

export const playByPlay = (plays, header = played('OFF', 0, 1)) => ({
  ...header,
  plays,
  rosterSpots: [spot('BOS', AWAY_PLAYER, 'Ansel', 'Away'), spot('TOR', HOME_PLAYER, 'Hob', 'Home')],
});

// The feeds that the sample league does not have.
export const FRANCHISES = list([
  { id: 26, fullName: 'Carolina Hurricanes', lastSeasonId: null },
  { id: 13, fullName: 'Cleveland Barons', lastSeasonId: 19771978 },
]);

export const DRAFT_PICKS = {
  draftYear: 2030,
  picks: [
    {
      ...{ round: 1, pickInRound: 1, overallPick: 1, teamAbbrev: 'CAR', positionCode: 'C/LW', countryCode: 'CAN' },
      ...{ firstName: { default: 'Pim' }, lastName: { default: 'Prospect' }, height: 72, weight: 180 },
    },
    { round: 1, pickInRound: 2, overallPick: 2, teamAbbrev: 'BOS', lastName: { default: 'Forfeited' } },
  ],
};

export const draftRecord = (draftYear, triCode, more) => ({
  ...{ draftYear, triCode, roundNumber: 1, pickInRound: 4, overallPickNumber: 4, supplementalDraft: 'N' },
  ...{ playerId: 9000003, firstName: 'Pim', lastName: 'Prospect', position: 'D', birthDate: '1972-03-04' },
  ...more,
});

export const REPLAY = [0, 5].map((tick) => ({
  timeStamp: 17000000000 + tick,
  onIce: {
    1: { playerId: '', sweaterNumber: '', teamAbbrev: '', x: 2268, y: 510 },
    10009: { playerId: HOME_PLAYER, sweaterNumber: 9, teamAbbrev: 'TOR', x: 1200, y: 390 },
  },
}));
