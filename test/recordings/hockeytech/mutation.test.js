import { test } from 'node:test';
import { survivesMutation } from '../../support/mutate.js';
import { leagues, server } from './support.js';

const { ahl, pwhl, ohl, qmjhl } = leagues;
const season = (id, startYear, type = 'regular') => ({
  id,
  name: `${startYear}-`,
  type,
  startYear,
  start: null,
  end: null,
});
const marlies = { id: 335, abbrev: 'TOR' };

async function recorded(url) {
  const response = await fetch(url.replace('https:/', server.url));
  return response.ok ? response.text() : undefined;
}

for (const [name, call] of Object.entries({
  'live scores': (feeds) => ahl.scores(feeds, null),
  'the bootstrap': (feeds) => ohl.bootstrap(feeds),
  'a printed playoff schedule': (feeds) => ahl.seasonSchedule(feeds, season(64, 2018, 'playoffs'), null),
  'PWHL standings on a day': (feeds) => pwhl.standings(feeds, '2025-03-01'),
  'QMJHL standings': (feeds) => qmjhl.standings(feeds, season(214, 2026)),
  'printed statistics': (feeds) =>
    ahl.playerStats(feeds, { season: season(65, 2019), group: 'goalies', club: marlies }),
  "a player's page": (feeds) => ahl.player(feeds, 7314),
  'a shootout game': (feeds) => ahl.playByPlay(feeds, 1019976),
  'the older summary, with shifts': (feeds) => pwhl.shifts(feeds, 42),
  'the older play-by-play': (feeds) => ohl.playByPlay(feeds, 29239),
})) {
  const now = name === 'live scores' ? '2021-10-31T03:35:00Z' : '2026-11-28T12:00:00Z';
  test(`damaged recordings of ${name} give a result or a typed error`, () =>
    survivesMutation(recorded, call, { now, runs: 25 }));
}
