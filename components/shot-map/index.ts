import { define } from '../base/define.js';
import { ShotMap } from './element.js';

define('shot-map', ShotMap);

export { ShotMap };
