/** Hosts that serve several leagues. */
export const SHARED_HOSTS: readonly string[] = ['lscluster.hockeytech.com'];

/** The only hosts that the kit contacts. */
export const LEAGUE_HOSTS: readonly string[] = [
  'api-web.nhle.com',
  'api.nhle.com',
  'search.d3.nhle.com',
  'records.nhl.com',
  'wsr.nhle.com',
  'www.nhl.com',
  ...SHARED_HOSTS,
];
