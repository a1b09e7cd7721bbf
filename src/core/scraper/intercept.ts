import type { Feeds, Resource } from '../../leagues/resource.js';
import type { QueryContext, Source } from '../query.js';

/** Stands in for `feeds.read`, and is given the door that it stands in front of. */
export type Reader = <Args, Value>(feeds: Feeds, resource: Resource<Args, Value>, args: Args) => Promise<Value>;

const through = (feeds: Feeds, read: Reader): Feeds => ({
  ...feeds,
  read: (resource, args) => read(feeds, resource, args),
  optional: (what, load) => feeds.optional(what, (door) => load(through(door, read))),
});

/** The same context, with every feed that it reads, extras too, passing through `read`. */
export function intercept(context: QueryContext, read: Reader): QueryContext {
  const wrap = (source: Source): Source => ({ ...source, feeds: through(source.feeds, read) });
  return { ...wrap(context), sources: context.sources.map(wrap) };
}
