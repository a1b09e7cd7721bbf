import { define } from '../base/define.js';
import { GameCenter } from './element.js';

define('game-center', GameCenter);

export { GameCenter };
