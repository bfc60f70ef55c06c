import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, LISTINGS } from './listings.ts';

for (const [file, make] of Object.entries(LISTINGS)) writeFileSync(join(CHECKOUT, file), make());
