import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { fakeClock } from './fake-clock.js';
import { ownEndpoint } from './own-endpoint.js';
import { fakeRelay, mount, PICKS, sampleAnswer, settled, textOf, textsOf } from './support.js';
import { columnOf, inWidth, numbersOf } from './table-support.js';

const { finishedGame, shootoutGame, scheduledGame, liveGame, skater, team, idleDay } = PICKS.nhl;
const FINAL = await sampleAnswer(`nhl/shots?game=${finishedGame}`);
const { game, players } = FINAL.data;
const [HOME, AWAY] = [game.home.team.abbrev, game.away.team.abbrev];
const shooter = players.find(({ side }) => side === 'home');

const shot = (more) => ({
  ...{ side: 'home', result: 'saved', period: 1, seconds: 0, x: 70, y: 10, distance: 21, shotType: 'wrist' },
  ...{ playerId: shooter.id, strength: '5v5', emptyNet: false, xg: 0.1, ...more },
});

/** Invented, and in order of time. */
const SHOTS = [
  shot({ seconds: 65 }),
  shot({ seconds: 90, side: 'away', result: 'missed', playerId: null, xg: 0.02, strength: '4v5' }),
  shot({ period: 2, result: 'blocked', x: 55, y: -25, distance: 42, xg: null, strength: '5v4' }),
  shot({ period: 3, result: 'goal', x: -60, y: -20, xg: 0.4, strength: '5v6*', emptyNet: true }),
  shot({ period: 5, side: 'away', result: 'goal', x: 80, y: -5, playerId: null, xg: 0.3 }),
];

const answerOf = (changes) => ({ ...FINAL, data: { ...FINAL.data, shots: SHOTS, ...changes } });
const map = (attributes, width = 700) => mount(inWidth(width, `<shot-map ${attributes}></shot-map>`));

function invented(attributes = '', changes = {}, width) {
  fakeRelay(answerOf(changes));
  return map(`game="1" ${ownEndpoint()} ${attributes}`, width);
}

const markerOf = (tag, index) => tag.querySelector(`[data-shot][data-index="${index}"]`);
const shown = (tag) =>
  [...tag.querySelectorAll('[data-shot]')]
    .map(({ dataset }) => dataset.index)
    .sort()
    .join('');
const readout = (tag) => textOf(tag.querySelector('.hk-readout'));
const screenPlace = (marker) => new DOMPoint().matrixTransform(marker.getScreenCTM());

/** Where a marker is drawn, in feet right of and above centre ice, measured on the screen. */
function feetOf(tag, index) {
  const ice = tag.querySelector('.hk-ice').getBoundingClientRect();
  const { x, y } = screenPlace(markerOf(tag, index));
  return [((x - ice.x) / ice.width - 0.5) * 200, (0.5 - (y - ice.y) / ice.height) * 85].map(
    (feet) => Math.round(feet) + 0,
  );
}

async function choose(tag, name, value) {
  const menu = tag.querySelector(`select[name="${name}"]`);
  menu.focus();
  menu.value = value;
  menu.dispatchEvent(new Event('change', { bubbles: true }));
  await settled(tag);
  return menu;
}

describe('<shot-map>', () => {
  it("marks every attempt of a game, and a shootout's goals not at all", async () => {
    const tag = await map(`game="${shootoutGame}"`);
    const { data } = await sampleAnswer(`nhl/shots?game=${shootoutGame}`);
    expect(tag.querySelectorAll('[data-shot]')).to.have.length(data.shots.length);
    expect(tag.querySelectorAll('[data-shot="goal"]')).to.have.length(data.game.home.score + data.game.away.score - 1);
    expect(tag.querySelectorAll('.hk-shot-list tr')).to.have.length(data.shots.length + 1);
  });

  it('gives each team one end of a rink of 200 by 85 feet, and leaves a long shot in its own end', async () => {
    const tag = await invented();
    const { width, height } = tag.querySelector('.hk-ice').getBoundingClientRect();
    expect(width / height).to.be.closeTo(200 / 85, 0.02);
    expect([0, 1, 3].map((index) => feetOf(tag, index))).to.eql([
      [70, 10],
      [-70, -10],
      [-60, -20],
    ]);
    expect({ ...markerOf(tag, 1).dataset }).to.include({ shot: 'missed', team: AWAY, x: '70', y: '10' });
  });

  it('on a half rink has both teams shoot at one net, with every marker in view', async () => {
    const tag = await invented('rink="half"');
    expect([0, 1, 3].map((index) => feetOf(tag, index))).to.eql([
      [70, 10],
      [70, 10],
      [0, -20],
    ]);
    expect(markerOf(tag, 3).dataset.x).to.equal('-60');
    expect(markerOf(tag, 3).getBoundingClientRect().left).to.be.above(
      tag.querySelector('.hk-rink svg').getBoundingClientRect().left,
    );
  });

  it('tells results by shape, teams by fill, and expected goals by size', async () => {
    const tag = await invented();
    expect(new Set([0, 1, 2, 3].map((index) => markerOf(tag, index).getAttribute('d'))).size).to.equal(4);
    expect([3, 4].map((index) => getComputedStyle(markerOf(tag, index)).fillOpacity > 0)).to.eql([true, false]);
    const sizes = [2, 1, 0, 4, 3].map((index) => markerOf(tag, index).getScreenCTM().a);
    for (const [index, size] of sizes.slice(1).entries()) expect(size).to.be.above(sizes[index]);
  });

  it('names the teams in its totals as in its title, and marks a game that is under way', async () => {
    const { liveGame, finishedGame } = PICKS.nhl;
    const { away, home } = (await sampleAnswer(`nhl/shots?game=${liveGame}`)).data.game;
    const tag = await mount(`<shot-map game="${liveGame}"></shot-map>`);
    expect(textsOf(tag, 'tr[data-team] th')).to.eql([away, home].map(({ team }) => `${team.nickname} ${team.abbrev}`));
    expect(textsOf(tag, '.hk-live')).to.eql(['Live']);
    expect(textsOf(await mount(`<shot-map game="${finishedGame}"></shot-map>`), '.hk-live')).to.eql([]);
  });

  it('totals each team beside its markers, and lists the same shots in a table', async () => {
    const tag = await invented();
    expect(textsOf(tag, `tr[data-team="${HOME}"] td`)).to.eql(['1', '1', '0', '1', '0.50']);
    expect(textsOf(tag, `tr[data-team="${AWAY}"] td`)).to.eql(['1', '0', '1', '0', '0.32']);
    expect(textsOf(tag, '.hk-shot-list tr:last-child td')).to.eql([
      '2OT 0:00',
      AWAY,
      '–',
      'Goal (wrist)',
      '21 ft',
      '5v5',
      '0.30',
    ]);
  });

  it('tells of the shot under the pointer', async () => {
    const tag = await invented();
    const { x, y } = screenPlace(markerOf(tag, 0));
    await sendMouse({ type: 'move', position: [Math.round(x), Math.round(y)] });
    await tag.updateComplete;
    expect(readout(tag)).to.equal(`P1 1:05 · ${HOME} · ${shooter.name} · Saved (wrist) · 21 ft · 5v5 · 0.10 xG`);
    await sendMouse({ type: 'move', position: [0, 0] });
  });

  it('takes a tap near a marker for that marker, on the upright rink of a phone too', async () => {
    const tag = await invented('lang="fr"', {}, 300);
    const { width, height } = tag.querySelector('.hk-ice').getBoundingClientRect();
    const { x, y } = screenPlace(markerOf(tag, 2));
    tag.querySelector('.hk-ice').dispatchEvent(new MouseEvent('click', { bubbles: true, clientX: x + 14, clientY: y }));
    await tag.updateComplete;
    expect(height).to.be.above(width);
    expect(readout(tag)).to.include('Bloqué (poignets) · 42 pi (lieu du blocage)');
  });

  it('is one stop for Tab, within which the arrow keys go through the shots in order of time', async () => {
    const tag = await invented();
    tag.before(document.createElement('input'));
    tag.previousSibling.focus();
    const visited = [];
    for (const press of ['Tab', 'ArrowRight', 'ArrowDown', 'End', 'ArrowRight', 'ArrowLeft', 'Tab']) {
      await sendKeys({ press });
      await tag.updateComplete;
      visited.push(document.activeElement.dataset.index ?? document.activeElement.localName);
    }
    expect(visited).to.eql(['0', '1', '2', '4', '0', '4', 'summary']);
    expect(readout(tag)).to.equal(textOf(markerOf(tag, 4)));
  });

  it('filters by period, strength and result as people type them, with no new request', async () => {
    const relay = fakeRelay(answerOf());
    const tag = await map(`game="1" view="shots" ${ownEndpoint()}`);
    for (const [name, value, kept] of [
      ['period', '1st, 3rd', '013'],
      ['period', '2OT', '4'],
      ['period', 'overtime', '4'],
      ['strength', '5 on 5', '04'],
      ['strength', 'Power play, SH', '12'],
      ['strength', 'empty net', '3'],
      ['results', 'on goal', '034'],
      ['results', 'Misses & blocks', '12'],
    ]) {
      tag[name] = value;
      await settled(tag);
      expect(shown(tag), value).to.equal(kept);
      expect(tag.querySelectorAll('.hk-shot-list tr'), value).to.have.length(kept.length + 1);
      tag[name] = null;
    }
    expect(relay.calls).to.have.length(1);
  });

  it('says of a game to come that there are no shots yet', async () => {
    const tag = await mount(`<shot-map game="${PICKS.nhl.scheduledGame}"></shot-map>`);
    expect(tag.getAttribute('state')).to.equal('empty');
    expect(textOf(tag)).to.include('No shots yet.');
  });

  it('names its filters, says when they leave nothing, and refuses one that it cannot read', async () => {
    const tag = await invented('period="2" strength="sh"');
    expect(textOf(tag)).to.include('P2 · SH').and.include('No shots match.');
    tag.period = 'last';
    await settled(tag);
    expect(tag.getAttribute('state')).to.equal('error');
    expect(textOf(tag)).to.include('period="last" is not one of 1, 2, 3, OT');
  });

  it("shows one player's shots, by name", async () => {
    const tag = await map(`game="${finishedGame}" player="${shooter.name.toUpperCase()}"`);
    expect(textOf(tag.querySelector('.hk-bar'))).to.include(shooter.name);
    expect(tag.querySelectorAll('[data-shot]')).to.have.length(
      FINAL.data.shots.filter(({ playerId }) => playerId === shooter.id).length,
    );
    expect(new Set(textsOf(tag, '.hk-shot-list td:nth-child(3)'))).to.eql(new Set([shooter.name]));
  });

  it("lets the reader filter, and keeps the reader's choices and focus through a refresh", async () => {
    const clock = fakeClock();
    try {
      const relay = fakeRelay({ ...answerOf(), refresh: 15 });
      const tag = await map(`game="1" controls ${ownEndpoint()}`);
      await choose(tag, 'player', 'home');
      const menu = await choose(tag, 'results', 'goal');
      expect(shown(tag)).to.equal('3');
      relay.reply = answerOf({ shots: [...SHOTS, shot({ period: 5, result: 'goal' })] });
      await clock.pass(15);
      expect([shown(tag), menu.value, document.activeElement === menu]).to.eql(['35', 'goal', true]);
      tag.setAttribute('results', 'saved');
      await settled(tag);
      expect([shown(tag), menu.value]).to.eql(['0', 'saved']);
    } finally {
      clock.restore();
    }
  });

  it('draws heat thickest where the shots were, with the goals on top, in a drawing of bounded size', async () => {
    const crowd = Array.from({ length: 300 }, (_, index) => shot({ x: 60 + (index % 5), y: 20 }));
    const tag = await invented('view="heat"', { shots: [...SHOTS, ...crowd] });
    const layers = tag.querySelectorAll(`.hk-heat[data-team="${HOME}"] path`);
    const [, x, y] = /M([\d.]+) ([-\d.]+)/.exec(layers[layers.length - 1].getAttribute('d'));
    expect(Math.hypot(x - 62, y - -20)).to.be.below(4);
    expect([shown(tag), tag.querySelectorAll('.hk-heat path').length]).to.eql(['34', 16]);
    expect(numbersOf(tag, 'saved')).to.eql([0, 301]);
  });

  it("says what a league does not publish, and that the model is the NHL's", async () => {
    const tag = await map(`league="ahl" game="${PICKS.ahl.finishedGame}" controls`);
    expect(textOf(tag)).to.include('NHL model').and.include('Not published: missed shots, blocked shots');
    expect(tag.querySelector('[data-stat="missed"], [data-stat="blocked"], option[value="blocked"]')).to.equal(null);
  });

  it("does not call a block's place the blocker's in a league that gives the shooter's", async () => {
    const tag = await map(`league="pwhl" game="${PICKS.pwhl.finishedGame}"`);
    expect(tag.querySelector('[data-shot="blocked"]')).not.to.equal(null);
    expect(textOf(tag)).not.to.include('place of the block');
  });

  it('counts shots that have no place, in a game that has no date', async () => {
    const shots = SHOTS.map((each) => ({ ...each, x: null, y: null, distance: null, xg: null }));
    const tag = await invented('', { shots, game: { ...game, date: '' } });
    expect([tag.querySelector('.hk-rink'), numbersOf(tag, 'goal'), columnOf(tag, 'xg')]).to.eql([
      null,
      [1, 1],
      ['–', '–'],
    ]);
    expect(textOf(tag)).to.include('Not published: shot locations (5)');
  });

  it("follows a team's latest game, and is empty before a game or on a day with none", async () => {
    const tag = await map(`team="${team.abbrev}" player="${skater.id}"`);
    expect(tag.querySelector('[data-game]').dataset.game).to.equal(`${liveGame}`);
    for (const attributes of [`game="${scheduledGame}"`, `team="${team.abbrev}" date="${idleDay}"`]) {
      expect((await map(attributes)).getAttribute('state'), attributes).to.equal('empty');
    }
  });
});
