import { idOf } from './fields.js';
import type { Site } from './settings.js';

const PATHS = {
  // /stats/game-center/1018340, /ohl/gamecentre/27225/boxscore
  game: /\/game-?(?:cent(?:er|re)|summary)\/(\d+)(?:\/|$)/,
  // /en/stats/player/27/8/jillian-dempsey, /ohl/players/7662
  player: /\/(?:players?|joueurs)\/(\d+)(?:\/|$)/,
};

/** Ids are reused from league to league, so the address must be this league's: its site, or a HockeyTech report. */
function belongs({ pages, clientCode }: Site, { hostname, pathname, searchParams }: URL): boolean {
  if (/(^|\.)(hockeytech|leaguestat)\.com$/.test(hostname)) return searchParams.get('client_code') === clientCode;
  const own = new URL(pages.game);
  const bare = (host: string): string => host.replace(/^www\./, '');
  // The junior leagues share a host, with a folder for each league and team: /ohl/, /ohl-knights/.
  const folder = own.pathname.startsWith(`/${clientCode}/`) ? `/${clientCode}` : '';
  return bare(hostname) === bare(own.hostname) && pathname.startsWith(folder);
}

export const idInUrl = (site: Site, kind: 'game' | 'player', url: URL): number | null =>
  belongs(site, url) ? idOf(PATHS[kind].exec(url.pathname)?.[1] ?? url.searchParams.get(`${kind}_id`)) : null;
