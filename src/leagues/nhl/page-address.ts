const LEAGUE_HOST = /(^|\.)nhle?\.com$/;

const PATTERNS = {
  // /gamecenter/dal-vs-ana/2026/01/13/2025020734/playbyplay
  game: /\/gamecenter\/(?:.*\/)?(\d{10})(?:\/|$)/,
  // /hurricanes/player/sebastian-aho-8478427
  player: /\/player\/(?:[^/]*-)?(\d{7})(?:\/|$)/,
};

/** /scores/htmlreports/20232024/PL020001.HTM */
const REPORT = /\/htmlreports\/(\d{4})\d{4}\/[a-z]{2}(\d{6})\.htm$/i;

export function idInUrl(kind: 'game' | 'player', { hostname, pathname }: URL): number | null {
  if (!LEAGUE_HOST.test(hostname)) return null;
  const match = PATTERNS[kind].exec(pathname) ?? (kind === 'game' ? REPORT.exec(pathname) : null);
  return match && Number(match.slice(1).join(''));
}
