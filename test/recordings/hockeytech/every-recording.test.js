import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSound } from '../../support/mutate.js';
import { leagues, recordings } from './support.js';

/** Our feed for each recorded feed and view, or category of `player`. */
const FEEDS = {
  modulekit: {
    ...{ seasons: 'seasons', teamsbyseason: 'teams', scorebar: 'scorebar', schedule: 'schedule', brackets: 'bracket' },
    ...{ roster: 'roster', statviewtype: 'stats', gameshifts: 'shifts' },
    ...{ profile: 'player', seasonstats: 'player-seasons', gamebygame: 'game-log' },
  },
  statviewfeed: {
    ...{ bootstrap: 'bootstrap', teams: 'standings', schedule: 'schedule-table', roster: 'roster-table' },
    ...{ players: 'stats-table', player: 'player-page', gameSummary: 'summary', gameCenterPlayByPlay: 'play-by-play' },
  },
  gc: { gamesummary: 'gc-summary', pxpverbose: 'gc-play-by-play' },
};

/** The code, and for a view that we never ask for, a feed of ours to read the body with. */
const ERRORS = {
  'errors/client-access-denied.txt': ['upstream'],
  'errors/feed-type-access-denied.txt': ['unsupported'],
  'errors/gc-no-such-game.json': ['not-found'],
  'errors/player-unknown.json': ['not-found'],
  'errors/modulekit-undefined-view.json': ['unsupported', 'stats'],
  'errors/statviewfeed-invalid-view.json': ['unsupported', 'standings'],
  // Special teams only: there are no wins or points to make standings of.
  'whl/standings-295-special-teams.jsonp': ['shape'],
};

const EMPTY = /standings-empty-sections|gameCenterPlayByPlay-(1022727|1023743)/;
const WARNINGS = {
  'ahl/gameSummary-1020527.jsonp': ['The AHL summary feed lists 0 goals for game 1020527, whose score needs 6.'],
};

const unused = [];
for (const { file, query, league = leagues.ohl, body } of recordings) {
  const name = file.replace('hockeytech/', '');
  const [code, standIn] = ERRORS[name] ?? [];
  const feed = standIn ?? FEEDS[query.feed]?.[query.category ?? query.view ?? query.tab];
  if (!feed) {
    unused.push(name);
    continue;
  }
  const resource = league.resources[feed] ?? leagues.pwhl.resources[feed];
  const group = /goalies/.test(query.type ?? query.position) ? 'goalies' : 'skaters';
  const args = { game: Number(query.game_id), player: Number(query.player_id), group };
  const warnings = [];
  const parse = () => resource.parse(body().toString(), { args, warn: (message) => warnings.push(message) });

  if (code) test(`${name} is the error ${code}`, () => assert.throws(parse, { name: 'HockeyError', code }));
  else {
    test(`${name} normalizes with no row skipped`, () => {
      const value = parse();
      assertSound(value);
      assert.deepEqual(warnings, WARNINGS[name] ?? []);
      const list = Array.isArray(value)
        ? value
        : (value.seasons ?? value.player?.seasons ?? (feed.includes('stats') && value.players));
      if (list) assert.equal(list.length === 0, EMPTY.test(name));
    });
  }
}

test('the only recordings left out are of views that we never ask for', () => {
  assert.deepEqual(unused, [
    'ohl/gc-clock-29191-live.json',
    'pwhl/leadersExtended-5.json',
    'pwhl/modulekit-standings.json',
    'qmjhl/widgetkit2-Gamebygame-17871.json',
    'qmjhl/widgetkit2-Teamstat-17871.jsonp',
  ]);
});

test("each league's credit has the words that its feed asks for", () => {
  const asked = recordings.filter(({ query, file }) => query.feed === 'modulekit' && !file.includes('errors/'));
  const credited = new Set();
  for (const { league, body } of asked) {
    const [, words] = /"required_copyright": ?"([^"]+)"/.exec(body().toString()) ?? [];
    if (words && league.facts.attribution.text.startsWith(`${words}.`)) credited.add(league.facts.id);
  }
  assert.deepEqual([...credited].sort(), Object.keys(leagues).sort());
});
