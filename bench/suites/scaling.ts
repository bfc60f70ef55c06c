import { interleave, printComparison } from '../harness/compare.ts';
import { figureOf } from '../harness/processes.ts';

const CASES = [
  ['Plan beans with a property condition each', 'planning', 'properties'],
  ['Plan beans that each wait for the next', 'planning', 'chain'],
  ['Plan defaults that compete for one type', 'planning', 'defaults'],
  ['Load and bind keys from YAML', 'configuration', 'yaml'],
  ['Load and bind keys from .properties', 'configuration', 'properties'],
  ['Load and bind keys from variables', 'configuration', 'variables'],
  ['Heap that holds keys from YAML', 'configuration', 'yaml heap'],
  ['Mask a hostile text of 100 characters a key', 'configuration', 'mask'],
] as const;

/** Linear growth takes at most ten times as long for ten times as many. */
export async function scaling(): Promise<void> {
  for (const [title, program, shape] of CASES) {
    const samples = await interleave(7, {
      '10,000': () => figureOf(`scaling/${program}.js`, shape, '10000'),
      '1,000': () => figureOf(`scaling/${program}.js`, shape, '1000'),
    });
    printComparison(title, shape.endsWith('heap') ? 'MB' : 'ms', samples, { of: '1,000', atMost: 10 });
  }
}
