import { define } from '../base/define.js';
import { NhlScoreboard } from './element.js';

define('nhl-scoreboard', NhlScoreboard);

export { NhlScoreboard };
