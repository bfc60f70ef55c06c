// Turns what decorators and the compiler said about parameters and fields into injection points.
import type { Candidate } from '../candidates/candidate.js';
import {
  type Declaration,
  declarationOf,
  emitted,
  type MemberDeclaration,
  NONE,
  type PointSpec,
} from '../metadata/declaration.js';
import { constructorHolderOf, emittedFor, type Member } from '../metadata/inheritance.js';
import { modulesOf } from '../resources/locate.js';
import { isClass, sourceOf } from '../resources/source-text.js';
import { type Wanted, wantedBy } from '../tokens/dependency.js';
import { type Class, isTelling, isToken } from '../tokens/token.js';

/** Why nothing can be injected at a point. */
export type Unknown = {
  readonly unknown: 'circular' | 'no-metadata' | 'vague' | 'not-a-dependency' | 'undecorated-base';
};

/** `undefined` leaves a parameter to its default value. */
export type InjectionPoint = Wanted | Unknown | undefined;

/** A constructor, method or function, with what is known of its parameters. */
export interface Signature {
  readonly code: Function;
  readonly points: readonly InjectionPoint[];
}

/** What makes a candidate's bean. */
export function signatureOf({ recipe, declaration, declaringClass }: Candidate): Signature | undefined {
  if (recipe.kind === 'class') return constructorSignature(declaringClass!, declaration);
  if (recipe.kind === 'function') return signature(recipe.create, declaration, undefined);
  if (recipe.kind !== 'method') return undefined;
  return signature(recipe.member.method!, recipe.member, emittedFor('design:paramtypes', recipe.member));
}

function constructorSignature(type: Class, declaration: Declaration): Signature {
  const holder = constructorHolderOf(type, declaration);
  const stated = holder === type ? declaration : declarationOf(holder);
  const types = emitted('design:paramtypes', holder);
  // A base that has decorators only on its members says nothing of its constructor.
  if (holder === type || stated?.bean || stated?.parameters || types) return signature(holder, stated, types);
  return {
    code: holder,
    points: holder.length === 0 || isOfLibrary(holder) ? NONE : [{ unknown: 'undecorated-base' }],
  };
}

/** The optional parameters of a base such as EventEmitter are not ours to fill. */
function isOfLibrary(type: Class): boolean {
  if (!isClass(type) || sourceOf(type).includes('[native code]')) return true;
  return modulesOf(type).some((file) => /^node:|[\\/]node_modules[\\/]/.test(file));
}

export function isInjected({ bean, point, parameters, kind, qualifiers }: MemberDeclaration): boolean {
  return (
    !bean && (point?.injected === true || parameters !== undefined || (kind === 'field' && qualifiers !== undefined))
  );
}

/** For a field, its one point. On a setter, `@Inject(X)` or `@Value` speaks for the first parameter. */
export function pointsOfMember(member: Member): readonly InjectionPoint[] {
  const own = { ...member.point, qualifiers: member.qualifiers };
  if (member.kind === 'method')
    return signature(member.method!, member, emittedFor('design:paramtypes', member), own).points;
  const type = emittedFor('design:type', member);
  return [pointFor(own, type !== undefined, type)];
}

function signature(
  code: Function,
  declaration: Declaration | undefined,
  emittedTypes: unknown,
  first?: PointSpec,
): Signature {
  const inject = declaration?.bean?.inject;
  const listed = typeof inject === 'function' ? inject() : inject;
  if (listed !== undefined && !Array.isArray(listed)) return { code, points: [{ unknown: 'not-a-dependency' }] };
  const [specs, types] = [declaration?.parameters ?? NONE, emittedTypes as unknown[] | undefined];
  // Those before the first that has a default value.
  const required: number = Reflect.get(code, 'length');
  const count = Math.max(required, specs.length, (listed ?? types)?.length ?? 0, first?.wanted ? 1 : 0);
  const points: InjectionPoint[] = [];
  for (let index = 0; index < count; index++) {
    const wanted = listed && index < listed.length ? wantedBy(listed[index]) : undefined;
    const spec = first || specs[index] ? { wanted, ...(index === 0 && first), ...specs[index] } : { wanted };
    const point = pointFor(spec, types !== undefined, types?.[index]);
    points.push(index >= required && !spec.injected && !wanted && 'unknown' in point ? undefined : point);
  }
  return { code, points };
}

function pointFor(
  { wanted, deferred, qualifiers }: PointSpec,
  hasMetadata: boolean,
  emittedType: unknown,
): Wanted | Unknown {
  const stated = deferred ? wantedBy(deferred()) : wanted;
  if (stated?.value) {
    const { text, type = convertible(emittedType), isUntyped } = stated.value;
    return { value: { text, type, isUntyped: isUntyped && !hasMetadata } };
  }
  if (stated !== undefined && !isToken(stated.token))
    return { unknown: stated.token === undefined ? 'circular' : 'not-a-dependency' };
  if (stated === undefined && !isTelling(emittedType)) {
    // A qualifier makes even `string` or `number` precise enough.
    if (qualifiers && typeof emittedType === 'function' && emittedType !== Object)
      return { token: emittedType, qualifiers };
    return { unknown: !hasMetadata ? 'no-metadata' : emittedType === undefined ? 'circular' : 'vague' };
  }
  const found = stated ?? { token: emittedType };
  return qualifiers ? { ...found, qualifiers: [...(found.qualifiers ?? []), ...qualifiers] } : found;
}

export function pointOfDependency(dependency: unknown): InjectionPoint {
  return pointFor({ wanted: wantedBy(dependency) }, false, undefined);
}

function convertible(type: unknown): unknown {
  return [String, Number, Boolean, BigInt, Array, Date, URL].includes(type as never) ? type : undefined;
}
