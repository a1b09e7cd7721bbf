/** The page of the five main tags, on recorded days and games. */
export const FIVE_TAGS = `
<nhl-schedule date="2025-03-14"></nhl-schedule>
<nhl-scoreboard date="2025-03-14"></nhl-scoreboard>
<nhl-standings date="2026-04-17"></nhl-standings>
<player-card player="8478427"></player-card>
<shot-map game="2025020734"></shot-map>`;

/** A day after all of them. */
export const RECORDED_NOW = Date.parse('2026-05-10T16:00:00Z');

/** A page with a script in its head. `attributes` go on the body, from which the tags inherit. */
export const pageWith = (script, content, attributes = '') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Game night</title><link rel="icon" href="data:,"><script type="module" src="${script}"></script>
<body ${attributes}><h1>Game night</h1>${content}<p>That is all for tonight.</p></body></html>`;
