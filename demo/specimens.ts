import type { LeagueId } from '../src/model/league.js';
import type { TagName } from './examples.js';
import type { Picks } from './sample/picks.js';
import type { Attributes } from './snippets.js';

export interface Specimen {
  title: string;
  attributes: Attributes;
  /** What the tag should report; `ready` by default. */
  state?: 'loading' | 'ready' | 'empty' | 'error' | 'stale';
  /** Half of a wide page by default. */
  width?: 'whole' | 'half' | 'phone';
}

interface Range {
  /** A short use of the tag, to be shown in every state. */
  usual: Attributes;
  /** A player's card is never empty. */
  empty?: Attributes;
  mistaken: Attributes;
  views: [title: string, attributes: Attributes, width?: Specimen['width']][];
}

const RANGES: Record<TagName, (picks: Picks, league: LeagueId) => Range> = {
  'nhl-scoreboard': ({ team, idleDay, playoffDay }) => ({
    usual: { team: team.abbrev, details: true },
    empty: { date: idleDay },
    mistaken: { date: '03/04/2025' },
    views: [
      ['Cards, with details and controls', { details: true, controls: true }, 'whole'],
      ['Strip', { layout: 'strip' }, 'whole'],
      ['One team', { team: team.abbrev }],
      ['A playoff game', { date: playoffDay, details: true }],
    ],
  }),
  'shot-map': ({ team, skater, finishedGame: game, liveGame, scheduledGame }) => ({
    usual: { game },
    empty: { game: scheduledGame },
    mistaken: { game, view: 'sideways' },
    views: [
      ['Shots, with filters', { game, controls: true }],
      ['Heat', { game, view: 'heat', controls: true }],
      ['Half a rink', { game, rink: 'half' }],
      ['Heat on half a rink', { game, view: 'heat', rink: 'half' }],
      ['Goals only', { game, results: 'goal' }],
      ['One period', { game, period: 2 }],
      ['A game under way', { game: liveGame }],
      ['One player, last time out', { team: team.abbrev, date: 'latest', player: skater.id }],
    ],
  }),
  'player-card': ({ skater, goalie, rookie, lastSeason }) => ({
    usual: { player: skater.id },
    mistaken: { player: 'Nobody At All' },
    views: [
      ['A skater', { player: skater.name }],
      ['A goalie', { player: goalie.name }],
      ['A skater in full', { player: skater.id, layout: 'full' }],
      ['A goalie in full', { player: goalie.id, layout: 'full' }],
      ['A rookie with no games', { player: rookie.id }],
      ['Last season', { player: skater.id, season: lastSeason }],
    ],
  }),
  'nhl-standings': ({ team, lastSeason }, league) => {
    const [division, conference] = league === 'pwhl' ? [] : [team.division, team.conference];
    return {
      usual: { group: division, team: team.abbrev },
      empty: { date: `${parseInt(lastSeason)}-07-15` },
      mistaken: { date: '2025-02-30' },
      views: [
        ['Divisions', { view: 'division', team: team.abbrev }],
        ['Wild card', { view: 'wildcard' }],
        ['League', { view: 'league' }],
        ['Power ranking', { view: 'power' }],
        ['One conference', { view: 'conference', group: conference }],
        ['A final table', { view: 'conference', group: conference, season: lastSeason }],
        ['Chosen columns', { group: division, columns: 'gp,pts,streak' }],
      ],
    };
  },
  'nhl-schedule': ({ team, idleDay, playoffDay, lastSeason }) => ({
    usual: { team: team.abbrev, date: 'yesterday', days: 3 },
    empty: { date: idleDay },
    mistaken: { team: 'Nowhere' },
    views: [
      ['A day, with controls', { controls: true }],
      ['A team’s two weeks', { team: team.abbrev, date: 'today', days: 14 }],
      ['A team’s next games', { team: team.abbrev, limit: 3 }],
      ['Last season', { team: team.abbrev, season: lastSeason, limit: 3 }],
      ['A playoff game', { date: playoffDay }],
      ['In another zone', { team: team.abbrev, limit: 2, 'time-zone': 'Europe/Helsinki' }],
    ],
  }),
  'player-stats': ({ team, draftYear }) => ({
    usual: { team: team.abbrev, limit: 5 },
    empty: { team: team.abbrev, 'draft-year': draftYear + 20 },
    mistaken: { position: 'quarterback' },
    views: [
      ['A league, with controls', { limit: 10, controls: true }, 'whole'],
      ['Goalies', { position: 'goalies', limit: 8 }],
      ['A team’s goal scorers', { team: team.abbrev, sort: 'g', limit: 8 }],
      ['A draft class', { league: 'ohl,whl,qmjhl', 'draft-year': draftYear, limit: 10, controls: true }, 'whole'],
    ],
  }),
  'game-center': ({ team, idleDay, finishedGame: game, liveGame, shootoutGame, scheduledGame, postponedGame }) => ({
    usual: { game, sections: 'score,goals' },
    empty: { team: team.abbrev, date: idleDay },
    mistaken: { game: 'last night' },
    views: [
      ['Every section', { game }, 'whole'],
      ['A game under way', { game: liveGame, sections: 'score,goals' }],
      ['A shootout', { game: shootoutGame, sections: 'score,goals' }],
      ['A game to come', { game: scheduledGame }],
      ['A postponed game', { game: postponedGame }],
    ],
  }),
  'playoff-bracket': ({ season, lastSeason }) => ({
    usual: { season: lastSeason },
    empty: { season },
    mistaken: { season: 'spring' },
    views: [
      ['A playoff under way', { season: lastSeason, endpoint: '/midway' }, 'whole'],
      ['A finished playoff', { season: lastSeason }, 'whole'],
    ],
  }),
};

/** A tag's gallery, by heading. The endpoints are the demo's own, and misbehave on purpose. */
export function specimensOf(tag: TagName, picks: Picks, league: LeagueId): Record<string, Specimen[]> {
  const { usual, empty, mistaken, views } = RANGES[tag](picks, league);
  return {
    'Layouts and views': views.map(([title, attributes, width]) => ({ title, attributes, width })),
    Settings: [
      { title: 'Dark', attributes: { ...usual, theme: 'dark' } },
      { title: 'Light', attributes: { ...usual, theme: 'light' } },
      { title: 'French', attributes: { ...usual, lang: 'fr' } },
      { title: 'Spoilers hidden', attributes: { ...usual, spoilers: 'hide' } },
      { title: 'Narrow', attributes: usual, width: 'phone' },
    ],
    'Waiting and trouble': [
      { title: 'Loading', attributes: { ...usual, endpoint: '/held' }, state: 'loading' },
      ...(empty ? [{ title: 'Empty', attributes: empty, state: 'empty' as const }] : []),
      // A league that is down cannot say that a sample club exists.
      { title: 'Error: the league is down', attributes: { ...usual, team: null, endpoint: '/broken' }, state: 'error' },
      { title: 'Error: a mistake in the tag', attributes: mistaken, state: 'error' },
      { title: 'Stale', attributes: { ...usual, endpoint: '/delayed' }, state: 'stale' },
    ],
  };
}
