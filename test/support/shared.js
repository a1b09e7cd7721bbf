// The recordings of the leagues' servers are kept beside the project, never in it.
export const shared = new URL('../../../shared/', import.meta.url);

export const { replay, loadRecordings } = await import(new URL('replay.mjs', shared).href);
