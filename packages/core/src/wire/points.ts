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

/** A class asks for its one bean, and `undefined` leaves a parameter to its default value. */
export type InjectionPoint = Class | Wanted | Unknown | undefined;

/** Where in a bean something is injected. */
export type Site = { readonly code: Function; readonly index: number } | { readonly field: string | symbol };

type Visit<T> = (point: InjectionPoint, site: Site) => T;

/** Maps the parameters of the constructor, method or function that makes a candidate's bean. */
export function mapParameters<T>({ recipe, declaration, declaringClass }: Candidate, visit: Visit<T>): readonly T[] {
  if (recipe.kind === 'function') return parameters(recipe.create, declaration, undefined, visit);
  if (recipe.kind === 'method') return parameters(recipe.member.method!, recipe.member, recipe.member, visit);
  if (recipe.kind !== 'class') return NONE;
  const holder = constructorHolderOf(declaringClass!, declaration);
  return holder === declaringClass ? parameters(holder, declaration, holder, visit) : inherited(holder, visit);
}

function inherited<T>(base: Class, visit: Visit<T>): readonly T[] {
  const stated = declarationOf(base);
  if (stated?.bean || stated?.parameters || emittedTypesOf(base)) return parameters(base, stated, base, visit);
  // A base that has decorators only on its members says nothing of its constructor.
  return base.length === 0 || isOfLibrary(base)
    ? NONE
    : [visit({ unknown: 'undecorated-base' }, { code: base, index: 0 })];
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

/** Maps a field's one point, or a setter's. There, `@Inject(X)` or `@Value` speaks for the first parameter. */
export function mapPointsOf<T>(member: Member, visit: Visit<T>): readonly T[] {
  const own = { ...member.point, qualifiers: member.qualifiers };
  if (member.kind === 'method') return parameters(member.method!, member, member, visit, own);
  const type = emittedFor('design:type', member);
  return [visit(pointFor(statedBy(own), own.qualifiers, type !== undefined, type), { field: member.key })];
}

/** `typed` is what the compiler may have emitted types for. They are slow to read, so decorators are asked first. */
function parameters<T>(
  code: Function,
  declaration: Declaration | undefined,
  typed: Class | Member | undefined,
  visit: Visit<T>,
  first?: PointSpec,
): readonly T[] {
  const inject = declaration?.bean?.inject;
  const listed = typeof inject === 'function' ? inject() : inject;
  if (listed !== undefined && !Array.isArray(listed))
    return [visit({ unknown: 'not-a-dependency' }, { code, index: 0 })];
  const specs = declaration?.parameters;
  const types = listed ? undefined : emittedTypesOf(typed);
  // Those before the first that has a default value.
  const required: number = Reflect.get(code, 'length');
  const count = Math.max(required, specs?.length ?? 0, (listed ?? types)?.length ?? 0, first?.wanted ? 1 : 0);
  const results = new Array<T>(count);
  for (let index = 0; index < count; index++) {
    const each: unknown = listed?.[index];
    const spec = first && index === 0 ? { ...first, ...specs?.[0] } : specs?.[index];
    const point =
      spec === undefined && typeof each === 'function'
        ? each
        : pointOfParameter(index, index < required, listed, spec, types ?? emittedTypesOf(typed));
    results[index] = visit(point, { code, index });
  }
  return results;
}

/** A parameter's decorators go before the `inject` list, and that goes before the emitted type. */
function pointOfParameter(
  index: number,
  isRequired: boolean,
  listed: readonly unknown[] | undefined,
  spec: PointSpec | undefined,
  types: readonly unknown[] | undefined,
): InjectionPoint {
  const wanted = listed && index < listed.length ? wantedBy(listed[index]) : undefined;
  const point = pointFor(statedBy({ wanted, ...spec }), spec?.qualifiers, types !== undefined, types?.[index]);
  const isUnknown = typeof point === 'object' && 'unknown' in point;
  return isUnknown && !isRequired && !spec?.injected && !wanted ? undefined : point;
}

function emittedTypesOf(typed: Class | Member | undefined): readonly unknown[] | undefined {
  const types =
    typeof typed === 'function' ? emitted('design:paramtypes', typed) : typed && emittedFor('design:paramtypes', typed);
  return types as unknown[] | undefined;
}

function statedBy({ wanted, deferred }: PointSpec): Wanted | undefined {
  return deferred ? wantedBy(deferred()) : wanted;
}

function pointFor(
  stated: Wanted | undefined,
  qualifiers?: readonly string[],
  hasMetadata = false,
  emittedType?: unknown,
): NonNullable<InjectionPoint> {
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
  if (qualifiers === undefined) return stated ?? (emittedType as Class);
  return { token: emittedType, ...stated, qualifiers: [...(stated?.qualifiers ?? NONE), ...qualifiers] };
}

export function pointOfDependency(dependency: unknown): InjectionPoint {
  return pointFor(wantedBy(dependency));
}

function convertible(type: unknown): unknown {
  return [String, Number, Boolean, BigInt, Array, Date, URL].includes(type as never) ? type : undefined;
}
