import type { PlanDescription } from '@vernal/core';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

const EXTENSION_POINTS = [
  'ApplicationRunner',
  'BeanPostProcessor',
  'Lifecycle',
  'HealthIndicator',
  'ExceptionHandler',
  'FastifyPlugin',
];

/**
 * Warns of each bean that `implements` a type which Vernal looks beans up by. The word leaves no trace in the built
 * code, so only the source can tell; a start does not read that, but `vernal check` does.
 */
export function onlyImplemented({ candidates }: PlanDescription, root: string): string[] {
  const defaults = candidates.filter(({ kind }) => kind === 'method').flatMap(({ types }) => types);
  const lookedUp = new Set([...EXTENSION_POINTS, ...defaults]);
  const sources = new Map<string, string>();
  return candidates.flatMap(({ kind, isPresent, label, place, types }) => {
    const file = resolve(root, place?.replace(/:\d+$/, '') ?? '');
    if (kind === 'method' || !isPresent || !/^\w+$/.test(label)) return [];
    if (!sources.has(file))
      sources.set(file, statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, 'utf8') : '');
    const implemented = new RegExp(`\\bclass\\s+${label}\\b[^{]*\\bimplements\\b([^{]*)`).exec(sources.get(file)!);
    return (implemented?.[1]!.replace(/<[^>]*>/g, '').match(/\w+/g) ?? [])
      .filter((name) => lookedUp.has(name) && !types.includes(name))
      .map(
        (name) =>
          `${label} (${place}) implements ${name}, which does not make it a bean of that type. Extend ${name}, or list it in provides.`,
      );
  });
}
