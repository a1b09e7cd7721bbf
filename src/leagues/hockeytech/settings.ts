import type { LeagueFacts, LeagueId } from '../../model/league.js';
import type { PlayoffFormat } from '../../model/standings.js';

export type HockeyTechId = Exclude<LeagueId, 'nhl'>;

/** A rule with the first years of the first and last seasons in which it is known to hold. */
export type Era<Rule> = readonly [from: number, to: number, rule: Rule];

export const ruleIn = <Rule>(eras: readonly Era<Rule>[], year: number): Rule | null =>
  eras.find(([from, to]) => from <= year && year <= to)?.[2] ?? null;

/** All that tells one HockeyTech league from another. */
export interface Site {
  facts: LeagueFacts;
  clientCode: string;
  /** The public identifier that the league's own pages send. */
  key: string;
  leagueId: number;
  siteId: number;
  /** An id completes each of these addresses. */
  pages: { game: string; player: string };
  /** What the scorers record today besides goals, shots on goal and penalties. */
  records: readonly ('faceoffs' | 'hits' | 'blocks' | 'shifts')[];
  /** Whether a short-handed goal ends the scorers' minor penalty. */
  jailbreak: boolean;
  /** Conferences by division. For other seasons and divisions the bootstrap is asked. */
  conferences: readonly Era<Readonly<Record<string, string>>>[];
  playoffs: readonly Era<PlayoffFormat>[];
  /** The wins that take a series, round by round. */
  seriesWins: readonly Era<readonly number[]>[];
  /** Seasons of unequal schedules, in which teams were ranked by share of points. */
  rankedByPct: readonly Era<true>[];
}

const TWO_POINTS = { regulationWin: 2, overtimeWin: 2, overtimeLoss: 1 };
const EIGHT_A_CONFERENCE: PlayoffFormat = { kind: 'top', scope: 'conference', spots: 8 };
const BEST_OF_SEVEN = [4, 4, 4, 4];

/** The credit is worded as the feed's `Copyright` block asks. */
const factsOf = (id: HockeyTechId, provider: string, differences: Partial<LeagueFacts> = {}): LeagueFacts => ({
  id,
  name: id.toUpperCase(),
  timeZone: 'America/Toronto',
  points: TWO_POINTS,
  trapezoid: true,
  attribution: {
    text: `Official statistics provided by ${provider}. Powered by HockeyTech.com`,
    url: 'https://leaguestat.com',
  },
  ...differences,
});

const junior = (path: string): Pick<Site, 'pages' | 'records' | 'jailbreak' | 'rankedByPct'> => ({
  pages: { game: `https://chl.ca/${path}/gamecentre/`, player: `https://chl.ca/${path}/players/` },
  records: ['faceoffs'],
  jailbreak: false,
  rankedByPct: [],
});

export const SITES: Readonly<Record<HockeyTechId, Site>> = {
  ahl: {
    facts: factsOf('ahl', 'American Hockey League'),
    clientCode: 'ahl',
    key: 'ccb91f29d6744675',
    leagueId: 4,
    siteId: 3,
    pages: { game: 'https://theahl.com/stats/game-center/', player: 'https://theahl.com/stats/player/' },
    records: [],
    jailbreak: false,
    conferences: [[2015, Infinity, { Atlantic: 'Eastern', North: 'Eastern', Central: 'Western', Pacific: 'Western' }]],
    playoffs: [
      [2016, 2018, { kind: 'top', scope: 'division', spots: 4 }],
      [2021, 2025, { kind: 'top', scope: 'division', spots: { Atlantic: 6, North: 5, Central: 5, Pacific: 7 } }],
    ],
    seriesWins: [
      [2004, 2010, BEST_OF_SEVEN],
      [2011, 2018, [3, 4, 4, 4]],
      [2021, Infinity, [2, 3, 3, 4, 4]],
    ],
    rankedByPct: [[2015, 2021, true]],
  },
  pwhl: {
    facts: factsOf('pwhl', "Professional Women's Hockey League", {
      points: { regulationWin: 3, overtimeWin: 2, overtimeLoss: 1 },
      trapezoid: false,
    }),
    clientCode: 'pwhl',
    key: '446521baf8c38984',
    leagueId: 1,
    siteId: 0,
    pages: {
      game: 'https://www.thepwhl.com/en/stats/game-center/',
      player: 'https://www.thepwhl.com/en/stats/player/',
    },
    records: ['faceoffs', 'hits', 'blocks', 'shifts'],
    jailbreak: true,
    conferences: [],
    playoffs: [[2023, 2025, { kind: 'top', scope: 'league', spots: 4 }]],
    seriesWins: [[2023, 2025, [3, 3]]],
    rankedByPct: [],
  },
  ohl: {
    ...junior('ohl'),
    facts: factsOf('ohl', 'Ontario Hockey League'),
    clientCode: 'ohl',
    key: 'f1aa699db3d81487',
    leagueId: 1,
    siteId: 1,
    conferences: [[1998, Infinity, { East: 'Eastern', Central: 'Eastern', Midwest: 'Western', West: 'Western' }]],
    playoffs: [
      [1998, 2018, EIGHT_A_CONFERENCE],
      [2021, Infinity, EIGHT_A_CONFERENCE],
    ],
    seriesWins: [[1998, Infinity, BEST_OF_SEVEN]],
  },
  whl: {
    ...junior('whl'),
    facts: factsOf('whl', 'Western Hockey League', { timeZone: 'America/Edmonton' }),
    clientCode: 'whl',
    key: 'f1aa699db3d81487',
    leagueId: 26,
    siteId: 0,
    conferences: [[2001, Infinity, { East: 'Eastern', Central: 'Eastern', 'B.C.': 'Western', 'U.S.': 'Western' }]],
    playoffs: [
      [2014, 2018, { kind: 'wildcard', perDivision: 3, wildcards: 2 }],
      [2021, Infinity, EIGHT_A_CONFERENCE],
    ],
    seriesWins: [[2001, Infinity, BEST_OF_SEVEN]],
  },
  qmjhl: {
    ...junior('lhjmq/en'),
    facts: factsOf('qmjhl', 'LHJMQ'),
    clientCode: 'lhjmq',
    key: 'f322673b6bcae299',
    leagueId: 1,
    siteId: 0,
    conferences: [],
    playoffs: [[2023, 2024, EIGHT_A_CONFERENCE]],
    seriesWins: [
      [2005, 2018, BEST_OF_SEVEN],
      [2022, Infinity, BEST_OF_SEVEN],
    ],
  },
};
