/** Fills one table from any mix of games and files, a game at a time. */
import type { OptionValues } from 'commander';
import { mergedGame } from '../../../src/core/queries/analytics/index.js';
import type { Collector, Scope } from '../../../src/core/queries/analytics/tables.js';
import { defineQuery } from '../../../src/core/query.js';
import { readTeams } from '../../../src/core/values/team.js';
import { badInput, HockeyError } from '../../../src/model/errors.js';
import { SIDES } from '../../../src/model/game.js';
import type { MergedGame } from '../../../src/model/merged-game.js';
import { chosenGames } from '../../games-command.js';
import type { Session } from '../../session.js';
import { gamesIn, partWords } from './files.js';
import { notesOn } from './notes.js';

const teamCodes = defineQuery({
  summary: 'The codes that some teams had on a day',
  params: { team: 'teams as they were typed', date: 'a day' },
  load: async (context, { team, date }) => (await readTeams(context, team, date ?? null)).map((club) => club.abbrev),
  freshness: () => 0,
});

/** A club's code has changed over the years, so it is looked up once a game says when, unless that game has the code. */
async function codesOf(session: Session, team: string, { game }: MergedGame): Promise<string[]> {
  const own = SIDES.map((side) => game[side].team.abbrev).find((abbrev) => abbrev === team.toUpperCase());
  return own ? [own] : session.ask(teamCodes, { team, date: game.date ?? undefined });
}

/** With games or files named, `--team` only narrows the rows. */
export async function chosenSources(
  session: Session,
  words: string[],
  options: OptionValues,
): Promise<{ files: string[]; games: string[] }> {
  const { files, others } = partWords(words);
  const chooser = files.length > 0 && ['date', 'end', 'season'].find((name) => options[name] !== undefined);
  if (chooser) throw badInput(chooser, options[chooser], 'cannot go with files. Give one or the other.');
  if (files.length > 0 && others.length === 0) return { files, games: [] };
  return {
    files,
    games: await chosenGames(session, others, words.length > 0 ? { ...options, team: undefined } : options),
  };
}

export async function fill(
  session: Session,
  words: string[],
  options: OptionValues,
  open: (scope: Scope) => Collector,
): Promise<object[]> {
  // Opened once before any request, so that a wrong value fails at once.
  const empty = open({});
  const { files, games } = await chosenSources(session, words, options);
  const seen = new Set<number>();
  let borrowedModel: string | undefined;
  let opening: Promise<Collector> | undefined;

  async function add(merged: MergedGame): Promise<void> {
    const { id } = merged.game;
    if (seen.has(id)) return session.warn(`Game ${id} was given twice, and counts once.`);
    seen.add(id);
    const { team } = options as { team?: string };
    opening ??=
      team === undefined ? Promise.resolve(empty) : codesOf(session, team, merged).then((teams) => open({ teams }));
    (await opening).add(merged);
    for (const note of notesOn(merged)) session.warn(note);
  }

  for await (const merged of gamesIn(session, files, options)) await add(merged);
  // A table that overflows is left with part of a game in it, so that is no failure of one game alone.
  let overflow: HockeyError | undefined;
  await session.eachGame(games, async (game) => {
    try {
      if (overflow) return;
      const merged = await session.ask(mergedGame, { game });
      if (merged.xgLeague !== merged.league.id) borrowedModel = merged.xgLeague;
      await add(merged);
    } catch (error) {
      if (!(error instanceof HockeyError && error.code === 'limit' && opening)) throw error;
      overflow = error;
    }
  });
  if (overflow) throw overflow;
  const rows = ((await opening) ?? empty).rows();
  if (borrowedModel && rows.some((row) => 'xg' in row || 'xgf' in row)) {
    session.warn(`Expected goals come from a model of the ${borrowedModel.toUpperCase()}'s shots.`);
  }
  return rows;
}
