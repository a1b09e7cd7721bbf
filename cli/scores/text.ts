import type { Game } from '../../src/model/game.js';
import { printable } from '../output/printable.js';
import { bold, type Screen } from '../output/terminal.js';
import { goalParts, heading, matchup, noGames, statusOf, type Night, type Show } from './night.js';

/** A night's games and goals for a terminal. A highlight is a star as well as a colour, so that it survives a pipe. */
export function scoresText(night: Night, screen: Screen): string {
  const show: Show = (text, highlighted) => {
    if (!highlighted) return printable(text);
    return screen.colour ? `\x1b[33m★ ${printable(text)}\x1b[39m` : `★ ${printable(text)}`;
  };
  const gameText = (game: Game): string => {
    const goals = (game.goals ?? []).map((goal) => {
      const [time, score, team, players] = goalParts(game, goal, night.highlights, show);
      return `  ${time.padEnd(9)}  ${score.padEnd(4)} ${team.padEnd(4)} ${players}`;
    });
    return [`${bold(matchup(game, night.highlights, show), screen)}  ${show(statusOf(game))}`, ...goals].join('\n');
  };
  const games = night.games.length > 0 ? night.games.map(gameText) : [show(noGames(night))];
  return `${[heading(night), ...games].join('\n\n')}\n`;
}
