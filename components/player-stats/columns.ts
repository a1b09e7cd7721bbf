import type { StatsResult, StatsRow } from '../../src/core/results.js';
import type { Context } from '../base/context.js';
import { dayText, decimal } from '../base/format.js';
import { heightText, positionText } from '../base/person.js';
import { statColumns, statOf, type StatChoice } from '../base/stats.js';
import { published, type Column } from '../base/table.js';
import type { ColumnSet } from './options.js';

export type StatsColumn = Column<StatsRow>;

// prettier-ignore
const GOALIES: StatChoice[] = [
  'gp', 'w', ['l', 1], ['otl', 2], 'gaa', 'savePct', ['shutouts', 2], ['shotsAgainst', 2], ['saves', 3], ['ga', 3],
  ['seconds', 3],
];

function pointsPerGame({ stats }: StatsRow): number | null {
  const points = statOf(stats, 'pts');
  return points === null || !stats.gp ? null : points / stats.gp;
}

function skaterColumns(c: Context): StatsColumn[] {
  return [
    ...statColumns(['gp', 'g', 'a', 'pts'], c),
    {
      key: 'ptsPerGame',
      name: c.t('P/GP: Points per game', 'P/PJ: Points par partie'),
      drop: 2,
      value: pointsPerGame,
      text: (row) => decimal(pointsPerGame(row), 2, c),
    },
    ...statColumns(
      [
        ['plusMinus', 2],
        ['pim', 2],
        ['shots', 3],
        ['shootingPct', 3],
        ['toi', 3],
      ],
      c,
    ),
  ];
}

function bioColumns(goalies: boolean, c: Context): StatsColumn[] {
  const { t } = c;
  return [
    { key: 'number', name: t('No.: Number', 'Nº: Numéro'), drop: 2, ascending: true, value: (row) => row.number },
    {
      key: 'birthDate',
      name: t('Born', 'Naissance'),
      value: (row) => row.birthDate,
      text: ({ birthDate }) => birthDate && dayText(birthDate, c, { dateStyle: 'medium' }),
    },
    {
      key: 'height',
      name: t('HT: Height', 'Taille'),
      value: (row) => row.heightInches,
      text: (row) => heightText(row.heightInches),
    },
    { key: 'weight', name: t('WT: Weight in pounds', 'LB: Poids en livres'), value: (row) => row.weightPounds },
    {
      key: 'hand',
      name: goalies ? t('Catches', 'Attrape') : t('Shoots', 'Lance'),
      drop: 2,
      ascending: true,
      value: ({ hand }) => hand && t(hand, hand === 'L' ? 'G' : 'D'),
    },
    {
      key: 'birthPlace',
      name: t('Birthplace', 'Lieu de naissance'),
      drop: 3,
      ascending: true,
      value: (row) => row.birthPlace,
    },
  ];
}

/** The columns that say who a player is, less those that would be the same in every row. */
function leadingColumns({ leagues, teams, group }: StatsResult, set: ColumnSet, c: Context): StatsColumn[] {
  const { t } = c;
  const word = (key: string, name: string, drop: number, value: StatsColumn['value']): StatsColumn => ({
    key,
    name,
    drop,
    value,
    ascending: true,
  });
  return [
    leagues.length > 1 &&
      word('league', t('League', 'Ligue'), 2, (row) => leagues.find(({ id }) => id === row.league)?.name),
    teams.length !== 1 && word('team', t('Team', 'Équipe'), +(set === 'bio'), (row) => row.team),
    group === 'skaters' && word('position', 'POS: Position', 1, (row) => positionText(row.position, c)),
    {
      ...word(
        'draftAge',
        t('Age: Age on draft day', 'Âge: Âge le jour du repêchage'),
        set === 'basic' ? 0 : 2,
        (row) => row.draftAge,
      ),
      text: (row: StatsRow) => decimal(row.draftAge, 2, c),
    },
  ].filter((column) => column !== false);
}

/** The sets of columns that the data can fill, each without the players' names. */
export function columnSets(data: StatsResult, c: Context): Map<ColumnSet, StatsColumn[]> {
  const goalies = data.group === 'goalies';
  const special = published<StatsRow>(statColumns(['ppg', 'ppp', 'shg', 'shp', ['gwg', 1]], c), data.rows);
  const sets: [ColumnSet, StatsColumn[]][] = [
    ['basic', goalies ? statColumns(GOALIES, c) : skaterColumns(c)],
    ['bio', published(bioColumns(goalies, c), data.rows)],
    ['special', special[0] ? [...statColumns(['gp'], c), ...special] : []],
  ];
  return new Map(
    sets
      .filter(([, columns]) => columns[0])
      .map(([set, columns]) => [set, published([...leadingColumns(data, set, c), ...columns], data.rows)]),
  );
}
