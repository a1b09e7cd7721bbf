import { define } from '../base/define.js';
import { PlayerStats } from './element.js';

define('player-stats', PlayerStats);

export { PlayerStats };
