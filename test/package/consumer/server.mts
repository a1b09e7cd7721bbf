import { createServer } from 'node:http';
import { mergeGame } from 'hockey-elements/analytics';
import { HockeyScraper, type Standings } from 'hockey-elements/core';
import plugin from 'hockey-elements/eleventy';
import { prerender } from 'hockey-elements/prerender';
import { createRelay } from 'hockey-elements/relay';
import { relayListener } from 'hockey-elements/relay/node';
import worker, { type WorkerEnv } from 'hockey-elements/relay/worker';

export const standings: Standings = await new HockeyScraper('pwhl').standings();
export const page: string = (await prerender('<nhl-schedule></nhl-schedule>')).html;
export const edge = (request: Request, env: WorkerEnv): Promise<Response> => worker.fetch(request, env);
createServer(relayListener({ limits: { concurrency: 2 } }));

// @ts-expect-error No such limit.
createRelay({ limits: { speed: 1 } });
// @ts-expect-error Not a game's sources.
mergeGame(1);
// @ts-expect-error Not Eleventy's configuration.
plugin({});
