/** A team as it was named at the time. */
export interface Team {
  id: number | null;
  /** Upper case, unique within a league's season. Plays, shifts and rows name their team by it. */
  abbrev: string;
  /** `Toronto Maple Leafs`. */
  name: string;
  /** `Toronto`. */
  place: string | null;
  /** `Maple Leafs`. */
  nickname: string | null;
  logo: string | null;
  /** A logo drawn for dark backgrounds. */
  logoDark: string | null;
  /** `#rrggbb`; null for a team that we do not know, which gets a neutral badge. */
  color: string | null;
  /** French names, where they differ. */
  fr?: Partial<Record<'name' | 'place' | 'nickname', string>>;
}

/** A member of a league, present or past. */
export interface Club extends Team {
  id: number;
  conference: string | null;
  division: string | null;
  /** Other things that people call it, such as `Habs` or `T.B`. */
  aliases: string[];
  /** Shared by the clubs that one franchise has been through its moves and renames. */
  franchiseId: number | null;
  /** Start years of its first and last seasons under this name. `lastYear` is null while it plays. */
  firstYear: number | null;
  lastYear: number | null;
}

export interface Franchise {
  id: number;
  name: string;
  active: boolean;
  /** Oldest first. */
  clubs: Club[];
}

export interface TeamRecord {
  /** All wins, in regulation or after it. */
  w: number;
  /** Regulation losses. */
  l: number;
  /** Overtime and shootout losses. */
  otl: number | null;
  /** Ties, in seasons that had them. */
  t?: number;
}
