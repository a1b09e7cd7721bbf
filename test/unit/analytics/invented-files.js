// The invented short game as Evolving-Hockey would export it and as the NHL would print it.
import { mergeGame, playRows } from '../../../src/analytics/index.ts';
import { secondsToClock } from '../../../src/model/text.ts';
import { GAME_ID, PLAYERS, shortGame, TEAMS } from './invented.js';

const game = mergeGame(shortGame());
const codes = playRows(game).map((row) => row.event);
const player = (id) => PLAYERS.find((each) => each.id === id);
const SIDES = ['away', 'home'];
const zoneOf = ({ zone }) => ({ offensive: 'Off', neutral: 'Neu', defensive: 'Def' })[zone] ?? '';

const exportName = (id) => player(id)?.name.toUpperCase().replace(' ', '.') ?? '';
const sweater = (id) => TEAMS[player(id).side] + player(id).number;

function exportRow(seconds, onIce, homeScore, own) {
  const slots = SIDES.flatMap((side) => [
    ...[1, 2, 3, 4, 5, 6, 7].map((slot) => [`${side}_on_${slot}`, exportName(onIce[side][slot - 1])]),
    [`${side}_goalie`, exportName(onIce[side].find((id) => player(id).position === 'G'))],
  ]);
  return {
    ...{ game_id: GAME_ID, game_date: '2030-10-12', event_index: 0, game_period: 1, game_seconds: seconds },
    ...{ event_type: 'CHANGE', event_description: '', event_detail: '', event_zone: '', event_team: '' },
    ...{ event_player_1: '', event_player_2: '', event_player_3: '', coords_x: '', coords_y: '', players_on: '' },
    ...Object.fromEntries(slots),
    ...{ home_team: TEAMS.home, away_team: TEAMS.away, home_score: homeScore, away_score: 0, pred_goal: '' },
    ...own,
  };
}

function eventRow(play, index) {
  const named = [play.playerId, play.otherPlayerId ?? play.assistIds[0], play.assistIds[1]].map(exportName);
  const [first, second, third] = play.type === 'faceoff' && play.side === 'home' ? [named[1], named[0], ''] : named;
  // The home team attacks to the left.
  const turn = play.side === 'home' ? -1 : 1;
  return exportRow(play.seconds, play.onIce, play.homeLead, {
    event_type: codes[index],
    event_description: play.type === 'penalty' ? 'AAA #3 CEDAR Hooking(2 min), Def. Zone' : '',
    ...{ event_zone: zoneOf(play), event_team: play.team, pred_goal: play.xg ?? '' },
    ...{ event_player_1: first, event_player_2: second, event_player_3: third },
    ...(play.x !== null && { coords_x: (play.x * turn).toFixed(1), coords_y: (play.y * turn).toFixed(1) }),
  });
}

function changeRows() {
  const onIce = { home: [], away: [] };
  return [...game.stints, { start: 300, homeLead: 1, onIce: { home: [], away: [] } }].flatMap((stint) =>
    SIDES.flatMap((side) => {
      if (String(onIce[side]) === String(stint.onIce[side])) return [];
      const arrivals = stint.onIce[side].filter((id) => !onIce[side].includes(id));
      onIce[side] = stint.onIce[side];
      return exportRow(stint.start, onIce, stint.homeLead, {
        event_team: TEAMS[side],
        players_on: arrivals.map(sweater).join(', '),
      });
    }),
  );
}

const rank = (row) => row.game_seconds * 3 + ({ CHANGE: 1, FAC: 2 }[row.event_type] ?? 0);

export const PLAY_ROWS = [...game.plays.map(eventRow), ...changeRows()]
  .sort((a, b) => rank(a) - rank(b))
  .map((row, index) => ({ ...row, event_index: index + 1 }));

export const SHIFT_ROWS = game.shifts.map(({ side, playerId, period, start, end }) => ({
  ...{ player: exportName(playerId), team_num: sweater(playerId), position: player(playerId).position },
  ...{
    game_id: GAME_ID,
    game_date: '2030-10-12',
    team: TEAMS[side],
    opponent: TEAMS[side === 'home' ? 'away' : 'home'],
  },
  ...{ is_home: Number(side === 'home'), game_period: period, seconds_start: start, seconds_end: end },
}));

export function csv(rows, { separator = ',', newline = '\n', cell = String, head = String } = {}) {
  const quote = (text) => (text.includes(separator) ? `"${text}"` : text);
  const lines = [
    Object.keys(rows[0]).map(head),
    ...rows.map((row) => Object.values(row).map((value) => cell(String(value)))),
  ];
  return lines.map((cells) => cells.map(quote).join(separator) + newline).join('');
}

const tr = (...cells) =>
  `<tr>${cells.map((cell) => (String(cell).startsWith('<td') ? cell : `<td>${cell}</td>`)).join('\n')}</tr>\n`;
const table = (rows, id) => `<table${id ? ` id="${id}"` : ''}>\n${rows.join('')}</table>`;
const styled = (name, text) => `<td class="${name}">${text}</td>`;
const clock = (seconds, mark) => secondsToClock(seconds) + mark + secondsToClock(1200 - seconds);

function page(rows, { bilingual = false } = {}) {
  const team = (id, side, score) =>
    table(
      [
        tr(table([tr(`<img src="/logoc${TEAMS[side].toLowerCase()}.gif">`, score)])),
        tr(`${side.toUpperCase()} TOWN<br>Game 1`),
      ],
      id,
    );
  const crowd = bilingual
    ? 'Ass./Att. 1,234&nbsp;@&nbsp;Aréna Inventé'
    : 'Attendance 1,234&nbsp;at&nbsp;Invented Arena';
  const info = table(
    ['Saturday, October 12, 2030', crowd, bilingual ? 'Match/Game 0001' : 'Game 0001', 'Final'].map((line) => tr(line)),
    'GameInfo',
  );
  return `<html><body>${table([tr(team('Visitor', 'away', 0), info, team('Home', 'home', 1)), ...rows])}</body></html>`;
}

function describe(play) {
  const mention = (id) => `#${player(id).number} ${player(id).name.split(' ')[1].toUpperCase()}`;
  const full = (id) => `${TEAMS[player(id).side]} ${mention(id)}`;
  const { team, playerId, otherPlayerId, assistIds } = play;
  const zone = `${zoneOf(play) || 'Neu'}. Zone`;
  const shot = `Wrist, ${zone}, ${Math.round(play.distance)} ft.`;
  return {
    faceoff: () =>
      `${team} won ${zone} - ${[playerId, otherPlayerId]
        .sort((a, b) => b - a)
        .map(full)
        .join(' vs ')}`,
    shot: () => `${team} ONGOAL - ${mention(playerId)}, ${shot}`,
    miss: () => `${full(playerId)}, ${shot}`,
    goal: () => `${full(playerId)}(1), ${shot}<br>Assists: ${assistIds.map((id) => `${mention(id)}(1)`).join('; ')}`,
    block: () => `${full(playerId)} OPPONENT-BLOCKED BY ${full(otherPlayerId)}, Wrist, Def. Zone`,
    hit: () => `${full(playerId)} HIT ${full(otherPlayerId)}, ${zone}`,
    giveaway: () => `${team}&nbsp;GIVEAWAY - ${mention(playerId)}, ${zone}`,
    penalty: () => `${full(playerId)}&nbsp;Hooking(2 min), ${zone} Drawn By: ${full(otherPlayerId)}`,
  }[play.type]();
}

const TITLES = { C: 'Center', D: 'Defense', G: 'Goalie' };
const onIceCell = (ids) =>
  table([
    tr(
      ...ids
        .map(player)
        .map(({ position, name, number }) =>
          table([tr(`<font title="${TITLES[position]} - ${name.toUpperCase()}">${number}</font>`), tr(position)]),
        ),
    ),
  ]);

/** `more` are further rows, each as period, clock, code and description. */
export const playReport = ({ more = [], ...options } = {}) =>
  page(
    [
      tr('#', 'Per', 'Str', 'Time', 'Event', 'Description', 'AAA On Ice', 'HHH On Ice'),
      ...game.plays.map((play, index) =>
        tr(
          index + 1,
          1,
          'EV',
          clock(play.seconds, '<br>'),
          codes[index],
          describe(play),
          ...SIDES.map((side) => onIceCell(play.onIce[side])),
        ),
      ),
      ...more.map(([period, ...rest], index) => tr(100 + index, period, '&nbsp;', ...rest, '&nbsp;', '&nbsp;')),
    ],
    options,
  );

export const shiftReport = (side) =>
  page(
    PLAYERS.filter((each) => each.side === side).flatMap(({ id, number, name }) => {
      const own = game.shifts.filter((shift) => shift.playerId === id);
      const total = secondsToClock(own.reduce((sum, { start, end }) => sum + end - start, 0));
      return [
        tr(styled('playerHeading + border', `${number} ${name.toUpperCase().split(' ').reverse().join(', ')}`)),
        ...own.map(({ start, end }, index) =>
          tr(index + 1, 1, clock(start, ' / '), clock(end, ' / '), secondsToClock(end - start), '&nbsp;'),
        ),
        tr(1, own.length, total, total, total, '00:00'),
        tr('TOT', own.length, total, total, total, '00:00'),
      ];
    }),
  );

export function rosterReport() {
  const list = (side) =>
    table(
      PLAYERS.filter((each) => each.side === side).map(({ number, position, name }) =>
        tr(number, position, styled(number === 1 ? 'bold' : '', name.toUpperCase() + (number === 1 ? '  (C)' : ''))),
      ),
    );
  const section = (id, ...cells) => tr(...cells).replace('<tr>', `<tr id="${id}">`);
  return page([
    tr(...SIDES.map(list)),
    section('Scratches', table([tr(44, 'L', 'ABE MAPLE')]), table([])),
    section('HeadCoaches', table([tr('ABE OAK')]), table([tr('HAL PINE')])),
    tr(styled('heading', 'Arbitre/Referee'), styled('heading', 'JL/Linesman')),
    tr(table([tr('#5 Rowan Spruce')]), table([tr('#60 Teak Willow')])),
  ]);
}
