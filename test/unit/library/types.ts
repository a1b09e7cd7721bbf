// Checked by `tsc` and never run: each line fails to compile if the library's types loosen or drift.
import { HockeyScraper, scrape, type Play, type RawFeed, type StatsRow } from '../../../src/core/index.js';

export async function results(nhl: HockeyScraper): Promise<[Play[], Play[][], RawFeed[], StatsRow[], string[]]> {
  const many = await scrape('pwhl', 'plays', { games: [210, 211], keepGoalShots: true });
  return [
    (await nhl.playByPlay(2023020001)).plays,
    many.games.map(({ plays }) => plays),
    await nhl.standings({ raw: true }),
    (await scrape('ohl,whl', 'stats', { draftYear: 2027 })).rows,
    (await nhl.playByPlay([1, 2])).failures.map(({ error }) => error.code),
  ];
}

export async function mistakes(nhl: HockeyScraper): Promise<void> {
  // @ts-expect-error No such type.
  await scrape('nhl', 'odds');
  // @ts-expect-error Not an option of standings.
  await scrape('nhl', 'standings', { game: 1 });
  // @ts-expect-error Standings are not about one game.
  await nhl.many('standings', [1]);
  // @ts-expect-error A day is text.
  await nhl.scores({ date: new Date() });
  // @ts-expect-error Raw feeds are not the model.
  void (await nhl.teams({ raw: true })).teams;
}
