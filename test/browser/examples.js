import { PICKS } from './support.js';

/** For each tag, attributes that show it at its plainest, then at its fullest. */
export function examples(league = 'nhl') {
  const { team, skater, goalie, finishedGame, liveGame, lastSeason } = PICKS[league];
  return {
    'nhl-schedule': ['', `team="${team.abbrev}" limit="5"`, 'days="2" controls'],
    'nhl-scoreboard': ['', 'layout="strip"', 'details controls'],
    'nhl-standings': ['', 'view="power"', `view="wildcard" team="${team.abbrev}"`],
    'player-card': [
      `player="${skater.id}"`,
      `player="${goalie.id}" layout="full"`,
      `player="${skater.id}" layout="full"`,
    ],
    'shot-map': [
      `game="${finishedGame}"`,
      `game="${liveGame}" view="heat" rink="half"`,
      `game="${finishedGame}" controls`,
    ],
    'player-stats': ['limit="10"', `team="${team.abbrev}" controls`],
    'game-center': [`game="${liveGame}" sections="goals"`, `game="${finishedGame}"`],
    'playoff-bracket': [`season="${lastSeason}"`],
  };
}

export const tagOf = (name, attributes) => `<${name} ${attributes}></${name}>`;

export async function openAll(tag) {
  for (const panel of tag.querySelectorAll('details')) panel.open = true;
  await new Promise((resolve) => setTimeout(resolve));
  await tag.updateComplete;
}
