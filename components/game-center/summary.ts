// The parts of a newspaper's game summary that the base does not already draw.
import { html, nothing, type TemplateResult } from 'lit';
import { SIDES, type Penalty, type Side } from '../../src/model/game.js';
import { fold } from '../../src/model/text.js';
import type { Context } from '../base/context.js';
import { periodText } from '../base/game.js';
import { playList } from '../base/goal-list.js';
import { published, table, type Column } from '../base/table.js';
import type { Center } from './options.js';

export function lineScore({ game, periods }: Center, c: Context): unknown {
  if (periods.length === 0) return null;
  const played = new Map(periods.map((line) => [line.period.number, line]));
  // The periods still to come keep their places, so that the table does not jump during a game.
  const all = [...new Set([1, 2, 3, ...played.keys()])].map((number) => {
    const line = played.get(number);
    return { line, key: `p${number}`, name: periodText(line?.period ?? { number, type: 'regulation' }, c) };
  });
  const draw = (caption: string, count: 'goals' | 'shots', total: 'score' | 'shots'): unknown => {
    const byPeriod = all.map(({ line, key, name }): Column<Side> => ({
      key,
      name,
      value: (side) => line?.[count]?.[side],
    }));
    if (published(byPeriod, [...SIDES]).length === 0) return nothing;
    const columns: Column<Side>[] = [
      { key: 'team', name: c.t('Team', 'Équipe'), value: (side) => game[side].team.abbrev },
      ...byPeriod,
      { key: count, name: 'T: Total', value: (side) => game[side][total] },
    ];
    return table(caption, columns, [...SIDES], (side) => ({ team: game[side].team.abbrev }));
  };
  return [draw(c.t('Goals', 'Buts'), 'goals', 'score'), draw(c.t('Shots', 'Tirs'), 'shots', 'shots')];
}

/** The feeds name infractions in English. One that is not here stays so. */
const INFRACTIONS: Record<string, string> = {
  boarding: 'donner de la bande',
  charging: 'assaut',
  crosschecking: 'double-échec',
  delayofgame: 'retarder le match',
  delayinggame: 'retarder le match',
  delayinggamepuckoverglass: 'retarder le match',
  elbowing: 'donner du coude',
  fighting: 'bataille',
  gamemisconduct: 'extrême inconduite',
  highsticking: 'bâton élevé',
  highstickingdoubleminor: 'bâton élevé',
  holding: 'retenir',
  holdingthestick: 'retenir le bâton',
  hooking: 'accrocher',
  interference: 'obstruction',
  interferencegoalkeeper: 'obstruction sur le gardien',
  misconduct: 'inconduite',
  roughing: 'rudesse',
  slashing: 'cingler',
  toomanymenontheice: 'trop de joueurs sur la glace',
  tripping: 'faire trébucher',
  unsportsmanlikeconduct: 'conduite antisportive',
};

function penaltyText({ player, infraction, minutes }: Penalty, c: Context): TemplateResult {
  const key = fold(infraction ?? '');
  const french = c.french && Object.hasOwn(INFRACTIONS, key) && INFRACTIONS[key];
  return html`<span class="hk-play-what">
      <b>${player ?? c.t('Bench', 'Banc')}</b>
      <span class="hk-muted hk-infraction" lang=${french ? nothing : 'en'}>${french || infraction}</span>
    </span>
    ${minutes ? html`<span class="hk-running">${minutes} min</span>` : nothing}`;
}

export const penaltyList = ({ game, penalties }: Center, c: Context): unknown =>
  penalties.length > 0
    ? playList(game, penalties, c, (penalty) => penaltyText(penalty, c))
    : html`<p class="hk-foot">${c.t('No penalties.', 'Aucune punition.')}</p>`;
