import { interleave, median, printComparison, rounded } from '../harness/compare.ts';
import { figureOnPostgres } from '../harness/processes.ts';

const vernal =
  (...args: string[]) =>
  (): Promise<number> =>
    figureOnPostgres('jobs/vernal.js', ...args);

export async function jobs(): Promise<void> {
  const rates = await interleave(5, {
    Vernal: vernal('rate'),
    'Vernal, default concurrency': vernal('rate', 'default'),
    'pg-boss, tuned': () => figureOnPostgres('jobs/pg-boss.js'),
  });
  printComparison('Enqueue and work through 10,000 jobs', '/s', rates, { of: 'pg-boss, tuned', atLeast: 0.9 });
  const { waits } = await interleave(3, { waits: vernal('latency') });
  console.log(`\nFrom enqueue to start on an idle instance, the slowest of 20: ${rounded(median(waits!))} ms`);
  for (const [title, unit, mode] of [
    ['Working through 4,000 jobs of a backlog', 'ms', 'fetch'],
    ["The worker's heap then", 'MB', 'heap'],
  ] as const) {
    const samples = await interleave(2, { '100,000': vernal(mode, '100000'), '10,000': vernal(mode, '10000') });
    printComparison(title, unit, samples, { of: '10,000', atMost: 1.2 });
  }
}
