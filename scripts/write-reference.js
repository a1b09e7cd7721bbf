import { writeFileSync } from 'node:fs';
import { describeTags } from './build/describe.js';
import { reference } from './build/reference.js';

writeFileSync(new URL('../docs/attributes.md', import.meta.url), reference(describeTags()));
