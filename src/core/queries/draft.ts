import type { DraftPick } from '../../model/draft.js';
import { HockeyError } from '../../model/errors.js';
import { FRESH } from '../../model/freshness.js';
import { defineQuery, extra, type Source } from '../query.js';
import type { FromLeague } from '../results.js';
import { todayOf } from '../values/date.js';
import { named } from '../values/named.js';
import { readFlag, readInteger } from '../values/simple.js';
import { readTeam } from '../values/team.js';
import { FIRST_DRAFT, LAST_DRAFT, latestDraft } from './eligibility.js';
import { HELP } from './help.js';

export interface DraftResult extends FromLeague {
  /** Null for a franchise's whole history. */
  year: number | null;
  picks: DraftPick[];
}

/** The draft of 1974 ran to 25 rounds. */
const MOST_ROUNDS = 25;

async function franchiseOf(source: Source, team: string): Promise<number> {
  const { franchiseId, name } = await readTeam(source, team, null);
  if (franchiseId === null) throw new HockeyError('not-found', `The record book has no franchise for ${name}.`);
  return franchiseId;
}

export const draft = defineQuery({
  summary: "A draft's picks, or a franchise's draft history",
  params: {
    year: 'the year of the draft; by default the latest, or with team every one',
    round: 'only this round',
    team: `${HELP.team}; its franchise's picks under all of its names`,
    records: 'reads the record book, which adds player ids and dates of birth',
  },
  async load(context, params): Promise<DraftResult> {
    const { league, feeds } = context;
    const picksOf = extra(league, 'draftPicks', 'its draft');
    const round = params.round === undefined ? null : readInteger('round', params.round, 1, MOST_ROUNDS);
    const typed = params.year === undefined ? undefined : readInteger('year', params.year, FIRST_DRAFT, LAST_DRAFT);
    const year = typed ?? latestDraft(todayOf(context));
    const { team } = params;
    const filter = team === undefined ? { year } : { year: typed, franchiseId: await franchiseOf(context, team) };
    // The whole draft is one small request, which then serves every round.
    const picks = await (readFlag('records', params.records) || team !== undefined
      ? extra(league, 'draftRecords', 'draft records')(feeds, filter)
      : named('year', String(year), picksOf(feeds, year, null)));
    return {
      league: league.facts,
      year: filter.year ?? null,
      picks: picks.filter((pick) => round === null || pick.round === round),
    };
  },
  freshness: ({ picks }) => (picks.at(-1)?.name ? FRESH.fixed : FRESH.slow),
});
