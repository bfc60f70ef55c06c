// Turns what decorators and the compiler said about parameters and fields into wants.
import { type Declaration, declarationOf, emitted, type PointSpec } from '../metadata/declaration.js';
import type { HeldMember } from '../metadata/members.js';
import { hasOwnConstructor } from '../metadata/signature.js';
import { type Want, wantOf } from '../tokens/dependency.js';
import { type Class, isTelling, isToken, lineageOf } from '../tokens/token.js';
import { NONE } from './candidate.js';

/** Why nothing can be injected at a point. */
export type Unknown = { readonly unknown: 'circular' | 'no-metadata' | 'vague' | 'not-a-dependency' };

/** `undefined` leaves a parameter to its default value. */
export type Point = Want | Unknown | undefined;

interface Signature {
  readonly code: Function;
  readonly declaration: Declaration | undefined;
  readonly types: unknown;
}

export function constructorSignature(type: Class, declaration: Declaration | undefined): Signature {
  const own = { code: type, declaration, types: emitted('paramtypes', type) };
  if (declaration?.bean?.inject !== undefined || own.types !== undefined) return own;
  // A class without a constructor takes what its base class takes.
  const [, base] = lineageOf(type) as Class[];
  if (base === undefined || hasOwnConstructor(type)) return own;
  const inherited = constructorSignature(base, declarationOf(base));
  // The optional parameters of an undecorated base, such as EventEmitter's, are not ours to fill.
  return inherited.declaration === undefined ? own : inherited;
}

/** What a class without a base takes, if its `inject` list or emitted metadata alone speaks for every parameter. */
export function plainTokens(type: Class, { bean, parameters }: Declaration): readonly unknown[] | undefined {
  const listed = bean?.inject ?? emitted('paramtypes', type) ?? NONE;
  if (parameters !== undefined || !Array.isArray(listed) || listed.length < Reflect.get(type, 'length'))
    return undefined;
  return bean?.inject !== undefined || listed.every(isTelling) ? listed : undefined;
}

export function methodSignature({ member, holder }: HeldMember): Signature {
  const types = emitted('paramtypes', member.isStatic ? holder : (holder.prototype as object), member.key);
  return { code: member.method!, declaration: member, types };
}

/** `first` speaks for the first parameter: `@Inject(X)` or `@Value` written on a setter method. */
export function parameterPoints({ code, declaration, types }: Signature, first?: PointSpec): Point[] {
  const inject = declaration?.bean?.inject;
  const listed = typeof inject === 'function' ? inject() : inject;
  if (listed !== undefined && !Array.isArray(listed)) return [{ unknown: 'not-a-dependency' }];
  const specs = declaration?.parameters ?? [];
  const emittedTypes = types as unknown[] | undefined;
  const count = Math.max(code.length, specs.length, (listed ?? emittedTypes)?.length ?? 0, first?.want ? 1 : 0);

  return Array.from({ length: count }, (_, index) => {
    const inList = listed !== undefined && index < listed.length ? { want: wantOf(listed[index]) } : undefined;
    const spec = { ...inList, ...(index === 0 && first), ...specs[index] };
    const point = pointFor(spec, emittedTypes !== undefined, emittedTypes?.[index]);
    const hasDefault = index >= code.length && !spec.injected && inList === undefined;
    return hasDefault && 'unknown' in point ? undefined : point;
  });
}

export function fieldPoint({ member, holder }: HeldMember): Point {
  const type = emitted('type', holder.prototype as object, member.key);
  return pointFor({ ...member.point, qualifiers: member.qualifiers }, type !== undefined, type);
}

function pointFor(
  { want, lazyWant, qualifiers }: PointSpec,
  hasMetadata: boolean,
  emittedType: unknown,
): Want | Unknown {
  const stated = lazyWant ? wantOf(lazyWant()) : want;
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

function convertible(type: unknown): unknown {
  return [String, Number, Boolean, BigInt, Array, Date, URL].includes(type as never) ? type : undefined;
}
