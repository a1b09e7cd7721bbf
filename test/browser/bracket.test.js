import { expect } from '@open-wc/testing';
import { ownEndpoint } from './own-endpoint.js';
import { expectAccessible, fakeRelay, mount, PICKS, sampleAnswer, settled, textOf, textsOf } from './support.js';

const { lastSeason, season } = PICKS.nhl;
const LAST = await sampleAnswer(`nhl/bracket?season=${lastSeason}`);

const entrant = (abbrev, wins) => ({
  team: abbrev ? { id: null, abbrev, name: `The ${abbrev}s`, nickname: `${abbrev}s`, logo: null, color: null } : null,
  seed: null,
  wins: Number(wins),
});

/** An invented series, from `A:TOP 4-2 BOT`. A team left out is undecided. */
function series(text, more) {
  const [, id, top, topWins, bottomWins, bottom] = /(\w):(\w*) ?(\d)-(\d) ?(\w*)/.exec(text);
  const winner = topWins === '4' ? 'top' : bottomWins === '4' ? 'bottom' : null;
  return {
    id,
    top: entrant(top, topWins),
    bottom: entrant(bottom, bottomWins),
    winsNeeded: 4,
    winner,
    nextGame: null,
    ...more,
  };
}

function mountRounds(lists, { width = 780, attributes = '' } = {}) {
  const read = (each) => (typeof each === 'string' ? series(each) : each);
  const rounds = lists.map((list, index) => ({ number: index + 1, name: null, series: list.map(read) }));
  fakeRelay({ ...LAST, data: { ...LAST.data, rounds } });
  return mount(
    `<div style="width:${width}px"><playoff-bracket ${ownEndpoint()} ${attributes}></playoff-bracket></div>`,
  );
}

const cardIn = (tag, id) => tag.querySelector(`[data-series="${id}"]`);
const idsIn = (root) => [...root.querySelectorAll('[data-series]')].map((card) => card.dataset.series).join('');

/** Each line as it is drawn, as the series at its two ends: `A>C`. */
function linesIn(tag) {
  const cardAt = (path, x, y) => {
    const point = new DOMPoint(x, y).matrixTransform(path.getScreenCTM());
    return [...tag.querySelectorAll('[data-series]')].find((card) => {
      const { left, right, top, height } = card.getBoundingClientRect();
      return Math.abs((x ? left : right) - point.x) < 2 && Math.abs(top + height / 2 - point.y) < 2;
    })?.dataset.series;
  };
  const ends = (path) =>
    [...path.getAttribute('d').matchAll(/M0 ([\d.]+)H1V([\d.]+)/g)].map(
      ([, from, to]) => `${cardAt(path, 0, from)}>${cardAt(path, 2, to)}`,
    );
  return [...tag.querySelectorAll('.hk-lines path[d]')].flatMap(ends).sort().join(' ');
}

const FIRST_ROUND = ['A:AA 4-0 HH', 'B:BB 4-1 GG', 'C:CC 2-4 FF', 'D:DD 4-3 EE'];
const next = (more) => ({
  nextGame: { id: 1, number: 4, date: '2026-04-24', start: '2026-04-24T23:00:00Z', live: false, ...more },
});
const UNDER_WAY = [
  [
    series('A:AA 2-1 HH', next()),
    series('B:BB 1-2 GG', next({ live: true })),
    series('C:CC 3-0 FF', next({ start: null })),
    'D:DD 4-3 EE',
  ],
  [series('E:0-0', { feeders: ['A', 'B'] }), series('F:DD 0-0', { feeders: ['C', 'D'] })],
  [series('G:0-0', { feeders: ['E', 'F'] })],
];

describe('<playoff-bracket>', () => {
  for (const league of ['nhl', 'pwhl']) {
    it(`shows every round, series score and winner of a finished season, and its champion (${league})`, async () => {
      const { rounds } = (await sampleAnswer(`${league}/bracket?season=${lastSeason}`)).data;
      const tag = await mount(`<playoff-bracket league="${league}" season="${lastSeason}"></playoff-bracket>`);
      expect(textsOf(tag, '.hk-round-name .hk-label')).to.eql(rounds.map(({ name }) => name));
      for (const each of rounds.flatMap((round) => round.series)) {
        const card = cardIn(tag, each.id);
        expect(textsOf(card, '[data-stat="w"]')).to.eql([each.top.wins, each.bottom.wins].map(String));
        expect(card.querySelector('.hk-winner').dataset.team).to.equal(each[each.winner].team.abbrev);
      }
      const [final] = rounds.at(-1).series;
      expect(textOf(tag.querySelector('.hk-champion strong'))).to.equal(final[final.winner].team.name);
    });
  }

  it("shows each series' next game in the reader's zone, or that it is on", async () => {
    const tag = await mountRounds(UNDER_WAY, { attributes: 'time-zone="Europe/Helsinki"' });
    expect(textsOf(tag, '.hk-next')).to.eql(['Game 4 · Apr 25, 2:00 AM', 'Game 4 · Live', 'Game 4 · Apr 24']);
    expect(tag.querySelector('time').dateTime).to.equal('2026-04-24T23:00:00Z');
    expect(tag.querySelector('.hk-champion')).to.equal(null);
  });

  it('shows a team between rounds as waiting, with no score', async () => {
    expect(textOf(cardIn(await mountRounds(UNDER_WAY), 'F'))).to.equal('DD DDs DD To be decided');
  });

  it("draws a fixed bracket's lines before the series are decided", async () => {
    expect(linesIn(await mountRounds(UNDER_WAY))).to.equal('A>E B>E C>F D>F E>G F>G');
  });

  it('draws no line into an undecided series in a league that reseeds', async () => {
    const tag = await mountRounds([FIRST_ROUND, ['E:0-0', 'F:0-0'], ['G:0-0']]);
    expect([idsIn(tag), linesIn(tag)]).to.eql(['ABCDEFG', '']);
  });

  it('follows who met whom after reseeding, whatever was planned', async () => {
    const tag = await mountRounds([FIRST_ROUND, [series('E:AA 1-0 FF', { feeders: ['A', 'B'] }), 'F:BB 0-1 DD']]);
    expect([idsIn(tag), linesIn(tag)]).to.eql(['ACBDEF', 'A>E B>F C>E D>F']);
  });

  it('leaves room for byes', async () => {
    const tag = await mountRounds([
      ['A:EE 4-0 FF', 'B:GG 4-0 HH', 'C:II 4-0 JJ'],
      ['D:AA 4-0 BB', 'E:EE 4-0 GG', 'F:CC 4-0 DD', 'G:KK 0-4 II'],
      ['H:AA 4-0 EE', 'I:CC 4-0 II'],
      ['J:AA 1-1 CC'],
    ]);
    expect(linesIn(tag)).to.equal('A>E B>E C>G D>H E>H F>I G>I H>J I>J');
  });

  it('keeps its lines true with five rounds at its narrowest', async () => {
    const rounds = [[series('Z:YY 1-1 ZZ', next())], ...UNDER_WAY, [series('H:0-0', { feeders: ['G'] })]];
    const tag = await mountRounds(rounds, { width: 610, attributes: 'lang="fr-CA"' });
    expect(linesIn(tag)).to.equal('A>E B>E C>F D>F E>G F>G G>H');
    expect(
      [...tag.querySelectorAll('.hk-series')].filter((card) => card.scrollWidth > card.clientWidth),
    ).to.have.length(0);
  });

  it('is a list of rounds on a phone, with whole names', async () => {
    const tag = await mountRounds(UNDER_WAY, { width: 300 });
    const boxes = [...tag.querySelectorAll('[data-series]')].map((card) => card.getBoundingClientRect());
    expect(boxes.map(({ width }) => width)).to.eql(Array(7).fill(300));
    expect(tag.querySelector('.hk-series-name').offsetWidth).to.be.above(10);
    expect(tag.parentNode.scrollWidth).to.equal(300);
  });

  it('holds everything back while spoilers are hidden, since a later round tells who won', async () => {
    const tag = await mountRounds(UNDER_WAY, { attributes: 'spoilers="hide"' });
    expect(textOf(tag)).to.equal(`NHL playoffs ${lastSeason} Show results`);
    tag.querySelector('.hk-reveal').click();
    expect(idsIn(await settled(tag))).to.equal('ABCDEFG');
  });

  it('says so before the playoffs are set', async () => {
    const tag = await mount(`<playoff-bracket season="${season}"></playoff-bracket>`);
    expect(tag.getAttribute('state')).to.equal('empty');
    expect(textOf(tag)).to.include('The bracket appears once the league sets it.');
  });

  it('speaks French', async () => {
    const tag = await mountRounds(UNDER_WAY, { attributes: 'lang="fr-CA"' });
    expect(textsOf(tag, '.hk-round-name')).to.eql(['1re ronde 4 de 7', 'Demi-finales 4 de 7', 'Finale 4 de 7']);
    expect(textOf(cardIn(tag, 'B'))).to.match(/1 victoire .* 2 victoires Match 4 · En direct/);
  });

  for (const [theme, width] of [
    ['light', 780],
    ['dark', 780],
    ['light', 300],
    ['dark', 620],
  ]) {
    it(`has no axe violation at ${width} px in the ${theme} theme`, async () => {
      await expectAccessible(await mountRounds(UNDER_WAY, { width, attributes: `theme="${theme}"` }));
    });
  }
});
