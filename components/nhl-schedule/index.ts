import { define } from '../base/define.js';
import { NhlSchedule } from './element.js';

define('nhl-schedule', NhlSchedule);

export { NhlSchedule };
