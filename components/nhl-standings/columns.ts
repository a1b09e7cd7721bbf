import type { RatedStanding } from '../../src/core/results.js';
import type { Context } from '../base/context.js';
import { share, signed } from '../base/figures.js';
import type { Column } from '../base/table.js';
import { recordText } from '../base/team.js';

// prettier-ignore
export const COLUMN_KEYS = [
  'rating', 'gp', 'w', 'otw', 'l', 't', 'otl', 'pts', 'pct', 'rw', 'gf', 'ga', 'diff', 'home', 'away', 'last10', 'streak',
] as const;

export type ColumnKey = (typeof COLUMN_KEYS)[number];
type Figure = Column<RatedStanding>;

/** Every column. Where a regulation win is worth more than a later one, the two kinds take the place of all wins. */
export function columnsOf(splitWins: boolean, c: Context): Figure[] {
  const { t } = c;
  const column = (key: ColumnKey, name: string, drop?: number, rest?: Partial<Figure>): Figure => ({
    key,
    name,
    drop,
    value: (row) => row[key as 'gp'],
    ...rest,
  });
  const record = (key: 'home' | 'away' | 'last10', name: string, drop: number): Figure =>
    column(key, name, drop, {
      value: ({ [key]: split }) => split && split.w - split.l,
      text: ({ [key]: split }) => split && recordText(split),
    });
  const diff = ({ gf, ga }: RatedStanding): number | null => (gf === null || ga === null ? null : gf - ga);
  const rw = column('rw', t('RW: Regulation wins', 'VR: Victoires en temps régulier'), splitWins ? 0 : 3);

  return [
    column('rating', 'Elo'),
    column('gp', t('GP: Games played', 'PJ: Parties jouées')),
    column('w', t('W: Wins', 'V: Victoires'), +splitWins),
    ...(splitWins ? [rw] : []),
    column('otw', t('OTW: Overtime wins', 'VP: Victoires en prolongation'), 0, {
      value: ({ w, rw }) => (rw === null ? null : w - rw),
    }),
    column('l', t('L: Losses', 'D: Défaites')),
    column('t', t('T: Ties', 'N: Nuls')),
    column('otl', t('OTL: Overtime losses', 'DP: Défaites en prolongation')),
    column('pts', 'PTS: Points'),
    column('pct', t('P%: Points percentage', '%: Pourcentage de points'), 1, { text: ({ pct }) => share(pct, c) }),
    ...(splitWins ? [] : [rw]),
    column('gf', t('GF: Goals for', 'BP: Buts pour'), 2),
    column('ga', t('GA: Goals against', 'BC: Buts contre'), 2, { ascending: true }),
    column('diff', t('DIFF: Goal differential', 'DIFF: Différentiel'), 1, {
      value: diff,
      text: (row) => signed(diff(row)),
    }),
    record('home', t('Home', 'Domicile'), 3),
    record('away', t('Away', 'Étranger'), 3),
    record('last10', t('L10: Last 10 games', '10D: 10 dernières parties'), 2),
    column('streak', t('Streak', 'Séquence'), 2, {
      value: ({ streak }) => streak && (streak.type === 'W' ? streak.count : -streak.count),
      text: ({ streak }) => streak && t(streak.type, { W: 'V', L: 'D', OT: 'DP', T: 'N' }[streak.type]) + streak.count,
    }),
  ];
}
