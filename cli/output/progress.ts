import { secondsToClock } from '../../src/model/text.js';
import { say, type Io } from '../io.js';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[2K';

export interface Progress {
  /** Counts one game as done, well or not. */
  advance(): void;
  /** Says something without breaking the bar. */
  note(message: string): void;
  finish(): void;
}

/** A bar on standard error when that is a terminal; in a log, a line for each tenth of a long run. */
export function startProgress(io: Io, total: number, quiet: boolean): Progress {
  const started = io.now();
  const animated = !quiet && total > 1 && Boolean(io.stderr.isTTY) && io.env.TERM !== 'dumb';
  const logged = !quiet && !animated && total >= 20;
  let done = 0;

  function status(): string {
    const left = (((io.now() - started) / 1000) * (total - done)) / done;
    return `${done}/${total} games${done > 0 && done < total ? `, ${secondsToClock(left)} left` : ''}`;
  }

  function draw(): void {
    if (!animated) return;
    const bar = '█'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    // A line that wraps cannot be drawn over.
    io.stderr.write(CLEAR_LINE + `${bar} ${status()}`.slice(0, (io.stderr.columns || 80) - 1));
  }

  function clear(): void {
    if (animated) io.stderr.write(CLEAR_LINE);
  }

  const tenth = (): number => Math.floor((10 * done) / total);

  draw();
  return {
    advance() {
      const before = tenth();
      done += 1;
      if (logged && tenth() > before) say(io, status());
      draw();
    },
    note(message) {
      clear();
      say(io, message);
      draw();
    },
    finish: clear,
  };
}
