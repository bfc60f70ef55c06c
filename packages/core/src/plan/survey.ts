import { isPropertiesClass, type PropertiesClass } from '../config/binding/properties-class.js';
import { profileNamesIn } from '../config/profile-expression.js';
import type { Environment } from '../config/environment.js';
import { membersOf } from '../metadata/members.js';
import type { Class } from '../tokens/token.js';
import type { Candidate } from './candidate.js';
import { constructorSignature, fieldPoint, methodSignature, parameterPoints, type Point } from './points.js';
import { isInjected } from './wire.js';

/** What an application could contain under any profiles and properties. */
export interface Survey {
  readonly propertiesClasses: readonly PropertiesClass[];
  /** The profiles that its files and decorators mention. */
  readonly profiles: readonly string[];
}

/** Every injection point of a candidate, live or not. */
export function pointsOf(candidate: Candidate): Point[] {
  const { member, declaringClass, declaration, type } = candidate;
  if (declaringClass === undefined) return [];
  try {
    const own = parameterPoints(
      member ? methodSignature({ member, holder: declaringClass }) : constructorSignature(declaringClass, declaration),
    );
    const injected = typeof type === 'function' ? membersOf(type).filter((held) => isInjected(held.member)) : [];
    return [
      ...own,
      ...injected.flatMap((held) =>
        held.member.kind === 'field' ? [fieldPoint(held)] : parameterPoints(methodSignature(held), held.member.point),
      ),
    ];
  } catch {
    // An inject function that throws is reported if its bean is live, and is no concern otherwise.
    return [];
  }
}

export function propertiesClassesOf(candidates: readonly Candidate[], exported: Iterable<Class>): PropertiesClass[] {
  const wanted = candidates.flatMap((candidate) => [
    candidate.type,
    ...pointsOf(candidate).map((point) => point && 'token' in point && point.token),
  ]);
  return [...new Set([...wanted, ...exported])].filter(isPropertiesClass);
}

export function mentionedProfiles(candidates: readonly Candidate[], environment: Environment): string[] {
  const { store } = environment;
  const inCode = candidates.flatMap(({ metadata, outcomes = [], place }) => [
    ...metadata.getAllAnnotationAttributes('Profile').flatMap(({ value }) => value as string[]),
    ...(place
      ? outcomes.flatMap(
          ({ message }) => /^profile (.*) (?:is|holds|does)\b/.exec(message)?.[1]?.replace(/ is( not)?$/, '') ?? [],
        )
      : []),
  ]);
  const groups = store.peek('vernal.profiles.group').flatMap(({ node }) => [...(node.children?.keys() ?? [])]);
  const names = [...inCode.flatMap(profileNamesIn), ...groups, ...environment.layers.mentionedProfiles()];
  return [...new Set(names)].filter((name) => name !== 'default').sort();
}
