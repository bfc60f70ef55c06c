import { fileURLToPath } from 'node:url';
import type { Problem } from '../problems/problem.js';

// Each copy of this package has its own declarations and tokens, so a second one could only lose beans silently.
const shared = globalThis as Record<symbol, string[] | undefined>;
const copies = (shared[Symbol.for('@vernal/core copies')] ??= []);
copies.push(fileURLToPath(import.meta.url).replace(/[\\/]dist[\\/](?!.*[\\/]dist[\\/]).*$/, ''));

export function secondCopyProblem(): Problem | undefined {
  if (copies.length < 2) return undefined;
  return {
    description: `${copies.length} copies of @vernal/core are loaded, and one cannot see the beans of another.`,
    details: [...copies],
    action:
      new Set(copies).size === 1
        ? 'A loader ran the same package twice, as CommonJS and as an ES module. Set "type": "module" in package.json.'
        : 'Keep one copy: list @vernal/core as a peer dependency in starters, and run npm dedupe or pnpm dedupe.',
  };
}
