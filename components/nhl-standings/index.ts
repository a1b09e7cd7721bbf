import { define } from '../base/define.js';
import { NhlStandings } from './element.js';

define('nhl-standings', NhlStandings);

export { NhlStandings };
