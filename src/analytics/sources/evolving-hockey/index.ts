import type { GameSources } from '../../../model/merged-game.js';
import { reportAbbrev } from '../../../model/report.js';
import { obtain } from '../../group.js';
import type { Cells } from './cells.js';
import { ExportedGame, gameIdOf } from './game.js';
import { readEventRow, type EventRow } from './rows.js';
import { openSheet, type Sheet } from './sheet.js';
import { sourcesOf } from './sources.js';
import { badFile, type ExportFile, type ExportOptions } from './text.js';

export type { ExportFile, ExportOptions };

/** Up to this many games may have their rows in any order. Past it the oldest is given out, to bound memory. */
const MOST_OPEN_GAMES = 90;

function startGame(id: number, cells: Cells, kind: Sheet['kind']): ExportedGame {
  const team = (column: string): string => reportAbbrev(cells.required(column));
  if (kind === 'plays') return new ExportedGame(id, { home: team('home_team'), away: team('away_team') }, cells);
  const [home, away] = cells.flag('is_home') ? ['team', 'opponent'] : ['opponent', 'team'];
  return new ExportedGame(id, { home: team(home), away: team(away) }, cells);
}

/**
 * The games in Evolving-Hockey's play-by-play and shift exports, ready for `mergeGame`. The files may come in any
 * order, and either kind alone will do: the shifts give ice time, and add positions to the play-by-play.
 */
export async function* readEvolvingHockey(
  files: readonly ExportFile[],
  options: ExportOptions = {},
): AsyncGenerator<GameSources> {
  const sheets: (Sheet & { name: string })[] = [];
  for (const file of files) sheets.push({ ...(await openSheet(file, options)), name: file.name });
  sheets.sort((a, b) => Number(a.kind === 'plays') - Number(b.kind === 'plays'));

  const games = new Map<number, ExportedGame>();
  const open = new Map<number, EventRow[]>();
  const finished = new Set<number>();
  const finish = (game: ExportedGame): GameSources => {
    const sources = sourcesOf(game, open.get(game.id) ?? []);
    games.delete(game.id);
    open.delete(game.id);
    finished.add(game.id);
    return sources;
  };

  for (const { kind, rows, name } of sheets) {
    let count = 0;
    for await (const batch of rows) {
      for (const cells of batch) {
        count++;
        const id = gameIdOf(cells);
        if (finished.has(id))
          throw cells.error('game_id', 'was read long before. Sort the rows by game_id, and give each game once.');
        const game = obtain(games, id, () => startGame(id, cells, kind));
        if (kind === 'shifts') game.addShift(cells);
        else obtain(open, id, () => []).push(readEventRow(cells, game));
        const [oldest] = open.size > MOST_OPEN_GAMES ? open.keys() : [];
        if (oldest !== undefined) yield finish(games.get(oldest) as ExportedGame);
      }
    }
    if (count === 0) throw badFile(name, 'the file has a header and no rows.');
  }
  for (const game of [...games.values()].sort((a, b) => a.id - b.id)) yield finish(game);
}
