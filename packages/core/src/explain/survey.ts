import type { Candidate } from '../candidates/candidate.js';
import { isPropertiesClass, type PropertiesClass } from '../config/binding/properties-class.js';
import { loadingSettings } from '../config/binding/settings.js';
import type { Environment } from '../config/environment.js';
import { profileNamesIn } from '../config/profile-expression.js';
import { membersOf } from '../metadata/inheritance.js';
import type { Parsed } from '../parse/parse.js';
import type { Wanted } from '../tokens/dependency.js';
import type { Class } from '../tokens/token.js';
import { isInjected, mapParameters, mapPointsOf } from '../wire/points.js';

/** What an application could contain under any profiles and properties. */
export interface Survey {
  readonly propertiesClasses: readonly PropertiesClass[];
  /** The profiles that its files and decorators mention. */
  readonly profiles: readonly string[];
}

export function surveyOf({ all, exported }: Parsed, environment: Environment): Survey {
  const candidates = all.map(({ candidate }) => candidate);
  const expressions = [
    ...candidates.flatMap(({ metadata }) =>
      metadata.getAllAnnotationAttributes('Profile').flatMap(({ value }) => value as string[]),
    ),
    ...all.flatMap(({ outcomes = [] }) => outcomes.flatMap(({ profiles = [] }) => profiles)),
  ];
  const groups = environment.store
    .peek('vernal.profiles.group')
    .flatMap(({ node }) => [...(node.children?.keys() ?? [])]);
  const names = [...expressions.flatMap(profileNamesIn), ...groups, ...environment.layers.mentionedProfiles()];
  return {
    propertiesClasses: propertiesClassesOf(candidates, exported),
    profiles: [...new Set(names)].filter((name) => name !== 'default').sort(),
  };
}

/** All that a candidate asks for, live or not. */
export function dependenciesOf(candidate: Candidate): Wanted[] {
  try {
    const points = [
      ...mapParameters(candidate, (point) => point),
      ...membersOf(candidate.type)
        .filter(isInjected)
        .flatMap((member) => mapPointsOf(member, (point) => point)),
    ];
    return points.flatMap((point) =>
      typeof point === 'function' ? { token: point } : point && !('unknown' in point) ? point : [],
    );
  } catch {
    // An inject function that throws is reported if its bean is live, and is no concern otherwise.
    return [];
  }
}

export function propertiesClassesOf(candidates: readonly Candidate[], exported: Iterable<Class>): PropertiesClass[] {
  const wanted = candidates.flatMap((candidate) => [
    candidate.type,
    ...dependenciesOf(candidate).map(({ token }) => token),
  ]);
  return [...loadingSettings(), ...[...new Set([...wanted, ...exported])].filter(isPropertiesClass)];
}
