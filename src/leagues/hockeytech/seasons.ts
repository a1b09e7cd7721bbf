import type { Day } from '../../model/day.js';
import { type GameType, type Season, type SeasonKey, seasonName } from '../../model/season.js';
import { bootstrap } from './bootstrap.js';
import { firstDay, lastDay, seasonList } from './season-list.js';
import { type Client, firstOf, notFound, read } from './view.js';

/** Newest first. */
export const seasons = (client: Client): Promise<Season[]> =>
  firstOf(
    client,
    () => read(client, seasonList, {}),
    async () => (await read(client, bootstrap, {})).seasons,
  );

export const counts = ({ type }: { type: GameType }): boolean => type === 'regular' || type === 'playoffs';

/** An all-star break never displaces the season around it, nor a pre-season listed from May the playoffs. */
function seasonOn(all: Season[], date: Day, type: GameType | undefined): Season | undefined {
  const begun = all.filter((each) => firstDay(each) <= date && (type ? each.type === type : each.type !== 'other'));
  const latest = begun.find(counts);
  return latest && date <= lastDay(latest) ? latest : begun[0];
}

const TYPE_NAMES = { preseason: 'pre-season', regular: 'regular season', playoffs: 'playoffs', other: 'special games' };

function describe(key: SeasonKey): string {
  const kind = key.type ? TYPE_NAMES[key.type] : 'season';
  if ('id' in key) return `${kind} with the id ${key.id}`;
  return 'date' in key ? `${kind} on or before ${key.date}` : `${seasonName(key.startYear)} ${kind}`;
}

function find(all: Season[], key: SeasonKey): Season | undefined {
  if ('date' in key) return seasonOn(all, key.date, key.type);
  if ('startYear' in key) return all.find((each) => each.startYear === key.startYear && each.type === key.type);
  const named = all.find((each) => each.id === key.id);
  // A regular season's id with the type `playoffs` means that year's playoffs.
  return named && key.type && key.type !== named.type
    ? find(all, { startYear: named.startYear, type: key.type })
    : named;
}

export async function season(client: Client, key: SeasonKey): Promise<Season> {
  const found = find(await seasons(client), key);
  if (!found) throw notFound(client.site, describe(key));
  return found;
}
