// The one place that says what a class takes over from its base classes.
import { forwardsArguments } from '../resources/source-text.js';
import { baseOf, type Class, lineageOf } from '../tokens/token.js';
import {
  type Annotation,
  type ClassDeclaration,
  type Declaration,
  declarationOf,
  type DeclaredInterceptor,
  emitted,
  type MemberDeclaration,
  NONE,
} from './declaration.js';

/** A member with all that it has inherited. */
export interface Member extends MemberDeclaration {
  /** The classes that decorate it, nearest first. */
  readonly holders: readonly [Class, ...Class[]];
}

/** What a class and its bases declare. */
export interface Heritage {
  /** Its own, and then those of its bases that are inherited. */
  readonly annotations: readonly Annotation[];
  /** Those that stand on a class. */
  readonly interceptors: readonly DeclaredInterceptor[];
  /** Bases first. */
  readonly members: readonly Member[];
}

export const NOTHING: Heritage = { annotations: NONE, interceptors: NONE, members: NONE };
let known = new WeakMap<Class, Heritage>();
const read = new WeakSet<ClassDeclaration>();

/** A class may be decorated by hand after it has been looked at. */
export function forgetHeritage(changed: ClassDeclaration): void {
  if (read.has(changed)) known = new WeakMap();
}

export function heritageOf(type: Class): Heritage {
  const [own, base] = [declarationOf(type), baseOf(type)];
  if (base === undefined && isBare(own)) return own ? { ...NOTHING, annotations: own.annotations } : NOTHING;
  let heritage = known.get(type);
  if (heritage) return heritage;
  heritage = base ? heritageOf(base) : NOTHING;
  // A class that a decorator has put in another's place shares its declaration.
  if (base === undefined || own !== declarationOf(base) || own === undefined) heritage = extend(heritage, type, own);
  if (own) read.add(own);
  known.set(type, heritage);
  return heritage;
}

/** It says nothing of its members. */
export function isBare(own: Partial<ClassDeclaration> | undefined): boolean {
  return !(own?.members ?? own?.statics ?? own?.interceptors);
}

export function membersOf(type: unknown): readonly Member[] {
  return typeof type === 'function' ? heritageOf(type).members : NONE;
}

function extend(base: Heritage, holder: Class, own: ClassDeclaration | undefined): Heritage {
  const identityOf = (member: MemberDeclaration): unknown => (member.access || member.isStatic ? member : member.key);
  const members = new Map(base.members.map((member) => [identityOf(member), member]));
  // Compilers disagree on when statics are decorated, so they go first here whatever the compiler.
  for (const member of [...(own?.statics?.values() ?? NONE), ...(own?.members?.values() ?? NONE)]) {
    const overridden = members.get(identityOf(member));
    members.set(
      identityOf(member),
      overridden ? override(overridden, member, holder) : { ...member, holders: [holder] },
    );
  }
  return {
    annotations: byKind(
      own?.annotations,
      base.annotations.filter(({ isInherited }) => isInherited),
    ),
    interceptors: byKind(own?.interceptors, base.interceptors),
    members: [...members.values()],
  };
}

/** A member's decorators add to those of the member that it overrides. Of one kind, its own win. */
function override(base: Member, own: MemberDeclaration, holder: Class): Member {
  // A method that is declared a bean again states its conditions again. One that only inherits `@Bean` stays guarded.
  const dropsConditions = own.bean !== undefined || own.conditions !== undefined;
  const isCondition = ({ name }: Annotation): boolean =>
    name === 'Conditional' ||
    base.conditions?.some(({ enclosing }) => enclosing.some((each) => each.name === name)) === true;
  return {
    ...base,
    ...own,
    holders: [holder, ...base.holders],
    wrappers: own.wrappers,
    conditions: dropsConditions ? own.conditions : base.conditions,
    annotations: byKind(
      own.annotations,
      base.annotations.filter((each) => !(dropsConditions && isCondition(each))),
    ),
    interceptors: byKind(own.interceptors, base.interceptors),
  };
}

/** `own`, and then each of `inherited` whose name is not among them. */
export function byKind<T extends { readonly name: string }>(
  own: readonly T[] = NONE,
  inherited: readonly T[] = NONE,
): T[] {
  return [...own, ...inherited.filter(({ name }) => !own.some((each) => each.name === name))];
}

/** What the compiler recorded for a member, in the nearest class where it recorded anything. */
export function emittedFor(what: Parameters<typeof emitted>[0], { holders, isStatic, key }: Member): unknown {
  return holders.map((holder) => emitted(what, isStatic ? holder : (holder.prototype as object), key)).find(Boolean);
}

/**
 * The class whose constructor decides what `type` is given: the nearest that states dependencies, or that does not just
 * hand on its arguments.
 */
export function constructorHolderOf(type: Class, own: Declaration | undefined): Class {
  const base = (own?.bean?.inject ?? own?.parameters) ? undefined : baseOf(type);
  // A function or proxy that another library has put around a class keeps that class's prototype.
  const handsOn = base !== undefined && (type.prototype === base.prototype || forwardsArguments(type));
  return handsOn ? constructorHolderOf(base, declarationOf(base)) : type;
}

/** The names of all annotations on a class and its bases, whether or not they are inherited. */
export function annotationNamesIn(type: Class): string[] {
  return (lineageOf(type) as Class[]).flatMap((each) => declarationOf(each)?.annotations ?? []).map(({ name }) => name);
}
