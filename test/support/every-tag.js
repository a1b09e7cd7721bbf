import { samplePicks } from '../../demo/sample/picks.ts';
import { TAGS } from '../../scripts/build/tags.js';
import { SAMPLE_NOW } from './sample-relay.js';

export const picks = samplePicks(SAMPLE_NOW);

/** What gives a tag something to show in the invented league. A tag that is not listed needs nothing. */
const ATTRIBUTES = {
  'nhl-schedule': `date="${picks.today}" controls`,
  'nhl-scoreboard': `date="${picks.today}" details`,
  'player-card': `player="${picks.skater.id}" layout="full"`,
  'shot-map': `game="${picks.finishedGame}" controls`,
  'player-stats': `team="${picks.team.abbrev}" controls`,
  'game-center': `game="${picks.finishedGame}"`,
  'playoff-bracket': `season="${picks.lastSeason}"`,
};

/** Of an attribute that is given twice, the one in `extra` counts. */
export const sampleTag = (name, extra = '') =>
  `<${[name, extra, ATTRIBUTES[name]].filter(Boolean).join(' ')}></${name}>`;

export const everyTag = (extra) => TAGS.map((name) => sampleTag(name, extra));
