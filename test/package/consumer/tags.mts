// A page's script. It compiles with no types of Node's, and each mistake must be caught.
import 'hockey-elements/hockey-elements.css';
import 'hockey-elements/nhl-scoreboard';

const board = document.createElement('nhl-scoreboard');
board.team = 'Leafs';
board.addEventListener('hockey-load', ({ detail }) => detail.data.games.map((game) => game.status));
board.addEventListener('click', (event) => event.clientX);
board.addEventListener('anything-else', (event) => event.type);
document.addEventListener('hockey-goal', ({ detail }) => detail.team.abbrev);
window.addEventListener('hockey-error', ({ detail }) => detail.code === 'timeout');
export const element: HTMLElement = board;

// @ts-expect-error A flag is a boolean.
board.details = 'yes';
// @ts-expect-error A scoreboard's data has no such member.
board.addEventListener('hockey-load', ({ detail }) => detail.data.rounds);
// @ts-expect-error No such code.
document.addEventListener('hockey-error', ({ detail }) => detail.code === 'late');
// @ts-expect-error This tag was not imported.
document.createElement('shot-map').game = 1;
