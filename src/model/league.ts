export const LEAGUE_IDS = ['nhl', 'ahl', 'pwhl', 'ohl', 'whl', 'qmjhl'] as const;
export type LeagueId = (typeof LEAGUE_IDS)[number];

/** Standings points for each way that a game can end. A regulation loss is worth nothing. */
export interface PointsSystem {
  regulationWin: number;
  /** In overtime or a shootout, as is `overtimeLoss`. */
  overtimeWin: number;
  overtimeLoss: number;
}

/** A credit line that a feed's owner asks for. */
export interface Attribution {
  text: string;
  url: string | null;
}

/** What is true of a league without asking its servers. */
export interface LeagueFacts {
  id: LeagueId;
  /** Short name, such as `PWHL`. */
  name: string;
  /** The IANA zone in which the league's game day is counted. */
  timeZone: string;
  points: PointsSystem;
  /** Whether the rink has the goalie's trapezoid. */
  trapezoid: boolean;
  /** Set where a blocked shot is placed at the blocker. Other feeds place it at the shooter. */
  blocksAtBlocker?: true;
  attribution: Attribution | null;
}
