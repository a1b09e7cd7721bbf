// The filters that need no request: read from attributes as people type them, and applied in the page.
import { kindOf } from '../../src/analytics/tables/options.js';
import type { Shot } from '../../src/core/results.js';
import { badInput } from '../../src/model/errors.js';
import { fold } from '../../src/model/text.js';
import { textOf, type Text } from '../base/attributes.js';

type Name = 'period' | 'strength' | 'results';

/** What each filter keeps, in its plain spelling. An empty list keeps everything. */
export type Filters = Record<Name, string[]>;

/** Spellings, once folded, and the plain ones that they stand for. */
type Spellings = Record<string, string | ((...match: string[]) => string)>;

function read(name: Name, value: Text, examples: string, spellings: Spellings): string[] {
  // A space alone parts two numbers, but not the words of "power play".
  const items = textOf(value).split(/[,;&+]| and |(?<=\d) (?=\d)/i);
  return items.map(fold).flatMap((item) => {
    if (/^(all|)$/.test(item)) return [];
    for (const [pattern, plain] of Object.entries(spellings)) {
      const match = RegExp(`^(?:${pattern})$`).exec(item);
      if (match) return (typeof plain === 'string' ? plain : plain(...match)).split(' ');
    }
    throw badInput(name, String(value), `is not one of ${examples}, or a comma list.`);
  });
}

export const readFilters = (tag: Partial<Record<Name, Text>>): Filters => ({
  period: read('period', tag.period, '1, 2, 3, OT, 2OT', {
    '(?:p|period)?([1-9])(st|nd|rd|th|r?e)?(period)?': (_, number) => number,
    first: '1',
    second: '2',
    third: '3',
    'ot|overtime|prolongation': 'ot',
    '([1-9])ot': (_, number) => `${+number + 3}`,
  }),
  strength: read('strength', tag.strength, '5v5, 5v4, ev, pp, sh, en', {
    '([3-6])(?:vs?|on|x|contre)([3-6])': (_, own, other) => `${own}v${other}`,
    'ev|even(strength)?': 'ev',
    'pp|an|powerplay': 'pp',
    'sh|pk|dn|shorthanded|penaltykill': 'sh',
    'en|fd|emptynet': 'en',
  }),
  results: read('results', tag.results, 'goal, saved, missed, blocked', {
    '(goal|but)s?': 'goal',
    'save[ds]?': 'saved',
    'miss(e[ds])?': 'missed',
    'block(ed|s)?': 'blocked',
    'sog|(shots)?ongoal': 'goal saved',
    unblocked: 'goal saved missed',
  }),
});

const keeps = (kept: string[], ...names: unknown[]): boolean =>
  kept.length === 0 || kept.some((name) => names.includes(name));

export const passes = ({ period, strength, result }: Shot, filters: Filters): boolean =>
  keeps(filters.period, `${period}`, period > 3 && 'ot') &&
  keeps(filters.results, result) &&
  keeps(filters.strength, strength?.replaceAll('*', ''), strength && kindOf(strength));
