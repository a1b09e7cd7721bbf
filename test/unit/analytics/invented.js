// Invented games. No team, player or play here is real.
import fc from 'fast-check';
import { Lineup } from '../../../src/analytics/lineup.ts';
import { recordOf } from '../../../src/analytics/sources/plays.ts';

export const GAME_ID = 2030020001;
export const TEAMS = { home: 'HHH', away: 'AAA' };
const BASE = { home: 100, away: 200 };

/** Sweaters 1 to 6 are forwards, 7 to 10 defence, 30 and 31 goalies. Home ids are 100 more, the visitors' 200. */
export const id = (side, number) => BASE[side] + number;
const positionOf = (number) => (number >= 30 ? 'G' : number >= 7 ? 'D' : 'C');
const NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 30, 31];
const SURNAMES = "Ash Birch Cedar D'Elm Érable Fir Gum Hazel Ivy Juniper Kauri Larch".split(' ');

export const PLAYERS = ['away', 'home'].flatMap((side) =>
  NUMBERS.map((number, index) => ({
    id: id(side, number),
    name: `${side === 'home' ? 'Hal' : 'Abe'} ${SURNAMES[index]}`,
    number,
    position: positionOf(number),
    side,
  })),
);

export const FIRST = [1, 2, 3, 7, 8];
export const SECOND = [4, 5, 6, 9, 10];

export const shiftsOf = (side, numbers, start, end, period = 1) =>
  numbers.map((number) => ({ team: TEAMS[side], number, playerId: null, name: null, period, start, end }));

export const play = (type, side, seconds, more = {}) => ({
  ...{ id: null, type, period: 1, seconds, side, x: null, y: null, distance: null, zone: null, shotType: null },
  ...{ detail: null, playerId: null, otherPlayerId: null, assistIds: [], penaltyShot: false, penaltyMinutes: null },
  ...more,
});

const EVERYTHING = { shots: true, misses: true, blocks: true, faceoffs: true, hits: true, coordinates: true };

/** Its score is that of its goals unless `score` says otherwise. */
export function record(rows, { status = 'live', gameId = GAME_ID, score = {}, published = {} } = {}) {
  const goals = (side) => rows.filter((row) => row.type === 'goal' && row.side === side && row.period < 5).length;
  const team = (side) => ({ team: { abbrev: TEAMS[side] }, score: score[side] ?? goals(side) });
  const facts = { id: gameId, date: '2030-10-12', status, home: team('home'), away: team('away') };
  return { ...recordOf(facts, new Lineup(PLAYERS), rows), published: { ...EVERYTHING, ...published } };
}

/**
 * Five minutes. The first lines play 0–100 and the second 100–300. A visitor sits in the box for 100–160, the home
 * team scores at 160, and the visitors pull their goalie at 260.
 */
export function shortGame() {
  const shot = (type, side, seconds, number, x, more) =>
    play(type, side, seconds, { playerId: id(side, number), x, y: 2, zone: 'offensive', ...more });
  const faceoff = (side, seconds, zone, winner, loser) =>
    play('faceoff', side, seconds, {
      zone,
      playerId: id(side, winner),
      otherPlayerId: id(side === 'home' ? 'away' : 'home', loser),
    });
  const rows = [
    faceoff('home', 0, 'neutral', 1, 1),
    shot('shot', 'home', 20, 1, 80),
    shot('miss', 'away', 40, 2, 50),
    shot('block', 'home', 60, 7, 60, { otherPlayerId: id('away', 8) }),
    play('hit', 'away', 70, { playerId: id('away', 3), otherPlayerId: id('home', 3) }),
    play('giveaway', 'home', 80, { playerId: id('home', 2) }),
    play('penalty', 'away', 100, { playerId: id('away', 3), otherPlayerId: id('home', 2), penaltyMinutes: 2 }),
    faceoff('away', 100, 'defensive', 4, 4),
    shot('goal', 'home', 160, 4, 75, { assistIds: [id('home', 5), id('home', 9)] }),
    faceoff('home', 160, 'neutral', 4, 4),
    shot('shot', 'away', 200, 5, 40),
    shot('shot', 'away', 280, 1, 82),
  ];
  const shifts = [
    ...shiftsOf('home', [30], 0, 300),
    ...shiftsOf('home', FIRST, 0, 100),
    ...shiftsOf('home', SECOND, 100, 300),
    ...shiftsOf('away', [30], 0, 260),
    ...shiftsOf('away', FIRST, 0, 100),
    ...shiftsOf('away', [4, 5, 9, 10], 100, 300),
    ...shiftsOf('away', [6], 160, 300),
    ...shiftsOf('away', [1], 260, 300),
  ];
  return {
    record: record(rows),
    shifts,
    xg: rows.map(({ type, x }) => (x === null || type === 'block' ? null : x / 1000)),
  };
}

const unit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(fc.shuffledSubarray(NUMBERS.slice(0, 10), { minLength: 3, maxLength: 5 }), fc.constant([30])),
  },
  {
    weight: 1,
    arbitrary: fc.tuple(fc.shuffledSubarray(NUMBERS.slice(0, 10), { minLength: 6, maxLength: 6 }), fc.constant([])),
  },
);

const stint = fc.record({
  seconds: fc.integer({ min: 10, max: 60 }),
  home: unit.map((lists) => lists.flat()),
  away: unit.map((lists) => lists.flat()),
  plays: fc.array(
    fc.record({
      type: fc.constantFrom('goal', 'shot', 'miss', 'block', 'faceoff', 'penalty', 'hit'),
      side: fc.constantFrom('home', 'away'),
      zone: fc.constantFrom('offensive', 'neutral', 'defensive'),
      x: fc.integer({ min: 26, max: 95 }),
      y: fc.integer({ min: -20, max: 20 }),
    }),
    { maxLength: 3 },
  ),
});

/** What happens in a game, as lists of stints, one list for each period. */
export const scripts = fc.array(fc.array(stint, { minLength: 1, maxLength: 12 }), { minLength: 1, maxLength: 3 });

/** The sources of a scripted game. With `swapped`, the same teams do the same things in each other's arena. */
export function scripted(script, { swapped = false, gameId } = {}) {
  const flip = (side) => (side === 'home' ? 'away' : 'home');
  const [rows, shifts] = [[], []];
  script.forEach((stints, index) => {
    const period = index + 1;
    let start = 0;
    for (const { seconds, plays, ...onIce } of stints) {
      for (const side of ['home', 'away']) shifts.push(...shiftsOf(side, onIce[side], start, start + seconds, period));
      plays.forEach(({ type, side, ...place }, order) => {
        const people = { playerId: id(side, onIce[side][0]), otherPlayerId: id(flip(side), onIce[flip(side)][0]) };
        const penaltyMinutes = type === 'penalty' ? 2 : null;
        rows.push(play(type, side, start + 1 + order, { period, penaltyMinutes, ...place, ...people }));
      });
      start += seconds;
    }
  });
  const own = record(rows, { gameId });
  // The model knows that home teams shoot a little better, so a swap is given fixed values.
  const xg = rows.map(({ type, x }) => (['goal', 'shot', 'miss'].includes(type) ? x / 500 : null));
  if (!swapped) return { record: own, shifts, xg };
  const game = { ...own.game, home: own.game.away, away: own.game.home };
  const players = own.players.map((player) => ({ ...player, side: flip(player.side) }));
  const plays = own.plays.map((each) => ({ ...each, side: flip(each.side) }));
  return { record: { ...own, game, players, plays }, shifts, xg };
}
