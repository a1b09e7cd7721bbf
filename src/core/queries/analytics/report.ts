import { reportRows, rosterRows } from '../../../analytics/listings/report.js';
import { FRESH } from '../../../model/freshness.js';
import { defineQuery, extra } from '../../query.js';
import { readGame } from '../../values/ids.js';
import { named } from '../../values/named.js';
import { readChoice } from '../../values/simple.js';
import { HELP } from '../help.js';

export const report = defineQuery({
  summary: "The official report's plays with who was on the ice, or its lineups, scratches and officials",
  params: { game: HELP.game, view: 'plays or roster' },
  async load({ league, feeds }, { game = '', view = 'plays' }) {
    const id = readGame(league, game);
    if (readChoice('view', view, ['plays', 'roster']) === 'roster') {
      const roster = await named('game', game, extra(league, 'rosterReport', 'game reports')(feeds, id));
      return { league: league.facts, header: roster.header, rows: rosterRows(roster) };
    }
    const plays = await named('game', game, extra(league, 'playReport', 'game reports')(feeds, id));
    const record = await feeds.optional('player ids, coordinates and expected goals', (extras) =>
      league.playByPlay(extras, id),
    );
    return { league: league.facts, header: plays.header, rows: reportRows(plays, record) };
  },
  freshness: ({ header }) => (header.final ? FRESH.slow : FRESH.soon),
});
