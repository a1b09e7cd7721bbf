import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { LIMITS } from '../../../src/core/limits.ts';
import { readDate } from '../../../src/core/values/date.ts';
import { readGame, readGamePlayer } from '../../../src/core/values/ids.ts';
import { readLeagues } from '../../../src/core/values/league.ts';
import { readSeasonKey } from '../../../src/core/values/season.ts';
import { matchClubs, readTeams } from '../../../src/core/values/team.ts';
import { createLeagues } from '../../../src/leagues/index.ts';
import { HockeyError } from '../../../src/model/errors.ts';
import { directFeeds } from '../../support/direct-feeds.js';

const TODAY = '2026-01-14';
const { nhl } = createLeagues();
const refused = (message) => ({ code: 'bad-input', message });

describe('a date', () => {
  const read = (value) => readDate('date', value, TODAY);

  it('is read however people write it', () => {
    const spellings = [
      '2025-03-14',
      '2025/3/14',
      '20250314',
      'March 14, 2025',
      '14 mars 2025',
      '“2025–03–14”',
      'Fri 14th Mar 2025',
    ];
    for (const value of [...spellings, '14/03/2025', '3/14/2025', '2025-03-14T23:30:00-05:00'])
      assert.equal(read(value), '2025-03-14', value);
    assert.equal(read('le 1er AOÛT 2025'), '2025-08-01');
  });

  it('counts words from the game day', () => {
    assert.deepEqual(['Today', 'yesterday', 'tomorrow', 'aujourd’hui', 'LATEST'].map(read), [
      TODAY,
      '2026-01-13',
      '2026-01-15',
      TODAY,
      'latest',
    ]);
  });

  it('is never guessed', () => {
    assert.throws(
      () => read('03/04/2025'),
      refused('date="03/04/2025" could be two days. Write 2025-03-04 or 2025-04-03.'),
    );
    assert.throws(() => read('2025-02-30'), refused(/^date="2025-02-30" is not a day of the calendar\. Write it like/));
    assert.throws(() => read('soon'), refused(/^date="soon" is not a date/));
  });
});

describe('a season', () => {
  const read = (value) => readSeasonKey(value, TODAY);

  it('is read by its years, with or without a type, or by its id', () => {
    for (const value of ['2024-25', '2024–2025', '20242025', '2024/25 regular season']) {
      assert.deepEqual(read(value), { startYear: 2024, type: 'regular' }, value);
    }
    for (const value of ['2024-25 Playoffs', '2025 playoffs', 'séries 2024-25']) {
      assert.deepEqual(read(value), { startYear: 2024, type: 'playoffs' }, value);
    }
    assert.deepEqual(read('5'), { id: 5 });
  });

  it('is refused when it could be two, or none', () => {
    assert.throws(() => read('2025'), refused('season="2025" could be two seasons. Write 2024-25 or 2025-26.'));
    assert.throws(() => read('2024-27'), refused(/two years in a row/));
  });
});

describe('a team', () => {
  const source = { league: nhl, feeds: directFeeds(() => undefined, TODAY), limits: LIMITS };
  const read = async (value, when = null) => (await readTeams(source, value, when)).map((club) => club.abbrev).join();

  it('is read by code, name, nickname, place or id', async () => {
    for (const value of ['TOR', 'tor', 'Leafs', 'the Maple Leafs', ' Toronto  Maple Leafs ', '“Toronto”', '10']) {
      assert.equal(await read(value), 'TOR', value);
    }
    assert.equal(await read('Montréal, T.B, Habs, st louis'), 'MTL,TBL,STL');
  });

  it('follows a former club to the name that it had at the time', async () => {
    assert.deepEqual(
      [await read('Whalers'), await read('Whalers', '1990-01-01'), await read('PHX', '2020-01-01')],
      ['CAR', 'HFD', 'ARI'],
    );
    const utah = async (day) => (await readTeams(source, 'UTA', day))[0].id;
    assert.deepEqual([await utah('2025-01-01'), await utah('2026-01-01')], [59, 68]);
  });

  it('is refused with the choices when it is ambiguous or unknown', async () => {
    await assert.rejects(read('New York'), refused(/^team="New York" could be several teams\. .*\(NYI\) or .*\(NYR\)/));
    await assert.rejects(
      read('Leefs'),
      refused(/^team="Leefs" is not a team of the NHL\. Use a name, or one of ANA, BOS/),
    );
    await assert.rejects(read(Array(41).fill('TOR').join()), refused(/lists 41 values\. The limit is 40/));
  });
});

describe('a game or a player', () => {
  const people = [
    { id: 1, name: 'Émile Roy', position: 'C' },
    { id: 2, name: 'Sam Roy', position: 'D' },
  ];

  it("is read from the address of the league's page", () => {
    assert.equal(
      readGame(nhl, 'https://www.nhl.com/gamecenter/uta-vs-sea/2025/03/14/2024021054/boxscore?x=1'),
      2024021054,
    );
    assert.equal(readGamePlayer(nhl, people, 'nhl.com/hurricanes/player/some-one-8470001'), 8470001);
    assert.throws(() => readGame(nhl, 'https://example.org/news'), refused(/is not the address of a game's page/));
  });

  it('is found by name, unless two share it', () => {
    assert.deepEqual(
      ['emile roy', 'Roy, Sam', 'Sam'].map((name) => readGamePlayer(nhl, people, name)),
      [1, 2, 2],
    );
    assert.throws(
      () => readGamePlayer(nhl, people, 'Roy'),
      refused(/Give an id: 1 \(Émile Roy, C\) or 2 \(Sam Roy, D\)/),
    );
  });
});

it('a league list is taken only where a query allows it', () => {
  assert.deepEqual(readLeagues('OHL, lhjmq', true), ['ohl', 'qmjhl']);
  assert.throws(() => readLeagues('ohl,whl', false), refused(/names several leagues/));
  assert.throws(() => readLeagues('khl', true), refused(/Use nhl, ahl/));
});

it('any text gives a value or an error that names its parameter', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[\d/ .-]{0,12}$/));
  const readers = {
    date: (value) => readDate('date', value, TODAY),
    season: (value) => readSeasonKey(value, TODAY),
    game: (value) => readGame(nhl, value),
  };
  const property = fc.property(text, fc.constantFrom(...Object.keys(readers)), (value, param) => {
    try {
      return readers[param](value) !== undefined;
    } catch (error) {
      return error instanceof HockeyError && error.details.param === param;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
});

describe('a team of two towns', () => {
  it('goes by either', () => {
    const club = { ...nhl.knownClubs[0], place: 'Alder-Bay/Birchton' };
    for (const typed of ['Alder Bay', 'birchton', 'Alder-Bay/Birchton'])
      assert.deepEqual(matchClubs([club], typed, 2025), [club], typed);
  });
});
