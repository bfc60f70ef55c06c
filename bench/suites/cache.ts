import { interleave, printComparison } from '../harness/compare.ts';
import { figureOf } from '../harness/processes.ts';

export async function cache(): Promise<void> {
  const samples = await interleave(9, {
    Vernal: () => figureOf('cache/vernal.js'),
    'lru-cache': () => figureOf('cache/bare.js'),
  });
  printComparison('A hit in memory, with its copy', 'ns', samples, { of: 'lru-cache', atMost: 3 });
}
