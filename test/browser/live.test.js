// Refreshing, shown on the schedule; every tag gets it from the same base.
import { expect } from '@open-wc/testing';
import { fakeClock } from './fake-clock.js';
import { fakeRelay, flush, mount, PICKS, sampleAnswer, settled, textOf, textsOf } from './support.js';

const LIVE = await sampleAnswer('nhl/schedule');
const { liveGame } = PICKS.nhl;
const SCORE = `[data-game="${liveGame}"] [data-side="home"] [data-score]`;
const TAG = '<nhl-schedule></nhl-schedule>';

function withScore(score, change = {}) {
  const answer = structuredClone(LIVE);
  const game = answer.data.games.find(({ id }) => id === liveGame);
  Object.assign(game, change).home.score = score;
  return answer;
}

const failure =
  (error, status = 502) =>
  () =>
    Response.json({ error: { message: 'It failed.', ...error } }, { status });

function listen(tag, name) {
  const details = [];
  tag.parentNode.addEventListener(name, (event) => details.push(event.detail));
  return details;
}

describe('a live tag', () => {
  let clock;
  let relay;
  const pass = (seconds) => clock.pass(seconds);
  const setHidden = async (hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    await flush();
  };

  beforeEach(() => {
    clock = fakeClock();
    relay = fakeRelay(withScore(1));
  });

  afterEach(async () => {
    for (const tag of document.querySelectorAll('nhl-schedule')) tag.remove();
    await pass(1);
    delete document.hidden;
    clock.restore();
  });

  it('shares one request, and one timer, with identical tags', async () => {
    await mount(
      `${'<nhl-schedule limit="9"></nhl-schedule>'.repeat(4)}<nhl-schedule league=" NHL" limit="9" team="" logos="off"></nhl-schedule>`,
    );
    expect([relay.calls.length, clock.timers.size]).to.eql([1, 1]);
    await pass(15);
    expect(relay.calls.map(({ cache }) => cache)).to.eql(['default', 'no-cache']);
  });

  it('asks every 15 s during a game, and slowly after it', async () => {
    const tag = await mount(TAG);
    relay.reply = { ...withScore(2), refresh: 300 };
    await pass(14);
    expect(textsOf(tag, SCORE)).to.eql(['1']);
    await pass(1);
    expect(textsOf(tag, SCORE)).to.eql(['2']);
    await pass(299);
    expect(relay.calls).to.have.length(2);
    await pass(1);
    expect(relay.calls).to.have.length(3);
  });

  it('follows its refresh attribute', async () => {
    const tag = await mount('<nhl-schedule refresh="off"></nhl-schedule>');
    await pass(600);
    expect(relay.calls).to.have.length(1);
    tag.refresh = 5;
    await flush();
    await pass(10);
    expect(relay.calls).to.have.length(4);
  });

  it('asks nothing in a hidden tab, and catches up on return', async () => {
    await mount(TAG);
    await setHidden(true);
    await pass(600);
    expect(relay.calls).to.have.length(1);
    await setHidden(false);
    expect(relay.calls).to.have.length(2);
  });

  it('asks nothing once removed, and nothing extra when only moved', async () => {
    const tag = await mount(TAG);
    tag.parentNode.append(tag);
    await pass(1);
    expect([relay.calls.length, tag.getAttribute('state')]).to.eql([1, 'ready']);
    await pass(14);
    tag.remove();
    await pass(600);
    expect([relay.calls.length, clock.timers.size]).to.eql([2, 0]);
  });

  it('shows the new day on a page left open overnight', async () => {
    relay.reply = { ...LIVE, refresh: 300 };
    const tag = await mount(TAG);
    relay.reply = { ...LIVE, data: { ...LIVE.data, from: '2026-01-15', to: '2026-01-15', games: [] } };
    await pass(300);
    expect([textOf(tag.querySelector('.hk-title')), tag.getAttribute('state')]).to.eql(['Thu, Jan 15, 2026', 'empty']);
  });

  it('never lets a late answer overwrite a newer one', async () => {
    const tag = await mount(TAG);
    let release;
    relay.reply = () => new Promise((resolve) => (release = () => resolve(withScore(7))));
    tag.date = '2026-01-01';
    await flush();
    relay.reply = withScore(9);
    tag.date = '2026-01-02';
    await settled(tag);
    release();
    await pass(1);
    expect(textsOf(tag, SCORE)).to.eql(['9']);
  });

  it('touches no DOM and sends no event when nothing has changed', async () => {
    const tag = await mount('<nhl-schedule controls></nhl-schedule>');
    const loads = listen(tag, 'hockey-load');
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(tag, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    await pass(45);
    expect([relay.calls.length, changes.length, loads.length]).to.eql([4, 0, 0]);

    relay.reply = withScore(2);
    await pass(15);
    expect([changes.map(({ type }) => type), loads.length]).to.eql([['characterData'], 1]);
  });

  it('keeps old data marked stale through a pause that the league asked for, then recovers', async () => {
    const tag = await mount(TAG);
    const errors = listen(tag, 'hockey-error');
    relay.reply = failure({ code: 'rate-limited', retryAfter: 60 }, 503);
    await pass(15);
    expect([tag.getAttribute('state'), tag.hasAttribute('stale'), textsOf(tag, SCORE)]).to.eql(['ready', true, ['1']]);
    expect(textOf(tag)).to.include('Updates are delayed. As of');
    relay.reply = withScore(2);
    await pass(59);
    expect(relay.calls).to.have.length(2);
    await pass(1);
    expect([tag.hasAttribute('stale'), textsOf(tag, SCORE), errors.map(({ code }) => code)]).to.eql([
      false,
      ['2'],
      ['rate-limited'],
    ]);
  });

  it('recovers from a failed first load, but does not repeat a question that is wrong', async () => {
    relay.reply = failure({ code: 'upstream' });
    const tag = await mount(TAG);
    expect(textOf(tag)).to.equal('Hockey data is unavailable right now. Please check back shortly.');
    relay.reply = LIVE;
    await pass(2);
    expect(tag.getAttribute('state')).to.equal('ready');

    relay.reply = failure({ code: 'bad-input' }, 400);
    tag.team = 'Nobody';
    await settled(tag);
    await pass(600);
    expect([relay.calls.length, tag.querySelector('[data-game]')]).to.eql([3, null]);
  });

  it('with delay="30" shows a goal, and tells of it, 30 s after it arrives', async () => {
    const tag = await mount('<nhl-schedule delay="30"></nhl-schedule>');
    const goals = listen(tag, 'hockey-goal');
    relay.reply = withScore(2);
    await pass(15);
    await pass(29);
    expect([textsOf(tag, SCORE), goals]).to.eql([['1'], []]);
    await pass(1);
    expect([textsOf(tag, SCORE), goals.map(({ game, side }) => [game.id, side])]).to.eql([['2'], [[liveGame, 'home']]]);
  });

  it('drops what it was holding back when asked another question', async () => {
    const tag = await mount('<nhl-schedule delay="10"></nhl-schedule>');
    relay.reply = withScore(2);
    await pass(15);
    relay.reply = withScore(8);
    tag.date = '2026-01-02';
    await settled(tag);
    await pass(12);
    expect([tag.getAttribute('state'), textsOf(tag, SCORE)]).to.eql(['ready', ['8']]);
  });

  it('tells of no goal for a shootout, a goal taken back, or while spoilers are hidden', async () => {
    const tag = await mount(`${TAG}<nhl-schedule spoilers="hide"></nhl-schedule>`);
    const goals = listen(tag, 'hockey-goal');
    for (const answer of [withScore(2), withScore(1), withScore(2, { period: { number: 5, type: 'shootout' } })]) {
      relay.reply = answer;
      await pass(15);
    }
    expect(goals).to.have.length(1);
  });
});
