// A Cloudflare Worker. Its own answers are not cached, so the cache is asked to hold the leagues'.
import { passThrough } from './pass-through.mjs';

export default {
  async fetch(request, env) {
    const response = await passThrough(request, { cf: { cacheEverything: true, cacheTtlByStatus: { 200: 10 } } });
    if (env.ALLOW_ORIGIN) {
      response.headers.set('access-control-allow-origin', env.ALLOW_ORIGIN);
      response.headers.set('access-control-expose-headers', 'retry-after');
    }
    return response;
  },
};
