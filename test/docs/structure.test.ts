import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, folder } from '#support/folders';
import { importCycles } from '../../scripts/import-cycles.ts';

describe('imports', () => {
  for (const name of readdirSync(join(CHECKOUT, 'packages')))
    it(`of ${name} point one way, among files and among folders`, () => {
      expect(importCycles(join(CHECKOUT, 'packages', name, 'src'))).to.deep.equal([]);
    });

  it('count even if they are of types alone', () => {
    const root = folder({
      'a/one.ts': "import type { B } from '../b/one.js';",
      'b/two.ts': "export type A = import('../a/two.js').A;",
      'c/one.ts': "export * from './two.js';",
      'c/two.ts': "await import('./one.js');",
    });
    expect(importCycles(root)).to.have.members(['a -> b -> a', 'c/one.ts -> c/two.ts -> c/one.ts']);
  });
});
