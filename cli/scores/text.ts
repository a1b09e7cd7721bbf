import type { Game } from '../../src/model/game.js';
import { printable } from '../output/printable.js';
import { bold, type Screen } from '../output/terminal.js';
import type { Highlights } from './highlights.js';
import { goalParts, heading, matchup, noGames, statusOf, type Night, type Show } from './night.js';

/** A game and its goals for a terminal. A highlight is a star as well as a colour, so that it survives a pipe. */
export function gameText(game: Game, highlights: Highlights, screen: Screen): string {
  const show: Show = (text, highlighted) => {
    if (!highlighted) return printable(text);
    return screen.colour ? `\x1b[33m★ ${printable(text)}\x1b[39m` : `★ ${printable(text)}`;
  };
  const goals = (game.goals ?? []).map((goal) => {
    const [time, score, team, players] = goalParts(game, goal, highlights, show);
    return `  ${time.padEnd(9)}  ${score.padEnd(4)} ${team.padEnd(4)} ${players}`;
  });
  return [`${bold(matchup(game, highlights, show), screen)}  ${show(statusOf(game))}`, ...goals].join('\n');
}

export function scoresText(night: Night, screen: Screen): string {
  const games = night.games.map((game) => gameText(game, night.highlights, screen));
  return `${[heading(night), ...(games.length > 0 ? games : [printable(noGames(night))])].join('\n\n')}\n`;
}
