// The baseline: the least that a page's author could write for each tag. No library, styles, logos or error handling.
const feeds = new URL('api-web.nhle.com/v1/', import.meta.url);

function define(name, attribute, pathOf, draw) {
  customElements.define(
    name,
    class extends HTMLElement {
      async connectedCallback() {
        const response = await fetch(feeds + pathOf(this.getAttribute(attribute)));
        this.innerHTML = draw(await response.json());
      }
    },
  );
}

const each = (items, draw) => items.map(draw).join('');
const side = ({ abbrev, score = '' }) => `${abbrev} ${score}`;
const games = (list) => each(list, (game) => `<p data-game>${side(game.awayTeam)} at ${side(game.homeTeam)}</p>`);
const row = (team) => `<tr data-team><th>${team.teamName.default}<td>${team.wins}<td>${team.losses}<td>${team.points}`;
const marker = ({ details }) => `<circle data-shot cx="${details.xCoord}" cy="${details.yCoord}" r="1" />`;
const isShot = ({ typeDescKey }) => /shot|^goal$/.test(typeDescKey);

define(
  'nhl-schedule',
  'date',
  (date) => `schedule/${date}`,
  (feed) => games(feed.gameWeek[0].games),
);
define(
  'nhl-scoreboard',
  'date',
  (date) => `score/${date}`,
  (feed) => games(feed.games),
);
define(
  'nhl-standings',
  'date',
  (date) => `standings/${date}`,
  (feed) => `<table>${each(feed.standings, row)}</table>`,
);
define(
  'player-card',
  'player',
  (id) => `player/${id}/landing`,
  (feed) => `${feed.lastName.default} <b data-stat>${feed.careerTotals.regularSeason.points}</b>`,
);
define(
  'shot-map',
  'game',
  (id) => `gamecenter/${id}/play-by-play`,
  (feed) => `<svg viewBox="-100 -43 200 86">${each(feed.plays.filter(isShot), marker)}</svg>`,
);
