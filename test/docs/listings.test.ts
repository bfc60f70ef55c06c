import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, LISTINGS } from '../../scripts/listings/listings.ts';

describe('the checked-in listings', () => {
  for (const [file, make] of Object.entries(LISTINGS)) {
    it(`${file} is what the build gives`, () => {
      const isSame = readFileSync(join(CHECKOUT, file), 'utf8') === make();
      expect(isSame, 'It has changed. If that is meant, run npm run listings and review the difference').to.equal(true);
    });
  }
});
