import { acknowledge } from '../config/binding/bind.js';
import { misspeltSections, nearMisses } from '../config/binding/misspelt-sections.js';
import { loadingSettings } from '../config/binding/settings.js';
import { unknownKeys } from '../config/binding/unknown-keys.js';
import type { Environment } from '../config/environment.js';
import type { Problem } from '../problems/problem.js';
import type { Class } from '../tokens/token.js';
import type { Candidate } from './candidate.js';
import { pointsOf, propertiesClassesOf } from './survey.js';

/** The keys under a bound prefix, or a misspelling of one, that nothing knows. A key meant for a bean that is off right now is no mistake. */
export function strayKeys(
  environment: Environment,
  candidates: readonly Candidate[],
  exported: Iterable<Class>,
): Problem[] {
  const { store } = environment;
  const prefixes = [...store.boundPrefixes, 'vernal.profiles', 'vernal.config'];
  if (unknownKeys(store, prefixes).length + nearMisses(store, prefixes).length === 0) return [];

  const absent = candidates.filter(({ state }) => state !== 'accepted');
  for (const { prefix, schema } of [...loadingSettings(), ...propertiesClassesOf(absent, exported)])
    acknowledge(store, prefix, schema);
  for (const point of absent.flatMap(pointsOf)) {
    const text = point && 'value' in point ? point.value?.text : undefined;
    for (const [, key] of text?.matchAll(/\$\{([^:{}$]+)[:}]/g) ?? []) store.entriesOf(key!);
  }
  const classes = [...loadingSettings(), ...propertiesClassesOf(candidates, exported)];
  return [...unknownKeys(store, prefixes), ...misspeltSections(nearMisses(store, prefixes), classes)];
}
