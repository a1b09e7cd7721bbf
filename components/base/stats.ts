// The names and formats of players' statistics, for any row that has `stats`.
import type { GoalieStats, SkaterStats, Stats } from '../../src/model/player.js';
import { secondsToClock } from '../../src/model/text.js';
import type { Context } from './context.js';
import { share, signed } from './figures.js';
import { decimal } from './format.js';
import type { Column } from './table.js';

export type StatKey = keyof SkaterStats | keyof GoalieStats;

/** A statistic, or one with the `drop` of its column. */
export type StatChoice = StatKey | [StatKey, number];

export const statOf = (stats: Stats, key: StatKey): number | null => (stats as SkaterStats & GoalieStats)[key] ?? null;

export function statColumns(choices: StatChoice[], c: Context): Column<{ stats: Stats }>[] {
  const { t } = c;
  const kinds: Record<StatKey, [name: string, format?: (value: number) => string]> = {
    gp: [t('GP: Games played', 'PJ: Parties jouées')],
    g: [t('G: Goals', 'B: Buts')],
    a: [t('A: Assists', 'A: Aides')],
    pts: ['PTS: Points'],
    plusMinus: [t('+/-: Plus-minus', '+/-: Différentiel'), signed],
    pim: [t('PIM: Penalty minutes', 'PUN: Minutes de punition')],
    shots: [t('S: Shots', 'T: Tirs')],
    shootingPct: [t('S%: Shooting percentage', '%T: Pourcentage de tirs'), (value) => decimal(value * 100, 1, c)],
    ppg: [t('PPG: Power-play goals', 'BAN: Buts en avantage numérique')],
    ppp: [t('PPP: Power-play points', 'PAN: Points en avantage numérique')],
    shg: [t('SHG: Short-handed goals', 'BDN: Buts en désavantage numérique')],
    shp: [t('SHP: Short-handed points', 'PDN: Points en désavantage numérique')],
    gwg: [t('GWG: Game-winning goals', 'BG: Buts gagnants')],
    toi: [t('TOI: Ice time per game', 'TG: Temps de glace par partie'), secondsToClock],
    w: [t('W: Wins', 'V: Victoires')],
    l: [t('L: Losses', 'D: Défaites')],
    otl: [t('OTL: Overtime losses', 'DP: Défaites en prolongation')],
    gaa: [t('GAA: Goals-against average', 'MOY: Moyenne de buts contre'), (value) => decimal(value, 2, c)],
    savePct: [t('SV%: Save percentage', '%ARR: Pourcentage d’arrêts'), (value) => share(value, c)],
    shutouts: [t('SO: Shutouts', 'BL: Blanchissages')],
    shotsAgainst: [t('SA: Shots against', 'TC: Tirs contre')],
    saves: [t('SV: Saves', 'ARR: Arrêts')],
    ga: [t('GA: Goals against', 'BC: Buts contre')],
    seconds: ['MIN: Minutes', (value) => decimal(value / 60, 0, c)],
  };
  return choices.map((choice) => {
    const [key, drop] = [choice].flat() as [StatKey, number?];
    const [name, format] = kinds[key];
    const value = ({ stats }: { stats: Stats }): number | null => statOf(stats, key);
    return { key, name, drop, value, text: (row) => format?.(value(row) as number), ascending: key === 'gaa' };
  });
}
