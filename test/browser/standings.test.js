import { expect, waitUntil } from '@open-wc/testing';
import { expectAccessible, fakeRelay, mount, PICKS, sampleAnswer, textOf, textsOf } from './support.js';
import { columnOf, descending, inWidth, numbersOf, press, visibleKeys } from './table-support.js';

const { team, lastSeason, idleDay } = PICKS.nhl;
const answer = await sampleAnswer('nhl/standings');
const standings = (attributes = '') => mount(`<nhl-standings ${attributes}></nhl-standings>`);
const teamsIn = (root) => [...root.querySelectorAll('tr[data-team]')].map((row) => row.dataset.team);
const tablesIn = (tag) => [...tag.querySelectorAll('table')];
/** How many teams are above each table's playoff line; 0 where it has none. */
const linesIn = (tag) => tablesIn(tag).map((table) => table.querySelector('.hk-cut')?.rowIndex ?? 0);

/** Serves the sample's standings with some changes to the table and to each row. */
function serve(table, row = () => ({})) {
  const rows = answer.data.rows.map((each, index) => ({ ...each, ...row(each, index) }));
  return fakeRelay({ ...answer, data: { ...answer.data, rows, ...table } });
}

describe('<nhl-standings>', () => {
  it("lists each division in the league's order, with bare figures in its cells", async () => {
    const tag = await standings();
    expect(tablesIn(tag)).to.have.length(4);
    for (const table of tablesIn(tag)) {
      const rows = answer.data.rows
        .filter(({ division }) => division === textOf(table.caption))
        .sort((a, b) => a.divisionRank - b.divisionRank);
      expect(teamsIn(table)).to.eql(rows.map((row) => row.team.abbrev));
      for (const key of ['gp', 'w', 'l', 'otl', 'pts'])
        expect(columnOf(table, key)).to.eql(rows.map((row) => `${row[key]}`));
    }
  });

  it('lists conferences, or the whole league', async () => {
    expect(tablesIn(await standings('view="conference"')).map((table) => teamsIn(table).length)).to.eql([16, 16]);
    expect(teamsIn(await standings('view="League"'))).to.eql(answer.data.rows.map((row) => row.team.abbrev));
  });

  it('shows the wild card as two groups of three, then ten with a line under the second, and nobody twice', async () => {
    const tag = await standings('view="wild card"');
    expect(tablesIn(tag).map((table) => teamsIn(table).length)).to.eql([3, 3, 10, 3, 3, 10]);
    expect(linesIn(tag)).to.eql([0, 0, 2, 0, 0, 2]);
    expect(new Set(teamsIn(tag)).size).to.equal(32);
    const conferenceOf = (code) => answer.data.rows.find((row) => row.team.abbrev === code).conference;
    expect(new Set(teamsIn(tag).slice(0, 16).map(conferenceOf)).size).to.equal(1);
  });

  it('ranks by rating in the power view, with no playoff line', async () => {
    const { rows } = (await sampleAnswer('nhl/standings?ratings=true')).data;
    const tag = await standings('view="power"');
    expect(numbersOf(tag, 'rating')).to.eql(descending(rows.map(({ rating }) => rating)));
    expect(linesIn(tag)).to.eql([0]);
    const weightOf = (key) => getComputedStyle(tag.querySelector(`[data-stat="${key}"]`)).fontWeight;
    expect(['rating', 'pts'].map(weightOf)).to.eql(['700', '400']);
  });

  it('shows the league by points in the power view when there are no ratings, and says so', async () => {
    serve({});
    const tag = await standings('view="power"');
    expect(textsOf(tag, 'caption')).to.eql(['NHL']);
    expect(teamsIn(tag)).to.eql(answer.data.rows.map((row) => row.team.abbrev));
    expect(textOf(tag)).to.include('No ratings are available');
  });

  it("draws a division's line under its last team in a playoff spot, wild cards included", async () => {
    const tag = await standings();
    const holders = answer.data.rows.filter((row) => row.divisionRank <= 3 || row.wildcardRank <= 2);
    const expected = textsOf(tag, 'caption').map((name) => holders.filter((row) => row.division === name).length);
    expect(linesIn(tag)).to.eql(expected);
    expect(textOf(tag)).to.include('Above the line');
  });

  it('draws no line that a team below it would belie', async () => {
    const order = answer.data.rows.toSorted((a, b) => a.divisionRank - b.divisionRank);
    const playoffs = { kind: 'top', scope: 'division', spots: 4 };
    serve({ playoffs }, (row) => ({ leagueRank: order.indexOf(row) + 1 }));
    expect(linesIn(await standings('view="league"'))).to.eql([16]);
    serve({ playoffs }, (row) => ({ leagueRank: order.indexOf(row) || 99 }));
    expect(linesIn(await standings('view="league" date="yesterday"'))).to.eql([0]);
  });

  it("draws no line when the season's rule is unknown, or before a game is played", async () => {
    serve({ playoffs: null });
    expect(textOf(await standings())).not.to.include('Above the line');
    serve({}, () => ({ gp: 0 }));
    expect(linesIn(await standings('date="yesterday"'))).to.eql([0, 0, 0, 0]);
  });

  it('gives each division its own number of spots where the league does', async () => {
    const names = textsOf(await standings(), 'caption');
    const spots = Object.fromEntries(names.map((name, index) => [name, index + 2]));
    serve({ playoffs: { kind: 'top', scope: 'division', spots } });
    expect(linesIn(await standings('view="wildcard" date="yesterday"'))).to.eql([2, 3, 4, 5]);
  });

  it('falls back on the grouping that a league has', async () => {
    for (const view of ['division', 'conference', 'wildcard']) {
      const tag = await standings(`league="pwhl" view="${view}"`);
      expect([textsOf(tag, 'caption'), linesIn(tag)]).to.eql([['PWHL'], [4]]);
    }
    expect(linesIn(await standings('league="ohl" view="wildcard"'))).to.eql([8, 8]);
  });

  it('splits the wins of a 3-2-1 league, so that its points add up even on a phone', async () => {
    const tag = await mount(inWidth(296, '<nhl-standings league="pwhl"></nhl-standings>'));
    expect(visibleKeys(tag)).to.eql(['gp', 'rw', 'otw', 'l', 'otl', 'pts']);
    const [rw, otw, otl] = ['rw', 'otw', 'otl'].map((key) => numbersOf(tag, key));
    expect(numbersOf(tag, 'pts')).to.eql(rw.map((wins, index) => 3 * wins + 2 * otw[index] + otl[index]));
    expect(textOf(tag)).to.include('Regulation wins: 3 points');
  });

  it('has ties in old seasons, and leaves out what the league did not count', async () => {
    serve({}, () => ({ t: 7, otl: null, rw: null, home: null }));
    const tag = await standings();
    expect(columnOf(tag, 't')).to.have.length(32);
    expect(['otl', 'rw', 'home'].flatMap((key) => columnOf(tag, key))).to.eql([]);
  });

  it('shows only the groups asked for, and highlights a team', async () => {
    const tag = await standings(`group="${team.division}" team="${team.nickname}"`);
    expect(textsOf(tag, 'caption')).to.eql([team.division]);
    expect([...tag.querySelectorAll('.hk-chosen')].map((row) => row.dataset.team)).to.eql([team.abbrev]);
    expect(teamsIn(await standings(`view="wildcard" group="${team.conference}"`))).to.have.length(16);
  });

  it('explains the clinch marks on show, and no others', async () => {
    serve({}, (_, index) => ({ clinch: ['p', 'x'][index] ?? null }));
    const tag = await standings('view="league"');
    expect(textsOf(tag, 'tbody th')[0]).to.match(/ p$/);
    expect(textOf(tag)).to.include('x: clinched playoffs · p: clinched first overall').and.not.include('eliminated');
  });

  it('sorts best first, then worst first, then not at all, with the line only in the true order', async () => {
    const tag = await standings('view="wildcard"');
    const [before, table] = [teamsIn(tag), tablesIn(tag)[2]];
    const header = (await press(tag, 'W')).parentElement;
    expect(numbersOf(table, 'w')).to.eql(descending(numbersOf(table, 'w')));
    expect([header.ariaSort, tag.querySelector('.hk-cut')]).to.eql(['descending', null]);
    await press(tag, 'W');
    expect(numbersOf(table, 'w')).to.eql(descending(numbersOf(table, 'w')).reverse());
    expect(header.ariaSort).to.equal('ascending');
    await press(tag, 'W');
    expect([teamsIn(tag), header.ariaSort, linesIn(tag)[2]]).to.eql([before, null, 2]);
  });

  it('sorts a missing value last in both directions, and shows it as a dash', async () => {
    serve({}, (_, index) => (index === 3 ? { gf: null } : {}));
    const tag = await standings('view="league"');
    for (let presses = 0; presses < 2; presses++) {
      await press(tag, 'GF');
      expect([columnOf(tag, 'gf').at(-1), columnOf(tag, 'diff').at(-1)]).to.eql(['–', '–']);
    }
  });

  it('keeps the sort, the focus and the open glossary through a refresh', async () => {
    serve({});
    const tag = await standings('view="league" refresh="1"');
    const button = await press(tag, 'W');
    tag.querySelector('details').open = true;
    serve({}, (_, index) => (index === 31 ? { w: 99 } : {}));
    await waitUntil(() => columnOf(tag, 'w')[0] === '99', 'no refresh', { timeout: 20_000 });
    expect(document.activeElement === button && tag.querySelector('details').open).to.equal(true);
  });

  it('drops columns in a narrow container, unless they were asked for', async () => {
    const narrow = await mount(inWidth(296, '<nhl-standings></nhl-standings>'));
    expect(visibleKeys(narrow)).to.eql(['gp', 'w', 'l', 'otl', 'pts']);
    const fitted = narrow.querySelector('.hk-scroll');
    expect(fitted.scrollWidth).to.equal(fitted.clientWidth);

    const keys = ['pts', 'home', 'away', 'last10', 'streak', 'gf', 'ga', 'rating'];
    const tag = await mount(inWidth(296, `<nhl-standings columns="${keys.join(', ').toUpperCase()}"></nhl-standings>`));
    expect(visibleKeys(tag)).to.eql(keys);
    expect(numbersOf(tag, 'rating').every((rating) => rating > 1000)).to.equal(true);
    const scroller = tag.querySelector('.hk-scroll');
    expect([scroller.scrollWidth > 296, scroller.tabIndex, tag.scrollWidth]).to.eql([true, 0, 296]);
  });

  it('names a wrong view or column, and what would work', async () => {
    expect(textOf(await standings('view="playoffs"'))).to.match(/view="playoffs".*division, conference/);
    expect(textOf(await standings('columns="gp,goals"'))).to.match(/columns="goals".*gf, ga/);
  });

  it('says that a day in summer has no standings', async () => {
    const tag = await standings(`date="${idleDay}"`);
    expect(tag.getAttribute('state')).to.equal('empty');
    expect(textOf(tag)).to.include('Jul 15, 2025 No standings for this date.');
  });

  it('keeps the table behind a button when spoilers are hidden', async () => {
    const tag = await standings('spoilers="hide"');
    expect(teamsIn(tag)).to.eql([]);
    await press(tag, 'Show results');
    expect(teamsIn(tag)).to.have.length(32);
  });

  it('speaks French', async () => {
    const fr = { name: 'Canards de Nulle-Part', nickname: 'Canards' };
    serve({}, (row) => ({
      conference: 'Eastern',
      pct: 0.5,
      streak: { type: 'W', count: 2 },
      team: { ...row.team, fr },
    }));
    const tag = await mount(inWidth(296, '<nhl-standings lang="fr" view="conference"></nhl-standings>'));
    expect(textsOf(tag, 'caption, thead th').slice(0, 7)).to.eql(['Est', 'Équipe', 'PJ', 'V', 'D', 'DP', 'PTS']);
    expect([columnOf(tag, 'pct')[0], columnOf(tag, 'streak')[0]]).to.eql([',500', 'V2']);
    expect(tag.querySelector('tbody th').innerText.trim()).to.match(/Canards$/);
  });

  for (const theme of ['light', 'dark']) {
    it(`has no axe violation in the ${theme} theme, sorted or not`, async () => {
      const tag = await standings(
        `theme="${theme}" view="wildcard" season="${lastSeason}" group="${team.conference}" team="${team.abbrev}"`,
      );
      await expectAccessible(tag);
      await press(tag, 'Team');
      tag.querySelector('details').open = true;
      await expectAccessible(tag);
    });
  }
});
