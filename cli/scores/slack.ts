import type { Game } from '../../src/model/game.js';
import { jsonLine } from '../output/json.js';
import { printable } from '../output/printable.js';
import { goalParts, heading, matchup, noGames, statusOf, type Night, type Show } from './night.js';

/** `&`, `<` and `>` make mentions and links. Slack has no escape for its marks of emphasis, so look-alikes stand in. */
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '*': '∗',
  _: '‗',
  '~': '∼',
  '`': 'ˋ',
};

const show: Show = (text, highlighted) =>
  `${highlighted ? ':star: ' : ''}${printable(text).replace(/[&<>*_~`]/g, (char) => ESCAPES[char] ?? '')}`;

/** The JSON body for an incoming webhook. A channel's readers may be anywhere, so times are in the league's zone. */
export function slackMessage(night: Night): string {
  const gameText = (game: Game): string =>
    [
      `*${matchup(game, night.highlights, show)}*  ${show(statusOf(game, night.league.timeZone))}`,
      ...(game.goals ?? []).map((goal) => `• ${goalParts(game, goal, night.highlights, show).join('  ')}`),
    ].join('\n');
  const games = night.games.length > 0 ? night.games.map(gameText) : [show(noGames(night))];
  const text = [`*${heading(night)}*`, ...games].join('\n\n');
  return `${jsonLine({ text, unfurl_links: false, unfurl_media: false })}\n`;
}
