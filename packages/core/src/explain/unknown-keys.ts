import { acknowledge } from '../config/binding/bind.js';
import { misspeltSections, nearMisses } from '../config/binding/misspelt-sections.js';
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
  const prefixes = [...store.boundPrefixes, 'vernal.profiles', 'vernal.config'];
  if (unknownKeys(store, prefixes).length + nearMisses(store, prefixes).length === 0) return [];

  const { decisions } = registered;
  const absent = decisions.filter(({ isAccepted }) => !isAccepted).map(({ candidate }) => candidate);
  for (const { prefix, schema } of propertiesClassesOf(absent, exported)) acknowledge(store, prefix, schema);
  for (const { value } of absent.flatMap(dependenciesOf))
    for (const [, key] of value?.text.matchAll(/\$\{([^:{}$]+)[:}]/g) ?? []) store.entriesOf(key!);
  const classes = propertiesClassesOf(
    decisions.map(({ candidate }) => candidate),
    exported,
  );
  const stray = [...unknownKeys(store, prefixes), ...misspeltSections(nearMisses(store, prefixes), classes)];
  return isWarning ? stray.map(({ description, action }) => ({ description, action, isWarning })) : stray;
}
