import { define } from '../base/define.js';
import { PlayoffBracket } from './element.js';

define('playoff-bracket', PlayoffBracket);

export { PlayoffBracket };
