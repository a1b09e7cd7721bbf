import { createLeagues } from '../../src/leagues/index.ts';

const ARGUMENTS = { date: '2025-03-14', year: 2024, season: 20242025, game: 2024020500, id: 2024020500, event: 7 };
const WHO = { team: 'TOR', player: 8478427, name: "Zoë O’Neil-D'Arcy & fils (Jr.) 100% *+#?" };

/** Between them these take each branch of each resource's `url`. */
const VARIANTS = [{}, { group: 'goalies', gameType: 3, start: 100, first: 500, teamId: 10 }];
const UNDATED = { schedule: { date: 'now' }, score: { date: 'now' }, standings: { date: 'now' } };

/** An address of every kind that the adapters build, for every league. */
export const FEED_URLS = [
  ...new Set(
    Object.values(createLeagues())
      .flatMap(({ resources }) => Object.values(resources))
      .flatMap((resource) => {
        const name = resource.name.replace('nhl/', '');
        const undated = { ...UNDATED, roster: { season: 'current' }, 'club-schedule': { season: 'now' } }[name];
        return [...VARIANTS, undated].map(
          (variant) => new URL(resource.url({ ...ARGUMENTS, ...WHO, ...variant })).href,
        );
      }),
  ),
];

/** `HOST/PATH?QUERY` that no pass-through may fetch. The names that are not the leagues' cannot resolve. */
export const NOT_FEEDS = [
  '',
  'elsewhere.invalid/v1/score/now',
  'api-web.nhle.com.elsewhere.invalid/v1/score/now',
  'api-web.nhle.com@elsewhere.invalid/v1/score/now',
  'api-web.nhle.com:8443/v1/score/now',
  'api-web.nhle.com/',
  'api-web.nhle.com/v1/score/..%2f..%2fother',
  'www.nhl.com/news/',
  'www.nhl.com/scores/htmlreports/20242025/PL020500.HTM/more',
  'lscluster.hockeytech.com/other/index.php?feed=modulekit',
];
