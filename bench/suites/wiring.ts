import { interleave, median, printComparison } from '../harness/compare.ts';
import { figureOf } from '../harness/processes.ts';

const PEERS = { Awilix: 'awilix', Inversify: 'inversify', NestJS: 'nest' };

export async function wiring(): Promise<void> {
  for (const [count, atMost, rounds] of [
    [1000, 1, 21],
    [10_000, 0.5, 11],
  ] as const) {
    const contenders = Object.entries({ Vernal: 'vernal', ...PEERS, 'by hand': 'by-hand' }).map(
      ([name, program]) => [name, () => figureOf(`wiring/${program}.js`, String(count))] as const,
    );
    const samples = await interleave(rounds, Object.fromEntries(contenders));
    const [fastest] = Object.keys(PEERS).sort((a, b) => median(samples[a]!) - median(samples[b]!));
    const title = `Declare, plan and create ${count.toLocaleString('en')} singletons`;
    printComparison(title, 'ms', samples, { of: fastest!, atMost });
  }
}
