// A Vercel function. vercel.json sends /hockey/… here.
import { passThrough } from '../pass-through.mjs';

export const GET = (request) => passThrough(request);
