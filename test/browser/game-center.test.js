import { expect } from '@open-wc/testing';
import { inEnglish, inFrench } from '../../components/game-center/infractions.ts';
import { fakeClock } from './fake-clock.js';
import { ownEndpoint } from './own-endpoint.js';
import { fakeRelay, mount, PICKS, sampleAnswer, settled, textOf, textsOf } from './support.js';
import { columnOf, descending, inWidth, numbersOf, press } from './table-support.js';

const { finishedGame, shootoutGame, liveGame, scheduledGame, postponedGame, team, idleDay } = PICKS.nhl;
const FINAL = await sampleAnswer(`nhl/game-center?game=${finishedGame}`);
const LIVE = await sampleAnswer(`nhl/game-center?game=${liveGame}`);
const SIDES = ['away', 'home'];

const center = (attributes, width = 780) => mount(inWidth(width, `<game-center ${attributes}></game-center>`));
const section = (tag, name) => tag.querySelector(`[data-section="${name}"]`);
const sectionsOf = (tag) => [...tag.querySelectorAll('[data-section]')].map(({ dataset }) => dataset.section);
const rowsOf = (table) => [...table.querySelectorAll('tbody tr')].map((row) => textsOf(row, 'th, td'));
const changed = (answer, changes) => ({ ...answer, data: { ...answer.data, ...changes } });
const total = (numbers) => numbers.reduce((sum, number) => sum + Number(number), 0);

/** The finished game with some of its data replaced. */
function centerOf(changes, attributes = '') {
  fakeRelay(changed(FINAL, changes));
  return center(`game="1" ${ownEndpoint()} ${attributes}`);
}

describe('<game-center>', () => {
  const { game } = FINAL.data;

  it("shows a finished game's score, winner and every section", async () => {
    const tag = await center(`game="${finishedGame}"`);
    expect(tag.querySelector(`[data-game="${finishedGame}"]`).dataset.status).to.equal('final');
    expect(textsOf(tag, '[data-side] [data-score]')).to.eql(SIDES.map((side) => `${game[side].score}`));
    expect(tag.querySelector('.hk-winner').dataset.team).to.equal(game[game.winner].team.abbrev);
    expect(textsOf(tag, '.hk-status')).to.eql(['Final/OT']);
    expect(sectionsOf(tag).join()).to.equal(
      'line-score,stats,goals,penalties,xg,win-probability,shifts,on-ice,lineups',
    );
    expect(textsOf(tag, '.hk-scorer')).to.eql(game.goals.map(({ scorer }) => scorer.name));
    expect(section(tag, 'penalties').querySelectorAll('li')).to.have.length(FINAL.data.penalties.length);
  });

  it("adds a line score up to the score, with a shootout as one goal that is nobody's", async () => {
    const tag = await center(`game="${shootoutGame}" sections="line-score, lineups"`);
    const goals = section(tag, 'line-score').querySelector('table');
    const scores = textsOf(tag, '[data-score]').map(Number);
    expect(textsOf(goals, 'thead th')).to.eql(['Team', '1st', '2nd', '3rd', 'OT', 'SO', 'T']);
    expect(rowsOf(goals).map((row) => total(row.slice(1, -1)))).to.eql(scores);
    expect(total(columnOf(section(tag, 'lineups'), 'g'))).to.equal(total(scores) - 1);
  });

  it('shows the sections asked for in their order, and names one that does not exist', async () => {
    const tag = await center(`game="${finishedGame}" sections="Win Probability, goals"`);
    expect(sectionsOf(tag)).to.eql(['win-probability', 'goals']);
    tag.sections = 'goals, fights';
    await settled(tag);
    expect(tag.getAttribute('state')).to.equal('error');
    expect(textOf(tag)).to.include('sections="goals, fights" has "fights", which is not one of line-score');
  });

  it("follows a team's latest game, and is empty on a day when the team has none", async () => {
    const tag = await center(`team="${team.nickname}" sections="goals"`);
    expect({ ...tag.querySelector('[data-game]').dataset }).to.eql({ game: `${liveGame}`, status: 'live' });
    tag.date = idleDay;
    await settled(tag);
    expect([tag.getAttribute('state'), textOf(tag)]).to.eql(['empty', 'No game on that day.']);
  });

  it('shows no score and no empty chart for a game that is to come or postponed', async () => {
    const coming = await center(`game="${scheduledGame}"`);
    const postponed = await center(`game="${postponedGame}"`);
    expect(textOf(coming)).to.include('The game has not started.');
    expect([coming, postponed].map((tag) => tag.querySelectorAll('time[datetime]').length)).to.eql([1, 0]);
    expect(textsOf(postponed, '.hk-status')).to.eql(['Postponed']);
    for (const tag of [coming, postponed])
      expect(tag.querySelector('[data-score], .hk-plot, .hk-absent')).to.equal(null);
  });

  it('says what a league does not publish, in place of zeros', async () => {
    const tag = await center(`league="ahl" game="${PICKS.ahl.finishedGame}"`);
    expect(textsOf(tag, '.hk-absent')).to.eql(['Not published for this game: shifts, on-ice numbers.']);
    expect(textOf(section(tag, 'stats'))).to.match(/Not published: .*hits, blocked shots\./);
    expect(tag.querySelector('[data-stat="blocks"], [data-stat="toi"]')).to.equal(null);
    expect(textOf(section(tag, 'xg'))).to.include('Estimated with the NHL’s model.');
  });

  it('tells a feed that failed from one that is not published, and shows the rest', async () => {
    const players = FINAL.data.players.map((player) => ({ ...player, stats: null }));
    const tag = await centerOf({ shifts: undefined, onIce: undefined, unavailable: ['shifts', 'on-ice'], players });
    expect(textsOf(tag, '.hk-absent')).to.eql(['Unavailable right now: shifts, on-ice numbers.']);
    expect(textOf(section(tag, 'lineups'))).to.include('Players’ statistics are not available.');
    expect(sectionsOf(tag)).to.have.length(7);
  });

  it('names the league in place of a date that is not known', async () => {
    expect(textsOf(await centerOf({ game: { ...game, date: '' } }), '.hk-title')).to.eql(['NHL']);
  });

  it('speaks French, infractions and decimals included', async () => {
    const penalty = { ...FINAL.data.penalties[0], player: null, infraction: 'too-many-men-on-the-ice' };
    const penalties = [penalty, { ...penalty, infraction: 'ps-net-displaced', minutes: 0 }];
    const tag = await centerOf({ penalties }, 'lang="fr"');
    expect(textsOf(tag, '.hk-section-name')).to.include.members(['Punitions', 'Buts attendus', 'Formations']);
    expect(textsOf(tag, '.hk-infraction')).to.eql(['trop de joueurs sur la glace', 'net displaced']);
    expect(textsOf(tag, '.hk-infraction[lang="en"], .hk-cost')).to.eql(['2 min', 'net displaced', 'Tir de pénalité']);
    expect(columnOf(tag, 'xg').join(' ')).to.match(/^\d,\d\d \d,\d\d$/);
  });

  it("words the feeds' infractions", () => {
    for (const [called, english, french] of [
      ['delaying-game-puck-over-glass', 'delay of game, puck over glass', 'retarder le match'],
      ['high-sticking-double-minor', 'high-sticking, double minor', 'bâton élevé'],
      ['ps-hooking-on-breakaway', 'hooking on breakaway', 'accrocher'],
      ['holding-the-stick', 'holding the stick', 'retenir le bâton'],
      ['Game misconduct - Boarding', 'Game misconduct - Boarding', 'extrême inconduite'],
    ]) {
      expect([inEnglish(called), inFrench(called)]).to.eql([english, french]);
    }
  });

  it("gives each race a name and a table that end on the chart's last values", async () => {
    const tag = await center(`game="${finishedGame}"`);
    const last = {
      xg: SIDES.map((side) => FINAL.data.xg[side].at(-1)[1].toFixed(2)),
      'win-probability': SIDES.map((side) => (side === game.winner ? '100%' : '0%')),
    };
    for (const [name, values] of Object.entries(last)) {
      const part = section(tag, name);
      const rows = rowsOf(part.querySelector('details table'));
      expect([columnOf(part, name), rows.at(-1)]).to.eql([values, ['Final', ...values]]);
      expect(rows).to.have.length(game.goals.length + 4);
      expect(part.querySelector('[role="img"]').ariaLabel).to.include(`${game.home.team.abbrev} ${values[1]}`);
    }
  });

  it('puts each goal at its time and at the height of its line', async () => {
    const part = section(await center(`game="${finishedGame}"`), 'xg');
    const plot = part.querySelector('[role="img"]');
    const dots = [...plot.querySelectorAll('.hk-plot-goal')];
    expect(dots).to.have.length(game.goals.length);
    for (const [index, { side, period, seconds }] of game.goals.entries()) {
      const at = (period.number - 1) * 1200 + seconds;
      const [, value] = FINAL.data.xg[side].findLast(([time]) => time <= at);
      const line = plot.querySelector(`.hk-plot-${side} path`);
      const point = new DOMPoint(at, -value).matrixTransform(line.getScreenCTM());
      const { x, y, width, height } = dots[index].getBoundingClientRect();
      expect(Math.hypot(x + width / 2 - point.x, y + height / 2 - point.y)).to.be.below(1);
    }
  });

  it('never calls a live game, however sure the model is', async () => {
    const tag = await centerOf({
      ...LIVE.data,
      winProbability: [
        [0, 0.5],
        [1500, 0.999],
      ],
    });
    expect(columnOf(tag, 'win-probability')).to.eql(['1%', '99%']);
    expect(columnOf(section(tag, 'line-score'), 'p3')).to.eql(['–', '–', '–', '–']);
  });

  it("draws every shift, with a table whose ice time is the lineup's", async () => {
    const tag = await center(`game="${finishedGame}"`);
    const { players } = FINAL.data.shifts;
    const bars = [...tag.querySelectorAll('.hk-shift-bars')].map(
      (path) => path.getAttribute('d').split('z').length - 1,
    );
    expect(descending(bars)).to.eql(descending(players.map(({ shifts }) => shifts.length)));
    for (const { id } of players.filter(({ position }) => position !== 'G')) {
      const timeIn = (name) => textOf(section(tag, name).querySelector(`[data-player="${id}"] [data-stat="toi"]`));
      expect(timeIn('shifts')).to.equal(timeIn('lineups'));
    }
  });

  it('keeps a chosen strength, order and open table through a refresh, and holds a goal back by its delay', async () => {
    const clock = fakeClock();
    try {
      const relay = fakeRelay(LIVE);
      const tag = await center(`game="1" delay="30" ${ownEndpoint()}`);
      const goals = [];
      tag.addEventListener('hockey-goal', ({ detail }) => goals.push(detail.side));
      const attempts = () => numbersOf(section(tag, 'on-ice').querySelector('table'), 'cf');
      const atFiveOnFive = total(attempts());
      await press(tag, 'All situations');
      const header = await press(tag, 'CF');
      const panel = Object.assign(tag.querySelector('.hk-figures'), { open: true });

      const { home } = LIVE.data.game;
      relay.reply = changed(LIVE, { game: { ...LIVE.data.game, home: { ...home, score: home.score + 1 } } });
      const score = () => Number(textsOf(tag, '[data-score]')[1]);
      await clock.pass(15 + 29);
      expect([score(), goals]).to.eql([home.score, []]);
      await clock.pass(1);
      expect([score(), goals]).to.eql([home.score + 1, ['home']]);
      expect(textsOf(tag, '[aria-live]')[0]).to.include(`Goal, ${home.team.name}`);

      expect(total(attempts())).to.be.above(atFiveOnFive);
      expect(attempts()).to.eql(descending(attempts()));
      expect([document.activeElement === header, panel.isConnected && panel.open]).to.eql([true, true]);
    } finally {
      clock.restore();
    }
  });

  it('with spoilers hidden names the teams and nothing of the result', async () => {
    const tag = await center(`game="${PICKS.nhl.playoffGame}" spoilers="hide"`);
    expect(textsOf(tag, '.hk-name')).to.have.length(2);
    expect(textOf(tag.querySelector('.hk-body'))).not.to.match(/\d|winner|OT/);
    await press(tag, 'Show results');
    expect(textOf(tag.querySelector('.hk-faceoff-state'))).to.match(/Game \d · \w+ wins 4–\d/);
  });

  it('fits its tables without scrolling, side by side and on a phone', async () => {
    for (const width of [296, 780]) {
      const tag = await center(`game="${finishedGame}"`, width);
      const scrolling = [...tag.querySelectorAll('.hk-section > .hk-scroll, .hk-both .hk-scroll')].filter(
        (box) => box.scrollWidth > box.clientWidth,
      );
      expect(
        scrolling.map(({ ariaLabel }) => ariaLabel),
        `${width} px`,
      ).to.eql([]);
      tag.remove();
    }
  });
});
