import { expect, waitUntil } from '@open-wc/testing';
import { expectAccessible, fakeRelay, mount, PICKS, sampleAnswer, settled, textOf, textsOf } from './support.js';
import { columnOf, inWidth, press } from './table-support.js';

const { skater, goalie, rookie, team, lastSeason } = PICKS.nhl;
const answer = await sampleAnswer(`nhl/player?player=${skater.id}&percentiles=true`);
const card = ({ id }, attributes = '') => mount(`<player-card player="${id}" ${attributes}></player-card>`);
const figure = (tag, line, key) => textOf(tag.querySelector(`[data-line="${line}"] [data-stat="${key}"]`));
const tableOf = (tag, caption) => [...tag.querySelectorAll('table')].find((each) => textOf(each.caption) === caption);
const serve = (player, rest) =>
  fakeRelay({ ...answer, data: { ...answer.data, ...rest, player: { ...answer.data.player, ...player } } });

describe('<player-card>', () => {
  it("shows a skater's season, career and last five games", async () => {
    const { player, featured } = answer.data;
    const tag = await mount(`<player-card player="${skater.name}"></player-card>`);
    expect(textOf(tag.querySelector('.hk-title'))).to.equal(`${skater.name} #${player.number} · C · ${team.name}`);
    for (const key of ['gp', 'g', 'a', 'pts']) {
      expect([figure(tag, 'season', key), figure(tag, 'career', key)]).to.eql([
        `${featured.stats[key]}`,
        `${player.career[key]}`,
      ]);
    }
    expect(columnOf(tableOf(tag, 'Last games'), 'pts')).to.eql(player.lastGames.map(({ stats }) => `${stats.pts}`));
    expect([player.lastGames.length, tag.querySelector('figure')]).to.eql([5, null]);
  });

  it('gives the biography and the draft, and leaves out what is unknown', async () => {
    const draft = { year: 2015, round: 2, overall: 35, team: 'ABC' };
    serve({ birthDate: '1997-07-26', birthPlace: 'Nowhere', heightInches: 73, weightPounds: null, hand: null, draft });
    expect(textsOf(await card(skater, 'time-zone="America/Vancouver"'), 'dd')).to.eql([
      'Jul 26, 1997 · Nowhere',
      '6′1″',
      '2015 · ABC · Round 2 · Pick 35',
    ]);
  });

  it("shows a goalie's own statistics", async () => {
    const { stats } = (await sampleAnswer(`nhl/player?player=${goalie.id}`)).data.featured;
    const tag = await card(goalie);
    expect(['w', 'gaa', 'savePct'].map((key) => figure(tag, 'season', key))).to.eql([
      `${stats.w}`,
      stats.gaa.toFixed(2),
      stats.savePct.toFixed(3).slice(1),
    ]);
    expect(columnOf(tableOf(tag, 'Last games'), 'shotsAgainst')).to.have.length(5);
    expect([columnOf(tag, 'pts'), textsOf(tag, 'dt').includes('Catches')]).to.eql([[], true]);
  });

  it('shows a rookie with no games, and no zeros', async () => {
    const tag = await card(rookie, 'layout="full"');
    expect(tag.getAttribute('state')).to.equal('ready');
    expect(textOf(tag)).to.include(rookie.name).and.include('No NHL games yet.');
    expect(tag.querySelectorAll('table, figure, details')).to.have.length(0);
  });

  it('features the season asked for, and then dates the last games by year', async () => {
    const tag = await card(skater, `season="${lastSeason}"`);
    expect(textOf(tag.querySelector('[data-line="season"] th'))).to.equal(lastSeason);
    expect(textOf(tableOf(tag, 'Last games').querySelector('tbody th'))).to.match(/^Jan \d+, 2026/);
  });

  it('keeps the career when the player missed the season asked for', async () => {
    serve({}, { featured: null });
    const tag = await card(skater);
    expect(textsOf(tag, '[data-line] th, .hk-notice')).to.eql(['Career', 'No games in that season.']);
  });

  it('puts a silhouette in place of a photo that fails, and loads none with logos off', async () => {
    serve({ headshot: 'https://127.0.0.1:1/photo.png' });
    const tag = await card(skater);
    await waitUntil(() => tag.querySelector('.hk-portrait path[d]') && !tag.querySelector('img'), 'no stand-in', {
      timeout: 20_000,
    });
    expect((await card(skater, 'logos="off"')).querySelector('img')).to.equal(null);
  });

  it('adds every season and a chart in the full layout, summing a season with two teams', async () => {
    const [{ season, stats }] = answer.data.player.seasons;
    const line = (name, type, pts) => ({ season: { ...season, name, type }, team: 'A', stats: { ...stats, pts } });
    const lines = [
      ['2023-24', 'regular', 10],
      ['2023-24', 'regular', 30],
      ['2023-24', 'playoffs', 5],
      ['2024-25', 'regular', 20],
    ];
    serve({ seasons: lines.map((each) => line(...each)) });
    const tag = await card(skater, 'layout="full"');
    expect(columnOf(tableOf(tag, 'Regular season'), 'pts')).to.eql(['10', '30', '20']);
    expect(columnOf(tableOf(tag, 'Playoffs'), 'pts')).to.eql(['5']);
    const chart = tag.querySelector('.hk-trend svg');
    expect(chart.ariaLabel).to.equal('Points by season. 2023-24: 40, 2024-25: 20');
    const [first, second] = [...chart.querySelectorAll('rect')].map((bar) => bar.getBBox().height);
    expect(first / second).to.be.closeTo(2, 0.01);
    expect(tag.querySelectorAll('[data-line="season"]')).to.have.length(1);
  });

  it('draws percentile bars to length, each with its figure, when the layout turns full', async () => {
    const tag = await card(skater);
    tag.layout = 'full';
    await settled(tag);
    await waitUntil(() => tag.querySelector('[data-percentile]'), 'no bars', { timeout: 20_000 });
    expect(answer.data.percentiles).to.have.length.above(4);
    for (const { stat, percentile } of answer.data.percentiles) {
      const row = tag.querySelector(`[data-percentile="${stat}"]`);
      const [track, bar] = ['svg', 'rect'].map((name) => row.querySelector(name).getBoundingClientRect().width);
      expect(textOf(row)).to.match(new RegExp(`^[A-Z].+ ${percentile}$`));
      expect((100 * bar) / track).to.be.closeTo(percentile, 1);
    }
  });

  it('says so when there are no percentiles', async () => {
    serve({}, { percentiles: [] });
    expect(textOf(await card(skater, 'layout="full"'))).to.include('Percentiles are not available');
  });

  it('shows who the player is, and no results, while spoilers are hidden', async () => {
    const tag = await card(skater, 'layout="full" spoilers="hide"');
    expect([textOf(tag).includes(skater.name), tag.querySelectorAll('table, figure').length]).to.eql([true, 0]);
    expect(textOf(tag.querySelector('.hk-bar + button'))).to.equal('Show results');
    await press(tag, 'Show results');
    expect(tag.querySelectorAll('[data-line]')).to.have.length(2);
  });

  it("does not leave the last player's name over an error", async () => {
    const tag = await card(skater);
    tag.player = 'Nobody At All';
    await waitUntil(() => tag.getAttribute('state') === 'error', 'no error', { timeout: 20_000 });
    expect(textOf(tag)).not.to.include(skater.name);
  });

  it('names a wrong layout', async () => {
    expect(textOf(await card(skater, 'layout="wide"'))).to.match(/layout="wide".*compact, full/);
  });

  it('speaks French', async () => {
    const tag = await card(goalie, 'lang="fr-CA" layout="full"');
    expect(textOf(tag)).to.include('Carrière').and.include('Victoires par saison').and.include('Centiles');
    expect(figure(tag, 'season', 'gaa')).to.match(/^\d,\d\d$/);
  });

  it('fits a phone in every league, however long the name', async () => {
    const fits = async (league, { id }) => {
      const tag = await mount(
        inWidth(296, `<player-card league="${league}" player="${id}" layout="full"></player-card>`),
      );
      expect([tag.querySelectorAll('[data-line]').length, tag.scrollWidth], league).to.eql([2, 296]);
    };
    for (const [league, picks] of Object.entries(PICKS)) await fits(league, picks.goalie);
    serve({ name: 'Wolfeschlegelsteinhausenbergerdorff'.repeat(2), team: null });
    await fits('nhl', skater);
  });

  for (const theme of ['light', 'dark']) {
    it(`has no axe violation in the ${theme} theme`, async () => {
      for (const player of [skater, rookie])
        await expectAccessible(await card(player, `layout="full" theme="${theme}"`));
    });
  }
});
