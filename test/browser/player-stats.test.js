import { expect, waitUntil } from '@open-wc/testing';
import { expectAccessible, fakeRelay, mount, PICKS, sampleAnswer, settled, textOf, textsOf } from './support.js';
import { columnOf, descending, inWidth, numbersOf, press, visibleKeys } from './table-support.js';

const { team } = PICKS.nhl;
const { draftYear } = PICKS.ohl;
const JUNIORS = `league="ohl,whl,qmjhl" draft-year="${draftYear}"`;
const answer = await sampleAnswer(`nhl/stats?team=${team.abbrev}`);
const stats = (attributes = '') => mount(`<player-stats ${attributes}></player-stats>`);
const ofTeam = (attributes = '') => stats(`team="${team.abbrev}" ${attributes}`);
const idsIn = (tag) => [...tag.querySelectorAll('tr[data-player]')].map((row) => Number(row.dataset.player));
const serve = (data) => fakeRelay({ ...answer, data: { ...answer.data, ...data } });
const withRows = (change) => ({ rows: answer.data.rows.map((row, index) => ({ ...row, ...change(row, index) })) });

async function search(tag, text) {
  const box = tag.querySelector('[type="search"]');
  box.focus();
  box.value = text;
  box.dispatchEvent(new Event('input'));
  await tag.updateComplete;
  return box;
}

describe('<player-stats>', () => {
  it("lists a team's skaters by points", async () => {
    const tag = await ofTeam();
    expect(idsIn(tag)).to.eql(answer.data.rows.map(({ id }) => id));
    expect(numbersOf(tag, 'g')).to.eql(answer.data.rows.map((row) => row.stats.g));
    expect(textsOf(tag, '[aria-sort="descending"]')).to.eql(['PTS']);
    expect(tag.querySelectorAll('input, .hk-button, [data-stat="team"]')).to.have.length(0);
  });

  it('applies `limit` after `sort`, which takes a word and a direction', async () => {
    const goals = descending((await sampleAnswer('nhl/stats')).data.rows.map((row) => row.stats.g));
    expect(numbersOf(await stats('sort="Goals" limit="5"'), 'g')).to.eql(goals.slice(0, 5));
    expect(numbersOf(await stats('sort="g asc" limit="5"'), 'g')).to.eql(goals.reverse().slice(0, 5));
  });

  it('lists goalies, with the lowest goals-against average first', async () => {
    const averages = numbersOf(await stats('position="goalies" sort="gaa" limit="20"'), 'gaa');
    expect(averages).to.have.length(20).and.eql(descending(averages).reverse());
  });

  it('opens on the set of columns that it is sorted by', async () => {
    expect(columnOf(await ofTeam('sort="height"'), 'height')[0]).to.match(/^6′\d+″$/);
    expect(columnOf(await ofTeam('sort="shg"'), 'ppg')).to.have.length(answer.data.rows.length);
  });

  it("turns the order around on each press, whichever way the author's went", async () => {
    const tag = await ofTeam('sort="pts asc"');
    for (const direction of ['descending', 'ascending', 'descending']) {
      expect((await press(tag, 'PTS')).parentElement.ariaSort).to.equal(direction);
    }
    expect(numbersOf(tag, 'pts')).to.eql(descending(numbersOf(tag, 'pts')));
    tag.sort = 'a';
    await tag.updateComplete;
    expect(textsOf(tag, '[aria-sort]')).to.eql(['A']);
  });

  it('sorts names by surname', async () => {
    const names = ['Al Zed', 'Zoe Émond', 'Bo Fry'];
    serve({ rows: names.map((name, index) => ({ ...answer.data.rows[index], name })) });
    expect(textsOf(await stats('sort="name"'), 'tbody th')).to.eql(['1 Zoe Émond', '2 Bo Fry', '3 Al Zed']);
  });

  it('finds a player past the limit whatever the accents, and keeps their rank', async () => {
    serve(withRows((_, index) => (index === 9 ? { name: 'Zoé O’Quux' } : {})));
    const tag = await stats('controls limit="3"');
    await search(tag, " o'quux ZOE");
    expect(textsOf(tag, 'tbody th, .hk-count')).to.eql(['10 Zoé O’Quux', `1 of ${answer.data.rows.length}`]);
    await search(tag, 'nobody');
    expect([idsIn(tag), textsOf(tag, '.hk-count')]).to.eql([[], ['Nobody matches.']]);
  });

  it('shows the rows past the limit on request', async () => {
    const tag = await ofTeam('controls limit="3"');
    await press(tag, 'Show all');
    expect(idsIn(tag)).to.have.length(answer.data.rows.length);
    await press(tag, 'Show fewer');
    expect(idsIn(tag)).to.have.length(3);
  });

  it('switches between basic, bio and special-teams columns', async () => {
    const tag = await mount(inWidth(900, `<player-stats team="${team.abbrev}" controls></player-stats>`));
    expect((await press(tag, 'Bio')).ariaPressed).to.equal('true');
    expect(visibleKeys(tag)).to.include.members(['birthDate', 'height', 'weight', 'hand', 'birthPlace']);
    await press(tag, 'Special teams');
    expect(visibleKeys(tag)).to.include.members(['ppg', 'shg', 'gwg']).and.not.include('height');
  });

  it("goes to goalies and back to the author's kind of skaters", async () => {
    const tag = await ofTeam('controls position="defence" sort="g"');
    const button = await press(tag, 'Goalies');
    await settled(tag);
    expect([textsOf(tag, '[aria-sort]'), document.activeElement === button]).to.eql([['W'], true]);
    expect(textsOf(tag, '.hk-button')).not.to.include('Special teams');
    await press(tag, 'Skaters');
    await settled(tag);
    expect([...new Set(columnOf(tag, 'position'))]).to.eql(['D']);
  });

  it("lists three leagues' draft-eligible players with their ages, and hides overagers on request", async () => {
    const { rows } = (await sampleAnswer(`ohl,whl,qmjhl/stats?draft-year=${draftYear}`)).data;
    const tag = await stats(JUNIORS);
    expect(columnOf(tag, 'draftAge')).to.eql(rows.map(({ draftAge }) => draftAge.toFixed(2)));
    expect([...new Set(columnOf(tag, 'league'))]).to.have.members(['OHL', 'WHL', 'QMJHL']);
    expect(tag.querySelectorAll('.hk-credit')).to.have.length(3);
    const firstTimers = rows.filter(({ overager }) => !overager).map(({ id }) => id);
    expect(tag.querySelectorAll('tbody abbr'))
      .to.have.length(rows.length - firstTimers.length)
      .and.not.length(0);
    tag.querySelector('.hk-overagers').click();
    await tag.updateComplete;
    expect(idsIn(tag)).to.eql(firstTimers);
  });

  it('says which league of several did not answer', async () => {
    serve({ missing: ['WHL'] });
    expect(textsOf(await stats(), '.hk-missing')).to.eql(['This list is incomplete: no data from WHL right now.']);
  });

  it('leaves out what a league does not publish, and shows a dash for one player', async () => {
    serve(withRows((row, index) => ({ stats: { ...row.stats, toi: null, pim: index ? row.stats.pim : null } })));
    const tag = await stats();
    expect([columnOf(tag, 'toi'), columnOf(tag, 'pim')[0]]).to.eql([[], '–']);
  });

  it('keeps the search, its focus and the sort through a refresh', async () => {
    serve({});
    const tag = await stats('controls refresh="1"');
    await press(tag, 'G');
    const box = await search(tag, 'quux');
    serve(withRows((row, g) => (g < 2 ? { name: `Al Quux${g}`, stats: { ...row.stats, g } } : {})));
    await waitUntil(() => idsIn(tag).length === 2, 'no refresh', { timeout: 20_000 });
    expect([numbersOf(tag, 'g'), box.value, document.activeElement === box]).to.eql([[1, 0], 'quux', true]);
  });

  it('is empty before a season has statistics', async () => {
    serve({ rows: [] });
    const tag = await stats('controls');
    expect([tag.getAttribute('state'), textsOf(tag, '.hk-notice')]).to.eql([
      'empty',
      ['No statistics for this season yet.'],
    ]);
  });

  it('names a wrong sort or limit', async () => {
    expect(textOf(await stats('sort="grit"'))).to.match(/sort="grit".*pts, gp/);
    expect(textOf(await stats('limit="ten"'))).to.match(/limit="ten".*whole number/);
  });

  it('speaks French, and fits a phone', async () => {
    const tag = await mount(inWidth(296, `<player-stats lang="fr" ${JUNIORS} limit="20" controls></player-stats>`));
    expect(textsOf(tag, 'thead th')).to.include.members(['Âge', 'PJ', 'B', 'A', 'PTS']);
    expect(columnOf(tag, 'draftAge')[0]).to.match(/^\d\d,\d\d$/);
    expect(visibleKeys(tag)).to.eql(['team', 'draftAge', 'gp', 'g', 'a', 'pts']);
    expect(tag.scrollWidth).to.equal(296);
  });

  for (const theme of ['light', 'dark']) {
    it(`has no axe violation in the ${theme} theme, in any set of columns or with nobody found`, async () => {
      const tag = await stats(`${JUNIORS} limit="6" controls theme="${theme}"`);
      for (const set of ['Bio', 'Special teams', 'Basic']) {
        await press(tag, set);
        await expectAccessible(tag);
      }
      await search(tag, 'nobody');
      await expectAccessible(tag);
    });
  }
});
