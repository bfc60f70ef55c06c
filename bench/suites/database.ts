import { interleave, printComparison } from '../harness/compare.ts';
import { figureOf } from '../harness/processes.ts';

export async function database(): Promise<void> {
  for (const [title, mode] of [
    ['A query through Kysely', 'alone'],
    ['A query in a transaction of its own', 'transaction'],
  ] as const) {
    const samples = await interleave(9, {
      Vernal: () => figureOf('database/vernal.js', mode),
      'Vernal, no statement cache': () => figureOf('database/vernal.js', mode, '--plain-dialect'),
      'plain Kysely': () => figureOf('database/kysely.js', mode),
    });
    printComparison(title, '/s', samples, { of: 'plain Kysely', atLeast: 0.9 });
  }
}
