import type { Attributes } from './snippets.js';
import type { Subjects } from './subjects.js';
import type { Choices } from './visit.js';

export interface Example {
  title: string;
  about: string;
  attributes(subjects: Subjects): Attributes;
}

/** Each tag as the front page shows it, which is also where the builder starts. */
export const EXAMPLES = {
  'nhl-scoreboard': {
    title: 'Scoreboard',
    about: 'Tonight’s games, refreshed while they are on. Open one for its goals.',
    attributes: () => ({ details: true, controls: true }),
  },
  'shot-map': {
    title: 'Shot map',
    about: 'Every attempt where it was taken, sized by its chance of going in.',
    attributes: ({ game }) => ({ ...game, controls: true }),
  },
  'player-card': {
    title: 'Player card',
    about: 'A season, a career and the last five games.',
    attributes: ({ player }) => ({ player }),
  },
  'nhl-standings': {
    title: 'Standings',
    about: 'By division, conference, league or wild card, on any date. Every column sorts.',
    attributes: ({ team }) => ({ team }),
  },
  'nhl-schedule': {
    title: 'Schedule',
    about: 'A day, a week or a season, in the reader’s own time zone.',
    attributes: ({ team }) => ({ team, limit: 8 }),
  },
  'player-stats': {
    title: 'Leaders',
    about: 'Skaters or goalies, for a team, a league or a draft class.',
    attributes: () => ({ limit: 10, controls: true }),
  },
  'game-center': {
    title: 'Game centre',
    about: 'The whole story of one game, from the line score to the last shift.',
    attributes: ({ game }) => game,
  },
  'playoff-bracket': {
    title: 'Playoffs',
    about: 'Every round and series, and the next game in each.',
    attributes: ({ playoffs }) => ({ season: playoffs }),
  },
} satisfies Record<string, Example>;

export type TagName = keyof typeof EXAMPLES;
export const isTagName = (name: string): name is TagName => Object.hasOwn(EXAMPLES, name);

/** The switches as a tag's attributes. Defaults are left out. */
export const switchedAttributes = ({ league, language }: Choices): Attributes => ({
  league: league === 'nhl' ? null : league,
  lang: language === 'en' ? null : language,
});
