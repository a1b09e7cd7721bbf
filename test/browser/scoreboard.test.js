import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { fakeClock } from './fake-clock.js';
import { ownEndpoint } from './own-endpoint.js';
import { expectAccessible, fakeRelay, flush, mount, PICKS, sampleAnswer, settled, textOf, textsOf } from './support.js';

const { team, finishedGame, shootoutGame, liveGame, intermissionGame, postponedGame, scheduledGame } = PICKS.nhl;
const { playoffDay, idleDay, today } = PICKS.nhl;
const TONIGHT = await sampleAnswer('nhl/scores?details=true');

const gameOf = (id) => structuredClone(TONIGHT.data.games.find((game) => game.id === id));
const gameIn = (tag, id) => tag.querySelector(`[data-game="${id}"]`);
const statusOf = (root) => textOf(root.querySelector('.hk-status'));
const answerWith = (games, more) => ({ ...TONIGHT, data: { ...TONIGHT.data, games, ...more } });
const sideWith = (side, score) => ({ ...side, score });
const overtime = (number) => ({ number, type: 'overtime' });

function mountGames(games, attributes = '', more = {}) {
  fakeRelay(answerWith(games, more));
  return mount(`<nhl-scoreboard ${ownEndpoint()} ${attributes}></nhl-scoreboard>`);
}

describe('<nhl-scoreboard>', () => {
  it('shows a live game with its period, clock, score, shots and records', async () => {
    const { away, home, clock } = gameOf(liveGame);
    const card = gameIn(await mount('<nhl-scoreboard></nhl-scoreboard>'), liveGame);
    expect([card.dataset.status, statusOf(card)]).to.eql(['live', `2nd ${clock}`]);
    expect(textsOf(card, '[data-side] [data-score]')).to.eql([away.score, home.score].map(String));
    expect(textsOf(card, '.hk-side-facts')).to.eql(
      [away, home].map(({ record: { w, l, otl }, shots }) => `${w}-${l}-${otl} · ${shots} SOG`),
    );
    expect(card.querySelector('details')).to.equal(null);
  });

  it('names an intermission and shows no clock in it', async () => {
    const tag = await mount('<nhl-scoreboard></nhl-scoreboard>');
    expect(statusOf(gameIn(tag, intermissionGame))).to.equal('1st intermission');
  });

  it('shows a postponed game with no score, start time or broadcaster', async () => {
    const card = gameIn(await mount('<nhl-scoreboard></nhl-scoreboard>'), postponedGame);
    expect([card.dataset.status, textOf(card.querySelector('.hk-tile-top'))]).to.eql(['postponed', 'Postponed']);
    expect(card.querySelectorAll('time, [data-score]')).to.have.length(0);
  });

  it('shows a game to come with its start and broadcaster, and no zeros', async () => {
    const { start, broadcasts } = gameOf(scheduledGame);
    const card = gameIn(await mount('<nhl-scoreboard></nhl-scoreboard>'), scheduledGame);
    expect(card.querySelector('time').dateTime).to.equal(start);
    expect(textOf(card)).to.include(broadcasts[0]).and.not.include('SOG');
  });

  it('marks overtime, double overtime and a shootout', async () => {
    const long = { ...gameOf(finishedGame), id: 1, type: 'playoffs', period: overtime(5) };
    const tag = await mountGames([gameOf(finishedGame), long, gameOf(shootoutGame)]);
    expect(textsOf(tag, '.hk-status')).to.eql(['Final/OT', 'Final/2OT', 'Final/SO']);
    expect(tag.querySelectorAll('.hk-winner')).to.have.length(3);
  });

  it('gives an unknown team a neutral badge, and leaves the other games alone', async () => {
    const game = gameOf(finishedGame);
    const nothing = { id: null, nickname: null, logo: null, logoDark: null, color: null };
    game.away = {
      team: { ...nothing, abbrev: 'FIN', name: 'Finland', place: 'Finland' },
      score: 1,
      shots: null,
      record: null,
    };
    const tag = await mountGames([game, gameOf(liveGame)]);
    const side = tag.querySelector('[data-team="FIN"]');
    expect(textOf(side)).to.equal('FIN Finland 1');
    expect(side.querySelector('.hk-badge circle').getAttribute('color')).to.equal('#7b8591');
    expect(textsOf(gameIn(tag, liveGame), '[data-score]')).to.have.length(2);
  });

  it('says how a playoff series stands, in a strip too', async () => {
    for (const layout of ['cards', 'strip']) {
      const tag = await mount(`<nhl-scoreboard date="${playoffDay}" layout="${layout}"></nhl-scoreboard>`);
      const winner = tag.querySelector('.hk-winner').dataset.team;
      expect(textOf(tag)).to.match(new RegExp(`Game [4-7] · ${winner} wins 4–[0-3]`));
    }
  });

  it("never says that a team's season is over between rounds", async () => {
    const tag = await mountGames([], `team="${team.abbrev}"`, { teams: [team.abbrev], next: null });
    expect([tag.getAttribute('state'), textOf(tag.querySelector('.hk-body'))]).to.eql(['empty', 'No games scheduled.']);
  });

  it('names the next game day in summer', async () => {
    const tag = await mount(`<nhl-scoreboard date="${idleDay}"></nhl-scoreboard>`);
    expect(textOf(tag)).to.include('Next game day:');
  });

  it("narrows to a team's games, and steps through days", async () => {
    const tag = await mount(`<nhl-scoreboard team="${team.nickname}" controls></nhl-scoreboard>`);
    expect([...tag.querySelectorAll('[data-game]')]).to.eql([gameIn(tag, liveGame)]);
    tag.querySelector('[aria-label="Previous day"]').click();
    await settled(tag);
    expect(tag.date < today).to.equal(true);
    expect(gameIn(tag, liveGame)).to.equal(null);
  });

  it('keeps a strip to one row, which scrolls inside the tag from the keyboard', async () => {
    const tag = await mount('<div style="width:320px"><nhl-scoreboard layout="Strip"></nhl-scoreboard></div>');
    const strip = tag.querySelector('.hk-strip');
    expect(new Set([...strip.children].map((card) => card.offsetTop)).size).to.equal(1);
    expect([tag.parentNode.scrollWidth, strip.scrollWidth > 320, strip.tabIndex]).to.eql([320, true, 0]);
    await expectAccessible(tag);
  });

  it('names a wrong layout and those that would work', async () => {
    const tag = await mount('<nhl-scoreboard layout="grid"></nhl-scoreboard>');
    expect(textOf(tag.querySelector('.hk-error'))).to.match(/layout.*grid.*cards.*strip/);
  });

  it('keeps a very long name inside a phone', async () => {
    const game = gameOf(finishedGame);
    game.home.team.nickname = game.goals[0].scorer.name = game.venue = 'Llanfairpwllgwyngyll'.repeat(3);
    fakeRelay(answerWith([game]));
    const tag = await mount(
      `<div style="width:300px"><nhl-scoreboard ${ownEndpoint()} details></nhl-scoreboard></div>`,
    );
    tag.querySelector('summary').click();
    expect(tag.parentNode.scrollWidth).to.equal(300);
  });

  it('tells no result while spoilers are hidden, until a button is pressed', async () => {
    const series = { round: 1, gameNumber: 7, winsNeeded: 4, homeWins: 4, awayWins: 3 };
    const game = { ...gameOf(finishedGame), series, recapUrl: 'https://example.org/home-wins', winner: 'home' };
    const homeWin = { ...game, home: sideWith(game.home, 4), away: sideWith(game.away, 3) };
    const hidden = await mountGames([homeWin], 'details spoilers="hide"');
    // The same teams with everything else different. Equal markup cannot tell the two apart.
    const other = { score: 9, shots: 1, record: { w: 1, l: 2, otl: 3 } };
    const rout = {
      ...game,
      ...{ winner: 'away', period: { number: 3, type: 'regulation' }, goals: [], recapUrl: null },
      series: { ...series, gameNumber: 4, homeWins: 0, awayWins: 4 },
      away: { ...game.away, ...other },
      home: { ...game.home, ...other, score: 0 },
    };
    const twin = await mountGames([rout], 'details spoilers="hide"', { details: {} });
    expect(hidden.innerHTML).to.equal(twin.innerHTML);

    hidden.querySelector('.hk-reveal').click();
    await settled(hidden);
    expect(textsOf(hidden, '.hk-status, [data-score]')).to.eql(['Final/OT', '3', '4']);
    expect(textOf(hidden)).to.include('wins 4–3').and.include('Recap');
  });

  it('speaks French', async () => {
    const tag = await mount('<nhl-scoreboard lang="fr-CA" details></nhl-scoreboard>');
    const statuses = [finishedGame, shootoutGame, intermissionGame, postponedGame].map((id) =>
      statusOf(gameIn(tag, id)),
    );
    expect(statuses).to.eql(['Final/Prol.', 'Final/TB', '1er entracte', 'Reporté']);
    expect(textOf(gameIn(tag, finishedGame))).to.match(/\d tirs.*Détails.*période.*Mises en échec.*Séquence/);
  });

  for (const theme of ['light', 'dark']) {
    it(`has no axe violation with its panels open, in the ${theme} theme`, async () => {
      const tag = await mountGames(
        [shootoutGame, liveGame, scheduledGame].map(gameOf),
        `details controls theme="${theme}"`,
      );
      for (const summary of tag.querySelectorAll('summary')) summary.click();
      await expectAccessible(tag);
    });
  }

  it('shows a HockeyTech league, goals included', async () => {
    const tag = await mount('<nhl-scoreboard league="pwhl" details></nhl-scoreboard>');
    const card = gameIn(tag, PICKS.pwhl.finishedGame);
    const [away, home] = textsOf(card, '[data-score]');
    expect(textsOf(card, '.hk-running')).to.have.length(Number(away) + Number(home));
    expect(textsOf(card, '.hk-running').at(-1)).to.equal(`${away}–${home}`);
  });

  describe('as a game goes on', () => {
    let clock;
    beforeEach(() => (clock = fakeClock()));
    afterEach(() => clock.restore());

    async function refresh(games) {
      const relay = fakeRelay(answerWith(games));
      await clock.pass(16);
      await flush();
      expect(relay.calls).to.have.length(1);
    }

    function withGoal(game) {
      const goal = { ...game.goals[0], side: 'home', scorer: { id: 1, name: 'Ada Invented', total: 3 } };
      return { ...game, home: sideWith(game.home, game.home.score + 1), goals: [...game.goals, goal] };
    }

    it('announces a goal to screen readers and to scripts', async () => {
      const game = gameOf(liveGame);
      const tag = await mountGames([game]);
      const region = tag.querySelector('[role="status"]');
      const scorers = [];
      tag.addEventListener('hockey-goal', ({ detail }) => scorers.push(detail.goal.scorer.name));
      expect(textOf(region)).to.equal('');
      await refresh([withGoal(game)]);
      expect(textOf(region)).to.include(`Goal, ${team.name}, Ada Invented.`);
      expect(scorers).to.eql(['Ada Invented']);
    });

    it('changes nothing on a goal while spoilers are hidden', async () => {
      const tag = await mountGames([gameOf(liveGame)], 'spoilers="hide" details');
      const before = tag.innerHTML;
      await refresh([withGoal(gameOf(liveGame))]);
      expect(tag.innerHTML).to.equal(before);
    });

    it('keeps a panel open and focused through a refresh, and with its game when the order changes', async () => {
      const [live, other] = [liveGame, finishedGame].map(gameOf);
      const tag = await mountGames([live, other], 'details');
      const summary = tag.querySelector('summary');
      const toggled = new Promise((resolve) => summary.parentNode.addEventListener('toggle', resolve));
      summary.focus();
      await sendKeys({ press: 'Enter' });
      await toggled;
      await refresh([withGoal(live), other]);
      expect(textOf(tag.querySelector('details[open]'))).to.include('Ada Invented');
      expect(document.activeElement === summary).to.equal(true);
      await refresh([other, live]);
      expect([...tag.querySelectorAll('[open]')].map((panel) => Number(panel.parentNode.dataset.game))).to.eql([
        liveGame,
      ]);
    });
  });
});
