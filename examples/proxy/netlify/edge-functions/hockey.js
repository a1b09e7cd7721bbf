import { passThrough } from '../../pass-through.mjs';

export default (request) => passThrough(request);

export const config = { path: '/hockey/*', cache: 'manual' };
