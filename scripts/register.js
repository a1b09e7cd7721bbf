// `node --import ./scripts/register.js FILE` runs the source unbuilt: TypeScript, and style sheets as strings.
import { register } from 'node:module';
import 'tsx';

register('./css-hook.js', import.meta.url);
