import { expect } from '@open-wc/testing';
import { fakeRelay, mount, PICKS, sampleAnswer, settled, textOf, textsOf } from './support.js';

const { today, team, finishedGame, shootoutGame, postponedGame, scheduledGame, lastSeason, idleDay } = PICKS.nhl;
const gameIn = (tag, id) => tag.querySelector(`[data-game="${id}"]`);

describe('<nhl-schedule>', () => {
  it("lists a day's games with their venues and broadcasters", async () => {
    const { games } = (await sampleAnswer('nhl/schedule')).data;
    const tag = await mount('<nhl-schedule></nhl-schedule>');
    expect([...tag.querySelectorAll('[data-game]')].map((row) => Number(row.dataset.game))).to.eql(
      games.map(({ id }) => id),
    );
    const game = games.find(({ id }) => id === scheduledGame);
    expect(textOf(gameIn(tag, game.id)))
      .to.include(game.venue)
      .and.include(game.broadcasts[0]);
    expect(gameIn(tag, game.id).querySelector('time').dateTime).to.equal(game.start);
    expect(textsOf(gameIn(tag, game.id), '[data-score]')).to.eql([]);
  });

  it('marks the winner, and says how a game ended', async () => {
    const game = (await sampleAnswer('nhl/schedule')).data.games.find(({ id }) => id === finishedGame);
    const tag = await mount('<nhl-schedule></nhl-schedule>');
    const row = gameIn(tag, finishedGame);
    expect(textsOf(row, '[data-score]')).to.eql([game.away.score, game.home.score].map(String));
    expect(row.querySelector('.hk-winner').dataset).to.include({
      side: game.winner,
      team: game[game.winner].team.abbrev,
    });
    expect(textOf(row)).to.include('Final/OT');
    expect(textOf(gameIn(tag, shootoutGame))).to.include('Final/SO');
  });

  it('shows a postponed game with no score and no start time', async () => {
    const row = gameIn(await mount('<nhl-schedule></nhl-schedule>'), postponedGame);
    expect(row.dataset.status).to.equal('postponed');
    expect(textOf(row)).to.include('Postponed');
    expect(row.querySelectorAll('time, [data-score]')).to.have.length(0);
  });

  it("shows one cached start in each reader's zone, with the weekday where it differs", async () => {
    const answer = await sampleAnswer('nhl/schedule');
    const game = {
      ...answer.data.games.find(({ id }) => id === scheduledGame),
      date: '2026-11-01',
      start: '2026-11-02T00:00:00Z',
    };
    fakeRelay({ ...answer, data: { ...answer.data, from: game.date, to: game.date, games: [game] } });
    const shown = async (zone) =>
      textsOf(await mount(`<nhl-schedule time-zone="${zone}"></nhl-schedule>`), '.hk-title, time');
    expect(await shown('America/New_York')).to.eql(['Sun, Nov 1, 2026', '7:00 PM']);
    expect(await shown('America/Los_Angeles')).to.eql(['Sun, Nov 1, 2026', '4:00 PM']);
    expect(await shown('america/los angeles')).to.eql(['Sun, Nov 1, 2026', '4:00 PM']);
    expect(await shown('Europe/Helsinki')).to.eql(['Sun, Nov 1, 2026', 'Mon 2:00 AM']);
  });

  it("dates a team's coming game by the reader's day, which its time is on", async () => {
    const answer = await sampleAnswer(`nhl/schedule?team=${team.abbrev}`);
    const coming = answer.data.games.find(({ status }) => status === 'scheduled');
    const games = [{ ...coming, date: '2026-10-31', start: '2026-10-31T23:30:00Z' }];
    fakeRelay({ ...answer, data: { ...answer.data, games } });
    const shown = async (zone) =>
      textsOf(await mount(`<nhl-schedule team="${team.abbrev}" time-zone="${zone}"></nhl-schedule>`), '.hk-when > *');
    expect(await shown('America/New_York')).to.eql(['Sat, Oct 31', '7:30 PM']);
    expect(await shown('Europe/Helsinki')).to.eql(['Sun, Nov 1', '1:30 AM']);
  });

  it('lists a range of more than a week under its days', async () => {
    const tag = await mount('<nhl-schedule date="2025-12-01" end="2025-12-10"></nhl-schedule>');
    const days = textsOf(tag, '.hk-day');
    expect([days.length, days[0], days.at(-1)]).to.eql([10, 'Monday, December 1', 'Wednesday, December 10']);
  });

  it("lists a team's season under months, or its next games", async () => {
    const season = await mount(`<nhl-schedule team="${team.nickname}" season="${lastSeason}"></nhl-schedule>`);
    const games = season.querySelectorAll('[data-game]');
    expect(games).to.have.length(
      (await sampleAnswer(`nhl/schedule?team=${team.id}&season=${lastSeason}`)).data.games.length,
    );
    expect(season.querySelectorAll(`[data-team="${team.abbrev}"]`)).to.have.length(games.length);
    expect(textOf(season.querySelector('.hk-bar'))).to.equal(`${team.name} ${lastSeason}`);

    const next = await mount(`<nhl-schedule team="${team.abbrev}" limit="3"></nhl-schedule>`);
    expect([...next.querySelectorAll('[data-game]')].map((row) => row.dataset.status)).to.eql([
      'live',
      'scheduled',
      'scheduled',
    ]);
  });

  it('steps to the previous and next day, keeping the focus on its button', async () => {
    const tag = await mount('<nhl-schedule controls></nhl-schedule>');
    const [previous, next] = tag.querySelectorAll('.hk-step');
    previous.focus();
    previous.click();
    await settled(tag);
    expect(textOf(tag.querySelector('.hk-title'))).to.equal('Tue, Jan 13, 2026');
    expect(textsOf(tag, '.hk-status').filter((text) => !text.startsWith('Final'))).to.eql([]);
    expect(document.activeElement).to.equal(previous);
    next.click();
    await settled(tag);
    expect(tag.getAttribute('date')).to.equal(today);
  });

  it('steps a range by its length', async () => {
    const tag = await mount('<nhl-schedule controls date="2025-11-01" end="2025-11-03"></nhl-schedule>');
    tag.querySelector('[aria-label="Next days"]').click();
    expect([tag.date, tag.end]).to.eql(['2025-11-04', '2025-11-06']);
  });

  it('keeps its buttons when a day fails, so that the reader can go back', async () => {
    const tag = await mount('<nhl-schedule controls></nhl-schedule>');
    fakeRelay(() => Response.json({ error: { code: 'upstream', message: 'Down.' } }, { status: 502 }));
    tag.querySelector('[aria-label="Next day"]').click();
    await settled(tag);
    expect([tag.getAttribute('state'), textOf(tag.querySelector('.hk-title'))]).to.eql(['error', 'Thu, Jan 15, 2026']);
    tag.querySelector('[aria-label="Previous day"]').click();
    expect(tag.date).to.equal(today);
  });

  it('says in summer that there are no games, and when the next are', async () => {
    const tag = await mount(`<nhl-schedule date="${idleDay}"></nhl-schedule>`);
    expect(tag.getAttribute('state')).to.equal('empty');
    expect(textOf(tag)).to.match(/No games scheduled\. Next game day: \w+, \w+ \d+, 2025\./);
  });
});
