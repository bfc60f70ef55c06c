// Each copy of this package has its own declarations and tokens, so a second one could only lose beans silently.
import { fileURLToPath } from 'node:url';
import type { Problem } from '../problems/problem.js';
import type { Class } from '../tokens/token.js';
import { declarationOf } from './declaration.js';

interface Copy {
  readonly path: string;
  knows(type: Class): boolean;
}

const own: Copy = {
  path: fileURLToPath(import.meta.url).replace(/[\\/]dist[\\/](?!.*[\\/]dist[\\/]).*$/, ''),
  knows: (type) => declarationOf(type) !== undefined,
};
const copies = ((globalThis as Record<symbol, Copy[] | undefined>)[Symbol.for('@vernal/core copies')] ??= []);
copies.push(own);

/** A test runner may load one package twice for different files. That does no harm until their classes meet. */
export function secondCopyProblem(classes: () => Class[]): Problem | undefined {
  const other = copies.find(
    (copy) => copy !== own && (copy.path !== own.path || classes().some((type) => copy.knows(type))),
  );
  return (
    other && {
      description: 'Two copies of @vernal/core are loaded, and one cannot see the beans of the other.',
      details: [own.path, other.path],
      action:
        other.path === own.path
          ? 'A loader ran the package twice, as CommonJS and as an ES module. Use one kind of module throughout.'
          : 'Keep one copy: list @vernal/core as a peer dependency in starters, and run npm dedupe or pnpm dedupe.',
    }
  );
}
