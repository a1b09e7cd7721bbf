// The sample league's overtime game, with invented goals, totals and ranks.
import { expect } from '@open-wc/testing';
import { ownEndpoint } from './own-endpoint.js';
import { fakeRelay, mount, PICKS, sampleAnswer, textOf, textsOf } from './support.js';

const TONIGHT = await sampleAnswer('nhl/scores?details=true');
const GAME = TONIGHT.data.games.find(({ id }) => id === PICKS.nhl.finishedGame);
const DETAILS = TONIGHT.data.details[GAME.id];
const [AWAY, HOME] = [GAME.away.team.abbrev, GAME.home.team.abbrev];

async function panelOf(game, details, lang = 'en') {
  const data = { ...TONIGHT.data, games: [{ ...GAME, ...game }], details: { [GAME.id]: { ...DETAILS, ...details } } };
  fakeRelay({ ...TONIGHT, data });
  return (await mount(`<nhl-scoreboard ${ownEndpoint()} details lang="${lang}"></nhl-scoreboard>`)).querySelector(
    'details',
  );
}

const stat = (panel, name) => textsOf(panel, `[data-stat="${name}"]`);
const credit = (name, total) => ({ id: null, name, total });
const goal = (side, number, seconds, [awayScore, homeScore], more) => ({
  ...{ side, period: { number, type: number > 3 ? 'overtime' : 'regulation' }, seconds, awayScore, homeScore },
  ...{ scorer: credit('Ada Lark', 12), assists: [], strength: 'ev', emptyNet: false, penaltyShot: false, ...more },
});
const GOALS = [
  goal('away', 1, 65, [1, 0], { strength: 'pp', assists: [credit('Bo Finch', 20), credit('Cy Wren', null)] }),
  goal('home', 3, 1190, [1, 1], { strength: 'sh', emptyNet: true, scorer: credit('Di Rook', null) }),
  goal('home', 4, 5, [1, 2], { penaltyShot: true }),
];
const score = (away, home) => ({ away: { ...GAME.away, score: away }, home: { ...GAME.home, score: home } });

describe('<nhl-scoreboard details>', () => {
  it('lists goals by period, with assists, season totals, marks and the running score', async () => {
    const panel = await panelOf({ ...score(1, 2), goals: GOALS });
    expect(textsOf(panel, '.hk-goals .hk-period, .hk-goals li, .hk-goals p')).to.eql([
      '1st period',
      `${AWAY} 1:05 Ada Lark (12) PPG Bo Finch (20), Cy Wren 1–0`,
      '3rd period',
      `${HOME} 19:50 Di Rook SHG EN Unassisted 1–1`,
      'OT',
      `${HOME} 0:05 Ada Lark (12) PS Unassisted 1–2`,
    ]);
  });

  it('writes the marks in French', async () => {
    expect(textsOf(await panelOf({ goals: GOALS }, {}, 'fr'), 'abbr')).to.eql(['AN', 'DN', 'FD', 'TP']);
  });

  it('counts a shootout in the score and not among the goals', async () => {
    const period = { number: 5, type: 'shootout' };
    const panel = await panelOf({ ...score(1, 2), goals: GOALS.slice(0, 2), period, winner: 'home' });
    expect(textsOf(panel.parentNode, '.hk-status, [data-score]')).to.eql(['Final/SO', '1', '2']);
    expect(textsOf(panel, '.hk-running, .hk-goals p')).to.eql([
      '1–0',
      '1–1',
      `Shootout won by ${GAME.home.team.name}.`,
    ]);
  });

  it('compares the teams, and leaves out what the league does not publish', async () => {
    const totals = (shots, faceoffPct) => ({
      shots,
      faceoffPct,
      powerPlayGoals: 0,
      powerPlays: 3,
      pim: 0,
      blocks: null,
    });
    const panel = await panelOf({}, { stats: { away: totals(30, 0.476), home: totals(10, 0.524) } });
    expect(['shots', 'faceoffPct', 'powerPlayGoals', 'pim', 'blocks'].map((name) => stat(panel, name))).to.eql([
      ['30', '10'],
      ['48%', '52%'],
      ['0/3', '0/3'],
      ['0', '0'],
      [],
    ]);
    const [away, home] = [...panel.querySelectorAll('rect')].map((bar) => parseFloat(bar.getAttribute('width')));
    expect(away / home).to.be.closeTo(3, 0.1);
  });

  it('shows streaks, ranks and points from a playoff spot before and after the game', async () => {
    const place = (divisionRank, fromPlayoffSpot, type, count) => ({
      ...{ divisionRank, conferenceRank: null, leagueRank: 11 },
      ...{ fromPlayoffSpot, streak: { type, count } },
    });
    const before = { away: place(2, 1, 'W', 3), home: place(4, -2, 'L', 2) };
    const after = { away: place(3, 2, 'OT', 1), home: place(4, 0, 'W', 1) };
    const panel = await panelOf({}, { before, after });
    expect(
      ['streak', 'divisionRank', 'conferenceRank', 'leagueRank', 'fromPlayoffSpot'].map((name) => stat(panel, name)),
    ).to.eql([['W3 → OT1', 'L2 → W1'], ['2nd → 3rd', '4th'], [], ['11th', '11th'], ['+1 → +2', '−2 → 0']]);
  });

  it('says that the ranks are from before the game while the standings lag', async () => {
    expect(textOf(await panelOf({}, { after: null })))
      .to.include('Before the game')
      .and.not.include('→');
  });

  it("links to the league's game page and recap", async () => {
    const panel = await panelOf({ url: 'https://example.org/game', recapUrl: 'https://example.org/recap' });
    expect([...panel.querySelectorAll('a')].map((link) => [textOf(link), link.href])).to.eql([
      ['Game page', 'https://example.org/game'],
      ['Recap', 'https://example.org/recap'],
    ]);
  });

  it('still shows the score when every extra feed has failed, and says what is missing', async () => {
    const panel = await panelOf({ ...score(1, 2), goals: null }, { stats: null, before: null, after: null });
    expect(textsOf(panel.parentNode, '[data-score]')).to.eql(['1', '2']);
    expect(textsOf(panel, '.hk-foot, table')).to.eql([
      'Not every scorer is available.',
      'Team statistics are not available.',
    ]);
  });
});
