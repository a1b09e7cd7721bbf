import { Entry, type Watcher } from './entry.js';
import { pathOf, type Question, type Whom } from './question.js';

/** Timers stand still while a laptop sleeps, so the clock is checked at least this often. */
const LONGEST_WAIT_MS = 60_000;

const entries = new Map<string, Entry>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** The page's one polling clock: asks whatever is due, and sleeps until the next thing is. */
export function tick(): void {
  clearTimeout(timer);
  const now = Date.now();
  let next = Infinity;
  for (const entry of entries.values()) {
    // A hidden tab gets its first answer and no more.
    if (entry.watchers.size === 0 || (document.hidden && entry.snapshot)) continue;
    const { dueAt } = entry;
    if (dueAt <= now) void entry.load().then(tick);
    else next = Math.min(next, dueAt);
  }
  if (next < Infinity) timer = setTimeout(tick, Math.min(next - now, LONGEST_WAIT_MS));
}

export const keyOf = (whom: Whom, question: Question): string =>
  JSON.stringify([whom.endpoint, whom.proxy, pathOf(question)]);

/** Shows a watcher each answer to a question, until the returned function is called. */
export function watch(whom: Whom, question: Question, watcher: Watcher): () => void {
  const key = keyOf(whom, question);
  const entry = entries.get(key) ?? new Entry(whom, question);
  entries.set(key, entry);
  entry.watchers.add(watcher);
  document.addEventListener('visibilitychange', tick);
  if (entry.snapshot) watcher.show(entry.snapshot);
  tick();

  return () => {
    entry.watchers.delete(watcher);
    // A tag that is only being moved is back before this runs.
    setTimeout(() => {
      if (entry.watchers.size > 0 || entries.get(key) !== entry) return;
      entries.delete(key);
      entry.request?.abort();
      tick();
    });
  };
}
