import { define } from '../base/define.js';
import { PlayerCard } from './element.js';

define('player-card', PlayerCard);

export { PlayerCard };
