import { acknowledge } from '../config/binding/bind.js';
import { misspeltSections, nearMisses } from '../config/binding/misspelt-sections.js';
import { nearMissWarnings } from '../config/binding/near-misses.js';
import { unknownKeys } from '../config/binding/unknown-keys.js';
import type { Environment } from '../config/environment.js';
import { type Problem, problemsOf } from '../problems/problem.js';
import type { Registered } from '../register/decision.js';
import type { Class } from '../tokens/token.js';
import { dependenciesOf, propertiesClassesOf } from './survey.js';

/**
 * The keys under a bound prefix, or a misspelling of one, that nothing knows: warnings, or in strict mode problems. A key
 * meant for a bean that is off right now is no mistake.
 */
export function strayKeys(
  environment: Environment,
  registered: Registered,
  exported: Iterable<Class>,
): readonly (Problem & { isWarning?: boolean })[] {
  const { store } = environment;
  let isWarning: boolean;
  try {
    isWarning = !environment.isStrict;
  } catch (error) {
    return problemsOf(error, (description) => ({ description, action: 'Correct it.' }));
  }
  const absent = registered.rejected;
  // Also tells the masker of their secrets.
  const unbound = propertiesClassesOf(absent, exported);
  for (const { prefix, schema } of unbound) acknowledge(store, prefix, schema);
  for (const { value } of absent.flatMap(dependenciesOf))
    for (const [, key] of value?.text.matchAll(/\$\{([^:{}$]+)[:}]/g) ?? []) store.entriesOf(key!);
  const prefixes = [...new Set([...store.bound.map(({ prefix }) => prefix), 'vernal.profiles', 'vernal.config'])];
  const classes = [...store.bound, ...unbound];
  const stray = [...unknownKeys(store, prefixes), ...misspeltSections(nearMisses(store, prefixes), classes)];
  return [
    ...stray.map((problem) => ({ ...problem, isWarning })),
    ...nearMissWarnings(store, unbound).map((description) => ({ description, action: '', isWarning: true })),
  ];
}
