/** For each tag, attributes that the recordings can answer, and something that must then be on show. */
export const RECORDED = {
  'nhl-schedule': [{ date: '2025-03-14' }, '[data-game] [data-team=EDM]'],
  'nhl-scoreboard': [{ date: '2025-03-14', details: true }, '[data-status=final] [data-score]'],
  'nhl-standings': [{ date: '2026-04-17', group: 'Atlantic' }, 'tr[data-team=TOR] [data-stat=pts]'],
  'player-card': [{ player: '8478427' }, '[data-line=career] [data-stat=gp]'],
  'shot-map': [{ game: '2025020734' }, '[data-shot=goal]'],
  'player-stats': [{ team: 'St. Louis Blues', season: '2023-24', limit: '5' }, 'tr[data-player]'],
  'game-center': [{ game: '2023020001' }, 'tr[data-player]:has([data-stat=cf])'],
  'playoff-bracket': [{ season: '2024-25' }, '[data-team=FLA]'],
};

/** The same as `{ tag, attributes }`, which the demo's snippets take. */
export const USAGES = Object.entries(RECORDED).map(([tag, [attributes]]) => ({ tag, attributes }));
