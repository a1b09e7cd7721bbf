/** Help texts of the parameters that many queries take. */
export const HELP = {
  date: 'a game day: 2025-03-14, March 14 2025, today, yesterday, tomorrow or latest',
  team: 'a team by code, name, nickname or id',
  teams: 'a team by code, name, nickname or id, or a comma list',
  season: "a season: 2024-25, 2024-25 playoffs, or the league's id",
  game: "a game's id, or the address of the league's page for it",
  player: "a player's id or name, or the address of the league's page for the player",
} as const;

/** The parameters that `findGame` reads. */
export const GAME_PARAMS = {
  game: HELP.game,
  team: `${HELP.team}, in place of game`,
  date: `${HELP.date}; with team, by default its latest game`,
};
