// The scraper in the page. Only a page that sets `proxy` loads this module.
import type { Answer } from '../core/answer.js';
import { Engine } from '../core/engine.js';
import { bracket } from '../core/queries/bracket.js';
import { player } from '../core/queries/player.js';
import { schedule } from '../core/queries/schedule.js';
import { scores } from '../core/queries/scores.js';
import { standings } from '../core/queries/standings.js';
import { stats } from '../core/queries/stats.js';
import type { Query } from '../core/query.js';
import { intercept, type Reader } from '../core/scraper/intercept.js';
import { HockeyError, isNotFound } from '../model/errors.js';
import { FRESH } from '../model/freshness.js';
import { PassThrough, UNDATED } from './pass-through.js';
import type { Question } from './question.js';

/** Any other query brings in the whole table, and with it the analytics and the expected-goals model. */
const LIGHT = new Map<string, Query>(Object.entries({ bracket, player, schedule, scores, standings, stats }));

interface Source {
  through: PassThrough;
  engine: Engine;
}

const sources = new Map<string, Source>();

function sourceAt(proxy: string): Source {
  let source = sources.get(proxy);
  if (!source) {
    const through = new PassThrough(proxy);
    sources.set(proxy, (source = { through, engine: new Engine({ transport: through.transport }) }));
  }
  return source;
}

/** `byDate` keeps clear of the addresses that redirect. */
async function run({ through, engine }: Source, question: Question, byDate: boolean): Promise<Answer> {
  const query = LIGHT.get(question.query) ?? (await import('../core/queries/index.js')).queryNamed(question.query);
  const urls: string[] = [];
  const read: Reader = async (feeds, resource, args) => {
    const url = resource.url(args);
    if (byDate && UNDATED.test(url)) throw new HockeyError('not-found', `${url} was not asked for.`);
    urls.push(url);
    // An old copy is asked for again soon, however long a new one would last.
    const freshness: typeof resource.freshness = (...all) =>
      through.staleSince.has(url) ? FRESH.live : resource.freshness(...all);
    return feeds.read({ ...resource, freshness }, args);
  };
  const load: Query['load'] = (context, given) => query.load(intercept(context, read), given);
  const { answer } = await engine.run(question.league, { ...query, load }, question.params);

  const [asOf] = urls.flatMap((url) => through.staleSince.get(url) ?? []).sort();
  if (!asOf) return answer;
  const error = new HockeyError('upstream', 'The league is not answering, so the pass-through sent an old copy.');
  return { ...answer, refresh: FRESH.live, stale: { asOf, error: error.toJSON() } };
}

export async function askThrough(proxy: string, question: Question): Promise<Answer> {
  const source = sourceAt(proxy);
  return run(source, question, true).catch((error: unknown) => {
    // The date came from the reader's clock. If the league has nothing for it, its own "now" is the better guess.
    if (!isNotFound(error)) throw error;
    return run(source, question, false).catch((last: unknown) => Promise.reject(source.through.explain(last)));
  });
}
